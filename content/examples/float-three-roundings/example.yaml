findings: [float-jump]
