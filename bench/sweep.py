#!/usr/bin/env python3
"""Times `vcgen test --exhaustive` against a one-thread gcc -O2 loop over the exported code and libm's sin."""

from __future__ import annotations

import argparse
import json
import os
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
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
    seconds: float
    cpu_seconds: float
    peak_megabytes: float
    worst: float

    def __str__(self) -> str:
        each = 1e9 * self.cpu_seconds / self.inputs
        return (
            f"{self.name:<24}{self.seconds:8.2f} s{each:8.2f} ns of CPU an input"
            f"{self.peak_megabytes:7.0f} MB   worst {self.worst:.9g}"
        )


def timed(command: list[str]) -> tuple[str, float, float, float]:
    """The output, the seconds by the clock and of CPU, and the peak megabytes."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout is not None
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        raise subprocess.CalledProcessError(process.returncode, command, output)
    return output, time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def time_sweep(vcgen: Path, target: list[str], shards: int, jobs: int) -> Timing:
    flags = ["--exhaustive", "--shard", f"{shards}/{shards}", "--jobs", str(jobs), "--output", "json"]
    output, *costs = timed([str(vcgen), "test", *target, *flags])
    report = json.loads(output)
    seconds, cpu_seconds, megabytes = costs
    worst = float(report["bounds"][0]["worst"])
    return Timing(f"vcgen, {jobs} thread(s)", report["runs"], seconds, cpu_seconds, megabytes, worst)


def time_loop(vcgen: Path, target: list[str], function: str, shards: int) -> Timing:
    export = [str(vcgen), "export", *target, "--lang", "c", "--unchecked"]
    code = subprocess.run(export, check=True, capture_output=True, text=True).stdout
    first, end = ALL_INPUTS * (shards - 1) // shards - ALL_INPUTS // 2, ALL_INPUTS // 2
    name = f"{function}_" if f" {function}_(" in code else function
    with tempfile.TemporaryDirectory() as folder:
        source, binary = Path(folder, "loop.c"), Path(folder, "loop")
        source.write_text(code + LOOP % {"first": first, "end": end, "function": name}, encoding="utf-8")
        subprocess.run(["gcc", "-O2", str(source), "-o", str(binary), "-lm"], check=True)
        output, seconds, cpu_seconds, megabytes = timed([str(binary)])
    return Timing("gcc -O2, 1 thread", end - first, seconds, cpu_seconds, megabytes, float(output))


def measure(vcgen: Path, spec: Path = SINE, program: str = "sine", shards: int = 16) -> list[Timing]:
    """Times the last of `shards` equal parts of the inputs. The program must be a sine on all of Q16.16."""
    target = [str(spec), "--program", program]
    timings = [time_loop(vcgen, target, program, shards)]
    timings += [time_sweep(vcgen, target, shards, jobs) for jobs in sorted({1, len(os.sched_getaffinity(0))})]
    for timing in timings:
        if timing.inputs != timings[0].inputs or abs(timing.worst - timings[0].worst) > 1e-13:
            raise RuntimeError(f"the runs disagree:\n{timings[0]}\n{timing}")
    return timings


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vcgen", type=Path, default=ROOT / "target" / "release" / "vcgen")
    parser.add_argument("--spec", type=Path, default=SINE)
    parser.add_argument("--program", default="sine")
    parser.add_argument("--shards", type=int, default=16, help="time one part in this many; 1 is all 2^32 inputs")
    arguments = parser.parse_args()
    if not arguments.vcgen.is_file():
        parser.error(f"{arguments.vcgen} does not exist: run `cargo build --release`")
    timings = measure(arguments.vcgen, arguments.spec, arguments.program, arguments.shards)
    print(f"{timings[0].inputs:,} inputs", *timings, sep="\n")


if __name__ == "__main__":
    main()
