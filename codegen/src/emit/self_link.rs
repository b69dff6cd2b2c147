//! `self_link` and `id`, for a struct whose links give its address, and for a union of such structs.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::Doc;
use super::scope::Scope;
use crate::ir::{Field, Kind, Type, TypeDef};

pub(super) fn methods(def: &TypeDef, scope: Scope<'_>) -> Option<TokenStream> {
    let body = match &def.kind {
        Kind::Union(union) if !union.branches.is_empty() => {
            let is_linked =
                |ty: &Type| matches!(ty, Type::Named(id) if links(&scope.types[*id]).is_some());
            let names = union
                .branches
                .iter()
                .map(|it| is_linked(&it.ty).then_some(&it.name));
            let (names, none) = (names.collect::<Option<Vec<_>>>()?, scope.known("None"));
            quote!(match self { #(Self::#names(it) => it.self_link(),)* Self::Unrecognized(_) => #none, })
        }
        _ => {
            let Field {
                name, self_link, ..
            } = links(def)?;
            let keys = self_link.iter().flatten();
            quote!(rt::self_link(&self.#name, &[#(#keys),*]))
        }
    };
    let (name, text) = (&def.name, scope.wrapped("Option", scope.known("String")));
    let link_docs = Doc::ours("The target of its `self` link, which may be relative.");
    let id_docs = Doc::ours("Its id: the last segment of its `self` link.");
    Some(quote! {
        impl #name {
            #link_docs
            pub fn self_link(&self) -> #text {
                #body
            }
            #id_docs
            pub fn id(&self) -> #text {
                rt::last_segment(&self.self_link()?)
            }
        }
    })
}

fn links(def: &TypeDef) -> Option<&Field> {
    let Kind::Struct(object) = &def.kind else {
        return None;
    };
    object.fields.iter().find(|it| it.self_link.is_some())
}
