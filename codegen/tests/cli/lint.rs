//! Examples and defaults against their schemas.

use clientsmith::Spec;

use crate::project::Project;

const COMPONENTS: &str = "\
components:
  examples:
    Wrong: {value: {name: 7}}
  schemas:
    Named: {type: object, required: [name], properties: {name: {type: string}}}
    Id: {type: integer, readOnly: true}
    User:
      type: object
      required: [id, password]
      properties: {id: {$ref: '#/components/schemas/Id'}, password: {type: string, writeOnly: true}}
    Tree: {type: object, properties: {size: {type: integer}, left: {$ref: '#/components/schemas/Tree'}}}
    Loop: {anyOf: [{$ref: '#/components/schemas/Loop'}, {type: string}]}
    Cat: {type: object, required: [kind, lives], properties: {kind: {const: cat}, lives: {type: integer}}}
    Dog: {type: object, required: [kind, tricks], properties: {kind: {const: dog}, tricks: {type: array}}}
";

enum Place {
    Request,
    Reply,
}

/// What `lint` says of `examples` (YAML) beside `schema`, in which `@Name` refers to a component.
fn misfits(version: &str, place: Place, schema: &str, examples: &str) -> String {
    let mut schema = schema.to_owned();
    for name in ["Named", "User", "Tree", "Loop", "Cat", "Dog"] {
        schema = schema.replace(
            &format!("@{name}"),
            &format!("{{$ref: '#/components/schemas/{name}'}}"),
        );
    }
    let content = format!("content: {{application/json: {{schema: {schema}, {examples}}}}}");
    let operation = match place {
        Place::Request => {
            format!("requestBody: {{{content}}}, responses: {{'204': {{description: Done}}}}")
        }
        Place::Reply => format!("responses: {{'200': {{description: Done, {content}}}}}"),
    };
    let project = Project::new();
    let start = format!("openapi: {version}\ninfo: {{title: T, version: '1'}}\npaths:\n  /a:\n");
    project.write(
        "openapi.yaml",
        format!("{start}    post: {{operationId: a, {operation}}}\n{COMPONENTS}"),
    );
    let diagnostics = clientsmith::lint(Spec::new(project.path("openapi.yaml"))).unwrap();
    let misfits = diagnostics
        .iter()
        .filter(|it| it.code() == "example-misfit");
    misfits
        .map(|it| it.message().split_once(": ").unwrap().1)
        .collect::<Vec<_>>()
        .join("; ")
}

#[test]
fn each_keyword_accepts_and_refuses() {
    #[rustfmt::skip]
    let cases = [
        ("{type: integer}", "2.0", "2.5", "expected an integer, found 2.5"),
        ("{type: [string, 'null']}", "null", "1", "expected a string or null, found 1"),
        ("{enum: [a, 1]}", "1.0", "b", r#"expected one of "a", 1, found "b""#),
        ("{const: {a: 1}}", "{a: 1}", "3", "expected an object, found 3"),
        ("{minimum: 1, exclusiveMaximum: 5}", "1", "5", "expected less than 5, found 5"),
        ("{multipleOf: 0.01}", "19.99", "0.125", "expected a multiple of 0.01, found 0.125"),
        ("{maxLength: 2}", "éé", "abc", "expected at most 2 characters, found 3"),
        ("{pattern: '^a+$'}", "aa", "ab", r#"expected text that matches `^a+$`, found "ab""#),
        ("{format: date}", "2030-02-01", "soon", r#"expected a date such as 2030-01-31, found "soon""#),
        ("{minItems: 1}", "[1]", "[]", "expected at least 1 items, found 0"),
        ("{uniqueItems: true}", "[1, 2]", "[1, 1]", "at `/1`, this item repeats an earlier one"),
        ("{prefixItems: [{type: string}], items: false}", "[a]", "[a, b]", "at `/1`, the schema allows no value here"),
        ("@Named", "{name: a, more: 1}", "{}", "the required property `name` is missing"),
        ("{patternProperties: {'^x': {}}, additionalProperties: false}", "{x1: 1}", "{z: 1}", "at `/z`, the schema allows no property `z`"),
        ("{allOf: [@Named, {required: [age]}]}", "{name: a, age: 1}", "{name: a}", "the required property `age` is missing"),
        ("{anyOf: [{type: string}, {type: integer}]}", "1", "true", "true fits no branch of the `anyOf`"),
        ("{oneOf: [{type: number}, {type: integer}]}", "1.5", "1", "1 fits 2 branches of a `oneOf`, which allows one"),
        ("{oneOf: [@Cat, @Dog]}", "{kind: cat, lives: 9}", "{kind: dog, lives: 9}", "the required property `tricks` is missing"),
        ("{oneOf: [@Named, @Tree], discriminator: {propertyName: is}}", "{is: Named, name: a}", "{is: Named}", "the required property `name` is missing"),
        ("{not: {type: string}}", "1", "a", r#"`not` rules out "a""#),
        ("{if: {required: [a]}, then: {required: [b]}}", "{c: 1}", "{a: 1}", "the required property `b` is missing"),
        ("@Tree", "{left: {left: {size: 1}}}", "{left: {left: {size: big}}}", r#"at `/left/left/size`, expected an integer, found "big""#),
        ("{allOf: [@Loop], maxLength: 1}", "a", "ab", "expected at most 1 characters, found 2"),
    ];
    for (schema, good, bad, message) in cases {
        let lint = |example| {
            misfits(
                "3.1.0",
                Place::Reply,
                schema,
                &format!("example: {example}"),
            )
        };
        assert_eq!(lint(good), "", "{schema}");
        assert_eq!(lint(bad), message, "{schema}");
    }
}

#[test]
fn the_older_dialect_is_understood() {
    let lint = |schema, example| misfits("3.0.3", Place::Reply, schema, example);
    assert_eq!(lint("{type: string, nullable: true}", "example: null"), "");
    assert_eq!(
        lint("{allOf: [@Named], nullable: true}", "example: null"),
        ""
    );
    assert_eq!(
        lint("{type: string}", "example: null"),
        "expected a string, found null"
    );
    assert_eq!(
        lint("{minimum: 1, exclusiveMinimum: true}", "example: 1"),
        "expected more than 1, found 1"
    );
}

#[test]
fn null_fits_wherever_the_generated_type_takes_it() {
    let lint = |schema, example| misfits("3.0.3", Place::Reply, schema, example);
    for schema in [
        "{type: string, x-nullable: true}",
        "{type: string, enum: [a, null]}",
        "{type: object, allOf: [@Named, {nullable: true}]}",
        "{type: object, oneOf: [@Cat, @Dog, {type: 'null'}]}",
    ] {
        assert_eq!(lint(schema, "example: null"), "", "{schema}");
    }
    let defaulted = "{required: [a], properties: {a: {type: string, default: null}}}";
    assert_eq!(lint(defaulted, "example: {a: null}"), "");
}

#[test]
fn examples_under_every_keyword_are_checked() {
    for keyword in ["then", "else", "contains", "unevaluatedProperties"] {
        let schema = format!("{{if: true, {keyword}: {{type: string, example: 1}}}}");
        let found = misfits("3.1.0", Place::Reply, &schema, "x-note: none");
        assert_eq!(found, "expected a string, found 1", "{keyword}");
    }
}

#[test]
fn a_misspelt_extension_is_found_whatever_its_owner_is_called() {
    for name in ["headers", "properties", "example", "enum"] {
        let project = Project::new();
        let secret = "{type: string, x-clientsmith-sensitiv: true}";
        let schemas =
            format!("    Job: {{properties: {{{name}: {secret}}}}}\n    {name}: {secret}\n");
        project.append("openapi.yaml", &schemas);
        let run = project.run_without_writing("generate").exits(2);
        run.says("openapi.yaml:25:")
            .says("openapi.yaml:26:")
            .says("did you mean `x-clientsmith-sensitive`?");
    }
    let project = Project::new();
    let named_so = "    Job: {properties: {x-clientsmith-id: {default: {x-clientsmith-id: 1}}}}\n";
    project.append("openapi.yaml", named_so);
    project.run("lint").exits(0);
}

#[test]
fn direction_decides_what_is_required() {
    let lint = |place, example| misfits("3.1.0", place, "@User", example);
    assert_eq!(lint(Place::Request, "example: {password: a}"), "");
    assert_eq!(lint(Place::Reply, "example: {id: 1}"), "");
    assert_eq!(
        lint(Place::Reply, "example: {password: a}"),
        "the required property `id` is missing; at `/password`, `password` is `writeOnly` and has no place in a reply"
    );
    assert!(lint(Place::Request, "example: {id: 1, password: a}").contains("`id` is `readOnly`"));
}

#[test]
fn examples_are_found_wherever_they_stand() {
    let named = "examples: {first: {$ref: '#/components/examples/Wrong'}}";
    assert_eq!(
        misfits("3.1.0", Place::Reply, "@Named", named),
        "at `/name`, expected a string, found 7"
    );

    let project = Project::new();
    project.replace(
        "openapi.yaml",
        "schema: {type: integer}",
        "schema: {type: integer}, example: seven",
    );
    project.append(
        "openapi.yaml",
        "    Age: {type: integer, examples: [1, old]}\n",
    );
    project
        .run("lint openapi.yaml")
        .exits(1)
        .says("openapi.yaml:9:")
        .says("openapi.yaml:25:")
        .says("2 errors");
}

#[test]
fn a_misfit_stops_a_configured_client_only() {
    let project = Project::generated();
    project.replace("openapi.yaml", "{name: Rex}", "{name: 7}");
    project.append("clientsmith.toml", "version = \"2.0.0\"\n");
    let run = project.run_without_writing("generate").exits(2);
    run.says("openapi.yaml:16:")
        .says("example: {name: 7}")
        .says("expected a string, found 7");
    project.run("lint").exits(1);
    project
        .run("generate openapi.yaml --out other")
        .exits(0)
        .says("0 warnings");

    project.append("clientsmith.toml", "examples = \"warn\"\n");
    project
        .run("generate")
        .exits(0)
        .says("warning[example-misfit]");
}

#[test]
fn unions_that_multiply_end() {
    let project = Project::new();
    for level in 0..40 {
        let next = format!("{{$ref: '#/components/schemas/U{}'}}", level + 1);
        project.append(
            "openapi.yaml",
            &format!("    U{level}: {{anyOf: [{next}, {next}]}}\n"),
        );
    }
    project.append(
        "openapi.yaml",
        "    U40: {type: string}\n    Top: {$ref: '#/components/schemas/U0', example: 1}\n",
    );
    project.run("lint").exits(0);
}
