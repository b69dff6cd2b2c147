//! Finds what tells each branch of a union from the others.

use std::collections::{BTreeMap, BTreeSet};

use crate::ir::{
    Access, Branch, Constant, EnumValues, JsonKind, Kind, Layout, Presence, Scalar, Shape, Struct,
    Type, TypeDef, Union, Wire,
};
use crate::lower::schema::text_of;
use crate::pointer::Pointer;

/// How many objects deep a constant may lie and still choose a branch.
const CONSTANT_DEPTH: usize = 3;

type Constants = BTreeMap<String, Vec<String>>;

pub(in crate::lower) fn tell_apart(defs: &mut [TypeDef]) {
    for index in 0..defs.len() {
        let Kind::Union(union) = &defs[index].kind else {
            continue;
        };
        let found = shapes(union, defs);
        let orders: Vec<_> = union
            .branches
            .iter()
            .map(|branch| trial_order(&branch.ty))
            .collect();
        let added: Vec<_> = union
            .branches
            .iter()
            .map(|branch| tag_to_add(branch, union.tag.as_deref()?, defs))
            .collect();
        let Kind::Union(union) = &mut defs[index].kind else {
            continue;
        };
        for ((branch, shape), adds_tag) in union.branches.iter_mut().zip(found).zip(added) {
            (branch.shape, branch.adds_tag) = (shape, adds_tag);
        }
        let mut ordered: Vec<_> = orders.into_iter().zip(union.branches.drain(..)).collect();
        ordered.sort_by_key(|(order, _)| *order);
        union.branches = ordered.into_iter().map(|(_, branch)| branch).collect();
    }
}

/// Among branches that fit equally well, a narrower type goes before one that would take anything.
/// A map goes before a struct, which wins anyway if the value has any of its keys.
fn trial_order(ty: &Type) -> u8 {
    match ty.bare() {
        Type::Map(_) => 0,
        Type::AnyObject => 1,
        Type::Any => 5,
        _ if matches!(ty.leaf(), Type::Any) => 4,
        _ if matches!(
            ty.leaf(),
            Type::Scalar(Scalar::String | Scalar::F64 | Scalar::Decimal, _)
        ) =>
        {
            3
        }
        _ => 2,
    }
}

fn shapes(union: &Union, defs: &[TypeDef]) -> Vec<Shape> {
    let kinds: Vec<_> = union
        .branches
        .iter()
        .map(|branch| json_kind(&branch.ty, defs))
        .collect();
    let objects: Vec<_> = union
        .branches
        .iter()
        .map(|branch| subject(&branch.ty, defs))
        .collect();
    let constants: Vec<_> = objects
        .iter()
        .map(|object| {
            object
                .map(|object| constants_of(object, defs))
                .unwrap_or_default()
        })
        .collect();
    let keys: Vec<BTreeSet<_>> = objects
        .iter()
        .map(|object| object.iter().flat_map(|object| keys_of(object)).collect())
        .collect();
    let is_nested = |kind: &JsonKind| matches!(kind, JsonKind::Union(_));

    let shape = |(index, branch): (usize, &Branch)| {
        let mut shape = Shape {
            kind: kinds[index],
            ..Shape::default()
        };
        let rivals: Vec<_> = (0..kinds.len())
            .filter(|other| {
                *other != index && (kinds[*other] == shape.kind || is_nested(&kinds[*other]))
            })
            .collect();
        if let (Some(tag), false) = (&union.tag, branch.tags.is_empty()) {
            shape.constants.push((tag.clone(), branch.tags.clone()));
            shape.kind = if shape.kind == JsonKind::Any || is_nested(&shape.kind) {
                JsonKind::Object
            } else {
                shape.kind
            };
        } else if let Some(Kind::Enum(listed)) = branch.ty.bare().id().map(|id| &defs[id.0].kind) {
            shape.constants.push((
                String::new(),
                listed
                    .variants
                    .iter()
                    .map(|variant| text_of(&variant.value))
                    .collect(),
            ));
        } else {
            // A constant that all share tells nothing, and a list of values only beside another such list.
            let tells = |(pointer, values): &(&String, &Vec<String>)| {
                let others: Vec<_> = rivals
                    .iter()
                    .map(|other| constants[*other].get(*pointer))
                    .collect();
                let is_shared =
                    !others.is_empty() && others.iter().all(|other| *other == Some(values));
                !is_shared
                    && (values.len() == 1 || others.iter().flatten().any(|other| other != values))
            };
            shape.constants = constants[index]
                .iter()
                .filter(tells)
                .map(|(pointer, values)| (pointer.clone(), values.clone()))
                .collect();
        }
        let Some(object) = objects[index].filter(|object| object.layout == Layout::Object) else {
            return shape;
        };
        // Where a tag of its own settles it, required keys matter only for a value without the tag.
        let is_settled = |(pointer, values): &(String, Vec<String>)| {
            let of_rival = |other: &usize| {
                if union.tag.is_some() {
                    Some(&union.branches[*other].tags)
                } else {
                    constants[*other].get(pointer)
                }
            };
            rivals.iter().all(|other| {
                of_rival(other).is_some_and(|theirs| {
                    !theirs.is_empty() && theirs.iter().all(|value| !values.contains(value))
                })
            })
        };
        let tag_key = shape
            .constants
            .iter()
            .find(|constant| is_settled(constant))
            .and_then(|(pointer, _)| Some(Pointer::new(pointer).segments().next()?.into_owned()));
        let required: Vec<_> = object
            .fields
            .iter()
            .filter(|field| field.required && field.access == Access::Both)
            .map(|field| field.key.clone())
            .collect();
        match tag_key.filter(|key| {
            required.contains(key) || union.tag.is_some() && !keys[index].contains(key.as_str())
        }) {
            Some(key) => shape.requires = vec![key],
            None if rivals.is_empty() => {
                shape.requires = required
                    .into_iter()
                    .take(1)
                    .filter(|_| !shape.constants.is_empty())
                    .collect()
            }
            None => {
                let is_common = |key: &str| rivals.iter().all(|other| keys[*other].contains(key));
                let is_required_by_rival = |key: &str| {
                    rivals
                        .iter()
                        .filter_map(|other| objects[*other])
                        .any(|rival| {
                            rival
                                .fields
                                .iter()
                                .any(|field| field.required && field.key == key)
                        })
                };
                let optional = keys[index]
                    .iter()
                    .filter(|key| !required.iter().any(|required| required == *key));
                shape.knows = optional
                    .filter(|key| !is_common(key) || is_required_by_rival(key))
                    .map(|key| (*key).to_owned())
                    .collect();
                shape.requires = required;
            }
        }
        shape
    };
    union.branches.iter().enumerate().map(shape).collect()
}

fn json_kind(ty: &Type, defs: &[TypeDef]) -> JsonKind {
    match ty.bare() {
        Type::Scalar(Scalar::Bool, None) => JsonKind::Boolean,
        Type::Scalar(Scalar::F64, None) | Type::Scalar(Scalar::Decimal, Some(Wire::Number)) => {
            JsonKind::Number
        }
        Type::Scalar(
            Scalar::String | Scalar::I32 | Scalar::I64 | Scalar::U32 | Scalar::U64,
            Some(_),
        ) => JsonKind::Scalar,
        Type::Scalar(Scalar::String, None) | Type::Upload => JsonKind::String,
        Type::Scalar(_, None | Some(Wire::Number)) => JsonKind::Integer,
        Type::Scalar(..) => JsonKind::String,
        Type::List(_) => JsonKind::Array,
        Type::Map(_) | Type::AnyObject => JsonKind::Object,
        Type::Named(id) => match &defs[id.0].kind {
            Kind::Struct(object) if object.layout == Layout::Positional => JsonKind::Array,
            Kind::Struct(_) => JsonKind::Object,
            Kind::Enum(listed) if listed.values == EnumValues::Strings => JsonKind::String,
            Kind::Enum(listed) if listed.values == EnumValues::Integers => JsonKind::Integer,
            Kind::Union(_) => JsonKind::Union(*id),
            Kind::Newtype(inner) => json_kind(inner, defs),
            _ => JsonKind::Any,
        },
        _ => JsonKind::Any,
    }
}

fn as_struct<'a>(ty: &Type, defs: &'a [TypeDef]) -> Option<&'a Struct> {
    match &defs[ty.bare().id()?.0].kind {
        Kind::Struct(object) if object.layout != Layout::Positional => Some(object),
        _ => None,
    }
}

/// The struct whose keys a shape speaks of: the branch, or its items.
fn subject<'a>(ty: &Type, defs: &'a [TypeDef]) -> Option<&'a Struct> {
    match ty.bare() {
        Type::List(item) => as_struct(item, defs),
        other => as_struct(other, defs),
    }
}

fn keys_of(object: &Struct) -> impl Iterator<Item = &str> {
    object.fields.iter().map(|field| field.key.as_str())
}

fn constants_of(object: &Struct, defs: &[TypeDef]) -> Constants {
    let mut found = Constants::new();
    let mut open = vec![(Pointer::default(), object, 1)];
    while let Some((at, object, depth)) = open.pop() {
        let mut base = at.clone();
        if let Layout::Resource(name) = &object.layout {
            found.insert(at.join("type").to_string(), vec![name.clone()]);
            base = at.join("attributes");
        }
        for field in object
            .fields
            .iter()
            .filter(|field| depth == 1 || field.required)
        {
            let values = match (field.ty.id().map(|id| &defs[id.0].kind), &field.constant) {
                (_, Some(Constant::Bool(truth))) => vec![truth.to_string()],
                (Some(Kind::Enum(listed)), _) if depth == 1 || listed.variants.len() == 1 => listed
                    .variants
                    .iter()
                    .map(|variant| text_of(&variant.value))
                    .collect(),
                _ => {
                    let inner = as_struct(&field.ty, defs)
                        .filter(|_| field.required && depth < CONSTANT_DEPTH);
                    open.extend(inner.map(|inner| (base.join(&field.key), inner, depth + 1)));
                    continue;
                }
            };
            found.insert(base.join(&field.key).to_string(), values);
        }
    }
    found
}

fn tag_to_add(branch: &Branch, tag: &str, defs: &[TypeDef]) -> Option<String> {
    let pointer = Pointer::new(tag);
    let mut segments = pointer.segments();
    let key = segments
        .next()
        .filter(|_| segments.next().is_none() && !branch.tags.is_empty())?;
    let object = as_struct(&branch.ty, defs).filter(|object| object.layout == Layout::Object)?;
    let writes_it = object
        .fields
        .iter()
        .any(|field| field.key == key && field.presence == Presence::Required);
    (!writes_it).then(|| key.into_owned())
}
