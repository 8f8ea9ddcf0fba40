//! Checking C.

mod against_gcc;
mod generator;

use crate::cases::assert_each_as_marked;
use crate::common::{Folder, Outcome};

const PREAMBLE: &str = "#include <stdint.h>\n#include <string.h>\n#include <stdlib.h>\n#include <assert.h>";

#[test]
fn faults_are_found_at_their_lines() {
    assert_each_as_marked("t.c", PREAMBLE, include_str!("../../fixtures/c_false.txt"));
}

#[test]
fn correct_code_is_proved() {
    assert_each_as_marked("t.c", PREAMBLE, include_str!("../../fixtures/c_true.txt"));
}

#[test]
fn what_is_not_supported_is_refused_by_name_and_line() {
    for (code, words) in [
        ("int f(int x) { a: if (x--)\ngoto a; return x; }", "`goto` backwards"),
        ("int f(int x) {\n__asm__(\"nop\"); return x; }", "`asm`"),
        ("int f(int x) {\nunion { int a; float b; } u = {x}; return u.a; }", "a union"),
        ("int f(int (*g)(int)) {\nreturn g(1); }", "function pointer"),
        ("int f(void) {\nreturn *(int *)malloc(4); }", "the heap"),
        ("int f(int x) {\nreturn x++ + x; }", "unsequenced"),
        ("int f(int x) {\nx = x++; return x; }", "unsequenced"),
        (
            "struct S { int v; } s, a[1]; static int g(void) { s.v = 1; return 0; }\nvoid f(void) { a[g()] = s; }",
            "unsequenced",
        ),
        (
            "int a[2];\n/*@ ensures a[0] == \\old(a)[0]; */ void f(void) { a[0] ^= 1; }",
            "a whole array in another state",
        ),
        ("int a[2], b[2];\n/*@ ensures a != b; */ void f(void) {}", "comparing whole arrays"),
        ("int a[9], b[2];\n/*@ assigns a[b[0 .. 1]]; */ void f(void) {}", "the values in a range"),
        ("int a[9], b[3];\n/*@ ensures \\valid(b[0 .. 2] + a); */ void f(void) {}", "the values in a range"),
        (
            "int a[9]; struct { int k; } t[3];\n/*@ assigns a[(t + (0 .. 2))->k]; */ void f(void) {}",
            "the values in a range",
        ),
        (
            "int g; const struct { int *p; } t[3] = {{&g}, {0}, {&g}};\n/*@ ensures \\valid(t[0 .. 2].p); */ void f(void) {}",
            "the values in a range",
        ),
        (
            "int g[3]; const struct { int *p; } t[2] = {{g}, {g + 2}};\n/*@ assigns *t[0 .. 1].p; */ void f(void) { g[1] = 5; }",
            "the values in a range",
        ),
        (
            "struct { int a; } t[3];\n/*@ ensures \\separated(c ? &t[0 .. 2].a : &t[2 .. 0].a, &t[1].a); */ void f(int c) {}",
            "a range inside",
        ),
        ("int f(void) {\nchar a[] = {{\"abc\"}}; return sizeof a; }", "a pointer as a number"),
        ("int g(void) { return 0; }\nint f(a) int a; { return 1 / a; }", "cannot be read as C"),
        ("int f(void) {\nreturn \"ab\" + 1 != \"b\"; }", "different parts of one object"),
        ("int f(void) {\nreturn \"\\xff\"[0]; }", "not plain ASCII"),
        ("int f(void) {\nreturn 1 / (__TIME__[7] - '0'); }", "depends on the build"),
        ("int f(void) {\nreturn sizeof __FILE__; }", "depends on the build"),
        ("void f(void) {\n/*@ ghost int n = sizeof \"a..b\"; */ }", "a string in an annotation"),
        (
            "static const struct n { const struct n *x; } t[4] = {{t + 1}, {t + 2}, {t + 3}, {t}};\n/*@ ensures t[k].x->x->x->x->x->x->x->x->x != 0; */ void f(_Bool k) {}",
            "past the limit",
        ),
        ("int f(void) {\nreturn (__int128)1; }", "`__int128`"),
        ("\nstruct s { struct { int a; }; }; int f(struct s s) { return s.a; }", "a member with no name"),
        ("\n/*@ requires \\valid(*p + (0 .. 1)); */ int f(int **p) { return **p; }", "points to a pointer"),
        (
            "int m[2][2]; void f(void) { int *row = m[0];\nfor (int i = 0; i < 2; i++) { *row = 0; row = m[i]; } }",
            "outlives the round",
        ),
        (
            "int m[2][2]; void f(void) { int *row = m[0]; for (int i = 0; i < 2; i++) { row = m[i]; if (*row) goto l; }\nreturn; l: *row = 0; }",
            "outlives the round",
        ),
        (
            "int m[2][2]; void f(void) { int *row = m[0];\nfor (int k = 0; k < 2; k++) { *row = 0; for (int i = 0; i < 2; i++) row = m[i]; } }",
            "outlives the round",
        ),
        ("static const int K[2];\nint f(const int *p) { return p != K; }", "taken to be apart"),
        ("\n/*@ requires \\valid_read(p + (0 .. 3)) && \\valid(p); */ void f(int *p) { p[2] = 0; }", "of one pointer"),
        ("\n/*@ ensures \\false; */ ; void f(void) {}", "stands before no function"),
        ("\n/*@ ensures \\false; */ void f(void), g(void); void f(void) {}", "stands before no function"),
        ("\n/*@ behavior a: assumes x > 0; */ /*@ ensures x > 0; */ void f(int x) {}", "after one with a `behavior`"),
        ("#if 1\n#endif //@ assert \\false;\nvoid f(void) {}", "the line of a directive"),
        ("const int K = 0;\n/*@ ghost const int K = 1; */ int f(void) { return 1 / K; }", "may not hide a name"),
        ("volatile int v;\nint f(void) { return *(int *)&v; }", "takes `volatile`"),
        ("void f(int c) { if (c) goto l; int x = 1;\nl: c = 0; /*@ assert x == 0 || x == 1; */ }", "may not have run"),
        ("volatile int v[2];\nvoid f(int *p) { memcpy(p, v, 4); }", "what is `volatile`"),
        (
            "struct s { int a[1]; }; static struct s g(void) { struct s r = {{1}}; return r; }\nint f(void) { int *p = g().a; return *p; }",
            "the result of a call",
        ),
        ("int g;\n/*@ behavior a: assumes \\at(g, Here) == 0; ensures \\false; */ void f(void) { g = 1; }", "`\\at`"),
        (
            "struct S { int a; unsigned b : 3; };\n/*@ ensures *p == *q; */ void f(struct S *p, struct S *q) {}",
            "such members",
        ),
        ("int f(int x) {\nreturn f(x); }", "recursion"),
        ("void f(void) {} struct s { int a;\n_Static_assert(sizeof(long) == 8, \"\"); };", "static assertion is false"),
        ("/*@ ghost int calls;\nensures \\result == 1; */ int f(void) { return 0; }", "a comment of their own"),
        ("int d; int g(void) { return 0; }\nvoid isr(void) interrupt 1 { d = 1 / d; } int e;", "cannot be read as C"),
        ("struct s { int a; }; void g(void) {}\nstruct s f(int d) NOEXCEPT { 1 / d; }", "cannot be read as C"),
        ("int f(int x) { int d = x;\n/*@ ghost int d = 1; */ return 100 / d; }", "may not hide a name"),
        ("void f(void) {}\n_Static_assert(sizeof(long) == 8, \"\");", "static assertion is false"),
        ("void f(void) {\n_Static_assert(sizeof(long) == 8, \"\"); }", "static assertion is false"),
        ("\n//@ behavior a: assumes x > 0;\n/*@ ensures x > 0; */ void f(int x) {}", "after one with a `behavior`"),
        ("/*@ predicate p(float a) = a > 0; */\n/*@ ensures p(x / 3.0); */ void f(float x) {}", "rounded to a float"),
        ("\nenum { FLAG = 0x80000000, LOW = 1 }; int f(void) { return LOW; }", "outside the range of `int`"),
        ("struct n { struct n *next; };\nvoid f(struct n *p) { while (p->next) p = p->next; }", "as in a list"),
        ("/*@ ensures \\valid(\\result); */\nint *f(int x) { return &x; }", "outlives the call"),
        (
            "struct s { int a, b : 1; };\n/*@ assigns p->a; */ void f(struct s *p, struct s *q) { *p = *q; }",
            "bit-fields",
        ),
        ("enum __attribute__((packed)) g { C };\nint f(void) { enum g x = 256; return 1 / x; }", "an `enum` whose"),
        ("\nenum e { A, B = 1ULL << 40 }; int f(enum e x) { return 0; }", "outside the range of `int`"),
        ("enum { N = 1 }; int f(void) {\nenum { N = 1ULL << 40 }; return N; }", "outside the range of `int`"),
        ("\ntypedef enum e E; enum e { C = -1 }; int f(void) { E x = C; return 1 / (x > 0); }", "an `enum` whose"),
        ("\nenum e { A } __attribute__((packed)); int f(void) { enum e x = 256; return 1 / x; }", "`packed`"),
        (
            "#define g(x) x\nstatic int (g)(int x) { return 1; } int f(void) { return 1 / g /* zero */ (0); }",
            "a comment",
        ),
        ("#define K(...) 0 __VA_OPT__(+ 1)\nint f(void) { return 1 / (K(/* none */)); }", "a comment"),
        ("void g(int **p);\nvoid f(void) { int *__attribute__((cleanup(g))) p = 0; }", "`cleanup`"),
        ("void g(void **p);\nvoid f(void) { __attribute__((cleanup(g))) void *p = 0; }", "`cleanup`"),
        ("int f(void) { int n = 1;\nint (*p)[n--] = 0; return 1 / n; }", "variable length"),
        ("void f(int n) {\ntypedef int T[n]; }", "variable length"),
        ("\nint f(int n, int a[n--]) { return 0; }", "variable length"),
        ("enum { N = 0 };\n/*@ ghost enum { N = 1 }; */ int f(void) { return 1 / N; }", "may not hide a name"),
        ("int g(void);\n/*@ ghost int g(void) { return 1; } */ int f(void) { return 1 / g(); }", "declare a function"),
        ("/*@ ghost const int K = 1; */\nextern const int K; int f(void) { return 1 / K; }", "as a ghost too"),
        ("int a;\nextern int b __asm__(\"a\"); int f(void) { b = 1; a = 0; return 1 / b; }", "an `asm` name"),
        ("int a; extern int b;\nextern int b __attribute__((alias(\"a\"))); int f(void) { return b; }", "`alias`"),
        ("__attribute__((optimize(\"Ofast\"))) float f(float);\nfloat f(float x) { return x + 1; }", "fast-math"),
        ("#pragma GCC optimize(\"O2,fast-math\")\nint f(short x) { return x * 0.1; }", "fast-math"),
        ("\n__attribute__((returns_nonnull)) int *f(void) { return 0; }", "`returns_nonnull`"),
        ("\nint f(int n, int a[n * n]) { return 0; }", "variable length"),
        ("enum { A };\nint f(enum { A = 1 } x) { return A; }", "defined among parameters"),
        ("int trunc(int);\nint f(int x) { return trunc(x); }", "no definition"),
        ("long long abs(long long);\nint f(short x) { return abs(x); }", "no definition"),
        ("struct s { char c; int x; } __attribute__((packed)) v;\nint f(void) { int *p = &v.x; return *p; }", "packed"),
        ("\n/*@ predicate was(int a) = \\old(a) == 0; */ /*@ ensures was(x); */ void f(int x) {}", "in a definition"),
        ("\n//@ requires x > 0; //@ ensures x < 0;\nvoid f(int x) {}", "inside another"),
        ("#if 1 \\\n/*@ ensures \\false; */\nvoid f(void) {}\n#endif", "the line of a directive"),
        ("\n#pragma pop_macro(\"N\")\nenum { N }; /*@ ensures N == 0; */ void f(void) {}", "restoring a macro"),
        ("\n#ifdef __CHAR_UNSIGNED__\n#endif\nvoid f(void) {}", "--char"),
        (
            "typedef int *P __attribute__((aligned(16))); struct s { char c; P p; };\nint f(void) { return sizeof(struct s); }",
            "the size of this type",
        ),
        (
            "struct t { char a[4]; }; struct s { char c; _Atomic struct t x; };\nint f(void) { return sizeof(struct s); }",
            "the size of this type",
        ),
        ("int f(void) { int a[2] = {0};\na[a[0]++] = 5; return a[0]; }", "unsequenced"),
        ("\n/*@ behavior a: assumes x > 0; behavior a: assumes x < 0; */ void f(int x) {}", "no other behavior"),
        (
            "typedef int wide __attribute__((aligned(16))); struct s { char c; wide w; };\nint f(void) { return sizeof(struct s); }",
            "the size of this type",
        ),
        ("int f(void) { int a[2] = {0};\na[a[0]++]++; return a[0]; }", "unsequenced"),
        (
            "struct s { int a; }; struct t { struct s s; int k; }; static int set(struct s *p) { p->a = 1; return 0; }\nint f(void) { struct s s = {0}; struct t t = {s, set(&s)}; return 1 / t.s.a; }",
            "unsequenced",
        ),
        (
            "struct p { int *p; }; static struct p *g(struct p *t, struct p *u, int *x) { t->p = x; return u; }\nint f(void) { int x = 1; struct p t = {0}, u; *g(&t, &u, &x) = t; return *u.p; }",
            "unsequenced",
        ),
        (
            "int *p, G; static int w(void) { *p = G = 1; return 0; } static int r(int x) { return G && !x; }\nint f(void) { int x = 0; p = &x; G = 0; return 1 / (1 - (r(x) + w())); }",
            "unsequenced",
        ),
        (
            "int g[8];\n/*@ assigns g[(i + (0 .. 1)) * 2]; */ void f(_Bool i) { g[2 * i + 1] = 5; }",
            "a range inside arithmetic",
        ),
        (
            "int g[8];\n/*@ ensures \\separated(g + (6 + (0 .. 3)) % 8, g + 7); */ void f(void) {}",
            "a range inside arithmetic",
        ),
        (
            "struct a { int v[2]; };\nint f(struct a a, struct a b) { int *p = (b = a).v; return *p; }",
            "another operation",
        ),
        ("struct a { int v[2]; };\nint f(struct a a) { int *p = (0, a).v; return *p; }", "another operation"),
        (
            "struct c { const int a; }; void *memset(void *, int, unsigned);\nvoid f(void) { struct c c = {1}; memset(&c, 0, sizeof c); }",
            "a `const` member",
        ),
        ("int f(int x) {\n__asm__(\"\" : \"+r\"(x)); return x; }", "`asm`"),
        ("\n/*@ requires c ==> p <= q; */ void f(int c, int *p, int *q) {}", "be another"),
        (
            "/*@ predicate same(int *p, int *q) =\np == q; */ /*@ requires same(p, q); */ void f(int *p, int *q) {}",
            "be another",
        ),
        ("struct s { int *restrict a, *b; };\n/*@ requires s.a == s.b; */ void f(struct s s) {}", "`restrict`"),
        ("struct s { int a[4]; };\n/*@ requires q == s->a; */ void f(struct s *restrict s, int *q) {}", "`restrict`"),
        ("volatile int a[4];\n/*@ requires q == a; */ void f(int *q) {}", "takes `volatile`"),
        (
            "struct __attribute__((packed)) { char c; int a[4]; } g;\n/*@ requires q == g.a; */ void f(int *q) {}",
            "packed",
        ),
        ("\n/*@ requires p <= q; */ void f(int *p, int q[static 4]) {}", "a `static` length"),
        ("\n/*@ requires p <= q; */ void f(int *p, char *q) {}", "through a pointer to `char`"),
        ("\n/*@ requires p == q; */ void f(int p[restrict], int *q) { *p = *q; }", "`restrict`"),
        ("int f(void) { int a[2] = {0};\na[1] = a[a[0]] = 1; return a[0]; }", "unsequenced"),
        (
            "int a[8];\n/*@ assigns (a + (0 .. 3))[0 .. n - 1]; */ void f(_Bool n) { a[2] = 0; }",
            "a range inside arithmetic",
        ),
        ("int f(int *p) {\nreturn *(short *)p; }", "through a pointer to `short`"),
        ("\n/*@ ensures \\fresh(x); */ int f(int x) { return x; }", "`\\fresh`"),
        ("\n/*@ promises x > 0; */ int f(int x) { return x; }", "not understood"),
        ("int f(int x) { return\n/*@ assert x > 0; */ x; }", "annotation in this position"),
        ("int f(int x) {\n//@ loop invariant x > 0;\nreturn x; }", "for a loop"),
        ("int f(int x) {\n//@ ghost x = 1;\nreturn x; }", "ghost code"),
        ("\n/*@ ensures \\forall integer k; k * k >= 0; */ void f(void) {}", "no integer range"),
    ] {
        let outcome = Folder::with("t.c", code).vcgen("check t.c").exits(2).says(words);
        assert!(outcome.stderr.contains("t.c:2:") || words == "for a loop", "{code}\n{}", outcome.stderr);
    }
}

#[test]
fn a_standard_macro_is_not_quoted_in_vcgens_own_spelling() {
    for name in ["__INT_MAX__", "INT32_MAX", "NULL", "bool"] {
        let headers = "#include <stdint.h>\n#include <stddef.h>\n#include <stdbool.h>";
        let code = format!("{headers}\n#define S(x) #x\n#define X(x) S(x)\nint f(void) {{ return sizeof X({name}); }}");
        let outcome = Folder::with("t.c", &code).vcgen("check t.c").exits(2).says("a standard macro");
        assert!(outcome.stderr.contains("t.c:6:"), "{name}\n{}", outcome.stderr);
    }
}

#[test]
fn a_comparison_of_pointers_from_a_table_has_a_limit() {
    let check = |count: usize| {
        let objects: String = (0..count).map(|k| format!("int g{k}; ")).collect();
        let entries: String = (0..count).map(|k| format!("{{&g{k}}}, ")).collect();
        let table = format!("{objects}const struct {{ int *p; }} t[] = {{{entries}}};");
        let code = format!("{table}\nint f(unsigned i, unsigned j) {{ return t[i % {count}].p == t[j % {count}].p; }}");
        Folder::with("t.c", &code).vcgen("check t.c")
    };
    check(8).exits(0).says("f: proved");
    check(128).exits(2).says("these two pointers are past the limit").says("t.c:2:");
}

#[test]
fn what_no_checked_function_reaches_does_not_stop_the_run() {
    let folder = Folder::with("t.c", "#include \"odd.h\"\nint f(short x) { return x + 1; }");
    folder.write("odd.h", "__packed struct odd { int a : 3; };\nstatic inline void g(void) { __asm { nop } }\n");
    folder.vcgen("check t.c").exits(0).says("f: proved");
}

#[test]
fn a_file_gives_the_same_result_however_it_is_saved() {
    let text = "/* caf\u{e9} */\n#define TWICE(x) \\\n  ((x) * 2)\nint f(int x) {\n  return 1 + TWICE(x);\n}\n";
    let latin: Vec<u8> = text.chars().map(|c| c as u8).collect();
    let wide: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.into(), text.replace('\n', "\r\n").into(), format!("\u{feff}{text}").into(), latin, wide] {
        Folder::with("t.c", bytes).vcgen("check t.c").exits(1).says("--> t.c:5:");
    }
}

#[test]
fn headers_macros_and_flags_are_read_afresh() {
    let folder = Folder::with("t.c", "#include <gain.h>\nint f(signed char x) { return x * GAIN * MORE; }");
    folder.write("inc/gain.h", "#define GAIN 1000");
    folder.vcgen("check t.c").exits(2).says("-I");
    folder.vcgen("check t.c -I inc -D MORE=1").exits(0);
    folder.vcgen("check t.c -I inc -D MORE=1 --data-model ip16").exits(1).says("-Iinc -DMORE=1 --data-model=ip16");
    folder.write(
        "commands.json",
        r#"[{"directory": ".", "file": "t.c", "command": "touch ran -Iinc -DMORE=100000 t.c"}]"#,
    );
    folder.vcgen("check t.c --compile-commands commands.json").exits(1);
    assert!(!folder.path().join("ran").exists());
    folder.write("inc/gain.h", "#define GAIN 100000000");
    folder.vcgen("check t.c -I inc -D MORE=1").exits(1);
    Outcome::of(folder.vcgen_command("check t.c").env("CC", "no-such-cc")).exits(2).says("no-such-cc");
}

#[test]
fn the_reproducer_fails_when_it_is_compiled() {
    for code in [
        "struct s { int *p; int n; }; int g;\n/*@ requires \\valid(s->p + (0 .. 1)); */ int f(struct s *s) { return s->p[1] + g; }",
        "struct s { int a[4], *at; };\n/*@ requires s->a <= s->at < s->a + 4; */ int f(struct s *s) { return 1 / (int)(s->at - s->a - 2); }",
        "struct s { long *const a, *const at; };\n/*@ requires s->at == s->a + 3 && \\valid(s->a + (0 .. 3)) && s->a[3] == 0 && s->a[1] * s->a[2] != 0; */ long f(struct s *s) { return 1 / *s->at; }",
        "static struct { int a; } r; int f(void) { static int calls; return calls = calls % 2 + 1 / r.a; }",
        "int *p; int f(void) { int zero = 0; return p ? 0 : 1 / zero; }",
        "/*@ ensures *out > x; */ void f(short x, int *out) { *out = x * x; }",
    ] {
        let folder = Folder::with("t.c", code);
        folder.vcgen("check t.c --reproducer r.c").exits(1);
        Outcome::of(folder.command("cc").args(["-fsanitize=undefined", "-fno-sanitize-recover=all", "r.c", "-o", "r"]))
            .exits(0);
        Outcome::of(&mut folder.command(folder.path().join("r"))).exits(1).says("t.c:");
        folder.vcgen("check t.c --reproducer t.c").exits(2).says("would be lost");
    }
}

#[test]
fn the_other_commands_take_c() {
    let code = "/*@ ensures \\abs(\\result - a * b / 256.0) <= ?; */\nint f(short a, short b) { return a * b >> 8; }";
    let folder = Folder::with("t.c", code);
    folder.vcgen("run t.c a=3 b=-100").exits(0).says("\\result = -2");
    folder.vcgen("test t.c --runs 100").exits(0);
    folder.vcgen("bound t.c --write").exits(0);
    folder.vcgen("check t.c --strict --exhaust 0").exits(0);
    folder.vcgen("emit t.c --out vcs").exits(0);
}

#[test]
fn input_past_a_limit_is_refused() {
    let macros: String = (1..40).map(|at| format!("#define M{at} M{0} M{0}\n", at - 1)).collect();
    for code in [
        format!("int f(void) {{ return {}1{}; }}", "(".repeat(5_000), ")".repeat(5_000)),
        format!("/*@ ensures {}1; */ void f(void) {{}}", "!".repeat(5_000)),
        format!("#define M0 {}\n{macros}int x = M39;", "x".repeat(200)),
    ] {
        Folder::with("t.c", code).vcgen("check t.c").exits(2).says("limit");
    }
}

#[test]
fn no_annotation_causes_a_panic() {
    const WORDS: &str = r"requires ensures assigns behavior b : assumes loop predicate logic integer real lemma ghost x p \result \old \at
        \valid \separated \forall \exists \let \sum \lambda \abs \pow ( ) ( ) [ ] , ; ; .. . -> * & + - / % << ! ~ ? == <= ==> && = 0 1 .5 0x 'a' int";
    let (words, mut rng): (Vec<&str>, _) = (WORDS.split_whitespace().collect(), fastrand::Rng::with_seed(0));
    let seeds = [
        r"requires \valid ( p + ( 0 .. x - 1 ) ) ;",
        r"ensures \forall integer b ; 0 <= b < x ==> p [ b ] == \old ( p [ b ] ) ;",
        r"ensures \result == \sum ( 0 , x , \lambda integer b ; b ) ;",
    ];
    let function = |at: usize| {
        let mut clause: Vec<&str> = seeds[at % 3].split(' ').collect();
        for _ in 0..rng.usize(1..3) {
            let at = rng.usize(..clause.len());
            clause.splice(at..at + rng.usize(..2), rng.bool().then(|| words[rng.usize(..words.len())]));
        }
        format!("/*@ {} */ int f{at}(int x, int *p) {{ return 0; }}\n", clause.join(" "))
    };
    let text: String = (0..3_000).map(function).collect();
    let module = vcgen::front::c::read("t.c".as_ref(), &text, &Default::default(), None)
        .unwrap_or_else(|error| panic!("{error}"));
    assert!(module.programs().count() > 100 && module.refusals.len() > 1_000);
}

#[test]
fn what_a_caller_or_a_compiler_decides_is_not_taken_silently() {
    let check = |code: &str| Folder::with("t.c", code).vcgen("check t.c");
    check("/*@ ensures p != q; */ void f(const int *p, const int *q) {}")
        .exits(0)
        .says("an annotation compares them: `p`, `q`");
    check("/*@ requires p != q ==> d != 0; */ int f(const int *p, const int *q, int d) { return 1 / d; }")
        .exits(0)
        .says("an annotation compares them: `p`, `q`");
    check("static int *p; int f(void) { return *p; }").exits(0).says("taken not to be null: `p`");
    check("struct s { int *p; }; int f(struct s *a, struct s *b) { a->p = 0; return *b->p; }")
        .exits(0)
        .says("not to overlap");
    let copy = "static void g(int *restrict a, const int *b) { *a = *b; }\nvoid f(void) { int x = 0, y = 0;\n";
    check(&format!("{copy}g(&x, &y); }}")).exits(0);
    check(&format!("{copy}g(&x, &x); }}")).exits(3).says("`restrict`").says("t.c:3:");
    check("int f(void) { int a[2][2] = {{0}};\nreturn a[0] + 2 == a[1]; }")
        .exits(3)
        .says("past its object")
        .says("t.c:2:");
    check("#include <limits.h>\n#if CHAR_MIN < 0\n#endif\nvoid f(void) {}").exits(2).says("t.c:2:");
}

#[test]
fn a_compile_command_defines_macros_in_every_way_or_is_refused() {
    let folder = Folder::with("t.c", "int f(int x) {\n#ifdef FAST\nreturn 1 / x;\n#endif\nreturn 0; }");
    folder.write("config.h", "#define FAST");
    folder.write("flags.rsp", "-O2\r\n\"-DFAST\"\r\n");
    folder.write("loop.rsp", "@loop.rsp");
    let check = |flags: &str| {
        folder.write("c.json", format!(r#"[{{"directory": ".", "file": "t.c", "command": "cc {flags} t.c"}}]"#));
        folder.vcgen("check t.c --compile-commands c.json")
    };
    check("-O2").exits(0);
    for flags in
        ["-imacros config.h", "--include=config.h", "@flags.rsp", "-Wp,-DFAST", "-Xclang -include -Xclang config.h"]
    {
        check(flags).exits(1).says("refuted: division").says("t.c:3:");
    }
    check("-fpack-struct=1").exits(2).says("-fpack-struct=1");
    check("@loop.rsp").exits(2).says("limit");
    folder.write("t.c", "struct s { char c; double d; };\nint f(void) { return 1 / (int)(sizeof(struct s) - SIZE); }");
    for flags in ["-DSIZE=16", "-m32 -DSIZE=12", "-mmcu=atmega328p -DSIZE=5", "-mmcu=msp430f149 -DSIZE=10"] {
        check(flags).exits(1).says("refuted: division").says("t.c:2:");
    }
}

#[test]
fn a_compile_command_gives_the_headers_and_macros_that_the_compiler_sees() {
    let folder = Folder::with("one/gain.h", "#define GAIN 1");
    folder.write("zero/gain.h", "#define GAIN 0");
    folder.write("src/gain.h", "#define GAIN 1");
    folder.write("lib/lib.h", "#include \"gain.h\"");
    let check = |start: &str, flags: &str| {
        folder.write("src/t.c", format!("{start}\nint f(void) {{ return 1 / (int)(GAIN); }}"));
        let entry = |file, flags| format!(r#"{{"directory": ".", "file": "{file}", "command": "cc {flags}"}}"#);
        folder.write("c.json", format!("[{}, {}]", entry("one/t.c", "-DGAIN=1"), entry("src/t.c", flags)));
        folder.vcgen("check src/t.c --compile-commands c.json")
    };
    check("#include \"gain.h\"", "-Izero").exits(0);
    for (start, flags) in [
        ("#include <gain.h>", "-isystem one -Izero"),
        ("#include <lib.h>", "-Ilib -Izero"),
        ("", "-Wp,-DGAIN=0 -DGAIN=1"),
        ("#define GAIN __STDC_VERSION__ - 199901", "-std=c99"),
        ("#define GAIN __OPTIMIZE__ - __OPTIMIZE_SIZE__", "-Os"),
        ("#define GAIN sizeof(struct { int a; double b; }) - 16", "-malign-double -m32"),
    ] {
        check(start, flags).exits(1).says("refuted: division").says("t.c:2:");
    }
    folder.write("contracts.c", "#include \"src/t.c\"\n/*@ ensures \\result == 1; */ int f(void);");
    check("", "-DGAIN=0");
    folder.vcgen("check contracts.c --compile-commands c.json").exits(1).says("refuted: division");
    check("float g(float x) { return x + 1; }", "-DGAIN=1 -Ofast").exits(2).says("fast-math");
}

#[test]
fn an_annotation_on_a_directive_of_a_header_is_refused() {
    let folder = Folder::with("t.c", "#include \"t.h\"\nint f(void) { return 1; }");
    folder.write("t.h", "#if 1\n#endif /*@ ensures \\result == 2; */\nint f(void);");
    folder.vcgen("check t.c").exits(2).says("the line of a directive").says("t.h:2:");
}

#[test]
fn the_size_of_a_deeply_nested_struct_is_found() {
    let levels: String = (1..60).map(|at| format!("struct s{at} {{ struct s{} a, b; }};\n", at - 1)).collect();
    let claim = "/*@ ensures \\result == 1 << 59; */";
    let code = format!("struct s0 {{ char c; }};\n{levels}{claim} long f(void) {{ return sizeof(struct s59); }}");
    Folder::with("t.c", code).vcgen("check t.c --data-model lp64").exits(0).says("f: proved");
}

#[test]
fn every_standard_header_can_be_included() {
    let names = include_str!("../../../src/front/c/headers.txt").lines().filter_map(|line| line.strip_prefix("@ "));
    let includes: String = names.map(|name| format!("#include <{name}>\n")).collect();
    let code = format!("{includes}/*@ ensures \\result == 2147483647; */ int f(void) {{ return INT_MAX; }}");
    Folder::with("t.c", code).vcgen("check t.c").exits(0).says("f: proved");
}

#[test]
fn the_greatest_size_is_that_of_the_data_model() {
    let folder = Folder::with("t.c", format!("{PREAMBLE}\nvoid f(void) {{ assert(SIZE_MAX == (size_t)-1); }}"));
    for model in ["ilp32", "lp64", "ip16"] {
        folder.vcgen(&format!("check t.c --data-model {model}")).exits(0).says("f: proved");
    }
}

#[test]
fn a_buffer_is_as_long_as_the_pointers_allow() {
    let code =
        "/*@ requires \\valid(p + (0 .. n - 1));\nensures n <= 0x100000000; */ void f(char *p, unsigned long n) {}";
    Folder::with("t.c", code).vcgen("check t.c --data-model lp64").exits(3).says("unknown: ensures").says("t.c:2:");
}

#[test]
fn a_broken_promise_of_purity_is_unknown_where_it_can_show() {
    let check = |code: &str| Folder::with("t.c", code).vcgen("check t.c");
    let counts = "static unsigned n; __attribute__((const)) static unsigned g(void) { return ++n; }\n";
    let doubted = [
        format!("{counts}int f(void) {{ n = 0; g(); return 1 / n; }}"),
        format!("{counts}int f(void) {{ unsigned a = g(), b = g(); return 1 / (a - b); }}"),
        format!("{counts}/*@ requires n == 0; */ int f(void) {{ return 1 / g(); }}"),
        format!("{counts}/*@ ensures n == \\result; */ unsigned f(void) {{ return g(); }}"),
        format!("{counts}void f(void) {{ for (int i = 0; i < 2 && g(); i++) {{}} }}"),
        "static int g(int *p) __attribute__((__pure__)); static int g(int *p) { return *p = 1; }\n\
         int f(void) { int x = 0; g(&x); return 1 / x; }"
            .into(),
        "int *q; __attribute__((pure)) static int g(int *p) { q = p; return 0; }\n\
         int f(void) { int x = 1; g(&x); return *q; }"
            .into(),
        "__attribute__((const)) static int g(int *p) { return *p; }\nint f(void) { int x = 1; return 1 / g(&x); }"
            .into(),
        "__attribute__((pure)) static int *g(void) { static int n; n = 1; return &n; }\n\
         int f(void) { return 1 / *g(); }"
            .into(),
    ];
    for text in doubted {
        check(&text).exits(3).says("unknown: requires").says("`pure` or `const`").says("t.c:2:");
    }
    let caches = "static int key, value;\n\
        __attribute__((const)) int g(int x) { if (key != x) { key = x; value = x / 2; } return value; }\n";
    check(&format!("{caches}int f(int x) {{ return x > 0 ? g(x) : 0; }}")).exits(0);
    check(&format!("{caches}int f(int x) {{ g(x); g(0); return -x; }}")).exits(1).says("overflow").says("t.c:3:");
}

#[test]
fn a_compile_command_gives_the_types_of_its_target() {
    let code = "enum mode { OFF, ON };\nint f(void) { return 1 / (int)(sizeof(enum mode) + sizeof(long) - SIZE); }";
    let folder = Folder::with("t.c", code);
    let write = |command: &str| {
        folder.write("c.json", format!(r#"[{{"directory": ".", "file": "t.c", "command": "{command}"}}]"#))
    };
    folder.write("target.rsp", "--target=avr");
    for unknown in
        ["rl78-elf-gcc", "x86_64-w64-mingw32-gcc -m64", "sdcc -mstm8", "xc8-cc", "avr32-gcc", "mips64-elf-gcc"]
    {
        write(&format!("{unknown} -DSIZE=8"));
        folder.vcgen("check t.c --compile-commands c.json").exits(2).says("--data-model");
        folder.vcgen("check t.c --compile-commands c.json --data-model ilp32").exits(1).says("refuted: division");
    }
    for (command, size) in [
        ("gcc", 8),
        ("gcc -fshort-enums", 5),
        ("ccache /opt/bin/arm-none-eabi-gcc", 5),
        ("arm-none-eabi-gcc -fno-short-enums", 8),
        ("x86_64-linux-gnu-gcc-12", 12),
        ("x86_64-linux-gnu-gcc -m32", 8),
        ("clang --target=aarch64-none-elf", 12),
        ("riscv64-unknown-elf-gcc -mabi=ilp32", 8),
        ("avr-g++", 6),
        ("env A=1 ARM-NONE-EABI-GCC.EXE", 5),
        ("x86_64-linux-gnux32-gcc", 8),
        ("riscv-none-elf-gcc -march=rv64gc -mabi=lp64d", 12),
        ("clang @target.rsp", 6),
        ("arm-none-eabi-gcc -mabi=aapcs-linux", 8),
        ("clang --target=arm64_32-apple-watchos", 8),
        ("mips64-elf-gcc -mabi=64", 12),
    ] {
        write(&format!("{command} -DSIZE={size}"));
        folder.vcgen("check t.c --compile-commands c.json").exits(1).says("refuted: division").says("t.c:2:");
    }
    write("cc -DSIZE=0");
    folder.vcgen("check t.c --compile-commands c.json --strict").exits(0).says("names no target");
    folder.write("t.c", "struct s { int a; double b; };\nint f(void) { return 1 / (int)(VALUE); }");
    for command in [
        "i686-w64-mingw32-gcc -DVALUE=sizeof(struct\\\\ s)-16",
        "powerpc64-linux-gnu-gcc -m32 -DVALUE=sizeof(struct\\\\ s)-16",
        "gcc -m32 -std=gnu89 -DVALUE=-2147483648<0",
    ] {
        write(command);
        folder.vcgen("check t.c --compile-commands c.json").exits(1).says("refuted: division").says("t.c:2:");
    }
}

#[test]
fn no_command_drops_a_refusal_or_writes_over_the_source() {
    let code = "/*@ ensures \\abs(\\result - x / 2.0) <= ?; */ int f(short x) { return x / 2; }\nvoid g(void) { __asm__(\"nop\"); }";
    let folder = Folder::with("t.c", code);
    folder.vcgen("bound t.c").exits(2).says("`g` is not checked");
    folder.vcgen("test t.c --program f --plot t.c").exits(2).says("would be lost");
    assert_eq!(std::fs::read_to_string(folder.path().join("t.c")).unwrap(), code);
    folder.write("t.c", "int f(int x) { return 1 / x; }");
    folder.vcgen("check t.c --reproducer /dev/stdout").exits(1).says("vcgen_own_main");
}
