//! The ways to a declaration's verdict, and their order. A search for a failing input runs beside the dear ones.

use super::Checker;
use super::obligations::{Progress, Settled};
use super::refutation::Refuter;
use super::unrolling::proved_unrolled;
use crate::base::source::Flaw;
use crate::program::typed::{Module, Unit};
use crate::proof::vc::{self, Conditions, Treatment};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// Returns the conditions that the verdict is about, too.
pub fn settle(checker: &Checker, module: &Module, unit: Unit, proof_only: bool) -> Result<(Conditions, Settled), Flaw> {
    let conditions = vc::generate(module, unit, Treatment::Modular)?;
    let mut refuter = Refuter::new(module, unit, &conditions, proof_only);
    let mut progress = Progress::new(checker, &conditions);
    progress.cheaply(checker, &mut refuter);
    if !progress.is_done() && refuter.exhaust(checker) {
        progress.exhaust();
    }
    if !progress.is_done() && refuter.found.is_none() {
        // Whichever side wins, the other could not have; so the verdict does not depend on which is quicker.
        let is_over = Arc::new(AtomicBool::new(false));
        let rival = checker.until({
            let is_over = is_over.clone();
            move || is_over.load(Ordering::Relaxed)
        });
        let (mut further, open) = (progress.clone(), progress.open());
        let prove = || {
            further.dearly(&rival);
            let other = (!further.is_done()).then(|| proved_unrolled(&rival, module, unit)).flatten();
            is_over.fetch_or(further.is_done() || other.is_some(), Ordering::Relaxed);
            other
        };
        let search = || {
            refuter.search_thoroughly(&rival, &open);
            is_over.fetch_or(refuter.found.is_some(), Ordering::Relaxed);
        };
        match rayon::join(prove, search).0 {
            _ if refuter.found.is_some() => {}
            Some(other) => return Ok(other),
            None => progress = further,
        }
        refuter.search_thoroughly(checker, &progress.open());
    }
    progress.beside_failure(checker, &refuter);
    let settled = progress.finish(checker, module, refuter);
    Ok((conditions, settled))
}
