//! Reads a loop as a linear filter. Proposes the faces of a polytope that it stays in, and the inputs that drive it furthest.

use super::linear::Linear;
use super::polytope::{Face, Row, System, dot, unit};
use super::study::Proposals;
use super::turn::{Scalar, Turn};
use crate::base::numeric::{Interval, Rat};
use crate::jobs::search::Hint;
use crate::program::typed::{Expr, ExprKind, Value, VarId};
use crate::proof::logic::{Node, Symbol, Term, free_variables, subterms};

const MOST_TARGETS: usize = 8;
const LONGEST_INPUT: usize = 1_000;

struct Filter<'a> {
    states: Vec<&'a Scalar>,
    /// The unknowns that are not states, with their ranges.
    inputs: Vec<(Term, Interval)>,
    system: System,
    /// The state that the middle of each input's range leads to.
    centre: Row,
}

/// A clamped value is taken to be inside its limits.
fn unclamped(term: Term) -> Term {
    match *term.node() {
        Node::Choice(_, limit, value) | Node::Choice(_, value, limit) if limit.is_closed() && !value.is_closed() => {
            value
        }
        _ => term,
    }
}

fn weights(states: &[&Scalar], sum: Term) -> Row {
    states.iter().map(|state| (sum.coefficient(state.unit()) / state.head.primitive().0).to_f64()).collect()
}

fn middle_and_half(range: &Interval) -> Option<(f64, f64)> {
    let (low, high) = (range.low()?.to_f64(), range.high()?.to_f64());
    Some(((low + high) / 2.0, (high - low) / 2.0))
}

impl Turn<'_> {
    /// The term as a sum with no rounding and no clamp, and with a number for each coefficient that `requires` fixes.
    fn linearised(&self, term: Term) -> Term {
        let products = subterms([term]).into_iter().filter(|part| part.is_product());
        let factors: Vec<Term> =
            products.flat_map(Term::factors).map(|it| it.0).filter(|it| !self.moves(*it)).collect();
        let ranges = if factors.is_empty() { Vec::new() } else { self.ranges(&factors) };
        let fixed =
            factors.into_iter().zip(ranges).filter_map(|(factor, range)| Some((factor, range.as_point()?.into())));
        self.unrounded(term.substitute(fixed.collect::<Vec<_>>()), &unclamped)
    }

    fn filter(&self) -> Option<Filter<'_>> {
        let numbers = self.scalars.iter().filter(|scalar| scalar.is_number() && scalar.stride().is_none());
        let mut rows: Vec<(&Scalar, Term)> = numbers.map(|scalar| (scalar, self.linearised(scalar.end))).collect();
        loop {
            let states: Vec<&Scalar> = rows.iter().map(|row| row.0).collect();
            let is_state = |part: Term| states.iter().any(|state| state.unit() == part);
            let mut others: Vec<Term> =
                rows.iter().flat_map(|row| row.1.linear().1).map(|it| it.0).filter(|it| !is_state(*it)).collect();
            others.sort();
            others.dedup();
            let a: Vec<Row> = rows.iter().map(|row| weights(&states, row.1)).collect();
            a.iter().flatten().any(|entry| *entry != 0.0).then_some(())?;
            let inputs: Vec<(Term, Interval)> = others.iter().copied().zip(self.ranges(&others)).collect();
            let starts = self.entry_ranges(&states.iter().map(|state| state.entry).collect::<Vec<_>>());
            let bare = System { a, b: Vec::new(), start: Default::default() };
            let is_tame = |at: &usize| {
                let is_bounded = |(input, range): &(Term, Interval)| {
                    let is_quotient = states.iter().any(|state| input.mentions(state.unit().inverse()));
                    rows[*at].1.coefficient(*input).is_zero() || range.width().is_some() && !is_quotient
                };
                inputs.iter().all(is_bounded)
                    && starts[*at].width().is_some()
                    && bare.reach(&unit(states.len(), *at)).is_some()
            };
            let tame: Vec<usize> = (0..rows.len()).filter(is_tame).collect();
            if tame.len() < rows.len() {
                rows = tame.into_iter().map(|at| rows[at]).collect();
                continue;
            }
            let column = |input: Term, times: f64| {
                rows.iter().map(|row| row.1.coefficient(input).to_f64() * times).collect::<Row>()
            };
            let (mut drive, mut b): (Row, _) = (rows.iter().map(|row| row.1.linear().0.to_f64()).collect(), Vec::new());
            for (input, range) in &inputs {
                let (middle, half) = middle_and_half(range)?;
                drive.iter_mut().zip(column(*input, middle)).for_each(|(sum, more)| *sum += more);
                b.push(column(*input, half));
            }
            let turns = (0..rows.len()).filter_map(|at| Some(bare.reach(&unit(rows.len(), at))?.1)).max()?;
            let turn = |state: Row, _| bare.a.iter().zip(&drive).map(|(row, drive)| dot(row, &state) + drive).collect();
            let centre: Row = (0..3 * turns).fold(vec![0.0; rows.len()], turn);
            let start = starts
                .iter()
                .zip(&centre)
                .filter_map(|(range, centre)| middle_and_half(range).map(|it| (it.0 - centre, it.1)));
            return Some(Filter { states, inputs, system: System { b, start: start.unzip(), ..bare }, centre });
        }
    }

    pub fn propose_filter(&self, proposals: &mut Proposals) -> Option<()> {
        let filter = self.filter()?;
        let compared = self.compared().into_iter().map(|sum| weights(&filter.states, self.linearised(sum)));
        let mut targets: Vec<Row> = Vec::new();
        for mut target in compared.filter(|target| target.iter().any(|entry| *entry != 0.0)) {
            let first = target.iter().copied().find(|entry| *entry != 0.0)?;
            let scale = first.signum() * first.abs().log2().floor().exp2();
            target.iter_mut().for_each(|entry| *entry /= scale);
            targets.extend((!targets.contains(&target) && targets.len() < MOST_TARGETS).then_some(target));
        }
        for target in &targets {
            proposals.hints.extend([1.0, -1.0].into_iter().filter_map(|sign| self.worst_input(&filter, target, sign)));
        }
        self.propose_settled_range(&filter, proposals);
        let polytopes = filter.system.polytopes(&targets)?;
        let is_telling = |(state, face): (&&Scalar, &Face)| {
            self.module.values_of(state.place.ty).width().is_none_or(|it| 2.0 * face.bound < it.to_f64())
        };
        filter.states.iter().zip(&polytopes[1]).any(is_telling).then_some(())?;
        proposals.polytopes = polytopes.map(|faces| faces.iter().filter_map(|face| filter.claim(face)).collect());
        proposals.explained.extend(filter.states.iter().map(|state| state.place.clone()));
        Some(())
    }

    /// A first-order filter often stays in the very range that it would have with no rounding.
    fn propose_settled_range(&self, filter: &Filter, proposals: &mut Proposals) -> Option<()> {
        let [state] = filter.states[..] else { return None };
        let (row, scale) = (self.linearised(state.end), state.head.primitive().0);
        let leak =
            Some(Rat::ONE - row.coefficient(state.unit()) / scale).filter(|it| it.is_positive() && *it <= Rat::ONE)?;
        let inputs = filter.inputs.iter().filter(|input| !self.is_error(input.0));
        let drive = inputs
            .fold(Interval::point(Rat::ZERO), |sum, (input, range)| sum.plus(&range.scaled(&row.coefficient(*input))));
        let range = drive.scaled(&leak.recip()).hull(&self.entry_ranges(&[state.entry])[0]);
        proposals.offer_term(self, state.head.at_least(range.low()?));
        proposals.offer_term(self, state.head.at_most(range.high()?));
        Some(())
    }

    /// Each sample is at the end of its range that the impulse response favours.
    fn worst_input(&self, filter: &Filter, target: &[f64], sign: f64) -> Option<Hint> {
        let (module, system) = (self.module, &filter.system);
        let parameters = &module[self.context.program].parameters;
        let sampled = |(input, _): &(Term, Interval)| {
            let Node::Apply(Symbol::Array(..), index) = &*input.node() else { return None };
            let (element, scale) = self.quoter.linear(*input)?.parts.pop()?;
            let ExprKind::Part(whole, _) = &element.kind else { return None };
            let ExprKind::Variable(array) = whole.kind else { return None };
            let first = self.at_start(index[0]).as_number()?.to_i64()?;
            (self.stride(index[0])?.is_one() && parameters.contains(&array)).then_some((array, first, scale))
        };
        let reads: Vec<_> = filter
            .inputs
            .iter()
            .zip(&system.b)
            .filter_map(|(input, column)| Some((sampled(input)?, &input.1, column)))
            .collect();
        let fixed = module.array(module[reads.first()?.0.0].ty)?.1;
        let length = fixed.unwrap_or(system.reach(target)?.1.min(LONGEST_INPUT));
        let responses: Vec<Row> =
            std::iter::successors(Some(target.to_vec()), |it| Some(system.next(it))).take(length).collect();
        let limits = free_variables([self.at_start(self.goes_on)]);
        let input = |id: &VarId| {
            let Some((element, own_length)) = module.array(module[*id].ty) else {
                let held = &self.conditions.inputs.iter().find(|input| input.0 == *id)?.1;
                return matches!(held, crate::proof::vc::Held::Term(term) if limits.contains(term))
                    .then(|| Rat::from(length as i64).into());
            };
            let own = || reads.iter().filter(|read| read.0.0 == *id);
            let start = own().map(|read| read.0.1).max().unwrap_or(0);
            let sample = |at: i64| {
                let response =
                    |first: i64| responses.get(usize::try_from(length as i64 - 1 - start - at + first).ok()?);
                let pull: f64 =
                    own().filter_map(|((_, first, _), _, column)| Some(dot(response(*first)?, column))).sum();
                let ((_, _, scale), range, _) = own().next()?;
                Some(Value::from(if pull * sign < 0.0 { range.low()? } else { range.high()? } / scale))
            };
            let items = (0..own_length.unwrap_or(length) as i64)
                .map(|at| sample(at).unwrap_or_else(|| Value::zero(module, element)));
            (own_length.is_none() || own().next().is_some())
                .then(|| Value::of_parts(module, module[*id].ty, items.collect()))
        };
        Some(Hint { layouts: Vec::new(), inputs: parameters.iter().map(input).collect() })
    }
}

impl Filter<'_> {
    fn claim(&self, Face { direction, bound, slack }: &Face) -> Option<Expr> {
        let parts = self.states.iter().zip(direction).filter(|(_, weight)| **weight != 0.0);
        let parts =
            parts.map(|(state, weight)| Some((state.place.clone(), Rat::from_f64(*weight)?))).collect::<Option<_>>()?;
        let (centre, unit) = (dot(direction, &self.centre), Rat::power_of_ten(slack.max(1e-60).log10().floor() as i64));
        let outward = |end: f64| Some(Rat::from_f64(end)?.ceil_to(&unit));
        let centre = if centre.abs() < slack / 4.0 { 0.0 } else { centre };
        Some(Linear { constant: Rat::ZERO, parts }.between(-outward(bound - centre)?, outward(bound + centre)?))
    }
}
