//! Tells `Serialize` impls that they are writing a request, which serde has no channel for.

use std::cell::RefCell;

use serde::Serialize;
use serde_json::Value;

/// What came to light while a request's value was written.
#[derive(Default)]
pub(crate) struct Notes {
    pub secrets: Vec<String>,
}

thread_local! {
    static NOTES: RefCell<Option<Notes>> = const { RefCell::new(None) };
}

pub(crate) fn is_request() -> bool {
    NOTES.with_borrow(Option::is_some)
}

pub(crate) fn note_secret<T: Serialize>(value: &T) {
    if !is_request() {
        return;
    }
    if let Ok(Value::String(text)) = serde_json::to_value(value) {
        NOTES.with_borrow_mut(|notes| notes.as_mut().map(|notes| notes.secrets.push(text)));
    }
}
