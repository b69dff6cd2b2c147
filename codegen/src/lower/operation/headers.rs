//! The headers of successful responses.

use super::params;
use crate::ident::{Claim, Pin};
use crate::ir::{Kind, ReplyHeader, Scalar, Type, Unnamed, Wire};
use crate::lower::schema::TypeBuilder;
use crate::model::{Operation, Parameter};

pub(super) fn lower(types: &mut TypeBuilder<'_>, source: &Operation) -> Vec<ReplyHeader<Unnamed>> {
    let successes = source.successes().into_iter();
    let mut declared: Vec<_> = successes.flat_map(|response| &response.headers).collect();
    declared.sort_by_cached_key(|header| header.name.to_ascii_lowercase());
    declared.dedup_by(|one, other| one.name.eq_ignore_ascii_case(&other.name));
    declared.retain(|header| !header.name.eq_ignore_ascii_case("content-type"));
    declared
        .into_iter()
        .map(|it| lower_one(types, it))
        .collect()
}

fn lower_one(types: &mut TypeBuilder<'_>, header: &Parameter) -> ReplyHeader<Unnamed> {
    let (ty, docs) = params::typed(types, header);
    let is_plain = |ty: &Type| match ty.bare() {
        Type::Scalar(scalar, wire) => {
            wire.is_none()
                || *wire == Some(Wire::Text)
                    && !matches!(scalar, Scalar::Bytes | Scalar::ZonedDateTime)
        }
        Type::Named(id) => {
            header.media_type.is_some() || matches!(types.arena[*id].kind, Kind::Enum(_))
        }
        _ => false,
    };
    let is_readable = is_plain(&ty) || matches!(&ty, Type::List(item) if is_plain(item));
    ReplyHeader {
        name: Claim::new(&header.name).pinned(Pin::of(&header.extensions.name, &header.at)),
        key: header.name.clone(),
        docs,
        ty: if is_readable { ty } else { Type::STRING },
    }
}
