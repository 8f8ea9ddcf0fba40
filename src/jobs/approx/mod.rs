//! Makes a routine from a formula. Nothing here is trusted: the routine is a spec, and the ordinary prover decides.

mod forms;
mod formula;
mod horner;
mod minimax;
mod reduction;
mod text;

use crate::base::numeric::{FixedLayout, Rat};
use crate::base::source::{Error, edited};
use crate::jobs::check::{Checker, Verdict};
use crate::jobs::search;
use crate::program::typed::{Module, ProcedureId};
use forms::{Form, storage_bits};
use formula::{Formula, renamed};
use horner::{Goal, MARGIN};
use reduction::{Reducer, Reduction};
use std::cell::RefCell;
use std::collections::HashMap;
use text::{Writer, number};

/// The routines that are given to the prover for one bound, and the looser bounds that are tried after it.
const MOST_PROOFS: usize = 3;
const MOST_LOOSENINGS: usize = 10;
const RUNS: u64 = 2_000;

/// What the flags say, as they were typed.
#[derive(clap::Args)]
#[command(about = None, long_about = None)]
pub struct Request {
    /// An expression in x
    #[arg(allow_hyphen_values = true)]
    pub function: String,
    /// A condition on x [default: every value of its layout]
    #[arg(long, value_name = "CONDITION", allow_hyphen_values = true)]
    pub domain: Option<String>,
    /// The layout of x
    #[arg(long = "as", value_name = "LAYOUT")]
    pub input: String,
    /// The layout of the result [default: that of x]
    #[arg(long = "to", value_name = "LAYOUT")]
    pub output: Option<String>,
    /// The bound to meet, in which `step` is the result's
    #[arg(long, value_name = "BOUND", group = "bound", allow_hyphen_values = true)]
    pub error: Option<String>,
    /// The bound as a share of the true value; with --error, the two add up
    #[arg(long, value_name = "BOUND", group = "bound", allow_hyphen_values = true)]
    pub relative_error: Option<String>,
    /// The program's name
    #[arg(long, default_value = "f")]
    pub name: String,
    /// The most bytes that tables may take
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub table_bytes: usize,
}

/// A routine that is proved.
pub struct Routine {
    pub spec: String,
    pub module: Module,
    pub program: ProcedureId,
    pub form: String,
    pub multiplications: usize,
    pub table_bytes: usize,
    /// The right side of its `ensures`, and the flags that ask for that.
    pub bound: String,
    pub flags: String,
    /// In steps of the result, and the input that gave it.
    pub worst: Option<(Rat, Rat)>,
}

pub enum Outcome {
    Made(Routine),
    /// With the reason, and the routine with the best bound that was proved.
    Missed(String, Option<Routine>),
}

struct Maker<'a> {
    checker: &'a Checker,
    request: &'a Request,
    formula: &'a Formula,
    /// The names of the formats of the argument and of the result.
    formats: [&'static str; 2],
    /// Whether the result may come so near an end of its format that it has to saturate.
    saturates: bool,
    tell: &'a dyn Fn(&str),
}

/// The absolute and the relative bound, as texts in which `step` is the result's.
type Bounds = [Option<String>; 2];

fn bracketed(text: &str) -> String {
    let is_product = text.chars().all(|c| c.is_ascii_alphanumeric() || "_.,*/^() ".contains(c))
        && !text.split(|c: char| !c.is_ascii_alphanumeric()).any(|word| word == "if" || word == "sum");
    if is_product { text.into() } else { format!("({text})") }
}

fn program(signature: String, clauses: &[String], statements: &[String]) -> String {
    let indented = |lines: &[String]| lines.iter().map(|line| format!("  {line}\n")).collect::<String>();
    format!("\nprogram {signature}\n{}{{\n{}}}\n", indented(clauses), indented(statements))
}

impl Maker<'_> {
    fn claim(&self, bound: &str) -> String {
        format!("ensures abs(y - {}) <= {bound}", bracketed(&self.formula.function))
    }

    fn bound_text(&self, [absolute, relative]: &Bounds) -> String {
        let relative = relative.iter().map(|factor| format!("{} * abs({})", bracketed(factor), self.formula.function));
        renamed(
            &absolute.iter().cloned().chain(relative).collect::<Vec<_>>().join(" + "),
            "step",
            &format!("{}.step", self.formats[1]),
        )
    }

    fn spec(
        &self,
        goal: &Goal,
        reduction: Option<&Reduction>,
        form: &Form,
        description: &str,
        bounds: &Bounds,
    ) -> String {
        let (name, [input, output]) = (&self.request.name, self.formats);
        let declare = |name: &str, layout: &FixedLayout, modes: &str| format!("format {name} = {layout}{modes};\n");
        let mut text = format!(
            "// {}, by {description}.\n// Made by `vcgen approx`. A `Word` holds a stage of Horner's rule, times a power of two.\n\n",
            self.formula.function
        );
        text += &if input == output { String::new() } else { declare(input, &goal.input, "") };
        text += &declare(
            output,
            &goal.output,
            if self.saturates { " rounding nearest_up overflow saturate" } else { " rounding nearest_up" },
        );
        text += &declare("Word", &FixedLayout::binary(true, 1, goal.word as u32 - 1), " rounding floor");
        let statements = match reduction {
            None => {
                let (tables, statements) = Writer { goal, output }.write(form);
                text += &tables;
                statements
            }
            Some(Reduction { core, declarations, statements, .. }) => {
                let (tables, own) = Writer { goal: core, output: "Core" }.write(form);
                text += &(declare("Reduced", &core.input, " rounding floor")
                    + &declare("Core", &core.output, " rounding nearest_up")
                    + declarations
                    + &tables);
                let upper = if core.domain[1] == core.input.max {
                    String::new()
                } else {
                    format!(" <= {}", number(&core.domain[1]))
                };
                let steps = Rat::from_f64(core.absolute).unwrap_or_default() / &core.output.step;
                let clauses = [
                    format!("requires {} <= x{upper}", number(&core.domain[0])),
                    self.claim(&format!("{} * Core.step", steps.to_decimal(20))),
                ];
                text += &program(format!("{name}_core(x: Reduced) returns (y: Core)"), &clauses, &own);
                statements.clone()
            }
        };
        let clauses: Vec<String> = self
            .formula
            .requires
            .iter()
            .map(|domain| format!("requires {domain}"))
            .chain([self.claim(&self.bound_text(bounds))])
            .collect();
        text + &program(format!("{name}(x: {input}) returns (y: {output})"), &clauses, &statements)
    }

    fn proved(
        &self,
        goal: &Goal,
        reduction: Option<&Reduction>,
        form: &Form,
        bounds: &Bounds,
    ) -> Result<Option<Routine>, Error> {
        let description =
            form.description() + &reduction.map(|it| format!(" on {}", it.description)).unwrap_or_default();
        (self.tell)(&format!("proving {description}"));
        let (spec, name) = (self.spec(goal, reduction, form, &description, bounds), &self.request.name);
        let path = std::path::PathBuf::from(format!("{name}.spec"));
        let Ok(edits) = crate::front::layout::edits(&path, &spec) else { return Ok(None) };
        let spec = String::from_utf8_lossy(&edited(spec.as_bytes(), &edits)).into_owned();
        let Ok(module) = crate::front::parse(path, &spec, &[]) else { return Ok(None) };
        let mut report = self.checker.check(&module, None);
        report.make_strict();
        if report.verdict() != Verdict::Proved {
            return report.failures.pop().map_or(Ok(None), |failure| Err(Error::new(failure)));
        }
        let program = module.select_program(Some(name))?;
        let runs = search::worst_errors(&module, program, RUNS, 0);
        let worst = runs
            .worst(module[program].ensures[0].span)
            .map(|it| (&it.worst / &goal.output.step, it.inputs[0].approximate()));
        let flags = bounds
            .iter()
            .zip(["--error", "--relative-error"])
            .filter_map(|(bound, flag)| Some(format!("{flag} '{}'", bound.as_ref()?)));
        Ok(Some(Routine {
            multiplications: form.multiplications() + reduction.map_or(0, |it| it.multiplications),
            table_bytes: form.table_bytes(reduction.map_or(goal, |it| &it.core)),
            bound: self.bound_text(bounds),
            flags: flags.collect::<Vec<_>>().join(" "),
            form: description,
            spec,
            module,
            program,
            worst,
        }))
    }

    /// The cheapest routine that is proved, or else by what factor the best estimate misses the bound.
    fn attempt(&self, goal: &Goal, bounds: &Bounds) -> Result<Result<Routine, f64>, Error> {
        let (core, bytes) = (format!("{}_core", self.request.name), self.request.table_bytes);
        let gap = self.formula.gap(&goal.domain);
        let reduction =
            Reducer { goal, output: self.formats[1], core: &core, period: self.formula.period(), gap }.reduction();
        let cost = |(reduction, form): &(Option<&Reduction>, Form)| {
            form.cost() + reduction.map_or(0.0, |it| it.multiplications as f64 + 2.0)
        };
        let mut all: Vec<_> = reduction
            .iter()
            .flat_map(|it| it.core.forms(bytes, f64::INFINITY).into_iter().map(move |form| (Some(it), form)))
            .collect();
        let to_beat = all.iter().filter(|it| it.1.share() <= MARGIN).map(cost).fold(f64::INFINITY, f64::min);
        all.extend(goal.forms(bytes, to_beat).into_iter().map(|form| (None, form)));
        let least = all.iter().map(|it| it.1.share()).fold(f64::INFINITY, f64::min);
        all.retain(|it| it.1.share() <= MARGIN);
        all.sort_by(|a, b| cost(a).total_cmp(&cost(b)));
        for (reduction, form) in all.iter().take(MOST_PROOFS) {
            if let Some(routine) = self.proved(goal, *reduction, form, bounds)? {
                return Ok(Ok(routine));
            }
        }
        Ok(Err(least / MARGIN))
    }

    /// Loosens the bound until a routine is proved.
    fn best(&self, mut goal: Goal, mut factor: f64) -> Result<Option<Routine>, Error> {
        let (step, mut failed_proofs) = (goal.output.step.clone(), 0);
        for _ in 0..MOST_LOOSENINGS {
            let loosened =
                |bound: f64, unit: &Rat| (Rat::from_f64(bound * factor).unwrap_or_default() / unit).rounded_up(2);
            let (steps, relative) = (loosened(goal.absolute, &step), loosened(goal.relative, &Rat::ONE));
            (goal.absolute, goal.relative) = ((&steps * &step).to_f64(), relative.to_f64());
            let bounds = [
                steps.is_positive().then(|| format!("{} * step", steps.to_decimal(2))),
                relative.is_positive().then(|| relative.to_scientific(2)),
            ];
            (self.tell)(&format!("trying {}", self.bound_text(&bounds)));
            factor = match self.attempt(&goal, &bounds)? {
                Ok(routine) => return Ok(Some(routine)),
                Err(miss) if miss > 1.0 => (miss * 1.02).min(4.0),
                Err(_) => {
                    failed_proofs += 1;
                    2.0
                }
            };
            if failed_proofs == 2 || self.checker.options.stop.is_due() {
                break;
            }
        }
        Ok(None)
    }
}

/// `tell` is given each step as it begins.
pub fn make(checker: &Checker, request: &Request, tell: &dyn Fn(&str)) -> Result<Outcome, Error> {
    let formula = Formula::read(request)?;
    let trial = format!(
        "format Word = i8; format Q = i8; format In = i8; format Out = i8; format Reduced = i8; format Core = i8; format Count = i8;\
        program {0}(x: Q) ensures abs({1}) >= 0 {{}}",
        request.name, formula.function
    );
    let is_name = crate::front::syntax::tokens(&request.name).into_iter().eq(std::iter::once(0..request.name.len()));
    if !is_name || !crate::front::parse("name", &trial, &[]).is_ok_and(|module| module.cautions.is_empty()) {
        return Err(Error::new(format!("`{}` cannot be the routine's name", request.name))
            .help("choose a word that the language and the formula do not use"));
    }
    let (domain, [absolute, relative]) = (formula.domain()?, formula.bound_values()?);
    let survey = formula.survey(&domain);
    formula.check(&survey)?;
    let known = RefCell::new(HashMap::new());
    let function = |x: &Rat| known.borrow_mut().entry(x.clone()).or_insert_with(|| formula.at(x)).clone();
    let (input, output) = (formula.input.clone(), formula.output.clone());
    let (word, step) = (storage_bits(&input).max(storage_bits(&output)), output.step.to_f64());
    let formats = if input == output { ["Q", "Q"] } else { ["In", "Out"] };
    let goal = Goal {
        function: &function,
        domain,
        input,
        output,
        absolute: absolute.to_f64(),
        relative: relative.to_f64(),
        word,
    };
    let values = || survey.iter().filter_map(|(x, value)| Some((x, value.as_ref()?)));
    let room = |value: &Rat| (&goal.output.max - value).min(value - &goal.output.min).to_f64();
    let saturates = values().any(|(_, value)| room(value) <= 4.0 * goal.allowed(value) + 64.0 * step);
    let maker = Maker { checker, request, formula: &formula, formats, saturates, tell };
    if let Some((x, _)) = values().find(|(_, value)| goal.allowed(value) < step / 2.0) {
        let place = if relative.is_zero() { String::new() } else { format!(" at x = {}", x.to_decimal(6)) };
        let reason = format!(
            "the bound is below half a step of {}{place}, and rounding the result can cost that much",
            goal.output
        );
        return Ok(Outcome::Missed(reason, maker.best(Goal { absolute: 0.6 * step, ..goal.clone() }, 1.0)?));
    }
    tell("fitting");
    Ok(match maker.attempt(&goal, &formula.bounds)? {
        Ok(routine) => Outcome::Made(routine),
        Err(miss) if miss > 1.0 => Outcome::Missed(
            format!("no routine in words of {word} bits was found that meets the bound"),
            maker.best(goal.clone(), (miss * 1.02).min(4.0))?,
        ),
        Err(_) => Outcome::Missed("no routine was proved to meet the bound".into(), maker.best(goal.clone(), 2.0)?),
    })
}
