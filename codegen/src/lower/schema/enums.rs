//! `enum` and `const`, and choices that are only lists of them.

use std::collections::HashSet;

use serde_json::Value;

use super::{Lowered, Site, TypeBuilder, pin_of};
use crate::ident::Claim;
use crate::ir::{Enum, EnumValues, Kind, Scalar, Type, Variant};
use crate::lower::reader::{Listed, Merged};
use crate::model::{JsonType, Schema, text_of};

impl<'a> TypeBuilder<'a> {
    /// One open enum for a choice among constants. A plain string among them is what it keeps anyway.
    pub(super) fn enum_of_branches(
        &mut self,
        branches: &[&'a Schema],
        merged: &Merged<'a>,
        site: &Site,
    ) -> Option<Lowered> {
        let (mut all, mut listing, mut open_types) = (Vec::new(), Vec::new(), Vec::new());
        let mut nullable = false;
        for &branch in branches {
            let alone = self.reader.merge(&[branch]);
            nullable |= alone.nullable;
            let Some(mut listed) = self.reader.listed(&alone) else {
                if self.reader.has_shape(&alone) {
                    return None;
                }
                open_types.push(alone.json_types());
                continue;
            };
            if let [one] = listed.as_mut_slice() {
                one.word = branch.title.clone().filter(|_| !one.value.is_string());
                one.pin = pin_of(branch);
                one.docs = self.reader.docs(&[branch]);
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
        let lowered = match listing[..] {
            [named] if named.target.is_some() => self.lower(named),
            _ => self.enumeration(all, merged, site),
        };
        Some(Lowered {
            nullable,
            ..lowered
        })
    }

    pub(super) fn enumeration(
        &mut self,
        mut listed: Vec<Listed>,
        merged: &Merged<'a>,
        site: &Site,
    ) -> Lowered {
        let mut seen = HashSet::new();
        listed.retain(|listed| seen.insert(listed.value.to_string()));
        let all = |test: fn(&Value) -> bool| listed.iter().all(|listed| test(&listed.value));
        if all(Value::is_boolean) {
            let only = listed.first().filter(|_| listed.len() == 1);
            return Lowered {
                only: only.and_then(|listed| listed.value.as_bool()),
                ..Type::Scalar(Scalar::Bool, None).into()
            };
        }
        let values = match merged.declared_types().as_slice() {
            [] | [JsonType::String] if all(Value::is_string) => EnumValues::Strings,
            [] | [JsonType::Integer] if all(Value::is_i64) => EnumValues::Integers,
            _ => EnumValues::Mixed,
        };
        let variants = listed.into_iter().map(|listed| Variant {
            name: Claim::new(listed.word.unwrap_or_else(|| text_of(&listed.value)))
                .pinned(listed.pin)
                .identity(listed.value.to_string()),
            value: listed.value,
            docs: listed.docs,
        });
        let variants = variants.collect();
        Type::Named(self.define(site, merged, Kind::Enum(Enum { values, variants }))).into()
    }
}
