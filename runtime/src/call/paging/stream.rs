//! The typed side of a walk: its pages and their items as streams.

use futures_util::{StreamExt as _, stream};

use super::bookmark::{PagingBookmark, unusable};
use super::walk::{Fetched, Walk};
use crate::call::items::StreamLog;
use crate::description::ErrorBody;
use crate::{Call, Error, Items, Response};

impl<T: Send + 'static, B: ErrorBody, E: 'static> Call<T, B, E> {
    #[doc(hidden)]
    pub fn items<I: Send + 'static>(self, items: fn(T) -> Option<Vec<I>>) -> Items<I, B> {
        self.pages().items_of(items)
    }

    #[doc(hidden)]
    pub fn pages(self) -> Items<Response<T, B, E>, B> {
        let (walk, trail) = Walk::new(self.request);
        let (log, envelope) = (StreamLog::default(), self.envelope);
        let state = (walk, self.expect, trail.clone(), log.clone());
        let pages = stream::unfold(Some(state), move |state| async move {
            let (mut walk, expect, trail, log) = state?;
            loop {
                let Fetched {
                    mut received,
                    visit,
                } = match walk.next(&expect.wish).await {
                    Ok(fetched) => fetched?,
                    Err(error) => return Some((Err(error.typed()), None)),
                };
                received.sieve = trail.is_by_item().then_some(walk.paging.items);
                // The walk rests on the page's text, so it goes on past one that cannot be decoded.
                let page = Response::read(received, &expect, envelope);
                if page.is_err() || visit.is_some_and(|visit| trail.arrive(visit)) {
                    let page = page.inspect(|page| log.add(page.misfits()));
                    return Some((page, Some((walk, expect, trail, log))));
                }
            }
        });
        Items {
            trail: Some(trail),
            ..Items::new(pages, log)
        }
    }
}

impl<P: 'static, B: Send + 'static, E: 'static> Items<Response<P, B, E>, B> {
    #[doc(hidden)]
    pub fn items_of<T: Send + 'static>(self, items: fn(P) -> Option<Vec<T>>) -> Items<T, B> {
        let Some(trail) = self.trail.clone() else {
            return refusing("the stream is not a paged list");
        };
        trail.go_by_item();
        let each = move |page: Result<Response<P, B, E>, Error<B>>| match page {
            Ok(mut page) => {
                let rejected = page.take_rejected();
                let read = items(page.into_body()).unwrap_or_default();
                stream::iter(trail.track(in_order(read, rejected))).left_stream()
            }
            Err(error) => stream::iter([Err(error)]).right_stream(),
        };
        Items {
            trail: self.trail,
            ..Items::new(self.values.flat_map(each), self.log)
        }
    }
}

/// Puts each error back at its position among the items.
fn in_order<T, F>(read: Vec<T>, rejected: Vec<(usize, F)>) -> impl Iterator<Item = Result<T, F>> {
    let (mut read, mut rejected) = (read.into_iter(), rejected.into_iter().peekable());
    (0..).map_while(move |position| {
        let due = rejected.next_if(|(at, _)| *at <= position || read.len() == 0);
        due.map(|(_, error)| Err(error))
            .or_else(|| read.next().map(Ok))
    })
}

impl<T: 'static, B: 'static> Items<T, B> {
    /// The place after the last value that was read, also once the stream has ended or failed.
    /// Events and lines have none.
    pub fn bookmark(&self) -> Option<PagingBookmark> {
        self.trail.as_ref().map(|trail| trail.bookmark())
    }

    /// Starts after a bookmark that the same call, with the same arguments, gave earlier.
    /// Any other bookmark makes the stream fail.
    pub fn resume(self, bookmark: &PagingBookmark) -> Self {
        match &self.trail {
            Some(trail) if trail.resume(bookmark) => self,
            Some(_) => refusing("the stream has been read from already"),
            None => refusing("the stream is not a paged list"),
        }
    }
}

fn refusing<T: 'static, B: 'static>(why: &'static str) -> Items<T, B> {
    let refusal = stream::once(async move { Err(Error::Paging(unusable(why))) });
    Items::new(refusal, StreamLog::default())
}
