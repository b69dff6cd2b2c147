//! The library, as an xtask and a build script use it.

use std::process::Command;

use clientsmith::{Client, DifferenceKind, Error};

use crate::project::{Project, Run};

const AS_BUILD_SCRIPT: &str = "CLIENTSMITH_TEST_AS_BUILD_SCRIPT";

/// The gate speaks through standard output, so the test runs itself again as the build script.
#[test]
fn the_gate_tells_cargo_what_to_watch_and_what_is_wrong() {
    if std::env::var_os(AS_BUILD_SCRIPT).is_some() {
        return clientsmith::gate("clientsmith.toml", "cargo xtask");
    }
    let project = Project::generated();
    let gate = || {
        let before = project.snapshot();
        let mut script = Command::new(std::env::current_exe().unwrap());
        script
            .args(["the_gate_tells_cargo", "--nocapture"])
            .env(AS_BUILD_SCRIPT, "1");
        let run = Run::of(script.current_dir(project.path(""))).exits(0);
        assert!(before == project.snapshot());
        run
    };

    let run = gate().never_says("cargo::error");
    let watched: Vec<&str> = run
        .stdout
        .lines()
        .filter_map(|it| Some(it.split_once("rerun-if-changed=")?.1))
        .collect();
    for path in [
        "clientsmith.toml",
        "openapi.yaml",
        "generated/pets/Cargo.toml",
        "generated/pets/src",
    ] {
        assert!(watched.contains(&path), "{path} is not in {watched:?}");
    }
    // Cargo runs a script every time if it watches an absent file, or a folder with `target/`.
    assert!(
        watched
            .iter()
            .all(|path| project.path(path).exists() && *path != "generated/pets")
    );

    project.append("generated/pets/src/lib.rs", "// An edit.\n");
    gate()
        .says("cargo::error=  stale:     generated/pets/src/lib.rs")
        .says("cargo::error=run `cargo xtask`");
    project.replace("openapi.yaml", "#/components/schemas/Pet'", "lost.yaml'");
    gate().says("cargo::error=error[").says("openapi.yaml:15:");
}

#[test]
fn a_client_can_be_set_up_in_code() {
    let project = Project::new();
    let client = Client::new(project.path("openapi.yaml"), project.path("out")).name("pets");

    let before = clientsmith::check(client.clone()).unwrap();
    assert!(before.differences().len() > 3);
    assert!(
        before
            .differences()
            .iter()
            .all(|it| it.kind() == DifferenceKind::Missing)
    );
    let report = clientsmith::generate(client.clone()).unwrap();
    assert_eq!(report.differences(), before.differences());
    assert_eq!(report.crates()[0].name(), "pets");
    assert_eq!(
        clientsmith::check(client.clone()).unwrap().differences(),
        []
    );

    project.replace("openapi.yaml", "#/components/schemas/Pet'", "lost.yaml'");
    let error = clientsmith::generate(client).unwrap_err();
    assert!(matches!(error, Error::Input(_)));
    assert_eq!(error.diagnostics()[0].line(), Some(15));
}
