//! The generated manifest and the embedded runtime, as Cargo reads them.

use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

use crate::project::{Project, Run};

fn cargo(project: &Project, folder: &str, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO"));
    command
        .args(arguments.split(' '))
        .current_dir(project.path(folder));
    command
}

fn packages(project: &Project, folder: &str) -> Vec<Value> {
    let output = cargo(
        project,
        folder,
        "metadata --offline --no-deps --format-version 1",
    )
    .output()
    .unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    let metadata: Value = serde_json::from_slice(&output.stdout).unwrap();
    metadata["packages"].as_array().unwrap().clone()
}

#[test]
fn metadata_reaches_cargo() {
    let project = Project::new();
    let keys = "name = \"pet-api\"\nversion = \"1.2.3-rc.1+b7\"\nlicense = \"MIT\"\nkeywords = [\"pets\"]\npublish = false\n";
    project.append("clientsmith.toml", keys);
    project.run("generate").exits(0);

    let package = &packages(&project, "generated/pets")[0];
    assert_eq!(package["name"], "pet-api");
    assert_eq!(package["version"], "1.2.3-rc.1+b7");
    assert_eq!(package["license"], "MIT");
    assert_eq!(package["keywords"], json!(["pets"]));
    assert_eq!(package["publish"], json!([]));
    assert_eq!(package["features"]["default"], json!(["rustls"]));
    assert_eq!(
        package["features"]["blocking"],
        json!(["clientsmith-runtime/blocking"])
    );
    let [runtime] = package["dependencies"].as_array().unwrap().as_slice() else {
        panic!("{package}");
    };
    assert_eq!(runtime["name"], "pet-api-runtime");
    assert_eq!(runtime["rename"], "clientsmith-runtime");
    assert_eq!(runtime["req"], "=1.2.3-rc.1");
}

#[test]
fn a_title_stays_a_description() {
    let project = Project::new();
    project.replace(
        "openapi.yaml",
        "title: Pets",
        r#"title: "Pets\"\nbuild = 'x.rs'\n[a] \\""#,
    );
    project.run("generate").exits(0);
    let package = &packages(&project, "generated/pets")[0];
    assert_eq!(
        package["description"],
        r#"A typed client for Pets" build = 'x.rs' [a] \"#
    );
    assert_eq!(package["targets"].as_array().unwrap().len(), 1);
}

#[test]
fn two_crates_join_one_workspace_which_loads_without_their_source() {
    let project = Project::new();
    project.write(
        "Cargo.toml",
        "[workspace]\nmembers = [\"one\", \"two\"]\nresolver = \"3\"\n",
    );
    project.run("generate openapi.yaml --out one").exits(0);
    project.run("generate openapi.yaml --out two").exits(0);
    std::fs::remove_file(project.path("one/src/lib.rs")).unwrap();

    let packages = packages(&project, "");
    let mut names: Vec<_> = packages
        .iter()
        .map(|it| it["name"].as_str().unwrap())
        .collect();
    names.sort_unstable();
    assert_eq!(names, ["one", "one-runtime", "two", "two-runtime"]);
    for dependency in packages
        .iter()
        .flat_map(|it| it["dependencies"].as_array().unwrap())
    {
        assert_eq!(dependency["kind"], Value::Null, "{dependency}");
    }
}

#[test]
fn the_embedded_runtime_is_the_runtimes_source() {
    let project = Project::generated();
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("../runtime/src/sync.rs");
    let source = std::fs::read_to_string(source)
        .unwrap()
        .replace("\r\n", "\n");
    assert!(
        project
            .read("generated/pets/runtime/src/sync.rs")
            .ends_with(&source)
    );
}

#[test]
fn a_shared_runtime_replaces_the_copy() {
    for (setting, flags, dependency) in [
        (
            r#"{ path = "shared" }"#,
            "--runtime-path shared",
            r#"{ path = "../../shared", "#,
        ),
        (
            r#"{ version = "0.1" }"#,
            "--runtime-version 0.1",
            r#"{ version = "0.1", "#,
        ),
        (
            r#"{ git = "file:///r", rev = "abc", version = "0.1" }"#,
            "--runtime-git file:///r --runtime-rev abc --runtime-version 0.1",
            r#"{ git = "file:///r", rev = "abc", version = "0.1", "#,
        ),
    ] {
        let project = Project::generated();
        project.write("shared/Cargo.toml", "");
        project.append("clientsmith.toml", &format!("runtime = {setting}\n"));
        project.run("generate").exits(0);
        let manifest = project.read("generated/pets/Cargo.toml");
        assert!(
            manifest.contains(&format!("\nclientsmith-runtime = {dependency}")),
            "{manifest}"
        );
        assert!(!project.path("generated/pets/runtime").exists());
        project
            .run(&format!("check openapi.yaml --out generated/pets {flags}"))
            .exits(0);
    }
}

#[test]
fn resources_can_be_features() {
    let project = Project::new();
    project
        .run("generate openapi.yaml --out pets --resource-features")
        .exits(0);
    assert_eq!(
        packages(&project, "pets")[0]["features"]["default"],
        json!(["rustls", "pets", "toys", "all-types"])
    );
}

#[test]
fn the_folder_names_the_crate() {
    let project = Project::new();
    Run::of(
        project
            .command("generate openapi.yaml --out")
            .arg("My Pet Shop"),
    )
    .exits(0);
    assert_eq!(packages(&project, "My Pet Shop")[0]["name"], "my-pet-shop");
}
