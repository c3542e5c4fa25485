name: CI
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    container:
      image: debian:12 # .ci/run installs Chromium and the rest from Debian's packages
      # Some tests wait for orphaned processes to go, and the browsers need shared memory.
      options: --init --shm-size=2g
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6 # Debian 12's is too old
        with:
          node-version: 22
      - uses: mamba-org/setup-micromamba@v3 # for geckodriver, which Debian lacks
        with:
          init-shell: none
      # Firefox will not run as root in a home that belongs to somebody else.
      - run: HOME=/root .ci/run

  without-a-browser:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: python -m pip install --upgrade "pip>=25.1"
      - run: python -m pip install --editable . --group test
      # The slow tests need LaTeX and nginx, and fail without them where CI is set.
      - run: python -m pytest -n auto --dist loadfile -m "not slow" --ignore tests/browser
