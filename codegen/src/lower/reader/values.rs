//! The values that `enum` and `const` allow.

use std::collections::HashSet;

use serde_json::Value;

use super::Reader;
use super::merged::Merged;
use crate::ident::Pin;
use crate::ir::Docs;
use crate::model::{JsonType, Schema, text_of};
use crate::rules::Rules;

/// An enum value, with the name that the spec gives it.
pub(crate) struct Listed {
    pub value: Value,
    pub word: Option<String>,
    pub pin: Option<Pin>,
    pub docs: Docs,
}

impl<'a> Reader<'a> {
    /// The scalars that all the members allow; `None` if they list none.
    pub fn listed(&self, merged: &Merged<'a>) -> Option<Vec<Listed>> {
        let holders = merged.members.iter().filter(|it| !it.listed().is_empty());
        let mut holders = holders.peekable();
        holders.peek()?;
        let types = merged.declared_types();
        if matches!(types.as_slice(), [JsonType::Array | JsonType::Object]) {
            return None;
        }
        let mut allowed: Vec<Listed> = Vec::new();
        for holder in holders {
            let own = own_values(holder, &types, self.rules);
            self.budget.spend(own.len() / 4, &holder.at);
            let own_values: HashSet<_> = own.iter().map(|listed| &listed.value).collect();
            allowed.retain(|listed| own_values.contains(&listed.value));
            if allowed.is_empty() {
                allowed = own;
            }
        }
        let is_scalar = |it: &Listed| !it.value.is_array() && !it.value.is_object();
        (!allowed.is_empty() && allowed.iter().all(is_scalar)).then_some(allowed)
    }
}

fn own_values(holder: &Schema, types: &[JsonType], rules: Rules) -> Vec<Listed> {
    let values = holder.listed().iter().enumerate();
    let listed = values
        .filter(|(_, value)| !value.is_null())
        .map(|(index, value)| {
            let note = holder
                .uncommon
                .value_notes
                .get(index)
                .cloned()
                .unwrap_or_default();
            let pinned = holder.extensions.variants.as_ref();
            let pinned = pinned.and_then(|pins| pins.get_key_value(&text_of(value)));
            Listed {
                value: as_declared(value, types),
                word: note
                    .name
                    .or(note.autorest_name.filter(|_| rules.short_names)),
                pin: pinned.map(|(key, name)| Pin {
                    name: name.clone(),
                    at: holder.at.join("x-clientsmith-variants").join(key),
                }),
                docs: Docs::of(note.description.unwrap_or_default()),
            }
        });
    listed.collect()
}

/// Converts a listed value to the schema's type, as when YAML reads the string `1` as a number.
fn as_declared(value: &Value, types: &[JsonType]) -> Value {
    let whole = value
        .as_f64()
        .filter(|float| value.is_f64() && float.fract() == 0.0 && float.abs() < 9e15);
    match (value, types) {
        (Value::Number(_) | Value::Bool(_), [JsonType::String]) => value.to_string().into(),
        (Value::String(text), [JsonType::Integer | JsonType::Number | JsonType::Boolean]) => {
            serde_json::from_str(text)
                .ok()
                .filter(|parsed: &Value| parsed.is_number() || parsed.is_boolean())
                .unwrap_or_else(|| value.clone())
        }
        _ => whole.map_or_else(|| value.clone(), |float| (float as i64).into()),
    }
}
