//! Seeded random C functions. Each takes `a`, `b` and `c`, and returns a `long long`.

use fastrand::Rng;

const TYPES: [&str; 11] = [
    "signed char",
    "unsigned char",
    "short",
    "unsigned short",
    "int",
    "unsigned",
    "long",
    "unsigned long",
    "long long",
    "_Bool",
    "int",
];

pub const PREAMBLE: &str = "typedef struct { short x; unsigned y[2]; int *p; } pair;
static const short TABLE[5] = {3, -7, [3] = 32767, -32768};
enum { SMALL = 3, NEXT };
static int helper(int *p, unsigned char n) { if (n > 200) return *p; *p ^= n; return n % 7; }\n";

/// `#` is an operand and `$` a type. gcc folds away some faults that it can see, so each operand passes through `ID`.
const EXPRESSIONS: [&str; 35] = [
    "# + #",
    "# - #",
    "# * #",
    "# / #",
    "# % #",
    "# & #",
    "# | #",
    "# ^ #",
    "# >> #",
    "# >> (# & 15)",
    "(unsigned)# << (# & 63)",
    "(# & 0x3FFF) << (# & 15)",
    "-#",
    "~#",
    "!#",
    "# < #",
    "# >= #",
    "# == #",
    "# && #",
    "# || #",
    "# ? # : #",
    "($)#",
    "($)#",
    "TABLE[# & 7]",
    "t[# & 3]",
    "s.y[# & 1]",
    "__builtin_popcountll(#)",
    "__builtin_clz(#)",
    "sizeof(#)",
    "(#, #)",
    "($)((# & 0xFF) * 0.37)",
    "(float)# < # / 3.0",
    "(long)((# & 0xFFFF) / 4.0f * 0.37f * 16)",
    "(__builtin_lround((# & 0xFF) * -0.25) + (int)__builtin_rintf((# & 0xFF) / 2.0f))",
    "\"ab\\n\"[# & 3]",
];
const LEAVES: [&str; 17] =
    ["a", "b", "c", "u", "v", "a", "b", "*p", "s.x", "*s.p", "1", "7", "0x8000", "2147483647", "-1", "3u", "NEXT"];
/// `%%` is a statement and `@` a place.
const STATEMENTS: [&str; 20] = [
    "@ = #;",
    "@ = #;",
    "UPDATE(@, +, #);",
    "UPDATE(@, *, #);",
    "@ >>= # & 7;",
    "@++;",
    "--@;",
    "if (#) { %% } else { %% }",
    "if (#) return ID(u--);",
    "for (int i = 0; i < 3; i++) { %% if (#) continue; %% }",
    "{ int n = # & 3; while (n--) { %% if (#) break; } }",
    "{ int n = 2; do { %% } while (--n > 0); }",
    "switch (# & 3) { case 0: %% case 1: %% break; default: %% }",
    "if (#) goto end;",
    "p = # ? &t[# & 3] : s.p;",
    "v = helper(p, #);",
    "{ pair w = s; w.x ^= 5; s = w; }",
    "{ int *q = t; u = *q++; *q = #; }",
    "v = __builtin_mul_overflow(#, #, &s.x);",
    "{ $ w[2][2] = {a, b, {c}}; u = w[# & 1][# & 1]; }",
];
const PLACES: [&str; 7] = ["u", "v", "a", "*p", "s.x", "s.y[1]", "t[2]"];

fn expand(template: &str, depth: u32, rng: &mut Rng) -> String {
    let fill = |c: char| {
        let mut pick = |choices: &[&'static str]| choices[rng.usize(..choices.len())];
        match c {
            '#' if depth == 0 => format!("ID({})", pick(&LEAVES)),
            '#' => format!("ID({})", expand(pick(&EXPRESSIONS), rng.u32(..depth), rng)),
            '\u{1}' => expand(pick(&STATEMENTS[..if depth == 0 { 7 } else { 20 }]), depth.saturating_sub(1), rng),
            '$' => pick(&TYPES).into(),
            '@' => format!("({})", pick(&PLACES)),
            _ => c.to_string(),
        }
    };
    template.replace("%%", "\u{1}").chars().map(fill).collect()
}

pub fn function(number: u64) -> String {
    let template = "($ a, $ b, $ c) { $ u = a; $ v = b; int t[4] = {1, a, 5}, *p = &t[1]; pair s = {b, {c, 9}, t};
        %% %% %% end: return (long long)# ^ u ^ v ^ t[0] ^ t[1] ^ t[2] ^ s.x ^ s.y[1]; }\n";
    format!("long long f{number}{}", expand(template, 2, &mut Rng::with_seed(number)))
}
