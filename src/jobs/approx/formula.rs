//! The user's function and domain: read, evaluated, and looked over for poles and for values that do not fit.

use super::Request;
use crate::base::numeric::{Elementary, FixedLayout, Rat, Real};
use crate::base::source::{Error, Flaw, Sources};
use crate::front::elaborate::FormatOverride;
use crate::front::syntax::{self, ast};
use crate::program::facts::Facts;
use crate::program::interpreter::{self, Settings};
use crate::program::typed::{Expr, ExprKind, Module, ProcedureId, UnaryOp, Value};

const PRECISION: u32 = 160;
const SAMPLES: i64 = 256;
const LONGEST_TEXT: usize = 2_000;

pub struct Formula {
    module: Module,
    program: ProcedureId,
    pub input: FixedLayout,
    pub output: FixedLayout,
    /// Each on one line, with no comment.
    pub function: String,
    pub requires: Option<String>,
    /// The bounds, in which `step` stands for the result's.
    pub bounds: [Option<String>; 2],
}

fn error_in(flag: &str, text: &str, flaw: impl FnOnce(&Sources) -> Flaw) -> Error {
    let mut sources = Sources::default();
    sources.add(flag.into(), text);
    sources.error(flaw(&sources))
}

/// One expression, as a text that can stand inside a spec.
fn expression(flag: &str, text: &str) -> Result<String, Error> {
    fn has_hole(expr: &ast::Expr) -> bool {
        matches!(expr.kind, ast::ExprKind::Hole) || expr.kind.operands().into_iter().any(has_hole)
    }
    if text.len() > LONGEST_TEXT {
        return Err(Error::new(format!("{flag} is past the limit of {LONGEST_TEXT} characters")));
    }
    let mut sources = Sources::default();
    let file = sources.add(flag.into(), text);
    let parsed = syntax::parse_expression(&sources, file).map_err(|flaw| sources.error(flaw))?;
    if has_hole(&parsed) {
        return Err(sources.error(Flaw::new(parsed.span, "`?` has no meaning here")));
    }
    let (text, mut end) = (&sources.files[0].text, None);
    let word = |token: std::ops::Range<usize>| {
        format!(
            "{}{}",
            if end.replace(token.end).is_some_and(|end| end < token.start) { " " } else { "" },
            &text[token]
        )
    };
    Ok(syntax::tokens(text).into_iter().map(word).collect())
}

/// The text with each use of a name replaced.
pub fn renamed(text: &str, name: &str, new: &str) -> String {
    let uses = syntax::tokens(text)
        .into_iter()
        .rev()
        .filter(|token| &text[token.clone()] == name && !text[..token.start].ends_with('.'));
    uses.fold(text.into(), |text: String, token| format!("{}{new}{}", &text[..token.start], &text[token.end..]))
}

fn layout(flag: &str, text: &str) -> Result<FixedLayout, Error> {
    let mut error = match FormatOverride::read(&format!("F={text}")) {
        Ok(format) if super::forms::storage_bits(&format.layout) <= 64 => return Ok(format.layout),
        Ok(_) => return Err(Error::new(format!("{flag} is past the limit of 64 bits"))),
        Err(error) => error,
    };
    error.place.iter_mut().for_each(|place| place.file = flag.into());
    Err(Error { message: error.message.replace("--format", flag), ..error })
}

impl Formula {
    pub fn read(request: &Request) -> Result<Formula, Error> {
        let input = layout("--as", &request.input)?;
        let output = request.output.as_ref().map_or(Ok(input.clone()), |text| layout("--to", text))?;
        let given = |flag, text: &Option<String>| text.as_ref().map(|text| expression(flag, text)).transpose();
        let (function, requires) =
            (expression("the function", &request.function)?, given("--domain", &request.domain)?);
        let bounds = [given("--error", &request.error)?, given("--relative-error", &request.relative_error)?];
        let parts = [Some(&function), requires.as_ref(), bounds[0].as_ref(), bounds[1].as_ref()];
        let [own, domain, absolute, relative] =
            [0, 1, 2, 3].map(|at| parts[at].map_or(["0", "true", "0", "0"][at], String::as_str));
        // Each part has a line of its own, by which an error is traced to its flag.
        let text = format!(
            "format In = {input}; const step: real = {}; function f(x: real): real =\n{own}\n; program p(x: In) requires\n{domain}\n{{}} \
             const absolute: real =\n{absolute}\n; const relative: real =\n{relative}\n;",
            output.step
        );
        let module = crate::front::parse("approx", &text, &[]).map_err(|error| {
            let Some(place) = error.place.as_ref().filter(|place| place.line % 2 == 0) else {
                return Error { place: None, ..error };
            };
            let at = place.line as usize / 2 - 1;
            let place = crate::base::source::Place {
                file: ["the function", "--domain", "--error", "--relative-error"][at].into(),
                line: 1,
                end_line: 1,
                ..(**place).clone()
            };
            Error { place: Some(place.into()), ..error }
        })?;
        let with_step = |text: String| renamed(&text, "step", &format!("({})", output.step));
        let (function, requires) = (with_step(function), requires.map(with_step));
        Ok(Formula { program: module.select_program(None)?, module, input, output, function, requires, bounds })
    }

    fn evaluate(&self, expr: &Expr, x: &Rat) -> Option<Rat> {
        let variable = self.module.functions.last()?.parameters[0];
        let settings =
            Settings { first_precision: PRECISION, max_precision: 4 * PRECISION, fuel: 200_000, ..Settings::default() };
        let value = interpreter::evaluate_claim(&self.module, expr, &[(variable, x.clone().into())], &settings)?;
        Some(value.number()?.bounds(PRECISION).0.shorten_down(PRECISION))
    }

    pub fn at(&self, x: &Rat) -> Option<Rat> {
        self.evaluate(&self.module.functions.last()?.body, x)
    }

    /// The absolute and the relative one.
    pub fn bound_values(&self) -> Result<[Rat; 2], Error> {
        let value = |at: usize| {
            let value = self.evaluate(&self.module.constants[self.module.constants.len() - 2 + at].value, &Rat::ZERO);
            value
                .filter(|value| !value.is_negative())
                .ok_or_else(|| Error::new(format!("{} must not be negative", ["--error", "--relative-error"][at])))
        };
        Ok([value(0)?, value(1)?])
    }

    /// That of the first sine or cosine, if its argument is linear.
    pub fn period(&self) -> Option<Rat> {
        let mut angles = Vec::new();
        self.module.functions.last()?.body.walk(&mut |part| {
            if let ExprKind::Unary(UnaryOp::Elementary(Elementary::Sin | Elementary::Cos), angle) = &part.kind {
                angles.push(&**angle)
            }
        });
        let rate = |angle: &Expr| {
            Some((self.evaluate(angle, &Rat::ONE)? - self.evaluate(angle, &Rat::ZERO)?).abs()).filter(Rat::is_positive)
        };
        Some(
            (Real::pi_times(2.into()).bounds(PRECISION).0 / angles.into_iter().filter_map(rate).min()?)
                .shorten_down(PRECISION),
        )
    }

    fn admits(&self, x: &Rat) -> bool {
        interpreter::admits(&self.module, self.program, &[Value::from(x.clone())], &Settings::default())
    }

    /// The last input from `good` toward `bad` that passes a test, if the test changes once between them.
    fn edge(&self, mut good: Rat, mut bad: Rat, passes: impl Fn(&Rat) -> bool) -> Rat {
        while (&good - &bad).abs() > self.input.step {
            let middle = ((&good + &bad) * Rat::HALF).floor_to(&self.input.step);
            if passes(&middle) { good = middle } else { bad = middle }
        }
        good
    }

    /// The least and the greatest input.
    pub fn domain(&self) -> Result<[Rat; 2], Error> {
        let (procedure, mut facts) = (&self.module[self.program], Facts::new(&self.module));
        let inside =
            crate::jobs::search::find_input(&self.module, self.program, &[]).map(|it| it.inputs[0].approximate());
        let inside = inside.filter(|_| facts.suppose_all(&procedure.requires)).ok_or_else(|| {
            Error::new(format!("no value of {} is in the domain", self.input))
                .help("widen --domain, or choose another layout with --as")
        })?;
        let hull = facts.of(procedure.parameters[0]).snapped(&self.input.step);
        let ends = [hull.low().unwrap_or(&self.input.min), hull.high().unwrap_or(&self.input.max)];
        Ok(ends.map(|end| {
            if self.admits(end) { end.clone() } else { self.edge(inside.clone(), end.clone(), |x| self.admits(x)) }
        }))
    }

    /// The least magnitude in a domain that has both signs but not zero.
    pub fn gap(&self, domain: &[Rat; 2]) -> Option<Rat> {
        (domain[0].is_negative() && domain[1].is_positive() && !self.admits(&Rat::ZERO)).then_some(())?;
        domain.iter().map(|end| self.edge(end.clone(), Rat::ZERO, |x| self.admits(x)).abs()).min()
    }

    /// The function at inputs that are evenly spread, at those near the ends and near zero, and where it is largest.
    pub fn survey(&self, domain: &[Rat; 2]) -> Vec<(Rat, Option<Rat>)> {
        let ([low, high], step) = (domain, &self.input.step);
        let even = (0..=SAMPLES).map(|part| low + (high - low) * Rat::ratio(part, SAMPLES));
        let near = (0..64).step_by(2).flat_map(|bits| {
            [low, high, &Rat::ZERO]
                .map(|end| [1, -1].map(|sign| end + step * Rat::power_of_two(bits) * Rat::from(sign)))
        });
        let gap = self.gap(domain).into_iter().flat_map(|gap| [-&gap, gap]);
        let all = even.chain(near.flatten()).chain([Rat::ZERO]).chain(gap).map(|x| x.floor_to(step));
        let inputs: std::collections::BTreeSet<Rat> = all.filter(|x| low <= x && x <= high && self.admits(x)).collect();
        let mut found: Vec<(Rat, Option<Rat>)> = inputs.into_iter().map(|x| (x.clone(), self.at(&x))).collect();
        let size = |it: &(Rat, Option<Rat>)| it.1.as_ref().map_or(f64::INFINITY, |value| value.to_f64().abs());
        for _ in 0..64 {
            let Some(peak) = (0..found.len()).max_by(|a, b| size(&found[*a]).total_cmp(&size(&found[*b]))) else {
                break;
            };
            let between = |other: &(Rat, _)| ((&other.0 + &found[peak].0) * Rat::HALF).floor_to(step);
            let mut fresh: Vec<Rat> =
                [peak.wrapping_sub(1), peak + 1].into_iter().filter_map(|at| found.get(at)).map(between).collect();
            fresh.retain(|x| self.admits(x) && found.iter().all(|known| known.0 != *x));
            found.extend(fresh.into_iter().map(|x| (x.clone(), self.at(&x))));
            found.sort();
        }
        found
    }

    /// Fails where the function is undefined, has a pole, or leaves the result's range by more than a step.
    pub fn check(&self, survey: &[(Rat, Option<Rat>)]) -> Result<(), Error> {
        let (output, step) = (&self.output, &self.input.step);
        let fits = |value: &Rat| &(&output.min - &output.step) <= value && value <= &(&output.max + &output.step);
        let is_fine = |at: usize| survey[at].1.as_ref().is_some_and(fits);
        let size = |at: &usize| survey[*at].1.as_ref().map_or(f64::INFINITY, |value| value.to_f64().abs());
        let Some(worst) = (0..survey.len()).filter(|at| !is_fine(*at)).rev().max_by(|a, b| size(a).total_cmp(&size(b)))
        else {
            return Ok(());
        };
        let ((x, value), positions) = (&survey[worst], Vec::from_iter(0..survey.len()));
        let longest = positions
            .split(|at| !is_fine(*at))
            .filter(|run| !run.is_empty())
            .max_by_key(|run| &survey[run[run.len() - 1]].0 - &survey[run[0]].0);
        let narrower = longest.map(|run| {
            let end = |inner: usize, outer: usize| match survey.get(outer) {
                Some((outer, _)) => self.edge(survey[inner].0.clone(), outer.clone(), |x| {
                    self.at(x).is_some_and(|it| output.in_range(&it))
                }),
                None => survey[inner].0.clone(),
            };
            let (low, high) = (end(run[0], run[0].wrapping_sub(1)), end(run[run.len() - 1], run[run.len() - 1] + 1));
            format!(
                "--domain '{} <= x <= {}' would work",
                low.rounded_up(5).to_decimal(5),
                (-(-high).rounded_up(5)).to_decimal(5)
            )
        });
        let falls_away = |value: &Rat| {
            [64, -64].into_iter().all(|steps| {
                self.at(&(x + step * Rat::from(steps))).is_none_or(|it| it.abs() * Rat::from(8) < value.abs())
            })
        };
        let grows_near = || {
            [1, -1]
                .into_iter()
                .filter_map(|sign| self.at(&(x + step * Rat::ratio(sign, 1 << 20))))
                .any(|it| falls_away(&it))
        };
        let (place, sign) = (x.to_decimal(6), if output.min.is_negative() { "" } else { "u" });
        let (message, wider) = match value {
            Some(value) if falls_away(value) => (format!("has a pole in the domain, near x = {place}"), None),
            None if grows_near() => (format!("has a pole in the domain, at x = {place}"), None),
            None => (format!("is undefined in the domain, at x = {place}"), None),
            Some(value) => {
                let is_signed = sign.is_empty() || survey.iter().any(|it| it.1.as_ref().is_some_and(Rat::is_negative));
                let (whole, bits) =
                    (value.exponent().max(0) + 1 + i64::from(is_signed), super::forms::storage_bits(output));
                let wider = (whole <= bits).then(|| {
                    format!(
                        "--to '{}' would hold it",
                        FixedLayout::binary(is_signed, whole as u32, (bits - whole) as u32)
                    )
                });
                (format!("does not fit {output}: it is {} at x = {place}", value.to_scientific(6)), wider)
            }
        };
        let help: Vec<String> = wider.into_iter().chain(narrower).collect();
        let error = error_in("the function", &self.function, |sources| {
            Flaw::new(sources.line_span(0, 1), format!("the function {message}"))
        });
        Err(error.help(if help.is_empty() {
            "choose another --domain, or a wider layout with --to".into()
        } else {
            help.join(", or ")
        }))
    }
}
