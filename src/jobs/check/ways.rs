//! The ways to a declaration's verdict, and their order. A search for a failing input runs beside the dear ones.

use super::obligations::{Progress, Settled, prove};
use super::refutation::Refuter;
use super::unrolling::{ROUNDS, proved_unrolled};
use super::wraps::without_wraps;
use super::{Checker, Doubt, Inference as Wish, Verdict};
use crate::base::clock::with_head_start;
use crate::base::source::Flaw;
use crate::jobs::infer::{Candidates, Context, Inference, Inferred, Proposal};
use crate::program::typed::{Kind, Module, ProcedureId, Unit};
use crate::proof::vc::{self, Conditions, Start, Treatment};
use crate::prover::Effort;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

/// How long the dear attempts have every core to themselves.
const HEAD_START: Duration = Duration::from_secs(1);

/// The most rounds of a loop that counts as short.
const SHORT_LOOP: u64 = 12;

/// A verdict, and the conditions that it is about.
pub struct Way {
    pub conditions: Conditions,
    pub settled: Settled,
    pub inferred: Vec<Inferred>,
    /// The module that the conditions are of, if anything was inferred.
    pub annotated: Option<Module>,
}

impl Way {
    pub(super) fn proving(checker: &Checker, module: &Module, unit: Unit, conditions: Conditions) -> Way {
        Way { settled: prove(checker, module, unit, &conditions), conditions, inferred: Vec::new(), annotated: None }
    }

    pub(super) fn is_proof(&self) -> bool {
        self.settled.verdict() == Verdict::Proved
    }

    /// Whether some state breaks a claim. With fewer invariants, it then does so too.
    fn is_hopeless(&self) -> bool {
        self.settled.obligations.iter().flat_map(|it| &it.problem).any(|it| it.reason == Some(Doubt::NotImplied))
    }
}

/// The ways that are left once the quick methods have had their turn.
struct Further<'a> {
    checker: &'a Checker,
    module: &'a Module,
    unit: Unit,
    context: Option<&'a Context<'a>>,
    inference: Option<Inference<'a>>,
    /// The module without the wraps that no run was seen to take.
    strict: OnceLock<Option<Module>>,
    has_unrolled: bool,
}

impl<'a> Further<'a> {
    fn new(checker: &'a Checker, module: &'a Module, unit: Unit, context: Option<&'a Context<'a>>) -> Further<'a> {
        Further { checker, module, unit, context, inference: None, strict: OnceLock::new(), has_unrolled: false }
    }

    fn inference(&mut self) -> Option<&mut Inference<'a>> {
        if let Some(context) = self.context.take() {
            self.inference = Inference::new(context, self.checker.options.inference == Wish::Sparing);
        }
        self.inference.as_mut()
    }

    fn with(&self, proposal: Proposal) -> Option<Way> {
        let module = proposal.added_to(self.module, self.unit.procedure()?)?;
        let conditions = vc::generate(&module, self.unit, Treatment::Modular).ok()?;
        let mut way = Way::proving(self.checker, &module, self.unit, conditions);
        way.settled.laws.extend(proposal.laws());
        Some(Way { inferred: proposal.inferred, annotated: Some(module), ..way })
    }

    fn inferred_from(&mut self, candidates: Candidates) -> Option<Way> {
        let proposal = self.inference()?.briskly(candidates)?;
        self.with(proposal).filter(Way::is_proof)
    }

    /// A short loop is quicker to write out than to search widely for, and a series than to find the drift of.
    fn briskly(&mut self, conditions: &Conditions) -> Option<Way> {
        let (is_series, is_short) = self.inference().map(|it| (it.has_series(), it.rounds <= SHORT_LOOP))?;
        let may_unroll = conditions.formats.is_empty() && self.checker.options.inference != Wish::Sparing;
        ((may_unroll && is_series).then(|| self.quickly_unrolled()).flatten())
            .or_else(|| self.inferred_from(Candidates::Few))
            .or_else(|| (may_unroll && is_short).then(|| self.quickly_unrolled())?)
            .or_else(|| self.inferred_from(Candidates::Many))
    }

    /// It need not be a proof.
    fn patiently_inferred(&mut self) -> Option<Way> {
        let proposal = self.inference()?.patiently(Effort::Standard).filter(|it| !it.inferred.is_empty())?;
        self.with(proposal)
    }

    fn has_few_rounds(&self) -> bool {
        self.inference.as_ref().is_none_or(|it| it.rounds <= ROUNDS[ROUNDS.len() - 1].into())
    }

    fn unrolled(&self, most_effort: Effort) -> Option<Way> {
        let checker = self.checker.clone().up_to(most_effort.min(self.checker.most_effort));
        self.has_few_rounds().then(|| proved_unrolled(&checker, self.module, self.unit))?
    }

    /// Only the first call tries.
    fn quickly_unrolled(&mut self) -> Option<Way> {
        (!std::mem::replace(&mut self.has_unrolled, true)).then(|| self.unrolled(Effort::Quick))?
    }

    fn strict(&self) -> Option<&Module> {
        let program = self.unit.procedure().filter(|_| !self.checker.options.proof_only)?;
        self.strict.get_or_init(|| without_wraps(self.module, program, &self.checker.options.stop)).as_ref()
    }

    fn inferred_unwrapped(&self) -> Option<Way> {
        let module = self.strict()?;
        let conditions = vc::generate(module, self.unit, Treatment::Modular).ok()?;
        let context = self.checker.context(module, self.unit, &conditions, &[])?;
        Further::new(self.checker, module, self.unit, Some(&context)).patiently_inferred().filter(Way::is_proof)
    }

    fn unwrapped(&self, lacks_invariants: bool) -> Option<Way> {
        let module = self.has_few_rounds().then(|| self.strict())??;
        let checker = self.checker.clone().up_to(Effort::Quick.min(self.checker.most_effort));
        if lacks_invariants {
            return proved_unrolled(&checker, module, self.unit);
        }
        let conditions = vc::generate(module, self.unit, Treatment::Modular).ok()?;
        Some(Way::proving(&checker, module, self.unit, conditions)).filter(Way::is_proof)
    }

    /// A proof, or else the way that got furthest. It is `None` if that is `progress`.
    fn dearly(&mut self, progress: &mut Progress, lacks_invariants: bool) -> Option<Way> {
        if !lacks_invariants {
            return self.unwrapped(false).or_else(|| {
                progress.dearly(self.checker);
                (!progress.is_done()).then_some(())?;
                self.briskly(progress.conditions)
                    .or_else(|| self.unrolled(Effort::Full))
                    .or_else(|| self.patiently_inferred())
            });
        }
        // Written out, a loop that divides is a tower of quotients, which its invariants do without.
        let way = if is_open_after_bare_loop(progress, |kind| kind == Kind::Division) {
            self.inferred_unwrapped()
        } else {
            let is_concrete = progress.conditions.formats.is_empty();
            is_concrete.then(|| self.quickly_unrolled()).flatten().or_else(|| self.unwrapped(true))
        };
        let way = way.or_else(|| self.patiently_inferred());
        if way.as_ref().is_some_and(Way::is_proof) {
            return way;
        } else if !way.as_ref().is_some_and(Way::is_hopeless) {
            progress.dearly(self.checker);
        }
        (!progress.is_done()).then(|| self.unrolled(Effort::Full).or(way))?
    }
}

/// Whether such an obligation is left unproved after the head of a loop that has no invariant.
fn is_open_after_bare_loop(progress: &Progress, is_such: impl Fn(Kind) -> bool) -> bool {
    let conditions = progress.conditions;
    let is_bare = |point: u32| conditions.cuts.iter().any(|cut| cut.point == point && cut.is_bare);
    let open = conditions.obligations.iter().zip(&progress.is_proved).filter(|(_, is_proved)| !**is_proved);
    let mut sites = open.map(|(obligation, _)| conditions.site(obligation));
    sites.any(|site| is_such(site.kind) && matches!(site.path.start, Start::Loop { point, .. } if is_bare(point)))
}

impl Checker {
    fn context<'a>(
        &'a self,
        module: &Module,
        unit: Unit,
        conditions: &Conditions,
        is_proved: &[bool],
    ) -> Option<Context<'a>> {
        let may_infer = self.options.inference != Wish::Off && !self.options.proof_only && !conditions.cuts.is_empty();
        let program = unit.procedure().filter(|_| may_infer)?;
        Some(Context::new(module, program, conditions, is_proved, &self.resources, self.options.time()))
    }

    /// The conditions of a program that has a `?`, with what can be inferred of its loops that have no invariant.
    pub(crate) fn conditions_for_bounds(&self, module: &Module, program: ProcedureId) -> Result<Conditions, Flaw> {
        let unit = Unit::Procedure(program);
        let plain = vc::generate(module, unit, Treatment::Modular)?;
        let has_bare_loop = plain.cuts.iter().any(|cut| cut.is_bare);
        let context = has_bare_loop.then(|| self.context(module, unit, &plain, &[])).flatten();
        let proposal = context.as_ref().and_then(|context| Inference::new(context, false)?.patiently(Effort::Brief));
        Ok(proposal
            .and_then(|it| vc::generate(&it.added_to(module, program)?, unit, Treatment::Modular).ok())
            .unwrap_or(plain))
    }
}

pub fn settle(checker: &Checker, module: &Module, unit: Unit, proof_only: bool) -> Result<Way, Flaw> {
    let conditions = vc::generate(module, unit, Treatment::Modular)?;
    let mut refuter = Refuter::new(module, unit, &conditions, proof_only);
    let mut progress = Progress::new(checker, &conditions);
    progress.cheaply(checker, &mut refuter);
    if !progress.is_done()
        && refuter.found.is_none()
        && let Some(way) = go_further(checker, module, unit, &mut progress, &mut refuter)
    {
        return Ok(way);
    }
    progress.beside_failure(checker, &refuter);
    let settled = progress.finish(checker, module, refuter);
    Ok(Way { conditions, settled, inferred: Vec::new(), annotated: None })
}

/// `None` if the verdict is that of `progress` and `refuter`.
fn go_further(
    checker: &Checker,
    module: &Module,
    unit: Unit,
    progress: &mut Progress,
    refuter: &mut Refuter,
) -> Option<Way> {
    // Whichever side wins the race, the other could not have; so the verdict does not depend on which is quicker.
    let is_over = Arc::new(AtomicBool::new(false));
    let rival = checker.until({
        let is_over = is_over.clone();
        move || is_over.load(Ordering::Relaxed)
    });
    let context = rival.context(module, unit, progress.conditions, &progress.is_proved);
    let mut further = Further::new(&rival, module, unit, context.as_ref());
    let lacks_invariants = context.is_some() && is_open_after_bare_loop(progress, |_| true);
    if lacks_invariants {
        refuter.try_hints(checker, further.inference().map_or(&[], |inference| &inference.hints));
        refuter.found.is_none().then_some(())?;
    }
    // Short runs are quick to exhaust, and the invariants of a short loop are often hard.
    let infers_first = lacks_invariants && !further.has_few_rounds();
    for infers in [infers_first, !infers_first] {
        if infers && let Some(way) = lacks_invariants.then(|| further.briskly(progress.conditions)).flatten() {
            return Some(way);
        } else if !infers && refuter.exhaust(checker) {
            progress.exhaust();
        }
        (!progress.is_done() && refuter.found.is_none()).then_some(())?;
    }
    let (mut dear, open) = (progress.clone(), progress.open());
    let prove = || {
        let way = further.dearly(&mut dear, lacks_invariants);
        is_over.fetch_or(dear.is_done() || way.as_ref().is_some_and(Way::is_proof), Ordering::Relaxed);
        way
    };
    let search = || {
        refuter.search_thoroughly(&rival, &open);
        is_over.fetch_or(refuter.found.is_some(), Ordering::Relaxed);
    };
    let way = with_head_start(HEAD_START, prove, search);
    refuter.found.is_none().then_some(())?;
    *progress = dear;
    if !way.as_ref().is_some_and(Way::is_proof) {
        refuter.try_hints(checker, further.inference.as_ref().map_or(&[], |inference| &inference.hints));
        refuter.search_thoroughly(checker, &progress.open());
    }
    way.filter(|_| refuter.found.is_none())
}
