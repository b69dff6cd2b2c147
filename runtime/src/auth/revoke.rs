//! Revokes a client's tokens.

use std::collections::BTreeSet;

use super::grant::Grant;
use super::{Credential, Supply};
use crate::description::{Operation, Revocation};
use crate::transport::query;
use crate::{Client, Error, Secret};

static REVOKE: Operation = Operation {
    name: "revoke_token",
    ..Operation::DEFAULT
};

impl Client {
    /// Revokes the tokens that this client holds or has stored, whatever their scopes, but not those
    /// of clients narrowed from it. With no token there is nothing to do.
    pub async fn revoke_token(&self) -> Result<(), Error> {
        for credential in &self.shared.credentials {
            let Some(rules) = &credential.rules().revoke else {
                continue;
            };
            let grant = Grant::new(self, credential, &REVOKE, &[]);
            match &credential.supply {
                Supply::Client { .. } => self.revoke_held(&grant, credential, rules).await?,
                _ if self.identity.narrowing.is_some() => {}
                Supply::Token(token) => self.revoke(&grant, rules, token).await?,
                _ => self.revoke_held(&grant, credential, rules).await?,
            }
        }
        Ok(())
    }

    async fn revoke_held(
        &self,
        grant: &Grant<'_>,
        credential: &Credential,
        rules: &Revocation,
    ) -> Result<(), Error> {
        let prefix = Grant::key_prefix(self, credential);
        let mut keys = BTreeSet::from([grant.key.clone()]);
        keys.extend(self.shared.tokens.keys(&prefix));
        if let Some(store) = grant.store() {
            keys.extend(grant.ask(store.keys(&prefix)).await?);
        }
        for key in keys {
            let slot = self.shared.tokens.slot(&key);
            let _fetching = slot.fetching.lock().await;
            let held = slot.outgoing().0.filter(|_| !slot.is_dead());
            if let Some(token) = &held {
                self.revoke(grant, rules, token.value()).await?;
                slot.discard();
            }
            let Some(store) = grant.store() else { continue };
            let _lock = grant.lock(store, &key).await?;
            if let Some(stored) = grant.ask(store.load(&key)).await? {
                if Some(&stored) != held.as_ref() {
                    self.revoke(grant, rules, stored.value()).await?;
                }
                grant.ask(store.remove(&key)).await?;
            }
        }
        Ok(())
    }

    async fn revoke(
        &self,
        grant: &Grant<'_>,
        rules: &Revocation,
        token: &Secret,
    ) -> Result<(), Error> {
        let unusable = |why| Error::request(&REVOKE, why);
        let token_url = grant.credential.rules().url;
        let mut url = self
            .shared
            .servers
            .beside_token_url(token_url, rules.url)
            .map_err(unusable)?;
        let method = (rules.method.parse())
            .map_err(|_| unusable(format!("`{}` is not a method", rules.method)))?;
        let mut plan = match rules.query {
            Some(name) => {
                query::append(&mut url, name, token.expose());
                grant.bare_request(method, url)
            }
            None => {
                let mut form = "token_type_hint=access_token".to_owned();
                query::push(&mut form, "token", token.expose());
                grant.form_request(method, url, form)
            }
        };
        plan.secrets.push(token.expose().clone());
        self.run(plan).await.map(drop)
    }
}
