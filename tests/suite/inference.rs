//! Loops with a contract and nothing else.

use crate::cases::assert_each_as_marked;
use crate::common::Folder;

const RESONATOR: &str = "format Q = q(2, 14);
program ring(xs: [Q]) returns (y: Q, ghost exact: real)
  requires forall k in 0..len(xs) :: abs(xs[k]) <= 1
  ensures abs(y) <= ?
  ensures abs(y - exact) <= ?
{
  y := 0; exact := 0;
  var before: Q := 0;
  ghost var exact_before: real := 0;
  for n in 0..len(xs) {
    var next: Q := Q(xs[n] / 8 + y - before / 2);
    ghost var exact_next: real := xs[n] / 8 + exact - exact_before / 2;
    before := y; y := next; exact_before := exact; exact := exact_next;
  }
}";

const TRIANGLE: &str = "program triangle(n: u32) returns (s: u64)
  ensures 2 * s == n * (n + 1)
{
  s := 0;
  var i: u64 := 0;
  while i < u64(n) { i := i + 1; s := s + i; }
}
";

#[test]
fn loops_in_specs_are_proved() {
    assert_each_as_marked("t.spec", "", include_str!("../fixtures/loops/specs.txt"));
}

#[test]
fn loops_in_c_are_proved() {
    assert_each_as_marked("t.c", "#include <stdint.h>", include_str!("../fixtures/loops/c.txt"));
}

#[test]
fn nothing_is_inferred_that_proves_a_false_claim() {
    assert_each_as_marked("t.spec", "", include_str!("../fixtures/loops/false_specs.txt"));
    assert_each_as_marked("t.c", "#include <stdint.h>", include_str!("../fixtures/loops/false_c.txt"));
}

#[test]
fn the_clauses_are_reported_emitted_and_can_be_turned_off() {
    let folder = Folder::with("t.spec", TRIANGLE);
    let report = folder.vcgen("check t.spec --output json").exits(0).json();
    let inferred = report["results"][0]["inferred"].as_array().unwrap();
    assert!(
        inferred.iter().all(|it| it["line"] == 6)
            && inferred.iter().any(|it| it["text"].as_str().unwrap().contains("i * i")),
        "{report}"
    );
    folder.vcgen("check t.spec --no-infer").exits(3).says("unknown: ensures").says("t.spec:2:");
    folder.vcgen("emit t.spec --out out").exits(0);
    assert!(
        crate::common::files_under(&folder.path().join("out"))
            .iter()
            .any(|path| path.to_str().unwrap().contains("invariant"))
    );
}

#[test]
fn what_is_written_is_enough_and_keeps_the_line_ends() {
    let c = "/*@ requires n <= 1000; ensures \\result == 3 * n; */\r\nunsigned f(unsigned n) {\r\n  unsigned s = 0;\r\n  while (n--) s += 3;\r\n  return s;\r\n}\r\n";
    for (name, text) in [("t.spec", TRIANGLE.replace('\n', "\r\n")), ("t.c", c.into())] {
        let folder = Folder::with(name, &text);
        folder.vcgen(&format!("infer {name} --write")).exits(0).says("invariant");
        folder.vcgen(&format!("check {name} --no-infer --exhaust 0")).exits(0);
        let written = std::fs::read_to_string(folder.path().join(name)).unwrap();
        assert!((1..=3).contains(&written.matches("invariant").count()), "{written}");
        assert_eq!(written.matches('\n').count(), written.matches("\r\n").count());
    }
}

#[test]
fn a_filter_is_bounded_near_its_worst_case() {
    // The magnitudes of its response to an impulse sum to 10/3.
    let folder = Folder::with("t.spec", RESONATOR);
    folder.vcgen("bound t.spec --write").exits(0);
    folder.vcgen("check t.spec").exits(0);
    let written = std::fs::read_to_string(folder.path().join("t.spec")).unwrap();
    let bound = |line: usize| written.lines().nth(line).unwrap().rsplit(' ').next().unwrap().parse::<f64>().unwrap();
    assert!((1.0..1.15).contains(&(bound(3) / (10.0 / 3.0 / 8.0))), "{written}");
    assert!((0.9..1.15).contains(&(bound(4) / (10.0 / 3.0 / 32_768.0))), "{written}");
}

#[test]
fn a_filter_that_overflows_gets_its_input() {
    let text = RESONATOR.replace("xs[n] / 8", "xs[n] * 5/8").replace("<= ?", "<= 2");
    Folder::with("t.spec", text)
        .vcgen("check t.spec")
        .exits(1)
        .says("refuted: overflow")
        .says("t.spec:11:")
        .says("input: xs = [");
}

#[test]
fn a_proposal_can_only_add_claims() {
    use vcgen::jobs::infer::{Clause, Proposal};
    use vcgen::program::typed::{Addition, Expr, ProcedureId, Snapshot, Unit, VarId};
    let (module, program) = crate::common::last_procedure(&format!("axiom lie() ensures false;\n{TRIANGLE}"));
    let (span, sum) = (module[program].span, module[program].results[0]);
    let is_taken = |form: Addition| {
        let clauses = vec![(Clause { point: 2, form, text: "inferred".into() }, span)];
        let proposal = Proposal { variables: vec![module[sum].clone()], clauses, inferred: Vec::new() };
        proposal.added_to(&module, program).is_some()
    };
    let named = |name| module.units().find(|it| module.name(*it) == name).and_then(Unit::procedure).unwrap();
    let law = (0..).map(ProcedureId).find(|id| module[*id].parameters.len() == 1).unwrap();
    assert!(is_taken(Addition::Snapshot(Snapshot { point: 2, variable: VarId(module.variables.len()), of: sum })));
    assert!(is_taken(Addition::Law(law, vec![Expr::integer(1, span)])));
    assert!(!is_taken(Addition::Snapshot(Snapshot { point: 2, variable: sum, of: sum })));
    assert!(!is_taken(Addition::Law(law, vec![Expr::truth(true, span)])));
    assert!(!is_taken(Addition::Law(named("lie"), Vec::new())));
}

#[test]
fn the_library_can_infer() {
    let module = vcgen::parse("t.spec", TRIANGLE, &[]).unwrap();
    let report = vcgen::Checker::inferring(vcgen::Options::default()).check(&module, None);
    assert_eq!(report.verdict(), vcgen::Verdict::Proved);
}
