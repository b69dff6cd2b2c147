//! Which branches of a union get a `From` impl.

use std::collections::HashMap;

use crate::ir::{Kind, Type, TypeDef};

/// A union that is used in requests gets `From<T>` for each `T` that exactly one branch contains.
pub(in crate::lower) fn mark(defs: &mut [TypeDef]) {
    let originals = Vec::from_iter(defs.iter().map(|def| def.same_as));
    let rust_type = |ty: &Type| {
        let mut ty = ty.unspelled();
        if let Type::Named(id) = ty.leaf_mut() {
            *id = originals[id.0].unwrap_or(*id);
        }
        ty
    };
    for def in defs.iter_mut().filter(|def| def.usage.in_request) {
        let Kind::Union(union) = &mut def.kind else {
            continue;
        };
        let mut holders: HashMap<_, usize> = HashMap::new();
        for branch in &union.branches {
            *holders.entry(rust_type(&branch.ty)).or_default() += 1;
        }
        for branch in &mut union.branches {
            // A user's type may be the same as another branch's under a different path.
            branch.converts = holders[&rust_type(&branch.ty)] == 1 && !branch.ty.needs_serde();
        }
    }
}
