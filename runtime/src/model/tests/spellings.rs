//! Scalars in their spellings.

use super::*;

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
fn random_doubles_are_read_exactly() {
    let mut rng = fastrand::Rng::with_seed(3);
    let floats = std::iter::repeat_with(|| f64::from_bits(rng.u64(..)));
    let floats = Vec::from_iter(floats.filter(|it| it.is_finite()).take(2000));
    let text = serde_json::to_string(&floats).unwrap();
    assert_eq!(read::<Vec<f64>>(&text, Strict).unwrap().0, floats);
    let by_tape = Document::new(&text).fit::<Vec<f64>>(Wire::Plain, &mut Findings::default());
    assert_eq!(by_tape.unwrap(), floats);
}

#[test]
fn long_numbers_are_exact_or_set_aside() {
    let text = r#"{"id":123456789012345678901,"price":12345678901.234567890123456,"total":1}"#;
    let (order, misfits) = read::<Order>(text, Strict).unwrap();
    assert_eq!(order.id.unwrap(), "123456789012345678901");
    assert_eq!(
        order.price.unwrap().to_string(),
        "12345678901.234567890123456"
    );
    assert_eq!(misfits, [""; 0]);
    // A float has this value too, under a shorter name.
    let (order, _) = read::<Order>(r#"{"price":0.10000000000000001,"total":1}"#, Strict).unwrap();
    assert_eq!(order.price.unwrap().to_string(), "0.10000000000000001");

    for long in [
        "0.123456789012345678901234567891",
        r#""0.123456789012345678901234567891""#,
    ] {
        let text = format!(r#"{{"total":1,"price":{long}}}"#);
        let (order, misfits) = read::<Order>(&text, Tolerant).unwrap();
        assert_eq!(
            (order.price, &misfits[..]),
            (None, &["$.price SetAside".to_owned()][..])
        );
        assert_eq!(sent(&order), text);
    }
}

#[test]
fn a_long_number_under_an_unknown_key_is_written_back_whole() {
    let text = r#"{"total":1,"trace":123456789012345678901234}"#;
    assert_eq!(sent(&read::<Order>(text, Strict).unwrap().0), text);
}

#[test]
fn serde_alone_never_gives_a_rounded_id() {
    let read = serde_json::from_str::<Order>(r#"{"id":123456789012345678901,"total":1}"#);
    assert!(read.is_err() || read.unwrap().id.unwrap() == "123456789012345678901");
}

#[test]
fn a_local_time_keeps_its_offset_until_it_is_changed() {
    let text = r#"{"due":"2030-01-31T12:00:00+02:00","total":1}"#;
    let (mut order, misfits) = read::<Order>(text, Tolerant).unwrap();
    assert_eq!(order.due.unwrap().to_string(), "2030-01-31T12:00:00");
    assert_eq!(misfits, ["$.due Inexact"]);
    assert_eq!(sent(&order), text);
    order.due = "2031-01-01T00:00:00".parse().ok();
    assert_eq!(sent(&order), r#"{"due":"2031-01-01T00:00:00","total":1}"#);
    assert!(serde_json::from_str::<Order>(text).is_err());
}

#[test]
fn offsets_and_uuids_are_read_and_written() {
    let time = json!("2030-01-31T12:00:00.5-03:30");
    assert_eq!(
        respelled::<ZonedDateTime>(time.clone(), Wire::Text),
        Some(time)
    );
    assert_eq!(
        respelled::<ZonedDateTime>(json!("2030-01-31T12:00:00Z"), Wire::Text),
        Some(json!("2030-01-31T12:00:00+00:00"))
    );
    assert_eq!(
        respelled::<ZonedDateTime>(json!("2030-01-31T12:00:00"), Wire::Text),
        None
    );
    let layout = Wire::Layout("%d.%m.%Y %H:%M %z");
    assert_eq!(
        respelled::<ZonedDateTime>(json!("31.01.2030 12:00 +0200"), layout),
        Some(json!("31.01.2030 12:00 +0200"))
    );
    let id = json!("67e55044-10b1-426f-9247-bb680e5fe0c8");
    assert_eq!(
        respelled::<Uuid>(json!("67E5504410B1426F9247BB680E5FE0C8"), Wire::Text),
        Some(id)
    );
    assert_eq!(respelled::<Uuid>(json!("me"), Wire::Text), None);
}

#[test]
fn models_read_back_from_cbor_and_message_pack() {
    let text = r#"{"total":1,"id":7,"price":19.99,"due":"2030-01-31T12:00:00","weight":"NaN","tags":["a"],
        "card":{"number":4,"holders":["2030-01-31",{"kind":"card","number":5,"pin":6},null,2.5]},"more":{"a":[null]}}"#;
    let order: Order = serde_json::from_str(text).unwrap();
    let mut cbor = Vec::new();
    ciborium::into_writer(&order, &mut cbor).unwrap();
    let from_cbor: Order = ciborium::from_reader(&cbor[..]).unwrap();
    let from_pack: Order = rmp_serde::from_slice(&rmp_serde::to_vec(&order).unwrap()).unwrap();
    assert_eq!(
        [sent(&from_cbor), sent(&from_pack)],
        [sent(&order), sent(&order)]
    );

    let mut cbor = Vec::new();
    ciborium::into_writer(
        &json!({"total": 1, "price": null, "weight": null}),
        &mut cbor,
    )
    .unwrap();
    assert_eq!(
        sent(&ciborium::from_reader::<Order, _>(&cbor[..]).unwrap()),
        r#"{"total":1}"#
    );
}
