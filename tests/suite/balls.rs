//! The sweep's enclosures in doubles, against the exact ones.

use std::f64::consts::FRAC_PI_2;
use vcgen::base::numeric::{Elementary, Rat, Real};
use vcgen::machine::lanes::ball::*;

fn exact(value: f64) -> Rat {
    Rat::from_f64(value).unwrap()
}

fn assert_encloses(ball: Ball, truth: &Real, context: &str) {
    let (low, high) = truth.bounds(128);
    let (middle, radius) = (exact(ball.middle), exact(ball.radius));
    assert!(&middle - &radius <= low && high <= middle + radius, "{context}: {ball:?} misses {truth}");
    assert!(exact(ball.low()) <= low && high <= exact(ball.high()), "{context}: the ends of {ball:?}");
}

/// A ball, and a number at its edge.
fn random_ball(rng: &mut fastrand::Rng) -> (Ball, Real) {
    let middle = match rng.u8(..4) {
        0 => f64::from(rng.i32(-50_000..50_000)) * FRAC_PI_2,
        1 => 1.0 + (rng.f64() - 0.5) * two_to_the(rng.i64(-50..1)),
        _ => (rng.f64() - 0.5) * two_to_the(rng.i64(-30..30)),
    };
    let radius = if rng.bool() { 0.0 } else { middle.abs() * two_to_the(rng.i64(-55..-1)) };
    (Ball { middle, radius }, (exact(middle) + exact(if rng.bool() { radius } else { -radius })).into())
}

#[test]
fn the_fast_functions_enclose_the_rigorous_ones() {
    let mut rng = fastrand::Rng::with_seed(7);
    for (name, function) in Elementary::NAMED {
        let mut decided = 0;
        for _ in 0..3_000 {
            let (x, inside) = random_ball(&mut rng);
            let ball = [x.sqrt(), x.sine(0.0), x.sine(0.5), x.exp(), x.ln(), x.atan()][function as usize];
            if ball.is_finite() {
                decided += 1;
                assert_encloses(ball, &function.apply(&inside, 128).unwrap(), &format!("{name}({x:?})"));
            }
        }
        assert!(decided > 1_200, "{name} gave only {decided} answers");
    }
}

#[test]
fn arithmetic_encloses_the_exact_result() {
    let mut rng = fastrand::Rng::with_seed(8);
    for _ in 0..5_000 {
        let ((a, x), (b, y)) = (random_ball(&mut rng), random_ball(&mut rng));
        assert_encloses(a.plus(b), &x.plus(&y, 128), "sum");
        assert_encloses(a.times(b), &x.times(&y, 128), "product");
        assert_encloses(a.greatest(b), &x.greatest(&y, 128), "max");
        if a.over(b).is_finite() {
            assert_encloses(a.over(b), &x.over(&y, 128).unwrap(), "quotient");
        }
        assert!([NO_ORDER, x.order(&y, 128).0 as i64].contains(&a.order(b, [-1, 0, 1])));
        let floor = x.approximate().floor().to_i64().unwrap();
        assert!([NO_FLOOR, floor].contains(&a.floor()), "floor of {a:?}");
    }
}
