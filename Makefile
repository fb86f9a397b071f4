VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
GOBUILD := -trimpath -ldflags '-s -w -X main.release=$(VERSION)'
LINTER  := bin/golangci-lint-v2.15.0

export CGO_ENABLED := 0

.PHONY: build catalogc test lint generate install clean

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

install:
	go install $(GOBUILD) ./cmd/catalogc

clean:
	rm -rf bin dist
