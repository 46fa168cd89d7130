# Every target but lint needs only Go and make. Tests and benchmarks of real movies skip without DIRECTOR_CORPUS.
export CGO_ENABLED ?= 0

LINTER = github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
FUZZTIME ?= 5m

.PHONY: build demo test lint bench fuzz dist

build:
	go build -o bin/ ./cmd/player

demo: build
	bin/player --demo

test:
	go test ./...

lint:
	go vet ./...
	go run $(LINTER) run

bench:
	go test -p 1 -run '^$$' -bench . -timeout 30m ./... | grep -Ev '^(\?|ok|PASS|goos|goarch|cpu)'
	bench/window.sh

# Shrinking each new input without a limit would take nearly all of a slow target's time.
fuzz:
	@set -e; go test -list '^Fuzz' ./... | awk '/^Fuzz/ { names[n++] = $$1 } /^ok/ { while (n) print $$2, names[--n] }' | \
	while read -r package name; do \
		echo "$$package $$name"; \
		go test -run '^$$' -fuzz "^$$name\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 20x $$package; \
	done

dist:
	go run ./internal/dist
