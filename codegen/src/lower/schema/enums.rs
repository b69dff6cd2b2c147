//! `enum` and `const`, and choices that are only lists of them.

use std::collections::{BTreeMap, HashSet};

use serde_json::Value;

use super::{JsonType, Lowered, Merged, Schemas, Site};
use crate::ir::{Docs, Enum, EnumValues, Kind, Scalar, Type, Variant};
use crate::lower::extensions;
use crate::lower::node::Node;
use crate::name::{self, Case, Claim, Pin};

/// A value of an enum, with what the spec calls it.
pub(super) struct Listed {
    pub value: Value,
    word: Option<String>,
    pin: Option<Pin>,
    docs: Docs,
}

/// A scalar as it stands in a URL.
pub(in crate::lower) fn text_of(value: &Value) -> String {
    value
        .as_str()
        .map_or_else(|| value.to_string(), str::to_owned)
}

/// Mends a value that YAML or its author gave another type than the schema's.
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

impl<'a> Schemas<'a, '_> {
    /// The scalars that all the members allow; `None` if they list none.
    pub(super) fn listed(&mut self, merged: &Merged<'a>) -> Option<Vec<Listed>> {
        let mut holders = merged
            .members
            .iter()
            .filter(|member| member.has("const") || !member.values("enum").is_empty())
            .peekable();
        holders.peek()?;
        let types = merged.declared_types();
        if matches!(types.as_slice(), [JsonType::Array | JsonType::Object]) {
            return None;
        }
        let mut allowed: Vec<Listed> = Vec::new();
        for holder in holders {
            let own = self.own_values(holder, &types);
            self.spend(own.len() / 4, &holder.at);
            let own_values: HashSet<_> = own.iter().map(|listed| &listed.value).collect();
            allowed.retain(|listed| own_values.contains(&listed.value));
            if allowed.is_empty() {
                allowed = own;
            }
        }
        let are_scalars = allowed
            .iter()
            .all(|listed| !listed.value.is_array() && !listed.value.is_object());
        (are_scalars && !allowed.is_empty()).then_some(allowed)
    }

    fn own_values(&mut self, holder: &Node<'a>, types: &[JsonType]) -> Vec<Listed> {
        let values = holder
            .value
            .get("const")
            .map_or(holder.values("enum"), std::slice::from_ref);
        let pins: BTreeMap<String, String> =
            extensions::read(holder, "x-clientsmith-variants", self.problems).unwrap_or_default();
        let pin_at = |key: &str| holder.at.join("x-clientsmith-variants").join(key);
        for key in pins
            .keys()
            .filter(|key| values.iter().all(|value| text_of(value) != **key))
        {
            self.problems.error(
                &pin_at(key),
                "bad-extension",
                format!("`{key}` is not one of the enum's values"),
                "remove it, or add it to `enum`",
            );
        }
        let beside = |keywords: [&str; 2], index: usize, text: &str| {
            let entry = |keyword| {
                holder
                    .value
                    .get(keyword)
                    .and_then(|all| all.get(index).or_else(|| all.get(text)))
            };
            keywords
                .into_iter()
                .find_map(entry)
                .and_then(Value::as_str)
                .map(str::to_owned)
        };
        let listed = values
            .iter()
            .enumerate()
            .filter(|(_, value)| !value.is_null())
            .map(|(index, value)| {
                let text = text_of(value);
                Listed {
                    value: as_declared(value, types),
                    word: beside(["x-enum-varnames", "x-enumNames"], index, &text),
                    pin: pins.get(&text).map(|name| Pin {
                        name: name.clone(),
                        at: pin_at(&text),
                    }),
                    docs: Docs {
                        text: beside(["x-enum-descriptions", "x-enumDescriptions"], index, &text)
                            .unwrap_or_default(),
                        deprecated: false,
                    },
                }
            });
        listed.collect()
    }

    pub(super) fn listed_values(&mut self, merged: &Merged<'a>, site: &Site) -> Option<Lowered> {
        let listed = self.listed(merged)?;
        Some(self.enumeration(listed, merged, site))
    }

    /// One open enum for a choice among constants. A plain string among them is what it keeps anyway.
    pub(super) fn enum_of_branches(
        &mut self,
        branches: &[Node<'a>],
        merged: &Merged<'a>,
        site: &Site,
    ) -> Option<Lowered> {
        let (mut all, mut listing, mut open_types, mut nullable) =
            (Vec::new(), Vec::new(), Vec::new(), false);
        for branch in branches {
            let alone = self.merge(std::slice::from_ref(branch));
            nullable |= alone.nullable;
            let Some(mut listed) = self.listed(&alone) else {
                if alone.members.iter().any(super::merge::gives_shape) {
                    return None;
                }
                open_types.push(alone.json_types());
                continue;
            };
            if let [one] = listed.as_mut_slice() {
                one.word = branch
                    .text("title")
                    .filter(|_| !one.value.is_string())
                    .map(str::to_owned);
                one.pin = extensions::name(branch, self.problems);
                one.docs = self.docs(std::slice::from_ref(branch));
            }
            listing.push(branch);
            all.extend(listed);
        }
        let covers = |types: &Vec<JsonType>| match types.as_slice() {
            [JsonType::String] => all.iter().all(|listed| listed.value.is_string()),
            [JsonType::Integer] => all.iter().all(|listed| listed.value.is_i64()),
            _ => false,
        };
        if all.is_empty() || !open_types.iter().all(covers) {
            return None;
        }
        // A choice among the values of an enum that it also refers to only narrows that enum.
        let lowered = match listing.as_slice() {
            [named] if named.has("$ref") => self.lower(named),
            _ => self.enumeration(all, merged, site),
        };
        Some(Lowered {
            nullable,
            ..lowered
        })
    }

    fn enumeration(
        &mut self,
        mut listed: Vec<Listed>,
        merged: &Merged<'a>,
        site: &Site,
    ) -> Lowered {
        let mut seen = HashSet::new();
        listed.retain(|listed| seen.insert(listed.value.to_string()));
        let all = |test: fn(&Value) -> bool| listed.iter().all(|listed| test(&listed.value));
        if all(Value::is_boolean) {
            let only = listed
                .first()
                .filter(|_| listed.len() == 1)
                .and_then(|listed| listed.value.as_bool());
            return Lowered {
                only,
                ..Type::Scalar(Scalar::Bool, None).into()
            };
        }
        let values = match merged.declared_types().as_slice() {
            [] | [JsonType::String] if all(Value::is_string) => EnumValues::Strings,
            [] | [JsonType::Integer] if all(Value::is_i64) => EnumValues::Integers,
            _ => EnumValues::Mixed,
        };
        let claim = |listed: &Listed| {
            Claim::new(
                listed
                    .word
                    .clone()
                    .unwrap_or_else(|| text_of(&listed.value)),
            )
            .pinned(listed.pin.clone())
            .identity(listed.value.to_string())
        };
        let names = name::assign(
            &listed.iter().map(claim).collect::<Vec<_>>(),
            Case::Pascal,
            &["Unrecognized"],
            self.problems,
        );
        let variants = listed.into_iter().zip(names).map(|(listed, name)| Variant {
            name,
            value: listed.value,
            docs: listed.docs,
        });
        Type::Named(self.define(
            site,
            merged,
            Kind::Enum(Enum {
                values,
                variants: variants.collect(),
            }),
        ))
        .into()
    }
}
