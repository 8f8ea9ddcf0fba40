//! The prover against the interpreter: on random small programs, nothing that is proved may fail on any input.
//!
//! `VCGEN_CAMPAIGN=100000@5000 cargo test --release --test campaign -- --nocapture` tries 100,000 programs from
//! seed 5000. The programs behind any findings are kept in `false-proofs-*` under the system's temporary folder.

mod claims;
mod compounds;
mod expressions;
mod generator;
mod oracle;
mod preamble;
mod statements;

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;
use vcgen::jobs::check::{Checker, Options, UnitResult, Verdict};
use vcgen::program::interpreter::{Ending, Run, Value};
use vcgen::program::typed::{Module, ProcedureId};
use vcgen::prover::Effort;

const QUICK_SEEDS: std::ops::Range<u64> = 0..200;
const FAILURES_PER_MODEL: usize = 50;

/// Counts of programs and lemmas.
#[derive(Debug, Default)]
struct Tally {
    right_and_proved: AtomicU64,
    right_but_unproved: AtomicU64,
    wrong: AtomicU64,
}

/// Whether any run fails. It is an error if one fails where the prover says that none can.
fn is_wrong(models: &[oracle::Model], id: ProcedureId, result: &UnitResult) -> Result<bool, String> {
    let mut is_wrong = false;
    for model in models {
        let failed = |(inputs, run): (Vec<Value>, Run)| {
            if let Ending::Failed(it) = run.ending { Some((inputs, it)) } else { None }
        };
        for (inputs, failure) in model.runs(id).filter_map(failed).take(FAILURES_PER_MODEL) {
            // All that came before held in this run, so not even the one obligation may count as proved.
            let line = model.module.sources.line(failure.span);
            let mut open = result.obligations.iter().filter(|obligation| obligation.verdict != Verdict::Proved);
            let is_noticed = failure.caller.is_some() || open.any(|it| (it.kind, it.line) == (failure.kind, line));
            if result.verdict == Verdict::Proved || !is_noticed {
                let inputs: Vec<_> = inputs.iter().map(ToString::to_string).collect();
                return Err(format!(
                    "{} is {}, but {} fails at line {line} on {inputs:?} with {}: {}",
                    result.name,
                    if is_noticed || result.verdict == Verdict::Proved { "proved" } else { "proved at that line" },
                    failure.kind.name(),
                    model.description,
                    failure.message
                ));
            }
            is_wrong = true;
        }
    }
    Ok(is_wrong)
}

fn judge(checker: &Checker, path: &Path, tally: &Tally) -> Result<(), String> {
    let module = vcgen::front::load(path, &[]).map_err(|error| error.to_string())?;
    let report = checker.check(&module, None);
    if let Some(problem) = report.failures.first().cloned().or(report.errors.first().map(ToString::to_string)) {
        return Err(problem);
    }
    let models = oracle::models(&module);
    for (at, procedure) in module.procedures.iter().enumerate().filter(|(_, it)| it.span.file != Module::PRELUDE) {
        let result = match report.results.iter().find(|result| result.name == procedure.name) {
            Some(result) => result,
            None if procedure.span.file == module.root => return Err("a result is missing".into()),
            None => continue,
        };
        let count = match (is_wrong(&models, ProcedureId(at), result)?, result.verdict) {
            (true, _) => &tally.wrong,
            (false, Verdict::Proved) => &tally.right_and_proved,
            (false, _) => &tally.right_but_unproved,
        };
        count.fetch_add(1, Relaxed);
    }
    Ok(())
}

fn seeds() -> std::ops::Range<u64> {
    let Ok(setting) = std::env::var("VCGEN_CAMPAIGN") else { return QUICK_SEEDS };
    let (count, first) = setting.split_once('@').unwrap_or((&setting, "0"));
    let [count, first] = [count, first].map(|number| number.parse::<u64>().expect("VCGEN_CAMPAIGN is COUNT@SEED"));
    first..first + count
}

/// Returns a finding, with its program. The program is on disk meanwhile, so that a crash or a hang leaves it behind.
fn try_seed(checker: &Checker, seed: u64, folder: &Path, tally: &Tally) -> Option<String> {
    let claims::Spec { text, library } = claims::generate(seed);
    let files = [(format!("{seed}.spec"), Some(&text)), (claims::library_name(seed), library.as_ref())];
    let files: Vec<_> = files.into_iter().filter_map(|(name, text)| Some((folder.join(name), text?))).collect();
    files.iter().for_each(|(path, text)| std::fs::write(path, text).expect("a temporary file"));
    let Err(finding) = judge(checker, &files[0].0, tally) else {
        files.iter().for_each(|(path, _)| std::fs::remove_file(path).expect("a temporary file"));
        return None;
    };
    eprintln!("{}: {finding}", files[0].0.display());
    Some(format!("seed {seed}: {finding}\n{text}{}", library.unwrap_or_default()))
}

/// The dearer methods take most of the time, and nearly all on claims that are false. So only some programs get them.
fn effort_for(seed: u64) -> Effort {
    match seed % 100 {
        0 => Effort::Full,
        turn if turn % 20 == 0 => Effort::Standard,
        _ => Effort::Quick,
    }
}

#[test]
fn whatever_is_proved_never_fails() {
    let mut options = Options { proof_only: true, timeout: Duration::from_secs(1), ..Options::default() };
    options.solver.worker = Some(env!("CARGO_BIN_EXE_vcgen").into());
    let folder = std::env::temp_dir().join(format!("false-proofs-{}", std::process::id()));
    std::fs::create_dir_all(&folder).expect("a temporary folder");
    let (tally, mut findings) = (Tally::default(), Vec::new());
    // A checker remembers what it has proved, so a long campaign takes new ones now and then.
    for start in seeds().step_by(1_000) {
        let efforts = [Effort::Quick, Effort::Standard, Effort::Full];
        let checkers = BTreeMap::from(efforts.map(|effort| (effort, Checker::new(options.clone()).up_to(effort))));
        let (next, end) = (AtomicU64::new(start), seeds().end.min(start + 1_000));
        let work = || -> Vec<String> {
            let seeds = std::iter::repeat_with(|| next.fetch_add(1, Relaxed)).take_while(|seed| *seed < end);
            // A pool each: in a shared one, a slow program would hold up the others that its thread had started.
            let pool = rayon::ThreadPoolBuilder::new().num_threads(1).stack_size(8 << 20).build().expect("a thread");
            pool.install(|| {
                seeds.filter_map(|seed| try_seed(&checkers[&effort_for(seed)], seed, &folder, &tally)).collect()
            })
        };
        std::thread::scope(|scope| {
            let workers: Vec<_> = (0..rayon::current_num_threads()).map(|_| scope.spawn(work)).collect();
            findings.extend(workers.into_iter().flat_map(|worker| worker.join().expect("no panic")));
        });
        eprintln!("up to seed {end}: {} findings, {tally:?}", findings.len());
    }
    std::fs::remove_dir(folder).ok();
    assert!(findings.is_empty(), "{} findings; the first:\n{}", findings.len(), findings[0]);
    let [proved, unproved, wrong] =
        [tally.right_and_proved, tally.right_but_unproved, tally.wrong].map(AtomicU64::into_inner);
    let all = proved + unproved + wrong;
    assert!(all < 100 || proved.min(wrong) >= all / 5, "too few proofs, or too few traps, to show anything");
}

#[test]
fn the_seeds_hold_every_form() {
    let mut texts = (0..2_000).map(|seed| claims::generate(seed).text);
    let mut forms = vec![
        "_was[k])",
        "swap(a",
        ":= count(a",
        "shift(r",
        "{ break; }\n",
        "{ continue; }\n",
        "{ return; }\n",
        "import ",
    ];
    while !forms.is_empty()
        && let Some(text) = texts.next()
    {
        forms.retain(|form| !text.contains(form));
    }
    assert!(forms.is_empty(), "{forms:?}");
}

#[test]
fn a_proof_of_a_slightly_different_program_would_be_caught() {
    let text =
        "format A = q(3, 2) rounding nearest_up; program p(x: A) returns (y: A)\n ensures y >= x / 2 { y := x / 2; }";
    let parse = |text: &str| vcgen::front::parse("campaign.spec", text, &[]).unwrap();
    let result = Checker::new(Options::default()).check(&parse(text), None).results.remove(0);
    let judge_as = |mode| {
        let module = parse(&text.replace("nearest_up", mode));
        is_wrong(&oracle::models(&module), module.select_program(None).unwrap(), &result)
    };
    assert_eq!(judge_as("nearest_up"), Ok(false));
    assert!(judge_as("nearest").is_err_and(|finding| finding.contains("ensures fails at line 2")));
}
