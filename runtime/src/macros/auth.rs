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
            #[inline]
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
