//! Credentials, and the tokens that some of them buy.

mod cache;
mod credentials;
mod file;
mod grant;
mod recent;
mod revoke;
mod store;
mod token;

pub(crate) use self::cache::TokenCache;
pub(crate) use self::credentials::{Authorization, Credential, Identity, Narrowing, Supply};
pub use self::file::FileTokenStore;
pub use self::store::{MemoryTokenStore, TokenStore};
pub use self::token::{Token, TokenSource};
