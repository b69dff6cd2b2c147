//! Between serde and JSON text, in both directions, with the keys in their order.

use std::fmt;

use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

use super::number::{self, Doubt};
use super::tape::{Node, Tape, Token};
use crate::model::object::Key;

/// The key under which serde_json's `arbitrary_precision` hands over a number.
const NUMBER_KEY: &str = "$serde_json::private::Number";

/// Any value, as JSON text.
pub(crate) struct Transcript(pub String);

impl<'de> Deserialize<'de> for Transcript {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut text = Vec::new();
        Scribe(&mut text).deserialize(deserializer)?;
        String::from_utf8(text).map(Self).map_err(de::Error::custom)
    }
}

struct Scribe<'a>(&'a mut Vec<u8>);

impl Scribe<'_> {
    fn write<E: de::Error>(&mut self, value: &(impl Serialize + ?Sized)) -> Result<(), E> {
        serde_json::to_writer(&mut *self.0, value).map_err(E::custom)
    }

    fn close(self, bracket: u8) {
        self.0.pop_if(|last| *last == b',');
        self.0.push(bracket);
    }
}

impl<'de> DeserializeSeed<'de> for Scribe<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($method:ident($ty:ty)),*) => {$(
        fn $method<E: de::Error>(mut self, value: $ty) -> Result<(), E> {
            self.write(&value)
        }
    )*};
}

impl<'de> Visitor<'de> for Scribe<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    scalars!(
        visit_bool(bool),
        visit_i64(i64),
        visit_u64(u64),
        visit_i128(i128),
        visit_u128(u128),
        visit_str(&str)
    );

    fn visit_f64<E: de::Error>(mut self, value: f64) -> Result<(), E> {
        Doubt::Digits.raise();
        match crate::model::scalar::name_of_non_finite(value) {
            Some(name) => self.write(name),
            None => self.write(&value),
        }
    }

    fn visit_unit<E: de::Error>(mut self) -> Result<(), E> {
        self.write(&())
    }

    fn visit_none<E: de::Error>(self) -> Result<(), E> {
        self.visit_unit()
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.deserialize(deserializer)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        self.0.push(b'[');
        while items.next_element_seed(Scribe(self.0))?.is_some() {
            self.0.push(b',');
        }
        self.close(b']');
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<(), A::Error> {
        let mut next = map.next_key_seed(Key)?;
        if next.as_deref() == Some(NUMBER_KEY) {
            let digits: String = map.next_value()?;
            if !number::is_number(&digits) {
                return Err(de::Error::custom("invalid number"));
            }
            self.0.extend(digits.as_bytes());
            return Ok(());
        }
        self.0.push(b'{');
        while let Some(key) = next {
            self.write(&*key)?;
            self.0.push(b':');
            map.next_value_seed(Scribe(self.0))?;
            self.0.push(b',');
            next = map.next_key_seed(Key)?;
        }
        self.close(b'}');
        Ok(())
    }
}

/// JSON text, written as the value that it stands for.
pub(crate) struct Verbatim<'a>(pub &'a str);

impl Serialize for Verbatim<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let tape = Tape::parse(self.0).map_err(S::Error::custom)?;
        tape.root().serialize(serializer)
    }
}

impl Serialize for Node<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.token() {
            Token::Null | Token::Absent => serializer.serialize_unit(),
            Token::True | Token::False => serializer.serialize_bool(self.token() == Token::True),
            Token::Number => match self.source().parse::<serde_json::Number>() {
                Ok(float) if float.is_f64() && !number::is_too_long(self.source()) => {
                    serializer.serialize_f64(float.as_f64().unwrap_or_default())
                }
                _ => number::write(self.source(), serializer),
            },
            Token::Array => serializer.collect_seq(self.elements()),
            Token::Object => serializer.collect_map(self.members()),
            _ => serializer.serialize_str(&self.text().unwrap_or(self.source().into())),
        }
    }
}

impl Node<'_> {
    /// A number that a `Value` cannot hold becomes a string of its digits.
    pub fn to_value(self) -> Value {
        match self.token() {
            Token::Null | Token::Absent => Value::Null,
            Token::True | Token::False => Value::Bool(self.token() == Token::True),
            Token::Number if !number::is_too_long(self.source()) => {
                self.source().parse().map_or(Value::Null, Value::Number)
            }
            Token::Array => self.elements().map(Self::to_value).collect(),
            Token::Object => (self.members().map(|(key, value)| (key, value.to_value()))).collect(),
            _ => self.text().unwrap_or(self.source().into()).into(),
        }
    }
}
