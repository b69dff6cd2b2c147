//! The span of a call. Its dotted fields are OpenTelemetry's names for HTTP clients.

use reqwest::Url;
use tracing::Span;
use tracing::field::Empty;

use super::message::Reply;
use crate::Error;
use crate::description::Operation;

pub(super) fn for_call(operation: &Operation) -> Span {
    // The template stands for the path, whose values may be personal or secret.
    tracing::info_span!(
        "call",
        operation = operation.name,
        method = operation.method,
        path = operation.path,
        status = Empty,
        request_id = Empty,
        otel.name = format_args!("{} {}", operation.method, operation.path),
        otel.kind = "client",
        otel.status_code = Empty,
        http.request.method = operation.method,
        url.template = operation.path,
        server.address = Empty,
        server.port = Empty,
        http.request.resend_count = Empty,
        http.response.status_code = Empty,
        "error.type" = Empty,
    )
}

pub(super) fn record_server(span: &Span, url: &Url) {
    span.record("server.address", url.host_str());
    span.record("server.port", url.port_or_known_default().map(i64::from));
}

pub(super) fn record_resends(span: &Span, count: u32) {
    if count > 0 {
        span.record("http.request.resend_count", i64::from(count));
    }
}

pub(super) fn record_outcome(span: &Span, outcome: &Result<Reply, Error>) {
    let (status, request_id) = match outcome {
        Ok(reply) => (Some(reply.status), reply.request_id.as_deref()),
        Err(error) => {
            tracing::debug!(parent: span, %error, "the call failed");
            span.record("otel.status_code", "error");
            match error {
                Error::Api(reply) => span.record("error.type", reply.status().as_str()),
                other => span.record("error.type", kind(other)),
            };
            (error.status(), error.request_id())
        }
    };
    let status = status.map(|status| status.as_u16());
    span.record("status", status);
    // tracing-opentelemetry would export an unsigned number as text.
    span.record("http.response.status_code", status.map(i64::from));
    span.record("request_id", request_id);
}

fn kind(error: &Error) -> &'static str {
    match error {
        Error::Transport(_) => "transport",
        Error::Timeout(_) => "timeout",
        Error::Auth(_) => "auth",
        Error::Redirect(_) => "redirect",
        Error::RateLimited(_) => "rate_limited",
        _ => "_OTHER",
    }
}
