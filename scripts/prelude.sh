# Sourced first by each script: stops at any error, and works from the top of the checkout.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# A shell that was open before Rust was installed does not know where it is.
cargo_bin=${CARGO_HOME:-$HOME/.cargo}/bin
case ":$PATH:" in
  *":$cargo_bin:"*) ;;
  *) export PATH=$cargo_bin:$PATH ;;
esac

# By convention any value turns colours off, but Trunk stops unless it is "true" or "false".
if [ -n "${NO_COLOR-}" ]; then export NO_COLOR=true; else unset NO_COLOR; fi

WASM_TARGET=wasm32-unknown-unknown
WEB_WASM=${CARGO_TARGET_DIR:-target}/$WASM_TARGET/web/lasertank.wasm

have() { command -v "$1" >/dev/null; }

say() { echo "==> $*" >&2; }

fail() {
  echo "error: $*" >&2
  exit 1
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# at_least VERSION NEEDED
at_least() {
  [ "$(printf '%s\n' "$1" "$2" | sort -t. -k1,1n -k2,2n -k3,3n | head -n 1)" = "$2" ]
}

apt_install() {
  say "Installing with apt-get: $*"
  # One broken source fails the update, yet the others may hold what is needed.
  [ -n "${apt_updated-}" ] || as_root apt-get -qq update || true
  apt_updated=yes
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get -qq -y -o DPkg::Lock::Timeout=300 --no-install-recommends install "$@" </dev/null
}

# system_install WHAT APT_PACKAGES DNF_PACKAGES BREW_ARGUMENTS, each list split at its spaces.
# shellcheck disable=SC2086
system_install() {
  if have apt-get; then
    apt_install $2
  elif have dnf; then
    say "Installing with dnf: $3"
    as_root dnf -y install $3
  elif have brew && [ -n "$4" ]; then
    say "Installing with Homebrew: $4"
    brew install $4
  else
    fail "$1 is missing: install it, then run this again"
  fi
}

# A browser from a snap cannot see the system's temporary folder, where tests put pages and profiles.
share_temporary_folder_with_snaps() {
  if [ -e /snap/bin/chromium ] || [ -e /snap/bin/firefox ]; then
    mkdir -p target/tmp
    export TMPDIR=$PWD/target/tmp
  fi
}
