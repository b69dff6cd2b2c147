//! Seeded random edits of the shipped specs. `EDITS=50` makes that many of each kind.

mod copy;

use std::fs;

use clientsmith::{Config, Diff, Finding, Format, Impact};
use fastrand::Rng;
use serde_yaml::{Mapping, Value};

use self::copy::{SpecCopy, changed_lines, read_files, write_file};
use crate::in_repository;

const APIS: [&str; 3] = ["beyond-pricing", "hostaway", "hostway"];
const MOST_LINES: usize = 25;

/// Something to add, and the mappings that can take it.
struct Addition {
    fits: fn(&Mapping) -> bool,
    add: fn(&mut Mapping, &mut Rng),
}

fn yaml(text: &str) -> Value {
    serde_yaml::from_str(text).unwrap()
}

fn as_yaml(tree: &Value) -> String {
    serde_yaml::to_string(tree).unwrap()
}

/// It sorts anywhere among the old names, and is none of them.
fn word(rng: &mut Rng) -> String {
    (0..9).map(|_| rng.lowercase()).collect()
}

fn schema(rng: &mut Rng) -> &'static str {
    let schemas = [
        "type: string",
        "type: [integer, 'null']",
        "type: boolean",
        "type: string, format: date",
        "type: array, items: {type: string}",
    ];
    schemas[rng.usize(..schemas.len())]
}

const FIELD: Addition = Addition {
    fits: |schema| schema.get("properties").is_some_and(Value::is_mapping),
    add: |object, rng| {
        let property = format!("{{{}, description: Something new.}}", schema(rng));
        object["properties"][word(rng)] = yaml(&property);
    },
};

const PARAMETER: Addition = Addition {
    fits: |operation| operation.contains_key("responses") && operation.contains_key("tags"),
    add: |operation, rng| {
        let (name, schema) = (word(rng), schema(rng));
        let parameter =
            format!("{{name: {name}, in: query, description: New., schema: {{{schema}}}}}");
        let list = operation.entry("parameters".into()).or_insert(yaml("[]"));
        let list = list.as_sequence_mut().unwrap();
        list.insert(rng.usize(..=list.len()), yaml(&parameter));
    },
};

/// A second value would turn a constant into an argument.
const ENUM_VALUE: Addition = Addition {
    fits: |schema| {
        let values = schema.get("enum").and_then(Value::as_sequence);
        values.is_some_and(|values| values.len() > 1 && values.iter().all(Value::is_string))
    },
    add: |schema, rng| {
        let values = schema["enum"].as_sequence_mut().unwrap();
        values.insert(rng.usize(..=values.len()), word(rng).into());
    },
};

const OPERATION_AND_SCHEMA: Addition = Addition {
    fits: |root| root.contains_key("openapi"),
    add: |root, rng| {
        let tags = root["tags"].as_sequence().unwrap();
        let tag = tags[rng.usize(..tags.len())]["name"].as_str().unwrap();
        let (name, object) = (
            word(rng),
            "{type: object, properties: {state: {enum: [a, b]}}}",
        );
        let reply =
            format!("{{description: New., content: {{application/json: {{schema: {object}}}}}}}");
        let item =
            format!("get: {{operationId: {name}, tags: ['{tag}'], responses: {{'200': {reply}}}}}");
        root["paths"][format!("/{name}")] = yaml(&item);
        root["components"]["schemas"][word(rng)] = yaml(object);
    },
};

/// Makes the addition at random places, one at a time. None may do more than add.
fn add_at_random(addition: &Addition, check: impl Fn(&SpecCopy, &[Finding], &str)) {
    let wanted = std::env::var("EDITS").map_or(2, |count| count.parse().unwrap());
    for api in APIS {
        let (copy, mut rng) = (SpecCopy::of(api), Rng::with_seed(6));
        let places = copy.count(addition.fits);
        // Callers never see some places, such as the properties beside an envelope's payload.
        let reaches_the_crate = |_: &usize| {
            let (chosen, mut passed) = (rng.usize(..places), 0..);
            let edit = |mapping: &mut Mapping| {
                if (addition.fits)(mapping) && passed.next() == Some(chosen) {
                    (addition.add)(mapping, &mut rng);
                }
            };
            copy.edit(edit, as_yaml);
            let diff = copy.diff();
            let findings = only_additions(&diff);
            let report = format!("{api}, place {chosen}: {}", diff.render(Format::Text));
            check(&copy, findings, &report);
            !findings.is_empty()
        };
        let made = (0..wanted * 10).filter(reaches_the_crate).take(wanted);
        assert_eq!(made.count(), wanted, "too few edits reach {api}");
    }
}

fn only_additions(diff: &Diff) -> &[Finding] {
    let findings = diff.crates()[0].findings();
    let is_more = |it: &&Finding| it.impact() != Impact::Addition;
    let others: Vec<_> = findings.iter().filter(is_more).collect();
    assert!(others.is_empty(), "{others:#?}");
    findings
}

#[test]
fn additions_at_every_place_at_once_rename_nothing() {
    for api in APIS {
        let (copy, mut rng) = (SpecCopy::of(api), Rng::with_seed(6));
        let edit = |mapping: &mut Mapping| {
            for addition in [FIELD, PARAMETER, ENUM_VALUE] {
                if (addition.fits)(mapping) {
                    (addition.add)(mapping, &mut rng);
                }
            }
        };
        copy.edit(edit, as_yaml);
        assert!(only_additions(&copy.diff()).len() > copy.count(PARAMETER.fits));
    }
}

/// A schema that several types include adds a field to each, and the limit holds for each. Where
/// the report is empty, no line may change.
fn stays_small(copy: &SpecCopy, findings: &[Finding], report: &str) {
    let lines = changed_lines(copy.shipped(), &copy.generate());
    let allowed = findings.len()..=findings.len() * MOST_LINES;
    assert!(allowed.contains(&lines), "{lines} lines for {report}");
}

#[test]
fn an_optional_field_changes_few_lines() {
    add_at_random(&FIELD, stays_small);
}

#[test]
fn an_optional_parameter_changes_few_lines() {
    add_at_random(&PARAMETER, stays_small);
}

#[test]
fn an_enum_value_changes_few_lines() {
    add_at_random(&ENUM_VALUE, stays_small);
}

#[test]
fn a_new_operation_and_schema_rename_nothing() {
    add_at_random(&OPERATION_AND_SCHEMA, |copy, _, report| {
        let edited = copy.generate();
        for (path, old) in copy.shipped() {
            let is_item = |line: &&str| line.trim_start().starts_with("pub ");
            let mut new = edited[path].lines();
            for item in old.lines().filter(is_item) {
                assert!(
                    new.any(|line| line == item),
                    "{item} is gone after {report}"
                );
            }
        }
    });
}

#[test]
fn order_and_format_change_no_byte() {
    let as_json = |tree: &Value| serde_json::to_string(tree).unwrap();
    for api in APIS {
        let (copy, mut rng) = (SpecCopy::of(api), Rng::with_seed(6));
        for print in [as_yaml, as_json] {
            let shuffle = |mapping: &mut Mapping| {
                if let Some(Value::Sequence(parameters)) = mapping.get_mut("parameters") {
                    rng.shuffle(parameters);
                }
                let mut entries: Vec<_> = std::mem::take(mapping).into_iter().collect();
                rng.shuffle(&mut entries);
                mapping.extend(entries);
            };
            copy.edit(shuffle, print);
            assert!(copy.generate() == *copy.shipped(), "{api}");
        }
    }
}

#[test]
fn the_gate_passes_on_a_checkout_with_crlf() {
    let checkout = tempfile::tempdir().unwrap();
    let copy = |path: &std::path::Path, text: &str| {
        let text = text.replace("\r\n", "\n").replace('\n', "\r\n");
        write_file(&checkout.path().join(path), &text);
    };
    for folder in ["specs", "generated", "runtime"] {
        for (path, text) in read_files(&in_repository(folder)) {
            copy(&std::path::Path::new(folder).join(path), &text);
        }
    }
    let settings = fs::read_to_string(in_repository("clientsmith.toml")).unwrap();
    copy("clientsmith.toml".as_ref(), &settings);

    let config = Config::open(checkout.path().join("clientsmith.toml")).unwrap();
    let report = clientsmith::check(config).unwrap();
    assert_eq!(report.crates().len(), APIS.len());
    assert_eq!(report.differences(), []);

    let attributes = fs::read_to_string(in_repository(".gitattributes")).unwrap();
    assert!(attributes.lines().any(|line| line == "* text=auto eol=lf"));
}
