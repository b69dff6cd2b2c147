//! What the command is told about parameters and bodies.

use proc_macro2::TokenStream;
use quote::quote;

use crate::emit::scope::word;
use crate::ir::{
    Access, Body, Encoding, EnumValues, Field, Kind, Layout, Scalar, Struct, Type, Types,
};

fn object<'a>(ty: &Type, types: &'a Types) -> Option<&'a Struct> {
    match &types[ty.id()?].kind {
        Kind::Struct(object) if object.layout != Layout::Positional => Some(object),
        _ => None,
    }
}

pub(super) fn files<'a>(body: &Body, types: &'a Types) -> impl Iterator<Item = &'a Field> {
    let fields = object(&body.ty, types)
        .into_iter()
        .flat_map(|it| &it.fields);
    fields.filter(|field| field.access != Access::ReadOnly && *item(&field.ty).0 == Type::Upload)
}

pub(super) fn body_rules(body: &Body, types: &Types) -> TokenStream {
    let object = object(&body.ty, types);
    let shape = match (&body.encoding, object.map(|it| &it.layout)) {
        (Encoding::Raw, _) => quote!(Raw),
        (_, Some(Layout::Resource(kind))) => quote!(Resource(#kind)),
        _ => quote!(Json),
    };
    // A type for other keys says that there will be some.
    let fields = object
        .filter(|it| it.extra == Type::Any)
        .into_iter()
        .flat_map(|it| &it.fields);
    let fields =
        fields.filter(|it| *item(&it.ty).0 != Type::Upload || it.access == Access::ReadOnly);
    let fields = fields.map(
        |Field {
             key,
             ty,
             required,
             access,
             ..
         }| match access {
            Access::ReadOnly => quote!(Argument::new(#key, Kind::ReadOnly)),
            _ => argument(key, ty, *required, types),
        },
    );
    let is_required = body.required;
    quote!(body: Some(Body { is_required: #is_required, shape: Shape::#shape, fields: &[#(#fields),*] }),)
}

/// What a list holds, or else the type itself, and which of the two it is.
fn item(ty: &Type) -> (&Type, bool) {
    match ty.bare() {
        Type::List(item) => (item.bare(), true),
        bare => (bare, false),
    }
}

pub(super) fn argument(name: &str, ty: &Type, is_required: bool, types: &Types) -> TokenStream {
    let (ty, is_list) = item(ty);
    let values = ty.id().and_then(|id| match &types[id].kind {
        Kind::Enum(values) => Some(values),
        _ => None,
    });
    let kind = match (ty, values.map(|it| it.values)) {
        (Type::Upload, _) => "File",
        (Type::Scalar(Scalar::Bool, _), _) => "Bool",
        (
            Type::Scalar(Scalar::I32 | Scalar::I64 | Scalar::I128 | Scalar::U32 | Scalar::U64, _),
            _,
        )
        | (_, Some(EnumValues::Integers)) => "Integer",
        (Type::Scalar(Scalar::F64 | Scalar::Decimal, _), _) => "Number",
        (Type::Scalar(Scalar::Date, _), _) => "Date",
        (Type::Scalar(Scalar::Time, _), _) => "Time",
        (Type::Scalar(Scalar::DateTime, _), _) => "DateTime",
        (Type::Scalar(Scalar::Timestamp, _), _) => "Timestamp",
        (Type::Scalar(..), _) | (_, Some(EnumValues::Strings)) => "Text",
        _ => "Json",
    };
    let choices = values.map(|values| {
        let texts = values.variants.iter().map(|it| {
            it.value
                .as_str()
                .map_or_else(|| it.value.to_string(), str::to_owned)
        });
        quote!(.one_of(&[#(#texts),*]))
    });
    let list = (is_list && (kind != "Json" || values.is_some())).then(|| quote!(.list()));
    let (kind, required) = (word(kind), is_required.then(|| quote!(.required())));
    quote!(Argument::new(#name, Kind::#kind) #required #list #choices)
}
