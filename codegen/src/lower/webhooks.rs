//! The bodies of webhooks, as one union.

use super::extensions;
use super::operation::{self, media};
use super::resources::is_selected;
use super::schema::{BranchDraft, Schemas};
use crate::ir::{Docs, Ident, Kind, Webhooks};
use crate::name::types::Origin;
use crate::name::{Case, Claim};
use crate::normalize::outline::Outline;
use crate::pointer::Pointer;
use crate::settings::Selection;

pub(super) fn lower(
    schemas: &mut Schemas<'_, '_>,
    outline: &Outline,
    selection: &Selection,
) -> Option<Webhooks> {
    const FILE: &str = "webhook events";
    let declared: extensions::Webhooks = extensions::read(
        &schemas.node(&Pointer::default()),
        "x-clientsmith-webhooks",
        schemas.problems,
    )
    .unwrap_or_default();
    let mut drafts = Vec::new();
    for webhook in outline
        .webhooks
        .iter()
        .filter(|webhook| is_selected(webhook, selection))
    {
        let content = webhook.body.iter().flat_map(|body| &body.content);
        let Some(schema) = content
            .filter(|media| media::is_json(&media.media_type))
            .find_map(|media| media.schema.as_ref())
        else {
            continue;
        };
        operation::mark_places(
            schemas,
            webhook,
            &Ident::new(&webhook.path, Case::Pascal),
            FILE,
        );
        let node = schemas.node(&webhook.at);
        let event = extensions::read(&node, "x-clientsmith-event", schemas.problems)
            .unwrap_or_else(|| webhook.path.clone());
        drafts.push(BranchDraft {
            claim: Claim::new(&webhook.path)
                .pinned(extensions::name(&node, schemas.problems))
                .qualifier(&webhook.method)
                .identity(&webhook.method),
            at: webhook.at.clone(),
            docs: operation::docs(webhook),
            ty: schemas.lower(&schemas.node(schema)).ty,
            tags: declared.event.iter().map(|_| event.clone()).collect(),
        });
    }
    if drafts.is_empty() {
        return None;
    }
    let origin = Origin::new(&Pointer::new("/webhooks")).then("Event");
    schemas
        .landmarks
        .roots
        .insert(origin.at.clone(), ("Webhook".to_owned(), FILE.to_owned()));
    let event = schemas.reserve(origin);
    schemas.defs[event.0].docs = Docs {
        text: "The body of a webhook request.".to_owned(),
        deprecated: false,
    };
    schemas.defs[event.0].kind =
        Kind::Union(schemas.named_branches(drafts, declared.event.map(|pointer| pointer.0)));
    Some(Webhooks {
        event,
        verifier: declared.verify,
    })
}
