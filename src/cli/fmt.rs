//! `vcgen fmt`.

use super::shared::{Exit, Outcome, print, rewrite, warn};
use std::path::{Path, PathBuf};
use vcgen::base::source::{Error, printable, read_file};

/// Lay out specs in the one style, in place
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vcgen fmt specs/            rewrite each spec in the folder
  vcgen fmt --check specs/    as a CI gate")]
pub struct Args {
    /// .spec files, and folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Write nothing; name each file that would change, and exit with 1 if there is one
    #[arg(long)]
    check: bool,
}

/// Returns whether the file was, or would be, changed.
fn lay_out(file: &Path, writes: bool) -> Result<bool, Error> {
    if vcgen::front::c::is_c(file) {
        return Err(Error::new(format!("{} is C, and only specs are laid out", file.display())));
    }
    let text = read_file(file)?;
    let edits = vcgen::front::layout::edits(file, &text)?;
    if writes && !edits.is_empty() {
        rewrite(file, &text, &edits)?;
    }
    Ok(!edits.is_empty())
}

pub fn execute(args: &Args) -> Outcome {
    let (mut errors, mut would_change) = (Vec::new(), false);
    let files: Vec<PathBuf> =
        args.paths.iter().flat_map(|path| vcgen::jobs::check::specs_at(path, &mut errors)).collect();
    for file in files {
        match lay_out(&file, !args.check) {
            Ok(true) if args.check => {
                would_change = true;
                print(&format!("{} is not laid out; run `vcgen fmt`\n", printable(&file.display().to_string())))?;
            }
            Ok(_) => {}
            Err(error) => errors.push(error),
        }
    }
    errors.iter().for_each(|error| warn(&format!("{error}\n")));
    Ok(match () {
        () if !errors.is_empty() => Exit::BadInput,
        () if would_change => Exit::Refuted,
        () => Exit::Success,
    })
}
