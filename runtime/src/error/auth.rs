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
    /// The user must sign in: the session has no token, or its refresh token is no longer good.
    SignedOut,
    /// The redirect after a sign-in is not the answer to the request that was made.
    BadCallback,
    /// The provider's discovery document cannot be used.
    Discovery,
    /// The task that was getting the token panicked, or its runtime stopped.
    Interrupted,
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

    /// A denial that came through the user's browser.
    #[cfg(any(test, feature = "sign-in"))]
    pub(crate) fn sign_in_denied(mut fault: Fault, code: &str, description: Option<&str>) -> Self {
        let (code, description) = (message::tidy(code), description.map(message::tidy));
        fault.message += &match &description {
            Some(description) => format!(": {description} [{code}]"),
            None => format!(": {code}"),
        };
        let detail = Detail {
            kind: AuthFault::TokenDenied,
            error: Some(code),
            description,
        };
        Self::Auth(AuthError::new(fault, detail))
    }

    /// The OAuth2 error code of a denial.
    pub(crate) fn denial(&self) -> Option<&str> {
        match self {
            Self::Auth(error) => error.error(),
            _ => None,
        }
    }

    /// Retells the denial of a refresh token.
    pub(crate) fn into_signed_out(mut self) -> Self {
        if let Self::Auth(error) = &mut self {
            error.0.1.kind = AuthFault::SignedOut;
            error.fault_mut().message +=
                "; the refresh token is no longer good, so the user must sign in again";
        }
        self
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
