//! Parameters that are set once on the client, for every call that has them.

use serde::Serialize;
use serde_json::Value;

use crate::encode::finite::Finite;
use crate::model::outgoing::{self, Notes};
use crate::transport::Builder;

pub(crate) struct SharedValue {
    pub key: &'static str,
    /// An error is reported by each call that would send it.
    pub value: Result<Value, String>,
    pub secrets: Vec<String>,
}

impl Builder {
    pub fn shared_parameter(mut self, key: &'static str, value: &impl Serialize) -> Self {
        let (value, notes) =
            outgoing::as_request(Notes::default(), || serde_json::to_value(Finite(value)));
        self.shared_values.retain(|earlier| earlier.key != key);
        self.shared_values.push(SharedValue {
            key,
            value: value.map_err(|error| format!("`{key}`: {error}")),
            secrets: notes.secrets,
        });
        self
    }
}
