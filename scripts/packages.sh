# shellcheck shell=bash
# Sourced by test.sh and the benchmarks: installs missing Debian packages, and elsewhere names them.

missing_packages=()

# need PACKAGE COMMAND...: notes the package as missing unless the command succeeds.
need() {
  local package=$1
  shift
  "$@" >/dev/null 2>&1 || missing_packages+=("$package")
}

install_missing_packages() {
  [ ${#missing_packages[@]} -gt 0 ] || return 0
  if ! command -v apt-get >/dev/null; then
    echo "Install your system's equivalents of these Debian packages, then run this again: ${missing_packages[*]}" >&2
    exit 2
  fi

  local sudo=()
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  echo "Installing ${missing_packages[*]}" >&2
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing_packages[@]}" >/dev/null
  missing_packages=()
}

# install_node_packages FOLDER: installs what the folder's lock file lists, unless that is there already.
install_node_packages() {
  local stamp=$1/node_modules/.installed-lock.json
  cmp -s "$1/package-lock.json" "$stamp" && return 0
  (cd "$1" && npm ci --loglevel error >&2)
  cp "$1/package-lock.json" "$stamp"
}
