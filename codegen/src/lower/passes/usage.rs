//! Which way each type travels, and what follows from that.

use crate::ir::{Access, Api, Encoding, Kind, Layout, Reading, Type, TypeDef, TypeId};

/// For each type, whether one of `roots` leads to it.
pub(crate) fn reach<'a>(defs: &[TypeDef], roots: impl IntoIterator<Item = &'a Type>) -> Vec<bool> {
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
pub(in crate::lower) fn mark(api: &mut Api, kept: &[TypeId]) {
    let defs = &api.types.0;
    let returned = reach(
        defs,
        api.operations()
            .flat_map(|operation| operation.reply_types()),
    );
    let errors = api
        .operations()
        .flat_map(|operation| &operation.errors)
        .filter_map(|error| Some(&error.body.as_ref()?.ty));
    let event = api
        .webhooks
        .as_ref()
        .map(|webhooks| Type::Named(webhooks.event));
    let received = reach(defs, errors.chain(&api.envelope).chain(&event));
    let sent = reach(
        defs,
        api.operations()
            .flat_map(|operation| operation.request_types()),
    );
    let kept = reach(
        defs,
        &kept.iter().copied().map(Type::Named).collect::<Vec<_>>(),
    );
    let forms = api
        .operations()
        .flat_map(|operation| &operation.bodies)
        .filter(|body| matches!(body.encoding, Encoding::Multipart(_)));
    let in_multipart = reach(defs, forms.map(|body| &body.ty));

    for (index, def) in api.types.0.iter_mut().enumerate() {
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
    for operation in api
        .resources
        .iter_mut()
        .flat_map(|resource| &mut resource.operations)
    {
        operation
            .params
            .iter_mut()
            .for_each(|param| binary_as_text(&mut param.ty));
        if let Reading::Json(ty, _) = &mut operation.output.reading {
            binary_as_text(ty);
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
