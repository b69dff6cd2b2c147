//! Structs, with their constructors and setters.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::Doc;
use super::lines::{self, Lines};
use super::markdown;
use super::scope::{Argument, Scope};
use super::wiring::{constant_value, model};
use crate::ir::{Access, Field, Former, Ident, Layout, Presence, Struct, Type, TypeDef};

pub(super) fn item(def: &TypeDef, object: &Struct, scope: Scope<'_>) -> TokenStream {
    let name = &def.name;
    let mut fields = Lines::default();
    for field in &object.fields {
        let (name, ty) = (
            &field.name,
            scope.present(scope.held(&field.ty, field.boxed), field.presence),
        );
        let docs = Doc::of(&field.docs).then(match field.access {
            Access::ReadOnly if def.usage.in_request => "Read-only: requests leave it out.",
            Access::WriteOnly if def.usage.in_reply => "Write-only: replies leave it out.",
            _ => "",
        });
        fields.push_documented(&docs, quote!(pub #name: #ty,));
        if let Some(Former {
            name: former, ty, ..
        }) = field.former.as_deref()
        {
            let ty = scope.present(scope.ty(ty), field.presence);
            fields.push_documented(&former_docs(name), quote!(pub #former: #ty,));
        }
    }
    let (extra_docs, extra) = match (&object.layout, &object.extra) {
        (Layout::Positional, item) => (
            "The items after those.",
            scope.wrapped("Vec", scope.ty(item)),
        ),
        (_, Type::Any) => ("Keys that the spec does not list.", scope.known("Extra")),
        (_, value) => ("All other keys.", scope.wrapped("Extra", scope.ty(value))),
    };
    fields.push_documented(&Doc::ours(extra_docs), quote!(pub extra: #extra,));
    let fields = fields.into_fields();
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
            #fields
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
                let Argument { ty, value } = argument(name, field, &field.ty, scope);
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
            let own = (docs, name, setter, &field.ty);
            let former = (field.former.as_deref())
                .map(|it| (former_docs(name), &it.name, &it.setter, &it.ty));
            let each = [own]
                .into_iter()
                .chain(former)
                .map(|(docs, name, setter, ty)| {
                    let Argument { ty, value } = argument(&quote!(value), field, ty, scope);
                    let signature = quote!(pub fn #setter(mut self, value: #ty) -> Self);
                    let body = [quote!(self.#name = #value;), quote!(self)];
                    lines::method(&docs, quote!(#[must_use]), signature, &body)
                });
            quote!(#(#each)*)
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

fn former_docs(current: &Ident) -> Doc {
    let text = format!(
        "The same property as `{current}`, which replaces it. This type cannot hold every value."
    );
    Doc::ours(&text).deprecated(true)
}

/// Takes a value for a field, and makes the field's whole value of it.
fn argument(name: &impl quote::ToTokens, field: &Field, ty: &Type, scope: Scope<'_>) -> Argument {
    if !field.presence.is_nullable() {
        let Argument { ty, value } = scope.argument(name, ty);
        return Argument {
            ty,
            value: wrap(scope.boxing(value, field.boxed), field, scope),
        };
    }
    let whole = scope.present(scope.ty(ty), field.presence);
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
