#!/usr/bin/env bash
# Runs a command whose cargo compiles Rust's own library with the page: for size, and with a panic as a
# bare trap. These options are unstable. Without them, or without that library's source, the site
# is still built, and is a tenth larger.
# usage: scripts/with-lean-std.sh COMMAND...
set -euo pipefail

flags=(-Zunstable-options -Cpanic=immediate-abort -Zlocation-detail=none)
# Function names let wasm-opt group similar functions, and a smaller stack gives all data shorter addresses.
flags+=(-Cstrip=debuginfo -Clink-arg=-zstack-size=655360)

has_flags() { RUSTC_BOOTSTRAP=1 rustc "${flags[@]}" --print sysroot >/dev/null 2>&1; }
has_source() { [ -f "$(rustc --print sysroot)/lib/rustlib/src/rust/library/Cargo.toml" ]; }
add_source() { RUSTUP_MAX_RETRIES=0 RUSTUP_DOWNLOAD_TIMEOUT=15 rustup component add rust-src >/dev/null 2>&1 && has_source; }

if has_flags && { has_source || add_source; }; then
  export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort CARGO_UNSTABLE_BUILD_STD_FEATURES=optimize_for_size
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS+=" ${flags[*]}"
else
  echo "note: this Rust cannot rebuild its own library, so the site will be a tenth larger." >&2
fi
exec "$@"
