//! The overlay that is written, and the client that it gives.

use serde_json::{Value, json};

use super::{MEND, SHOP, VERIFY, entry, har, item, project, reply};
use crate::project::Project;

/// Mends, and checks that the traffic then fits and that there is nothing to add. It leaves a crate in `shop`.
fn mended(spec: &str, entries: impl IntoIterator<Item = Value>) -> Project {
    let project = project(spec, entries);
    project
        .run(MEND)
        .exits(0)
        .says("Findings: 0.")
        .says("For callers: ");
    project
        .run(&format!("{VERIFY} --overlay fixes.yaml"))
        .exits(0)
        .says("Findings: 0.");
    let again = project
        .run_without_writing("mend openapi.yaml traffic.har --overlay fixes.yaml --out more.yaml");
    again.exits(0).says("Nothing to add");
    project.run("generate openapi.yaml --overlay fixes.yaml --out shop --runtime-version 0.1 --deny-warnings").exits(0);
    for action in actions(&project) {
        assert!(
            action["description"].as_str().unwrap().starts_with("Seen "),
            "{action}"
        );
    }
    project
}

fn actions(project: &Project) -> Vec<Value> {
    let overlay: Value = serde_yaml::from_str(&project.read("fixes.yaml")).unwrap();
    overlay["actions"].as_array().unwrap().clone()
}

#[track_caller]
fn assert_fields(project: &Project, file: &str, fields: &[&str]) {
    let source = project.read(&format!("shop/src/types/{file}.rs"));
    for field in fields {
        assert!(
            source.contains(&format!("pub {field},")),
            "no `{field}` in:\n{source}\n{}",
            project.read("fixes.yaml")
        );
    }
}

#[test]
fn each_action_is_small_and_gives_its_evidence() {
    let project = mended(
        SHOP,
        [reply(
            "GET /items",
            json!([{"id": 1, "colour": "green", "stock": 3}, {"id": 2}]),
        )],
    );
    let expected = json!([
        {
            "target": "$.components.schemas.Item.properties.colour.enum",
            "description": "Seen once, first from GET /items: `[].colour` has values that the spec does not list (`green`).",
            "update": ["green"],
        },
        {
            "target": "$.components.schemas.Item.properties",
            "description": "Seen once, first from GET /items: `[]` has the unknown key `stock`: an integer.",
            "update": {"stock": {"type": "integer"}},
        },
        {
            "target": "$.components.schemas.Item.required[?@ == 'name']",
            "description": "Seen 2 times, first from GET /items: `[]` lacks the required property `name`.",
            "remove": true,
        },
    ]);
    assert_eq!(Value::from(actions(&project)), expected);
    project
        .run(MEND)
        .exits(0)
        .says("Wrote 3 actions to fixes.yaml")
        .says("`Item.stock` is new");
}

#[test]
fn a_type_is_widened_where_it_is_used_and_kept_where_it_can_be() {
    for version in ["3.0.3", "3.1.0"] {
        let odd =
            json!({"weight": 1.5, "name": 7, "added": "2027-01-31T08:00:00.25", "maker": null});
        let project = mended(
            &SHOP.replace("3.1.0", version),
            [item(odd), item(json!({"weight": "2"}))],
        );
        let fields = [
            "id: i64",
            "weight: Option<f64>",
            "name: String",
            "added: Option<Timestamp>",
            "maker: Nullable<types::Maker>",
        ];
        assert_fields(&project, "item", &fields);
    }
}

#[test]
fn a_reply_that_is_another_object_leaves_the_shared_type_alone() {
    let project = mended(SHOP, [reply("GET /items/1", json!({"state": "queued"}))]);
    assert_fields(&project, "item", &["id: i64", "name: String"]);
    assert!(!project.read("fixes.yaml").contains("$.components"));
}

#[test]
fn all_that_fitted_still_fits() {
    let odd = json!({"id": "a1", "name": ["x"], "colour": 3, "added": "soon", "maker": "Acme", "payment": {"kind": "cash", "till": 2}});
    let project = mended(SHOP, [item(odd)]);
    let usual = json!({"colour": "red", "added": "2027-01-31T08:00:00Z", "maker": {"name": "Acme"}, "payment": {"kind": "card"}});
    project.write("traffic.har", har([item(usual)]));
    project
        .run(&format!("{VERIFY} --overlay fixes.yaml"))
        .exits(0)
        .says("Findings: 0.");
}

#[test]
fn unknown_properties_get_their_types_and_maps_stay_maps() {
    let record = json!({"role": "owner"});
    let unknown = |tag: &str| {
        item(json!({
            "born": "2027-01-31", "seen": "2027-01-31T08:00:00Z", "local": "2027-01-31 08:00:00", "sizes": [1, 2.5],
            "apiToken": "x", "box": {"width": 2, "label": "a"}, "byDay": {"2027-01-31": 2}, "prices": {"EUR": 1.5},
            "staff": {"ann": record, "bob": record, "eve": record}, "votes": {tag: 1},
            "countByUser": {"ann": 2}, "titles": {"en": "a", "pt": "b"}, "seats": {"u_1": true, "u_2": false},
        }))
    };
    let project = mended(SHOP, ["north", "south", "east", "west"].map(unknown));
    assert_fields(
        &project,
        "item",
        &[
            "born: Option<Date>",
            "seen: Option<Timestamp>",
            "local: Option<DateTime>",
            "sizes: Option<Vec<f64>>",
            "api_token: Option<Secret>",
            "width: Option<i64>",
            "by_day: Option<BTreeMap<String, i64>>",
            "prices: Option<BTreeMap<String, f64>>",
            "votes: Option<BTreeMap<String, i64>>",
            "role: Option<String>",
            "count_by_user: Option<BTreeMap<String, i64>>",
            "titles: Option<BTreeMap<String, String>>",
            "seats: Option<BTreeMap<String, bool>>",
        ],
    );
    let overlay = project.read("fixes.yaml");
    assert!(
        ["2027", "EUR", "ann", "north"]
            .iter()
            .all(|key| !overlay.contains(key)),
        "{overlay}"
    );
}

#[test]
fn no_value_reaches_a_report_or_the_overlay() {
    let entries = [
        item(
            json!({"weight": "PRIVATE", "colour": "PRIVATE@example.com", "note": "PRIVATE", "PRIVATE@example.com": 1}),
        ),
        item(json!({"name": 918273, "maker": {"918273": {"PRIVATE-7": true}}})),
        entry(
            "GET /items/918273?key=PRIVATE",
            404,
            "text/plain",
            "PRIVATE",
        ),
        reply("GET /teams/private/keys/918273", json!({"key": "PRIVATE"})),
    ];
    let project = mended(SHOP, entries);
    let reports =
        ["text", "markdown", "json"].map(|it| project.run(&format!("{VERIFY} --format {it}")).text);
    let all = [
        reports.concat(),
        project.run(MEND).text,
        project.read("fixes.yaml"),
    ]
    .concat();
    assert!(
        !all.to_uppercase().contains("PRIVATE") && !all.contains("918273"),
        "{all}"
    );
    assert!(all.contains("GET /teams/{id}/keys/{id2}"), "{all}");
    assert!(
        project.read("shop/src/types/item.rs").contains("Red,"),
        "the enum stays one"
    );
}

#[test]
fn statuses_media_types_and_endpoints_are_added() {
    let mut post = entry(
        "POST /items/4/reviews",
        201,
        "application/json",
        r#"{"stars": 4}"#,
    );
    post["request"]["postData"] =
        json!({"mimeType": "application/json", "text": r#"{"stars": 4}"#});
    let project = mended(
        SHOP,
        [
            entry("GET /items", 206, "application/json", "[]"),
            entry("GET /items", 200, "text/csv", "id"),
            entry(
                "GET /items",
                404,
                "application/problem+json",
                r#"{"title": "Gone"}"#,
            ),
            entry("GET /items/1", 200, "application/json", ""),
            post,
        ],
    );
    let run = project
        .run(MEND)
        .says("post_items_by_id_reviews")
        .says("csv");
    run.never_says("Breaks");
}

#[test]
fn swagger_is_mended_in_its_own_terms() {
    let spec = "\
swagger: '2.0'
info: {title: Shop, version: '1'}
host: api.shop.test
basePath: /v1
produces: [application/json]
paths:
  /items:
    get:
      operationId: listItems
      responses:
        '200': {description: All., schema: {type: array, items: {type: integer}}}
  /items/{id}:
    get:
      operationId: getItem
      parameters: [{name: id, in: path, required: true, type: integer}]
      responses:
        '200': {$ref: '#/responses/Item'}
responses:
  Item: {description: One., schema: {$ref: '#/definitions/Item'}}
definitions:
  Item: {type: object, required: [id, name], properties: {id: {type: integer}, name: {type: string}}}
";
    let project = mended(
        spec,
        [
            item(json!({"name": null, "born": "2027-01-31"})),
            reply("GET /items", json!([1.5])),
            entry("GET /items/2", 404, "application/json", r#"{"error": "x"}"#),
            entry("GET /items/2", 401, "text/plain", "No"),
            reply("GET /stats/7", json!({"count": 1})),
        ],
    );
    assert_fields(
        &project,
        "item",
        &["name: Option<String>", "born: Option<Date>"],
    );
    let overlay = project.read("fixes.yaml");
    assert!(
        overlay.contains("$.definitions.Item.properties.name")
            && overlay.contains("x-nullable: true"),
        "{overlay}"
    );
    assert!(
        !overlay.contains("components") && !overlay.contains("content:"),
        "{overlay}"
    );
}

#[test]
fn what_cannot_be_mended_is_named_and_the_rest_is_written() {
    let paged = SHOP.replace(
        "operationId: listItems",
        "operationId: listItems\n      x-clientsmith-paging: {style: link-header}",
    );
    let project = project(
        &paged,
        [
            item(json!({"weight": 1.5})),
            reply("GET /items", json!("no list, so no paging")),
            entry("GET /items/1", 200, "application/json", "<html>"),
        ],
    );
    let run = project
        .run(MEND)
        .exits(1)
        .says("These need a change by hand")
        .says("Findings: 2.");
    run.says("the body is not JSON")
        .says("the body is a string");
    project
        .run("generate openapi.yaml --overlay fixes.yaml --out shop")
        .exits(0);
    assert_fields(&project, "item", &["weight: Option<f64>"]);
}

#[test]
fn an_earlier_mend_is_added_to_and_no_other_file_is_replaced() {
    let project = mended(SHOP, [item(json!({"weight": 1.5}))]);
    let first = project.read("fixes.yaml");
    project.write("later.har", har([item(json!({"weight": null}))]));
    project
        .run("mend openapi.yaml later.har --overlay fixes.yaml --out ./fixes.yaml")
        .exits(0);
    assert!(project.read("fixes.yaml").starts_with(&first));
    project
        .run(&format!("{VERIFY} later.har --overlay fixes.yaml"))
        .exits(0)
        .says("2 checked");

    for file in ["openapi.yaml", "traffic.har"] {
        let run =
            project.run_without_writing(&format!("mend openapi.yaml traffic.har --out {file}"));
        run.exits(2).says("did not write");
    }
}
