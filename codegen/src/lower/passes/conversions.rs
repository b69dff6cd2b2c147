//! Which branches of a union get a `From` impl.

use std::collections::HashMap;

use crate::ir::{Kind, TypeDef};

/// A union that a request can carry converts from each type that only one of its branches holds.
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
