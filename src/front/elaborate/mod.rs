//! Syntax trees to a typed module: imports, names and types.

mod calls;
mod coercion;
mod compounds;
mod declarations;
mod expressions;
mod formats;
mod imports;
mod loops;
mod names;
mod operators;
mod statements;
mod validation;

pub use formats::FormatOverride;
pub(super) use validation::validate;

use crate::base::source::{Error, Flaw, Sources};
use crate::front::syntax;
use crate::program::typed::{Compound, Expr, Module, Stmt, Type, Unit, VarId};
use names::{Item, Namespace};
use std::collections::{HashMap, HashSet};
use std::path::Path;

const PRELUDE: &str = include_str!("../prelude.spec");

type Checked<T> = Result<T, Flaw>;

/// Parses and checks `text`. Its imports are read relative to `path`.
pub fn elaborate(path: &Path, text: &str, overrides: &[FormatOverride]) -> Result<Module, Error> {
    let mut loader = imports::Loader::new(overrides);
    // A layout can make an integer of a real, or one format of two. If that changed the type of a ghost variable, a
    // proof for every layout would not cover this one.
    if !overrides.is_empty() {
        let mut first_reading = imports::Loader::new(overrides);
        first_reading.keeps_abstract = true;
        // A text that has a meaning only with the layout has no such proof.
        if first_reading.load_root(path, text).is_ok() {
            loader.module.abstract_ghost_types = first_reading.module.ghost_types;
        }
    }
    let result = loader.load_root(path, text).and_then(|()| validation::validate(&mut loader.module));
    match result {
        Ok(()) => Ok(loader.module),
        Err(flaw) => Err(loader.module.sources.error(flaw)),
    }
}

/// The value of a constant expression such as `-3/8` or `2^-16`, as written on a command line.
pub fn parse_number(text: &str) -> Result<crate::base::numeric::Rat, Error> {
    let mut module = Module { sources: Sources::default(), ..Module::default() };
    let file = module.sources.add("<command line>".into(), text);
    syntax::parse_expression(&module.sources, file)
        .and_then(|expr| Checker::new(&mut module, &Namespace::default()).literal(&expr))
        .map_err(|flaw| module.sources.error(flaw))
}

/// An exact expression from the command line, which may name the module's formats and constants. It has the form of
/// `ty`, but its numbers may be any.
pub fn parse_input(module: &mut Module, origin: &str, text: &str, ty: Type) -> Result<Expr, Error> {
    let (file, namespace) = (module.sources.add(origin.into(), text), Namespace::of_values(module));
    let form = with_any_numbers(module, ty);
    let parsed = syntax::parse_expression(&module.sources, file);
    let read = |expr| match Checker::new(module, &namespace) {
        mut checker if ty.is_compound() => checker.stored(&expr, form, Reading::Annotation),
        mut checker => checker.expression(&expr, Reading::Annotation),
    };
    parsed.and_then(read).map_err(|flaw| module.sources.error(flaw))
}

fn with_any_numbers(module: &mut Module, ty: Type) -> Type {
    let Some(mut compound) = module.compound(ty).cloned() else {
        return if ty == Type::Bool { ty } else { Type::Real };
    };
    match &mut compound {
        Compound::Array { element, .. } => *element = with_any_numbers(module, *element),
        Compound::Record { fields, .. } => {
            fields.iter_mut().for_each(|field| field.1 = with_any_numbers(module, field.1))
        }
    }
    module.intern(compound)
}

/// How the expression at hand is read.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reading {
    /// Machine arithmetic, with no ghost values.
    Code,
    /// Exact arithmetic inside a conversion in code.
    Wide,
    Annotation,
}

/// Checks the declarations of one file.
struct Checker<'a> {
    module: &'a mut Module,
    namespace: &'a Namespace,
    /// Declarations whose types are still to be read. Each is read at its first use.
    waiting: HashMap<Item, &'a syntax::ast::Declaration>,
    body: Body,
}

/// What is known inside one declaration.
#[derive(Default)]
struct Body {
    scopes: Vec<HashMap<String, VarId>>,
    /// Variables that may have no value yet.
    unassigned: HashSet<VarId>,
    read_only: HashSet<VarId>,
    unrolled_counters: HashSet<VarId>,
    ghost: bool,
    owner: Option<Unit>,
    loops: u32,
    labels: usize,
    /// The loops around the statement at hand.
    exits: Vec<loops::Exits>,
    has_returned: bool,
    /// The calls that must run before the statement at hand.
    hoisted: Vec<Stmt>,
    /// Those of the quantifiers, sums and arrays around the expression at hand.
    counters: Vec<VarId>,
    time: Time,
}

/// Which state a name refers to.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Time {
    #[default]
    Now,
    Entry,
    /// In an index inside `old`, where a local variable keeps its present value.
    EntryIndex,
}

impl<'a> Checker<'a> {
    fn new(module: &'a mut Module, namespace: &'a Namespace) -> Checker<'a> {
        Checker { module, namespace, waiting: HashMap::new(), body: Body::default() }
    }

    fn show(&self, ty: Type) -> String {
        self.module.type_name(ty)
    }
}
