//! The error of every call.

mod api;
mod auth;
mod decode;
mod excerpt;
mod faults;
mod message;
mod redact;
mod repeat;

use std::fmt;
use std::sync::Arc;

use reqwest::StatusCode;

pub use self::api::ApiError;
pub(crate) use self::api::Rejection;
pub use self::auth::{AuthError, AuthFault};
pub use self::decode::DecodeError;
pub(crate) use self::decode::Undecodable;
pub(crate) use self::faults::Fault;
pub use self::faults::{
    ConfigError, IoError, PagingError, PagingFault, RateLimitedError, RedirectError, RequestError,
    TimeoutError, TooLargeError, TransportError, UnavailableError,
};
pub(crate) use self::redact::{BLANK, Redactor};
pub(crate) use self::repeat::is_repeatable;
use crate::description::{ErrorBody, Operation};
pub use crate::model::mismatch::Mismatch;

/// Any error, as the traits of this crate return it.
pub type BoxError = Box<dyn std::error::Error + Send + Sync>;

type Cause = Arc<dyn std::error::Error + Send + Sync>;

/// Why a call failed. `B` is the API's enum of typed error bodies.
///
/// Neither `Display` nor `Debug` shows a credential, a successful reply's values or a URL's query.
#[derive(Clone)]
#[non_exhaustive]
pub enum Error<B = ()> {
    /// The server answered with a failure.
    Api(ApiError<B>),
    /// There was no connection, or it broke.
    Transport(TransportError),
    /// The server took too long.
    Timeout(TimeoutError),
    /// No credential could be had for the call, so it was not made.
    Auth(AuthError),
    /// A successful reply is not what the spec describes.
    Decode(DecodeError),
    /// A value cannot be sent, or a hook stopped the request.
    Request(RequestError),
    /// The pages of a list cannot be followed.
    Paging(PagingError),
    /// The client's settings cannot be used.
    Config(ConfigError),
    /// A reply is larger than the client may buffer.
    TooLarge(TooLargeError),
    /// A redirect cannot be followed safely.
    Redirect(RedirectError),
    /// The server has asked for a pause longer than the retry budget, so the call was not made.
    RateLimited(RateLimitedError),
    /// The rate limiter or the token store failed.
    Unavailable(UnavailableError),
    /// A local file cannot be read or written.
    Io(IoError),
}

/// Evaluates `$body` with the payload of whichever variant `$error` is.
macro_rules! with_payload {
    ($error:expr, $payload:ident => $body:expr) => {
        match $error {
            Error::Api($payload) => $body,
            Error::Transport($payload) => $body,
            Error::Timeout($payload) => $body,
            Error::Auth($payload) => $body,
            Error::Decode($payload) => $body,
            Error::Request($payload) => $body,
            Error::Paging($payload) => $body,
            Error::Config($payload) => $body,
            Error::TooLarge($payload) => $body,
            Error::Redirect($payload) => $body,
            Error::RateLimited($payload) => $body,
            Error::Unavailable($payload) => $body,
            Error::Io($payload) => $body,
        }
    };
}

impl<B> Error<B> {
    /// The status of the reply that the error is about, if there was one.
    pub fn status(&self) -> Option<StatusCode> {
        self.fault().status
    }

    /// The reply's request id, or else the one that was sent.
    pub fn request_id(&self) -> Option<&str> {
        self.fault().request_id.as_deref()
    }

    /// The operation that failed, as in `pets.get`. An error in the settings has none.
    pub fn operation(&self) -> Option<&'static str> {
        self.fault().operation.map(|operation| operation.name)
    }

    fn fault(&self) -> &Fault {
        with_payload!(self, payload => payload.fault())
    }

    pub(crate) fn fault_mut(&mut self) -> &mut Fault {
        with_payload!(self, payload => payload.fault_mut())
    }

    pub(crate) fn config(message: String) -> Self {
        Self::Config(ConfigError::new(Fault::unattached(message), ()))
    }

    pub(crate) fn request(operation: &'static Operation, message: String) -> Self {
        Self::Request(RequestError::new(Fault::new(operation, message), ()))
    }

    pub(crate) fn paging(operation: &'static Operation, kind: PagingFault) -> Self {
        let fault = Fault::new(operation, kind.explanation()).after_reply();
        Self::Paging(PagingError::new(fault, kind))
    }

    pub(crate) fn too_large(operation: &'static Operation, limit: usize) -> Self {
        let message = format!("the reply is over the limit of {limit} bytes; see `max_reply_size`");
        Self::TooLarge(TooLargeError::new(
            Fault::new(operation, message).after_reply(),
            limit,
        ))
    }

    pub(crate) fn io(operation: &'static Operation, error: std::io::Error) -> Self {
        let kind = error.kind();
        let fault = Fault::new(operation, "a local file cannot be used").caused_by(error);
        Self::Io(IoError::new(fault, kind))
    }

    pub(crate) fn unavailable(operation: &'static Operation, part: &str, cause: BoxError) -> Self {
        let fault = Fault::new(operation, format!("the {part} is unavailable")).caused_by(cause);
        Self::Unavailable(UnavailableError::new(fault, ()))
    }
}

impl Error {
    /// Gives an API failure the typed body that its operation declares for the status.
    pub(crate) fn typed<B: ErrorBody>(self) -> Error<B> {
        match self {
            Self::Api(error) => Error::Api(error.typed()),
            Self::Transport(error) => Error::Transport(error),
            Self::Timeout(error) => Error::Timeout(error),
            Self::Auth(error) => Error::Auth(error),
            Self::Decode(error) => Error::Decode(error),
            Self::Request(error) => Error::Request(error),
            Self::Paging(error) => Error::Paging(error),
            Self::Config(error) => Error::Config(error),
            Self::TooLarge(error) => Error::TooLarge(error),
            Self::Redirect(error) => Error::Redirect(error),
            Self::RateLimited(error) => Error::RateLimited(error),
            Self::Unavailable(error) => Error::Unavailable(error),
            Self::Io(error) => Error::Io(error),
        }
    }
}

impl<B> fmt::Display for Error<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        with_payload!(self, payload => fmt::Display::fmt(payload, f))
    }
}

impl<B> fmt::Debug for Error<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        with_payload!(self, payload => fmt::Debug::fmt(payload, f))
    }
}

impl<B> std::error::Error for Error<B> {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.fault().source()
    }
}
