//! A form as the statements of a spec, from `x` to `y`.

use super::forms::Form;
use super::horner::{Goal, Horner, Shape};
use crate::base::numeric::Rat;

const LINE_WIDTH: usize = 116;

/// Exact, and as short as it can be.
pub fn number(value: &Rat) -> String {
    let (plain, denominator) = (value.to_readable(), Rat::from(value.denom()));
    let is_long = plain.len() > 12 && denominator.is_power_of_two() && !denominator.is_one();
    if is_long { format!("{} / 2^{}", value.numer(), denominator.exponent()) } else { plain }
}

/// ` * 2^exponent`, or nothing.
pub fn times_two_to(exponent: i64) -> String {
    let sign = if exponent < 0 { '/' } else { '*' };
    match exponent.abs() {
        0 => String::new(),
        size @ 1..=8 => format!(" {sign} {}", 1 << size),
        size => format!(" {sign} 2^{size}"),
    }
}

/// The shortest decimal in the stretch of this length that starts at `low`.
fn decimal_from(low: &Rat, length: &Rat) -> String {
    let above = |places: i64| low.ceil_to(&Rat::power_of_ten(-places));
    (0..).map(above).find(|it| it < &(low + length)).unwrap_or_default().to_decimal(80)
}

pub fn shifted(value: &str, offset: &Rat) -> String {
    match offset.signum() {
        0 => value.into(),
        1 => format!("{value} + {}", number(offset)),
        _ => format!("{value} - {}", number(&-offset)),
    }
}

fn scaled(sum: String, exponent: i64) -> String {
    if exponent != 0 && sum.contains(' ') {
        format!("({sum}){}", times_two_to(exponent))
    } else {
        sum + &times_two_to(exponent)
    }
}

pub struct Writer<'a> {
    pub goal: &'a Goal<'a>,
    /// The name of the result's format.
    pub output: &'a str,
}

impl Writer<'_> {
    fn word(&self, horner: &Horner, stage: usize) -> String {
        let value = &horner.coefficients[stage] * Rat::power_of_two(-horner.scales[stage]);
        format!("Word({})", decimal_from(&value, &self.goal.word_step()))
    }

    /// `coefficient` spells that of a stage.
    fn stages(&self, horner: &Horner, t: String, coefficient: impl Fn(usize) -> String) -> Vec<String> {
        let (scales, shape, output) = (&horner.scales, horner.frame.shape, self.output);
        let (top, last, power) =
            (scales.len() - 1, usize::from(shape != Shape::Odd), if shape == Shape::Plain { "t" } else { "s" });
        if top < last {
            return vec![format!("y := {output}({});", coefficient(0))];
        }
        let mut lines = vec![format!("var t: Word := Word({t});")];
        lines.extend((shape != Shape::Plain && top > 0).then(|| "var s: Word := t * t;".into()));
        lines.push(format!("var p: Word := {};", coefficient(top)));
        for stage in (last..top).rev() {
            lines.push(format!(
                "p := Word({} + {power} * p{});",
                coefficient(stage),
                times_two_to(scales[stage + 1] - scales[stage])
            ));
        }
        lines.push(match shape {
            Shape::Odd => format!("y := {output}(t * p{});", times_two_to(scales[0])),
            _ => format!("y := {output}({} + {power} * p{});", coefficient(0), times_two_to(scales[1])),
        });
        lines
    }

    fn polynomial(&self, horner: &Horner) -> Vec<String> {
        let t = scaled(shifted("x", &-&horner.frame.centre), horner.frame.zoom);
        let is_word = |stage: usize| stage > 0 || horner.frame.shape == Shape::Odd;
        self.stages(
            horner,
            t,
            |stage| if is_word(stage) { self.word(horner, stage) } else { number(&horner.coefficients[0]) },
        )
    }

    fn pieces(&self, pieces: &[Horner]) -> Vec<String> {
        if let [only] = pieces {
            return self.polynomial(only);
        }
        let mut lines = Vec::new();
        for (at, piece) in pieces.iter().enumerate() {
            let test = pieces.get(at + 1).map(|next| format!("if x < {} ", number(&next.frame.domain[0])));
            lines.push(format!("{}{}{{", if at == 0 { "" } else { "} else " }, test.unwrap_or_default()));
            lines.extend(self.polynomial(piece).iter().map(|line| format!("  {line}")));
        }
        lines.into_iter().chain(["}".into()]).collect()
    }

    fn table(&self, cells: &[Horner], stage: usize) -> String {
        let (step, format) = (&self.goal.output.step, if stage == 0 { self.output } else { "Word" });
        let entry = |cell: &Horner| match stage {
            0 => format!(
                "{format}({})",
                decimal_from(&(&cell.coefficients[0] - step / Rat::from(4)), &(step * Rat::HALF))
            ),
            _ => self.word(cell, stage),
        };
        let entries: Vec<String> = cells.iter().map(entry).collect();
        let widest = entries.iter().map(String::len).max().unwrap_or(0);
        let rows: String =
            entries.chunks((LINE_WIDTH / (widest + 2)).max(1)).map(|row| format!("  {},\n", row.join(", "))).collect();
        format!("const C{stage}: [{format}; {}] = [\n{rows}];\n", cells.len())
    }

    /// The declarations that the statements need, and the statements.
    pub fn write(&self, form: &Form) -> (String, Vec<String>) {
        let cells = match form {
            Form::Pieces(pieces) => return (String::new(), self.pieces(pieces)),
            Form::Table(cells) => cells,
        };
        let (first, fineness) = (&cells[0].frame, cells[0].frame.zoom - 1);
        let position = scaled(shifted("x", &(Rat::power_of_two(-first.zoom) - &first.centre)), fineness);
        let t = format!("({position} - cell) * 2 - 1");
        let stages = self.stages(&cells[0], t, |stage| format!("C{stage}[cell]"));
        let tables = (0..cells[0].scales.len()).map(|stage| self.table(cells, stage)).collect();
        (tables, [format!("var cell: i32 := i32(floor({position}));")].into_iter().chain(stages).collect())
    }
}
