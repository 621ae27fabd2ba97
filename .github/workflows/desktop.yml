name: Desktop packages

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            app: release/linux-unpacked/hopline
            display: xvfb-run --auto-servernum
          - os: windows-latest
            app: release/win-unpacked/Hopline.exe
          - os: macos-latest
            app: release/mac-arm64/Hopline.app/Contents/MacOS/Hopline
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run package
      - name: Allow Chromium's sandbox
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Smoke test the packed app
        run: ${{ matrix.display }} npx playwright test tests/electron
        env:
          HOPLINE_PACKED_APP: ${{ matrix.app }}
      - uses: actions/upload-artifact@v4
        with:
          name: hopline-${{ runner.os }}
          path: |
            release/*.AppImage
            release/*.dmg
            release/*.exe
          if-no-files-found: error
