//! The crate's root, and the small modules beside it.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::Doc;
use super::scope::Scope;
use super::{Crate, markdown, own, start};
use crate::ir::{ErrorBody, Verifier};

fn lints() -> TokenStream {
    quote! {
        #![allow(deprecated, unused_imports)]
        #![allow(
            clippy::disallowed_names,
            clippy::doc_lazy_continuation,
            clippy::enum_variant_names,
            clippy::large_enum_variant,
            clippy::match_single_binding,
            clippy::module_inception,
            clippy::needless_update,
            clippy::new_ret_no_self,
            clippy::should_implement_trait,
            clippy::too_many_arguments,
            clippy::type_complexity,
            clippy::wrong_self_convention,
            reason = "names, sizes and prose are the spec's"
        )]
    }
}

/// The root of a crate that has no client.
pub(super) fn models_library(krate: &Crate<'_>) -> TokenStream {
    let docs =
        Doc::ours(&models_headline(krate)).then_lines(markdown::lines(&krate.api.description));
    let (docs, lints, own_modules) = (docs.inner(), lints(), own::modules(krate.api));
    quote! {
        #docs
        #lints
        pub mod types;
        #own_modules
        #[doc(inline)]
        pub use clientsmith_runtime::exports::*;
        mod prelude {
            pub(crate) use clientsmith_runtime::generated::{self as rt, prelude::*};
            pub(crate) use crate::types;
        }
    }
}

pub(super) fn models_readme(krate: &Crate<'_>) -> String {
    format!(
        "# {}\n\n{} clientsmith generates them from an OpenAPI description.\n\n\
         They are in the module `types`, and implement serde's `Serialize` and `Deserialize`.\n",
        krate.settings.crate_name,
        models_headline(krate),
    )
}

fn models_headline(krate: &Crate<'_>) -> String {
    match markdown::inline(&krate.api.title) {
        title if title.is_empty() => "The types of an API.".to_owned(),
        title => format!("The types of {}.", title.trim_end_matches('.')),
    }
}

pub(super) fn library(krate: &Crate<'_>) -> TokenStream {
    let (lints, own_modules) = (lints(), own::modules(krate.api));
    let docs = start::crate_docs(krate).inner();
    let envelope = krate.api.envelope.as_ref().map_or_else(
        || quote!(serde_json::Value),
        |ty| Scope::outside(&krate.api.types).ty(ty),
    );
    let webhooks = krate.api.webhooks.as_ref().map(|_| {
        quote!(
            pub mod webhooks;
        )
    });
    let [
        error,
        result,
        response,
        call,
        pending,
        items,
        download,
        raw_reply,
        raw_request,
    ] = [
        "Why a call failed.",
        "What a call gives.",
        "What a call returned, with the reply's status and headers.",
        "A call whose parameters are all set.",
        "The future of a call.",
        "A stream of pages, items, events or lines.",
        "A binary reply, read as it arrives.",
        "A successful reply whose body is unread.",
        "A request to a path that the spec lacks.",
    ]
    .map(Doc::ours);
    let mock_docs = Doc::ours("Tests of your own code, with no server.");
    let mock = Doc::ours("Answers a client's calls by rules, and keeps what was sent.");
    let cli = krate.settings.cli.then(|| {
        quote!(
            #[cfg(feature = "cli")]
            #[doc(hidden)]
            pub mod cli;
        )
    });
    let constants = krate.usual.constants().map(|(name, _)| name);
    quote! {
        #docs
        #lints
        #cli
        mod client;
        mod error;
        #mock_docs
        #[cfg(feature = "mock")]
        pub mod mock {
            pub use clientsmith_runtime::mock::{MockCall, Rule, SentRequest};
            #mock
            pub type Mock = clientsmith_runtime::mock::Mock<crate::Client>;
        }
        pub mod operations;
        pub mod types;
        #webhooks
        #own_modules
        #[doc(inline)]
        pub use clientsmith_runtime::exports::*;
        pub use self::client::{Client, ClientBuilder};
        pub use self::error::ErrorBody;
        #error
        pub type Error = clientsmith_runtime::Error<ErrorBody>;
        #result
        pub type Result<T, E = Error> = std::result::Result<T, E>;
        #response
        pub type Response<T> = clientsmith_runtime::Response<T, ErrorBody, #envelope>;
        #call
        pub type Call<T> = clientsmith_runtime::Call<T, ErrorBody, #envelope>;
        #pending
        pub type Pending<T> = clientsmith_runtime::Pending<T, ErrorBody>;
        #items
        pub type Items<T> = clientsmith_runtime::Items<T, ErrorBody>;
        #download
        pub type Download = clientsmith_runtime::Download<ErrorBody>;
        #raw_reply
        pub type RawReply = clientsmith_runtime::RawReply<ErrorBody>;
        #raw_request
        pub type RawRequest = clientsmith_runtime::RawRequest<ErrorBody>;
        mod prelude {
            pub(crate) use clientsmith_runtime::generated::{self as rt, prelude::*};
            pub(crate) use crate::operations::CallBuilder;
            pub(crate) use crate::{Call, Download, Error, Items, Pending, Response, types};
            #(pub(crate) use crate::client::#constants;)*
        }
    }
}

pub(super) fn error_body(krate: &Crate<'_>) -> TokenStream {
    let scope = Scope::outside(&krate.api.types);
    let bodies = &krate.api.error_bodies;
    let conditions: Vec<_> = bodies
        .iter()
        .map(|body| {
            body.ty.leaf().id().and_then(|id| {
                super::features::of_module(&krate.api.features, &scope.types[id].module)
            })
        })
        .collect();
    let (variants, types): (Vec<_>, Vec<_>) = bodies
        .iter()
        .map(|ErrorBody { variant, ty }| (variant, scope.ty(ty)))
        .unzip();
    let names = variants.iter().map(|variant| variant.as_str());
    let docs =
        Doc::ours("The body of a failure, as the spec describes it for the operation and status.");
    let docs = krate.usual_errors.of_error_body(docs);
    quote! {
        use crate::prelude::*;
        #docs
        #[derive(Clone, Debug, PartialEq)]
        #[non_exhaustive]
        pub enum ErrorBody {
            #(#conditions #variants(#types),)*
        }
        impl rt::ErrorBody for ErrorBody {
            #[inline]
            #[allow(unused_variables)]
            fn read(variant: &str, body: &Value) -> Option<Self> {
                match variant {
                    #(#conditions #names => rt::read(body).map(Self::#variants),)*
                    _ => None,
                }
            }
        }
    }
}

pub(super) fn webhooks(krate: &Crate<'_>) -> TokenStream {
    let Some(webhooks) = &krate.api.webhooks else {
        return TokenStream::new();
    };
    let event = &krate.api.types[webhooks.event].name;
    let docs =
        Doc::ours("What the API sends to you. Check a request first, then [`parse`] its body.")
            .inner();
    let verifier = webhooks.verifier.map(|verifier| match verifier {
        Verifier::Basic => quote!(BasicVerifier),
        Verifier::StandardWebhooks => quote!(InvalidSecret, SignatureVerifier),
    });
    let verifier = verifier.iter();
    let parse_docs = Doc::ours(
        "Reads a request's body. An event that the spec does not list is [`Event::Unrecognized`].",
    );
    quote! {
        #docs
        #(pub use clientsmith_runtime::webhook::{#verifier, VerifyError};)*
        pub use crate::types::#event as Event;
        #parse_docs
        #[inline]
        pub fn parse(body: &[u8]) -> Result<Event, crate::Mismatch> {
            clientsmith_runtime::generated::parse(body)
        }
    }
}
