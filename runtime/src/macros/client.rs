//! The methods of every client and its builder.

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
        $crate::__mockable!(client $client, $builder);

        impl $builder {
            $crate::__forward! {
                /// Replaces the spec's server. The token URL, other servers and next links that
                /// stood on its origin move with it.
                fn base_url(url: impl Into<String>);
                /// Sets a `{variable}` of the spec's server URLs.
                fn server_variable(name: impl Into<String>, value: impl Into<String>);
                /// The time that each attempt may take; 60 seconds by default. For an upload, a
                /// download or a stream it bounds each silence.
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
            // Without `inline`, the crate would compile the code that reads every type of error body.
            #[inline]
            pub fn build(self) -> Result<$client, Error> {
                self.0.build().map($client).map_err($crate::generated::typed)
            }
        }
    };
}
