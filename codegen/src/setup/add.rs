//! `add`: from a document or its URL to a configured crate and a first call.

use std::path::{Path, PathBuf};
use std::time::Duration;

use toml_edit::{Array, InlineTable, Item, Table, Value, value};
use url::Url;

use super::download::{Download, download};
use super::staged::{Staged, refuse_to_replace};
use super::toml_file::TomlFile;
use super::workspace::{Surroundings, is_same_crate};
use crate::config::values::check_name;
use crate::config::{Client, Config, FILE_NAME, Remote, Spec};
use crate::diagnostic::Diagnostic;
use crate::error::Error;
use crate::generate::Report;
use crate::load::{Disk, is_web_address};
use crate::package::{self, name};
use crate::problem::Problems;
use crate::settings::Edition;
use crate::{emit, overlay, paths, pipeline};

const NEW_CONFIG: &str = "\
# `clientsmith generate` writes these clients, and `clientsmith update` first downloads each `url`.
format = 1
";
const TOKIO: &str = r#"tokio = { version = "1", features = ["macros", "rt-multi-thread"] }"#;

/// Paths start at the current folder.
pub struct Addition {
    /// Its path may be a URL.
    pub spec: Spec,
    pub config: Option<PathBuf>,
    pub name: Option<String>,
    pub out: Option<PathBuf>,
    pub tags: Vec<String>,
    pub operations: Vec<String>,
    pub headers_from_env: Vec<(String, String)>,
    pub time_limit: Duration,
}

pub struct Added {
    pub report: Report,
    /// Beside those of the report.
    pub warnings: Vec<Diagnostic>,
    /// The files outside the crate that were written.
    pub files: Vec<PathBuf>,
    /// The manifest that `dependencies` are for, if it is known.
    pub manifest: Option<PathBuf>,
    pub dependencies: String,
    pub program: String,
}

/// Changes nothing unless every step succeeds.
pub fn add(addition: &Addition) -> Result<Added, Error> {
    let (mut file, config) = open_config(addition.config.as_deref())?;
    let here = Surroundings::of(Path::new(""))?;
    let remote = addition.remote()?;
    let fetch = |remote| download(remote, &addition.spec, None, addition.time_limit);
    let download = remote.as_ref().map(fetch).transpose()?;

    let name = addition.crate_name(download.as_ref(), &here)?;
    let out = addition.out.clone().unwrap_or_else(|| {
        let folder = config.generated_folders.first().cloned();
        (folder.unwrap_or_else(|| file.folder().join("generated"))).join(&name)
    });
    refuse_twin(&config, &file, &name, &out)?;
    let around = Surroundings::of(&out.join(".."))?;
    if here.has_package(&name, Some(&out)) || around.has_package(&name, Some(&out)) {
        let reason = "another Cargo package here has that name; pass another --name";
        return Err(Error::setting("a crate name", &name, reason));
    }

    let mut staged = Staged::default();
    let url = download.as_ref().map(|it| it.url.clone());
    let mut spec = addition.spec.path.clone();
    if let Some(download) = download {
        spec = file.folder().join("specs").join(&name).join(&download.root);
        refuse_to_replace(&spec, &download.files[&download.root])?;
        staged.store(&spec, download)?;
    }
    let table = addition.table(&file, &spec, &out, remote.as_ref())?;
    insert_client(&mut file, &name, table);
    staged.write(&file.path, file.text());
    if let Some(workspace) = around.with_member(&out) {
        staged.write(&workspace.path, workspace.text());
    }

    // Generating from the new text makes sure that `generate` will give the same.
    let config = Config::parse(&file.path, &file.document.to_string())?.only([&name])?;
    let program = first_program(&config.clients[0], &staged, url.as_ref());
    let program = program.map_err(|error| staged.explain(error))?;
    let (report, files) = staged.commit(&config)?;

    let manifest = here.nearest_package();
    let path = paths::relative(manifest.map_or(Path::new(""), TomlFile::folder), &out);
    Ok(Added {
        report,
        warnings: staged.warnings,
        files,
        manifest: manifest.map(|it| it.path.clone()),
        dependencies: format!("{name} = {{ path = {} }}\n{TOKIO}", Value::from(path)),
        program,
    })
}

/// The configuration that was named or is nearest, or a new one.
fn open_config(named: Option<&Path>) -> Result<(TomlFile, Config), Error> {
    let path = match named {
        Some(path) => path.to_owned(),
        None => match Config::find() {
            Err(Error::NoConfig { .. }) => FILE_NAME.into(),
            found => found?.file.unwrap_or_default(),
        },
    };
    let file = match path.exists() {
        true => TomlFile::read(&path)?,
        false => TomlFile::parse(&path, NEW_CONFIG)?,
    };
    let config = Config::parse(&path, &file.document.to_string())?;
    Ok((file, config))
}

impl Addition {
    fn remote(&self) -> Result<Option<Remote>, Error> {
        let url = self.spec.path.to_string_lossy().into_owned();
        match (
            is_web_address(&self.spec.path),
            self.headers_from_env.first(),
        ) {
            (true, _) => Ok(Some(Remote {
                url,
                headers_from_env: self.headers_from_env.clone(),
            })),
            (false, None) => Ok(None),
            (false, Some(_)) => {
                let reason = "headers are for a download, and this is not an HTTP URL";
                Err(Error::setting("a document's URL", &url, reason))
            }
        }
    }

    fn crate_name(
        &self,
        download: Option<&Download>,
        here: &Surroundings,
    ) -> Result<String, Error> {
        let mut name = match (&self.name, &self.out, download) {
            (Some(name), ..) => return check_name(name).map(|()| name.clone()),
            (_, Some(out), _) => name::default_name(out, &self.title(download)?),
            _ => name::name_from(&[&self.title(download)?]),
        };
        // The package `shop` cannot depend on another `shop`.
        if here.has_package(&name, self.out.as_deref()) {
            name += "-client";
        }
        Ok(name)
    }

    fn title(&self, download: Option<&Download>) -> Result<String, Error> {
        if let Some(download) = download {
            return Ok(download.title.clone());
        }
        pipeline::on_deep_stack(|| {
            let document = overlay::load(&self.spec.input(), &Disk, &mut Problems::default());
            let root = document.map_err(Error::Input)?.root;
            Ok(root["info"]["title"].as_str().unwrap_or_default().into())
        })
    }

    fn table(
        &self,
        file: &TomlFile,
        spec: &Path,
        out: &Path,
        remote: Option<&Remote>,
    ) -> Result<Table, Error> {
        let relative = |path: &Path| paths::relative(file.folder(), path);
        let mut table = Table::new();
        if let Some(remote) = remote {
            table["url"] = value(&remote.url);
            if !remote.headers_from_env.is_empty() {
                let headers = remote.headers_from_env.iter().cloned();
                table["headers-from-env"] = value(InlineTable::from_iter(headers));
            }
        }
        table["spec"] = value(relative(spec));
        table["out"] = value(relative(out));
        // Programs may already use a crate that `generate` wrote there.
        let edition = match out.join("Cargo.toml").exists() {
            true => package::read_record(&Client::new(spec, out), &Disk)?.0,
            false => Edition::NEWEST,
        };
        table["edition"] = value(i64::from(edition.number()));
        let overlays = self.spec.overlays.iter().map(|it| relative(it));
        for (key, list) in [
            ("overlays", Array::from_iter(overlays)),
            ("tags", Array::from_iter(&self.tags)),
            ("operations", Array::from_iter(&self.operations)),
        ] {
            if !list.is_empty() {
                table[key] = value(list);
            }
        }
        if self.spec.allow_outside_refs {
            table["allow-outside-refs"] = value(true);
        }
        if let Some(code_page) = self.spec.code_page {
            table["encoding"] = value(code_page.name());
        }
        if let Some(runtime) = shared_runtime(file) {
            table["runtime"] = value(runtime);
        }
        // Most published documents have an example that does not fit, and no client depends on one.
        table["examples"] = value("skip");
        Ok(table)
    }
}

fn refuse_twin(config: &Config, file: &TomlFile, name: &str, out: &Path) -> Result<(), Error> {
    let shown = file.path.display();
    let has_table = (file.document.get("clients")).is_some_and(|it| it.get(name).is_some());
    let mut names = config.clients.iter().filter_map(|it| it.name.as_deref());
    if has_table || names.any(|other| is_same_crate(other, name)) {
        let reason = format!(
            "{shown} has that client already; run `clientsmith update` or `generate`, or pass another --name"
        );
        return Err(Error::setting("a new client's name", name, reason));
    }
    let is_there = |client: &Client| paths::resolve(&client.out) == paths::resolve(out);
    if config.clients.iter().any(is_there) {
        let reason = format!("another client of {shown} is generated there");
        return Err(Error::setting(
            "an output folder",
            &out.to_string_lossy(),
            reason,
        ));
    }
    Ok(())
}

/// The `runtime` that every client has so far.
fn shared_runtime(file: &TomlFile) -> Option<Value> {
    let clients = file.document.get("clients")?.as_table_like()?;
    let mut runtimes = clients.iter().map(|(_, client)| {
        let runtime = client.get("runtime")?.clone().into_value().ok()?;
        Some(runtime.decorated(" ", ""))
    });
    let first = runtimes.next()??;
    let is_same = |it: Option<Value>| it.is_some_and(|it| it.to_string() == first.to_string());
    runtimes.all(is_same).then_some(first)
}

fn insert_client(file: &mut TomlFile, name: &str, mut table: Table) {
    let document = &mut file.document;
    let mut absent = Table::new();
    absent.set_implicit(true);
    if document
        .entry("clients")
        .or_insert(absent.into())
        .is_table()
    {
        // A comment at the end of the file stays with what stands above it.
        let last = document.trailing().as_str().unwrap_or_default().trim_end();
        let gap = if last.is_empty() { "\n" } else { "\n\n" };
        table.decor_mut().set_prefix(format!("{last}{gap}"));
        table.set_position(Some(isize::MAX));
        document.set_trailing("");
        document["clients"][name] = Item::Table(table);
    } else {
        document["clients"][name] = value(table.into_inline_table());
    }
}

fn first_program(client: &Client, staged: &Staged, url: Option<&Url>) -> Result<String, Error> {
    pipeline::on_deep_stack(|| {
        let analysis = pipeline::analyse(client, staged)?;
        // OpenAPI resolves a relative server against the place where the document is served.
        let resolve = |server: &str| {
            Some(
                url?.join(server)
                    .ok()?
                    .as_str()
                    .trim_end_matches('/')
                    .into(),
            )
        };
        Ok(emit::first_program(
            &analysis.api,
            &analysis.settings,
            &resolve,
        ))
    })
}
