name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml
    with:
      all: true

  addons:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - uses: mamba-org/setup-micromamba@v2
      - name: Check the tag against the version
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - run: npm run build:all
      - uses: actions/upload-artifact@v4
        with:
          name: addons
          path: .cache/addons
          include-hidden-files: true
          if-no-files-found: error

  # The very addons that will be published, on real machines. The build finds them in its cache.
  test:
    needs: addons
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, macos-15-intel, macos-15, windows-2025, windows-11-arm]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    env:
      NUMLET_CC: zig
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - uses: actions/download-artifact@v5
        with:
          name: addons
          path: .cache/addons
      - run: npm test

  publish:
    needs: [ci, test]
    runs-on: ubuntu-24.04
    timeout-minutes: 180
    environment: npm
    permissions:
      contents: read
      # For npm's trusted publishing, which also signs the provenance.
      id-token: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm install --global npm@11
      - uses: actions/download-artifact@v5
        with:
          name: addons
          path: .cache/addons
      - run: npm run build:all
      - run: npm run release
        env:
          NPM_CONFIG_PROVENANCE: "true"
