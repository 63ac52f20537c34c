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

  pack:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: mamba-org/setup-micromamba@v3
      - name: Check the tag against the version
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - run: npm run build:all
      - run: npm run pack
        env:
          NUMLET_CC: zig
      - uses: actions/upload-artifact@v7
        with:
          name: tarballs
          path: |
            dist/release.json
            dist/*.tgz
            dist/tarballs
          if-no-files-found: error
      - uses: actions/upload-artifact@v7
        with:
          name: addons
          path: .cache/addons
          include-hidden-files: true
          if-no-files-found: error

  # The very addons that will be published, on real machines. The build finds them in its cache.
  test:
    needs: pack
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, macos-15-intel, macos-15, windows-2025, windows-11-arm]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    env:
      NUMLET_CC: zig
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: actions/download-artifact@v8
        with:
          name: addons
          path: .cache/addons
      - run: npm test
      - uses: actions/download-artifact@v8
        with:
          name: tarballs
          path: dist
      - name: Install the tarballs that will be published, and run them
        run: node tools/install/fixtures/packed.mjs dist

  # This job holds the right to publish, so it installs nothing and builds nothing.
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
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: actions/download-artifact@v8
        with:
          name: tarballs
          path: dist
      - run: node tools/release.mjs
        env:
          NPM_CONFIG_PROVENANCE: "true"
