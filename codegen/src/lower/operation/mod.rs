//! Lowers one operation: its parameters, request bodies, responses and pagination.

mod bodies;
pub(super) mod errors;
mod headers;
mod idempotency;
pub(super) mod media;
pub(super) mod paging;
mod params;
mod patches;
mod payloads;
mod replies;
pub(super) mod segments;
pub(super) mod shared;
pub(super) mod streams;
mod template;

use self::template::Template;
use super::client;
use super::schema::TypeBuilder;
use crate::ir::{Client, Condition, Docs, Operation, Requirement, Status, Unnamed};
use crate::model::{self, Location, Model};
use crate::pointer::Pointer;
use crate::problem::Problems;
use crate::rules::Choices;

pub(super) struct Context<'c> {
    pub model: &'c Model,
    pub client: &'c Client,
    pub choices: &'c Choices,
    pub error_twins: errors::Twins,
    /// The envelope property that contains a call's return value.
    pub payload: Option<&'c str>,
}

pub(super) fn lower(
    types: &mut TypeBuilder<'_>,
    source: &model::Operation,
    context: &Context<'_>,
) -> Operation<Unnamed> {
    let conditions = conditions(source);
    let template = Template::of(source, types.reader.rules);
    let params = params::lower(
        types,
        source,
        &template,
        &conditions,
        context.model,
        context.choices,
    );
    if source.upgrades {
        let message = format!(
            "`{} {}` opens a WebSocket, which its method cannot do",
            source.method, source.path
        );
        let help = "use a WebSocket crate for it, and leave it out with an overlay";
        types.problems.warn(&source.at, "websocket", message, help);
    }
    let bodies = bodies::lower(types, source);
    let (mut output, mut formats) = replies::lower(types, source, context.payload);
    streams::set_switch(types.reader, source, &mut output, &mut formats);
    let rate_limit = source.extensions.rate_limit.clone();
    Operation {
        name: (),
        call: (),
        module: (),
        raw: (),
        method: source.method.clone(),
        at: source.at.clone(),
        docs: docs(source),
        server: source
            .servers
            .first()
            .filter(|server| Some(*server) != context.client.server.as_ref())
            .cloned(),
        security: security(source, context, types.problems),
        idempotent: source.extensions.idempotent,
        idempotency_key: idempotency::key(types, source),
        rate_limit: client::rate_limit(rate_limit, &source.at, types.problems).quota,
        reply_headers: headers::lower(types, source),
        errors: errors::lower(types, source, &context.error_twins),
        paging: None,
        path: template.text,
        id: source.id.clone(),
        params,
        bodies,
        output,
        formats,
        conditions,
    }
}

pub(super) fn docs(source: &model::Operation) -> Docs {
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

/// A read that can answer 304 gets the conditional headers that it declares, or both if it declares
/// none.
fn conditions(source: &model::Operation) -> Vec<Condition> {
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
    source: &model::Operation,
    context: &Context<'_>,
    problems: &mut Problems,
) -> Vec<Requirement> {
    let client = context.client;
    let mut alternatives = source.security.clone();
    for requirement in &mut alternatives {
        requirement.retain(|key, _| {
            if !context.model.scheme_names.contains(key) {
                let at = if source.has_own_security {
                    source.at.join("security")
                } else {
                    Pointer::new("/security")
                };
                problems.warn(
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
    // A scheme that no operation lists is sent with every call. An empty requirement exempts an
    // operation that explicitly needs no credentials.
    if alternatives.is_empty()
        && client.schemes.iter().any(|scheme| !scheme.is_listed)
        && source.has_own_security
    {
        alternatives.push(Requirement::new());
    }
    alternatives
}
