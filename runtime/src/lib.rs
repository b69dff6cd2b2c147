//! All that is the same for every client that clientsmith generates.

mod auth;
#[doc(hidden)]
#[allow(missing_docs)]
pub mod description;
mod error;
mod extension;
mod limit;
mod model;
#[cfg(feature = "redis")]
pub mod redis;
mod secret;
mod sync;
mod transport;
pub mod webhook;

pub use crate::auth::{FileTokenStore, MemoryTokenStore, Token, TokenSource, TokenStore};
pub use crate::error::{
    ApiError, AuthError, AuthFault, BoxError, ConfigError, DecodeError, Error, IoError, Mismatch,
    PagingError, PagingFault, RateLimitedError, RedirectError, RequestError, TimeoutError,
    TooLargeError, TransportError, UnavailableError,
};
pub use crate::extension::{BoxFuture, Guard};
pub use crate::limit::{Admission, Bucket, MemoryRateLimiter, RateLimit, RateLimiter};
pub use crate::secret::Secret;
pub use crate::transport::{Attempt, CallOptions, Hook, Outcome, RetryPolicy};
#[doc(hidden)]
pub use crate::transport::{Builder, Client};
