//! Sizes past which input is refused. docs/language.md lists them.

pub const FILE_BYTES: u64 = 4 << 20;
pub const BRACKET_DEPTH: usize = 1_000;
/// Operators along one chain of an expression.
pub const TREE_DEPTH: u32 = 20_000;
/// Digits in a literal, and the size of its decimal exponent.
pub const LITERAL_DIGITS: usize = 10_000;
pub const EXPONENT: i64 = 10_000;
/// Bits in the numerator and denominator of any exact number.
pub const NUMBER_BITS: u64 = 1 << 18;
pub const FORMAT_BITS: u64 = 1_024;
pub const TABLE_LENGTH: i64 = 65_536;
pub const LONGEST_ARRAY: i64 = u32::MAX as i64;
/// Conditions and numbers in one array or record that is run.
pub const VALUE_LEAVES: u64 = 1 << 20;
/// Arrays and records inside one another.
pub const TYPE_DEPTH: usize = 16;
pub const TYPE_FIELDS: usize = 4_096;
/// Elements of all the tables of a file and its imports.
pub const TABLE_ELEMENTS: usize = 1 << 20;
/// Operations spent in working out their constants.
pub const CONSTANT_FUEL: u64 = 50_000_000;
/// Statements of one program after unrolling.
pub const UNROLLED_STATEMENTS: u64 = 100_000;
/// Expression nodes of one program after unrolling and inlining.
pub const EXPANDED_NODES: u64 = 2_000_000;
pub const IMPORT_DEPTH: usize = 64;
pub const IMPORTED_FILES: usize = 1_000;

/// Runs one level of a recursion over user input, on a new stack segment if this one is nearly full.
pub fn with_stack<T>(recurse: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 8 << 20, recurse)
}

/// The stack of each thread that proves or runs a program.
pub const THREAD_STACK: usize = 16 << 20;

/// What the preprocessor may make of a C file, and the processor time that it may take.
pub const C_EXPANDED_BYTES: u64 = 32 << 20;
pub const C_PREPROCESSOR_SECONDS: u64 = 5;
pub const C_NESTING: usize = 256;
pub const C_TABLE_LENGTH: usize = 1 << 18;
pub const C_POINTER_CHOICES: usize = 256;
pub const C_POINTER_TERMS: usize = 1 << 13;
pub const C_COMPARISON_TERMS: usize = 1 << 20;

/// Turns a panic into a message, so that one fault in vcgen does not take the other results with it.
pub(crate) fn contained<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).map_err(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        format!("vcgen failed: {}", text.unwrap_or("for no stated reason"))
    })
}
