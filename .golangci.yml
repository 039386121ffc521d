version: "2"
run:
  allow-parallel-runners: true
linters:
  default: standard
  enable: [bodyclose, depguard, errorlint, nilerr, revive, unconvert]
  exclusions:
    presets: [std-error-handling]
  settings:
    # Each layer lists what it may import of this module, from the lowest up. Tests may import anything.
    depguard:
      rules:
        base:
          list-mode: lax
          files: ["${base-path}/runtime/**", "${base-path}/internal/base/**", "!$test", "!**/*test/*.go", "!**/testkit/*.go"]
          allow:
            - github.com/ropgen/ropgen/internal/base
          deny: &ours [{pkg: github.com/ropgen/ropgen/, desc: "imports run one way, down the layers of docs/reference/architecture.md"}]
        model:
          list-mode: lax
          files: ["${base-path}/generator/diag/**", "${base-path}/generator/model/**", "${base-path}/generator/sample/**", "${base-path}/generator/source/**", "!$test", "!**/*test/*.go", "!**/testkit/*.go"]
          allow:
            - github.com/ropgen/ropgen/runtime
            - github.com/ropgen/ropgen/internal/base
            - github.com/ropgen/ropgen/generator/diag
            - github.com/ropgen/ropgen/generator/model
          deny: *ours
        platform:
          list-mode: lax
          files: ["${base-path}/internal/platform/**", "!$test", "!**/*test/*.go", "!**/testkit/*.go"]
          allow:
            - github.com/ropgen/ropgen/runtime
            - github.com/ropgen/ropgen/internal/base
            - github.com/ropgen/ropgen/internal/platform
            - github.com/ropgen/ropgen/generator/diag
            - github.com/ropgen/ropgen/generator/model
            - github.com/ropgen/ropgen/generator/sample
            - github.com/ropgen/ropgen/generator/source
          deny: *ours
        generator:
          list-mode: lax
          files: ["${base-path}/generator/**", "!$test", "!**/*test/*.go", "!**/testkit/*.go"]
          allow:
            - github.com/ropgen/ropgen/runtime
            - github.com/ropgen/ropgen/internal/base
            - github.com/ropgen/ropgen/internal/platform
            - github.com/ropgen/ropgen/templates
            - github.com/ropgen/ropgen/generator
          deny: *ours
        gateway:
          list-mode: lax
          files: ["${base-path}/gateway/**", "!$test", "!**/*test/*.go", "!**/testkit/*.go"]
          allow:
            - github.com/ropgen/ropgen/runtime
            - github.com/ropgen/ropgen/internal/base
            - github.com/ropgen/ropgen/internal/platform
            - github.com/ropgen/ropgen/generator/diag
            - github.com/ropgen/ropgen/generator/model
            - github.com/ropgen/ropgen/generator/sample
            - github.com/ropgen/ropgen/generator/source
            - github.com/ropgen/ropgen/generator/spec
            - github.com/ropgen/ropgen/gateway
          deny: *ours
        command:
          list-mode: lax
          files: ["${base-path}/internal/command/**", "${base-path}/cmd/**", "!$test", "!**/*test/*.go", "!**/testkit/*.go"]
          allow:
            - github.com/ropgen/ropgen/runtime
            - github.com/ropgen/ropgen/internal
            - github.com/ropgen/ropgen/generator
            - github.com/ropgen/ropgen/gateway
          deny: *ours
formatters:
  enable: [gofmt]
