//! What to tell a caller whose call went out without credentials and was refused.

use reqwest::StatusCode;

use super::authorize::is_marked_public;
use crate::Client;
use crate::description::Operation;

impl Client {
    /// `set_by_hand` tells whether a header of the call looks like a credential.
    pub(crate) fn missing_credentials(
        &self,
        operation: &Operation,
        status: StatusCode,
        set_by_hand: impl FnOnce() -> bool,
    ) -> Option<String> {
        let hint = if let Some(setters) = self.missing_setters(operation) {
            return Some(format!(
                "the client has no credentials for this call: see {setters} on its builder"
            ));
        } else if self.shared.api.schemes.is_empty() {
            "the client has no credentials, and the spec does not say which it needs: \
             see `bearer_token`, `basic_auth` or `header_key` on its builder"
        } else if status == StatusCode::UNAUTHORIZED {
            "the spec asks for no credentials here, so none were sent: \
             see `header_key` on the client's builder, or the credentials of `CallOptions`"
        } else {
            return None;
        };
        (!set_by_hand()).then(|| hint.to_owned())
    }

    /// The setters that would have given an operation its credentials.
    fn missing_setters(&self, operation: &Operation) -> Option<String> {
        let api = self.shared.api;
        let setter = |name: &str| {
            let scheme = api.schemes.iter().find(|scheme| scheme.name == name)?;
            (self.credential(name).is_none()).then(|| format!("`{}`", scheme.setter))
        };
        let required = operation.security.iter().map(|requirement| {
            let setters = requirement.iter().filter_map(|(name, _)| setter(name));
            setters.collect::<Vec<_>>().join(" and ")
        });
        let unlisted = api.unlisted.iter().filter(|_| !is_marked_public(operation));
        let mut choices = Vec::new();
        for choice in required.chain(unlisted.filter_map(|name| setter(name))) {
            if !choice.is_empty() && !choices.contains(&choice) {
                choices.push(choice);
            }
        }
        (!choices.is_empty()).then(|| choices.join(" or "))
    }
}
