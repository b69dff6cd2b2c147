//! What stops `generate`, that `lint` reports it too, and that one cause is reported once.

use crate::project::{PETS, Project};

#[test]
fn lint_reports_what_generate_refuses() {
    type Change = fn(&Project);
    let changes: [(Change, &str); 5] = [
        (
            |it| it.append("clientsmith.toml", "runtime = { path = 'absent' }"),
            "it has no Cargo.toml",
        ),
        (
            |it| it.write("generated/pets/README.md", "Mine."),
            "generated/pets/README.md",
        ),
        (
            |it| {
                let twin = "[clients.twin]\nspec = 'openapi.yaml'\nout = 'generated/pets'";
                it.append("clientsmith.toml", twin);
            },
            "would be written twice",
        ),
        (
            |it| {
                it.append("clientsmith.toml", "resource-features = true");
                it.replace("openapi.yaml", "[toys]", "[rustls]");
            },
            "rustls",
        ),
        (
            |it| {
                it.append("clientsmith.toml", "deny-warnings = true");
                it.replace("openapi.yaml", "operationId: getPet", "");
            },
            "missing-operation-id",
        ),
    ];
    for (change, complaint) in changes {
        let project = Project::new();
        change(&project);
        project.run_without_writing("generate").says(complaint);
        project.run_without_writing("lint").exits(1).says(complaint);
    }
}

fn with_schemas(target: &str) -> Project {
    let project = Project::new();
    let schema = |n| format!("    S{n}: {{properties: {{a: {{$ref: '{target}'}}}}}}\n");
    let schemas: String = (0..9).map(schema).collect();
    project.write("openapi.yaml", PETS.to_owned() + &schemas);
    project
}

#[test]
fn references_outside_the_folder_are_one_error() {
    let project = with_schemas("../shared.yaml");
    let id = "{name: id, in: path, required: true, schema: {type: integer}}";
    project.replace("openapi.yaml", id, "{$ref: ../id.yaml}");
    let run = project.run_without_writing("generate");
    run.exits(2)
        .says("1 error and 0 warnings")
        .says("--allow-outside-refs")
        .says("likewise at openapi.yaml:25, openapi.yaml:26, openapi.yaml:27 and 6 more");
}

#[test]
fn a_dangling_schema_is_one_warning_but_an_error_in_lint() {
    let project = with_schemas("#/components/schemas/Absent");
    project.run("lint").exits(1).says("error[dangling-ref]");
    project.run("generate --deny-warnings").exits(1);
    let run = project.run("generate").exits(0);
    run.says("warning[dangling-ref]").says(", 1 warning");
}
