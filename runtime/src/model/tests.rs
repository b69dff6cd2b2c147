//! Models written out as the generator writes them.

use serde_json::{Value, json};

use super::tolerant::document::{Document, Findings};
use crate::generated::{self as rt, Spelled, Wire, prelude::*};

#[derive(Debug)]
struct Card {
    number: i64,
    pin: Option<Secret<i64>>,
    holders: Option<Vec<Holder>>,
    extra: Extra,
}

impl rt::Model for Card {
    const REQUIRED: &[&str] = &["number"];

    fn blank() -> Self {
        Self {
            number: 0,
            pin: None,
            holders: None,
            extra: Extra::new(),
        }
    }

    fn read<R: rt::Reader>(&mut self, key: &str, from: R) -> R::Done {
        match key {
            "number" => from.field(&mut self.number),
            "pin" => from.field(&mut self.pin),
            "holders" => from.field(&mut self.holders),
            _ => from.extra(key, &mut self.extra),
        }
    }

    fn write<W: rt::Writer>(&self, to: &mut W) {
        to.field("number", &self.number);
        to.optional("pin", &self.pin);
        to.optional("holders", &self.holders);
        to.extra(&self.extra);
    }
}

rt::object!(Card);

#[derive(Debug)]
enum Holder {
    Day(Date),
    Instant(Timestamp),
    Text(String),
    Card(Card),
    Unrecognized(Unknown),
}

impl rt::Union for Holder {
    const SHAPES: &[rt::Shape] = &[
        rt::Shape::of(rt::Kind::String),
        rt::Shape::of(rt::Kind::String),
        rt::Shape::of(rt::Kind::String),
        rt::Shape::of(rt::Kind::Object)
            .constants(&[("/kind", &["card"])])
            .requires(&["kind"]),
    ];

    fn read(branch: usize, from: rt::Json<'_>) -> rt::Read<Self> {
        match branch {
            0 => from.spelled(Wire::Text).map(Self::Day),
            1 => from.spelled(Wire::Text).map(Self::Instant),
            2 => from.branch().map(Self::Text),
            3 => from.branch().map(Self::Card),
            _ => from.unknown().map(Self::Unrecognized),
        }
    }

    fn write<S: rt::Serializer>(&self, to: S) -> rt::Written<S> {
        match self {
            Self::Day(value) => rt::write(&rt::As(value, Wire::Text), to),
            Self::Instant(value) => rt::write(&rt::As(value, Wire::Text), to),
            Self::Text(value) => rt::write(value, to),
            Self::Card(value) => rt::write(&rt::Tagged(value, "kind", "card"), to),
            Self::Unrecognized(value) => rt::write(value, to),
        }
    }
}

rt::union!(Holder);

/// What is written after reading `given`; `None` where it is refused.
fn respelled<T: Spelled>(given: Value, wire: Wire) -> Option<Value> {
    let value = T::read(given, wire).ok()?;
    Some(serde_json::to_value(rt::As(&value, wire)).unwrap())
}

#[test]
fn any_clear_spelling_is_read_and_the_declared_one_written() {
    let layout = Wire::Layout("%d.%m.%Y %H:%M");
    for (written, expected) in [
        (respelled::<bool>(json!("true"), Wire::Number), json!(1)),
        (respelled::<bool>(json!(false), Wire::Digits), json!("0")),
        (respelled::<i64>(json!("-7"), Wire::Number), json!(-7)),
        (
            respelled::<String>(json!("007"), Wire::Number),
            json!("007"),
        ),
        (
            respelled::<Decimal>(json!(19.99), Wire::Text),
            json!("19.99"),
        ),
        (
            respelled::<Decimal>(json!("0.10"), Wire::Text),
            json!("0.10"),
        ),
        (
            respelled::<Bytes>(json!("/+8"), Wire::Base64Url),
            json!("_-8="),
        ),
        (
            respelled::<Timestamp>(json!("86400"), Wire::Number),
            json!(86400),
        ),
        (
            respelled::<Timestamp>(json!("2030-01-31T01:00:00+02:00"), layout),
            json!("30.01.2030 23:00"),
        ),
        (
            respelled::<Timestamp>(json!("9999-12-31T23:59:59Z"), Wire::Text),
            json!("9999-12-31T23:59:59Z"),
        ),
        (
            respelled::<Vec<Option<Date>>>(json!(["", "2024-02-29"]), Wire::Text),
            json!([null, "2024-02-29"]),
        ),
    ] {
        assert_eq!(written, Some(expected));
    }
}

#[test]
fn a_doubtful_spelling_is_refused() {
    assert_eq!(respelled::<bool>(json!(2), Wire::Number), None);
    assert_eq!(respelled::<i32>(json!("2147483648"), Wire::Number), None);
    assert_eq!(respelled::<i64>(json!(1.5), Wire::Number), None);
    assert_eq!(respelled::<f64>(json!("1e999"), Wire::Text), None);
    assert_eq!(respelled::<Date>(json!(""), Wire::Text), None);
    assert_eq!(
        respelled::<Timestamp>(json!("2030-01-31T12:00:00"), Wire::Text),
        None
    );
}

#[test]
fn a_union_takes_the_branch_that_loses_nothing() {
    let read = |value| serde_json::from_value::<Holder>(value).unwrap();
    assert!(matches!(read(json!("2030-01-31")), Holder::Day(_)));
    assert!(matches!(
        read(json!("2030-01-31T12:00:00+02:00")),
        Holder::Instant(_)
    ));
    assert!(matches!(read(json!("20300131")), Holder::Text(_)));
    assert!(matches!(
        read(json!({"kind": "card", "number": 4})),
        Holder::Card(_)
    ));
    assert!(matches!(
        read(json!({"kind": "cash", "number": 4})),
        Holder::Unrecognized(_)
    ));
}

#[test]
fn what_the_spec_does_not_know_is_kept_and_not_shown() {
    let given = json!({"number": 4, "note": "hidden", "holders": [{"kind": "hidden"}, 7]});
    let card: Card = serde_json::from_value(given.clone()).unwrap();
    assert_eq!(serde_json::to_value(&card).unwrap(), given);
    assert!(!format!("{card:?}").contains("hidden"));
}

#[test]
fn a_branch_gets_the_tag_that_it_lacks() {
    let holder = Holder::Card(rt::blank());
    assert_eq!(
        serde_json::to_value(holder).unwrap(),
        json!({"kind": "card", "number": 0})
    );
}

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
