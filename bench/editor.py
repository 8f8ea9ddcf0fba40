#!/usr/bin/env python3
"""Times how soon `vcgen lsp` shows an error that is typed into a spec of 1,000 lines."""

import argparse
import json
import statistics
import subprocess
import time
from pathlib import Path
from typing import IO

from measuring import ROOT, table

PROGRAM = """program scale{0}(x: Q) returns (y: Q)
  requires abs(x) <= 1
  ensures abs(y - x * x / {0}) <= 2 * Q.step
{{
  var square: Q := x * x;
  y := square / {0};
}}

"""
SPEC = "format Q = q(16, 16);\n" + "".join(PROGRAM.format(number) for number in range(1, 126))
URI = "file:///long.spec"


def send(pipe: IO[bytes], method: str, params: object, **more: object) -> None:
    text = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
    pipe.write(b"Content-Length: %d\r\n\r\n%s" % (len(text), text))
    pipe.flush()


def await_error(pipe: IO[bytes], version: int) -> None:
    while True:
        length = int(pipe.readline().split()[1])
        pipe.readline()
        params = json.loads(pipe.read(length)).get("params", {})
        if params.get("version") == version and any(one["severity"] == 1 for one in params["diagnostics"]):
            return


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vcgen", type=Path, default=ROOT / "target/release/vcgen")
    command = [parser.parse_args().vcgen, "lsp", "--no-cache"]
    rows: list[list[str]] = []
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        assert server.stdin and server.stdout
        send(server.stdin, "initialize", {"capabilities": {}}, id=0)
        send(server.stdin, "initialized", {})
        for name, typed in [("syntax", "y := ;"), ("type", "y := nothing;")]:
            times = []
            for version in range(1 + 100 * len(rows), 21 + 100 * len(rows)):
                # Opening starts the proofs, so the edit comes while both cores are busy.
                send(server.stdin, "textDocument/didOpen", {"textDocument": {"uri": URI, "version": 0, "text": SPEC}})
                time.sleep(0.2)
                change = {"text": SPEC.replace("y := square / 125;", typed)}
                edit = {"textDocument": {"uri": URI, "version": version}, "contentChanges": [change]}
                start = time.perf_counter()
                send(server.stdin, "textDocument/didChange", edit)
                await_error(server.stdout, version)
                times.append(1000 * (time.perf_counter() - start))
            rows.append([name, f"{statistics.median(times):.0f}", f"{max(times):.0f}"])
    table("The editor", ["error", "median ms", "longest ms"], rows)


if __name__ == "__main__":
    main()
