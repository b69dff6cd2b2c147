//! The struct that names the arguments of a model's `new`.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::Doc;
use super::markdown;
use super::scope::Scope;
use crate::ir::{Ident, TypeDef};

pub(super) fn item(name: &Ident, def: &TypeDef, scope: Scope<'_>) -> TokenStream {
    let (model, from) = (&def.name, scope.known("From"));
    let arguments = Vec::from_iter(def.kind.fields().iter().filter(|it| it.is_argument()));
    let names = arguments.iter().map(|field| &field.name);
    let fields = arguments.iter().map(|field| {
        let (name, ty) = (&field.name, scope.ty(&field.ty));
        let docs = Doc::ours(&markdown::summary(&field.docs.text));
        match field
            .presence
            .is_nullable()
            .then(|| scope.present(ty.clone(), field.presence))
        {
            Some(nullable) => quote!(#docs pub #name: #nullable),
            None => quote!(#docs pub #name: #ty),
        }
    });
    let docs = docs(def);
    quote! {
        #docs
        pub struct #name {
            #(#fields,)*
        }
        impl #from<#name> for #model {
            #[inline]
            fn from(fields: #name) -> Self {
                Self::new(#(fields.#names),*)
            }
        }
    }
}

/// For a model that is itself an alias. `original` names the arguments of the type that it stands for.
pub(super) fn alias(name: &Ident, def: &TypeDef, original: &Ident) -> TokenStream {
    let docs = docs(def);
    quote!(#docs pub type #name = types::#original;)
}

fn docs(TypeDef { name, .. }: &TypeDef) -> Doc {
    Doc::ours(&format!(
        "The arguments of [`{name}::new`] by name, so that none can be swapped. Convert it with `into`."
    ))
}
