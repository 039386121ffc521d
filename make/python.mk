PYTHON_TOOLS := $(TOOLS)/python
PYTHON_BIN := $(PYTHON_TOOLS)/venv/bin
PYTHON_SOURCES := runtime/python conformance/drivers/python bench/clients/python generator/backend/python/testdata \
	generator/publish/testdata/partner/python bench/synthetic.py
RUFF_FLAGS := --no-cache --config runtime/python/ruff.toml
MYPY := $(PYTHON_BIN)/mypy --strict --python-version 3.10 --config-file=

.PHONY: tools-python lint-python test-python

tools-python: $(PYTHON_TOOLS)/installed $(PYTHON_TOOLS)/frameworks/installed

# Each check of an SDK starts from a copy of this cache, so that none reads httpx again.
$(PYTHON_TOOLS)/installed: runtime/python/requirements.txt
	@python3 -c 'import ensurepip, sys; sys.exit(sys.version_info < (3, 10))' 2>/dev/null || \
		{ echo "Install Python 3.10 or later with venv. On Debian: apt-get install python3-venv" >&2; exit 1; }
	python3 -m venv $(PYTHON_TOOLS)/venv
	$(PYTHON_BIN)/pip install --quiet --disable-pip-version-check --requirement $<
	$(MYPY) --cache-dir $(PYTHON_TOOLS)/mypy-cache -c 'import anyio, httpx, xml.parsers.expat'
	touch $@

# A partner's frameworks stand apart, so that no other test can lean on them. pyright runs on Node.js.
$(PYTHON_TOOLS)/frameworks/installed: generator/backend/python/testdata/partner/requirements.txt | $(PYTHON_TOOLS)/installed
	@command -v node >/dev/null || { echo "Install Node.js 20 or later." >&2; exit 1; }
	python3 -m venv $(@D)
	$(@D)/bin/pip install --quiet --disable-pip-version-check --requirement $<
	touch $@

lint-python: tools-python
	$(PYTHON_BIN)/ruff check $(RUFF_FLAGS) $(PYTHON_SOURCES)
	$(PYTHON_BIN)/ruff format --check $(RUFF_FLAGS) $(PYTHON_SOURCES)
	go run ./cmd/ropgen generate bench/bench.yaml -o $(PYTHON_TOOLS)/bench --lang python
	MYPYPATH=$(PYTHON_TOOLS)/bench/python/src $(MYPY) runtime/python/rop bench/clients/python
	$(MYPY) conformance/drivers/python bench/synthetic.py

test-python: tools-python
	cd runtime/python && TZ=America/Lima $(PYTHON_BIN)/pytest --quiet
