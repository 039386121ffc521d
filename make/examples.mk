.PHONY: example-sdk demo lint-examples

example-sdk: build
	bin/ropgen generate specs/sample.yaml -o bin/sdk/sample --lang go

demo: example-sdk
	go build -C examples/partner -o ../../bin/partner .
	examples/demo.sh

# lint-go covers these too.
lint-examples: tools-go example-sdk
	$(GOLANGCI) run ./examples/...
	cd examples/partner && $(GOLANGCI) run ./...

test: demo
