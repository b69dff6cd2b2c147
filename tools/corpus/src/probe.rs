//! A program beside each crate that reads examples with its types and writes them back.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io;
use std::process::Command;

use clientsmith::inventory::{Example, Model};

use crate::compare::difference;
use crate::scratch::{self, Build, Scratch};

/// Takes lines of a reader's index and JSON. Answers each with JSON, or with `!` and a fault.
const PROGRAM: &str = r#"#![allow(warnings, clippy::all)]
#![recursion_limit = "1024"]
use api::types;
use clientsmith_runtime::generated::*;

type Answer = serde_json::Result<String>;

fn plain<T: Serialize + for<'a> Deserialize<'a>>(json: &str) -> Answer {
    serde_json::to_string(&serde_json::from_str::<T>(json)?)
}

fn spelled<T: Spelled>(json: &str, wire: Wire) -> Answer {
    let value = T::read(&mut serde_json::Deserializer::from_str(json), wire)?;
    serde_json::to_string(&As(&value, wire))
}

fn main() {
    for line in std::io::stdin().lines().map(Result::unwrap) {
        let (reader, json) = line.split_once(' ').unwrap();
        match READERS[reader.parse::<usize>().unwrap()](json) {
            Ok(json) => println!("{json}"),
            Err(error) => println!("!{}", error.to_string().replace('\n', " ")),
        }
    }
}
"#;

fn name(package: &str) -> String {
    format!("probe-{package}")
}

fn models(examples: &[Example]) -> Vec<&Model> {
    let distinct: BTreeSet<_> = examples.iter().flat_map(|it| &it.model).collect();
    distinct.into_iter().collect()
}

/// Gives the program's package, unless it would have nothing to read.
pub(crate) fn write(
    scratch: &Scratch,
    package: &str,
    examples: &[Example],
) -> io::Result<Option<String>> {
    let reader = |Model { ty, wire }: &Model| match wire {
        Some(wire) => format!("    |json| spelled::<{ty}>(json, {wire}),\n"),
        None => format!("    plain::<{ty}>,\n"),
    };
    let readers: String = models(examples).into_iter().map(reader).collect();
    if readers.is_empty() {
        return Ok(None);
    }
    let (name, runtime) = (name(package), &scratch.runtime);
    let manifest = format!(
        r#"[package]
name = "{name}"
edition = "2024"

[dependencies]
api = {{ package = "{package}", path = "../{package}", default-features = false }}
clientsmith-runtime = {{ path = {runtime:?} }}
serde_json = "1"
"#
    );
    let folder = scratch.folder(&name);
    scratch::update(&folder.join("Cargo.toml"), &manifest)?;
    scratch::update(
        &folder.join("src/main.rs"),
        &format!("{PROGRAM}\nstatic READERS: &[fn(&str) -> Answer] = &[\n{readers}];\n"),
    )?;
    Ok(Some(name))
}

/// Says what became of each example that did not come back the same.
pub(crate) fn run(build: &Build, package: &str, examples: &[Example]) -> io::Result<Vec<String>> {
    let models = models(examples);
    let readable: Vec<_> = examples
        .iter()
        .filter_map(|it| Some((it, models.binary_search(&it.model.as_ref()?).ok()?)))
        .collect();
    let mut answers = String::new();
    let mut silence = build.complaints(&name(package)).join("; ");
    if let Some(program) = build.program(&name(package)) {
        let line = |(example, reader): &(&Example, usize)| format!("{reader} {}\n", example.value);
        let input = program.with_extension("input");
        fs::write(&input, readable.iter().map(line).collect::<String>())?;
        let output = Command::new(program).stdin(File::open(input)?).output()?;
        answers = String::from_utf8_lossy(&output.stdout).into_owned();
        silence = String::from_utf8_lossy(&output.stderr).trim().to_owned();
    }
    let mut answers = answers.lines();
    let lost = readable.iter().filter_map(|(example, reader)| {
        let fault = match answers.next().map(|it| (it, serde_json::from_str(it))) {
            Some((_, Ok(written))) => difference(&example.value, &written)?,
            Some((fault, Err(_))) => fault.trim_start_matches('!').to_owned(),
            None => format!("no answer: {silence}"),
        };
        Some(format!("{} as {}: {fault}", example.at, models[*reader].ty))
    });
    Ok(lost.collect())
}
