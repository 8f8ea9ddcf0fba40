#!/usr/bin/env bash
# Exports routines of specs/lib with their contracts, and proves the C itself. Needs vcgen on the path.
set -euo pipefail
cd "$(dirname "$0")/../specs/lib"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# docs/export.md says why these are left out.
left_out=" biquad cordic exp_ln logarithms reciprocals sin_cos sqrt_newton "
for spec in *.spec; do
    name=${spec%.spec}
    [[ $left_out != *" $name "* ]] || continue
    vcgen export "$spec" --lang c --acsl --timeout 300 >"$work/$name.c"
    echo "$name.c: $(vcgen check "$work/$name.c" --no-cache --timeout 300 | tee "$work/report" | tail -n 1)"
    grep -Eqx '[0-9]+ proved' "$work/report" || { cat "$work/report"; exit 1; }
done
