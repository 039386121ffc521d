# Copy this to .github/workflows/release.yml, beside openapi.yaml and ropgen.yaml. A pull request has to
# raise the version as far as its changes need, and the tag of that version publishes it.
#
# Variables: ROPGEN_REPOSITORY and ROPGEN_REF, the repository and commit to build ropgen from.
# Secrets: those under "Publish". npm and PyPI need none once they trust this file and the environment "release".
name: Release

on:
  pull_request:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/checkout@v5
        with:
          repository: ${{ vars.ROPGEN_REPOSITORY }}
          ref: ${{ vars.ROPGEN_REF }}
          path: .ropgen
          persist-credentials: false
      - uses: actions/setup-go@v6
        with:
          go-version-file: .ropgen/go.mod
          cache: false
      - run: go install -C .ropgen ./cmd/ropgen
      - run: ropgen check openapi.yaml
      - name: Compare with the last release
        run: |
          if last=$(git describe --tags --abbrev=0 --match 'v*' HEAD^ 2>/dev/null); then
            released=$(mktemp -d)
            git archive "$last" | tar -x -C "$released"
            ropgen diff "$released/openapi.yaml" openapi.yaml --check-version --markdown | tee notes.md "$GITHUB_STEP_SUMMARY"
          else
            echo "The first release." >notes.md
          fi
      - name: Check that the tag is the version
        if: github.ref_type == 'tag'
        run: |
          version=$(ropgen diff openapi.yaml openapi.yaml --json | jq -r .newVersion)
          [ "$GITHUB_REF_NAME" = "v$version" ] || { echo "The tag should be v$version."; exit 1; }
      - run: ropgen generate openapi.yaml -o sdk
      - run: tar -cf release.tar sdk ropgen.yaml notes.md -C "$(go env GOPATH)" bin/ropgen
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: release.tar

  publish:
    if: github.ref_type == 'tag'
    needs: check
    runs-on: ubuntu-latest
    environment: release
    concurrency: release
    permissions:
      contents: write # for the release notes
      id-token: write # for trusted publishing
    steps:
      - uses: actions/download-artifact@v5
        with:
          name: release
      - run: tar -xf release.tar
      - uses: actions/setup-go@v6
        with:
          go-version: stable
          cache: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24 # its npm has trusted publishing
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          # This writes a settings.xml that reads the Portal's token from these two variables.
          server-id: central
          server-username: CENTRAL_USERNAME
          server-password: CENTRAL_PASSWORD
      - run: pipx install build && pipx install twine
      - name: Publish
        env:
          CENTRAL_USERNAME: ${{ secrets.CENTRAL_USERNAME }}
          CENTRAL_PASSWORD: ${{ secrets.CENTRAL_PASSWORD }}
          MAVEN_GPG_KEY: ${{ secrets.MAVEN_GPG_KEY }}
          MAVEN_GPG_PASSPHRASE: ${{ secrets.MAVEN_GPG_PASSPHRASE }}
          # This token may push to the Go and PHP SDKs' repositories, whose remotes are https URLs.
          GH_TOKEN: ${{ secrets.SDK_REPOSITORIES_TOKEN }}
        run: |
          gh auth setup-git
          bin/ropgen publish sdk
      - name: Post the release notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --notes-file notes.md
