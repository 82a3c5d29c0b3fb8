findings: [file-not-open]
