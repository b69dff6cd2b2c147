//! The fixtures' crates compile, every `x-expect` holds, and misuse does not compile.
//!
//! Each fixture becomes a crate of a scratch workspace in `target/tmp/cases`. There trybuild builds
//! them once, runs `driver/` against them, and tries each program in `misuse/`.

mod fixture;

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use clientsmith::Runtime;
use serde::Deserialize;
use serde_json::{Map, Value};

use crate::fixture::{Fixture, read_tree, root, write};

const MANIFEST: &str = r#"[workspace]

[package]
name = "cases"
version = "0.0.0"
edition = "2024"
publish = false

[profile.dev]
debug = false
incremental = false

[lib]
path = "lib.rs"
"#;

#[derive(Deserialize)]
struct Spec {
    #[serde(rename = "x-expect")]
    expect: Option<Value>,
}

#[test]
fn fixtures_compile_and_behave_and_misuse_does_not_compile() {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cases");
    let harness = Path::new(env!("CARGO_MANIFEST_DIR"));
    let driver = harness.join("driver/main.rs");

    // trybuild takes its package from the environment, so this test runs itself again with another.
    if env::var_os("CARGO_MANIFEST_DIR").is_some_and(|folder| folder == scratch) {
        let programs = trybuild::TestCases::new();
        programs.pass(driver);
        programs.compile_fail("misuse/*.rs");
        return;
    }

    write_workspace(&scratch, &driver);
    let misuse = read_tree(&harness.join("misuse"));
    if scratch.join("misuse").exists() {
        fs::remove_dir_all(scratch.join("misuse")).unwrap();
    }
    for (file, text) in &misuse {
        write(&scratch.join("misuse").join(file), text);
    }
    let status = Command::new(env::current_exe().unwrap())
        .arg("--nocapture")
        .current_dir(&scratch)
        .env("CARGO_MANIFEST_DIR", &scratch)
        .env("TRYBUILD", "overwrite")
        .env("CARGO_TERM_QUIET", "true")
        .status()
        .unwrap();
    assert!(status.success(), "trybuild's report is above");

    let overwrite = env::var_os("TRYBUILD").is_some_and(|mode| mode == "overwrite");
    for (file, found) in read_tree(&scratch.join("misuse")) {
        if !file.ends_with(".stderr") {
            continue;
        }
        if overwrite {
            write(&harness.join("misuse").join(&file), &found);
            continue;
        }
        let expected = misuse.get(&file).map_or("", String::as_str);
        assert_eq!(gist(&found), gist(expected), "{file} is now:\n{found}");
    }
}

/// The code and the line of each error. A newer compiler may word them differently.
fn gist(stderr: &str) -> Vec<(&str, &str)> {
    let lines: Vec<&str> = stderr.lines().collect();
    let errors = lines.windows(2).filter_map(|pair| {
        let (code, _) = pair[0].strip_prefix("error")?.split_once(':')?;
        let (line, _column) = pair[1].trim().strip_prefix("--> ")?.rsplit_once(':')?;
        Some((code, line))
    });
    errors.collect()
}

fn write_workspace(scratch: &Path, driver: &Path) {
    let serde_json_features = env::var("CLIENTSMITH_SERDE_JSON_FEATURES").unwrap_or_default();
    let serde_json_features = Value::from_iter(serde_json_features.split_whitespace());
    let driver = Value::from(driver.to_str().unwrap());
    let runtime = Value::from(root().join("runtime").to_str().unwrap());
    let mut manifest = format!(
        r#"{MANIFEST}
[[bin]]
name = "driver"
path = {driver}

[dependencies]
base64 = "0.23"
clientsmith-runtime = {{ path = {runtime} }}
serde = {{ version = "1", features = ["derive"] }}
serde_json = {{ version = "1", features = {serde_json_features} }}
tokio = {{ version = "1", features = ["net", "rt"] }}
"#
    );
    let mut expectations = Map::new();
    let mut models = BTreeSet::new();
    for fixture in Fixture::all() {
        let name = &fixture.name;
        let out = scratch.join("crates").join(name);
        fixture.generate(&out, Runtime::path(root().join("runtime")));

        // No TLS, which loopback does not need and which is slow to build.
        let features = fs::read_to_string(out.join("Cargo.toml")).unwrap();
        let resources = features.lines().filter_map(|it| it.strip_suffix(" = []"));
        let features = Value::from_iter(resources.chain(["blocking", "mock"]));
        manifest += &format!(
            "{name} = {{ path = \"crates/{name}\", default-features = false, features = {features} }}\n"
        );

        let Some(expect) = fixture.read::<Spec>().expect else {
            continue;
        };
        let library = name.replace('-', "_");
        for list in ["roundtrip", "reads", "reject"] {
            for entry in expect[list].as_array().into_iter().flatten() {
                let schema = entry["schema"].as_str().expect("`schema` names a type");
                models.insert(format!(
                    "({library:?}, {schema:?}, $read::<{library}::types::{schema}> as _),\n"
                ));
            }
        }
        expectations.insert(library, expect);
    }

    let library = format!(
        "pub const EXPECTATIONS: &str = include_str!(\"expectations.json\");\n\
         #[macro_export]\n\
         macro_rules! models {{ ($read:ident) => {{ &[\n{}] }} }}\n",
        String::from_iter(models)
    );
    let expectations = Value::from(expectations).to_string();
    let lock = fs::read_to_string(root().join("Cargo.lock")).unwrap();
    write(&scratch.join("expectations.json"), &expectations);
    write(&scratch.join("lib.rs"), &library);
    write(&scratch.join("Cargo.toml"), &manifest);
    write(&scratch.join("Cargo.lock"), &lock);
}
