//! Typed programs to programs on integers, without their ghost code.

mod acsl;
mod calls;
mod compounds;
mod constants;
mod contract;
mod expressions;
mod shifts;
mod statements;

use super::code::{Access, Code, Function, Shape, Statement, Symbol};
use super::names::Names;
use super::{Language, Prover, counters};
use crate::base::numeric::{Layout, Range, Rat};
use crate::base::source::{Flaw, Span};
use crate::machine::integers::{Place, Scaled, Storage, Term};
use crate::machine::lowering::{self, Statements};
use crate::program::facts::Facts;
use crate::program::typed::*;
use std::collections::{HashMap, HashSet};

type Lowered<T> = Result<T, Flaw>;
/// An array or a record may stay where it is in memory.
type Value = lowering::Value<(Place, Shape)>;

struct Lowering<'a> {
    module: &'a Module,
    code: Code,
    names: Names,
    function_names: HashMap<ProcedureId, String>,
    int_storages: HashMap<VarId, Storage>,
    slots: HashMap<VarId, usize>,
    /// By whether it is more than a number or a table of numbers.
    constant_slots: HashMap<(ConstantId, bool), usize>,
    /// The arguments of the function that is being written out in place.
    arguments: HashMap<VarId, Value>,
    records: HashMap<CompoundId, usize>,
    /// What is known where each open block is left.
    exits: Vec<(Label, Facts<'a>)>,
    /// The block at hand, so far.
    out: Vec<Statement>,
    /// Whether an expression may put statements before its own. It may not inside a condition.
    may_hoist: bool,
    /// Variables in scope whose declaration waits for their first assignment.
    undeclared: HashSet<VarId>,
    unrolled_counters: HashSet<VarId>,
    facts: Facts<'a>,
    /// How many more expression nodes may be visited.
    budget: u64,
    /// With the names of the code, if ACSL is to be written.
    shown: Option<Module>,
    /// The local variables of the function at hand that one statement assigns.
    assigned_once: HashSet<VarId>,
}

pub fn lower(
    module: &Module,
    programs: &[ProcedureId],
    language: Language,
    prover: Option<Prover>,
    acsl: bool,
) -> Lowered<Code> {
    let mut lowering = Lowering {
        module,
        code: Code { heading: contract::heading(module, prover.is_some()), ..Code::default() },
        names: Names::new(language),
        function_names: HashMap::new(),
        int_storages: HashMap::new(),
        slots: HashMap::new(),
        constant_slots: HashMap::new(),
        arguments: HashMap::new(),
        records: HashMap::new(),
        exits: Vec::new(),
        out: Vec::new(),
        may_hoist: false,
        undeclared: HashSet::new(),
        unrolled_counters: HashSet::new(),
        facts: Facts::new(module),
        budget: crate::base::limits::EXPANDED_NODES,
        shown: acsl.then(|| module.clone()),
        assigned_once: HashSet::new(),
    };
    let order = with_callees(module, programs);
    // The programs that were asked for have the first pick of names.
    for id in programs.iter().chain(&order) {
        if module[*id].kind != ProcedureKind::Program {
            return Err(Flaw::new(
                module[*id].span,
                format!("`{}` is not a program, and has no code", module[*id].name),
            ));
        }
        lowering.function_names.entry(*id).or_insert_with(|| lowering.names.global(&module[*id].name));
    }
    for id in &order {
        lowering.int_storages.extend(counters::storages(module, *id, prover)?);
    }
    for id in order {
        let function = lowering.function(id, programs.contains(&id))?;
        lowering.code.functions.push(function);
    }
    Ok(lowering.code)
}

/// Callees come first, unless they are recursive.
pub fn with_callees(module: &Module, programs: &[ProcedureId]) -> Vec<ProcedureId> {
    let (mut seen, mut order) = (HashSet::new(), Vec::new());
    programs.iter().for_each(|id| callees_first(module, *id, &mut seen, &mut order));
    order
}

fn callees_first(module: &Module, id: ProcedureId, seen: &mut HashSet<ProcedureId>, order: &mut Vec<ProcedureId>) {
    if seen.insert(id) {
        Stmt::walk(&module[id].body, &mut |stmt| match stmt.kind {
            StmtKind::Call { callee, .. } if !stmt.ghost => {
                crate::base::limits::with_stack(|| callees_first(module, callee, seen, order));
            }
            _ => {}
        });
        order.push(id);
    }
}

impl Lowering<'_> {
    fn function(&mut self, id: ProcedureId, is_public: bool) -> Lowered<Function> {
        let (module, procedure) = (self.module, &self.module[id]);
        let real = |variables: &[VarId]| variables.iter().copied().filter(|id| !module[*id].ghost).collect::<Vec<_>>();
        let (parameters, mut results) = (real(&procedure.parameters), real(&procedure.results));
        results.retain(|result| procedure.changed.iter().all(|pair| pair.1 != *result));
        self.facts = Facts::new(module);
        self.facts.suppose_all(&procedure.requires);
        let mut counts = HashMap::<VarId, usize>::new();
        Stmt::walk(&procedure.body, &mut |stmt| {
            stmt.targets().iter().filter_map(Expr::place).for_each(|it| *counts.entry(it.0).or_default() += 1)
        });
        self.assigned_once =
            counts.into_iter().filter(|it| it.1 == 1 && !procedure.results.contains(&it.0)).map(|it| it.0).collect();
        let parameter_slots =
            parameters.iter().map(|id| self.parameter(procedure, *id)).collect::<Lowered<Vec<_>>>()?;
        let mut result_slots = Vec::new();
        for result in &results {
            self.declare(*result)?;
            result_slots.push((self.slots[result], self.names.local(&format!("{}_out", module[*result].name))));
        }
        self.block(&procedure.body)?;
        results.iter().for_each(|result| self.declare_now(*result));
        let outputs: Vec<(VarId, &str)> =
            results.iter().copied().zip(result_slots.iter().map(|it| it.1.as_str())).collect();
        let acsl = self.acsl_contract(procedure, &outputs)?;
        let signature: Vec<VarId> = parameters.into_iter().chain(results).collect();
        let named: Vec<_> = signature.iter().map(|id| (*id, self.code.symbols[self.slots[id]].name.as_str())).collect();
        let contract = contract::describe(module, id, &named);
        signature.iter().for_each(|id| self.release(self.slots[id]));
        result_slots.iter().for_each(|(_, pointer)| self.names.release(pointer));
        Ok(Function {
            name: self.function_names[&id].clone(),
            is_public,
            is_recursive: module.is_recursive(Unit::Procedure(id)),
            contract,
            acsl,
            parameters: parameter_slots,
            results: result_slots,
            body: std::mem::take(&mut self.out),
        })
    }

    fn parameter(&mut self, procedure: &Procedure, id: VarId) -> Lowered<usize> {
        let (slot, Variable { name, ty, span, .. }) = (self.introduce(id)?, &self.module[id]);
        self.code.symbols[slot].access = self.access(id);
        if let Some((_, result)) = procedure.changed.iter().find(|pair| pair.0 == id) {
            self.shape_of(*ty, name, *span)?;
            self.slots.insert(*result, slot);
            self.facts.set(*result, &self.facts.of(id));
            self.code.symbols[slot].is_reassigned = true;
        }
        if let Some((_, None)) = self.module.array(*ty) {
            self.code.symbols[slot].length =
                Some(self.new_local(&format!("{name}_len"), Shape::Scalar(Storage::Unsigned(32))));
        }
        Ok(slot)
    }

    fn access(&self, parameter: VarId) -> Access {
        match &self.module[parameter] {
            Variable { is_old: true, .. } => Access::Changes,
            Variable { ty: Type::Compound(_), .. } => Access::Reads,
            _ => Access::Own,
        }
    }

    fn new_slot(&mut self, name: String, shape: Shape) -> usize {
        self.code.symbols.push(Symbol { name, shape, access: Access::Own, length: None, is_reassigned: false });
        self.code.symbols.len() - 1
    }

    fn new_local(&mut self, wanted: &str, shape: Shape) -> usize {
        let name = self.names.local(wanted);
        self.new_slot(name, shape)
    }

    fn introduce(&mut self, variable: VarId) -> Lowered<usize> {
        let shape = self.shape_of_variable(variable)?;
        // A variable that stands for a call is named by all its text.
        let slot = self.new_local(
            self.module[variable].name.split(['(', ' ', '[', '.']).find(|it| !it.is_empty()).unwrap_or("t"),
            shape,
        );
        self.slots.insert(variable, slot);
        Ok(slot)
    }

    fn release(&mut self, slot: usize) {
        self.names.release(&self.code.symbols[slot].name);
        self.code.symbols[slot].length.into_iter().for_each(|length| self.release(length));
    }

    fn shape_of_variable(&mut self, variable: VarId) -> Lowered<Shape> {
        match &self.module[variable] {
            Variable { ty: Type::Int, .. } => {
                Ok(Shape::Scalar(self.int_storages.get(&variable).copied().unwrap_or(Storage::Signed(32))))
            }
            Variable { ty, name, span, .. } => self.shape_of(*ty, name, *span),
        }
    }

    /// The values of a machine type, in steps.
    fn range_of(&self, ty: Type, span: Span) -> Lowered<Range> {
        self.module.fixed_layout(ty).map(|layout| Range::of_layout(&layout)).ok_or_else(|| {
            match ty.machine().map(|machine| &self.module[machine.format]) {
                Some(format) if format.layout == Layout::Abstract => {
                    Flaw::new(span, format!("the format {} is abstract, and code needs a layout", format.name))
                        .help(format!("add --format '{}=q(16,16)' or the like", format.name))
                }
                _ => Flaw::new(
                    span,
                    format!("{} is not fixed-point, and only integer code is exported", self.module.type_name(ty)),
                ),
            }
        })
    }

    fn step_of(&self, ty: Type) -> Rat {
        self.module.fixed_layout(ty).map_or(Rat::ONE, |layout| layout.step)
    }

    /// The value as a variable of the type holds it.
    fn stored(&self, value: &Scaled, ty: Type, storage: Storage) -> Term {
        let range = self.module.fixed_layout(ty).map_or(storage.range(), |layout| Range::of_layout(&layout));
        shifts::plainer(value.steps(&self.step_of(ty), crate::base::numeric::Rounding::Floor)).within(&range)
    }
}
