//! Spots a failure that an API reports under a successful status.

use std::fmt;

use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, Visitor};

/// Whether the body is an object whose `property` is the string `value`. Reading stops at that property.
pub(super) fn is_reported(body: &[u8], (property, value): (&str, &str)) -> bool {
    let mut matched = false;
    let search = Search {
        property,
        value,
        matched: &mut matched,
    };
    // The error only says that the search stopped early, or that the body is something else.
    let _ = serde_json::Deserializer::from_slice(body).deserialize_map(search);
    matched
}

struct Search<'a> {
    property: &'a str,
    value: &'a str,
    matched: &'a mut bool,
}

impl<'de> Visitor<'de> for Search<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        while let Some(is_property) = map.next_key_seed(Equals(self.property))? {
            if is_property {
                *self.matched = map.next_value_seed(Equals(self.value))?;
                break;
            }
            map.next_value::<IgnoredAny>()?;
        }
        Ok(())
    }
}

struct Equals<'a>(&'a str);

impl<'de> DeserializeSeed<'de> for Equals<'_> {
    type Value = bool;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<bool, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for Equals<'_> {
    type Value = bool;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<bool, E> {
        Ok(text == self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_top_level_property_counts() {
        let fails = |body: &str| is_reported(body.as_bytes(), ("state", "bad"));
        assert!(fails(r#"{"state": "bad", and the rest is never read"#));
        assert!(fails(
            r#" {"a": [{"state": "ok"}], "st\u0061te": "b\u0061d"}"#
        ));
        assert!(!fails(r#"{"a": {"state": "bad"}, "state": "ok"}"#));
        assert!(!fails(r#"{"state": 1}"#));
        assert!(!fails(r#"[{"state": "bad"}]"#));
        assert!(!fails("state,bad"));
    }
}
