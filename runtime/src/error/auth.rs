//! A call for which no credential could be had.

use serde_json::Value;

use super::faults::{Fault, payload};
use super::{ApiError, Error, message};

payload! {
    /// No credential could be had for the call.
    AuthError(Detail)
}

#[derive(Clone)]
pub(crate) struct Detail {
    kind: AuthFault,
    error: Option<String>,
    description: Option<String>,
}

/// Why no credential could be had.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AuthFault {
    /// The token endpoint answered with a failure.
    TokenDenied,
    /// The token endpoint or source gave something that is not a usable token.
    BadToken,
    /// The token source failed.
    Source,
    /// A narrowed client cannot make this call.
    Narrowed,
}

impl AuthError {
    /// Why no credential could be had.
    pub fn kind(&self) -> AuthFault {
        self.0.1.kind
    }

    /// The token endpoint's OAuth2 error code, such as `invalid_client`.
    pub fn error(&self) -> Option<&str> {
        self.0.1.error.as_deref()
    }

    /// The token endpoint's explanation.
    pub fn error_description(&self) -> Option<&str> {
        self.0.1.description.as_deref()
    }
}

impl Error {
    pub(crate) fn auth(kind: AuthFault, fault: Fault) -> Self {
        let detail = Detail {
            kind,
            error: None,
            description: None,
        };
        Self::Auth(AuthError::new(fault, detail))
    }

    /// Reads the failure of a token request as RFC 6749 lays it out.
    pub(crate) fn token_denied(reply: &ApiError) -> Self {
        let text = |key| reply.blanked().get(key).and_then(Value::as_str);
        let error = text("error").map(message::tidy);
        let description = text("error_description").map(message::tidy);
        let mut fault = reply.fault().clone();
        if let Some(code) = error
            .as_deref()
            .filter(|code| reply.message() != Some(code))
        {
            fault.message = format!("{} [{code}]", fault.message);
        }
        let detail = Detail {
            kind: AuthFault::TokenDenied,
            error,
            description,
        };
        Self::Auth(AuthError::new(fault, detail))
    }
}
