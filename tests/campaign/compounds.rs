//! Random arrays, records, `var` parameters and early exits.

use crate::generator::{Generator, Ty, Variable};

impl Generator {
    /// Programs that change their arguments. Each with a contract may be slightly wrong.
    pub fn changers(&mut self) -> String {
        let spared = if self.chance(85) { "k != i && k != j" } else { "k != i" };
        let seen = if self.chance(85) { "old(a[i])" } else { "a[i]" };
        let stop = if self.chance(85) { "" } else { "if a[k] == 0 { break; }" };
        format!(
            "record Pair {{ x: A, past: [A; 2] }}
program shift(var p: Pair, v: A) {{ p.past[1] := p.past[0]; if v < 0 {{ return; }} p.past[0] := p.x; p.x := v; }}
program larger(a: A, b: A) returns (y: A) {{ if a > b {{ return a; }} return b; }}
program swap(var a: [A], i: int, j: int)
  requires 0 <= i < len(a) && 0 <= j < len(a)
  ensures a[i] == old(a[j]) && a[j] == {seen}
  ensures forall k in 0..len(a) :: {spared} ==> a[k] == old(a[k])
{{ var held := a[i]; a[i] := a[j]; a[j] := held; }}
program count(a: [A]) returns (n: int)
  ensures n == (sum k in 0..len(a) :: if a[k] > 0 then 1 else 0)
{{ n := 0; for k in 0..len(a) invariant n == (sum j in 0..k :: if a[j] > 0 then 1 else 0)
  {{ {stop} if a[k] <= 0 {{ continue; }} n := n + 1; }} }}
"
        )
    }

    /// Lets later text read and assign a part as if it were a variable.
    fn expose(&mut self, name: String) {
        self.scope.push(Variable { name, ty: Ty::Machine(0), ghost: false, is_writable: true });
    }

    fn element(&mut self) -> String {
        self.expression(Ty::Machine(0), 0)
    }

    fn position(&mut self, length: u32) -> String {
        if self.chance(90) { format!("{} mod {length}", self.integer(0)) } else { self.integer(0) }
    }

    pub fn compound(&mut self, depth: u32) {
        if self.chance(65) { self.array(depth) } else { self.record(depth) }
    }

    /// Short and long arrays are stated in different ways.
    fn array(&mut self, depth: u32) {
        let (name, length) = (self.fresh("a"), if self.chance(60) { 3 } else { 70 });
        let elements = match length == 3 && self.chance(60) {
            true => [(); 3].map(|()| self.element()).join(", "),
            false => {
                let (counter, element) = self.with_counter(Self::element);
                format!("{element} for {counter} in 0..{length}")
            }
        };
        self.text(format!("var {name}: [A; {length}] := [{elements}]; ghost var {name}_was := {name};"));
        let (i, j) = (self.position(length), self.position(length));
        [&i, "1", &j].into_iter().for_each(|at| self.expose(format!("{name}[{at}]")));
        self.block(depth);
        if self.chance(40) {
            self.text(format!("swap({name}, {i}, {j});"));
        }
        let to = self.position(length + 1);
        let (subject, is_condition) = match self.rng.u8(..5) {
            0 => (format!("(sum k in 0..{to} :: {name}[k] - {name}_was[k])"), false),
            1 => (format!("(forall k in 0..{to} :: {name}[k] == {name}_was[k])"), true),
            2 => {
                let positive = self.fresh("n");
                self.text(format!("var {positive} := count({name});"));
                (positive, false)
            }
            _ => (format!("{name}[1] - {name}_was[{j}]"), false),
        };
        let site = self.site(subject, is_condition);
        self.assert(site);
    }

    fn record(&mut self, depth: u32) {
        let (name, [x, newer, older]) = (self.fresh("r"), [(); 3].map(|()| self.element()));
        self.text(format!("var {name} := Pair {{ x: {x}, past: [{newer}, {older}] }};"));
        let (at, turns, value) = (self.position(2), self.integer(0), self.element());
        [format!("{name}.x"), format!("{name}.past[{at}]")].into_iter().for_each(|part| self.expose(part));
        self.block(depth);
        let call = format!("shift({name}, larger({value}, {name}.past[0]));");
        let is_repeated = self.chance(30);
        self.text(if is_repeated { format!("for turn in 0..{turns} invariant true {{ {call} }}") } else { call });
        let site = self.site(format!("{name}.past[{at}] - {older}"), false);
        self.assert(site);
    }

    /// Now and then, one of these exits under a condition.
    pub fn perhaps_leave(&mut self, exits: &[&str]) {
        if self.has_compounds && self.chance(60) {
            let (condition, exit) = (self.condition(0), self.pick(exits));
            self.text(format!("if {condition} {{ {exit}; }}"));
        }
    }
}
