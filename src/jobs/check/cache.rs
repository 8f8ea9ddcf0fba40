//! Results kept between runs. An entry that is missing, damaged or unwritable only costs time.
//!
//! Each entry is a file named by its key. Its first line is a digest of the key and of the JSON that follows, so a
//! file that was cut short, changed or swapped with another is not believed.

use serde::Serialize;
use serde::de::DeserializeOwned;
use sha2::{Digest, Sha256};
use std::collections::HashMap;

use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

pub fn digest(parts: &[&[u8]]) -> String {
    let mut hash = Sha256::new();
    for part in parts {
        hash.update((part.len() as u64).to_le_bytes());
        hash.update(part);
    }
    hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
}

pub struct Cache {
    folder: Option<PathBuf>,
    /// The versions of vcgen and the solvers, which are part of every key.
    versions: String,
    in_memory: Mutex<HashMap<String, String>>,
}

/// Past this, what is remembered in memory is dropped.
const REMEMBERED: usize = 100_000;

impl Cache {
    pub fn new(folder: Option<PathBuf>, solvers: &str) -> Cache {
        let versions = format!("{} {} {solvers}", env!("CARGO_PKG_VERSION"), env!("VCGEN_SOURCE_HASH"));
        Cache { folder, versions, in_memory: Mutex::default() }
    }

    pub fn key(&self, parts: &[&[u8]]) -> String {
        digest(&[&[self.versions.as_bytes()], parts].concat())
    }

    pub fn get<T: DeserializeOwned>(&self, key: &str) -> Option<T> {
        if let Some(json) = self.in_memory.lock().unwrap_or_else(PoisonError::into_inner).get(key) {
            return serde_json::from_str(json).ok();
        }
        let path = Some(self.folder.as_ref()?.join(key)).filter(|path| path.is_file())?;
        let text = std::fs::read_to_string(path).ok()?;
        let (seal, json) = text.split_once('\n')?;
        (seal == digest(&[key.as_bytes(), json.as_bytes()])).then(|| serde_json::from_str(json).ok())?
    }

    /// Keeps a small value for this run as well as for later ones.
    pub fn remember(&self, key: &str, value: &impl Serialize) {
        self.store(key, value);
        let mut known = self.in_memory.lock().unwrap_or_else(PoisonError::into_inner);
        if known.len() >= REMEMBERED {
            known.clear();
        }
        known.extend(serde_json::to_string(value).ok().map(|json| (key.into(), json)));
    }

    pub fn store(&self, key: &str, value: &impl Serialize) {
        let Some(folder) = &self.folder else { return };
        let write = || -> std::io::Result<()> {
            std::fs::create_dir_all(folder)?;
            let json = serde_json::to_string(value)?;
            let entry = format!("{}\n{json}", digest(&[key.as_bytes(), json.as_bytes()]));
            crate::base::scratch::replace(&folder.join(key), entry.as_bytes(), 0o600, |_| Ok(()))
        };
        write().ok();
    }
}
