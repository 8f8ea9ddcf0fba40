//! Puts emitted files in a folder, touching nothing that vcgen did not write.

use super::{Emission, MARK};
use crate::base::source::Error;
use std::io::Read;
use std::path::Path;

/// The start of a plain file. A link or a folder is never vcgen's.
fn opening(path: &Path) -> Option<String> {
    path.symlink_metadata().ok().filter(|file| file.is_file())?;
    let mut bytes = Vec::new();
    std::fs::File::open(path).ok()?.take(2_048).read_to_end(&mut bytes).ok()?;
    Some(String::from_utf8_lossy(&bytes).replace('\r', ""))
}

/// Writes the files, and removes those left from an earlier emission of the same spec. If a name is taken by a
/// file that is not vcgen's, or is another spec's, nothing is written.
pub fn write_folder(emission: &Emission, folder: &Path) -> Result<(), Error> {
    let is_foreign =
        |path: &Path| path.symlink_metadata().is_ok() && !opening(path).is_some_and(|text| text.starts_with(MARK));
    if let Some(path) = emission.files.keys().map(|name| folder.join(name)).find(|path| is_foreign(path)) {
        let message = format!("{} was not written by vcgen, so it is not replaced", path.display());
        return Err(Error::new(message).help("move it, or choose another --out"));
    }
    let spec_of = |text: &str| text.lines().nth(1)?.strip_prefix("; spec: ").map(String::from);
    for path in emission.files.keys().map(|name| folder.join(name)) {
        let owner = opening(&path).and_then(|text| spec_of(&text));
        if let Some(other) = owner.filter(|owner| Some(owner) != spec_of(&emission.signature).as_ref()) {
            let message = format!("{} was written for {other}, so it is not replaced", path.display());
            return Err(Error::new(message).help("give each spec its own --out, or remove the old files"));
        }
    }
    let update = || -> std::io::Result<()> {
        std::fs::create_dir_all(folder)?;
        for (name, text) in &emission.files {
            crate::base::scratch::replace(&folder.join(name), text.as_bytes(), 0o666, |_| Ok(()))?;
        }
        for entry in std::fs::read_dir(folder)? {
            let (name, path) = entry.map(|entry| (entry.file_name().to_string_lossy().into_owned(), entry.path()))?;
            let is_stale = name.ends_with(".smt2") && !emission.files.contains_key(&name);
            if is_stale && opening(&path).is_some_and(|text| text.starts_with(&emission.signature)) {
                std::fs::remove_file(path)?;
            }
        }
        Ok(())
    };
    update().map_err(|cause| Error::new(format!("cannot write to {}: {cause}", folder.display())))
}
