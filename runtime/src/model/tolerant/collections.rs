//! Lists, maps, wrappers and untyped values.

use std::collections::BTreeMap;

use base64::Engine as _;
use serde_json::{Map, Value};

use super::{Fit, Json, Read, Rejected, Step};
use crate::model::json::number;
use crate::model::json::tape::{Tape, Token};
use crate::model::misfit::MisfitKind;
use crate::model::wire::Wire;
use crate::{Nullable, Secret, Unknown, Upload};

impl<T: Fit> Fit for Option<T> {
    fn fit(from: Json<'_>) -> Read<Self> {
        T::fit_optional(from)
    }
}

impl<T: Fit> Fit for Nullable<T> {
    fn fit(from: Json<'_>) -> Read<Self> {
        match T::fit_optional(from) {
            Ok(Some(value)) => Ok(Self::Value(value)),
            Ok(None) => Ok(Self::Null),
            Err(fault) => Err(fault),
        }
    }
}

impl<T: Fit> Fit for Box<T> {
    fn fit(from: Json<'_>) -> Read<Self> {
        T::fit(from).map(Self::new)
    }
}

impl<T: Fit> Fit for Secret<T> {
    fn fit(from: Json<'_>) -> Read<Self> {
        T::fit(from).map(Self::new)
    }

    fn fit_optional(from: Json<'_>) -> Read<Option<Self>> {
        Ok(T::fit_optional(from)?.map(Self::new))
    }
}

impl Fit for Upload {
    fn fit(from: Json<'_>) -> Read<Self> {
        String::fit(from).map(Self::from)
    }
}

impl<T: Fit> Fit for Vec<T> {
    fn fit(from: Json<'_>) -> Read<Self> {
        let mut items = Self::new();
        each_item(from, &mut |item| T::fit(item).map(|item| items.push(item)))?;
        Ok(items)
    }
}

/// Go writes an empty list or map as `null`, and PHP and Lua have one spelling for both.
fn is_empty(from: &Json<'_>) -> Option<()> {
    (from.node.is_null() || from.node.is_empty_container()).then_some(())
}

fn each_item(from: Json<'_>, keep: &mut dyn FnMut(Json<'_>) -> Read<()>) -> Read<()> {
    if from.node.token() != Token::Array {
        let octets = || matches!(from.wire, Wire::Octets).then(|| octets(&from, keep))?;
        return from.respelled("an array", || is_empty(&from).or_else(octets));
    }
    let is_sieved = (from.session.sieve).is_some_and(|list| list.id() == from.node.id());
    for (position, node) in from.node.elements().enumerate() {
        let mark = from.mark();
        match keep(from.child(Step::Index(position), node)) {
            Err(fault) if is_sieved => {
                from.rewind(mark);
                from.session.rejected.borrow_mut().push(Rejected {
                    position,
                    json: node.source().to_owned(),
                    mismatch: fault.into_mismatch(),
                });
            }
            read => read?,
        }
    }
    Ok(())
}

/// Reads base64 text as the list of its bytes.
fn octets(from: &Json<'_>, keep: &mut dyn FnMut(Json<'_>) -> Read<()>) -> Option<()> {
    let bytes = base64::engine::general_purpose::STANDARD.decode(&*from.node.text()?);
    let list = serde_json::to_string(&bytes.ok()?).ok()?;
    let tape = Tape::parse(&list).ok()?;
    let mut items = tape.root().elements().enumerate();
    items.try_for_each(|(position, node)| keep(from.child(Step::Index(position), node)).ok())
}

fn each_entry(from: Json<'_>, keep: &mut dyn FnMut(String, Json<'_>) -> Read<()>) -> Read<()> {
    if from.node.token() != Token::Object {
        return from.respelled("an object", || is_empty(&from));
    }
    (from.node.members())
        .try_for_each(|(key, node)| keep(key.to_string(), from.child(Step::Entry(&key), node)))
}

impl<T: Fit> Fit for BTreeMap<String, T> {
    fn fit(from: Json<'_>) -> Read<Self> {
        let mut map = Self::new();
        each_entry(from, &mut |key, value| {
            T::fit(value).map(|value| drop(map.insert(key, value)))
        })?;
        Ok(map)
    }
}

impl Fit for Map<String, Value> {
    fn fit(from: Json<'_>) -> Read<Self> {
        let mut map = Self::new();
        each_entry(from, &mut |key, value| {
            Value::fit(value).map(|value| drop(map.insert(key, value)))
        })?;
        Ok(map)
    }
}

impl Fit for Value {
    fn fit(from: Json<'_>) -> Read<Self> {
        let source = from.node.source();
        match from.node.token() {
            Token::Array => Vec::fit(from).map(Self::Array),
            Token::Object => Map::fit(from).map(Self::Object),
            // JSON that is cut short must not pass for a string.
            Token::Bare if source.trim_start().starts_with(['{', '[', '"', '<']) => {
                Err(from.fault("JSON"))
            }
            Token::Text | Token::Escaped | Token::Bare => Ok(from.text()?.into()),
            Token::NotFinite => from.respelled("JSON", || Some(source.into())),
            Token::Number if number::is_too_long(source) => {
                let fault =
                    from.fault_at("a number that a `Value` can hold", "one with more digits");
                from.note(fault, MisfitKind::Inexact);
                Ok(source.parse().map_or_else(|_| source.into(), Self::Number))
            }
            _ => Ok(from.node.to_value()),
        }
    }
}

impl Fit for Unknown {
    fn fit(from: Json<'_>) -> Read<Self> {
        Value::fit(from).map(Self::from)
    }
}
