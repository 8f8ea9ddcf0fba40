use super::*;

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
    let same =
        |ours: Rat, theirs: BigRational| assert_eq!(ours, Rat::reduced(theirs.numer().clone(), theirs.denom().clone()));
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..5_000 {
        let ((a, big_a), (b, big_b)) = (random(&mut rng), random(&mut rng));
        same(&a + &b, &big_a + &big_b);
        same(&a - &b, &big_a - &big_b);
        same(&a * &b, &big_a * &big_b);
        same(a.floor(), big_a.floor());
        same(crate::numeric::Rounding::NearestAway.to_integer(&a), big_a.round());
        same(a.ceil(), big_a.ceil());
        assert_eq!(a.cmp(&b), big_a.cmp(&big_b));
        assert!(a.shorten_down(20) <= a && a <= a.shorten_up(20));
        if !b.is_zero() {
            same(&a / &b, &big_a / &big_b);
            assert!(Rat::power_of_two(b.exponent()) <= b.abs() && b.abs() < Rat::power_of_two(b.exponent() + 1));
        }
    }
}
