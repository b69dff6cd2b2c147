//! One operation: its parameters, bodies, replies and paging.

mod bodies;
pub(super) mod errors;
mod idempotency;
pub(super) mod media;
pub(super) mod paging;
mod params;
mod patches;
mod replies;
mod segments;

use super::schema::Schemas;
use super::{client, extensions};
use crate::ir::{Client, Condition, Docs, Ident, Operation, Requirement, Status};
use crate::name::{self, Case, Claim};
use crate::normalize::outline::{self, Location, Media};
use crate::pointer::Pointer;

/// A builder's own methods, which a parameter's setter yields to.
#[rustfmt::skip]
const CALL_METHODS: [&str; 11] = [
    "blocking", "body", "clone", "fmt", "into", "into_call", "into_future", "items", "pages", "response", "with",
];

pub(super) struct Context<'c> {
    pub client: &'c Client,
    /// The envelope's property that holds what a call returns.
    pub payload: Option<&'c str>,
    /// The file of its resource, if it has a tag.
    pub module: Option<&'c Ident>,
}

/// The caller gives it its own names.
pub(super) fn lower(
    schemas: &mut Schemas<'_, '_>,
    source: &outline::Operation,
    context: &Context<'_>,
) -> Operation {
    let node = schemas.node(&source.at);
    let conditions = conditions(source);
    let path = params::template(&source.path);
    let (claims, mut params): (Vec<_>, Vec<_>) = params::lower(schemas, source, &path, &conditions)
        .into_iter()
        .unzip();
    let mut bodies = bodies::lower(schemas, source);
    let (output, formats) = replies::lower(schemas, source, context);

    // Arguments and setters are named together, so that making one into the other renames nothing.
    let condition_names = conditions.iter().map(|condition| match condition {
        Condition::IfModifiedSince => "if_modified_since",
        Condition::IfNoneMatch => "if_none_match",
    });
    let fixed: Vec<_> = CALL_METHODS.into_iter().chain(condition_names).collect();
    let optional_bodies = bodies
        .iter_mut()
        .skip(1)
        .filter(|body| !body.required)
        .collect::<Vec<_>>();
    let derived = |text: String, qualifier: &str| {
        Claim::new(text)
            .standing(name::Standing::Derived)
            .qualifier(qualifier)
    };
    let body_claims = optional_bodies
        .iter()
        .map(|body| derived(format!("body {}", body.method), "body"));
    let format_claims = formats
        .iter()
        .map(|(word, output)| derived(word.clone(), "format").identity(&output.accept));
    let claims: Vec<_> = claims
        .into_iter()
        .chain(body_claims)
        .chain(format_claims)
        .collect();
    let mut names = name::assign(&claims, Case::Snake, &fixed, schemas.problems).into_iter();
    params
        .iter_mut()
        .zip(names.by_ref())
        .for_each(|(param, name)| param.name = name);
    optional_bodies
        .into_iter()
        .zip(names.by_ref())
        .for_each(|(body, name)| body.method = name);
    let mut formats: Vec<_> = formats
        .into_iter()
        .zip(names)
        .map(|((_, output), name)| (name, output))
        .collect();
    formats.sort_by(|one, other| one.0.cmp(&other.0));

    Operation {
        name: Ident::default(),
        call: Ident::default(),
        module: Ident::default(),
        method: source.method.clone(),
        at: source.at.clone(),
        docs: docs(source),
        server: source
            .servers
            .first()
            .filter(|server| Some(*server) != context.client.server.as_ref())
            .cloned(),
        security: security(schemas, source, context.client),
        idempotent: extensions::read(&node, "x-clientsmith-idempotent", schemas.problems),
        idempotency_key: idempotency::key(schemas, source),
        rate_limit: client::rate_limit(&node, schemas.problems).quota,
        reply_headers: replies::headers(schemas, source),
        errors: errors::lower(schemas, source),
        paging: None,
        path,
        params,
        bodies,
        output,
        formats,
        conditions,
    }
}

pub(super) fn docs(source: &outline::Operation) -> Docs {
    let (summary, description) = (source.summary.trim(), source.description.trim());
    let text = if description.starts_with(summary) {
        description.to_owned()
    } else {
        format!("{summary}\n\n{description}")
    };
    Docs {
        text,
        deprecated: source.deprecated,
    }
}

/// A read that can answer 304 has the conditions that it declares, or else both.
fn conditions(source: &outline::Operation) -> Vec<Condition> {
    let all = [
        ("if-modified-since", Condition::IfModifiedSince),
        ("if-none-match", Condition::IfNoneMatch),
    ];
    let is_declared = |header: &str| {
        source.parameters.iter().any(|param| {
            param.location == Location::Header && param.name.eq_ignore_ascii_case(header)
        })
    };
    let declared: Vec<_> = all
        .iter()
        .filter(|(header, _)| is_declared(header))
        .map(|(_, condition)| *condition)
        .collect();
    match source
        .responses
        .iter()
        .any(|response| response.status == Status::Code(304))
    {
        _ if !matches!(source.method.as_str(), "GET" | "HEAD") => Vec::new(),
        true if declared.is_empty() => all.map(|(_, condition)| condition).to_vec(),
        _ => declared,
    }
}

fn security(
    schemas: &mut Schemas<'_, '_>,
    source: &outline::Operation,
    client: &Client,
) -> Vec<Requirement> {
    let declared = schemas.node(&Pointer::new("/components/securitySchemes"));
    let mut alternatives = source.security.clone();
    for requirement in &mut alternatives {
        requirement.retain(|key, _| {
            if !declared.has(key) {
                let at = if schemas.node(&source.at).has("security") {
                    source.at.join("security")
                } else {
                    Pointer::new("/security")
                };
                schemas.problems.warn(
                    &at,
                    "unknown-scheme",
                    format!("there is no security scheme `{key}`"),
                    "declare it, or remove it here",
                );
            }
            client.schemes.iter().any(|scheme| scheme.key == *key)
        });
    }
    alternatives.dedup();
    // An empty requirement keeps an unlisted scheme from an operation that says it needs none.
    if alternatives.is_empty()
        && client.schemes.iter().any(|scheme| !scheme.is_listed)
        && schemas.node(&source.at).has("security")
    {
        alternatives.push(Requirement::new());
    }
    alternatives
}

/// Says what the inline schemas of an operation are called. Those among the components go by their keys.
pub(super) fn mark_places(
    schemas: &mut Schemas<'_, '_>,
    source: &outline::Operation,
    stem: &Ident,
    file: &str,
) {
    let own = format!("{}/", source.at);
    let mut mark = |at: &Pointer, words: String| {
        if at.as_str().starts_with(&own) {
            schemas.landmarks.roots.insert(
                at.clone(),
                (stem.followed_by(&words).to_string(), file.to_owned()),
            );
        } else if !at.as_str().starts_with("/components/") {
            // The path's, and so not to be named after any one of its operations.
            schemas
                .landmarks
                .roots
                .entry(at.clone())
                .or_insert_with(|| {
                    (
                        format!("{} {words}", source.path),
                        "shared parameters".to_owned(),
                    )
                });
        }
    };
    let mut mark_content = |content: &[Media], words: &str| {
        let main = content
            .iter()
            .position(|media| media::is_json(&media.media_type) && media.schema.is_some())
            .or_else(|| content.iter().position(|media| media.schema.is_some()))
            .unwrap_or(0);
        for (index, media) in content.iter().enumerate() {
            let words = if index == main {
                words.to_owned()
            } else {
                format!("{words} {}", media::word(&media.media_type))
            };
            media
                .schema
                .iter()
                .for_each(|schema| mark(schema, words.clone()));
            media
                .item_schema
                .iter()
                .for_each(|schema| mark(schema, format!("{words} Item")));
        }
    };
    source
        .body
        .iter()
        .for_each(|body| mark_content(&body.content, "Request"));
    let successes = replies::successes(source);
    let main = successes
        .iter()
        .find(|response| !response.content.is_empty())
        .map(|response| response.status);
    for response in &source.responses {
        let kind = if successes
            .iter()
            .any(|success| success.status == response.status)
        {
            "Response"
        } else {
            "Error"
        };
        match response.status {
            status if Some(status) == main || status == Status::Default => {
                mark_content(&response.content, kind)
            }
            Status::Code(code) => mark_content(&response.content, &format!("{kind} {code}")),
            Status::Range(digit) => mark_content(&response.content, &format!("{kind} {digit}xx")),
            Status::Default => {}
        }
    }
    for param in source.parameters.iter().chain(
        source
            .responses
            .iter()
            .flat_map(|response| &response.headers),
    ) {
        param
            .schema
            .iter()
            .for_each(|schema| mark(schema, param.name.clone()));
    }
}
