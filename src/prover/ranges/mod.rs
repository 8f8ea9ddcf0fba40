//! Interval analysis that remembers its reasons.
//!
//! Each range comes with a [`Support`]: facts from which linear arithmetic can derive it. They are only made
//! when a query needs them.

mod forward;

mod narrowing;
mod products;

use crate::base::numeric::End;
pub use crate::base::numeric::Interval;
pub use products::halves;

use crate::base::numeric::Rat;
use crate::proof::kernel::definitions::Definition;
use crate::proof::kernel::{Fact, Proof, Schema};
use crate::proof::logic::{Node, Sign, Term, TermMap};
use crate::proof::vc::Theory;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;
use std::rc::Rc;

/// A set of facts that can be made on demand.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Support(Option<u32>);

const HEAVY: u32 = 24;

type MakeFacts = dyn Fn(&mut Proof) -> Vec<Fact>;

#[derive(Clone)]
enum Step {
    Join,
    Add(Rc<MakeFacts>),
    /// The claim alone stands for all the facts below it.
    Lemma(Rc<dyn Fn() -> Term>),
}

#[derive(Clone, Default)]
pub struct Known {
    pub interval: Interval,
    pub support: Support,
}

#[derive(Clone)]
pub struct Ranges<'a> {
    theory: &'a Theory,
    supports: Vec<(Step, Vec<Support>)>,
    /// For each support, about how many steps it has above its lemmas.
    weights: Vec<u32>,
    /// Bound products by plain numbers in place of planes: weaker, but much less work for the solver.
    pub is_lean: bool,
    /// What facts have said of atoms, and of sums without their constant and scale.
    learned: TermMap<Known>,
    has_learned_sums: bool,
    computed: TermMap<Known>,
    truths: TermMap<(bool, Support)>,
    /// Three-valued results for conditions, good until the next round.
    judged: TermMap<Option<(bool, Support)>>,
    has_progressed: bool,
    pub contradiction: Option<Support>,
}

impl<'a> Ranges<'a> {
    pub fn new(theory: &'a Theory) -> Ranges<'a> {
        Ranges {
            theory,
            supports: Vec::new(),
            weights: Vec::new(),
            is_lean: false,
            learned: TermMap::default(),
            has_learned_sums: false,
            computed: TermMap::default(),
            truths: TermMap::default(),
            judged: TermMap::default(),
            has_progressed: false,
            contradiction: None,
        }
    }

    /// Narrows the ranges by the facts, round after round, until little changes.
    pub fn propagate(&mut self, facts: &[Fact], rounds: usize) {
        let mut given: Vec<(Term, Support)> = facts.iter().map(|fact| (fact.term(), self.given(*fact))).collect();
        given.sort_by_key(|(term, _)| !is_plain_bound(*term));
        for _ in 0..rounds {
            self.forget_computed();
            self.has_progressed = false;
            given.iter().for_each(|(term, support)| self.assume(*term, *support));
            if !self.has_progressed || self.contradiction.is_some() {
                break;
            }
        }
        self.forget_computed();
    }

    /// The ranges if the claims held. They lack their reasons, and are only a proposal.
    pub fn supposing(&self, claims: &[Term]) -> Ranges<'a> {
        let mut ranges = self.clone();
        claims.iter().for_each(|claim| ranges.assume(*claim, Support::default()));
        ranges.forget_computed();
        ranges
    }

    pub fn forget_computed(&mut self) {
        self.computed.clear();
        self.judged.clear();
    }

    fn push(&mut self, step: Step, uses: Vec<Support>) -> Support {
        let below = uses.iter().map(|support| self.weight(*support)).max().unwrap_or(0);
        self.weights.push(match step {
            Step::Lemma(_) => 0,
            _ => below + uses.len().max(1) as u32,
        });
        self.supports.push((step, uses));
        Support(Some(self.supports.len() as u32 - 1))
    }

    fn weight(&self, support: Support) -> u32 {
        support.0.map_or(0, |index| self.weights[index as usize])
    }

    /// Whether a chain of reasons has grown so long that the solver is better off with a lemma.
    pub fn is_heavy(&self, support: Support, times: u32) -> bool {
        self.is_lean && self.weight(support) > times * HEAVY
    }

    pub fn given(&mut self, fact: Fact) -> Support {
        self.because(&[], move |_| vec![fact])
    }

    pub fn because(&mut self, uses: &[Support], make: impl Fn(&mut Proof) -> Vec<Fact> + 'static) -> Support {
        self.push(Step::Add(Rc::new(make)), uses.to_vec())
    }

    pub fn by_definition(&mut self, uses: &[Support], definition: Definition) -> Support {
        self.because(uses, move |proof| vec![proof.define(definition.clone())])
    }

    pub fn by_schema(&mut self, uses: &[Support], instance: impl Fn() -> (Schema, Vec<Term>) + 'static) -> Support {
        self.because(uses, move |proof| {
            let (schema, arguments) = instance();
            vec![proof.instance(schema, arguments)]
        })
    }

    /// From `a == p` and `b == q`, that `a * b` is `p * q` multiplied out.
    pub fn by_expansion(&mut self, uses: &[Support], (a, p): (Term, Term), (b, q): (Term, Term)) -> Support {
        self.by_schema(uses, move || {
            let (schema, summands) = Schema::over_sums(Schema::Expansion, p, q);
            (schema, [vec![a, b], summands].concat())
        })
    }

    /// Makes a term's range a lemma, so that what uses it does not carry all its reasons along.
    pub fn settle(&mut self, term: Term, known: Known) -> Known {
        let known = self.as_lemma(term, known);
        self.note(term, known.clone());
        known
    }

    fn as_lemma(&mut self, term: Term, known: Known) -> Known {
        let Interval { low, high } = known.interval.clone();
        let claim = move || {
            let above =
                |term: Term, end: &End| if end.is_open { term.above(&end.value) } else { term.at_least(&end.value) };
            let below = |end: &End| if end.is_open { term.below(&end.value) } else { term.at_most(&end.value) };
            Term::all(low.iter().map(|end| above(term, end)).chain(high.iter().map(below)))
        };
        Known { support: self.lemma(known.support, claim), ..known }
    }

    /// Takes note of an atom's range, with no consequences for other terms.
    pub fn note(&mut self, atom: Term, known: Known) {
        self.computed.insert(atom, known.clone());
        self.learned.insert(atom, known);
    }

    pub fn by_law(&mut self, uses: &[Support], name: &'static str, arguments: Vec<Term>) -> Support {
        self.because(uses, move |proof| proof.law(name, &arguments).into_iter().collect())
    }

    pub fn join(&mut self, uses: &[Support]) -> Support {
        let mut uses: Vec<Support> = uses.iter().copied().filter(|support| support.0.is_some()).collect();
        uses.dedup();
        if uses.len() <= 1 {
            return uses.pop().unwrap_or_default();
        }
        self.push(Step::Join, uses)
    }

    pub fn lemma(&mut self, support: Support, claim: impl Fn() -> Term + 'static) -> Support {
        self.push(Step::Lemma(Rc::new(claim)), vec![support])
    }

    /// Makes the facts of these supports, earlier ones first.
    pub fn facts(&self, proof: &mut Proof, roots: impl IntoIterator<Item = Support>) -> Vec<Fact> {
        self.gather(proof, roots.into_iter().collect(), &mut FxHashMap::default())
    }

    fn gather(&self, proof: &mut Proof, mut pending: Vec<Support>, made: &mut FxHashMap<u32, Vec<Fact>>) -> Vec<Fact> {
        let mut needed = BTreeSet::new();
        while let Some(Support(index)) = pending.pop() {
            if let Some((Step::Join | Step::Add(_), uses)) =
                index.filter(|index| needed.insert(*index)).map(|index| &self.supports[index as usize])
            {
                pending.extend(uses);
            }
        }
        let mut facts = Vec::new();
        for index in needed {
            if !made.contains_key(&index) {
                let fresh = match &self.supports[index as usize] {
                    (Step::Join, _) => continue,
                    (Step::Add(make), _) => make(proof),
                    (Step::Lemma(claim), uses) => {
                        let premises = crate::base::limits::with_stack(|| self.gather(proof, uses.clone(), made));
                        vec![proof.lemma(claim(), premises)]
                    }
                };
                made.insert(index, fresh);
            }
            facts.extend(&made[&index]);
        }
        facts
    }

    /// Whether the ranges decide a condition.
    pub fn truth(&mut self, condition: Term) -> Option<(bool, Support)> {
        if let Some(known) =
            self.truths.get(&condition).map(|known| Some(*known)).or(self.judged.get(&condition).copied())
        {
            return known;
        }
        let judgement = crate::base::limits::with_stack(|| self.judge(condition));
        self.judged.insert(condition, judgement);
        judgement
    }

    fn judge(&mut self, condition: Term) -> Option<(bool, Support)> {
        match &*condition.node() {
            Node::Bool(value) => Some((*value, Support::default())),
            Node::Not(inner) => self.truth(*inner).map(|(value, support)| (!value, support)),
            Node::Compare(sign, value) => {
                let Known { interval, support } = self.of(*value);
                let possible = interval.meet(&allowed_by(*sign));
                (possible.is_empty() || possible == interval).then_some((!possible.is_empty(), support))
            }
            node @ (Node::And(parts) | Node::Or(parts)) => {
                let (decisive, mut supports) = (matches!(node, Node::Or(_)), Vec::new());
                for part in parts {
                    match self.truth(*part) {
                        Some((value, support)) if value == decisive => return Some((value, support)),
                        judgement => supports.extend(judgement.map(|(_, support)| support)),
                    }
                }
                (supports.len() == parts.len()).then(|| (!decisive, self.join(&supports)))
            }
            _ => None,
        }
    }
}

fn allowed_by(sign: Sign) -> Interval {
    match sign {
        Sign::Zero => Interval::point(Rat::ZERO),
        _ => Interval::from(Rat::ZERO, sign == Sign::Positive),
    }
}

fn is_plain_bound(condition: Term) -> bool {
    matches!(*condition.node(), Node::Compare(_, value) if matches!(value.linear().1[..], [(only, _)] if only.is_variable()))
}

/// A sum as `offset + scale * key`, where all sums of the same direction have one key.
fn direction(sum: Term) -> (Rat, Rat, Term) {
    let (offset, parts) = sum.linear();
    let (scale, key) = Term::sum(Rat::ZERO, parts).primitive();
    (offset, scale, key)
}
