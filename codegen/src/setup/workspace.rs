//! The Cargo packages and the workspace around a new crate.

use std::path::{Path, PathBuf};

use glob::{MatchOptions, Pattern};
use toml_edit::{Array, Item, Value};

use super::toml_file::TomlFile;
use crate::error::Error;
use crate::mark::is_marked;
use crate::paths;

const MANIFEST: &str = "Cargo.toml";

/// The manifests in `folder` and above it, nearest first, up to the first that has a workspace.
pub(super) struct Surroundings(Vec<TomlFile>);

impl Surroundings {
    pub fn of(folder: &Path) -> Result<Self, Error> {
        let mut manifests = Vec::new();
        for folder in paths::resolve(folder).ancestors() {
            let path = folder.join(MANIFEST);
            if path.is_file() {
                // A relative path keeps the paths in messages short.
                let manifest = TomlFile::read(Path::new(&paths::relative(Path::new(""), &path)))?;
                let is_root = manifest.document.contains_key("workspace");
                manifests.push(manifest);
                if is_root {
                    break;
                }
            }
        }
        Ok(Self(manifests))
    }

    /// The manifest that a dependency line is most likely meant for.
    pub fn nearest_package(&self) -> Option<&TomlFile> {
        self.0.iter().find(|it| it.document.contains_key("package"))
    }

    /// Whether a package here has this name. A generated one that the new crate may replace does
    /// not count: that in `out`, or any while `out` is unknown.
    pub fn has_package(&self, name: &str, out: Option<&Path>) -> bool {
        let members = self.0.last().into_iter().flat_map(|root| {
            let folder = PathBuf::from(Pattern::escape(&root.folder().to_string_lossy()));
            let patterns = listed(root, "members").map(move |it| folder.join(it).join(MANIFEST));
            patterns.filter_map(|it| glob::glob(it.to_str()?).ok())
        });
        let members = members
            .flatten()
            .filter_map(|it| TomlFile::read(&it.ok()?).ok());
        let members: Vec<TomlFile> = members.collect();
        let has_name = |it: &&TomlFile| {
            let own = (it.document.get("package")).and_then(|it| it.get("name")?.as_str());
            own.is_some_and(|own| is_same_crate(own, name))
        };
        let is_replaced = |it: &TomlFile| {
            is_marked(&it.path, it.text().as_bytes())
                && out.is_none_or(|out| paths::resolve(out) == paths::resolve(it.folder()))
        };
        (self.0.iter().chain(&members).filter(has_name)).any(|it| !is_replaced(it))
    }

    /// The workspace's manifest with `out` among its members, unless there is nothing to change.
    pub fn with_member(mut self, out: &Path) -> Option<TomlFile> {
        let mut root = self.0.pop()?;
        let member = paths::relative(root.folder(), out);
        let options = MatchOptions {
            require_literal_separator: true,
            ..MatchOptions::new()
        };
        let covers = |it: &str| Pattern::new(it).is_ok_and(|it| it.matches_with(&member, options));
        if listed(&root, "members").any(covers)
            || listed(&root, "exclude").any(|it| Path::new(&member).starts_with(it))
        {
            return None;
        }
        let workspace = root.document.get_mut("workspace")?.as_table_like_mut()?;
        let members = workspace.entry("members").or_insert(Array::new().into());
        push_in_style(members.as_array_mut()?, member);
        Some(root)
    }
}

pub(super) fn is_same_crate(one: &str, other: &str) -> bool {
    one.replace('-', "_") == other.replace('-', "_")
}

fn listed<'a>(root: &'a TomlFile, key: &str) -> impl Iterator<Item = &'a str> + use<'a> {
    let list = (root.document.get("workspace")).and_then(|it| it.get(key));
    (list.and_then(Item::as_array).into_iter().flatten())
        .filter_map(Value::as_str)
        .map(|path| path.trim_start_matches("./").trim_end_matches('/'))
}

/// In a list with an item on each line, the new one gets its own, and comments keep their lines.
fn push_in_style(list: &mut Array, text: String) {
    let prefix = list
        .iter()
        .last()
        .and_then(|it| it.decor().prefix()?.as_str());
    let Some((_, indent)) = prefix.and_then(|it| it.rsplit_once('\n')) else {
        return list.push(text);
    };
    let indent = indent.to_owned();
    let mut after = String::new();
    if let Some(last) = list.iter_mut().last() {
        after.extend(last.decor().suffix().and_then(|it| it.as_str()));
        last.decor_mut().set_suffix("");
    }
    after.extend(list.trailing().as_str());
    let (comments, closing) = after.rsplit_once('\n').unwrap_or((&after, ""));
    list.push_formatted(Value::from(text).decorated(format!("{comments}\n{indent}"), ""));
    list.set_trailing(format!("\n{closing}"));
    list.set_trailing_comma(true);
}
