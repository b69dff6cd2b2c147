use super::lower;
use crate::ir::{JsonKind, Shape};

#[test]
fn only_what_holds_itself_by_value_is_boxed() {
    let api = lower(
        "",
        "Node: {properties: {children: {items: @Node}, leaf: @Leaf, next: @Link}},
         Link: {oneOf: [@Node, {type: string}]},
         Leaf: {properties: {id: {type: integer}}},
         Tree: {additionalProperties: @Tree}",
    );
    assert_eq!(
        api.show("Node"),
        "children?: [Node], leaf?: Leaf, next?: Box<Link>"
    );
    assert_eq!(api.show("Link"), "Node(Box<Node>), String(String)");
    assert_eq!(api.show("Tree"), "({Tree})");
}

#[test]
fn cycles_that_no_value_can_end_are_cut() {
    let api = lower(
        "",
        "Ring: {required: [next], properties: {next: @Ring}},
         Own: {oneOf: [@Own, {type: integer}]}",
    );
    assert_eq!(api.show("Ring"), "next?: Box<Ring>");
    assert_eq!(api.show("Own"), "Integer(i64)");
    assert_eq!(api.codes(), ["endless-requirement"]);
}

#[test]
fn the_way_a_type_travels_decides_what_may_be_missing() {
    let account = "{required: [id, pin], properties: {
        id: {type: integer, readOnly: true}, photo: {format: binary}, pin: {type: string, writeOnly: true}}}";
    let api = lower(
        "/a: {post: {requestBody: {content: {multipart/form-data: {schema: @Sent}}},
                     responses: {200: {description: '', content: {application/json: {schema: @Got}}}}}}",
        &format!("Sent: {account}, Got: {account}"),
    );
    assert_eq!(api.show("Sent"), "id?: i64, photo?: Upload, pin: String");
    assert_eq!(api.show("Got"), "id: i64, photo?: String, pin?: String");
}

fn shapes(schemas: &str) -> Vec<Shape> {
    let api = lower("", schemas);
    let branches = &api.union("U").branches;
    branches.iter().map(|it| it.shape.clone()).collect()
}

#[test]
fn a_constant_tells_branches_apart_unless_all_share_it() {
    let branch = |kind| {
        format!(
            "{{required: [id, kind], properties: {{id: {{}}, kind: {{const: {kind}}}, version: {{const: 1}}}}}}"
        )
    };
    let found = shapes(&format!("U: {{oneOf: [{}, {}]}}", branch("a"), branch("b")));
    assert_eq!(
        found[1].constants,
        [("/kind".to_owned(), vec!["b".to_owned()])]
    );
    assert_eq!(found[1].requires, ["kind"]);
}

#[test]
fn without_constants_the_keys_that_differ_count() {
    let found = shapes(
        "U: {anyOf: [{required: [a], properties: {a: {}, both: {}, own: {}}},
                     {properties: {a: {}, both: {}}}]}",
    );
    assert_eq!(
        (found[0].requires.join(" "), found[0].knows.join(" ")),
        ("a".into(), "own".into())
    );
    assert_eq!(
        (found[1].requires.join(" "), found[1].knows.join(" ")),
        ("".into(), "a".into())
    );
}

#[test]
fn a_narrow_type_is_tried_before_a_wide_one() {
    let found = shapes("U: {anyOf: [{}, {type: number}, {type: integer}]}");
    let kinds: Vec<_> = found.iter().map(|shape| shape.kind).collect();
    assert_eq!(kinds, [JsonKind::Integer, JsonKind::Number, JsonKind::Any]);
}

#[test]
fn every_tagged_branch_writes_its_tag_first() {
    let api = lower(
        "",
        "U: {oneOf: [@With, @Without], discriminator: {propertyName: kind}},
         With: {required: [kind], properties: {kind: {type: string}}},
         Without: {properties: {size: {type: integer}}}",
    );
    let added = api
        .union("U")
        .branches
        .iter()
        .flat_map(|it| &it.marks)
        .map(|(key, value)| format!("{key}: {value}"));
    assert_eq!(
        added.collect::<Vec<_>>(),
        [r#"kind: "With""#, r#"kind: "Without""#]
    );
}
