//! `verify` and `mend`, on a small shop.

mod configured;
mod har;
mod mend;
mod verify;

use serde_json::{Value, json};

use crate::project::Project;

const SHOP: &str = "\
openapi: 3.1.0
info: {title: Shop, version: '1'}
servers: [{url: 'https://api.shop.test/v1'}]
paths:
  /items:
    get:
      operationId: listItems
      responses:
        '200':
          description: All items.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Item'}}
  /items/{id}:
    get:
      operationId: getItem
      parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
      responses:
        '200':
          description: The item.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Item'}
components:
  schemas:
    Item:
      type: object
      required: [id, name]
      properties:
        id: {$ref: '#/components/schemas/Count'}
        name: {type: string}
        weight: {$ref: '#/components/schemas/Count'}
        colour: {type: string, enum: [red, blue]}
        added: {type: string, format: date-time}
        maker: {$ref: '#/components/schemas/Maker'}
        payment:
          oneOf: [{$ref: '#/components/schemas/Card'}, {$ref: '#/components/schemas/Bank'}]
          discriminator: {propertyName: kind}
    Count: {type: integer}
    Maker: {type: object, properties: {name: {type: string}}}
    Card: {type: object, required: [kind], properties: {kind: {const: card}, last4: {type: string}}}
    Bank: {type: object, required: [kind], properties: {kind: {const: bank}, branch: {type: integer}}}
";

/// As a browser writes it. `request` is a method and a URL, or a path below the shop's server.
fn entry(request: &str, status: i32, media_type: &str, body: &str) -> Value {
    let (method, target) = request.split_once(' ').unwrap();
    let base = if target.starts_with('/') {
        "https://api.shop.test/v1"
    } else {
        ""
    };
    json!({
        "request": {"method": method, "url": format!("{base}{target}"), "headers": []},
        "response": {"status": status, "headers": [], "content": {"size": body.len(), "mimeType": media_type, "text": body}},
    })
}

fn reply(request: &str, body: Value) -> Value {
    entry(
        request,
        200,
        "application/json; charset=utf-8",
        &body.to_string(),
    )
}

/// A reply that fits but for these properties.
fn item(properties: Value) -> Value {
    let mut body = json!({"id": 1, "name": "Lamp"});
    body.as_object_mut()
        .unwrap()
        .extend(properties.as_object().unwrap().clone());
    reply("GET /items/1", body)
}

fn har(entries: impl IntoIterator<Item = Value>) -> String {
    format!(
        "{:#}",
        json!({"log": {"version": "1.2", "entries": Vec::from_iter(entries)}})
    )
}

/// With `openapi.yaml` and `traffic.har`.
fn project(spec: &str, entries: impl IntoIterator<Item = Value>) -> Project {
    let project = Project::new();
    project.write("openapi.yaml", spec);
    project.write("traffic.har", har(entries));
    project
}

const VERIFY: &str = "verify openapi.yaml traffic.har";
const MEND: &str = "mend openapi.yaml traffic.har --out fixes.yaml";
