#!/usr/bin/env bash
# Runs the partner's program against a mock on a free port. `make demo` builds both first.
set -euo pipefail
cd "$(dirname "$0")/.."

log=$(mktemp)
bin/ropgen mock specs/sample.yaml --secrets examples/rop.appSecret.properties --listen 127.0.0.1:0 >"$log" &
mock=$!
trap 'kill "$mock" 2>/dev/null || true; wait; rm -f "$log"' EXIT

until url=$(grep -om1 'http://.*/router' "$log"); do
  kill -0 "$mock" 2>/dev/null || exit 1 # The mock has said why it stopped.
  sleep 0.1
done

printf '\nThe partner:\n'
ROP_URL=$url ROP_APP_KEY=000001 ROP_APP_SECRET=abcdef bin/partner
printf '\nThe mock:\n'
cat "$log"
