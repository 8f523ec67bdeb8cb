# Push the tag vX.Y.Z after `deno task version X.Y.Z`. Nothing is published until every binary has
# passed its smoke test on its own system.
name: release
on:
  push:
    tags: ["v*"]
permissions:
  contents: read
env:
  DENO_VERSION: 2.9.6

jobs:
  build:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - name: The tag is the packages' version
        run: deno task version "${GITHUB_REF_NAME#v}" && git diff --exit-code
      - run: scripts/check
      - run: deno publish --dry-run
      - run: deno task compile
      - run: npm pack --pack-destination dist
      - uses: actions/upload-artifact@v4
        with:
          name: dist
          path: dist

  smoke-test:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04, binary: camlhmp-x86_64-unknown-linux-gnu }
          - { os: ubuntu-24.04-arm, binary: camlhmp-aarch64-unknown-linux-gnu }
          - { os: macos-15-intel, binary: camlhmp-x86_64-apple-darwin }
          - { os: macos-15, binary: camlhmp-aarch64-apple-darwin }
          - { os: windows-2025, binary: camlhmp-x86_64-pc-windows-msvc.exe }
    runs-on: ${{ matrix.os }}
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: dist
          path: dist
      - run: scripts/smoke_test.sh "dist/${{ matrix.binary }}"
        shell: bash

  publish:
    needs: smoke-test
    runs-on: ubuntu-24.04
    permissions:
      contents: write
      id-token: write # JSR takes this in place of a stored token.
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - uses: actions/download-artifact@v4
        with:
          name: dist
          path: dist
      - run: deno publish
      - name: Attach the bundle and the binaries
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          (cd dist && sha256sum camlhmp* >SHA256SUMS)
          gh release create "$GITHUB_REF_NAME" dist/* --verify-tag --generate-notes
