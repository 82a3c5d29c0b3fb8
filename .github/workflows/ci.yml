name: CI
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # Debian 12 has the g++ that the core models. Node 20 is the oldest that we support.
    container:
      image: node:20-bookworm
      # Chromium needs more shared memory than a container gets.
      options: --ipc=host
    env:
      FAILBIT_REQUIRE_GCC: '1'
      # .ci/run installs WebKit and Firefox from Debian.
      FAILBIT_REQUIRE_BROWSERS: '1'
    steps:
      - uses: actions/checkout@v4
        with:
          # The upgrade test builds the last release.
          fetch-depth: 0
      - run: bash .ci/run
