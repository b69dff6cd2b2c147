//! The generator on one copy of a document, and on ten in one.

use std::fs;

use anyhow::Result;
use bench::measure::{self, Usage};
use bench::table::{self, Table};
use serde_json::Value;

use crate::generator::Generator;
use crate::setup::{Setup, remove};

const TARGET: f64 = 12.0;

pub fn scaling(setup: &Setup) -> Result<()> {
    let columns = [
        "Document",
        "One copy",
        "Ten copies",
        "Time ratio (≤ 12)",
        "Memory ratio (≤ 12)",
    ];
    let table = Table::start("Ten times the operations and schemas", &columns);
    let cost = |usage: Usage| format!("{}, {}", table::time(usage.wall), table::size(usage.peak));
    for name in &setup.options.documents {
        let document = serde_json::from_slice(&fs::read(setup.spec(name)?)?)?;
        let [one, ten] = generate_one_and_ten(setup, &document)?;
        table.row(&[
            name,
            &cost(one),
            &cost(ten),
            &table::ratio(ten.wall.div_duration_f64(one.wall), TARGET),
            &table::ratio(ten.peak as f64 / one.peak as f64, TARGET),
        ]);
    }
    Ok(())
}

fn generate_one_and_ten(setup: &Setup, document: &Value) -> Result<[Usage; 2]> {
    let spec = |copies: usize| setup.scratch.join(format!("copies-{copies}.json"));
    let sides = [1, 10];
    for copies in sides {
        fs::write(
            spec(copies),
            serde_json::to_vec(&multiplied(document, copies))?,
        )?;
    }
    let package = setup.package(Generator::Ours, "copies");
    remove(&package.folder)?;
    let mut outcomes = measure::in_turns(setup.options.runs, &sides, |copies| {
        let command = Generator::Ours.command(&setup.ours, &spec(copies), &package);
        let outcome = measure::once(&command, None)?;
        remove(&package.folder)?;
        Ok(outcome)
    })?;
    Ok([outcomes.remove(0).done()?, outcomes.remove(0).done()?])
}

/// Each copy has paths, tags, operation ids and components of its own.
fn multiplied(document: &Value, copies: usize) -> Value {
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
