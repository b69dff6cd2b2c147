//! The copy of the runtime that a crate carries unless it is given a shared one.

use toml::{Table, Value};

use super::writer::{Writer, sorted};
use crate::config::Metadata;
use crate::error::Error;
use crate::mark::header;
use crate::settings::OutputFile;

// `MANIFEST` and `SOURCES`, which `build.rs` lists.
include!(concat!(env!("OUT_DIR"), "/runtime.rs"));

/// The copy has neither the runtime's test files nor its dev-dependencies, and the doc examples
/// use another crate name. `test = false` alone would not stop `cargo test --lib` or `--doc`.
const WITHOUT_TESTS: &str = "#![cfg(not(any(test, doctest)))]\n";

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

    /// The files of `runtime/`, as the package `name`.
    pub fn copy(&self, name: &str, version: &str, metadata: &Metadata) -> Vec<OutputFile> {
        let manifest = OutputFile {
            path: "runtime/Cargo.toml".to_owned(),
            text: self.manifest(name, version, metadata),
        };
        let sources = SOURCES.iter().map(|(path, text)| {
            let attribute = if *path == "lib.rs" { WITHOUT_TESTS } else { "" };
            OutputFile {
                path: format!("runtime/src/{path}"),
                text: format!(
                    "{}{attribute}\n{}",
                    header(path),
                    text.replace("\r\n", "\n")
                ),
            }
        });
        sources.chain([manifest]).collect()
    }

    fn manifest(&self, name: &str, version: &str, metadata: &Metadata) -> String {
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

        copy_table(&mut out, &["features"], self.0.get("features"));
        copy_table(&mut out, &["dependencies"], self.0.get("dependencies"));
        let targets = self.0.get("target").and_then(Value::as_table);
        for (target, tables) in targets.into_iter().flat_map(sorted) {
            copy_table(
                &mut out,
                &["target", target, "dependencies"],
                tables.get("dependencies"),
            );
        }
        out.finish()
    }
}

fn copy_table(out: &mut Writer, path: &[&str], table: Option<&Value>) {
    if let Some(Value::Table(table)) = table {
        out.table(path);
        for (key, value) in sorted(table) {
            out.set(key, value.clone());
        }
    }
}
