# Builds the archives for a tag such as v0.1.0, tries them on each system, and attaches them to a draft release.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    outputs:
      hash: ${{ steps.demo.outputs.hash }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version-file: go.mod
      - run: make test
      - run: go run ./internal/dist -tag "$GITHUB_REF_NAME"
      - id: demo
        run: |
          hash=$(go run ./cmd/player --demo --headless --ticks 600 --hash)
          echo "hash=$hash" >> "$GITHUB_OUTPUT"
      - uses: actions/upload-artifact@v4
        with:
          name: dist
          path: dist

  try:
    needs: build
    strategy:
      matrix:
        include:
          - {os: ubuntu-latest, unpack: tar -xzf, archive: linux-amd64.tar.gz, player: player}
          - {os: windows-latest, unpack: 7z x, archive: windows-amd64.zip, player: player.exe}
          - {os: macos-latest, unpack: unzip -q, archive: macos-arm64.zip, player: Projectionist.app/Contents/MacOS/player}
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: dist
          path: dist
      - name: The demo gives the same hash
        shell: bash
        env:
          WANT: ${{ needs.build.outputs.hash }}
        run: |
          ${{ matrix.unpack }} dist/*-${{ matrix.archive }}
          test "$(projectionist-*/${{ matrix.player }} --demo --headless --ticks 600 --hash)" = "$WANT"

  publish:
    needs: try
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: dist
          path: dist
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --verify-tag --generate-notes --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
