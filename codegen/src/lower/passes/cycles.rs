//! Gives recursive types a finite size.
//!
//! Every edge in a cycle is treated alike, so the result does not depend on the order of traversal.

use crate::ir::{Kind, Presence, Type, TypeDef};
use crate::problem::Problems;

pub(in crate::lower) fn break_cycles(defs: &mut [TypeDef], problems: &mut Problems) {
    drop_circular_branches(defs);
    relax_endless_requirements(defs, problems);
    let group = components(defs, |kind| kind.children());
    for (index, def) in defs.iter_mut().enumerate() {
        match &mut def.kind {
            Kind::Struct(object) => object
                .fields
                .iter_mut()
                .for_each(|field| field.boxed = group.joins(index, &field.ty)),
            Kind::Union(union) => union
                .branches
                .iter_mut()
                .for_each(|branch| branch.boxed = group.joins(index, &branch.ty)),
            _ => {}
        }
    }
}

/// A union that is its own branch would recurse forever when deserialized, and that branch allows
/// no new value.
fn drop_circular_branches(defs: &mut [TypeDef]) {
    let group = components(defs, |kind| {
        if matches!(kind, Kind::Union(_) | Kind::Newtype(_)) {
            kind.children()
        } else {
            Vec::new()
        }
    });
    for (index, def) in defs.iter_mut().enumerate() {
        match &mut def.kind {
            Kind::Union(union) => union
                .branches
                .retain(|branch| !group.joins(index, &branch.ty)),
            Kind::Newtype(ty) if group.joins(index, ty) => *ty = Type::Any,
            _ => {}
        }
    }
}

/// Makes a required property optional if it requires its own struct again, since no finite value could
/// have it.
fn relax_endless_requirements(defs: &mut [TypeDef], problems: &mut Problems) {
    let group = components(defs, |kind| match kind {
        Kind::Newtype(ty) => vec![ty],
        _ => kind
            .fields()
            .iter()
            .filter(|field| field.presence == Presence::Required)
            .map(|field| &field.ty)
            .collect(),
    });
    for (index, def) in defs.iter_mut().enumerate() {
        let Kind::Struct(object) = &mut def.kind else {
            continue;
        };
        for field in object
            .fields
            .iter_mut()
            .filter(|field| field.presence == Presence::Required && group.joins(index, &field.ty))
        {
            (field.required, field.presence) = (false, Presence::Optional);
            let message = format!(
                "`{}` is required, but leads back to its owner without end; it is taken as optional",
                field.key
            );
            problems.warn(
                &field.at,
                "endless-requirement",
                message,
                "make it optional or nullable",
            );
        }
    }
}

/// The strongly connected component of each type.
struct Groups(Vec<usize>);

impl Groups {
    /// Whether `ty` contains, by value, a type in the same group as `owner`.
    fn joins(&self, owner: usize, ty: &Type) -> bool {
        ty.bare()
            .id()
            .is_some_and(|id| self.0[id.0] == self.0[owner])
    }
}

/// Runs Kosaraju's algorithm, without recursion, on the graph of types contained by value.
fn components(defs: &[TypeDef], children: impl for<'a> Fn(&'a Kind) -> Vec<&'a Type>) -> Groups {
    let held = |def: &TypeDef| {
        children(&def.kind)
            .into_iter()
            .filter_map(|ty| ty.bare().id())
            .map(|id| id.0)
            .collect()
    };
    let mut edges: Vec<Vec<usize>> = defs.iter().map(held).collect();
    let mut holders = vec![Vec::new(); defs.len()];
    for (owner, targets) in edges.iter().enumerate() {
        targets
            .iter()
            .for_each(|target| holders[*target].push(owner));
    }
    let (mut finished, mut visited) = (Vec::with_capacity(defs.len()), vec![false; defs.len()]);
    for start in 0..defs.len() {
        let mut path = if std::mem::replace(&mut visited[start], true) {
            Vec::new()
        } else {
            vec![start]
        };
        while let Some(&current) = path.last() {
            match edges[current].pop() {
                Some(next) if !std::mem::replace(&mut visited[next], true) => path.push(next),
                Some(_) => {}
                None => finished.extend(path.pop()),
            }
        }
    }
    let mut group = vec![usize::MAX; defs.len()];
    for &leader in finished.iter().rev() {
        let mut open = vec![leader];
        while let Some(current) = open.pop() {
            if group[current] == usize::MAX {
                group[current] = leader;
                open.append(&mut holders[current]);
            }
        }
    }
    Groups(group)
}
