//! Turns drafts into specs: runs each one, and claims what is only just true or only just false.

use crate::generator::{Draft, Generator, Line, Site};
use crate::oracle::models;
use vcgen::base::numeric::Rat;
use vcgen::program::interpreter::{Ending, Step, Value};
use vcgen::program::typed::ProcedureId;

pub struct Spec {
    pub text: String,
    /// The text of the file that it imports.
    pub library: Option<String>,
}

/// One admitted run of a draft.
struct Observation {
    inputs: Vec<Value>,
    failed: bool,
    probes: Vec<(usize, Value)>,
}

/// The spec that belongs to a seed.
pub fn generate(seed: u64) -> Spec {
    let mut generator = Generator::new(seed);
    let (mut formats, mut shared) = generator.preamble();
    while vcgen::front::parse("preamble.spec", &format!("{formats}{shared}"), &[]).is_err() {
        generator = Generator::new(generator.rng.u64(..));
        (formats, shared) = generator.preamble();
    }
    if generator.chance(30) {
        shared += &generator.declaration(&format!("{formats}{shared}"), false);
    }
    let last = generator.declaration(&format!("{formats}{shared}"), true);
    if last.is_empty() || shared.is_empty() || generator.chance(60) {
        return Spec { text: formats + &shared + &last, library: None };
    }
    // The library calls each format by the other's name, and has a rounding of its own that `with` must replace.
    let swapped = |name: &str| if name == "A" { "B" } else { "A" };
    let names = || generator.formats.iter().map(|format| format.name);
    let mut library: String = names().map(|name| format!("format {} rounding ceil;\n", swapped(name))).collect();
    for piece in shared.split_inclusive(|c: char| !c.is_alphanumeric()) {
        let (word, rest) = piece.split_at(piece.len() - 1);
        library.extend([if ["A", "B"].contains(&word) { swapped(word) } else { word }, rest]);
    }
    let bindings: Vec<_> = names().map(|name| format!("{} = {name}", swapped(name))).collect();
    let text = format!("{formats}import \"{}\" with {};\n{last}", library_name(seed), bindings.join(", "));
    Spec { text, library: Some(library) }
}

pub fn library_name(seed: u64) -> String {
    format!("{seed}-library.spec")
}

/// With no claims, the text has the probes in their place.
fn render(draft: &Draft, claims: Option<&[String]>) -> String {
    let mut text = format!("\n{}\n", draft.head);
    text.extend(draft.requires.iter().map(|clause| format!("  requires {clause}\n")));
    for (at, line) in draft.lines.iter().enumerate() {
        text += &match (line, claims) {
            (Line::Text(line), _) | (Line::Scaffold(line), None) => format!("  {line}\n"),
            (Line::Probe(site), None) => {
                let Site { subject, is_condition } = &draft.sites[*site];
                format!("ghost var probe_{site}_{at}: {} := {subject};\n", if *is_condition { "bool" } else { "real" })
            }
            (Line::Claim("assert", site), Some(claims)) => format!("  assert {};\n", claims[*site]),
            (Line::Claim(keyword, site), Some(claims)) => format!("  {keyword} {}\n", claims[*site]),
            _ => continue,
        };
    }
    text
}

fn observe(text: &str, model_count: usize) -> Option<Vec<Observation>> {
    let module = vcgen::front::parse("draft.spec", text, &[]).ok()?;
    let (id, mut seen) = (ProcedureId(module.procedures.len() - 1), Vec::new());
    for mut model in models(&module).into_iter().take(model_count) {
        model.settings.trace = true;
        for (inputs, run) in
            model.runs(id).filter(|(_, run)| !matches!(run.ending, Ending::Rejected(_)) || run.admitted)
        {
            let probe = |step| match step {
                Step::Assigned { place, value, .. } => {
                    Some((place.strip_prefix("probe_")?.split('_').next()?.parse().ok()?, value))
                }
                _ => None,
            };
            let failed = matches!(run.ending, Ending::Failed(_) | Ending::GaveUp(..));
            seen.push(Observation { inputs, failed, probes: run.trace.into_iter().filter_map(probe).collect() });
        }
    }
    Some(seen)
}

/// The simple precondition that keeps the most good runs while it leaves out `bad`.
fn best_cut(draft: &Draft, seen: &[Observation], bad: &[Value]) -> Option<(String, Vec<bool>)> {
    let cuts = draft.parameters.iter().zip(bad).enumerate().flat_map(|(at, (parameter, value))| {
        use std::cmp::Ordering::{Greater, Less};
        [("<", Less), (">", Greater)].into_iter().filter_map(move |(relation, order)| {
            let limit = value.exact()?;
            let kept: Vec<bool> =
                seen.iter().map(|run| run.inputs[at].exact().is_some_and(|it| it.cmp(limit) == order)).collect();
            Some((format!("{} {relation} {limit}", parameter.name), kept))
        })
    });
    cuts.max_by_key(|(_, kept)| seen.iter().zip(kept).filter(|(run, is_kept)| **is_kept && !run.failed).count())
}

impl Generator {
    /// A program or lemma that may use those before it. Nothing, if no draft could be settled.
    fn declaration(&mut self, earlier: &str, is_last: bool) -> String {
        let (is_lemma, is_false) =
            (self.chance(if is_last { 10 } else { 30 }), self.chance(if is_last { 45 } else { 10 }));
        let attempt = |_| {
            let (draft, callee) = self.draft(is_lemma, is_last);
            self.settle(earlier, draft, is_false).inspect(|_| self.callees.push(callee))
        };
        (0..40).find_map(attempt).unwrap_or_default()
    }

    fn settle(&mut self, earlier: &str, mut draft: Draft, mut is_false: bool) -> Option<String> {
        // Claims drawn from few models are often false in the others, which only a careless prover would miss.
        let model_count = if self.chance(25) { 1 } else { 11 };
        let mut seen = observe(&format!("{earlier}{}", render(&draft, None)), model_count)?;
        let mut cuts = Vec::new();
        let distance = |run: &&Observation| run.inputs.iter().filter_map(Value::exact).map(Rat::abs).sum::<Rat>();
        while let Some(bad) = seen.iter().filter(|run| run.failed).min_by_key(distance) {
            let (cut, kept) = best_cut(&draft, &seen, &bad.inputs).filter(|_| cuts.len() < 4)?;
            let mut kept = kept.into_iter();
            seen.retain(|_| kept.next() == Some(true));
            cuts.push(cut);
        }
        let last = |run: &Observation| run.probes.last().cloned();
        let is_constant = seen.windows(2).all(|pair| last(&pair[0]) == last(&pair[1]));
        if seen.len() < 2 || is_constant && self.chance(70) {
            return None;
        }
        if let Some(cut) = cuts.last_mut().filter(|_| is_false && self.chance(50)) {
            (*cut, is_false) = (cut.replace("< ", "<= ").replace("> ", ">= "), false);
        }
        draft.requires.extend(cuts);
        let wrong = is_false.then(|| self.rng.usize(..draft.sites.len()));
        let claim = |(at, site): (usize, &Site)| {
            let probes = seen.iter().flat_map(|run| &run.probes).filter(|probe| probe.0 == at);
            self.claim(site, &probes.map(|probe| &probe.1).collect::<Vec<_>>(), wrong == Some(at))
        };
        let claims: Vec<String> = draft.sites.iter().enumerate().map(claim).collect();
        Some(render(&draft, Some(&claims)))
    }

    fn claim(&mut self, site: &Site, values: &[&Value], is_false: bool) -> String {
        let subject = &site.subject;
        if values.is_empty() {
            return self.pick(&["true", "true", "false"]).into();
        }
        if site.is_condition {
            let held = values.iter().filter(|value| ***value == Value::Bool(true)).count();
            let likelier = if 2 * held >= values.len() { subject.clone() } else { format!("!({subject})") };
            return if is_false || held % values.len() == 0 {
                likelier
            } else {
                format!("({subject}) || !({subject})")
            };
        }
        let number = |value: &&Value| if let Value::Number(number) = value { Some(number.approximate()) } else { None };
        let numbers: Vec<Rat> = values.iter().filter_map(number).collect();
        let (mut low, mut high) = (numbers.iter().min().unwrap().clone(), numbers.iter().max().unwrap().clone());
        if low.bits().max(high.bits()) > 64 {
            // Too long to write exactly: a false claim is rounded inward, and a true one outward.
            [low, high] = match is_false {
                true => [low.shorten_up(20), high.shorten_down(20)],
                false => [low.shorten_down(20), high.shorten_up(20)],
            };
        }
        let (some, slack) = (&numbers[self.rng.usize(..numbers.len())], (&high - &low).max(Rat::HALF).ceil());
        match (is_false, self.rng.u8(..10)) {
            (true, 0..3) => format!("{subject} < {high}"),
            (true, 3..6) => format!("{subject} > {low}"),
            (true, 6) => format!("abs({subject}) <= {}", low.abs().max(high.abs()) * Rat::ratio(63, 64)),
            (true, 7 | 8) if some.bits() <= 64 => format!("{subject} != {some}"),
            (true, _) => format!("{subject} == {}", numbers.iter().min_by_key(|it| it.abs()).unwrap().shorten_down(32)),
            _ if low == high => format!("{subject} == {low}"),
            (false, 0 | 1) => format!("{low} <= {subject} <= {high}"),
            (false, 2 | 3) => format!("abs({subject}) <= {}", low.abs().max(high.abs())),
            _ => format!("{} <= {subject} <= {}", (low - &slack).floor(), (high + slack).ceil()),
        }
    }
}
