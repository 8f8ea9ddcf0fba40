//! Random statements.

use crate::generator::{Callee, Generator, Line, Site, Ty, Variable};

impl Generator {
    pub fn text(&mut self, line: impl Into<String>) {
        self.lines.push(Line::Text(line.into()));
    }

    pub fn site(&mut self, subject: String, is_condition: bool) -> usize {
        self.sites.push(Site { subject, is_condition });
        self.sites.len() - 1
    }

    pub fn random_site(&mut self) -> usize {
        let (is_condition, depth) = (self.chance(40), self.rng.u32(1..3));
        let subject = self.exactly(|this| if is_condition { this.condition(1) } else { this.real(depth) });
        self.site(subject, is_condition)
    }

    /// The same text in an annotation is exact, so the difference is what rounding did.
    pub fn rounding_error(&self, name: &str, value: &str, ty: Ty) -> String {
        match ty {
            Ty::Machine(at) if self.formats[at].is_abstract => {
                format!("({name} - {value}) / {}.step", self.formats[at].name)
            }
            _ => format!("{name} - {value}"),
        }
    }

    pub fn assert(&mut self, site: usize) {
        self.lines.extend([Line::Probe(site), Line::Claim("assert", site)]);
    }

    fn declare(&mut self, ty: Ty, value: Option<&str>, ghost: bool) -> String {
        let (name, value) = (self.fresh("v"), value.map(|value| format!(" := {value}")).unwrap_or_default());
        self.text(format!("{}var {name}: {}{value};", if ghost { "ghost " } else { "" }, self.type_name(ty)));
        self.scope.push(Variable { name: name.clone(), ty, ghost, is_writable: true });
        name
    }

    fn writable(&mut self) -> Variable {
        let all: Vec<_> = self.scope.iter().filter(|variable| variable.is_writable).collect();
        all[self.rng.usize(..all.len())].clone()
    }

    fn assign(&mut self, target: &Variable) {
        let depth = self.rng.u32(1..3);
        let value = match target.ghost {
            true => self.exactly(|this| this.expression(target.ty, depth)),
            false => self.expression(target.ty, depth),
        };
        self.text(format!("{} := {value};", target.name));
    }

    pub fn block(&mut self, depth: u32) {
        let visible = self.scope.len();
        (0..self.rng.u8(1..3)).for_each(|_| self.statement(depth));
        self.scope.truncate(visible);
    }

    pub fn statement(&mut self, depth: u32) {
        if self.has_compounds && depth > 0 && self.chance(40) {
            return self.compound(depth - 1);
        }
        match self.rng.u8(..if depth == 0 { 14 } else { 22 }) {
            0..4 => {
                let (ty, size) = (if self.chance(8) { Ty::Bool } else { self.numeric_type() }, self.rng.u32(1..3));
                let value = self.expression(ty, size);
                let name = self.declare(ty, Some(&value), false);
                if ty != Ty::Bool && self.chance(40) {
                    let site = self.site(self.rounding_error(&name, &value, ty), false);
                    self.assert(site);
                }
            }
            4..8 => {
                let target = self.writable();
                self.assign(&target);
            }
            8 => {
                let value = self.exactly(|this| this.real(2));
                self.declare(Ty::Real, Some(&value), true);
            }
            9 => {
                let site = self.random_site();
                self.assert(site);
            }
            10 if self.chance(30) => {
                let condition = self.exactly(|this| this.condition(0));
                self.text(format!("assume {condition};"));
            }
            11 if depth > 0 => self.shadow(depth - 1),
            12 if self.chance(25) => self.use_series(),
            10..14 => {
                let callee = self.rng.choice(&self.callees).cloned();
                self.call(callee);
            }
            14..17 => {
                for opening in ["if", "} else if"].into_iter().take(if self.chance(25) { 2 } else { 1 }) {
                    let size = self.rng.u32(..2);
                    let condition = self.condition(size);
                    self.text(format!("{opening} {condition} {{"));
                    self.block(depth - 1);
                    self.perhaps_leave(&["return"]);
                }
                if self.chance(60) {
                    self.text("} else {");
                    self.block(depth - 1);
                }
                self.text("}");
            }
            17 => {
                let (start, condition) = self.exactly(|this| (this.real(0), this.condition(0)));
                let name = self.declare(Ty::Real, Some(&start), true);
                let value = self.exactly(|this| this.real(1));
                self.text(format!("if {name} > 0 || {condition} {{ {name} := {value}; }}"));
                let site = self.site(name, false);
                self.assert(site);
            }
            18 => {
                let (at, from, to) = (self.lines.len(), self.rng.i8(-1..2), self.rng.i8(0..4));
                let (counter, ()) = self.with_counter(|this| {
                    this.perhaps_leave(&["break", "continue", "return"]);
                    this.block(depth - 1)
                });
                self.lines.insert(at, Line::Text(format!("for {counter} in {from}..{to} {{")));
                self.text("}");
            }
            _ => self.repeat(depth - 1),
        }
    }

    /// A block that hides a variable behind another of the same name, followed by a claim about the outer one.
    fn shadow(&mut self, depth: u32) {
        let outer = self.writable();
        let (value, ghost) = (self.expression(outer.ty, 1), if outer.ghost { "ghost " } else { "" });
        self.text(format!("if true {{ {ghost}var {}: {} := {value};", outer.name, self.type_name(outer.ty)));
        self.block(depth);
        self.text("}");
        let site = self.site(outer.name, outer.ty == Ty::Bool);
        self.assert(site);
    }

    pub fn call(&mut self, callee: Option<Callee>) {
        let Some(callee) = callee else {
            let target = self.writable();
            return self.assign(&target);
        };
        let size = u32::from(self.chance(25));
        let arguments: Vec<_> = callee.parameters.iter().map(|ty| self.expression(*ty, size)).collect();
        let call = format!("{}({})", callee.name, arguments.join(", "));
        if callee.is_lemma {
            return self.text(format!("use {call};"));
        }
        let mut targets: Vec<String> = Vec::new();
        for ty in callee.results {
            let old = self.writable();
            targets.push(if old.ty == ty && !targets.contains(&old.name) {
                old.name
            } else {
                self.declare(ty, None, false)
            });
        }
        self.text(format!("{} := {call};", targets.join(", ")));
        for target in targets {
            let site = self.site(target, false);
            self.assert(site);
        }
    }

    /// One of the prelude's axioms, followed by a claim about what it bounds.
    fn use_series(&mut self) {
        let (function, at) = (self.pick(&["sin", "cos", "exp", "atan"]), self.exactly(|this| this.real(0)));
        let length = self.count();
        self.text(format!("use {function}_taylor({at}, {length});"));
        let site = self.site(format!("{function}({at}) - {function}_sum({at}, {length})"), false);
        self.assert(site);
    }

    /// A loop with invariants, followed by a claim that stale facts about its variable would prove.
    fn repeat(&mut self, depth: u32) {
        let target = self.writable();
        let is_number = target.ty != Ty::Bool;
        let before = self.declare(if is_number { Ty::Real } else { Ty::Bool }, Some(&target.name), true);
        self.scope.pop();
        let (from, to, is_while) = (self.rng.i8(-1..2), self.integer(0), self.chance(60));
        let (end, counter) = (self.declare(Ty::Int, Some(&to), false), self.fresh("i"));
        self.scope.pop();
        self.scope.push(Variable { name: counter.clone(), ty: Ty::Int, ghost: false, is_writable: false });
        let is_sum = is_number && self.chance(50);
        let (name, addend) = (&target.name, self.pick(&["1", "-1", "2"]));
        let drift = if is_number { format!("{name} - {before}") } else { format!("{name} == {before}") };
        let subject = if is_sum { format!("{drift} - ({counter} - {from}) * {addend}") } else { name.clone() };
        let sites = [
            self.site(format!("{counter} - max({from}, {end})"), false),
            self.site(counter.clone(), false),
            self.site(subject, !is_number),
        ];
        let stride = if self.chance(92) { self.pick(&["1", "1", "2"]) } else { "0" };
        if is_while {
            self.text(format!("var {counter}: int := {from};"));
            self.text(format!("while {counter} < {end}"));
        } else {
            self.text(format!("for {counter} in {from}..{end}"));
        }
        if self.chance(75) {
            self.lines.extend(sites.map(|site| Line::Claim("invariant", site)));
        }
        if is_while {
            let measures = [
                "# - @",
                "# - @",
                "# - @",
                "# - @ - 1",
                "# - @ - 2",
                "(# - @) / 2",
                "0, # - @",
                "@ mod 2, # - @",
                "",
                "*",
                "@",
            ];
            let measure = self.pick(&measures).replace('#', &end).replace('@', &counter);
            self.lines.extend((!measure.is_empty()).then(|| Line::Text(format!("decreases {measure}"))));
        }
        self.text("{");
        self.lines.extend(sites.map(Line::Probe));
        if is_sum {
            self.text(format!("{name} := {name} + {addend};"))
        } else {
            self.assign(&target)
        }
        self.perhaps_leave(&["break", "continue", "return"]);
        if self.chance(35) {
            self.block(depth);
        }
        self.lines.extend(is_while.then(|| Line::Text(format!("{counter} := {counter} + {stride};"))));
        self.text("}");
        self.scope.pop();
        self.lines
            .extend((!is_while).then(|| Line::Scaffold(format!("ghost var {counter}: int := max({from}, {end});"))));
        self.lines.extend(sites.map(Line::Probe));
        let site = self.site(drift, !is_number);
        self.assert(site);
    }
}
