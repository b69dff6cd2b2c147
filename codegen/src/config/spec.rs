//! A document, how to read it, and where it came from.

use std::path::{Path, PathBuf};

use crate::error::Error;
use crate::load::Input;
use crate::load::encoding::CodePage;
use crate::problem::Severity;

/// An OpenAPI document and how to read it. A path converts into one.
#[derive(Clone, Debug)]
#[must_use]
pub struct Spec {
    pub(crate) path: PathBuf,
    pub(crate) overlays: Vec<PathBuf>,
    pub(crate) allow_outside_refs: bool,
    pub(crate) code_page: Option<CodePage>,
    pub(crate) dangling_schema: Severity,
}

impl Spec {
    /// The document in this file, in YAML or JSON.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self {
            path: path.into(),
            overlays: Vec::new(),
            allow_outside_refs: false,
            code_page: None,
            dangling_schema: Severity::Warning,
        }
    }

    /// Applies an Overlay document, after those added before.
    pub fn overlay(mut self, path: impl Into<PathBuf>) -> Self {
        self.overlays.push(path.into());
        self
    }

    /// Lets a `$ref` name a file outside the document's folder. A URL is never fetched.
    pub fn allow_outside_refs(mut self, allow: bool) -> Self {
        self.allow_outside_refs = allow;
        self
    }

    /// Names the encoding of those files that are not Unicode, such as `windows-1251` or `gbk`.
    ///
    /// Without it they are read as Windows-1252, with a warning. It fails on an unknown name.
    pub fn encoding(mut self, name: &str) -> Result<Self, Error> {
        self.code_page = Some(CodePage::named(name)?);
        Ok(self)
    }

    pub(crate) fn input(&self) -> Input {
        Input {
            spec: self.path.clone(),
            overlays: self.overlays.clone(),
            allow_outside_refs: self.allow_outside_refs,
            code_page: self.code_page,
            dangling_schema: self.dangling_schema,
        }
    }
}

impl<P: AsRef<Path>> From<P> for Spec {
    fn from(path: P) -> Self {
        Self::new(path.as_ref())
    }
}

/// Where `update` downloads a client's spec from.
#[derive(Clone, Debug)]
#[cfg_attr(
    not(feature = "cli"),
    expect(dead_code, reason = "only `update` downloads")
)]
pub(crate) struct Remote {
    pub url: String,
    /// The name of each header, and of the environment variable that has its value.
    pub headers_from_env: Vec<(String, String)>,
}
