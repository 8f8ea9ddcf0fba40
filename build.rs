//! Generates the parser, fingerprints the source for the proof cache, and gets Z3.

use sha2::{Digest, Sha256};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

const Z3_VERSION: &str = "5.4.1.0";

/// The wheels for Linux and macOS, on x86-64 and ARM.
const WHEEL_HASHES: [&str; 4] = [
    "e680ce083683abca5d07c3e55c2f620ff9a29cb91c548eeeea27ae29e8060522",
    "f056cb9714bb7c56ad7d25d86786b5a42c8a3c80e68b11f39af5f469b5366395",
    "c9f20b69171ea0cf0d693b91bf6a13ec595a3aed107dd9d8c55e8e08b7125ebc",
    "9518a4cb03f49a38d4b1895b80910a12e0b0d144300472b95562426657396e01",
];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=src");
    println!("cargo::rerun-if-env-changed=VCGEN_Z3_DIR");
    lalrpop::process_src()?;

    let mut source = Sha256::new();
    hash_tree(Path::new("src"), &mut source)?;
    let digest: String = source.finalize()[..8].iter().map(|byte| format!("{byte:02x}")).collect();
    println!("cargo::rustc-env=VCGEN_SOURCE_HASH={digest}");

    // A release archive carries the library beside the binary.
    let macos = env::var("CARGO_CFG_TARGET_OS")? == "macos";
    let beside_binary = if macos { "@executable_path" } else { "$ORIGIN" };
    println!("cargo::rustc-link-arg=-Wl,-rpath,{beside_binary}");

    if env::var_os("CARGO_FEATURE_Z3_WHEEL").is_some() && env::var_os("DOCS_RS").is_none() {
        match install_wheel() {
            Ok(library) => {
                println!("cargo::rerun-if-changed={}", library.display());
                println!("cargo::rustc-link-search=native={}", library.display());
                println!("cargo::rustc-link-arg=-Wl,-rpath,{}", library.display());
            }
            Err(cause) => {
                eprintln!(
                    "could not get Z3 {Z3_VERSION}: {cause}\n\n\
                     The build needs `python3 -m pip` and a package index, once. Without them, either\n\
                     - unpack the z3-solver {Z3_VERSION} wheel into a folder and set VCGEN_Z3_DIR to it, or\n\
                     - install Z3 4.13.3 or later and build with --no-default-features."
                );
                std::process::exit(1);
            }
        }
    }
    Ok(())
}

fn hash_tree(path: &Path, hash: &mut Sha256) -> io::Result<()> {
    if path.is_file() {
        hash.update(fs::read(path)?);
        return Ok(());
    }
    let mut entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    entries.sort();
    entries.iter().try_for_each(|entry| hash_tree(entry, hash))
}

/// The folder outlives the build, since an installed binary loads Z3 from it.
fn wheel_folder() -> io::Result<PathBuf> {
    let setting = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    if let Some(folder) = setting("VCGEN_Z3_DIR") {
        return std::path::absolute(folder);
    }
    let data = setting("XDG_DATA_HOME")
        .or_else(|| Some(setting("HOME")?.join(".local/share")))
        .ok_or_else(|| io::Error::other("HOME is not set"))?;
    Ok(data.join(format!("vcgen/z3-{Z3_VERSION}-{}", env::consts::ARCH)))
}

/// Returns the folder that holds libz3.
fn install_wheel() -> io::Result<PathBuf> {
    let folder = wheel_folder()?;
    let library = folder.join("z3/lib");
    if library.is_dir() {
        return Ok(library);
    }
    // Each build stages its own copy and renames it, so that none sees half of one.
    let staging = PathBuf::from(format!("{}.{}.partial", folder.display(), std::process::id()));
    fs::create_dir_all(&staging)?;
    let installed = pip_install(&staging).and_then(|()| fs::rename(&staging, &folder));
    let _ = fs::remove_dir_all(&staging);
    match installed {
        Err(cause) if !library.is_dir() => Err(cause),
        _ => Ok(library),
    }
}

fn pip_install(target: &Path) -> io::Result<()> {
    let requirements = target.join("requirements.txt");
    let hashes = WHEEL_HASHES.map(|hash| format!(" --hash=sha256:{hash}")).concat();
    fs::write(&requirements, format!("z3-solver=={Z3_VERSION}{hashes}\n"))?;
    let pip = Command::new("python3")
        .args(["-m", "pip", "install", "--quiet", "--no-deps", "--no-compile", "--require-hashes"])
        .args(["--only-binary", ":all:", "--target"])
        .arg(target)
        .arg("--requirement")
        .arg(&requirements)
        .output()
        .map_err(|cause| io::Error::other(format!("python3 did not start ({cause})")))?;
    if pip.status.success() {
        Ok(())
    } else {
        Err(io::Error::other(format!("pip failed:\n{}", String::from_utf8_lossy(&pip.stderr))))
    }
}
