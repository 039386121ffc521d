TYPESCRIPT := $(TOOLS)/typescript
TYPESCRIPT_BIN := $(TYPESCRIPT)/node_modules/.bin
TYPESCRIPT_PROGRAMS := conformance/drivers/typescript bench/clients/typescript generator/backend/typescript/testdata/partner
PLAIN_JAVASCRIPT := generator/reference/page/page.js generator/publish/testdata/partner/typescript

.PHONY: tools-typescript lint-typescript test-typescript

tools-typescript:
	@command -v npm >/dev/null || { echo "Install Node.js 20 or later, with npm." >&2; exit 1; }
	@cmp -s runtime/typescript/package-lock.json $(TYPESCRIPT)/installed.json || { \
		mkdir -p $(TYPESCRIPT) && \
		cp runtime/typescript/package.json runtime/typescript/package-lock.json $(TYPESCRIPT) && \
		cd $(TYPESCRIPT) && \
		npm ci --include=dev --ignore-scripts --no-audit --no-fund && \
		cp package-lock.json installed.json; }

# The programs import an SDK, so their types are checked against that of the benchmark.
lint-typescript: tools-typescript
	cd runtime/typescript && $(TYPESCRIPT_BIN)/biome ci --error-on-warnings . $(abspath $(TYPESCRIPT_PROGRAMS) $(PLAIN_JAVASCRIPT))
	$(TYPESCRIPT_BIN)/tsc --project runtime/typescript --noEmit
	go test -count=1 -run TestProgramsCompile ./generator/backend/typescript

test-typescript: tools-typescript
	rm -rf $(TYPESCRIPT)/build
	$(TYPESCRIPT_BIN)/tsc --project runtime/typescript
	node --test $(TYPESCRIPT)/build/runtime/test/*.test.js
