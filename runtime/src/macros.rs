//! The items that are the same for every model, call or client but for a name.
//!
//! A macro keeps them out of generated files and their diffs. Each is reached through `generated`.

#[doc(hidden)]
#[macro_export]
macro_rules! __serde {
    ($name:ident, |$value:ident, $to:ident| $write:expr, |$from:ident| $read:expr) => {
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
    ($name:ident, $write:ident, $read:ident) => {
        $crate::__serde!(
            $name,
            |value, to| $crate::generated::$write(value, to),
            |from| $crate::generated::$read(from)
        );
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __object {
    ($name:ident) => {
        $crate::__serde!($name, write_object, read_object);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __positional {
    ($name:ident) => {
        $crate::__serde!($name, write_positional, read_positional);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __resource {
    ($name:ident) => {
        $crate::__serde!($name, write_resource, read_resource);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __union {
    ($name:ident) => {
        $crate::__serde!($name, write_union, read_union);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __newtype {
    ($name:ident) => {
        $crate::__serde!(
            $name,
            |value, to| $crate::generated::write(&value.0, to),
            |from| $crate::generated::Deserialize::deserialize(from).map(Self)
        );
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __enum {
    ($name:ident, $value:ident, $read:ident) => {
        $crate::__serde!(
            $name,
            |value, to| $crate::generated::write(&value.$value(), to),
            |from| $crate::generated::$read(from)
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
        $crate::__enum!($name, as_str, read_text_enum);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __integer_enum {
    ($name:ident) => {
        $crate::__enum!($name, value, read_integer_enum);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __mixed_enum {
    ($name:ident) => {
        $crate::__enum!($name, value, read_mixed_enum);
    };
}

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

#[doc(hidden)]
#[macro_export]
macro_rules! __user_agent {
    () => {
        concat!(env!("CARGO_PKG_NAME"), "/", env!("CARGO_PKG_VERSION"))
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __forward {
    ($($(#[$docs:meta])* fn $method:ident($($name:ident: $ty:ty),*);)*) => {$(
        $(#[$docs])*
        pub fn $method(self, $($name: $ty),*) -> Self {
            Self(self.0.$method($($name),*))
        }
    )*};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __client_builder {
    ($client:ident, $builder:ident) => {
        impl $builder {
            $crate::__forward! {
                /// Replaces the spec's server. The token URL, other servers and next links that
                /// stood on its origin move with it.
                fn base_url(url: impl Into<String>);
                /// Sets a `{variable}` of the spec's server URLs.
                fn server_variable(name: impl Into<String>, value: impl Into<String>);
                /// The time that each attempt may take; 60 seconds by default. For a download or
                /// a stream it bounds each silence.
                fn timeout(timeout: ::std::time::Duration);
                /// The time that connecting may take; 10 seconds by default.
                fn connect_timeout(timeout: ::std::time::Duration);
                /// The most bytes of a reply to hold in memory; 64 MiB by default.
                fn max_reply_size(bytes: usize);
                /// Replaces the default retry policy.
                fn retry(policy: $crate::RetryPolicy);
                /// Replaces the spec's rate limit.
                fn rate_limit(limit: $crate::RateLimit);
                /// Holds no call back. One that gets a 429 still waits before its own retry.
                fn no_rate_limit();
                /// Counts requests elsewhere than in this client's memory.
                fn rate_limiter(limiter: impl $crate::RateLimiter);
                /// A header for every request to the API's own origin that does not set it.
                fn default_header(name: impl AsRef<str>, value: impl AsRef<str>);
                /// Adds a hook that sees each request and reply.
                fn hook(hook: impl $crate::Hook);
                /// Sets proxies, certificates and the like. Redirects and retries stay with the client.
                /// Set headers with `default_header`: those set here would follow a redirect to any host.
                fn configure_http(
                    configure: impl FnOnce($crate::reqwest::ClientBuilder) -> $crate::reqwest::ClientBuilder + Send + 'static
                );
                /// Takes credentials and the base URL from the variables that `from_env` lists.
                fn env();
            }

            /// Checks the settings. It sends nothing and needs no async runtime.
            pub fn build(self) -> Result<$client, Error> {
                self.0.build().map($client).map_err($crate::generated::typed)
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __oauth2 {
    ($client:ident, $builder:ident) => {
        impl $builder {
            $crate::__forward! {
                /// Replaces the spec's token URL.
                fn token_url(url: impl Into<String>);
                /// Keeps tokens beyond this client's memory, such as in a file.
                fn token_store(store: impl $crate::TokenStore);
            }

            /// The scopes to ask tokens for, in place of each operation's own.
            pub fn scopes(self, scopes: impl IntoIterator<Item = impl Into<String>>) -> Self {
                Self(self.0.scopes(scopes.into_iter().map(Into::into).collect()))
            }
        }

        impl $client {
            /// A client that asks for tokens with these scopes, and shares all else with this one.
            #[must_use]
            pub fn with_scopes(&self, scopes: impl IntoIterator<Item = impl Into<String>>) -> Self {
                Self(
                    self.0
                        .with_scopes(scopes.into_iter().map(Into::into).collect()),
                )
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __revocation {
    ($client:ident) => {
        impl $client {
            /// Revokes this client's token and forgets it. The next call fetches a new one.
            pub fn revoke_token(&self) -> Pending<()> {
                let client = self.0.clone();
                Pending::new(async move {
                    client
                        .revoke_token()
                        .await
                        .map_err($crate::generated::typed)
                })
            }
        }
    };
}
