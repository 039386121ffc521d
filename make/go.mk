GOLANGCI_VERSION := v2.15.0
GOLANGCI := $(TOOLS)/go/$(GOLANGCI_VERSION)/golangci-lint

.PHONY: tools-go lint-go test-go

tools-go: $(GOLANGCI)

$(GOLANGCI):
	GOBIN=$(@D) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)

lint-go: tools-go
	$(GOLANGCI) run ./...

test-go:
	go test -race ./runtime/go/... ./gateway/...
