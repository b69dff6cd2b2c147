//! The ways in which a server departs from its document.

use fastrand::Rng;
use serde_json::{Value, json};

/// Stands in every value that must reach no report and no overlay.
pub const PRIVATE: &str = "918273645";

/// Makes up to four changes.
pub fn change(mut body: Value, random: &mut Rng) -> Value {
    for _ in 0..4 {
        let mut places = Vec::new();
        list_places(&body, String::new(), &mut places);
        places.retain(|it| is_content(it));
        if let Some(place) = random.choice(places) {
            change_at(&mut body, &place, random);
        }
    }
    body
}

fn list_places(value: &Value, at: String, places: &mut Vec<String>) {
    match value {
        Value::Array(items) => (items.iter().enumerate())
            .for_each(|(index, it)| list_places(it, format!("{at}/{index}"), places)),
        Value::Object(members) => (members.iter()).for_each(|(key, it)| {
            list_places(it, format!("{at}/{}", key.replace('/', "~1")), places)
        }),
        _ => {}
    }
    places.push(at);
}

/// What a spec's extensions rest on is left alone: an envelope, a paged list, the frame of a JSON:API resource.
fn is_content(place: &str) -> bool {
    match place.split('/').skip(1).collect::<Vec<_>>()[..] {
        ["data" | "included", ..] => place.contains("/attributes/"),
        []
        | ["result" | "list" | "status" | "contactInfo" | "securityGroup" | "securityGroupRule"] => {
            false
        }
        _ => true,
    }
}

fn change_at(body: &mut Value, place: &str, random: &mut Rng) {
    let (holder, key) = place.rsplit_once('/').unwrap();
    let old = body.pointer(place).unwrap().clone();
    let new = match (random.u8(0..8), &old, body.pointer_mut(holder).unwrap()) {
        (0, _, Value::Object(members)) => return drop(members.remove(key)),
        (1, _, Value::Object(members)) => {
            let name = random
                .choice(["spare", "spareNote", "spare_count", "spare-rule"])
                .unwrap();
            return drop(members.insert(name.to_owned(), any_value(random)));
        }
        (2, ..) => Value::Null,
        (3, Value::Number(number), _) => number.to_string().into(),
        (4, Value::Number(number), _) => (number.as_f64().unwrap() + 0.25).into(),
        (3, Value::String(_), _) => "brand_new".into(),
        (4, Value::String(text), _) if text.ends_with('Z') => text.trim_end_matches('Z').into(),
        (5, Value::Bool(truth), _) => u8::from(*truth).into(),
        (5, ..) => json!([old]),
        _ => any_value(random),
    };
    *body.pointer_mut(place).unwrap() = new;
}

fn any_value(random: &mut Rng) -> Value {
    let values = [
        json!(true),
        json!(7),
        json!(2.5),
        json!(4.0),
        json!(u64::MAX),
        json!(""),
        json!("12"),
        json!([]),
        json!({}),
        json!(format!("ann{PRIVATE}@example.com")),
        json!("2027-01-31"),
        json!("2027-01-31 08:30:00"),
        json!("2027-01-31T08:30:00.5+02:00"),
        json!([{"code": PRIVATE, "until": null}, {"until": "2027-01-31"}]),
        json!({PRIVATE: {"rank": 1}, "17": {"rank": null}}),
    ];
    random.choice(values).unwrap()
}
