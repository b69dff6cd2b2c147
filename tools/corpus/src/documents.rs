//! Finds the root documents in folders.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use clientsmith::Spec;

/// One document to generate a crate from.
#[derive(Debug)]
pub struct Document {
    /// Its path, from the folder that was given.
    pub(crate) name: String,
    pub(crate) spec: Spec,
    package: String,
}

impl Document {
    /// Lets its references leave its folder.
    pub fn allow_outside_refs(&mut self) {
        self.spec = self.spec.clone().allow_outside_refs(true);
    }

    pub(crate) fn package(&self) -> String {
        self.package.clone()
    }
}

/// A file is taken as it is. In a folder, a file counts if it names an OpenAPI version.
pub fn find(paths: &[PathBuf]) -> io::Result<Vec<Document>> {
    let (mut documents, mut packages) = (Vec::new(), HashSet::new());
    for path in paths {
        let named = |error: io::Error| io::Error::other(format!("{}: {error}", path.display()));
        let path = path.canonicalize().map_err(named)?;
        let mut files = files_under(&path).map_err(named)?;
        if path.is_dir() {
            files.retain(|file| is_root(file));
        }
        if files.is_empty() {
            return Err(named(io::Error::other("no OpenAPI document is here")));
        }
        for file in files {
            let mut spec = Spec::new(&file);
            let overlay = file.with_file_name("overlay.yaml");
            if file.ends_with("openapi.yaml") && overlay.exists() {
                spec = spec.overlay(overlay);
            }
            let mut package = package_name(&file);
            while !packages.insert(package.clone()) {
                package.push('x');
            }
            let name = path.parent().and_then(|base| file.strip_prefix(base).ok());
            documents.push(Document {
                name: name.unwrap_or(&file).display().to_string(),
                spec,
                package,
            });
        }
    }
    Ok(documents)
}

/// In the order of their paths.
pub(crate) fn files_under(path: &Path) -> io::Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let mut files = Vec::new();
    for entry in fs::read_dir(path)? {
        files.extend(files_under(&entry?.path())?);
    }
    files.sort();
    Ok(files)
}

fn is_root(file: &Path) -> bool {
    let is_data = file
        .extension()
        .is_some_and(|end| end == "json" || end == "yaml" || end == "yml");
    let is_expected_output =
        file.ends_with("output.yaml") && file.with_file_name("overlay.yaml").exists();
    if !is_data || is_expected_output {
        return false;
    }
    // Without its zero bytes, UTF-16 is near enough to ASCII.
    let mut bytes = fs::read(file).unwrap_or_default();
    bytes.retain(|byte| *byte != 0);
    let text = String::from_utf8_lossy(&bytes);
    ["openapi", "swagger"].iter().any(|key| {
        text.match_indices(key).any(|(start, _)| {
            let rest = text[start + key.len()..].trim_start_matches(['"', '\'', ' ']);
            rest.strip_prefix(':').is_some_and(|version| {
                let version = version.trim_start_matches(['"', '\'', ' ']);
                version.starts_with("2.") || version.starts_with("3.")
            })
        })
    })
}

/// From the file and its folder, so that it is the same however the file was reached.
fn package_name(file: &Path) -> String {
    let folder = file.parent().and_then(Path::file_name).unwrap_or_default();
    let stem = file.file_stem().unwrap_or_default();
    let text = format!("api {} {}", folder.display(), stem.display()).to_lowercase();
    let words = text.split(|character: char| !character.is_ascii_alphanumeric());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    let name: String = words.join("-").chars().take(60).collect();
    name.trim_end_matches('-').to_owned()
}
