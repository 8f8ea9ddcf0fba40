//! The interpreter and the C compiler's sanitizer agree on every value, and on what is undefined.

use super::generator::{PREAMBLE, function};
use crate::common::{Folder, Outcome};
use rayon::prelude::*;
use vcgen::front::c::{DataModel, Options};
use vcgen::jobs::search::samples;
use vcgen::program::interpreter::{self, Ending, Settings};

const BATCH: u64 = 100;

/// The sanitizer traps, and the driver prints `undefined` and goes on.
const DRIVER: &str = r#"#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
static sigjmp_buf back;
static void trapped(int signal) { siglongjmp(back, signal); }
#define TRY(call) if (sigsetjmp(back, 1)) puts("undefined"); else printf("%lld\n", call);
#define ID(x) ({ volatile __auto_type held = (x); held; })
/* gcc narrows a compound assignment before it checks it, and so misses an overflow. */
#define UPDATE(place, op, by) place = ID(place op by)
"#;
const PLAIN: &str = "#define ID(x) (x)\n#define UPDATE(place, op, by) place op##= by\n";

/// Returns how many runs gave a value, and how many were undefined.
fn compare(batch: u64) -> (usize, usize) {
    let functions: Vec<String> = (batch * BATCH..(batch + 1) * BATCH).map(function).collect();
    let (text, options) = (functions.concat(), Options { data_model: Some(DataModel::Lp64), ..Options::default() });
    let module = vcgen::front::c::read("t.c".as_ref(), &format!("{PLAIN}{PREAMBLE}{text}"), &options, None);
    let module = module.unwrap_or_else(|error| panic!("{error}"));
    module
        .refusals
        .iter()
        .for_each(|(_, flaw)| assert!(flaw.message.contains("unsequenced"), "{}", module.sources.error(flaw.clone())));
    let (mut calls, mut expected) = (String::new(), Vec::new());
    for id in module.programs().filter(|id| module[*id].name != "helper") {
        for inputs in samples(&module, id, 1, 60).into_iter().step_by(10) {
            let words: Vec<String> = inputs
                .iter()
                .map(|it| format!("(long long){}ull", it.approximate().to_i128().unwrap() as u64))
                .collect();
            let call = format!("{}({})", module[id].name, words.join(", "));
            calls += &format!("TRY({call})\n");
            expected.push(match interpreter::run(&module, id, &inputs, &Settings::default()).ending {
                Ending::Returned(results) => (results[0].to_string(), call, String::new()),
                Ending::Failed(failure) => {
                    ("undefined".into(), call, format!("{} {}", failure.message, module.sources.quote(failure.span)))
                }
                other => panic!("{call}: {other:?}"),
            });
        }
    }
    let main = format!(
        "int main(void) {{ signal(SIGILL, trapped); signal(SIGTRAP, trapped); signal(SIGFPE, trapped);\n{calls}}}"
    );
    let folder = Folder::with("t.c", format!("{DRIVER}{PREAMBLE}{text}{main}"));
    let flags =
        ["-w", "-fsanitize=undefined,float-cast-overflow", "-fsanitize-undefined-trap-on-error", "t.c", "-o", "t"];
    Outcome::of(folder.command("cc").args(flags).arg("-lm")).exits(0);
    let output = Outcome::of(&mut folder.command(folder.path().join("t"))).exits(0).stdout;
    assert_eq!(output.lines().count(), expected.len());
    for (found, (wanted, call, why)) in output.lines().zip(&expected) {
        let code = functions.iter().find(|code| code.contains(&call[..=call.find('(').unwrap()])).unwrap();
        assert_eq!(found, wanted, "{call} {why}\n{code}");
    }
    let undefined = expected.iter().filter(|it| it.0 == "undefined").count();
    (expected.len() - undefined, undefined)
}

#[test]
fn random_functions_agree() {
    let batches = std::env::var("VCGEN_C_FUNCTIONS").map_or(400, |count| count.parse().unwrap()) / BATCH;
    let (values, undefined) =
        (0..batches).into_par_iter().map(compare).reduce(|| (0, 0), |a, b| (a.0 + b.0, a.1 + b.1));
    println!("{values} values and {undefined} undefined runs agree");
    assert!(values as u64 > batches * BATCH && undefined as u64 > batches * BATCH / 4);
}
