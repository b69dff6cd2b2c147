//! `diff`: its reports, and its reading of Git revisions.

use std::process::Command;

use serde_json::{Value, json};

use crate::project::{CONFIG, PETS, Project, Run};

const NAME: &str = "name: {type: string}";
const NULLABLE_NAME: &str = "name: {type: [string, 'null']}";

/// With `old.yaml`, and an `openapi.yaml` in which one text is replaced.
fn edited(from: &str, to: &str) -> Project {
    let project = Project::new();
    project.write("old.yaml", PETS);
    project.replace("openapi.yaml", from, to);
    project
}

fn git(project: &Project, arguments: &str) {
    let mut git = Command::new("git");
    git.args(["-c", "user.name=test", "-c", "user.email=test@example.com"])
        .args(["-c", "commit.gpgsign=false", "-c", "gc.auto=0"])
        .args(["-c", "maintenance.auto=false"])
        .args(arguments.split(' '))
        .current_dir(project.path(""));
    // Within a Git hook these would point at the repository that is being tested.
    for variable in ["GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE"] {
        git.env_remove(variable);
    }
    Run::of(&mut git).exits(0);
}

pub fn commit(project: &Project) {
    git(project, "init -q");
    git(project, "add -A");
    git(project, "commit -q -m state");
}

fn committed() -> Project {
    let project = Project::new();
    commit(&project);
    project
}

#[test]
fn a_break_is_told_in_the_callers_terms() {
    let run = edited(NAME, NULLABLE_NAME).run_without_writing("diff old.yaml openapi.yaml");
    let expected = "\
Needs a major version bump.

Breaks compilation:
  [presence-changed] `Pet.name` can now be null: `Option<String>` (was `String`)
      at openapi.yaml:24
";
    assert_eq!(run.exits(1).stdout, expected);
}

#[test]
fn only_a_break_is_a_finding() {
    let project = edited(NAME, "name: {type: string}, age: {type: integer}");
    let run = project.run("diff old.yaml openapi.yaml").exits(0);
    run.says("Needs a minor")
        .says("`Pet.age` is new: `Option<i64>`");
    let run = project.run("diff openapi.yaml old.yaml").exits(1);
    run.says("`Pet.age` is gone\n      at openapi.yaml:24 (old)");
    let run = project.run("diff old.yaml old.yaml").exits(0);
    assert_eq!(run.stdout, "No change for callers.\n");
}

#[test]
fn json_has_every_fact() {
    let project = committed();
    project.replace("openapi.yaml", "getPet", "readPet");
    let run = project.run("diff --base HEAD --format json").exits(1);
    let finding = json!({
        "id": "renamed",
        "impact": "breaking",
        "subject": "pets().get_pet()",
        "message": "`pets().get_pet()` is now called `pets().read_pet()`",
        "help": "to keep the name, add `x-clientsmith-name: get_pet` there",
        "place": {"file": "openapi.yaml", "line": 6, "column": 5, "spec": "new"},
    });
    let expected = json!({"format": 1, "breaking": true, "crates": [{
        "name": "pets",
        "breaking": true,
        "bump": "major",
        "version": {"old": "0.1.0", "new": "0.1.0", "needed": "0.2.0", "suffices": false},
        "findings": [finding],
    }]});
    assert_eq!(
        serde_json::from_str::<Value>(&run.stdout).unwrap(),
        expected
    );
}

#[test]
fn a_specs_text_stays_text_in_markdown() {
    let path = r#""/toys/`<img src=x>`\n# [@all](y)\e":"#;
    let run = edited("/toys:", path).run("diff old.yaml openapi.yaml --format markdown");
    let report = run.exits(0).says("<img src=x>").stdout;
    for line in report.lines() {
        let outside_code: String = line.split('`').step_by(2).collect();
        assert!(line.matches('`').count() % 2 == 0, "{line}");
        assert!(
            !outside_code.contains("img") && !outside_code.contains("@all"),
            "{line}"
        );
        assert!(!line.contains(char::is_control), "{line:?}");
    }
}

#[test]
fn a_collision_is_reported_with_the_pin_that_mends_it() {
    let project = edited(
        NAME,
        "name: {type: string}, chip_id: {type: string}, chipId: {type: string}",
    );
    project.replace(
        "old.yaml",
        NAME,
        "name: {type: string}, chipId: {type: string}",
    );
    project
        .run("diff old.yaml openapi.yaml")
        .exits(1)
        .says("[name-collision] `Pet.chip_id` is now called")
        .says("add `x-clientsmith-name: chip_id` there");
    project.replace(
        "openapi.yaml",
        "chipId: {",
        "chipId: {x-clientsmith-name: chip_id, ",
    );
    project
        .run("diff old.yaml openapi.yaml")
        .exits(0)
        .says("[field-added]");
}

#[test]
fn the_errors_of_both_documents_come_in_one_run() {
    let project = edited("#/components/schemas/Pet'", "lost.yaml'");
    let run = project.run("diff absent.yaml openapi.yaml").exits(2);
    run.says("cannot read `absent.yaml`")
        .says("openapi.yaml:15:");
    for arguments in [
        "",
        "old.yaml",
        "old.yaml old.yaml --base HEAD",
        "--base HEAD --overlay x",
    ] {
        project
            .run(&format!("diff {arguments}"))
            .exits(2)
            .says("Usage:");
    }
}

#[test]
fn a_version_can_allow_for_a_break() {
    let project = committed();
    project
        .run("diff --base HEAD")
        .exits(0)
        .says("pets: No change");
    project.replace("openapi.yaml", NAME, NULLABLE_NAME);
    for (version, status) in [("0.1.0", 1), ("0.1.9", 1), ("0.2.0", 0), ("1.0.0", 0)] {
        project.write(
            "clientsmith.toml",
            format!("{CONFIG}version = \"{version}\"\n"),
        );
        let run = project
            .run_without_writing("diff --base HEAD")
            .exits(status);
        run.says("from 0.1.0 to 0.2.0")
            .says("`Pet.name` can now be null");
    }
}

#[test]
fn the_base_is_read_under_its_own_configuration() {
    let project = Project::new();
    let split = PETS.replace("'#/components/schemas/Pet'", "'parts/pet.yaml#/Pet'");
    let (split, _) = split.split_once("components:").unwrap();
    project.write("api/was/pets.yaml", split);
    project.write(
        "api/was/parts/pet.yaml",
        "Pet: {type: object, properties: {age: {}}}",
    );
    project.write(
        "api/clientsmith.toml",
        CONFIG.replace("openapi", "was/pets"),
    );
    commit(&project);

    std::fs::remove_dir_all(project.path("api/was")).unwrap();
    project.write(
        "api/clientsmith.toml",
        CONFIG.replace("openapi", "../openapi"),
    );
    project.write("api/deep/empty", "");
    let mut from_below = project.command("diff --base HEAD");
    let run = Run::of(from_below.current_dir(project.path("api/deep"))).exits(1);
    run.says("`Pet.age` is gone\n      at ../was/parts/pet.yaml:1 (old)");
    let mut absolute = project.command("diff --base HEAD --config");
    let run = Run::of(absolute.arg(project.path("api/clientsmith.toml"))).exits(1);
    run.says("`Pet.age` is gone");
}

#[test]
fn clients_come_and_go() {
    let toys = "[clients.toys]\nspec = \"openapi.yaml\"\nout = \"generated/toys\"\n";
    let project = committed();
    project.append("clientsmith.toml", toys);
    let run = project.run("diff --base HEAD").exits(0);
    run.says("pets: No change").says("[client-added] `toys`");

    commit(&project);
    project
        .run("diff --base HEAD --client pets")
        .exits(0)
        .never_says("toys");
    project.write("clientsmith.toml", CONFIG);
    project
        .run("diff --base HEAD")
        .exits(1)
        .says("[client-removed] `toys`");

    project.write("other.toml", CONFIG);
    let run = project.run("diff --base HEAD --config other.toml").exits(0);
    run.says("[client-added] `pets`");
}

#[test]
fn settings_count_as_well_as_specs() {
    let project = committed();
    project.append(
        "clientsmith.toml",
        "tags = [\"pets\"]\nresource-features = true\n",
    );
    let run = project.run("diff --base HEAD").exits(1);
    run.says("[operation-removed] `toys().drop_toys()`")
        .says("[features-changed]");
}

#[test]
fn a_type_that_leaves_a_feature_is_a_break() {
    let project = Project::new();
    project.append("clientsmith.toml", "resource-features = true\n");
    project.append(
        "openapi.yaml",
        "    Toy: {properties: {size: {type: integer}}}\n",
    );
    commit(&project);
    project.replace(
        "openapi.yaml",
        NAME,
        &format!("{NAME}, toy: {{$ref: '#/components/schemas/Toy'}}"),
    );
    let run = project.run("diff --base HEAD").exits(1);
    run.says(
        "[features-changed] `Toy` now needs the feature `pets`, and is gone with only `all-types`",
    );
}

#[cfg(unix)]
#[test]
fn links_in_the_base_are_followed() {
    let project = Project::new();
    project.write("v1/openapi.yaml", PETS);
    std::os::unix::fs::symlink("v1", project.path("current")).unwrap();
    project.replace("clientsmith.toml", "openapi", "current/openapi");
    commit(&project);
    project.replace("v1/openapi.yaml", NAME, NULLABLE_NAME);
    project
        .run("diff --base HEAD")
        .exits(1)
        .says("can now be null");
}

#[test]
fn a_base_that_cannot_be_used_is_named() {
    let project = edited("#/components/schemas/Pet'", "lost.yaml'");
    commit(&project);
    project.write("openapi.yaml", PETS);
    let run = project.run("diff --base HEAD").exits(2);
    run.says("openapi.yaml:15:").says("in the files of `HEAD`");
    let run = project.run("diff --base nowhere").exits(2);
    run.says("`nowhere` cannot be used as a Git revision");
    project
        .run_without_writing("diff --base=--output=x")
        .exits(2);
}

/// The command of the workflow, on a commit that stands for a pull request.
#[test]
fn a_pull_request_gets_a_summary_even_if_it_breaks() {
    let project = committed();
    project.replace("openapi.yaml", NAME, NULLABLE_NAME);
    project.replace("openapi.yaml", "title: Pets", "title: All pets");
    commit(&project);
    let expected = "\
## `pets`

**Needs a major version bump, from 0.1.0 to 0.2.0. The version is 0.1.0: raise it in clientsmith.toml.**

### Breaks compilation (1)

- `Pet.name` can now be null: `Option<String>` (was `String`) <sub>presence-changed, `openapi.yaml:24`</sub>

<details><summary>Docs only (1)</summary>

- `crate` has other docs <sub>docs-changed, `openapi.yaml:2`</sub>

</details>
";
    let run = project.run("diff --base HEAD^1 --format markdown");
    assert_eq!(run.exits(1).stdout, expected);
}

#[test]
fn inline_types_that_stop_being_one_are_a_break() {
    let spec = |second: &str| {
        let unused = |keys: &str| format!("{{properties: {{by: {{properties: {{{keys}}}}}}}}}");
        let (first, second) = (unused("id: {}"), unused(second));
        format!(
            "openapi: 3.1.0\ninfo: {{title: T, version: '1'}}\ncomponents: {{schemas: {{A: {first}, B: {second}}}}}\n"
        )
    };
    let project = Project::new();
    project.write("old.yaml", spec("id: {}"));
    project.write("new.yaml", spec("id: {}, name: {}"));
    project.run("generate old.yaml --out old").exits(0);
    assert!(
        project
            .read("old/src/types/b.rs")
            .contains("pub type BBy = types::ABy;")
    );
    let run = project.run("diff old.yaml new.yaml").exits(1);
    run.says("`BBy` is no longer the same type as `ABy`");
    let run = project.run("diff new.yaml old.yaml").exits(1);
    run.says("`BBy` is now the same type as `ABy`");
}
