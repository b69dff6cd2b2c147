//! The device authorization flow (RFC 8628).

use std::fmt;
use std::marker::PhantomData;
use std::time::Duration;

use reqwest::Url;

use super::pending;
use crate::auth::endpoints::Purpose;
use crate::auth::exchange::{Form, prefixed};
use crate::auth::grant::Grant;
use crate::auth::provider::web_url;
use crate::description::{ErrorBody, FlowKind};
use crate::error::Fault;
use crate::sync::after;
use crate::task::{Instant, sleep_until};
use crate::{Error, Pending, Token};

/// The wait between two polls where the provider names none, and what each `slow_down` adds to it.
const INTERVAL: Duration = Duration::from_secs(5);
/// How long a code is taken to last where the provider does not say.
const LIFETIME: Duration = Duration::from_secs(15 * 60);

/// A sign-in that waits for the user to enter a code on another device.
pub struct DeviceRequest<B> {
    grant: Grant,
    poll: Form,
    user_code: String,
    url: Url,
    url_with_code: Option<Url>,
    interval: Duration,
    expires_at: Instant,
    error_body: PhantomData<fn() -> B>,
}

pub(super) async fn start<B>(grant: Grant) -> Result<DeviceRequest<B>, Error> {
    grant.client_id()?;
    let form = Form::default().of_device().with("scope", &grant.scope);
    let form = (grant.holder().params()).fold(form, |form, (name, value)| form.with(name, value));
    let endpoint = grant.endpoint(Purpose::Device).await?;
    let answer = grant.post(endpoint, form, "device_code").await;
    let answer = answer.map_err(|error| prefixed("cannot get a device code: ", error))?;
    let unusable = |key| {
        grant.bad_token(&format!(
            "the device endpoint's reply has no usable `{key}`"
        ))
    };
    // The user code is printed, and must not drive a terminal.
    let text = |key| {
        let text = answer
            .text(key)
            .filter(|text| !text.contains(char::is_control));
        text.ok_or_else(|| unusable(key))
    };
    // The second spelling is that of the RFC's drafts.
    let url = (answer.text("verification_uri")).or_else(|| answer.text("verification_url"));
    let poll = Form::grant("urn:ietf:params:oauth:grant-type:device_code").of_device();
    Ok(DeviceRequest {
        poll: poll.with_secret("device_code", &text("device_code")?.into()),
        user_code: text("user_code")?.to_owned(),
        url: url
            .and_then(web_url)
            .ok_or_else(|| unusable("verification_uri"))?,
        url_with_code: answer.text("verification_uri_complete").and_then(web_url),
        interval: answer.seconds("interval").unwrap_or(INTERVAL),
        expires_at: after(answer.seconds("expires_in").unwrap_or(LIFETIME)),
        grant,
        error_body: PhantomData,
    })
}

impl<B: ErrorBody> DeviceRequest<B> {
    /// The code that the user enters.
    pub fn user_code(&self) -> &str {
        &self.user_code
    }

    /// Where the user enters it.
    pub fn url(&self) -> &str {
        self.url.as_str()
    }

    /// A URL that has the code in it, as for a QR code, if the provider gives one.
    pub fn url_with_code(&self) -> Option<&str> {
        self.url_with_code.as_ref().map(Url::as_str)
    }

    /// How much longer the code is good for.
    pub fn expires_in(&self) -> Duration {
        self.expires_at.saturating_duration_since(Instant::now())
    }

    /// Asks the provider, at the pace that it sets, until the user has agreed or refused or the code
    /// has run out. The session keeps the token.
    pub fn wait(self) -> Pending<Token, B> {
        pending(async move {
            let mut interval = self.interval;
            while Instant::now() < self.expires_at {
                sleep_until(after(interval).min(self.expires_at)).await;
                let error = match self
                    .grant
                    .sign_in(FlowKind::Device, self.poll.clone())
                    .await
                {
                    Ok(token) => return Ok(token),
                    Err(error) => error,
                };
                match error.denial() {
                    Some("authorization_pending") => {}
                    Some("slow_down") => interval = interval.saturating_add(INTERVAL),
                    _ if error.is_transient() && !matches!(error, Error::Unavailable(_)) => {
                        tracing::debug!(%error, "polling less often");
                        interval = interval.saturating_mul(2);
                    }
                    _ => return Err(error),
                }
            }
            let fault = Fault::new(
                self.grant.operation,
                "the user did not enter the code in time",
            );
            Err(Error::sign_in_denied(fault, "expired_token", None))
        })
    }
}

impl<B> fmt::Debug for DeviceRequest<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DeviceRequest").finish_non_exhaustive()
    }
}
