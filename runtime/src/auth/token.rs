//! An access token, and a user's own supply of them.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::{Value, json};

use crate::sync::FOREVER;
use crate::{BoxError, BoxFuture, Secret};

/// An access token and its lifetime. A store keeps it whole by way of serde; `Debug` hides its value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    value: Secret,
    pub(super) issued_at: SystemTime,
    expires_at: Option<SystemTime>,
    /// It replaced a token that was only suspected, so the cool-down runs from its issue for every worker.
    pub(super) on_suspicion: bool,
    pub(super) refresh: Option<Secret>,
    /// Shows which secret bought it. Entries of the first release have none.
    pub(super) proof: Option<Secret>,
}

impl Token {
    /// A token that is used until the server refuses it.
    pub fn new(value: impl Into<Secret>) -> Self {
        Self {
            value: value.into(),
            issued_at: from_millis(millis(crate::task::now())),
            expires_at: None,
            on_suspicion: false,
            refresh: None,
            proof: None,
        }
    }

    /// Has the token replaced shortly before `lifetime` is over.
    #[must_use]
    pub fn expires_in(mut self, lifetime: Duration) -> Self {
        self.expires_at = Some(self.issued_at + lifetime.min(FOREVER));
        self
    }

    /// The token itself.
    pub fn value(&self) -> &Secret {
        &self.value
    }

    /// When the token stops working, if that is known.
    pub fn expires_at(&self) -> Option<SystemTime> {
        self.expires_at
    }

    /// The refresh token that came with it. A store must keep such a token beyond its expiry.
    pub fn refresh_token(&self) -> Option<&Secret> {
        self.refresh.as_ref()
    }

    /// When a store may drop it.
    pub(crate) fn useless_at(&self) -> Option<SystemTime> {
        self.expires_at.filter(|_| self.refresh.is_none())
    }

    pub(super) fn is_useful(&self) -> bool {
        self.useless_at().is_none_or(|end| end > crate::task::now())
    }

    /// Whether the two came from one reply.
    pub(super) fn is_same(&self, other: &Self) -> bool {
        self.value == other.value && self.issued_at == other.issued_at
    }

    pub(super) fn from_json(json: &Value) -> Option<Self> {
        let secret = |key| json.get(key)?.as_str().map(Secret::from);
        let time = |key| json.get(key)?.as_u64().map(from_millis);
        Some(Self {
            value: secret("access_token")?,
            issued_at: time("issued_at_ms")?,
            expires_at: time("expires_at_ms"),
            on_suspicion: json.get("on_suspicion") == Some(&Value::Bool(true)),
            refresh: secret("refresh_token"),
            proof: secret("proof"),
        })
    }

    pub(super) fn to_json(&self) -> Value {
        let mut json = json!({
            "access_token": self.value.expose(),
            "issued_at_ms": millis(self.issued_at),
            "expires_at_ms": self.expires_at.map(millis),
            "on_suspicion": self.on_suspicion,
        });
        for (key, secret) in [("refresh_token", &self.refresh), ("proof", &self.proof)] {
            if let Some(secret) = secret {
                json[key] = secret.expose().as_str().into();
            }
        }
        json
    }
}

fn millis(time: SystemTime) -> u64 {
    time.duration_since(UNIX_EPOCH)
        .map_or(0, |since| since.as_millis() as u64)
}

fn from_millis(millis: u64) -> SystemTime {
    UNIX_EPOCH + Duration::from_millis(millis).min(10 * FOREVER)
}

impl Serialize for Token {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.to_json().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Token {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::from_json(&Value::deserialize(deserializer)?)
            .ok_or_else(|| D::Error::custom("expected a stored token"))
    }
}

/// Gets tokens in a way that the client does not know, such as from a vault.
///
/// The client keeps a token until it is about to expire or is refused, and asks once however many
/// calls wait. It asks in a task of its own. Any closure that returns such a future is a source.
///
/// ```
/// use std::time::Duration;
/// # use clientsmith_runtime::{Token, TokenSource};
///
/// fn mounted_token() -> impl TokenSource {
///     || async {
///         let text = std::fs::read_to_string("/run/secrets/api-token")?;
///         Ok(Token::new(text.trim()).expires_in(Duration::from_secs(300)))
///     }
/// }
/// ```
pub trait TokenSource: Send + Sync + 'static {
    /// Gets a token that works now.
    fn token(&self) -> BoxFuture<'_, Result<Token, BoxError>>;
}

impl<F, Fut> TokenSource for F
where
    F: Fn() -> Fut + Send + Sync + 'static,
    Fut: Future<Output = Result<Token, BoxError>> + Send + 'static,
{
    fn token(&self) -> BoxFuture<'_, Result<Token, BoxError>> {
        Box::pin(self())
    }
}
