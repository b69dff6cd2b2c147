//! Encodings, syntax, positions and limits.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;

use crate::load::limits::{MAX_DEPTH, MAX_FILE_BYTES};
use crate::load::testing::Run;
use crate::load::{Disk, read_text};

const HEAD: &str = "openapi: 3.1.0\n";

fn with_head(text: &str) -> Run {
    Run::spec(&format!("{HEAD}{text}"))
}

#[test]
fn every_encoding_gives_the_same_tree() {
    let text = "openapi: 3.1.0\ninfo:\n  title: |\n    Café\n    5 €\n";
    let marked = format!("\u{feff}{text}");
    let encodings: [Vec<u8>; 7] = [
        marked.clone().into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked
            .chars()
            .flat_map(|c| u32::from(c).to_le_bytes())
            .collect(),
    ];
    for bytes in encodings {
        assert_eq!(
            Run::of(&[("my api", bytes)]).clean().model.title,
            "Café\n5 €\n"
        );
    }
    let bytes = text.chars().map(|c| u8::try_from(c).unwrap_or(0x80));
    let run = Run::of(&[("my api", Vec::from_iter(bytes))]);
    assert_eq!(run.model.title, "Café\n5 €\n");
    assert_eq!(run.findings(), ["my api:4 Warning guessed-encoding"]);
}

#[test]
fn content_decides_the_format() {
    for (name, text) in [
        ("a.yaml", "{\"openapi\":\t\"3.0.0\"}"),
        ("a.json", "openapi: 3.0.0"),
        ("a.json", "{openapi: 3.0.0}"),
        ("a.yaml", "---\nopenapi: 3.0.0\n---\n"),
    ] {
        assert_eq!(
            Run::of(&[(name, text)]).clean().document.root,
            json!({"openapi": "3.0.0"})
        );
    }
}

#[test]
fn what_is_no_spec_is_refused_with_its_cause() {
    let cases: [(&[u8], &str); 11] = [
        (b" \n", "1 Error empty-file"),
        (b"# nothing\n", "1 Error not-openapi"),
        (b"\n<!DOCTYPE html><html>", "2 Error html-page"),
        (b"\x1f\x8b\x08\0\0", "0 Error bad-encoding"),
        (b"\xff\xfea\0\0\xd8", "0 Error bad-encoding"),
        (b"404: Not Found", "1 Error not-openapi"),
        (b"a: 1\nopenapi: 4.0.0", "2 Error unsupported-version"),
        (b"openapi: 3.0.0\na: b: c\n", "2 Error invalid-yaml"),
        (b"openapi: 3.0.0\n---\na: 1\n", "3 Error invalid-yaml"),
        (b"openapi: 3.0.0\n---\n[\n", "3 Error invalid-yaml"),
        (
            b"{\"openapi\": \"3.0.0\",\n\"a\": tru}",
            "2 Error invalid-json",
        ),
    ];
    for (bytes, expected) in cases {
        assert_eq!(
            Run::of(&[("a.json", bytes)]).findings(),
            [format!("a.json:{expected}")]
        );
    }
}

#[test]
fn scalars_follow_yaml_1_2() {
    let run = with_head("x-a: [NO, on, 1:30, 1_000, 2020-01-02, 0x1F, ~, True, 18446744073709551616, .inf, !tag 7]\nx-b: {200: a, 1.10: b, null: c, true: d}").clean();
    assert_eq!(
        run.at("/x-a"),
        &json!([
            "NO",
            "on",
            "1:30",
            "1_000",
            "2020-01-02",
            31,
            null,
            true,
            18446744073709551616.0,
            ".inf",
            7
        ])
    );
    assert_eq!(run.keys("/x-b"), ["1.10", "200", "null", "true"]);
}

#[test]
fn merge_keys_yield_to_own_keys_and_to_earlier_ones() {
    let run =
        with_head("x-a: &a {p: 1, q: 1}\nx-b: &b {q: 2, r: 2}\nx-c:\n  p: 3\n  <<: [*a, *b]\n")
            .clean();
    assert_eq!(run.at("/x-c"), &json!({"p": 3, "q": 1, "r": 2}));
    assert_eq!(
        ["/x-c/p", "/x-c/q", "/x-c/r"].map(|at| run.place(at)),
        ["api.yaml:5:3", "api.yaml:2:16", "api.yaml:3:16"]
    );
}

#[test]
fn an_alias_never_takes_the_wrong_value() {
    assert_eq!(
        with_head("x-a: &a 1\nx-b: &a 2\nx-c: *a\n")
            .clean()
            .at("/x-c"),
        2
    );
    let run = with_head("x-a: &a 1\nx-b: &a 2\nx-c: &c 3\nx-d: *a\n");
    assert_eq!(run.findings(), ["api.yaml:3 Error repeated-anchor"]);
}

#[test]
fn a_duplicate_key_is_a_warning_and_the_last_counts() {
    let run = with_head("x-a:\n- {}\n- k: 1\n  k: 2\n");
    assert_eq!(run.findings(), ["api.yaml:5 Warning duplicate-key"]);
    assert_eq!(run.at("/x-a/1/k"), 2);
}

#[test]
fn pointers_lead_to_lines_or_to_their_nearest_ancestor() {
    let run = with_head("x-é:\n  list:\n    - one\n    - a/b: 1\n");
    assert_eq!(run.place("/x-é/list/0"), "api.yaml:4:7");
    assert_eq!(run.place("/x-é/list/1/a~1b"), "api.yaml:5:7");
    assert_eq!(run.place("/x-é/list/9/absent"), "api.yaml:3:3");
    let run = Run::spec(r#"{"openapi":"3.0.0","x-é":{"k":[1,{"m":2}]}}"#);
    assert_eq!(run.place("/x-é/k/1/m"), "api.yaml:1:35");
}

#[test]
fn nesting_is_limited() {
    let nested = |depth: usize| format!("{}{}", "[".repeat(depth), "]".repeat(depth));
    with_head(&format!("x-a: {}", nested(MAX_DEPTH - 1))).clean();
    let too_deep = [
        format!("{HEAD}x-a: {}", nested(MAX_DEPTH)),
        format!("{HEAD}x-a: {}", nested(500_000)),
        format!("{HEAD}x-a: {}", "[ ']', ".repeat(500_000)),
        format!("{HEAD}x-a: &a [*a]"),
        format!("{{\n\"x-a\": {}}}", nested(500_000)),
    ];
    for text in too_deep {
        let run = Run::spec(&text);
        assert_eq!(run.findings(), ["api.yaml:2 Error limit-exceeded"]);
        assert!(run.diagnostics[0].message().contains("120 levels"));
    }
}

#[test]
fn brackets_in_prose_are_not_nesting() {
    let lines: String = (0..2000)
        .map(|n| format!("x-{n}: in [0, {n}) it's {{ fine\n"))
        .collect();
    with_head(&lines).clean();
}

#[test]
fn aliases_cannot_multiply_without_end() {
    for seed in ["a".to_owned(), "a".repeat(1 << 18)] {
        let levels: String = (1..12)
            .map(|n| format!("x-{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(9)))
            .collect();
        let run = with_head(&format!("x-0: &a0 {seed}\n{levels}"));
        assert!(
            run.diagnostics[0].message().contains("expand the document"),
            "{}",
            run.diagnostics[0]
        );
    }
}

#[test]
fn a_huge_key_counts_for_each_value_below_it() {
    let text = json!({"openapi": "3.1.0", "k".repeat(1 << 20): vec![0; 1000]}).to_string();
    assert_eq!(
        Run::spec(&text).findings(),
        ["api.yaml:1 Error limit-exceeded"]
    );
}

#[test]
fn size_is_limited() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(MAX_FILE_BYTES as u64 + 1).unwrap();
    assert!(
        read_text(file.path(), &Disk)
            .unwrap_err()
            .message()
            .contains("128 MiB")
    );
}

const SEED_DOCUMENT: &str = "swagger: '2.0'
host: h
definitions: {A: {discriminator: k, allOf: [{$ref: '#/definitions/B'}]}, B: {$ref: 'b.yaml#/B'}}
responses: {R: {schema: {type: file}, headers: {H: {type: array}}, examples: {a/b: 1}}}
securityDefinitions: {s: {type: oauth2, flow: application, tokenUrl: u}}
paths: {/a: {parameters: [{in: body, schema: {}}], get: {produces: [a/b], responses: {200: {$ref: '#/responses/R'}}},
  put: {parameters: [{in: formData, name: f, type: array}, {in: query, name: q}]}}, /b: {$ref: 'b.yaml#/P'}}
";

proptest! {
    #![proptest_config(ProptestConfig { cases: 500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    /// `Run` checks that the references which remain all lead somewhere.
    #[test]
    fn a_mutated_document_keeps_its_references_sound(swaps in prop::collection::vec(any::<[prop::sample::Index; 2]>(), 1..6), is_swagger: bool) {
        let mut pieces: Vec<&str> = SEED_DOCUMENT.split_inclusive([' ', '{', '[']).collect();
        for [to, from] in swaps {
            let piece = *from.get(&pieces);
            let fits = |old: &&mut &str| old.chars().last() == piece.chars().last() && old.ends_with(": ") == piece.ends_with(": ") && !old.contains(['}', ']', '\n']);
            let skipped = to.index(pieces.len());
            if let Some(old) = pieces.iter_mut().skip(skipped).find(fits).filter(|_| !piece.contains(['}', ']', '\n'])) {
                *old = piece;
            }
        }
        let text = if is_swagger { pieces.concat() } else { format!("{HEAD}{}", pieces.concat()) };
        let run = Run::of(&[("a.yaml", text.as_str()), ("b.yaml", "{B: {items: {$ref: '#/B'}}, P: {get: {}}}")]);
        prop_assert!(run.diagnostics.iter().all(|it| it.line().is_some()));
    }
}

#[test]
fn a_stray_byte_does_not_turn_utf8_into_windows_1252() {
    let bytes = [
        &b"openapi: 3.1.0\n# \xff\n"[..],
        "info: {title: Crème brûlée}".as_bytes(),
    ]
    .concat();
    let run = Run::of(&[("api.yaml", bytes)]);
    assert!(
        run.diagnostics[0]
            .message()
            .contains("line 2 is not valid UTF-8")
    );
}

#[test]
fn what_a_copy_left_in_yaml_is_named() {
    for (text, cause) in [
        ("```yaml\nopenapi: 3.1.0\n```", "fence"),
        ("openapi: 3.1.0\ninfo:\n\ttitle: T", "tabs"),
        ("openapi:\u{a0}3.1.0\ninfo: {}", "no-break"),
    ] {
        assert!(
            Run::spec(text).diagnostics[0].help().contains(cause),
            "{cause}"
        );
    }
}
