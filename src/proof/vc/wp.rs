//! Weakest preconditions of guarded commands, split into one obligation for each assertion.
//!
//! Assignments are gone by now: each variable has been replaced by the term that it holds. So the rules are
//!
//! ```text
//! wp(assume p,     Q)  =  p ==> Q
//! wp(assert p,     Q)  =  p && (p ==> Q)
//! wp(S; T,         Q)  =  wp(S, wp(T, Q))
//! wp(when c { S }, Q)  =  wp(S with each p made c ==> p, Q)
//! wp(aside { S },  Q)  =  wp(S, true) && Q
//! ```
//!
//! No rule copies `Q`, so branches do not multiply. Unfolded from the left, each conjunct reads
//! `h1 ==> … ==> hn ==> guard ==> p`, and the hypotheses are shared between conjuncts as a tree.

use super::Probe;
use crate::base::limits::with_stack;
use crate::base::source::Span;
use crate::program::typed::Kind;
use crate::proof::logic::Term;

pub enum Command {
    Assume(Term, Source),
    /// The number is an index into `Conditions::sites`.
    Assert(Term, usize, Source),
    When(Term, Vec<Command>),
    /// Checked, and then forgotten, as is a loop's body.
    Aside(Vec<Command>),
    Probe(Probe),
}

/// Where a hypothesis comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// The axioms of an abstract format.
    Format,
    /// A variable is a value of its type.
    Type,
    /// A `requires`, an invariant, a loop's test, an `assume`, or the contract of something called.
    Stated(Span),
    /// The conditions of the branches that lead to the obligation.
    Branch,
    /// An earlier obligation.
    Checked(Kind, Span),
}

pub struct Hypothesis {
    pub term: Term,
    pub source: Source,
    pub previous: Option<usize>,
}

/// `claim` must hold wherever `guard` and the hypotheses do.
#[derive(Clone, Copy)]
pub struct Obligation {
    pub site: usize,
    /// The last of its hypotheses.
    pub context: Option<usize>,
    pub guard: Term,
    pub claim: Term,
}

#[derive(Default)]
pub struct Split {
    pub hypotheses: Vec<Hypothesis>,
    pub obligations: Vec<Obligation>,
    pub probes: Vec<(Probe, Obligation)>,
    context: Option<usize>,
}

impl Split {
    pub fn of(commands: &[Command]) -> Split {
        let mut split = Split::default();
        split.unfold(commands, Term::truth(true));
        split
    }

    fn unfold(&mut self, commands: &[Command], guard: Term) {
        for command in commands {
            let context = self.context;
            match command {
                Command::Assume(claim, source) => self.assume(guard.implies(*claim), *source),
                Command::Assert(claim, site, source) => {
                    self.obligations.push(Obligation { site: *site, context, guard, claim: *claim });
                    self.assume(guard.implies(*claim), *source);
                }
                Command::When(condition, inner) => with_stack(|| self.unfold(inner, guard & *condition)),
                Command::Aside(inner) => {
                    with_stack(|| self.unfold(inner, guard));
                    self.context = context;
                }
                Command::Probe(probe) => {
                    self.probes.push((*probe, Obligation { site: 0, context, guard, claim: Term::truth(false) }));
                }
            }
        }
    }

    fn assume(&mut self, term: Term, source: Source) {
        if !term.is(true) {
            self.hypotheses.push(Hypothesis { term, source, previous: self.context });
            self.context = Some(self.hypotheses.len() - 1);
        }
    }
}
