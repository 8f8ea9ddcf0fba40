//! Flattens a program into a tape: loops unrolled, calls inlined, and both sides of a branch computed.

mod expressions;

use super::tape::{LANES, Node, Op, Tape};
use super::wide::Wide;
use crate::base::limits::with_stack;
use crate::base::numeric::Rat;
use crate::program::interpreter::constant_values;
use crate::program::typed::*;
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// A program that takes more steps than this to flatten is left to the interpreter.
const STEPS: usize = 40_000;
const CALL_DEPTH: u32 = 200;

/// One `e <= bound` of `ensures`.
pub struct Claim {
    /// Whether the input is admitted and the claim applies to it.
    pub applies: Node,
    /// `e`, or what is inside it if it is a magnitude.
    pub error: Node,
    pub is_magnitude: bool,
    /// None for `?`.
    pub bound: Option<Node>,
}

/// The inputs are the first rows of the tape. Fails on a loop whose length depends on them.
pub fn compile(module: &Module, program: ProcedureId) -> Option<(Tape, Vec<Claim>)> {
    let (tape, known, constants, calls, tables, frame) = Default::default();
    let mut compiler = Compiler { module, tape, known, constants, calls, tables, frame, steps: STEPS, depth: 0 };
    let procedure = &module[program];
    for parameter in &procedure.parameters {
        let row = compiler.row(Op::Given, Wide::default());
        compiler.frame.insert(*parameter, row);
    }
    let mut admitted = compiler.small(1.0);
    for clause in &procedure.requires {
        let holds = compiler.value(clause)?;
        admitted = compiler.emit(Op::Multiply(admitted, holds));
    }
    compiler.block(&procedure.body)?;
    let mut claims = Vec::new();
    procedure.ensures.iter().for_each(|clause| compiler.claims(clause, admitted, &mut claims));
    Some((compiler.tape, claims))
}

struct Compiler<'a> {
    module: &'a Module,
    tape: Tape,
    known: FxHashMap<Op, Node>,
    constants: FxHashMap<(u64, u64), Node>,
    calls: FxHashMap<(FunctionId, Vec<Node>), Node>,
    tables: FxHashMap<ConstantId, Node>,
    frame: BTreeMap<VarId, Node>,
    steps: usize,
    depth: u32,
}

impl Compiler<'_> {
    fn row(&mut self, op: Op, value: Wide) -> Node {
        self.tape.ops.push(op);
        self.tape.rows.push([value; LANES]);
        self.tape.ops.len() - 1
    }

    fn constant(&mut self, value: Wide) -> Node {
        let key = (value.0.to_bits(), value.1.to_bits());
        let node = self.constants.get(&key).copied().unwrap_or_else(|| self.row(Op::Given, value));
        *self.constants.entry(key).or_insert(node)
    }

    fn small(&mut self, value: f64) -> Node {
        self.constant(value.into())
    }

    fn number(&mut self, value: &Rat) -> Node {
        self.constant(Wide::of(value))
    }

    fn constant_at(&self, node: Node) -> Option<f64> {
        let Wide(high, low) = self.tape.rows[node][0];
        (self.constants.get(&(high.to_bits(), low.to_bits())) == Some(&node)).then_some(high)
    }

    /// Shares equal operations, so that a rounding that the code repeats is one source of error.
    fn emit(&mut self, op: Op) -> Node {
        if let Some(node) = self.known.get(&op) {
            return *node;
        }
        let mut node = self.row(op, Wide::default());
        if op.operands().into_iter().all(|operand| self.constant_at(operand).is_some()) {
            self.tape.evaluate(node);
            let value = self.tape.rows[node][0];
            self.tape.rows.truncate(node);
            self.tape.ops.truncate(node);
            node = self.constant(value);
        }
        *self.known.entry(op).or_insert(node)
    }

    fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps = self.steps.checked_sub(steps)?;
        Some(())
    }

    fn claims(&mut self, clause: &Expr, applies: Node, found: &mut Vec<Claim>) {
        for claim in clause.conjuncts() {
            if let ExprKind::Binary(BinaryOp::Implies, premise, conclusion) = &claim.kind {
                if let Some(holds) = self.value(premise) {
                    let applies = self.emit(Op::Multiply(applies, holds));
                    with_stack(|| self.claims(conclusion, applies, found));
                }
            } else if let Some((left, right)) = claim.as_bound() {
                let (inner, is_magnitude) = match &left.kind {
                    ExprKind::Unary(UnaryOp::Abs, inner) => (&**inner, true),
                    _ => (left, false),
                };
                let bound = self.value(right);
                found.extend(self.value(inner).map(|error| Claim { applies, error, is_magnitude, bound }));
            }
        }
    }

    fn block(&mut self, block: &[Stmt]) -> Option<()> {
        with_stack(|| block.iter().try_for_each(|stmt| self.statement(stmt)))
    }

    fn statement(&mut self, stmt: &Stmt) -> Option<()> {
        match &stmt.kind {
            StmtKind::Assign(target, value) => {
                let value = self.value(value)?;
                self.frame.insert(*target, value);
            }
            StmtKind::Call { callee, arguments, targets } if !targets.is_empty() => {
                let (callee, arguments) = (&self.module[*callee], self.values(arguments)?);
                let results = self.nested(&callee.parameters, &arguments, |this| {
                    this.block(&callee.body)?;
                    callee.results.iter().map(|result| this.frame.get(result).copied()).collect::<Option<Vec<_>>>()
                })?;
                self.frame.extend(targets.iter().copied().zip(results));
            }
            StmtKind::If { branches, otherwise } => self.branches(branches, otherwise)?,
            StmtKind::Unrolled { counter, from, to, body } => self.count(*counter, from, to, body)?,
            StmtKind::Loop(repeat) => match &repeat.head {
                LoopHead::For { counter, from, to } => self.count(*counter, from, to, &repeat.body)?,
                LoopHead::While { condition, .. } => {
                    while self.constant_value(condition)? != 0.0 {
                        self.block(&repeat.body)?;
                    }
                }
            },
            _ => {}
        }
        Some(())
    }

    fn count(&mut self, counter: VarId, from: &Expr, to: &Expr, body: &[Stmt]) -> Option<()> {
        (self.constant_value(from)? as i64..self.constant_value(to)? as i64).try_for_each(|turn| {
            let value = self.small(turn as f64);
            self.frame.insert(counter, value);
            self.spend(1).and_then(|()| self.block(body))
        })
    }

    fn branches(&mut self, branches: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) -> Option<()> {
        let Some(((condition, body), rest)) = branches.split_first() else { return self.block(otherwise) };
        let test = self.value(condition)?;
        if let Some(holds) = self.constant_at(test) {
            return if holds != 0.0 { self.block(body) } else { with_stack(|| self.branches(rest, otherwise)) };
        }
        self.spend(self.frame.len() / 16)?;
        let before = self.frame.clone();
        self.block(body)?;
        let taken = std::mem::replace(&mut self.frame, before);
        with_stack(|| self.branches(rest, otherwise))?;
        for (variable, then) in taken {
            let other = self.frame.get(&variable).copied().filter(|other| *other != then);
            let merged = other.map_or(then, |other| self.emit(Op::Select(test, then, other)));
            self.frame.insert(variable, merged);
        }
        Some(())
    }

    fn nested<T>(&mut self, names: &[VarId], values: &[Node], task: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let outer = std::mem::replace(&mut self.frame, names.iter().copied().zip(values.iter().copied()).collect());
        self.depth += 1;
        let result = if self.depth < CALL_DEPTH { task(self) } else { None };
        (self.frame, self.depth) = (outer, self.depth - 1);
        result
    }

    fn constant_value(&mut self, expr: &Expr) -> Option<f64> {
        self.value(expr).and_then(|node| self.constant_at(node))
    }

    fn values(&mut self, all: &[Expr]) -> Option<Vec<Node>> {
        all.iter().map(|expr| self.value(expr)).collect()
    }

    fn table(&mut self, id: ConstantId) -> Option<Node> {
        if !self.tables.contains_key(&id) {
            self.spend(self.module[id].length())?;
            self.tables.insert(id, self.tape.ops.len());
            for element in constant_values(self.module, id).ok()? {
                self.row(Op::Given, Wide::of(&element.approximate()));
            }
        }
        Some(self.tables[&id])
    }
}
