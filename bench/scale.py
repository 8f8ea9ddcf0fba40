#!/usr/bin/env python3
"""Times long FIR filters and a long C file. Usage: bench/scale.py [VCGEN]"""

import sys
import tempfile
from pathlib import Path

from measuring import ROOT, run


def fir(taps: int) -> str:
    """Each product is rounded, so the bound needs all of them."""
    return f"""
format Q = q(1, 15);
format Acc = q(17, 15);
const TAPS: [Q; {taps}] = [Q(sin(k + 1) / (k + 2)) for k in 0..{taps}];

program fir(x: [Q; {taps}]) returns (y: Acc)
  ensures abs(y - (sum k in 0..{taps} :: TAPS[k] * x[k])) <= {taps} * Acc.step / 2
{{
  y := 0;
  for k in 0..{taps} {{ y := y + Acc(TAPS[k] * x[k]); }}
}}
"""


def long_c(lines: int) -> tuple[str, str]:
    """A header, and a file of as many lines of tables. Its function reads one of them."""
    text = ["#include <stdint.h>"]
    for unit in range(lines // 8):
        text += [
            f"#define LIMIT_{unit} ({unit} + 1)",
            f"typedef struct {{ int32_t gain; int16_t state[LIMIT_{unit}]; }} filter_{unit};",
            f"void start_{unit}(filter_{unit} *filter, const int16_t *taps);",
            f"static inline int32_t gain_{unit}(const filter_{unit} *filter) {{ return filter->gain >> 1; }}",
        ]
    header = "\n".join([*text, ""])
    text = ['#include "library.h"']
    for table in range(lines // 1000):
        rows = [", ".join(str((table + 8 * row + at) * 37 % 30000) for at in range(8)) + "," for row in range(498)]
        text += [f"const int16_t table_{table}[] = {{", *rows, "};"]
    return header, "\n".join([*text, "int32_t twice(uint8_t at) { return 2 * table_0[at]; }", ""])


def main() -> None:
    vcgen = Path(sys.argv[1]).resolve() if sys.argv[1:] else ROOT / "target/release/vcgen"
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        header, source = long_c(50_000)
        (folder / "library.h").write_text(header)
        inputs = [
            ("a FIR of 256 taps", "short.spec", fir(256)),
            ("a FIR of 2,560 taps", "long.spec", fir(2560)),
            ("50,000 lines of C headers and tables", "long.c", source),
        ]
        print("| input | s | MB |\n|---|--:|--:|")
        for label, file, text in inputs:
            (folder / file).write_text(text)
            result = run([vcgen, "check", folder / file, "--no-cache"])
            print(f"| {label} | {result.seconds:.2f} | {result.megabytes:.0f} |", flush=True)


if __name__ == "__main__":
    main()
