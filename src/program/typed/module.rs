//! Declarations, and the module that holds a file's with those of its imports and the prelude.

use super::*;
use crate::base::numeric::{FixedLayout, Format, Layout};
use crate::base::source::{Error, Flaw, Sources, Span};
use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::OnceLock;

/// A parameter, result, local variable or counter.
#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    pub ghost: bool,
    /// It holds the value on entry of a parameter that the call changes, under the same name.
    pub is_old: bool,
    /// How an annotation in C writes it, where that is not its name.
    pub spelling: Option<String>,
    pub span: Span,
}

impl Variable {
    pub fn in_c(&self) -> &str {
        self.spelling.as_ref().unwrap_or(&self.name)
    }
}

/// A named value of any type.
#[derive(Clone, Debug)]
pub struct Constant {
    pub name: String,
    pub ty: Type,
    pub value: Expr,
    pub span: Span,
    /// Once the interpreter has worked it out: exact, or enclosed at its first precision.
    pub(crate) evaluated: OnceLock<Value>,
}

/// An exact function. One that is not recursive is checked where it is called.
#[derive(Clone, Debug)]
pub struct Function {
    pub name: String,
    pub parameters: Vec<VarId>,
    pub result: Type,
    pub requires: Vec<Expr>,
    pub measure: Measure,
    pub body: Expr,
    pub span: Span,
}

/// What a declaration with a contract is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProcedureKind {
    Program,
    Lemma,
    Axiom,
}

/// A program, lemma or axiom.
#[derive(Clone, Debug)]
pub struct Procedure {
    pub kind: ProcedureKind,
    pub name: String,
    pub parameters: Vec<VarId>,
    pub results: Vec<VarId>,
    /// Each parameter that a call changes, with the result that starts as it and is its new value.
    pub changed: Vec<(VarId, VarId)>,
    pub requires: Vec<Expr>,
    pub ensures: Vec<Expr>,
    pub measure: Measure,
    pub body: Vec<Stmt>,
    /// The control point of the exit.
    pub exit: u32,
    pub span: Span,
    /// What its language lets it take for granted of its callers.
    pub premises: Vec<String>,
    pub harness: Option<Harness>,
}

/// How the premises about a C function's pointers begin.
pub const APART: &str = "these are taken not to overlap where one is written";
pub const NOT_NULL: &str = "these are taken not to be null";

pub fn is_pointer_premise(text: &str) -> bool {
    text.starts_with(APART) || text.starts_with(NOT_NULL)
}

/// How C code calls a C function.
#[derive(Clone, Debug, Default)]
pub struct Harness {
    pub declarations: Vec<String>,
    /// For each parameter: statements that give it the value `$VALUE`, and the expression that then holds it.
    pub inputs: Vec<(String, String)>,
    pub call: String,
}

/// A declaration that others can lean on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Unit {
    Constant(ConstantId),
    Function(FunctionId),
    Procedure(ProcedureId),
}

impl Unit {
    pub fn procedure(self) -> Option<ProcedureId> {
        if let Unit::Procedure(id) = self { Some(id) } else { None }
    }
}

/// Text that is valid, but may not mean what its writer thinks.
#[derive(Clone, Debug)]
pub struct Caution {
    pub span: Span,
    pub message: String,
    /// Otherwise it is a note, which `--strict` lets pass.
    pub is_warning: bool,
    /// The function or procedure that it stands in.
    pub owner: Option<Unit>,
}

/// By file and offset, which are the same in every reading of a text.
pub type TypesByPlace = HashMap<(std::path::PathBuf, u32), Type>;

/// A checked `.spec` file, with its imports and the prelude.
#[derive(Clone, Debug, Default)]
pub struct Module {
    pub sources: Sources,
    /// The index in `sources` of the file that was asked for.
    pub root: u32,
    /// Each path by which a file was imported, and the file that it led to.
    pub import_paths: Vec<(std::path::PathBuf, std::path::PathBuf)>,
    pub formats: Vec<Format>,
    pub compounds: Vec<Compound>,
    /// The formats that were declared abstract, and given a layout by `--format`.
    pub made_concrete: Vec<FormatId>,
    /// The inferred `int` or `real` of each `ghost var` whose value involves a format that was declared abstract.
    pub ghost_types: TypesByPlace,
    /// The same, from a reading in which those formats stayed abstract.
    pub abstract_ghost_types: TypesByPlace,
    pub cautions: Vec<Caution>,
    /// Then it has only the programs that are to be checked, wherever they stand.
    pub is_c: bool,
    /// Its pointers have 64 bits, so an array may be longer than `LONGEST_ARRAY`.
    pub has_wide_pointers: bool,
    /// The command-line words that it was read with, apart from `--format`.
    pub flags: Vec<String>,
    /// What could not be read, with the name of its function if it is in one.
    pub refusals: Vec<(String, Flaw)>,
    pub variables: Vec<Variable>,
    pub constants: Vec<Constant>,
    pub functions: Vec<Function>,
    pub procedures: Vec<Procedure>,
    /// For each recursive declaration, a number that it shares with those in its cycle.
    pub cycles: HashMap<Unit, usize>,
}

impl Module {
    /// The index in `sources` of the prelude.
    pub const PRELUDE: u32 = 0;

    /// The path of the file that was asked for.
    pub fn root_path(&self) -> &std::path::Path {
        &self.sources.files[self.root as usize].path
    }

    pub fn name(&self, unit: Unit) -> &str {
        match unit {
            Unit::Constant(id) => &self[id].name,
            Unit::Function(id) => &self[id].name,
            Unit::Procedure(id) => &self[id].name,
        }
    }

    /// Where the declaration's name stands.
    pub fn span(&self, unit: Unit) -> Span {
        match unit {
            Unit::Constant(id) => self[id].span,
            Unit::Function(id) => self[id].span,
            Unit::Procedure(id) => self[id].span,
        }
    }

    pub fn units(&self) -> impl Iterator<Item = Unit> + use<> {
        let constants = (0..self.constants.len()).map(|id| Unit::Constant(ConstantId(id)));
        let functions = (0..self.functions.len()).map(|id| Unit::Function(FunctionId(id)));
        constants.chain(functions).chain((0..self.procedures.len()).map(|id| Unit::Procedure(ProcedureId(id))))
    }

    /// Whether a check of the root file is about it.
    pub fn is_own(&self, unit: Unit) -> bool {
        self.span(unit).file == self.root || self.is_c && self.span(unit).file != Module::PRELUDE
    }

    /// The programs of the root file, in source order.
    pub fn programs(&self) -> impl Iterator<Item = ProcedureId> {
        let is_own = |id: &ProcedureId| self[*id].kind == ProcedureKind::Program && self.is_own(Unit::Procedure(*id));
        (0..self.procedures.len()).map(ProcedureId).filter(is_own)
    }

    /// The program or lemma of that name, or else the root file's only program.
    pub fn select_program(&self, name: Option<&str>) -> Result<ProcedureId, Error> {
        let mut programs: Vec<ProcedureId> = self.programs().collect();
        if let Some((_, flaw)) =
            self.refusals.iter().find(|it| it.0.is_empty() || name.map_or(programs.is_empty(), |name| name == it.0))
        {
            return Err(self.sources.error(flaw.clone()));
        }
        programs.sort_by_key(|id| self[*id].span);
        let names = programs.iter().map(|id| self[*id].name.as_str()).collect::<Vec<_>>().join(", ");
        let file = self.root_path().display();
        match (name, &programs[..]) {
            (None, [only]) => Ok(*only),
            (_, []) if self.procedures.iter().all(|procedure| Some(&*procedure.name) != name) => {
                Err(Error::new(format!("{file} has no program")))
            }
            (None, _) => {
                Err(Error::new(format!("{file} has several programs: {names}")).help("choose one with --program"))
            }
            (Some(name), _) => {
                (self.procedures.iter().rposition(|procedure| procedure.name == name)).map(ProcedureId).ok_or_else(
                    || Error::new(format!("{file} has no program `{name}`")).help(format!("its programs are: {names}")),
                )
            }
        }
    }

    /// A lemma or axiom of the prelude.
    pub fn prelude_procedure(&self, name: &str) -> Option<ProcedureId> {
        let is_it = |procedure: &Procedure| procedure.span.file == Module::PRELUDE && procedure.name == name;
        self.procedures.iter().position(is_it).map(ProcedureId)
    }

    /// Whether callers know the program by its body, for want of an `ensures`.
    pub fn is_transparent(&self, id: ProcedureId) -> bool {
        self[id].kind == ProcedureKind::Program
            && self[id].ensures.is_empty()
            && !self.is_recursive(Unit::Procedure(id))
    }

    pub fn longest_array(&self) -> i64 {
        if self.has_wide_pointers { i64::MAX } else { crate::base::limits::LONGEST_ARRAY }
    }

    pub fn is_recursive(&self, unit: Unit) -> bool {
        self.cycles.contains_key(&unit)
    }

    /// Whether each of the two leads to the other, so that a call between them must make progress.
    pub fn share_cycle(&self, caller: Unit, callee: Unit) -> bool {
        self.cycles.get(&caller).is_some_and(|cycle| self.cycles.get(&callee) == Some(cycle))
    }

    /// Every top-level expression of a declaration.
    pub fn expressions(&self, unit: Unit) -> Vec<&Expr> {
        match unit {
            Unit::Constant(id) => vec![&self[id].value],
            Unit::Function(id) => {
                let function = &self[id];
                function.requires.iter().chain(function.measure.components()).chain([&function.body]).collect()
            }
            Unit::Procedure(id) => {
                let procedure = &self[id];
                let contract = procedure.requires.iter().chain(&procedure.ensures);
                let mut all: Vec<&Expr> = contract.chain(procedure.measure.components()).collect();
                Stmt::walk(&procedure.body, &mut |stmt| all.extend(stmt.expressions()));
                all
            }
        }
    }

    /// The declarations that one names.
    pub fn mentions(&self, unit: Unit) -> BTreeSet<Unit> {
        let mut found = BTreeSet::new();
        for expr in self.expressions(unit) {
            expr.walk(&mut |expr| found.extend(expr.mention()));
        }
        if let Unit::Procedure(id) = unit {
            Stmt::walk(&self[id].body, &mut |stmt| {
                if let StmtKind::Call { callee, .. } = stmt.kind {
                    found.insert(Unit::Procedure(callee));
                }
            });
        }
        found
    }

    /// A declaration and all that it leans on, at any distance.
    pub fn closure(&self, unit: Unit) -> BTreeSet<Unit> {
        let (mut found, mut pending) = (BTreeSet::from([unit]), vec![unit]);
        while let Some(next) = pending.pop() {
            pending.extend(self.mentions(next).into_iter().filter(|mention| found.insert(*mention)));
        }
        found
    }

    /// The abstract formats that must be given a layout before the declaration can be executed.
    pub fn abstract_formats(&self, unit: Unit) -> Vec<FormatId> {
        let mut types = HashSet::new();
        for unit in self.closure(unit) {
            let mut variables = Vec::new();
            match unit {
                Unit::Constant(_) => {}
                Unit::Function(id) => {
                    variables.extend(self[id].parameters.iter().filter(|id| self[**id].ty.is_compound()))
                }
                Unit::Procedure(id) => {
                    variables.extend(self[id].parameters.iter().chain(&self[id].results));
                    Stmt::walk(&self[id].body, &mut |stmt| match &stmt.kind {
                        StmtKind::Declare(local) if self[*local].ty.is_compound() => variables.push(local),
                        _ => {}
                    });
                }
            }
            types.extend(variables.into_iter().map(|variable: &VarId| self[*variable].ty));
            self.expressions(unit).into_iter().for_each(|expr| expr.walk(&mut |expr| _ = types.insert(expr.ty)));
        }
        let formats =
            types.into_iter().flat_map(|ty| self.leaf_types(ty)).filter_map(Type::machine).map(|it| it.format);
        Vec::from_iter(formats.filter(|format| self[*format].layout == Layout::Abstract).collect::<BTreeSet<_>>())
    }

    /// The same module in one finite model of its abstract formats.
    pub fn with_layouts(&self, layouts: &[(FormatId, FixedLayout)]) -> Module {
        let mut module = self.clone();
        for (format, layout) in layouts {
            module.formats[format.0].layout = Layout::Fixed(layout.clone());
        }
        module.constants.iter_mut().for_each(|constant| constant.evaluated = OnceLock::new());
        module
    }

    /// The comparisons `e <= ?` of a procedure.
    pub fn holes(&self, id: ProcedureId) -> Vec<&Expr> {
        let mut found = Vec::new();
        for clause in &self[id].ensures {
            clause.walk(&mut |expr| {
                if expr.as_bound().is_some_and(|(_, bound)| matches!(bound.kind, ExprKind::Hole)) {
                    found.push(expr);
                }
            });
        }
        found
    }
}

impl Expr {
    /// The declaration that this node names, if any.
    pub fn mention(&self) -> Option<Unit> {
        match self.kind {
            ExprKind::Constant(id) => Some(Unit::Constant(id)),
            ExprKind::Call(id, _) => Some(Unit::Function(id)),
            _ => None,
        }
    }
}
