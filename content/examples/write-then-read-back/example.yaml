findings: [str-without-clear]
