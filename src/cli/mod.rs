//! The command line: one file for each command.

mod approx;
mod bound;
mod check;
mod emit;
mod export;
mod fmt;
mod import;
mod infer;
mod lsp;
mod proving;
mod run;
mod shared;
mod sweep;
mod test;

use clap::{CommandFactory, Parser, Subcommand};
use shared::{Exit, Outcome, with_json_error};
use std::process::ExitCode;

/// Proves that fixed-point code never overflows, always ends and stays within an error bound.
#[derive(Parser)]
#[command(
    version,
    after_help = "\
Examples:
  vcgen check specs/cos.spec
  vcgen run specs/cos.spec --format 'D=q(16,16)' x=1/2 eps=1/1024 N=4
  vcgen bound kernel.spec --write
  vcgen approx 'sin(x)' --domain '0 <= x <= pi/2' --as 'q(2,30)' --error '8 * step'
  vcgen export specs/lib/sin_cos.spec --lang c

Exit codes: 0 proved, 1 refuted or vacuous, 2 bad file or usage, 3 unknown, 4 the solver or vcgen failed"
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Args),
    Run(run::Args),
    Test(test::Args),
    Bound(bound::Args),
    Infer(infer::Args),
    Approx(approx::Args),
    Emit(emit::Args),
    Export(export::Args),
    Import(import::Args),
    Fmt(fmt::Args),
    Lsp(lsp::Args),
    /// Print a shell's completion script
    #[command(after_help = "Example:\n  vcgen completions bash > ~/.local/share/bash-completion/completions/vcgen")]
    Completions {
        shell: clap_complete::Shell,
    },
    /// Answer the queries of another vcgen process
    #[command(hide = true)]
    Worker,
}

fn execute(command: Command) -> Outcome {
    match command {
        Command::Check(args) => check::execute(&args),
        Command::Run(args) => with_json_error(args.output, run::execute(&args)),
        Command::Test(args) => with_json_error(args.output, test::execute(&args)),
        Command::Bound(args) => with_json_error(args.output, bound::execute(&args)),
        Command::Infer(args) => with_json_error(args.output, infer::execute(&args)),
        Command::Approx(args) => approx::execute(args),
        Command::Emit(args) => with_json_error(args.output, emit::execute(&args)),
        Command::Export(args) => export::execute(&args),
        Command::Import(args) => with_json_error(args.output, import::execute(&args)),
        Command::Fmt(args) => fmt::execute(&args),
        Command::Lsp(args) => lsp::execute(&args),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "vcgen", &mut script);
            shared::print(&String::from_utf8_lossy(&script)).map(|()| Exit::Success)
        }
        Command::Worker => Ok(vcgen::proof::solver::serve().map_or(Exit::Internal, |()| Exit::Success)),
    }
}

/// Ends as the signal would have, once the temporary files are gone.
fn clear_up_on_signals() -> std::io::Result<()> {
    let is_heeded = |signal: &i32| {
        // SAFETY: all zeros is a valid `sigaction`, and with no new action the call only fills it in.
        unsafe {
            let mut action: libc::sigaction = std::mem::zeroed();
            libc::sigaction(*signal, std::ptr::null(), &mut action) == 0 && action.sa_sigaction != libc::SIG_IGN
        }
    };
    let mut signals =
        signal_hook::iterator::Signals::new([libc::SIGINT, libc::SIGTERM, libc::SIGHUP].into_iter().filter(is_heeded))?;
    let end = |signal| vcgen::base::scratch::clear_and(|| _ = signal_hook::low_level::emulate_default_handler(signal));
    std::thread::Builder::new().spawn(move || signals.forever().for_each(end)).map(drop)
}

pub fn main() -> ExitCode {
    let command = Cli::parse().command;
    clear_up_on_signals().ok();
    let exit = match std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| execute(command))) {
        Ok(Ok(exit)) => exit,
        Ok(Err(error)) => {
            shared::warn(&format!("{error}\n"));
            Exit::BadInput
        }
        Err(_) => Exit::Internal,
    };
    ExitCode::from(exit as u8)
}
