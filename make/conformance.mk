comma := ,
SELECTED_TOOLS = $(addprefix tools-,$(or $(subst $(comma), ,$(LANGS)),$(LANGUAGES)))

.PHONY: replay catalogue

# The folder goes through the environment, so that the shell reads nothing into its name.
replay: export REPLAY_FOLDER = $(patsubst ~/%,$(HOME)/%,$(value EXCHANGES))
replay: $(SELECTED_TOOLS)
	@go run ./conformance/cmd/replay "$$REPLAY_FOLDER"

catalogue: $(SELECTED_TOOLS)
	@go run ./conformance/cmd/catalogue -methods 5312 ../shared/top/catalogue.json.gz
