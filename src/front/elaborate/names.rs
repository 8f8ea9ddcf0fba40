//! What names stand for: at the top of a file, and inside a declaration.

use super::{Checked, Checker};
use crate::base::source::Flaw;
use crate::base::source::{Place, Span};
use crate::front::advice;
use crate::front::syntax::ast::Name;
use crate::program::typed::*;
use std::collections::HashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Item {
    Format(FormatId),
    Constant(ConstantId),
    Record(CompoundId),
    Function(FunctionId),
    Procedure(ProcedureId),
}

/// A file's own names hide imported ones, which hide the prelude's.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Origin {
    Prelude,
    Imported,
    Own,
}

#[derive(Clone, Default)]
pub struct Namespace {
    /// No item means that two imports disagree.
    entries: HashMap<String, (Origin, Option<Item>)>,
    /// Where each name is declared that hides a built-in one or one of the prelude.
    hiding: HashMap<String, Span>,
}

/// Notes on one declaration.
const MOST_CAUTIONS: usize = 8;
const BUILT_IN: [&str; 12] = ["abs", "min", "max", "floor", "ceil", "sqrt", "sin", "cos", "exp", "ln", "atan", "pi"];

/// Released specs define these for themselves, and `--strict` lets them.
const FREE_TO_REDEFINE: [&str; 8] = ["tan", "asin", "acos", "atan2", "log2", "log10", "exp2", "tanh"];

impl Namespace {
    pub fn declare(&mut self, name: &Name, item: Item) -> Checked<()> {
        match self.entries.insert(name.text.clone(), (Origin::Own, Some(item))) {
            Some((Origin::Own, _)) => return Err(already_declared(name)),
            Some((Origin::Prelude, _)) if !FREE_TO_REDEFINE.contains(&&*name.text) => {}
            _ if BUILT_IN.contains(&&*name.text) || self.hiding.contains_key(&name.text) => {}
            _ => return Ok(()),
        }
        self.hiding.insert(name.text.clone(), name.span);
        Ok(())
    }

    /// The formats and constants of a finished module. The root file's formats come first, and its constants last.
    pub fn of_values(module: &Module) -> Namespace {
        let formats = module.formats.iter().enumerate().rev().map(|(at, it)| (&it.name, Item::Format(FormatId(at))));
        let constants = module.constants.iter().enumerate().map(|(at, it)| (&it.name, Item::Constant(ConstantId(at))));
        let entries = formats.chain(constants).map(|(name, item)| (name.clone(), (Origin::Own, Some(item))));
        Namespace { entries: entries.collect(), hiding: HashMap::new() }
    }

    pub fn into_prelude(mut self) -> Namespace {
        self.entries.values_mut().for_each(|entry| entry.0 = Origin::Prelude);
        self
    }

    pub fn absorb(&mut self, imported: &Namespace) {
        for (name, (_, item)) in imported.entries.iter().filter(|(_, entry)| entry.0 != Origin::Prelude) {
            let entry = self.entries.entry(name.clone()).or_insert((Origin::Prelude, None));
            match entry.0 {
                Origin::Prelude => {
                    *entry = (Origin::Imported, *item);
                    self.hiding.extend(imported.hiding.get(name).map(|span| (name.clone(), *span)));
                }
                Origin::Imported if entry.1 != *item => entry.1 = None,
                _ => {}
            }
        }
    }

    pub fn find(&self, name: &Name) -> Checked<Option<Item>> {
        match self.entries.get(&name.text) {
            Some((_, None)) => Err(Flaw::new(name.span, format!("two imports each have their own `{}`", name.text))
                .help("rename one, or import them from separate files")),
            entry => Ok(entry.and_then(|entry| entry.1)),
        }
    }
}

pub fn already_declared(name: &Name) -> Flaw {
    Flaw::new(name.span, format!("`{}` is already declared here", name.text)).help("choose another name")
}

impl Checker<'_> {
    pub(super) fn local(&self, name: &str) -> Option<VarId> {
        self.body.scopes.iter().rev().find_map(|scope| scope.get(name).copied())
    }

    pub(super) fn new_variable(&mut self, name: &Name, ty: Type, ghost: bool) -> VarId {
        let id = self.module.add_variable(&name.text, ty, name.span);
        self.module.variables[id.0].ghost = ghost;
        id
    }

    /// Adds a variable to the innermost scope.
    pub(super) fn bind(&mut self, id: VarId) -> Checked<()> {
        let variable = &self.module[id];
        match self.body.scopes.last_mut().and_then(|scope| scope.insert(variable.name.clone(), id)) {
            Some(_) => Err(already_declared(&Name { text: variable.name.clone(), span: variable.span })),
            None => Ok(()),
        }
    }

    /// Runs `check` in a new scope that holds `variables`.
    pub(super) fn scoped<T>(&mut self, variables: &[VarId], check: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<T> {
        self.body.scopes.push(HashMap::new());
        variables.iter().try_for_each(|variable| self.bind(*variable))?;
        let result = check(self);
        self.body.scopes.pop();
        result
    }

    pub(super) fn caution(&mut self, span: Span, message: String, is_warning: bool) {
        let owner = self.body.owner;
        // A text may be read twice, and one word about each thing is enough.
        let mut own =
            self.module.cautions.iter().rev().take_while(|earlier| earlier.owner == owner).take(MOST_CAUTIONS + 1);
        let is_new = own.try_fold(0, |count, earlier| (earlier.message != message).then_some(count + 1));
        if is_new.is_some_and(|count| is_warning || count < MOST_CAUTIONS) {
            self.module.cautions.push(Caution { span, message, is_warning, owner });
        }
    }

    /// To be called where a name is taken in its declared sense. An import must not change a known one in silence.
    pub(super) fn note_use(&mut self, name: &Name) {
        if let Some(declared) = self.namespace.hiding.get(&name.text).filter(|span| span.file != name.span.file) {
            let Place { file, line, column, .. } = self.module.sources.place(*declared);
            let message = format!(
                "`{}` does not have its usual meaning here: an import redefines it, at {file}:{line}:{column}",
                name.text
            );
            self.caution(name.span, message, true);
        }
    }

    pub(super) fn unknown_name(&self, name: &Name, wanted: &str) -> Flaw {
        if advice::is_foreign_type(&name.text) && wanted.contains("format") {
            return Flaw::new(name.span, format!("there is no {wanted} named `{}`", name.text))
                .help(advice::for_unknown_type(&name.text));
        }
        let locals = self.body.scopes.iter().flat_map(|scope| scope.keys());
        let closest = (locals.chain(self.namespace.entries.keys()).map(String::as_str).chain(BUILT_IN))
            .filter(|known| known.len().max(name.text.len()) < 100)
            .map(|known| (strsim::damerau_levenshtein(known, &name.text), known))
            .filter(|(distance, _)| (1..=name.text.len() / 3).contains(distance))
            .min();
        let flaw = Flaw::new(name.span, format!("there is no {wanted} named `{}`", name.text)).help(match closest {
            Some((_, known)) => format!("did you mean `{known}`?"),
            None => "declare it, or check the spelling".into(),
        });
        advice::with_habit(&self.module.sources, flaw)
    }
}
