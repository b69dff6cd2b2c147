//! The methods of every call.

/// All that reads a reply is `#[inline]`, so that it is compiled only for the calls that a program makes.
#[doc(hidden)]
#[macro_export]
macro_rules! __call {
    ($name:ident, $output:ty, $expect:expr $(,)?) => {
        impl $name {
            /// Sets this call's timeout, retry policy, and extra headers or query pairs.
            #[inline]
            pub fn with(self, options: $crate::CallOptions) -> Self {
                Self(self.0.with(options))
            }

            /// Sends the call, and gives the value with the reply's status and headers.
            #[inline]
            pub fn response(self) -> Pending<Response<$output>> {
                self.into_call().response()
            }

            /// Sends the call and waits for it on this thread.
            #[cfg(feature = "blocking")]
            #[inline]
            pub fn blocking(self) -> Result<$output, Error> {
                self.into_call().blocking()
            }

            #[inline]
            fn into_call(self) -> Call<$output> {
                Call::new(self.0, $expect)
            }
        }

        $crate::__mockable!(call $name, $output);

        impl IntoFuture for $name {
            type Output = Result<$output, Error>;
            type IntoFuture = Pending<$output>;

            #[inline]
            fn into_future(self) -> Pending<$output> {
                self.into_call().into_future()
            }
        }
    };
}

/// A call with `raw`, under the name that its own setters leave free. Crates from version 0.1.0 of
/// the generator may have such a setter, and use `call!` alone.
#[doc(hidden)]
#[macro_export]
#[expect(
    clippy::crate_in_macro_def,
    reason = "the alias is the generated crate's"
)]
macro_rules! __callable {
    ($name:ident, $output:ty, $expect:expr $(,)?) => {
        $crate::__callable!($name, $output, $expect, raw);
    };
    ($name:ident, $output:ty, $expect:expr, $raw:ident $(,)?) => {
        $crate::__call!($name, $output, $expect);

        impl $name {
            /// Sends the call, and gives the reply with its body unread.
            #[inline]
            pub fn $raw(self) -> Pending<crate::RawReply> {
                self.into_call().raw()
            }
        }
    };
}
