//! Dutertre and de Moura's simplex, in exact arithmetic. Constraints come and go, and a conflict comes with its factors.

use crate::base::numeric::Rat;
use crate::proof::kernel::linear::Constraint;
use crate::proof::logic::Sign;
use rustc_hash::FxHashMap;

/// After this many pivots in one repair, Bland's rule picks them, which is slow but cannot cycle.
const GREEDY_PIVOTS: usize = 200;

/// A number plus a multiple of something positive that is as small as need be.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Nearly(pub Rat, Rat);

impl Nearly {
    pub fn of(number: &Rat) -> Nearly {
        Nearly(number.clone(), Rat::ZERO)
    }

    pub fn add(&mut self, other: &Nearly, times: &Rat) {
        for (own, other) in [(&mut self.0, &other.0), (&mut self.1, &other.1)] {
            if !other.is_zero() {
                *own += other * times;
            }
        }
    }

    pub fn has_sign(&self, sign: Sign) -> bool {
        let own = if self.0.is_zero() { self.1.signum() } else { self.0.signum() };
        matches!((sign, own), (Sign::Zero | Sign::NonNegative, 0) | (Sign::NonNegative | Sign::Positive, 1))
    }
}

/// The formula says that `scale * (variable - value)` has its sign.
#[derive(Clone)]
struct Limit {
    value: Nearly,
    formula: usize,
    scale: Rat,
}

/// In the order of the variables.
type Sum = Vec<(usize, Rat)>;
/// Formulas, each with its factor.
pub type Conflict = Vec<(usize, Rat)>;

#[derive(Clone, Default)]
struct Variable {
    value: Nearly,
    /// The lower and the upper.
    limits: [Option<Limit>; 2],
    /// What it equals while it is basic.
    row: Option<Sum>,
}

/// The first variables are the problem's unknowns. Each of the others stands for a sum of those.
#[derive(Default)]
pub struct Tableau {
    variables: Vec<Variable>,
    unknowns: usize,
    basic: Vec<usize>,
    sums: FxHashMap<Sum, usize>,
    trail: Vec<(usize, usize, Option<Limit>)>,
    /// About how many operations on short numbers it has done.
    pub work: u64,
}

/// That of arithmetic on the number.
pub fn cost(number: &Rat) -> u64 {
    let words = number.bits() / 64;
    1 + words * words.min(4) + words * words / 8
}

fn plus_multiple(sum: Sum, other: &[(usize, Rat)], factor: &Rat, work: &mut u64) -> Sum {
    let (mut total, mut own) = (Vec::with_capacity(sum.len() + other.len()), sum.into_iter().peekable());
    for (variable, times) in other {
        total.extend(std::iter::from_fn(|| own.next_if(|part| part.0 < *variable)));
        let mut weight = times * factor;
        if let Some((_, earlier)) = own.next_if(|part| part.0 == *variable) {
            weight += earlier;
        }
        *work += cost(&weight);
        total.extend((!weight.is_zero()).then_some((*variable, weight)));
    }
    total.extend(own);
    total
}

fn position(sum: &Sum, variable: usize) -> Option<usize> {
    sum.binary_search_by_key(&variable, |part| part.0).ok()
}

impl Variable {
    /// The side on which it is beyond its limit.
    fn breach(&self) -> Option<usize> {
        let is_below = self.limits[0].as_ref().is_some_and(|low| self.value < low.value);
        is_below.then_some(0).or_else(|| self.limits[1].as_ref().filter(|high| self.value > high.value).map(|_| 1))
    }

    fn is_free(&self) -> bool {
        self.limits.iter().all(Option::is_none)
    }
}

impl Tableau {
    pub fn new(unknowns: usize) -> Tableau {
        Tableau { variables: vec![Variable::default(); unknowns], unknowns, ..Tableau::default() }
    }

    pub fn value(&self, variable: usize) -> &Nearly {
        &self.variables[variable].value
    }

    /// Gives a value to a variable that is not basic.
    pub fn set(&mut self, variable: usize, value: Nearly) {
        let mut change = value.clone();
        change.add(&std::mem::replace(&mut self.variables[variable].value, value), &-Rat::ONE);
        for basic in &self.basic {
            let Variable { value, row: Some(row), .. } = &mut self.variables[*basic] else { continue };
            if let Some(at) = position(row, variable) {
                value.add(&change, &row[at].1);
                self.work += cost(&value.0);
            }
        }
    }

    /// The variable that the parts are a multiple of, and that multiple.
    fn variable_for(&mut self, parts: &[(usize, Rat)]) -> (usize, Rat) {
        if let [only] = parts {
            return only.clone();
        }
        let mut sum = parts.to_vec();
        sum.sort_by_key(|part| part.0);
        let is_negated = sum.first().is_some_and(|first| first.1.is_negative());
        sum.iter_mut().filter(|_| is_negated).for_each(|part| part.1 = -&part.1);
        let scale = if is_negated { -Rat::ONE } else { Rat::ONE };
        if let Some(known) = self.sums.get(&sum) {
            return (*known, scale);
        }
        let mut row: Sum = sum.iter().filter(|part| self.variables[part.0].row.is_none()).cloned().collect();
        let mut value = Nearly::default();
        for (unknown, times) in &sum {
            value.add(&self.variables[*unknown].value, times);
            if let Some(own) = &self.variables[*unknown].row {
                row = plus_multiple(row, own, times, &mut self.work);
            }
        }
        self.basic.push(self.variables.len());
        self.sums.insert(sum, self.variables.len());
        self.variables.push(Variable { value, row: Some(row), ..Variable::default() });
        (self.variables.len() - 1, scale)
    }

    /// The factor of the formula behind a limit, for so much of the variable's distance from that limit.
    fn reason(&self, variable: usize, side: usize, weight: Rat) -> Option<(usize, Rat)> {
        let limit = self.variables[variable].limits[side].as_ref()?;
        Some((limit.formula, if side == 0 { weight } else { -weight } / &limit.scale))
    }

    pub fn assert(&mut self, formula: usize, constraint: &Constraint) -> Result<(), Conflict> {
        let (variable, scale) = self.variable_for(&constraint.parts);
        let margin = if constraint.sign == Sign::Positive { Rat::from(i64::from(scale.signum())) } else { Rat::ZERO };
        let limit = Limit { value: Nearly(-&constraint.constant / &scale, margin), formula, scale };
        let is_limited =
            |side: &usize| constraint.sign == Sign::Zero || *side == usize::from(limit.scale.is_negative());
        for side in [0, 1].into_iter().filter(is_limited) {
            let own = &mut self.variables[variable].limits[side];
            if own.as_ref().is_none_or(|old| if side == 0 { old.value < limit.value } else { old.value > limit.value })
            {
                self.trail.push((variable, side, own.replace(limit.clone())));
            }
        }
        match &self.variables[variable] {
            Variable { limits: [Some(low), Some(high)], .. } if low.value > high.value => {
                return Err([0, 1].into_iter().filter_map(|side| self.reason(variable, side, Rat::ONE)).collect());
            }
            own if own.row.is_none() && own.breach().is_some() => self.set(variable, limit.value),
            _ => {}
        }
        Ok(())
    }

    /// Whether the limits of single variables rule the constraint out.
    pub fn rules_out(&self, constraint: &Constraint) -> bool {
        let most = constraint.parts.iter().try_fold(Nearly::of(&constraint.constant), |mut most, (unknown, times)| {
            most.add(&self.variables[*unknown].limits[usize::from(times.is_positive())].as_ref()?.value, times);
            Some(most)
        });
        most.is_some_and(|most| !most.has_sign(Sign::Positive) && !most.has_sign(constraint.sign))
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    /// Takes back what was asserted since the mark, and the rows that only that needed.
    pub fn undo(&mut self, mark: usize) {
        self.trail.drain(mark..).rev().for_each(|(variable, side, old)| self.variables[variable].limits[side] = old);
        let is_idle =
            |at: usize| at >= self.unknowns && self.variables[at].row.is_some() && self.variables[at].is_free();
        self.basic.retain(|at| !is_idle(*at));
        self.sums.retain(|_, at| !is_idle(*at));
    }

    /// Moves the values until all are within their limits, or until the work has reached `most_work`.
    pub fn repair(&mut self, most_work: u64) -> Result<(), Conflict> {
        for pivots in 0.. {
            let (is_greedy, variables) = (pivots < GREEDY_PIVOTS, &self.variables);
            let broken =
                self.basic.iter().filter_map(|at| Some((*at, variables[*at].breach()?, variables[*at].row.as_ref()?)));
            let chosen = broken.min_by_key(|(at, _, row)| (if is_greedy { row.len() } else { 0 }, *at));
            let Some((leaving, side, row)) = chosen.filter(|_| self.work < most_work) else { break };
            self.work += self.basic.len() as u64 / 2;
            let needed = |times: &Rat| usize::from(times.is_positive() == (side == 0));
            let can_move = |(at, times): &&(usize, Rat)| {
                variables[*at].limits[needed(times)].as_ref().is_none_or(|limit| limit.value != variables[*at].value)
            };
            let uses = |at: usize| {
                self.basic.iter().flat_map(|it| &variables[*it].row).filter(|row| position(row, at).is_some()).count()
            };
            let rank = |(at, _): &&(usize, Rat)| is_greedy.then(|| (!variables[*at].is_free(), uses(*at)));
            let Some((entering, times)) = row.iter().filter(can_move).min_by_key(rank).cloned() else {
                let others = row.iter().filter_map(|(at, times)| self.reason(*at, needed(times), times.abs()));
                return Err(others.chain(self.reason(leaving, side, Rat::ONE)).collect());
            };
            let (mut value, share) = (variables[entering].value.clone(), times.recip());
            variables[leaving].limits[side].iter().for_each(|limit| value.add(&limit.value, &share));
            value.add(&variables[leaving].value, &-&share);
            self.set(entering, value);
            self.pivot(leaving, entering, &share);
        }
        Ok(())
    }

    /// `share` is the reciprocal of the entering variable's weight in the row of the leaving one.
    fn pivot(&mut self, leaving: usize, entering: usize, share: &Rat) {
        let mut old = self.variables[leaving].row.take().unwrap_or_default();
        old.retain(|part| part.0 != entering);
        let solved = plus_multiple(vec![(leaving, share.clone())], &old, &-share, &mut self.work);
        self.basic.retain(|at| *at != leaving);
        for basic in &self.basic {
            let Some(row) = &mut self.variables[*basic].row else { continue };
            if let Some(at) = position(row, entering) {
                let times = row.remove(at).1;
                *row = plus_multiple(std::mem::take(row), &solved, &times, &mut self.work);
            }
        }
        self.variables[entering].row = Some(solved);
        self.basic.push(entering);
    }
}
