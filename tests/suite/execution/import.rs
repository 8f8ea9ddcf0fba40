//! FPCore kernels become programs that round as the kernel does.

use crate::common::{Folder, run};
use vcgen::front::fpcore::{Import, import};
use vcgen::program::interpreter::Ending;

fn convert(text: &str, layout: &str) -> Import {
    import("k.fpcore".as_ref(), text, layout, None).unwrap_or_else(|error| panic!("{error}"))
}

/// The result and its error, in q(8,2).
fn outcome(body: &str, x: &str) -> [String; 2] {
    let spec = convert(&format!("(FPCore twice (y) (+ y y)) (FPCore (x) {body})"), "q(8,2)");
    assert!(spec.skipped.is_empty(), "{:?}", spec.skipped);
    let (_, run) = run(&spec.spec, &format!("x={x}"));
    let Ending::Returned(values) = &run.ending else { panic!("{}{run:?}", spec.spec) };
    [values[0].to_string(), run.measurements[0].value.to_string()]
}

#[test]
fn every_operation_is_rounded_and_the_reference_is_exact() {
    for (body, x, expected) in [
        ("(* x (/ 1 3))", "6", ["3/2", "1/2"]),
        ("(/ (* x 1) 3)", "6", ["2", "0"]),
        ("(* 0.6 x)", "10", ["5", "1"]),
        ("(* 1/3 x)", "3", ["3/4", "1/4"]),
        ("(- x (- 2 (- .5)))", "1", ["-3/2", "0"]),
        ("(/ x (* 2 (/ x 4)))", "2", ["2", "0"]),
        ("(+ 0x1.8p1 (digits 5 -1 2))", "0", ["11/2", "0"]),
        ("(/ (floor x) 4)", "7/2", ["3/4", "0"]),
        ("(floor (* x x))", "7/4", ["3", "0"]),
        ("(fma (* x x) 8 x)", "1/4", ["1/4", "1/2"]),
        ("(pow (- x) 3)", "5/4", ["-2", "3/64"]),
        ("(let ([x (* x x)] [y x]) (+ x y))", "3/4", ["5/4", "1/16"]),
        ("(let* ([x (* x x)] [y x]) (+ x y))", "3/4", ["1", "1/8"]),
        ("(if (< 0 (* x x) 1) 1 2)", "1/4", ["2", "1"]),
        ("(if (!= x 0) (let ([r (/ 1 x)]) (* r r)) (fmax x 3))", "0", ["3", "0"]),
        ("(! :precision binary32 (cast (twice (* x x))))", "3/4", ["1", "1/8"]),
        ("(while (< i 2) ([a x b] [b 0 a] [i 0 (+ i 1)]) a)", "5", ["5", "0"]),
        ("(while* (< i 2) ([a x b] [b 0 a] [i 0 (+ i 1)]) a)", "5", ["0", "0"]),
        ("(while (> y 0.3) ([y x (/ y 3)]) y)", "1", ["1/4", "5/36"]),
        ("(for ([i 4]) ([s 0 (+ s (* x i))]) s)", "1/4", ["3/2", "0"]),
    ] {
        assert_eq!(outcome(body, x), expected, "{body}");
    }
    assert_eq!(outcome("(* x (sqrt PI))", "1")[0], "7/4");
}

#[test]
fn a_kernel_reads_as_one_would_write_it() {
    let text = r#"; a comment
        (FPCore (v t*) :name "damped" :cite (nobody) :pre (and (<= 0 v 10) (< -1 t* 1))
          (let ([gain (+ 1.5 (* 0.1 t*))]) (/ (* 2 v) (* gain gain))))"#;
    let expected = "format Q = q(32,32) rounding nearest_even;

function damped_gain(t_star: real): real = 1.5 + 0.1 * t_star;
program damped(v: Q, t_star: Q) returns (result: Q)
  requires 0 <= v <= 10
  requires -1 < t_star < 1
  ensures abs(result - 2 * v / (damped_gain(t_star) * damped_gain(t_star))) <= ?
{
  var gain: Q := Q(1.5) + Q(0.1) * t_star;
  result := 2 * v / (gain * gain);
}
";
    assert_eq!(convert(text, "q(32,32)").spec, expected);
    assert!(convert(text, "q(8,8) rounding floor").spec.starts_with("format Q = q(8,8) rounding floor;"));
    assert!(convert(text, "f32").spec.starts_with("format Q = f32;"));
}

#[test]
fn shared_values_do_not_blow_up() {
    let spec = convert(&format!("(FPCore (x) (let* ({}) x))", "[x (- (+ x x) x)] ".repeat(200)), "q(8,8)").spec;
    assert!(spec.len() < 40_000 && spec.contains("ghost exact: real"));
    assert_eq!(run(&spec, "x=1").1.measurements[0].value.to_string(), "0");
}

#[test]
fn names_stay_names() {
    let text = "(FPCore (if Q result pi) :name \"sin\" (+ (+ if Q) (* result (* pi PI))))
        (FPCore () :name \"sin\" 1) (FPCore () :name \"3 */ a\nprogram b() {}\" 1) (FPCore () 1)";
    let converted = convert(text, "q(8,8)");
    assert_eq!(converted.programs, ["sin_", "sin__2", "v3_star_a_program_b", "kernel4"]);
    assert_eq!(crate::common::parse(&converted.spec).programs().count(), 4);
}

#[test]
fn what_cannot_be_said_is_named_and_the_rest_is_converted() {
    let text = "(FPCore (x) :name \"root\"\n (sin x))\n(FPCore ((a 3)) :name \"vector\" 1)
        (FPCore loop (x) (loop x))\n(FPCore (x) :name \"gamma\" (tgamma x))\n(FPCore (x) :name \"fine\" x)";
    let folder = Folder::with("k.fpcore", text);
    let outcome = folder.vcgen("import k.fpcore --as 'q(8,8)'").exits(0).says("program fine(");
    let outcome = outcome
        .says("k.fpcore:2: skipped root: it applies `sin`")
        .says("k.fpcore:3: skipped vector: it takes a tensor");
    outcome.says("k.fpcore:4: skipped loop: it is recursive").says("k.fpcore:5: skipped gamma: it uses `tgamma`");
    folder.vcgen("import k.fpcore --as 'q(8,8)' --program root").exits(2).says("no kernel");
    folder.vcgen("import k.fpcore --as 'q(8)'").exits(2).says("not a layout");
}

#[test]
fn a_malformed_file_is_refused_at_its_place() {
    let deep = "(".repeat(200_000);
    for (text, words) in [
        ("\n(FPCore (x) (+ x 1)", "k.fpcore:2:1"),
        ("(FPCore (x) x]", "matches no open bracket"),
        ("(FPCore (x) :name \"a x)", "no closing"),
        ("(define x 1)", "expected `(FPCore"),
        ("; nothing", "no FPCore kernel"),
        ("(FPCore () 1e999999999999)", "past the limit"),
        (&deep, "nested past the limit"),
    ] {
        Folder::with("k.fpcore", text).vcgen("import k.fpcore --as 'q(8,8)'").exits(2).says(words);
    }
}

#[test]
fn a_stated_spec_is_the_reference() {
    let folder = crate::common::fixtures("faults");
    folder.vcgen("import stated_spec.fpcore --as 'q(16,16)'").exits(0).says("ensures abs(result - sin(x)) <= ?");
    folder.write("odd.fpcore", "(FPCore (x) :spec (erf x) x)");
    folder.vcgen("import odd.fpcore --as 'q(16,16)'").exits(2).says("it uses `erf`");
}

#[test]
fn a_counter_that_cannot_reach_its_limit_is_not_unrolled() {
    let folder = crate::common::fixtures("faults");
    for layout in ["q(4,4) overflow saturate", "q(4,4) overflow wrap"] {
        folder.vcgen(&format!("import counter_saturates.fpcore --as '{layout}'")).exits(2).says("the value 20");
    }
    folder.vcgen("import counter_saturates.fpcore --as 'q(6,4) overflow saturate'").exits(0).says("in 0..20");
    folder.write("far.fpcore", "(FPCore () (while (< i 16777220) ([i 16777214 (+ i 1)]) i))");
    folder.vcgen("import far.fpcore --as f32").exits(2).says("cannot count to");
}
