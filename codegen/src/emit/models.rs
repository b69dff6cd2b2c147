//! The files of `types/`.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::Doc;
use super::print::Source;
use super::scope::Scope;
use super::{Crate, arguments, enums, own, self_link, structs, unions};
use crate::ir::{Ident, Kind, TypeDef};
use crate::own::Marks;

pub(super) fn index(krate: &Crate<'_>) -> TokenStream {
    let docs = Doc::ours("What the API sends and takes.").inner();
    let modules: Vec<_> = krate.modules.keys().collect();
    let conditions: Vec<_> = modules
        .iter()
        .map(|module| super::features::of_module(&krate.api.features, module))
        .collect();
    quote! {
        #docs
        #(#conditions mod #modules;)*
        #(#conditions pub use self::#modules::*;)*
    }
}

pub(super) fn file(krate: &Crate<'_>, module: &Ident, out: &mut Source) {
    let scope = Scope {
        types: &krate.api.types,
        own: &krate.modules[module],
    };
    out.items(quote!(
        use crate::prelude::*;
    ));
    for def in scope.own {
        out.items(item(def, krate.api.additions.marks.get(&def.name), scope));
        if let Some(name) = krate.api.named_arguments.get(&def.name) {
            let original = def.same_as.map(|id| &krate.api.types[id]);
            out.items(
                match original.and_then(|it| krate.api.named_arguments.get(&it.name)) {
                    Some(same) => arguments::alias(name, def, same),
                    None => arguments::item(name, def, scope),
                },
            );
        }
    }
}

fn item(def: &TypeDef, marks: Option<&Marks>, scope: Scope<'_>) -> TokenStream {
    let (name, docs) = (&def.name, Doc::of(&def.docs));
    if let Some(original) = def.same_as {
        let original = scope.named(original);
        return quote!(#docs pub type #name = #original;);
    }
    let definition = match &def.kind {
        Kind::Struct(object) => structs::item(def, object, scope),
        Kind::Enum(listed) => enums::item(name, listed, scope),
        Kind::Union(union) => unions::item(def, union, scope),
        Kind::Alias(ty) => {
            let ty = scope.ty(ty);
            quote!(pub type #name = #ty;)
        }
        Kind::Newtype(ty) => {
            let ty = scope.ty(ty);
            quote! {
                #[derive(Clone, Debug, PartialEq)]
                pub struct #name(pub #ty);
                rt::newtype!(#name);
            }
        }
    };
    let definition = marks.into_iter().fold(definition, own::marked);
    let methods = self_link::methods(def, scope);
    quote!(#docs #definition #methods)
}
