#!/usr/bin/env bash
# How long a change made on one `koine serve` takes to show on another, both on one private PostgreSQL.
set -euo pipefail
cd "$(dirname "$0")/../.."
source scripts/postgres.sh

tool=${KOINE_DLL:-src/Koine.Cli/bin/Release/net10.0/Koine.Cli.dll}
[ -n "${KOINE_DLL:-}" ] || dotnet build src/Koine.Cli --configuration Release --verbosity quiet
trap stop_postgres EXIT
start_postgres
KOINE_DATABASE=$KOINE_POSTGRES python3 benchmarks/nodes/measure.py "$tool" "$(postgres_bin)/psql"
