#!/usr/bin/env bash
# Checks the unit file, and runs the server as both files here do, without systemd or a container engine: as an unprivileged user with
# no home, on a read-only file system, until SIGTERM. Run it as root. KOINE_PUBLISHED names a published tool to use.
set -euo pipefail
cd "$(dirname "$0")/.."

if [ "${1:-}" != --inside ]; then
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  [ -n "${KOINE_PUBLISHED:-}" ] || dotnet publish src/Koine.Cli --output "$work/koine" --verbosity quiet

  # Mounts and a network of its own, so that the real paths and ports can be used and nothing is left or reachable.
  timeout 120 unshare --mount --net deploy/check.sh --inside "$(realpath "${KOINE_PUBLISHED:-$work/koine}")"
  exit
fi

fail() { echo "FAULT: $1" >&2 && cat /tmp/log >&2 && exit 1; }
unit() { sed -n "s/^$1=//p" /opt/koine.service; }
image() { sed -n "s/^$1 //p" /opt/Containerfile; }
image_command() { image 'ENTRYPOINT' | tr -d '[]",' && image CMD | tr -d '[]",'; }

ip link set lo up
mount -t tmpfs -o mode=755 tmpfs /opt
mkdir /opt/koine /opt/bin
mount --bind -o ro "$2" /opt/koine
ln -s /opt/koine/Koine.Cli /opt/bin/koine
cp deploy/koine.service deploy/Containerfile /opt
cd /
mount -t tmpfs tmpfs /tmp
mount -t tmpfs -o mode=755 tmpfs /var/lib
install -d -o nobody -m 700 /var/lib/koine /var/lib/data
mount -o remount,bind,ro /

# It prints what is wrong, but for a misspelled setting still exits with 0.
complaints=$(systemd-analyze verify /opt/koine.service 2>&1) && [ -z "$complaints" ] || { echo "$complaints" >&2 && exit 1; }
echo "systemd-analyze verify has no complaint"

# check NAME URL ENVIRONMENT COMMAND...
check() {
  local name=$1 url=$2 variables=$3 token status=0
  shift 3
  # shellcheck disable=SC2206 # The variables are separate words.
  local as_service=(setpriv --reuid nobody --regid nogroup --clear-groups --no-new-privs --bounding-set -all
    env -i PATH=/opt/bin:/usr/bin HOME=/nonexistent ${DOTNET_ROOT:+DOTNET_ROOT=$DOTNET_ROOT} $variables)
  "${as_service[@]}" "$@" >/tmp/log 2>&1 &
  server=$!
  trap 'kill -9 $server 2>/dev/null' EXIT
  api() { curl --silent --fail --noproxy '*' --header "Authorization: Bearer ${token:-}" "$@"; }
  api --retry 30 --retry-delay 1 --retry-connrefused "$url/healthz" >/dev/null || fail "$name did not start."
  token=$("${as_service[@]}" koine token create --role admin)
  api -X PUT "$url/api/v1/projects/shop" --json '{"languages": ["en"]}' >/dev/null
  api "$url/account/sign-in" | grep -q Password || fail "$name shows no sign-in page."
  "${as_service[@]}" koine backup /tmp/backup.zip --quiet

  # An import whose second half is sent after the signal.
  { echo '{"a":' && sleep 1 && kill -TERM $server && sleep 1 && echo '"saved"}'; } |
    api -X POST --upload-file - "$url/api/v1/projects/shop/import?language=en&format=json" >/dev/null || fail "$name cut off a request."
  wait $server || status=$?
  [ $status = 0 ] || fail "$name ended with status $status."
  ! grep -E 'warn:|fail:|crit:' /tmp/log || fail "$name logged a complaint."

  "${as_service[@]}" "$@" >/tmp/log 2>&1 &
  server=$!
  api --retry 30 --retry-delay 1 --retry-connrefused "$url/bundles/shop/en.json" | grep -q saved || fail "$name lost the import."
  kill -TERM $server
  wait $server
  trap - EXIT
  echo "$name: served, made a token and a backup, finished an import after SIGTERM, exited with 0, and had the import after a restart"
}

# shellcheck disable=SC2046 # The commands are separate words.
check "The unit's command" http://127.0.0.1:5646 "$(unit Environment)" $(unit ExecStart)
# shellcheck disable=SC2046
check "The image's command" http://127.0.0.1:8080 "$(image ENV | sed 's#=/data#=/var/lib/data#')" $(image_command)
