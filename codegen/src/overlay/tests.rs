use serde_json::json;

use crate::load::testing::Run;

const SPEC: &str = "openapi: 3.1.0
x-a: {text: old, list: [p, q, r], inner: {kept: 1}}
x-b: {}
";

fn versioned(version: &str, actions: &str) -> Run {
    Run::of(&[
        ("api.yaml", SPEC),
        (
            "overlay.yaml",
            &format!("overlay: {version}\nactions:\n{actions}"),
        ),
    ])
}

fn applied(actions: &str) -> Run {
    versioned("1.1.0", actions)
}

#[test]
fn an_update_merges_and_points_into_the_overlay() {
    let run = applied(
        "- target: $['x-a']\n  update:\n    text: new\n    list: [s]\n    inner: {added: 2}",
    )
    .clean();
    assert_eq!(
        run.at("/x-a"),
        &json!({"text": "new", "list": ["p", "q", "r", "s"], "inner": {"kept": 1, "added": 2}})
    );
    let places =
        ["text", "list/3", "inner/added", "inner/kept"].map(|at| run.place(&format!("/x-a/{at}")));
    assert_eq!(
        places,
        [
            "overlay.yaml:5:5",
            "overlay.yaml:6:12",
            "overlay.yaml:7:13",
            "api.yaml:2:43"
        ]
    );
}

#[test]
fn arrays_grow_and_primitives_are_replaced() {
    let run = applied("- {target: $..list, update: {k: 1}}\n- {target: $..list, update: [t]}\n- {target: '$..list[0, 1]', update: null}").clean();
    assert_eq!(
        run.at("/x-a/list"),
        &json!([null, null, "r", {"k": 1}, "t"])
    );
}

#[test]
fn removal_keeps_the_positions_of_what_remains() {
    let run = applied("- {target: \"$..list[0, 0, ?@ == 'q']\", remove: true}\n- {target: $..inner, remove: true, update: {}}").clean();
    assert_eq!(run.at("/x-a"), &json!({"text": "old", "list": ["r"]}));
    assert_eq!(run.place("/x-a/list/0"), "api.yaml:2:31");
}

#[test]
fn a_copy_points_at_its_source() {
    let run = applied("- target: $['x-b']\n  copy: $..inner").clean();
    assert_eq!(run.at("/x-b"), &json!({"kept": 1}));
    assert_eq!(run.place("/x-b/kept"), "api.yaml:2:43");
}

#[test]
fn faults_are_located_in_the_overlay() {
    let deep = format!(
        "{{target: '$[?{}@{}]', remove: true}}",
        "(".repeat(9999),
        ")".repeat(9999)
    );
    for (action, expected) in [
        (
            "{target: $.absent, remove: true}",
            "Warning unmatched-target",
        ),
        ("{target: $}", "Warning idle-action"),
        ("{target: $, remove: true}", "Error invalid-overlay"),
        ("{target: $.x-a, remove: true}", "Error invalid-overlay"),
        ("{target: $, udpate: {}}", "Error invalid-overlay"),
        ("{target: $, copy: $.*}", "Error invalid-overlay"),
        ("{target: $.*, update: {}}", "Error invalid-overlay"),
        (&deep, "Error invalid-overlay"),
        ("{target: $, update: text}", "Error overlay-conflict"),
        ("{target: $, update: {x-b: []}}", "Error overlay-conflict"),
    ] {
        assert_eq!(
            applied(&format!("- {action}")).findings(),
            [format!("overlay.yaml:3 {expected}")],
            "{action}"
        );
    }
    assert_eq!(
        versioned("2.0.0", "").findings(),
        ["overlay.yaml:1 Error invalid-overlay"]
    );
}

#[test]
fn version_1_0_replaces_a_value_of_another_shape() {
    assert_eq!(
        versioned("1.0.0", "- {target: $, update: {x-b: [1]}}")
            .clean()
            .at("/x-b"),
        &json!([1])
    );
}

#[test]
fn overlays_see_all_files_and_may_mend_or_add_references() {
    let run = Run::of(&[
        ("api.yaml", "openapi: 3.1.0\npaths: {/a: {$ref: p/a.yaml}}"),
        ("p/a.yaml", "get: {responses: {200: {content: {a/b: {schema: {$ref: pet.yaml}}}}}}"),
        ("p/pet.yaml", "properties: {wrong: {$ref: absent.yaml}, own: {$ref: '../api.yaml#/components/schemas/Late'}}"),
        ("toy.yaml", "items: {$ref: p/pet.yaml}"),
        (
            "overlay.yaml",
            "overlay: 1.1.0
actions:
- {target: \"$.paths['/a'].get\", update: {operationId: fetch}}
- {target: $.components.schemas.pet.properties.wrong, update: {$ref: toy.yaml}}
- {target: $.components.schemas, update: {Late: {}}}",
        ),
    ])
    .clean();
    assert_eq!(run.model.operations[0].id.as_deref(), Some("fetch"));
    assert_eq!(run.keys("/components/schemas"), ["Late", "pet", "toy"]);
    assert_eq!(
        run.at("/components/schemas/toy/items/$ref"),
        "#/components/schemas/pet"
    );
}

#[test]
fn a_query_that_would_run_for_hours_is_refused() {
    let nest = format!("{}1{}", "[".repeat(60), "]".repeat(60));
    let grow = format!("- {{target: $, update: {{x-c: {nest}}}}}\n");
    for query in [
        format!("${}", "..*".repeat(12)),
        format!("$['x-c']{}", "[0,0,0]".repeat(40)),
    ] {
        let run = applied(&format!("{grow}- {{target: \"{query}\", remove: true}}"));
        assert_eq!(run.findings(), ["overlay.yaml:4 Error limit-exceeded"]);
    }
}
