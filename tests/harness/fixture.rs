//! The specs in `tests/fixtures`, and the files around them.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use clientsmith::{Client, Examples, Own, Report, Runtime, RustType};
use serde::Deserialize;

/// Text by path, with `/` between folders.
pub type Tree = BTreeMap<String, String>;

pub struct Fixture {
    /// The file's stem, which is also the crate's name.
    pub name: String,
    pub path: PathBuf,
}

#[derive(Deserialize)]
struct Spec {
    #[serde(rename = "x-generate", default)]
    options: Options,
    #[serde(rename = "x-expect", default)]
    expect: Expect,
}

/// The part of `x-expect` that bears on generating.
#[derive(Default, Deserialize)]
struct Expect {
    edition: Option<u8>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
struct Options {
    tags: Vec<String>,
    operations: Vec<String>,
    resource_features: bool,
    own_schemas: BTreeMap<String, OwnType>,
    own_formats: BTreeMap<String, OwnType>,
    /// By the pattern of the types.
    derives: BTreeMap<String, String>,
}

/// A type's path, and its placeholder.
#[derive(Deserialize)]
struct OwnType(String, #[serde(default)] Option<String>);

impl From<OwnType> for RustType {
    fn from(OwnType(path, placeholder): OwnType) -> Self {
        placeholder
            .into_iter()
            .fold(Self::new(path), Self::placeholder)
    }
}

impl Fixture {
    pub fn all() -> Vec<Self> {
        let folder = root().join("tests/fixtures");
        let fixture = |file: String| {
            let name = file.strip_suffix(".yaml").expect("a fixture ends in .yaml");
            Self {
                name: name.to_owned(),
                path: folder.join(&file),
            }
        };
        read_tree(&folder).into_keys().map(fixture).collect()
    }

    pub fn read<T: serde::de::DeserializeOwned>(&self) -> T {
        let text = fs::read_to_string(&self.path).unwrap();
        serde_yaml::from_str(&text).unwrap_or_else(|error| panic!("{}: {error}", self.name))
    }

    pub fn generate(&self, out: &Path, runtime: Runtime) -> Report {
        let Spec { options, expect } = self.read();
        let edition = expect.edition.unwrap_or(1).to_string();
        let own =
            (options.own_schemas.into_iter()).fold(Own::new(), |own, it| own.schema(it.0, it.1));
        let own = (options.own_formats.into_iter()).fold(own, |own, it| own.format(it.0, it.1));
        let own = (options.derives.into_iter()).fold(own, |own, it| own.derive(it.0, it.1));
        let mut client = Client::new(self.path.clone(), out)
            .name(&self.name)
            .edition(edition.parse().unwrap())
            .own(own)
            .runtime(runtime)
            .examples(Examples::Deny)
            .resource_features(options.resource_features);
        client = options.tags.into_iter().fold(client, Client::tag);
        client = (options.operations.into_iter()).fold(client, Client::operation);
        clientsmith::generate(client).unwrap_or_else(|error| panic!("{}: {error}", self.name))
    }
}

pub fn root() -> &'static Path {
    let harness = Path::new(env!("CARGO_MANIFEST_DIR"));
    harness.ancestors().nth(2).unwrap()
}

/// Every file below `folder`, but for what Cargo leaves there.
pub fn read_tree(folder: &Path) -> Tree {
    let mut tree = Tree::new();
    for entry in fs::read_dir(folder).into_iter().flatten() {
        let path = entry.unwrap().path();
        let name = path.file_name().unwrap().to_str().unwrap();
        if ["target", "Cargo.lock", ".DS_Store"].contains(&name) {
            continue;
        }
        if path.is_dir() {
            let below = read_tree(&path).into_iter();
            tree.extend(below.map(|(file, text)| (format!("{name}/{file}"), text)));
        } else {
            tree.insert(name.to_owned(), fs::read_to_string(&path).unwrap());
        }
    }
    tree
}

/// Leaves a file that is up to date untouched, so that Cargo does not build it again.
pub fn write(path: &Path, text: &str) {
    if fs::read_to_string(path).ok().as_deref() != Some(text) {
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
}
