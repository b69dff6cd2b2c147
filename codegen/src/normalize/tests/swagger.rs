//! The rewriting of Swagger 2.0.

use serde_json::json;

use crate::load::testing::Run;
use crate::model::{SchemeKind, Style};

fn swagger(text: &str) -> Run {
    Run::spec(&format!("swagger: 2.0\n{text}")).clean()
}

#[test]
fn definitions_move_and_keep_their_lines() {
    let run = swagger(
        "definitions:
  Pet: {discriminator: kind, properties: {x-nullable: {$ref: '#/definitions/Toy', x-nullable: true}}}
  Toy: {$ref: Pet, example: {type: file}}",
    );
    let expected = json!({
        "Pet": {"discriminator": {"propertyName": "kind"}, "properties": {"x-nullable": {"$ref": "#/components/schemas/Toy", "nullable": true}}},
        "Toy": {"$ref": "#/components/schemas/Pet", "example": {"type": "file"}},
    });
    assert_eq!(run.at("/components/schemas"), &expected);
    assert_eq!(run.place("/components/schemas/Toy"), "api.yaml:4:3");
}

#[test]
fn hosts_and_schemes_become_servers_and_security_schemes() {
    let run = swagger(
        "host: example.com
basePath: /v1/
schemes: [http, https]
paths: {/a: {get: {schemes: [http]}, put: {schemes: [https]}}}
securityDefinitions:
  basic: {type: basic}
  oauth: {type: oauth2, flow: application, tokenUrl: /token, scopes: {}}",
    );
    assert_eq!(run.model.servers[0].url, "https://example.com/v1");
    assert_eq!(
        run.model.operations[0].servers[0].url,
        "http://example.com/v1"
    );
    assert_eq!(run.model.operations[1].servers, []);
    assert!(matches!(&run.model.schemes[0].kind, SchemeKind::Http(scheme) if scheme == "basic"));
    assert!(
        matches!(&run.model.schemes[1].kind, SchemeKind::OAuth2(oauth) if oauth.token_url.as_deref() == Some("/token"))
    );
}

#[test]
fn a_body_parameter_becomes_the_request_body() {
    let run = swagger(
        "paths:
  /a:
    post:
      consumes: [application/json, text/xml]
      parameters:
      - {in: body, name: pet, required: true, schema: {title: Pet}}
      - {in: query, name: ids, type: array, items: {type: integer}}
      - {in: query, name: tabs, type: array, collectionFormat: tsv}
      - {$ref: '#/parameters/Many'}
      responses: {200: {schema: {$ref: '#/paths/~1a/post/parameters/0/schema'}}}
parameters:
  Many: {in: query, name: many, type: array, collectionFormat: multi}",
    );
    let post = &run.model.operations[0];
    let styles: Vec<_> = post
        .parameters
        .iter()
        .map(|it| (it.style, it.explode))
        .collect();
    assert_eq!(
        styles,
        [
            (Style::Form, false),
            (Style::TabDelimited, false),
            (Style::Form, true)
        ]
    );
    assert_eq!(
        run.at("/paths/~1a/post/parameters/0/schema"),
        &json!({"type": "array", "items": {"type": "integer"}})
    );
    assert_eq!(
        run.place("/paths/~1a/post/parameters/0/schema/items"),
        "api.yaml:8:45"
    );
    assert!(post.body.as_ref().unwrap().required);
    let schema = "/paths/~1a/post/requestBody/content/application~1json/schema";
    assert_eq!(
        run.place("/paths/~1a/post/requestBody/content/text~1xml/schema/title"),
        "api.yaml:7:56"
    );
    assert_eq!(
        run.at("/paths/~1a/post/responses/200/content/application~1json/schema/$ref"),
        &format!("#{schema}")
    );
}

#[test]
fn form_parameters_become_one_object() {
    let run = swagger(
        "consumes: [application/json]
paths:
  /a:
    parameters: [{$ref: '#/parameters/Tags'}]
    post: {parameters: [{in: formData, name: photo, type: file, required: true}]}
    put: {}
parameters:
  Tags: {in: formData, name: tags, type: array, collectionFormat: pipes}",
    );
    let expected = json!({"required": true, "content": {"multipart/form-data": {
        "schema": {"type": "object", "required": ["photo"], "properties": {"photo": {"type": "string", "format": "binary"}, "tags": {"type": "array"}}},
        "encoding": {"tags": {"style": "pipeDelimited", "explode": false}},
    }}});
    assert_eq!(run.at("/paths/~1a/post/requestBody"), &expected);
    assert_eq!(
        run.keys("/paths/~1a/put/requestBody/content"),
        ["application/x-www-form-urlencoded"]
    );
    assert!(
        run.model
            .operations
            .iter()
            .all(|it| it.parameters.is_empty())
    );
}

#[test]
fn a_shared_response_takes_the_media_types_of_each_operation() {
    let run = swagger(
        "paths:
  /a:
    get: {responses: {200: {$ref: '#/responses/Ok'}}}
    put: {produces: [text/csv], responses: {200: {$ref: '#/responses/Ok'}, 201: {schema: {type: file}}}}
responses:
  Ok: {schema: {type: object}, headers: {Left: {type: integer}}, examples: {application/json: {a: 1}}}",
    );
    let shared = "/components/responses/Ok/content/application~1json";
    assert_eq!(
        run.at(shared),
        &json!({"schema": {"type": "object"}, "example": {"a": 1}})
    );
    assert_eq!(
        run.at("/paths/~1a/get/responses/200/$ref"),
        "#/components/responses/Ok"
    );
    let own = run.at("/paths/~1a/put/responses");
    assert_eq!(
        own["200"]["content"],
        json!({"text/csv": {"schema": {"$ref": format!("#{shared}/schema")}}})
    );
    assert_eq!(
        own["200"]["headers"]["Left"],
        json!({"schema": {"type": "integer"}})
    );
    assert_eq!(
        own["201"]["content"]["text/csv"]["schema"]["format"],
        "binary"
    );
}

#[test]
fn other_files_and_overlays_use_the_shapes_of_2_0() {
    let run = Run::of(&[
        ("api.yaml", "swagger: '2.0'\npaths: {/a: {post: {parameters: [{$ref: 'b.yaml#/parameters/Body'}]}}}"),
        ("b.yaml", "parameters: {Body: {in: body, name: b, schema: {$ref: '#/definitions/Pet'}}}\ndefinitions: {Pet: {}}"),
        ("overlay.yaml", "overlay: 1.0.0\nactions: [{target: $.definitions.Pet, update: {x-nullable: true}}]"),
    ])
    .clean();
    assert_eq!(
        run.at("/components/schemas/Pet"),
        &json!({"nullable": true})
    );
    assert_eq!(
        run.at("/paths/~1a/post/requestBody/content/application~1json/schema/$ref"),
        "#/components/schemas/Pet"
    );
}
