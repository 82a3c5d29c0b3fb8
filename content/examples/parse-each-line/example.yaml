findings: [partial-number]
