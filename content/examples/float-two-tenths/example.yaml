findings: [float-comparison]
