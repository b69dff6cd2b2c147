//! Discriminators: which tag value selects which schema, and which schemas extend a parent.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::Reader;
use crate::model::{Schema, SchemaId, text_of};

/// A discriminator that names its property.
pub(crate) struct Tagging<'a> {
    pub property: &'a str,
    /// The tag values of each schema in the discriminator's `mapping`.
    mapping: HashMap<SchemaId, Vec<String>>,
    default: Option<SchemaId>,
}

impl<'a> Tagging<'a> {
    pub fn of(holder: &'a Schema) -> Option<Self> {
        let discriminator = holder.discriminator.as_ref()?;
        let mut mapping: HashMap<_, Vec<_>> = HashMap::new();
        for (tag, target) in &discriminator.mapping {
            mapping.entry(*target).or_default().push(tag.clone());
        }
        Some(Self {
            property: discriminator.property.as_ref()?,
            mapping,
            default: discriminator.default,
        })
    }
}

impl<'a> Reader<'a> {
    /// A branch's tag values: those from `mapping`, or else those that the branch allows for the
    /// property, or else its schema's name.
    pub fn tags(&self, branch: &'a Schema, tagging: &Tagging<'a>) -> Vec<String> {
        let named = match branch.is_component() {
            true => Some(branch),
            false => self.mere_reference(branch).map(|(target, _)| target),
        };
        let id = named.unwrap_or(branch).id;
        if tagging.default == Some(id) {
            return Vec::new();
        }
        if let Some(tags) = tagging.mapping.get(&id) {
            return tags.clone();
        }
        if let Some(alias) = named.and_then(|it| it.uncommon.discriminator_value.clone()) {
            return vec![alias];
        }
        let property = self.merge(&self.merge(&[branch]).property(tagging.property));
        let listed = self.listed(&property).unwrap_or_default();
        let allowed: Vec<_> = listed.iter().map(|listed| text_of(&listed.value)).collect();
        let is_choice_itself = branch.has_branches() || named.is_some_and(Schema::has_branches);
        match named.map(Schema::key) {
            Some(key) if allowed.contains(&key) || allowed.is_empty() && !is_choice_itself => {
                vec![key]
            }
            _ => allowed,
        }
    }

    fn extends_tagged(&self, schema: &Schema) -> bool {
        let mut parents = self.schemas.parents(schema);
        parents.any(|parent| parent.discriminator.is_some())
    }

    /// Whether a schema is part of a discriminator hierarchy, and so needs its own type even if it
    /// only refers to its parent.
    pub fn is_heir_of_tagged(&self, schema: &Schema) -> bool {
        schema.discriminator.is_some() && self.heirs.contains_key(&schema.id)
            || schema.is_component() && self.extends_tagged(schema)
    }

    /// A parent's discriminator and all the schemas that extend it, sorted by pointer. `None` if it
    /// lacks either.
    pub fn family(&self, parent: &'a Schema) -> Option<(Tagging<'a>, Vec<&'a Schema>)> {
        let mut holders = [parent]
            .into_iter()
            .chain(self.schemas.each(&parent.all_of));
        let tagging = holders.find_map(Tagging::of)?;
        let mut open = self.heirs.get(&parent.id).cloned().unwrap_or_default();
        // A child may repeat its parent's mapping, which does not make its siblings its children.
        if !self.extends_tagged(parent) {
            open.extend(tagging.mapping.keys().map(|id| &self.schemas[*id]));
        }
        let (mut members, mut seen) = (BTreeMap::new(), HashSet::from([parent.id]));
        while let Some(heir) = open.pop() {
            if seen.insert(heir.id) && self.budget.spend(1, &parent.at) {
                open.extend(self.heirs.get(&heir.id).into_iter().flatten());
                members.insert(&heir.at, heir);
            }
        }
        (!members.is_empty()).then(|| (tagging, members.into_values().collect()))
    }
}
