//! What a C file is read with: paths, macros and the sizes of types.

use crate::base::source::Error;
use std::path::{Path, PathBuf};

/// The widths of `int`, `long` and pointers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum DataModel {
    #[default]
    Ilp32,
    Lp64,
    Ip16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum CharSign {
    Signed,
    Unsigned,
}

/// How to read C.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(about = None, long_about = None)]
#[group(id = "c")]
pub struct Options {
    /// A folder to search for headers; may be repeated
    #[arg(short = 'I', value_name = "DIR")]
    pub folders: Vec<PathBuf>,
    /// Define a macro; may be repeated
    #[arg(short = 'D', value_name = "NAME[=VALUE]")]
    pub macros: Vec<String>,
    /// The widths of int, long and pointers [default: ilp32]
    #[arg(long, value_enum)]
    pub data_model: Option<DataModel>,
    /// The sign of plain char [default: unknown]
    #[arg(long = "char", value_enum)]
    pub char_sign: Option<CharSign>,
    /// Take paths, macros and type settings from a compile_commands.json
    #[arg(long, value_name = "FILE")]
    pub compile_commands: Option<PathBuf>,
    /// Count a conversion that changes an integer's value as an overflow
    #[arg(long)]
    pub check_narrowing: bool,
    /// A compile command says that `double` is `float`, or that no type is aligned to more bytes.
    #[arg(skip)]
    pub has_short_double: bool,
    #[arg(skip)]
    pub most_alignment: Option<u64>,
    #[arg(skip)]
    pub has_short_enums: bool,
    #[arg(skip)]
    pub has_fast_math: bool,
    /// Then a decimal constant may be an `unsigned long`.
    #[arg(skip)]
    pub is_c89: bool,
}

impl DataModel {
    /// The bits of `int`, `long` and a pointer.
    pub fn bits(self) -> [u32; 3] {
        [[32, 32, 32], [32, 64, 64], [16, 32, 16]][self as usize]
    }
}

impl Options {
    /// The command-line words that give these options.
    pub fn words(&self) -> Vec<String> {
        let mut words: Vec<String> = self.folders.iter().map(|folder| format!("-I{}", folder.display())).collect();
        words.extend(self.macros.iter().map(|definition| format!("-D{definition}")));
        words.extend(self.data_model.map(|model| format!("--data-model={model:?}").to_lowercase()));
        words.extend(self.char_sign.map(|sign| format!("--char={sign:?}").to_lowercase()));
        words.extend(self.compile_commands.as_ref().map(|path| format!("--compile-commands={}", path.display())));
        words.extend(self.check_narrowing.then(|| "--check-narrowing".into()));
        words
    }

    /// The preprocessor's flags for a file, and these options with the type settings of its compile command.
    pub fn for_file(&self, file: &Path) -> Result<(Vec<String>, Options), Error> {
        let (mut flags, mut options) = (Vec::new(), self.clone());
        let own_folders =
            self.folders.iter().map(|folder| ["-I".into(), Path::new(".").join(folder).display().to_string()]);
        flags.extend(own_folders.flatten().map(|word: String| {
            word.strip_prefix("./").filter(|it| !it.starts_with(['-', '@'])).map_or(word.clone(), String::from)
        }));
        if let Some(database) = &self.compile_commands {
            flags.extend(super::commands::flags_for(database, file, &mut options)?);
            (options.data_model, options.char_sign) =
                (self.data_model.or(options.data_model), self.char_sign.or(options.char_sign));
        }
        flags.extend(self.macros.iter().map(|definition| format!("-D{definition}")));
        Ok((flags, options))
    }
}
