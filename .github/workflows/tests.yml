name: tests

on: [push, pull_request]

permissions:
  contents: read

jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.11", "3.14"]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: python -m pip install -c constraints.txt -e ".[dev]"
      - run: python -m eagle_exp -m experiment=quick
      - if: runner.os != 'Windows'
        run: python -m pytest -n 2
      # The tests that are left out send POSIX signals, or set resource limits, or make FIFOs.
      - if: runner.os == 'Windows'
        run: >
          python -m pytest -n 2 --ignore tests/harness/supervision
          -k "not ctrl_c and not failed_write and not a_pipe"

  site:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: make lint
      - run: make docs DOCS_FLAGS="--tag no_skips"
      - uses: actions/upload-artifact@v4
        with:
          name: site
          path: build/site
