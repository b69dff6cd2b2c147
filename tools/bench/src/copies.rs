//! Documents of ten times the size, made from copies of a real one.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;
use serde_json::Value;

pub fn read(spec: &Path) -> Result<Value> {
    let text = fs::read(spec)?;
    Ok(match spec.extension().is_some_and(|it| it == "json") {
        true => serde_json::from_slice(&text)?,
        false => serde_yaml::from_slice(&text)?,
    })
}

/// Where the file `name` is kept in the size that `factor` gives.
pub fn path(scratch: &Path, name: &str, factor: usize) -> PathBuf {
    scratch.join(format!("times-{factor}-{name}"))
}

/// Each copy has paths, tags, operation ids and components of its own.
pub fn multiplied(document: &Value, copies: usize) -> Value {
    let mut tables = vec!["/paths".to_owned(), "/webhooks".to_owned()];
    let kinds = document["components"].as_object().into_iter().flatten();
    tables.extend(
        (kinds.filter(|(kind, _)| *kind != "securitySchemes"))
            .map(|(kind, _)| format!("/components/{kind}")),
    );
    let mut whole = document.clone();
    for pointer in &tables {
        let Some(Value::Object(table)) = whole.pointer_mut(pointer) else {
            continue;
        };
        let original = std::mem::take(table);
        for prefix in (0..copies).map(|copy| format!("copy{copy}")) {
            for (name, item) in &original {
                let mut item = item.clone();
                rename(&mut item, &prefix);
                let name = match name.starts_with('/') {
                    true => format!("/{prefix}{name}"),
                    false => format!("{prefix}-{name}"),
                };
                table.insert(name, item);
            }
        }
    }
    whole
}

fn rename(value: &mut Value, prefix: &str) {
    match value {
        Value::String(text) => {
            let component = text.strip_prefix("#/components/");
            if let Some((kind, name)) = component.and_then(|rest| rest.split_once('/')) {
                *text = format!("#/components/{kind}/{prefix}-{name}");
            } else if let Some(path) = text.strip_prefix("#/paths/") {
                *text = format!("#/paths/~1{prefix}{path}");
            }
        }
        Value::Array(items) => items.iter_mut().for_each(|item| rename(item, prefix)),
        Value::Object(object) => {
            let is_operation = object.contains_key("responses");
            for (key, value) in object {
                let names = match (key.as_str(), value) {
                    ("operationId", id) if is_operation => std::slice::from_mut(id),
                    ("tags", Value::Array(tags)) if is_operation => tags,
                    (_, value) => {
                        rename(value, prefix);
                        continue;
                    }
                };
                for name in names {
                    if let Value::String(name) = name {
                        *name = format!("{prefix}-{name}");
                    }
                }
            }
        }
        _ => {}
    }
}
