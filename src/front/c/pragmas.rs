//! The pragmas that change what later code means.

use super::expanded::tokens;
use std::ops::Range;

#[derive(Default)]
pub struct Pragmas {
    /// From each position on, whether structs are packed.
    packing: Vec<(usize, bool)>,
    pushed: Vec<bool>,
    pub has_fast_math: bool,
}

/// Whether these options of `optimize` may let a compiler rearrange float arithmetic.
pub fn is_fast_math(options: &str) -> bool {
    options.contains("math") || options.contains("fast")
}

impl Pragmas {
    pub fn read(&mut self, directive: &str, position: usize) {
        let words: Vec<&str> = tokens(directive).map(|token| &directive[token]).collect();
        let was_packed = self.packs(position..position);
        let is_packed = match words[..] {
            ["pragma", "GCC", "optimize", ..] => return self.has_fast_math |= is_fast_math(directive),
            ["pragma", "pack", "(", ")"] => false,
            ["pragma", "pack", "(", "pop", ")"] => self.pushed.pop().unwrap_or(was_packed),
            ["pragma", "pack", "(", "push", ref rest @ ..] => {
                self.pushed.push(was_packed);
                was_packed || rest.len() > 1
            }
            // A `pop` with a name goes back an unknown way.
            ["pragma", "pack", ..] => {
                self.pushed.iter_mut().for_each(|it| *it |= words.contains(&"pop"));
                true
            }
            _ => return,
        };
        self.packing.push((position, is_packed));
    }

    pub fn packs(&self, code: Range<usize>) -> bool {
        let first = self.packing.partition_point(|change| change.0 <= code.start).saturating_sub(1);
        self.packing[first..].iter().take_while(|change| change.0 <= code.end).any(|change| change.1)
    }
}
