findings: [leftover-setting]
