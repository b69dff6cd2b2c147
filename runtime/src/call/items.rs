//! The stream type of pages, items, events and lines.

use std::fmt;
use std::pin::Pin;
use std::task::{Context, Poll};

use futures_core::Stream;
use futures_util::{StreamExt, TryStreamExt};

use super::Pending;
use super::paging::trail::Trail;
use crate::Error;

/// Values that arrive one by one. Nothing is fetched ahead, and the first error ends it.
///
/// It is a `Stream`, and has the common methods itself so that no trait needs importing.
#[must_use = "a stream does nothing until it is read"]
pub struct Items<T, B> {
    pub(super) values: Pin<Box<dyn Stream<Item = Result<T, Error<B>>> + Send>>,
    /// Only a paged list has one.
    pub(super) trail: Option<Trail>,
}

impl<T, B> Items<T, B> {
    pub(super) fn new(values: impl Stream<Item = Result<T, Error<B>>> + Send + 'static) -> Self {
        Self {
            values: Box::pin(values.fuse()),
            trail: None,
        }
    }

    /// The next value, or `None` at the end.
    pub async fn try_next(&mut self) -> Result<Option<T>, Error<B>> {
        self.values.next().await.transpose()
    }

    /// Reads all that is left into memory.
    pub fn all(self) -> Pending<Vec<T>, B>
    where
        T: Send + 'static,
        B: 'static,
    {
        Pending::new(self.values.try_collect())
    }

    /// An iterator that waits on this thread. Do not use it from async code.
    #[cfg(feature = "blocking")]
    pub fn blocking(self) -> impl Iterator<Item = Result<T, Error<B>>> {
        let mut values = Some(self);
        std::iter::from_fn(move || {
            let next = super::blocking::wait(values.as_mut()?.try_next()).and_then(|next| next);
            next.inspect_err(|_| values = None).transpose()
        })
    }
}

impl<T, B> Stream for Items<T, B> {
    type Item = Result<T, Error<B>>;

    fn poll_next(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        self.values.as_mut().poll_next(cx)
    }
}

impl<T, B> fmt::Debug for Items<T, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Items")
    }
}
