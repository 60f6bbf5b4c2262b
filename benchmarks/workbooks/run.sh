#!/usr/bin/env bash
# Times `koine workbook translate` beside loading and saving with openpyxl, whole process against whole process.
# Usage: [RUNS=3] run.sh [STEP...], of: inputs tool orders texts searched formulas. By default, all in that order.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
root=$here/../..
work=$root/artifacts/benchmarks/workbooks
source "$root/scripts/packages.sh"
mkdir -p "$work"
cd "$work"

step_inputs() {
  need time test -x /usr/bin/time
  need python3-openpyxl /usr/bin/python3 -c 'import openpyxl'
  # openpyxl saves faster with lxml, so it gets that too.
  need python3-lxml /usr/bin/python3 -c 'import lxml'
  install_missing_packages
  /usr/bin/python3 "$here/make_workbooks.py" .
}

# Publishing precompiles the tool, as packing does.
step_tool() {
  dotnet publish "$root/src/Koine.Cli" --output tool --verbosity quiet
}

# measure COMMAND...: prints the median of the seconds, and the highest peak memory in MB.
measure() {
  local runs=${RUNS:-3}
  rm -f times.txt
  for _ in $(seq "$runs"); do
    rm -f out.xlsx
    /usr/bin/time --format '%e %M' --append --output times.txt "$@"
  done
  sort -n times.txt |
    awk -v middle=$(((runs + 1) / 2)) 'NR == middle { time = $1 } $2 > peak { peak = $2 } END { print time, int(peak / 1024) }'
}

compare() {
  local theirs ours
  theirs=$(measure /usr/bin/python3 -c "import openpyxl; openpyxl.load_workbook('$1.xlsx').save('out.xlsx')")
  ours=$(measure tool/Koine.Cli workbook translate "$1.xlsx" --catalog "$1.po" -o out.xlsx --strict)
  echo "$theirs $ours" | awk '{ printf "openpyxl %6.2f s %4d MB\nkoine    %6.2f s %4d MB  %.1fx\n", $1, $2, $3, $4, $1 / $3 }'
}

[ $# -gt 0 ] || set -- inputs tool orders texts searched formulas
for step in "$@"; do
  echo "== $step"
  case $step in
    inputs | tool) "step_$step" ;;
    *) compare "$step" ;;
  esac
done
