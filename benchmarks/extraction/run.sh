#!/usr/bin/env bash
# Times the packed and installed koine tool beside other extractors and checkers, whole process against whole process.
# Usage: run.sh [STEP...], of: inputs tool angular react django check scale. By default, all in that order.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
root=$here/../..
work=$root/artifacts/benchmarks/extraction
source "$root/scripts/packages.sh"
mkdir -p "$work"
cd "$work"
koine=$work/tool/koine
node=$work/node_modules/node-linux-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')/bin/node

step_inputs() {
  need gettext command -v xgettext
  need hyperfine command -v hyperfine
  need time test -x /usr/bin/time
  need npm command -v npm
  need python3 command -v python3
  install_missing_packages

  # i18next-cli needs a newer Node.js than Debian has, so all the peers run on one from npm.
  echo '{ "private": true }' >package.json
  npm install --ignore-scripts --no-audit --no-fund --loglevel error \
    angular-gettext-tools@2.5.3 angular-translate-quality@1.3.0 i18next-cli@1.74.2 "$(basename "${node%/bin/node}")@22"
  cp "$here"/peers/* .

  rm -rf django python3-django_*.deb small single tenfold
  apt-get download -qq python3-django
  dpkg --extract python3-django_*.deb django
  python3 "$here/make_projects.py" small 100
  python3 "$here/make_projects.py" single 2000
  python3 "$here/make_projects.py" tenfold 20000
}

step_tool() {
  rm -rf packages tool nuget-cache
  dotnet pack "$root/src/Koine.Cli" --output packages --verbosity quiet
  NUGET_PACKAGES=$work/nuget-cache dotnet tool install Koine.Cli --tool-path tool --source packages
}

# compare RUNS COMMAND...: prints medians. The folder "out" is emptied before each run, so that every run writes everything.
compare() {
  local runs=$1
  shift
  hyperfine --shell none --warmup 1 --runs "$runs" --prepare "sh -c 'rm -rf out; mkdir out'" \
    --style none --export-csv times.csv "$@" 2>/dev/null
  awk -F, 'NR == 2 { first = $4 }
    NR > 1 { printf "%8.0f ms  %6.2fx  %6.0f ms CPU  %s\n", $4 * 1000, $4 / first, ($5 + $6) * 1000, $1 }' times.csv |
    sed "s|$work/||g"
}

# same_keys THEIRS OURS FILE FILE: runs both once more, and fails unless their outputs hold the same messages.
same_keys() {
  $1 >/dev/null 2>&1
  $2 2>/dev/null
  python3 "$here/compare_keys.py" "$3" "$4"
}

step_angular() {
  local theirs="$node angular-gettext.cjs single/angular out/theirs.pot"
  local ours="$koine extract -q single/angular -o out/ours.pot"
  compare 3 "$theirs" "$ours"
  same_keys "$theirs" "$ours" out/theirs.pot out/ours.pot
}

step_react() {
  local theirs="$node node_modules/.bin/i18next-cli extract"
  local ours="$koine extract -q single/react -o out/ours/{namespace}.json"
  compare 3 "$theirs" "$ours"
  same_keys "$theirs" "$ours" out/theirs/en/app.json out/ours/app.json
}

# The keywords are those that Django's makemessages gives xgettext. Both read the same files: all of Django's Python.
step_django() {
  local source=django/usr/lib/python3/dist-packages/django
  find $source -name '*.py' | LC_ALL=C sort >django-files.txt
  local theirs="xgettext -L Python --from-code=UTF-8 -cTranslators -f django-files.txt -o out/theirs.pot"
  theirs+=" -kgettext_noop -kgettext_lazy -kngettext_lazy:1,2 -kpgettext:1c,2 -knpgettext:1c,2,3"
  theirs+=" -kpgettext_lazy:1c,2 -knpgettext_lazy:1c,2,3"
  local ours="$koine extract -q $source --exclude *.html --exclude *.js --exclude *.txt -o out/ours.pot"
  compare 15 -n xgettext "$theirs" -n "koine extract" "$ours"
  set -f
  same_keys "$theirs" "$ours" out/theirs.pot out/ours.pot
  set +f
}

# Both must pass the project, since angular-translate-quality skips its later checks once one fails.
step_check() {
  for size in small single; do
    compare 5 "$node angular-translate-quality.cjs $size/translate" \
      "$koine check -q $size/translate/i18n --code $size/translate/views --config $size/translate/koine.json"
  done
}

step_scale() {
  local commands=(
    "extract -q SIZE/angular -o out/a.pot"
    "extract -q SIZE/react -o out/{namespace}.json"
    "check -q SIZE/translate/i18n --code SIZE/translate/views --config SIZE/translate/koine.json"
  )
  for command in "${commands[@]}"; do
    for size in single tenfold; do
      rm -rf out
      # shellcheck disable=SC2086
      /usr/bin/time --format "%e s  %M KB  ${command//SIZE/$size}" "$koine" ${command//SIZE/$size}
    done
  done
}

[ $# -gt 0 ] || set -- inputs tool angular react django check scale
for step in "$@"; do
  echo "== $step"
  "step_$step"
done
