//! One `(FPCore …)` form, and the program that it becomes.

use super::reader::{Datum, Form};
use super::term::{Level, Names, Term};
use super::translate::{Mode, Translator};
use crate::base::numeric::Format;
use crate::base::source::{Flaw, Span};

/// A reference with more nodes than this, once inlined, is computed by ghost code.
const INLINED_NODES: u64 = 2_000;

pub struct Kernel<'a> {
    /// The symbol by which other kernels call it.
    pub identifier: Option<&'a str>,
    pub title: Option<&'a str>,
    pub arguments: &'a [Datum<'a>],
    pub precondition: Option<&'a Datum<'a>>,
    pub body: &'a Datum<'a>,
    /// What the body approximates: its `:spec`, or else itself over the reals.
    pub reference: &'a Datum<'a>,
    pub span: Span,
}

impl<'a> Kernel<'a> {
    pub fn new(datum: &'a Datum<'a>) -> Result<Kernel<'a>, Flaw> {
        let malformed = || Flaw::new(datum.span, "expected `(FPCore (arguments) :property value … body)`");
        let Some(("FPCore", rest)) = datum.application() else { return Err(malformed()) };
        let identifier = rest.first().and_then(Datum::word);
        let [arguments, properties @ .., body] = &rest[usize::from(identifier.is_some())..] else {
            return Err(malformed());
        };
        let is_property = |pair: &[Datum]| pair.len() == 2 && pair[0].word().is_some_and(|key| key.starts_with(':'));
        if !properties.chunks(2).all(is_property) {
            return Err(malformed());
        }
        let property = |key| properties.chunks(2).find(|pair| pair[0].word() == Some(key)).map(|pair| &pair[1]);
        let title = property(":name").and_then(|name| match &name.form {
            Form::Text(text) => Some(text.as_str()),
            _ => name.word(),
        });
        let (arguments, precondition) = (arguments.list().ok_or_else(malformed)?, property(":pre"));
        let reference = property(":spec").unwrap_or(body);
        Ok(Kernel {
            reference,
            identifier,
            title: title.or(identifier),
            arguments,
            precondition,
            body,
            span: datum.span,
        })
    }

    pub fn argument_names(&self) -> Result<Vec<&'a str>, Flaw> {
        let name = |argument: &Datum<'a>| match argument.application() {
            Some(("!", rest)) if rest.len() % 2 == 1 => rest.last()?.word(),
            _ => argument.word(),
        };
        let refuse = |argument: &Datum| Flaw::new(argument.span, "it takes a tensor, and specs have only numbers");
        self.arguments.iter().map(|argument| name(argument).ok_or_else(|| refuse(argument))).collect()
    }

    /// The program called `name`, after the functions that it needs.
    pub fn to_spec(
        &self,
        name: &str,
        format: &Format,
        all: &'a [Kernel<'a>],
        globals: &mut Names,
    ) -> Result<String, Flaw> {
        let mut translator = Translator::new(name, format, all, globals);
        let result = translator.locals.fresh("result");
        let mut parameters = Vec::new();
        for argument in self.argument_names()? {
            let parameter = translator.locals.fresh(argument);
            translator.scope.push((argument, Term::variable(&parameter, false)));
            parameters.push(format!("{parameter}: Q"));
        }
        let code = translator.number_in(Mode::Code, self.body)?;
        translator.lines.push(format!("{result} := {};", code.text));
        let mut clauses = String::new();
        if let Some(precondition) = self.precondition {
            let parts = precondition.application().filter(|(operator, _)| *operator == "and").map(|(_, parts)| parts);
            for part in parts.unwrap_or(std::slice::from_ref(precondition)) {
                translator.mode = Mode::Functions;
                clauses += &format!("  requires {}\n", translator.condition(part)?.text);
            }
        }
        let (mut results, functions) = (format!("{result}: Q"), translator.functions.len());
        let reference = match translator.number_in(Mode::Functions, self.reference) {
            Ok(reference) if reference.size <= INLINED_NODES => reference,
            _ => {
                translator.functions.truncate(functions);
                translator.scope.truncate(parameters.len());
                let exact = translator.locals.fresh("exact");
                let value = translator.number_in(Mode::Ghost, self.reference)?;
                translator.lines.push(format!("{exact} := {};", value.text));
                results += &format!(", ghost {exact}: real");
                Term::variable(&exact, false)
            }
        };
        let (functions, parameters) = (translator.functions.concat(), parameters.join(", "));
        let body: String = translator.lines.iter().map(|line| format!("  {line}\n")).collect();
        let claim = format!("  ensures abs({result} - {}) <= ?\n", reference.after(Level::Sum));
        Ok(format!("{functions}program {name}({parameters}) returns ({results})\n{clauses}{claim}{{\n{body}}}\n"))
    }
}
