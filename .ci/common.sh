# Sourced by every script here: moves to the checkout's root and makes $scratch, a folder outside it that goes on exit.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 MSBUILDDISABLENODEREUSE=1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
  echo "$1" >&2
  exit 1
}

apt_install() {
  local sudo=()
  if ((EUID != 0)); then sudo=(sudo); fi
  "${sudo[@]}" apt-get update &&
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@"
}

# need COMMAND PACKAGE...: installs the packages unless the command is there.
need() {
  command -v "$1" >/dev/null || apt_install "${@:2}"
}

# total COUNTER FOLDER: the sum of one counter over the trx reports under a folder.
total() {
  find "$2" -name '*.trx' -exec sed -n "s/.*<Counters[^>]* $1=\"\([0-9]*\)\".*/\1/p" {} + |
    awk '{ sum += $1 } END { print sum + 0 }'
}

# from_source PROJECT ARGUMENT...: runs a project of the checkout.
from_source() {
  dotnet run -c Release --project "$1" -- "${@:2}"
}
