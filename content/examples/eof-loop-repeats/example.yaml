findings: [eof-loop]
