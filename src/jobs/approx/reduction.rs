//! Range reduction. A few values show what kind a function is: periodic, exponential, logarithmic, or a power.

use super::horner::Goal;
use super::text::{number, shifted, times_two_to};
use crate::base::numeric::{FixedLayout, Rat};

/// The share of what is left of the bound that the core may use.
const CORE_SHARE: f64 = 0.9;

/// A way from the whole domain to a short one, on which a program `core` computes the same function.
pub struct Reduction<'a> {
    pub core: Goal<'a>,
    pub description: &'static str,
    pub declarations: String,
    pub statements: Vec<String>,
    pub multiplications: usize,
}

/// What the reductions need to know besides the goal.
pub struct Reducer<'a> {
    pub goal: &'a Goal<'a>,
    /// The names of the result's format and of the core.
    pub output: &'a str,
    pub core: &'a str,
    /// That of a sine or a cosine in the function.
    pub period: Option<Rat>,
    /// The least magnitude in the domain, where that has both signs but not zero.
    pub gap: Option<Rat>,
}

fn to_bits(value: &Rat, fraction: i64) -> Rat {
    value.nearest_to(&Rat::power_of_two(-fraction))
}

fn are_close(a: &Rat, b: &Rat) -> bool {
    (a - b).abs() <= a.abs().max(b.abs()) * Rat::power_of_two(-70)
}

/// The finest binary layout of a word that holds the numbers.
fn layout_for(word: i64, low: &Rat, high: &Rat) -> Option<FixedLayout> {
    let (is_signed, reach) = (!low.is_positive(), low.abs().max(high.abs()));
    let whole = Some(if reach.is_zero() { 0 } else { reach.exponent() + 1 }.max(0) + i64::from(is_signed))
        .filter(|whole| *whole <= word)?;
    Some(FixedLayout::binary(is_signed, whole as u32, (word - whole) as u32))
}

fn constant(name: &str, value: &Rat) -> String {
    let (exact, decimal) = (number(value), value.to_decimal(10));
    format!(
        "const {name}: real = {exact};{}\n",
        if exact.contains('^') { format!(" // {decimal}") } else { String::new() }
    )
}

const COUNT: &str = "format Count = i32 rounding nearest_up;\n";

impl<'a> Reducer<'a> {
    fn at(&self, x: &Rat) -> Option<Rat> {
        (self.goal.function)(x)
    }

    fn spread(&self, [low, high]: &[Rat; 2]) -> Option<Vec<Rat>> {
        (0..=32).map(|part| self.at(&(low + (high - low) * Rat::ratio(part, 32)))).collect()
    }

    /// What the result's own rounding leaves of the bound, where the function has this value.
    fn slack(&self, value: &Rat) -> f64 {
        self.goal.allowed(value) - self.goal.output.step.to_f64() / 2.0
    }

    /// `lost` is how far the core's argument may be from the true one.
    fn core(&self, domain: [Rat; 2], input: FixedLayout, slack: f64, lost: &Rat) -> Option<Goal<'a>> {
        let values = self.spread(&domain)?;
        let (low, high) = (values.iter().min()?, values.iter().max()?);
        let slope = values.windows(2).map(|pair| (&pair[1] - &pair[0]).abs()).max()? * Rat::from(35)
            / (&domain[1] - &domain[0]);
        let absolute = Rat::from_f64((slack - (slope * lost).to_f64()) * CORE_SHARE).filter(Rat::is_positive)?;
        let absolute = absolute.min((high - low) / Rat::from(16)).shorten_down(6);
        let output = layout_for(self.goal.word, &(low - &absolute), &(high + &absolute))?;
        Some(Goal { domain, input, output, absolute: absolute.to_f64(), relative: 0.0, ..*self.goal })
    }

    /// The statement that gives `y` the value `part * 2^(base + slope * count)`, for a count in the range.
    fn scaled_result(&self, base: i64, slope: i64, count: &str, range: [i64; 2]) -> String {
        let top = range.map(|end| slope * end).into_iter().max().unwrap_or(0);
        let multiple = if slope.abs() == 1 { count.into() } else { format!("{} * {count}", slope.abs()) };
        let shift = if slope < 0 { shifted(&multiple, &top.into()) } else { format!("{top} - {multiple}") };
        let shift = if shift.contains(' ') { format!("({shift})") } else { shift };
        format!("y := {}(part{} / 2^{shift});", self.output, times_two_to(base + top))
    }

    fn count_zeros(&self, magnitude: &str) -> Option<(i64, String)> {
        let (word, fraction) = (self.goal.word, i64::from(self.goal.input.as_binary()?.2));
        Some((fraction, format!("var bits: u{word} := u{word}({magnitude}{});", times_two_to(fraction))))
    }

    /// Doubling the argument adds a constant.
    fn logarithm(&self) -> Option<Reduction<'a>> {
        let (goal, [low, high], word) = (self.goal, &self.goal.domain, self.goal.word);
        (low.is_positive() && high > &(low * Rat::from(4))).then_some(())?;
        let gain = |x: &Rat| Some(self.at(&(x * Rat::from(2)))? - self.at(x)?);
        let doubling = gain(&Rat::ONE)?;
        Goal::probes(&goal.domain).iter().all(|x| gain(x).is_some_and(|it| are_close(&it, &doubling))).then_some(())?;
        let ((fraction, bits), input) = (self.count_zeros("x")?, FixedLayout::binary(false, 1, word as u32 - 1));
        let doubling = to_bits(&doubling, 12 - goal.output.step.exponent());
        let slack = self.slack(&Rat::ZERO) - goal.output.step.to_f64() * word as f64 / 8_192.0;
        let statements = vec![
            bits,
            "var zeros: i32 := i32(clz(bits));".into(),
            format!("var part: Core := {}(Reduced((bits << zeros) / 2^{}));", self.core, word - 1),
            format!("y := {}(part + ({} - zeros) * DOUBLING);", self.output, word - 1 - fraction),
        ];
        let core = self.core([Rat::ONE, input.max.clone()], input, slack, &Rat::ZERO)?;
        Some(Reduction {
            core,
            description: "the argument's mantissa",
            declarations: constant("DOUBLING", &doubling),
            statements,
            multiplications: 1,
        })
    }

    /// Multiplying the argument by 2, or by 4, multiplies the result by a power of two.
    fn power(&self) -> Option<Reduction<'a>> {
        let (goal, [low, high], word) = (self.goal, &self.goal.domain, self.goal.word);
        let (least, most) = (self.gap.clone().unwrap_or(low.clone()), low.abs().max(high.abs()));
        let (least, probes) = (least.max(goal.input.step.clone()), Goal::probes(&[Rat::HALF, Rat::from(7)]));
        let is_signed = low.is_negative();
        (most > &least * Rat::from(8) && (!is_signed || probes.iter().all(|x| goal.agrees(x, -1, &-x))))
            .then_some(())?;
        let gain = |group: i64| {
            let factor =
                |x: &Rat| Some(self.at(&(x * Rat::power_of_two(group)))? / self.at(x).filter(|it| !it.is_zero())?);
            let exponent = (factor(&Rat::ONE).filter(Rat::is_positive)? * Rat::ratio(5, 4)).exponent();
            probes
                .iter()
                .all(|x| factor(x).is_some_and(|it| are_close(&it, &Rat::power_of_two(exponent))))
                .then_some((group, exponent))
        };
        let (group, gain) = gain(1).or_else(|| gain(2)).filter(|it| it.1 < it.0 && it.1 != 0)?;
        let (fraction, bits) = self.count_zeros(if is_signed { "abs(x)" } else { "x" })?;
        let own = word - (word - fraction) % group;
        let (input, top) = (FixedLayout::binary(false, (word - own) as u32, own as u32), (own - fraction) / group);
        let domain = [Rat::power_of_two(word - own - group), input.max.clone()];
        let range = [&most, &least].map(|x| (word - 1 - x.exponent() - fraction) / group);
        let smallest = self.spread(&domain)?.iter().map(Rat::abs).min()?;
        let slack = |zeros: i64| {
            self.slack(&(&smallest * Rat::power_of_two(gain * (top - zeros)))) * ((gain * (zeros - top)) as f64).exp2()
        };
        let core =
            self.core(domain, input, (range[0]..=range[1]).map(slack).fold(f64::INFINITY, f64::min), &Rat::ZERO)?;
        let (count, shift) = if group == 1 { ("clz(bits)", "zeros") } else { ("clz(bits) >> 1", "(2 * zeros)") };
        let mut statements =
            Vec::from_iter((self.gap.is_none() && !low.is_positive()).then(|| "if x == 0 { return 0; }".to_string()));
        statements.extend([
            bits,
            format!("var zeros: i32 := i32({count});"),
            format!("var part: Core := {}(Reduced((bits << {shift}) / 2^{own}));", self.core),
            self.scaled_result(gain * top, -gain, "zeros", range),
        ]);
        statements.extend(is_signed.then(|| "if x < 0 { y := -y; }".into()));
        Some(Reduction {
            core,
            description: "the argument's mantissa",
            declarations: String::new(),
            statements,
            multiplications: 0,
        })
    }

    /// The statements that take whole periods off `x` and leave `r`, the layout of that, and how much they lose.
    fn wrapped(&self, period: &Rat, reach: &Rat, count: &str) -> Option<(String, Vec<String>, FixedLayout, Rat)> {
        let (word, margin) = (self.goal.word, period.abs() * Rat::ratio(33, 64));
        let input = layout_for(word, &-&margin, &margin)?;
        let turns = Some(reach / period.abs()).filter(|turns| turns.exponent() < word.min(32) - 8)?;
        let (rate, near) = (
            to_bits(&period.recip(), word - 2 + period.exponent()),
            to_bits(period, 2 * word - 5 - reach.exponent().max(0)),
        );
        let lost = &input.step + (turns + Rat::ONE) * (period - &near).abs();
        let statements = vec![
            format!("var {count}: Count := Count(x * RATE);"),
            format!("var r: Reduced := Reduced(x - {count} * PERIOD);"),
        ];
        Some((format!("{COUNT}{}{}", constant("PERIOD", &near), constant("RATE", &rate)), statements, input, lost))
    }

    /// Adding a constant to the argument doubles the result.
    fn exponential(&self) -> Option<Reduction<'a>> {
        let (goal, [low, high]) = (self.goal, &self.goal.domain);
        let (start, near) =
            (self.at(&Rat::ZERO).filter(|it| !it.is_zero())?, (high - low).min(Rat::from(16)) / Rat::from(64));
        let rate = Some((self.at(&near)? / &start).to_f64().ln() / near.to_f64()).filter(|rate| rate.is_normal())?;
        let closer = |period: Rat, _| {
            Some(&period + (Rat::ONE - self.at(&period)? / &start * Rat::HALF) / Rat::from_f64(rate)?)
                .map(|it| it.shorten_down(160))
        };
        let period = (0..4).try_fold(Rat::from_f64(std::f64::consts::LN_2 / rate)?, closer)?;
        let doubles =
            |x: &Rat| self.at(x).zip(self.at(&(x + &period))).is_some_and(|(a, b)| are_close(&(a * Rat::from(2)), &b));
        (Goal::probes(&[-period.abs(), period.abs()]).iter().all(doubles) && high - low > period.abs() * Rat::from(3))
            .then_some(())?;
        // Beyond this the result is nothing, to within the bound.
        let negligible = (goal.absolute * 0.8 / start.abs().to_f64()).log2().floor().max(-300.0);
        let edge = to_bits(&(Rat::from_f64(negligible)? * &period), 6 - period.exponent());
        let (is_rising, mut statements) = (period.is_positive(), Vec::new());
        let ends = if is_rising {
            [low.clone().max(edge.clone()), high.clone()]
        } else {
            [high.clone().min(edge.clone()), low.clone()]
        };
        statements.extend(
            (ends[0] == edge)
                .then(|| format!("if x {} {} {{ return 0; }}", if is_rising { '<' } else { '>' }, number(&edge))),
        );
        let range = [
            ((&ends[0] / &period) + Rat::ratio(31, 64)).floor().to_i64()?,
            ((&ends[1] / &period) + Rat::ratio(33, 64)).floor().to_i64()?,
        ];
        let (declarations, reducing, input, lost) =
            self.wrapped(&period, &ends[0].abs().max(ends[1].abs()), "doublings")?;
        let slack =
            |count: i64| self.slack(&(&start * Rat::ratio(7, 10) * Rat::power_of_two(count))) * (-count as f64).exp2();
        let margin = to_bits(&(period.abs() * Rat::ratio(65, 128)), 8 - period.exponent());
        let core = self.core(
            [-&margin, margin],
            input,
            (range[0]..=range[1]).map(slack).fold(f64::INFINITY, f64::min),
            &lost,
        )?;
        statements.extend(reducing);
        // The exporter bounds the last shift by this.
        statements.push(format!("assert {} <= doublings <= {};", range[0], range[1]));
        statements
            .extend([format!("var part: Core := {}(r);", self.core), self.scaled_result(0, 1, "doublings", range)]);
        Some(Reduction {
            core,
            description: "what is left after whole doublings",
            declarations,
            statements,
            multiplications: 2,
        })
    }

    fn periodic(&self) -> Option<Reduction<'a>> {
        let (goal, [low, high], period) = (self.goal, &self.goal.domain, self.period.as_ref()?);
        let (half, probes) = (period * Rat::HALF, Goal::probes(&[Rat::ZERO, period.clone()]));
        (high - low > half && probes.iter().all(|x| goal.agrees(x, 1, &(x + period)))).then_some(())?;
        let (mut declarations, mut statements, input, lost) =
            self.wrapped(period, &low.abs().max(high.abs()), "turns")?;
        let mirrors = |around: &Rat, sign: i64| probes.iter().all(|x| goal.agrees(x, sign, &(around - x)));
        let (rounded, mut result) = (to_bits(&half, -input.step.exponent()), "part");
        let mut reach = &rounded * Rat::HALF;
        if mirrors(&half, 1) {
            statements.push(
                "if r > HALF / 2 { r := Reduced(HALF - r); } else if r < -HALF / 2 { r := Reduced(-HALF - r); }".into(),
            );
        } else if mirrors(&half, -1) && mirrors(&Rat::ZERO, 1) {
            statements.extend([
                "var is_far: bool := abs(r) > HALF / 2;".into(),
                "if is_far { r := Reduced(HALF - abs(r)); }".into(),
            ]);
            result = "if is_far then -part else part";
        } else {
            reach = rounded.clone();
        }
        declarations += &if reach == rounded { String::new() } else { constant("HALF", &rounded) };
        let margin = to_bits(&(reach * Rat::ratio(129, 128)), 10 - period.exponent());
        let core = self.core([-&margin, margin], input.clone(), self.slack(&Rat::ZERO), &(lost + input.step))?;
        statements.extend([format!("var part: Core := {}(r);", self.core), format!("y := {}({result});", self.output)]);
        Some(Reduction {
            core,
            description: "what is left after whole turns",
            declarations,
            statements,
            multiplications: 2,
        })
    }

    /// `None` if the function is of no such kind, the domain is short, or rounding leaves the core nothing.
    pub fn reduction(&self) -> Option<Reduction<'a>> {
        self.periodic().or_else(|| self.logarithm()).or_else(|| self.power()).or_else(|| self.exponential())
    }
}
