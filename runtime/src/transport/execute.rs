//! Takes a call through as many requests as it needs.

use std::time::Duration;

use reqwest::StatusCode;
use tokio::time::Instant;
use tracing::{Instrument as _, field};

use super::attempt::{Received, secrets_in};
use super::message::{Delivery, Prepared, Reply, ReplyBody};
use super::{BodyStream, Client, Plan, failure, redirect};
use crate::auth::Authorization;
use crate::error::{Redactor, Rejection};
use crate::limit::{Pass, headers};
use crate::{ApiError, Error};

/// What a call has used up.
#[derive(Default)]
struct Progress {
    first_sent: Option<Instant>,
    retries: u32,
    redirects: u32,
    token_replaced: bool,
    /// A request of this call may have taken effect, whatever becomes of the later ones.
    arrived: bool,
}

impl Client {
    pub(crate) async fn execute(&self, call: Prepared) -> Result<Reply, Error> {
        let operation = call.operation;
        // The template stands for the path, whose values may be personal or secret.
        let span = tracing::info_span!(
            "call",
            operation = operation.name,
            method = operation.method,
            path = operation.path,
            status = field::Empty,
            request_id = field::Empty,
        );
        let plan = Plan::for_call(self, call)?;
        if span.is_disabled() {
            return self.run(plan).await;
        }
        let outcome = self.run(plan).instrument(span.clone()).await;
        let (status, request_id) = match &outcome {
            Ok(reply) => (Some(reply.status), reply.request_id.as_deref()),
            Err(error) => {
                tracing::debug!(parent: &span, %error, "the call failed");
                (error.status(), error.request_id())
            }
        };
        span.record("status", status.map(|status| status.as_u16()));
        span.record("request_id", request_id);
        outcome
    }

    pub(crate) async fn run(&self, mut plan: Plan) -> Result<Reply, Error> {
        let mut progress = Progress::default();
        let received = match self.persist(&mut plan, &mut progress).await {
            Ok(received) => received,
            Err(error) => return Err(self.complete(error, &plan, &progress)),
        };
        Ok(Reply {
            request_id: self.request_id(&plan, Some(&received.headers)),
            body: match received.body {
                ReplyBody::Buffered(body) if plan.delivery == Delivery::Streamed => {
                    ReplyBody::Streamed(BodyStream::read(plan.operation, body))
                }
                body => body,
            },
            status: received.status,
            headers: received.headers,
            url: plan.url,
        })
    }

    async fn persist(&self, plan: &mut Plan, progress: &mut Progress) -> Result<Received, Error> {
        loop {
            let (authorization, pass) = self.clear(plan).await?;
            let first_sent = *progress.first_sent.get_or_insert_with(Instant::now);
            let error = match self.attempt(plan, &authorization, pass).await {
                Ok(reply) if self.is_success(plan, &reply) => return Ok(reply),
                Ok(reply) => {
                    if let Some(location) = redirect::location(reply.status, &reply.headers) {
                        progress.arrived |= reply.status == StatusCode::SEE_OTHER;
                        plan.follow(self, reply.status, location, progress.redirects)
                            .map_err(|error| self.with_request_id(error, plan, &reply.headers))?;
                        progress.redirects += 1;
                        continue;
                    }
                    let body = reply.bytes().unwrap_or_default();
                    if !progress.token_replaced
                        && Box::pin(authorization.renew_after(reply.status, body, plan.is_read()))
                            .await
                        && plan.body.is_some()
                    {
                        tracing::debug!("repeating the request with a new token");
                        progress.token_replaced = true;
                        continue;
                    }
                    self.rejection(plan, &authorization, reply)
                }
                Err(error) => error,
            };
            progress.arrived |= error.may_have_arrived();
            let Some(delay) = retry_delay(plan, &error, progress.retries, first_sent.elapsed())
            else {
                return Err(error);
            };
            tracing::debug!(%error, ?delay, "retrying");
            progress.retries += 1;
            tokio::time::sleep(delay).await;
        }
    }

    /// Gets the credentials and the rate limit's leave for one request.
    async fn clear(&self, plan: &mut Plan) -> Result<(Authorization<'_>, Option<Pass<'_>>), Error> {
        let (operation, patience) = (plan.operation, plan.retry.budget);
        let throttle = self.shared.throttle.as_ref();
        if !plan.at_home {
            return Ok((Authorization::default(), None));
        }
        if plan.for_tokens {
            let pass = match throttle {
                Some(throttle) => Some(throttle.admit(None, operation, patience).await?),
                None => None,
            };
            return Ok((Authorization::default(), pass));
        }
        let mut authorization = self.authorize(operation, &plan.credentials).await?;
        let Some(throttle) = throttle.filter(|throttle| !throttle.is_idle(operation)) else {
            return Ok((authorization, None));
        };
        let turn = throttle.queue(operation, patience).await?;
        if !authorization.is_current() {
            authorization = self.authorize(operation, &plan.credentials).await?;
        }
        let pass = throttle.admit(Some(turn), operation, patience).await?;
        Ok((authorization, Some(pass)))
    }

    fn is_success(&self, plan: &Plan, reply: &Received) -> bool {
        if !reply.status.is_success() {
            return plan.conditional && reply.status == StatusCode::NOT_MODIFIED;
        }
        let marked = self.shared.api.failure.zip(reply.bytes());
        !marked.is_some_and(|(marker, body)| failure::is_reported(body, marker))
    }

    fn rejection(&self, plan: &Plan, authorization: &Authorization<'_>, reply: Received) -> Error {
        let shared = &*self.shared;
        let credentials: Vec<_> = (shared.auth.secrets())
            .chain(plan.credentials.secrets())
            .chain(authorization.secrets())
            .chain(secrets_in(&plan.headers))
            .chain(secrets_in(&shared.default_headers))
            .collect();
        let secrets = credentials
            .iter()
            .chain(&plan.secrets)
            .chain(&plan.header_secrets);
        let secrets = Redactor::new(secrets.map(String::as_str));

        let Received {
            status,
            headers,
            body,
        } = reply;
        let request_id = self.request_id(plan, Some(&headers));
        let reply = Rejection {
            retry_after: headers::retry_after(shared.api, status, &headers),
            status,
            headers,
            body: match body {
                ReplyBody::Buffered(body) => body,
                ReplyBody::Streamed(_) => Default::default(),
            },
        };
        let mut error = Error::Api(ApiError::new(shared.api, plan.operation, reply, &secrets));
        let fault = error.fault_mut();
        fault.request_id = request_id;
        if matches!(status.as_u16(), 401 | 403) && authorization.is_empty() && !plan.for_tokens {
            if !plan.at_home {
                fault.message +=
                    "; the server led the call to another origin, where no credentials go";
            } else if let Some(hint) = self.missing_credentials(plan.operation, status, || {
                let mut own = secrets_in(&plan.headers).chain(secrets_in(&shared.default_headers));
                own.next().is_some() || !plan.header_secrets.is_empty()
            }) {
                fault.message += &format!("; {hint}");
            }
        }
        error
    }

    fn with_request_id(
        &self,
        mut error: Error,
        plan: &Plan,
        reply: &reqwest::header::HeaderMap,
    ) -> Error {
        error.fault_mut().request_id = self.request_id(plan, Some(reply));
        error
    }

    /// Adds what only the whole call knows to the error of its last step.
    fn complete(&self, mut error: Error, plan: &Plan, progress: &Progress) -> Error {
        match &mut error {
            Error::Transport(error) => error.set_arrived(progress.arrived),
            Error::Timeout(error) => error.set_arrived(progress.arrived),
            _ => {}
        }
        let fault = error.fault_mut();
        fault.arrived = progress.arrived;
        // Not `plan.idempotent`: a new call gets a new idempotency key, and repeats a write that a 303 ended.
        fault.repeatable = Some(crate::error::is_repeatable(plan.operation));
        fault.request_id = fault
            .request_id
            .take()
            .or_else(|| self.request_id(plan, None));
        error
    }
}

fn retry_delay(plan: &Plan, error: &Error, retries: u32, elapsed: Duration) -> Option<Duration> {
    let asked = match error {
        Error::Api(reply) if error.is_transient() => reply.retry_after(),
        Error::Transport(_) | Error::Timeout(_) => None,
        _ => return None,
    };
    let is_safe = plan.idempotent || !error.may_have_arrived();
    (is_safe && plan.body.is_some()).then(|| plan.retry.delay(retries, elapsed, asked))?
}
