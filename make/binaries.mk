# ropgen's own binaries. GoReleaser and six builds take minutes, so make test leaves these out.
GORELEASER_VERSION := v2.17.0
GORELEASER := $(TOOLS)/goreleaser/$(GORELEASER_VERSION)/goreleaser

.PHONY: binaries test-binaries

$(GORELEASER):
	GOBIN=$(@D) go install github.com/goreleaser/goreleaser/v2@$(GORELEASER_VERSION)

binaries: $(GORELEASER)
	$(GORELEASER) release --snapshot --clean

test-binaries: binaries
	go test ./examples -count 1 -v -run TestAReleasedBinaryRunsTheTutorial -dist $(CURDIR)/bin/dist
