name: CI

on:
  pull_request:
  push:
    branches: [main]
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # The tests install Debian's packages as root. This release of Debian has JDK 17 and PHP 8.2.
    container: node:22-bookworm
    steps:
      - run: apt-get update && apt-get install --yes --no-install-recommends openjdk-17-jdk-headless maven python3-venv
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-go@v6
        with:
          go-version: "1.26"
      # The runner's own user owns the checkout, so git would refuse to tell go build its version.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run
