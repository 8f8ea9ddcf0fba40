//! Temporary files that a signal does not leave behind.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use tempfile::{Builder, NamedTempFile};

fn live() -> MutexGuard<'static, Vec<PathBuf>> {
    static LIVE: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
    LIVE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs `work` with a new file in `folder`, which is removed unless `work` renames it.
pub fn with_file<T>(
    builder: &Builder,
    folder: &Path,
    work: impl FnOnce(NamedTempFile) -> io::Result<T>,
) -> io::Result<T> {
    let mut paths = live();
    let file = builder.tempfile_in(folder)?;
    let path = file.path().to_owned();
    paths.push(path.clone());
    drop(paths);
    let result = work(file);
    live().retain(|other| *other != path);
    result
}

/// Gives a file its new content in one step, so that no failure leaves half of it. `prepare` sees the draft last.
pub fn replace(
    path: &Path,
    bytes: &[u8],
    mode: u32,
    prepare: impl FnOnce(&std::fs::File) -> io::Result<()>,
) -> io::Result<()> {
    let permissions = std::os::unix::fs::PermissionsExt::from_mode(mode);
    with_file(Builder::new().permissions(permissions), path.parent().unwrap_or(Path::new(".")), |mut draft| {
        draft.write_all(bytes)?;
        prepare(draft.as_file())?;
        Ok(draft.persist(path).map(drop)?)
    })
}

/// Removes the files, and lets no more be made while `end` ends the process.
pub fn clear_and<T>(end: impl FnOnce() -> T) -> T {
    let paths = live();
    paths.iter().for_each(|path| _ = std::fs::remove_file(path).or_else(|_| std::fs::remove_dir_all(path)));
    end()
}

/// A folder that goes when this does.
pub struct Scratch(tempfile::TempDir);

impl Scratch {
    pub fn new() -> io::Result<Scratch> {
        let mut paths = live();
        let folder = Builder::new().prefix("vcgen").tempdir()?;
        paths.push(folder.path().into());
        Ok(Scratch(folder))
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        live().retain(|other| other != self.path());
    }
}
