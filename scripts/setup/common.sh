# shellcheck shell=bash
# What both installers share: the cache folder and the system's package manager.

cache="${NUMBER_TRICKS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/number-tricks}"
mkdir -p "$cache/bin"
export PATH="$cache/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
has() { command -v "$1" >/dev/null 2>&1; }
fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

apt_install() {
  local root=()
  [ "$(id -u)" = 0 ] || root=(sudo)
  "${root[@]}" apt-get update -qq
  "${root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

# need COMMAND "DEBIAN PACKAGES" "HOMEBREW PACKAGE"
need() {
  has "$1" && return
  say "Installing $1 (about a minute)"
  if has apt-get; then
    # shellcheck disable=SC2086 # a list of packages
    apt_install $2
  elif has brew; then
    brew install "$3"
  else
    fail "$1 is missing. Install it with your package manager and try again."
  fi
}
