//! The forms that a routine can take with no range reduction: one polynomial, a few pieces, or a table.

use super::horner::{Draft, Frame, Goal, Horner, MARGIN, Shape, simplest_between};
use crate::base::numeric::Rat;

const POINTS: usize = 160;
const POINTS_IN_A_CELL: usize = 16;
/// More pieces than `FEW_PIECES` are tried only where all else costs more than `DEAR`.
const DEAR: f64 = 18.0;
const FEW_PIECES: usize = 4;
const MOST_PIECES: usize = 24;
/// The prover takes the cells one by one.
const MOST_CELLS: i64 = 512;
const MOST_TABLE_TERMS: usize = 6;

#[derive(Clone)]
pub enum Form {
    /// In order. Each begins where the one before ends.
    Pieces(Vec<Horner>),
    /// Cells of one width, whose polynomials have the same terms and scales.
    Table(Vec<Horner>),
}

impl Form {
    pub fn polynomials(&self) -> &[Horner] {
        let (Form::Pieces(all) | Form::Table(all)) = self;
        all
    }

    pub fn multiplications(&self) -> usize {
        self.polynomials().iter().map(Horner::multiplications).max().unwrap_or(0)
    }

    /// The estimated worst error, as a share of what is allowed.
    pub fn share(&self) -> f64 {
        self.polynomials().iter().map(|it| it.share).fold(0.0, f64::max)
    }

    /// In multiplications. A branch costs time and its pieces cost code, and a table a few loads.
    pub fn cost(&self) -> f64 {
        self.multiplications() as f64 + if let Form::Pieces(all) = self { branching(all.len()) } else { 1.5 }
    }

    pub fn table_bytes(&self, goal: &Goal) -> usize {
        let Form::Table(cells) = self else { return 0 };
        cells.len() * bytes_of_cell(goal, cells[0].coefficients.len())
    }

    pub fn description(&self) -> String {
        let degree = |it: &Horner| match (it.frame.shape, it.coefficients.len() - 1) {
            (Shape::Plain, steps) => steps,
            (shape, steps) => 2 * steps + usize::from(shape == Shape::Odd),
        };
        let degree = self.polynomials().iter().map(degree).max().unwrap_or(0);
        match self {
            Form::Pieces(all) if all.len() > 1 => format!("{} polynomial pieces of degree up to {degree}", all.len()),
            Form::Pieces(all) => {
                format!("{} polynomial of degree {degree}", ["one", "an even", "an odd"][all[0].frame.shape as usize])
            }
            Form::Table(cells) => format!("a table of {} cells of degree {degree}", cells.len()),
        }
    }
}

fn branching(pieces: usize) -> f64 {
    3.0 * (pieces as f64).log2()
}

/// Of the type that exported code holds a number of so many bits in.
pub fn storage_bits(layout: &crate::base::numeric::FixedLayout) -> i64 {
    let bits = (layout.count() - Rat::ONE).exponent() as u64 + 1;
    bits.next_power_of_two().max(8) as i64
}

fn bytes_of_cell(goal: &Goal, terms: usize) -> usize {
    (storage_bits(&goal.output) + goal.word * (terms as i64 - 1)) as usize / 8
}

impl Goal<'_> {
    /// Whether `f(a)` is `sign * f(b)`, to far within a step.
    pub fn agrees(&self, a: &Rat, sign: i64, b: &Rat) -> bool {
        let gap = (self.function)(a).zip((self.function)(b)).map(|(a, b)| (a - b * Rat::from(sign)).abs());
        gap.is_some_and(|gap| gap * Rat::from(4_096) <= self.output.step)
    }

    /// A few points of a range that stand in no simple relation to it.
    pub fn probes([low, high]: &[Rat; 2]) -> [Rat; 3] {
        [(131, 1_024), (467, 1_024), (901, 1_024)].map(|(top, bottom)| low + (high - low) * Rat::ratio(top, bottom))
    }

    fn symmetry(&self) -> Option<Shape> {
        let mirrors = |sign: i64| Goal::probes(&self.domain).iter().all(|x| self.agrees(x, sign, &-x));
        [(Shape::Even, 1), (Shape::Odd, -1)].into_iter().find(|it| mirrors(it.1)).map(|it| it.0)
    }

    fn polynomial(&self, domain: [Rat; 2], shape: Shape) -> Option<Horner> {
        Some(Draft::new(self, Frame::around(domain, shape), POINTS)?.finish())
    }

    /// Cut in the middle, or where there is one, near an end that the function changes fastest toward.
    fn halves(&self, piece: &Horner) -> Option<[Horner; 2]> {
        let [low, high] = &piece.frame.domain;
        let cut = |(from, to): (i64, i64)| {
            let [from, to] = [from, to].map(|part| low + (high - low) * Rat::ratio(part, 256));
            let cut = simplest_between(&from, &to).ceil_to(&self.input.step);
            (low < &cut && &cut <= high).then_some(())?;
            Some([
                self.polynomial([low.clone(), &cut - &self.input.step], Shape::Plain)?,
                self.polynomial([cut, high.clone()], Shape::Plain)?,
            ])
        };
        let difficulty = |pair: &[Horner; 2]| pair.iter().map(difficulty).fold(0.0, f64::max);
        let places = if piece.share > 100.0 { &[(80, 176), (8, 24), (232, 248)][..] } else { &[(80, 176)] };
        places.iter().filter_map(|place| cut(*place)).min_by(|a, b| difficulty(a).total_cmp(&difficulty(b)))
    }

    /// The hardest piece is cut, again and again, while that may lead to something cheaper than `to_beat`.
    fn pieces(&self, mut to_beat: f64) -> Vec<Form> {
        let singles = self
            .symmetry()
            .into_iter()
            .chain([Shape::Plain])
            .filter_map(|shape| self.polynomial(self.domain.clone(), shape));
        let mut found: Vec<Form> = singles.map(|single| Form::Pieces(vec![single])).collect();
        let Some(mut pieces) = found.last().map(|plain| plain.polynomials().to_vec()) else { return found };
        let mut stalls = 0;
        loop {
            to_beat = found.iter().filter(|form| form.share() <= MARGIN).map(Form::cost).fold(to_beat, f64::min);
            let most = if to_beat <= DEAR { FEW_PIECES } else { MOST_PIECES };
            let hardest = (0..pieces.len())
                .max_by(|a, b| difficulty(&pieces[*a]).total_cmp(&difficulty(&pieces[*b])))
                .unwrap_or(0);
            let may_gain = pieces.len() < most && 1.0 + branching(pieces.len() + 1) < to_beat && stalls < 6;
            let Some(halves) = may_gain.then(|| self.halves(&pieces[hardest])).flatten() else { return found };
            // What rounding alone costs does not shrink with the piece.
            let is_stuck = |half: &Horner| {
                half.share > MARGIN && half.share > pieces[hardest].share * 0.97 && half.coefficients.len() < 12
            };
            stalls += usize::from(halves.iter().any(is_stuck));
            pieces.splice(hardest..=hardest, halves);
            found.push(Form::Pieces(pieces.clone()));
        }
    }

    /// With cells of the width `2^-fineness`, and the fewest terms from those that are affordable.
    fn table(&self, fineness: i64, most_terms: usize) -> Option<Form> {
        let ([low, high], width) = (&self.domain, Rat::power_of_two(-fineness));
        let cell = |at: i64| {
            let start = Rat::from(at) * &width;
            let domain = [start.clone().max(low.clone()), (&start + &width).min(high.clone())];
            let frame = Frame { domain, shape: Shape::Plain, centre: start + &width * Rat::HALF, zoom: fineness + 1 };
            Draft::new(self, frame, POINTS_IN_A_CELL)
        };
        let (first, last) = (low.scaled_floor(fineness).to_i64()?, high.scaled_floor(fineness).to_i64()?);
        // The ends are mostly the hardest, and show at once that a width will not do.
        [first, last]
            .into_iter()
            .all(|at| cell(at).is_some_and(|mut draft| (0..most_terms).any(|_| draft.grow() <= MARGIN)))
            .then_some(())?;
        let mut drafts: Vec<(Draft, f64)> =
            (first..=last).map(|at| Some((cell(at)?, f64::INFINITY))).collect::<Option<_>>()?;
        (0..most_terms).find_map(|_| {
            drafts.iter_mut().filter(|it| it.1 > 0.01).for_each(|(draft, method)| *method = draft.grow());
            drafts.iter().all(|it| it.1 <= MARGIN).then_some(())?;
            let all: Vec<Vec<i64>> = drafts.iter().map(|it| it.0.scales()).collect();
            let scales: Vec<i64> =
                (0..most_terms).map_while(|stage| all.iter().filter_map(|own| own.get(stage).copied()).max()).collect();
            let cells: Vec<Horner> = drafts.iter().map(|it| it.0.rounded(scales.clone(), &self.output.step)).collect();
            cells
                .iter()
                .all(|cell| cell.share <= MARGIN && self.output.in_range(&cell.coefficients[0]))
                .then_some(Form::Table(cells))
        })
    }

    fn tables(&self, bytes: usize) -> Vec<Form> {
        let ([low, high], mut found) = (&self.domain, Vec::<Form>::new());
        let coarsest = -(high - low).max(self.input.step.clone()).exponent() + 1;
        for fineness in (coarsest..).take_while(|fineness| Rat::power_of_two(-fineness) >= self.input.step) {
            let cells = (high.scaled_floor(fineness) - low.scaled_floor(fineness)).to_i64().unwrap_or(MOST_CELLS) + 1;
            let fewer = found.last().map_or(MOST_TABLE_TERMS, Form::multiplications);
            let Some(terms) = (1..=fewer)
                .rfind(|terms| cells <= MOST_CELLS + 1 && cells as usize * bytes_of_cell(self, *terms) <= bytes)
            else {
                break;
            };
            found.extend(self.table(fineness, terms));
        }
        found
    }

    /// Those that were tried, whether or not they meet the goal.
    pub fn forms(&self, table_bytes: usize, to_beat: f64) -> Vec<Form> {
        let tables = self.tables(table_bytes);
        let pieces = self.pieces(tables.iter().map(Form::cost).fold(to_beat, f64::min));
        tables.into_iter().chain(pieces).collect()
    }
}

fn difficulty(piece: &Horner) -> f64 {
    if piece.share <= MARGIN { piece.multiplications() as f64 } else { 100.0 + piece.share.ln() }
}
