//! Runs the user's preprocessor, with headers that describe the data model and not the host.

use super::options::{CharSign, DataModel, Options};
use crate::base::limits::{C_EXPANDED_BYTES, C_PREPROCESSOR_SECONDS};
use crate::base::source::{Error, decode_bytes};
use std::io::Read;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

const HEADERS: &str = include_str!("headers.txt");
/// The name under which places in these headers are shown.
pub const OWN_HEADERS: &str = "<vcgen>";

pub struct Preprocessor {
    folder: crate::base::scratch::Scratch,
}

/// A file with its includes and macros expanded.
pub struct Output {
    /// With its comments and definitions kept, and line marks.
    pub full: String,
    /// As the compiler gets it. A comment that is kept can stop a macro from being expanded.
    pub plain: String,
}

pub fn header(name: &str) -> Option<&'static str> {
    HEADERS.split("@ ").find_map(|section| section.strip_prefix(name)?.strip_prefix('\n'))
}

/// Whether a word may come from one of vcgen's own macros, which a compiler's headers spell otherwise.
pub fn may_be_own(word: &str) -> bool {
    let is_in = |text: &str| words(text).any(|own| own == word);
    let is_made_by = |definition: &str| {
        let name_end = definition.find(['(', ' ']).unwrap_or(definition.len());
        match definition[name_end..].strip_prefix('(').and_then(|rest| rest.split_once(')')) {
            Some((parameters, body)) => is_in(body) && !is_in(parameters),
            None => is_in(definition),
        }
    };
    word.starts_with(|first: char| first.is_ascii_digit())
        || is_in("int long char signed unsigned")
        || HEADERS.lines().filter_map(|line| line.strip_prefix("#define ")).any(is_made_by)
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|it: char| !it.is_ascii_alphanumeric() && it != '_').filter(|word| !word.is_empty())
}

/// A path as a `#line` directive takes it.
pub fn quoted(path: &str) -> String {
    format!("\"{}\"", path.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n"))
}

fn can_be_read_in_place(path: &Path, text: &str) -> bool {
    let is_same = |bytes: Vec<u8>| {
        let saved = decode_bytes(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(&bytes));
        !bytes.contains(&0) && saved.replace("\r\n", "\n") == text
    };
    path.to_str().is_some_and(|name| !name.starts_with(['-', '@']))
        && path.is_file()
        && std::fs::read(path).is_ok_and(is_same)
}

fn folder_of(path: &Path) -> String {
    let folder = path.parent().filter(|it| *it != Path::new("")).unwrap_or(Path::new(".")).display().to_string();
    if folder.starts_with(['-', '@']) { format!("./{folder}") } else { folder }
}

fn model_macros(options: &Options) -> Vec<String> {
    let model = options.data_model.unwrap_or_default();
    let ([int, long, pointer], is_small) = (model.bits(), model == DataModel::Ip16);
    let (most, word) = (|bits: u32| (1u64 << (bits - 1)) - 1, if pointer == 64 { "long" } else { "int" });
    let fast = if model == DataModel::Ilp32 { ["int", "unsigned"] } else { ["signed char", "unsigned char"] };
    let mut macros = vec![
        format!("__SIZEOF_INT__={}", int / 8),
        format!("__SIZEOF_LONG__={}", long / 8),
        format!("__SIZEOF_POINTER__={}", pointer / 8),
        format!("__SIZEOF_SIZE_T__={}", pointer / 8),
        format!("__SIZEOF_PTRDIFF_T__={}", pointer / 8),
        format!("__SIZEOF_DOUBLE__={}", if options.has_short_double { 4 } else { 8 }),
        format!("__INT_MAX__={}", most(int)),
        format!("__LONG_MAX__={}L", most(long)),
        format!("__INTPTR_MAX__={}", most(pointer)),
        format!("__UINTPTR_MAX__={}U", 2 * most(pointer) + 1),
        format!("__INTPTR_TYPE__={word}"),
        format!("__INT32_TYPE__={}", if is_small { "long" } else { "int" }),
        format!("__INT64_TYPE__={}", if long == 64 { "long" } else { "long long" }),
        format!("__FAST32_TYPE__={}", if is_small { "long" } else { word }),
        format!("__FAST8_TYPE__={}", fast[0]),
        format!("__UFAST8_TYPE__={}", fast[1]),
    ];
    let fast_widths = [if model == DataModel::Ilp32 { 32 } else { 8 }, pointer, pointer.max(32), 64];
    for (bits, fast) in [8, 16, 32, 64].into_iter().zip(fast_widths) {
        let long = if bits <= int {
            ""
        } else if bits == long {
            "L"
        } else {
            "LL"
        };
        let unsigned = if bits < int { "" } else { "U" };
        macros.push(format!("__INT_FAST{bits}_WIDTH__={fast}"));
        macros.push(format!("__INT{bits}_MAX__={}{long}", most(bits)));
        macros.push(format!("__UINT{bits}_MAX__={}{unsigned}{long}", 2 * most(bits) + 1));
    }
    let common = "__VCGEN__=1 __GNUC__=12 __GNUC_MINOR__=0 __GNUC_PATCHLEVEL__=0 __CHAR_BIT__=8 __SIZEOF_LONG_LONG__=8 \
        __SIZEOF_SHORT__=2 __SIZEOF_FLOAT__=4 __SCHAR_MAX__=127 __SHRT_MAX__=32767 __LONG_LONG_MAX__=9223372036854775807LL \
        __SIZE_MAX__=__UINTPTR_MAX__ __PTRDIFF_MAX__=__INTPTR_MAX__ \
        __ORDER_LITTLE_ENDIAN__=1234 __ORDER_BIG_ENDIAN__=4321 __BYTE_ORDER__=1234";
    macros.extend(common.split(' ').map(String::from));
    macros.extend(["__LP64__=1", "_LP64=1"].map(String::from).into_iter().filter(|_| model == DataModel::Lp64));
    macros.extend(
        options.char_sign.map(|sign| format!("__CHAR_{}SIGNED__=1", if sign == CharSign::Signed { "" } else { "UN" })),
    );
    macros.into_iter().map(|definition| format!("-D{definition}")).collect()
}

impl Preprocessor {
    pub fn new() -> Result<Preprocessor, Error> {
        let write = || {
            let folder = crate::base::scratch::Scratch::new()?;
            std::fs::create_dir_all(folder.path().join("include/sys"))?;
            for (name, text) in HEADERS.split("@ ").filter_map(|section| section.split_once('\n')) {
                let once = if name == "assert.h" { String::new() } else { format!("_Pragma(\"once\") /* {name} */") };
                std::fs::write(
                    folder.path().join("include").join(name),
                    format!("{once}\n#line 1 \"{OWN_HEADERS}/{name}\"\n{text}"),
                )?;
            }
            Ok(Preprocessor { folder })
        };
        write().map_err(|cause: std::io::Error| {
            Error::new(format!("cannot write the C headers to a temporary folder: {cause}"))
        })
    }

    pub fn file(&self, path: &Path, text: &str, flags: &[String], options: &Options) -> Result<Output, Error> {
        let headers = self.folder.path().join("include").display().to_string();
        let mut own = ["-include", &format!("{headers}/built-in.h"), "-isystem", &headers].map(String::from).to_vec();
        // A copy needs the file's folder on the search path, where headers in other folders would find it too.
        let input = if can_be_read_in_place(path, text) {
            path.to_path_buf()
        } else {
            own.extend(["-iquote".into(), folder_of(path)]);
            self.saved(&format!("#line 1 {}\n{text}\n", quoted(&path.display().to_string())))?
        };
        let run = |mode: [&str; 2]| {
            let flags = [&model_macros(options)[..], &mode.map(String::from), &own, flags].concat();
            self.run(&input, &flags).map_err(|error| error.about(path))
        };
        Ok(Output { full: run(["-C", "-dD"])?.replace(&headers, OWN_HEADERS), plain: run(["-E", "-P"])? })
    }

    pub fn text(&self, text: &str) -> Result<String, Error> {
        self.run(&self.saved(text)?, &[])
    }

    fn saved(&self, text: &str) -> Result<PathBuf, Error> {
        let path = self.folder.path().join("input");
        std::fs::write(&path, text).map_err(|cause| Error::new(format!("cannot write a temporary file: {cause}")))?;
        Ok(path)
    }

    fn run(&self, input: &Path, flags: &[String]) -> Result<String, Error> {
        let setting =
            std::env::var("CC").ok().and_then(|command| shlex::split(&command)).filter(|words| !words.is_empty());
        let words = setting.unwrap_or(vec!["cc".into()]);
        let failure = |cause: std::io::Error| {
            Error::new(format!("cannot run the C preprocessor `{}`: {cause}", words[0]))
                .help("install GCC or Clang, or name one in $CC")
        };
        let complaints = self.folder.path().join("complaints");
        let mut command = Command::new(&words[0]);
        command.args(&words[1..]).args([
            "-E",
            "-w",
            "-nostdinc",
            "-undef",
            "-std=gnu11",
            "-U",
            "__STDC_HOSTED__",
            "-D__STDC_HOSTED__=1",
        ]);
        command
            .args(flags)
            .args(["-x", "c"])
            .arg(input)
            .env("LC_ALL", "C")
            .env_remove("CPATH")
            .env_remove("C_INCLUDE_PATH");
        command
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(std::fs::File::create(&complaints).map_err(failure)?);
        let limit = |resource, most| {
            // SAFETY: the pointer is to a live value, and this call may be made between fork and exec.
            unsafe { libc::setrlimit(resource, &libc::rlimit { rlim_cur: most, rlim_max: most }) };
        };
        // SAFETY: the closure allocates nothing and takes no lock.
        unsafe {
            command.pre_exec(move || {
                limit(libc::RLIMIT_CPU, C_PREPROCESSOR_SECONDS);
                limit(libc::RLIMIT_DATA, 1 << 30);
                limit(libc::RLIMIT_CORE, 0);
                Ok(())
            })
        };
        let (mut child, mut output) = (command.spawn().map_err(failure)?, Vec::new());
        child
            .stdout
            .take()
            .map(|pipe| pipe.take(C_EXPANDED_BYTES + 1).read_to_end(&mut output))
            .transpose()
            .map_err(failure)?;
        let status = child.wait().map_err(failure)?;
        let said = String::from_utf8_lossy(&std::fs::read(complaints).unwrap_or_default()).into_owned();
        let is_too_much = ["internal compiler error", "out of memory", "memory exhausted", "signal"]
            .iter()
            .any(|it| said.contains(it));
        match said.lines().find(|line| line.contains("error")) {
            _ if status.success() && output.len() as u64 <= C_EXPANDED_BYTES => Ok(decode_bytes(&output)),
            Some(line) if !is_too_much && output.len() as u64 <= C_EXPANDED_BYTES => {
                let error =
                    Error::new(format!("the preprocessor failed: {}", line.chars().take(400).collect::<String>()));
                Err(if line.contains("No such file") || line.contains("not found") {
                    error.help("give its folder with -I")
                } else {
                    error
                })
            }
            _ if is_too_much || output.len() as u64 > C_EXPANDED_BYTES => Err(Error::new(format!(
                "preprocessing is past the limit of {} MiB of text or {C_PREPROCESSOR_SECONDS} s",
                C_EXPANDED_BYTES >> 20
            ))),
            _ => Err(Error::new(format!("the preprocessor `{}` failed: {status}", words[0]))),
        }
    }
}
