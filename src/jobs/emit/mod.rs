//! Obligations as SMT-LIB files that any solver can re-check. `unsat` means that a file's claim holds.

mod folder;
mod plain;
mod proofs;

pub use folder::write_folder;

use crate::base::limits::contained;
use crate::base::source::{Error, printable};
use crate::jobs::check::{Checker, Options, Way, needed_units, nothing_to_check, own_units, settle};
use crate::program::typed::{Module, ProcedureId, Unit};
use crate::proof::kernel::{Resources, Schema};
use crate::proof::vc::Task;
use crate::proof::vc::{self, Conditions, Obligation, Treatment};
use crate::prover::Effort;
use rayon::prelude::*;
use std::collections::{BTreeMap, BTreeSet};

/// The first line of each file. Only files that start with it are ever replaced.
const MARK: &str = "; Written by `vcgen emit`, which may replace or remove it.";

/// The files for one spec.
#[derive(Debug, Default)]
pub struct Emission {
    /// The text of each file, by its name.
    pub files: BTreeMap<String, String>,
    /// How many obligations were not proved, and so are written as they were generated.
    pub unproved: usize,
    /// Failures of the solver or of vcgen itself.
    pub failures: Vec<String>,
    /// The first lines of each file, which say whose it is.
    signature: String,
}

/// What one obligation gives.
#[derive(Default)]
struct Written {
    /// Each file with the suffix of its name.
    files: Vec<(String, String)>,
    schemas: BTreeSet<Schema>,
    laws: BTreeSet<ProcedureId>,
    is_unproved: bool,
    failure: Option<String>,
}

/// Letters, digits and `_` only, so that a name is one safe part of a path.
fn file_word(name: &str) -> String {
    name.chars().take(40).map(|c| if c.is_alphanumeric() { c } else { '_' }).collect()
}

fn file_name(path: &str) -> String {
    printable(path.rsplit('/').next().unwrap_or(path))
}

/// Writes the declarations of the module's own file, or the one of that name, with all that they lean on.
/// With `plain`, no proof is attempted, and every condition is written as it was generated.
pub fn emit(module: &Module, name: Option<&str>, plain: bool, options: &Options) -> Result<Emission, Error> {
    let spec = module.root_path().display().to_string();
    let own = own_units(module, name);
    if own.is_empty() {
        return Err(nothing_to_check(&spec, name));
    }
    let scope: String = name.iter().map(|name| format!("; only: {}\n", printable(name))).collect();
    let mut emission =
        Emission { signature: format!("{MARK}\n; spec: {}\n{scope}", file_name(&spec)), ..Emission::default() };
    let (resources, checker) =
        (options.resources(true), Checker::new(Options { progress: None, cache: None, ..options.clone() }));
    let (mut roots, mut done, mut schemas) = (own.clone(), BTreeSet::new(), BTreeSet::new());
    while let Some(unit) = needed_units(module, &roots, &own)?.into_iter().find(|unit| !done.contains(unit)) {
        done.insert(unit);
        let conditions = vc::generate(module, unit, Treatment::Modular).map_err(|flaw| module.sources.error(flaw))?;
        // A loop may be proved with inferred invariants, or written out.
        let way = (!plain && !conditions.cuts.is_empty()).then(|| settle(&checker, module, unit, true).ok()).flatten();
        let (conditions, annotated) = way.map_or((conditions, None), |way: Way| (way.conditions, way.annotated));
        let module = annotated.as_ref().unwrap_or(module);
        // What was inferred may use a lemma that the program does not name.
        roots.extend(module.mentions(unit));
        // What is borrowed goes under the spec's name too, since another spec in the folder may borrow it as well.
        let borrower = (module.span(unit).file != module.root).then(|| file_word(module.name(own[0])) + ".");
        let names = name_obligations(
            module,
            &(borrower.unwrap_or_default() + &file_word(module.name(unit))),
            &conditions,
            &emission,
        );
        let write = |(obligation, name): (&Obligation, &String)| {
            let writer =
                Writer { module, unit, conditions: &conditions, obligation, name, signature: &emission.signature };
            let written = contained(|| conditions.arena.enter(|| writer.write(plain, &resources, options)));
            options.advance(0, 1);
            written.unwrap_or_else(|failure| Written { failure: Some(failure), ..Written::default() })
        };
        options.advance(names.len(), 0);
        let all: Vec<Written> = conditions.obligations.par_iter().zip(&names).with_max_len(1).map(write).collect();
        for (written, name) in all.into_iter().zip(names) {
            emission
                .files
                .extend(written.files.into_iter().map(|(suffix, text)| (format!("{name}{suffix}.smt2"), text)));
            emission.unproved += usize::from(written.is_unproved);
            emission.failures.extend(written.failure);
            schemas.extend(written.schemas);
            roots.extend(written.laws.into_iter().map(Unit::Procedure));
        }
    }
    let owner = file_word(module.name(own[0]));
    for schema in schemas {
        emission
            .files
            .insert(format!("{owner}_schema_{}.smt2", schema.name()), proofs::schema_file(schema, &emission.signature));
    }
    Ok(emission)
}

/// Program, path, kind and line, with a count where that is not enough. Names differ in more than case.
fn name_obligations(module: &Module, owner: &str, conditions: &Conditions, earlier: &Emission) -> Vec<String> {
    let taken: BTreeSet<String> = earlier.files.keys().map(|name| name.to_lowercase()).collect();
    let mut counts = BTreeMap::<String, usize>::new();
    let name = |obligation: &Obligation| {
        let site = conditions.site(obligation);
        let base = format!("{owner}_{}_{}_line{}", site.path, site.kind.name(), module.sources.line(site.span));
        let count = counts.entry(base.clone()).or_default();
        loop {
            *count += 1;
            let name = if *count == 1 { base.clone() } else { format!("{base}_{count}") };
            if !taken.contains(&format!("{name}.smt2").to_lowercase()) {
                return name;
            }
        }
    };
    conditions.obligations.iter().map(name).collect()
}

struct Writer<'a> {
    module: &'a Module,
    unit: Unit,
    conditions: &'a Conditions,
    obligation: &'a Obligation,
    name: &'a str,
    signature: &'a str,
}

impl Writer<'_> {
    fn write(&self, plain: bool, resources: &Resources, options: &Options) -> Written {
        let task = Task::new(self.conditions, std::slice::from_ref(self.obligation));
        let efforts = [Effort::Glance, Effort::Quick, Effort::Standard, Effort::Full];
        let attempt = if plain { Default::default() } else { task.prove(&efforts, resources, &options.time()) };
        match attempt.certificate {
            Some(certificate) => Written {
                files: self.proof_files(&certificate),
                schemas: certificate.schemas,
                laws: certificate.laws,
                ..Written::default()
            },
            None => {
                let note = if plain {
                    "This is the condition as generated."
                } else {
                    "vcgen did not prove it. This is the condition as generated."
                };
                let text = self.header(note) + &self.plain_script(&task);
                Written {
                    files: vec![(String::new(), text)],
                    is_unproved: !plain,
                    failure: attempt.failure,
                    ..Written::default()
                }
            }
        }
    }

    fn header(&self, note: &str) -> String {
        let site = self.conditions.site(self.obligation);
        let place = self.module.sources.place(site.span);
        let lines = [
            format!(
                "{}, path {}, {}, {} line {}:",
                self.module.name(self.unit),
                site.path,
                site.kind.name(),
                file_name(&place.file),
                place.line
            ),
            format!("    {}", place.excerpt.trim()),
            format!("`unsat` means that {}: {}", site.claim, self.module.sources.quote(site.span)),
            note.into(),
        ];
        lines.iter().fold(self.signature.into(), |header: String, line| format!("{header}; {}\n", printable(line)))
    }
}
