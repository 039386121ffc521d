# Each language's make/LANG.mk supplies tools-LANG, lint-LANG and test-LANG.
SHELL := bash
.SHELLFLAGS := -eu -o pipefail -c
.DELETE_ON_ERROR:
.DEFAULT_GOAL := build

TOOLS := $(CURDIR)/.tools
LANGUAGES := go java python typescript php

include $(wildcard make/*.mk)

.PHONY: build install tools lint lint-shell test

build:
	go build -o bin/ropgen ./cmd/ropgen

install:
	go install ./cmd/ropgen

tools: $(LANGUAGES:%=tools-%) tools-rop tools-easyopen tools-release

lint: $(LANGUAGES:%=lint-%) lint-rop lint-importer lint-easyopen lint-shell

lint-shell:
	make/debian-install.sh shellcheck=shellcheck
	shellcheck .ci/run make/*.sh examples/*.sh

test: tools lint $(LANGUAGES:%=test-%)
	make/go-test.sh -timeout 60m ./...
