#!/usr/bin/env bash
# Proves the packages as a user gets them. It clones the last commit by its git URL, and runs the commands of the README's sections
# "Install" and "A first application" as they are written, with a home folder of its own for NuGet and for tools.
# With --quick, the tool is not precompiled, which saves most of the time.
set -euo pipefail
case "$*" in
  '') ;;
  --quick) export PublishReadyToRun=false ;;
  *) echo "Usage: $0 [--quick]" >&2 && exit 2 ;;
esac

root=$(cd "$(dirname "$0")/.." && pwd)
source "$root/scripts/packages.sh"
need curl command -v curl
need git command -v git
need unzip command -v unzip
install_missing_packages

work=$(mktemp -d)
servers=()
finish() {
  for server in "${servers[@]}"; do
    kill -- "-$server" 2>/dev/null || true
  done
  rm -rf "$work"
}
trap finish EXIT

fail() {
  echo "The packages fail their check: $1" >&2
  exit 1
}

# expect WHAT TEXT ACTUAL: fails unless ACTUAL contains TEXT.
expect() {
  [[ $3 == *"$2"* ]] || fail "$1 should contain '$2', but is: ${3:0:2000}"
}

# readme_block SECTION LANGUAGE: prints the section's first code block in that language.
readme_block() {
  awk -v section="## $1" -v fence="\`\`\`$2" '
    /^## / { is_inside = ($0 == section) }
    is_printing && /^```/ { exit }
    is_printing { print }
    is_inside && $0 == fence { is_printing = 1 }' "$work/koine/README.md" | grep '' || fail "the README has no $2 block under '$1'."
}

# start NAME COMMAND...: runs a server on a free loopback port, and sets url.
start() {
  local log=$work/$1.log
  shift
  set -m
  "$@" --urls http://127.0.0.1:0 >"$log" 2>&1 </dev/null &
  servers+=("$!")
  set +m
  for _ in $(seq 1200); do
    url=$(grep -oE 'http://127\.0\.0\.1:[1-9][0-9]*' "$log" | head -n 1) && return
    kill -0 "$!" 2>/dev/null || break
    sleep 0.25
  done
  fail "'$*' did not start. It printed: $(cat "$log")"
}

get() {
  curl --silent --show-error --fail-with-body --noproxy '*' --cookie "$work/cookies" --cookie-jar "$work/cookies" "$@"
}

# check_editor [CURL OPTION...]: the editor's first screen is served, and so is each script, style and image that it names.
check_editor() {
  local page assets
  page=$(get "$@" "$url/koine/")
  expect "the editor" "Overview" "$page"
  assets=$(grep -oE '/koine/assets/[^"]+' <<<"$page" | sort -u)
  expect "the editor's assets" "editor.js" "$assets"
  for asset in $assets; do
    [ -n "$(get "$url$asset")" ] || fail "$asset is empty."
  done
}

# What is in the user's NuGet cache need not be downloaded again, but Koine's own packages must come from the feed.
isolate() {
  local cache=${NUGET_PACKAGES:-$HOME/.nuget/packages}
  mkdir -p "$work/home/.nuget/NuGet" "$work/cached" "$cache"
  find "$cache" -mindepth 1 -maxdepth 1 ! -name koine ! -name 'koine.*' -exec ln -s -t "$work/cached" {} +
  [ ! -f "$HOME/.nuget/NuGet/NuGet.Config" ] || cp "$HOME/.nuget/NuGet/NuGet.Config" "$work/home/.nuget/NuGet/"
  export DOTNET_CLI_HOME=$work/home NUGET_PACKAGES=$work/home/.nuget/packages NUGET_FALLBACK_PACKAGES=$work/cached
  export LOCALAPPDATA=$work/home PATH=$work/home/.dotnet/tools:$PATH
  export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_GENERATE_ASPNET_CERTIFICATE=false
}

check_contents() {
  local version name files
  version=$(sed -n 's|.*<Version>\(.*\)</Version>.*|\1|p' Directory.Build.props)
  for project in src/*/*.csproj; do
    grep -q '<IsPackable>false' "$project" && continue
    name=$(basename "$project" .csproj)
    files=$(unzip -Z1 "artifacts/packages/$name.$version.nupkg")
    expect "$name" README.md "$files"
    expect "$name" LICENSE.txt "$files"
    if [ "$name" = Koine.Cli ]; then
      # That package only points to the one for the platform.
      name=Koine.Cli.any
      files=$(unzip -Z1 "artifacts/packages/$name.$version.nupkg")
      for notice in THIRD-PARTY-NOTICES.txt notices/CLDR/LICENSE notices/OpenTelemetry/THIRD-PARTY-NOTICES.TXT; do
        expect "$name" "$notice" "$files"
      done
      expect "the symbols of $name" Koine.Cli.pdb "$(unzip -Z1 "artifacts/packages/$name.$version.snupkg")"
    else
      expect "$name" "lib/net10.0/$name.xml" "$files"
      expect "the symbols of $name" "lib/net10.0/$name.pdb" "$(unzip -Z1 "artifacts/packages/$name.$version.snupkg")"
    fi
  done
  expect "Koine.Admin's dependencies" "version=\"[$version]\"" "$(unzip -p "artifacts/packages/Koine.Admin.$version.nupkg" '*.nuspec')"
}

check_tool() {
  mkdir "$work/team" && cd "$work/team"
  local header='msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n'
  printf '%b' "$header"'msgid "Chair"\nmsgstr ""\n\nmsgid "Table"\nmsgstr ""\n' >messages.pot
  printf '%b' "$header"'msgid "Chair"\nmsgstr "Stuhl"\n' >de.po
  koine merge de.po --template messages.pot
  expect de.po $'msgid "Chair"\nmsgstr "Stuhl"\n\nmsgid "Table"\nmsgstr ""' "$(cat de.po)"

  start server koine serve
  check_editor --header "Authorization: Bearer $(koine token create --role admin)"
}

check_application() {
  cd "$work"
  eval "$(readme_block "A first application" sh)"
  readme_block "A first application" csharp >Program.cs

  # Many applications have this call, and its source generator needs a setting that the packages must bring along.
  echo 'static class Api { public static void Describe(IServiceCollection services) => services.AddOpenApi(); }' >Api.cs
  start application dotnet run
  expect "the English page" "Welcome: Chair" "$(get "$url/")"
  expect "the German page" "Welcome: Stuhl" "$(get "$url/?lang=de")"
  check_editor

  # What the editor's grid sends when a translator saves a cell.
  local grid unit version token
  grid=$(get "$url/koine/texts?source=shop&target=de")
  unit=$(grep -oP -m 1 'data-unit="\K[^"]+' <<<"$grid")
  version=$(grep -oP 'data-version="\K[^"]*' <<<"$grid" | tail -n 1)
  token=$(get "$url/koine/session" | grep -oP '"value":"\K[^"]+')
  get --output /dev/null "$url/koine/texts/save?source=shop" --header "RequestVerificationToken: $token" \
    --json "{\"unit\": \"$unit\", \"language\": \"de\", \"version\": \"$version\", \"forms\": {\"text\": \"Willkommen\"}}"
  for _ in $(seq 40); do
    [ "$(get "$url/?lang=de")" != "Willkommen: Stuhl" ] || return 0
    sleep 0.25
  done
  fail "the string that was translated in the editor does not show."
}

git clone --quiet "file://$root" "$work/koine"
isolate
cd "$work/koine"

# The analyzers change nothing in a package, and every ordinary build runs them.
RunAnalyzers=false eval "$(readme_block Install sh)"
check_contents
check_tool
check_application
echo "The packages install and work."
