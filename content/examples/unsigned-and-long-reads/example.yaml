differs: |
  The standard promises only that a `long` has at least 32 bits. It has 64 on 64-bit Linux and macOS,
  but 32 on this site and with Visual C++.
findings: [negative-into-unsigned]
