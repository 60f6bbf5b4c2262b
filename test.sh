#!/usr/bin/env bash
# Installs what the tests need, runs all of them on SQLite and a private PostgreSQL, and cleans up.
# Arguments go to `dotnet test`, for example: ./test.sh --project tests/Koine.Tests
set -euo pipefail
cd "$(dirname "$0")"
source scripts/packages.sh
source scripts/postgres.sh

need postgresql postgres_bin
need chromium sh -c 'command -v chromium || command -v chromium-browser || command -v google-chrome'
need curl command -v curl
need gettext command -v msgfmt
need git command -v git
need libreoffice-calc test -x /usr/lib/libreoffice/program/scalc -o -d /Applications/LibreOffice.app
need nodejs command -v node
need npm command -v npm
need pgbouncer sh -c 'command -v pgbouncer || test -x /usr/sbin/pgbouncer'
need python3-openpyxl /usr/bin/python3 -c 'import openpyxl'
need python3 command -v python3
install_missing_packages
install_node_packages tests/clients

log=$(mktemp)
trap 'stop_postgres; rm -f "$log"' EXIT
start_postgres -c fsync=off

status=0
DOTNET_CLI_UI_LANGUAGE=en dotnet test --no-ansi --no-progress "$@" 2>&1 | tee "$log" || status=$?

count() { sed -nE "s/^ *$1: ([0-9]+)\s*$/\1/p" "$log" | tail -n 1 | grep . || echo 0; }
[ "$status" = 0 ] || echo "dotnet test ended with status $status." >&2
echo "$(count succeeded) passed, $(count failed) failed, $(count skipped) skipped"
exit "$status"
