//! A call's builder.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::Doc;
use super::scope::{Argument, Scope, spelled};
use super::{lines, markdown, output};
use crate::ir::{
    Body, Condition, Encoding, Operation, Paging, Param, Place, Reading, Slot, Step, Type,
};

/// The type of the argument `name`, and the request's method that sets a parameter from it.
pub(super) fn set_param(
    param: &Param,
    name: &TokenStream,
    scope: Scope<'_>,
) -> (TokenStream, TokenStream) {
    let Argument { ty, value } = scope.argument(name, &param.ty);
    let (slot, value) = (&param.slot, spelled(quote!(&#value), &param.ty));
    let (key, is_text) = (&slot.key, param.ty == Type::STRING);
    let set = match slot.place {
        _ if *slot != Slot::new(key, slot.place) => quote!(.param(#slot, #value)),
        Place::Path if is_text => quote!(.path_text(#key, #name)),
        Place::Path => quote!(.path(#key, #value)),
        Place::Query if is_text => quote!(.query_text(#key, #name)),
        Place::Query => quote!(.query(#key, #value)),
        _ => quote!(.param(#slot, #value)),
    };
    (ty, set)
}

/// The same for a body.
pub(super) fn set_body(
    body: &Body,
    name: &TokenStream,
    scope: Scope<'_>,
) -> (TokenStream, TokenStream) {
    let Argument { ty, value } = scope.argument(name, &body.ty);
    let listed = [std::slice::from_ref(&body.media_type), &body.other_types].concat();
    let (media_type, written) = (listed.join(", "), spelled(quote!(&#value), &body.ty));
    let set = match &body.encoding {
        Encoding::Json => quote!(.json(#media_type, #written)),
        Encoding::Enveloped(key) => quote!(.enveloped(#media_type, #key, #written)),
        Encoding::Resource => quote!(.resource(#media_type, #written)),
        Encoding::JsonLines => quote!(.json_lines(#media_type, #written)),
        Encoding::Form(slots) => quote!(.form(#media_type, #written, &[#(#slots),*])),
        Encoding::Multipart(slots) => quote!(.multipart(#media_type, #written, &[#(#slots),*])),
        Encoding::Raw => quote!(.raw(#media_type, #value)),
    };
    (ty, set)
}

/// The one type behind every operation's builder. It is the crate's own, so that the crate can give
/// each of its instances methods.
pub(super) fn generic_builder() -> TokenStream {
    let docs = Doc::ours("A call that still takes its optional parameters. Await it for a `T`.")
        .then("Each operation has an alias of this type, whose page lists its setters.");
    quote! {
        #docs
        #[must_use = "a call is sent only when it is awaited"]
        pub struct CallBuilder<T, Operation, const RAW: bool = true>(pub(crate) rt::Request, pub(crate) rt::Reads<T, Operation>);
        rt::call_builder!(CallBuilder);
    }
}

/// The types that tell a file's builders apart. No program can name them.
pub(super) fn marks(operations: &[&Operation]) -> TokenStream {
    let names = operations.iter().map(|operation| &operation.call);
    quote!(mod marks { #(pub struct #names;)* })
}

/// `made_by` is a doc link to the method that starts the call.
pub(super) fn builder(operation: &Operation, made_by: &str, scope: Scope<'_>) -> TokenStream {
    let name = &operation.call;
    let docs = Doc::ours(&format!("A call of {made_by}. Await it to send it."));
    let output = output::ty(&operation.output, scope);
    let headers = operation.reply_headers.iter().map(|header| {
        let (name, key, ty) = (&header.name, &header.key, scope.ty(&header.ty));
        let docs = Doc::ours(&format!("The reply's {} header.", markdown::code(key)))
            .then_spec(&header.docs);
        quote!(#docs pub const #name: Header<#ty> = Header::new(#key);)
    });
    let setter = |docs: Doc, name, (ty, set): (TokenStream, TokenStream)| {
        let signature = quote!(pub fn #name(self, value: #ty) -> Self);
        let body = quote!(Self(self.0 #set, self.1));
        lines::method(&docs, quote!(#[inline]), signature, &[body])
    };
    let params = operation
        .params
        .iter()
        .filter(|param| !param.required)
        .map(|param| {
            let docs =
                Doc::of(&param.docs).or(|| format!("Sets {}.", markdown::code(&param.slot.key)));
            setter(docs, &param.name, set_param(param, &quote!(value), scope))
        });
    let bodies = operation
        .bodies
        .iter()
        .filter(|body| !body.required)
        .map(|body| {
            let docs = Doc::ours(&format!(
                "Sends a body, as {}.",
                markdown::code(&body.media_type)
            ))
            .then_spec(&body.docs);
            setter(docs, &body.method, set_body(body, &quote!(value), scope))
        });
    let formats = operation.formats.iter().map(|(name, format)| {
        let docs = Doc::ours(&format!(
            "Asks for {} instead. Set the other parameters first.",
            markdown::code(&format.accept)
        ));
        let (ty, expectation) = (output::ty(format, scope), output::expectation(format));
        quote! {
            #docs
            #[inline]
            pub fn #name(self) -> Call<#ty> {
                Call::new(self.0, #expectation)
            }
        }
    });
    let conditions = operation.conditions.iter().map(|condition| {
        let (docs, method, name, ty) = match condition {
            Condition::IfModifiedSince => (
                "it changed after `time`",
                quote!(if_modified_since),
                quote!(time),
                quote!(Timestamp),
            ),
            Condition::IfNoneMatch => (
                "its `ETag` is no longer `etag`",
                quote!(if_none_match),
                quote!(etag),
                quote!(impl Into<String>),
            ),
        };
        let docs = Doc::ours(&format!(
            "Asks for the value only if {docs}. Set the other parameters first."
        ));
        quote! {
            #docs
            #[inline]
            pub fn #method(self, #name: #ty) -> Call<Conditional<#output>> {
                self.into_call().#method(#name)
            }
        }
    });
    let paging = operation
        .paging
        .as_ref()
        .map(|paging| streams(paging, &output, scope));
    // A setter has taken the usual name.
    let renamed_raw = (operation.raw.as_str() != "raw").then(|| {
        let name = &operation.raw;
        let docs = Doc::ours("Sends the call, and returns the response with its body unread.");
        quote! {
            #docs
            #[inline]
            pub fn #name(self) -> Pending<crate::RawReply> {
                self.into_call().raw()
            }
        }
    });
    let without_raw = renamed_raw.as_ref().map(|_| quote!(, false));
    let methods = quote!(#(#headers)* #(#params)* #(#bodies)* #(#formats)* #(#conditions)* #paging #renamed_raw);
    let methods = (!methods.is_empty()).then(|| quote!(impl #name { #methods }));
    let outcome = match &operation.output.reading {
        Reading::Outcome(outcome) => Some(output::outcome(outcome, name, scope)),
        _ => None,
    };
    quote! {
        #docs
        pub type #name = CallBuilder<#output, marks::#name #without_raw>;
        #methods
        #outcome
    }
}

fn streams(paging: &Paging, page: &TokenStream, scope: Scope<'_>) -> TokenStream {
    let item = scope.ty(&paging.item);
    let step = |step: &Step| match step {
        Step::Field(name) => quote!(.#name),
        Step::IntoOption => quote!(?),
        Step::IntoNullable => quote!(.into_value()?),
    };
    let items = match paging.access.split_last() {
        None => quote!(Some),
        Some((last, before)) => {
            let before = before.iter().map(step);
            match last {
                Step::Field(name) => quote!(|page| Some(page #(#before)* .#name)),
                Step::IntoOption => quote!(|page| page #(#before)*),
                Step::IntoNullable => quote!(|page| page #(#before)* .into_value()),
            }
        }
    };
    let (items_docs, pages_docs) = (
        Doc::ours("The items of every page, fetched as they are needed."),
        Doc::ours("Every page, fetched as it is needed."),
    );
    quote! {
        #items_docs
        #[inline]
        pub fn items(self) -> Items<#item> {
            self.into_call().items(#items)
        }
        #pages_docs
        #[inline]
        pub fn pages(self) -> Items<Response<#page>> {
            self.into_call().pages()
        }
    }
}
