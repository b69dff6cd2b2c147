//! Finds examples and defaults that do not fit their schema.

mod scalars;
mod validate;
mod values;

pub(crate) use values::check_values;
