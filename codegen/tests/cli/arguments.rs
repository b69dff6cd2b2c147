//! The order of required arguments.

use crate::project::Project;

fn with_order(order: &str) -> Project {
    let spec = "\
openapi: 3.1.0
info: {title: Stays, version: '1'}
paths:
  /stays/{zone}:
    post:
      tags: [stays]
      operationId: add
      x-clientsmith-arguments: ORDER
      parameters:
        - {name: zone, in: path, required: true, schema: {type: integer}}
        - {name: end, in: query, required: true, schema: {type: integer}}
        - {name: start, in: query, required: true, schema: {type: integer}}
        - {name: note, in: query, schema: {type: integer}}
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Stay'}}}}
      responses: {'204': {description: Done}}
components:
  schemas:
    Stay:
      required: [end, guests, start]
      x-clientsmith-arguments: ORDER
      properties: {end: {type: integer}, guests: {type: integer}, note: {type: integer}, start: {type: integer}}
";
    let project = Project::new();
    project.write("openapi.yaml", spec.replace("ORDER", order));
    project
}

#[test]
fn listed_arguments_come_first_and_the_others_by_name() {
    let project = with_order("[start]");
    project.run("generate openapi.yaml --out out").exits(0);

    let (call, model) = (
        project.read("out/src/operations/stays.rs"),
        project.read("out/src/types/stay.rs"),
    );
    assert!(call.contains("zone: i64, start: i64, end: i64)"), "{call}");
    assert!(
        model.contains("new(start: i64, end: i64, guests: i64)"),
        "{model}"
    );
}

#[test]
fn only_a_required_argument_can_be_listed() {
    with_order("[note, zone]")
        .run_without_writing("generate openapi.yaml --out out")
        .exits(2)
        .says("`note` is not a required argument here")
        .says("`zone` is not a required argument here");
}
