//! Parameters that a call has without being given them.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::Doc;
use super::markdown;
use super::scope::{Argument, Scope, spelled};
use crate::ir::{Api, Param, Sharing};

/// The methods of the client's builder.
pub(super) fn setters(api: &Api) -> impl Iterator<Item = TokenStream> {
    api.shared_params.iter().map(|param| {
        let (name, key) = (&param.name, &param.key);
        let docs = format!("Sets {} for every call that has it.", markdown::code(key));
        let docs = Doc::ours(&docs).then_spec(&param.docs);
        let Argument { ty, value } = Scope::outside(&api.types).argument(&quote!(value), &param.ty);
        let value = spelled(quote!(&#value), &param.ty);
        quote! {
            #docs
            pub fn #name(self, value: #ty) -> Self {
                Self(self.0.shared_parameter(#key, #value))
            }
        }
    })
}

/// The request's methods that give `param` the spec's value, and then the client's.
pub(super) fn start(param: &Param, api: &Api) -> TokenStream {
    let slot = &param.slot;
    let preset = param.preset.iter().map(ToString::to_string);
    let shared = api.shared_params.iter().find(|it| it.key == slot.key);
    let shared = param.sharing.zip(shared).map(|(sharing, shared)| {
        let setter = shared.name.as_str();
        match sharing {
            Sharing::Required => quote!(.needs(#slot, #setter)),
            Sharing::Optional => quote!(.shared(#slot)),
        }
    });
    quote!(#(.param(#slot, &rt::value_of(#preset)))* #shared)
}
