#!/usr/bin/env bash
# Emits specs, and demands `unsat` from cvc5 and from z3 on every file.
#
# Usage: scripts/recheck.sh [SPEC or FOLDER]...      (default: specs/)
# Set VCGEN to a binary to use it in place of a fresh release build.
set -euo pipefail
# The solvers count their own work, so a busy machine gives the same answers. The clock only stops one that hangs.
export LC_ALL=C CVC5_LIMIT=${CVC5_LIMIT:-2000000} Z3_LIMIT=${Z3_LIMIT:-30000000} HANG=600
root=$(cd "$(dirname "$0")/.." && pwd)
(($#)) || set -- "$root/specs"

for solver in cvc5 z3; do
    command -v "$solver" >/dev/null || { echo "$solver is not installed" >&2; exit 2; }
done
if [[ -z ${VCGEN:-} ]]; then
    cargo build --locked --release --manifest-path "$root/Cargo.toml"
    VCGEN=${CARGO_TARGET_DIR:-$root/target}/release/vcgen
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/vcs"

failed=0
count=0
find "$@" -name '*.spec' -print0 | sort -z >"$work/specs"
while IFS= read -r -d '' spec; do
    # Specs in different folders may share a name.
    out="$work/vcs/$((++count))-$(basename "$spec" .spec)"
    if ! "$VCGEN" emit "$spec" --out "$out" --timeout 300 --output json >"$work/emitted" </dev/null; then
        echo "FAILED to emit $spec"
        failed=1
    elif ! grep -Eq '"unproved": 0,?$' "$work/emitted"; then
        echo "UNPROVED obligations in $spec"
        failed=1
    fi
done <"$work/specs"

# Prints a line for each solver: milliseconds, verdict, solver, file, and what it said.
ask() {
    local solver limit start said status verdict
    for solver in cvc5 z3; do
        start=${EPOCHREALTIME/./} status=0 verdict=FAILED
        [[ $solver == z3 ]] && limit=rlimit=$Z3_LIMIT || limit=--rlimit=$CVC5_LIMIT
        said=$(timeout --kill-after=1 "$HANG" "$solver" "$limit" "$1" 2>&1) || status=$?
        [[ $status == 0 && $said == unsat ]] && verdict=unsat
        [[ $status == 124 ]] && said="no answer in $HANG s"
        said=${said//$'\n'/ }
        printf '%d\t%s\t%s\t%s\t%s\n' $(((${EPOCHREALTIME/./} - start) / 1000)) "$verdict" "$solver" "$1" "${said:0:200}"
    done
}
export -f ask

cd "$work/vcs"
files=$(find . -name '*.smt2' | wc -l)
((files)) || { echo "no files were emitted, so nothing was checked"; exit 1; }
find . -name '*.smt2' -print0 | sort -z | xargs -0 -n 32 -P 2 bash -c 'for file; do ask "$file"; done' ask >../answers

echo "slowest:"
sort -rn ../answers | awk -F'\t' 'NR <= 8 { printf "  %5d ms  %-4s  %s\n", $1, $3, $4 }'
awk -F'\t' '$2 != "unsat" { printf "FAILED  %-4s  %s: %s\n", $3, $4, $5 }' ../answers
confirmed=$(awk -F'\t' '$2 == "unsat" { n++ } END { print n + 0 }' ../answers)
echo "$confirmed of $((2 * files)) answers are unsat, on $files files from $count spec(s)"
((confirmed == 2 * files && !failed))
