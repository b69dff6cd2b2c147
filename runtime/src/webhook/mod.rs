//! Checks that a webhook came from the vendor. It takes headers and bytes, so any web framework will do.

mod basic;
#[cfg(feature = "standard-webhooks")]
mod signature;

use std::fmt;

pub use reqwest::header::HeaderMap;

pub use self::basic::BasicVerifier;
#[cfg(feature = "standard-webhooks")]
pub use self::signature::{InvalidSecret, SignatureVerifier};

/// Why a webhook is not to be trusted. Answer it with a 401, and do not read its body.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum VerifyError {
    /// The named header is absent.
    MissingHeader(&'static str),
    /// The named header is not in the form that the scheme prescribes.
    MalformedHeader(&'static str),
    /// The user name or the password is wrong.
    WrongCredentials,
    /// No signature was made from this body with a known secret.
    WrongSignature,
    /// The signature is right but its time is too far from now, as in a replay.
    OutsideTolerance,
}

impl fmt::Display for VerifyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::MissingHeader(name) => write!(f, "the webhook has no `{name}` header"),
            Self::MalformedHeader(name) => write!(f, "the webhook's `{name}` header is malformed"),
            Self::WrongCredentials => f.write_str("the webhook's credentials are wrong"),
            Self::WrongSignature => f.write_str("no signature of the webhook matches its body"),
            Self::OutsideTolerance => f.write_str("the webhook's timestamp is too far from now"),
        }
    }
}

impl std::error::Error for VerifyError {}

fn header<'a>(headers: &'a HeaderMap, name: &'static str) -> Result<&'a str, VerifyError> {
    let value = headers.get(name).ok_or(VerifyError::MissingHeader(name))?;
    value
        .to_str()
        .map_err(|_| VerifyError::MalformedHeader(name))
}
