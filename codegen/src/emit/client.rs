//! The client and its builder.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::Doc;
use super::scope::{Argument, Scope};
use super::{Crate, description, markdown};
use crate::ir::{Client, Credential, Ident, Narrowing, ResourceNames, Scheme, SchemeKind};

pub(super) fn file(krate: &Crate<'_>) -> TokenStream {
    let client = &krate.api.client;
    let api = description::api(krate.api, &krate.settings.crate_name);
    let security = (!krate.usual_security.is_empty()).then(|| {
        let docs = Doc::ours("What most operations require.");
        let requirements = description::security(krate.usual_security);
        let may_be_unused =
            (!krate.features.names().is_empty()).then(|| quote!(#[allow(dead_code)]));
        quote!(#docs #may_be_unused pub(crate) const SECURITY: &[rt::Requirement] = #requirements;)
    });
    let accessors = krate.api.resources.iter().filter_map(|resource| {
        let names @ ResourceNames {
            accessor,
            module,
            handle,
        } = resource.names.as_ref()?;
        let docs = Doc::ours(&markdown::inline(&resource.docs.text))
            .or(|| format!("The calls of `{accessor}`."));
        let condition = krate.features.of_resource(names);
        Some(quote! {
            #docs
            #condition
            pub fn #accessor(&self) -> operations::#module::#handle {
                operations::#module::#handle(self.0.clone())
            }
        })
    });
    let narrowings = client
        .narrowings
        .iter()
        .map(|narrowing| narrowed(narrowing, Scope::outside(&krate.api.types)));
    let rules: Vec<_> = client
        .schemes
        .iter()
        .filter_map(|scheme| {
            if let SchemeKind::ClientCredentials(rules) = &scheme.kind {
                Some(rules)
            } else {
                None
            }
        })
        .collect();
    let token_methods = (!rules.is_empty()).then(|| quote!(rt::oauth2!(Client, ClientBuilder);));
    let revocation = rules
        .iter()
        .any(|rules| rules.revoke.is_some())
        .then(|| quote!(rt::revocation!(Client);));
    let setters = client.schemes.iter().flat_map(|scheme| {
        scheme
            .setters
            .iter()
            .map(move |(name, credential)| setter(scheme, name, *credential))
    });

    let docs = Doc::ours(
        "The client. Clones are cheap, and share connections, tokens and the rate limit.",
    );
    let builder_docs = Doc::ours("Starts a client with the spec's defaults.");
    let env_docs = Doc::ours("A client whose credentials come from environment variables.")
        .section("Variables", variables(krate));
    let settings_docs = settings_docs(client);
    let may_have_no_calls = (krate.api.resources.is_empty() || !krate.features.names().is_empty())
        .then(|| quote!(#[allow(dead_code)]));
    quote! {
        use crate::operations;
        use crate::prelude::*;
        #api
        #security
        #docs
        #[derive(Clone, Debug)]
        #may_have_no_calls
        pub struct Client(pub(crate) rt::Client);
        impl Client {
            #builder_docs
            pub fn builder() -> ClientBuilder {
                ClientBuilder(rt::Builder::new(&API))
            }
            #env_docs
            pub fn from_env() -> Result<Self, Error> {
                Self::builder().env().build()
            }
            #(#narrowings)*
            #(#accessors)*
        }
        #settings_docs
        #[derive(Debug)]
        #[must_use]
        pub struct ClientBuilder(rt::Builder);
        impl ClientBuilder {
            #(#setters)*
        }
        rt::client_builder!(Client, ClientBuilder);
        #token_methods
        #revocation
    }
}

fn settings_docs(client: &Client) -> Doc {
    let docs = Doc::ours("The settings of a [`Client`].");
    let Some(server) = client
        .server
        .as_ref()
        .filter(|server| server.url.contains("://") || server.url.starts_with('{'))
    else {
        return docs.then("The spec names no server, so [`base_url`](Self::base_url) must be set.");
    };
    let variables = server.variables.iter().map(|(name, variable)| {
        let allowed: Vec<_> = variable
            .allowed
            .iter()
            .map(|value| markdown::code(value))
            .collect();
        let allowed = if allowed.is_empty() {
            String::new()
        } else {
            format!(", one of {}", allowed.join(", "))
        };
        format!(
            "{} (default {}{allowed}) {}",
            markdown::code(name),
            markdown::code(&variable.default),
            markdown::inline(&variable.description)
        )
    });
    docs.then(&format!(
        "The default base URL is {}.",
        markdown::code(&server.url)
    ))
    .section("Server variables", variables)
}

/// Each line names the variables of one way to authenticate.
fn variables(krate: &Crate<'_>) -> Vec<String> {
    let prefix = description::env_prefix(&krate.settings.crate_name);
    let mut lines = Vec::new();
    for scheme in &krate.api.client.schemes {
        let names: &[&str] = match scheme.setters.first().map(|(_, credential)| credential) {
            Some(Credential::UserAndPassword) => &["USERNAME", "PASSWORD"],
            Some(Credential::ApiKey) => &["API_KEY"],
            Some(Credential::ClientIdAndSecret) => &["CLIENT_ID", "CLIENT_SECRET"],
            _ => &["TOKEN"],
        };
        lines.push(
            names
                .iter()
                .map(|name| format!("`{prefix}_{}{name}`", scheme.env_infix))
                .collect::<Vec<_>>()
                .join(" and "),
        );
    }
    lines.push(format!("`{prefix}_BASE_URL`, to use another server"));
    lines
}

fn setter(scheme: &Scheme, name: &Ident, credential: Credential) -> TokenStream {
    let key = &scheme.key;
    let (docs, parameters, call) = match credential {
        Credential::UserAndPassword => (
            "Authenticates with a user name and a password.",
            quote!(user: impl Into<String>, password: impl Into<Secret>),
            quote!(basic(#key, user.into(), password.into())),
        ),
        Credential::Token => (
            "Authenticates with a ready token.",
            quote!(token: impl Into<Secret>),
            quote!(token(#key, token.into())),
        ),
        Credential::ApiKey => (
            "Authenticates with an API key.",
            quote!(key: impl Into<Secret>),
            quote!(token(#key, key.into())),
        ),
        Credential::TokenSource => (
            "Authenticates with tokens that `source` gives, and asks it again when one expires or is refused.",
            quote!(source: impl rt::TokenSource),
            quote!(token_source(#key, source)),
        ),
        Credential::ClientIdAndSecret => (
            "Authenticates with OAuth2 client credentials. The client fetches and renews its tokens.",
            quote!(client_id: impl ToString, client_secret: impl Into<Secret>),
            quote!(client_credentials(#key, client_id.to_string(), client_secret.into())),
        ),
    };
    let is_main = scheme.setters.first().is_some_and(|(main, _)| main == name);
    let docs = if is_main {
        Doc::ours(docs).then_spec(&scheme.docs)
    } else {
        Doc::ours(docs)
    };
    quote! {
        #docs
        pub fn #name(self, #parameters) -> Self {
            Self(self.0.#call)
        }
    }
}

fn narrowed(narrowing: &Narrowing, scope: Scope<'_>) -> TokenStream {
    let Narrowing {
        name,
        without_scopes,
        ..
    } = narrowing;
    let docs = Doc::of(&narrowing.docs)
        .then("It has tokens of its own, and shares this client's connections and rate limit.");
    let (parameters, pairs): (Vec<_>, Vec<_>) = narrowing
        .params
        .iter()
        .map(|(name, key, ty)| {
            let Argument { ty: taken, value } = scope.argument(name, ty);
            let text = if *ty == crate::ir::Type::STRING {
                value
            } else {
                quote!(#value.to_string())
            };
            (quote!(#name: #taken), quote!((#key, #text)))
        })
        .unzip();
    quote! {
        #docs
        #[must_use]
        pub fn #name(&self, #(#parameters),*) -> Self {
            Self(self.0.narrowed(vec![#(#pairs),*], &[#(#without_scopes),*]))
        }
    }
}
