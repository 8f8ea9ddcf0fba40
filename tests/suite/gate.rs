//! `vcgen check` as a CI gate: folders, exit codes, vacuity, `--strict` and the output formats.

use crate::common::Folder;
use crate::proving::{LOOP, PROVED, REFUTED, UNKNOWN, VACUOUS, fake_solver, list, open_obligations, text, verdicts};
use serde_json::{Value, json};

const BROKEN: &str = "format Q = q(8, 8);\nprogram broken( {\n";

fn one_of_each() -> Folder {
    let folder = Folder::new();
    for (name, spec) in
        [("broken", BROKEN), ("proved", PROVED), ("refuted", REFUTED), ("unknown", UNKNOWN), ("vacuous", VACUOUS)]
    {
        folder.write(&format!("{name}.spec"), spec);
    }
    folder
}

/// The line and the message of each remark in a field of the last result.
fn remarks<'a>(report: &'a Value, field: &str) -> Vec<(u64, &'a str)> {
    let remarks = list(&list(&report["results"]).last().unwrap()[field]);
    remarks.iter().map(|remark| (remark["place"]["line"].as_u64().unwrap(), text(&remark["message"]))).collect()
}

#[track_caller]
fn assert_remark(report: &Value, field: &str, line: u64, words: &str) {
    let found = remarks(report, field);
    assert!(found.iter().any(|remark| remark.0 == line && remark.1.contains(words)), "{found:?}");
}

#[test]
fn a_folder_is_searched_in_order_and_each_file_is_checked_once() {
    let folder = Folder::with("specs/z.spec", PROVED);
    folder.write("specs/deep/er/a.SPEC", LOOP);
    folder.write("specs/.hidden/wrong.spec", REFUTED);
    folder.write("specs/notes.txt", BROKEN);
    std::os::unix::fs::symlink("..", folder.path().join("specs/deep/up")).unwrap();
    let report = folder.vcgen("check specs specs/z.spec --output json").exits(0).json();
    assert_eq!(verdicts(&report), ["triangle proved", "square proved"]);
    assert_eq!(report["results"][0]["file"], "specs/deep/er/a.SPEC");
}

#[test]
fn checking_goes_on_after_a_bad_file() {
    let report = one_of_each().vcgen("check . missing.spec --no-infer --output json").exits(2).json();
    assert_eq!(report["verdict"], "error");
    assert_eq!(verdicts(&report), ["square proved", "double refuted", "count unknown", "never vacuous"]);
    let [broken, missing] = list(&report["errors"]) else { panic!("{report}") };
    assert_eq!((&broken["file"], &broken["line"]), (&json!("./broken.spec"), &json!(2)));
    assert!(text(&missing["message"]).contains("missing.spec"), "{missing}");
}

#[test]
fn the_exit_is_the_first_of_2_4_1_3() {
    let folder = one_of_each();
    folder.vcgen("check proved.spec").exits(0);
    folder.vcgen("check proved.spec unknown.spec --no-infer").exits(3).says("1 proved, 1 unknown");
    folder.vcgen("check unknown.spec refuted.spec --no-infer").exits(1).says("1 refuted, 1 unknown");
    folder.vcgen("check unknown.spec vacuous.spec --no-infer").exits(1).says("1 vacuous, 1 unknown");
    folder.vcgen("check refuted.spec broken.spec").exits(2).says("1 refuted, 1 with bad input");
    fake_solver(&folder, "exit 1");
    let failing = "--solver ./solver --output json";
    let report = folder.vcgen(&format!("check refuted.spec proved.spec {failing}")).exits(4).json();
    assert_eq!(verdicts(&report), ["double refuted", "square unknown"]);
    let report = folder.vcgen(&format!("check proved.spec broken.spec {failing}")).exits(2).json();
    assert_eq!((list(&report["errors"]).len(), list(&report["failures"]).len()), (1, 1));
}

#[test]
fn json_has_the_shape_of_the_contract() {
    let folder = one_of_each();
    let report = folder.vcgen("check refuted.spec --output json").exits(1).json();
    assert_eq!((&report["schema"], &report["verdict"]), (&json!(1), &json!("refuted")));
    let result = &report["results"][0];
    assert_eq!((&result["file"], &result["trusted"]), (&json!("refuted.spec"), &json!([])));
    assert_eq!(result["obligations"][0]["path"], "1..2");
    assert_eq!(open_obligations(&report), ["overflow 4 refuted"]);
    let found = &result["counterexample"];
    assert_eq!((&found["kind"], &found["line"]), (&json!("overflow"), &json!(4)));
    assert!(found["formats"].is_object(), "{found}");
    folder.vcgen(&format!("run refuted.spec x={}", text(&found["inputs"]["x"]))).exits(1).says("overflow");
    folder.vcgen(text(&found["command"]).strip_prefix("vcgen ").unwrap()).exits(1).says("overflow");

    let report = folder.vcgen("check unknown.spec --no-infer --output json").exits(3).json();
    assert_eq!(open_obligations(&report), ["ensures 3 unknown"]);
    assert!(list(&report["results"][0]["obligations"]).iter().any(|one| one["reason"] == "not_implied"), "{report}");
}

#[test]
fn nothing_to_check_is_an_error() {
    let folder = Folder::with("empty.spec", "// only a comment\n");
    folder.write("bare/readme.txt", "");
    folder.write("lib/formats.spec", "format Q = q(8, 8);\n");
    for path in ["empty.spec", "bare", "lib", "lib/formats.spec"] {
        folder.vcgen(&format!("check {path}")).exits(2).says("nothing to check");
    }
    folder.write("lib/user.spec", PROVED.replace("format Q = q(8, 8);", "import \"formats.spec\";"));
    folder.vcgen("check lib").exits(0).says("square: proved");
    folder.vcgen("check lib bare").exits(2).says("nothing to check");
    folder.vcgen("check lib --program cube").exits(2).says("named `cube`");
    folder.vcgen("check lib --format 'D=q(4,4)'").exits(2).says("no `format D`");
}

#[test]
fn a_precondition_that_no_input_meets_is_vacuous() {
    let report = Folder::with("a.spec", VACUOUS).vcgen("check a.spec --output json").exits(1).json();
    assert_eq!(verdicts(&report), ["never vacuous"]);
    assert_remark(&report, "reasons", 3, "no input meets `requires`");
}

#[test]
fn contradictory_axioms_are_vacuous() {
    let spec = "axiom above(x: real) ensures sin(x) > 1/2;
axiom below(x: real) ensures sin(x) < 1/2;
program anything(x: real) returns (y: real) ensures y == y + 1
{ y := x; use above(x); use below(x); }";
    let report = Folder::with("a.spec", spec).vcgen("check a.spec --output json").exits(1).json();
    assert_eq!(verdicts(&report), ["anything vacuous"]);
    assert_remark(&report, "reasons", 1, "contradict");
}

#[test]
fn an_unreachable_path_is_a_warning_that_strict_fails_on() {
    let spec = "program idle(n: int) returns (k: int) requires n <= 0 ensures k == 0 {
  k := 0;
  while k < n invariant k == 0 decreases n - k { k := k + 1; }
}";
    let folder = Folder::with("a.spec", spec);
    let report = folder.vcgen("check a.spec --output json").exits(0).json();
    assert_remark(&report, "warnings", 3, "the path 2+2 is unreachable");
    folder.vcgen("check a.spec --output github").exits(0).says("::warning file=a.spec,line=3,");
    let report = folder.vcgen("check a.spec --strict --output json").exits(3).json();
    assert_remark(&report, "reasons", 3, "--strict does not allow this: the path 2+2");
}

#[test]
fn strict_fails_on_what_the_user_assumed() {
    let head = "program p(x: int) returns (y: int) requires x >= 0 {\n  y := x;\n";
    for (rest, line, words) in [
        ("  assume y < 10;\n}", 3, "`assume`"),
        ("  while y > 0 decreases * { y := y - 1; }\n}", 3, "`decreases *`"),
        ("  use small(x);\n}\naxiom small(x: real) ensures sin(x) <= 1;", 5, "the axiom `small`"),
    ] {
        let folder = Folder::with("a.spec", format!("{head}{rest}"));
        folder.write("b.spec", "import \"a.spec\";\nprogram caller() returns (y: int) { y := p(1); }");
        for file in ["a.spec", "b.spec"] {
            let report = folder.vcgen(&format!("check {file} --output json")).exits(0).json();
            assert_eq!(list(&list(&report["results"]).last().unwrap()["trusted"]).len(), 1, "{report}");
            let report = folder.vcgen(&format!("check {file} --strict --output json")).exits(3).json();
            assert_remark(&report, "reasons", line, words);
        }
    }
    let folder = Folder::with("a.spec", "lemma l(x: real) ensures cos(x)^2 + sin(x)^2 == 1 { use pythagoras(x); }");
    folder.vcgen("check a.spec --strict").exits(0).says("trusted: pythagoras");
}

const HOSTILE_PATH: &str = "a <b>&\"c\",d:%0A\n::error::{0}é.spec";

/// A refuted file and a broken one, whose paths, names and comments are markup in each format.
fn hostile(output: &str) -> String {
    let comment = "// ]]></failure> <x a=\"&amp;\"> ##[error]x %0A {1} [a](1) \u{1b}[31m \u{1} \u{ffff}";
    let refuted = REFUTED.replace("double", "δouble").replace("x + x;", &format!("x + x; {comment}"));
    let folder = Folder::with(&format!("specs/{HOSTILE_PATH}"), refuted);
    folder.write("specs/broken.spec", format!("\nimport \"<&>{{2}}##[error].spec\"; {comment}\n"));
    folder.write("specs/proved.spec", PROVED);
    let outcome = folder.vcgen(&format!("check specs --output {output}")).exits(2);
    assert!(!outcome.stderr.contains(['\u{1b}', '\u{1}']), "{:?}", outcome.stderr);
    assert!(output != "github" || outcome.stderr.is_empty(), "{}", outcome.stderr);
    outcome.stdout
}

#[test]
fn junit_is_well_formed_whatever_the_text() {
    // Python is there already, since the build needs it.
    let reader = "import json, sys, xml.etree.ElementTree as xml
root = xml.parse(sys.argv[1]).getroot()
cases = [[case.get('name'), [child.tag for child in case], ''.join(case.itertext())] for case in root.iter('testcase')]
print(json.dumps({'totals': root.attrib, 'cases': cases}))";
    let folder = Folder::with("report.xml", hostile("junit"));
    let read = crate::common::Outcome::of(folder.command("python3").args(["-c", reader, "report.xml"])).exits(0).json();
    assert_eq!(["tests", "failures", "errors"].map(|total| text(&read["totals"][total])), ["3", "1", "1"]);
    let cases: Vec<Value> = list(&read["cases"]).iter().map(|case| json!([case[0], case[1]])).collect();
    assert_eq!(cases, [json!(["δouble", ["failure"]]), json!(["square", []]), json!(["specs/broken.spec", ["error"]])]);
    let failure = text(&read["cases"][0][2]);
    assert!(failure.contains("refuted: overflow") && failure.contains("]]></failure> <x a=\"&amp;\">"), "{failure}");
}

#[test]
fn github_has_one_command_for_each_finding() {
    let output = hostile("github");
    let [broken, refuted, summary] = output.lines().collect::<Vec<_>>()[..] else { panic!("{output}") };
    assert!(broken.starts_with("::error file=specs/broken.spec,line=2,"), "{broken}");
    let (properties, message) = refuted.strip_prefix("::error ").unwrap().split_once("::").unwrap();
    let properties: Vec<_> = properties.split(',').map(|pair| pair.split_once('=').unwrap()).collect();
    assert_eq!(properties.iter().map(|pair| pair.0).collect::<Vec<_>>(), ["file", "line", "col", "title"]);
    assert!(properties[0].1.starts_with("specs/a <b>&\"c\"%2Cd%3A%250A"), "{refuted}");
    assert_eq!((properties[1].1, properties[3].1), ("4", "δouble is refuted%3A overflow"));
    assert!(message.contains("%0Ainput: x = "), "{message}");
    assert_eq!(summary, "vcgen: 1 of 2 proved");
    assert!(!output.contains("##[") && !output.contains(['\r', '\u{1b}']), "{output:?}");
}

/// SARIF's schema forbids properties that it does not name.
#[track_caller]
fn assert_keys(object: &Value, required: &[&str], optional: &[&str]) {
    let object = object.as_object().unwrap();
    assert!(required.iter().all(|key| object.contains_key(*key)), "{object:?}");
    assert!(object.keys().all(|key| required.contains(&&**key) || optional.contains(&&**key)), "{object:?}");
}

fn decoded(uri: &str) -> String {
    assert!(uri.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"/-._~%".contains(&byte)), "{uri}");
    let mut parts = uri.split('%');
    let mut bytes = parts.next().unwrap().as_bytes().to_vec();
    for part in parts {
        bytes.push(u8::from_str_radix(&part[..2], 16).unwrap());
        bytes.extend(part[2..].bytes());
    }
    String::from_utf8(bytes).unwrap()
}

/// Checks the rules of SARIF 2.1.0 that bear on what vcgen writes, and returns each result's rule, file and line.
fn read_sarif(output: &str) -> Vec<(String, String, u64)> {
    let log: Value = serde_json::from_str(output).unwrap();
    assert_keys(&log, &["version", "runs"], &["$schema"]);
    assert_eq!(log["version"], "2.1.0");
    let [run] = list(&log["runs"]) else { panic!("{log}") };
    assert_keys(run, &["tool", "results", "columnKind"], &["invocations"]);
    assert!(["utf16CodeUnits", "unicodeCodePoints"].contains(&text(&run["columnKind"])));
    assert_keys(&run["invocations"][0], &["executionSuccessful"], &["exitCode"]);
    assert_keys(&run["tool"]["driver"], &["name"], &["version", "rules"]);
    let rules = list(&run["tool"]["driver"]["rules"]);
    rules.iter().for_each(|rule| assert_keys(rule, &["id", "shortDescription", "fullDescription", "help"], &[]));
    let read = |result: &Value| {
        assert_keys(result, &["message", "ruleId", "level", "locations"], &[]);
        assert_eq!(rules.iter().filter(|rule| rule["id"] == result["ruleId"]).count(), 1);
        assert!(["none", "note", "warning", "error"].contains(&text(&result["level"])));
        let unescaped = ["{{", "}}", r"\\", r"\[", r"\]"]
            .iter()
            .fold(text(&result["message"]["text"]).to_string(), |message, escape| message.replace(escape, ""));
        assert!(!unescaped.is_empty() && !unescaped.contains(['{', '}', '[', ']']), "{result}");
        let location = &result["locations"][0]["physicalLocation"];
        assert_keys(location, &["artifactLocation", "region"], &[]);
        assert_keys(&location["region"], &["startLine", "startColumn", "endLine", "endColumn"], &[]);
        assert!(location["region"]["startColumn"].as_u64() >= Some(1), "{location}");
        let file = decoded(text(&location["artifactLocation"]["uri"]));
        (text(&result["ruleId"]).to_string(), file, location["region"]["startLine"].as_u64().unwrap())
    };
    list(&run["results"]).iter().map(read).collect()
}

#[test]
fn sarif_is_valid_whatever_the_text() {
    let result = |rule: &str, file: &str, line| (rule.to_string(), file.to_string(), line);
    assert_eq!(
        read_sarif(&hostile("sarif")),
        [result("input", "specs/broken.spec", 2), result("overflow", &format!("specs/{HOSTILE_PATH}"), 4)]
    );
    let folder = one_of_each();
    assert_eq!(read_sarif(&folder.vcgen("check proved.spec --output sarif").exits(0).stdout), []);
    assert_eq!(
        read_sarif(&folder.vcgen("check unknown.spec ./vacuous.spec --no-infer --output sarif").exits(1).stdout),
        [result("ensures", "unknown.spec", 3), result("vacuous", "vacuous.spec", 3)]
    );
}

#[test]
fn the_terminal_report_carries_no_control_characters() {
    let output = hostile("human");
    assert!(output.contains("δouble: refuted"), "{output}");
    assert!(!output.contains(|c: char| c.is_control() && c != '\n'), "{output:?}");
    assert!(!output.lines().any(|line| line.starts_with("::")), "{output}");
}

#[test]
fn every_sarif_result_has_a_plain_path_and_both_ends() {
    let folder = Folder::with("empty.spec", "");
    folder.write("lib/wrong.spec", "lemma l(x: int)\n ensures x +\n  1 < x {}");
    folder.write("specs/user.spec", "import \"../lib/wrong.spec\"; lemma m() { use l(1); }");
    let output = folder.vcgen("check empty.spec missing.spec specs --output sarif").exits(2).stdout;
    let found: Vec<String> =
        read_sarif(&output).iter().map(|(rule, file, line)| format!("{rule} {file}:{line}")).collect();
    assert_eq!(
        found,
        ["input empty.spec:1", "input missing.spec:1", "ensures lib/wrong.spec:2", "ensures lib/wrong.spec:2"]
    );
    let log: Value = serde_json::from_str(&output).unwrap();
    let region = &log["runs"][0]["results"][2]["locations"][0]["physicalLocation"]["region"];
    assert_eq!(*region, json!({"startLine": 2, "startColumn": 10, "endLine": 3, "endColumn": 8}));
    let unplaced = folder.vcgen("check specs --format 'D=q(4,4)' --program m --output sarif").exits(2).stdout;
    assert_eq!(read_sarif(&unplaced)[0].1, "specs");
}

#[test]
fn strict_junit_has_only_the_attributes_of_jenkinss_schema() {
    let reader = "import sys, xml.etree.ElementTree as xml
print(*sorted({f'{it.tag}.{key}' for it in xml.parse(sys.argv[1]).iter() for key in it.attrib}))";
    let attributes = |output| {
        let folder = Folder::with("report.xml", hostile(output));
        crate::common::Outcome::of(folder.command("python3").args(["-c", reader, "report.xml"])).exits(0).stdout
    };
    let allowed = "error.message error.type failure.message failure.type testcase.classname testcase.name \
        testsuite.errors testsuite.failures testsuite.name testsuite.skipped testsuite.tests \
        testsuites.errors testsuites.failures testsuites.name testsuites.tests\n";
    assert_eq!(attributes("junit-strict"), allowed);
    let released = allowed.replace("testcase.name", "testcase.file testcase.line testcase.name");
    assert_eq!(attributes("junit"), released.replace("testsuites.tests", "testsuites.skipped testsuites.tests"));
}
