//! Structs, with their constructors and their reading and writing.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::Doc;
use super::markdown;
use super::scope::{Argument, Scope};
use crate::ir::{Access, Constant, Field, Kind, Layout, Presence, Struct, Type, TypeDef};

pub(super) fn item(def: &TypeDef, object: &Struct, scope: Scope<'_>) -> TokenStream {
    let name = &def.name;
    let fields = object.fields.iter().map(|field| {
        let (name, ty) = (
            &field.name,
            scope.present(scope.held(&field.ty, field.boxed), field.presence),
        );
        let docs = Doc::of(&field.docs).then(match field.access {
            Access::ReadOnly if def.usage.in_request => "Read-only: requests leave it out.",
            Access::WriteOnly if def.usage.in_reply => "Write-only: replies leave it out.",
            _ => "",
        });
        quote!(#docs pub #name: #ty)
    });
    let (extra_docs, extra) = match (&object.layout, &object.extra) {
        (Layout::Positional, item) => (
            "The items after those.",
            scope.wrapped("Vec", scope.ty(item)),
        ),
        (_, Type::Any) => ("Keys that the spec does not list.", scope.known("Extra")),
        (_, value) => ("All other keys.", scope.wrapped("Extra", scope.ty(value))),
    };
    let extra_docs = Doc::ours(extra_docs);
    let constructors = def
        .usage
        .in_request
        .then(|| constructors(def, object, scope));
    let model = model(def, object, scope);
    let serde = match &object.layout {
        Layout::Object => quote!(rt::object!(#name);),
        Layout::Positional => quote!(rt::positional!(#name);),
        Layout::Resource(resource_type) => {
            let is_relationship =
                |field: &&Field| matches!(field.ty, Type::ToOne(_) | Type::ToMany(_));
            let keys: Vec<_> = object
                .fields
                .iter()
                .filter(is_relationship)
                .map(|field| &field.key)
                .collect();
            let relationships =
                (!keys.is_empty()).then(|| quote!(const RELATIONSHIPS: &[&str] = &[#(#keys),*];));
            quote! {
                impl rt::Resource for #name {
                    const TYPE: &str = #resource_type;
                    #relationships
                }
                rt::resource!(#name);
            }
        }
    };
    quote! {
        #[derive(Clone, Debug, PartialEq)]
        #[non_exhaustive]
        pub struct #name {
            #(#fields,)*
            #extra_docs
            pub extra: #extra,
        }
        #constructors
        #model
        #serde
    }
}

fn constructors(def: &TypeDef, object: &Struct, scope: Scope<'_>) -> TokenStream {
    let (mut parameters, mut values) = (Vec::new(), Vec::new());
    for field in object
        .fields
        .iter()
        .filter(|field| field.required && field.access != Access::ReadOnly)
    {
        let name = &field.name;
        let value = match (&field.constant, field.presence) {
            (Some(_), Presence::Required) => continue,
            (Some(constant), _) => wrap(constant_value(constant, field, scope), field, scope),
            (None, _) => {
                let Argument { ty, value } = argument(name, field, scope);
                parameters.push(quote!(#name: #ty));
                value
            }
        };
        values.push(if value.to_string() == name.as_str() {
            value
        } else {
            quote!(#name: #value)
        });
    }
    let body = if values.is_empty() {
        quote!(rt::blank())
    } else {
        quote!(Self { #(#values,)* ..rt::blank() })
    };
    let setters = object
        .fields
        .iter()
        .filter(|field| field.has_setter())
        .map(|field| {
            let Field { name, setter, .. } = field;
            let docs = match markdown::summary(&field.docs.text) {
                summary if summary.is_empty() || summary.starts_with("Default: ") => {
                    format!("Sets `{name}`. {summary}")
                }
                summary => summary,
            };
            let docs = Doc::ours(&docs).deprecated(field.docs.deprecated);
            let Argument { ty, value } = argument(&quote!(value), field, scope);
            quote! {
                #docs
                #[must_use]
                pub fn #setter(mut self, value: #ty) -> Self {
                    self.#name = #value;
                    self
                }
            }
        });
    let (name, default) = (&def.name, scope.known("Default"));
    let docs = Doc::ours(if parameters.is_empty() {
        "With nothing optional set."
    } else {
        "With what is required, and nothing optional set."
    });
    let default = parameters.is_empty().then(|| {
        quote! {
            impl #default for #name {
                fn default() -> Self {
                    Self::new()
                }
            }
        }
    });
    quote! {
        impl #name {
            #docs
            pub fn new(#(#parameters),*) -> Self {
                #body
            }
            #(#setters)*
        }
        #default
    }
}

/// Takes a value for a field, and makes the field's whole value of it.
fn argument(name: &impl quote::ToTokens, field: &Field, scope: Scope<'_>) -> Argument {
    if !field.presence.is_nullable() {
        let Argument { ty, value } = scope.argument(name, &field.ty);
        return Argument {
            ty,
            value: wrap(scope.boxing(value, field.boxed), field, scope),
        };
    }
    let whole = scope.present(scope.ty(&field.ty), field.presence);
    let Argument { ty, value } = match field.presence {
        Presence::OptionalNullable => scope.converting(name, whole),
        _ => Argument {
            ty: whole,
            value: quote!(#name),
        },
    };
    let boxer = scope.known("Box");
    Argument {
        ty,
        value: if field.boxed {
            quote!(#value.map(#boxer::new))
        } else {
            value
        },
    }
}

fn wrap(value: TokenStream, field: &Field, scope: Scope<'_>) -> TokenStream {
    let some = scope.known("Some");
    if field.presence == Presence::Required {
        value
    } else {
        quote!(#some(#value))
    }
}

fn constant_value(constant: &Constant, field: &Field, scope: Scope<'_>) -> TokenStream {
    let ty = scope.ty(&field.ty);
    match constant {
        Constant::Bool(truth) => quote!(#truth),
        Constant::Variant(variant) => quote!(#ty::#variant),
    }
}

fn model(def: &TypeDef, object: &Struct, scope: Scope<'_>) -> TokenStream {
    let name = &def.name;
    let mut required: Vec<_> = object
        .fields
        .iter()
        .filter(|field| field.presence == Presence::Required)
        .map(|field| &field.key)
        .collect();
    required.sort();
    let required =
        (!required.is_empty()).then(|| quote!(const REQUIRED: &[&str] = &[#(#required),*];));
    let (none, nullable, default) = (
        scope.known("None"),
        scope.known("Nullable"),
        scope.known("Default"),
    );
    let blanks = object.fields.iter().map(|field| {
        let name = &field.name;
        let value = match (field.presence, &field.constant) {
            (Presence::Required, Some(constant)) => constant_value(constant, field, scope),
            (Presence::Required, None) => scope.boxing(blank(&field.ty, scope), field.boxed),
            (Presence::OptionalNullable, _) => quote!(#nullable::Absent),
            (Presence::Optional | Presence::RequiredNullable, _) => none.clone(),
        };
        quote!(#name: #value)
    });
    let (read_extra, write_extra) = match object.extra.wire() {
        Some(wire) => (
            quote!(from.spelled_extra(key, &mut self.extra, #wire)),
            quote!(to.spelled_extra(&self.extra, #wire);),
        ),
        None => (
            quote!(from.extra(key, &mut self.extra)),
            quote!(to.extra(&self.extra);),
        ),
    };
    let reads = object
        .fields
        .iter()
        .map(|Field { name, key, ty, .. }| match ty.wire() {
            Some(wire) => quote!(#key => from.spelled(&mut self.#name, #wire),),
            None => quote!(#key => from.field(&mut self.#name),),
        });
    let read = if object.fields.is_empty() {
        read_extra
    } else {
        quote!(match key { #(#reads)* _ => #read_extra, })
    };
    let writes = object.fields.iter().map(|field| {
        let Field { name, key, .. } = field;
        let write = match (field.presence.is_optional(), field.ty.wire()) {
            (false, None) => quote!(to.field(#key, &self.#name);),
            (true, None) => quote!(to.optional(#key, &self.#name);),
            (false, Some(wire)) => quote!(to.spelled(#key, &self.#name, #wire);),
            (true, Some(wire)) => quote!(to.optional_spelled(#key, &self.#name, #wire);),
        };
        if field.access == Access::ReadOnly && def.usage.in_request {
            quote!(if to.wants_read_only() { #write })
        } else {
            write
        }
    });
    quote! {
        impl rt::Model for #name {
            #required
            fn blank() -> Self {
                Self { #(#blanks,)* extra: #default::default() }
            }
            fn read<R: rt::Reader>(&mut self, key: &str, from: R) -> R::Done {
                #read
            }
            fn write<W: rt::Writer>(&self, to: &mut W) {
                #(#writes)*
                #write_extra
            }
        }
    }
}

/// A placeholder for a required field.
fn blank(ty: &Type, scope: Scope<'_>) -> TokenStream {
    let default = scope.known("Default");
    match ty {
        Type::Secret(inner) if inner.id().is_some() => {
            let (secret, inner) = (scope.known("Secret"), blank(inner, scope));
            quote!(#secret::new(#inner))
        }
        Type::Named(id) => {
            let name = scope.named(*id);
            match &scope.types[*id].kind {
                Kind::Enum(_) | Kind::Union(_) => quote!(#name::Unrecognized(#default::default())),
                Kind::Newtype(inner) | Kind::Alias(inner) => {
                    let inner = blank(inner, scope);
                    quote!(#name(#inner))
                }
                Kind::Struct(_) => quote!(rt::blank()),
            }
        }
        _ => quote!(#default::default()),
    }
}
