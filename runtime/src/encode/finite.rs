//! Refuses infinity and NaN, which serde_json would write as `null`.

use serde::ser::{self, Error as _, Serialize, Serializer};

/// Wraps a value, a serializer, or a serializer's list or map, and wraps in turn all that passes it.
pub(crate) struct Finite<T>(pub T);

impl<T: Serialize + ?Sized> Serialize for Finite<&T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(Finite(serializer))
    }
}

/// Methods that pass their arguments on. One `with value` passes on a value to be written as well.
macro_rules! forward {
    ($($name:ident($($argument:ident: $ty:ty),*) $(with $value:ident)?;)*) => {$(
        forward!(@one $name($($argument: $ty),*) $($value)?);
    )*};
    (@one $name:ident($($argument:ident: $ty:ty),*)) => {
        fn $name(self, $($argument: $ty),*) -> Result<S::Ok, S::Error> {
            self.0.$name($($argument),*)
        }
    };
    (@one $name:ident($($argument:ident: $ty:ty),*) $value:ident) => {
        fn $name<T: Serialize + ?Sized>(self, $($argument: $ty,)* $value: &T) -> Result<S::Ok, S::Error> {
            self.0.$name($($argument,)* &Finite($value))
        }
    };
}

macro_rules! compounds {
    ($($name:ident($($argument:ident: $ty:ty),*) -> $compound:ident;)*) => {$(
        type $compound = Finite<S::$compound>;

        fn $name(self, $($argument: $ty),*) -> Result<Self::$compound, S::Error> {
            self.0.$name($($argument),*).map(Finite)
        }
    )*};
}

type Name = &'static str;

impl<S: Serializer> Serializer for Finite<S> {
    type Ok = S::Ok;
    type Error = S::Error;

    fn serialize_f32(self, value: f32) -> Result<S::Ok, S::Error> {
        match value.is_finite() {
            true => self.0.serialize_f32(value),
            false => self.serialize_f64(value.into()),
        }
    }

    fn serialize_f64(self, value: f64) -> Result<S::Ok, S::Error> {
        match value.is_finite() {
            true => self.0.serialize_f64(value),
            false => Err(S::Error::custom(format_args!(
                "{value} is not a finite number, and cannot be sent"
            ))),
        }
    }

    forward! {
        serialize_bool(value: bool);
        serialize_i8(value: i8);
        serialize_i16(value: i16);
        serialize_i32(value: i32);
        serialize_i64(value: i64);
        serialize_i128(value: i128);
        serialize_u8(value: u8);
        serialize_u16(value: u16);
        serialize_u32(value: u32);
        serialize_u64(value: u64);
        serialize_u128(value: u128);
        serialize_char(value: char);
        serialize_str(value: &str);
        serialize_bytes(value: &[u8]);
        serialize_none();
        serialize_unit();
        serialize_unit_struct(name: Name);
        serialize_unit_variant(name: Name, index: u32, variant: Name);
        serialize_some() with value;
        serialize_newtype_struct(name: Name) with value;
        serialize_newtype_variant(name: Name, index: u32, variant: Name) with value;
    }

    compounds! {
        serialize_seq(len: Option<usize>) -> SerializeSeq;
        serialize_tuple(len: usize) -> SerializeTuple;
        serialize_tuple_struct(name: Name, len: usize) -> SerializeTupleStruct;
        serialize_tuple_variant(name: Name, index: u32, variant: Name, len: usize) -> SerializeTupleVariant;
        serialize_map(len: Option<usize>) -> SerializeMap;
        serialize_struct(name: Name, len: usize) -> SerializeStruct;
        serialize_struct_variant(name: Name, index: u32, variant: Name, len: usize) -> SerializeStructVariant;
    }
}

macro_rules! members {
    ($($compound:ident { $($name:ident($($key:ident)?)),* })*) => {$(
        impl<S: ser::$compound> ser::$compound for Finite<S> {
            type Ok = S::Ok;
            type Error = S::Error;

            $(fn $name<T: Serialize + ?Sized>(&mut self, $($key: Name,)? value: &T) -> Result<(), S::Error> {
                self.0.$name($($key,)? &Finite(value))
            })*

            fn end(self) -> Result<S::Ok, S::Error> {
                self.0.end()
            }
        }
    )*};
}

members! {
    SerializeSeq { serialize_element() }
    SerializeTuple { serialize_element() }
    SerializeTupleStruct { serialize_field() }
    SerializeTupleVariant { serialize_field() }
    SerializeMap { serialize_key(), serialize_value() }
    SerializeStruct { serialize_field(key) }
    SerializeStructVariant { serialize_field(key) }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    #[test]
    fn a_number_that_is_not_finite_is_refused_at_any_depth() {
        let write = |number: f64| {
            let value = BTreeMap::from([("a", vec![None, Some((number, "b"))])]);
            serde_json::to_string(&Finite(&value)).map_err(|error| error.to_string())
        };
        assert_eq!(write(1.5).as_deref(), Ok(r#"{"a":[null,[1.5,"b"]]}"#));
        for number in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
            assert!(write(number).unwrap_err().contains("not a finite number"));
        }
    }
}
