# What runs the signers that have no SDK: Debian's Mono for C#, and newman for the Postman script.
NEWMAN := $(TOOLS)/newman
NEWMAN_VERSION := 6.2.2

.PHONY: tools-signer

tools: tools-signer

tools-signer:
	@make/debian-install.sh mcs=mono-mcs mono=mono-runtime
	@[ "$$(cat $(NEWMAN)/installed 2>/dev/null)" = $(NEWMAN_VERSION) ] || { \
		npm install --prefix $(NEWMAN) --ignore-scripts --no-audit --no-fund --loglevel=error newman@$(NEWMAN_VERSION) && \
		echo $(NEWMAN_VERSION) >$(NEWMAN)/installed; }
