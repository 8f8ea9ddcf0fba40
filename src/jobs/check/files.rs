//! Checks files and folders, going on after a bad file.

use super::cache::digest;
use super::{Checker, Doubt, Report, Tell, UnitResult, contained, own_units};
use crate::base::source::{Error, Identity, read_file, resolved};
use crate::front::elaborate::FormatOverride;
use crate::program::typed::Module;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

/// The outcome for one file, and what it depends on.
#[derive(Default, Serialize, Deserialize)]
struct FileOutcome {
    report: Report,
    /// Each import, with a digest of its text and of the file that its path leads to.
    imports: Vec<(PathBuf, String)>,
    formats: Vec<String>,
}

pub fn nothing_to_check(path: &str, name: Option<&str>) -> Error {
    match name {
        Some(name) => Error::new(format!("{path} has no program, lemma or recursive function named `{name}`")),
        None => Error::new(format!("{path} has nothing to check"))
            .help("a gate must not pass on it: add a program or a lemma"),
    }
    .about(path)
}

/// What could not be read is an error, beside the results for the rest.
pub fn refusals(module: &Module) -> impl Iterator<Item = Error> {
    module.refusals.iter().map(|(name, flaw)| {
        let prefix = if name.is_empty() { String::new() } else { format!("`{name}` is not checked: ") };
        Error { message: prefix + &flaw.message, ..module.sources.error(flaw.clone()) }
    })
}

fn stamp(path: &Path, text: &str) -> String {
    digest(&[format!("{:?}", Identity::of(path)).as_bytes(), crate::base::source::normalised(text).as_bytes()])
}

/// The `.spec` files below a folder, in order. Hidden entries are passed over, and each folder is entered once.
fn find_specs(folder: &Path, entered: &mut BTreeSet<PathBuf>, found: &mut Vec<Result<PathBuf, Error>>) {
    if !entered.insert(resolved(folder)) {
        return;
    }
    let entries = std::fs::read_dir(folder)
        .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect::<Result<BTreeSet<_>, _>>());
    match entries {
        Err(cause) => found.push(Err(Error::new(format!("cannot read {}: {cause}", folder.display())).about(folder))),
        Ok(paths) => {
            for path in paths
                .into_iter()
                .filter(|path| !path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b".")))
            {
                if path.is_dir() {
                    find_specs(&path, entered, found);
                } else if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("spec")) {
                    let is_special = path.metadata().is_ok_and(|file| !file.is_file());
                    found.push(if is_special {
                        Err(Error::new(format!("{} is not a plain file", path.display())).about(&path))
                    } else {
                        Ok(path)
                    });
                }
            }
        }
    }
}

/// Holds back the results of each file until those of the files before it are all told. One may be told twice.
struct Queue {
    /// For each file, its results and whether they are all there.
    waiting: Vec<(Vec<UnitResult>, bool)>,
    current: usize,
}

impl Queue {
    fn offer(&mut self, file: usize, results: &[UnitResult], is_last: bool, tell: Tell) {
        self.waiting[file].0.extend_from_slice(results);
        self.waiting[file].1 = is_last;
        while let Some((results, is_complete)) = self.waiting.get_mut(self.current) {
            results.drain(..).for_each(|result| tell(&result));
            if !*is_complete {
                break;
            }
            self.current += 1;
        }
    }
}

impl Checker {
    /// Checks `.spec` files, and folders of them. With a name, only that declaration is checked.
    pub fn check_paths(&self, paths: &[PathBuf], name: Option<&str>, tell: Tell) -> Report {
        let mut report = Report::default();
        let overrides = match self.options.overrides() {
            Ok(overrides) => overrides,
            Err(error) => return Report { errors: vec![error], ..report },
        };
        let groups: Vec<Vec<PathBuf>> = paths.iter().map(|path| specs_at(path, &mut report.errors)).collect();
        let mut seen = BTreeSet::new();
        let files: Vec<&PathBuf> = groups.iter().flatten().filter(|file| seen.insert(Identity::of(file))).collect();
        let queue = Mutex::new(Queue { waiting: vec![Default::default(); files.len()], current: 0 });
        let offer = |at, results: &[UnitResult], is_last| {
            queue.lock().unwrap_or_else(PoisonError::into_inner).offer(at, results, is_last, tell)
        };
        let check = |(at, file): (usize, &&PathBuf)| {
            let outcome = contained(|| {
                self.check_file(file, name, &overrides, &|result| offer(at, std::slice::from_ref(result), false))
            });
            let outcome = outcome.unwrap_or_else(|failure| FileOutcome {
                report: Report { failures: vec![failure], ..Report::default() },
                ..FileOutcome::default()
            });
            offer(at, &outcome.report.results, true);
            outcome
        };
        let outcomes: Vec<FileOutcome> = files.par_iter().enumerate().with_max_len(1).map(check).collect();
        let is_empty =
            |report: &Report| report.results.is_empty() && report.errors.is_empty() && report.failures.is_empty();
        let imported: BTreeSet<PathBuf> =
            outcomes.iter().flat_map(|outcome| &outcome.imports).map(|import| resolved(&import.0)).collect();
        for (file, outcome) in files.iter().zip(&outcomes) {
            // A file of shared definitions earns its place in a folder by being imported.
            if is_empty(&outcome.report)
                && name.is_none()
                && (paths.contains(file) || !imported.contains(&resolved(file)))
            {
                report.errors.push(nothing_to_check(&file.display().to_string(), None));
            }
        }
        let were_all_read = outcomes.iter().all(|outcome| outcome.report.errors.is_empty());
        for unused in overrides
            .iter()
            .filter(|given| were_all_read && !outcomes.iter().any(|outcome| outcome.formats.contains(&given.name)))
        {
            report.errors.push(unused.unused());
        }
        let mut listed = BTreeSet::new();
        for Report { results, errors, failures } in outcomes.into_iter().map(|outcome| outcome.report) {
            report.results.extend(results.into_iter().filter(|result| listed.insert(result.identity())));
            report.errors.extend(errors.into_iter().filter(|error| !report.errors.contains(error)).collect::<Vec<_>>());
            report.failures.extend(failures);
        }
        report.failures.sort();
        report.failures.dedup();
        if is_empty(&report) {
            let given: Vec<String> = paths.iter().map(|path| path.display().to_string()).collect();
            report.errors.push(Error { path: None, ..nothing_to_check(&given.join(", "), name) });
        }
        report
    }

    fn check_file(&self, path: &Path, name: Option<&str>, overrides: &[FormatOverride], tell: Tell) -> FileOutcome {
        let failed = |error| FileOutcome {
            report: Report { errors: vec![error], ..Report::default() },
            ..FileOutcome::default()
        };
        let text = match read_file(path) {
            Ok(text) => text,
            Err(error) => return failed(error),
        };
        let settings = format!(
            "{path:?} {name:?} {:?} {} {:?} {} {:?}",
            self.options.inference,
            self.options.exhaust,
            self.options.formats,
            self.options.proof_only,
            self.most_effort
        );
        let key = self.cache.key(&[b"file", settings.as_bytes(), stamp(path, &text).as_bytes()]);
        let is_unchanged =
            |(path, earlier): &(PathBuf, String)| read_file(path).is_ok_and(|text| stamp(path, &text) == *earlier);
        if let Some(outcome) =
            self.cache.get::<FileOutcome>(&key).filter(|outcome| outcome.imports.iter().all(is_unchanged))
        {
            return outcome;
        }
        let module = match crate::front::read(path, &text, overrides, &self.options.c, name) {
            Ok(module) => module,
            Err(error) => return failed(error),
        };
        let mut report = if own_units(&module, name).is_empty() {
            Report::default()
        } else {
            self.check_telling(&module, name, tell)
        };
        report.errors.extend(refusals(&module));
        let outcome = FileOutcome {
            report,
            imports: imports_of(&module),
            formats: module.formats.iter().map(|format| format.name.clone()).collect(),
        };
        // What the clock or a crash decided may come out otherwise next time.
        let is_repeatable = |result: &UnitResult| !result.has_doubt(Doubt::Timeout) && result.warnings.is_empty();
        // Only the preprocessor knows what C depends on, so its obligations are remembered, but not its files.
        if !module.is_c
            && !self.options.stop.is_due()
            && outcome.report.errors.is_empty()
            && outcome.report.failures.is_empty()
            && outcome.report.results.iter().all(is_repeatable)
        {
            self.cache.store(&key, &outcome);
        }
        outcome
    }
}

pub fn specs_at(path: &Path, errors: &mut Vec<Error>) -> Vec<PathBuf> {
    if !path.is_dir() {
        return vec![path.into()];
    }
    let mut found = Vec::new();
    find_specs(path, &mut BTreeSet::new(), &mut found);
    if found.is_empty() {
        errors.push(
            Error::new(format!("{} has no .spec files, so there is nothing to check", path.display())).about(path),
        );
    }
    found.into_iter().filter_map(|entry| entry.map_err(|error| errors.push(error)).ok()).collect()
}

fn imports_of(module: &Module) -> Vec<(PathBuf, String)> {
    let read = &module.sources.files[module.root as usize + 1..];
    let stamped = |(path, target): &(PathBuf, PathBuf)| {
        let text = read.iter().find(|file| resolved(&file.path) == *target).map_or("", |file| &file.text);
        (path.clone(), stamp(path, text))
    };
    module.import_paths.iter().map(stamped).collect()
}
