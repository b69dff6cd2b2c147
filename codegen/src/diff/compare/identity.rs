//! Which old type is which new one: by place and name, and then by where it is used.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::mem::discriminant;

use super::operations::Call;
use super::pairing::Pairing;
use super::{requests, structs};
use crate::ir::{Api, Ident, Kind, Operation, Type, TypeDef, TypeId};

pub(super) struct Identities {
    successors: BTreeMap<TypeId, TypeId>,
    taken: HashSet<TypeId>,
}

impl Identities {
    pub fn new(old: &Api, new: &Api, calls: &Pairing<Call<'_>>) -> Self {
        let (was, is) = (&old.types, &new.types);
        // A type that was renamed, with an alias under its old name, is the alias's target.
        let old_names: HashSet<_> = was.emitted().map(|def| &def.name).collect();
        let aliases: HashMap<_, _> = (is.emitted().filter_map(alias))
            .filter(|(_, target)| !old_names.contains(&is[*target].name))
            .collect();
        let (old_name, new_name) = (|id: TypeId| &was[id].name, |id: TypeId| &is[id].name);
        let (old_place, new_place) = (|id: TypeId| &was[id].at, |id: TypeId| &is[id].at);
        let behind_alias = |id: TypeId| aliases.get(&was[id].name).copied();
        let types = Pairing::new(emitted(old), emitted(new))
            .across(old_name, new_name, |one, other| {
                was[one].at == is[other].at
                    && discriminant(&was[one].kind) == discriminant(&is[other].kind)
            })
            .across(behind_alias, Some, |one, _| {
                !matches!(was[one].kind, Kind::Alias(_))
            })
            .across(old_place, new_place, |one, other| {
                is_in_same_place(&was[one], &is[other])
            })
            .across(old_name, new_name, |_, _| true);
        let mut identities = Self {
            taken: types.kept.iter().map(|(_, new)| *new).collect(),
            successors: types.kept.iter().copied().collect(),
        };

        let mut uses: Vec<_> = (calls.kept.iter())
            .flat_map(|(old, new)| operation_uses(old.operation, new.operation))
            .chain(old.envelope.iter().zip(&new.envelope))
            .collect();
        for (one, other) in types.kept {
            uses.extend(type_uses(&was[one], &is[other]));
        }
        while let Some((one, other)) = uses.pop() {
            if let (Some(one), Some(other)) = (one.leaf().id(), other.leaf().id())
                && discriminant(&was[one].kind) == discriminant(&is[other].kind)
                && !identities.successors.contains_key(&one)
                && identities.taken.insert(other)
            {
                identities.successors.insert(one, other);
                uses.extend(type_uses(&was[one], &is[other]));
            }
        }
        identities
    }

    pub fn successor(&self, old: TypeId) -> Option<TypeId> {
        self.successors.get(&old).copied()
    }

    pub fn is_new(&self, new: TypeId) -> bool {
        !self.taken.contains(&new)
    }
}

pub(super) fn emitted(api: &Api) -> impl Iterator<Item = TypeId> {
    let ids = (0..api.types.0.len()).map(TypeId);
    ids.filter(|id| api.types[*id].usage.emitted)
}

/// The name and the target, if it is another name for a named type.
pub(super) fn alias(def: &TypeDef) -> Option<(&Ident, TypeId)> {
    match def.kind {
        Kind::Alias(Type::Named(target)) => Some((&def.name, target)),
        _ => None,
    }
}

/// A place in a list of branches or parameters may just have shifted. There only the suffix that a
/// collision adds shows that the type is the same.
fn is_in_same_place(old: &TypeDef, new: &TypeDef) -> bool {
    let is_listed =
        || (old.at.segments()).any(|key| matches!(&*key, "oneOf" | "anyOf" | "parameters"));
    old.at == new.at
        && discriminant(&old.kind) == discriminant(&new.kind)
        && (!is_listed() || new.name == old.name.followed_by("Inline"))
}

fn operation_uses<'a>(old: &'a Operation, new: &'a Operation) -> Vec<(&'a Type, &'a Type)> {
    let params = requests::paired_params(old, new).kept;
    let bodies = requests::paired_bodies(old, new).kept;
    let errors = Pairing::new(&old.errors, &new.errors).by_key(|error| error.status);
    let errors = (errors.kept.into_iter())
        .filter_map(|(old, new)| Some((&old.body.as_ref()?.ty, &new.body.as_ref()?.ty)));
    (params.into_iter().map(|(old, new)| (&old.ty, &new.ty)))
        .chain(bodies.into_iter().map(|(old, new)| (&old.ty, &new.ty)))
        .chain(errors)
        .chain(old.reply_types().zip(new.reply_types()))
        .collect()
}

fn type_uses<'a>(old: &'a TypeDef, new: &'a TypeDef) -> Vec<(&'a Type, &'a Type)> {
    match (&old.kind, &new.kind) {
        (Kind::Struct(old), Kind::Struct(new)) => (structs::paired(old, new).kept.into_iter())
            .map(|(old, new)| (&old.ty, &new.ty))
            .chain([(&old.extra, &new.extra)])
            .collect(),
        (Kind::Union(old), Kind::Union(new)) => {
            let branches = Pairing::new(&old.branches, &new.branches)
                .by(|old, new| !old.tags.is_empty() && old.tags == new.tags)
                .by_key(|branch| &branch.name)
                .by(|old, new| !old.shape.knows.is_empty() && old.shape == new.shape);
            (branches.kept.into_iter())
                .map(|(old, new)| (&old.ty, &new.ty))
                .collect()
        }
        (Kind::Alias(old), Kind::Alias(new)) | (Kind::Newtype(old), Kind::Newtype(new)) => {
            vec![(old, new)]
        }
        _ => Vec::new(),
    }
}
