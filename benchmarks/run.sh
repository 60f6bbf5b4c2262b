#!/usr/bin/env bash
# Runs the benchmarks one after another, and keeps what each prints in artifacts/benchmarks/results.
# Usage: run.sh [NAME...], of those below. By default, all.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/packages.sh
source scripts/postgres.sh

all=(pages content editor nodes localizer strings catalogs extraction workbooks models)
names=("${@:-${all[@]}}")
for name in "${names[@]}"; do
  if [[ " ${all[*]} " != *" $name "* ]]; then
    echo "There is no benchmark '$name'. Choose among: ${all[*]}" >&2
    exit 2
  fi
done

# A function of its own, so that the server ends with it.
on_postgres() (
  need postgresql postgres_bin
  install_missing_packages
  trap stop_postgres EXIT
  start_postgres
  program "$1" ${2:+"$KOINE_POSTGRES"}
)

program() {
  dotnet run --configuration Release --project "benchmarks/$1" -- "${@:2}"
}

run() {
  case $1 in
    content) on_postgres content ;;
    editor | pages) program "$1" && on_postgres "$1" as-argument ;;
    localizer) program localizer | grep '^|' ;;
    *) "benchmarks/$1/run.sh" ;;
  esac
}

results=artifacts/benchmarks/results
mkdir -p "$results"
failed=()
for name in "${names[@]}"; do
  echo "== $name"
  started=$SECONDS
  run "$name" | tee "$results/$name.txt" || failed+=("$name")
  echo "== $name took $((SECONDS - started)) s"
done

if [ ${#failed[@]} -gt 0 ]; then
  echo "These benchmarks failed: ${failed[*]}" >&2
  exit 1
fi
