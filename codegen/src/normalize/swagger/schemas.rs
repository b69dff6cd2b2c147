//! The keywords that 2.0 spells differently in a schema.

use serde_json::{Map, Value, json};

use crate::load::Document;
use crate::load::edit::find_mut;
use crate::load::grammar::Kind;
use crate::pointer::Pointer;

/// `strays` are the schemas that stand outside the document's structure.
pub(super) fn upgrade_all(document: &mut Document, strays: &[Pointer]) {
    visit(&mut document.root, Kind::Root);
    for at in strays {
        if let Some(schema) = find_mut(&mut document.root, at) {
            visit(schema, Kind::Schema);
        }
    }
}

fn visit(value: &mut Value, kind: Kind) {
    match (value, kind) {
        (Value::Array(items), Kind::List(&kind) | kind @ Kind::Schema) => {
            items.iter_mut().for_each(|item| visit(item, kind))
        }
        (Value::Object(map), _) => {
            if kind == Kind::Schema {
                upgrade(map);
            }
            for (key, child) in map {
                if let Some(kind) = kind.child(key) {
                    visit(child, kind);
                }
            }
        }
        _ => {}
    }
}

fn upgrade(schema: &mut Map<String, Value>) {
    if schema.get("type").is_some_and(|name| name == "file") {
        schema.insert("type".into(), "string".into());
        schema.insert("format".into(), "binary".into());
    }
    if let Some(nullable) = schema.remove("x-nullable") {
        schema.entry("nullable").or_insert(nullable);
    }
    if let Some(property) = schema.get_mut("discriminator").filter(|it| it.is_string()) {
        *property = json!({"propertyName": property});
    }
}
