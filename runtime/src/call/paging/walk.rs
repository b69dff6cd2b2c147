//! Fetches one page after another, and decides which of them the caller gets.

use std::collections::VecDeque;

use bytes::Bytes;
use reqwest::Url;
use serde_json::Value;

use super::counted::Tally;
use super::page::{self, Page};
use super::repeats::{Repeats, SeenPages};
use super::trail::{Trail, Visit};
use super::{Next, Paging, links};
use crate::call::expect::Wish;
use crate::call::receive;
use crate::call::received::Received;
use crate::call::request::Request;
use crate::error::Fault;
use crate::model::skim::Skimmed;
use crate::transport::message::{Prepared, Target};
use crate::{Error, PagingError, PagingFault};

/// How to ask for a page.
#[derive(Clone, PartialEq)]
pub(super) enum Place {
    /// As the caller did.
    Start,
    /// With this value of the paging parameter.
    Value(Value),
    Link(Url),
    /// With the query of this link.
    Query(Url),
}

#[derive(Clone, PartialEq)]
pub(super) struct Position {
    pub place: Place,
    /// How much of the list lies before it. That is unknown if the caller began in the middle.
    pub behind: Option<Count>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Count {
    pub items: u64,
    pub pages: u64,
}

impl Position {
    pub fn after(&self, page: &Page<'_>) -> Option<Count> {
        self.behind.map(|behind| Count {
            items: behind.items.saturating_add(page.len()),
            pages: behind.pages.saturating_add(1),
        })
    }
}

pub(super) enum Then {
    Fetch(Position),
    /// Reported after the page that showed it. The text adds to what the kind says.
    Fail(PagingFault, String),
    End,
}

impl Then {
    pub fn fail(kind: PagingFault) -> Self {
        Self::Fail(kind, String::new())
    }
}

/// What becomes of a page.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fate {
    Give,
    /// It waits until a later page shows that the server is not going round.
    Hold,
    /// The caller has had its items.
    Drop,
}

pub(super) struct Fetched {
    pub received: Received,
    /// `None` for a page that is no business of the caller's, and need only be readable.
    pub visit: Option<Visit>,
}

pub(super) struct Walk {
    pub request: Request,
    pub paging: &'static Paging,
    trail: Trail,
    /// `None` before the first page.
    then: Option<Then>,
    ready: VecDeque<Fetched>,
    /// Cursors and links.
    pub places: Repeats,
    pages: SeenPages,
    /// The ids at both ends of each page.
    ends: Repeats,
    /// The body of the last page that was not dropped.
    pub previous: Option<Bytes>,
    /// How many pages in a row were empty or had come before.
    pub idle: u32,
    pub tally: Tally,
}

impl Walk {
    pub fn new(request: Request) -> (Self, Trail) {
        let paging = request.operation.paging.unwrap_or(&Paging::DEFAULT);
        let chosen = paging.next.param().and_then(|param| request.get(&param));
        let is_first = |chosen: Value| match paging.next {
            Next::Page { first, .. } => page::whole(&chosen) == Some(first),
            Next::Offset { .. } => page::whole(&chosen) == Some(0),
            _ => false,
        };
        let start = Position {
            place: Place::Start,
            behind: (chosen
                .filter(|chosen| !chosen.is_null())
                .is_none_or(is_first))
            .then(Count::default),
        };
        let request = request.starting();
        let trail = Trail::new(request.clone(), start);
        let walk = Self {
            request,
            paging,
            trail: trail.clone(),
            then: None,
            ready: VecDeque::new(),
            places: Repeats::default(),
            pages: SeenPages::default(),
            ends: Repeats::default(),
            previous: None,
            idle: 0,
            tally: Tally::default(),
        };
        (walk, trail)
    }

    pub async fn next(&mut self, wish: &Wish) -> Result<Option<Fetched>, Error> {
        while self.ready.is_empty() {
            let mut held = VecDeque::new();
            loop {
                let then = self.then.replace(Then::End);
                let position = match then.unwrap_or_else(|| self.trail.begin()) {
                    Then::Fetch(position) => position,
                    Then::Fail(kind, detail) => return Err(self.error(kind, &detail)),
                    Then::End => return Ok(None),
                };
                let prepared = self.prepare(&position.place, wish);
                let received = match receive(&self.request, prepared, wish).await {
                    Err(error) if self.tally.is_past_the_end(&error) => return Ok(None),
                    received => received?,
                };
                let (fate, fetched) = self.judge(position, received);
                held.extend((fate != Fate::Drop).then_some(fetched));
                if fate == Fate::Give {
                    break;
                }
            }
            self.ready = held;
        }
        Ok(self.ready.pop_front())
    }

    fn prepare(&mut self, place: &Place, wish: &Wish) -> Result<Prepared, Error> {
        if let (Place::Value(value), Some(param)) = (place, self.paging.next.param()) {
            self.request.set(param, value.clone());
        }
        let mut prepared = self.request.prepare(wish)?;
        match (place, &mut prepared.target) {
            (Place::Link(url), target) => *target = Target::Link(url.clone()),
            (Place::Query(url), Target::Path { query, .. }) => {
                *query = links::keeping_filters(url.query().unwrap_or_default(), query);
            }
            _ => {}
        }
        Ok(prepared)
    }

    fn judge(&mut self, position: Position, received: Received) -> (Fate, Fetched) {
        let body = received.utf8_body();
        let page = Page {
            url: &received.reply.url,
            headers: &received.reply.headers,
            body: Skimmed::new(&body),
            items: page::items(&body, self.paging.items),
        };
        let is_first = self.previous.is_none();
        let is_counted = matches!(self.paging.next, Next::Offset { .. } | Next::Page { .. });
        let (fate, then) = match self.rival(&page).filter(|_| is_first) {
            Some(fault) => (Fate::Give, fault),
            None if is_counted => self.count(&position, &page),
            None => self.obey(&position, &page),
        };
        let only_marks_the_end = page.items.is_empty() && !is_first && matches!(then, Then::End);
        // A page that is counted may yet grow, so a bookmark stays on it.
        let next = match &then {
            Then::Fetch(next) if !is_counted => Some(next.clone()),
            _ => None,
        };
        let visit = Visit {
            position,
            next,
            body: body.clone(),
            len: page.items.len(),
        };
        if fate != Fate::Drop {
            self.previous = Some(body);
        }
        self.then = Some(then);
        let visit = (!only_marks_the_end).then_some(visit);
        (fate, Fetched { received, visit })
    }

    /// Whether a page has come before. Under an inferred rule its ids decide, since a server that
    /// ignores the parameter may still change other fields.
    pub fn is_repeat(&mut self, page: &Page<'_>) -> bool {
        let id = |item: Option<&Skimmed<'_>>| page::ids(&[*item?]);
        let ends =
            (self.paging.clues).and_then(|_| id(page.items.first()).zip(id(page.items.last())));
        let has_old_ends = ends.is_some_and(|ends| self.ends.note(&(ends, page.len())));
        self.pages.note(&page.items) || has_old_ends && page::ids(&page.items).is_some()
    }

    /// The fault of a reply that has its items in another list than the one inferred.
    fn rival(&self, page: &Page<'_>) -> Option<Then> {
        let has_items = |pointer: &&&str| {
            let first = (page.body.pointer(pointer)).and_then(|list| list.elements().next());
            first.is_some_and(|item| item.as_bytes().starts_with(b"{"))
        };
        let (items, clues) = (
            self.paging.items,
            self.paging.clues.filter(|_| page.items.is_empty())?,
        );
        let rivals = match page.body.pointer(items) {
            Some(_) => clues.likelier.as_slice(),
            None => clues.rivals,
        };
        let rival = rivals.iter().find(has_items)?;
        let detail = format!("it has items at `{rival}`, and none at `{items}`");
        Some(Then::Fail(PagingFault::Unsettled, detail))
    }

    fn error(&self, kind: PagingFault, detail: &str) -> Error {
        let mut message = kind.explanation().to_owned();
        if !detail.is_empty() {
            message += &format!(" ({detail})");
        }
        let is_bookmark = kind == PagingFault::BadBookmark;
        message += match self.paging.clues {
            _ if is_bookmark => "",
            Some(_) => "; its paging was inferred, so declare it with `x-clientsmith-paging`",
            None => "; check the operation's `x-clientsmith-paging`",
        };
        let mut fault = Fault::new(self.request.operation, message);
        fault.arrived = !is_bookmark;
        Error::Paging(PagingError::new(fault, kind))
    }
}
