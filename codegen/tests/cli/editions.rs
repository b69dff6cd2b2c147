//! Choosing an edition, and keeping it.

use crate::project::Project;

const RECORD: &str = "[package.metadata.clientsmith]\nedition = 2\n";
const GENERATE: &str = "generate openapi.yaml --out pets";

#[test]
fn a_folder_keeps_its_edition_until_another_is_named() {
    let project = Project::new();
    let is_second = || project.read("pets/Cargo.toml").contains(RECORD);
    project.run(GENERATE).exits(0);
    assert!(!is_second());
    project.run(&format!("{GENERATE} --edition 2")).exits(0);
    assert!(is_second());
    project.run_without_writing(GENERATE).exits(0);
    project.run("check openapi.yaml --out pets").exits(0);
    project.run(&format!("{GENERATE} --edition 1")).exits(0);
    assert!(!is_second());
}

#[test]
fn a_merge_conflict_in_the_manifest_does_not_lose_the_edition() {
    let project = Project::new();
    project.run(&format!("{GENERATE} --edition 2")).exits(0);
    let manifest = project.read("pets/Cargo.toml");
    project.replace("pets/Cargo.toml", "[package]", "[package]\n<<<<<<< HEAD");
    project.run(GENERATE).exits(0);
    assert_eq!(project.read("pets/Cargo.toml"), manifest);
}

#[test]
fn an_unknown_edition_is_refused_wherever_it_stands() {
    let project = Project::new();
    let run = project.run_without_writing(&format!("{GENERATE} --edition 2024"));
    run.exits(2).says("editions 1 to 2");

    project.append("clientsmith.toml", "edition = 2\n");
    project.run("generate").exits(0);
    project.replace("clientsmith.toml", "edition = 2", "edition = 9");
    let run = project.run_without_writing("generate");
    run.exits(2).says("clientsmith.toml:6:11");

    project.replace("clientsmith.toml", "edition = 9", "");
    project.replace(
        "generated/pets/Cargo.toml",
        "edition = 2\n",
        "edition = 9\n",
    );
    let run = project.run_without_writing("generate");
    run.exits(2).says("generated/pets/Cargo.toml records it");
}

#[test]
fn diff_compares_a_client_with_itself_under_an_edition() {
    let project = Project::new();
    let report = |arguments: &str| {
        let run = project.run_without_writing(&format!("diff {arguments} --format json"));
        let report: serde_json::Value = serde_json::from_str(&run.stdout).expect(&run.text);
        report["crates"][0]["findings"].as_array().unwrap().len()
    };
    assert_eq!(report("--new-edition 1"), 0);
    assert_eq!(report("openapi.yaml openapi.yaml --edition 2"), 0);
    assert_eq!(
        report("--new-edition 2"),
        report("openapi.yaml --new-edition 2")
    );
    project.run("diff --new-edition 2 --base main").exits(2);
    project.run("diff openapi.yaml").exits(2);
}

#[test]
fn a_document_that_grows_keeps_the_choices_of_its_crate() {
    let project = Project::new();
    let untagged =
        (0..21).map(|n| format!("  /racks/r{n}: {{get: {{operationId: getRack{n}}}}}\n"));
    let untagged: Vec<_> = untagged.collect();
    project.replace(
        "openapi.yaml",
        "paths:\n",
        &format!("paths:\n{}", untagged[0]),
    );
    project.run(&format!("{GENERATE} --edition 2")).exits(0);
    project.replace(
        "openapi.yaml",
        "paths:\n",
        &format!("paths:\n{}", untagged[1..].concat()),
    );
    project.run(GENERATE).exits(0);
    project
        .run("generate openapi.yaml --out fresh --edition 2")
        .exits(0);
    let is_grouped = |folder: &str| {
        project
            .read(&format!("{folder}/src/client.rs"))
            .contains("fn racks(")
    };
    assert!(!is_grouped("pets") && is_grouped("fresh"));

    project.append("openapi.yaml", "x-clientsmith-group-by-path: true\n");
    project.run(GENERATE).exits(0);
    assert!(is_grouped("pets"));
}

#[test]
fn diff_lists_what_the_next_edition_changes() {
    let project = Project::new();
    let required = |name, more| {
        format!("{{name: {name}, in: query, required: true, schema: {{type: string{more}}}}}")
    };
    let all = [
        required("start", ""),
        required("end", ""),
        required("unit", ", default: day"),
    ];
    project.replace(
        "openapi.yaml",
        "tags: [toys]",
        &format!("tags: [toys]\n      parameters: [{}]", all.join(", ")),
    );
    let run = project.run("diff openapi.yaml --new-edition 2").exits(1);
    run.says("[renamed] `pets().get_pet()` is now called `pets().get()`")
        .says("[arguments-swapped] `toys().drop_toys()` now takes `start, end` (was `end, start`)")
        .says("[argument-changed] `toys().drop_toys(unit)` is no longer an argument");
}

#[test]
fn an_enum_that_takes_the_name_of_its_alias_has_not_lost_it() {
    let project = Project::new();
    let coat = "coat: {type: string, enum: [short], x-ms-enum: {name: Fur}}";
    project.replace("openapi.yaml", "name: {type: string}", coat);
    let run = project.run("diff openapi.yaml --new-edition 2").exits(1);
    assert!(
        !run.says("`PetCoat` is now called `Fur`")
            .stdout
            .contains("`Fur` is gone")
    );
}

#[test]
fn types_are_shared_where_that_saves_a_hundred_and_a_crate_keeps_that_choice() {
    let project = Project::new();
    let copies = |count: usize| {
        let each = (0..count).map(|n| format!("p{n}: {{type: string, enum: [a, b]}},"));
        let schema = format!("{{properties: {{{}}}}}", String::from_iter(each));
        let reply =
            format!("{{description: D, content: {{application/json: {{schema: {schema}}}}}}}");
        let paths = format!("{{/a: {{get: {{operationId: get, responses: {{'200': {reply}}}}}}}}}");
        project.write(
            "api.yaml",
            format!("{{openapi: 3.1.0, info: {{title: T, version: '1'}}, paths: {paths}}}"),
        );
    };
    let enums = |out: &str, edition: u8| {
        project
            .run(&format!(
                "generate api.yaml --out {out} --edition {edition}"
            ))
            .exits(0);
        let files = std::fs::read_dir(project.path(&format!("{out}/src/types"))).unwrap();
        let texts = files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap());
        texts
            .map(|text| text.matches("pub enum").count())
            .sum::<usize>()
    };
    copies(100);
    assert_eq!(enums("small", 2), 100);
    copies(101);
    assert_eq!(
        [enums("small", 2), enums("large", 2), enums("first", 1)],
        [101, 1, 101]
    );
    copies(2);
    assert_eq!(enums("large", 2), 1);
}
