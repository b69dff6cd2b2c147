//! Decides which `oneOf` or `anyOf` becomes a union, and what its branches inherit from the
//! surrounding schema.

use std::collections::HashSet;

use super::Reader;
use super::merged::Merged;
use super::merging::{alternatives, is_choice};
use crate::model::{Form, JsonType, Schema, SchemaId, TypeName};

/// A `oneOf` or `anyOf` of which no branch has been selected yet.
pub(crate) struct Choice<'a> {
    pub holder: &'a Schema,
    pub branches: Vec<&'a Schema>,
    /// The members that contain a different `oneOf` or `anyOf`.
    others: HashSet<SchemaId>,
}

impl<'a> Reader<'a> {
    /// The first `oneOf` or `anyOf` that no member has already selected a branch of, and that does
    /// more than say which keys are required.
    pub fn open_choice(&self, merged: &Merged<'a>) -> Option<Choice<'a>> {
        for &holder in merged.members.iter().rev() {
            for branches in holder.choices() {
                let branches = alternatives(self.schemas, branches);
                if !is_choice(holder, &branches) || !self.budget.spend(branches.len(), &holder.at) {
                    continue;
                }
                // A schema that lists itself as a branch has not thereby selected that branch.
                let is_chosen = |branch: &&Schema| {
                    merged.contains(branch.id)
                        || (branch.target).is_some_and(|it| it != holder.id && merged.contains(it))
                };
                if !branches.iter().any(is_chosen) && !self.only_constrains(&branches, merged) {
                    return Some(self.choice(holder, branches, merged));
                }
            }
        }
        None
    }

    fn choice(
        &self,
        holder: &'a Schema,
        branches: Vec<&'a Schema>,
        merged: &Merged<'a>,
    ) -> Choice<'a> {
        let holds_another = |member: &&&Schema| {
            member.choices().into_iter().any(|own| {
                let own = alternatives(self.schemas, own);
                is_choice(member, &own) && own[0].id != branches[0].id
            })
        };
        let others = merged.members.iter().filter(holds_another);
        Choice {
            holder,
            others: others.map(|member| member.id).collect(),
            branches,
        }
    }

    /// Whether the branches only constrain which of the shared properties appear together.
    fn only_constrains(&self, branches: &[&'a Schema], merged: &Merged<'a>) -> bool {
        let shared = merged.properties();
        let is_typed = !shared.is_empty() || !merged.declared_types().is_empty();
        let narrows = |(key, id): &(String, SchemaId)| {
            let property = &self.schemas[*id];
            shared.contains_key(key.as_str())
                && !property.builds_on_others()
                && property.properties.is_none()
                && property.items.is_none()
        };
        let repeats_type = |branch: &Schema| {
            let object = Some(&TypeName::Json(JsonType::Object));
            branch.types.is_none()
                || branch.single_type() == merged.single_type()
                || !shared.is_empty() && branch.single_type() == object
        };
        let says_nothing_new = |branch: &&Schema| {
            let others = self.schemas.get(branch.additional_properties);
            branch.own_properties().iter().all(narrows)
                && repeats_type(branch)
                && !branch.builds_on_others()
                && !branch.lists_values()
                && !branch.has_items()
                && branch.format.is_none()
                && branch.uncommon.pattern_properties.is_none()
                && others.is_none_or(|it| it.form != Form::Keywords)
        };
        is_typed
            && !merged.has(|it| it.discriminator.is_some())
            && branches.iter().all(says_nothing_new)
    }

    /// Whether the branch's own type is enough, so that it need not be merged with the keywords beside
    /// the `oneOf`.
    pub fn stands_alone(
        &self,
        branch: &'a Schema,
        merged: &Merged<'a>,
        choice: &Choice<'a>,
    ) -> bool {
        let alone = self.merge(&[branch]);
        if alone.contains(choice.holder.id) {
            return true;
        }
        let own_types = alone.json_types();
        let is_object = own_types.is_empty() || own_types.contains(&JsonType::Object);
        let adds = |member: &Schema| {
            let mut keys = member.own_properties().iter();
            let adds_property = keys.any(|(key, _)| alone.property(key).is_empty());
            let adds_items = own_types == [JsonType::Array]
                && member.items.is_some()
                && !alone.has(|it| it.items.is_some());
            !alone.contains(member.id)
                && (is_object && (adds_property || choice.others.contains(&member.id))
                    || adds_items)
        };
        let has_type =
            !own_types.is_empty() || self.has_shape(&alone) || merged.json_types().is_empty();
        has_type && !merged.has(adds)
    }
}
