//! A polytope that a stable linear system never leaves, close around the states that it reaches.
//!
//! The system is `s' = A s + B w`, with each `w` between -1 and 1. No box is kept by a resonant one. But a bound on
//! `d·A s` gives one on `d·s'`, so the faces are `d`, `d A`, `d A²` and so on, until the rest follows from those before.
//! All of it is floating point, and only proposes.

pub type Row = Vec<f64>;

const LONGEST_RESPONSE: usize = 200_000;
const DEPTHS: [usize; 13] = [1, 2, 3, 4, 6, 8, 11, 15, 20, 28, 40, 60, 90];
const MOST_FACES: usize = 240;
/// How far above the true worst case a rough polytope may be, and a close one.
const EXCESS: [f64; 2] = [1.12, 1.01];

pub struct System {
    /// By rows.
    pub a: Vec<Row>,
    /// By columns.
    pub b: Vec<Row>,
    /// The middle of the box of first states, and its half widths.
    pub start: (Row, Row),
}

#[derive(Clone)]
pub struct Face {
    pub direction: Row,
    pub bound: f64,
    /// How much the bound may be raised without harm to the others.
    pub slack: f64,
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn largest(row: &[f64]) -> f64 {
    row.iter().fold(0.0, |most, entry| most.max(entry.abs()))
}

pub fn unit(size: usize, at: usize) -> Row {
    (0..size).map(|other| f64::from(other == at)).collect()
}

/// Scaled by a power of two, and with so many significant bits. Ratios of powers of two stay exact.
fn shortened(direction: &[f64], bits: i32) -> Row {
    let sign = direction.iter().find(|entry| **entry != 0.0).map_or(1.0, |entry| entry.signum());
    let scale = sign * largest(direction).log2().floor().exp2();
    let round = |entry: f64| {
        let unit = (entry.abs().log2().floor() - f64::from(bits)).exp2();
        if entry.abs() < 1e-13 { 0.0 } else { (entry / unit).round() * unit }
    };
    direction.iter().map(|entry| round(entry / scale)).collect()
}

fn are_parallel(a: &[f64], b: &[f64]) -> bool {
    let ratio = dot(a, b) / dot(b, b);
    a.iter().zip(b).all(|(a, b)| (a - ratio * b).abs() <= 1e-9 * a.abs())
}

impl System {
    pub fn next(&self, direction: &[f64]) -> Row {
        (0..direction.len()).map(|column| direction.iter().zip(&self.a).map(|(d, row)| d * row[column]).sum()).collect()
    }

    fn noise(&self, direction: &[f64]) -> f64 {
        self.b.iter().map(|column| dot(direction, column).abs()).sum()
    }

    fn at_start(&self, direction: &[f64]) -> f64 {
        dot(direction, &self.start.0).abs()
            + direction.iter().zip(&self.start.1).map(|(d, half)| d.abs() * half).sum::<f64>()
    }

    /// The true worst case along a direction, and the turns that it takes. `None` if the system is not stable there.
    pub fn reach(&self, direction: &[f64]) -> Option<(f64, usize)> {
        let (mut now, mut gathered, mut worst) = (direction.to_vec(), 0.0, 0.0f64);
        for turns in 1..LONGEST_RESPONSE {
            worst = worst.max(gathered + self.at_start(&now));
            gathered += self.noise(&now);
            now = self.next(&now);
            match largest(&now) / largest(direction) {
                size if size < 1e-6 => return Some((worst.max(gathered), turns)),
                size if size < 1e12 => {}
                _ => break,
            }
        }
        None
    }

    /// A rough one and a close one. The first faces of each are the axes and then the targets.
    pub fn polytopes(&self, targets: &[Row]) -> Option<[Vec<Face>; 2]> {
        let size = self.a.len();
        let mut first: Vec<Row> = (0..size).map(|at| unit(size, at)).collect();
        for target in targets {
            first.extend((!first.iter().any(|known| are_parallel(known, target))).then(|| target.clone()));
        }
        let reaches: Vec<(f64, usize)> = first.iter().map(|direction| self.reach(direction)).collect::<Option<_>>()?;
        let memory = reaches.iter().map(|reach| reach.1).max()?.max(10) as f64;
        let mut best: [Option<(f64, Vec<Face>)>; 2] = [None, None];
        for (depth, bits) in
            [10, 26].into_iter().flat_map(|bits| DEPTHS.map(|depth| (depth, bits + memory.log2() as i32)))
        {
            let Some(faces) = self.bounded(self.directions(&first, depth, bits), 0.02 / memory) else { continue };
            let excess =
                faces.iter().zip(&reaches).map(|(face, reach)| face.bound / reach.0.max(1e-300)).fold(1.0, f64::max);
            for (best, enough) in best.iter_mut().zip(EXCESS) {
                if best.as_ref().is_none_or(|best| best.0 > enough && (excess <= enough || excess < best.0 / 1.02)) {
                    *best = Some((excess, faces.clone()));
                }
            }
            if excess <= EXCESS[1] {
                break;
            }
        }
        let [rough, close] = best;
        // With one state, any wider range is kept too, so no margin is needed.
        let exact = (size == 1).then(|| self.bounded(first, 1e-9)).flatten();
        Some([rough?.1, exact.unwrap_or(close?.1)])
    }

    fn directions(&self, first: &[Row], depth: usize, bits: i32) -> Vec<Row> {
        let (mut all, mut latest) = (first.to_vec(), first.to_vec());
        for _ in 1..depth {
            latest = latest.iter().map(|direction| self.next(direction)).filter(|next| largest(next) > 0.0).collect();
            latest.iter_mut().for_each(|direction| *direction = shortened(direction, bits));
            latest.retain(|direction| {
                let is_new = all.len() < MOST_FACES && !all.iter().any(|known| are_parallel(known, direction));
                all.extend(is_new.then(|| direction.clone()));
                is_new
            });
        }
        all
    }

    /// The least bounds that a turn keeps, with a margin. They rise from the true worst cases.
    fn bounded(&self, directions: Vec<Row>, margin: f64) -> Option<Vec<Face>> {
        let least: Row = directions.iter().map(|direction| Some(self.reach(direction)?.0)).collect::<Option<_>>()?;
        let (mut bounds, noises): (Row, Row) = (least.clone(), directions.iter().map(|it| self.noise(it)).collect());
        for pass in 0..4 {
            // The way to each face is chosen anew, by the bounds so far.
            let ways: Vec<_> = directions.iter().map(|it| cheapest(&directions, &bounds, &self.next(it))).collect();
            bounds.clone_from(&least);
            let mut has_settled = false;
            for _ in 0..(8.0 / margin).min(2e6 / directions.len() as f64) as usize {
                has_settled = true;
                for at in (0..bounds.len()).rev() {
                    let carried: f64 = ways[at].iter().map(|(face, weight)| weight.abs() * bounds[*face]).sum();
                    let needed = (noises[at] + carried).max(least[at]) * (1.0 + margin);
                    has_settled &= needed <= bounds[at] * (1.0 + margin / 16.0);
                    bounds[at] = needed;
                }
                if has_settled || bounds.iter().zip(&least).any(|(bound, least)| *bound > 1e4 * least + 1e-200) {
                    break;
                }
            }
            if !has_settled && pass > 0 {
                return None;
            }
        }
        Some(
            directions
                .into_iter()
                .zip(bounds)
                .map(|(direction, bound)| Face { direction, bound, slack: bound * margin / 4.0 })
                .collect(),
        )
    }
}

/// The target as the combination of directions that costs least, by the simplex method. The first directions are the axes.
fn cheapest(directions: &[Row], costs: &[f64], target: &[f64]) -> Vec<(usize, f64)> {
    let column = |row: usize| directions.iter().map(|direction| direction[row]).chain([target[row]]).collect::<Row>();
    let (mut rows, last): (Vec<Row>, _) = ((0..target.len()).map(column).collect(), directions.len());
    let mut basis: Vec<(usize, f64)> = target.iter().map(|entry| entry.signum()).enumerate().collect();
    for _ in 0..20 * target.len() + 50 {
        let worth =
            |at: usize| rows.iter().zip(&basis).map(|(row, (face, sign))| sign * costs[*face] * row[at]).sum::<f64>();
        let gains = (0..last).map(|at| (at, worth(at))).filter(|(at, worth)| worth.abs() > costs[*at] * (1.0 + 1e-9));
        let Some((entering, worth)) =
            gains.max_by(|a, b| (a.1.abs() / costs[a.0]).total_cmp(&(b.1.abs() / costs[b.0])))
        else {
            break;
        };
        let rate = |row: usize| basis[row].1 * worth.signum() * rows[row][entering];
        let room = |row: &usize| (basis[*row].1 * rows[*row][last]).max(0.0) / rate(*row);
        let Some(leaving) = (0..rows.len()).filter(|row| rate(*row) > 1e-11).min_by(|a, b| room(a).total_cmp(&room(b)))
        else {
            break;
        };
        let pivot: Row = rows[leaving].iter().map(|entry| entry / rows[leaving][entering]).collect();
        for row in &mut rows {
            let factor = row[entering];
            row.iter_mut().zip(&pivot).for_each(|(entry, above)| *entry -= factor * above);
        }
        (rows[leaving], basis[leaving]) = (pivot, (entering, worth.signum()));
    }
    basis.iter().zip(&rows).map(|((face, _), row)| (*face, row[last])).collect()
}
