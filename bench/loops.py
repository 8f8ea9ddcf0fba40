#!/usr/bin/env python3
"""Checks the code2inv suite (Si et al., NeurIPS 2018), given as a folder of specs 1.spec to 133.spec with no invariant."""

import argparse
import statistics
from pathlib import Path

from measuring import ROOT, run, table

FALSE = {26, 27, 31, 32, 61, 62, 72, 75, 106}
PROVED, REFUTED, UNKNOWN = 0, 1, 3


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--vcgen", type=Path, default=ROOT / "target/release/vcgen")
    arguments = parser.parse_args()
    rows = []
    for name, numbers, right in [("true", set(range(1, 134)) - FALSE, PROVED), ("false", FALSE, REFUTED)]:
        specs = [arguments.folder / f"{number}.spec" for number in sorted(numbers)]
        runs = [run([arguments.vcgen, "check", spec, "--no-cache"], codes=(right, UNKNOWN)) for spec in specs]
        seconds = [one.seconds for one in runs]
        settled = f"{sum(one.code == right for one in runs)} of {len(runs)}"
        rows.append([name, settled, f"{statistics.median(seconds):.2f}", f"{max(seconds):.2f}"])
    table("code2inv", ["programs", "settled", "median s", "longest s"], rows)


if __name__ == "__main__":
    main()
