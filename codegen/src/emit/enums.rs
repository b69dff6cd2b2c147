//! Open enums.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::docs::Doc;
use super::lines::Lines;
use super::markdown;
use super::scope::{Scope, number};
use crate::ir::{Enum, EnumValues, Ident, Variant};

pub(super) fn item(name: &Ident, listed: &Enum, scope: Scope<'_>) -> TokenStream {
    let literal =
        |Variant { value, .. }: &Variant| match (listed.values, value.as_str(), value.as_i64()) {
            (EnumValues::Strings, Some(text), _) => text.to_token_stream(),
            (EnumValues::Integers, _, Some(integer)) => number(integer).into_token_stream(),
            _ => value.to_string().into_token_stream(),
        };
    let arms = |arm: fn(&Ident, TokenStream) -> TokenStream| {
        let each = (listed.variants.iter()).map(|variant| arm(&variant.name, literal(variant)));
        Lines::from_iter(each).into_arms()
    };
    let reads = arms(|name, literal| quote!(#literal => Self::#name,));
    let writes = match listed.values {
        EnumValues::Mixed => arms(|name, literal| quote!(Self::#name => rt::value_of(#literal),)),
        _ => arms(|name, literal| quote!(Self::#name => #literal,)),
    };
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
                            #writes
                            Self::Unrecognized(value) => value,
                        }
                    }
                }
                impl #from<&str> for #name {
                    fn from(value: &str) -> Self {
                        match value {
                            #reads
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
                            #writes
                            Self::Unrecognized(value) => value,
                        }
                    }
                }
                impl #from<i64> for #name {
                    fn from(value: i64) -> Self {
                        match value {
                            #reads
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
                            #writes
                            Self::Unrecognized(value) => value.clone(),
                        }
                    }
                }
                impl #from<#value> for #name {
                    fn from(value: #value) -> Self {
                        match rt::literal_of(&value).as_str() {
                            #reads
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
    let mut variants = Lines::default();
    for Variant { name, value, docs } in &listed.variants {
        let docs = Doc::ours(&markdown::code(&value.to_string())).then_spec(docs);
        variants.push_documented(&docs, quote!(#name,));
    }
    let other_docs = Doc::ours("A value that the spec does not list.");
    variants.push_documented(&other_docs, quote!(Unrecognized(#other),));
    let variants = variants.into_list();
    quote! {
        #[derive(#derives)]
        #[non_exhaustive]
        pub enum #name {
            #variants
        }
        #conversions
    }
}
