//! When two paths lead to the same spec.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use std::path::{Path, PathBuf};

/// With links resolved. A path that leads nowhere stays as it is.
pub fn resolved(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.into())
}

/// Imports are read beside the path as it was written, so a link in another folder can give a file another meaning.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Identity {
    pub file: PathBuf,
    /// `None` if the file is known to import nothing.
    pub folder: Option<PathBuf>,
}

impl Identity {
    pub fn of(path: &Path) -> Identity {
        let folder = Path::new(".").join(path.parent().unwrap_or(Path::new("")));
        Identity { file: resolved(path), folder: Some(resolved(&folder)) }
    }

    pub fn in_any_folder(&self) -> Identity {
        Identity { file: self.file.clone(), folder: None }
    }
}

/// A path as it stands in a URI.
pub fn uri_path(path: &Path) -> String {
    const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');
    percent_encode(path.as_os_str().as_encoded_bytes(), ESCAPED).to_string()
}
