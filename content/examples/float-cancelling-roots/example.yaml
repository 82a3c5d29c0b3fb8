findings: [float-digits]
