//! `update`: download again, regenerate, and say what changed.

use std::path::PathBuf;
use std::time::Duration;

use super::download::download;
use super::staged::Staged;
use crate::config::{Client, Config};
use crate::diagnostic::Diagnostic;
use crate::diff::{Diff, diff_files};
use crate::error::Error;
use crate::generate::Report;
use crate::paths;

pub struct Updated {
    pub report: Report,
    /// Beside those of the report.
    pub warnings: Vec<Diagnostic>,
    /// The downloaded files that changed.
    pub files: Vec<PathBuf>,
    /// `None` where the old copy of a spec was missing or had errors.
    pub diff: Option<Diff>,
}

/// Updates the clients that have a `url`. Changes nothing unless all succeed.
///
/// `time_limit` is for the files of one client.
pub fn update(mut config: Config, time_limit: Duration) -> Result<Updated, Error> {
    let specs = config.clients.iter().filter(|it| it.remote.is_some());
    let specs: Vec<PathBuf> = specs.map(|it| paths::resolve(&it.spec.path)).collect();
    // Clients that share a downloaded document change with it.
    let is_affected = |client: &Client| specs.contains(&paths::resolve(&client.spec.path));
    let is_refused = |it: &&Client| !is_affected(it) && (config.is_partial || specs.is_empty());
    if let Some(client) = config.clients.iter().find(is_refused) {
        let name = client.name.as_deref().unwrap_or_default();
        let reason = "it has no `url` in clientsmith.toml; add one, or run `clientsmith generate`";
        return Err(Error::setting("a client to update", name, reason));
    }
    config.clients.retain(is_affected);
    config.generated_folders.clear();

    let mut staged = Staged::default();
    for client in &config.clients {
        if let Some(remote) = &client.remote {
            let spec = &client.spec;
            let root = spec.path.file_name().unwrap_or_default().to_string_lossy();
            staged.store(&spec.path, download(remote, spec, Some(&root), time_limit)?)?;
        }
    }
    // Errors in the new files come again from generating, with their warnings.
    let diff = match diff_files(&config.clients, &staged) {
        Err(Error::Input(_)) => None,
        diff => Some(diff?),
    };
    let (report, files) = staged.commit(&config)?;
    Ok(Updated {
        report,
        warnings: staged.warnings,
        files,
        diff,
    })
}
