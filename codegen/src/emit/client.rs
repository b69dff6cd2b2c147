//! The client and its builder.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::Doc;
use super::scope::{Argument, Scope};
use super::{Crate, credentials, description, first_call, markdown};
use crate::ir::{Client, Narrowing, ResourceNames};

pub(super) fn file(krate: &Crate<'_>) -> TokenStream {
    let client = &krate.api.client;
    let api = description::api(krate.api, &krate.settings.crate_name);
    let visibility = krate.settings.cli.then(|| quote!(pub(crate)));
    let constants = krate.usual.constants().map(|(_, definition)| definition);
    let accessors = krate.api.resources.iter().filter_map(|resource| {
        let names @ ResourceNames {
            accessor,
            module,
            handle,
        } = resource.names.as_ref()?;
        let docs = Doc::ours(&markdown::inline(&resource.docs.text))
            .or(|| format!("The calls of `{accessor}`."));
        let condition = super::features::of_resource(&krate.api.features, names);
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
    let raw_request = raw_request(krate);
    let setters = credentials::setters(client);
    let shared_setters = super::shared::setters(krate.api);
    let sessions = credentials::sessions(client);
    let common_methods = credentials::common_methods(client);

    let docs = Doc::ours(
        "The client. Clones are cheap, and share connections, tokens and the rate limit.",
    );
    let builder_docs = Doc::ours("Starts a client with the spec's defaults.");
    let env_docs = Doc::ours("A client whose credentials come from environment variables.")
        .section("Variables", credentials::variables(krate));
    let settings_docs = settings_docs(client);
    quote! {
        use crate::operations;
        use crate::prelude::*;
        #visibility #api
        #(#constants)*
        #docs
        #[derive(Clone, Debug)]
        pub struct Client(pub(crate) rt::Client);
        impl Client {
            #builder_docs
            pub fn builder() -> ClientBuilder {
                ClientBuilder(rt::Builder::new(&API))
            }
            #env_docs
            #[inline]
            pub fn from_env() -> Result<Self, Error> {
                Self::builder().env().build()
            }
            #raw_request
            #(#narrowings)*
            #(#sessions)*
            #(#accessors)*
        }
        #settings_docs
        #[derive(Debug)]
        #[must_use]
        pub struct ClientBuilder(rt::Builder);
        impl ClientBuilder {
            #(#setters)*
            #(#shared_setters)*
        }
        rt::client_builder!(Client, ClientBuilder);
        #common_methods
    }
}

fn raw_request(krate: &Crate<'_>) -> Option<TokenStream> {
    let method = krate.api.client.raw_request.as_ref()?;
    let name = method.as_str();
    let docs = Doc::ours(
        "A request to a path that the spec lacks, with the credentials that most calls carry.",
    )
    .then("The path starts with `/`, may have a query, and is appended to the base URL.");
    let security = match krate.usual.security.is_empty() {
        true => quote!(&[]),
        false => quote!(SECURITY),
    };
    Some(quote! {
        #docs
        pub fn #method(&self, method: crate::Method, path: &str) -> crate::RawRequest {
            static UNLISTED: rt::Unlisted = rt::Unlisted::new(#name, #security);
            UNLISTED.request(&self.0, &method, path)
        }
    })
}

fn settings_docs(client: &Client) -> Doc {
    let docs = Doc::ours("The settings of a [`Client`].");
    let docs = match (first_call::server_note(client), &client.server) {
        (Some(note), _) => docs.then(&note),
        (None, Some(server)) => docs.then(&format!(
            "The default base URL is {}.",
            markdown::code(&server.url)
        )),
        (None, None) => docs,
    };
    let Some(server) = &client.server else {
        return docs;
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
    docs.section("Server variables", variables)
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
