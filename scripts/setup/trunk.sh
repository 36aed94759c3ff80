# shellcheck shell=bash disable=SC2154 # $cache comes from common.sh
# Trunk, wasm-bindgen and wasm-opt. Trunk downloads the other two where it can, and elsewhere
# they come from package registries.

trunk_version=0.21.14
binaryen_version=$(sed -n 's/^wasm_opt = "version_\(.*\)"/\1/p' Trunk.toml)
bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)

has_trunk() { [[ "$(trunk --version 2>/dev/null)" = "trunk ${trunk_version%.*}."* ]]; }
has_bindgen() { [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $bindgen_version" ]; }
has_wasm_opt() { [ -x "$cache/bin/wasm-opt" ]; }

trunk_can_download() {
  [ -f "$cache/trunk-downloads" ] && return
  has_wasm_opt && return 1
  curl -fsI --max-time 10 https://github.com/WebAssembly/binaryen/releases >/dev/null 2>&1 &&
    touch "$cache/trunk-downloads"
}

# With micromamba, Trunk is downloaded instead of compiled.
fetch_trunk() {
  has micromamba || return 1
  say "Installing Trunk $trunk_version from conda-forge (a few seconds)"
  micromamba create --yes --prefix "$cache/conda" --override-channels --channel conda-forge "trunk=$trunk_version" \
    >/dev/null 2>&1 || return 1
  ln -sf "$cache/conda/bin/trunk" "$cache/bin/trunk"
  hash -r
  has_trunk
}

trunk_features=()
if ! trunk_can_download; then
  export TRUNK_OFFLINE=true
  trunk_features=(--no-default-features)
  if ! has_wasm_opt; then
    say "Installing wasm-opt (a few seconds)"
    quietly npm install --prefix "$cache/npm" "binaryen@$binaryen_version"
    ln -sf "$cache/npm/node_modules/.bin/wasm-opt" "$cache/bin/wasm-opt"
  fi
  if ! has_bindgen; then
    say "Building wasm-bindgen $bindgen_version (about a minute)"
    # The default features only add TLS for a test runner. walrus is optimised, since most time is spent there.
    cargo_install "wasm-bindgen-cli@$bindgen_version" --bin wasm-bindgen --no-default-features \
      --config profile.dev.debug-assertions=false --config profile.dev.package.walrus.opt-level=1
  fi
fi
if ! has_trunk && ! fetch_trunk; then
  say "Building Trunk $trunk_version (about four minutes)"
  # Its libdeflate has AVX-512 code with an attribute that GCC 16 rejects. These leave that code out.
  CFLAGS="${CFLAGS:-} -DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_AVX512VNNI -DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_VPCLMULQDQ" \
    cargo_install --locked "trunk@$trunk_version" ${trunk_features[@]+"${trunk_features[@]}"}
fi
