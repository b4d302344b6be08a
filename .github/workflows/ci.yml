name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    # As root on Debian, the tests install GDAL and the browsers that they compare against.
    container: node:${{ matrix.node }}-bookworm
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - name: Run the tests
        env:
          # Firefox refuses to run as root in another user's home.
          HOME: /root
        run: |
          git config --global --add safe.directory '*'
          .ci/run
