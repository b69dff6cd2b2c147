//! `enum` and `const`, and a `oneOf` or `anyOf` whose branches are only those.

use std::collections::HashSet;

use serde_json::Value;

use super::{Lowered, NamedEnum, Site, TypeBuilder, pin_of};
use crate::ident::Claim;
use crate::ir::draft::{Origin, Root};
use crate::ir::{Enum, EnumValues, Kind, Scalar, Type, TypeId, Variant};
use crate::lower::reader::{Listed, Merged};
use crate::model::{JsonType, Schema, text_of};

impl<'a> TypeBuilder<'a> {
    /// Makes one enum from branches that are all constants. A branch for any string adds nothing,
    /// because `Unrecognized` already keeps such values.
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
        // If the only branch that lists values is a reference to an enum, that enum is reused.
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
        let name = merged.last(|it| it.uncommon.enum_name.as_ref());
        let name =
            name.filter(|_| site.origin.component().is_none() && site.origin.suffix.is_empty());
        let key = name.map(|name| {
            (
                name.clone(),
                listed.iter().map(|it| it.value.to_string()).collect(),
            )
        });
        let short_names = self.reader.rules.short_names;
        let twin = key
            .as_ref()
            .and_then(|key| self.named_enums.get(key))
            .copied();
        if let Some(twin) = twin.filter(|_| short_names) {
            return Type::Named(twin).into();
        }
        let variants = listed.into_iter().map(|listed| Variant {
            name: Claim::new(listed.word.unwrap_or_else(|| text_of(&listed.value)))
                .pinned(listed.pin)
                .identity(listed.value.to_string()),
            value: listed.value,
            docs: listed.docs,
        });
        let variants = variants.collect();
        let id = self.define(site, merged, Kind::Enum(Enum { values, variants }));
        if let Some(key) = key.filter(|_| twin.is_none()) {
            self.take_enum_name(id, key);
        }
        Type::Named(id).into()
    }

    /// Applies the name from `x-ms-enum`. In edition 1 the type keeps its name and gains an alias.
    fn take_enum_name(&mut self, id: TypeId, key: NamedEnum) {
        let mut at = self.arena[id].origin.at.clone();
        if !self.reader.rules.short_names {
            at = at.join("x-ms-enum");
            let docs = self.arena[id].docs.clone();
            let alias = self
                .arena
                .add(Origin::new(&at), docs, Kind::Alias(Type::Named(id)));
            self.enum_aliases.push(alias);
        }
        let root = Root {
            words: key.0.clone(),
            file: "enums".to_owned(),
            identity: Some(format!("{:?}", key.1)),
        };
        self.arena.landmarks.roots.insert(at, root);
        self.named_enums.insert(key, id);
    }
}
