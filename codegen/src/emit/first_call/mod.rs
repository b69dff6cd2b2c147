//! The program that makes a client and its first call.

mod choice;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::print::Source;
use super::scope::word;
use super::{Crate, markdown};
use crate::ir::{Address, Api, BuilderMethod, Client, Credential, Operation, Reading, Resource};
use crate::settings::Settings;

/// A fenced block that makes a client and, if some operation is simple enough, a call.
pub(super) fn example(krate: &Crate<'_>, info: &str) -> String {
    let client = &krate.api.client;
    let no_schemes = client.schemes.is_empty().then(|| {
        "The spec declares no credentials. If the API needs some, give the builder `bearer_token`, `basic_auth` or `header_key`.".to_owned()
    });
    let notes = server_note(client).into_iter().chain(no_schemes);
    let notes: String = notes.map(|note| note + "\n\n").collect();
    let program = program(krate.api, krate.settings, Audience::Reader);
    format!("{notes}```{info}\n{program}```")
}

/// A whole program. `resolve` makes a relative server's URL absolute, where it can.
#[cfg(feature = "cli")]
pub(crate) fn first_program(api: &Api, settings: &Settings, resolve: Resolve<'_>) -> String {
    program(api, settings, Audience::Runner(resolve))
}

/// A sentence for a spec whose server cannot be called as it is.
pub(super) fn server_note(client: &Client) -> Option<String> {
    let address = client.address();
    let fault = match &address {
        Address::Known => return None,
        Address::Missing => "The spec names no server".to_owned(),
        Address::Relative(path) => format!(
            "The spec's server is only the path {}",
            markdown::code(path)
        ),
        Address::Schemeless(_) => "The spec's server lacks `https://`".to_owned(),
        Address::Placeholder { host, .. } => {
            format!(
                "The spec's host {} looks like a placeholder",
                markdown::code(host)
            )
        }
    };
    Some(match address.has_path() {
        true => format!(
            "{fault}, so give the builder your server's scheme and host with `{}`, which keeps the path.",
            client.name_of(BuilderMethod::Origin)
        ),
        false => format!("{fault}, so give the builder your server's URL with `base_url`."),
    })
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

/// Where the program gets its server from. No host is made up, since credentials would go there.
enum Server {
    FromSpec,
    Url(String),
    /// The caller gives a value of this name to this method.
    Asked(&'static str, String),
}

fn server(client: &Client, audience: Audience<'_>) -> Server {
    let address = client.address();
    let resolved = match (&address, audience) {
        (Address::Known, _) => return Server::FromSpec,
        (Address::Schemeless(url), _) => Some(url.clone()),
        (Address::Missing, Audience::Runner(resolve)) => resolve("/"),
        (Address::Relative(path), Audience::Runner(resolve)) if !path.contains('{') => {
            resolve(path)
        }
        _ => None,
    };
    match resolved {
        Some(url) => Server::Url(url),
        None if address.has_path() => {
            Server::Asked("origin", client.name_of(BuilderMethod::Origin).to_owned())
        }
        None => Server::Asked("base_url", "base_url".to_owned()),
    }
}

fn program(api: &Api, settings: &Settings, audience: Audience<'_>) -> String {
    let name = format_ident!("{}", settings.crate_name.replace('-', "_"));
    let is_run = matches!(audience, Audience::Runner(_));
    let first = choice::operation(api, is_run);
    let setters = choice::credentials(&api.client, first.map(|(_, operation)| operation), is_run);
    let credentials = setters
        .into_iter()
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
    let (asked, server) = match server(&api.client, audience) {
        Server::FromSpec => (None, None),
        Server::Url(url) => (None, Some(quote!(.base_url(#url)))),
        Server::Asked(value, method) => {
            let (value, method) = (word(value), word(&method));
            (Some(value.clone()), Some(quote!(.#method(#value))))
        }
    };
    let asked = asked.iter();
    let (head, start) = match audience {
        Audience::Reader => (quote!(async fn first_call(#(#asked: &str)*)), None),
        Audience::Runner(_) => (
            quote!(#[tokio::main] async fn main()),
            Some(
                quote!(#(let #asked = std::env::args().nth(1).expect("the server's URL as an argument");)*),
            ),
        ),
    };
    let call = first.map_or_else(
        || quote!(println!("{client:?}");),
        |(resource, operation)| call(resource, operation),
    );
    let mut out = Source::default();
    out.items(quote! {
        #head -> Result<(), #name::Error> {
            #start
            let client = #name::Client::builder() #server #(#credentials)* .build()?;
            #call
            Ok(())
        }
    });
    out.finish().unwrap_or_default()
}

fn call(resource: &Resource, operation: &Operation) -> TokenStream {
    let (accessor, name, arguments) = (
        resource.names.iter().map(|names| &names.accessor),
        &operation.name,
        choice::arguments(operation).unwrap_or_default(),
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
