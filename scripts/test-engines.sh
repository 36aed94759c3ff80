#!/usr/bin/env bash
# Runs the main journeys in Firefox and in WebKitGTK, which it installs on Debian if they are missing.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/setup/common.sh

if ! has apt-get; then
  stop "This installs its browsers with apt. Any other browser can open the journeys." "node tests/engines/run.mjs"
fi
has firefox || need firefox-esr firefox-esr firefox
need WebKitWebDriver webkit2gtk-driver ""
need xvfb-run "xvfb xauth" ""

profile=$(mktemp -d)
trap 'rm -rf "$profile"' EXIT
# With DNS disabled, Firefox cannot contact Mozilla's services.
echo 'user_pref("network.dns.disabled", true);' >"$profile/user.js"

status=0
node tests/engines/run.mjs "$(command -v firefox || command -v firefox-esr)" --headless --no-remote --profile "$profile" || status=1
webkits=(/usr/lib/*/webkit2gtk-4.*/MiniBrowser)
xvfb-run --auto-servernum node tests/engines/run.mjs "${webkits[0]}" --private --geometry=1280x800 || status=1
exit "$status"
