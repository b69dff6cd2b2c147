//! The model of 3.x documents.

use crate::load::testing::Run;
use crate::model::{Location, SchemeKind, Status, Style};

#[test]
fn operations_inherit_from_their_path_item_and_the_root() {
    let run = Run::spec(
        "openapi: 3.0
security: [{key: []}]
paths:
  x-note: {get: {}}
  /a:
    servers: [{url: 'https://{zone}.example.com', variables: {zone: {default: 1, enum: [1, 2]}}}]
    parameters: [{name: X-Id, in: header}, {$ref: '#/components/parameters/Page', description: beside}]
    get: {parameters: [{name: x-id, in: header, required: true}, {name: id, in: path, style: label}]}
    put: {security: [], servers: [{url: /own}]}
components:
  parameters:
    Page: {name: page, in: query, description: own, schema: {type: integer}}",
    )
    .clean();
    let [get, put] = &run.model.operations[..] else {
        panic!("{:?}", run.model)
    };
    let parameters: Vec<_> = get
        .parameters
        .iter()
        .map(|it| (it.name.as_str(), it.required, it.style, it.explode))
        .collect();
    assert_eq!(
        parameters,
        [
            ("x-id", true, Style::Simple, false),
            ("page", false, Style::Form, true),
            ("id", true, Style::Label, false)
        ]
    );
    assert_eq!(get.parameters[1].description, "beside");
    assert_eq!(
        run.model.schemas[get.parameters[1].schema.unwrap()]
            .at
            .as_str(),
        "/components/parameters/Page/schema"
    );
    assert_eq!(get.servers[0].variables["zone"].allowed, ["1", "2"]);
    assert_eq!((get.security.len(), put.security.len()), (1, 0));
    assert_eq!(put.servers[0].url, "/own");
}

#[test]
fn the_additions_of_3_1_and_3_2_are_read() {
    let run = Run::spec(
        "openapi: 3.2.0
paths:
  /a: {$ref: '#/components/pathItems/A', additionalOperations: {Purge: {}}}
webhooks: {born: {post: {}}}
components:
  pathItems:
    A:
      query:
        parameters: [{name: all, in: querystring, content: {application/json: {schema: true}}}]
        responses: {200: {content: {application/jsonl: {$ref: '#/components/mediaTypes/Lines'}}}}
  mediaTypes: {Lines: {itemSchema: {}}}
  securitySchemes:
    cert: {type: mutualTLS}
    oauth: {type: oauth2, flows: {clientCredentials: {tokenUrl: /token}}}",
    )
    .clean();
    let [purge, query] = &run.model.operations[..] else {
        panic!("{:?}", run.model)
    };
    assert_eq!(
        (purge.method.as_str(), query.method.as_str()),
        ("Purge", "QUERY")
    );
    assert_eq!(query.parameters[0].location, Location::QueryString);
    assert_eq!(
        query.parameters[0].media_type.as_deref(),
        Some("application/json")
    );
    assert_eq!(
        run.model.schemas[query.responses[0].content[0].item_schema.unwrap()]
            .at
            .as_str(),
        "/components/mediaTypes/Lines/itemSchema"
    );
    assert_eq!(run.model.webhooks[0].path, "born");
    assert!(matches!(run.model.schemes[0].kind, SchemeKind::MutualTls));
    assert!(
        matches!(&run.model.schemes[1].kind, SchemeKind::OAuth2(oauth) if oauth.token_url.as_deref() == Some("/token"))
    );
}

#[test]
fn a_slip_is_a_warning_and_the_rest_survives() {
    let run = Run::spec(
        "openapi: 3.0.0
paths:
  /a:
    get:
      tags: lone
      summary: [a]
      parameters:
      - {name: a, in: query, required: 'true'}
      - {name: b, in: nowhere}
      - {in: query}
      - {name: c, in: header, style: deepObject}
      - seven
      responses:
        fine: {}
        404: text
        default: {}
        2xx: {}",
    );
    assert_eq!(
        run.findings(),
        [5, 6, 8, 9, 10, 11, 12, 14, 15].map(|line| format!("api.yaml:{line} Warning malformed"))
    );
    let get = &run.model.operations[0];
    assert_eq!(get.tags, ["lone"]);
    let parameters: Vec<_> = get
        .parameters
        .iter()
        .map(|it| (it.name.as_str(), it.required))
        .collect();
    assert_eq!(parameters, [("a", true), ("c", false)]);
    let statuses: Vec<_> = get.responses.iter().map(|it| it.status).collect();
    assert_eq!(
        statuses,
        [Status::Code(404), Status::Range(2), Status::Default]
    );
}

#[test]
fn what_is_shared_cannot_multiply_without_end() {
    let paths: String = (0..2000)
        .map(|n| format!("  /{n}: {{$ref: '#/paths/~1a'}}\n"))
        .collect();
    let run = Run::spec(&format!(
        "openapi: 3.0.0\npaths:\n  /a: {{get: {{summary: {}}}}}\n{paths}",
        "a".repeat(1 << 18)
    ));
    assert_eq!(run.findings(), ["api.yaml:3 Error limit-exceeded"]);
}
