name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:
    inputs:
      all:
        description: Check every package where CI takes a sample
        type: boolean

permissions:
  contents: read

jobs:
  checks:
    strategy:
      fail-fast: false
      matrix:
        # The oldest that the packages admit, and one that is supported.
        node: [20, 24]
    runs-on: ubuntu-24.04
    timeout-minutes: 180
    env:
      CHECK_TURN: ${{ github.run_number }}
      CHECK_ALL: ${{ inputs.all && '1' || '' }}
    steps:
      - uses: actions/checkout@v7
        with:
          # The samples rotate with the number of commits.
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - uses: mamba-org/setup-micromamba@v3
      - run: npm install --global npm@11
      - run: bash .ci/run
