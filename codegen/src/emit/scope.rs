//! How a file spells types.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, TokenStreamExt, quote};

use crate::ir::{Ident, Kind, Presence, Scalar, Type, TypeDef, TypeId, Types, Wire};

impl ToTokens for Ident {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.append(word(self.as_str()));
    }
}

/// An identifier of our own.
pub(super) fn word(name: &str) -> proc_macro2::Ident {
    proc_macro2::Ident::new(name, Span::call_site())
}

/// The variant of a runtime enum that has the name of an IR enum's.
pub(super) fn variant(value: &impl std::fmt::Debug) -> proc_macro2::Ident {
    word(&format!("{value:?}"))
}

/// Without a type suffix.
pub(super) fn number(value: impl Into<i128>) -> Literal {
    Literal::i128_unsuffixed(value.into())
}

pub(super) fn optional(value: Option<impl ToTokens>) -> TokenStream {
    value.map_or_else(|| quote!(None), |value| quote!(Some(#value)))
}

impl ToTokens for Wire {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(match self {
            Self::Layout(layout) => quote!(rt::Wire::Layout(#layout)),
            plain => {
                let variant = variant(plain);
                quote!(rt::Wire::#variant)
            }
        });
    }
}

/// The spelling of a model's value. serde would write a float that is not finite as `null`.
pub(super) fn wire_in_model(ty: &Type) -> Option<TokenStream> {
    let plain = || ty.holds_floats().then(|| quote!(rt::Wire::Plain));
    ty.wire().map(ToTokens::to_token_stream).or_else(plain)
}

/// `value`, a reference, as something that serializes in the type's spelling.
pub(super) fn spelled(value: TokenStream, ty: &Type) -> TokenStream {
    ty.wire()
        .map_or_else(|| value.clone(), |wire| quote!(&rt::As(#value, #wire)))
}

/// A function's parameter, and the expression that makes the value of it.
pub(super) struct Argument {
    pub ty: TokenStream,
    pub value: TokenStream,
}

#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub types: &'a Types,
    /// The models that the file defines, by name.
    pub own: &'a [&'a TypeDef],
}

impl<'a> Scope<'a> {
    pub fn outside(types: &'a Types) -> Self {
        Self { types, own: &[] }
    }

    /// A name from the prelude, by its path where a model of this file hides it.
    pub fn known(&self, name: &str) -> TokenStream {
        let is_hidden = self
            .own
            .binary_search_by(|def| def.name.as_str().cmp(name))
            .is_ok();
        let name = word(name);
        if is_hidden {
            quote!(rt::#name)
        } else {
            name.into_token_stream()
        }
    }

    pub fn named(&self, id: TypeId) -> TokenStream {
        let TypeDef { name, module, .. } = &self.types[id];
        if self.own.first().is_some_and(|def| def.module == *module) {
            name.to_token_stream()
        } else {
            quote!(types::#name)
        }
    }

    pub fn wrapped(&self, wrapper: &str, inner: TokenStream) -> TokenStream {
        let wrapper = self.known(wrapper);
        quote!(#wrapper<#inner>)
    }

    pub fn ty(&self, ty: &Type) -> TokenStream {
        let keyed = |map, value: &Type| {
            let (key, value) = (self.known("String"), self.ty(value));
            self.wrapped(map, quote!(#key, #value))
        };
        match ty {
            Type::Any => self.known("Value"),
            Type::AnyObject => keyed("Map", &Type::Any),
            Type::Scalar(scalar, _) => self.known(scalar.rust_name()),
            Type::Upload => self.known("Upload"),
            Type::Foreign(foreign) => super::own::ty(foreign),
            Type::Named(id) => self.named(*id),
            Type::List(item) => self.wrapped("Vec", self.ty(item)),
            Type::Map(value) => keyed("BTreeMap", value),
            Type::Option(inner) => self.wrapped("Option", self.ty(inner)),
            Type::Secret(inner) if inner.unspelled() == Type::STRING => self.known("Secret"),
            Type::Secret(inner) => self.wrapped("Secret", self.ty(inner)),
            Type::ToOne(inner) => self.wrapped("ToOne", self.ty(inner)),
            Type::ToMany(inner) => self.wrapped("ToMany", self.ty(inner)),
        }
    }

    pub fn held(&self, ty: &Type, boxed: bool) -> TokenStream {
        if boxed {
            self.wrapped("Box", self.ty(ty))
        } else {
            self.ty(ty)
        }
    }

    pub fn present(&self, inner: TokenStream, presence: Presence) -> TokenStream {
        match presence {
            Presence::Required => inner,
            Presence::RequiredNullable | Presence::Optional => self.wrapped("Option", inner),
            Presence::OptionalNullable => self.wrapped("Nullable", inner),
        }
    }

    pub fn boxing(&self, value: TokenStream, boxed: bool) -> TokenStream {
        let boxer = self.known("Box");
        if boxed {
            quote!(#boxer::new(#value))
        } else {
            value
        }
    }

    /// Takes `impl Into` where that spares callers a conversion, and the type itself where it
    /// would cost them inference or the check of an enum's spelling.
    pub fn argument(&self, name: &impl ToTokens, ty: &Type) -> Argument {
        let converts = match ty {
            Type::Scalar(scalar, _) => {
                matches!(scalar, Scalar::String | Scalar::Decimal | Scalar::Bytes)
            }
            Type::Named(id) => matches!(self.types[*id].kind, Kind::Union(_)),
            Type::Any | Type::Upload | Type::List(_) | Type::Map(_) | Type::Secret(_) => true,
            Type::Foreign(foreign) => foreign.is_wrapped,
            Type::AnyObject | Type::Option(_) | Type::ToOne(_) | Type::ToMany(_) => false,
        };
        if converts {
            self.converting(name, self.ty(ty))
        } else {
            Argument {
                ty: self.ty(ty),
                value: name.to_token_stream(),
            }
        }
    }

    pub fn converting(&self, name: &impl ToTokens, ty: TokenStream) -> Argument {
        let into = self.wrapped("Into", ty);
        Argument {
            ty: quote!(impl #into),
            value: quote!(#name.into()),
        }
    }
}
