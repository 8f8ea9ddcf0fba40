//! Typed programs to programs on integers, without their ghost code.

mod constants;
mod contract;
mod expressions;
mod statements;

use super::code::{Code, Function, Symbol};
use super::names::Names;
use super::{Language, Prover, counters};
use crate::base::numeric::{Layout, Rat};
use crate::base::source::{Flaw, Span};
use crate::machine::integers::{Range, Scaled, Storage, Term};
use crate::program::facts::Facts;
use crate::program::typed::*;
use std::collections::{HashMap, HashSet};

type Lowered<T> = Result<T, Flaw>;

struct Lowering<'a> {
    module: &'a Module,
    code: Code,
    names: Names,
    function_names: HashMap<ProcedureId, String>,
    int_storages: HashMap<VarId, Storage>,
    slots: HashMap<VarId, usize>,
    constant_slots: HashMap<ConstantId, usize>,
    /// The arguments of the function that is being written out in place.
    arguments: HashMap<VarId, Scaled>,
    /// Variables in scope whose declaration waits for their first assignment.
    undeclared: HashSet<VarId>,
    unrolled_counters: HashSet<VarId>,
    facts: Facts<'a>,
    /// How many more expression nodes may be visited.
    budget: u64,
}

pub fn lower(module: &Module, programs: &[ProcedureId], language: Language, prover: Option<Prover>) -> Lowered<Code> {
    let mut lowering = Lowering {
        module,
        code: Code { heading: contract::heading(module, prover.is_some()), ..Code::default() },
        names: Names::new(language),
        function_names: HashMap::new(),
        int_storages: HashMap::new(),
        slots: HashMap::new(),
        constant_slots: HashMap::new(),
        arguments: HashMap::new(),
        undeclared: HashSet::new(),
        unrolled_counters: HashSet::new(),
        facts: Facts::new(module),
        budget: crate::base::limits::EXPANDED_NODES,
    };
    let (mut seen, mut order) = (HashSet::new(), Vec::new());
    programs.iter().for_each(|id| callees_first(module, *id, &mut seen, &mut order));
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
        let (parameters, results) = (real(&procedure.parameters), real(&procedure.results));
        self.facts = Facts::new(module);
        self.facts.suppose_all(&procedure.requires);
        let parameter_slots = parameters.iter().map(|id| self.introduce(*id)).collect::<Lowered<Vec<_>>>()?;
        let mut result_slots = Vec::new();
        for result in &results {
            let slot = self.introduce(*result)?;
            result_slots.push((slot, self.names.local(&format!("{}_out", module[*result].name))));
        }
        self.undeclared.extend(&results);
        let body = self.block(&procedure.body)?;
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
            parameters: parameter_slots,
            results: result_slots,
            body,
        })
    }

    fn new_slot(&mut self, name: String, storage: Storage) -> usize {
        self.code.symbols.push(Symbol { name, storage, is_reassigned: false });
        self.code.symbols.len() - 1
    }

    fn new_local(&mut self, wanted: &str, storage: Storage) -> usize {
        let name = self.names.local(wanted);
        self.new_slot(name, storage)
    }

    fn introduce(&mut self, variable: VarId) -> Lowered<usize> {
        let slot = self.new_local(&self.module[variable].name, self.storage_of(variable)?);
        self.slots.insert(variable, slot);
        Ok(slot)
    }

    fn release(&mut self, slot: usize) {
        self.names.release(&self.code.symbols[slot].name);
    }

    fn storage_of(&self, variable: VarId) -> Lowered<Storage> {
        let Variable { ty, span, name, .. } = &self.module[variable];
        match ty {
            Type::Bool => Ok(Storage::Bool),
            Type::Int => Ok(self.int_storages.get(&variable).copied().unwrap_or(Storage::Signed(32))),
            Type::Real => Err(Flaw::new(*span, format!("`{name}` is a `real`, which no machine type holds"))
                .help("give it a fixed-point format, or make it ghost")),
            Type::Machine(_) => Storage::narrowest(&self.range_of(*ty, *span)?).ok_or_else(|| {
                Flaw::new(
                    *span,
                    format!("`{name}` is too wide: {} needs more than 128 bits", self.module.type_name(*ty)),
                )
            }),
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
        value.steps(&self.step_of(ty), crate::base::numeric::Rounding::Floor).within(&range)
    }
}
