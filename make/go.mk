GOLANGCI_VERSION := v2.15.0
GOLANGCI := $(TOOLS)/go/$(GOLANGCI_VERSION)/golangci-lint

# These are modules of their own, since each needs a generated SDK under bin/sdk.
GO_PROGRAMS := $(dir $(wildcard conformance/drivers/go/go.mod bench/clients/go/go.mod examples/*/go.mod))
FUZZ_TIME := 2m

.PHONY: tools-go lint-go test-go fuzz-go

tools-go: $(GOLANGCI)
	ln -sf $(GOLANGCI_VERSION)/golangci-lint $(TOOLS)/go/golangci-lint

$(GOLANGCI):
	GOBIN=$(@D) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)

lint-go: tools-go
	$(GOLANGCI) run ./...
	go run ./cmd/ropgen generate specs/sample.yaml -o bin/sdk/sample --lang go
	go run ./cmd/ropgen generate bench/bench.yaml -o bin/sdk/bench --lang go
	for program in $(GO_PROGRAMS); do (cd $$program && $(GOLANGCI) run --build-tags webhooks ./...); done

test-go:
	go test -race ./runtime/go/... ./gateway/...

fuzz-go:
	go test ./runtime/go -run '^$$' -fuzz FuzzJSONReply -fuzztime $(FUZZ_TIME) -parallel 1
	go test ./runtime/go -run '^$$' -fuzz FuzzXMLReply -fuzztime $(FUZZ_TIME) -parallel 1
