TYPESCRIPT := $(TOOLS)/typescript
TYPESCRIPT_BIN := $(TYPESCRIPT)/node_modules/.bin
TYPESCRIPT_APPLICATION := generator/backend/typescript/testdata/application
# Deno, workerd, edge-runtime, Next.js and the bundlers.
TYPESCRIPT_PLATFORMS := generator/backend/typescript/testdata/platforms
TYPESCRIPT_PROGRAMS := conformance/drivers/typescript bench/clients/typescript generator/backend/typescript/testdata/partner \
	generator/backend/typescript/testdata/events $(TYPESCRIPT_APPLICATION)
PLAIN_JAVASCRIPT := $(TYPESCRIPT_PLATFORMS) generator/reference/page/page.js generator/publish/testdata/partner/typescript
# The Node on the path may be the oldest that SDKs support, and each one's fetch has ways of its own.
NEWER_NODE_VERSION := 24.15.0
NEWER_NODE := $(TOOLS)/node/node_modules/.bin/node

# Installs what the lock file in one folder pins into another, unless it is there.
npm-ci = cmp -s $(1)/package-lock.json $(2)/installed.json || { \
	mkdir -p $(2) && cp $(1)/package.json $(1)/package-lock.json $(2) && cd $(2) && \
	npm ci --include=dev --ignore-scripts --no-audit --no-fund && cp package-lock.json installed.json; }

.PHONY: tools-typescript lint-typescript test-typescript

tools-typescript:
	@command -v npm >/dev/null || { echo "Install Node.js 20 or later, with npm." >&2; exit 1; }
	@$(call npm-ci,runtime/typescript,$(TYPESCRIPT))
	@$(call npm-ci,$(TYPESCRIPT_APPLICATION),$(TOOLS)/typescript-application)
	@$(call npm-ci,$(TYPESCRIPT_PLATFORMS),$(TOOLS)/typescript-platforms)
	@[ "$$($(NEWER_NODE) --version 2>/dev/null)" = v$(NEWER_NODE_VERSION) ] || { \
		rm -rf $(TOOLS)/node && mkdir -p $(TOOLS)/node && cd $(TOOLS)/node && \
		echo '{"allowScripts": {"node": true}}' >package.json && \
		npm install --ignore-scripts=false --no-audit --no-fund --save-exact node@$(NEWER_NODE_VERSION); }

# The programs import an SDK, so their types are checked against that of the benchmark.
lint-typescript: tools-typescript
	cd runtime/typescript && $(TYPESCRIPT_BIN)/biome ci --error-on-warnings . $(abspath $(TYPESCRIPT_PROGRAMS) $(PLAIN_JAVASCRIPT))
	$(TYPESCRIPT_BIN)/tsc --project runtime/typescript --noEmit
	go test -count=1 -run TestProgramsCompile ./generator/backend/typescript

test-typescript: tools-typescript
	rm -rf $(TYPESCRIPT)/build
	$(TYPESCRIPT_BIN)/tsc --project runtime/typescript
	node --test $(TYPESCRIPT)/build/runtime/test/*.test.js
	$(NEWER_NODE) --test $(TYPESCRIPT)/build/runtime/test/*.test.js
