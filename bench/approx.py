#!/usr/bin/env python3
"""Makes q(2,30) routines within 8 steps, and compiles each for a Cortex-M4. It needs gcc-arm-none-eabi."""

import argparse
import re
import tempfile
from pathlib import Path

from measuring import ROOT, run, table

# With the least degree that Sollya's `guessdegree` gives for 2^-28.
FUNCTIONS = [
    ("sin(x)", "0 <= x <= pi/2", 8),
    ("exp2(x)", "0 <= x < 1", 6),
    ("log2(x)", "1 <= x < 2", 10),
    ("atan(x)", "0 <= x <= 1", 10),
    ("1/sqrt(x)", "1/4 < x <= 1", 16),
]


def row(vcgen: Path, folder: Path, function: str, domain: str, degree: int) -> list[object]:
    goal = ["--domain", domain, "--as", "q(2,30)", "--error", "8 * step"]
    made = run([vcgen, "approx", function, *goal, "--lang", "c", "--no-cache"])
    summary = dict(re.findall(r"^(multiplications|worst error seen) +([\d.]+)", made.stderr, re.MULTILINE))
    source, binary = folder / "f.c", folder / "f.o"
    source.write_text(made.stdout)
    run(["arm-none-eabi-gcc", "-O2", "-mcpu=cortex-m4", "-mthumb", "-ffreestanding", "-c", source, "-o", binary])
    calls = run(["arm-none-eabi-nm", "--undefined-only", binary]).stdout.split()[1::2]
    figures = [summary["multiplications"], summary["worst error seen"], f"{made.seconds:.1f}", len(calls)]
    return [function, domain, degree, *figures]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vcgen", type=Path, default=ROOT / "target/release/vcgen")
    vcgen = parser.parse_args().vcgen
    header = ["function", "domain", "Sollya's degree", "multiplications", "worst seen, steps", "s", "library calls"]
    with tempfile.TemporaryDirectory() as folder:
        table("Routines", header, (row(vcgen, Path(folder), *function) for function in FUNCTIONS))


if __name__ == "__main__":
    main()
