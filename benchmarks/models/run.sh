#!/usr/bin/env bash
# Times translated models against plain EF Core on SQLite and a private PostgreSQL, and beside two Django packages.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
source "$here/../../scripts/packages.sh"
source "$here/../../scripts/postgres.sh"

need postgresql postgres_bin
need python3-django-modeltranslation /usr/bin/python3 -c 'import modeltranslation'
need python3-django-parler /usr/bin/python3 -c 'import parler'
install_missing_packages

work=$(mktemp -d)
trap 'stop_postgres; rm -rf "$work"' EXIT
start_postgres -c fsync=off
dotnet build "$here" --configuration Release --output "$work/bin" --verbosity quiet

for database in sqlite postgresql; do
  "$work/bin/ModelBenchmarks" $database 100000 20 "$work"
  for languages in 2 20 50; do
    "$work/bin/ModelBenchmarks" $database 10000 $languages "$work" '1,000 rows' 'saving 1,000 edits'
  done
done

echo
/usr/bin/python3 "$here/django_models.py" 100000 20
