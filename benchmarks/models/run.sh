#!/usr/bin/env bash
# Times translated models against plain EF Core on SQLite and a private PostgreSQL, and beside two Django packages.
# With --quick, the tables are small and each scenario is timed once: that shows that the benchmark works, not how fast Koine is.
set -euo pipefail
case "$*" in
  '') rows=100000 fewer_rows=10000 language_counts='2 20 50' ;;
  --quick) rows=2000 fewer_rows=2000 language_counts=2 ;;
  *) echo "Usage: $0 [--quick]" >&2 && exit 2 ;;
esac

here=$(cd "$(dirname "$0")" && pwd)
source "$here/../../scripts/packages.sh"
source "$here/../../scripts/postgres.sh"

# Importing a Django application fails outside a Django project.
has_python_module() {
  /usr/bin/python3 -c "import importlib.util, sys; sys.exit(importlib.util.find_spec('$1') is None)"
}

need postgresql postgres_bin
need python3-django-modeltranslation has_python_module modeltranslation
need python3-django-parler has_python_module parler
install_missing_packages

work=$(mktemp -d)
trap 'stop_postgres; rm -rf "$work"' EXIT
start_postgres -c fsync=off
dotnet build "$here" --configuration Release --output "$work/bin" --verbosity quiet

for database in sqlite postgresql; do
  "$work/bin/ModelBenchmarks" "$@" $database $rows 20 "$work"
  for languages in $language_counts; do
    "$work/bin/ModelBenchmarks" "$@" $database $fewer_rows $languages "$work" '1,000 rows' 'saving 1,000 edits'
  done
done

echo
/usr/bin/python3 "$here/django_models.py" $rows 20
