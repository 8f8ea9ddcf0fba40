//! Random declarations and statements. Claims are left open, to be settled by running the program.

use fastrand::Rng;
use vcgen::numeric::Rounding;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ty {
    Bool,
    Int,
    Real,
    Machine(usize),
    /// `D.int`.
    Whole(usize),
}

pub struct Format {
    pub name: &'static str,
    pub is_abstract: bool,
    pub is_float: bool,
    pub is_integer: bool,
}

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub ty: Ty,
    pub ghost: bool,
    pub is_writable: bool,
}

/// An expression about which something will be claimed.
pub struct Site {
    pub subject: String,
    pub is_condition: bool,
}

pub enum Line {
    Text(String),
    /// Records the subject of a site, while the claims are being settled.
    Probe(usize),
    /// Text that only the probes need.
    Scaffold(String),
    /// The keyword, and the site.
    Claim(&'static str, usize),
}

/// A program or lemma without its claims.
pub struct Draft {
    pub head: String,
    pub parameters: Vec<Variable>,
    pub requires: Vec<String>,
    pub lines: Vec<Line>,
    pub sites: Vec<Site>,
}

/// An earlier program or lemma, which later ones may call. A lemma has no result.
#[derive(Clone)]
pub struct Callee {
    pub name: String,
    pub parameters: Vec<Ty>,
    pub result: Option<Ty>,
}

pub struct Generator {
    pub rng: Rng,
    pub formats: Vec<Format>,
    pub scope: Vec<Variable>,
    pub callees: Vec<Callee>,
    /// Whether the text at hand is an annotation.
    pub is_exact: bool,
    pub has_table: bool,
    pub has_functions: bool,
    pub lines: Vec<Line>,
    pub sites: Vec<Site>,
    names: u32,
}

impl Generator {
    pub fn new(seed: u64) -> Generator {
        let (formats, scope, callees, lines, sites) = Default::default();
        let mut rng = Rng::with_seed(Rng::with_seed(seed).u64(..));
        let (has_table, has_functions) = (rng.u8(..4) == 0, rng.u8(..4) == 0);
        Generator { rng, formats, scope, callees, is_exact: false, has_table, has_functions, lines, sites, names: 0 }
    }

    pub fn chance(&mut self, percent: u8) -> bool {
        self.rng.u8(..100) < percent
    }

    pub fn fresh(&mut self, prefix: &str) -> String {
        self.names += 1;
        format!("{prefix}{}", self.names)
    }

    pub fn type_name(&self, ty: Ty) -> String {
        match ty {
            Ty::Bool => "bool".into(),
            Ty::Int => "int".into(),
            Ty::Real => "real".into(),
            Ty::Machine(format) => self.formats[format].name.into(),
            Ty::Whole(format) => format!("{}.int", self.formats[format].name),
        }
    }

    pub fn numeric_type(&mut self) -> Ty {
        let format = self.rng.usize(..self.formats.len()).min(self.rng.usize(..self.formats.len()));
        match self.rng.u8(..20) {
            0..3 => Ty::Int,
            3 => Ty::Real,
            4 | 5 if !self.formats[format].is_float => Ty::Whole(format),
            _ => Ty::Machine(format),
        }
    }

    pub fn with_counter<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> (String, T) {
        let name = self.fresh("k");
        self.scope.push(Variable { name: name.clone(), ty: Ty::Int, ghost: false, is_writable: false });
        let result = inside(self);
        self.scope.pop();
        (name, result)
    }

    pub fn exactly<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.is_exact, true);
        let result = inside(self);
        self.is_exact = outer;
        result
    }

    /// Formats, constants, functions, and a recursive lemma and program, each of which may be slightly wrong.
    pub fn preamble(&mut self) -> String {
        let mut text = String::new();
        for name in ["A", "B"].into_iter().take(if self.chance(25) { 2 } else { 1 }) {
            text += &self.format(name);
        }
        if self.has_table {
            let element = self.pick(&["k / 3 - 1/2", "2^-k", "atan(2^-k)", "k * k / 8", "1 - k / 4"]);
            text += &format!("const TABLE: [A; 4] = [A({element}) for k in 0..4];\n");
            text += &format!("const GAIN: A = A({});\n", self.pick(&["0.6", "3/8", "1/2", "cos(1)"]));
        }
        if self.has_functions {
            let blend =
                self.pick(&["(a + b) / 2", "if a < b then a else b * b", "a / (1 + b * b)", "a / b", "A(a) - b"]);
            let guard = if self.chance(15) { " requires b >= 0" } else { "" };
            text += &format!("function blend(a: real, b: real): real{guard} = {blend};\n");
            let base = if self.chance(93) { "n <= 0" } else { "n == 0" };
            text += &format!("function tri(n: int): int decreases n = if {base} then 0 else n + tri(n - 1);\n");
            let from = if self.chance(85) { "0" } else { "-2" };
            let claim = if self.chance(85) { "n + 1" } else { self.pick(&["n - 1", "n + 3"]) };
            let step = if self.chance(85) {
                "if n > 0 { use closed(n - 1); }"
            } else {
                self.pick(&["use closed(n);", "use closed(n + 1);"])
            };
            text += &format!(
                "lemma closed(n: int)\n  requires n >= {from}\n  ensures 2 * tri(n) == n * ({claim})\n  decreases n\n{{ {step} }}\n"
            );
            let next = if self.chance(85) { "n - 1" } else { self.pick(&["n", "n - 2"]) };
            text += "program double(n: int) returns (y: int)\n  requires n >= 0\n  ensures y == 2 * n\n  decreases n\n";
            text += &format!(
                "{{ if n == 0 {{ y := 0; }} else {{ y := double({next}); y := y + 2 * (n - ({next})); }} }}\n"
            );
            self.callees.push(Callee { name: "double".into(), parameters: vec![Ty::Int], result: Some(Ty::Int) });
            self.callees.push(Callee { name: "closed".into(), parameters: vec![Ty::Int], result: None });
        }
        text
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

    /// The next program or lemma, and how to call it.
    pub fn draft(&mut self, is_lemma: bool) -> (Draft, Callee) {
        let (name, mut requires, mut declared) =
            (self.fresh(if is_lemma { "lemma" } else { "program" }), Vec::new(), Vec::new());
        (self.is_exact, self.scope) = (is_lemma, Vec::new());
        for format in (0..self.formats.len()).filter(|format| self.formats[*format].is_abstract).collect::<Vec<_>>() {
            let limits = [
                "#.min <= -8 && 8 <= #.max",
                "#.min <= -4 && 4 <= #.max && #.step <= 1/2",
                "#.min <= -100 && #.max >= 100",
                "true",
            ];
            requires.push(self.pick(&limits).replace('#', self.formats[format].name));
        }
        for position in 0..self.rng.usize(1..=2) {
            let ty = if position == 0 && self.chance(85) {
                Ty::Machine(0)
            } else if self.chance(10) {
                Ty::Bool
            } else {
                self.numeric_type()
            };
            let (name, ghost) = (self.fresh("x"), position > 0 && self.chance(10));
            declared.push(format!("{}{name}: {}", if ghost { "ghost " } else { "" }, self.type_name(ty)));
            let is_small = matches!(ty, Ty::Machine(at) | Ty::Whole(at) if !self.formats[at].is_float && !self.formats[at].is_abstract);
            if ty != Ty::Bool && (!is_small || position > 0 || self.chance(50)) {
                let (low, high) = (
                    self.pick(&["-2 <=", "-1 <=", "0 <=", "0 <", "-1.3 <", "1 <="]),
                    self.pick(&["<= 2", "< 2", "<= 1.5", "<= 3", "< 4"]),
                );
                requires.push(format!("{low} {name} {high}"));
            }
            self.scope.push(Variable { name, ty, ghost, is_writable: false });
        }
        if self.chance(12) {
            requires.push(self.exactly(|this| this.condition(1)));
        }
        let (parameters, result) = (self.scope.clone(), (!is_lemma).then(|| self.numeric_type()));
        let mut head = format!("{} {name}({})", if is_lemma { "lemma" } else { "program" }, declared.join(", "));
        self.text("{");
        let mut subjects = Vec::new();
        if let Some(ty) = result {
            head += &format!(" returns (y: {})", self.type_name(ty));
            let value = self.expression(ty, 2);
            subjects.push(self.rounding_error("y", &value, ty));
            self.text(format!("y := {value};"));
            self.scope.push(Variable { name: "y".into(), ty, ghost: false, is_writable: true });
            let (visible, count) = (self.scope.len(), self.rng.usize(..4));
            (0..count).for_each(|_| self.statement(2));
            self.scope.truncate(visible);
            subjects.push("y".into());
        }
        let mut sites: Vec<usize> = Vec::new();
        for subject in subjects {
            sites.extend(self.chance(70).then(|| self.site(subject, false)));
        }
        sites.extend((sites.is_empty() || self.chance(25)).then(|| self.random_site()));
        self.lines.extend(sites.iter().map(|site| Line::Probe(*site)).chain([Line::Text("}".into())]));
        let lines = sites.iter().map(|site| Line::Claim("ensures", *site)).chain(self.lines.drain(..)).collect();
        let callee = Callee { name, parameters: parameters.iter().map(|parameter| parameter.ty).collect(), result };
        (Draft { head, parameters, requires, lines, sites: std::mem::take(&mut self.sites) }, callee)
    }
}
