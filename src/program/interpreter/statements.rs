//! Statements, calls and the checking of annotations.

use super::{Ending, Flow, Frame, Interpreter, Measurement, Step, Stop, give_up};
use crate::base::limits::with_stack;
use crate::base::numeric::{Rat, Real};
use crate::base::source::Span;
use crate::program::typed::*;

impl Interpreter<'_> {
    /// Binds the inputs of the outermost call and tests its `requires`.
    pub(super) fn admit(&mut self, id: ProcedureId, inputs: &[Value]) -> Flow<()> {
        let procedure = &self.module[id];
        for (position, parameter) in procedure.parameters.iter().enumerate() {
            let Variable { ty, span, .. } = self.module[*parameter];
            let input = inputs.get(position).filter(|input| input.has_type(self.module, ty));
            self.frame.insert(*parameter, input.ok_or(Stop::Ended(Ending::Rejected(span)))?.clone());
        }
        procedure.requires.iter().flat_map(Expr::conjuncts).try_for_each(|clause| self.suppose(clause))?;
        self.admitted = true;
        self.enter(Unit::Procedure(id), &[], &procedure.measure, procedure.span)
    }

    fn suppose(&mut self, claim: &Expr) -> Flow<()> {
        if self.truth(claim)? { Ok(()) } else { Err(Stop::Ended(Ending::Rejected(claim.span))) }
    }

    /// Checks a callee's `requires`, and that a recursive call makes progress.
    pub(super) fn enter(&mut self, callee: Unit, requires: &[Expr], measure: &Measure, site: Span) -> Flow<()> {
        self.in_code = false;
        for clause in requires.iter().flat_map(Expr::conjuncts) {
            if !self.truth(clause)? {
                let (name, text) = (self.module.name(callee), self.module.sources.quote(clause.span));
                return Err(self.fail(Kind::Requires, site, format!("`{name}` requires `{text}`, which is false")));
            }
        }
        let caller = self.recursion.take();
        if self.module.is_recursive(callee)
            && let Some(now) = self.measure(measure)?
        {
            if let Some((_, before)) = caller.filter(|(caller, _)| self.module.share_cycle(*caller, callee)) {
                self.check_progress(&before, &now, site)?;
            }
            self.recursion = Some((callee, now));
        }
        Ok(())
    }

    /// Runs the body and checks `ensures`. Returns the results.
    pub(super) fn body(&mut self, id: ProcedureId) -> Flow<Vec<Value>> {
        let procedure = &self.module[id];
        for result in procedure.results.iter().copied() {
            match procedure.changed.iter().find(|pair| pair.1 == result) {
                Some((parameter, _)) => _ = self.frame.insert(result, self.frame[parameter].clone()),
                None => self.declare(result)?,
            }
        }
        procedure.body.iter().try_for_each(|stmt| self.statement(stmt))?;
        self.in_code = false;
        if self.depth == 0 {
            procedure.ensures.iter().try_for_each(|clause| self.take_measurements(clause))?;
        }
        procedure.ensures.iter().try_for_each(|clause| self.check(Kind::Ensures, clause))?;
        Ok(procedure.results.iter().filter_map(|result| self.frame.get(result).cloned()).collect())
    }

    /// Notes the sides of each bound that the clause claims of this run. Faults are left to the check that follows.
    fn take_measurements(&mut self, clause: &Expr) -> Flow<()> {
        for claim in clause.conjuncts() {
            if let ExprKind::Binary(BinaryOp::Implies, premise, conclusion) = &claim.kind
                && matches!(self.truth(premise), Ok(true))
            {
                with_stack(|| self.take_measurements(conclusion))?;
            } else if let Some((left, right)) = claim.as_bound() {
                let is_open = matches!(right.kind, ExprKind::Hole);
                match self.number(left) {
                    Ok(value) if !is_sharp(&value) && !self.is_last_attempt() && self.precision < SHARPENING_BITS => {
                        return Err(Stop::Imprecise(claim.span));
                    }
                    Ok(value) => {
                        let bound = if is_open { None } else { self.number(right).ok() };
                        self.measurements.push(Measurement { span: claim.span, value, bound });
                    }
                    Err(_) => {}
                }
            }
        }
        Ok(())
    }

    fn check(&mut self, kind: Kind, clause: &Expr) -> Flow<()> {
        self.in_code = false;
        for claim in clause.conjuncts() {
            match self.truth(claim) {
                Ok(true) => {}
                Ok(false) => return Err(self.false_claim(kind, claim)),
                Err(Stop::Imprecise(_)) if self.is_last_attempt() => {
                    if !self.undecided.contains(&claim.span) {
                        self.undecided.push(claim.span);
                    }
                }
                Err(stop) => return Err(stop),
            }
        }
        Ok(())
    }

    fn false_claim(&mut self, kind: Kind, claim: &Expr) -> Stop {
        let mut stop = self.fail(kind, claim.span, format!("`{}` is false", self.module.sources.quote(claim.span)));
        if let (Stop::Ended(Ending::Failed(failure)), ExprKind::Compare(..)) = (&mut stop, &claim.kind) {
            for side in claim.operands() {
                if !matches!(side.kind, ExprKind::Number(_) | ExprKind::Variable(_))
                    && let Ok(value) = self.value(side)
                {
                    failure.values.push((self.module.sources.quote(side.span), value));
                }
            }
        }
        stop
    }

    fn block(&mut self, block: &[Stmt]) -> Flow<()> {
        let flow = with_stack(|| block.iter().try_for_each(|stmt| self.statement(stmt)));
        for stmt in block {
            if let StmtKind::Declare(local) = &stmt.kind {
                self.frame.remove(local);
            }
        }
        flow
    }

    fn declare(&mut self, variable: VarId) -> Flow<()> {
        let Variable { ty, span, .. } = self.module[variable];
        if ty.is_compound() {
            self.afford(ty, span)?;
            self.frame.insert(variable, Value::zero(self.module, ty));
        }
        Ok(())
    }

    /// The variable of a place, and the position at each level in it.
    fn locate(&mut self, place: &Expr) -> Flow<(VarId, Vec<usize>)> {
        match &place.kind {
            ExprKind::Variable(id) => Ok((*id, Vec::new())),
            ExprKind::Part(whole, index) => {
                let (variable, mut path) = self.locate(whole)?;
                let held = self.frame.get(&variable).map(|root| path.iter().fold(root, |it, at| &it.items()[*at]));
                path.push(self.position(index, held.map_or(0, |held| held.items().len()), place.span)?);
                Ok((variable, path))
            }
            _ => Err(give_up(place.span, "this cannot be assigned")),
        }
    }

    fn assign(&mut self, (variable, path): (VarId, Vec<usize>), value: Value, span: Span) {
        let module = self.module;
        let is_shown = !module[variable].name.is_empty();
        let step = || {
            let inward = |(way, ty): (String, Type), at: &usize| match module.compound(ty) {
                Some(Compound::Record { fields, .. }) => (format!("{way}.{}", fields[*at].0), fields[*at].1),
                other => (format!("{way}[{at}]"), other.map_or(ty, |array| array.part(*at))),
            };
            let (place, _) = path.iter().fold((module[variable].name.clone(), module[variable].ty), inward);
            Step::Assigned { span, place, value: value.clone() }
        };
        if is_shown {
            self.record(step);
        }
        let root = self.frame.entry(variable).or_insert(Value::Bool(false));
        if let Some(part) = path.into_iter().try_fold(root, |whole, at| whole.items_mut()?.get_mut(at)) {
            *part = value;
        }
    }

    fn test(&mut self, condition: &Expr, ghost: bool) -> Flow<bool> {
        self.in_code = !ghost;
        let held = self.truth(condition)?;
        self.record(|| Step::Tested { span: condition.span, held });
        Ok(held)
    }

    fn statement(&mut self, stmt: &Stmt) -> Flow<()> {
        self.in_code = !stmt.ghost;
        match &stmt.kind {
            StmtKind::Declare(local) => self.declare(*local),
            StmtKind::Assign(target, value) => {
                let (place, value) = (self.locate(target)?, self.value(value)?);
                self.assign(place, value, stmt.span);
                Ok(())
            }
            StmtKind::Call { callee, arguments, targets } => {
                let places = targets.iter().map(|target| self.locate(target)).collect::<Flow<Vec<_>>>()?;
                let results = self.call(*callee, arguments, stmt.span)?;
                places.into_iter().zip(results).for_each(|(place, result)| self.assign(place, result, stmt.span));
                Ok(())
            }
            StmtKind::Block(label, body) => match self.block(body) {
                Err(Stop::Left(left)) if left == *label => Ok(()),
                flow => flow,
            },
            StmtKind::Leave(label) => Err(Stop::Left(*label)),
            StmtKind::If { branches, otherwise } => {
                for (condition, body) in branches {
                    if self.test(condition, stmt.ghost)? {
                        return self.block(body);
                    }
                }
                self.block(otherwise)
            }
            StmtKind::Unrolled { counter, from, to, body } => self.count(*counter, from, to, None, body),
            StmtKind::Loop(repeat) => match &repeat.head {
                LoopHead::For { counter, from, to } => self.count(*counter, from, to, Some(repeat), &repeat.body),
                LoopHead::While { condition, measure, .. } => self.while_loop(repeat, condition, measure, stmt.ghost),
            },
            StmtKind::Assert(claim) => self.check(Kind::Assert, claim),
            StmtKind::Assume(claim) => self.suppose(claim),
        }
    }

    fn call(&mut self, id: ProcedureId, arguments: &[Expr], site: Span) -> Flow<Vec<Value>> {
        let callee = &self.module[id];
        let bind = |(parameter, argument): (&VarId, _)| Ok((*parameter, self.value(argument)?));
        let frame = callee.parameters.iter().zip(arguments).map(bind).collect::<Flow<Frame>>()?;
        self.nested(frame, site, |this| {
            this.enter(Unit::Procedure(id), &callee.requires, &callee.measure, site)?;
            match callee.kind {
                ProcedureKind::Program => this.body(id),
                _ if callee.span.file == Module::PRELUDE => Ok(Vec::new()),
                _ => this.spot_check(callee).map(|()| Vec::new()),
            }
        })
    }

    /// Tests what a lemma or axiom claims of these arguments. Identities are often undecidable, and are let pass.
    fn spot_check(&mut self, callee: &Procedure) -> Flow<()> {
        for claim in callee.ensures.iter().flat_map(Expr::conjuncts) {
            match self.truth(claim) {
                Ok(true) | Err(Stop::Imprecise(_)) => {}
                Err(stop) => return Err(stop),
                Ok(false) => {
                    let mut stop = self.false_claim(Kind::Ensures, claim);
                    if let Stop::Ended(Ending::Failed(failure)) = &mut stop {
                        failure.in_axiom = callee.kind == ProcedureKind::Axiom;
                    }
                    return Err(stop);
                }
            }
        }
        Ok(())
    }

    fn count(&mut self, counter: VarId, from: &Expr, to: &Expr, repeat: Option<&Loop>, body: &[Stmt]) -> Flow<()> {
        let (mut next, end) = (self.rational(from)?, self.rational(to)?);
        for round in 0.. {
            self.spend(1, to.span)?;
            self.assign((counter, Vec::new()), next.clone().into(), from.span);
            repeat.into_iter().try_for_each(|repeat| self.arrive(repeat, round))?;
            if next >= end {
                break;
            }
            self.block(body).inspect_err(|_| _ = self.frame.remove(&counter))?;
            next += Rat::ONE;
        }
        self.frame.remove(&counter);
        Ok(())
    }

    fn arrive(&mut self, repeat: &Loop, round: u64) -> Flow<()> {
        self.visit(repeat.point, round);
        repeat.invariants.iter().try_for_each(|invariant| self.check(Kind::Invariant, invariant))
    }

    fn while_loop(&mut self, repeat: &Loop, condition: &Expr, measure: &Measure, ghost: bool) -> Flow<()> {
        // Brent's cycle detection: a loop that comes back to a state never ends.
        let mut earlier = None;
        self.arrive(repeat, 0)?;
        for round in 1u64.. {
            // What comes before the test may change the measure, which is that of the state at the head.
            let early = if repeat.before().is_empty() { None } else { self.measure(measure)? };
            repeat.before().iter().try_for_each(|stmt| self.statement(stmt))?;
            if !self.test(condition, ghost)? {
                break;
            }
            if matches!(measure, Measure::Guessed(..)) {
                if earlier.as_ref() == Some(&self.frame) {
                    return Err(self.fail(
                        Kind::Termination,
                        condition.span,
                        "the loop never ends: it has come back to this state",
                    ));
                }
                if round.is_power_of_two() && !self.frame.values().any(Value::is_enclosed) {
                    earlier = Some(self.frame.clone());
                }
            }
            let before = if early.is_some() { early } else { self.measure(measure)? };
            self.block(&repeat.body)?;
            // In the order of the obligations: that of termination assumes the invariants.
            self.arrive(repeat, round)?;
            if let (Some(before), Some(after), Measure::Stated(span, _)) = (before, self.measure(measure)?, measure) {
                self.check_progress(&before, &after, *span)?;
            }
        }
        Ok(())
    }

    fn measure(&mut self, measure: &Measure) -> Flow<Option<Vec<Real>>> {
        let Measure::Stated(_, components) = measure else { return Ok(None) };
        self.in_code = false;
        components.iter().map(|component| self.number(component)).collect::<Flow<_>>().map(Some)
    }

    fn check_progress(&mut self, before: &[Real], after: &[Real], span: Span) -> Flow<()> {
        let falls = || {
            for (old, new) in before.iter().zip(after) {
                if self.compare(old, Relation::Unequal, new, span)? {
                    let fall = old.minus(new, self.precision);
                    return Ok(self.compare(old, Relation::GreaterOrEqual, &Rat::ZERO.into(), span)?
                        && self.compare(&fall, Relation::GreaterOrEqual, &Rat::ONE.into(), span)?);
                }
            }
            Ok(false)
        };
        match falls() {
            Ok(false) => {
                let show = |measure: &[Real]| measure.iter().map(Real::to_string).collect::<Vec<_>>().join(", ");
                let (before, after) = (show(before), show(after));
                let message =
                    format!("the measure went from {before} to {after}; it must be at least 0 and fall by at least 1");
                Err(self.fail(Kind::Termination, span, message))
            }
            Err(Stop::Imprecise(_)) if self.is_last_attempt() => {
                self.undecided.push(span);
                Ok(())
            }
            other => other.map(drop),
        }
    }
}

/// A measurement that is still blurred at this precision is zero for every practical purpose.
const SHARPENING_BITS: u32 = 384;

/// Whether the first 11 digits are known.
fn is_sharp(value: &Real) -> bool {
    match value {
        Real::Between(low, high) => (high - low) * Rat::power_of_two(38) <= low.abs(),
        _ => true,
    }
}
