//! Documents that would expand without end are rejected, but merely large ones are accepted.

use serde_json::{Map, Value, json};

use super::analyse;
use crate::error::Error;
use crate::pipeline::Analysis;

fn to(name: impl std::fmt::Display) -> Value {
    json!({"$ref": format!("#/components/schemas/S{name}")})
}

fn with_key(key: String) -> Value {
    json!({"properties": {key: {"type": "string"}}})
}

fn lower<K: std::fmt::Display>(
    schemas: impl IntoIterator<Item = (K, Value)>,
) -> Result<Analysis, Error> {
    let schemas: Map<_, _> = schemas
        .into_iter()
        .map(|(name, it)| (format!("S{name}"), it))
        .collect();
    let info = json!({"title": "T", "version": "1"});
    analyse(
        &json!({"openapi": "3.1.0", "info": info, "components": {"schemas": schemas}}).to_string(),
    )
}

fn refusal(result: Result<Analysis, Error>) -> String {
    let error = result.err().expect("it should be refused");
    assert_eq!(error.diagnostics()[0].code(), "expansion-limit");
    error.diagnostics()[0].message().to_owned()
}

#[test]
fn choices_that_multiply_are_refused() {
    let choice =
        |index| json!({"oneOf": [with_key(format!("a{index}")), with_key(format!("b{index}"))]});
    let members: Value = (0..40).map(choice).collect();
    assert!(refusal(lower([(0, json!({"allOf": members}))])).contains("steps"));
}

#[test]
fn cycles_that_merge_almost_for_ever_are_refused() {
    let lengths = [5, 7, 11, 13];
    let step = |length, index| {
        let mut schema = with_key(format!("k{length}_{index}"));
        schema["properties"]["next"] = to(format!("{length}_{}", (index + 1) % length));
        (format!("{length}_{index}"), schema)
    };
    let rings = lengths
        .into_iter()
        .flat_map(|length| (0..length).map(move |index| step(length, index)));
    let all = json!({"allOf": lengths.map(|length| to(format!("{length}_0")))});
    assert!(refusal(lower(rings.chain([("All".to_owned(), all)]))).contains("64 levels"));
}

#[test]
fn a_long_chain_is_refused_unless_objects_lie_on_it() {
    let chain = |link: fn(Value) -> Value| {
        let links = (0..2000).map(move |index| (index, link(to(index + 1))));
        lower(links.chain([(2000, json!({"type": "string"}))]))
    };
    assert!(refusal(chain(|next| next)).contains("512"));
    let objects = chain(|next| json!({"properties": {"next": next}})).unwrap();
    assert_eq!(objects.show("S7"), "next?: S8");
}

#[test]
fn lists_stop_nesting_before_the_compiler_would() {
    let nested = (0..20).fold(json!({"type": "string"}), |item, _| json!({"items": item}));
    let api = lower([(0, nested)]).unwrap();
    assert_eq!(
        (api.show("S0"), api.codes()),
        ("= [[[[Any]]]]".to_owned(), vec!["untyped"])
    );
}

#[test]
fn a_union_may_have_thousands_of_branches() {
    let branches: Value = (0..3000)
        .map(|index| with_key(format!("k{index}")))
        .collect();
    let api = lower([(0, json!({"oneOf": branches}))]).unwrap();
    assert_eq!(api.union("S0").branches[2999].shape.knows, ["k2999"]);
}

#[test]
fn a_name_fits_a_file_name() {
    let nested = (0..30).fold(
        with_key("a".into()),
        |inner, _| json!({"properties": {"anotherLongKey": inner}}),
    );
    let api = lower([(0, nested)]).unwrap();
    assert!(
        api.api
            .types
            .emitted()
            .all(|def| def.name.as_str().len() < 200)
    );
}
