#!/usr/bin/env bash
# Measures the string store: bundles beside nginx, imports beside a raw insert, and edits and queries in a large project.
# Usage: run.sh [STEP...], of: build bundles import-sqlite import-postgresql scale-sqlite scale-postgresql. By default, all in that order.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
root=$here/../..
program=$root/artifacts/benchmarks/strings/Koine.Benchmarks.Strings
source "$root/scripts/packages.sh"
source "$root/scripts/postgres.sh"
PATH=$PATH:/usr/sbin

work=$(mktemp -d)
servers=()
stop_servers() {
  [ ${#servers[@]} = 0 ] || { kill "${servers[@]}" && wait "${servers[@]}"; } || true
  servers=()
}
trap 'stop_servers; stop_postgres; rm -rf "$work"' EXIT

step_build() {
  need curl command -v curl
  need nginx-light command -v nginx
  need postgresql postgres_bin
  need wrk command -v wrk
  install_missing_packages
  dotnet publish "$here" --output "$(dirname "$program")" --verbosity quiet
}

fetch() {
  curl --silent --fail --noproxy '*' --retry 60 --retry-delay 1 --retry-connrefused --header 'Accept-Encoding: gzip' "$1"
}

# requests_per_second SECONDS URL: fails if any answer was an error.
requests_per_second() {
  wrk --threads 1 --connections 32 --duration "$1s" --header 'Accept-Encoding: gzip' "$2" |
    awk '/Non-2xx|Socket errors/ { print > "/dev/stderr"; exit 1 } /^Requests\/sec/ { printf "%d\n", $2 }'
}

median() { sort -n "$1" | awk '{ values[NR] = $1 } END { print values[int(NR / 2) + 1] }'; }

start_nginx() {
  chmod -R a+rX "$work"
  cat >"$work/nginx.conf" <<END
daemon off;
pid nginx.pid;
worker_processes auto;
events {}
http {
  access_log off;
  sendfile on;
  tcp_nopush on;
  open_file_cache max=100;
  keepalive_requests 100000000;
  $(for kind in client_body proxy fastcgi uwsgi scgi; do echo "${kind}_temp_path $kind;"; done)
  server { listen $1; root files; default_type application/json; gzip_static always; }
}
END
  nginx -p "$work" -c nginx.conf -e stderr &
  servers+=($!)
}

step_bundles() {
  local koine=127.0.0.1:$((20000 + RANDOM % 5000)) nginx=127.0.0.1:$((25000 + RANDOM % 5000)) size
  (cd "$work" && exec "$program" serve "http://$koine") &
  servers+=($!)
  mkdir "$work/files"
  for size in 200 2000; do
    fetch "http://$koine/bundles/keys-$size/de.json" >"$work/files/$size.json.gz"
  done
  start_nginx "$nginx"

  # Long enough for the JIT to finish.
  requests_per_second 6 "http://$koine/bundles/keys-200/de.json" >/dev/null
  for size in 200 2000; do
    fetch "http://$nginx/$size.json" | cmp - "$work/files/$size.json.gz"
    for _ in 1 2 3; do
      requests_per_second 2 "http://$nginx/$size.json" >>"$work/nginx-$size"
      requests_per_second 2 "http://$koine/bundles/keys-$size/de.json" >>"$work/koine-$size"
      requests_per_second 2 "http://$koine/bare/keys-$size/de.json" >>"$work/bare-$size"
    done
    awk -v keys="$size" -v bytes="$(wc -c <"$work/files/$size.json.gz")" -v nginx="$(median "$work/nginx-$size")" \
      -v koine="$(median "$work/koine-$size")" -v bare="$(median "$work/bare-$size")" 'BEGIN {
        printf "%d keys, %d bytes: nginx %d/s, Koine %d/s (%.2fx), bare Kestrel %d/s (%.2fx)\n",
          keys, bytes, nginx, koine, koine / nginx, bare, bare / nginx }'
  done
  stop_servers
}

[ $# -gt 0 ] || set -- build bundles import-sqlite import-postgresql scale-sqlite scale-postgresql
for step in "$@"; do
  echo "== $step"
  case $step in
    build | bundles) "step_$step" ;;
    import-sqlite | scale-sqlite) "$program" "${step%-*}" sqlite ;;
    import-postgresql | scale-postgresql)
      [ -n "${postgres_folder:-}" ] || start_postgres
      "$program" "${step%-*}" postgresql
      ;;
    *) echo "There is no step '$step'. The top of this script lists them." >&2 && exit 2 ;;
  esac
done
