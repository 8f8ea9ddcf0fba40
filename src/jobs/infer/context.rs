//! The program that invariants are sought for, and what is needed to speak of it.

use super::clauses::{Clause, Form};
use super::study::Sample;
use crate::base::clock::Allowance;

use crate::base::numeric::Overflow;
use crate::base::source::Span;
use crate::front::print::Printer;
use crate::jobs::search;
use crate::program::interpreter::{self, Settings};
use crate::program::typed::{
    Expr, ExprKind, Kind, Loop, Module, ProcedureId, Snapshot, Stmt, StmtKind, Type, Unit, Value, VarId,
};
use crate::proof::kernel::Resources;
use crate::proof::vc::{Conditions, Site};
use std::collections::{BTreeMap, BTreeSet, HashSet};

pub struct Context<'a> {
    /// With the variables that candidates may need.
    pub module: Module,
    /// The same, with a layout for each abstract format.
    pub executable: Module,
    pub program: ProcedureId,
    pub resources: &'a Resources,
    pub time: Allowance,
    pub snapshots: Vec<Snapshot>,
    /// For the quantifiers of candidates. It is the first of the variables that were added.
    pub counter: VarId,
    /// The variables that have a value at the head of each loop that is cut.
    scopes: BTreeMap<u32, BTreeSet<VarId>>,
    /// The places whose obligations are all proved with nothing inferred.
    settled: HashSet<(Span, Kind)>,
}

fn fresh_name(module: &Module, program: ProcedureId, wishes: impl IntoIterator<Item = String>) -> String {
    let mut taken: HashSet<&str> = module.units().map(|unit| module.name(unit)).collect();
    let own = &module[program];
    taken.extend(own.parameters.iter().chain(&own.results).map(|id| module[*id].name.as_str()));
    let mut counters = Vec::new();
    for expr in module.expressions(Unit::Procedure(program)) {
        expr.walk(&mut |part| match part.kind {
            ExprKind::Over(_, counter, _) => counters.push(counter),
            ExprKind::Variable(id) if !counters.contains(&id) => _ = taken.insert(&module[id].name),
            _ => {}
        });
    }
    Stmt::walk(&own.body, &mut |stmt| match &stmt.kind {
        StmtKind::Declare(id) | StmtKind::Unrolled { counter: id, .. } => _ = taken.insert(&module[*id].name),
        StmtKind::Loop(repeat) if let crate::program::typed::LoopHead::For { counter, .. } = repeat.head => {
            _ = taken.insert(&module[counter].name)
        }
        _ => {}
    });
    wishes.into_iter().find(|name| !taken.contains(name.as_str())).unwrap_or_default()
}

impl<'a> Context<'a> {
    /// `is_proved` tells which obligations of the conditions need nothing.
    pub fn new(
        original: &Module,
        program: ProcedureId,
        conditions: &Conditions,
        is_proved: &[bool],
        resources: &'a Resources,
        time: Allowance,
    ) -> Context<'a> {
        let (mut module, span) = (original.clone(), original[program].span);
        let numbered = (1..).map(|number| format!("k{number}"));
        let counter = module.add_variable(
            &fresh_name(original, program, ["k".into(), "j".into()].into_iter().chain(numbered)),
            Type::Int,
            span,
        );
        let (mut scopes, mut snapshots) = (BTreeMap::new(), Vec::<Snapshot>::new());
        for cut in &conditions.cuts {
            let std::collections::btree_map::Entry::Vacant(scope) = scopes.entry(cut.point) else { continue };
            let (entry, head) = (&conditions.states[cut.entry.state], &conditions.states[cut.head]);
            let scope: &mut BTreeSet<VarId> = scope.insert(entry.iter().map(|held| held.0).collect());
            for of in entry
                .iter()
                .filter(|held| !head.contains(held) && !original[held.0].in_c().is_empty())
                .map(|held| held.0)
            {
                let name = &original[of].name;
                let wishes = (0..)
                    .map(|number| format!("{name}_{number}"))
                    .filter(|wish| snapshots.iter().all(|it| module[it.variable].name != *wish));
                let name = fresh_name(original, program, wishes);
                let variable = module.add_variable(&name, original[of].ty, span);
                snapshots.push(Snapshot { point: cut.point, variable, of });
                scope.insert(variable);
            }
        }
        let place = |at: usize| conditions.site(&conditions.obligations[at]);
        let places = |wanted: bool| {
            (0..is_proved.len())
                .filter(|at| is_proved[*at] == wanted)
                .map(|at| (place(at).span, place(at).kind))
                .collect::<HashSet<_>>()
        };
        let settled = &places(true) - &places(false);
        Context {
            executable: module.with_layouts(&search::roomy_layouts(&module, program, &[32])),
            module,
            program,
            resources,
            time,
            snapshots,
            counter,
            scopes,
            settled,
        }
    }

    pub fn is_cut(&self, point: u32) -> bool {
        self.scopes.contains_key(&point)
    }

    pub fn is_open(&self, site: &Site) -> bool {
        !self.settled.contains(&(site.span, site.kind))
    }

    /// Whether the guessed measure of the loop with this test is still unproved.
    pub fn needs_measure(&self, test: Span) -> bool {
        !self.settled.contains(&(test, Kind::Termination))
    }

    pub fn statement(&self, point: u32) -> Option<&Stmt> {
        let mut found = None;
        Stmt::walk(&self.module[self.program].body, &mut |stmt| {
            found =
                found.or(Some(stmt).filter(|_| matches!(&stmt.kind, StmtKind::Loop(repeat) if repeat.point == point)));
        });
        found
    }

    pub fn repeat(&self, point: u32) -> Option<&Loop> {
        if let StmtKind::Loop(repeat) = &self.statement(point)?.kind { Some(repeat) } else { None }
    }

    /// Whether the expression has a meaning at the head of the loop.
    pub fn is_in_scope(&self, point: u32, expr: &Expr) -> bool {
        let (mut counters, mut is_known) = (Vec::new(), true);
        expr.walk(&mut |part| match part.kind {
            ExprKind::Over(_, counter, _) => counters.push(counter),
            ExprKind::Variable(id) => {
                is_known &=
                    counters.contains(&id) || self.scopes[&point].contains(&id) && self.module[id].name != "\\result"
            }
            ExprKind::Hole => is_known = false,
            _ => {}
        });
        is_known
    }

    pub fn text(&self, expr: &Expr) -> String {
        let snapshots: Vec<_> =
            self.snapshots.iter().filter(|_| self.module.is_c).map(|it| (it.variable, it.of)).collect();
        Printer { module: &self.module, is_acsl: self.module.is_c, snapshots: &snapshots }.text(expr)
    }

    pub fn value(&self, expr: &Expr, sample: &Sample) -> Option<Value> {
        let settings = Settings { fuel: 20_000, max_precision: 96, ..Settings::default() };
        match expr.kind {
            ExprKind::Variable(id) => sample.variables.iter().find(|held| held.0 == id).map(|held| held.1.clone()),
            _ => interpreter::evaluate_claim(&self.executable, expr, &sample.variables, &settings),
        }
    }

    pub fn holds(&self, claim: &Expr, sample: &Sample) -> Option<bool> {
        self.value(claim, sample).map(|value| value == Value::Bool(true))
    }

    /// Has each loop cut at its first turn, since a loop of C with no invariant is written out while it can be.
    fn cuts(&self) -> impl Iterator<Item = Clause> {
        self.scopes.keys().map(|point| self.clause(*point, Form::Invariant(Expr::truth(true, Span::default()))))
    }

    /// What every candidate may rely on.
    pub fn frame(&self) -> Vec<Clause> {
        self.snapshots
            .iter()
            .map(|snapshot| self.clause(snapshot.point, Form::Snapshot(*snapshot)))
            .chain(self.cuts())
            .collect()
    }

    /// The module as the writer likely meant it, in which nothing wraps.
    pub fn idealised(&self) -> Module {
        let (mut module, cuts) = (self.module.clone(), Vec::from_iter(self.cuts()));
        Stmt::change_code(&mut module.procedures[self.program.0].body, &mut |expr| match &mut expr.kind {
            ExprKind::Convert(_, overflow @ Overflow::Wrap, operand) if operand.number().is_none() => {
                *overflow = Overflow::Error
            }
            _ => {}
        });
        let span = self.module[self.program].span;
        module.add_to_loops(self.program, &Vec::from_iter(cuts.iter().map(|it| (it.point, &it.form, span))));
        module
    }
}
