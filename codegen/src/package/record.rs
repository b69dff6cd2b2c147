//! The edition and the choices that a generated manifest records, so that regenerating renames nothing.

use std::io::ErrorKind;

use super::writer::Writer;
use crate::config::Client;
use crate::error::Error;
use crate::load::Files;
use crate::rules::Choices;
use crate::settings::Edition;

const TABLE: [&str; 3] = ["package", "metadata", "clientsmith"];
const KEY: &str = "edition";
const GROUPING: &str = "group-by-path";
const SHARING: &str = "share-types";
const PARAMETERS: &str = "client-parameters";

/// A manifest without a record is of edition 1, as all were before there were editions.
pub(super) fn write(out: &mut Writer, edition: Edition, choices: &Choices) {
    if edition != Edition::V1 {
        out.table(&TABLE);
        out.set(KEY, edition.number());
        out.set(GROUPING, choices.group_by_path);
        out.set(
            PARAMETERS,
            Vec::from_iter(choices.client_parameters.clone()).join(", "),
        );
        out.set_some(SHARING, choices.share_types);
    }
}

/// The client's own edition, or else the one that the manifest in its folder records, or else 1.
/// With it come the choices that the manifest records for that edition.
pub(crate) fn read(
    client: &Client,
    files: &dyn Files,
) -> Result<(Edition, Option<Choices>), Error> {
    use ErrorKind::{IsADirectory, NotADirectory, NotFound};
    let path = client.out.join("Cargo.toml");
    let bytes = match files.read(&path) {
        _ if !client.has_folder => Vec::new(),
        Ok(bytes) => bytes,
        Err(error) if matches!(error.kind(), NotFound | NotADirectory | IsADirectory) => Vec::new(),
        Err(error) => return Err(Error::io("read", &path)(error)),
    };
    let manifest = String::from_utf8_lossy(&bytes);
    let written = recorded(&manifest, KEY);
    let edition = match (client.edition, written) {
        (Some(edition), _) => edition,
        (None, None) => Edition::V1,
        (None, Some(text)) => text.parse().map_err(|_| {
            let reason = format!(
                "{} records it, and this clientsmith knows none after {}; install a newer one",
                path.display(),
                Edition::NEWEST
            );
            Error::setting("an edition", text, reason)
        })?,
    };
    let is_same = written == Some(&edition.to_string());
    Ok((edition, choices(&manifest).filter(|_| is_same)))
}

fn choices(manifest: &str) -> Option<Choices> {
    let names: toml::Value = recorded(manifest, PARAMETERS)?.parse().ok()?;
    Some(Choices {
        group_by_path: recorded(manifest, GROUPING)?.parse().ok()?,
        client_parameters: names
            .as_str()?
            .split_terminator(", ")
            .map(str::to_owned)
            .collect(),
        share_types: recorded(manifest, SHARING).and_then(|it| it.parse().ok()),
    })
}

/// Reads by lines, since a manifest with a merge conflict is not TOML, and people resolve such a
/// conflict by regenerating.
fn recorded<'a>(manifest: &'a str, key: &str) -> Option<&'a str> {
    let heading = format!("[{}]", TABLE.join("."));
    let lines = manifest.lines().filter_map(|line| line.split('#').next());
    let mut table = (lines.map(str::trim))
        .skip_while(|line| *line != heading)
        .skip(1)
        .take_while(|line| !line.starts_with('['));
    table.find_map(|line| Some(line.strip_prefix(key)?.trim().strip_prefix('=')?.trim()))
}
