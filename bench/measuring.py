"""Runs a command for its time and memory, and prints Markdown tables. Linux only: it reads /proc."""

from __future__ import annotations

import os
import statistics
import subprocess
import tempfile
import threading
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
Command = Sequence[str | Path]


@dataclass(frozen=True)
class Run:
    code: int
    stdout: str
    stderr: str
    seconds: float
    cpu_seconds: float
    megabytes: float
    """The peak of the largest process."""
    worker_megabytes: float
    """The peak of the largest vcgen worker, sampled; 0 if none was seen."""


def worker_peak(parent: int) -> float:
    peak = 0.0
    try:
        for children in Path(f"/proc/{parent}/task").glob("*/children"):
            for child in children.read_text().split():
                if b"\0worker\0" in Path(f"/proc/{child}/cmdline").read_bytes():
                    kilobytes = Path(f"/proc/{child}/status").read_text().partition("VmHWM:")[2].split()[:1]
                    peak = max([peak, *(int(count) / 1024 for count in kilobytes)])
    except OSError:
        pass  # The process ended between two reads.
    return peak


def run(command: Command, codes: Sequence[int] = (0,), cache: Path | None = None) -> Run:
    """Raises on an exit code that is not among `codes`, so that a failure is never timed as a result."""
    environment = os.environ | ({"VCGEN_CACHE_DIR": str(cache)} if cache else {})
    peaks, ended = [0.0], threading.Event()
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=out, stderr=err, env=environment)

        def watch() -> None:
            while not ended.wait(0.025):
                peaks.append(worker_peak(process.pid))

        threading.Thread(target=watch, daemon=True).start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        ended.set()
        process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        costs = seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, max(peaks)
        result = Run(process.returncode, out.read(), err.read(), *costs)
    if result.code not in codes:
        words = " ".join(map(str, command))
        raise RuntimeError(f"`{words}` exited with {result.code}:\n{result.stdout[-2000:]}{result.stderr[-2000:]}")
    return result


def typical(command: Command, codes: Sequence[int] = (0,), cache: Path | None = None) -> Run:
    """The median time and the largest memory of up to five runs, stopping after a second in all."""
    runs: list[Run] = []
    while len(runs) < 5 and sum(one.seconds for one in runs) < 1:
        runs.append(run(command, codes, cache))
    return replace(
        runs[0],
        seconds=statistics.median(one.seconds for one in runs),
        megabytes=max(one.megabytes for one in runs),
        worker_megabytes=max(one.worker_megabytes for one in runs),
    )


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Prints each row as soon as it is measured."""
    print(f"\n## {title}\n\n| {' | '.join(header)} |\n|---{'|--:' * (len(header) - 1)}|", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
