"""Time and memory of a cold `vcgen check` at one size and at ten times that."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path

from measuring import Run, table, typical

PATIENCE = 20
# By exit code.
REMARKS = {0: "", 3: " (not proved)", 124: " (stopped)"}


def program(name: str, claim: str, body: str) -> str:
    head = f"format Q = q(16, 16);\nprogram {name}(x: Q) returns (y: Q)\n  requires 0 <= x <= 1\n  ensures {claim}\n"
    return f"{head}{{\n  y := 0;\n{body}}}\n"


def statements(count: int) -> list[str]:
    return [program("sum", f"y == {count} * x", "  y := y + x;\n" * count)]


def roundings(count: int) -> list[str]:
    total = " + ".join(f"x / {k + 2}" for k in range(count))
    body = "".join(f"  y := y + x / {k + 2};\n" for k in range(count))
    return [program("sum", f"abs(y - ({total})) <= {count} * Q.step / 2", body)]


def branches(count: int) -> list[str]:
    body = "".join(f"  if {count} * x > {k} {{ y := y + 1; }} else {{ y := y - x; }}\n" for k in range(count))
    return [program("steps", f"abs(y) <= {count}", body)]


def iterations(count: int) -> list[str]:
    body = f"  for k in 0..{count} {{ y := y + x * x; }}\n"
    return [program("repeat", f"abs(y - {count} * x * x) <= {count} * Q.step / 2", body)]


def files(count: int) -> list[str]:
    # Each has its own divisor, or one proof would serve for all.
    claims = [(f"abs(y - x * x / {k + 2}) <= Q.step", f"  y := x * x / {k + 2};\n") for k in range(count)]
    return [program("scaled", claim, body) for claim, body in claims]


CASES: list[tuple[str, Callable[[int], list[str]], int]] = [
    ("terms of a sum, a statement each", statements, 500),
    ("terms of a sum, each rounded differently", roundings, 20),
    ("branches in a row", branches, 30),
    ("unrolled iterations", iterations, 100),
    ("files", files, 20),
]


def measure(vcgen: Path, work: Path) -> None:
    def check(generate: Callable[[int], list[str]], count: int) -> Run:
        folder = work / f"{generate.__name__}{count}"
        folder.mkdir()
        for at, spec in enumerate(generate(count)):
            (folder / f"{at}.spec").write_text(spec, encoding="utf-8")
        return typical(["timeout", str(PATIENCE), vcgen, "check", folder, "--no-cache"], codes=list(REMARKS))

    def rows() -> Iterator[list[str]]:
        for name, generate, count in CASES:
            small, large = check(generate, count), check(generate, 10 * count)
            times = [f"{one.seconds:.2f}{REMARKS[one.code]}" for one in (small, large)]
            memory = [f"{one.megabytes:.0f}" for one in (small, large)]
            ratio = "" if small.code or large.code else f"{large.seconds / small.seconds:.1f}"
            yield [name, f"{count} and {10 * count:,}", *times, ratio, *memory]

    table("Growth", ["what grows", "sizes", "small, s", "large, s", "ratio", "small, MB", "large, MB"], rows())
