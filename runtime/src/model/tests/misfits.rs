//! The three modes, and writing back what did not fit.

use super::*;

#[test]
fn a_mismatch_gives_its_path_and_never_the_value() {
    let within = |holder| json!({"number": 1, "holders": ["x", holder]});
    for (card, expected) in [
        (json!({}), "$.data.number: a value, not nothing"),
        (
            json!({"number": "hidden, expected hidden"}),
            "$.data.number: an integer, not a string",
        ),
        (
            json!({"number": 1, "pin": "hidden"}),
            "$.data.pin: an integer, not a string",
        ),
        (
            within(json!({"kind": "card"})),
            "$.data.holders[1].number: a value, not nothing",
        ),
        (
            within(json!({"kind": "card", "number": 2, "holders": "hidden"})),
            "$.data.holders[1].holders: an array, not a string",
        ),
    ] {
        let body = json!({"data": card}).to_string();
        let fault = Document {
            payload: Some("data"),
            reading: crate::Reading::Strict,
            ..Document::new(&body)
        }
        .read::<Card>(&mut Findings::default())
        .unwrap_err();
        assert_eq!(
            format!("{}: {}, not {}", fault.path, fault.expected, fault.found),
            expected
        );
    }
}

#[test]
fn a_body_may_have_a_byte_order_mark_and_whole_floats() {
    let card: Card = rt::parse(b"\xEF\xBB\xBF{\"number\": 4.0}").unwrap();
    assert_eq!(card.number, 4);
}

#[test]
fn another_spelling_is_read_unless_the_reading_is_strict() {
    for (given, written, path) in [
        (r#"{"total":"3"}"#, r#"{"total":3}"#, "$.total"),
        (
            r#"{"tags":[4,1.10],"total":1}"#,
            r#"{"tags":["4","1.10"],"total":1}"#,
            "$.tags[0]",
        ),
        (
            r#"{"sizes":[],"total":1}"#,
            r#"{"sizes":{},"total":1}"#,
            "$.sizes",
        ),
        (
            r#"{"sizes":{"a":null},"total":1}"#,
            r#"{"sizes":{"a":[]},"total":1}"#,
            "$.sizes.a",
        ),
        (
            r#"{"at":"2030-01-31","total":1}"#,
            r#"{"at":"2030-01-31T00:00:00Z","total":1}"#,
            "$.at",
        ),
        (
            r#"{"total":1,"weight":NaN}"#,
            r#"{"total":1,"weight":"NaN"}"#,
            "$.weight",
        ),
        (
            r#"{"tags":["\ud83d"],"total":1}"#,
            "{\"tags\":[\"\u{fffd}\"],\"total\":1}",
            "$.tags[0]",
        ),
    ] {
        assert_eq!(read::<Order>(given, Strict).unwrap_err().path, path);
        for reading in [Tolerant, Lax] {
            let (order, misfits) = read::<Order>(given, reading).unwrap();
            assert_eq!(
                (&*sent(&order), &misfits[0]),
                (written, &format!("{path} Respelled"))
            );
        }
        assert!(serde_json::from_str::<Order>(given).is_err());
    }
}

#[test]
fn nothing_is_rounded_or_dropped_to_make_it_fit() {
    for given in ["1.5", r#""007""#, r#""""#, "true", "1e30", "[1]"] {
        assert!(
            read::<Order>(&format!(r#"{{"total":{given}}}"#), Tolerant).is_err(),
            "{given}"
        );
    }
    let (order, misfits) = read::<Order>(r#"{"tags":[1,null],"total":1}"#, Lax).unwrap();
    assert_eq!(
        (order.tags, &order.extra["tags"]),
        (None, &json!([1, null]))
    );
    assert_eq!(misfits, ["$.tags[1] SetAside"]);
}

#[test]
fn a_value_that_was_set_aside_is_written_back_until_the_caller_decides() {
    let (mut order, _) = read::<Order>(r#"{"total":1,"weight":"heavy"}"#, Tolerant).unwrap();
    assert_eq!(order.extra.original("weight"), Some(r#""heavy""#));
    assert_eq!(sent(&order), r#"{"total":1,"weight":"heavy"}"#);
    order.weight = Some(2.5);
    assert_eq!(sent(&order), r#"{"total":1,"weight":2.5}"#);
    order.weight = None;
    order.extra.remove("weight");
    assert_eq!(sent(&order), r#"{"total":1}"#);
}

#[test]
fn a_required_property_makes_its_holder_be_judged() {
    let text = r#"{"total":1,"card":{"pin":"7"}}"#;
    let (order, misfits) = read::<Order>(text, Tolerant).unwrap();
    assert!(order.card.is_none());
    assert_eq!(misfits, ["$.card.number SetAside"]);
    assert_eq!(sent(&order), text);

    let (order, misfits) = read::<Order>(text, Lax).unwrap();
    assert_eq!(misfits, ["$.card.pin Respelled", "$.card.number Filled"]);
    assert_eq!(sent(&order), r#"{"card":{"pin":7},"total":1}"#);
}

#[test]
fn what_was_filled_in_is_sent_only_once_it_is_the_callers() {
    for (given, untouched) in [("{}", "{}"), (r#"{"total":"all"}"#, r#"{"total":"all"}"#)] {
        let (mut order, _) = read::<Order>(given, Lax).unwrap();
        assert_eq!((order.total, &*sent(&order)), (0, untouched));
        assert_eq!(Vec::from_iter(order.extra.filled()), ["total"]);
        order.total = 4;
        assert_eq!(sent(&order), r#"{"total":4}"#);
        order.total = 0;
        order.extra.forget("total");
        assert_eq!(sent(&order), r#"{"total":0}"#);
    }
}

#[test]
fn a_filled_struct_writes_only_what_the_caller_set() {
    let (mut wallet, misfits) = read::<Wallet>("{}", Lax).unwrap();
    assert_eq!(
        (&*sent(&wallet), &misfits[..]),
        ("{}", &["$.card Filled".to_owned()][..])
    );
    wallet.card.pin = Some(7.into());
    assert_eq!(sent(&wallet), r#"{"card":{"pin":7}}"#);
}

#[test]
fn typed_other_keys_keep_what_they_cannot_hold() {
    let text = r#"{"card":{"number":1},"coins":3,"ann@example.test":"none"}"#;
    let mut found = Findings::default();
    let wallet: Wallet = Document::new(text).read(&mut found).unwrap();
    assert_eq!((wallet.extra.len(), &*sent(&wallet)), (1, text));
    assert_eq!(found.misfits[0].place, "$.*");
}

#[test]
fn a_body_of_the_wrong_kind_is_an_error_in_every_mode() {
    for given in ["[1]", "7", "null", r#""a""#, "<p>", r#"{"total":1"#, "[]"] {
        assert!(read::<Order>(given, Lax).is_err(), "{given}");
    }
    let enveloped = Document {
        payload: Some("data"),
        reading: Lax,
        ..Document::new(r#"{"error":"down"}"#)
    };
    assert!(
        enveloped
            .read::<Vec<i64>>(&mut Findings::default())
            .is_err()
    );
}

#[test]
fn of_two_fields_for_one_property_the_changed_one_is_written() {
    let room = |text| serde_json::from_str::<Wallet>(text).unwrap();
    let mut wallet = room(r#"{"card":{"number":1},"size":92.9}"#);
    assert_eq!(
        (wallet.area.unwrap().to_string(), wallet.size),
        ("92.9".to_owned(), None)
    );
    assert!(sent(&wallet).ends_with(r#""size":92.9}"#));
    wallet.size = Some(5);
    assert!(sent(&wallet).ends_with(r#""size":5}"#));

    let mut wallet = room(r#"{"card":{"number":1},"size":90}"#);
    assert_eq!((wallet.area, wallet.size), (Some(90.into()), Some(90)));
    wallet.size = None;
    assert!(!sent(&wallet).contains("size"));
    wallet.area = Some(91.into());
    assert!(sent(&wallet).ends_with(r#""size":91}"#));
}
