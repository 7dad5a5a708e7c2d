# Sourced first by each script: stops at any error, and works from the top of the checkout.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# A shell that was open before Rust was installed does not know where it is.
cargo_bin=${CARGO_HOME:-$HOME/.cargo}/bin
case ":$PATH:" in
  *":$cargo_bin:"*) ;;
  *) export PATH=$cargo_bin:$PATH ;;
esac

WASM_TARGET=wasm32-unknown-unknown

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
