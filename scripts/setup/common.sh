# shellcheck shell=bash
# What the installers share: the cache folder and the system's package manager.

cache="${NUMBER_TRICKS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/number-tricks}"
cargo_home="${CARGO_HOME:-$HOME/.cargo}"
mkdir -p "$cache/bin"
# rustup's Rust comes before the system's, which is often too old.
export PATH="$cache/bin:$cargo_home/bin:$PATH"
# Cargo would warn that it cannot share make's jobs.
unset MAKEFLAGS MFLAGS

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
has() { command -v "$1" >/dev/null 2>&1; }

# stop CAUSE COMMAND_THAT_MENDS_IT
stop() {
  printf 'error: %s\nRun this, and then try again:\n\n  %s\n\n' "$1" "$2" >&2
  exit 1
}

# Shows a command's output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1) && return
  printf '%s\n' "$output" >&2
  return 1
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# One broken apt source fails the update, but the other sources may still have the package.
apt_update() {
  [ -n "${apt_is_updated:-}" ] || quietly as_root apt-get update -qq || true
  apt_is_updated=1
}

apt_offers() {
  has apt-get || return 1
  apt_update
  [[ "$(LC_ALL=C apt-cache policy "$1")" =~ Candidate:\ [0-9] ]]
}

# Fails where installing would remove a package.
apt_install() {
  apt_update
  quietly as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-remove --no-install-recommends "$@"
}

# need COMMAND "DEBIAN PACKAGES" "HOMEBREW PACKAGE"
need() {
  has "$1" && return
  say "Installing $1 (about a minute)"
  if has apt-get; then
    # shellcheck disable=SC2086 # a list of packages
    apt_install $2 || stop "$1 is missing, and could not be installed unattended." "sudo apt-get install $2"
  elif has brew; then
    brew install "$3"
  else
    printf 'error: %s is missing. Install it with your package manager, and then try again.\n' "$1" >&2
    exit 1
  fi
}

# Optimised builds of these tools take four times as long and save only seconds a build.
cargo_install() {
  CARGO_PROFILE_DEV_DEBUG=0 quietly cargo install --quiet --debug --force --root "$cache" "$@"
  hash -r
}
