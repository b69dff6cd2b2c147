//! The copy of the runtime that a crate carries unless it is given a shared one.

use std::collections::BTreeSet;

use toml::{Table, Value};

use super::modules::{self, Sources};
use super::writer::{Writer, sorted};
use crate::config::Client;
use crate::error::Error;
use crate::mark::header;
use crate::settings::OutputFile;

// `MANIFEST` and `SOURCES`, which `build.rs` lists.
include!(concat!(env!("OUT_DIR"), "/runtime.rs"));

/// The copy has neither the runtime's test files nor its dev-dependencies, and the doc examples
/// use another crate name. `test = false` alone would not stop `cargo test --lib` or `--doc`.
const WITHOUT_TESTS: &str = "#![cfg(not(any(test, doctest)))]\n";
const WITHOUT_PARTS: &str = "#![allow(unused, clippy::all, unfulfilled_lint_expectations, reason = \"parts are left out\")]\n";

const ATTRIBUTES: &str = "runtime/.gitattributes";

/// The runtime's own manifest.
pub(super) struct Original(Table);

impl Original {
    pub fn read() -> Result<Self, Error> {
        let table = MANIFEST.parse();
        table
            .map(Self)
            .map_err(|error| Error::Internal(format!("the runtime's manifest: {error}")))
    }

    pub fn has_feature(&self, name: &str) -> bool {
        self.0
            .get("features")
            .is_some_and(|features| features.get(name).is_some())
    }

    /// The files of `runtime/`, as the package `name`, with only what these features can reach, and
    /// without the `unused` parts.
    pub fn copy(
        &self,
        name: &str,
        client: &Client,
        features: &[&str],
        unused: &BTreeSet<&str>,
    ) -> Vec<OutputFile> {
        let mut features = BTreeSet::from_iter(features.iter().copied());
        while let Some(implied) = (features.iter().flat_map(|it| self.enabled_by(it)))
            .find(|it| self.has_feature(it) && !features.contains(it))
        {
            features.insert(implied);
        }
        let mut root = "lib.rs";
        if client.models_only {
            (root, features) = ("models_only.rs", BTreeSet::new());
        }
        let sources = modules::reachable(SOURCES, root, &features, unused);
        let manifest = OutputFile {
            path: "runtime/Cargo.toml".to_owned(),
            text: self.manifest(name, client, &features, &sources),
        };
        let sources = sources.into_iter().map(|(path, text)| {
            let (path, attribute) = match path == root {
                true => ("lib.rs".to_owned(), [WITHOUT_TESTS, WITHOUT_PARTS].concat()),
                false => (path, String::new()),
            };
            OutputFile {
                text: format!("{}{attribute}\n{text}", header(&path)),
                path: format!("runtime/src/{path}"),
            }
        });
        // GitHub and GitLab then fold the copy away in a pull request.
        let attributes = OutputFile {
            path: ATTRIBUTES.to_owned(),
            text: header(ATTRIBUTES) + "* linguist-generated gitlab-generated\n",
        };
        sources.chain([manifest, attributes]).collect()
    }

    /// The entries of a feature's list.
    fn enabled_by<'a>(&'a self, feature: &str) -> impl Iterator<Item = &'a str> + use<'a> {
        let list = (self.0.get("features")).and_then(|it| it.get(feature)?.as_array());
        list.into_iter().flatten().filter_map(Value::as_str)
    }

    fn manifest(
        &self,
        name: &str,
        client: &Client,
        features: &BTreeSet<&str>,
        sources: &Sources,
    ) -> String {
        let (version, metadata) = (&client.version, &client.metadata);
        let mut out = Writer::package(name, version);
        let package = self.0.get("package");
        out.set_some(
            "description",
            package.and_then(|it| it.get("description")).cloned(),
        );
        out.set("license", env!("CARGO_PKG_LICENSE"));
        out.set_some("repository", metadata.repository.clone());
        out.set_some("publish", metadata.publish);

        out.table(&["lib"]);
        out.set("path", "src/lib.rs");
        for harness in ["test", "doctest", "bench"] {
            out.set(harness, false);
        }

        // It is there only for its feature, which a browser needs.
        let is_for_features = |name: &str| name == "getrandom" && !client.models_only;
        let roots = modules::path_roots(sources);
        let is_needed = |name: &str, dependency: &Value| {
            let mut entries = features.iter().flat_map(|it| self.enabled_by(it));
            let names_it = |entry: &str| {
                entry.trim_start_matches("dep:").split(['?', '/']).next() == Some(name)
            };
            match dependency.get("optional") {
                Some(_) => entries.any(names_it),
                None => roots.contains(&*name.replace('-', "_")) || is_for_features(name),
            }
        };
        let is_kept = |name: &str, _: &Value| features.contains(name);
        copy_table(&mut out, &["features"], self.0.get("features"), is_kept);
        copy_table(
            &mut out,
            &["dependencies"],
            self.0.get("dependencies"),
            is_needed,
        );
        let targets = self.0.get("target").and_then(Value::as_table);
        for (target, tables) in targets.into_iter().flat_map(sorted) {
            let path = ["target", target, "dependencies"];
            copy_table(&mut out, &path, tables.get("dependencies"), is_needed);
        }

        // The source still names the features that were left out.
        out.table(&["lints", "rust"]);
        out.set("unexpected_cfgs", "allow");
        out.finish()
    }
}

fn copy_table(
    out: &mut Writer,
    path: &[&str],
    table: Option<&Value>,
    is_kept: impl Fn(&str, &Value) -> bool,
) {
    if let Some(Value::Table(table)) = table {
        out.table(path);
        for (key, value) in sorted(table) {
            if is_kept(key, value) {
                out.set(key, value.clone());
            }
        }
    }
}
