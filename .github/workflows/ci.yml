name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          # Tests build the earlier releases from the history.
          fetch-depth: 0
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      # The runner has Chrome and Firefox, but is not root, so the script cannot install the rest itself.
      - run: sudo apt-get update && sudo apt-get install -y redis-server nginx webkit2gtk-driver xvfb
      # It installs Firefox 139 for one test.
      - uses: mamba-org/setup-micromamba@v2
      - run: bash .ci/run
        env:
          CHROME_BIN: /usr/bin/google-chrome
