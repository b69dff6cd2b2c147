//! Open enums.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::docs::Doc;
use super::markdown;
use super::scope::{Scope, number};
use crate::ir::{Enum, EnumValues, Ident, Variant};

pub(super) fn item(name: &Ident, listed: &Enum, scope: Scope<'_>) -> TokenStream {
    let names: Vec<_> = listed
        .variants
        .iter()
        .map(|variant| &variant.name)
        .collect();
    let docs = listed.variants.iter().map(|variant| {
        Doc::ours(&markdown::code(&variant.value.to_string())).then_spec(&variant.docs)
    });
    let literal =
        |Variant { value, .. }: &Variant| match (listed.values, value.as_str(), value.as_i64()) {
            (EnumValues::Strings, Some(text), _) => text.to_token_stream(),
            (EnumValues::Integers, _, Some(integer)) => number(integer).into_token_stream(),
            _ => value.to_string().into_token_stream(),
        };
    let literals: Vec<_> = listed.variants.iter().map(literal).collect();
    let (from, wire_docs) = (scope.known("From"), Doc::ours("The value as it travels."));
    let (derives, other, conversions) = match listed.values {
        EnumValues::Strings => (
            quote!(Clone, Debug, PartialEq, Eq, Hash),
            scope.known("String"),
            quote! {
                impl #name {
                    #wire_docs
                    pub fn as_str(&self) -> &str {
                        match self {
                            #(Self::#names => #literals,)*
                            Self::Unrecognized(value) => value,
                        }
                    }
                }
                impl #from<&str> for #name {
                    fn from(value: &str) -> Self {
                        match value {
                            #(#literals => Self::#names,)*
                            _ => Self::Unrecognized(value.to_owned()),
                        }
                    }
                }
                rt::text_enum!(#name);
            },
        ),
        EnumValues::Integers => (
            quote!(Clone, Copy, Debug, PartialEq, Eq, Hash),
            quote!(i64),
            quote! {
                impl #name {
                    #wire_docs
                    pub fn value(self) -> i64 {
                        match self {
                            #(Self::#names => #literals,)*
                            Self::Unrecognized(value) => value,
                        }
                    }
                }
                impl #from<i64> for #name {
                    fn from(value: i64) -> Self {
                        match value {
                            #(#literals => Self::#names,)*
                            _ => Self::Unrecognized(value),
                        }
                    }
                }
                rt::integer_enum!(#name);
            },
        ),
        EnumValues::Mixed => {
            let value = scope.known("Value");
            let conversions = quote! {
                impl #name {
                    #wire_docs
                    pub fn value(&self) -> #value {
                        match self {
                            #(Self::#names => rt::value_of(#literals),)*
                            Self::Unrecognized(value) => value.clone(),
                        }
                    }
                }
                impl #from<#value> for #name {
                    fn from(value: #value) -> Self {
                        match rt::literal_of(&value).as_str() {
                            #(#literals => Self::#names,)*
                            _ => Self::Unrecognized(value),
                        }
                    }
                }
                rt::mixed_enum!(#name);
            };
            (
                quote!(Clone, Debug, PartialEq, Eq, Hash),
                value,
                conversions,
            )
        }
    };
    let other_docs = Doc::ours("A value that the spec does not list.");
    quote! {
        #[derive(#derives)]
        #[non_exhaustive]
        pub enum #name {
            #(#docs #names,)*
            #other_docs
            Unrecognized(#other),
        }
        #conversions
    }
}
