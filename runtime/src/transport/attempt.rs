//! Sends one request and reads its reply.

use std::pin::pin;
use std::time::Duration;

use reqwest::header::{CONTENT_TYPE, HeaderMap};
use reqwest::{Request, Response, StatusCode};
use tokio::time::{Instant, timeout, timeout_at};

use super::body::{Buffer, broken, timed_out};
use super::message::{Delivery, ReplyBody};
use super::options::is_credential;
use super::{Attempt, BodyStream, Client, Outcome, Plan};
use crate::Error;
use crate::auth::Authorization;
use crate::error::{Fault, RequestError};
use crate::limit::{Pass, headers};
use crate::sync::after;

/// A request is taken to have reached the server after this long, so that a slow reply does not
/// keep its place in the rate limit.
const ARRIVAL: Duration = Duration::from_secs(1);

/// A reply of any status.
pub(super) struct Received {
    pub status: StatusCode,
    pub headers: HeaderMap,
    pub body: ReplyBody,
}

impl Received {
    pub fn bytes(&self) -> Option<&[u8]> {
        match &self.body {
            ReplyBody::Buffered(bytes) => Some(bytes),
            ReplyBody::Streamed(_) => None,
        }
    }
}

impl Client {
    pub(super) async fn attempt(
        &self,
        plan: &mut Plan,
        authorization: &Authorization<'_>,
        pass: Option<Pass<'_>>,
    ) -> Result<Received, Error> {
        let mut request = plan.request(&self.shared.default_headers);
        let mut headers = std::mem::take(request.headers_mut());
        authorization.apply(request.url_mut(), &mut headers);
        *request.headers_mut() = headers;
        if self.shared.hooks.is_empty() {
            return self.exchange(plan, request, pass).await;
        }
        Box::pin(self.exchange_with_hooks(plan, request, pass)).await
    }

    async fn exchange_with_hooks(
        &self,
        plan: &mut Plan,
        request: Request,
        pass: Option<Pass<'_>>,
    ) -> Result<Received, Error> {
        let untouched = (!plan.at_home).then(|| (request.url().clone(), request.headers().clone()));
        let mut attempt = Attempt {
            operation: plan.operation.name,
            number: plan.attempts,
            for_tokens: plan.for_tokens,
            request,
        };
        for hook in &self.shared.hooks {
            let verdict = timeout(plan.timeout, hook.before(&mut attempt)).await;
            if let Err(cause) = verdict.unwrap_or_else(|elapsed| Err(elapsed.into())) {
                let fault = Fault::new(plan.operation, "a hook stopped the request");
                return Err(Error::Request(RequestError::new(
                    fault.caused_by(cause),
                    (),
                )));
            }
        }
        let mut request = attempt.request;
        if let Some((url, headers)) = untouched {
            (*request.url_mut(), *request.headers_mut()) = (url, headers);
        }
        plan.header_secrets.extend(secrets_in(request.headers()));

        let started = Instant::now();
        let received = self.exchange(plan, request, pass).await;
        let outcome = Outcome {
            operation: plan.operation.name,
            number: plan.attempts,
            for_tokens: plan.for_tokens,
            elapsed: started.elapsed(),
            reply: received
                .as_ref()
                .map(|reply| (reply.status, &reply.headers, reply.bytes())),
        };
        self.shared
            .hooks
            .iter()
            .for_each(|hook| hook.after(&outcome));
        received
    }

    async fn exchange(
        &self,
        plan: &mut Plan,
        request: Request,
        mut pass: Option<Pass<'_>>,
    ) -> Result<Received, Error> {
        let (operation, deadline) = (plan.operation, after(plan.timeout));
        let mut sending = pin!(self.shared.http.execute(request));
        let mut early = None;
        if let Some(pass) = pass.as_mut().filter(|pass| pass.holds_a_place()) {
            early = timeout_at(deadline.min(after(ARRIVAL)), &mut sending)
                .await
                .ok();
            pass.arrived();
        }
        let head = match early {
            Some(head) => head,
            None => (timeout_at(deadline, sending).await)
                .map_err(|_| timed_out(operation, plan.timeout))?,
        };
        if let Some(error) = crate::sync::lock(&plan.upload_failure).take() {
            return Err(Error::io(operation, error));
        }
        let mut reply = head.map_err(|error| broken(operation, error))?;
        let status = reply.status();
        // A token endpoint's counts are of a limit of its own.
        if let Some(pass) = pass.filter(|_| !plan.for_tokens) {
            pass.learn(reply.headers());
        }
        if status == StatusCode::TOO_MANY_REQUESTS
            && plan.at_home
            && let Some(throttle) = &self.shared.throttle
            && let Some(wait) = headers::retry_after(self.shared.api, status, reply.headers())
        {
            throttle.pause(wait).await;
        }

        if self.streams(plan, &reply) {
            let headers = std::mem::take(reply.headers_mut());
            let body = ReplyBody::Streamed(BodyStream::live(operation, reply, plan.timeout));
            return Ok(Received {
                status,
                headers,
                body,
            });
        }
        let mut buffer = Buffer::default();
        let read = buffer
            .fill(
                &mut reply,
                operation,
                self.max_reply_size(),
                (deadline, plan.timeout),
            )
            .await;
        let headers = std::mem::take(reply.headers_mut());
        // The status of a failure says more than the loss of its body does.
        if let Err(mut error) = read
            && status.is_success()
        {
            error.fault_mut().request_id = self.request_id(plan, Some(&headers));
            return Err(error);
        }
        let body = ReplyBody::Buffered(buffer.into_bytes());
        Ok(Received {
            status,
            headers,
            body,
        })
    }

    fn streams(&self, plan: &Plan, reply: &Response) -> bool {
        let may_report_failure = || {
            let media_type = reply
                .headers()
                .get(CONTENT_TYPE)
                .and_then(|value| value.to_str().ok());
            self.shared.api.failure.is_some()
                && media_type.is_some_and(|text| text.contains("json"))
        };
        plan.delivery == Delivery::Streamed && reply.status().is_success() && !may_report_failure()
    }

    /// The reply's request id, or else the one that was sent.
    pub(super) fn request_id(&self, plan: &Plan, reply: Option<&HeaderMap>) -> Option<String> {
        let name = self.shared.request_id_header.as_ref()?;
        let mut places = reply
            .into_iter()
            .chain([&plan.headers, &self.shared.default_headers]);
        places.find_map(|headers| Some(headers.get(name)?.to_str().ok()?.to_owned()))
    }
}

/// The values of headers that look like credentials, without a prefix such as `Bearer`.
pub(super) fn secrets_in(headers: &HeaderMap) -> impl Iterator<Item = String> {
    let secret = headers
        .iter()
        .filter(|(name, value)| value.is_sensitive() || is_credential(name));
    secret.filter_map(|(_, value)| Some(value.to_str().ok()?.rsplit(' ').next()?.to_owned()))
}
