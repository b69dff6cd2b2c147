//! The stream type of pages, items, events and lines.

use std::collections::HashSet;
use std::fmt;
use std::pin::Pin;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Context, Poll};

use futures_core::Stream;
use futures_util::{StreamExt, TryStreamExt};

use super::Pending;
#[cfg(not(without = "paging"))]
use super::paging::trail::Trail;
use crate::{Error, Misfit};

/// Values that arrive one by one. Nothing is fetched ahead.
///
/// A value that cannot be read is one [`Error::Decode`], and the stream goes on. Any other error ends it.
///
/// It is a `Stream`, and has the common methods itself so that no trait needs importing.
#[must_use = "a stream does nothing until it is read"]
pub struct Items<T, B> {
    pub(super) values: Pin<Box<dyn Stream<Item = Result<T, Error<B>>> + Send>>,
    pub(super) log: StreamLog,
    /// Only a paged list has one.
    #[cfg(not(without = "paging"))]
    pub(super) trail: Option<Trail>,
}

impl<T, B> Items<T, B> {
    pub(super) fn new(
        values: impl Stream<Item = Result<T, Error<B>>> + Send + 'static,
        log: StreamLog,
    ) -> Self {
        let values = Box::pin(values.fuse());
        Self {
            values,
            log,
            #[cfg(not(without = "paging"))]
            trail: None,
        }
    }

    /// What has not fitted the spec so far, and was read all the same.
    ///
    /// It has the first 10,000, and after those only the first at each new place.
    pub fn misfits(&self) -> Vec<Misfit> {
        self.log.seen().misfits.clone()
    }

    /// The next value, or `None` at the end.
    pub async fn try_next(&mut self) -> Result<Option<T>, Error<B>> {
        self.values.next().await.transpose()
    }

    /// Reads all that is left into memory, and fails at the first error.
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
            let next = super::blocking::wait(values.as_mut()?.try_next());
            next.inspect_err(|_| values = None)
                .and_then(|next| next)
                .transpose()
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

/// A stream's misfits, shared with the code that feeds it.
#[derive(Clone, Default)]
pub(super) struct StreamLog(Arc<Mutex<Seen>>);

#[derive(Default)]
struct Seen {
    misfits: Vec<Misfit>,
    places: HashSet<String>,
}

impl StreamLog {
    /// A stream may have no end, and its memory must.
    const MOST: usize = 10_000;

    fn seen(&self) -> MutexGuard<'_, Seen> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn add(&self, misfits: &[Misfit]) {
        let mut seen = self.seen();
        for misfit in misfits {
            let is_new = seen.places.len() < Self::MOST && seen.places.insert(misfit.place.clone());
            if is_new || seen.misfits.len() < Self::MOST {
                seen.misfits.push(misfit.clone());
            }
        }
    }
}
