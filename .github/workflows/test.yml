name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: .ci/run
      - run: .github/same-bytes
      - uses: actions/upload-artifact@v4
        with:
          name: download
          if-no-files-found: error
          path: |
            nbm/target/*.zip
            nbm/target/*.nbm
            nbm/target/*.sha256
            nbm/target/updates.xml

  # On Java 21, which SNAP's installers bring. The linters have run on Linux.
  other:
    strategy:
      fail-fast: false
      matrix:
        include:
          # Spark's Hadoop needs winutils.exe, which the runner lacks.
          - os: windows-latest
            projects: nbm
          - os: macos-latest
            projects: nbm,snap-despeckle-spark
    name: ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 21
          cache: maven
      - name: Start the launcher of a fresh checkout
        if: runner.os == 'Windows'
        shell: cmd
        run: despeckle.cmd demo
      - name: Start the launcher of a fresh checkout
        if: runner.os != 'Windows'
        run: ./despeckle demo
      - run: mvn --batch-mode --no-transfer-progress -Dquick --projects "$PROJECTS" --also-make verify
        env:
          PROJECTS: ${{ matrix.projects }}
