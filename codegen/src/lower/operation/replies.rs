//! Successful replies: what awaiting a call gives, and the other formats that a caller can ask for.

use serde_json::Value;

use super::media::{self, Classified, MediaKind};
use super::{Context, params};
use crate::ir::{
    Docs, Ident, Outcome, OutcomeCase, Output, Place, Reading, ReplyHeader, Slot, Status, Type,
};
use crate::lower::extensions::{self, OperationEnvelope, Select, SelectIn, Switch};
use crate::lower::node::Node;
use crate::lower::schema::{BranchDraft, JsonType, Lowered, Schemas};
use crate::name::types::Origin;
use crate::name::{self, Case, Claim};
use crate::normalize::outline::{Media, Operation, Response};

/// The 2xx replies, or else the default one.
pub(super) fn successes(source: &Operation) -> Vec<&Response> {
    let with = |test: fn(Status) -> bool| {
        source
            .responses
            .iter()
            .filter(|response| test(response.status))
            .collect::<Vec<_>>()
    };
    let declared = with(|status| matches!(status, Status::Code(200..=299) | Status::Range(2)));
    if declared.is_empty() {
        with(|status| status == Status::Default)
    } else {
        declared
    }
}

/// One way that a reply can come.
struct Arrival<'r> {
    response: &'r Response,
    media: Option<&'r Media>,
    reading: Reading,
    /// Whether its `Content-Type` tells it from another of the same status.
    by_media_type: bool,
}

/// The main output, and the other formats with the words for their methods.
pub(super) fn lower(
    schemas: &mut Schemas<'_, '_>,
    source: &Operation,
    context: &Context<'_>,
) -> (Output, Vec<(String, Output)>) {
    let node = schemas.node(&source.at);
    let own = extensions::read::<Switch<OperationEnvelope>>(
        &node,
        "x-clientsmith-envelope",
        schemas.problems,
    );
    let payload = match &own {
        Some(Switch::Off) => None,
        Some(Switch::On(envelope)) => Some(envelope.payload.as_str()),
        None => context.payload,
    };
    let (mut cases, mut formats) = (Vec::new(), Vec::<(String, Output)>::new());
    for response in successes(source) {
        let has_content =
            source.method != "HEAD" && !matches!(response.status, Status::Code(204 | 205));
        let content = if has_content {
            media::classify(schemas, &response.content)
        } else {
            Vec::new()
        };
        let Some((main, others)) = content.split_first() else {
            cases.push(Arrival {
                response,
                media: None,
                reading: Reading::Nothing,
                by_media_type: false,
            });
            continue;
        };
        let main_reading = read(schemas, main, payload);
        if !matches!(
            main.kind,
            MediaKind::Json | MediaKind::Lines | MediaKind::Events
        ) {
            media::check_untyped(
                schemas,
                main,
                if main_reading == Reading::Text {
                    "text"
                } else {
                    "raw bytes"
                },
            );
        }
        for other in others {
            let schema = |one: &Classified<'_>| {
                one.media
                    .schema
                    .as_ref()
                    .map(|schema| schemas.node(schema).value)
            };
            let is_same_json = other.kind == MediaKind::Json
                && (schema(other) == schema(main) || schema(other).is_none());
            let essence = media::essence(&other.media.media_type);
            if is_same_json || essence == "*/*" || essence == media::essence(&main.media.media_type)
            {
                continue;
            }
            let reading = read(schemas, other, payload);
            let word = media::word(&essence);
            // Plain text names no format that a caller could want: it is what a server falls back to.
            if essence == "text/plain"
                && main.kind == MediaKind::Json
                && select(schemas, other.media).is_none()
            {
                cases.push(Arrival {
                    response,
                    media: Some(other.media),
                    reading,
                    by_media_type: true,
                });
            } else if formats.iter().all(|(known, _)| *known != word) {
                formats.push((
                    word,
                    Output {
                        reading,
                        accept: accept(other.media),
                        may_be_empty: false,
                        void_payload: None,
                        select: select(schemas, other.media),
                    },
                ));
            }
        }
        cases.push(Arrival {
            response,
            media: Some(main.media),
            reading: main_reading,
            by_media_type: false,
        });
    }
    if matches!(own, Some(Switch::On(_)))
        && !cases.iter().any(|case| {
            matches!(
                case.reading,
                Reading::Json(_, Some(_)) | Reading::Resources(_) | Reading::Nothing
            )
        })
    {
        let message = format!(
            "no successful reply has the property `{}`",
            payload.unwrap_or_default()
        );
        schemas.problems.error(
            &source.at.join("x-clientsmith-envelope"),
            "bad-extension",
            message,
            extensions::SEE_DOCS,
        );
    }
    (combine(schemas, source, cases, payload), formats)
}

fn combine(
    schemas: &mut Schemas<'_, '_>,
    source: &Operation,
    cases: Vec<Arrival<'_>>,
    payload: Option<&str>,
) -> Output {
    let mut accepted: Vec<_> = Vec::new();
    for media_type in cases
        .iter()
        .filter(|case| !case.by_media_type)
        .chain(&cases)
        .filter_map(|case| case.media)
        .map(accept)
    {
        if !accepted.contains(&media_type) && !media_type.is_empty() {
            accepted.push(media_type);
        }
    }
    let select = cases.iter().find_map(|case| select(schemas, case.media?));
    let filled: Vec<_> = cases
        .iter()
        .map(|case| &case.reading)
        .filter(|reading| **reading != Reading::Nothing)
        .collect();
    let is_void = filled.is_empty() && cases.iter().any(|case| case.media.is_some());
    let only_redirects = cases.is_empty()
        && source.method != "HEAD"
        && source
            .responses
            .iter()
            .any(|response| matches!(response.status, Status::Code(301..=303 | 307 | 308)));
    let (reading, may_be_empty) = match filled.first() {
        None if only_redirects => (Reading::Binary, false),
        None => (Reading::Nothing, false),
        Some(first) if filled.iter().all(|other| other == first) => {
            ((*first).clone(), filled.len() < cases.len())
        }
        Some(_) => (Reading::Outcome(outcome(schemas, cases)), false),
    };
    Output {
        reading,
        accept: accepted.join(", "),
        may_be_empty,
        void_payload: payload.filter(|_| is_void).map(str::to_owned),
        select,
    }
}

fn outcome(schemas: &mut Schemas<'_, '_>, cases: Vec<Arrival<'_>>) -> Outcome {
    let is_one_status = cases
        .iter()
        .all(|case| case.response.status == cases[0].response.status);
    let claim = |case: &Arrival<'_>| {
        let status = match case.response.status {
            Status::Code(200) => "Ok".to_owned(),
            Status::Code(201) => "Created".to_owned(),
            Status::Code(202) => "Accepted".to_owned(),
            Status::Code(204) => "NoContent".to_owned(),
            Status::Code(206) => "PartialContent".to_owned(),
            Status::Code(code) => format!("Status {code}"),
            Status::Range(_) | Status::Default => "Success".to_owned(),
        };
        Claim::new(match (is_one_status, case.by_media_type) {
            (true, true) => "Text".to_owned(),
            (true, false) => "Json".to_owned(),
            (false, true) => format!("{status} Text"),
            (false, false) => status,
        })
    };
    let names = name::assign(
        &cases.iter().map(claim).collect::<Vec<_>>(),
        Case::Pascal,
        &[],
        schemas.problems,
    );
    let cases = cases
        .into_iter()
        .zip(names)
        .map(|(case, name)| OutcomeCase {
            name,
            docs: Docs {
                text: case.response.description.clone(),
                deprecated: false,
            },
            status: case.response.status,
            media_type: case
                .media
                .filter(|_| case.by_media_type)
                .map(|media| media::essence(&media.media_type)),
            reading: match (case.reading, case.media) {
                (Reading::Lines(_) | Reading::Events(_), Some(media)) => {
                    schemas.degrade(
                        &media.at,
                        "a stream that is one of several replies is given as raw bytes".to_owned(),
                    );
                    Reading::Binary
                }
                (reading, _) => reading,
            },
        });
    Outcome {
        name: Ident::default(),
        cases: cases.collect(),
    }
}

fn accept(media: &Media) -> String {
    let is_usable = media.media_type.contains('/')
        && media
            .media_type
            .bytes()
            .all(|byte| (b' '..=b'~').contains(&byte));
    match media::essence(&media.media_type) {
        essence if essence.ends_with("*+json") => "application/json".to_owned(),
        _ if is_usable => media.media_type.trim().to_owned(),
        _ => String::new(),
    }
}

fn select(schemas: &mut Schemas<'_, '_>, media: &Media) -> Option<(Slot, Value)> {
    let select: Select = extensions::read(
        &schemas.node(&media.at),
        "x-clientsmith-select",
        schemas.problems,
    )?;
    let place = match select.place {
        SelectIn::Query => Place::Query,
        SelectIn::Body => Place::Body,
    };
    Some((Slot::new(&select.name, place), select.value))
}

fn read(schemas: &mut Schemas<'_, '_>, one: &Classified<'_>, payload: Option<&str>) -> Reading {
    match (one.kind, &one.media.schema) {
        (MediaKind::Json, None) => Reading::Json(Type::Any, None),
        (MediaKind::Json, Some(schema)) => {
            let node = schemas.node(schema);
            match payload.and_then(|payload| Some((payload, unwrap(schemas, &node, payload)?))) {
                Some((payload, _)) if is_void(schemas, &node, payload) => Reading::Nothing,
                Some(("data", data)) if schemas.json_api => Reading::Resources(data.into_value()),
                Some((payload, inner)) => {
                    Reading::Json(inner.into_value(), Some(payload.to_owned()))
                }
                None => Reading::Json(schemas.lower(&node).into_value(), None),
            }
        }
        (MediaKind::Lines, _) => Reading::Lines(stream_item(schemas, one.media)),
        (MediaKind::Events, _) => Reading::Events(
            event_data(schemas, one.media).filter(|ty| *ty != Type::STRING && *ty != Type::Upload),
        ),
        (MediaKind::Text | MediaKind::Form, _) => Reading::Text,
        (MediaKind::Binary | MediaKind::Multipart, _) => Reading::Binary,
    }
}

/// The type of one property of a body, which takes over the name that the whole would have had.
pub(super) fn unwrap<'a>(
    schemas: &mut Schemas<'a, '_>,
    body: &Node<'a>,
    property: &str,
) -> Option<Lowered> {
    let nodes = schemas.merge(std::slice::from_ref(body)).property(property);
    let inline = nodes
        .iter()
        .filter(|node| node.at.as_str().starts_with(body.at.as_str()));
    schemas
        .landmarks
        .unnamed
        .extend(inline.map(|node| node.at.clone()));
    (!nodes.is_empty()).then(|| schemas.lower_all(&nodes, || Origin::new(&body.at).then(property)))
}

fn is_void<'a>(schemas: &mut Schemas<'a, '_>, body: &Node<'a>, property: &str) -> bool {
    let nodes = schemas.merge(std::slice::from_ref(body)).property(property);
    let payload = schemas.merge(&nodes);
    payload.text("type") == Some("null") || payload.last("maxItems") == Some(&0.into())
}

/// 3.2 describes a stream's item; older documents give the item, or a list of them.
fn item_node<'a>(schemas: &mut Schemas<'a, '_>, media: &Media) -> Option<Node<'a>> {
    if let Some(item) = &media.item_schema {
        return Some(schemas.node(item));
    }
    let node = schemas.node(media.schema.as_ref()?);
    let merged = schemas.merge(std::slice::from_ref(&node));
    if merged.json_types() == [JsonType::Array] {
        merged.schemas("items").pop()
    } else {
        Some(node)
    }
}

pub(super) fn stream_item(schemas: &mut Schemas<'_, '_>, media: &Media) -> Type {
    // A stream's items are read by serde alone, so a spelling has to give way.
    item_node(schemas, media)
        .map(|node| schemas.lower(&node).into_value())
        .filter(|ty| ty.wire().is_none())
        .unwrap_or(Type::Any)
}

/// The type of each event's `data`. A schema may describe that, or the event with its fields.
fn event_data(schemas: &mut Schemas<'_, '_>, media: &Media) -> Option<Type> {
    let item = item_node(schemas, media)?;
    let merged = schemas.merge(std::slice::from_ref(&item));
    let mut events = vec![merged.clone()];
    let branches = merged
        .members
        .iter()
        .flat_map(|member| [member.list("oneOf"), member.list("anyOf")])
        .flatten();
    events.extend(branches.map(|branch| schemas.merge(&[branch])));
    let keys: Vec<_> = events
        .iter()
        .flat_map(|event| event.properties().into_keys())
        .collect();
    let has_only_fields = keys.contains(&"data")
        && keys
            .iter()
            .all(|key| matches!(*key, "data" | "event" | "id" | "retry"));
    if !has_only_fields || media.item_schema.is_none() && !keys.contains(&"event") {
        return Some(stream_item(schemas, media));
    }
    let mut drafts = Vec::new();
    for event in events {
        let nodes = event.property("data");
        let data = schemas.merge(&nodes);
        let content = data.schemas("contentSchema").pop().or(nodes
            .last()
            .filter(|_| data.json_types() != [JsonType::String])
            .cloned());
        let names = schemas.merge(&event.property("event"));
        let name = names
            .last("const")
            .or_else(|| names.last("enum")?.get(0))
            .and_then(Value::as_str)
            .unwrap_or("Message");
        let Some(content) = content else {
            // An event of plain text among JSON ones leaves no type for all, unless it only marks the end.
            let is_end = data
                .last("const")
                .or_else(|| data.last("enum")?.get(0))
                .is_some_and(|mark| mark == "[DONE]");
            if event.roots[0].id() != item.id() && !is_end {
                return None;
            }
            continue;
        };
        let ty = schemas.lower(&content).ty;
        if drafts.iter().all(|draft: &BranchDraft| draft.ty != ty) {
            let claim = Claim::new(name).identity(content.at.as_str());
            drafts.push(BranchDraft {
                claim,
                at: content.at,
                docs: Docs::default(),
                ty,
                tags: Vec::new(),
            });
        }
    }
    if drafts.len() < 2 {
        return drafts
            .pop()
            .map(|draft| draft.ty)
            .filter(|ty| ty.wire().is_none());
    }
    let id = schemas.reserve(Origin::new(&item.at).then("Data"));
    schemas.defs[id.0].kind = crate::ir::Kind::Union(schemas.named_branches(drafts, None));
    Some(Type::Named(id))
}

pub(super) fn headers(schemas: &mut Schemas<'_, '_>, source: &Operation) -> Vec<ReplyHeader> {
    let mut declared: Vec<_> = successes(source)
        .into_iter()
        .flat_map(|response| &response.headers)
        .collect();
    declared.sort_by_cached_key(|header| header.name.to_ascii_lowercase());
    declared.dedup_by(|one, other| one.name.eq_ignore_ascii_case(&other.name));
    declared.retain(|header| !header.name.eq_ignore_ascii_case("content-type"));
    let claims: Vec<_> = declared
        .iter()
        .map(|header| {
            Claim::new(&header.name).pinned(extensions::name(
                &schemas.node(&header.at),
                schemas.problems,
            ))
        })
        .collect();
    let names = name::assign(&claims, Case::Shouty, &[], schemas.problems);
    let header = |(header, name): (&crate::normalize::outline::Parameter, Ident)| {
        let (ty, docs) = params::typed(schemas, header);
        let is_plain = |ty: &Type| match ty.bare() {
            Type::Scalar(scalar, wire) => {
                wire.is_none()
                    || *wire == Some(crate::ir::Wire::Text) && *scalar != crate::ir::Scalar::Bytes
            }
            Type::Named(id) => {
                header.media_type.is_some()
                    || matches!(schemas.defs[id.0].kind, crate::ir::Kind::Enum(_))
            }
            _ => false,
        };
        let is_readable = is_plain(&ty) || matches!(&ty, Type::List(item) if is_plain(item));
        ReplyHeader {
            name,
            key: header.name.clone(),
            docs,
            ty: if is_readable { ty } else { Type::STRING },
        }
    };
    declared.into_iter().zip(names).map(header).collect()
}
