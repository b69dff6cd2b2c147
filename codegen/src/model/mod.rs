//! A document as `normalize` leaves it: typed, in one dialect, with every reference resolved.
//!
//! Each `at` is where a thing is defined, after following references. Only examples, defaults and
//! the values of enums are still JSON.

pub(crate) mod extensions;
pub(crate) mod media_type;
pub(crate) mod paging;
mod schema;
mod schemas;
mod structure;

pub(crate) use self::schema::*;
pub(crate) use self::schemas::Schemas;
pub(crate) use self::structure::*;
