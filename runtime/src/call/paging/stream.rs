//! The typed side of a walk: its pages and their items as streams.

use futures_util::{TryStreamExt, stream};

use super::bookmark::{PagingBookmark, unusable};
use super::walk::{Fetched, Walk};
use crate::description::ErrorBody;
use crate::{Call, Error, Items, Response};

impl<T: Send + 'static, B: ErrorBody, E: 'static> Call<T, B, E> {
    #[doc(hidden)]
    pub fn pages(self) -> Items<Response<T, B, E>, B> {
        let (walk, trail) = Walk::new(self.request);
        let state = (walk, self.expect, trail.clone());
        let pages = stream::try_unfold(state, |(mut walk, expect, trail)| async move {
            while let Some(fetched) = walk.next(&expect.wish).await.map_err(Error::typed)? {
                let Fetched { received, visit } = fetched;
                let page = Response::read(received, &expect)?;
                if visit.is_some_and(|visit| trail.arrive(visit)) {
                    return Ok(Some((page, (walk, expect, trail))));
                }
            }
            Ok(None)
        });
        Items {
            trail: Some(trail),
            ..Items::new(pages)
        }
    }
}

impl<P: 'static, B: Send + 'static, E: 'static> Items<Response<P, B, E>, B> {
    #[doc(hidden)]
    pub fn items_of<T: Send + 'static>(self, items: fn(P) -> Option<Vec<T>>) -> Items<T, B> {
        let Some(trail) = self.trail.clone() else {
            return refusing("the stream is not a paged list");
        };
        let each = move |page: Response<P, B, E>| {
            let items = items(page.into_body()).unwrap_or_default();
            stream::iter(trail.track(items.into_iter().map(Ok)))
        };
        Items {
            trail: self.trail,
            ..Items::new(self.values.map_ok(each).try_flatten())
        }
    }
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
    Items::new(stream::once(
        async move { Err(Error::Paging(unusable(why))) },
    ))
}
