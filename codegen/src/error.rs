//! Why an operation could not be carried out.

use std::io;
use std::path::{Path, PathBuf};

use crate::diagnostic::Diagnostic;
use crate::problem::Severity;

/// Why an operation could not be carried out. The output folders are as they were.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A spec, an overlay or a configuration file has errors. Its warnings are listed too.
    #[error("{}", render(.0, Severity::Error))]
    Input(Vec<Diagnostic>),

    /// A spec has warnings, and its client denies them.
    #[error("{}", render(.0, Severity::Warning))]
    DeniedWarnings(Vec<Diagnostic>),

    /// Neither a folder nor any above it has a `clientsmith.toml`.
    #[error("there is no clientsmith.toml in {} or above it", folder.display())]
    #[non_exhaustive]
    NoConfig {
        /// Where the search began.
        folder: PathBuf,
    },

    /// An option has a value that cannot be used.
    #[error("`{value}` cannot be used as {setting}: {reason}")]
    #[non_exhaustive]
    Setting {
        /// What the value was meant to be, such as "a crate name".
        setting: &'static str,
        /// The value as it was given.
        value: String,
        /// What is wrong with it.
        reason: String,
    },

    /// Generated files would replace these, which clientsmith did not write.
    #[error(
        "clientsmith does not replace files that lack its `@generated` line:\n{}\
         move or delete them, or choose another output folder",
        .0.iter().map(|path| format!("  {}\n", path.display())).collect::<String>()
    )]
    Occupied(Vec<PathBuf>),

    /// A generated file would be written through this symbolic link.
    #[error("{} is a symbolic link, and clientsmith writes through none: remove it", .0.display())]
    Symlink(PathBuf),

    /// The file system refused.
    #[error("cannot {action} {}: {cause}", path.display())]
    #[non_exhaustive]
    Io {
        /// What was tried, such as "write".
        action: &'static str,
        /// The file or folder.
        path: PathBuf,
        /// The system's error.
        cause: io::Error,
    },

    /// A fault in clientsmith itself.
    #[error("a fault in clientsmith, please report it with the spec: {0}")]
    Internal(String),
}

impl Error {
    /// The located messages behind this error, if it has any.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        match self {
            Self::Input(diagnostics) | Self::DeniedWarnings(diagnostics) => diagnostics,
            _ => &[],
        }
    }

    pub(crate) fn io(action: &'static str, path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |cause| Self::Io {
            action,
            path: path.to_owned(),
            cause,
        }
    }

    pub(crate) fn setting(setting: &'static str, value: &str, reason: impl ToString) -> Self {
        Self::Setting {
            setting,
            value: value.to_owned(),
            reason: reason.to_string(),
        }
    }
}

fn render(diagnostics: &[Diagnostic], severity: Severity) -> String {
    const SHOWN: usize = 20;
    let mut fatal = diagnostics.iter().filter(|it| it.severity() == severity);
    let mut parts: Vec<String> = fatal
        .by_ref()
        .take(SHOWN)
        .map(|it| it.to_string())
        .collect();
    match fatal.count() {
        0 => {}
        rest => parts.push(format!("and {rest} more")),
    }
    parts.join("\n\n")
}
