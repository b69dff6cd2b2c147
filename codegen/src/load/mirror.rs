//! Which local file stands for each reference of a downloaded document.
//!
//! A reference may be a URL or begin with `/`, so its text does not say where the copy is. With
//! this list beside the spec, the copies stay as the server sent them and are read offline.

use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::files::Files;
use crate::diagnostic::Diagnostic;
use crate::problem::Severity;

/// For each file, the file that each of its references means. Paths start at the spec's folder.
#[derive(Debug, Default, Deserialize, Serialize)]
pub(crate) struct Mirror(pub BTreeMap<String, BTreeMap<String, String>>);

impl Mirror {
    pub fn path(spec: &Path) -> PathBuf {
        let name = spec.file_name().unwrap_or_default().to_string_lossy();
        spec.with_file_name(format!("{name}.refs.toml"))
    }

    /// Empty where the spec has no such list.
    pub fn read(spec: &Path, files: &dyn Files) -> Result<Self, Diagnostic> {
        let path = Self::path(spec);
        let read = match files.read(&path) {
            Ok(bytes) => toml::from_slice(&bytes).map_err(|error| error.message().to_owned()),
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(Self::default()),
            Err(error) => Err(error.to_string()),
        };
        read.map_err(|reason| {
            Diagnostic::unspanned(
                Severity::Error,
                "unreadable-file",
                format!("cannot read `{}`: {reason}", path.display()),
                "restore it, or delete the downloaded files and run `clientsmith update`",
                &path.to_string_lossy(),
            )
        })
    }

    pub fn get(&self, from: &str, address: &str) -> Option<&str> {
        Some(self.0.get(from)?.get(address)?)
    }
}
