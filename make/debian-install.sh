#!/usr/bin/env bash
# usage: debian-install.sh COMMAND=PACKAGE...
# Installs the package of each command that is missing, or says what to install where it can't.
set -euo pipefail

missing=()
for pair in "$@"; do
  type -P "${pair%%=*}" >/dev/null || missing+=("${pair#*=}")
done
[ ${#missing[@]} -gt 0 ] || exit 0

if [ "$(id -u)" != 0 ] || ! type -P apt-get >/dev/null; then
  echo "Please install: ${missing[*]} (on Debian: sudo apt-get install ${missing[*]})" >&2
  exit 1
fi
apt-get update -qq
DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
