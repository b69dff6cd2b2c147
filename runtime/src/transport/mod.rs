//! The one executor: auth, limits, retries, redirects and I/O for every operation.

mod attempt;
mod body;
mod builder;
mod client;
mod env;
mod execute;
mod failure;
mod hook;
pub(crate) mod message;
mod options;
mod plan;
pub(crate) mod query;
mod redirect;
mod retry;
pub(crate) mod servers;
#[cfg(test)]
mod tests;

pub(crate) use self::body::BodyStream;
pub use self::builder::Builder;
pub use self::client::Client;
pub use self::hook::{Attempt, Hook, Outcome};
pub use self::options::CallOptions;
pub(crate) use self::plan::Plan;
pub use self::retry::RetryPolicy;
