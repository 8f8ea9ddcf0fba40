//! Exact and outward-rounded arithmetic.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};
use vcgen::base::numeric::*;

fn random(rng: &mut fastrand::Rng) -> (Rat, BigRational) {
    let mut part = || {
        let size = [1, 3, 63, 64, 126, 127, 128, 200][rng.usize(..8)];
        let bits = if rng.bool() { BigInt::from(rng.u128(..)) << 72u32 >> (200 - size) } else { BigInt::one() << size };
        bits - rng.u8(..2)
    };
    let (numerator, denominator): (BigInt, BigInt) = (part(), part().abs() + 1);
    let numerator = if rng.bool() { -numerator } else { numerator };
    (Rat::new(numerator.clone(), denominator.clone()), BigRational::new(numerator, denominator))
}

#[test]
fn agrees_with_num_rational_across_the_word_boundary() {
    let same = |ours: Rat, theirs: BigRational| {
        assert_eq!(
            (ours.numer(), ours.denom(), &ours),
            (theirs.numer().clone(), theirs.denom().clone(), &Rat::new(ours.numer(), ours.denom()))
        )
    };
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..5_000 {
        let ((a, big_a), (b, big_b)) = (random(&mut rng), random(&mut rng));
        same(&a + &b, &big_a + &big_b);
        same(&a - &b, &big_a - &big_b);
        same(&a * &b, &big_a * &big_b);
        same(a.floor(), big_a.floor());
        same(Rounding::NearestAway.to_integer(&a), big_a.round());
        same(a.ceil(), big_a.ceil());
        assert_eq!(a.cmp(&b), big_a.cmp(&big_b));
        assert!(a.shorten_down(20) <= a && a <= a.shorten_up(20));
        if !b.is_zero() {
            same(&a / &b, &big_a / &big_b);
            assert!(Rat::power_of_two(b.exponent()) <= b.abs() && b.abs() < Rat::power_of_two(b.exponent() + 1));
        }
    }
}

#[test]
fn agrees_with_num_integer() {
    let mut rng = fastrand::Rng::with_seed(4);
    let mut random = || {
        let bytes: Vec<u8> = (0..[1, 4, 9, 16, 17, 40, 200][rng.usize(..7)]).map(|_| rng.u8(..)).collect();
        BigInt::from_signed_bytes_le(&bytes) << rng.u8(..3)
    };
    for _ in 0..3_000 {
        let common = random();
        let (a, b) = (random() * &common, random() * &common);
        assert_eq!(Rat::from(a.clone()).gcd(&b.clone().into()).numer(), a.gcd(&b), "{a} and {b}");
        if let (Some(a), Some(b)) = (a.to_i128(), b.to_i128()) {
            assert_eq!(Rat::from(BigInt::from(a)).gcd(&BigInt::from(b).into()).to_i128().unwrap(), a.gcd(&b));
        }
    }
}

#[test]
fn each_mode_rounds_as_the_contract_says() {
    let inputs = [(-5, 2), (-3, 2), (-1, 4), (1, 2), (3, 2), (7, 4)].map(|(n, d)| Rat::ratio(n, d));
    let expected: [[i64; 6]; 8] = [
        [-2, -2, 0, 0, 2, 2],
        [-2, -2, 0, 0, 2, 2],
        [-3, -2, 0, 1, 2, 2],
        [-2, -1, 0, 1, 2, 2],
        [-3, -2, -1, 0, 1, 1],
        [-2, -1, 0, 1, 2, 2],
        [-2, -1, 0, 0, 1, 1],
        [-3, -2, -1, 0, 1, 1],
    ];
    for ((name, mode), row) in Rounding::NAMED.into_iter().zip(expected) {
        assert_eq!(mode.name(), name);
        assert_eq!(inputs.each_ref().map(|input| mode.to_integer(input)), row.map(Rat::from), "{name}");
    }
}

#[test]
fn single_precision_matches_the_hardware() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..5_000 {
        let wide = (rng.f64() - 0.5) * 2f64.powi(rng.i32(-155..132));
        let exact = Rat::from_f64(wide).unwrap();
        assert_eq!(FloatLayout::SINGLE.convert(&exact), Rat::from_f64(f64::from(wide as f32)));
    }
}

#[test]
fn layouts_print_as_they_are_declared() {
    assert_eq!(FixedLayout::binary(true, 4, 12).to_string(), "q(4,12)");
    assert_eq!(FixedLayout::binary(false, 0, 8).to_string(), "uq(0,8)");
    let decimal = FixedLayout::new(Rat::ratio(1, 100), Rat::from(-5), Rat::from(5)).unwrap();
    assert_eq!(decimal.to_string(), "fixed(0.01,-5,5)");
}

#[test]
fn known_digits() {
    let digits =
        |function: Elementary, x: i64| function.apply(&Rat::from(x).into(), 160).unwrap().approximate().to_decimal(30);
    assert_eq!(Real::Pi(Rat::ONE).bounds(160).0.to_decimal(30), "3.14159265358979323846264338328");
    assert_eq!(digits(Elementary::Exp, 1), "2.71828182845904523536028747135");
    assert_eq!(digits(Elementary::Ln, 2), "0.693147180559945309417232121458");
    assert_eq!(digits(Elementary::Sqrt, 2), "1.41421356237309504880168872421");
    assert_eq!(digits(Elementary::Sin, 1), "0.84147098480789650665250232163");
}

#[test]
fn coarse_enclosures_hold_fine_ones_and_match_libm() {
    let libm: [fn(f64) -> f64; 6] = [f64::sqrt, f64::sin, f64::cos, f64::exp, f64::ln, f64::atan];
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..400 {
        let x = (rng.f64() - 0.4) * 2f64.powi(rng.i32(-20..9));
        let argument = Real::Exact(Rat::from_f64(x).unwrap());
        for ((name, function), reference) in Elementary::NAMED.into_iter().zip(libm) {
            let Ok(coarse) = function.apply(&argument, 8) else {
                assert!(reference(x).is_nan(), "{name}({x})");
                continue;
            };
            let ((low, high), fine) = (coarse.bounds(8), function.apply(&argument, 300).unwrap().bounds(300));
            assert!(low <= fine.0 && fine.1 <= high, "{name}({x})");
            assert!((fine.0.to_f64() - reference(x)).abs() <= 1e-14 * reference(x).abs(), "{name}({x})");
        }
    }
}

#[test]
fn rational_values_are_exact() {
    assert_eq!(Elementary::Sin.apply(&Real::Pi(Rat::ratio(-1, 6)), 64), Ok(Rat::ratio(-1, 2).into()));
    assert_eq!(Elementary::Cos.apply(&Real::Pi(Rat::ONE), 64), Ok(Rat::from(-1).into()));
    assert_eq!(Elementary::Sqrt.apply(&Rat::ratio(9, 4).into(), 64), Ok(Rat::ratio(3, 2).into()));
    assert_eq!(Elementary::Ln.apply(&Rat::ZERO.into(), 64), Err(Trouble::Undefined));
}

#[test]
fn prints_decimals() {
    assert_eq!(Rat::ratio(-2, 3).to_decimal(4), "-0.6667");
    assert_eq!(Rat::ratio(1, 65536).to_decimal(3), "0.0000153");
    assert_eq!(Rat::from(1200).to_decimal(2), "1200");
    assert_eq!(Rat::ratio(3, 8).to_readable(), "3/8");
    assert_eq!(Rat::ratio(123, 1000).to_readable(), "0.123");
}

#[test]
fn intervals_meet_and_join_as_sets_do() {
    let ends = |side: fn(Rat, bool) -> Interval| {
        (-1..=1).flat_map(move |at| [true, false].map(|is_open| side(at.into(), is_open))).chain([Interval::ANY])
    };
    let all: Vec<_> =
        ends(Interval::from).flat_map(|low| ends(Interval::up_to).map(move |high| low.meet(&high))).collect();
    let points: Vec<Rat> = (-4..=4).map(|halves| Rat::ratio(halves, 2)).collect();
    let members = |it: &Interval| Vec::from_iter((0..points.len()).filter(|at| it.contains(&points[*at])));
    assert_eq!(members(&Interval::from(Rat::ONE, true)), [7, 8]);
    assert_eq!(members(&Interval::up_to(-Rat::ONE, false)), [0, 1, 2]);
    for (a, b) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
        let (in_a, in_b) = (members(a), members(b));
        assert_eq!(a.is_empty(), in_a.is_empty());
        assert_eq!(members(&a.meet(b)), Vec::from_iter(in_a.iter().copied().filter(|at| in_b.contains(at))));
        let (first, last) = (in_a.iter().chain(&in_b).min(), in_a.iter().chain(&in_b).max());
        assert_eq!(members(&a.hull(b)), first.zip(last).map_or(Vec::new(), |(a, b)| Vec::from_iter(*a..=*b)));
        assert!(b.is_empty() || a.covers(b) == in_b.iter().all(|at| in_a.contains(at)));
    }
    assert_eq!(Range::new(-2, 3).times(&Range::new(-5, 4)), Range::new(-15, 12));
    assert_eq!(Range::new(0, 1).overlap(&Range::new(2, 3)), None);
}

#[test]
fn each_mode_keeps_to_its_errors_and_reaches_them() {
    for (name, mode) in Rounding::NAMED {
        for side in [Some(-1), Some(1), None] {
            let values = (-32..=32).filter(|at| side.is_none_or(|side| side * at >= 0)).map(|at| Rat::ratio(at, 8));
            let errors = values.flat_map(|exact| <[Rat; 2]>::from(mode.outcomes(&exact)).map(|it| it - &exact));
            let seen = Range::around(errors);
            assert_eq!(mode.errors(side).snapped(&Rat::ratio(1, 8)), seen.steps_of(&Rat::ONE), "{name} {side:?}");
        }
    }
}
