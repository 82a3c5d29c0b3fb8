findings: [uninitialized]
