//! What generated code calls, as `rt::…`. It is for no one else.

use std::sync::LazyLock;
pub use std::time::Duration;

pub use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub use self::prelude::*;
pub use crate::call::expect::Expect;
pub use crate::call::paging::{Clues, Next, Paging};
pub use crate::call::received::Received;
pub use crate::call::request::Request;
pub use crate::call::unlisted::Unlisted;
pub use crate::description::*;
pub use crate::encode::param::{Param, Style};
use crate::model::charset;
pub use crate::model::enums::{
    fit_integer_enum, fit_mixed_enum, fit_text_enum, literal_of, read_integer_enum,
    read_mixed_enum, read_text_enum, value_of,
};
use crate::model::misfit::MisfitLog;
pub use crate::model::object::{Leeway, Model, Reader, Writer, read_object};
pub use crate::model::positional::{fit_positional, read_positional, write_positional};
pub use crate::model::resource::{Resource, fit_resource, read_resource, write_resource};
pub use crate::model::shape::{Kind, Shape};
use crate::model::tolerant::document::{Document, Findings};
pub use crate::model::tolerant::members::fit_object;
pub use crate::model::tolerant::{Fit, Json, Read};
pub use crate::model::union::{Marked, Tagged, Union, Written, fit_union, read_union, write_union};
pub use crate::model::wire::{As, Spelled, Wire};
pub use crate::model::write::write_object;
pub use crate::transport::{Builder, Client};
pub use crate::{
    __builder_methods as builder_methods, __call as call, __callable as callable,
    __client_builder as client_builder, __integer_enum as integer_enum, __mixed_enum as mixed_enum,
    __newtype as newtype, __oauth2 as oauth2, __object as object, __positional as positional,
    __resource as resource, __revocation as revocation, __text_enum as text_enum, __union as union,
    __user_agent as user_agent, Mismatch, TokenSource,
};

// For a file in which a model hides the standard prelude's name.
pub use std::boxed::Box;
pub use std::convert::{From, Into};
pub use std::default::Default;
pub use std::option::Option::{self, None, Some};
pub use std::string::String;
pub use std::vec::Vec;

/// The types that generated signatures name without a path.
pub mod prelude {
    pub use std::collections::BTreeMap;

    pub use serde_json::{Map, Value};

    pub use crate::{
        Bytes, Conditional, Date, DateTime, Decimal, Event, Extra, Header, Nullable, Secret, Time,
        Timestamp, ToMany, ToOne, Unknown, Upload,
    };
}

pub fn blank<T: Model>() -> T {
    T::blank()
}

pub fn write<T: Serialize, S: Serializer>(value: &T, to: S) -> Written<S> {
    value.serialize(to)
}

pub fn read<T: Fit>(value: &Value) -> Option<T> {
    let found = &mut Findings::default();
    Document::new(&value.to_string())
        .fit(Wire::Plain, found)
        .ok()
}

/// Reads a webhook's body, tolerantly. There is no client, so the process logs each misfit once.
pub fn parse<T: serde::de::DeserializeOwned + Fit>(body: &[u8]) -> Result<T, Mismatch> {
    static LOG: LazyLock<MisfitLog> = LazyLock::new(MisfitLog::default);
    let mut found = Findings::default();
    let event = Document::new(&charset::json(body, "")?).read(&mut found);
    LOG.note(std::any::type_name::<T>(), &found.misfits);
    event
}

pub fn typed<B: ErrorBody>(error: crate::Error) -> crate::Error<B> {
    error.typed()
}
