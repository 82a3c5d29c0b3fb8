findings: [read-after-failure]
