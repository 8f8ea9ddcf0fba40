//! Random expressions.

use crate::generator::{Generator, Ty};

impl Generator {
    pub fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.rng.usize(..choices.len())]
    }

    fn variable(&mut self, fits: impl Fn(Ty) -> bool) -> Option<String> {
        let readable = self.scope.iter().filter(|variable| fits(variable.ty) && (self.is_exact || !variable.ghost));
        let names: Vec<_> = readable.map(|variable| variable.name.clone()).collect();
        // Recent variables are favoured, so that statements build on one another.
        let at = (!names.is_empty()).then(|| self.rng.usize(..names.len()).max(self.rng.usize(..names.len())))?;
        Some(names[at].clone())
    }

    pub fn expression(&mut self, ty: Ty, depth: u32) -> String {
        match ty {
            Ty::Bool => self.condition(depth),
            Ty::Int => self.integer(depth),
            Ty::Real => self.real(depth),
            Ty::Machine(format) => self.machine(format, depth),
            Ty::Whole(format) => self.whole(format, depth),
        }
    }

    fn small(&mut self) -> &'static str {
        self.pick(&["1", "1", "2", "2", "3", "(-1)", "(-2)", "4", "0", "5"])
    }

    fn fraction(&mut self) -> &'static str {
        self.pick(&["0.5", "0.25", "0.3", "(1/3)", "1.5", "(-0.75)", "0.125", "(-0.5)", "0.7", "1"])
    }

    pub fn count(&mut self) -> String {
        if self.chance(75) { self.rng.u8(..4).to_string() } else { format!("({} mod 3)", self.integer(0)) }
    }

    fn machine(&mut self, format: usize, depth: u32) -> String {
        let (name, is_float, is_integer) =
            (self.formats[format].name, self.formats[format].is_float, self.formats[format].is_integer);
        if depth == 0 {
            let variable = self.variable(|ty| ty == Ty::Machine(format));
            return match self.rng.u8(..40) {
                0 if !is_float => format!("{name}.step"),
                1 => format!("{name}.{}", self.pick(&["min", "max"])),
                2..4 if format == 0 && self.has_table => format!("TABLE[{}]", self.index()),
                4..6 if format == 0 && self.has_table => "GAIN".into(),
                6..9 => format!("{name}({})", self.fraction()),
                9 => format!("{name}({})", self.pick(&["pi / 4", "sqrt(2)", "ln(2)", "-sin(1)"])),
                _ => variable.unwrap_or_else(|| format!("{name}({})", self.real(0))),
            };
        }
        let shallower = self.rng.u32(..depth);
        let (a, b) = (self.machine(format, depth - 1), self.machine(format, shallower));
        match self.rng.u8(..27) {
            0..4 => format!("({a} {} {b})", self.pick(&["+", "-"])),
            4..9 => format!("({a} * {b})"),
            9..11 => format!("({a} {} {b})", self.pick(&["/", "/", "%"])),
            11..14 => format!("({a} {} {})", self.pick(&["+", "-", "*", "/", "/", "%"]), self.small()),
            14 => format!("({} {} {a})", self.integer(0), self.pick(&["+", "-", "*", "/"])),
            15 => format!("{}({a})", self.pick(&["-", "abs"])),
            16 => format!("{}({a}, {b})", self.pick(&["min", "max"])),
            17 => format!("{}({a})", self.pick(&["floor", "ceil"])),
            18 | 19 if !is_float => format!("({a} {} {})", self.pick(&[">>", ">>", "<<"]), self.count()),
            20 => format!("(if {} then {a} else {b})", self.condition(0)),
            21 => format!("({a})^{}", self.pick(&["2", "2", "3", "0", "-1"])),
            22..25 if is_integer => {
                let right = if self.chance(50) { b } else { self.pick(&["1", "3", "7", "5", "6", "(-4)"]).into() };
                format!("({a} {} {right})", self.pick(&["&", "&", "|", "xor", "div", "mod"]))
            }
            25 if is_integer => format!("{name}({}({a}))", self.pick(&["clz", "ctz", "popcount", "~"])),
            26 => format!("sqrt({a})"),
            _ => format!("{name}({})", self.real(depth)),
        }
    }

    fn whole(&mut self, format: usize, depth: u32) -> String {
        match self.variable(|ty| ty == Ty::Whole(format)) {
            Some(name) if depth == 0 => name,
            Some(name) => format!("({name} {} {})", self.pick(&["+", "-", "*", "div", "mod", "%", "&"]), self.small()),
            None => format!("{}({})", self.pick(&["floor", "ceil"]), self.machine(format, depth.saturating_sub(1))),
        }
    }

    fn index(&mut self) -> String {
        if self.chance(70) { format!("{} mod 4", self.integer(0)) } else { self.integer(0) }
    }

    pub fn integer(&mut self, depth: u32) -> String {
        if depth == 0 {
            let variable = self.variable(|ty| ty == Ty::Int).filter(|_| self.chance(85));
            return variable.unwrap_or_else(|| self.small().into());
        }
        let (a, b) = (self.integer(depth - 1), if self.chance(50) { self.integer(0) } else { self.small().into() });
        match self.rng.u8(..16) {
            14 | 15 => self.guarded(&a, &b),
            0..5 => format!("({a} {} {b})", self.pick(&["+", "-", "*"])),
            5..8 => format!("({a} {} {b})", self.pick(&["div", "mod", "%"])),
            8 => format!("({a} {} {b})", self.pick(&["&", "|", "xor"])),
            9 => format!("({a} {} {})", self.pick(&["<<", ">>"]), self.count()),
            10 => format!(
                "{}^{}",
                self.pick(&["2", "(-1)", "3", "(-2)", "0"]),
                if self.chance(50) { a } else { self.count() }
            ),
            11 if self.has_functions => format!("{}({a})", self.pick(&["tri", "fact", "tri", "ping"])),
            _ if self.is_exact => format!("{}({})", self.pick(&["floor", "ceil"]), self.real(depth - 1)),
            _ => format!("{}({a})", self.pick(&["abs", "-"])),
        }
    }

    /// An operation that is undefined, or no integer, only where its test keeps it from being reached.
    fn guarded(&mut self, a: &str, b: &str) -> String {
        let risky = if self.has_table { format!("SHIFTS[{}]", self.index()) } else { self.integer(0) };
        let (test, inner) = match self.rng.u8(..4) {
            0 => ("!= 0", format!("({a} {} {risky})", self.pick(&["div", "mod", "%"]))),
            1 => (">= 0", format!("(3 * 2^{risky})")),
            _ => (">= 0", format!("({a} {} {risky})", self.pick(&["<<", "<<", ">>"]))),
        };
        let (operator, other) = (self.pick(&["&", "&", "|", "xor", "*", "+"]), self.pick(&[b, &risky, &inner]));
        format!(
            "(if {risky} {test} then ({inner} {operator} {other}){} else {b})",
            self.pick(&["", " div 2", " mod 2"])
        )
    }

    /// In code this must stand inside a conversion, where arithmetic is exact.
    pub fn real(&mut self, depth: u32) -> String {
        if depth == 0 {
            let variable = self.variable(|ty| ty != Ty::Bool).filter(|_| self.chance(80));
            return variable.unwrap_or_else(|| self.fraction().into());
        }
        let (a, b) = (self.real(depth - 1), self.real(0));
        match self.rng.u8(..17) {
            0..8 => format!("({a} {} {b})", self.pick(&["+", "-", "*", "*"])),
            8 => format!("({a} {} {b})", self.pick(&["/", "/", "%"])),
            9 => format!("({a} / {})", self.pick(&["2", "3", "4"])),
            10 => format!("{}({a})", self.pick(&["abs", "floor", "ceil", "-"])),
            11 => format!("{}({a}, {b})", self.pick(&["min", "max"])),
            12 if self.has_functions => format!("blend({a}, {b})"),
            12 if self.is_exact && self.chance(30) => {
                format!("{}({a}, {})", self.pick(&["cos_term", "sin_sum", "exp_term", "exp_sum"]), self.count())
            }
            13 | 14 => format!("{}({a})", self.formats[self.rng.usize(..self.formats.len())].name),
            15 if self.is_exact && self.chance(10) => format!("atan2({a}, {b})"),
            15 if self.is_exact && self.chance(35) => {
                format!("{}({a})", self.pick(&["tan", "asin", "acos", "log2", "log10", "exp2", "tanh"]))
            }
            15 if self.is_exact => format!("{}({a})", self.pick(&["sin", "cos", "exp", "ln", "atan", "sqrt"])),
            _ => format!("({a})^{}", self.pick(&["2", "2", "3", "-1"])),
        }
    }

    pub fn condition(&mut self, depth: u32) -> String {
        match self.rng.u8(..10) {
            0..4 if depth > 0 => {
                format!(
                    "({} {} {})",
                    self.condition(depth - 1),
                    self.pick(&["&&", "||", "==>", "=="]),
                    self.condition(0)
                )
            }
            4 if depth > 0 => format!("(!{})", self.condition(depth - 1)),
            5..8 if depth > 0 => {
                let (quantifier, from, to) = (self.pick(&["forall", "exists"]), self.rng.i8(-1..2), self.integer(0));
                let (counter, body) = self.with_counter(|this| this.condition(depth - 1));
                format!("({quantifier} {counter} in {from}..{to} :: {body})")
            }
            roll => {
                if let Some(flag) = self.variable(|ty| ty == Ty::Bool).filter(|_| roll < 3) {
                    return flag;
                }
                let (ty, size) = (self.numeric_type(), self.rng.u32(..2));
                let ty = if ty == Ty::Real && !self.is_exact { Ty::Int } else { ty };
                let right = if self.chance(50) { self.expression(ty, depth) } else { self.small().into() };
                format!("({} {} {right})", self.expression(ty, size), self.pick(&["<", "<=", ">", ">=", "==", "!="]))
            }
        }
    }
}
