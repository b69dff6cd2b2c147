//! What every error holds, and the errors that hold little else.

use std::fmt;
use std::time::Duration;

use reqwest::StatusCode;

use super::{BoxError, Cause};
use crate::description::Operation;

/// The part of an error that may be printed.
#[derive(Clone)]
pub(crate) struct Fault {
    pub operation: Option<&'static Operation>,
    pub message: String,
    pub status: Option<StatusCode>,
    pub request_id: Option<String>,
    /// Whether a request of the call may have taken effect.
    pub arrived: bool,
    /// Whether sending the call twice does no harm, where the executor knows better than the spec.
    pub repeatable: Option<bool>,
    cause: Option<Cause>,
}

impl Fault {
    pub fn new(operation: &'static Operation, message: impl Into<String>) -> Self {
        Self {
            operation: Some(operation),
            ..Self::unattached(message.into())
        }
    }

    /// For a fault that follows a reply.
    pub fn after_reply(mut self) -> Self {
        self.arrived = true;
        self
    }

    pub fn unattached(message: String) -> Self {
        Self {
            operation: None,
            message,
            status: None,
            request_id: None,
            arrived: false,
            repeatable: None,
            cause: None,
        }
    }

    /// Keeps the cause, and adds its innermost text, since most programs print only the top error.
    pub fn caused_by(mut self, cause: impl Into<BoxError>) -> Self {
        let cause = cause.into();
        let mut root: &dyn std::error::Error = &*cause;
        while let Some(inner) = root.source() {
            root = inner;
        }
        self.message = format!("{}: {root}", self.message);
        self.cause = Some(cause.into());
        self
    }

    pub fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.cause.as_deref().map(|cause| cause as _)
    }

    pub(super) fn debug(&self, name: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct(name);
        if let Some(operation) = self.operation {
            fields.field("operation", &operation.name);
        }
        if let Some(status) = self.status {
            fields.field("status", &status);
        }
        if let Some(request_id) = &self.request_id {
            fields.field("request_id", request_id);
        }
        fields.field("message", &self.message).finish()
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(operation) = self.operation {
            write!(f, "{}: ", operation.name)?;
        }
        f.write_str(&self.message)?;
        match &self.request_id {
            Some(id) => write!(f, " (request id {id})"),
            None => Ok(()),
        }
    }
}

/// Declares an error type as a boxed [`Fault`] with a detail that is never printed.
macro_rules! payload {
    ($(#[$doc:meta])* $name:ident($detail:ty)) => {
        $(#[$doc])*
        #[derive(Clone)]
        pub struct $name(Box<(Fault, $detail)>);

        impl $name {
            pub(crate) fn new(fault: Fault, detail: $detail) -> Self {
                Self(Box::new((fault, detail)))
            }

            pub(super) fn fault(&self) -> &Fault {
                &self.0.0
            }

            pub(super) fn fault_mut(&mut self) -> &mut Fault {
                &mut self.0.0
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Display::fmt(self.fault(), f)
            }
        }

        impl std::fmt::Debug for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                self.fault().debug(stringify!($name), f)
            }
        }

        impl std::error::Error for $name {
            fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
                self.fault().source()
            }
        }
    };
}
pub(super) use payload;

payload! {
    /// There was no connection, or it broke.
    TransportError(bool)
}

impl TransportError {
    /// Whether the server may have got the request. If not, any call is safe to make again.
    pub fn may_have_arrived(&self) -> bool {
        self.0.1
    }

    pub(crate) fn set_arrived(&mut self, arrived: bool) {
        self.0.1 = arrived;
    }
}

payload! {
    /// The server took too long.
    TimeoutError(bool)
}

impl TimeoutError {
    /// Whether the server may have got the request. If not, any call is safe to make again.
    pub fn may_have_arrived(&self) -> bool {
        self.0.1
    }

    pub(crate) fn set_arrived(&mut self, arrived: bool) {
        self.0.1 = arrived;
    }
}

payload! {
    /// A value cannot be sent, or a hook stopped the request.
    RequestError(())
}

payload! {
    /// The client's settings cannot be used.
    ConfigError(())
}

payload! {
    /// The rate limiter or the token store failed.
    UnavailableError(())
}

payload! {
    /// The pages of a list cannot be followed.
    PagingError(PagingFault)
}

impl PagingError {
    /// What is wrong with the pages.
    pub fn kind(&self) -> PagingFault {
        self.0.1
    }
}

/// What is wrong with the pages of a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PagingFault {
    /// A page, cursor or link came a second time.
    Repeated,
    /// The link to the next page is not an HTTP URL.
    BadLink,
    /// The server says that there are more items, and gives no way to reach them.
    Incomplete,
    /// The replies neither fit the rule that was inferred nor show the right one.
    Unsettled,
    /// A bookmark is damaged, or belongs to another list.
    BadBookmark,
}

impl PagingFault {
    pub(crate) fn explanation(self) -> &'static str {
        match self {
            Self::Repeated => "the server repeated a page, so the list would never end",
            Self::BadLink => "the link to the next page is not an HTTP URL",
            Self::Incomplete => "the list ended although the server says that it has more items",
            Self::Unsettled => "the replies do not show how this list is paged",
            Self::BadBookmark => "the bookmark cannot be used",
        }
    }
}

payload! {
    /// A reply is larger than the client may buffer.
    TooLargeError(usize)
}

impl TooLargeError {
    /// The limit, in bytes.
    pub fn limit(&self) -> usize {
        self.0.1
    }
}

payload! {
    /// A redirect cannot be followed safely.
    RedirectError(String)
}

impl RedirectError {
    /// The `Location` header as the server sent it.
    pub fn location(&self) -> &str {
        &self.0.1
    }
}

payload! {
    /// The server has asked for a pause longer than the retry budget.
    RateLimitedError(Duration)
}

impl RateLimitedError {
    /// What was left of the pause when the call gave up.
    pub fn retry_after(&self) -> Duration {
        self.0.1
    }
}

payload! {
    /// A local file cannot be read or written.
    IoError(std::io::ErrorKind)
}

impl IoError {
    /// The kind of the underlying error.
    pub fn kind(&self) -> std::io::ErrorKind {
        self.0.1
    }
}
