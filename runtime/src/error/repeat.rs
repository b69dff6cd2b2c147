//! Whether a call that failed can be made again.

use reqwest::StatusCode;

use super::Error;
use crate::description::Operation;

impl<B> Error<B> {
    /// Whether the server may have acted on a request of this call. If not, any call is safe to make again.
    ///
    /// It is true after any reply but a 429, and where a connection broke or timed out once it was made.
    pub fn may_have_arrived(&self) -> bool {
        match self {
            Self::Api(reply) if reply.status() != StatusCode::TOO_MANY_REQUESTS => true,
            Self::Transport(error) => error.may_have_arrived(),
            Self::Timeout(error) => error.may_have_arrived(),
            Self::Redirect(_) => true,
            _ => self.fault().arrived,
        }
    }

    /// Whether making the same call later may succeed, and cannot apply a write twice.
    ///
    /// The client has already made the retries that its policy allows.
    pub fn is_retryable(&self) -> bool {
        let fault = self.fault();
        let by_spec = || fault.operation.is_some_and(is_repeatable);
        self.is_transient()
            && (!self.may_have_arrived() || fault.repeatable.unwrap_or_else(by_spec))
    }

    /// Whether time may mend the cause.
    pub(crate) fn is_transient(&self) -> bool {
        match self {
            // 501 and 505 say what the server cannot do, which time does not change.
            Self::Api(_) | Self::Auth(_) => matches!(
                self.status().map(|status| status.as_u16()),
                Some(408 | 429 | 500 | 502..=504 | 506..=599)
            ),
            Self::Transport(_) | Self::Timeout(_) | Self::RateLimited(_) | Self::Unavailable(_) => {
                true
            }
            _ => false,
        }
    }
}

/// Whether the spec, or else the method, says that a repeat does no harm (RFC 9110, section 9.2.2).
pub(crate) fn is_repeatable(operation: &Operation) -> bool {
    operation.idempotent.unwrap_or(matches!(
        operation.method,
        "GET" | "HEAD" | "OPTIONS" | "TRACE" | "QUERY" | "PUT" | "DELETE"
    ))
}
