#!/usr/bin/env bash
# The checks that need no browser: those of `make test` or, with --rest, the slow ones that `make test-all` adds.
# Each new Rust brings new lints, so a lint fails the run only with WARNINGS=deny, which .ci/run sets.
set -euo pipefail

if [ "${WARNINGS:-}" = deny ]; then lints=(--deny warnings); else lints=(--cap-lints warn); fi
set -x

if [ "${1:-}" = --rest ]; then
  cargo clippy --locked --all-targets --target wasm32-unknown-unknown -- "${lints[@]}"
  RUSTDOCFLAGS="${lints[*]}" cargo doc --locked --no-deps --lib
  exit
fi

cargo fmt --check
leptosfmt --check --quiet src
cargo clippy --locked --all-targets -- "${lints[@]}"
shellcheck --external-sources .ci/run scripts/*.sh scripts/setup/*.sh
npx prettier --check .
npx eslint
npx tsc
npx tsc --project loader
npx tsc --project loader/tsconfig.worker.json
node --test tests/scripts/*.test.mjs
cargo test --locked
