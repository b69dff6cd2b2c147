//! A user's TOML file, edited so that its comments, layout and line ends stay.

use std::fs;
use std::path::{Path, PathBuf};

use toml_edit::{DocumentMut, Item};

use crate::diagnostic::Diagnostic;
use crate::error::Error;
use crate::load::{self, Disk};
use crate::paths;
use crate::problem::Severity;

const BYTE_ORDER_MARK: char = '\u{feff}';

pub(super) struct TomlFile {
    pub path: PathBuf,
    pub document: DocumentMut,
    /// What the disk had, if the file was read to be edited.
    pub original: Option<String>,
}

impl TomlFile {
    pub fn read(path: &Path) -> Result<Self, Error> {
        let text = load::read_text(path, &Disk).map_err(|fault| Error::Input(vec![fault]))?;
        Self::parse(path, &text)
    }

    /// Refuses a file that could not be written back as it is.
    pub fn read_to_edit(path: &Path) -> Result<Self, Error> {
        let file = Self::read(path)?;
        let bytes = fs::read(path).map_err(Error::io("read", path))?;
        let Some(text) = str::from_utf8(&bytes).ok().filter(|it| !it.contains('\0')) else {
            let reason = "it is not UTF-8, as TOML must be; save it as UTF-8";
            return Err(Error::setting(
                "a file to edit",
                &path.to_string_lossy(),
                reason,
            ));
        };
        Ok(Self {
            original: Some(text.to_owned()),
            ..file
        })
    }

    pub fn parse(path: &Path, text: &str) -> Result<Self, Error> {
        let document = text.parse().map_err(|error: toml_edit::TomlError| {
            Error::Input(vec![Diagnostic::spanned(
                Severity::Error,
                "toml-syntax",
                error.message(),
                "mend the TOML here",
                &path.to_string_lossy(),
                text,
                error.span().unwrap_or_default(),
            )])
        })?;
        Ok(Self {
            path: path.to_owned(),
            document,
            original: None,
        })
    }

    pub fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }

    /// For a Cargo manifest.
    pub fn dependency(&self, name: &str) -> Option<&Item> {
        self.document.get("dependencies")?.get(name)
    }

    pub fn text(&self) -> String {
        let mut text = self.document.to_string();
        let original = self.original.as_deref().unwrap_or_default();
        if original.starts_with(BYTE_ORDER_MARK) {
            text.insert(0, BYTE_ORDER_MARK);
        }
        match original.contains("\r\n") {
            true => text.replace('\n', "\r\n"),
            false => text,
        }
    }
}

/// A path as it is written in a file of the folder `from`.
pub(super) fn way(from: &Path, to: &Path) -> String {
    let way = paths::relative(from, to);
    if way.is_empty() { ".".to_owned() } else { way }
}
