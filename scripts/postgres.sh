# shellcheck shell=bash
# Sourced by test.sh and the benchmarks: a private PostgreSQL on loopback that lives as long as the calling script.

postgres_bin() {
  local folder
  for folder in $(printf '%s\n' /usr/lib/postgresql/*/bin | sort -rV) "$(pg_config --bindir 2>/dev/null)"; do
    if [ -x "$folder/initdb" ]; then
      echo "$folder"
      return
    fi
  done
  return 1
}

# PostgreSQL refuses to run as root.
as_postgres() {
  if [ "$(id -u)" = 0 ]; then
    (cd / && runuser -u postgres -- "$@")
  else
    "$@"
  fi
}

# Exports KOINE_POSTGRES, a connection string. The arguments are extra server options.
start_postgres() {
  local bin password port
  bin=$(postgres_bin)
  postgres_folder=$(mktemp -d)
  password=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')
  echo "$password" >"$postgres_folder/password"
  [ "$(id -u)" != 0 ] || chown -R postgres "$postgres_folder"
  as_postgres "$bin/initdb" --pgdata "$postgres_folder/data" --username koine --pwfile "$postgres_folder/password" \
    --auth scram-sha-256 --encoding UTF8 --locale C --no-sync >/dev/null

  # Below the range that the kernel hands to clients; a port that is taken fails at once and the next is tried.
  for _ in 1 2 3 4 5; do
    port=$((20000 + RANDOM % 10000))
    if as_postgres "$bin/pg_ctl" start --wait --silent --pgdata "$postgres_folder/data" --log "$postgres_folder/log" \
      -o "-h 127.0.0.1 -p $port -k $postgres_folder -c max_connections=300 $*"; then
      export KOINE_POSTGRES="Host=127.0.0.1;Port=$port;Username=koine;Password=$password;Database=postgres"
      return
    fi
  done
  cat "$postgres_folder/log" >&2
  return 1
}

stop_postgres() {
  [ -n "${postgres_folder:-}" ] || return 0
  as_postgres "$(postgres_bin)/pg_ctl" stop --silent --mode immediate --pgdata "$postgres_folder/data" 2>/dev/null || true
  rm -rf "$postgres_folder"
}
