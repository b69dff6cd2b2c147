//! Finds which types occur in requests and in responses, and therefore which are generated.

use crate::ir::draft::{Draft, DraftType};
use crate::ir::{Access, Encoding, Kind, Layout, Operation, Reading, Type, TypeId};

/// For each type, whether it is reachable from `roots`.
fn reach<'a>(defs: &[DraftType], roots: impl IntoIterator<Item = &'a Type>) -> Vec<bool> {
    let mut reached = vec![false; defs.len()];
    let mut open: Vec<_> = roots.into_iter().filter_map(|ty| ty.leaf().id()).collect();
    while let Some(TypeId(index)) = open.pop() {
        if !std::mem::replace(&mut reached[index], true) {
            open.extend(
                defs[index]
                    .kind
                    .children()
                    .into_iter()
                    .filter_map(|ty| ty.leaf().id()),
            );
        }
    }
    reached
}

/// `kept` are emitted even if no operation uses them.
pub(in crate::lower) fn mark(draft: &mut Draft, kept: &[TypeId]) {
    let (defs, operations) = (&draft.types, || draft.operations.values());
    let returned = reach(defs, operations().flat_map(Operation::reply_types));
    let errors = operations().flat_map(Operation::error_types);
    let event = draft.webhooks.as_ref().map(|it| Type::Named(it.event));
    let received = reach(defs, errors.chain(&draft.envelope).chain(&event));
    let sent = reach(defs, operations().flat_map(Operation::request_types));
    let kept = reach(defs, &Vec::from_iter(kept.iter().copied().map(Type::Named)));
    let bodies = operations().flat_map(|operation| &operation.bodies);
    let forms = bodies.filter(|body| matches!(body.encoding, Encoding::Multipart(_)));
    let in_multipart = reach(defs, forms.map(|body| &body.ty));

    for (index, def) in draft.types.iter_mut().enumerate() {
        def.usage.in_request = sent[index];
        def.usage.in_reply = returned[index] || received[index];
        def.usage.emitted = def.usage.in_request || def.usage.in_reply || kept[index];
        if !in_multipart[index] {
            def.kind.children_mut().into_iter().for_each(binary_as_text);
        }
        let Kind::Struct(object) = &mut def.kind else {
            continue;
        };
        let is_sparse = returned[index] && matches!(object.layout, Layout::Resource(_));
        for field in &mut object.fields {
            let may_be_missing = match field.access {
                Access::Both => false,
                Access::ReadOnly => def.usage.in_request,
                Access::WriteOnly => def.usage.in_reply || !def.usage.in_request,
            };
            if may_be_missing || is_sparse && field.key != "id" {
                field.presence = field.presence.relaxed();
            }
        }
    }
    for operation in draft.operations.values_mut() {
        operation
            .params
            .iter_mut()
            .for_each(|param| binary_as_text(&mut param.ty));
        if let Reading::Json(ty, _) = &mut operation.output.reading {
            binary_as_text(ty);
        }
    }
}

/// Generates each of `aliases` only if its target is generated.
pub(in crate::lower) fn follow(defs: &mut [DraftType], aliases: &[TypeId]) {
    for alias in aliases {
        if let Kind::Alias(Type::Named(target)) = defs[alias.0].kind {
            defs[alias.0].usage.emitted = defs[target.0].usage.emitted;
        }
    }
}

/// Outside a multipart form, `format: binary` is a string like any other.
fn binary_as_text(ty: &mut Type) {
    let leaf = ty.leaf_mut();
    if *leaf == Type::Upload {
        *leaf = Type::STRING;
    }
}
