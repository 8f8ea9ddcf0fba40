//! The sizes of types on the machine that a compile command builds for.

use super::options::{CharSign, DataModel, Options};

const COMPILERS: [&str; 6] = ["gcc", "g++", "cc", "c++", "clang", "clang++"];

/// How the names of architectures start. None starts with an earlier one.
const ARCHITECTURES: [(&str, DataModel); 3] = [
    ("x86_64 amd64 aarch64 arm64 riscv64 mips64 powerpc64 ppc64 sparc64 s390x loongarch64", DataModel::Lp64),
    (
        "arm thumb i386 i486 i586 i686 riscv xtensa mips powerpc ppc sparc m68k microblaze nios2 tricore wasm32 xc32",
        DataModel::Ilp32,
    ),
    ("avr msp430", DataModel::Ip16),
];

/// What stands before the name of a cross compiler, as `arm-none-eabi` does in `arm-none-eabi-gcc-13.exe`.
fn prefix(command: &str) -> Option<String> {
    let name = command.rsplit(['/', '\\']).next()?.to_lowercase();
    let words: Vec<&str> = name.trim_end_matches(".exe").split('-').collect();
    let compiler = words.iter().rposition(|word| COMPILERS.contains(word))?;
    (compiler > 0).then(|| words[..compiler].join("-"))
}

/// `commands` are the words before the first flag. Returns the target if none of the data models is known to be its own.
pub fn settle(commands: &[String], flags: &[String], options: &mut Options) -> Option<String> {
    let spaced = flags.windows(2).rfind(|pair| pair[0] == "-target").map(|pair| pair[1].as_str());
    let named = flags.iter().rev().find_map(|flag| flag.strip_prefix("--target=")).or(spaced);
    let target = named.map(str::to_lowercase).or_else(|| commands.iter().find_map(|it| prefix(it))).unwrap_or_default();
    let (is, has) = (|start: &str| target.starts_with(start), |part: &str| target.contains(part));
    let mut model = ARCHITECTURES.iter().find(|row| row.0.split(' ').any(is)).map(|row| row.1);
    if has("x32") || has("ilp32") {
        model = Some(DataModel::Ilp32);
    }
    options.most_alignment = ["i386", "i486", "i586", "i686"].into_iter().any(is).then_some(4);
    options.has_short_enums = is("arm") && target.ends_with("-eabi") && named.is_none();
    let mut chip = if is("msp430") || is("avr") { &target[..] } else { "" };
    for flag in flags {
        let starts = |starts: &[&str]| starts.iter().any(|start| flag.starts_with(start));
        match flag.as_str() {
            "-fsigned-char" | "-fno-unsigned-char" => options.char_sign = Some(CharSign::Signed),
            "-funsigned-char" | "-fno-signed-char" => options.char_sign = Some(CharSign::Unsigned),
            "-fshort-enums" | "--short-enums" => options.has_short_enums = true,
            "-fno-short-enums" | "--no-short-enums" => options.has_short_enums = false,
            "-m32" | "-m16" => (model, options.most_alignment) = (Some(DataModel::Ilp32), Some(4)),
            _ if starts(&["-mx32", "-mabi=ilp32", "-march=rv32", "-mabi=32", "-mabi=n32"]) => {
                model = Some(DataModel::Ilp32)
            }
            _ if starts(&["-m64", "-mabi=lp64", "-march=rv64", "-mabi=64"]) => {
                (model, options.most_alignment) = (Some(DataModel::Lp64), None)
            }
            _ => chip = flag.strip_prefix("-mmcu=").unwrap_or(chip),
        }
    }
    if chip.starts_with("msp430") || is("msp430") {
        (model, options.most_alignment) = (Some(DataModel::Ip16), Some(2));
    } else if !chip.is_empty() {
        (model, options.has_short_double) = (Some(DataModel::Ip16), !flags.iter().any(|it| it == "-mdouble=64"));
    }
    options.most_alignment = options.most_alignment.filter(|_| !flags.iter().any(|it| it == "-malign-double"));
    // There, pointers have 64 bits and `long` has 32.
    let is_windows = model == Some(DataModel::Lp64) && ["mingw", "windows", "win32", "uefi"].into_iter().any(has);
    options.data_model = model.filter(|_| !is_windows);
    (options.data_model.is_none() && !target.is_empty()).then_some(target)
}
