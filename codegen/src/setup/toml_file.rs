//! A user's TOML file, edited so that its comments, layout and line ends stay.

use std::fs;
use std::path::{Path, PathBuf};

use toml_edit::DocumentMut;

use crate::diagnostic::Diagnostic;
use crate::error::Error;
use crate::load::{self, Disk};
use crate::problem::Severity;

pub(super) struct TomlFile {
    pub path: PathBuf,
    pub document: DocumentMut,
    has_crlf: bool,
}

impl TomlFile {
    pub fn read(path: &Path) -> Result<Self, Error> {
        let text = load::read_text(path, &Disk).map_err(|fault| Error::Input(vec![fault]))?;
        let bytes = fs::read(path).map_err(Error::io("read", path))?;
        Ok(Self {
            has_crlf: bytes.windows(2).any(|pair| pair == b"\r\n"),
            ..Self::parse(path, &text)?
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
            has_crlf: false,
        })
    }

    pub fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }

    pub fn text(&self) -> String {
        let text = self.document.to_string();
        match self.has_crlf {
            true => text.replace('\n', "\r\n"),
            false => text,
        }
    }
}
