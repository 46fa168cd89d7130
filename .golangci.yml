version: "2"

linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - forbidigo
    - gochecknoglobals
    - gochecknoinits
    - gocritic
    - misspell
    - nolintlint
    - revive
    - unconvert
    - unparam
  settings:
    nolintlint:
      require-explanation: true
      require-specific: true
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: ^(time\.(Now|Since|Until|Local)|os\.(Getenv|LookupEnv|Exit))$
          msg: the core is a function of its inputs
        - pattern: ^math\.(Sin|Cos|Tan|Atan|Exp|Log|Pow)$
          msg: differs between processors; use internal/exact
    depguard:
      rules:
        score:
          files: ["${base-path}/score/**", "!$test"]
          list-mode: lax
          deny: [&module {pkg: github.com/projectionist/projectionist, desc: see docs/architecture.md}]
          allow:
            - &internal github.com/projectionist/projectionist/internal
            - &score github.com/projectionist/projectionist/score
        audio:
          files: ["${base-path}/audio/**", "!$test"]
          list-mode: lax
          deny: [*module]
          allow: [*internal, &audio github.com/projectionist/projectionist/audio]
        lingo:
          files: ["${base-path}/lingo/**", "!$test"]
          list-mode: lax
          deny: [*module]
          allow: [*internal, &lingo github.com/projectionist/projectionist/lingo]
        assets:
          files: ["${base-path}/assets/**", "!$test"]
          list-mode: lax
          deny: [*module]
          allow: [*internal, &assets github.com/projectionist/projectionist/assets]
        cast:
          files: ["${base-path}/cast/**", "!$test"]
          list-mode: lax
          deny: [*module]
          allow: [*internal, *score, *audio, &cast github.com/projectionist/projectionist/cast]
        projector:
          files: ["${base-path}/projector/**", "!$test"]
          list-mode: lax
          deny: [*module]
          allow:
            - *internal
            - *score
            - *cast
            - github.com/projectionist/projectionist/lingo/bytecode
            - &projector github.com/projectionist/projectionist/projector
        render:
          files: ["${base-path}/render/**", "!$test"]
          list-mode: lax
          deny: [*module]
          allow: [*internal, *score, *cast, *assets, &render github.com/projectionist/projectionist/render]
        engine:
          files: ["${base-path}/engine/**", "!$test"]
          list-mode: lax
          deny: [*module]
          allow:
            - *internal
            - *score
            - *cast
            - *audio
            - *lingo
            - *projector
            - *render
            - *assets
            - github.com/projectionist/projectionist/engine
        devices:
          files: ["!${base-path}/cmd/**", "!${base-path}/render/window/**", "!${base-path}/audio/speaker/**"]
          list-mode: lax
          deny:
            - {pkg: github.com/projectionist/projectionist/render/window, desc: devices stay at the edge}
            - {pkg: github.com/projectionist/projectionist/audio/speaker, desc: devices stay at the edge}
            - {pkg: github.com/hajimehoshi, desc: devices stay at the edge}
            - {pkg: github.com/ebitengine, desc: devices stay at the edge}
  exclusions:
    rules:
      - path: (^cmd/|^render/window/|^audio/speaker/|^internal/corpus/|_test\.go$)
        linters: [forbidigo]

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0

run:
  allow-parallel-runners: true
