name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  addons:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest Linux on offer, as an addon needs the glibc that it was built with, or a later one.
          - { platform: linux-x64, runner: ubuntu-22.04 }
          - { platform: linux-arm64, runner: ubuntu-22.04-arm }
          - { platform: darwin-x64, runner: macos-15-intel }
          - { platform: darwin-arm64, runner: macos-15 }
          - { platform: win32-x64, runner: windows-2022 }
          - { platform: win32-arm64, runner: windows-11-arm }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm test
      - uses: actions/upload-artifact@v4
        with:
          name: addons-${{ matrix.platform }}
          path: packages/**/prebuilds/${{ matrix.platform }}/*.node
          if-no-files-found: error

  publish:
    needs: [ci, addons]
    runs-on: ubuntu-22.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm install --global npm@11
      - name: Check the tag against lerna.json
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./lerna.json').version")"
      - uses: actions/download-artifact@v4
        with:
          pattern: addons-*
          merge-multiple: true
          path: packages
      - run: npm run build
      - name: Check that each addon is there for all six platforms
        run: |
          test "$(find packages -path '*/prebuilds/*.node' | wc -l)" -eq "$((6 * $(find packages -path '*/src/addon.c' | wc -l)))"
      - name: Publish the single packages, then the whole library
        run: |
          npm config set "$(npm config get registry | sed 's/^https://'):_authToken" '${NODE_AUTH_TOKEN}'
          npx lerna publish from-package --yes --ignore-scripts
          npm publish
        env:
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
