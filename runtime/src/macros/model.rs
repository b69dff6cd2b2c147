//! The serde impls of every model.

#[doc(hidden)]
#[macro_export]
macro_rules! __serde {
    ($name:ident, |$value:ident, $to:ident| $write:expr, |$from:ident| $read:expr, $fit:expr) => {
        impl $crate::generated::Fit for $name {
            #[inline]
            fn fit($from: $crate::generated::Json<'_>) -> $crate::generated::Read<Self> {
                $fit
            }
        }

        impl $crate::generated::Serialize for $name {
            fn serialize<S: $crate::generated::Serializer>(
                &self,
                $to: S,
            ) -> $crate::generated::Written<S> {
                let $value = self;
                $write
            }
        }

        impl<'de> $crate::generated::Deserialize<'de> for $name {
            fn deserialize<D: $crate::generated::Deserializer<'de>>(
                $from: D,
            ) -> ::std::result::Result<Self, D::Error> {
                $read
            }
        }
    };
    ($name:ident, $write:ident, $read:ident, $fit:ident) => {
        $crate::__serde!(
            $name,
            |value, to| $crate::generated::$write(value, to),
            |from| $crate::generated::$read(from),
            $crate::generated::$fit(from)
        );
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __object {
    ($name:ident) => {
        $crate::__serde!($name, write_object, read_object, fit_object);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __positional {
    ($name:ident) => {
        $crate::__serde!($name, write_positional, read_positional, fit_positional);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __resource {
    ($name:ident) => {
        $crate::__serde!($name, write_resource, read_resource, fit_resource);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __union {
    ($name:ident) => {
        $crate::__serde!($name, write_union, read_union, fit_union);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __newtype {
    ($name:ident) => {
        $crate::__serde!(
            $name,
            |value, to| $crate::generated::write(&value.0, to),
            |from| $crate::generated::Deserialize::deserialize(from).map(Self),
            $crate::generated::Fit::fit(from).map(Self)
        );
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __enum {
    ($name:ident, $value:ident, $read:ident, $fit:ident) => {
        $crate::__serde!(
            $name,
            |value, to| $crate::generated::write(&value.$value(), to),
            |from| $crate::generated::$read(from),
            $crate::generated::$fit(from)
        );

        impl ::std::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                ::std::fmt::Display::fmt(&self.$value(), f)
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __text_enum {
    ($name:ident) => {
        $crate::__enum!($name, as_str, read_text_enum, fit_text_enum);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __integer_enum {
    ($name:ident) => {
        $crate::__enum!($name, value, read_integer_enum, fit_integer_enum);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __mixed_enum {
    ($name:ident) => {
        $crate::__enum!($name, value, read_mixed_enum, fit_mixed_enum);
    };
}
