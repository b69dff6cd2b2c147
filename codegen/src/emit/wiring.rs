//! How a struct is read and written: a line for each field.

use proc_macro2::TokenStream;
use quote::quote;

use super::lines::Lines;
use super::own;
use super::scope::{Scope, wire_in_model};
use crate::ir::{Access, Constant, Field, Former, Kind, Leeway, Presence, Struct, Type, TypeDef};

pub(super) fn model(def: &TypeDef, object: &Struct, scope: Scope<'_>) -> TokenStream {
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
    let leeway = leeway(object);
    let (none, nullable, default) = (
        scope.known("None"),
        scope.known("Nullable"),
        scope.known("Default"),
    );
    let blanks = object.fields.iter().flat_map(|field| {
        let name = &field.name;
        let value = match (field.presence, &field.constant) {
            (Presence::Required, Some(constant)) => constant_value(constant, field, scope),
            (Presence::Required, None) => scope.boxing(blank(&field.ty, scope), field.boxed),
            (Presence::OptionalNullable, _) => quote!(#nullable::Absent),
            (Presence::Optional | Presence::RequiredNullable, _) => none.clone(),
        };
        let former = field.former.iter().map(|it| &it.name);
        [name]
            .into_iter()
            .chain(former)
            .map(move |name| quote!(#name: #value,))
    });
    let blanks = Lines::from_iter(blanks.chain([quote!(extra: #default::default(),)])).into_list();
    let (read_extra, write_extra) = match wire_in_model(&object.extra) {
        Some(wire) => (
            quote!(from.spelled_extra(key, &mut self.extra, #wire)),
            quote!(to.spelled_extra(&self.extra, #wire);),
        ),
        None => (
            quote!(from.extra(key, &mut self.extra)),
            quote!(to.extra(&self.extra);),
        ),
    };
    let reads = object.fields.iter().map(|field| {
        let Field { name, key, ty, .. } = field;
        match (twins(field, &quote!(&mut self)), wire_in_model(ty)) {
            (Some(twins), _) => quote!(#key => from.twins(key, #twins),),
            (None, Some(wire)) => quote!(#key => from.spelled(&mut self.#name, #wire),),
            (None, None) if ty.needs_serde() => quote!(#key => from.foreign(&mut self.#name),),
            (None, None) => quote!(#key => from.field(&mut self.#name),),
        }
    });
    let read = if object.fields.is_empty() {
        read_extra
    } else {
        let arms = Lines::from_iter(reads.chain([quote!(_ => #read_extra,)])).into_arms();
        quote!(match key { #arms })
    };
    let writes = object.fields.iter().map(|field| {
        let Field { name, key, .. } = field;
        let write = match (field.presence.is_optional(), wire_in_model(&field.ty)) {
            _ if field.former.is_some() => {
                let twins = twins(field, &quote!(&self));
                quote!(to.twins(#key, #twins);)
            }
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
    let writes = Lines::from_iter(writes.chain([write_extra])).into_items();
    quote! {
        impl rt::Model for #name {
            #required
            #leeway
            fn blank() -> Self {
                Self { #blanks }
            }
            fn read<R: rt::Reader>(&mut self, key: &str, from: R) -> R::Done {
                #read
            }
            fn write<W: rt::Writer>(&self, to: &mut W) {
                #writes
            }
        }
    }
}

/// Both fields of a property with their spellings, and the place that remembers what was read.
fn twins(field: &Field, this: &TokenStream) -> Option<TokenStream> {
    let Former {
        name: former, ty, ..
    } = field.former.as_deref()?;
    let [wire, former_wire] =
        [&field.ty, ty].map(|ty| wire_in_model(ty).unwrap_or(quote!(rt::Wire::Plain)));
    let name = &field.name;
    Some(quote!((#this.#name, #wire), (#this.#former, #former_wire), #this.extra))
}

fn leeway(object: &Struct) -> Option<TokenStream> {
    let entry = |field: &Field| {
        let leeway = match field.leeway.as_ref()? {
            Leeway::Octets => quote!(Octets),
            _ if field.presence != Presence::Required => return None,
            Leeway::Alias(alias) => quote!(Alias(#alias)),
            Leeway::Undeclared => quote!(Undeclared),
            Leeway::Default(value) => {
                let json = value.to_string();
                quote!(Default(#json))
            }
        };
        let key = &field.key;
        Some(quote!((#key, rt::Leeway::#leeway)))
    };
    let entries = Vec::from_iter(object.fields.iter().filter_map(entry));
    (!entries.is_empty()).then(|| quote!(const LEEWAY: &[(&str, rt::Leeway)] = &[#(#entries),*];))
}

/// A placeholder for a required field.
fn blank(ty: &Type, scope: Scope<'_>) -> TokenStream {
    let default = scope.known("Default");
    match ty {
        Type::Foreign(foreign) => own::placeholder(foreign).unwrap_or(quote!(#default::default())),
        Type::Secret(inner) if matches!(**inner, Type::Named(_) | Type::Foreign(_)) => {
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

pub(super) fn constant_value(constant: &Constant, field: &Field, scope: Scope<'_>) -> TokenStream {
    let ty = scope.ty(&field.ty);
    match constant {
        Constant::Bool(truth) => quote!(#truth),
        Constant::Variant(variant) => quote!(#ty::#variant),
    }
}
