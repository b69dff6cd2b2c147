//! How far the caller has read, shared by a stream and its walk.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use bytes::Bytes;

use super::bookmark::{Mark, PagingBookmark, fingerprint};
use super::page;
use super::walk::{Place, Position, Then};
use crate::PagingFault;
use crate::call::request::Request;

/// A page that the caller gets.
pub(super) struct Visit {
    pub position: Position,
    /// Where the server said that the list goes on.
    pub next: Option<Position>,
    pub body: Bytes,
    pub len: usize,
}

#[derive(Clone)]
pub(crate) struct Trail(Arc<Mutex<State>>);

struct State {
    /// As the caller made it.
    request: Request,
    /// Where the stream begins. Its `list` is unset unless the caller gave it.
    start: PagingBookmark,
    has_begun: bool,
    /// Whether the caller takes items, so that one which does not fit need not fail its page.
    is_by_item: bool,
    visit: Option<Visit>,
    /// How many items of that page an earlier run had.
    had: usize,
    /// How many the caller has had in all.
    given: usize,
}

impl State {
    fn list(&self) -> u64 {
        fingerprint(&self.request.selection())
    }

    /// What tells each item of a page from the others, in any run.
    fn prints(&self, visit: &Visit) -> Vec<u64> {
        let pointer = self
            .request
            .operation
            .paging
            .map_or("", |paging| paging.items);
        let items = page::items(&visit.body, pointer);
        let names = page::ids(&items).unwrap_or_else(|| page::texts(&items));
        names.iter().map(|name| fingerprint(name)).collect()
    }

    fn find(&self, mark: Mark, visit: &Visit) -> usize {
        let prints = self.prints(visit);
        let index = Some(mark.index).filter(|index| prints.get(*index) == Some(&mark.print));
        let index = index.or_else(|| prints.iter().position(|print| *print == mark.print));
        if index.is_none() {
            let operation = self.request.operation.name;
            tracing::warn!(
                operation,
                "the bookmark's item is gone, so its page is given from the start"
            );
        }
        index.map_or(0, |index| index + 1)
    }
}

impl Trail {
    pub(super) fn new(request: Request, position: Position) -> Self {
        Self(Arc::new(Mutex::new(State {
            request,
            start: PagingBookmark {
                list: None,
                position,
                after: None,
            },
            has_begun: false,
            is_by_item: false,
            visit: None,
            had: 0,
            given: 0,
        })))
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn go_by_item(&self) {
        self.state().is_by_item = true;
    }

    pub(super) fn is_by_item(&self) -> bool {
        self.state().is_by_item
    }

    /// False if the stream has been read from.
    pub(super) fn resume(&self, bookmark: &PagingBookmark) -> bool {
        let mut state = self.state();
        if !state.has_begun {
            state.start = bookmark.clone();
        }
        !state.has_begun
    }

    pub(super) fn begin(&self) -> Then {
        let mut state = self.state();
        state.has_begun = true;
        if state.start.list.is_some_and(|list| list != state.list()) {
            let detail = "it is from another operation, or from a call with other arguments";
            return Then::Fail(PagingFault::BadBookmark, detail.to_owned());
        }
        Then::Fetch(state.start.position.clone())
    }

    /// Notes that the caller gets a whole page. False if an earlier run had all of it.
    pub(super) fn arrive(&self, visit: Visit) -> bool {
        let mut state = self.state();
        let mark = state.start.after.filter(|_| state.visit.is_none());
        state.had = mark.map_or(0, |mark| state.find(mark, &visit));
        state.given = visit.len;
        let is_news = state.had == 0 || state.had < visit.len;
        state.visit = Some(visit);
        is_news
    }

    /// The items of the last page, one for each in its JSON, without those that an earlier run had.
    pub(super) fn track<I: Iterator>(&self, items: I) -> impl Iterator<Item = I::Item> + use<I> {
        let (trail, mut state) = (self.clone(), self.state());
        state.given = state.had;
        items
            .skip(state.had)
            .inspect(move |_| trail.state().given += 1)
    }

    pub(super) fn bookmark(&self) -> PagingBookmark {
        let state = self.state();
        let (mut position, after) = match &state.visit {
            None => (state.start.position.clone(), state.start.after),
            Some(Visit {
                next: Some(next),
                len,
                ..
            }) if state.given >= *len => (next.clone(), None),
            Some(visit) => {
                let mark = state.given.checked_sub(1).and_then(|index| {
                    let print = *state.prints(visit).get(index)?;
                    Some(Mark { index, print })
                });
                (visit.position.clone(), mark)
            }
        };
        // A server may write the API key into its links.
        if let Place::Link(url) | Place::Query(url) = &mut position.place {
            state.request.strip_credentials(url);
        }
        PagingBookmark {
            list: Some(state.start.list.unwrap_or_else(|| state.list())),
            position,
            after,
        }
    }
}
