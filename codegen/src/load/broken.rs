//! Why a reference leads nowhere.

use super::limits::Limit;
use crate::diagnostic::Diagnostic;

/// Each message continues "the reference …".
#[derive(Clone, Debug, thiserror::Error)]
pub(super) enum Broken {
    #[error("is empty")]
    Empty,
    #[error("leads to nothing")]
    Dangling { similar: Option<String> },
    #[error("leads back to itself")]
    Loop,
    #[error("is a URL, and only `add` and `update` fetch one, from the document's own origin")]
    Url,
    #[error("leads out of the spec's folder")]
    Outside,
    #[error("leads to a file that cannot be used: {}", .0.message())]
    File(Diagnostic),
    #[error("cannot be followed: {0}")]
    Limit(#[from] Limit),
}

impl Broken {
    pub fn code(&self) -> &'static str {
        match self {
            Self::Empty | Self::Dangling { .. } | Self::File(_) => "dangling-ref",
            Self::Loop => "ref-loop",
            Self::Url => "remote-ref",
            Self::Outside => "outside-ref",
            Self::Limit(_) => Limit::CODE,
        }
    }

    pub fn help(&self) -> String {
        match self {
            Self::Dangling { similar: Some(name) } => return format!("did you mean `{name}`?"),
            Self::Empty => "put the reference in quotes: in YAML, `#` starts a comment",
            Self::Dangling { .. } => "define what it refers to or correct it, with an overlay if the document is not yours",
            Self::Loop => "make one of the references in the loop a definition",
            Self::Url => "save the file beside the spec and refer to it by its path, with an overlay if the document is not yours",
            Self::Outside => "if you trust the spec, pass `--allow-outside-refs`, or set `allow-outside-refs = true` in clientsmith.toml",
            Self::File(fault) => fault.help(),
            Self::Limit(limit) => limit.help(),
        }
        .to_owned()
    }
}
