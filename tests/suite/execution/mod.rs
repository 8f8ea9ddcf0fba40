//! Everything that runs programs: the interpreter, the searches, and `run`, `test` and `import`.

mod commands;
mod import;
mod prelude;
mod search;
mod semantics;
