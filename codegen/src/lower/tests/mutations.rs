//! A mutated document produces errors with locations or code that parses, and never a panic.

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

use super::analyse_under;
use crate::emit;
use crate::error::Error;
use crate::pointer::Pointer;
use crate::settings::Edition;

const SEEDS: [&str; 2] = [include_str!("seed-3.2.yaml"), include_str!("seed-2.0.yaml")];

#[rustfmt::skip]
const KEYS: [&str; 24] = [
    "$ref", "allOf", "oneOf", "anyOf", "type", "items", "prefixItems", "properties", "additionalProperties",
    "required", "enum", "const", "format", "discriminator", "nullable", "readOnly", "schema", "content",
    "name", "description", "default", "200", "", "self",
];

fn places(value: &Value, at: Pointer, found: &mut Vec<Pointer>) {
    for (key, inner) in value.as_object().into_iter().flatten() {
        places(inner, at.join(key), found);
    }
    for (index, inner) in value.as_array().into_iter().flatten().enumerate() {
        places(inner, at.index(index), found);
    }
    found.push(at);
}

/// Replaces a value, or adds one under a new key. The new value is a copy of another part of the
/// document, a reference to one, or an unusual value.
fn mutate(document: &mut Value, [target, source, choice, key, way]: [Index; 5]) {
    let mut all = Vec::new();
    places(document, Pointer::default(), &mut all);
    let (target, source) = (target.get(&all[..all.len() - 1]), source.get(&all));
    let reference = json!({"$ref": format!("#{source}")});
    let odd = json!([
        null,
        true,
        -1,
        1e300,
        "",
        " ",
        "*/ \"{\r```",
        "é/{",
        "Self",
        [],
        {},
        [[]],
        "binary"
    ]);
    let new = match way.index(4) {
        0 => choice.get(odd.as_array().unwrap()).clone(),
        1 => source.find(document).unwrap().clone(),
        2 => reference,
        _ => json!([reference, choice.get(odd.as_array().unwrap())]),
    };
    let place = document.pointer_mut(target.as_str()).unwrap();
    match (place, KEYS.get(key.index(KEYS.len() * 3 / 2))) {
        (Value::Object(map), Some(key)) => {
            if map.remove(*key).is_none() {
                map.insert((*key).to_owned(), new);
            }
        }
        (place, _) => *place = new,
    }
}

fn generates(document: &Value, edition: Edition) -> bool {
    match analyse_under(edition, &document.to_string()) {
        Ok(analysis) => {
            let emitted = emit::emit(&analysis.api, &analysis.settings).unwrap();
            for file in emitted.files.iter().filter(|it| it.path.ends_with(".rs")) {
                assert!(syn::parse_file(&file.text).is_ok(), "{}", file.text);
            }
            true
        }
        Err(Error::Input(diagnostics)) => {
            assert!(
                diagnostics.iter().all(|it| it.line().is_some()),
                "{document}"
            );
            false
        }
        Err(other) => panic!("{other}: {document}"),
    }
}

#[test]
fn the_seeds_generate() {
    for seed in SEEDS {
        let document = serde_yaml::from_str(seed).unwrap();
        assert!(generates(&document, Edition::V1) && generates(&document, Edition::V2));
    }
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(5), failure_persistence: None, max_shrink_iters: 0, ..Config::default() })]

    #[test]
    fn a_mutated_document_never_panics(
        seed in prop::sample::select(&SEEDS[..]),
        edition in prop::sample::select(&[Edition::V1, Edition::V2][..]),
        mutations in prop::collection::vec(any::<[Index; 5]>(), 1..8),
    ) {
        let mut document = serde_yaml::from_str(seed).unwrap();
        mutations.into_iter().for_each(|mutation| mutate(&mut document, mutation));
        generates(&document, edition);
    }
}
