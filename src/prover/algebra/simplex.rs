//! Phase one of the simplex method, in floating point and with a fixed limit on pivots.
//!
//! The LP crates stop only by the clock, and can cycle for minutes on these degenerate problems. Verdicts must not
//! depend on the clock.

const NEGLIGIBLE: f64 = 1e-11;
const SMALLEST_PIVOT: f64 = 1e-9;

/// Columns with which `matrix * x = (0, …, 0, 1)` can be met by some `x >= 0`. Each column lists its entries by row.
pub fn support(height: usize, columns: &[Vec<(usize, f64)>]) -> Option<Vec<usize>> {
    let width = columns.len();
    // Two right-hand sides: the true one, and one nudged along each column so that no pivot is degenerate.
    let (exact, nudged) = (width, width + 1);
    let mut rows = vec![vec![0.0; width + 2]; height];
    let mut random = fastrand::Rng::with_seed(0);
    for (column, entries) in columns.iter().enumerate() {
        let nudge = 1e-8 * (1.0 + random.f64());
        for (row, entry) in entries {
            rows[*row][column] = *entry;
            rows[*row][nudged] += nudge * entry;
        }
    }
    rows[height - 1][exact] = 1.0;
    rows[height - 1][nudged] += 1.0;
    rows.iter_mut().filter(|row| row[nudged] < 0.0).flatten().for_each(|entry| *entry = -*entry);
    // The sum of the artificial variables, which start as the basis and never come back to it.
    let mut excess: Vec<f64> = (0..width + 2).map(|column| rows.iter().map(|row| row[column]).sum()).collect();
    let mut basis: Vec<Option<usize>> = vec![None; height];
    let mut lengths = vec![1.0f64; width];

    for _ in 0..20 * height {
        // Devex pricing: the best gain for the estimated length of its edge.
        let gain = |column: &usize| excess[*column] * excess[*column] / lengths[*column];
        let Some(entering) =
            (0..width).filter(|column| excess[*column] > SMALLEST_PIVOT).max_by(|a, b| gain(a).total_cmp(&gain(b)))
        else {
            break;
        };
        let room = |row: &usize| (rows[*row][nudged].max(0.0) + 1e-15) / rows[*row][entering];
        let Some(leaving) =
            (0..height).filter(|row| rows[*row][entering] > SMALLEST_PIVOT).min_by(|a, b| room(a).total_cmp(&room(b)))
        else {
            excess[entering] = 0.0;
            continue;
        };
        let mut pivot_row = std::mem::take(&mut rows[leaving]);
        let (pivot, length) = (pivot_row[entering], lengths[entering]);
        pivot_row.iter_mut().for_each(|entry| *entry /= pivot);
        for row in rows.iter_mut().filter(|row| !row.is_empty()).chain([&mut excess]) {
            let factor = row[entering];
            if factor.abs() > 1e-14 {
                row.iter_mut().zip(&pivot_row).for_each(|(entry, above)| *entry -= factor * above);
            }
            row[entering] = 0.0;
        }
        lengths.iter_mut().zip(&pivot_row).for_each(|(own, entry)| *own = own.max(entry * entry * length).min(1e30));
        (rows[leaving], basis[leaving]) = (pivot_row, Some(entering));
    }
    let is_solved = rows.iter().zip(&basis).all(|(row, column)| column.is_some() || row[exact].abs() < 1e-6);
    is_solved.then(|| {
        rows.iter()
            .zip(basis)
            .filter(|(row, _)| row[exact].abs() > NEGLIGIBLE || row[nudged] > 1e-3)
            .filter_map(|(_, column)| column)
            .collect()
    })
}
