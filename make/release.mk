# What the tests of publishing and of the reference page need.
REGISTRIES := $(TOOLS)/registries
ACTIONLINT_VERSION := v1.7.12
ACTIONLINT := $(TOOLS)/actionlint/$(ACTIONLINT_VERSION)/actionlint

.PHONY: tools-release lint-workflow

tools-release: $(REGISTRIES)/installed
	make/debian-install.sh chromium=chromium gpg=gnupg git=git

# The npm that comes with Node.js 20 has no trusted publishing.
$(REGISTRIES)/installed: make/release.mk
	mkdir -p $(REGISTRIES)
	npm install --prefix $(REGISTRIES) --no-audit --no-fund --loglevel=error verdaccio@6.8.0 npm@11.19.1
	python3 -m venv $(REGISTRIES)/venv
	$(REGISTRIES)/venv/bin/pip install --quiet --disable-pip-version-check build==1.6.1 twine==7.0.0 'pypiserver[passlib]==2.4.3'
	touch $@

$(ACTIONLINT):
	GOBIN=$(@D) go install github.com/rhysd/actionlint/cmd/actionlint@$(ACTIONLINT_VERSION)

lint: lint-workflow

# actionlint hands the workflow's scripts to shellcheck, which lint-shell installs.
lint-workflow: $(ACTIONLINT) lint-shell
	$(ACTIONLINT) examples/release.yml .github/workflows/*.yml
