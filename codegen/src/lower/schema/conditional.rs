//! Properties that only `then`, `else` or `dependentSchemas` declare.

use std::collections::{BTreeMap, HashSet};

use super::{Lowered, Site, TypeBuilder};
use crate::ident::Claim;
use crate::ir::draft::Origin;
use crate::ir::{Branch, Field, Unnamed};
use crate::lower::reader::Merged;
use crate::model::{Schema, SchemaId};

impl<'a> TypeBuilder<'a> {
    /// Each such key, with its declaration under each condition.
    pub(super) fn conditional_properties(
        &self,
        merged: &Merged<'a>,
    ) -> BTreeMap<&'a str, Vec<&'a Schema>> {
        let (reader, mut found) = (self.reader, BTreeMap::<&str, Vec<&Schema>>::new());
        let mut open = Vec::from_iter(consequences(merged).filter(|_| reader.rules.precise_types));
        let mut seen = HashSet::new();
        while let Some(id) = open.pop() {
            if seen.insert(id) {
                let case = reader.merge_at(Some(id));
                open.extend(consequences(&case));
                for (key, declared) in case.properties() {
                    found.entry(key).or_default().extend(declared.last());
                }
            }
        }
        found.retain(|key, cases| {
            // `false` says that a key is absent in that case, and a bound alone says no type.
            cases.retain(|it| !it.is_words());
            cases.sort_by_key(|it| &it.at);
            !cases.is_empty() && merged.property(key).is_empty()
        });
        found
    }

    /// They are optional. One that has different types under different conditions is a union.
    pub(super) fn conditional_fields(
        &mut self,
        merged: &Merged<'a>,
        origin: &Origin,
    ) -> Vec<Field<Unnamed>> {
        let mut fields = Vec::new();
        for (key, mut cases) in self.conditional_properties(merged) {
            let mut seen = HashSet::new();
            cases.retain(|it| seen.insert(self.reader.likeness(it)));
            let (mut branches, mut nullable) = (Vec::new(), false);
            for (&case, label) in cases.iter().zip(self.reader.labels(&cases)) {
                if cases.len() > 1 {
                    let words = format!("{key} {label}");
                    self.arena.landmarks.labels.insert(case.at.clone(), words);
                }
                let lowered = self.lower(case);
                nullable |= lowered.nullable;
                branches.push(Branch::new(Claim::new(label), &case.at, lowered.ty));
            }
            let site = Site {
                key: Vec::new(),
                origin: origin.then(key),
            };
            let ty = self.union_of(branches, None, &self.reader.merge(&cases[..1]), &site);
            let lowered = Lowered {
                nullable,
                ..ty.into()
            };
            fields.push(self.field(key, &cases[..1], lowered, false, origin));
        }
        fields
    }
}

fn consequences(merged: &Merged<'_>) -> impl Iterator<Item = SchemaId> {
    merged.members.iter().flat_map(|it| it.consequences())
}
