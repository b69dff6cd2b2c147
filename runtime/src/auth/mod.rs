//! Credentials, and the tokens that some of them buy.
//!
//! A call takes its token from a `slot`, and holds nothing while it waits there. All that takes a
//! lock or talks to a provider runs in a task of its own, so a caller may park or drop a call.

mod authorize;
mod credentials;
#[cfg(not(without = "oauth2"))]
mod discovery;
#[cfg(not(without = "oauth2"))]
mod endpoints;
#[cfg(not(without = "oauth2"))]
mod exchange;
#[cfg(not(target_family = "wasm"))]
mod file;
mod general;
mod grant;
mod hints;
mod identity;
mod key;
mod placement;
mod provider;
mod recent;
#[cfg(not(without = "oauth2"))]
mod renew;
#[cfg(not(without = "oauth2"))]
mod revoke;
#[cfg(any(test, feature = "sign-in"))]
pub(crate) mod session;
mod settings;
mod slot;
mod store;
mod token;

pub(crate) use self::authorize::Authorization;
#[cfg(not(target_family = "wasm"))]
pub use self::file::FileTokenStore;
pub(crate) use self::general::{CallCredentials, General};
pub(crate) use self::identity::Identity;
#[cfg(feature = "redis")]
pub(crate) use self::key::is_irreplaceable;
pub(crate) use self::settings::{Auth, Settings};
pub use self::store::{MemoryTokenStore, TokenStore};
pub use self::token::{Token, TokenSource};
