//! The methods of a client that signs in.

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
