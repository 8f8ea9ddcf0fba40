//! How values lie in a register, and loops over its lanes.

use super::{Ball, Pair, Register};
use crate::program::typed::Relation;

pub trait Lane: Copy {
    fn from_pair(pair: Pair) -> Self;
    fn store(self, register: &mut Register, lane: usize);

    #[inline(always)]
    fn load(register: &Register, lane: usize) -> Self {
        Self::from_pair([register.low[lane], register.high[lane]])
    }
}

impl Lane for i64 {
    #[inline(always)]
    fn from_pair(pair: Pair) -> i64 {
        pair[0]
    }

    #[inline(always)]
    fn store(self, register: &mut Register, lane: usize) {
        register.low[lane] = self;
    }
}

impl Lane for i128 {
    #[inline(always)]
    fn from_pair([low, high]: Pair) -> i128 {
        i128::from(high) << 64 | i128::from(low as u64)
    }

    #[inline(always)]
    fn store(self, register: &mut Register, lane: usize) {
        (register.low[lane], register.high[lane]) = (self as i64, (self >> 64) as i64);
    }
}

impl Lane for Ball {
    #[inline(always)]
    fn from_pair([middle, radius]: Pair) -> Ball {
        Ball { middle: f64::from_bits(middle as u64), radius: f64::from_bits(radius as u64) }
    }

    #[inline(always)]
    fn store(self, register: &mut Register, lane: usize) {
        (register.low[lane], register.high[lane]) = (self.middle.to_bits() as i64, self.radius.to_bits() as i64);
    }
}

pub struct Operands<'a> {
    pub registers: [&'a Register; 3],
    /// Stands for the second register.
    pub immediate: Option<Pair>,
}

// Macros, where closures would do, so that each loop is compiled with the vector instructions of its caller.
macro_rules! each {
    ($out:ident, $from:ident, |$a:ident: $first:ty| $value:expr) => {
        for lane in 0..LANES {
            let $a = <$first>::load($from.registers[0], lane);
            Lane::store($value, $out, lane);
        }
    };
    ($out:ident, $from:ident, |$a:ident: $first:ty, $b:ident: $second:ty| $value:expr) => {
        match $from.immediate.map(<$second>::from_pair) {
            Some($b) => each!($out, $from, |$a: $first| $value),
            None => {
                for lane in 0..LANES {
                    let ($a, $b) =
                        (<$first>::load($from.registers[0], lane), <$second>::load($from.registers[1], lane));
                    Lane::store($value, $out, lane);
                }
            }
        }
    };
}

pub(super) use each;

/// What the relation gives where the left side is less, equal and greater.
#[inline(always)]
pub fn outcomes(relation: Relation) -> [i64; 3] {
    use std::cmp::Ordering::*;
    [relation.holds(Less).into(), relation.holds(Equal).into(), relation.holds(Greater).into()]
}
