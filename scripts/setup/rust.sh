# shellcheck shell=bash disable=SC2154 # $cache and $cargo_home come from common.sh
# Rust for the browser: by rustup where that works, and from Debian's packages where it does not.

target=wasm32-unknown-unknown
sysroot="$cache/sysroot"
least_rust=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
install_rustup="curl --proto '=https' --tlsv1.2 -sSf https://sh.rustup.rs | sh -s -- -y"

has_recent_rust() {
  [[ "$(rustc --version 2>/dev/null)" =~ ^rustc\ 1\.([0-9]+) ]] && [ "${BASH_REMATCH[1]}" -ge "${least_rust#1.}" ]
}
has_target() { has_recent_rust && [ -d "$(rustc --print sysroot)/lib/rustlib/$target" ]; }
has_own_sysroot() { [ -f "$sysroot/built-by" ] && [ "$(cat "$sysroot/built-by")" = "$(rustc --version 2>/dev/null)" ]; }

add_target_by_rustup() {
  has rustup || return 1
  has_recent_rust || stop "Rust $least_rust or later is needed." "rustup update stable && rustup default stable"
  say "Adding Rust's $target target with rustup"
  # A failure here is no error yet, since Debian's packages may do.
  RUSTUP_MAX_RETRIES=0 RUSTUP_DOWNLOAD_TIMEOUT=15 rustup target add "$target" >/dev/null 2>&1 && has_target
}

stop_without_target() {
  if has rustup; then
    stop "Rust's $target target is missing, and $1" "rustup target add $target"
  else
    stop "Rust $least_rust with its $target target is needed, and $1" "$install_rustup"
  fi
}

install_debian_rust() {
  local tool
  apt_offers rustc-web || stop_without_target "this system has no package for it."
  say "Installing Debian's Rust, since rustup cannot supply the target (about a minute)"
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm lld-22 ||
    stop_without_target "Debian's Rust cannot be installed beside the packages that you have. Nothing was removed."
  for tool in cargo rustc rustdoc rustfmt cargo-fmt cargo-clippy clippy-driver; do
    ln -sf "/usr/bin/$tool" "$cache/bin/$tool"
  done
  hash -r
}

# Keeps this machine's folders out of the wasm, where panics name their files. Cargo splits
# these flags at spaces, so a folder with one in its name is left as it is.
remap_paths() {
  local pair
  for pair in "$cargo_home=/cargo" "$(rustc --print sysroot)=/rust"; do
    [[ "$pair" = *" "* ]] || printf ' --remap-path-prefix=%s' "$pair"
  done
}

# Debian's Rust ships the source of std, so the target can be built instead of downloaded.
# Clippy needs `test` too, to check the tests for this target.
build_target_from_source() {
  local crate="$cache/std" lib="$sysroot/lib/rustlib/$target/lib"
  install_debian_rust
  need cc build-essential gcc
  say "Building Rust's standard library for the browser (about a minute)"
  rm -rf "$crate" "$sysroot"
  cargo new --quiet --lib --vcs none --name empty "$crate"
  (cd "$crate" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes$(remap_paths)" \
    quietly cargo build --quiet --release -Zbuild-std=std,panic_abort,test --target "$target" --target-dir out)
  mkdir -p "$lib"
  # Versions of Cargo differ in the folders that they leave these in.
  find "$crate/out/$target" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty*' -exec cp {} "$lib" \;
  rm -rf "$crate"
  rustc --version >"$sysroot/built-by"
}

has_own_sysroot || has_target || add_target_by_rustup || build_target_from_source
need cc build-essential gcc

# Cargo joins these with the flags in .cargo/config.toml.
wasm_flags="${WASM_RUSTFLAGS:-}$(remap_paths)"
if has_own_sysroot; then wasm_flags+=" --sysroot $sysroot"; fi
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="$wasm_flags"
