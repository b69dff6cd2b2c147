//! Builds a value tree from either parser, within the limits.

use std::fmt;

use serde::de::{
    self, DeserializeSeed, Deserializer, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor,
};
use serde_json::map::Entry;
use serde_json::{Map, Number, Value};

use super::limits::{Budget, Limit, MAP_COST, MAX_DEPTH, value_cost};

pub(super) const MERGE_KEY: &str = "<<";
/// How serde_json passes a number when another crate turns on its `arbitrary_precision`.
const NUMBER_KEY: &str = "$serde_json::private::Number";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Json,
    Yaml,
}

pub(super) struct Builder<'a> {
    format: Format,
    budget: &'a mut Budget,
    depth: usize,
    pointer_bytes: usize,
    /// Serde's errors carry only text, so the limit that stopped the parser is kept here.
    pub exceeded: Option<Limit>,
    /// The path of each key that a map has twice, innermost segment first.
    pub duplicates: Vec<Vec<String>>,
}

impl<'a> Builder<'a> {
    const MAX_DUPLICATES: usize = 1000;

    pub fn new(format: Format, budget: &'a mut Budget) -> Self {
        Self {
            format,
            budget,
            depth: 0,
            pointer_bytes: 0,
            exceeded: None,
            duplicates: Vec::new(),
        }
    }

    fn spend<E: de::Error>(&mut self, cost: usize) -> Result<(), E> {
        self.budget.spend(cost).map_err(|limit| self.stop(limit))
    }

    fn stop<E: de::Error>(&mut self, limit: Limit) -> E {
        self.exceeded = Some(limit);
        E::custom(limit)
    }

    fn descend<E: de::Error>(&mut self) -> Result<(), E> {
        self.depth += 1;
        match self.depth > MAX_DEPTH {
            true => Err(self.stop(Limit::Depth)),
            false => Ok(()),
        }
    }
}

impl<'de> DeserializeSeed<'de> for &mut Builder<'_> {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        self.spend(value_cost(self.pointer_bytes))?;
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Builder<'_> {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_none<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_i64<E>(self, value: i64) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_u64<E>(self, value: u64) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_i128<E>(self, value: i128) -> Result<Value, E> {
        Ok((value as f64).into())
    }

    fn visit_u128<E>(self, value: u128) -> Result<Value, E> {
        Ok((value as f64).into())
    }

    fn visit_f64<E>(self, value: f64) -> Result<Value, E> {
        Ok(match Number::from_f64(value) {
            Some(number) => number.into(),
            None if value.is_nan() => ".nan".into(),
            None if value < 0.0 => "-.inf".into(),
            None => ".inf".into(),
        })
    }

    fn visit_str<E: de::Error>(self, value: &str) -> Result<Value, E> {
        self.spend(value.len())?;
        Ok(value.into())
    }

    /// A YAML tag, which means nothing to OpenAPI.
    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<Value, A::Error> {
        tagged.variant::<String>()?.1.newtype_variant_seed(self)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        self.descend()?;
        let mut items = Vec::new();
        let mut known = self.duplicates.len();
        while let Some(item) = access.next_element_seed(&mut *self)? {
            for path in &mut self.duplicates[known..] {
                path.push(items.len().to_string());
            }
            known = self.duplicates.len();
            items.push(item);
        }
        self.depth -= 1;
        Ok(items.into())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        self.descend()?;
        let mut map = Map::new();
        let mut merged = Vec::new();
        // Asking for a string keeps the spelling of keys such as `200`, `1.10` and `null`.
        while let Some(key) = access.next_key::<String>()? {
            self.spend(key.len() + if map.is_empty() { MAP_COST } else { 0 })?;
            let known = self.duplicates.len();
            self.pointer_bytes += key.len();
            let value = access.next_value_seed(&mut *self)?;
            self.pointer_bytes -= key.len();
            for path in &mut self.duplicates[known..] {
                path.push(key.clone());
            }
            match (self.format, key.as_str(), value) {
                (Format::Yaml, MERGE_KEY, value @ Value::Object(_)) => merged.push(value),
                (Format::Yaml, MERGE_KEY, Value::Array(items))
                    if items.iter().all(Value::is_object) =>
                {
                    merged.extend(items)
                }
                (Format::Json, NUMBER_KEY, Value::String(digits)) => {
                    self.depth -= 1;
                    return (digits.parse::<f64>().map(Value::from)).map_err(de::Error::custom);
                }
                (_, _, value) => match map.entry(key) {
                    Entry::Vacant(entry) => {
                        entry.insert(value);
                    }
                    Entry::Occupied(mut entry) => {
                        entry.insert(value);
                        if self.duplicates.len() < Builder::MAX_DUPLICATES {
                            self.duplicates.push(vec![entry.key().clone()]);
                        }
                    }
                },
            }
        }
        for defaults in merged {
            if let Value::Object(defaults) = defaults {
                for (key, value) in defaults {
                    map.entry(key).or_insert(value);
                }
            }
        }
        map.sort_keys();
        self.depth -= 1;
        Ok(map.into())
    }
}
