//! `clientsmith.toml`.

use crate::project::{CONFIG, Project, Run};

#[test]
fn every_fault_is_reported_with_its_line() {
    let project = Project::new();
    project.append(
        "clientsmith.toml",
        "overlay = []\nversion = \"1\"\ndeny-warnings = \"yes\"\nexamples = \"wran\"\n",
    );
    project
        .run_without_writing("generate")
        .exits(2)
        .says("clientsmith.toml:6:1")
        .says("6 | overlay = []")
        .says("did you mean `overlays`?")
        .says("clientsmith.toml:7:11")
        .says("expected `true` or `false`")
        .says("did you mean `warn`?")
        .says("4 errors");
}

#[test]
fn unusable_files_are_refused_with_the_cause() {
    let with = |lines: &str| format!("{CONFIG}{lines}\n");
    for (text, cause) in [
        (String::new(), "`format` is missing"),
        ("format = 2".to_owned(), "newer clientsmith"),
        (
            "format = 1\n[clients.pets".to_owned(),
            "clientsmith.toml:2:",
        ),
        (
            CONFIG.replace("clients.", "client."),
            "did you mean `clients`?",
        ),
        (CONFIG.replace("out =", "# out ="), "`out` is missing"),
        (
            CONFIG.replace("clients.pets", "clients.\"my pets\""),
            "crate name",
        ),
        (with("name = \"type\""), "reserved"),
        (with("tags = \"pets\""), "expected a list"),
        (with("runtime = \"shared\""), "unknown runtime"),
        (
            with("runtime = { path = \"a\", git = \"b\" }"),
            "exactly one source",
        ),
        (
            with("runtime = { version = \"1\", tag = \"b\" }"),
            "need `git`",
        ),
        (with("runtime = { path = \"absent\" }"), "has no Cargo.toml"),
        (
            with("[clients.b]\nname = \"pets\"\nspec = \"a\"\nout = \"b\""),
            "another client",
        ),
    ] {
        let project = Project::new();
        project.write("clientsmith.toml", text);
        project.run_without_writing("generate").exits(2).says(cause);
    }
}

#[test]
fn it_is_found_from_a_folder_below_or_by_flag() {
    let project = Project::new();
    project.write("deep/down/file", "");
    Run::of(
        project
            .command("generate")
            .current_dir(project.path("deep/down")),
    )
    .exits(0);
    project.run("check").exits(0);

    let elsewhere = Project::new();
    Run::of(
        elsewhere
            .command("check --config")
            .arg(project.path("clientsmith.toml")),
    )
    .exits(0);
    std::fs::remove_file(elsewhere.path("clientsmith.toml")).unwrap();
    elsewhere
        .run("generate")
        .exits(2)
        .says("no clientsmith.toml");
}

#[test]
fn one_client_can_be_chosen() {
    let project = Project::new();
    project.append(
        "clientsmith.toml",
        "[clients.shop]\nspec = \"openapi.yaml\"\nout = \"generated/shop\"\n",
    );
    project.run("generate --client shop").exits(0);
    assert!(project.path("generated/shop").exists() && !project.path("generated/pets").exists());
    project
        .run("generate --client shoe")
        .exits(2)
        .says("`pets`, `shop`");
}
