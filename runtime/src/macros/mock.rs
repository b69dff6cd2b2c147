//! What ties a generated crate to the mock. Without the feature these expand to nothing.

#[cfg(feature = "mock")]
#[doc(hidden)]
#[macro_export]
macro_rules! __mockable {
    (call $name:ident) => {
        impl<T: 'static, Operation, const RAW: bool> $crate::mock::MockCall
            for $name<T, Operation, RAW>
        {
            type Value = T;

            fn into_parts(self) -> $crate::generated::CallParts<T> {
                $crate::mock::MockCall::into_parts(self.into_call())
            }
        }
    };
    (client $client:ident, $builder:ident) => {
        impl $crate::generated::MockClient for $client {
            type Builder = $builder;
            type Error = Error;

            fn builder(
                prepare: impl FnOnce($crate::generated::Builder) -> $crate::generated::Builder,
            ) -> $builder {
                $builder(prepare($client::builder().0))
            }

            #[inline]
            fn build(builder: $builder) -> Result<Self, Error> {
                builder.build()
            }
        }
    };
}

#[cfg(not(feature = "mock"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __mockable {
    ($($anything:tt)*) => {};
}
