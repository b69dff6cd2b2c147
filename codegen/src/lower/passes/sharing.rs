//! Gives identical inline types one definition. The duplicates keep their names as aliases of it.
//!
//! This applies only to types that no call uses. Two types that are identical today may differ
//! after the next spec update, which would break programs that pass one for the other and turn a
//! small change into a large diff.

use std::collections::HashMap;

use crate::ir::{Kind, Type, TypeDef, TypeId};

pub(in crate::lower) fn share(defs: &mut [TypeDef]) {
    let takes_part = |index: usize| {
        !defs[index].is_component
            && defs[index].usage.emitted
            && !defs[index].usage.in_request
            && !defs[index].usage.in_reply
    };
    // For each type, the first type found with the same shape.
    let mut class: Vec<_> = (0..defs.len()).map(TypeId).collect();
    let mut shapes = HashMap::new();
    let mut visited = vec![false; defs.len()];
    // Visits children first. A type that is reached again through a cycle is equal only to itself.
    let mut open: Vec<_> = (0..defs.len())
        .filter(|index| takes_part(*index))
        .map(|index| (index, false))
        .collect();
    while let Some((index, children_done)) = open.pop() {
        if children_done {
            class[index] = *shapes
                .entry(shape(&defs[index].kind, &class))
                .or_insert(TypeId(index));
        } else if !std::mem::replace(&mut visited[index], true) {
            open.push((index, true));
            let children = defs[index]
                .kind
                .children()
                .into_iter()
                .filter_map(|ty| ty.leaf().id());
            open.extend(
                children
                    .filter(|id| takes_part(id.0))
                    .map(|id| (id.0, false)),
            );
        }
    }
    let mut shortest: Vec<_> = (0..defs.len()).collect();
    for (index, first) in class.iter().enumerate() {
        let rank = |index: usize| (defs[index].name.as_str().len(), &defs[index].name);
        shortest[first.0] = std::cmp::min_by_key(shortest[first.0], index, |index| rank(*index));
    }
    for (index, first) in class.iter().enumerate() {
        defs[index].same_as = (shortest[first.0] != index).then_some(TypeId(shortest[first.0]));
    }
}

/// Everything that determines a type's code, except docs: the types it contains, and the rest as
/// bytes.
fn shape(kind: &Kind, class: &[TypeId]) -> (Vec<Type>, Vec<u8>) {
    let canonical = |ty: &Type| {
        let mut ty = ty.clone();
        if let Type::Named(id) = ty.leaf_mut() {
            *id = class[id.0];
        }
        ty
    };
    let mut rest = Vec::new();
    let mut add = |text: &str, marks: &[u8]| {
        rest.extend(text.len().to_le_bytes());
        rest.extend(text.as_bytes());
        rest.extend(marks);
    };
    match kind {
        Kind::Struct(object) => {
            add(&format!("{:?}", object.layout), &[]);
            for field in &object.fields {
                add(field.name.as_str(), &[]);
                if let Some(keys) = &field.self_link {
                    add(&format!("{keys:?}"), &[]);
                }
                if field.leeway.is_some() || field.former.is_some() {
                    add(&format!("{:?} {:?}", field.leeway, field.former), &[]);
                }
                add(
                    &field.key,
                    &[
                        field.presence as u8,
                        field.boxed.into(),
                        field.docs.deprecated.into(),
                    ],
                );
            }
        }
        Kind::Enum(listed) => {
            for variant in &listed.variants {
                add(variant.name.as_str(), &[listed.values as u8]);
                add(&variant.value.to_string(), &[]);
            }
        }
        Kind::Union(union) => {
            for branch in &union.branches {
                add(
                    &format!(
                        "{} {:?} {:?} {:?}",
                        branch.name,
                        branch.shape,
                        (&branch.tags, &branch.events),
                        branch.marks
                    ),
                    &[branch.boxed.into()],
                );
            }
        }
        Kind::Alias(_) | Kind::Newtype(_) => {}
    }
    (kind.children().into_iter().map(canonical).collect(), rest)
}
