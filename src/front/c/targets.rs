//! The sizes of types on the machine that a compile command builds for.

use super::options::{CharSign, DataModel, Options};

const COMPILERS: [&str; 6] = ["gcc", "g++", "cc", "c++", "clang", "clang++"];

/// How the names start of compilers for 8-bit and 16-bit chips, whose flags are not read.
const OTHER_COMPILERS: &str =
    "sdcc xc8 xc16 xc-dsc iccavr icc430 icc8051 iccrl78 iccstm8 cl430 cl2000 cl55 cl500 c51 cxstm8 ccrl";

/// How the names of architectures start. The first row that fits counts.
const ARCHITECTURES: [(&str, Option<DataModel>); 5] = [
    ("avr32 mips64", None),
    ("arm64_32", Some(DataModel::Ilp32)),
    ("x86_64 amd64 aarch64 arm64 riscv64 powerpc64 ppc64 sparc64 s390x loongarch64", Some(DataModel::Lp64)),
    (
        "arm thumb i386 i486 i586 i686 riscv xtensa mips powerpc ppc sparc m68k microblaze nios2 tricore wasm32 xc32",
        Some(DataModel::Ilp32),
    ),
    ("avr msp430", Some(DataModel::Ip16)),
];

/// What stands before the name of a cross compiler, as `arm-none-eabi` does in `arm-none-eabi-gcc-13.exe`.
fn prefix(command: &str) -> Option<String> {
    let name = command.rsplit(['/', '\\']).next()?.to_lowercase();
    let words: Vec<&str> = name.trim_end_matches(".exe").split('-').collect();
    if OTHER_COMPILERS.split(' ').any(|other| name.starts_with(other)) {
        return Some(name);
    }
    let compiler = words.iter().rposition(|word| COMPILERS.contains(word))?;
    (compiler > 0).then(|| words[..compiler].join("-"))
}

/// `commands` are the words before the first flag. Returns the target if none of the data models is known to be its own.
pub fn settle(commands: &[String], flags: &[String], options: &mut Options) -> Option<String> {
    let spaced = flags.windows(2).rfind(|pair| pair[0] == "-target").map(|pair| pair[1].as_str());
    let named = flags.iter().rev().find_map(|flag| flag.strip_prefix("--target=")).or(spaced);
    let target = named.map(str::to_lowercase).or_else(|| commands.iter().find_map(|it| prefix(it))).unwrap_or_default();
    let (is, has) = (|start: &str| target.starts_with(start), |part: &str| target.contains(part));
    let mut model = ARCHITECTURES.iter().find(|row| row.0.split(' ').any(is)).and_then(|row| row.1);
    if has("x32") || has("ilp32") {
        model = Some(DataModel::Ilp32);
    }
    let is_windows = ["mingw", "windows", "win32", "uefi", "cygwin"].into_iter().any(has);
    // On 32-bit x86 outside Windows, nothing is aligned to more than a word.
    let is_x86 = target.is_empty() || ["i386", "i486", "i586", "i686", "x86_64", "amd64"].into_iter().any(is);
    let of_32_bits = (is_x86 && !is_windows).then_some(4);
    options.most_alignment = if is("m68k") { Some(2) } else { of_32_bits.filter(|_| is("i")) };
    options.has_short_enums = is("arm") && target.ends_with("-eabi") && named.is_none();
    let mut chip = if model == Some(DataModel::Ip16) { &target[..] } else { "" };
    for flag in flags {
        let starts = |starts: &[&str]| starts.iter().any(|start| flag.starts_with(start));
        match flag.as_str() {
            "-fsigned-char" | "-fno-unsigned-char" => options.char_sign = Some(CharSign::Signed),
            "-funsigned-char" | "-fno-signed-char" => options.char_sign = Some(CharSign::Unsigned),
            "-fshort-enums" | "--short-enums" => options.has_short_enums = true,
            "-fno-short-enums" | "--no-short-enums" | "-mabi=aapcs-linux" => options.has_short_enums = false,
            "-m32" | "-m16" => (model, options.most_alignment) = (Some(DataModel::Ilp32), of_32_bits),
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
    // On 64-bit Windows, pointers have 64 bits and `long` has 32.
    options.data_model = model.filter(|model| !is_windows || *model != DataModel::Lp64);
    (options.data_model.is_none() && !target.is_empty()).then_some(target)
}
