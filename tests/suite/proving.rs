//! Small specs, stand-in solvers and readers of reports, for the tests of the commands that prove.

use crate::common::{Folder, Outcome};
use serde_json::Value;
use std::os::unix::fs::PermissionsExt;

pub const PROVED: &str = "format Q = q(8, 8);
program square(x: Q) returns (y: Q)
  requires -2 <= x <= 2
  ensures abs(y - x * x) <= Q.step / 2
{
  y := x * x;
}
";

/// Overflows at line 4.
pub const REFUTED: &str = "format Q = q(8, 8);
program double(x: Q) returns (y: Q)
{
  y := x + x;
}
";

/// Right, but the invariant is too weak for the `ensures` of line 3.
pub const UNKNOWN: &str = "program count(n: int) returns (k: int)
  requires 0 <= n
  ensures k == n
{
  k := 0;
  while k < n invariant k >= 0 decreases n - k { k := k + 1; }
}
";

/// No input meets line 3.
pub const VACUOUS: &str = "format Q = q(8, 8);
program never(x: Q) returns (y: Q)
  requires 0 < x < Q.step
  ensures y == 7
{ y := x; }
";

pub const LOOP: &str = "program triangle(n: int) returns (s: int)
  requires 0 <= n <= 100
  ensures 2*s == n*(n + 1)
{
  s := 0;
  var k: int := 0;
  while k < n
    invariant 0 <= k <= n && 2*s == k*(k + 1)
    decreases n - k
  { k := k + 1; s := s + k; }
}
";

/// Writes `./solver`, a shell script.
pub fn fake_solver(folder: &Folder, body: &str) {
    // A file that this process held open for writing could be inherited by another test's child, and refuse to run.
    folder.write("solver.text", format!("#!/bin/sh\n{body}\n"));
    Outcome::of(folder.command("cp").args(["solver.text", "solver"])).exits(0);
    std::fs::set_permissions(folder.path().join("solver"), PermissionsExt::from_mode(0o755)).unwrap();
}

#[track_caller]
pub fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap_or_else(|| panic!("not an array: {value}"))
}

#[track_caller]
pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_else(|| panic!("not a string: {value}"))
}

/// Each result as `name verdict`.
pub fn verdicts(report: &Value) -> Vec<String> {
    let describe = |result: &Value| format!("{} {}", text(&result["name"]), text(&result["verdict"]));
    list(&report["results"]).iter().map(describe).collect()
}

/// Each obligation that is not proved, as `kind line verdict`.
pub fn open_obligations(report: &Value) -> Vec<String> {
    let all = list(&report["results"]).iter().flat_map(|result| list(&result["obligations"]));
    all.filter(|one| one["verdict"] != "proved")
        .map(|one| format!("{} {} {}", text(&one["kind"]), one["line"], text(&one["verdict"])))
        .collect()
}
