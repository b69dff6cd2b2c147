//! The payload of an envelope: the one property of a body that a call takes or returns.

use crate::ir::draft::Origin;
use crate::lower::reader::Reader;
use crate::lower::schema::{Lowered, TypeBuilder};
use crate::model::{Schema, TypeName};

/// The property's type. It takes the name that the whole body's type would have had.
pub(super) fn unwrap<'a>(
    types: &mut TypeBuilder<'a>,
    body: &'a Schema,
    property: &str,
) -> Option<Lowered> {
    let declared = types.reader.merge(&[body]).property(property);
    let inline = declared
        .iter()
        .filter(|it| it.at.as_str().starts_with(body.at.as_str()));
    (types.arena.landmarks.unnamed).extend(inline.map(|it| it.at.clone()));
    let origin = || Origin::new(&body.at).then(property);
    (!declared.is_empty()).then(|| types.lower_all(&declared, origin))
}

/// Whether the property can only be null or an empty list.
pub(super) fn is_void<'a>(reader: &Reader<'a>, body: &'a Schema, property: &str) -> bool {
    let payload = reader.merge(&reader.merge(&[body]).property(property));
    payload.single_type() == Some(&TypeName::Null)
        || payload.last(|it| it.bounds.items.most) == Some(0)
}
