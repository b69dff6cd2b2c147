//! An extension in a place where it can have no effect is an error that points at it.

use crate::project::{PETS, Project};

const LINKS: &str = "{type: array, items: {properties: {rel: {type: string}, href: {type: string}}}, x-clientsmith-self-link: [href]}";

/// A project whose `Pet` has these properties, each on a line of its own from line 27.
fn pet_with(required: &str, properties: &[&str]) -> Project {
    let (start, _) = PETS.split_once("    Pet:").unwrap();
    let start = start.replace("example: {name: Rex}", "");
    let properties: String = properties
        .iter()
        .map(|it| format!("        {it}\n"))
        .collect();
    let project = Project::new();
    project.write(
        "openapi.yaml",
        format!("{start}    Pet:\n      required: [{required}]\n      properties:\n{properties}"),
    );
    project
}

#[track_caller]
fn refused(project: Project, message: &str) {
    let run = project.run_without_writing("generate").exits(2);
    run.says(message).says("openapi.yaml:27").says("1 error");
}

#[test]
fn an_alias_needs_a_required_property_that_is_never_null() {
    let message = "only a required property that cannot be null has an alias";
    let name = |ty| format!("name: {{type: {ty}, x-clientsmith-alias: Name}}");
    pet_with("name", &[&name("string")])
        .run("generate")
        .exits(0);
    refused(pet_with("", &[&name("string")]), message);
    refused(pet_with("name", &[&name("[string, 'null']")]), message);
}

#[test]
fn a_self_link_needs_the_only_array_of_links_in_an_object_without_an_id() {
    let links = &*format!("links: {LINKS}");
    pet_with("", &[links]).run("generate").exits(0);
    let text = "links: {type: string, x-clientsmith-self-link: [href]}";
    refused(pet_with("", &[text]), "not an array of links");
    refused(
        pet_with("", &[links, &format!("more: {LINKS}")]),
        "only one property",
    );
    for taken in ["id: {type: string}", "selfLink: {type: string}"] {
        refused(pet_with("", &[links, taken]), "an id or a link of its own");
    }
}

#[test]
fn a_former_field_needs_an_optional_property_and_two_scalar_types() {
    let (scalar, object) = ("type: number", "properties: {a: {type: string}}");
    let size = |now, then| {
        format!("size: {{{now}, x-clientsmith-formerly: {{name: old_size, schema: {{{then}}}}}}}")
    };
    pet_with("", &[&size(scalar, "type: integer")])
        .run("generate")
        .exits(0);
    for (required, now, then) in [
        ("size", scalar, scalar),
        ("", object, scalar),
        ("", scalar, object),
    ] {
        refused(
            pet_with(required, &[&size(now, then)]),
            "only an optional property whose two types hold scalars",
        );
    }
}
