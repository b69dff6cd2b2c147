//! The builder's methods that came after version 0.1.0.
//!
//! A security scheme may have taken one of their names by then, so generated code lists them.

/// Defines the listed methods. One whose name a scheme has taken is listed as `usual as other`.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_methods {
    ($builder:ident, $($method:ident $(as $name:ident)?),* $(,)?) => {
        impl $builder {
            $($crate::__builder_method!($method $($name)? $method);)*
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __builder_method {
    (@ $name:ident = $method:ident($($argument:ident: $ty:ty),*) $docs:literal) => {
        #[doc = $docs]
        pub fn $name(self, $($argument: impl Into<$ty>),*) -> Self {
            Self(self.0.$method($($argument.into()),*))
        }
    };
    ($(#[$attribute:meta])* fn $name:ident = $method:ident($($argument:ident: $ty:ty),*)) => {
        $(#[$attribute])*
        pub fn $name(self, $($argument: $ty),*) -> Self {
            Self(self.0.$method($($argument),*))
        }
    };
    (server_url $name:ident $($_:ident)?) => {
        $crate::__builder_method! {
            /// Replaces a server that some operations have for themselves, given by the URL that
            /// the spec declares. With `base_url` set, credentials go to no other such server.
            fn $name = server_url(declared: impl Into<String>, url: impl Into<String>)
        }
    };
    (deadline $name:ident $($_:ident)?) => {
        $crate::__builder_method! {
            /// The time that a whole call may take, with its waits, retries and any download.
            /// There is no such limit by default.
            fn $name = deadline(within: ::std::time::Duration)
        }
    };
    (reading $name:ident $($_:ident)?) => {
        $crate::__builder_method! {
            /// What to do where a reply differs from the spec; `Reading::Tolerant` by default.
            fn $name = reading(reading: $crate::Reading)
        }
    };
    (http_client $name:ident $($_:ident)?) => {
        $crate::__builder_method! {
            /// Sends through your own `reqwest::Client`, or middleware over one. Build it with
            /// `redirect(Policy::none())` and `retry(reqwest::retry::never())`.
            #[cfg(not(target_family = "wasm"))]
            fn $name = http_client(client: impl $crate::HttpClient)
        }
    };
    (http_service $name:ident $($_:ident)?) => {
        $crate::__builder_method! {
            /// Sends through a tower `Service`, which must follow no redirect and repeat no request.
            fn $name = http_service(service: impl $crate::HttpService)
        }
    };
    (transport $name:ident $($_:ident)?) => {
        $crate::__builder_method! {
            /// Sends through your own implementation of the trait, in place of reqwest.
            fn $name = transport(transport: impl $crate::Transport)
        }
    };
    (record $name:ident $($_:ident)?) => {
        $crate::__builder_method! {
            /// Adds every request and reply to a HAR file. Credentials and the properties that
            /// the spec calls sensitive are blanked; other personal data is not.
            #[cfg(not(target_family = "wasm"))]
            fn $name = record(path: impl Into<::std::path::PathBuf>)
        }
    };
    (origin $name:ident $($_:ident)?) => {
        $crate::__builder_method!(@ $name = origin(origin: String)
            "Replaces the scheme, host and port of the spec's server, and keeps its path.");
    };
    (bearer_token $name:ident $($_:ident)?) => {
        $crate::__builder_method!(@ $name = bearer_token(token: $crate::Secret)
            "Sends a bearer token with every call, whatever the spec says.");
    };
    (basic_auth $name:ident $($_:ident)?) => {
        $crate::__builder_method!(@ $name = basic_auth(user: String, password: $crate::Secret)
            "Sends a user name and a password by HTTP Basic with every call, whatever the spec says.");
    };
    (header_key $name:ident $($_:ident)?) => {
        $crate::__builder_method!(@ $name = header_key(header: String, key: $crate::Secret)
            "Sends a key in the named header with every call, whatever the spec says.");
    };
    (audience $name:ident $($_:ident)?) => {
        $crate::__builder_method!(@ $name = audience(audience: String)
            "The API that tokens are for, where the OAuth2 provider asks for an `audience`.");
    };
    (resource $name:ident $($_:ident)?) => {
        $crate::__builder_method!(@ $name = resource(uri: String)
            "Adds a `resource` that tokens are for, as in RFC 8707.");
    };
    (client_auth $name:ident $($_:ident)?) => {
        $crate::__builder_method!(@ $name = client_auth(style: $crate::oauth::ClientAuth)
            "Where token requests carry the client's id and secret.");
    };
    (issuer $name:ident $($_:ident)?) => {
        $crate::__builder_method!(@ $name = issuer(url: String)
            "Takes the OAuth2 endpoints from this provider's discovery document, in place of the spec's.");
    };
    (client_id $name:ident $($_:ident)?) => {
        $crate::__builder_method!(@ $name = client_id(id: String)
            "The id of the application that users sign in to.");
    };
    (client_secret $name:ident $($_:ident)?) => {
        $crate::__builder_method!(@ $name = client_secret(secret: $crate::Secret)
            "The secret of the application that users sign in to. A public client has none.");
    };
    (authorization_url $name:ident $($_:ident)?) => {
        $crate::__builder_method!(@ $name = authorization_url(url: String)
            "Replaces the URL at which a user signs in through a browser.");
    };
    (device_url $name:ident $($_:ident)?) => {
        $crate::__builder_method!(@ $name = device_url(url: String)
            "Replaces the URL that gives out codes for signing in on another device.");
    };
}
