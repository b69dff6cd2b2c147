//! `verify` and `mend` with ten times the entries, and with ten times the document and its findings.

use std::fs::{self, File};
use std::io::{BufWriter, Write as _};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};
use bench::measure;
use serde_json::{Map, Value, json};

use super::growth::{FACTORS, Growth};
use super::scaling::write_copies;
use crate::generator::{Edition, FINDING};
use crate::setup::Setup;
use crate::{cargo, copies};

const ENTRIES: usize = 10_000;
/// Only a name in the recordings: nothing is sent.
const BASE_URL: &str = "http://localhost";
const HAR: &str = "traffic.har";

pub fn traffic(setup: &Setup) -> Result<()> {
    let har = |factor| copies::path(&setup.scratch, HAR, factor);
    let sample: Map<_, _> =
        serde_json::from_str(include_str!("../../examples/runtime/reservation.json"))?;
    let sample: Value = sample.into_iter().take(16).collect();
    for factor in FACTORS {
        let entries = (0..ENTRIES * factor).map(|id| reservation(&sample, id));
        record(&har(factor), entries)?;
    }
    let columns = ["Command", "10,000 entries", "100,000 entries"];
    let table = Growth::start(setup, "Ten times the traffic", columns);
    let hostaway = cargo::workspace().join("specs/hostaway/openapi.yaml");
    verify_and_mend(setup, &table, |_| hostaway.clone())?;

    let name = &setup.options.documents[0];
    let document = copies::read(&setup.spec(name)?)?;
    write_copies(setup, "spec.json", &document)?;
    for factor in FACTORS {
        record(
            &har(factor),
            every_get(&copies::multiplied(&document, factor)),
        )?;
    }
    let title = format!("Ten times {name}, with a reply to each GET that departs from it");
    let table = Growth::start(setup, &title, ["Command", "One copy", "Ten copies"]);
    verify_and_mend(setup, &table, |factor| {
        copies::path(&setup.scratch, "spec.json", factor)
    })
}

fn verify_and_mend(setup: &Setup, table: &Growth, spec: impl Fn(usize) -> PathBuf) -> Result<()> {
    let command = |name: &str, factor| {
        let mut command = Command::new(&setup.ours.command);
        command
            .args([name, "--base-url", BASE_URL])
            .arg(spec(factor));
        command.arg(copies::path(&setup.scratch, HAR, factor));
        command
    };
    table.row("`verify`", |factor| {
        measure::ending_with(FINDING, &command("verify", factor), None)
    })?;
    table.row("`mend`", |factor| {
        let folder = tempfile::tempdir_in(&setup.scratch)?;
        let overlay = folder.path().join("fixes.yaml");
        let mut mend = command("mend", factor);
        mend.args(Edition::Two.arguments())
            .arg("--out")
            .arg(&overlay);
        let outcome = measure::once(&mend, None)?;
        ensure!(
            outcome.usage().is_none() || fs::exists(overlay)?,
            "`mend` wrote no overlay"
        );
        Ok(outcome)
    })
}

/// It has a number of the wrong kind, and an unknown object whose key is new each time.
fn reservation(sample: &Value, id: usize) -> Value {
    let mut result = sample.clone();
    result["id"] = id.into();
    result["nights"] = 2.5.into();
    result["roomOf"] = json!({format!("guest{id}@example.com"): id});
    let body = json!({"status": "success", "result": result});
    entry(&format!("/v1/reservations/{id}"), &body)
}

/// For each GET that gives JSON objects, a reply with one unknown key and none of the known ones.
fn every_get(document: &Value) -> impl Iterator<Item = Value> {
    let paths = document["paths"].as_object().into_iter().flatten();
    paths.filter_map(move |(template, item)| {
        let reply = resolved(document, &item["get"]["responses"]["200"]);
        let schema = resolved(document, &reply["content"]["application/json"]["schema"]);
        let object = json!({"unlisted": true});
        let body = match schema["type"].as_str()? {
            "array" => json!([object]),
            "object" => object,
            _ => return None,
        };
        let fixed_parts: Vec<_> = template.split(['{', '}']).step_by(2).collect();
        Some(entry(&fixed_parts.join("1"), &body))
    })
}

fn resolved<'a>(document: &'a Value, value: &'a Value) -> &'a Value {
    let pointer = value["$ref"].as_str().and_then(|it| it.strip_prefix('#'));
    pointer.and_then(|it| document.pointer(it)).unwrap_or(value)
}

fn entry(path: &str, body: &Value) -> Value {
    let content = json!({"mimeType": "application/json", "text": body.to_string()});
    json!({
        "request": {"method": "GET", "url": format!("{BASE_URL}{path}")},
        "response": {"status": 200, "content": content},
    })
}

fn record(path: &Path, entries: impl Iterator<Item = Value>) -> Result<()> {
    let mut file = BufWriter::new(File::create(path)?);
    write!(file, r#"{{"log": {{"entries": ["#)?;
    for (index, entry) in entries.enumerate() {
        write!(file, "{}{entry}", if index == 0 { "" } else { "," })?;
    }
    write!(file, "]}}}}")?;
    Ok(file.flush()?)
}
