version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - depguard
    - errorlint
    - gocritic
    - misspell
    - nilerr
    - revive
    - unconvert
    - unparam
  settings:
    # Imports run one way; docs/architecture.md draws it. Each rule lists all that a stage may import of this module.
    depguard:
      rules:
        values:
          list-mode: lax
          files: ["**/checker/internal/{source,syntax,quantity,geometry,stock,formula,lex,freetext,parallel}/**", "**/checker/result/**", "!$test"]
          deny: &later
            - pkg: github.com/anchorcheck/anchorcheck/
              desc: a stage imports only the stages before it
          allow:
            - github.com/anchorcheck/anchorcheck/checker/internal/source
            - github.com/anchorcheck/anchorcheck/checker/internal/quantity
            - github.com/anchorcheck/anchorcheck/checker/internal/geometry
            - github.com/anchorcheck/anchorcheck/checker/internal/stock
        read:
          list-mode: lax
          files: ["**/checker/internal/read/**", "!$test"]
          deny: *later
          allow:
            - github.com/anchorcheck/anchorcheck/checker/internal/source
            - github.com/anchorcheck/anchorcheck/checker/internal/quantity
            - github.com/anchorcheck/anchorcheck/checker/internal/read
        facts:
          list-mode: lax
          files: ["**/checker/internal/facts/**", "!$test"]
          deny: *later
          allow:
            - github.com/anchorcheck/anchorcheck/checker/internal/source
            - github.com/anchorcheck/anchorcheck/checker/internal/syntax
            - github.com/anchorcheck/anchorcheck/checker/internal/quantity
            - github.com/anchorcheck/anchorcheck/checker/internal/formula
            - github.com/anchorcheck/anchorcheck/checker/internal/lex
            - github.com/anchorcheck/anchorcheck/checker/internal/facts
        schedule:
          list-mode: lax
          files: ["**/checker/internal/schedule/**", "!$test"]
          deny: *later
          allow:
            - github.com/anchorcheck/anchorcheck/checker/internal/source
            - github.com/anchorcheck/anchorcheck/checker/internal/quantity
            - github.com/anchorcheck/anchorcheck/checker/internal/formula
            - github.com/anchorcheck/anchorcheck/checker/internal/lex
            - github.com/anchorcheck/anchorcheck/checker/internal/facts
            - github.com/anchorcheck/anchorcheck/checker/internal/read
        rulefile:
          list-mode: lax
          files: ["**/checker/internal/rulefile/**", "!$test"]
          deny: *later
          allow:
            - github.com/anchorcheck/anchorcheck/checker/internal/source
            - github.com/anchorcheck/anchorcheck/checker/internal/syntax
            - github.com/anchorcheck/anchorcheck/checker/internal/facts
        rulebook:
          list-mode: lax
          files: ["**/checker/internal/rulebook/**", "!$test"]
          deny: *later
          allow:
            - github.com/anchorcheck/anchorcheck/checker/internal/source
            - github.com/anchorcheck/anchorcheck/checker/internal/syntax
            - github.com/anchorcheck/anchorcheck/checker/internal/quantity
            - github.com/anchorcheck/anchorcheck/checker/internal/geometry
            - github.com/anchorcheck/anchorcheck/checker/internal/formula
            - github.com/anchorcheck/anchorcheck/checker/internal/freetext
            - github.com/anchorcheck/anchorcheck/checker/internal/facts
            - github.com/anchorcheck/anchorcheck/checker/internal/rulefile
            - github.com/anchorcheck/anchorcheck/checker/result
        eval:
          list-mode: lax
          files: ["**/checker/internal/eval/**", "!$test"]
          deny: *later
          allow:
            - github.com/anchorcheck/anchorcheck/checker/internal/source
            - github.com/anchorcheck/anchorcheck/checker/internal/geometry
            - github.com/anchorcheck/anchorcheck/checker/internal/formula
            - github.com/anchorcheck/anchorcheck/checker/internal/freetext
            - github.com/anchorcheck/anchorcheck/checker/internal/facts
            - github.com/anchorcheck/anchorcheck/checker/internal/rulebook
        review:
          list-mode: lax
          files: ["**/checker/internal/review/**", "!$test"]
          deny: *later
          allow:
            - github.com/anchorcheck/anchorcheck/checker/internal/source
            - github.com/anchorcheck/anchorcheck/checker/internal/quantity
            - github.com/anchorcheck/anchorcheck/checker/internal/geometry
            - github.com/anchorcheck/anchorcheck/checker/internal/formula
            - github.com/anchorcheck/anchorcheck/checker/internal/facts
            - github.com/anchorcheck/anchorcheck/checker/internal/rulefile
            - github.com/anchorcheck/anchorcheck/checker/internal/rulebook
            - github.com/anchorcheck/anchorcheck/checker/internal/eval
            - github.com/anchorcheck/anchorcheck/checker/result
        jobs:
          list-mode: lax
          files: ["**/checker/internal/{inspection,suggest,siteform,verify}/**", "!$test"]
          deny: *later
          allow:
            - github.com/anchorcheck/anchorcheck/checker/internal/source
            - github.com/anchorcheck/anchorcheck/checker/internal/quantity
            - github.com/anchorcheck/anchorcheck/checker/internal/formula
            - github.com/anchorcheck/anchorcheck/checker/internal/parallel
            - github.com/anchorcheck/anchorcheck/checker/internal/freetext
            - github.com/anchorcheck/anchorcheck/checker/internal/facts
            - github.com/anchorcheck/anchorcheck/checker/internal/schedule
            - github.com/anchorcheck/anchorcheck/checker/internal/rulefile
            - github.com/anchorcheck/anchorcheck/checker/internal/rulebook
            - github.com/anchorcheck/anchorcheck/checker/internal/eval
            - github.com/anchorcheck/anchorcheck/checker/internal/review
            - github.com/anchorcheck/anchorcheck/checker/result
        tools:
          list-mode: lax
          files: ["**/checker/internal/{catalog,datasheet,standin}/**", "!$test"]
          deny: *later
          allow:
            - github.com/anchorcheck/anchorcheck/checker/internal/source
            - github.com/anchorcheck/anchorcheck/checker/internal/syntax
            - github.com/anchorcheck/anchorcheck/checker/internal/quantity
            - github.com/anchorcheck/anchorcheck/checker/internal/formula
            - github.com/anchorcheck/anchorcheck/checker/internal/facts
            - github.com/anchorcheck/anchorcheck/checker/internal/read
            - github.com/anchorcheck/anchorcheck/checker/internal/rulefile
            - github.com/anchorcheck/anchorcheck/checker/internal/rulebook
            - github.com/anchorcheck/anchorcheck/checker/internal/eval
            - github.com/anchorcheck/anchorcheck/checker/internal/review
            - github.com/anchorcheck/anchorcheck/checker/internal/verify
            - github.com/anchorcheck/anchorcheck/checker/internal/datasheet
            - github.com/anchorcheck/anchorcheck/checker/result
            - github.com/anchorcheck/anchorcheck/rules
        reports:
          list-mode: lax
          files: ["**/reports/**", "!$test"]
          deny: *later
          allow:
            - github.com/anchorcheck/anchorcheck/checker$
            - github.com/anchorcheck/anchorcheck/reports/
  exclusions:
    presets:
      - std-error-handling
formatters:
  enable:
    - gofmt
