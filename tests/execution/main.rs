//! Everything that runs programs: the interpreter, the searches, and `run`, `test` and `import`.

mod commands;
#[path = "../common/mod.rs"]
mod common;
mod import;
mod prelude;
mod search;
mod semantics;
