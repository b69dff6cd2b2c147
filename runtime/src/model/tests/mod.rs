//! Models written out as the generator writes them.

mod misfits;
mod spellings;
mod unions;

use serde_json::{Value, json};

use super::outgoing;
use super::tolerant::document::{Document, Findings};
use crate::Mismatch;
use crate::Reading::{self, Lax, Strict, Tolerant};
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

#[derive(Debug, Default)]
struct Order {
    at: Option<Timestamp>,
    card: Option<Card>,
    due: Option<DateTime>,
    id: Option<String>,
    price: Option<Decimal>,
    sizes: Option<BTreeMap<String, Vec<i64>>>,
    tags: Option<Vec<String>>,
    total: i64,
    weight: Option<f64>,
    extra: Extra,
}

impl rt::Model for Order {
    const REQUIRED: &[&str] = &["total"];

    fn blank() -> Self {
        Self::default()
    }

    fn read<R: rt::Reader>(&mut self, key: &str, from: R) -> R::Done {
        match key {
            "at" => from.spelled(&mut self.at, Wire::Text),
            "card" => from.field(&mut self.card),
            "due" => from.spelled(&mut self.due, Wire::Text),
            "id" => from.spelled(&mut self.id, Wire::Text),
            "price" => from.spelled(&mut self.price, Wire::Number),
            "sizes" => from.field(&mut self.sizes),
            "tags" => from.field(&mut self.tags),
            "total" => from.field(&mut self.total),
            "weight" => from.spelled(&mut self.weight, Wire::Plain),
            _ => from.extra(key, &mut self.extra),
        }
    }

    fn write<W: rt::Writer>(&self, to: &mut W) {
        to.optional_spelled("at", &self.at, Wire::Text);
        to.optional("card", &self.card);
        to.optional_spelled("due", &self.due, Wire::Text);
        to.optional_spelled("id", &self.id, Wire::Text);
        to.optional_spelled("price", &self.price, Wire::Number);
        to.optional("sizes", &self.sizes);
        to.optional("tags", &self.tags);
        to.field("total", &self.total);
        to.optional_spelled("weight", &self.weight, Wire::Plain);
        to.extra(&self.extra);
    }
}

rt::object!(Order);

#[derive(Debug)]
struct Wallet {
    card: Card,
    area: Option<Decimal>,
    size: Option<i64>,
    extra: Extra<i64>,
}

impl rt::Model for Wallet {
    const REQUIRED: &[&str] = &["card"];

    fn blank() -> Self {
        Self {
            card: rt::blank(),
            area: None,
            size: None,
            extra: Extra::new(),
        }
    }

    fn read<R: rt::Reader>(&mut self, key: &str, from: R) -> R::Done {
        match key {
            "card" => from.field(&mut self.card),
            "size" => from.twins(
                key,
                (&mut self.area, Wire::Number),
                (&mut self.size, Wire::Plain),
                &mut self.extra,
            ),
            _ => from.extra(key, &mut self.extra),
        }
    }

    fn write<W: rt::Writer>(&self, to: &mut W) {
        to.field("card", &self.card);
        to.twins(
            "size",
            (&self.area, Wire::Number),
            (&self.size, Wire::Plain),
            &self.extra,
        );
        to.extra(&self.extra);
    }
}

rt::object!(Wallet);

/// As a client reads it, with the path and kind of each misfit.
fn read<T: serde::de::DeserializeOwned + rt::Fit>(
    text: &str,
    reading: Reading,
) -> Result<(T, Vec<String>), Mismatch> {
    let (document, mut found) = (Document::new(text), Findings::default());
    let value = Document {
        reading,
        ..document
    }
    .read(&mut found)?;
    let misfits = found
        .misfits
        .iter()
        .map(|it| format!("{} {:?}", it.path(), it.kind()));
    Ok((value, misfits.collect()))
}

/// As a request's body.
fn sent(model: &impl serde::Serialize) -> String {
    outgoing::as_request(Default::default(), || serde_json::to_string(model).unwrap()).0
}
