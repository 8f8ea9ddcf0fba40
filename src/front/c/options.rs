//! What a C file is read with: paths, macros and the sizes of types.

use crate::base::source::{Error, read_file, resolved};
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
}

impl DataModel {
    /// The bits of `int`, `long` and a pointer.
    pub fn bits(self) -> [u32; 3] {
        [[32, 32, 32], [32, 64, 64], [16, 32, 16]][self as usize]
    }
}

#[derive(serde::Deserialize)]
struct Entry {
    directory: PathBuf,
    file: PathBuf,
    command: Option<String>,
    arguments: Option<Vec<String>>,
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
        if let Some((folder, words)) = self.compile_commands.as_ref().map(|path| command_for(path, file)).transpose()? {
            let mut words = words.into_iter().skip(1);
            while let Some(word) = words.next() {
                let known = ["-isystem", "-iquote", "-include", "-I", "-D", "-U"]
                    .into_iter()
                    .find(|flag| word.starts_with(flag));
                match (known, word.as_str()) {
                    (Some(flag), _) => {
                        let value = Some(word[flag.len()..].to_string())
                            .filter(|it| !it.is_empty())
                            .or_else(|| words.next())
                            .unwrap_or_default();
                        match flag {
                            "-D" | "-U" => flags.push(format!("{flag}{value}")),
                            _ => flags.extend([
                                flag.replace("-isystem", "-I"),
                                Path::new(".").join(&folder).join(value).display().to_string(),
                            ]),
                        }
                    }
                    (_, "-fsigned-char" | "-fno-unsigned-char") => {
                        options.char_sign = self.char_sign.or(Some(CharSign::Signed))
                    }
                    (_, "-funsigned-char" | "-fno-signed-char") => {
                        options.char_sign = self.char_sign.or(Some(CharSign::Unsigned))
                    }
                    (_, "-m32") => options.data_model = self.data_model.or(Some(DataModel::Ilp32)),
                    (_, "-m64") => options.data_model = self.data_model.or(Some(DataModel::Lp64)),
                    (
                        _,
                        "-fshort-enums" | "-fshort-double" | "-fsingle-precision-constant" | "-fpack-struct" | "-mint8",
                    ) => {
                        return Err(Error::new(format!(
                            "the compile command has {word}, which changes types in a way that is not supported"
                        )));
                    }
                    (_, word) if word.starts_with("-mmcu=") => {
                        options.data_model = self.data_model.or(Some(DataModel::Ip16))
                    }
                    _ => {}
                }
            }
        }
        flags.extend(self.macros.iter().map(|definition| format!("-D{definition}")));
        Ok((flags, options))
    }
}

/// The folder and the words of the file's command. A file of contracts has none, and takes that of its first `#include`
/// that has one.
fn command_for(database: &Path, file: &Path) -> Result<(PathBuf, Vec<String>), Error> {
    let refuse = |problem: String| Error::new(format!("{} {problem}", database.display())).about(database);
    let text = std::fs::read(database).map_err(|cause| refuse(format!("cannot be read: {cause}")))?;
    let entries: Vec<Entry> = serde_json::from_slice(text.strip_prefix(b"\xef\xbb\xbf").unwrap_or(&text))
        .map_err(|cause| refuse(format!("is not a list of compile commands: {cause}")))?;
    let folder = |entry: &Entry| database.parent().unwrap_or(Path::new("")).join(&entry.directory);
    let source = read_file(file)?;
    let included =
        source.lines().filter(|line| line.trim_start().starts_with('#')).filter_map(|line| line.split('"').nth(1));
    let by_include =
        |name: &str| entries.iter().find(|entry| entry.file.ends_with(Path::new(name).file_name().unwrap_or_default()));
    let entry = entries.iter().find(|entry| resolved(&folder(entry).join(&entry.file)) == resolved(file));
    let entry = entry
        .or_else(|| { included }.find_map(by_include))
        .ok_or_else(|| refuse(format!("has no command for {}", file.display())))?;
    let words = entry.arguments.clone().or_else(|| shlex::split(entry.command.as_ref()?));
    Ok((
        folder(entry),
        words.ok_or_else(|| refuse(format!("has a command for {} that cannot be read", file.display())))?,
    ))
}
