//! What the programs of a spec share: formats, constants, functions, and recursive lemmas and programs.

use crate::generator::{Callee, Format, Generator, Ty};
use vcgen::base::numeric::Rounding;

impl Generator {
    /// The formats, and apart from them the rest.
    pub fn preamble(&mut self) -> (String, String) {
        let count = if self.chance(25) { 2 } else { 1 };
        let formats = ["A", "B"].into_iter().take(count).map(|name| self.format(name)).collect();
        let mut constants = if self.has_table { self.constants() } else { String::new() };
        if self.has_compounds {
            constants += &self.changers();
        }
        (formats, if self.has_functions { constants + &self.functions() + &self.recursions() } else { constants })
    }

    fn constants(&mut self) -> String {
        let element = self.pick(&["k / 3 - 1/2", "2^-k", "atan(2^-k)", "k * k / 8", "1 - k / 4"]);
        let elements = match self.chance(70) {
            true => format!("A({element}) for k in 0..4"),
            false => ["3", "0", "2", "1"].map(|at| format!("A({})", element.replace('k', at))).join(", "),
        };
        let gain = self.pick(&["0.6", "3/8", "1/2", "cos(1)"]);
        format!(
            "const TABLE: [A; 4] = [{elements}];\nconst GAIN: A = A({gain});\nconst SHIFTS: [int; 4] = [-1, 3, 0, -2];\n"
        )
    }

    /// Each may be slightly wrong.
    fn functions(&mut self) -> String {
        let blend = self.pick(&["(a + b) / 2", "if a < b then a else b * b", "a / (1 + b * b)", "a / b", "A(a) - b"]);
        let guard = if self.chance(15) { " requires b >= 0" } else { "" };
        let base = if self.chance(93) { "n <= 0" } else { "n == 0" };
        let back = if self.chance(90) { "n - 1" } else { "n" };
        format!(
            "function blend(a: real, b: real): real{guard} = {blend};
function tri(n: int): int decreases n = if {base} then 0 else n + tri(n - 1);
function ping(n: int): int decreases n, 1 = if n <= 0 then 1 else pong(n) - 1;
function pong(n: int): int decreases n, 0 = if n <= 0 then 0 else 2 - ping({back});
"
        )
    }

    /// A lemma and a program, each of which may be slightly wrong.
    fn recursions(&mut self) -> String {
        let from = if self.chance(85) { "0" } else { "-2" };
        let claim = if self.chance(85) { "n + 1" } else { self.pick(&["n - 1", "n + 3"]) };
        let circular = self.pick(&["use closed(n);", "use closed(n + 1);"]);
        let step = if self.chance(85) { "if n > 0 { use closed(n - 1); }" } else { circular };
        let next = if self.chance(85) { "n - 1" } else { self.pick(&["n", "n - 2"]) };
        let callee = |name: &str, results: Vec<Ty>| Callee {
            name: name.into(),
            parameters: vec![Ty::Int],
            is_lemma: results.is_empty(),
            results,
        };
        self.callees.extend([callee("double", vec![Ty::Int]), callee("closed", Vec::new())]);
        format!(
            "lemma closed(n: int)
  requires n >= {from}
  ensures 2 * tri(n) == n * ({claim})
  decreases n
{{ {step} }}
program double(n: int) returns (y: int)
  requires n >= 0
  ensures y == 2 * n
  decreases n
{{ if n == 0 {{ y := 0; }} else {{ y := double({next}); y := y + 2 * (n - ({next})); }} }}
"
        )
    }

    fn format(&mut self, name: &'static str) -> String {
        let layout = match self.rng.u8(..20) {
            0..5 => "",
            5 => self.pick(&[" = f32", " = f32", " = f64"]),
            6..10 => self.pick(&[" = i8", " = u8", " = q(5, 0)", " = uq(4, 0)", " = fixed(1, -9, 12)"]),
            10..13 => self.pick(&[
                " = fixed(0.1, -3, 3)",
                " = fixed(1/3, -5, 4)",
                " = fixed(0.2, -1.4, 6.6)",
                " = fixed(0.25, 0, 5)",
            ]),
            _ => self.pick(&[
                " = q(3, 2)",
                " = q(4, 1)",
                " = q(2, 3)",
                " = q(1, 4)",
                " = uq(3, 2)",
                " = q(4, 3)",
                " = q(6, 2)",
            ]),
        };
        let is_float = layout.ends_with("f32") || layout.ends_with("f64");
        let is_integer = ["8", ", 0)", "12)"].iter().any(|ending| layout.ends_with(ending));
        self.formats.push(Format { name, is_abstract: layout.is_empty(), is_float, is_integer });
        let mut modes = String::new();
        for (key, percent) in [("rounding", 90), ("division", 15)] {
            if !is_float && self.chance(percent) {
                modes += &format!(" {key} {}", Rounding::NAMED[self.rng.usize(..8)].0);
            }
        }
        if !is_float && self.chance(40) {
            modes += self.pick(&[" overflow saturate", " overflow wrap"]);
        }
        format!("format {name}{layout}{modes};\n")
    }
}
