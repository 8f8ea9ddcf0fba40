//! The polynomial equations that all samples meet: the null space of their monomials, worked out modulo a prime.

use crate::base::numeric::Rat;
use num_integer::Integer;
use num_traits::ToPrimitive;

/// It is far from any power of two, so that no large one passes for a short fraction.
const PRIME: u64 = 2_850_178_701_372_519_977;
const MOST_MONOMIALS: usize = 130;
/// Samples beyond the number of monomials, without which a nonlinear equation is likely an accident.
const SPARE_SAMPLES: usize = 6;
const MOST_NONLINEAR_TERMS: usize = 6;

/// The columns that it multiplies, in order.
pub type Monomial = Vec<usize>;
/// A sum that is zero. Its first monomial is the latest.
pub type Equation = Vec<(Monomial, Rat)>;

fn times(a: u64, b: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(PRIME)) as u64
}

fn inverse(value: u64) -> u64 {
    i128::from(value).extended_gcd(&PRIME.into()).x.rem_euclid(PRIME.into()) as u64
}

fn residue(value: &Rat) -> u64 {
    let [top, bottom] = [value.numer(), value.denom()].map(|it| it.mod_floor(&PRIME.into()).to_u64().unwrap_or(0));
    if bottom == 1 { top } else { times(top, inverse(bottom)) }
}

/// The short fraction with this residue. It shows in Euclid's algorithm as a very large quotient.
fn fraction(residue: u64) -> Option<Rat> {
    let (mut remainders, mut factors, mut best) = ([i128::from(PRIME), residue.into()], [0i128, 1], None);
    while remainders[1] != 0 {
        let quotient = remainders[0] / remainders[1];
        best = best.max(Some((quotient, remainders[1], factors[1])));
        remainders = [remainders[1], remainders[0] - quotient * remainders[1]];
        factors = [factors[1], factors[0] - quotient * factors[1]];
    }
    best.filter(|best| best.0 >= 1 << 12).map(|(_, top, bottom)| Rat::ratio(top as i64, bottom as i64))
}

/// A column that is independent of those before it, reduced by them.
struct Pivot {
    row: usize,
    values: Vec<u64>,
    /// It as a combination of the independent monomials.
    makeup: Vec<u64>,
}

#[derive(Default)]
struct Basis {
    monomials: Vec<Monomial>,
    pivots: Vec<Pivot>,
}

impl Basis {
    /// Takes the monomial in, or else returns how it depends on the others, if that is by short fractions.
    fn add(&mut self, monomial: Monomial, rows: &[Vec<u64>]) -> Result<(), Option<Equation>> {
        let mut values: Vec<u64> =
            rows.iter().map(|row| monomial.iter().fold(1, |product, at| times(product, row[*at]))).collect();
        let mut makeup = [vec![0; self.pivots.len()], vec![1]].concat();
        for pivot in &self.pivots {
            let factor = PRIME - values[pivot.row];
            for (own, others) in [(&mut values, &pivot.values), (&mut makeup, &pivot.makeup)] {
                own.iter_mut().zip(others).for_each(|(own, other)| *own = (*own + times(factor, *other)) % PRIME);
            }
        }
        let Some(row) = values.iter().position(|value| *value != 0) else {
            let all = [&monomial].into_iter().chain(self.monomials.iter().rev());
            let terms = all.zip(makeup.into_iter().rev()).filter(|term| term.1 != 0);
            return Err(terms.map(|(monomial, weight)| Some((monomial.clone(), fraction(weight)?))).collect());
        };
        let scale = inverse(values[row]);
        values.iter_mut().chain(&mut makeup).for_each(|value| *value = times(*value, scale));
        self.monomials.push(monomial);
        self.pivots.push(Pivot { row, values, makeup });
        Ok(())
    }
}

/// Each equation gives a monomial in terms of earlier ones. Only the columns that `multiplies` allows are multiplied.
pub fn equations(rows: &[Vec<Rat>], degree: usize, multiplies: impl Fn(usize) -> bool) -> Vec<Equation> {
    let exact = rows;
    let mut rows: Vec<Vec<u64>> = rows.iter().map(|row| row.iter().map(residue).collect()).collect();
    rows.sort();
    rows.dedup();
    let (mut basis, mut found) = (Basis::default(), Vec::new());
    for monomial in [Vec::new()].into_iter().chain((0..rows.first().map_or(0, Vec::len)).map(|at| vec![at])) {
        found.extend(basis.add(monomial, &rows).err().flatten());
    }
    let factors: Vec<usize> = basis.monomials.iter().flatten().copied().filter(|at| multiplies(*at)).collect();
    for degree in 2..=degree {
        let lower =
            basis.monomials.iter().filter(|it| it.len() == degree - 1 && it.iter().all(|at| factors.contains(at)));
        let products = lower.flat_map(|lower| {
            factors.iter().filter(|at| Some(*at) >= lower.last()).map(|at| [&lower[..], &[*at]].concat())
        });
        let is_free = |monomial: &Monomial| {
            (0..degree).all(|at| basis.monomials.contains(&[&monomial[..at], &monomial[at + 1..]].concat()))
        };
        let products: Vec<Monomial> = products.filter(is_free).collect();
        if basis.monomials.len() + products.len() > MOST_MONOMIALS.min(rows.len().saturating_sub(SPARE_SAMPLES)) {
            break;
        }
        for monomial in products {
            let is_likely = |equation: &Equation| {
                let mut columns = equation.iter().flat_map(|term| &term.0);
                // A curve through a few points has long coefficients.
                let is_long = |weight: &Rat| {
                    [weight.numer(), weight.denom()].iter().any(|it| it.bits() > 10 + it.trailing_zeros().unwrap_or(0))
                };
                equation.iter().filter(|term| is_long(&term.1)).count() <= 2
                    && equation.len() <= MOST_NONLINEAR_TERMS
                    && columns.any(|at| *at != equation[0].0[0])
            };
            found.extend(basis.add(monomial, &rows).err().flatten().filter(is_likely));
        }
    }
    // A long fraction may pass for a short one.
    let value = |row: &[Rat], (monomial, weight): &(Monomial, Rat)| {
        monomial.iter().fold(weight.clone(), |product, at| product * &row[*at])
    };
    found.retain(|equation| {
        exact
            .iter()
            .rev()
            .take(8)
            .all(|row| equation.iter().fold(Rat::ZERO, |sum, term| sum + value(row, term)).is_zero())
    });
    found
}
