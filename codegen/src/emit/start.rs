//! What a new user reads first: the README, and the crate's front page.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::docs::Doc;
use super::print::Source;
use super::{Crate, markdown};
use crate::ir::{Api, Credential, Operation, Reading, Resource, Scalar, Type};
use crate::settings::Settings;

pub(super) fn crate_docs(krate: &Crate<'_>) -> Doc {
    Doc::ours(&headline(krate))
        .then(&example(krate, "no_run"))
        .then_lines(markdown::lines(&krate.api.description))
}

fn headline(krate: &Crate<'_>) -> String {
    match markdown::inline(&krate.api.title) {
        title if title.is_empty() => "A typed API client.".to_owned(),
        title => format!("A typed client for {}.", title.trim_end_matches('.')),
    }
}

pub(super) fn readme(krate: &Crate<'_>) -> String {
    let mut text = format!(
        "# {}\n\n{} clientsmith generates it from an OpenAPI description.\n\n## First call\n\n{}\n\n{USAGE}",
        krate.settings.crate_name,
        headline(krate),
        example(krate, "rust,no_run"),
    );
    if !krate.api.features.names.is_empty() {
        text += "\nEach resource has a feature of its module's name, and `all-types` adds the types that no call uses. All are on by default.\n";
    }
    text += "\n## Calls\n\n| Call | Request | Paging |\n| --- | --- | --- |\n";
    for resource in &krate.api.resources {
        let accessor = resource
            .names
            .as_ref()
            .map(|names| format!("{}().", names.accessor))
            .unwrap_or_default();
        for Operation {
            name,
            method,
            path,
            paging,
            ..
        } in &resource.operations
        {
            text += &format!(
                "| `{accessor}{name}` | {} | {} |\n",
                markdown::code(&format!("{method} {path}")).replace('|', "\\|"),
                (paging.as_ref().map(super::description::paging::summary)).unwrap_or_default(),
            );
        }
    }
    text
}

const USAGE: &str = "\
Calls run on tokio. Required parameters are arguments, and optional ones are methods of the call.
`.await` gives the value, `.response()` adds the status and headers, and `.items()` walks a paged list.

| Feature | Gives |
| --- | --- |
| `rustls` (default), `native-tls` | HTTPS |
| `blocking` | `.blocking()` in place of `.await` |
| `mock` | A client for tests, whose calls are answered by rules |
| `redis` | One rate limit and one token for many processes |
";

/// A fenced block that makes a client and, if some operation is simple enough, a call.
fn example(krate: &Crate<'_>, info: &str) -> String {
    let head = quote!(async fn first_call());
    let program = program(krate.api, krate.settings, head, Audience::Reader);
    format!("```{info}\n{program}```")
}

/// A whole program. `resolve` makes a relative server's URL absolute, where it can.
#[cfg(feature = "cli")]
pub(crate) fn first_program(api: &Api, settings: &Settings, resolve: Resolve<'_>) -> String {
    let head = quote!(#[tokio::main] async fn main());
    program(api, settings, head, Audience::Runner(resolve))
}

type Resolve<'a> = &'a dyn Fn(&str) -> Option<String>;

#[derive(Clone, Copy)]
enum Audience<'a> {
    /// Is best served by a typical call, with its credentials.
    Reader,
    /// Will run the code as it is, so a call that needs nothing filled in comes first.
    #[cfg_attr(
        not(feature = "cli"),
        expect(dead_code, reason = "only `add` prints a program")
    )]
    Runner(Resolve<'a>),
}

fn program(api: &Api, settings: &Settings, head: TokenStream, audience: Audience<'_>) -> String {
    let name = format_ident!("{}", settings.crate_name.replace('-', "_"));
    let operations = api.resources.iter().flat_map(|resource| {
        resource
            .operations
            .iter()
            .map(move |operation| (resource, operation))
    });
    let first = operations
        .filter(|(_, operation)| arguments(operation).is_some())
        .min_by_key(|(_, operation)| {
            let required = operation
                .params
                .iter()
                .filter(|param| param.required)
                .count();
            (
                operation.method != "GET",
                operation.docs.deprecated,
                required,
                matches!(audience, Audience::Runner(_)).then(|| obstacles(operation)),
                operation.paging.is_none(),
                operation.path.len(),
                &operation.path,
            )
        });
    let client = &api.client;
    let is_needed = |key: &String| {
        first
            .and_then(|(_, operation)| operation.security.first())
            .is_some_and(|requirement| requirement.contains_key(key))
    };
    let needed: Vec<_> = client
        .schemes
        .iter()
        .filter(|scheme| is_needed(&scheme.key))
        .collect();
    let credentials = needed
        .iter()
        .filter_map(|scheme| scheme.setters.first())
        .map(|(setter, credential)| match credential {
            Credential::UserAndPassword | Credential::Password => {
                quote!(.#setter("user", "password"))
            }
            Credential::ClientIdAndSecret => quote!(.#setter("client id", "client secret")),
            Credential::ApiKey => quote!(.#setter("key")),
            Credential::Token | Credential::TokenSource | Credential::RefreshToken => {
                quote!(.#setter("token"))
            }
        });
    let server = client.server.as_ref().map_or("/", |server| &server.url);
    let base_url = (!server.contains("://")).then(|| {
        let url = match audience {
            Audience::Runner(resolve) if !server.contains('{') => resolve(server),
            _ => None,
        };
        let url = url.as_deref().unwrap_or("https://api.example.com");
        quote!(.base_url(#url))
    });
    let call = first.map_or_else(
        || quote!(println!("{client:?}");),
        |(resource, operation)| first_call(resource, operation),
    );
    let program = quote! {
        #head -> Result<(), #name::Error> {
            let client = #name::Client::builder() #base_url #(#credentials)* .build()?;
            #call
            Ok(())
        }
    };
    let mut out = Source::default();
    out.items(program);
    out.finish().unwrap_or_default()
}

/// Whether the call needs credentials, and whether its reply is other than a model to print.
fn obstacles(operation: &Operation) -> (bool, bool) {
    let security = &operation.security;
    let is_open = security.is_empty() || security.iter().any(|it| it.is_empty());
    let has_model = operation.reply_types().any(|ty| ty.leaf().id().is_some());
    (!is_open, !has_model)
}

fn first_call(resource: &Resource, operation: &Operation) -> TokenStream {
    let (accessor, name, arguments) = (
        resource.names.iter().map(|names| &names.accessor),
        &operation.name,
        arguments(operation).unwrap_or_default(),
    );
    let call = quote!(client #(.#accessor())* .#name(#(#arguments),*));
    match (&operation.paging, &operation.output.reading) {
        (Some(_), _) => quote! {
            let mut items = #call.items();
            while let Some(item) = items.try_next().await? {
                println!("{item:?}");
            }
        },
        (None, Reading::Nothing) => quote!(#call.await?;),
        (None, _) => quote! {
            let reply = #call.await?;
            println!("{reply:?}");
        },
    }
}

fn arguments(operation: &Operation) -> Option<Vec<TokenStream>> {
    let placeholder = |param: &crate::ir::Param| match param.ty {
        Type::Scalar(Scalar::String, _) => {
            let name = param.name.as_str();
            Some(quote!(#name))
        }
        Type::Scalar(Scalar::I32 | Scalar::I64 | Scalar::U32 | Scalar::U64, _) => Some(quote!(1)),
        _ => None,
    };
    let needs_body = operation.bodies.iter().any(|body| body.required);
    operation
        .params
        .iter()
        .filter(|param| param.required)
        .map(placeholder)
        .collect::<Option<_>>()
        .filter(|_| !needs_body)
}
