//! Unions.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::Doc;
use super::scope::{Scope, number, variant, wire_in_model};
use crate::ir::{Branch, JsonKind, Shape, Type, TypeDef, Union};

pub(super) fn item(def: &TypeDef, union: &Union, scope: Scope<'_>) -> TokenStream {
    let name = &def.name;
    let variants = union.branches.iter().map(|branch| {
        let (docs, name, ty) = (
            Doc::of(&branch.docs),
            &branch.name,
            scope.held(&branch.ty, branch.boxed),
        );
        quote!(#docs #name(#ty))
    });
    let shapes = union.branches.iter().map(
        |Branch {
             shape: own, events, ..
         }| {
            let own = shape(own, scope);
            let events = (!events.is_empty()).then(|| quote!(.events(&[#(#events),*])));
            quote!(#own #events)
        },
    );
    let reads = union
        .branches
        .iter()
        .zip(0..)
        .map(|(Branch { name, ty, .. }, index): (_, i32)| {
            let index = number(index);
            let read = ty.wire().map_or_else(
                || {
                    if ty.needs_serde() {
                        quote!(foreign())
                    } else {
                        quote!(branch())
                    }
                },
                |wire| quote!(spelled(#wire)),
            );
            quote!(#index => from.#read.map(Self::#name),)
        });
    let writes = union.branches.iter().map(|branch| {
        let name = &branch.name;
        let marks = branch.marks.iter().map(|(key, value)| {
            let json = value.to_string();
            quote!((#key, #json))
        });
        let value = match wire_in_model(&branch.ty) {
            Some(wire) => quote!(&rt::As(value, #wire)),
            None if branch.marks.is_empty() => quote!(value),
            None if branch.tags.is_empty() => quote!(&rt::MarkedInRequests(value, &[#(#marks),*])),
            None => quote!(&rt::Marked(value, &[#(#marks),*])),
        };
        quote!(Self::#name(value) => rt::write(#value, to),)
    });
    let conversions = conversions(def, union, scope);
    let (other_docs, unknown) = (
        Doc::ours("A value that fits none of these."),
        scope.known("Unknown"),
    );
    quote! {
        #[derive(Clone, Debug, PartialEq)]
        #[non_exhaustive]
        pub enum #name {
            #(#variants,)*
            #other_docs
            Unrecognized(#unknown),
        }
        #conversions
        impl rt::Union for #name {
            const SHAPES: &[rt::Shape] = &[#(#shapes),*];
            #[inline]
            fn read(branch: usize, from: rt::Json<'_>) -> rt::Read<Self> {
                match branch {
                    #(#reads)*
                    _ => from.unknown().map(Self::Unrecognized),
                }
            }
            fn write<S: rt::Serializer>(&self, to: S) -> rt::Written<S> {
                match self {
                    #(#writes)*
                    Self::Unrecognized(value) => rt::write(value, to),
                }
            }
        }
        rt::union!(#name);
    }
}

fn shape(shape: &Shape, scope: Scope<'_>) -> TokenStream {
    let Shape {
        kind,
        constants,
        requires,
        knows,
    } = shape;
    if let JsonKind::Union(id) = kind {
        let union = scope.named(*id);
        return quote!(rt::Shape::union::<#union>());
    }
    let kind = variant(kind);
    let constants = (!constants.is_empty()).then(|| {
        let each = constants
            .iter()
            .map(|(pointer, values)| quote!((#pointer, &[#(#values),*])));
        quote!(.constants(&[#(#each),*]))
    });
    let requires = (!requires.is_empty()).then(|| quote!(.requires(&[#(#requires),*])));
    let knows = (!knows.is_empty()).then(|| quote!(.knows(&[#(#knows),*])));
    quote!(rt::Shape::of(rt::Kind::#kind) #constants #requires #knows)
}

fn conversions(def: &TypeDef, union: &Union, scope: Scope<'_>) -> TokenStream {
    let (name, from) = (&def.name, scope.known("From"));
    let converting = union.branches.iter().filter(|branch| branch.converts);
    let each = converting.flat_map(|branch| {
        let (variant, ty) = (&branch.name, &branch.ty.unspelled());
        let by_reference = (*ty == Type::STRING).then(|| (quote!(&str), quote!(value.to_owned())));
        [(scope.ty(ty), scope.boxing(quote!(value), branch.boxed))]
            .into_iter()
            .chain(by_reference)
            .map(|(source, value)| {
                quote! {
                    impl #from<#source> for #name {
                        fn from(value: #source) -> Self {
                            Self::#variant(#value)
                        }
                    }
                }
            })
            .collect::<Vec<_>>()
    });
    quote!(#(#each)*)
}
