//! Branch and bound over the box: to refute a case, or to find how large an error can be.

use super::splits::{Cone, Splits};
use super::{Ceiling, Setting, Survey};
use crate::base::numeric::Rat;
use crate::proof::kernel::{Budget, Fact, Proof};
use crate::proof::logic::{Grid, Node, Term, TermMap, subterms};
use crate::proof::solver::Logic;
use crate::prover::case::{Case, Role};
use crate::prover::links::find_links;
use crate::prover::ranges::{Ranges, Support};

struct Analysis<'a> {
    setting: Setting,
    /// The negated goal.
    target: Fact,
    /// What is measured in each box.
    measured: Term,
    base: Ranges<'a>,
    constraints: Vec<Fact>,
    cone: Cone,
    surveys: usize,
    needed_cuts: usize,
}

/// A part of the box, and what is known of it.
struct Part<'a> {
    conditions: Vec<Term>,
    supposition: Fact,
    ranges: Ranges<'a>,
    /// `None` if the target is unbounded there, as far as is known.
    ceiling: Option<Ceiling>,
    /// The ceilings before each split of a coordinate that led here.
    history: Vec<Option<Rat>>,
}

impl Part<'_> {
    fn closure(&self) -> Option<Support> {
        self.ranges.contradiction.or(self
            .ceiling
            .as_ref()
            .filter(|ceiling| ceiling.is_closed())
            .map(|ceiling| ceiling.support))
    }

    /// Orders parts from empty to unbounded.
    fn height(&self) -> (u8, Rat) {
        match (&self.ranges.contradiction, &self.ceiling) {
            (Some(_), _) => (0, Rat::ZERO),
            (None, Some(ceiling)) => (1, ceiling.worst.clone()),
            (None, None) => (2, Rat::ZERO),
        }
    }
}

impl<'a> Analysis<'a> {
    /// `hole` is an unknown bound in the goal; then it is the other side of that bound that is measured.
    fn new(proof: &mut Proof<'a>, case: &Case, hole: Option<Term>) -> Option<Analysis<'a>> {
        let goals = case.having(Role::Goal).filter(|fact| hole.is_none_or(|hole| fact.term().mentions(hole)));
        let target = goals.max_by_key(|fact| subterms([fact.term()]).len())?;
        let measured = match (hole, &*target.term().node()) {
            (None, _) => target.term(),
            (Some(hole), Node::Compare(_, value)) => {
                let weight = value.linear().1.into_iter().find(|part| part.0 == hole)?.1;
                (value.scaled(&-weight.recip()) + hole).grouped()
            }
            _ => return None,
        };
        let mut constraints = case.constraints();
        constraints.retain(|fact| fact.term() != target.term());
        let mut base = Ranges::new(proof.theory);
        base.is_lean = true;
        base.propagate(&constraints, 8);

        let stated = case
            .facts
            .iter()
            .filter(|entry| matches!(entry.1, Role::Stated | Role::Derived))
            .map(|entry| (entry.0.term(), entry.0));
        let links = find_links(&stated.collect::<Vec<_>>(), &mut |value, link| {
            let (own, gap) = (
                base.of(value).interval.width(),
                base.of(link.high).interval.hull(&base.of(link.low).interval).width(),
            );
            let is_abstract =
                matches!(value.sort(), crate::proof::logic::Sort::Multiple(_)) && link.high.as_number().is_none();
            gap.is_some_and(|gap| is_abstract || own.is_none_or(|own| gap * Rat::from(4) <= own))
        });
        let mut terms = subterms([measured]);
        loop {
            let linked =
                terms.iter().filter_map(|term| links.get(term)).flat_map(|link| [link.ideal, link.low, link.high]);
            let more = subterms(terms.iter().copied().chain(linked).collect::<Vec<_>>());
            if more.len() == std::mem::replace(&mut terms, more).len() {
                break;
            }
        }
        let rounds_to = |step: &Term| {
            terms.iter().any(|term| matches!(*term.node(), Node::Round(Grid::Multiples(own), ..) if own == *step))
        };
        let unit = terms.iter().copied().filter(|term| term.is_step()).max_by_key(rounds_to);
        let cone = Cone::new(terms, |term| !links.contains_key(&term) && !term.is_step(), &mut base);
        let is_settled =
            |fact: &Fact| matches!(*fact.term().node(), Node::Not(_)) || subterms([fact.term()]).len() <= 3;
        constraints.retain(|fact| !is_settled(fact));
        Some(Analysis {
            setting: Setting { unit, links, blames_constants: false },
            target,
            measured,
            base,
            constraints,
            cone,
            surveys: 0,
            needed_cuts: 0,
        })
    }

    fn survey(&mut self, proof: &mut Proof<'a>, conditions: Vec<Term>, history: Vec<Option<Rat>>) -> Part<'a> {
        self.surveys += 1;
        let supposition = proof.suppose(Term::all(conditions.iter().copied()));
        let mut ranges = self.base.clone();
        if !conditions.is_empty() {
            ranges.propagate(&supposition.conjuncts().chain(self.constraints.iter().copied()).collect::<Vec<_>>(), 4);
        }
        let mut survey = Survey {
            setting: &self.setting,
            ranges,
            bits: 0,
            deviations: TermMap::default(),
            models: TermMap::default(),
            monomials: TermMap::default(),
        };
        let ceiling = match *self.measured.node() {
            _ if survey.ranges.contradiction.is_some() => None,
            Node::Group(value) => survey.ceiling(value, false),
            _ => survey.assess(self.measured),
        };
        Part { conditions, supposition, ranges: survey.ranges, ceiling, history }
    }

    /// Of the possible cuts, the one that lowers the ceilings most.
    fn split(&mut self, proof: &mut Proof<'a>, part: &mut Part<'a>) -> Option<[Part<'a>; 2]> {
        let form = part.ceiling.as_ref().map(|ceiling| &ceiling.form);
        let is_whole_box = part.history.is_empty();
        let blame = |rounding: Term| match form.filter(|form| !form.noise.is_empty()) {
            _ if !is_whole_box => 0.0,
            Some(form) => form
                .noise
                .iter()
                .find(|noise| noise.0 == rounding)
                .map_or(0.0, |noise| (noise.1.abs() / form.radius()).to_f64()),
            None => 1.0,
        };
        let mut history = part.history.clone();
        let cuts = match self.cone.splits(&mut part.ranges, blame) {
            Splits::Needed(cut) => {
                self.needed_cuts += 1;
                vec![cut]
            }
            Splits::Possible(cuts) => {
                history.push(part.ceiling.as_ref().map(|ceiling| ceiling.worst.clone()));
                cuts
            }
        };
        let mut best: Option<((u8, Rat), [Part; 2])> = None;
        for cut in
            cuts.into_iter().filter(|cut| !part.conditions.contains(cut) && !part.conditions.contains(&!*cut)).take(9)
        {
            let mut halves =
                [cut, !cut].map(|side| self.survey(proof, [&part.conditions[..], &[side]].concat(), history.clone()));
            halves.sort_by_key(Part::height);
            let (lower, higher) = (halves[0].height(), halves[1].height());
            let merit = (
                higher.0.max(1) + lower.0.max(1),
                &higher.1 * Rat::from(2) + if lower.0 == 0 { higher.1 } else { lower.1 },
            );
            if best.as_ref().is_none_or(|best| merit < best.0) {
                best = Some((merit, halves));
            }
        }
        best.map(|best| best.1)
    }

    /// Each table cell or branch brings an allowance of its own.
    fn can_afford(&self, surveys: usize) -> bool {
        self.surveys < surveys + 8 * self.needed_cuts.min(surveys * surveys / 64)
    }

    /// Whether the last several cuts have hardly lowered the ceiling.
    fn has_stalled(&self, part: &Part) -> bool {
        if part.ceiling.is_none() && self.cone.has_unbounded_input {
            return true;
        }
        let window = 2 * self.cone.coordinates.len() + 3;
        let Some(earlier) = part.history.len().checked_sub(window).map(|at| &part.history[at]) else { return false };
        match (earlier, &part.ceiling) {
            (Some(earlier), Some(now)) => now.worst.clone() * Rat::from(10) >= earlier * Rat::from(8),
            (None, Some(_)) => false,
            (_, None) => part.history.len() >= 3 * window,
        }
    }

    fn middle(&self, part: &mut Part) -> Vec<(Term, Rat)> {
        self.cone
            .coordinates
            .iter()
            .filter_map(|(term, _)| Some((*term, part.ranges.of(*term).interval.centred()?.0)))
            .collect()
    }
}

/// Where the analysis gave up: a likely place for the claim to be false.
pub struct Failure(pub Vec<(Term, Rat)>);

/// Tries to refute the case with at most `surveys` analyses of a box.
pub fn refute(proof: &mut Proof, case: &Case, surveys: usize, budget: Budget) -> Result<Fact, Failure> {
    let mut analysis = Analysis::new(proof, case, None).ok_or(Failure(Vec::new()))?;
    let mut pending = vec![analysis.survey(proof, Vec::new(), Vec::new())];
    let mut closed = Vec::new();
    while let Some(mut part) = pending.pop() {
        if let Some(support) = part.closure() {
            let mut facts = part.ranges.facts(proof, [support]);
            facts.extend(part.supposition.conjuncts().chain([analysis.target]));
            closed.push((part.supposition, facts));
            continue;
        }
        let goes_on = analysis.can_afford(surveys) && !analysis.has_stalled(&part) && !proof.is_over();
        match goes_on.then(|| analysis.split(proof, &mut part)).flatten() {
            Some(halves) => pending.extend(halves),
            None => return Err(Failure(analysis.middle(&mut part))),
        }
    }
    let mut cases = Vec::new();
    for (supposition, facts) in closed {
        let contradiction = proof.refute(facts, Logic::Linear, budget).ok_or(Failure(Vec::new()))?;
        if supposition.term().is(true) {
            return Ok(contradiction);
        }
        cases.push(proof.discharge(supposition, contradiction));
    }
    proof.refute(cases, Logic::Linear, budget).ok_or(Failure(Vec::new()))
}

/// A bound that [`refute`] can be expected to prove.
pub struct Estimate {
    pub fixed: Rat,
    /// The step of an abstract format, and how many of them are added.
    pub steps: Option<(Term, Rat)>,
    /// What each rounding adds where the error is largest, and the rest of the bound there.
    pub shares: Vec<(Term, Rat)>,
    pub method_error: Rat,
}

/// Splits the worst part until the bound is near `seen`, which some input reaches, or stops improving.
pub fn estimate(proof: &mut Proof, case: &Case, hole: Term, seen: &Rat) -> Option<Estimate> {
    let mut analysis = Analysis::new(proof, case, Some(hole))?;
    let mut parts = vec![analysis.survey(proof, Vec::new(), Vec::new())];
    let mut progress: Vec<Rat> = Vec::new();
    loop {
        parts.retain(|part| part.ranges.contradiction.is_none());
        parts.sort_by_key(Part::height);
        let part = parts.last_mut()?;
        let is_rough = part.ceiling.as_ref().is_none_or(|ceiling| ceiling.worst > seen * Rat::from(3));
        if let Some(Ceiling { worst, .. }) =
            part.ceiling.as_ref().filter(|_| !part.history.is_empty() || part.conditions.is_empty())
        {
            let window = if is_rough { 8 + progress.len() / 2 } else { 2 + analysis.cone.coordinates.len().min(3) };
            let has_stalled = progress
                .len()
                .checked_sub(window)
                .is_some_and(|at| worst * Rat::from(100) >= &progress[at] * Rat::from(96));
            if has_stalled || *worst <= seen * Rat::ratio(110, 100) {
                break;
            }
            progress.push(worst.clone());
        }
        let allowed = if is_rough || part.history.is_empty() { 600 } else { 200 };
        match (analysis.can_afford(allowed) && !proof.is_over()).then(|| analysis.split(proof, part)).flatten() {
            Some(halves) => drop(parts.splice(parts.len() - 1.., halves)),
            None => break,
        }
    }
    let ceilings = parts.iter().map(|part| part.ceiling.as_ref()).collect::<Option<Vec<_>>>()?;
    let highest = |measure: fn(&Ceiling) -> &Rat| ceilings.iter().map(|ceiling| measure(ceiling).clone()).max();
    let (fixed, steps) = match analysis.setting.unit {
        Some(step) => (highest(|ceiling| &ceiling.fixed)?, Some((step, highest(|ceiling| &ceiling.per_unit)?))),
        None => (highest(|ceiling| &ceiling.worst)?, None),
    };
    analysis.setting.blames_constants = true;
    let ceiling = analysis.survey(proof, parts.pop()?.conditions, Vec::new()).ceiling?;

    let shares = ceiling.form.noise.into_iter().map(|(source, size)| (source, size.abs())).collect();
    Some(Estimate { fixed, steps, shares, method_error: ceiling.fixed })
}
