//! A machine that runs one program on many inputs at once, one in each lane.
//!
//! It never says that a run fails. A lane passes, is rejected, or is left in doubt for the interpreter.

mod allocation;
pub mod ball;
mod elementary;
mod integers;
mod operations;
mod registers;
mod wide;

pub use allocation::allocate;
pub use ball::Ball;
pub use integers::SHORT_BITS;
pub use operations::{Operation, Width};
pub use registers::Lane;
pub use wide::Wide;

use registers::Operands;

/// Enough to pay for decoding an instruction, and few enough that the live registers stay in the first cache.
pub const LANES: usize = 256;
/// How often the loops of a batch may go round, unless more are asked for.
const FIRST_ROUNDS: u32 = 1 << 11;

/// The two halves of one lane.
pub type Pair = [i64; 2];

#[derive(Clone)]
#[repr(C, align(64))]
pub struct Register {
    pub low: [i64; LANES],
    pub high: [i64; LANES],
}

/// The state of a lane. One that is still running at the end has passed.
pub mod status {
    pub const RUNNING: i64 = 0;
    pub const IN_DOUBT: i64 = 1;
    pub const REJECTED: i64 = 2;
    /// In doubt, for it was still in a loop when the rounds ran out.
    pub const UNFINISHED: i64 = 4 | IN_DOUBT;
}

/// What becomes of a lane that a guard stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Penalty {
    Doubt,
    Reject,
    /// It goes on, with a note that an annotation was undecided.
    Note,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Action {
    Compute {
        operation: Operation,
        immediate: Option<Pair>,
    },
    /// Where the second source is 1, the first must be in the range.
    Guard {
        width: Width,
        low: i128,
        high: i128,
        penalty: Penalty,
    },
    /// Jumps to the label if the first source is 1 in no running lane.
    SkipTo(usize),
    /// Jumps back, for the lanes where the first source is 1.
    RepeatFrom(usize),
    Label(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Instruction {
    pub action: Action,
    pub target: usize,
    pub sources: [usize; 3],
}

/// Holds 1 in every lane, and stands for any register that is not needed.
pub const ONES: usize = 0;

/// Once registers are allocated, a jump names the position of its label. Registers from 1 on hold the inputs.
#[derive(Default)]
pub struct Routine {
    pub instructions: Vec<Instruction>,
    pub tables: Vec<Vec<Pair>>,
    pub registers: usize,
}

#[repr(C, align(64))]
pub struct Machine<'a> {
    pub status: [i64; LANES],
    pub noted: [i64; LANES],
    routine: &'a Routine,
    /// Boxed, so that a result moves into place by an exchange of pointers.
    #[allow(clippy::vec_box)]
    pub registers: Vec<Box<Register>>,
    spare: Box<Register>,
    pub most_rounds: u32,
}

/// Defines a method whose body is compiled for each family of vector instructions, and picks one as it runs.
macro_rules! vectorised {
    ($(#[$doc:meta])* pub fn $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)? $body:block) => {
        $(#[$doc])*
        pub fn $name($($parameter: $type),*) $(-> $result)? {
            #[inline(always)]
            fn portable($($parameter: $type),*) $(-> $result)? $body
            #[cfg(target_arch = "x86_64")]
            {
                #[target_feature(enable = "avx512f,avx512dq,avx512vl,bmi2")]
                fn avx512($($parameter: $type),*) $(-> $result)? {
                    portable($($parameter),*)
                }
                #[target_feature(enable = "avx2,bmi2")]
                fn avx2($($parameter: $type),*) $(-> $result)? {
                    portable($($parameter),*)
                }
                use std::arch::is_x86_feature_detected as has;
                if has!("avx512f") && has!("avx512dq") && has!("avx512vl") && has!("bmi2") {
                    // SAFETY: the processor has just said that it has these features.
                    return unsafe { avx512($($parameter),*) };
                }
                if has!("avx2") && has!("bmi2") {
                    // SAFETY: as above.
                    return unsafe { avx2($($parameter),*) };
                }
            }
            portable($($parameter),*)
        }
    };
}
pub(crate) use vectorised;

impl<'a> Machine<'a> {
    pub fn new(routine: &'a Routine) -> Machine<'a> {
        let ones = Box::new(Register { low: [1; LANES], high: [0; LANES] });
        let registers = vec![ones.clone(); routine.registers];
        Machine {
            routine,
            registers,
            spare: ones,
            most_rounds: FIRST_ROUNDS,
            status: [status::RUNNING; LANES],
            noted: [0; LANES],
        }
    }
}

macro_rules! guard {
    ($machine:ident, $int:ty, $value:ident, $mask:ident, $range:expr, $penalty:ident) => {{
        let (low, high) = ($range.0 as $int, $range.1 as $int);
        // Most guards stop nothing, which the least and the greatest value show at a third of the cost.
        let (mut least, mut greatest) = (low, high);
        for lane in 0..LANES {
            (least, greatest) = (least.min(<$int>::load($value, lane)), greatest.max(<$int>::load($value, lane)));
        }
        if (least, greatest) != (low, high) {
            let (marks, mark) = match $penalty {
                Penalty::Doubt => (&mut $machine.status, status::IN_DOUBT),
                Penalty::Reject => (&mut $machine.status, status::REJECTED),
                Penalty::Note => (&mut $machine.noted, 1),
            };
            for lane in 0..LANES {
                let value = <$int>::load($value, lane);
                let is_stopped = ($mask.low[lane] == 1) & ((value < low) | (value > high)) & (marks[lane] == 0);
                marks[lane] |= if is_stopped { mark } else { 0 };
            }
        }
    }};
}

vectorised! {
    /// Runs the routine on the inputs in the first `lanes` lanes.
    pub fn run(machine: &mut Machine, lanes: usize) {
        machine.status = [status::RUNNING; LANES];
        machine.status[lanes..].fill(status::REJECTED);
        machine.noted = [0; LANES];
        let (routine, mut next, mut rounds) = (machine.routine, 0, 0);
        while let Some(Instruction { action, target, sources }) = routine.instructions.get(next) {
            next += 1;
            let (first, second) = (&*machine.registers[sources[0]], &*machine.registers[sources[1]]);
            let registers = [first, second, &*machine.registers[sources[2]]];
            match *action {
                Action::Compute { operation, immediate } => {
                    operation.apply(&Operands { registers, immediate }, &routine.tables, &mut machine.spare);
                    std::mem::swap(&mut machine.registers[*target], &mut machine.spare);
                }
                Action::Guard { width: Width::Narrow, low, high, penalty } => {
                    guard!(machine, i64, first, second, (low, high), penalty)
                }
                Action::Guard { width: Width::Wide, low, high, penalty } => {
                    guard!(machine, i128, first, second, (low, high), penalty)
                }
                Action::SkipTo(label) => {
                    let mut wanted = 0;
                    for lane in 0..LANES {
                        wanted |= i64::from((first.low[lane] == 1) & (machine.status[lane] == status::RUNNING));
                    }
                    if wanted == 0 {
                        next = label;
                    }
                }
                Action::RepeatFrom(_) if rounds == machine.most_rounds => {
                    for (state, stays) in machine.status.iter_mut().zip(first.low) {
                        *state |= if (*state == status::RUNNING) & (stays == 1) { status::UNFINISHED } else { 0 };
                    }
                }
                Action::RepeatFrom(label) => (next, rounds) = (label, rounds + 1),
                Action::Label(_) => {}
            }
        }
    }
}
