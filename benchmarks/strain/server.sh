#!/usr/bin/env bash
# Strains `koine serve` on loopback, with nodes, databases and small disks that it makes and removes itself. It fails at the first fault.
# Usage: server.sh [STEP...], of: postgresql pgbouncer sqlite full-disk full-postgresql limits. By default, all.
# KOINE_DLL names a build to use.
set -euo pipefail
cd "$(dirname "$0")/../.."
source scripts/packages.sh
source scripts/postgres.sh
PATH=$PATH:/usr/sbin

need pgbouncer command -v pgbouncer
need postgresql postgres_bin
need python3 command -v python3
install_missing_packages
[ -n "${KOINE_DLL:-}" ] || dotnet build src/Koine.Cli --configuration Release --verbosity quiet
KOINE_DLL=$(realpath "${KOINE_DLL:-src/Koine.Cli/bin/Release/net10.0/Koine.Cli.dll}")
export KOINE_DLL PYTHONDONTWRITEBYTECODE=1
unset KOINE_DATABASE KOINE_DATA

work=$(mktemp -d)
pooler=
stop_databases() {
  [ -z "$pooler" ] || { kill "$pooler" && wait "$pooler"; } || true
  pooler=
  stop_postgres
}
trap 'stop_databases; rm -rf "$work"' EXIT

strain() { timeout --kill-after 10 300 python3 "benchmarks/strain/server/$1.py" "${@:2}"; }

# restart_postgres MODE: stops the server, leaves it down for two seconds, and starts it with the options that it had.
restart_postgres() {
  local control=("$(postgres_bin)/pg_ctl" --wait --silent --pgdata "$postgres_folder/data")
  as_postgres "${control[@]}" stop --mode "$1"
  sleep 2
  as_postgres "${control[@]}" restart --log "$postgres_folder/log" 2>/dev/null
}

# With PostgreSQL's own defaults for durability and for the number of connections.
start_durable_postgres() {
  start_postgres -c fsync=on -c synchronous_commit=on -c max_connections=100
  export postgres_folder
  export -f restart_postgres as_postgres postgres_bin
}

setting() { sed -E "s/.*$1=([^;]*).*/\1/" <<<"$KOINE_POSTGRES"; }

start_pgbouncer() {
  local user=()
  pooler_port=$((30000 + RANDOM % 2000))
  echo "\"koine\" \"$(setting Password)\"" >"$postgres_folder/users"
  cat >"$postgres_folder/pgbouncer.ini" <<END
[databases]
* = host=127.0.0.1 port=$(setting Port)
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = $pooler_port
unix_socket_dir =
auth_type = scram-sha-256
auth_file = $postgres_folder/users
pool_mode = transaction
default_pool_size = 8
server_login_retry = 1
END
  [ "$(id -u)" != 0 ] || user=(--user postgres)
  pgbouncer "${user[@]}" "$postgres_folder/pgbouncer.ini" 2>"$work/pgbouncer.log" &
  pooler=$!
  timeout 10 sh -c "until grep -q 'process up' '$work/pgbouncer.log'; do sleep 0.1; done"
}

# fill_postgres DISK: runs in a mount namespace, with the whole server on a small disk there.
fill_postgres() {
  mount -t tmpfs -o size=160m tmpfs "$1"
  trap stop_postgres EXIT
  TMPDIR=$1 start_durable_postgres
  KOINE_DATABASE=$KOINE_POSTGRES strain full_postgresql "$1"
}

[ $# -gt 0 ] || set -- postgresql pgbouncer sqlite full-disk full-postgresql limits
for step in "$@"; do
  echo "== $step"
  case $step in
    postgresql)
      start_durable_postgres
      KOINE_DATABASE=$KOINE_POSTGRES strain outages
      ;;
    pgbouncer)
      start_durable_postgres
      start_pgbouncer
      KOINE_DATABASE=${KOINE_POSTGRES/Port=$(setting Port)/Port=$pooler_port} strain outages
      ;;
    sqlite) KOINE_DATA=$work/shared strain outages ;;
    full-disk)
      # In a mount namespace of its own, so that the small disks are seen by nobody else and end with it.
      namespace=(--mount)
      [ "$(id -u)" = 0 ] || namespace+=(--map-root-user)
      export -f strain
      unshare "${namespace[@]}" bash -c 'strain full_disk "$0"' "$work"
      ;;
    full-postgresql)
      # PostgreSQL refuses to run as the root that a user's own namespace would make of them.
      [ "$(id -u)" = 0 ] || { echo "Skipped: only root can mount a disk for PostgreSQL." && continue; }
      chmod o+x "$work" && mkdir "$work/disk"
      export -f $(compgen -A function)
      unshare --mount bash -euc 'fill_postgres "$0"' "$work/disk"
      ;;
    limits) KOINE_DATA=$work/limits strain limits ;;
    *) echo "There is no step '$step'. The top of this script lists them." >&2 && exit 2 ;;
  esac
  stop_databases
done
