//! The command line: one file for each command.

mod export;
mod import;
mod run;
mod shared;
mod sweep;
mod test;

use clap::{Parser, Subcommand};
use shared::Exit;
use std::process::ExitCode;

/// Proves that fixed-point code never overflows, always ends and stays within an error bound.
#[derive(Parser)]
#[command(version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Run(run::Args),
    Test(test::Args),
    Export(export::Args),
    Import(import::Args),
}

pub fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Run(args) => run::execute(&args),
        Command::Test(args) => test::execute(&args),
        Command::Export(args) => export::execute(&args),
        Command::Import(args) => import::execute(&args),
    };
    ExitCode::from(outcome.unwrap_or_else(|error| {
        eprintln!("{error}");
        Exit::BadInput
    }) as u8)
}
