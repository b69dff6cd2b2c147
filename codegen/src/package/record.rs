//! The edition that a generated manifest records, so that regenerating renames nothing.

use std::io::ErrorKind;

use super::writer::Writer;
use crate::config::Client;
use crate::error::Error;
use crate::load::Files;
use crate::settings::Edition;

const TABLE: [&str; 3] = ["package", "metadata", "clientsmith"];
const KEY: &str = "edition";

/// A manifest without a record is of edition 1, as all were before there were editions.
pub(super) fn write(out: &mut Writer, edition: Edition) {
    if edition != Edition::V1 {
        out.table(&TABLE);
        out.set(KEY, edition.number());
    }
}

/// The client's own edition, or else the one that the manifest in its folder records, or else 1.
pub(crate) fn edition_of(client: &Client, files: &dyn Files) -> Result<Edition, Error> {
    use ErrorKind::{IsADirectory, NotADirectory, NotFound};
    if let Some(edition) = client.edition {
        return Ok(edition);
    }
    let path = client.out.join("Cargo.toml");
    let bytes = match files.read(&path) {
        Ok(bytes) => bytes,
        Err(error) if matches!(error.kind(), NotFound | NotADirectory | IsADirectory) => Vec::new(),
        Err(error) => return Err(Error::io("read", &path)(error)),
    };
    match recorded(&String::from_utf8_lossy(&bytes)) {
        None => Ok(Edition::V1),
        Some(text) => text.parse().map_err(|_| {
            let reason = format!(
                "{} records it, and this clientsmith knows none after {}; install a newer one",
                path.display(),
                Edition::NEWEST
            );
            Error::setting("an edition", text, reason)
        }),
    }
}

/// Reads by lines, since a manifest with a merge conflict is not TOML, and people resolve such a
/// conflict by regenerating.
fn recorded(manifest: &str) -> Option<&str> {
    let heading = format!("[{}]", TABLE.join("."));
    let lines = manifest.lines().filter_map(|line| line.split('#').next());
    let mut table = (lines.map(str::trim))
        .skip_while(|line| *line != heading)
        .skip(1)
        .take_while(|line| !line.starts_with('['));
    table.find_map(|line| Some(line.strip_prefix(KEY)?.trim().strip_prefix('=')?.trim()))
}
