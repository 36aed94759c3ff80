#!/usr/bin/env bash
# Installs what is missing, then runs a command with the project's tools on PATH.
# usage: scripts/with-tools.sh [--test] COMMAND...
set -euo pipefail
cd "$(dirname "$0")/.."

source scripts/setup/common.sh
source scripts/setup/rust.sh
source scripts/setup/node.sh
node scripts/packages.mjs >/dev/null
source scripts/setup/trunk.sh
if [ "${1:-}" = --test ]; then
  shift
  source scripts/setup/test-tools.sh
fi
exec "$@"
