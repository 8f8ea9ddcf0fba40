#!/usr/bin/env python3
"""Benchmarks vcgen on this machine, and prints Markdown tables. It needs Debian's z3, gappa, why3 and gcc."""

from __future__ import annotations

import argparse
import json
import re
import shutil
import signal
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import gappa
import growth
import sweep
from measuring import ROOT, Run, run, table, typical

SERIES = ["cos", "sin"]
JOBS = 2
# What Why3's own configuration passes to Z3.
WHY3_Z3_FLAGS = ["sat.random_seed=42", "model.compact=false", "nlsat.randomize=false", "smt.random_seed=42"]


@dataclass(frozen=True)
class Setup:
    vcgen: Path
    specs: Path
    fpcore: Path | None
    limit: int
    seeds: int
    work: Path


def proved(result: Run) -> str:
    all_obligations = [one for unit in json.loads(result.stdout)["results"] for one in unit["obligations"]]
    return f"{sum(one['verdict'] == 'proved' for one in all_obligations)} of {len(all_obligations)}"


def check(setup: Setup) -> None:
    def rows() -> Iterator[list[str]]:
        for at, path in enumerate([*(ROOT / "specs" / f"{name}.spec" for name in SERIES), setup.specs]):
            command: list[str | Path] = [setup.vcgen, "check", path, "--output", "json"]
            cache = setup.work / f"cache{at}"
            cold = run(command, (0, 3), cache)
            if cold.seconds < 2:
                cold = typical([*command, "--no-cache"], (0, 3))
            cached = typical(command, (0, 3), cache)
            memory = [f"{cold.megabytes:.0f}", f"{cold.worker_megabytes:.0f}"]
            yield [path.name, proved(cold), f"{cold.seconds:.2f}", f"{1000 * cached.seconds:.0f}", *memory]

    header = ["input", "obligations proved", "cold, s", "cached, ms", "largest process, MB", "largest worker, MB"]
    table("vcgen check", header, rows())


def z3_on(folder: Path, flags: list[str], limit: int) -> list[Run]:
    """Debian's z3 on each goal. The limit is on CPU time, so that load does not cost it a proof."""

    def ask(goal: Path) -> Run:
        result = run(["prlimit", f"--cpu={limit}", "z3", "-smt2", *flags, goal], (0, -signal.SIGKILL))
        if result.stdout.strip() not in ("unsat", "sat", "unknown", ""):
            raise RuntimeError(f"z3 said of {goal.name}: {result.stdout}")
        return result

    goals = sorted(folder.glob("*.smt2"))
    if not goals:
        raise RuntimeError(f"{folder} has no goals")
    with ThreadPoolExecutor(JOBS) as pool:
        return list(pool.map(ask, goals))


def rival(setup: Setup, title: str, write_goals: Callable[[str, Path], Run], flags: list[str]) -> None:
    def row(name: str) -> list[str]:
        folder, start = Path(tempfile.mkdtemp(dir=setup.work)), time.perf_counter()
        writing, answers = write_goals(name, folder), z3_on(folder, flags, setup.limit)
        unsat = sum(answer.stdout.strip() == "unsat" for answer in answers)
        cpu_seconds = sum(one.cpu_seconds for one in [writing, *answers])
        return [name, f"{unsat} of {len(answers)}", f"{time.perf_counter() - start:.1f}", f"{cpu_seconds:.1f}"]

    version = run(["z3", "--version"]).stdout.split()[2]
    title = f"{title}, Z3 {version}, {setup.limit} s of CPU a goal, {JOBS} jobs"
    table(title, ["program", "goals proved", "s", "s of CPU"], map(row, SERIES))


def why3(setup: Setup) -> None:
    command: list[str | Path] = ["why3", "-C", setup.work / "why3.conf"]
    run([*command, "config", "detect"])

    # `why3 prove` runs one goal at a time, so it only writes them.
    def write_goals(name: str, folder: Path) -> Run:
        return run([*command, "prove", "-P", "z3", "-a", "split_vc", "-o", folder, ROOT / "bench" / f"{name}.mlw"])

    rival(setup, f"Why3 {run(['why3', '--version']).stdout.split()[-1]}", write_goals, WHY3_Z3_FLAGS)


def plain(setup: Setup) -> None:
    def write_goals(name: str, folder: Path) -> Run:
        return run([setup.vcgen, "emit", ROOT / "specs" / f"{name}.spec", "--plain", "--out", folder])

    rival(setup, "`emit --plain`", write_goals, [])


def bounds(setup: Setup) -> None:
    assert setup.fpcore is not None
    gappa.compare(setup.vcgen, setup.fpcore, setup.work)


def seeds(setup: Setup) -> None:
    def row(seed: int) -> list[str]:
        flags = ["--stats", "--no-cache", "--seed", str(seed), "--output", "json"]
        result = run([setup.vcgen, "check", setup.specs, *flags], (0, 3))
        shares = re.findall(r"^resources: ([\d.]+)% for (.*)$", result.stderr, re.MULTILINE)
        share, name = max(shares, key=lambda entry: float(entry[0]))
        return [str(seed), proved(result), f"{share}%", name, f"{result.seconds:.1f}"]

    header = ["seed", "obligations proved", "largest share of a limit", "in", "s"]
    table("Resource limits under other solver seeds", header, map(row, range(setup.seeds)))


# Each section, with the programs that it needs.
SECTIONS: dict[str, tuple[Callable[[Setup], None], list[str]]] = {
    "check": (check, []),
    "plain": (plain, ["z3"]),
    "bounds": (bounds, ["gappa"]),
    "sweep": (lambda setup: sweep.measure(setup.vcgen), ["gcc"]),
    "growth": (lambda setup: growth.measure(setup.vcgen, setup.work), []),
    "seeds": (seeds, []),
    "why3": (why3, ["why3", "z3"]),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"any of {', '.join(SECTIONS)}, or all (default: all but why3)")
    parser.add_argument("--vcgen", type=Path, default=ROOT / "target" / "release" / "vcgen")
    parser.add_argument("--fpcore", type=Path, help="FPBench's rosa.fpcore, for the bounds section")
    parser.add_argument("--specs", type=Path, default=ROOT / "specs", help="the folder for check and seeds")
    parser.add_argument("--limit", type=int, default=5, help="seconds a goal for plain and why3")
    parser.add_argument("--seeds", type=int, default=10)
    arguments = parser.parse_args()
    names = arguments.sections or [name for name in SECTIONS if name != "why3"]
    names = list(SECTIONS) if names == ["all"] else list(dict.fromkeys(names))
    for name in names:
        if name not in SECTIONS:
            parser.error(f"there is no section `{name}`")
        if missing := [tool for tool in SECTIONS[name][1] if not shutil.which(tool)]:
            parser.error(f"the section `{name}` needs {' and '.join(missing)}")
    if "bounds" in names and not (arguments.fpcore and arguments.fpcore.is_file()):
        parser.error("the section `bounds` needs --fpcore with the path of rosa.fpcore")
    if names != ["why3"] and not arguments.vcgen.is_file():
        parser.error(f"{arguments.vcgen} does not exist: run `cargo build --release`")
    with tempfile.TemporaryDirectory() as work:
        vcgen = arguments.vcgen.resolve()
        setup = Setup(vcgen, arguments.specs, arguments.fpcore, arguments.limit, arguments.seeds, Path(work))
        for name in names:
            SECTIONS[name][0](setup)


if __name__ == "__main__":
    main()
