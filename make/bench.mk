PEERS := $(TOOLS)/bench

.PHONY: tools-bench bench

tools-bench: $(PEERS)/installed

$(PEERS)/installed: make/bench.mk
	mkdir -p $(PEERS)
	make/debian-install.sh time=time
	GOBIN=$(PEERS) go install github.com/oapi-codegen/oapi-codegen/v2/cmd/oapi-codegen@v2.9.0
	GOBIN=$(PEERS) go install github.com/ogen-go/ogen/cmd/ogen@v1.25.0
	npm install --prefix $(PEERS) --no-audit --no-fund --loglevel=error @hey-api/openapi-ts@0.99.0 typescript@5.9.3
	touch $@

bench: build tools-bench partners-java $(LANGUAGES:%=tools-%)
	go run ./bench $(BENCH)
