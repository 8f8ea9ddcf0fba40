"""`vcgen bound` beside Gappa, in q(32,32), on the FPCore kernels that use only + - * / over a box."""

from __future__ import annotations

import json
import re
import statistics
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from measuring import run, table, typical

Tree = str | list["Tree"]
STEP = 2.0**-32
PIECES = 64
"""About how many boxes the subdivision hints make."""
GAPPA_SECONDS = 20
NUMBER = re.compile(r"-?[\d.]+(e[-+]?\d+)?")


class Unsupported(Exception):
    """The kernel is not arithmetic over a box."""


@dataclass(frozen=True)
class Kernel:
    name: str
    box: list[tuple[str, str]]
    rounded: str
    exact: str

    def script(self, with_hints: bool) -> str:
        inputs = [f"x{at}" for at in range(len(self.box))]
        ranges = " /\\ ".join(f"{name} in [{low}, {high}]" for name, (low, high) in zip(inputs, self.box))
        parts = max(2, round(PIECES ** (1 / len(inputs))))
        lines = ["@rnd = fixed<-32,ne>;", *(f"{name} = rnd({name}_);" for name in inputs)]
        lines += [f"y = {self.rounded};", f"Y = {self.exact};", f"{{ {ranges} -> |y - Y| in ? }}"]
        hints = ", ".join(f"{name} in {parts}" for name in inputs)
        return "\n".join([*lines, f"$ {hints};" if with_hints else ""]) + "\n"


def parse(text: str) -> list[Tree]:
    stack: list[list[Tree]] = [[]]
    for token in re.findall(r'"(?:\\.|[^"\\])*"|;.*|[()\[\]]|[^\s()\[\];]+', text):
        if token in "([":
            stack.append([])
        elif token in ")]":
            inner = stack.pop()
            stack[-1].append(inner)
        elif token[0] != ";":
            stack[-1].append(token)
    return stack[0]


def translate(tree: Tree, names: dict[str, tuple[str, str]]) -> tuple[str, str]:
    """The rounded and the exact form. A constant is rounded once; what needs no rounding is given none."""
    match tree:
        case str(name) if name in names:
            return names[name]
        case str(number) if NUMBER.fullmatch(number):
            is_on_grid = (Fraction(number) / Fraction(STEP)).denominator == 1
            return f"({number})" if is_on_grid else f"rnd({number})", f"({number})"
        case ["let" | "let*" as kind, list(bindings), body]:
            inner = dict(names)
            for binding in bindings:
                inner[str(binding[0])] = translate(binding[1], inner if kind == "let*" else names)
            return translate(body, inner)
        case ["-", operand]:
            rounded, exact = translate(operand, names)
            return f"(-{rounded})", f"(-{exact})"
        case ["+" | "-" | "*" | "/" as sign, left, right]:
            (a, exact_a), (b, exact_b) = translate(left, names), translate(right, names)
            return f"{'rnd' if sign in '*/' else ''}({a} {sign} {b})", f"({exact_a} {sign} {exact_b})"
    raise Unsupported


def read_kernel(form: Tree) -> Kernel:
    properties = dict(zip(map(str, form[2:-1:2]), form[3:-1:2]))
    inputs, condition, box = [str(name) for name in form[1]], properties.get(":pre", ["and"]), {}
    for clause in condition[1:] if condition[0] == "and" else [condition]:
        match clause:
            case ["<" | "<=", str(low), str(name), str(high)] if NUMBER.fullmatch(low) and NUMBER.fullmatch(high):
                box[name] = (low, high)
            case _:
                raise Unsupported
    if set(box) != set(inputs) or not inputs or ":name" not in properties:
        raise Unsupported
    rounded, exact = translate(form[-1], {name: (f"x{at}", f"x{at}") for at, name in enumerate(inputs)})
    return Kernel(str(properties[":name"]).strip('"'), [box[name] for name in inputs], rounded, exact)


def kernels(fpcore: Path) -> Iterator[Kernel]:
    for form in parse(fpcore.read_text(encoding="utf-8")):
        try:
            yield read_kernel(form)
        except Unsupported:
            continue


@dataclass(frozen=True)
class Bound:
    steps: float | None
    seconds: float
    is_out_of_time: bool = False

    def cells(self) -> list[str]:
        missing = "out of time" if self.is_out_of_time else "none"
        return [missing if self.steps is None else f"{self.steps:.4g}", f"{self.seconds:.2f}"]


def ask_gappa(kernel: Kernel, with_hints: bool, work: Path) -> Bound:
    script = work / "kernel.g"
    script.write_text(kernel.script(with_hints), encoding="utf-8")
    result = run(["timeout", str(GAPPA_SECONDS), "gappa", script], codes=(0, 1, 124))
    output = result.stdout + result.stderr
    found = re.search(r"\|y - Y\| in \[[^\]]*, (\d+)(?:b(-?\d+))?(?: \{[^}]*\})?\]", output)
    if not found and result.code != 124 and "not satisfied" not in output:
        raise RuntimeError(f"Gappa's answer on {kernel.name} cannot be read:\n{output}")
    steps = int(found[1]) * 2.0 ** int(found[2] or 0) / STEP if found else None
    return Bound(steps, result.seconds, result.code == 124)


def compare(vcgen: Path, fpcore: Path, work: Path) -> None:
    spec = work / "kernels.spec"
    spec.write_text(run([vcgen, "import", fpcore, "--as", "q(32,32)"]).stdout, encoding="utf-8")
    results: list[tuple[float, list[Bound]]] = []

    def rows() -> Iterator[list[str]]:
        for kernel in kernels(fpcore):
            result = typical([vcgen, "bound", spec, "--program", kernel.name, "--no-cache", "--output", "json"], (0, 3))
            [found] = json.loads(result.stdout)["bounds"]
            ours = Bound(float(Fraction(found["proved"])) / STEP if found["proved"] else None, result.seconds)
            bounds = [ours, ask_gappa(kernel, False, work), ask_gappa(kernel, True, work)]
            seen = float(found["worst"]) / STEP
            if any(bound.steps is not None and bound.steps < seen * (1 - 1e-9) for bound in bounds):
                raise RuntimeError(f"{kernel.name}: an error of {seen} steps was seen, above one of {bounds}")
            results.append((seen, bounds))
            ratios = [f"{ours.steps / other.steps:.3g}" if ours.steps and other.steps else "" for other in bounds[1:]]
            yield [kernel.name, f"{seen:.4g}", *(cell for bound in bounds for cell in bound.cells()), *ratios]

    tools = ["vcgen", "Gappa", "Gappa with hints"]
    header = ["kernel", "worst seen", *(cell for tool in tools for cell in (tool, "s")), "vcgen / Gappa", "/ with hints"]
    table("Error bounds, in steps of q(32,32)", header, rows())

    def summary(at: int) -> list[str]:
        ratios = [steps / seen for seen, bounds in results if (steps := bounds[at].steps) and seen]
        times = [bounds[at].seconds for _, bounds in results]
        bounded = sum(bounds[at].steps is not None for _, bounds in results)
        mean = f"{statistics.geometric_mean(ratios):.3g}" if ratios else ""
        return [tools[at], f"{bounded} of {len(results)}", mean, f"{statistics.median(times):.2f}", f"{max(times):.2f}"]

    header = ["tool", "kernels bounded", "bound / worst seen, geometric mean", "median s", "longest s"]
    table("Error bounds, in summary", header, map(summary, range(len(tools))))
