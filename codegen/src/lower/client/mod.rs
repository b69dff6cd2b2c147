//! Servers, security schemes and the root's extensions.

mod names;
mod prefix;
mod schemes;

pub(super) use self::names::name_sessions;
use super::extensions::{self, BodyPointer, Failure};
use super::node::Node;
use crate::ir::{Client, Narrowing, Quota, RateLimit};
use crate::name::{self, Case};
use crate::normalize::outline::Outline;
use crate::problem::Problems;

pub(super) const CLIENT_METHODS: [&str; 7] = [
    "builder",
    "clone",
    "fmt",
    "from_env",
    "into",
    "revoke_token",
    "with_scopes",
];

pub(super) fn lower(
    document: &Node<'_>,
    outline: &Outline,
    failure: Option<Failure>,
    problems: &mut Problems,
) -> Client {
    let mut narrowings = Vec::new();
    let mut schemes = Vec::new();
    for scheme in &outline.schemes {
        let node = Node::find(document.value, &scheme.at);
        schemes.extend(
            schemes::lower(scheme, outline, &node, &mut narrowings, problems)
                .map(|scheme| (scheme, extensions::name(&node, problems))),
        );
    }
    let (pins, mut narrowings): (Vec<_>, Vec<Narrowing>) = narrowings.into_iter().unzip();
    for (narrowing, name) in
        narrowings
            .iter_mut()
            .zip(name::assign(&pins, Case::Snake, &CLIENT_METHODS, problems))
    {
        narrowing.name = name;
    }
    let error_message: Vec<BodyPointer> =
        extensions::read(document, "x-clientsmith-error-message", problems).unwrap_or_default();
    let (schemes, methods) = names::name_builder(schemes, problems);
    Client {
        server: outline.servers.first().cloned(),
        schemes,
        methods,
        narrowings,
        headers: extensions::read(document, "x-clientsmith-headers", problems).unwrap_or_default(),
        request_id_header: extensions::read(document, "x-clientsmith-request-id", problems),
        error_message: error_message.into_iter().map(|pointer| pointer.0).collect(),
        failure: failure.map(|failure| (failure.property, failure.equals)),
        rate_limit: rate_limit(document, problems),
    }
}

pub(super) fn rate_limit(node: &Node<'_>, problems: &mut Problems) -> RateLimit {
    const KEY: &str = "x-clientsmith-rate-limit";
    let Some(declared) = extensions::read::<extensions::RateLimit>(node, KEY, problems) else {
        return RateLimit::default();
    };
    if declared.requests.is_some() != declared.per_seconds.is_some() {
        problems.error(
            &node.at.join(KEY),
            "bad-extension",
            "a limit needs both `requests` and `per-seconds`",
            extensions::SEE_DOCS,
        );
    }
    RateLimit {
        quota: declared
            .requests
            .zip(declared.per_seconds)
            .map(|(requests, per)| Quota {
                requests: requests.get(),
                per: per.0,
            }),
        remaining_header: declared.remaining_header,
        reset_header: declared.reset_header,
        retry_after_header: declared.retry_after_header,
    }
}
