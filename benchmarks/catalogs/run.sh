#!/usr/bin/env bash
# Times the packed and installed koine tool beside GNU gettext, whole process against whole process.
# Usage: run.sh [STEP...], of: inputs tool start merge compile tree scale. By default, all in that order.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
root=$here/../..
work=$root/artifacts/benchmarks/catalogs
source "$root/scripts/packages.sh"
mkdir -p "$work"
cd "$work"
koine=tool/koine

step_inputs() {
  need gettext command -v msgfmt
  need hyperfine command -v hyperfine
  need time test -x /usr/bin/time
  need python3-polib /usr/bin/python3 -c 'import polib'
  need git test -f /usr/share/locale/de/LC_MESSAGES/git.mo
  need postgresql-15 test -f /usr/share/locale/de/LC_MESSAGES/postgres-15.mo
  install_missing_packages

  /usr/bin/python3 "$here/make_catalogs.py" large
  /usr/bin/python3 "$here/make_catalogs.py" tenfold 10

  # Two trees of 100: catalogs of an application's usual size, and the large one.
  awk -v RS= -v ORS='\n\n' 'NR <= 501' large/old.po >large/first-500.po
  for index in $(seq 100); do
    install -D -m 644 large/first-500.po "small-tree/app$index/de.po"
    install -D -m 644 large/old.po "large-tree/app$index/de.po"
  done
}

step_tool() {
  rm -rf packages tool empty nuget-cache
  dotnet pack "$root/src/Koine.Cli" --output packages --verbosity quiet
  NUGET_PACKAGES=$work/nuget-cache dotnet tool install Koine.Cli --tool-path tool --source packages

  # The empty program is built outside the repository's settings, as `dotnet new console` makes it.
  mkdir empty
  echo '<Project />' | tee empty/Directory.Build.props >empty/Directory.Packages.props
  dotnet new console --output empty --name empty >/dev/null
  echo 'return 0;' >empty/Program.cs
  dotnet publish empty --output empty/out --verbosity quiet
}

# compare RUNS OUTPUT COMMAND...: OUTPUT is removed before each run, since koine would not rewrite an equal file.
compare() {
  local runs=$1 output=$2
  shift 2
  hyperfine --shell none --warmup 1 --runs "$runs" --prepare "rm -rf $output" --style none --export-csv times.csv "$@" 2>/dev/null
  awk -F, 'NR == 2 { first = $4 } NR > 1 { printf "%8.0f ms  %6.2fx  %s\n", $4 * 1000, $4 / first, $1 }' times.csv
}

peak_memory() {
  /usr/bin/time --format %M --output memory.txt "$@"
  echo "$(($(cat memory.txt) / 1024)) MB at most: $*"
}

step_start() {
  compare 30 out empty/out/empty "$koine --version"
}

step_merge() {
  local theirs="msgmerge --quiet --previous large/old.po large/new.pot -o out.po"
  local ours="$koine merge --quiet large/old.po --template large/new.pot -o out.po"
  compare 10 out.po "$theirs" "$ours"
  for command in "$theirs" "$ours"; do
    $command
    echo "${command%% *}: $(/usr/bin/python3 "$here/score_merge.py" large/old.po out.po)"
  done
}

step_compile() {
  compare 20 out.mo "msgfmt large/old.po -o out.mo" "$koine compile --quiet large/old.po -o out.mo"
}

step_tree() {
  for tree in small-tree large-tree; do
    compare "$([ $tree = small-tree ] && echo 10 || echo 2)" out \
      "sh -c 'mkdir out; i=0; for f in $tree/*/de.po; do i=\$((i+1)); msgfmt \$f -o out/\$i.mo; done'" \
      "$koine compile --quiet $tree -o out/"
  done
}

step_scale() {
  local merge="$koine merge --quiet SIZE/old.po --template SIZE/new.pot -o out.po"
  local compile="$koine compile --quiet SIZE/old.po -o out.mo"
  for command in "$compile" "$merge"; do
    compare 3 "${command##* }" "${command//SIZE/large}" "${command//SIZE/tenfold}"
    for size in large tenfold; do
      # shellcheck disable=SC2086
      peak_memory ${command//SIZE/$size}
    done
  done
  echo "tenfold: $(/usr/bin/python3 "$here/score_merge.py" tenfold/old.po out.po)"
}

[ $# -gt 0 ] || set -- inputs tool start merge compile tree scale
for step in "$@"; do
  echo "== $step"
  "step_$step"
done
