//! Patch formats that share one schema. The media type decides what such a body means.

use super::media::{self, Classified};
use crate::ir::{Body, Encoding, Type, Unnamed};
use crate::model::media_type;

/// Always an array (RFC 6902).
const JSON_PATCH: &str = "application/json-patch+json";
/// An object, unless the patch replaces the whole value (RFC 7396).
const MERGE_PATCH: &str = "application/merge-patch+json";

fn is(one: &Classified<'_>, essence: &str) -> bool {
    media_type::essence(&one.media.media_type) == essence
}

/// JSON is YAML too, so one encoding serves both.
fn takes_object(one: &Classified<'_>) -> bool {
    let essence = media_type::essence(&one.media.media_type);
    essence != JSON_PATCH && (essence.ends_with("-patch+json") || essence.ends_with("-patch+yaml"))
}

/// Sets a media type on `body` that suits its value, and returns a body for each other patch
/// format. All `formats` share one schema, and `body` was made from the first.
pub(super) fn tell_apart(
    body: &mut Body<Unnamed>,
    formats: &[&Classified<'_>],
    is_list: bool,
) -> Vec<Body<Unnamed>> {
    let [first, others @ ..] = formats else {
        return Vec::new();
    };
    if body.encoding != Encoding::Json {
        return Vec::new();
    }
    let concrete = |one: &Classified<'_>| media::concrete(&one.media.media_type, one.kind);
    let for_object = (others.iter().find(|one| is(one, MERGE_PATCH)))
        .or_else(|| (others.iter()).find(|one| media_type::is_json(&one.media.media_type)));
    if let Some(for_object) = for_object.filter(|_| is(first, JSON_PATCH) && !is_list) {
        let listed = std::mem::replace(&mut body.media_type, concrete(for_object));
        body.other_types
            .extend((body.ty == Type::Any).then_some(listed));
    }
    // Some frameworks list JSON Patch for every body, as just another name for JSON.
    if !formats.iter().any(|one| takes_object(one)) {
        return Vec::new();
    }
    let further = formats.iter().filter_map(|one| {
        let ty = match (is(one, JSON_PATCH), is_list) {
            _ if concrete(one) == body.media_type => return None,
            (false, _) if !takes_object(one) => return None,
            (true, false) => Type::List(Box::new(Type::Any)),
            (false, true) => Type::AnyObject,
            _ => body.ty.clone(),
        };
        Some(Body {
            method: one.claim(),
            at: one.media.at.clone(),
            media_type: concrete(one),
            other_types: Vec::new(),
            ty,
            ..body.clone()
        })
    });
    further.collect()
}
