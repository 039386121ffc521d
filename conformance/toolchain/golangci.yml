# For generated Go SDKs, which the linter would otherwise pass unread.
version: "2"
run:
  allow-parallel-runners: true
linters:
  default: standard
  exclusions:
    generated: disable
    presets: [std-error-handling]
