//! Gets a token: from memory, else from the store, else from its issuer.

use std::sync::Arc;
use std::time::Duration;

use reqwest::header::{ACCEPT, AUTHORIZATION, CONTENT_TYPE, HeaderValue};
use reqwest::{Method, Url};
use serde_json::Value;
use tokio::time::timeout;

use super::cache::{Held, Slot};
use super::credentials::{Placement, basic, sensitive};
use super::{Credential, Supply, Token, TokenStore};
use crate::description::{ClientAuth, Operation};
use crate::error::{AuthFault, Fault};
use crate::transport::message::{Payload, ReplyBody};
use crate::transport::{Plan, query};
use crate::{BoxError, BoxFuture, Client, Error, Guard};

/// One credential's claim to a token with certain scopes.
pub(super) struct Grant<'a> {
    client: &'a Client,
    pub credential: &'a Credential,
    operation: &'static Operation,
    scope: String,
    /// Ends with the scopes, so that the key without any is a prefix of its siblings.
    pub key: String,
}

impl<'a> Grant<'a> {
    pub fn new(
        client: &'a Client,
        credential: &'a Credential,
        operation: &'static Operation,
        needed: &[&str],
    ) -> Self {
        let chosen = client.identity.scopes.iter().map(String::as_str);
        let mut scopes: Vec<_> = chosen
            .filter(|scope| !client.identity.excludes(scope))
            .collect();
        if scopes.is_empty() {
            scopes.extend(needed);
        }
        scopes.sort_unstable();
        scopes.dedup();
        let scope = scopes.join(" ");
        let mut key = Self::key_prefix(client, credential);
        if credential.token_url.is_some() {
            key.push_str(&scope);
        }
        Self {
            client,
            credential,
            operation,
            scope,
            key,
        }
    }

    /// Every value is escaped, so that no user's key can be spelt by another's.
    pub fn key_prefix(client: &Client, credential: &Credential) -> String {
        let (Supply::Client { id, .. }, Some(url)) = (&credential.supply, &credential.token_url)
        else {
            return format!("source {}#", credential.scheme.name);
        };
        let mut key = String::with_capacity(160);
        key.extend([url.as_str(), "#client_id="]);
        key.extend(query::encode(id));
        for (name, value) in client.identity.params() {
            query::push(&mut key, name, value);
        }
        key + "#"
    }

    /// Calls that wait on a fetch share its outcome, a failure too.
    pub async fn token(&self, slot: &Slot) -> Result<Arc<Held>, Error> {
        match slot.fresh() {
            Ok(held) => Ok(held),
            Err(seen) => self.renew(slot, seen).await.map_err(|mut error| {
                error.fault_mut().operation = Some(self.operation);
                error
            }),
        }
    }

    /// Boxed, because the executor that needs a token also sends the request for it.
    fn renew<'b>(&'b self, slot: &'b Slot, seen: u64) -> BoxFuture<'b, Result<Arc<Held>, Error>> {
        Box::pin(async move {
            let _fetching = slot.fetching.lock().await;
            if let Some(outcome) = slot.outcome_since(seen) {
                return outcome;
            }
            slot.settle(match self.store() {
                Some(store) => self.through_store(store, slot).await,
                None => self.issue(false).await,
            })
        })
    }

    pub fn store(&self) -> Option<&'a dyn TokenStore> {
        self.credential
            .token_url
            .as_ref()
            .and(self.client.shared.store.as_deref())
    }

    async fn through_store(&self, store: &dyn TokenStore, slot: &Slot) -> Result<Held, Error> {
        let (outgoing, on_suspicion) = slot.outgoing();
        let successor = |stored: Option<Token>| {
            let token = stored.filter(|token| Some(token) != outgoing.as_ref())?;
            self.hold(token).ok().filter(Held::is_fresh)
        };
        if let Some(held) = successor(self.ask(store.load(&self.key)).await?) {
            return Ok(held);
        }
        let _lock = self.lock(store, &self.key).await?;
        let stored = self.ask(store.load(&self.key)).await?;
        if stored.is_some() && stored == outgoing && slot.is_dead() {
            self.ask(store.remove(&self.key)).await?;
        } else if let Some(held) = successor(stored) {
            return Ok(held);
        }
        let held = self.issue(on_suspicion).await?;
        if let Err(error) = self.ask(store.save(&self.key, &held.token)).await {
            tracing::warn!(%error, "a new token could not be stored");
        }
        Ok(held)
    }

    /// A holder that hangs must not stall everyone else, so the wait is bounded.
    pub async fn lock(&self, store: &dyn TokenStore, key: &str) -> Result<Guard, Error> {
        let lock = timeout(self.client.shared.timeout, store.lock(key)).await;
        lock.unwrap_or_else(|_| Ok(Guard::default()))
            .map_err(|cause| Error::unavailable(self.operation, "token store", cause))
    }

    pub async fn ask<T>(&self, store: BoxFuture<'_, Result<T, BoxError>>) -> Result<T, Error> {
        let answer = self.in_time(store).await;
        answer.map_err(|cause| Error::unavailable(self.operation, "token store", cause))
    }

    async fn in_time<T>(&self, work: BoxFuture<'_, Result<T, BoxError>>) -> Result<T, BoxError> {
        let limit = self.client.shared.timeout;
        (timeout(limit, work).await)
            .unwrap_or_else(|_| Err(format!("no answer within {limit:?}").into()))
    }

    async fn issue(&self, on_suspicion: bool) -> Result<Held, Error> {
        let mut token = match (&self.credential.supply, &self.credential.token_url) {
            (Supply::Source(source), _) => self.in_time(source.token()).await.map_err(|cause| {
                let fault = Fault::new(self.operation, "the token source failed");
                Error::auth(AuthFault::Source, fault.caused_by(cause))
            })?,
            (_, Some(url)) => self.request_token(url).await?,
            (_, None) => {
                return Err(self.bad_token("this credential cannot be exchanged for a token"));
            }
        };
        tracing::debug!(scheme = self.credential.scheme.name, "got a new token");
        token.on_suspicion = on_suspicion;
        self.hold(token)
    }

    fn hold(&self, token: Token) -> Result<Held, Error> {
        match Placement::of(self.credential.scheme, token.value().expose()) {
            Some(_) => Ok(Held::new(token, self.credential.rules().ready_after)),
            None => {
                Err(self.bad_token("the token is empty, or has a character that cannot be sent"))
            }
        }
    }

    async fn request_token(&self, url: &Url) -> Result<Token, Error> {
        let mut form = "grant_type=client_credentials".to_owned();
        if !self.scope.is_empty() {
            query::push(&mut form, "scope", &self.scope);
        }
        for (name, value) in self.client.identity.params() {
            query::push(&mut form, name, value);
        }
        let plan = self.form_request(Method::POST, url.clone(), form);
        let reply = self.client.run(plan).await.map_err(while_fetching)?;
        let json = match &reply.body {
            ReplyBody::Buffered(body) => serde_json::from_slice(body).unwrap_or_default(),
            ReplyBody::Streamed(_) => Value::Null,
        };
        let Some(value) = json["access_token"].as_str() else {
            return Err(self.bad_token("the token endpoint's reply has no `access_token`"));
        };
        let lifetime = &json["expires_in"];
        let seconds = lifetime
            .as_f64()
            .or_else(|| lifetime.as_str()?.parse().ok());
        let token = Token::new(value);
        // Some servers write 0 for a token that never expires.
        Ok(match seconds.filter(|seconds| *seconds > 0.0) {
            Some(seconds) => {
                token.expires_in(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
            }
            None => token,
        })
    }

    /// A request to the authorization server, in which the client proves who it is.
    pub fn form_request(&self, method: Method, url: Url, mut form: String) -> Plan {
        let mut plan = self.bare_request(method, url);
        if let Supply::Client { id, secret } = &self.credential.supply {
            match self.credential.rules().client_auth {
                ClientAuth::Body => {
                    query::push(&mut form, "client_id", id);
                    query::push(&mut form, "client_secret", secret.expose());
                }
                ClientAuth::Basic => {
                    // RFC 6749, section 2.3.1, has both parts escaped first.
                    let escaped = |part| query::encode(part).to_string();
                    let proof = basic(&escaped(id), &escaped(secret.expose()));
                    let header = sensitive(format!("Basic {proof}").as_bytes());
                    plan.headers
                        .extend(header.map(|value| (AUTHORIZATION, value)));
                }
            }
        }
        plan.body = Some(Payload::Bytes(form.into()));
        plan
    }

    pub fn bare_request(&self, method: Method, url: Url) -> Plan {
        let mut plan = Plan::for_tokens(self.client, self.operation, method, url);
        let form = HeaderValue::from_static("application/x-www-form-urlencoded");
        plan.headers.insert(CONTENT_TYPE, form);
        plan.headers
            .insert(ACCEPT, HeaderValue::from_static("application/json"));
        plan
    }

    fn bad_token(&self, why: &str) -> Error {
        Error::auth(AuthFault::BadToken, Fault::new(self.operation, why))
    }
}

/// Retells the failure of a token request as that of the call, which was never sent.
fn while_fetching(mut error: Error) -> Error {
    match &mut error {
        Error::Api(reply) => error = Error::token_denied(reply),
        Error::Transport(error) => error.set_arrived(false),
        Error::Timeout(error) => error.set_arrived(false),
        _ => {}
    }
    error
        .fault_mut()
        .message
        .insert_str(0, "cannot get a token: ");
    error
}
