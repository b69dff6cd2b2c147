//! `generate` and `diff` on one copy of a document, and on ten in one.

use std::fs;
use std::process::Command;

use anyhow::Result;
use bench::measure;
use serde_json::{Map, Value, json};

use super::growth::{FACTORS, Growth};
use crate::copies;
use crate::generator::{Edition, FINDING, Generator};
use crate::setup::{Setup, remove};

const COLUMNS: [&str; 3] = ["Document", "One copy", "Ten copies"];
const SCHEMAS: &str = "#/components/schemas/";

pub fn generate(setup: &Setup) -> Result<()> {
    let table = Growth::start(setup, "Ten times the operations and schemas", COLUMNS);
    let package = setup.package(Generator::LATEST, "copies");
    for name in &setup.options.documents {
        write_copies(setup, "spec.json", &copies::read(&setup.spec(name)?)?)?;
        table.row(name, |factor| {
            remove(&package.folder)?;
            let spec = copies::path(&setup.scratch, "spec.json", factor);
            measure::once(&setup.command(Generator::LATEST, &spec, &package)?, None)
        })?;
    }
    Ok(remove(&package.folder)?)
}

pub fn diff(setup: &Setup) -> Result<()> {
    let table = Growth::start(setup, "`diff` with changes in each copy", COLUMNS);
    let name = &setup.options.documents[0];
    let mut document = copies::read(&setup.spec(name)?)?;
    write_copies(setup, "old.json", &document)?;
    change(&mut document);
    write_copies(setup, "new.json", &document)?;
    table.row(name, |factor| {
        let mut diff = Command::new(&setup.ours.command);
        diff.arg("diff").args(Edition::Two.arguments());
        diff.args(["old.json", "new.json"].map(|it| copies::path(&setup.scratch, it, factor)));
        measure::ending_with(FINDING, &diff, None)
    })
}

pub fn write_copies(setup: &Setup, name: &str, document: &Value) -> Result<()> {
    for factor in FACTORS {
        let text = serde_json::to_vec(&copies::multiplied(document, factor))?;
        fs::write(copies::path(&setup.scratch, name, factor), text)?;
    }
    Ok(())
}

/// Of every ten paths, one is removed, one moves, and one has its operations renamed. Of every ten
/// schemas, one is renamed and one gains a property with a type of its own.
fn change(document: &mut Value) {
    if let Some(Value::Object(paths)) = document.get_mut("paths") {
        let changed = |(index, (path, mut item)): (usize, (String, Value))| match index % 10 {
            0 => None,
            1 => Some((format!("/moved{path}"), item)),
            2 => {
                for operation in item.as_object_mut().into_iter().flat_map(Map::values_mut) {
                    if let Some(Value::String(id)) = operation.get_mut("operationId") {
                        id.push_str("Again");
                    }
                }
                Some((path, item))
            }
            _ => Some((path, item)),
        };
        let old = std::mem::take(paths).into_iter();
        *paths = old.enumerate().filter_map(changed).collect();
    }
    let Some(Value::Object(schemas)) = document.pointer_mut("/components/schemas") else {
        return;
    };
    for schema in schemas.values_mut().skip(1).step_by(10) {
        if let Some(Value::Object(properties)) = schema.get_mut("properties") {
            let added = json!({"type": "string", "enum": ["this", "that"]});
            properties.insert("added".to_owned(), added);
        }
    }
    let renamed: Vec<_> = schemas.keys().step_by(10).cloned().collect();
    for name in &renamed {
        let schema = schemas.remove(name);
        schemas.extend(schema.map(|it| (format!("{name}-again"), it)));
    }
    follow_renames(document, &renamed);
}

fn follow_renames(value: &mut Value, renamed: &[String]) {
    match value {
        Value::String(text) => {
            let name = (text.strip_prefix(SCHEMAS)).and_then(|rest| rest.split('/').next());
            if let Some(name) = renamed.iter().find(|it| Some(it.as_str()) == name) {
                text.insert_str(SCHEMAS.len() + name.len(), "-again");
            }
        }
        Value::Array(items) => items.iter_mut().for_each(|it| follow_renames(it, renamed)),
        Value::Object(members) => members
            .values_mut()
            .for_each(|it| follow_renames(it, renamed)),
        _ => {}
    }
}
