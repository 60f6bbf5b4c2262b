#!/usr/bin/env bash
# Strains the readers of files. docs/strain-files.md has the results.
#   files.sh limits               exceeds each stated limit, under a cap on memory and time
#   files.sh parsers [TARGET...]  fuzzes each parser for FUZZ_SECONDS (default 100); FUZZ_FOLDER keeps the inputs between runs
# Without arguments it does both. The exit status is 1 if anything fails.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
status=0

build() { dotnet build "$1" --configuration Release --verbosity quiet --nologo -p:RunAnalyzers=false >&2; }

limits() {
    build src/Koine.Cli
    python3 benchmarks/strain/file_limits.py "$PWD/src/Koine.Cli/bin/Release/net10.0/Koine.Cli" "$work" || status=1
}

parsers() {
    local seconds=${FUZZ_SECONDS:-100} folder=${FUZZ_FOLDER:-artifacts/fuzzing}
    local built=benchmarks/strain/parsers/bin/Release/net10.0
    build benchmarks/strain/parsers
    cp -r "$built" "$work/instrumented"
    "$built/ParserFuzzing" instrument "$work/instrumented"

    echo '| Target | CPU seconds | Executions | Branches | Failures |'
    echo '| --- | --- | --- | --- | --- |'
    for target in ${*:-$("$built/ParserFuzzing" list)}; do
        TMPDIR=$work DOTNET_PROCESSOR_COUNT=1 DOTNET_GCHeapHardLimit=0x40000000 timeout $((seconds + 300)) \
            nice -n 19 "$work/instrumented/ParserFuzzing" run "$target" "$seconds" "$folder" || status=1
    done
}

case ${1:-all} in
    all) limits; parsers ;;
    limits) limits ;;
    parsers) shift; parsers "$@" ;;
    *) echo "Usage: $0 [limits | parsers [TARGET...]]" >&2; exit 2 ;;
esac
exit $status
