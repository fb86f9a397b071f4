VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
GOBUILD := -trimpath -ldflags '-s -w -X main.release=$(VERSION)'
LINTER  := bin/golangci-lint-v2.15.0
TARGETS ?= linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64 windows-arm64

export CGO_ENABLED := 0

.PHONY: build catalogc test lint generate bench typos install dist clean

# Check the shipped catalogs and write their bundle to out/.
build: catalogc
	bin/catalogc build catalogs --out out

catalogc:
	go build $(GOBUILD) -o bin/ ./cmd/catalogc

test:
	go test ./...

lint: $(LINTER)
	@test -z "$$(gofmt -l .)" || { echo 'not formatted:'; gofmt -l .; exit 1; }
	go vet ./...
	$(LINTER) run ./...

# Installed apart, so that its dependencies stay out of go.mod.
$(LINTER):
	GOBIN='$(CURDIR)/bin' go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(patsubst bin/golangci-lint-%,%,$@)
	mv bin/golangci-lint $@

# Rewrite the JSON Schemas after a change to their Go types.
generate:
	go generate ./...

# Time and memory, beside pandas (Debian: python3-pandas and python3-openpyxl).
bench: catalogc
	go run ./internal/tools/bench/speed

# How often the gate catches one planted typo, and stops a whole bad edit.
typos:
	go run ./internal/tools/bench/typos
	go run ./internal/tools/bench/edits

# Into GOBIN, by default ~/go/bin.
install:
	go install $(GOBUILD) ./cmd/catalogc

# A static binary for each of TARGETS, archived with the manual, and their checksums.
dist:
	go run ./internal/tools/dist -version '$(VERSION)' $(TARGETS)

clean:
	rm -rf bin dist
