//! A call's builder.

use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};

use super::docs::Doc;
use super::scope::{Argument, Scope, spelled};
use super::{markdown, output};
use crate::ir::{Body, Condition, Encoding, Operation, Paging, Param, Place, Reading, Slot, Step};

/// The request's method that sets a parameter from `value`.
pub(super) fn set_param(param: &Param, value: &TokenStream) -> TokenStream {
    let (slot, value) = (&param.slot, spelled(quote!(&#value), &param.ty));
    let key = &slot.key;
    match slot.place {
        _ if *slot != Slot::new(key, slot.place) => quote!(.param(#slot, #value)),
        Place::Path => quote!(.path(#key, #value)),
        Place::Query => quote!(.query(#key, #value)),
        _ => quote!(.param(#slot, #value)),
    }
}

/// The request's method that sets a body from `value`.
pub(super) fn set_body(body: &Body, value: &TokenStream) -> TokenStream {
    let listed = [std::slice::from_ref(&body.media_type), &body.other_types].concat();
    let (media_type, written) = (listed.join(", "), spelled(quote!(&#value), &body.ty));
    match &body.encoding {
        Encoding::Json => quote!(.json(#media_type, #written)),
        Encoding::Enveloped(key) => quote!(.enveloped(#media_type, #key, #written)),
        Encoding::Resource => quote!(.resource(#media_type, #written)),
        Encoding::JsonLines => quote!(.json_lines(#media_type, #written)),
        Encoding::Form(slots) => quote!(.form(#media_type, #written, &[#(#slots),*])),
        Encoding::Multipart(slots) => quote!(.multipart(#media_type, #written, &[#(#slots),*])),
        Encoding::Raw => quote!(.raw(#media_type, #value)),
    }
}

/// `made_by` is a doc link to the method that starts the call.
pub(super) fn builder(operation: &Operation, made_by: &str, scope: Scope<'_>) -> TokenStream {
    let name = &operation.call;
    let docs = Doc::ours(&format!("A call of {made_by}. Await it to send it."));
    let (output, expectation) = (
        output::ty(&operation.output, scope),
        output::expectation(&operation.output),
    );
    // Inside a macro, prettyplease would put spaces around angle brackets.
    let is_generic = output
        .clone()
        .into_iter()
        .any(|token| matches!(token, TokenTree::Punct(punct) if punct.as_char() == '<'));
    let alias = format_ident!("{}Output", name.as_str());
    let (alias, short_output) = if is_generic {
        (quote!(type #alias = #output;), quote!(#alias))
    } else {
        (TokenStream::new(), output.clone())
    };

    let headers = operation.reply_headers.iter().map(|header| {
        let (name, key, ty) = (&header.name, &header.key, scope.ty(&header.ty));
        let docs = Doc::ours(&format!("The reply's {} header.", markdown::code(key)))
            .then_spec(&header.docs);
        quote!(#docs pub const #name: Header<#ty> = Header::new(#key);)
    });
    let setter = |docs: Doc, name, ty, set: &dyn Fn(&TokenStream) -> TokenStream| {
        let Argument { ty, value } = scope.argument(&quote!(value), ty);
        let set = set(&value);
        quote! {
            #docs
            pub fn #name(self, value: #ty) -> Self {
                Self(self.0 #set)
            }
        }
    };
    let params = operation
        .params
        .iter()
        .filter(|param| !param.required)
        .map(|param| {
            let docs =
                Doc::of(&param.docs).or(|| format!("Sets {}.", markdown::code(&param.slot.key)));
            setter(docs, &param.name, &param.ty, &|value| {
                set_param(param, value)
            })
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
            setter(docs, &body.method, &body.ty, &|value| set_body(body, value))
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
    let methods = quote!(#(#headers)* #(#params)* #(#bodies)* #(#formats)* #(#conditions)* #paging);
    let methods = (!methods.is_empty()).then(|| quote!(impl #name { #methods }));
    let renamed_raw = Some(&operation.raw)
        .filter(|raw| raw.as_str() != "raw")
        .into_iter();
    let outcome = match &operation.output.reading {
        Reading::Outcome(outcome) => Some(output::outcome(outcome, name, scope)),
        _ => None,
    };
    quote! {
        #docs
        #[derive(Debug)]
        #[must_use = "a call is sent only when it is awaited"]
        pub struct #name(rt::Request);
        #methods
        #alias
        rt::callable!(#name, #short_output, #expectation #(, #renamed_raw)*);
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
            self.pages().items_of(#items)
        }
        #pages_docs
        #[inline]
        pub fn pages(self) -> Items<Response<#page>> {
            self.into_call().pages()
        }
    }
}
