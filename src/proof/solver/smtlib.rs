//! Terms as SMT-LIB 2.6.
//!
//! What a logic cannot say becomes an unconstrained constant, and an integer may become a real. Both only add
//! models, so `unsat` of the script is `unsat` of the terms.

use super::pivots::Pivots;
use super::{Describer, Query, bitvectors};
use crate::base::limits::with_stack;
use crate::base::numeric::{Rat, Rounding};
use crate::proof::logic::{Grid, Node, Sign, Sort, Symbol, Term, TermMap};
use serde::{Deserialize, Serialize};
use std::fmt::Write;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Logic {
    /// Products are constants, and integers are reals.
    Linear,
    /// Products are constants.
    Integers,
    /// Integers are reals.
    Nonlinear,
    NonlinearIntegers,
    /// Bounded integers as bit-vectors that are wide enough never to wrap.
    Bits,
    /// Everything as it is, with functions and quantifiers.
    Plain,
}

impl Logic {
    pub fn name(self) -> &'static str {
        ["QF_LRA", "QF_LIRA", "QF_NRA", "QF_NIRA", "QF_BV", "ALL"][self as usize]
    }
}

pub struct Script {
    pub text: String,
    /// The name of each declared constant, and a letter for its sort.
    pub(super) constants: TermMap<(String, char)>,
}

impl Script {
    /// Declarations and assertions only, with names that do not depend on the user's.
    pub(super) fn for_z3(query: &Query) -> Option<Script> {
        let (mut script, formulas) =
            translate(query.assertions, query.logic, query.are_alternatives, None, query.wants_values.is_empty())?;
        if query.are_alternatives {
            script.text += &format!("(assert (or {} false))\n", formulas.join("\n"));
            return Some(script);
        }
        for (position, formula) in formulas.iter().enumerate() {
            script.text += &match query.wants_core {
                true => format!("(declare-const use{position} Bool)(assert (=> use{position} {formula}))\n"),
                false => format!("(assert {formula})\n"),
            };
        }
        Some(script)
    }

    /// A whole file. Each assertion comes with the comment above it. `None` if the logic cannot say them.
    pub fn standalone(
        assertions: &[(Term, String)],
        logic: Logic,
        are_alternatives: bool,
        describer: Option<&Describer>,
    ) -> Option<Script> {
        let terms: Vec<Term> = assertions.iter().map(|assertion| assertion.0).collect();
        let (mut script, formulas) = translate(&terms, logic, are_alternatives, describer, false)?;
        script.text.insert_str(0, &format!("(set-info :smt-lib-version 2.6)\n(set-logic {})\n", logic.name()));
        script.text += if are_alternatives { "(assert (or\n" } else { "" };
        for ((_, comment), formula) in assertions.iter().zip(formulas) {
            comment.lines().for_each(|line| script.text += &format!("; {line}\n"));
            script.text += &if are_alternatives { formula + "\n" } else { format!("(assert {formula})\n") };
        }
        script.text += if are_alternatives { "false))\n(check-sat)\n" } else { "(check-sat)\n" };
        Some(script)
    }

    pub(super) fn constant(&self, term: Term) -> Option<(String, char)> {
        self.constants.get(&term).cloned()
    }
}

fn translate(
    terms: &[Term],
    logic: Logic,
    are_alternatives: bool,
    describer: Option<&Describer>,
    may_pivot: bool,
) -> Option<(Script, Vec<String>)> {
    if logic == Logic::Bits {
        return bitvectors::translate(terms, describer);
    }
    let script = Script { text: String::new(), constants: TermMap::default() };
    let mut printer = Printer {
        logic,
        describer,
        script,
        uses: TermMap::default(),
        names: TermMap::default(),
        bound: Vec::new(),
        functions: Vec::new(),
        names_made: 0,
        pivots: Pivots::default(),
    };
    let mut formulas = Vec::new();
    for together in terms.chunks(if are_alternatives { 1 } else { terms.len().max(1) }) {
        (printer.uses, printer.names) = Default::default();
        if may_pivot && logic == Logic::Linear {
            printer.pivots = Pivots::of(together, |term| printer.is_opaque(&term.node()));
        }
        let mut pending = together.to_vec();
        while let Some(term) = pending.pop() {
            let uses = printer.uses.entry(term).or_default();
            *uses += 1;
            if *uses == 1 && !printer.is_opaque(&term.node()) {
                pending.extend(term.node().operands());
            }
        }
        formulas.extend(together.iter().map(|term| printer.print(*term)));
    }
    Some((printer.script, formulas))
}

/// A symbol that cannot clash with a solver's own: plain letters, and a number.
pub(super) fn symbol(term: Term, number: usize, describer: Option<&Describer>) -> String {
    let Some(describer) = describer else { return format!("v{number}") };
    let plain = |c: char| if c.is_ascii_alphanumeric() || c == '.' { c } else { '_' };
    format!("{}!{number}", describer.head(term).chars().take(40).map(plain).collect::<String>())
}

struct Printer<'a> {
    logic: Logic,
    describer: Option<&'a Describer<'a>>,
    script: Script,
    uses: TermMap<u32>,
    names: TermMap<String>,
    /// The counters of the quantifiers around the present term.
    bound: Vec<Term>,
    functions: Vec<(Node, String)>,
    names_made: usize,
    pivots: Pivots,
}

impl Printer<'_> {
    fn is_opaque(&self, node: &Node) -> bool {
        match node {
            Node::Variable { .. } => true,
            Node::Product(_) if matches!(self.logic, Logic::Linear | Logic::Integers) => true,
            Node::Product(factors) => self.logic != Logic::Plain && factors.iter().any(is_of_high_degree),
            Node::Inverse(_) | Node::Round(..) | Node::Apply(..) | Node::ForAll { .. } => self.logic != Logic::Plain,
            _ => false,
        }
    }

    fn fresh_name(&mut self, term: Term) -> String {
        self.names_made += 1;
        symbol(term, self.names_made, self.describer)
    }

    fn is_int(&self, term: Term) -> bool {
        term.is_integer() && !matches!(self.logic, Logic::Linear | Logic::Nonlinear)
    }

    fn sort(&self, term: Term) -> &'static str {
        match term.sort() {
            Sort::Bool => "Bool",
            _ if self.is_int(term) => "Int",
            _ => "Real",
        }
    }

    /// The term as an `Int` if `as_int`, which it must then be, and otherwise as a `Real` or `Bool`.
    fn operand(&mut self, term: Term, as_int: bool) -> String {
        match term.as_number() {
            Some(value) => numeral(&value, as_int),
            None if self.pivots.moves(term) => self.sum(&Rat::ZERO, &[(term, Rat::ONE)], as_int),
            None if self.is_int(term) && !as_int => format!("(to_real {})", self.print(term)),
            None => self.print(term),
        }
    }

    fn print(&mut self, term: Term) -> String {
        if let Some(name) = self.names.get(&term) {
            return name.clone();
        }
        let (node, sort) = (term.node(), self.sort(term));
        if self.is_opaque(&node) {
            let name = self.fresh_name(term);
            let comment = self
                .describer
                .filter(|_| !term.is_variable())
                .map(|describer| format!(" ; {}", describer.describe(term)));
            writeln!(self.script.text, "(declare-const {name} {sort}){}", comment.unwrap_or_default()).ok();
            self.script.constants.insert(term, (name.clone(), char::from(sort.as_bytes()[0])));
            self.names.insert(term, name.clone());
            return name;
        }
        let text = with_stack(|| self.spell(term, &node));
        let is_shared = self.uses.get(&term).is_some_and(|uses| *uses > 1);
        if text.len() <= if is_shared { 60 } else { 2_000 } || self.bound.iter().any(|counter| term.mentions(*counter))
        {
            if is_shared && self.bound.is_empty() {
                self.names.insert(term, text.clone());
            }
            return text;
        }
        let name = self.fresh_name(term);
        writeln!(self.script.text, "(define-fun {name} () {sort} {text})").ok();
        self.names.insert(term, name.clone());
        name
    }

    fn spell(&mut self, term: Term, node: &Node) -> String {
        let as_int = self.is_int(term);
        match node {
            Node::Bool(value) => value.to_string(),
            Node::Sum(constant, parts) => self.sum(constant, parts, as_int),
            Node::Product(factors) => {
                let spelt = factors
                    .iter()
                    .map(|(factor, exponent)| vec![self.operand(*factor, as_int); *exponent as usize].join(" "));
                format!("(* {})", spelt.collect::<Vec<_>>().join(" "))
            }
            Node::Inverse(operand) => format!("(/ 1.0 {})", self.operand(*operand, false)),
            Node::Group(operand) => self.operand(*operand, as_int),
            Node::Abs(operand) => {
                let (value, zero) = (self.operand(*operand, as_int), numeral(&Rat::ZERO, as_int));
                format!("(let ((a {value})) (ite (>= a {zero}) a (- a)))")
            }
            Node::Choice(condition, then, otherwise) => {
                format!(
                    "(ite {} {} {})",
                    self.print(*condition),
                    self.operand(*then, as_int),
                    self.operand(*otherwise, as_int)
                )
            }
            Node::Compare(sign, value) => {
                let ((constant, parts), as_int) = (value.linear(), self.is_int(*value));
                let relation = match sign {
                    Sign::Zero => "=",
                    Sign::NonNegative => ">=",
                    Sign::Positive => ">",
                };
                format!("({relation} {} {})", self.sum(&Rat::ZERO, &parts, as_int), numeral(&-constant, as_int))
            }
            Node::Not(inner) => format!("(not {})", self.print(*inner)),
            Node::And(parts) | Node::Or(parts) => {
                let parts: Vec<String> = parts.iter().map(|part| self.print(*part)).collect();
                format!("({} {})", if matches!(node, Node::And(_)) { "and" } else { "or" }, parts.join(" "))
            }
            Node::Round(Grid::Integers(_), Rounding::Floor, operand) => {
                format!("(to_int {})", self.operand(*operand, false))
            }
            Node::Round(grid, mode, operand) => {
                self.application(term, Node::Round(*grid, *mode, Term::from(0)), &[*operand])
            }
            Node::Apply(symbol, arguments) => self.application(term, Node::Apply(*symbol, Vec::new()), arguments),
            Node::ForAll { counter, from, to, body } => self.quantifier(*counter, *from, *to, *body),
            Node::Variable { .. } => self.print(term),
        }
    }

    fn sum(&mut self, constant: &Rat, parts: &[(Term, Rat)], as_int: bool) -> String {
        let parts = self.pivots.applied(parts);
        let weighted = |(part, times): (&Term, &Rat)| match if self.pivots.moves(*part) {
            self.print(*part)
        } else {
            self.operand(*part, as_int)
        } {
            part if times.is_one() => part,
            part if times.abs().is_one() => format!("(- {part})"),
            part => format!("(* {} {part})", numeral(times, as_int)),
        };
        let mut summands: Vec<String> = parts.iter().map(weighted).collect();
        if !constant.is_zero() || summands.is_empty() {
            summands.push(numeral(constant, as_int));
        }
        if summands.len() == 1 { summands.remove(0) } else { format!("(+ {})", summands.join(" ")) }
    }

    /// An uninterpreted function, declared at its first use.
    fn application(&mut self, term: Term, head: Node, arguments: &[Term]) -> String {
        let name =
            self.functions.iter().find(|known| known.0 == head).map(|known| known.1.clone()).unwrap_or_else(|| {
                let name = format!("fn.{}", symbol(term, self.functions.len(), self.describer));
                let sorts: Vec<&str> =
                    arguments.iter().map(|part| if part.sort() == Sort::Bool { "Bool" } else { "Real" }).collect();
                writeln!(self.script.text, "(declare-fun {name} ({}) {})", sorts.join(" "), self.sort(term)).ok();
                self.functions.push((head, name.clone()));
                name
            });
        let arguments: Vec<String> = arguments.iter().map(|argument| self.operand(*argument, false)).collect();
        if arguments.is_empty() || matches!(*term.node(), Node::Apply(Symbol::Pi, _)) {
            name
        } else {
            format!("({name} {})", arguments.join(" "))
        }
    }

    /// A quantifier whose two bounds are its own counter ranges over the counter's whole sort.
    fn quantifier(&mut self, counter: Term, from: Term, to: Term, body: Term) -> String {
        let name = self.names.get(&counter).cloned().unwrap_or_else(|| self.fresh_name(counter));
        self.names.insert(counter, name.clone());
        self.bound.push(counter);
        let in_range = if from == counter { Term::truth(true) } else { counter.at_least(from) & counter.below(to) };
        let text = format!("(forall (({name} {})) {})", self.sort(counter), self.print(in_range.implies(body)));
        self.bound.pop();
        text
    }
}

/// A power that a solver would run out of memory multiplying out. The normal form groups those of powers.
fn is_of_high_degree((base, exponent): &(Term, u32)) -> bool {
    *exponent > 64 || *exponent > 1 && matches!(*base.node(), Node::Group(_))
}

fn numeral(value: &Rat, as_int: bool) -> String {
    let size = value.abs();
    let text = match size.is_integer() {
        true if as_int => size.to_string(),
        true => format!("{size}.0"),
        false => format!("(/ {}.0 {}.0)", size.numer(), size.denom()),
    };
    if value.is_negative() { format!("(- {text})") } else { text }
}
