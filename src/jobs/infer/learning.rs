//! Candidates that fit the samples: equations, ranges, bounds on sums and differences, and the same under a guard.

use super::equalities::{Equation, equations};
use super::linear::{Linear, either, exact, number, opposite};
use super::powers::one_of;
use super::study::{Atom, Role, Sample, Study};
use crate::base::numeric::Rat;
use crate::base::source::Span;
use crate::program::typed::{BinaryOp, Expr, ExprKind, Relation};
use std::collections::BTreeSet;

const MOST_VALUES: usize = 4;

/// Takes a candidate unless it has failed before, and says whether it did.
pub type Offer<'a> = &'a mut dyn FnMut(Expr) -> bool;

/// Few candidates come first: the others cost time, and lead proofs astray.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Breadth {
    /// Equations, and the signs and orders that some run meets exactly. Among several loops, false ranges are many.
    Bare,
    /// Also named ranges.
    Lean,
    /// The bare ones, and those about a variable that walks the powers of two.
    Powers,
    Usual,
    /// Also disjunctions and remainders, and bounds on what a filter or a twin explains.
    Thorough,
}

/// A sum of atoms, each added or subtracted.
type Form = Vec<(usize, i64)>;

struct Learner<'a> {
    atoms: &'a [Atom],
    samples: Vec<&'a Sample>,
    breadth: Breadth,
    /// Those that need no bounds, as where an equation ties one to another atom or to a number.
    tied: BTreeSet<usize>,
}

impl Study {
    /// The equations of degree 2 at most that these samples meet.
    pub fn equations_of(&self, samples: Vec<&Sample>) -> Vec<Expr> {
        let (mut found, tied) = Default::default();
        Learner { atoms: &self.atoms, samples, breadth: Breadth::Lean, tied }.equalities(2, &mut |equation| {
            Vec::push(&mut found, equation);
            true
        });
        found
    }

    pub fn learn(&self, breadth: Breadth, offer: Offer) {
        // The candidates about powers bring their own products, and any other would be tried for each power.
        let is_of_powers = breadth == Breadth::Powers;
        let (breadth, degree) = if is_of_powers { (Breadth::Bare, 1) } else { (breadth, 3) };
        let divides = |atom: &Atom| atom.expr.contains(|it| matches!(it.kind, ExprKind::Binary(BinaryOp::Divide, ..)));
        let is_lean = breadth <= Breadth::Lean;
        let explained = (0..self.atoms.len()).filter(|at| match self.atoms[*at].role {
            _ if is_of_powers && (self.atoms[*at].is_snapshot || divides(&self.atoms[*at])) => true,
            Role::Compared => is_lean || breadth == Breadth::Usual && !self.proposals.explained.is_empty(),
            _ => self.atoms[*at].is_explained && breadth < Breadth::Thorough,
        });
        let mut all =
            Learner { atoms: &self.atoms, samples: self.samples.iter().collect(), breadth, tied: explained.collect() };
        if all.samples.is_empty() {
            offer(Expr::truth(false, Span::default()));
            return;
        }
        let rank = all.equalities(degree, offer);
        all.bounds(None, offer);
        if breadth < Breadth::Thorough {
            return;
        }
        all.patterns(offer);
        for (at, guard) in self.guards.iter().enumerate().filter(|(_, guard)| !matches!(guard.kind, ExprKind::Bool(_)))
        {
            for holds in [true, false] {
                let unless = if holds { opposite(guard.clone()) } else { guard.clone() };
                let samples: Vec<_> = self.samples.iter().filter(|sample| sample.guards[at] == Some(holds)).collect();
                if samples.is_empty() {
                    offer(unless);
                } else if samples.len() < self.samples.len() {
                    let mut some = Learner { atoms: &self.atoms, samples, breadth, tied: BTreeSet::new() };
                    let offer: Offer = &mut |claim| offer(either(unless.clone(), claim));
                    if some.equalities(1, &mut |_| false) > rank {
                        some.equalities(1, offer);
                    }
                    some.bounds(Some(&all), offer);
                }
            }
        }
    }
}

impl Learner<'_> {
    /// Returns how many linear ones there are.
    fn equalities(&mut self, degree: usize, offer: Offer) -> usize {
        let columns: Vec<usize> = (0..self.atoms.len()).filter(|at| self.atoms[*at].role != Role::Compared).collect();
        let unit = |at: usize| self.atoms[at].step.clone().unwrap_or(Rat::ONE);
        let row = |sample: &&Sample| {
            columns.iter().map(|at| Some(sample.row[*at].as_ref()? / unit(*at))).collect::<Option<Vec<_>>>()
        };
        let rows: Vec<Vec<Rat>> = self.samples.iter().filter_map(row).collect();
        let has_few_values = |at: usize| rows.iter().map(|row| &row[at]).collect::<BTreeSet<_>>().len() <= 3;
        let found = equations(&rows, degree, |at| !has_few_values(at));
        let is_linear = |equation: &Equation| equation[0].0.len() == 1;
        for equation in &found {
            let atoms: BTreeSet<usize> = equation.iter().flat_map(|term| &term.0).map(|at| columns[*at]).collect();
            let term = |(monomial, weight): &(Vec<usize>, Rat)| {
                let factors = monomial.iter().map(|at| self.atoms[columns[*at]].expr.clone());
                let product = factors.reduce(|a, b| exact(BinaryOp::Multiply, a, b)).unwrap_or_else(|| number(1));
                Linear::from(product)
                    .scaled(&monomial.iter().fold(weight.clone(), |weight, at| weight / unit(columns[*at])))
            };
            let sum = equation.iter().map(term).fold(Linear::default(), Linear::plus);

            let is_about_loop = atoms.iter().any(|at| self.atoms[*at].role == Role::Moving);
            if is_about_loop && offer(sum.is(Relation::Equal)) && is_linear(equation) && atoms.len() <= 2 {
                self.tied.extend(atoms.last());
            }
        }
        if degree > 1 && found.iter().all(is_linear) {
            self.conserved(offer);
        }
        found.iter().filter(|equation| is_linear(equation)).count()
    }

    /// What each turn adds to each product of atoms, with no row twice.
    fn gains(&self, monomials: &[Vec<usize>]) -> Vec<Vec<Rat>> {
        let value = |sample: &Sample, monomial: &[usize]| {
            monomial.iter().try_fold(Rat::ONE, |all, at| Some(all * sample.row[*at].as_ref()?))
        };
        let turns = self
            .samples
            .windows(2)
            .filter(|pair| pair[0].run.is_some() && pair[0].run == pair[1].run && pair[0].round + 1 == pair[1].round);
        let gains = turns.filter_map(|pair| {
            monomials.iter().map(|it| Some(value(pair[1], it)? - value(pair[0], it)?)).collect::<Option<Vec<_>>>()
        });
        Vec::from_iter(gains.collect::<BTreeSet<_>>())
    }

    /// Sums of products that stay as they start. They need far fewer samples than equations in the first values too.
    fn conserved(&self, offer: Offer) {
        let is_used = |at: &usize| self.atoms[*at].role != Role::Compared && !self.tied.contains(at);
        let (moving, fixed): (Vec<_>, Vec<_>) =
            (0..self.atoms.len()).filter(is_used).partition(|at| self.atoms[*at].start.is_some());
        // A product with a sum that is conserved by itself says nothing new.
        let gains = self.gains(&Vec::from_iter(moving.iter().map(|at| vec![*at])));
        let linear = equations(&gains, 1, |_| false).into_iter().filter(|it| it.iter().all(|term| !term.0.is_empty()));
        let dependent: Vec<usize> = linear.map(|equation| moving[equation[0].0[0]]).collect();
        let moving: Vec<usize> = moving.into_iter().filter(|at| !dependent.contains(at)).collect();
        let products = moving
            .iter()
            .flat_map(|a| fixed.iter().chain(moving.iter().filter(move |b| *b <= a)).map(move |b| vec![*a, *b]));
        let monomials: Vec<Vec<usize>> = moving.iter().map(|at| vec![*at]).chain(products).collect();
        let rows = self.gains(&monomials);
        for equation in equations(&rows, 1, |_| false).into_iter().filter(|_| rows.len() > monomials.len()) {
            let terms: Option<Vec<_>> =
                equation.iter().map(|(at, weight)| Some((&monomials[*at.first()?], weight))).collect();
            let Some(terms) = terms.filter(|terms| terms.len() <= 3 && terms.iter().any(|it| it.0.len() > 1)) else {
                continue;
            };
            let sum = |value: fn(&Atom) -> &Expr| {
                let product = |monomial: &[usize]| {
                    monomial
                        .iter()
                        .map(|at| value(&self.atoms[*at]).clone())
                        .reduce(|a, b| exact(BinaryOp::Multiply, a, b))
                };
                Linear {
                    constant: Rat::ZERO,
                    parts: terms
                        .iter()
                        .filter_map(|(monomial, weight)| Some((product(monomial)?, (*weight).clone())))
                        .collect(),
                }
            };
            offer(
                sum(|atom| &atom.expr).minus(sum(|atom| atom.start.as_ref().unwrap_or(&atom.expr))).is(Relation::Equal),
            );
        }
    }

    fn values(&self, form: &Form) -> impl Iterator<Item = Rat> {
        let value = |sample: &&Sample| {
            form.iter().try_fold(Rat::ZERO, |sum, (at, sign)| {
                sample.row[*at].as_ref().map(|it| if *sign > 0 { sum + it } else { sum - it })
            })
        };
        self.samples.iter().filter_map(value)
    }

    /// Upper bounds worth trying, the tightest first, each with whether it is strict.
    fn limits(&self, form: &Form, most: &Rat) -> Vec<(Rat, bool)> {
        if self.breadth == Breadth::Bare {
            return Vec::from_iter((most.abs() <= Rat::ONE).then(|| (most.clone(), false)));
        }
        let steps: Option<Vec<&Rat>> = form.iter().map(|(at, _)| self.atoms[*at].step.as_ref()).collect();
        let step = steps.and_then(|steps| steps.into_iter().min());
        let named =
            form.iter().flat_map(|(at, sign)| self.atoms[*at].thresholds.iter().map(move |it| it * Rat::from(*sign)));
        let is_near = |limit: &Rat| {
            form.len() == 1 || self.breadth > Breadth::Lean && step.is_some_and(|step| (limit - most).abs() <= *step)
        };
        let small = step.into_iter().flat_map(|step| (-2..=2).map(move |count| step * Rat::from(count)));
        let runs = Learner {
            samples: self.samples.iter().copied().filter(|it| it.run.is_some()).collect(),
            tied: BTreeSet::new(),
            ..*self
        };
        // A value that several runs reach and none passes is likely a limit.
        let reached = (self.breadth > Breadth::Lean
            && runs.values(form).filter(|value| value == most).count() >= 3
            && most.bits() <= 16)
            .then(|| most.clone());
        let all: BTreeSet<Rat> = named
            .filter(is_near)
            .chain(small)
            .chain(reached)
            .chain([Rat::ZERO])
            .filter(|limit| limit >= most)
            .collect();
        let widest = form
            .iter()
            .try_fold(Rat::ZERO, |sum, (at, sign)| Some(sum + self.atoms[*at].range.scaled(&Rat::from(*sign)).high()?));
        let is_strict = |limit: &Rat| limit > most && step.is_none_or(|step| !all.contains(&(limit - step)));
        let both = all.iter().flat_map(|limit| [(limit.clone(), true), (limit.clone(), false)]);
        both.filter(|(limit, strict)| if *strict { is_strict(limit) } else { true })
            .filter(|(limit, strict)| widest.as_ref().is_none_or(|widest| limit < widest || *strict && limit == widest))
            .collect()
    }

    /// Under a guard, only bounds that `everywhere` does not have are proposed.
    fn bounds(&self, everywhere: Option<&Learner>, offer: Offer) {
        let having = |roles: &[Role]| {
            (0..self.atoms.len())
                .filter(|at| roles.contains(&self.atoms[*at].role) && !self.tied.contains(at))
                .collect::<Vec<_>>()
        };
        let mut forms: Vec<Form> = having(&[Role::Moving, Role::Compared])
            .into_iter()
            .flat_map(|at| [vec![(at, 1)], vec![(at, -1)]])
            .collect();
        for (later, earlier) in having(&[Role::Moving])
            .into_iter()
            .flat_map(|a| having(&[Role::Moving, Role::Fixed]).into_iter().map(move |b| (a, b)))
        {
            let [a, b] = [later, earlier].map(|at| &self.atoms[at].step);
            let are_alike = a == b
                || self.breadth > Breadth::Lean && [a, b].iter().all(|step| !step.as_ref().is_some_and(Rat::is_one));
            let signs = [(1, -1), (-1, 1), (1, 1), (-1, -1)]
                .into_iter()
                .take(if self.breadth <= Breadth::Lean { 2 } else { 4 })
                .filter(|_| earlier < later && are_alike);
            forms.extend(signs.map(|(a, b)| vec![(later, a), (earlier, b)]));
        }
        let most = |form: &Form| self.values(form).max();
        let alone: Vec<[Option<Rat>; 2]> =
            (0..self.atoms.len()).map(|at| [1, -1].map(|sign| most(&vec![(at, sign)]))).collect();
        for form in forms {
            let Some(highest) = most(&form) else { continue };
            let by_box = form
                .iter()
                .try_fold(Rat::ZERO, |sum, (at, sign)| Some(sum + alone[*at][usize::from(*sign < 0)].as_ref()?));
            let general = everywhere.and_then(|all| all.values(&form).max());
            let is_new = |(limit, is_strict): &(Rat, bool)| {
                let beats = |other: &Rat| limit < other || *is_strict && limit == other;
                general.as_ref().is_none_or(beats)
                    && (form.len() == 1 || self.samples.len() < 16 || by_box.as_ref().is_some_and(beats))
            };
            let parts =
                form.iter().map(|(at, sign)| (self.atoms[*at].expr.clone(), Rat::from(*sign))).collect::<Vec<_>>();
            let claim = |(limit, is_strict): (Rat, bool)| {
                Linear { constant: -limit, parts: parts.clone() }.is(if is_strict {
                    Relation::Less
                } else {
                    Relation::LessOrEqual
                })
            };
            self.limits(&form, &highest).into_iter().filter(is_new).any(|limit| offer(claim(limit)));
        }
    }

    /// A remainder that stays the same, and a few values that are all that there are.
    fn patterns(&self, offer: Offer) {
        for (at, atom) in
            self.atoms.iter().enumerate().filter(|(at, atom)| atom.role == Role::Moving && !self.tied.contains(at))
        {
            let values: Vec<Rat> = self.values(&vec![(at, 1)]).collect::<BTreeSet<_>>().into_iter().collect();
            let (Some(step), [first, _, ..]) = (&atom.step, &values[..]) else { continue };
            let period = values.iter().fold(Rat::ZERO, |period, value| period.gcd(&(value - first)));
            if step.is_one() && period > Rat::ONE {
                let remainder = first.modulo(&period);
                offer(
                    exact(BinaryOp::Mod, atom.expr.clone(), number(period)).compare(Relation::Equal, number(remainder)),
                );
            }
            let is_sparse = &values[values.len() - 1] - first > step * Rat::from(values.len() as i64);
            let are_powers = values.iter().all(|value| value.is_zero() || value.is_power_of_two());
            if is_sparse && values.len() <= if are_powers { 65 } else { MOST_VALUES } {
                one_of(&atom.expr, values).map(&mut *offer);
            }
        }
    }
}
