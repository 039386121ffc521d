version: 2
project_name: ropgen
dist: bin/dist

builds:
  - main: ./cmd/ropgen
    env: [CGO_ENABLED=0]
    goos: [linux, darwin, windows]
    goarch: [amd64, arm64]
    flags: [-trimpath]
    ldflags: ["-s -w -X main.releaseVersion=v{{ .Version }}"]
    mod_timestamp: "{{ .CommitTimestamp }}"

archives:
  - name_template: "ropgen_{{ .Version }}_{{ .Os }}_{{ .Arch }}"
    formats: [tar.gz]
    format_overrides:
      - {goos: windows, formats: [zip]}
    files: [README.md, README.zh-CN.md, docs]

checksum:
  name_template: checksums.txt
  algorithm: sha256

release:
  prerelease: auto
