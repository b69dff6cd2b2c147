//! Request bodies.

use super::media::{self, Classified, MediaKind};
use super::{params, patches, replies};
use crate::ir::{Body, Docs, Encoding, Ident, Place, Slot, Style, Type};
use crate::lower::extensions::{self, OperationEnvelope, Switch};
use crate::lower::schema::{JsonType, Schemas};
use crate::name::Case;
use crate::normalize::outline::{Media, Operation};

/// The main body, and one more for each other kind that can say something else. The `method` of
/// each other is for now the word for its kind.
pub(super) fn lower(schemas: &mut Schemas<'_, '_>, source: &Operation) -> Vec<Body> {
    let Some(declared) = &source.body else {
        return Vec::new();
    };
    let mut content = media::classify(schemas, &declared.content);
    // A file cannot go in JSON or a plain form, so a form that takes one comes first.
    if let Some(form) = content
        .iter()
        .position(|one| one.kind == MediaKind::Multipart && has_file(schemas, one.media))
        && content[..form]
            .iter()
            .all(|one| has_file(schemas, one.media))
    {
        content[..=form].rotate_right(1);
    }
    // Each with the media types that it stands for, its own first.
    let mut bodies: Vec<(Vec<&Classified<'_>>, Body)> = Vec::new();
    for one in &content {
        let schema = |one: &Classified<'_>| {
            one.media
                .schema
                .as_ref()
                .map(|schema| schemas.node(schema).value)
        };
        let repeats = |earlier: &Classified<'_>| {
            let is_same =
                schema(earlier) == schema(one) || earlier.kind == one.kind && schema(one).is_none();
            is_same && (one.is_structured || earlier.kind == one.kind)
                || media::word(&earlier.media.media_type) == media::word(&one.media.media_type)
        };
        if let Some((listed, _)) = bodies.iter_mut().find(|(listed, _)| repeats(listed[0])) {
            listed.push(one);
            continue;
        }
        let (ty, encoding) =
            enveloped(schemas, source, one).unwrap_or_else(|| encode(schemas, one));
        let word = if bodies.is_empty() {
            "body".to_owned()
        } else {
            media::word(&one.media.media_type)
        };
        let body = Body {
            method: Ident::new(&word, Case::Snake),
            at: one.media.at.clone(),
            docs: Docs {
                text: declared.description.clone(),
                deprecated: false,
            },
            required: declared.required,
            media_type: media::concrete(&one.media.media_type, one.kind),
            other_types: Vec::new(),
            ty,
            encoding,
        };
        bodies.push((vec![one], body));
    }
    let mut further = Vec::new();
    for (listed, body) in &mut bodies {
        if body.ty == Type::Upload {
            body.other_types = file_types(listed, &body.media_type);
        }
        let nodes = Vec::from_iter(listed[0].media.schema.iter().map(|at| schemas.node(at)));
        let is_list = schemas.merge(&nodes).json_types() == [JsonType::Array];
        further.extend(patches::tell_apart(body, listed, is_list));
    }
    let mut bodies = Vec::from_iter(bodies.into_iter().map(|(_, body)| body));
    for body in further {
        if bodies.iter().all(|known| known.method != body.method) {
            bodies.push(body);
        }
    }
    bodies
}

/// The types and ranges that a file may have beside `main`. `*/*` says nothing about it.
fn file_types(listed: &[&Classified<'_>], main: &str) -> Vec<String> {
    let each = listed
        .iter()
        .flat_map(|one| one.media.media_type.split(','));
    each.map(media::essence)
        .filter(|one| one.contains('/') && one != "*/*" && *one != media::essence(main))
        .collect()
}

fn has_file(schemas: &mut Schemas<'_, '_>, media: &Media) -> bool {
    let nodes: Vec<_> = media
        .schema
        .iter()
        .map(|schema| schemas.node(schema))
        .collect();
    schemas.merge(&nodes).properties().values().any(|nodes| {
        let property = schemas.merge(nodes);
        property.is_binary() || schemas.merge(&property.schemas("items")).is_binary()
    })
}

/// The payload of a JSON body that travels in the operation's own envelope.
fn enveloped(
    schemas: &mut Schemas<'_, '_>,
    source: &Operation,
    one: &Classified<'_>,
) -> Option<(Type, Encoding)> {
    let operation = schemas.node(&source.at);
    let Switch::On(OperationEnvelope {
        payload,
        request: true,
    }) = extensions::read(&operation, "x-clientsmith-envelope", schemas.problems)?
    else {
        return None;
    };
    let schema = one.media.schema.as_ref();
    let body = schemas.node(schema.filter(|_| one.kind == MediaKind::Json)?);
    let help = "remove `request: true` from `x-clientsmith-envelope` to send the whole body";
    let Some(unwrapped) = replies::unwrap(schemas, &body, &payload) else {
        let message = format!("this body has no property `{payload}`");
        schemas
            .problems
            .error(&body.at, "bad-extension", message, help);
        return None;
    };
    let merged = schemas.merge(std::slice::from_ref(&body));
    let required = merged.required();
    for key in merged
        .properties()
        .into_keys()
        .filter(|key| *key != payload)
    {
        let message = format!("`{key}` cannot be sent, since the call takes only `{payload}`");
        match required.contains(key) {
            true => schemas
                .problems
                .error(&body.at, "bad-extension", message, help),
            false => schemas
                .problems
                .warn(&body.at, "unsent-property", message, help),
        }
    }
    Some((unwrapped.ty, Encoding::Enveloped(payload)))
}

fn encode(schemas: &mut Schemas<'_, '_>, one: &Classified<'_>) -> (Type, Encoding) {
    let node = one.media.schema.as_ref().map(|schema| schemas.node(schema));
    let typed = |schemas: &mut Schemas<'_, '_>, otherwise| match &one.media.schema {
        Some(schema) => Some(schemas.lower(&schemas.node(schema)).ty)
            .filter(|ty| *ty != Type::Any)
            .unwrap_or(otherwise),
        None => otherwise,
    };
    match one.kind {
        MediaKind::Json => match node
            .filter(|_| schemas.json_api)
            .and_then(|node| replies::unwrap(schemas, &node, "data"))
        {
            Some(data) => (data.ty, Encoding::Resource),
            None => (typed(schemas, Type::Any), Encoding::Json),
        },
        MediaKind::Form => (
            typed(schemas, Type::AnyObject),
            Encoding::Form(fields(schemas, one)),
        ),
        MediaKind::Multipart => (
            typed(schemas, Type::AnyObject),
            Encoding::Multipart(fields(schemas, one)),
        ),
        MediaKind::Lines => (
            Type::List(Box::new(replies::stream_item(schemas, one.media))),
            Encoding::JsonLines,
        ),
        MediaKind::Text => {
            media::check_untyped(schemas, one, "text");
            (Type::STRING, Encoding::Raw)
        }
        MediaKind::Binary | MediaKind::Events => {
            media::check_untyped(schemas, one, "raw bytes");
            (Type::Upload, Encoding::Raw)
        }
    }
}

/// The fields of a form that are not written the default way.
fn fields(schemas: &mut Schemas<'_, '_>, one: &Classified<'_>) -> Vec<Slot> {
    let mut slots = Vec::new();
    for (key, encoding) in &one.media.encoding {
        let mut slot = Slot::new(key, Place::Body);
        let style = params::array_style(schemas, &schemas.node(&encoding.at))
            .or(encoding.style.map(params::style));
        let is_styled =
            style.is_some() || encoding.explode.is_some() || encoding.allow_reserved.is_some();
        slot.style = style.unwrap_or(Style::Form);
        slot.explode = encoding.explode.unwrap_or(slot.style == Style::Form);
        slot.allow_reserved = encoding.allow_reserved.unwrap_or(false);
        match (one.kind, &encoding.content_type) {
            (MediaKind::Multipart, listed) => slot.content_type = listed.clone(),
            (_, Some(only)) if !is_styled && !only.contains(['*', ',']) && media::is_json(only) => {
                slot.style = Style::Json
            }
            _ => {}
        }
        if is_styled || slot != Slot::new(key, Place::Body) {
            slots.push(slot);
        }
    }
    let nodes = Vec::from_iter(one.media.schema.iter().map(|schema| schemas.node(schema)));
    let form = schemas.merge(&nodes);
    let required = form.required();
    for (key, nodes) in form.properties() {
        let property = schemas.merge(&nodes);
        let is_encoded = one.media.encoding.contains_key(key);
        let content_type = (property.text("contentMediaType"))
            .filter(|_| one.kind == MediaKind::Multipart && !is_encoded)
            .map(str::to_owned);
        let must_appear = required.contains(key) && property.json_types() == [JsonType::Array];
        match slots.iter_mut().find(|slot| slot.key == key) {
            Some(slot) => slot.must_appear = must_appear,
            None if content_type.is_some() || must_appear => slots.push(Slot {
                content_type,
                must_appear,
                ..Slot::new(key, Place::Body)
            }),
            None => {}
        }
    }
    slots
}
