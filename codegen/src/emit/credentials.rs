//! The methods that take credentials.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::Doc;
use super::scope::word;
use super::{Crate, description, markdown};
use crate::ir::{Client, Credential, Ident, Scheme, SchemeKind};

pub(super) fn setters(client: &Client) -> impl Iterator<Item = TokenStream> {
    client.schemes.iter().flat_map(|scheme| {
        (scheme.setters.iter()).map(move |(name, credential)| setter(scheme, name, *credential))
    })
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
        Credential::Password => (
            "Signs a user in by the OAuth2 password flow. The client fetches and renews its tokens.",
            quote!(user: impl Into<String>, password: impl Into<Secret>),
            quote!(password(#key, user.into(), password.into())),
        ),
        Credential::RefreshToken => (
            "Authenticates with an OAuth2 refresh token. If the provider rotates it, set a `token_store`, which keeps its successors.",
            quote!(token: impl Into<Secret>),
            quote!(refresh_token(#key, token.into())),
        ),
    };
    let mut docs = Doc::ours(docs);
    if let SchemeKind::PrefixedKey { prefix, .. } = &scheme.kind {
        let prefix = markdown::code(prefix.trim_end());
        docs = docs.then(&format!(
            "The client puts {prefix} before a key that has no prefix."
        ));
    }
    if !scheme.is_listed {
        docs = docs.then(
            "No operation names this scheme, so it serves every call that is not marked as public.",
        );
    }
    let is_main = scheme.setters.first().is_some_and(|(main, _)| main == name);
    if is_main {
        docs = docs.then_spec(&scheme.docs);
    }
    quote! {
        #docs
        pub fn #name(self, #parameters) -> Self {
            Self(self.0.#call)
        }
    }
}

pub(super) fn sessions(client: &Client) -> impl Iterator<Item = TokenStream> {
    client.schemes.iter().filter_map(|scheme| {
        let (key, method) = (&scheme.key, scheme.session.as_ref()?);
        let docs = Doc::ours(
            "One user's sign-in, through a browser or on another device. Its tokens are kept under `name`.",
        );
        Some(quote! {
            #docs
            pub fn #method(&self, name: impl Into<String>) -> crate::oauth::Session<Self, crate::ErrorBody> {
                self.0.session(#key, name.into(), Self)
            }
        })
    })
}

/// The methods that the runtime writes.
pub(super) fn common_methods(client: &Client) -> TokenStream {
    let methods = client.methods.iter().map(|(name, method)| {
        let usual = word(method.usual_name());
        match name.as_str() == method.usual_name() {
            true => quote!(#usual),
            false => quote!(#usual as #name),
        }
    });
    let rules = || client.schemes.iter().filter_map(|it| it.kind.token_rules());
    let oauth2 = rules()
        .next()
        .map(|_| quote!(rt::oauth2!(Client, ClientBuilder);));
    let revokes = rules().any(|rules| rules.revoke.is_some());
    let revocation = revokes.then(|| quote!(rt::revocation!(Client);));
    quote! {
        rt::builder_methods!(ClientBuilder, #(#methods),*);
        #oauth2
        #revocation
    }
}

/// Each line names the variables of one way to authenticate.
pub(super) fn variables(krate: &Crate<'_>) -> Vec<String> {
    let prefix = description::env_prefix(&krate.settings.crate_name);
    let line = |infix: &str, names: &[&str]| {
        let names = names.iter().map(|name| format!("`{prefix}_{infix}{name}`"));
        names.collect::<Vec<_>>().join(" and ")
    };
    let schemes = &krate.api.client.schemes;
    let mut lines = Vec::new();
    for scheme in schemes {
        for (_, credential) in &scheme.setters {
            let names: &[&str] = match credential {
                Credential::UserAndPassword | Credential::Password => &["USERNAME", "PASSWORD"],
                Credential::ApiKey => &["API_KEY"],
                Credential::ClientIdAndSecret => &["CLIENT_ID", "CLIENT_SECRET"],
                Credential::Token => &["TOKEN"],
                Credential::RefreshToken => &["REFRESH_TOKEN", "CLIENT_ID"],
                Credential::TokenSource => continue,
            };
            let line = line(&scheme.env_infix, names);
            if !lines.contains(&line) {
                lines.push(line);
            }
        }
    }
    if schemes.is_empty() {
        let general: [&[&str]; 3] = [
            &["TOKEN"],
            &["USERNAME", "PASSWORD"],
            &["API_KEY", "API_KEY_HEADER"],
        ];
        lines.extend(general.map(|names| line("", names)));
    }
    lines.push(format!("`{prefix}_BASE_URL`, to use another server"));
    lines
}
