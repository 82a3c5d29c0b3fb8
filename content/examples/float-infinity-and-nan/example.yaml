findings: [float-infinity]
