//! A property with two fields: one of the right type, and the deprecated one that was released first.

use super::notes::{Note, Role};
use super::nullable::Optional;
use super::object::Writer;
use super::tolerant::{self, Json, Leniency, Read};
use super::wire::{Spelled, Wire};

/// An optional scalar, or an optional container of scalars.
pub trait Twin: Spelled + Optional + Default + PartialEq {}

impl<T: Spelled + Optional + Default + PartialEq> Twin for T {}

/// The former field takes the value only if it can hold it.
pub(super) fn read<N: Twin, O: Twin>(
    from: Json<'_>,
    (field, wire): (&mut N, Wire),
    (former, former_wire): (&mut O, Wire),
) -> Read<()> {
    let mark = from.mark();
    let quietly = from.with_leniency(from.leniency.min(Leniency::Tolerant));
    *former = O::fit(quietly.with_wire(former_wire)).unwrap_or_default();
    from.rewind(mark);
    match N::fit(from.with_wire(wire)) {
        Ok(value) => *field = value,
        Err(_) if former.is_set() => {}
        Err(fault) => return Err(fault),
    }
    Ok(())
}

/// Writes the field that the caller has changed, and the newer one if both or neither were.
pub(super) fn write<N: Twin, O: Twin>(
    to: &mut (impl Writer + ?Sized),
    key: &str,
    (field, wire): (&N, Wire),
    (former, former_wire): (&O, Wire),
    notes: &[Note],
) {
    let mut before = (N::default(), O::default());
    let note = (notes.iter()).rfind(|note| note.key == key && note.role == Role::Twins);
    if let Some(original) = note.and_then(|note| note.original.as_deref()) {
        let _as_it_was_read = tolerant::exactly(original, |json| {
            let json = json.with_leniency(Leniency::Tolerant);
            read(json, (&mut before.0, wire), (&mut before.1, former_wire))
        });
    }
    if *field == before.0 && (*former != before.1 || !field.is_set()) {
        to.optional_spelled(key, former, former_wire);
    } else {
        to.optional_spelled(key, field, wire);
    }
}
