findings: [float-to-integer]
