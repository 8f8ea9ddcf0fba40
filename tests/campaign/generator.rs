//! Random programs and lemmas. Claims are left open, to be settled by running the program.

use fastrand::Rng;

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

/// An earlier program or lemma, which later ones may call.
#[derive(Clone)]
pub struct Callee {
    pub name: String,
    pub parameters: Vec<Ty>,
    pub results: Vec<Ty>,
    pub is_lemma: bool,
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
    pub has_compounds: bool,
    pub lines: Vec<Line>,
    pub sites: Vec<Site>,
    names: u32,
}

impl Generator {
    pub fn new(seed: u64) -> Generator {
        let (formats, scope, callees, lines, sites) = Default::default();
        let mut rng = Rng::with_seed(Rng::with_seed(seed).u64(..));
        let [has_table, has_functions, has_compounds] = [4, 4, 3].map(|odds| rng.u8(..odds) == 0);
        Generator {
            rng,
            formats,
            scope,
            callees,
            is_exact: false,
            has_table,
            has_functions,
            has_compounds,
            lines,
            sites,
            names: 0,
        }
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

    /// The next program or lemma, and how to call it.
    pub fn draft(&mut self, is_lemma: bool, is_last: bool) -> (Draft, Callee) {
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
        let parameters = self.scope.clone();
        let mut head = format!("{} {name}({})", if is_lemma { "lemma" } else { "program" }, declared.join(", "));
        self.text("{");
        let result_count = if is_lemma { 0 } else { 1 + usize::from(self.chance(if is_last { 10 } else { 40 })) };
        let results: Vec<(&str, Ty)> =
            ["y", "z"][..result_count].iter().map(|name| (*name, self.numeric_type())).collect();
        let mut subjects = Vec::new();
        for (name, ty) in results.iter().copied() {
            let value = self.expression(ty, 2);
            subjects.push(self.rounding_error(name, &value, ty));
            self.text(format!("{name} := {value};"));
            self.scope.push(Variable { name: name.into(), ty, ghost: false, is_writable: true });
        }
        if !is_lemma {
            let declared: Vec<_> =
                results.iter().map(|(name, ty)| format!("{name}: {}", self.type_name(*ty))).collect();
            head += &format!(" returns ({})", declared.join(", "));
            let (visible, count) = (self.scope.len(), self.rng.usize(..4));
            (0..count).for_each(|_| self.statement(2));
            if self.callees.last().is_some_and(|callee| callee.name.ends_with(char::is_numeric)) && self.chance(70) {
                self.call(self.callees.last().cloned());
            }
            self.scope.truncate(visible);
            subjects.extend(results.iter().map(|result| result.0.to_string()));
        }
        let mut sites: Vec<usize> = Vec::new();
        for subject in subjects {
            sites.extend(self.chance(70).then(|| self.site(subject, false)));
        }
        sites.extend((sites.is_empty() || self.chance(25)).then(|| self.random_site()));
        self.lines.extend(sites.iter().map(|site| Line::Probe(*site)).chain([Line::Text("}".into())]));
        let lines = sites.iter().map(|site| Line::Claim("ensures", *site)).chain(self.lines.drain(..)).collect();
        let results = results.into_iter().map(|result| result.1).collect();
        let callee =
            Callee { name, parameters: parameters.iter().map(|parameter| parameter.ty).collect(), results, is_lemma };
        (Draft { head, parameters, requires, lines, sites: std::mem::take(&mut self.sites) }, callee)
    }
}
