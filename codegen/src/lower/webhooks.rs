//! The bodies of webhooks, as one union.

use super::schema::TypeBuilder;
use super::{operation, selection};
use crate::ident::{Claim, Pin};
use crate::ir::draft::Origin;
use crate::ir::{Branch, Docs, Kind, Union, Webhooks};
use crate::model::{Model, media_type};
use crate::pointer::Pointer;
use crate::settings::Selection;

pub(super) fn lower(
    types: &mut TypeBuilder<'_>,
    model: &Model,
    selection: &Selection,
) -> Option<Webhooks> {
    let declared = model.extensions.webhooks.clone().unwrap_or_default();
    let mut branches = Vec::new();
    for webhook in model
        .webhooks
        .iter()
        .filter(|it| selection::includes(selection, it))
    {
        let content = webhook.body.iter().flat_map(|body| &body.content);
        let mut json = content.filter(|media| media_type::is_json(&media.media_type));
        let Some(schema) = json.find_map(|media| types.schema(media.schema)) else {
            continue;
        };
        let event = webhook.extensions.event.as_ref().unwrap_or(&webhook.path);
        let name = Claim::new(&webhook.path)
            .pinned(Pin::of(&webhook.extensions.name, &webhook.at))
            .qualifier(&webhook.method)
            .identity(&webhook.method);
        branches.push(Branch {
            docs: operation::docs(webhook),
            tags: declared.event.iter().map(|_| event.clone()).collect(),
            ..Branch::new(name, &webhook.at, types.lower(schema).ty)
        });
    }
    if branches.is_empty() {
        return None;
    }
    let tag = declared.event.map(|pointer| pointer.0);
    Some(Webhooks {
        event: types.arena.add(
            Origin::new(&Pointer::new("/webhooks")).then("Event"),
            Docs::of("The body of a webhook request."),
            Kind::Union(Union { tag, branches }),
        ),
        verifier: declared.verify,
    })
}
