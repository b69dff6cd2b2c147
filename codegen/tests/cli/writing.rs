//! What `generate` does to a folder, and what `check` sees in it.

use std::fs;
use std::time::SystemTime;

use crate::project::{HEADER, Project};

const LIB: &str = "generated/pets/src/lib.rs";

#[test]
fn check_names_what_differs_and_generate_mends_it() {
    let project = Project::generated();
    let clean = project.snapshot();
    project.run("check").exits(0);

    project.append("generated/pets/README.md", "An edit.\n");
    fs::remove_file(project.path(LIB)).unwrap();
    project.write("generated/pets/src/gone/old.rs", HEADER);
    project
        .run_without_writing("check")
        .exits(1)
        .says("stale:     generated/pets/README.md\n")
        .says("missing:   generated/pets/src/lib.rs\n")
        .says("left over: generated/pets/src/gone/old.rs\n");

    project
        .run("generate")
        .exits(0)
        .says("2 files written, 1 removed");
    assert!(project.snapshot() == clean);
}

#[test]
fn unchanged_files_are_not_touched() {
    let project = Project::generated();
    let file = fs::File::options()
        .write(true)
        .open(project.path(LIB))
        .unwrap();
    file.set_modified(SystemTime::UNIX_EPOCH).unwrap();
    project.append("clientsmith.toml", "version = \"2.0.0\"\n");
    project.run("generate").exits(0).says("2 files written");
    let modified = fs::metadata(project.path(LIB)).unwrap().modified().unwrap();
    assert_eq!(modified, SystemTime::UNIX_EPOCH);
}

#[test]
fn line_ends_and_what_cargo_leaves_do_not_count() {
    let project = Project::new();
    project.replace(
        "clientsmith.toml",
        "format = 1",
        "format = 1\ngenerated-folders = [\"generated\"]",
    );
    project.run("generate").exits(0);
    for file in [
        LIB,
        "generated/pets/Cargo.toml",
        "openapi.yaml",
        "clientsmith.toml",
    ] {
        project.replace(file, "\n", "\r\n");
    }
    project.write("generated/pets/Cargo.lock", "version = 4");
    project.write("generated/pets/target/debug/out.rs", HEADER);
    project.run("check").exits(0);
    project.run_without_writing("generate").exits(0);
}

#[test]
fn a_users_files_survive() {
    let project = Project::generated();
    project.write("generated/pets/NOTES.md", "Mine.");
    project.write("generated/pets/tests/mine.rs", "// Mine.");
    project.run("check").exits(0);

    project.write("generated/pets/src/mine.rs", "// Mine.");
    let advice = "left over: generated/pets/src/mine.rs (it lacks";
    project.run("check").exits(1).says(advice);
    project
        .run_without_writing("generate")
        .exits(0)
        .says(advice);
}

#[test]
fn a_users_file_is_never_replaced() {
    for file in ["README.md", "Cargo.toml", "src/lib.rs", "src"] {
        let project = Project::new();
        project.write(&format!("generated/pets/{file}"), "Mine.");
        let run = project.run_without_writing("generate").exits(2);
        run.says(&format!("generated/pets/{file}\n"))
            .says("move or delete");
    }
}

#[test]
fn an_emptied_file_or_a_merge_conflict_is_regenerated() {
    let project = Project::generated();
    let clean = project.snapshot();
    project.write(LIB, format!("<<<<<<< ours\n{}", project.read(LIB)));
    project.write("generated/pets/README.md", "");
    project.run("generate").exits(0);
    assert!(project.snapshot() == clean);
}

#[test]
fn a_generated_folder_holds_nothing_else() {
    let project = Project::generated();
    project.replace(
        "clientsmith.toml",
        "format = 1",
        "format = 1\ngenerated-folders = [\"generated\"]",
    );
    project.replace("clientsmith.toml", "generated/pets", "generated/animals");
    project.write("generated/notes.txt", "Mine.");
    let run = project.run("check").exits(1);
    run.says("left over: generated/pets/Cargo.toml\n")
        .says("left over: generated/notes.txt (");
    project.run("generate").exits(0);
    assert!(!project.path("generated/pets").exists());
    assert_eq!(project.read("generated/notes.txt"), "Mine.");
}

#[test]
fn one_bad_spec_leaves_every_client_as_it_was() {
    let project = Project::generated();
    project.append(
        "clientsmith.toml",
        "version = \"2.0.0\"\n[clients.shop]\nspec = \"shop.yaml\"\nout = \"generated/shop\"\n",
    );
    project.write("shop.yaml", "openapi: 3.1.0\ninfo: {title: [Shop\n");
    project
        .run_without_writing("generate")
        .exits(2)
        .says("shop.yaml:");
}

#[test]
fn a_folder_that_cannot_be_made_leaves_every_client_as_it_was() {
    let project = Project::new();
    project.append(
        "clientsmith.toml",
        "[clients.shop]\nspec = \"openapi.yaml\"\nout = \"openapi.yaml/shop\"\n",
    );
    project
        .run_without_writing("generate")
        .exits(2)
        .says("cannot create openapi.yaml");
}

#[test]
fn two_clients_cannot_share_a_folder() {
    let project = Project::new();
    project.append(
        "clientsmith.toml",
        "[clients.shop]\nspec = \"openapi.yaml\"\nout = \"./generated/pets\"\n",
    );
    project
        .run_without_writing("generate")
        .exits(2)
        .says("written twice");
}

#[cfg(unix)]
#[test]
fn nothing_is_written_or_removed_through_a_link() {
    for (link, target, status) in [
        ("src", "elsewhere", 2),
        ("src/lib.rs", "elsewhere/lib.rs", 2),
        ("README.md", "elsewhere/absent.md", 2),
        ("src/linked", "elsewhere", 0),
    ] {
        let project = Project::generated();
        project.write("elsewhere/lib.rs", HEADER);
        let link = project.path("generated/pets").join(link);
        if link.exists() {
            fs::rename(&link, project.path("moved")).unwrap();
        }
        std::os::unix::fs::symlink(project.path(target), link).unwrap();
        project.run_without_writing("generate").exits(status);
    }
}
