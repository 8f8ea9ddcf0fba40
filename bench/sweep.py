#!/usr/bin/env python3
"""Times `vcgen test --exhaustive` against a one-thread gcc -O2 loop over the exported code and libm's sin."""

from __future__ import annotations

import argparse
import json
import os
import tempfile
from dataclasses import dataclass
from pathlib import Path

from measuring import ROOT, Run, run, table

SINE = ROOT / "tests" / "fixtures" / "export" / "sine.spec"
ALL_INPUTS = 1 << 32

LOOP = """
#include <math.h>
#include <stdio.h>

int main(void) {
    double worst = 0;
    for (int64_t x = %(first)d; x < %(end)d; x++) {
        double error = fabs(%(function)s((int32_t)x) / 65536.0 - sin(x / 65536.0));
        if (error > worst) worst = error;
    }
    printf("%%.17g\\n", worst);
    return 0;
}
"""


@dataclass(frozen=True)
class Timing:
    name: str
    inputs: int
    cost: Run
    worst: float

    def row(self) -> list[str]:
        each = 1e9 * self.cost.cpu_seconds / self.inputs
        return [self.name, f"{self.inputs:,}", f"{self.cost.seconds:.2f}", f"{each:.1f}", f"{self.cost.megabytes:.0f}"]


def time_sweep(vcgen: Path, target: list[str], shards: int, jobs: int) -> Timing:
    flags = ["--exhaustive", "--shard", f"{shards}/{shards}", "--jobs", str(jobs), "--output", "json"]
    result = run([vcgen, "test", *target, *flags])
    report = json.loads(result.stdout)
    worst = float(report["bounds"][0]["worst"])
    return Timing(f"vcgen, {jobs} thread(s)", report["runs"], result, worst)


def time_loop(vcgen: Path, target: list[str], function: str, shards: int) -> Timing:
    code = run([vcgen, "export", *target, "--lang", "c", "--unchecked"]).stdout
    first, end = ALL_INPUTS * (shards - 1) // shards - ALL_INPUTS // 2, ALL_INPUTS // 2
    name = f"{function}_" if f" {function}_(" in code else function
    with tempfile.TemporaryDirectory() as folder:
        source, binary = Path(folder, "loop.c"), Path(folder, "loop")
        source.write_text(code + LOOP % {"first": first, "end": end, "function": name}, encoding="utf-8")
        run(["gcc", "-O2", source, "-o", binary, "-lm"])
        result = run([binary])
    return Timing("gcc -O2, 1 thread", end - first, result, float(result.stdout))


def measure(vcgen: Path, spec: Path = SINE, program: str = "sine", shards: int = 16) -> None:
    """Times the last of `shards` equal parts of the inputs. The program must be a sine on all of Q16.16."""
    target = [str(spec), "--program", program]
    timings = [time_loop(vcgen, target, program, shards)]
    timings += [time_sweep(vcgen, target, shards, jobs) for jobs in sorted({1, len(os.sched_getaffinity(0))})]
    for timing in timings:
        if timing.inputs != timings[0].inputs or abs(timing.worst - timings[0].worst) > 1e-13:
            raise RuntimeError(f"the runs disagree:\n{timings[0]}\n{timing}")
    header = ["tool", "inputs", "s", "ns of CPU an input", "MB"]
    table("Exhaustive sweep of a Q16.16 sine", header, map(Timing.row, timings))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vcgen", type=Path, default=ROOT / "target" / "release" / "vcgen")
    parser.add_argument("--spec", type=Path, default=SINE)
    parser.add_argument("--program", default="sine")
    parser.add_argument("--shards", type=int, default=16, help="time one part in this many; 1 is all 2^32 inputs")
    arguments = parser.parse_args()
    if not arguments.vcgen.is_file():
        parser.error(f"{arguments.vcgen} does not exist: run `cargo build --release`")
    measure(arguments.vcgen, arguments.spec, arguments.program, arguments.shards)


if __name__ == "__main__":
    main()
