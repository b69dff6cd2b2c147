//! The parameters that are set on the client.

use std::collections::BTreeMap;

use crate::ident::Claim;
use crate::ir::{Operation, SharedParam, Type, Unnamed};

/// Collects the shared parameters, sorted by key.
pub(in crate::lower) fn gather<'a>(
    operations: impl Iterator<Item = &'a Operation<Unnamed>>,
) -> Vec<SharedParam<Unnamed>> {
    let mut all = BTreeMap::new();
    for param in operations
        .flat_map(|it| &it.params)
        .filter(|it| it.sharing.is_some())
    {
        let shared = all.entry(&param.slot.key).or_insert_with(|| SharedParam {
            name: Claim::clone(&param.name),
            key: param.slot.key.clone(),
            at: param.at.clone(),
            docs: param.docs.clone(),
            ty: param.ty.clone(),
        });
        // Each operation may have its own enum for the parameter, so the client takes a string.
        if shared.ty != param.ty || shared.ty.leaf().id().is_some() {
            let is_secret = [&shared.ty, &param.ty]
                .iter()
                .any(|it| matches!(it, Type::Secret(_)));
            shared.ty = if is_secret {
                Type::Secret(Box::new(Type::STRING))
            } else {
                Type::STRING
            };
        }
    }
    all.into_values().collect()
}
