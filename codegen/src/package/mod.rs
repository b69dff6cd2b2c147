//! Makes emitted source a Cargo package: the manifest, and the runtime that it depends on.

mod embedded;
mod modules;
pub(crate) mod name;
mod parts;
mod record;
mod writer;

use semver::BuildMetadata;
use toml::{Table, Value};

use self::embedded::Original;
pub(crate) use self::name::default_name;
pub(crate) use self::record::read as read_record;
use self::writer::Writer;
use crate::config::values::{check_name, check_requirement, parse_version};
use crate::config::{Client, GitRef, Source};
use crate::error::Error;
use crate::mark::header;
use crate::paths;
use crate::settings::{Emitted, OutputFile, Settings};

/// The dependency's key, whatever its package is called.
const RUNTIME: &str = "clientsmith-runtime";
const CLI: &str = "cli";
const FORWARDED_FEATURES: [&str; 7] = [
    "rustls",
    "rustls-ring",
    "rustls-no-provider",
    "native-tls",
    "blocking",
    "mock",
    "redis",
];

/// Refuses options that would give a manifest that Cargo cannot use.
pub(crate) fn check_options(client: &Client) -> Result<(), Error> {
    client.name.as_deref().map(check_name).transpose()?;
    parse_version(&client.version)?;
    client
        .runtime
        .version
        .as_deref()
        .map(check_requirement)
        .transpose()?;
    client.own.check()?;
    for module in &client.own.modules {
        let [file, folder] = client.places_of(module);
        if !file.is_file() && !folder.join("mod.rs").is_file() {
            let reason = format!("there is no {}; create it first", file.display());
            return Err(Error::setting("a hand-written module", module, reason));
        }
    }
    match source(client) {
        Source::Path(folder) if !folder.join("Cargo.toml").is_file() => Err(Error::setting(
            "the runtime's folder",
            &folder.to_string_lossy(),
            "it has no Cargo.toml",
        )),
        _ => Ok(()),
    }
}

/// A shared runtime would bring reqwest and tokio into a crate of models alone.
fn source(client: &Client) -> &Source {
    match client.models_only {
        true => &Source::Embedded,
        false => &client.runtime.source,
    }
}

/// Every file of the crate, by path.
pub(crate) fn assemble(
    client: &Client,
    settings: &Settings,
    emitted: Emitted,
) -> Result<Vec<OutputFile>, Error> {
    let name = &settings.crate_name;
    let original = Original::read()?;
    let manifest = manifest(client, settings, &emitted, &original)?;
    let mut files = emitted.files;
    files.push(OutputFile {
        path: "Cargo.toml".to_owned(),
        text: manifest,
    });
    files.push(OutputFile {
        path: ".rustfmt.toml".to_owned(),
        text: header(".rustfmt.toml") + "disable_all_formatting = true\n",
    });
    if let Source::Embedded = source(client) {
        let cli = &[CLI][..usize::from(settings.cli)];
        let features = [&FORWARDED_FEATURES[..], &emitted.runtime_features, cli].concat();
        let unused = parts::unused(&files, settings);
        files.extend(original.copy(&embedded_name(name), client, &features, &unused));
    }
    files.sort_by(|a, b| a.path.cmp(&b.path));
    Ok(files)
}

fn embedded_name(name: &str) -> String {
    format!("{name}-runtime")
}

fn manifest(
    client: &Client,
    settings: &Settings,
    emitted: &Emitted,
    runtime: &Original,
) -> Result<String, Error> {
    let metadata = &client.metadata;
    let name = &settings.crate_name;
    let mut out = Writer::package(name, &client.version);
    let description = metadata.description.clone();
    out.set(
        "description",
        description.unwrap_or_else(|| describe(&emitted.title, client.models_only)),
    );
    out.set_some("license", metadata.license.clone());
    out.set_some("repository", metadata.repository.clone());
    out.set_some("homepage", metadata.homepage.clone());
    out.set_some("documentation", metadata.documentation.clone());
    for (key, list) in [
        ("authors", &metadata.authors),
        ("keywords", &metadata.keywords),
        ("categories", &metadata.categories),
    ] {
        out.set_some(key, (!list.is_empty()).then(|| list.clone()));
    }
    out.set_some("publish", metadata.publish);

    record::write(&mut out, settings.edition, &emitted.choices);
    if !client.models_only {
        out.table(&["package", "metadata", "docs", "rs"]);
        out.set("features", vec!["blocking", "mock"]);
    }

    // With a path, Cargo still loads the workspace when the file is gone.
    out.table(&["lib"]);
    out.set("path", "src/lib.rs");

    if settings.cli {
        out.array_table("bin");
        out.set("name", name.as_str());
        out.set("path", "src/main.rs");
        out.set("required-features", vec![CLI]);
        // Its documentation would overwrite the library's.
        out.set("doc", false);
        out.set("test", false);
    }

    if !client.models_only {
        features(&mut out, settings, emitted, runtime)?;
    }

    out.table(&["dependencies"]);
    out.set(
        RUNTIME,
        dependency(client, name, &emitted.runtime_features)?,
    );
    for (name, toml) in &client.own.dependencies {
        out.set(name, own_dependency(client, name, toml)?);
    }
    Ok(out.finish())
}

fn features(
    out: &mut Writer,
    settings: &Settings,
    emitted: &Emitted,
    runtime: &Original,
) -> Result<(), Error> {
    out.table(&["features"]);
    let resources = emitted.resource_features.iter().map(String::as_str);
    out.set(
        "default",
        ["rustls"]
            .into_iter()
            .chain(resources.clone())
            .collect::<Vec<_>>(),
    );
    for feature in FORWARDED_FEATURES {
        if runtime.has_feature(feature) {
            out.set(feature, vec![format!("{RUNTIME}/{feature}")]);
        }
    }
    if settings.cli {
        let all = resources.clone().map(str::to_owned);
        out.set(
            CLI,
            Vec::from_iter([format!("{RUNTIME}/{CLI}")].into_iter().chain(all)),
        );
    }
    // A resource of this name had its feature first, which now turns the mock on as well.
    for resource in resources.filter(|resource| *resource != "mock") {
        if resource == "default"
            || settings.cli && resource == CLI
            || FORWARDED_FEATURES.contains(&resource)
        {
            return Err(Error::setting(
                "a resource's feature",
                resource,
                "every client has a feature of that name; rename the tag with `x-clientsmith-name`",
            ));
        }
        out.set(resource, Vec::<String>::new());
    }
    Ok(())
}

fn own_dependency(client: &Client, name: &str, toml: &str) -> Result<Value, Error> {
    check_name(name)?;
    let mut value: Value = (toml.parse())
        .map_err(|error: toml::de::Error| Error::setting("a dependency", toml, error.message()))?;
    if let Some(Value::String(path)) = value.get_mut("path") {
        *path = paths::relative(&client.out, path.as_ref());
    }
    Ok(value)
}

fn describe(title: &str, models_only: bool) -> String {
    const LONGEST: usize = 200;
    let words: Vec<&str> = title
        .split(|c: char| c.is_whitespace() || c.is_control())
        .filter(|it| !it.is_empty())
        .collect();
    match words.join(" ").chars().take(LONGEST).collect::<String>() {
        title if models_only && title.is_empty() => "The types of an API".to_owned(),
        title if models_only => format!("The types of {title}"),
        title if title.is_empty() => "A typed API client".to_owned(),
        title => format!("A typed client for {title}"),
    }
}

fn dependency(client: &Client, name: &str, features: &[&str]) -> Result<Table, Error> {
    let mut table = Table::new();
    let mut set = |key: &str, value: &str| drop(table.insert(key.to_owned(), value.into()));
    match source(client) {
        Source::Embedded => {
            let mut version = parse_version(&client.version)?;
            version.build = BuildMetadata::EMPTY;
            set("package", &embedded_name(name));
            set("path", "runtime");
            set("version", &format!("={version}"));
        }
        Source::Registry => {}
        Source::Path(folder) => set("path", &paths::relative(&client.out, folder)),
        Source::Git(url, reference) => {
            set("git", url);
            match reference {
                GitRef::Head => {}
                GitRef::Branch(branch) => set("branch", branch),
                GitRef::Tag(tag) => set("tag", tag),
                GitRef::Rev(rev) => set("rev", rev),
            }
        }
    }
    if let (Some(requirement), false) = (&client.runtime.version, client.models_only) {
        set("version", requirement);
    }
    table.insert("default-features".to_owned(), false.into());
    if !features.is_empty() {
        table.insert("features".to_owned(), features.to_vec().into());
    }
    Ok(table)
}
