//! The `cfg` attributes of what belongs to a Cargo feature.

use proc_macro2::TokenStream;
use quote::quote;

use crate::ir::{Features, Ident, ResourceNames};

pub(super) fn of_resource(features: &Features, names: &ResourceNames) -> Option<TokenStream> {
    let feature = names.module.as_str();
    (!features.names.is_empty()).then(|| quote!(#[cfg(feature = #feature)]))
}

pub(super) fn of_module(features: &Features, module: &Ident) -> Option<TokenStream> {
    Some(match features.needed_by.get(module)?.as_slice() {
        [feature] => quote!(#[cfg(feature = #feature)]),
        several => quote!(#[cfg(any(#(feature = #several),*))]),
    })
}
