//! Why a transport has no reply, and whether the server may have acted.

use std::error::Error as StdError;
use std::{fmt, io, iter};

use reqwest::Url;

use crate::description::Operation;
use crate::error::{Fault, RequestError, TimeoutError, TransportError};
use crate::{BoxError, Error, RedirectError, Secret};

/// The texts of reqwest's and tower's timeouts. reqwest-middleware hides the error that would tell.
const WORDS_FOR_A_TIMEOUT: [&str; 2] = ["operation timed out", "request timed out"];

/// Why a [`Transport`](crate::Transport) has no reply to give.
#[derive(Debug)]
pub struct SendError {
    stage: Stage,
    timed_out: bool,
    cause: BoxError,
    /// The server that was asked.
    origin: Option<String>,
    /// Where a redirect has led. Its query may hold an API key.
    location: Secret,
}

/// How far a request got.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Stage {
    Unsendable,
    #[cfg(any(test, feature = "mock"))]
    Unanswered,
    /// A browser has met a redirect that it must not follow.
    #[cfg(target_family = "wasm")]
    Redirected,
    /// A user's client has brought the reply of another URL.
    #[cfg(not(target_family = "wasm"))]
    Strayed,
    Unconnected,
    /// The server said that it did not process the request.
    Refused,
    Sent,
}

impl Stage {
    /// Whether the fault is the caller's, so that no repeat can mend it.
    fn is_final(self) -> bool {
        !matches!(self, Self::Unconnected | Self::Refused | Self::Sent)
    }
}

impl SendError {
    /// The server surely has not acted on the request, so the client may repeat even a write.
    pub fn unsent(cause: impl Into<BoxError>) -> Self {
        Self {
            stage: Stage::Unconnected,
            ..Self::lost(cause)
        }
    }

    /// The server may have acted on the request. An `io::Error` of the kind `TimedOut`, here or among
    /// the cause's sources, makes it a timeout.
    pub fn lost(cause: impl Into<BoxError>) -> Self {
        let (origin, cause) = match cause.into().downcast::<reqwest::Error>() {
            // The URL may hold an API key.
            Ok(error) => (error.url().map(origin_of), error.without_url().into()),
            Err(cause) => (None, cause),
        };
        let timed_out = chain(&*cause).any(|error| {
            let http = error.downcast_ref::<reqwest::Error>();
            io_kind(error) == Some(io::ErrorKind::TimedOut)
                || http.is_some_and(reqwest::Error::is_timeout)
                || WORDS_FOR_A_TIMEOUT.contains(&error.to_string().as_str())
        });
        Self {
            stage: Stage::Sent,
            timed_out,
            cause,
            origin,
            location: Secret::default(),
        }
    }

    /// The mock has no answer. `why` holds no secret.
    #[cfg(any(test, feature = "mock"))]
    pub(crate) fn unanswered(why: String) -> Self {
        Self {
            stage: Stage::Unanswered,
            ..Self::lost(why)
        }
    }

    #[cfg(target_family = "wasm")]
    pub(super) fn unsendable(why: String) -> Self {
        Self {
            stage: Stage::Unsendable,
            ..Self::lost(why)
        }
    }

    #[cfg(target_family = "wasm")]
    pub(super) fn hidden_redirect() -> Self {
        Self {
            stage: Stage::Redirected,
            ..Self::lost(
                "the browser hides where it leads, and would take a write or a credential there",
            )
        }
    }

    #[cfg(not(target_family = "wasm"))]
    pub(super) fn strayed(end: &Url) -> Self {
        Self {
            stage: Stage::Strayed,
            location: end.as_str().into(),
            ..Self::lost(
                "build it with `redirect(Policy::none())`, and change URLs with `base_url` or a hook",
            )
        }
    }

    /// For a stack that may have sent an earlier request than the one that failed.
    #[cfg(not(target_family = "wasm"))]
    pub(super) fn perhaps_sent(mut self) -> Self {
        if !self.stage.is_final() {
            self.stage = Stage::Sent;
        }
        self
    }

    /// Reads from an HTTP stack's error how far the request got.
    pub(super) fn of_stack(cause: impl Into<BoxError>) -> Self {
        let mut error = Self::lost(cause);
        let stage = chain(&*error.cause).find_map(stage_of);
        error.stage = stage.unwrap_or(Stage::Sent);
        error
    }

    /// Notes the request's server. Of a cause that quotes the URL, whose path or query may hold a key,
    /// only the innermost text is kept.
    pub(crate) fn at(mut self, url: &Url) -> Self {
        self.origin = Some(origin_of(url));
        let whole = Some(url.as_str()).filter(|_| url.path() != "/");
        let query = url.query().filter(|query| !query.is_empty());
        let parts = || whole.into_iter().chain(query);
        let quotes = |text: String| parts().any(|part| text.contains(part));
        if !self.stage.is_final()
            && chain(&*self.cause).any(|error| quotes(format!("{error} {error:?}")))
        {
            let root = chain(&*self.cause).last().map(ToString::to_string);
            let blanked = parts().fold(root.unwrap_or_default(), |text, part| {
                text.replace(part, "…")
            });
            self.cause = blanked.into();
        }
        self
    }

    pub(crate) fn into_error(self, operation: &'static Operation) -> Error {
        let what = match (self.stage, self.origin) {
            (Stage::Unsendable, _) => "the request cannot be sent".to_owned(),
            #[cfg(any(test, feature = "mock"))]
            (Stage::Unanswered, _) => "the mock has no answer".to_owned(),
            #[cfg(target_family = "wasm")]
            (Stage::Redirected, _) => {
                let fault =
                    Fault::new(operation, "a redirect was not followed").caused_by(self.cause);
                return Error::Redirect(RedirectError::new(fault, self.location.into_exposed()));
            }
            #[cfg(not(target_family = "wasm"))]
            (Stage::Strayed, _) => {
                let what = "the HTTP client followed a redirect or changed the URL, so its reply is not used";
                let fault = Fault::new(operation, what)
                    .after_reply()
                    .caused_by(self.cause);
                return Error::Redirect(RedirectError::new(fault, self.location.into_exposed()));
            }
            (Stage::Unconnected, Some(origin)) => format!("cannot connect to {origin}"),
            (Stage::Unconnected, None) => "cannot connect".to_owned(),
            (Stage::Refused, _) => "the server turned the request away unprocessed".to_owned(),
            (Stage::Sent, _) => "no whole reply came".to_owned(),
        };
        let fault = Fault::new(operation, what).caused_by(self.cause);
        match self.stage {
            stage if stage.is_final() => Error::Request(RequestError::new(fault, ())),
            stage if self.timed_out => {
                Error::Timeout(TimeoutError::new(fault, stage == Stage::Sent))
            }
            stage => Error::Transport(TransportError::new(fault, stage == Stage::Sent)),
        }
    }
}

/// Tells a failure to connect, and a request that HTTP/2 refused, from one that may have arrived.
impl From<reqwest::Error> for SendError {
    fn from(error: reqwest::Error) -> Self {
        Self::of_stack(error)
    }
}

impl fmt::Display for SendError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.cause.fmt(f)
    }
}

impl StdError for SendError {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        self.cause.source()
    }
}

fn chain<'a>(
    error: &'a (dyn StdError + 'static),
) -> impl Iterator<Item = &'a (dyn StdError + 'static)> {
    iter::successors(Some(error), |error| (*error).source())
}

fn origin_of(url: &Url) -> String {
    url.origin().ascii_serialization()
}

fn io_kind(error: &(dyn StdError + 'static)) -> Option<io::ErrorKind> {
    error.downcast_ref().map(io::Error::kind)
}

fn stage_of(error: &(dyn StdError + 'static)) -> Option<Stage> {
    if let Some(error) = error.downcast_ref::<reqwest::Error>() {
        if error.is_builder() {
            return Some(Stage::Unsendable);
        }
        #[cfg(not(target_family = "wasm"))]
        return error.is_connect().then_some(Stage::Unconnected);
    }
    // RFC 9113, section 8.7. A GOAWAY is the error only of the streams above the last that it accepts.
    #[cfg(not(target_family = "wasm"))]
    if let Some(error) = error.downcast_ref::<h2::Error>() {
        let refused = error.is_go_away() || error.reason() == Some(h2::Reason::REFUSED_STREAM);
        return (refused && error.is_remote()).then_some(Stage::Refused);
    }
    (io_kind(error) == Some(io::ErrorKind::ConnectionRefused)).then_some(Stage::Unconnected)
}
