findings: [leftover-newline]
