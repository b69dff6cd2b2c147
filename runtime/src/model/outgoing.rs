//! Tells `Serialize` impls that they are writing a request, which serde has no channel for.

use std::cell::RefCell;

use serde::Serialize;
use serde_json::Value;

use crate::Upload;

/// What came to light while a request's value was written.
#[derive(Default)]
pub(crate) struct Notes {
    pub secrets: Vec<String>,
    /// `None` where the body cannot carry files as parts of their own.
    pub uploads: Option<Vec<Upload>>,
}

thread_local! {
    static NOTES: RefCell<Option<Notes>> = const { RefCell::new(None) };
}

/// Runs `write` as the writing of a request.
pub(crate) fn as_request<T>(notes: Notes, write: impl FnOnce() -> T) -> (T, Notes) {
    struct Reset;
    impl Drop for Reset {
        fn drop(&mut self) {
            NOTES.set(None);
        }
    }
    NOTES.set(Some(notes));
    let _also_on_panic = Reset;
    let written = write();
    (written, NOTES.take().unwrap_or_default())
}

pub(crate) fn is_request() -> bool {
    NOTES.with_borrow(Option::is_some)
}

pub(crate) fn note_secret<T: Serialize>(value: &T) {
    if is_request()
        && let Ok(value) = serde_json::to_value(value)
    {
        NOTES.with_borrow_mut(|notes| {
            notes
                .as_mut()
                .map(|notes| collect(value, &mut notes.secrets))
        });
    }
}

fn collect(value: Value, secrets: &mut Vec<String>) {
    match value {
        Value::String(text) => secrets.push(text),
        Value::Number(number) => secrets.push(number.to_string()),
        Value::Array(items) => items.into_iter().for_each(|item| collect(item, secrets)),
        Value::Object(map) => map.into_iter().for_each(|(_, item)| collect(item, secrets)),
        Value::Null | Value::Bool(_) => {}
    }
}

/// Sets an upload aside and gives its index, if the request can carry it as a part.
pub(crate) fn note_upload(upload: &Upload) -> Option<usize> {
    NOTES.with_borrow_mut(|notes| {
        let uploads = notes.as_mut()?.uploads.as_mut()?;
        uploads.push(upload.clone());
        Some(uploads.len() - 1)
    })
}
