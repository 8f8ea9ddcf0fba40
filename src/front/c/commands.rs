//! What a compile_commands.json says of a file. Its commands are read, and never run.

use super::options::Options;
use crate::base::source::{Error, read_file, resolved};
use std::path::{Path, PathBuf};

const MOST_RESPONSE_FILES: usize = 64;

/// The flags that take a value, each with the spelling that the preprocessor gets. None starts with a later one.
const VALUED: [(&str, &str); 13] = [
    ("--include-directory", "-I"),
    ("--include", "-include"),
    ("--imacros", "-imacros"),
    ("--define-macro", "-D"),
    ("--undefine-macro", "-U"),
    ("-isystem", "-isystem"),
    ("-idirafter", "-idirafter"),
    ("-iquote", "-iquote"),
    ("-include", "-include"),
    ("-imacros", "-imacros"),
    ("-I", "-I"),
    ("-D", "-D"),
    ("-U", "-U"),
];

/// How the flags start that change the text or the types in a way that is not followed.
const REFUSED: &str = "-fshort-double -fsingle-precision-constant -fpack-struct -mint8 -mshort -mms-bitfields -include-pch \
    -iprefix -iwithprefix --include-prefix --include-with-prefix --include-directory-after --include-barrier";

const FAST_MATH: [&str; 5] =
    ["-ffast-math", "-fno-fast-math", "-funsafe-math", "-fassociative-math", "-freciprocal-math"];

/// How the name of a dialect ends, and its `__STDC_VERSION__`.
const VERSIONS: [(&str, u32); 6] =
    [("99", 199901), ("11", 201112), ("17", 201710), ("18", 201710), ("2x", 202000), ("23", 202311)];

#[derive(serde::Deserialize)]
struct Entry {
    directory: PathBuf,
    file: PathBuf,
    command: Option<String>,
    arguments: Option<Vec<String>>,
}

/// The preprocessor's flags in the file's command. Its type settings go into `options`.
pub fn flags_for(database: &Path, file: &Path, options: &mut Options) -> Result<Vec<String>, Error> {
    let (folder, words) = command_for(database, file)?;
    let commands: Vec<String> = words.iter().take_while(|word| !word.starts_with(['-', '@'])).cloned().collect();
    let (all, has_model) = (unwrapped(words, &folder)?, options.data_model.is_some());
    if let Some(target) = super::targets::settle(&commands, &all, options).filter(|_| !has_model) {
        let error = Error::new(format!("the sizes of types on the target `{target}` are not known"));
        return Err(error.about(database).help("give the nearest --data-model"));
    }
    let last = |starts: &[&str]| all.iter().rfind(|word| starts.iter().any(|it| word.starts_with(it))).cloned();
    let (level, dialect) = (last(&["-O"]).unwrap_or("-O0".into()), last(&["-std=", "-ansi"]));
    options.is_c89 =
        dialect.as_ref().is_some_and(|it| ["89", "90", "199409", "-ansi"].iter().any(|end| it.ends_with(end)));
    options.has_fast_math = last(&FAST_MATH).map_or(level == "-Ofast", |word| !word.starts_with("-fno-"));
    let (mut words, mut flags) = (all.iter().cloned(), implied_macros(&level, dialect, options.has_fast_math));
    while let Some(word) = words.next() {
        if REFUSED.split(' ').any(|start| word.starts_with(start)) && word != "-mshort-calls" {
            return Err(Error::new(format!("the compile command has {word}, which is not supported")).about(database));
        }
        if let Some((rest, flag)) = VALUED.iter().find_map(|(start, flag)| Some((word.strip_prefix(start)?, *flag))) {
            let rest = rest.strip_prefix('=').filter(|_| word.starts_with("--")).unwrap_or(rest);
            let value = if rest.is_empty() { words.next().unwrap_or_default() } else { rest.into() };
            match flag {
                "-D" | "-U" => flags.push(format!("{flag}{value}")),
                _ => flags.extend([flag.into(), Path::new(".").join(&folder).join(value).display().to_string()]),
            }
        }
    }
    Ok(flags)
}

/// The flags that define what a compiler defines at this level and for this dialect.
fn implied_macros(level: &str, dialect: Option<String>, has_fast_math: bool) -> Vec<String> {
    let is_strict = dialect.as_ref().is_some_and(|it| !it.starts_with("-std=gnu"));
    let implied = [
        (level != "-O0", "-D__OPTIMIZE__"),
        (level == "-Os" || level == "-Oz", "-D__OPTIMIZE_SIZE__"),
        (has_fast_math, "-D__FAST_MATH__"),
        (is_strict, "-D__STRICT_ANSI__"),
        (dialect.is_some(), "-U__STDC_VERSION__"),
    ];
    let version = VERSIONS.iter().find(|(year, _)| dialect.as_ref().is_some_and(|it| it.ends_with(year)));
    let flags = implied.into_iter().filter(|it| it.0).map(|it| it.1.to_string());
    flags.chain(version.map(|(_, version)| format!("-D__STDC_VERSION__={version}L"))).collect()
}

/// The words after the compiler's name, with response files read in. What is passed on to the preprocessor comes last.
fn unwrapped(words: Vec<String>, folder: &Path) -> Result<Vec<String>, Error> {
    let (mut pending, mut plain, mut files) = (Vec::from_iter(words.into_iter().skip(1).rev()), Vec::new(), 0);
    let mut passed_on = Vec::new();
    while let Some(word) = pending.pop() {
        if let Some(name) = word.strip_prefix('@') {
            let path = folder.join(name);
            let refuse = |problem: &str| Error::new(format!("the response file {} {problem}", path.display()));
            files += 1;
            if files > MOST_RESPONSE_FILES {
                return Err(refuse(&format!("is past the limit of {MOST_RESPONSE_FILES} in a command")));
            }
            let inside =
                shlex::split(&read_file(&path)?.replace('\r', "")).ok_or_else(|| refuse("has an open quote"))?;
            pending.extend(inside.into_iter().rev());
        } else if let Some(list) = word.strip_prefix("-Wp,") {
            passed_on.extend(list.split(',').map(String::from));
        } else if word == "-Xclang" || word == "-Xpreprocessor" {
            passed_on.extend(pending.pop());
        } else {
            plain.push(word);
        }
    }
    Ok([plain, passed_on].concat())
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
    let path = |entry: &Entry| resolved(&folder(entry).join(&entry.file));
    let entry_of = |file: PathBuf| entries.iter().find(|entry| path(entry) == file);
    let by_include = |name: &str| match file.with_file_name(name) {
        beside if beside.is_file() => entry_of(resolved(&beside)),
        _ => {
            let mut namesakes = entries.iter().filter(|entry| path(entry).ends_with(name));
            namesakes.next().filter(|first| namesakes.all(|other| path(other) == path(first)))
        }
    };
    let entry = entry_of(resolved(file))
        .or_else(|| { included }.find_map(by_include))
        .ok_or_else(|| refuse(format!("has no command for {}", file.display())))?;
    let words = entry.arguments.clone().or_else(|| shlex::split(entry.command.as_ref()?));
    Ok((
        folder(entry),
        words.ok_or_else(|| refuse(format!("has a command for {} that cannot be read", file.display())))?,
    ))
}
