//! References within a file and across files.

use serde_json::json;

use crate::load::testing::Run;

fn schemas(text: &str, others: &[(&str, &str)]) -> Run {
    let spec = format!("openapi: 3.1.0\ncomponents:\n schemas:\n{text}");
    Run::of(&[&[("api/root.yaml", spec.as_str())], others].concat())
}

#[test]
fn references_become_plain_pointers() {
    let run = schemas(
        "  a b/c: {$anchor: here}
  100%: {}
  Tree: {$id: 'https://example.com/s/tree', $dynamicAnchor: node, $defs: {Leaf: {}},
    anyOf: [{$ref: '#/$defs/Leaf'}, {$dynamicRef: '#node'}, {$ref: bush}, {$ref: '#/components/schemas/Bush'}]}
  Bush: {$id: 'https://example.com/s/bush'}
  Uses:
    anyOf:
    - $ref: '#/components/schemas/a%20b~1c'
    - $ref: '#here'
    - $ref: 'root.yaml#/components/schemas/100%'
    - $ref: 'https://example.com/s/tree#/$defs/Leaf'",
        &[],
    )
    .clean();
    let to = |names: [&str; 4]| {
        json!(names.map(|name| json!({"$ref": format!("#/components/schemas/{name}")})))
    };
    assert_eq!(
        run.at("/components/schemas/Uses/anyOf"),
        &to(["a b~1c", "a b~1c", "100%", "Tree/$defs/Leaf"])
    );
    let mut expected = to(["Tree/$defs/Leaf", "Tree", "Bush", "Bush"]);
    expected[1][crate::load::grammar::WAS_DYNAMIC] = true.into();
    assert_eq!(run.at("/components/schemas/Tree/anyOf"), &expected);
}

#[test]
fn only_references_in_the_structure_are_followed() {
    let run = schemas(
        "  A:
    example: {$ref: absent}
    default: {$ref: absent}
    x-foo: {$ref: absent}
    properties:
      $ref: {$ref: '#/absent'}
      example: {$ref: '#/absent'}
      x-foo: {$ref: '#/absent'}",
        &[],
    );
    assert_eq!(
        run.findings(),
        [9, 10, 11].map(|line| format!("api/root.yaml:{line} Error dangling-ref"))
    );
    assert_eq!(run.at("/components/schemas/A/example/$ref"), "absent");
}

#[test]
fn a_schema_in_an_extension_is_walked_once_something_refers_to_it() {
    let run = schemas(
        "  A: {$ref: '#/x-shared/B'}\nx-shared:\n  B: {items: {$ref: c.yaml}}",
        &[("api/c.yaml", "type: string")],
    )
    .clean();
    assert_eq!(run.at("/x-shared/B/items/$ref"), "#/components/schemas/c");
}

#[test]
fn each_broken_reference_says_why() {
    let run = schemas(
        "  Pet: {}
  A: {$ref: '#/components/schemas/Pte'}
  B: {$ref: 'https://example.invalid/b.yaml'}
  C: {$ref: ../secret.yaml}
  D: {$ref: '%2e%2e/secret.yaml'}
  E: {$ref: /secret.yaml}
  F: {$ref: absent.yaml}
  G: {$ref: bad.yaml}
  H:
    $ref: #/components/schemas/Pet",
        &[("secret.yaml", "{}"), ("api/bad.yaml", "a: 1\nb: c: d")],
    );
    let codes: Vec<_> = run
        .diagnostics
        .iter()
        .map(|it| (it.line().unwrap(), it.code()))
        .collect();
    let (dangling, outside) = ("dangling-ref", "outside-ref");
    assert_eq!(
        codes,
        [
            (2, "invalid-yaml"),
            (5, dangling),
            (6, "remote-ref"),
            (7, outside),
            (10, dangling),
            (11, dangling),
            (13, dangling)
        ]
    );
    assert_eq!(run.diagnostics[1].help(), "did you mean `Pet`?");
    assert_eq!(run.document.files().count(), 1);
}

#[cfg(unix)]
#[test]
fn a_link_out_of_the_folder_needs_the_flag() {
    use crate::load::{Disk, Input};

    let top = tempfile::tempdir().unwrap();
    let folder = top.path().join("my api");
    std::fs::create_dir(&folder).unwrap();
    std::fs::write(top.path().join("outer.yaml"), "type: string").unwrap();
    std::os::unix::fs::symlink("../outer.yaml", folder.join("inner.yaml")).unwrap();
    let spec = folder.join("root.yaml");
    std::fs::write(
        &spec,
        "openapi: 3.1.0\ncomponents: {schemas: {A: {$ref: inner.yaml}}}",
    )
    .unwrap();

    let mut input = Input::new(spec, Vec::new());
    assert_eq!(Run::on(&input, &Disk).diagnostics[0].code(), "outside-ref");
    input.allow_outside_refs = true;
    assert_eq!(
        Run::on(&input, &Disk)
            .clean()
            .at("/components/schemas/A/type"),
        "string"
    );
}

#[test]
fn mapping_entries_become_pointers_or_are_dropped() {
    let run = schemas(
        "  Cat: {}
  Pet:
    discriminator:
      mapping:
        cat: Cat
        dog: dog.yaml
        eel: Eel",
        &[("api/dog.yaml", "type: object")],
    );
    assert_eq!(run.findings(), ["api/root.yaml:10 Warning dangling-ref"]);
    let expected = json!({"cat": "#/components/schemas/Cat", "dog": "#/components/schemas/dog"});
    assert_eq!(
        run.at("/components/schemas/Pet/discriminator/mapping"),
        &expected
    );
}

#[test]
fn schemas_of_other_files_are_hoisted_under_their_names() {
    let run = schemas(
        "  Animal: {$ref: 'm/pet.yaml'}
  Uses:
    anyOf:
    - $ref: 'm/pet.yaml#/properties/id'
    - $ref: 'm/many.yaml#/Toy/properties/owner'
    - $ref: 'm/many.yaml#/components/schemas/Bowl'
    - $ref: 'm/tag.json#/properties/text'",
        &[
            ("api/m/pet.yaml", "properties:\n  id: {$ref: '#/$defs/Id'}\n  friend: {$ref: '#'}\n$defs: {Id: {}}"),
            ("api/m/many.yaml", "Unused: {$ref: absent}\nToy: {properties: {owner: {$ref: pet.yaml}}}\ncomponents: {schemas: {Bowl: {$ref: '../root.yaml#/components/schemas/Uses'}}}"),
            ("api/m/tag.json", r#"{"properties": {"text": {}}}"#),
        ],
    )
    .clean();
    assert_eq!(run.keys(""), ["components", "openapi"]);
    assert_eq!(
        run.keys("/components/schemas"),
        ["Animal", "Bowl", "Id", "Toy", "Uses", "tag"]
    );
    for (from, to) in [
        ("Uses/anyOf/0", "Animal/properties/id"),
        ("Uses/anyOf/1", "Toy/properties/owner"),
        ("Uses/anyOf/3", "tag/properties/text"),
        ("Animal/properties/friend", "Animal"),
        ("Toy/properties/owner", "Animal"),
        ("Bowl", "Uses"),
    ] {
        assert_eq!(
            run.at(&format!("/components/schemas/{from}/$ref")),
            &format!("#/components/schemas/{to}")
        );
    }
    assert_eq!(
        run.place("/components/schemas/Toy/properties"),
        "api/m/many.yaml:2:7"
    );
    assert_eq!(
        run.place("/components/schemas/Animal/properties/id"),
        "api/m/pet.yaml:2:3"
    );
}

#[test]
fn names_that_clash_take_their_path_in_any_order() {
    let files = [
        ("api/a/item.yaml", "title: a"),
        ("api/b/item.yaml", "title: b"),
        ("api/c.yaml", "Uses: {title: c}"),
    ];
    let mut references = [
        "{$ref: a/item.yaml}",
        "{$ref: b/item.yaml}",
        "{$ref: 'c.yaml#/Uses'}",
    ];
    for _ in 0..3 {
        references.rotate_left(1);
        let run = schemas(
            &format!("  Uses: {{anyOf: [{}]}}", references.join(", ")),
            &files,
        )
        .clean();
        for (name, title) in [("a_item", "a"), ("b_item", "b"), ("c_Uses", "c")] {
            assert_eq!(run.at(&format!("/components/schemas/{name}/title")), title);
        }
    }
}

#[test]
fn operations_are_inlined_and_what_they_share_is_hoisted() {
    let run = Run::of(&[
        ("root.yaml", "openapi: 3.0.0\ninfo: {description: {$ref: about.md}}\npaths:\n  /a:\n    $ref: 'p/a.yaml#/item'\n    put: {}"),
        ("about.md", "Some: text: here"),
        ("p/a.yaml", "item:\n  get: {$ref: get.yaml}"),
        ("p/get.yaml", "parameters: [{$ref: '../shared.yaml#/page'}]\nresponses: {200: {$ref: '../shared.yaml#/ok'}}"),
        ("shared.yaml", "page: {name: page, in: query}\nok: {headers: {Left: {$ref: '#/left'}}}\nleft: {schema: {}}"),
    ])
    .clean();
    assert_eq!(run.model.description, "Some: text: here");
    assert_eq!(run.keys("/paths/~1a"), ["get", "put"]);
    assert_eq!(run.place("/paths/~1a/get/responses"), "p/get.yaml:2:1");
    assert_eq!(run.place("/paths/~1a/put"), "root.yaml:6:5");
    let get = &run.model.operations[0];
    assert_eq!(get.parameters[0].at.as_str(), "/components/parameters/page");
    assert_eq!(
        get.responses[0].headers[0].at.as_str(),
        "/components/headers/left"
    );
    assert_eq!(run.document.files().count(), 5);
}

#[test]
fn a_whole_section_may_stand_in_another_file() {
    let run = schemas(
        "  $ref: all.yaml",
        &[
            (
                "api/all.yaml",
                "A: {items: {$ref: '#/B'}}\nB: {$ref: b.yaml}",
            ),
            ("api/b.yaml", "type: string"),
        ],
    )
    .clean();
    assert_eq!(
        run.at("/components/schemas"),
        &json!({"A": {"items": {"$ref": "#/components/schemas/B"}}, "B": {"type": "string"}})
    );
}

#[test]
fn loops_are_errors() {
    let run = Run::of(&[
        ("root.yaml", "openapi: 3.0.0\npaths: {/a: {$ref: a.yaml}}"),
        ("a.yaml", "$ref: a.yaml"),
    ]);
    assert_eq!(run.findings(), ["a.yaml:1 Error ref-loop"]);
    let run = Run::spec("openapi: 3.0.0\npaths:\n  /a: {$ref: '#/paths/~1a'}");
    assert_eq!(run.findings(), ["api.yaml:3 Error ref-loop"]);
}
