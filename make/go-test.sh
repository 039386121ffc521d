#!/usr/bin/env bash
# Runs go test with these arguments, and ends with one line that names the tests skipped for lack of ../shared.
set -euo pipefail

if [[ -e "$(dirname "$0")/../../shared" ]]; then
	exec go test "$@"
fi

# A new name on each run keeps go test from taking those tests' results from its cache.
SHARED_SKIPS=$(mktemp)
export SHARED_SKIPS
trap 'rm -f "$SHARED_SKIPS"' EXIT
status=0
go test "$@" || status=$?
if [[ -s $SHARED_SKIPS ]]; then
	echo "../shared is absent, so these tests were skipped: $(sort -u "$SHARED_SKIPS" | paste -sd ' ' -)"
fi
exit "$status"
