//! Which branches of a union get a `From` impl.

use std::collections::HashMap;

use crate::ir::{Kind, TypeDef};

/// A union that is used in requests gets `From<T>` for each `T` that exactly one branch contains.
pub(in crate::lower) fn mark(defs: &mut [TypeDef]) {
    for def in defs.iter_mut().filter(|def| def.usage.in_request) {
        let Kind::Union(union) = &mut def.kind else {
            continue;
        };
        let mut holders: HashMap<_, usize> = HashMap::new();
        for branch in &union.branches {
            *holders.entry(branch.ty.unspelled()).or_default() += 1;
        }
        for branch in &mut union.branches {
            branch.converts = holders[&branch.ty.unspelled()] == 1;
        }
    }
}
