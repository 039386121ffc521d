COMPAT_RELEASES := conformance/testdata/releases
compat_programs = $(abspath $(wildcard $(COMPAT_RELEASES)/*/partner/$(1)))

.PHONY: compat compat-history compat-record lint-compat

compat: $(addprefix tools-,$(LANGUAGES))
	go test -count=1 ./conformance/internal/compat
	go test -count=1 -run '^TestReleased' ./cmd/ropgen

# Builds each release from git's history, so its folder must be named for a commit or a tag.
compat-history: $(addprefix tools-,$(LANGUAGES))
	for release in $(filter-out %-values,$(notdir $(wildcard $(COMPAT_RELEASES)/*))); do \
		mkdir -p $(TOOLS)/releases/$$release && git archive $$release | tar -x -C $(TOOLS)/releases/$$release && \
		go build -C $(TOOLS)/releases/$$release -o ../ropgen-$$release ./cmd/ropgen || exit; \
	done
	go test -count=1 -timeout 30m ./conformance/internal/compat -run OwnOutput -released $(TOOLS)/releases

# The name goes through the environment, so that the shell reads nothing into it.
compat-record: export RELEASE_FOLDER = $(CURDIR)/$(COMPAT_RELEASES)/$(value RELEASE)
compat-record:
	@[[ $${RELEASE_FOLDER#"$(CURDIR)/$(COMPAT_RELEASES)/"} =~ ^[0-9a-z][0-9a-z.-]*$$ ]] || \
		{ echo "Name the release, as in: make compat-record RELEASE=0.2.0" >&2; exit 1; }
	@[[ ! -e $$RELEASE_FOLDER/SHA256SUMS ]] || { echo "That release is already recorded." >&2; exit 1; }
	mkdir -p "$$RELEASE_FOLDER"
	[[ -e $$RELEASE_FOLDER/platform.yaml ]] || cp specs/sample.yaml "$$RELEASE_FOLDER/platform.yaml"
	go test -count=1 -run '^TestReleasedCommandsAndFlagsRemain$$' ./cmd/ropgen -record-commands "$$RELEASE_FOLDER/commands.txt"
	go run ./conformance/internal/compat/record "$$RELEASE_FOLDER"

# The gate itself checks the programs' types.
lint-compat: $(addprefix tools-,$(LANGUAGES))
	for program in $(call compat_programs,go); do \
		go run ./cmd/ropgen generate $$program/../../platform.yaml -o bin/sdk/compat --lang go && \
		(cd $$program && $(GOLANGCI) run ./...) || exit; \
	done
	java $(JVM_QUICK) -cp '$(JAVA_TOOLS)/checkstyle/*' com.puppycrawl.tools.checkstyle.Main -c runtime/java/checkstyle.xml \
		$(call compat_programs,java)
	$(PYTHON_BIN)/ruff check $(RUFF_FLAGS) --config 'lint.isort.known-first-party = []' $(call compat_programs,python)
	$(PYTHON_BIN)/ruff format --check $(RUFF_FLAGS) $(call compat_programs,python)
	cd runtime/typescript && $(TYPESCRIPT_BIN)/biome ci --error-on-warnings $(call compat_programs,typescript)
	phpcs -q -s --standard=PSR12 --extensions=php $(call compat_programs,php)

lint: lint-compat
