# What the tests of publishing and of the reference page need.
REGISTRIES := $(TOOLS)/registries

.PHONY: tools-release

tools-release: $(REGISTRIES)/installed
	make/debian-install.sh chromium=chromium gpg=gnupg git=git

$(REGISTRIES)/installed: make/release.mk
	mkdir -p $(REGISTRIES)
	npm install --prefix $(REGISTRIES) --no-audit --no-fund --loglevel=error verdaccio@6.8.0
	python3 -m venv $(REGISTRIES)/venv
	$(REGISTRIES)/venv/bin/pip install --quiet --disable-pip-version-check build==1.6.1 twine==7.0.0 'pypiserver[passlib]==2.4.3'
	touch $@
