//! Where tokens outlive one client.

use std::fmt;
use std::sync::{Arc, Mutex};

use tokio::sync::Mutex as AsyncMutex;

use super::Token;
use super::key::is_irreplaceable;
use super::recent::{DEFAULT_CAPACITY, Recent};
use crate::sync::lock;
use crate::{BoxError, BoxFuture, Guard};

/// Keeps OAuth2 tokens for other clients, other processes or the next run.
///
/// A client asks its store only when it has no usable token in memory. A key names the token URL,
/// the client id, any narrowing and the scopes; it holds no secret. A failure to load or lock fails
/// the call with [`Error::Unavailable`](crate::Error::Unavailable); a failure to save is logged.
/// Keep each token whole, by way of serde, and keep one with a refresh token beyond its expiry.
///
/// ```
/// use std::collections::HashMap;
/// use std::sync::Mutex;
/// # use clientsmith_runtime::{BoxError, BoxFuture, Token, TokenStore};
///
/// struct Table(Mutex<HashMap<String, Token>>);
///
/// impl TokenStore for Table {
///     fn load<'a>(&'a self, key: &'a str) -> BoxFuture<'a, Result<Option<Token>, BoxError>> {
///         Box::pin(async move { Ok(self.0.lock().unwrap().get(key).cloned()) })
///     }
///
///     fn save<'a>(&'a self, key: &'a str, token: &'a Token) -> BoxFuture<'a, Result<(), BoxError>> {
///         self.0.lock().unwrap().insert(key.to_owned(), token.clone());
///         Box::pin(async { Ok(()) })
///     }
///
///     fn remove<'a>(&'a self, key: &'a str) -> BoxFuture<'a, Result<(), BoxError>> {
///         self.0.lock().unwrap().remove(key);
///         Box::pin(async { Ok(()) })
///     }
/// }
/// ```
pub trait TokenStore: Send + Sync + 'static {
    /// The token under `key`, expired or not. A damaged entry is `None`.
    fn load<'a>(&'a self, key: &'a str) -> BoxFuture<'a, Result<Option<Token>, BoxError>>;

    /// Puts a token in place of any other under `key`.
    fn save<'a>(&'a self, key: &'a str, token: &'a Token) -> BoxFuture<'a, Result<(), BoxError>>;

    /// Forgets the token under `key`, if there is one.
    fn remove<'a>(&'a self, key: &'a str) -> BoxFuture<'a, Result<(), BoxError>>;

    /// Waits until nobody else is fetching the token for `key`, and keeps others out until the guard
    /// is dropped. After the client's request timeout, the client fetches without the lock, unless
    /// that would spend a refresh token.
    fn lock<'a>(&'a self, key: &'a str) -> BoxFuture<'a, Result<Guard, BoxError>> {
        let _ = key;
        Box::pin(async { Ok(Guard::default()) })
    }

    /// The keys that start with `prefix`. With them, revocation finds tokens that this client has not used.
    fn keys<'a>(&'a self, prefix: &'a str) -> BoxFuture<'a, Result<Vec<String>, BoxError>> {
        let _ = prefix;
        Box::pin(async { Ok(Vec::new()) })
    }
}

impl<T: TokenStore + ?Sized> TokenStore for Arc<T> {
    fn load<'a>(&'a self, key: &'a str) -> BoxFuture<'a, Result<Option<Token>, BoxError>> {
        (**self).load(key)
    }

    fn save<'a>(&'a self, key: &'a str, token: &'a Token) -> BoxFuture<'a, Result<(), BoxError>> {
        (**self).save(key, token)
    }

    fn remove<'a>(&'a self, key: &'a str) -> BoxFuture<'a, Result<(), BoxError>> {
        (**self).remove(key)
    }

    fn lock<'a>(&'a self, key: &'a str) -> BoxFuture<'a, Result<Guard, BoxError>> {
        (**self).lock(key)
    }

    fn keys<'a>(&'a self, prefix: &'a str) -> BoxFuture<'a, Result<Vec<String>, BoxError>> {
        (**self).keys(prefix)
    }
}

/// Shares tokens among the clients of one process that are given clones of it.
///
/// A token that only a new sign-in could replace is kept whatever the capacity.
#[derive(Clone)]
pub struct MemoryTokenStore {
    tokens: Arc<Mutex<Recent<Token>>>,
    locks: Arc<Mutex<Recent<Arc<AsyncMutex<()>>>>>,
}

impl MemoryTokenStore {
    /// A store for the 4096 tokens that were used last.
    pub fn new() -> Self {
        Self::with_capacity(DEFAULT_CAPACITY)
    }

    /// A store for the `capacity` tokens that were used last, and at least one.
    pub fn with_capacity(capacity: usize) -> Self {
        Self {
            tokens: Arc::new(Mutex::new(Recent::new(capacity))),
            locks: Arc::new(Mutex::new(Recent::new(capacity))),
        }
    }
}

impl Default for MemoryTokenStore {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for MemoryTokenStore {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MemoryTokenStore").finish_non_exhaustive()
    }
}

impl TokenStore for MemoryTokenStore {
    fn load<'a>(&'a self, key: &'a str) -> BoxFuture<'a, Result<Option<Token>, BoxError>> {
        Box::pin(async move { Ok(lock(&self.tokens).get(key).cloned()) })
    }

    fn save<'a>(&'a self, key: &'a str, token: &'a Token) -> BoxFuture<'a, Result<(), BoxError>> {
        Box::pin(async move {
            lock(&self.tokens).insert(key, token.clone(), |key, _| is_irreplaceable(key));
            Ok(())
        })
    }

    fn remove<'a>(&'a self, key: &'a str) -> BoxFuture<'a, Result<(), BoxError>> {
        Box::pin(async move {
            lock(&self.tokens).remove(key);
            Ok(())
        })
    }

    fn lock<'a>(&'a self, key: &'a str) -> BoxFuture<'a, Result<Guard, BoxError>> {
        Box::pin(async move {
            let mutex = lock(&self.locks).shared(key, |_, _| false);
            let held = mutex.lock_owned().await;
            Ok(Guard::on_drop(move || drop(held)))
        })
    }

    fn keys<'a>(&'a self, prefix: &'a str) -> BoxFuture<'a, Result<Vec<String>, BoxError>> {
        Box::pin(async move { Ok(lock(&self.tokens).keys(prefix)) })
    }
}
