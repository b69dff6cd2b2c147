//! Servers, security schemes and the root's extensions.

use super::extensions::{self, BodyPointer, ClientAuth, Failure, NarrowType, Token};
use super::node::Node;
use crate::ir::{
    Client, Credential, Docs, Ident, Narrowing, Quota, RateLimit, Revocation, Scalar, Scheme,
    SchemeKind, TokenRules, Type,
};
use crate::name::{self, Case, Claim, Pin};
use crate::normalize::outline::{self, Location, Outline};
use crate::problem::Problems;

/// The methods that the runtime gives every client's builder.
#[rustfmt::skip]
const BUILDER_METHODS: [&str; 18] = [
    "base_url", "build", "configure_http", "connect_timeout", "default_header", "env", "fmt", "hook", "max_reply_size",
    "no_rate_limit", "rate_limit", "rate_limiter", "retry", "scopes", "server_variable", "timeout", "token_store", "token_url",
];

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
            lower_scheme(scheme, &node, &mut narrowings, problems)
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
    Client {
        server: outline.servers.first().cloned(),
        schemes: name_setters(schemes, problems),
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

fn lower_scheme(
    scheme: &outline::Scheme,
    node: &Node<'_>,
    narrowings: &mut Vec<(Claim, Narrowing)>,
    problems: &mut Problems,
) -> Option<Scheme> {
    use Credential::{ApiKey, ClientIdAndSecret, TokenSource, UserAndPassword};

    let bearer = || SchemeKind::Token("Bearer".to_owned());
    let (kind, credentials) = match &scheme.kind {
        outline::SchemeKind::Http(name) if name.eq_ignore_ascii_case("basic") => {
            (SchemeKind::Basic, &[UserAndPassword][..])
        }
        outline::SchemeKind::Http(name) if name.eq_ignore_ascii_case("bearer") => {
            (bearer(), &[Credential::Token, TokenSource][..])
        }
        outline::SchemeKind::Http(name) => {
            (SchemeKind::Token(name.clone()), &[Credential::Token][..])
        }
        outline::SchemeKind::ApiKey {
            location: Location::Query,
            name,
        } => (SchemeKind::QueryKey(name.clone()), &[ApiKey][..]),
        outline::SchemeKind::ApiKey {
            location: Location::Cookie,
            name,
        } => (SchemeKind::CookieKey(name.clone()), &[ApiKey][..]),
        outline::SchemeKind::ApiKey { name, .. } => {
            (SchemeKind::HeaderKey(name.clone()), &[ApiKey][..])
        }
        outline::SchemeKind::OAuth2 { token_url: None } => {
            (bearer(), &[Credential::Token, TokenSource][..])
        }
        outline::SchemeKind::OAuth2 {
            token_url: Some(url),
        } => (
            SchemeKind::ClientCredentials(token_rules(url, node, narrowings, problems)),
            &[ClientIdAndSecret, Credential::Token, TokenSource][..],
        ),
        // The certificate is set on reqwest's builder, and needs nothing of a call.
        outline::SchemeKind::MutualTls => return None,
    };
    if node.has("x-clientsmith-token") && !matches!(kind, SchemeKind::ClientCredentials(_)) {
        problems.error(
            &node.at.join("x-clientsmith-token"),
            "bad-extension",
            "this scheme has no `clientCredentials` flow",
            extensions::SEE_DOCS,
        );
    }
    let is_oauth = matches!(scheme.kind, outline::SchemeKind::OAuth2 { .. });
    let setter = |credential: &Credential| {
        let usual = match credential {
            UserAndPassword => "basic_auth",
            Credential::Token if is_oauth => "access_token",
            Credential::Token => "bearer_token",
            ApiKey => "api_key",
            TokenSource if is_oauth => "token_source",
            TokenSource => "bearer_token_source",
            ClientIdAndSecret => "client_credentials",
        };
        (Ident::new(usual, Case::Snake), *credential)
    };
    Some(Scheme {
        key: scheme.name.clone(),
        at: scheme.at.clone(),
        docs: Docs {
            text: scheme.description.clone(),
            deprecated: false,
        },
        kind,
        setters: credentials.iter().map(setter).collect(),
        env_infix: String::new(),
    })
}

fn token_rules(
    url: &str,
    node: &Node<'_>,
    narrowings: &mut Vec<(Claim, Narrowing)>,
    problems: &mut Problems,
) -> TokenRules {
    let token: Token = extensions::read(node, "x-clientsmith-token", problems).unwrap_or_default();
    for (name, narrow) in token.narrow {
        let at = node
            .at
            .join("x-clientsmith-token")
            .join("narrow")
            .join(&name);
        let claims: Vec<_> = narrow
            .params
            .iter()
            .map(|param| Claim::new(&param.name))
            .collect();
        let params = name::assign(&claims, Case::Snake, &[], problems)
            .into_iter()
            .zip(narrow.params)
            .map(|(name, param)| match param.ty {
                NarrowType::Integer => (name, param.name, Type::Scalar(Scalar::I64, None)),
                NarrowType::String => (name, param.name, Type::STRING),
            });
        let claim = Claim::new(&name).pinned(Some(Pin {
            name,
            at: at.clone(),
        }));
        let docs = Docs {
            text: narrow.description,
            deprecated: false,
        };
        narrowings.push((
            claim,
            Narrowing {
                name: Ident::default(),
                at,
                docs,
                params: params.collect(),
                without_scopes: narrow.without_scopes,
            },
        ));
    }
    TokenRules {
        url: url.to_owned(),
        secret_in_body: token.client_auth == Some(ClientAuth::Body),
        ready_after: token.ready_after_seconds.map(|seconds| seconds.0),
        refused: token.refused.map(|all| {
            all.into_iter()
                .map(|refusal| (refusal.status, refusal.contains))
                .collect()
        }),
        suspect: token
            .suspect
            .map(|suspect| (suspect.status, suspect.cool_down_seconds.0)),
        revoke: token.revoke.map(|revoke| Revocation {
            method: revoke
                .method
                .map_or_else(|| "POST".to_owned(), |method| method.to_ascii_uppercase()),
            url: revoke.url,
            query: revoke.query,
        }),
    }
}

/// A setter has its usual name unless another scheme wants that too; then both go by their keys.
fn name_setters(schemes: Vec<(Scheme, Option<Pin>)>, problems: &mut Problems) -> Vec<Scheme> {
    let mut claims = Vec::new();
    let mut infixes = Vec::new();
    for (scheme, pin) in &schemes {
        let others = || schemes.iter().filter(|(other, _)| other.key != scheme.key);
        let stem = pin.as_ref().map_or(&scheme.key, |pin| &pin.name);
        for (index, (usual, credential)) in scheme.setters.iter().enumerate() {
            let is_contested = others().any(|(other, pin)| {
                pin.is_none() && other.setters.iter().any(|(name, _)| name == usual)
            });
            let claim = match (index, is_contested || pin.is_some(), credential) {
                (0, true, _) => Claim::new(stem).pinned(pin.clone()),
                (_, true, Credential::TokenSource) => Claim::new(format!("{stem} source")),
                (_, true, _) => Claim::new(format!("{stem} token")),
                (_, false, _) => Claim::new(usual.as_str()),
            };
            claims.push(claim.identity(&scheme.key));
        }
        let shares_variables = others().any(|(other, _)| other.setters[0].1 == scheme.setters[0].1);
        infixes.push(if shares_variables {
            format!("{}_", Case::Shouty.convert(stem))
        } else {
            String::new()
        });
    }
    let mut names = name::assign(&claims, Case::Snake, &BUILDER_METHODS, problems).into_iter();
    let named = schemes
        .into_iter()
        .zip(infixes)
        .map(|((mut scheme, _), env_infix)| {
            scheme
                .setters
                .iter_mut()
                .zip(names.by_ref())
                .for_each(|(setter, name)| setter.0 = name);
            Scheme {
                env_infix,
                ..scheme
            }
        });
    named.collect()
}
