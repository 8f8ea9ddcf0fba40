//! The queries of a proof as files.

use super::Writer;
use crate::proof::kernel::{Certificate, Premise, Reason, Schema, Step};
use crate::proof::logic::{Arena, Term};
use crate::proof::solver::{Describer, Logic, Script};
use crate::proof::vc::Source;

fn script(
    assertions: &[(Term, String)],
    logic: Logic,
    are_alternatives: bool,
    describer: Option<&Describer>,
) -> String {
    Script::standalone(assertions, logic, are_alternatives, describer).expect("the solver has read this query").text
}

pub fn schema_file(schema: Schema, signature: &str) -> String {
    let (_, body) = Arena::collect(|| script(&[(!schema.general(), String::new())], Logic::Nonlinear, false, None));
    format!("{signature}; `unsat` means that the schema `{}` is true of all real numbers.\n{body}", schema.name())
}

impl Writer<'_> {
    /// The last step is the obligation's own file.
    pub(super) fn proof_files(&self, certificate: &Certificate) -> Vec<(String, String)> {
        let describer = Describer(&self.conditions.theory);
        let write = |(position, step): (usize, &Step)| {
            let (note, body) = match step {
                Step::Refutation { logic, premises } => {
                    let assertions: Vec<_> =
                        premises.iter().map(|premise| (premise.term, self.comment(premise))).collect();
                    ("This helper file rules out one case.", script(&assertions, *logic, false, Some(&describer)))
                }
                Step::Lemmas(lemmas) => {
                    let assertions: Vec<_> =
                        lemmas.iter().map(|(claim, denial)| (*denial, describer.describe(*claim))).collect();
                    (
                        "This helper file proves small steps. Each alternative denies one.",
                        script(&assertions, Logic::Linear, true, Some(&describer)),
                    )
                }
            };
            match position + 1 == certificate.steps.len() {
                true => (String::new(), self.header("Each assertion says where it comes from.") + &body),
                false => (format!("_helper{}", position + 1), self.header(note) + &body),
            }
        };
        certificate.steps.iter().enumerate().map(write).collect()
    }

    pub(super) fn describe_source(&self, source: Source) -> String {
        let sources = &self.module.sources;
        match source {
            Source::Format => "the format axioms".into(),
            Source::Type => "a variable's type".into(),
            Source::Branch => "the branch taken".into(),
            Source::Stated(span) => format!("line {}: {}", sources.line(span), sources.quote(span)),
            Source::Checked(kind, span) => format!("the {} obligation of line {}", kind.name(), sources.line(span)),
        }
    }

    fn comment(&self, premise: &Premise) -> String {
        let origin = match &premise.reason {
            Reason::Hypothesis(source) => self.describe_source(*source),
            Reason::NegatedGoal => "the claim, denied".into(),
            Reason::Definition(subject) => format!("the meaning of {subject}"),
            Reason::Law(law) => format!("the prelude's `{}`", self.module[*law].name),
            Reason::Schema(schema) => format!("an instance of the schema `{}`", schema.name()),
            Reason::Supposed(_) => "the case at hand".into(),
            _ => "a helper fact".into(),
        };
        premise
            .steps
            .iter()
            .fold(origin, |comment, step| format!("{comment}; see {}_helper{}.smt2", self.name, step + 1))
    }
}
