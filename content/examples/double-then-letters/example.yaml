differs: |
  libstdc++ leaves `cups`, `f`, `px` and `x1p3` unread. libc++ reads on into them, and accepts
  hexadecimal floating point. For a huge number both fail, but store different values. A tiny one is a
  failure only in libc++.
