//! FPCore's bindings, branches and loops as spec text.

use super::kernel::Kernel;
use super::reader::Datum;
use super::term::{Level, Names, Term};
use crate::base::limits::with_stack;
use crate::base::numeric::{Format, Rat};
use crate::base::numeric::{Layout, Overflow};
use crate::base::source::Flaw;

/// How a kernel's body is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    /// Machine operations, with a variable for each bound value.
    Code,
    /// Exact, with a function for each bound value. There are no statements, and so no loops.
    Functions,
    /// Exact, with a ghost variable for each bound value.
    Ghost,
}

/// Bytes of text for one kernel. Inlined calls could otherwise multiply without end.
const WORK: usize = 64 << 20;
const WORK_PER_NODE: usize = 256;
const CALL_DEPTH: usize = 32;

pub type Translated<T = Term> = Result<T, Flaw>;

pub struct Translator<'a, 'b> {
    program: &'b str,
    pub format: &'b Format,
    kernels: &'a [Kernel<'a>],
    globals: &'b mut Names,
    pub locals: Names,
    pub mode: Mode,
    /// The innermost binding is the last.
    pub scope: Vec<(&'a str, Term)>,
    pub lines: Vec<String>,
    pub functions: Vec<String>,
    work: usize,
    depth: usize,
}

impl<'a, 'b> Translator<'a, 'b> {
    pub fn new(program: &'b str, format: &'b Format, kernels: &'a [Kernel<'a>], globals: &'b mut Names) -> Self {
        let (locals, scope, lines, functions) = Default::default();
        Translator {
            program,
            format,
            kernels,
            globals,
            locals,
            mode: Mode::Code,
            scope,
            lines,
            functions,
            work: WORK,
            depth: 0,
        }
    }

    pub fn number_in(&mut self, mode: Mode, datum: &'a Datum<'a>) -> Translated {
        (self.mode, self.depth) = (mode, 0);
        self.number(datum)
    }

    pub fn number(&mut self, datum: &'a Datum<'a>) -> Translated {
        let term = Some(self.term(datum)?).filter(|term| !term.is_condition);
        term.ok_or_else(|| Flaw::new(datum.span, "a number is needed here, but this is a condition"))
    }

    pub fn condition(&mut self, datum: &'a Datum<'a>) -> Translated {
        let term = Some(self.term(datum)?).filter(|term| term.is_condition);
        term.ok_or_else(|| Flaw::new(datum.span, "a condition is needed here, but this is a number"))
    }

    fn term(&mut self, datum: &'a Datum<'a>) -> Translated {
        let term = with_stack(|| self.term_here(datum))?;
        let left = self.work.checked_sub(WORK_PER_NODE + term.text.len());
        self.work = left.ok_or_else(|| Flaw::new(datum.span, "it is too large"))?;
        Ok(term)
    }

    fn term_here(&mut self, datum: &'a Datum<'a>) -> Translated {
        if let Some(literal) = datum.number()? {
            return Ok(self.literal(literal));
        }
        if let Some(word) = datum.word() {
            let bound = self.scope.iter().rfind(|(name, _)| *name == word).map(|(_, term)| term.clone());
            return bound.map_or_else(|| self.named_constant(word, datum), Ok);
        }
        let outer = self.scope.len();
        let term = match datum.application().ok_or_else(|| Flaw::new(datum.span, "this is not an expression"))? {
            // The whole kernel is moved to one format, so its own precisions no longer matter.
            ("!", [.., inner]) | ("cast", [inner]) => self.term(inner),
            ("if", [test, then, otherwise]) => self.choice(test, then, otherwise),
            (form @ ("let" | "let*"), [bindings, body]) => {
                self.bind_all(&rows(bindings, 1)?, form == "let*", Self::bind)?;
                self.term(body)
            }
            (form @ ("while" | "while*"), [test, variables, body]) => {
                self.repeat(Head::While(test), variables, form == "while*")?;
                self.term(body)
            }
            (form @ ("for" | "for*"), [indices, variables, body]) => {
                let [(index, [count])] = rows(indices, 1)?[..] else {
                    return Err(Flaw::new(indices.span, "it has a `for` over several indices"));
                };
                self.repeat(Head::For(index, count), variables, form == "for*")?;
                self.term(body)
            }
            (operator, operands) => match self.kernels.iter().find(|kernel| kernel.identifier == Some(operator)) {
                Some(callee) => self.inline(callee, operands, datum),
                None => self.operation(operator, operands, datum),
            },
        };
        self.scope.truncate(outer);
        term
    }

    fn inline(&mut self, callee: &'a Kernel<'a>, operands: &'a [Datum<'a>], call: &Datum) -> Translated {
        let names = callee.argument_names()?;
        if names.len() != operands.len() {
            return Err(Flaw::new(call.span, format!("the kernel that it calls takes {} argument(s)", names.len())));
        }
        if self.depth >= CALL_DEPTH {
            return Err(Flaw::new(call.span, "it is recursive"));
        }
        let (outer, rows) = (self.scope.len(), names.into_iter().zip(operands.chunks(1)).collect::<Vec<_>>());
        self.bind_all(&rows, false, Self::bind)?;
        let own = self.scope.split_off(outer);
        let caller = std::mem::replace(&mut self.scope, own);
        self.depth += 1;
        let result = self.term(callee.body);
        (self.scope, self.depth) = (caller, self.depth - 1);
        result
    }

    /// With `in_turn`, each value sees the names before it.
    fn bind_all(&mut self, rows: &[Row<'a>], in_turn: bool, bind: fn(&mut Self, &str, Term) -> Term) -> Translated<()> {
        let mut waiting = Vec::new();
        for (name, values) in rows {
            let value = self.term(&values[0])?;
            let bound = (*name, bind(self, name, value));
            if in_turn { self.scope.push(bound) } else { waiting.push(bound) }
        }
        self.scope.extend(waiting);
        Ok(())
    }

    /// Gives a value a name, unless it is as short as one.
    pub fn bind(&mut self, wish: &str, value: Term) -> Term {
        if value.level == Level::Atom || value.literal.is_some() {
            return value;
        }
        if self.mode != Mode::Functions {
            return self.declare(wish, value);
        }
        let name = self.globals.fresh(&format!("{}_{wish}", self.program));
        let list = |suffix| value.reads.iter().map(|name| format!("{name}{suffix}")).collect::<Vec<_>>().join(", ");
        let ty = if value.is_condition { "bool" } else { "real" };
        self.functions.push(format!("function {name}({}): {ty} = {};\n", list(": real"), value.text));
        Term { text: format!("{name}({})", list("")), level: Level::Atom, ..value }
    }

    fn declare(&mut self, wish: &str, value: Term) -> Term {
        let (declaration, variable) = self.variable(wish, value.is_condition);
        self.lines.push(format!("{declaration} := {};", value.text));
        variable
    }

    fn variable(&mut self, wish: &str, is_condition: bool) -> (String, Term) {
        let is_ghost = self.mode == Mode::Ghost;
        let name = self.locals.fresh(&if is_ghost { format!("exact_{wish}") } else { wish.into() });
        let ty = if is_condition {
            "bool"
        } else if is_ghost {
            "real"
        } else {
            "Q"
        };
        (format!("{}var {name}: {ty}", if is_ghost { "ghost " } else { "" }), Term::variable(&name, is_condition))
    }

    /// Runs `task`, and returns the statements that it made, indented.
    fn nested<T>(&mut self, task: impl FnOnce(&mut Self) -> Translated<T>) -> Translated<(T, Vec<String>)> {
        let start = self.lines.len();
        let result = task(self)?;
        Ok((result, self.lines.drain(start..).map(|line| format!("  {line}")).collect()))
    }

    fn choice(&mut self, test: &'a Datum<'a>, then: &'a Datum<'a>, otherwise: &'a Datum<'a>) -> Translated {
        let test = self.condition(test)?;
        let (then, first) = self.nested(|this| this.term(then))?;
        let is_condition = then.is_condition;
        let (otherwise, second) =
            self.nested(|it| if is_condition { it.condition(otherwise) } else { it.number(otherwise) })?;
        if first.is_empty() && second.is_empty() {
            let text = format!("if {} then {} else {}", test.at(Level::Or), then.at(Level::Or), otherwise.text);
            return Ok(Term { is_condition, ..Term::of(text, Level::Choice, &[&test, &then, &otherwise]) });
        }
        // A statement's test is exact only if it reads a ghost variable.
        let test = if self.mode == Mode::Ghost { self.declare("test", test) } else { test };
        let (declaration, chosen) = self.variable("chosen", is_condition);
        self.lines.extend([format!("{declaration};"), format!("if {} {{", test.at(Level::Or))]);
        for (lines, value, end) in [(first, then, "} else {"), (second, otherwise, "}")] {
            self.lines.extend(lines.into_iter().chain([format!("  {} := {};", chosen.text, value.text), end.into()]));
        }
        Ok(chosen)
    }

    /// A counter that saturates, wraps or rounds does not count as it would over the reals.
    fn turns_of(&self, Count { turns, values }: Count, test: &Datum) -> Translated<Rat> {
        let miscounts = |value: &&Rat| match &self.format.layout {
            Layout::Float(float) => value.abs() > Rat::power_of_two(float.precision),
            Layout::Fixed(layout) => !layout.in_range(value) && self.format.overflow != Overflow::Error,
            Layout::Abstract => false,
        };
        match values.iter().find(miscounts) {
            Some(value) => Err(Flaw::new(
                test.span,
                format!("its loop's counter needs the value {value}, which Q cannot count to"),
            )),
            None => Ok(turns),
        }
    }

    /// Leaves the loop's variables in scope.
    fn repeat(&mut self, head: Head<'a>, variables: &'a Datum<'a>, in_turn: bool) -> Translated<()> {
        if self.mode == Mode::Functions {
            return Err(Flaw::new(variables.span, "its precondition has a loop"));
        }
        let (rows, first) = (rows(variables, 2)?, self.scope.len());
        let turns = match head {
            Head::While(test) => count_turns(test, &rows).map(|count| self.turns_of(count, test)).transpose()?,
            Head::For(_, count) => {
                let turns = self.number(count)?.literal.map(|literal| literal.0).filter(Rat::is_integer);
                Some(turns.ok_or_else(|| Flaw::new(count.span, "the length of its `for` is not a whole constant"))?)
            }
        };
        self.bind_all(&rows, in_turn, Self::declare)?;
        let (mut going, counter) = (None, self.locals.fresh("turn"));
        let opening = match (turns, head) {
            (None, Head::While(test)) => {
                let flag = self.condition(test).map(|value| self.declare("going", value))?.text;
                format!("while {} {{", going.insert((flag, test)).0)
            }
            (turns, _) => format!("for {counter} in 0..{} {{", turns.unwrap_or_default()),
        };
        let ((), body) = self.nested(|this| {
            if let Head::For(index, _) = head {
                let value = this.declare(index, Term::variable(&counter, false));
                this.scope.push((index, value));
            }
            let mut updates = Vec::new();
            for (at, (name, values)) in rows.iter().enumerate() {
                let value = this.term(&values[1])?;
                let is_held = !in_turn && rows.len() > 1;
                let value = if is_held { this.declare(&format!("next_{name}"), value) } else { value };
                let update = format!("{} := {};", this.scope[first + at].1.text, value.text);
                if is_held { updates.push(update) } else { this.lines.push(update) }
            }
            this.lines.extend(updates);
            if let Some((flag, test)) = going {
                let value = this.condition(test)?;
                this.lines.push(format!("{flag} := {};", value.text));
            }
            this.scope.truncate(first + rows.len());
            Ok(())
        })?;
        self.lines.extend([opening].into_iter().chain(body).chain(["}".into()]));
        Ok(())
    }
}

#[derive(Clone, Copy)]
enum Head<'a> {
    While(&'a Datum<'a>),
    For(&'a str, &'a Datum<'a>),
}

/// A name and its values, as in `[x 0 (+ x 1)]`.
type Row<'a> = (&'a str, &'a [Datum<'a>]);

fn rows<'a>(list: &'a Datum<'a>, values: usize) -> Translated<Vec<Row<'a>>> {
    let rows = list
        .list()
        .and_then(|rows| rows.iter().map(|row| row.application().filter(|row| row.1.len() == values)).collect());
    rows.ok_or_else(|| Flaw::new(list.span, format!("expected a list of [name{}]", " value".repeat(values))))
}

struct Count {
    turns: Rat,
    /// The counter's first and last value, its stride and its limit.
    values: [Rat; 4],
}

/// The length of a loop such as `(while (< i 10) ([i 0 (+ i 1)] …) …)`, which can then be unrolled.
fn count_turns(test: &Datum, rows: &[Row]) -> Option<Count> {
    let integer = |datum: &Datum| datum.number().ok()?.map(|literal| literal.0).filter(Rat::is_integer);
    let (relation @ ("<" | "<="), [counter, end]) = test.application()? else { return None };
    let (name, [start, update]) = rows.iter().rfind(|row| Some(row.0) == counter.word())? else { return None };
    let ("+", [a, b]) = update.application()? else { return None };
    let stride =
        [(a, b), (b, a)].into_iter().find(|pair| pair.0.word() == Some(name)).and_then(|pair| integer(pair.1))?;
    let (start, end) = (integer(start)?, integer(end)?);
    let distance = &end + Rat::from(i64::from(relation == "<=")) - &start;
    let turns = stride.is_positive().then(|| (distance / &stride).ceil().max(Rat::ZERO))?;
    Some(Count { values: [&start + &turns * &stride, start, stride, end], turns })
}
