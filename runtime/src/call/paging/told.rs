//! The styles in which the server says where the next page is: cursors and links.

use serde_json::Value;

use super::page::{self, Page};
use super::walk::{Fate, Place, Position, Then, Walk};
use super::{Next, links};
use crate::PagingFault;
use crate::encode::param::Param;

/// Pages may be empty, or equal, under new cursors. So many in a row are a loop all the same.
const MOST_IDLE_PAGES: u32 = 1000;
/// Fewer, where an inferred cursor brings back items that have ids: the server may ignore it.
const MOST_HELD_PAGES: u32 = 8;

/// `Err` is the fault to report.
pub(super) type Told = Result<Option<Place>, Then>;

impl Walk {
    pub(super) fn obey(&mut self, position: &Position, page: &Page<'_>) -> (Fate, Then) {
        let declared = match self.paging.next {
            Next::Cursor { has_more, .. } | Next::ItemCursor { has_more, .. } => {
                page.flag(has_more)
            }
            _ => None,
        };
        let has_more = declared.or_else(|| page.has_more(self.paging.clues?));
        let told = match self.told(position, page, has_more) {
            Ok(None) if has_more == Some(true) => {
                let detail = "the reply has no cursor or link for them".to_owned();
                Err(Then::Fail(PagingFault::Incomplete, detail))
            }
            told => told,
        };
        self.go(position, page, told, has_more)
    }

    /// Goes where the server said, unless that is a loop.
    pub(super) fn go(
        &mut self,
        position: &Position,
        page: &Page<'_>,
        told: Told,
        has_more: Option<bool>,
    ) -> (Fate, Then) {
        let is_repeat = self.is_repeat(page);
        let is_empty = page.items.is_empty();
        self.idle = if is_repeat || is_empty {
            self.idle + 1
        } else {
            0
        };
        let place = match told {
            Ok(Some(place)) => place,
            Ok(None) => return (Fate::Give, Then::End),
            Err(fault) => return (Fate::Give, fault),
        };
        let is_old = match &place {
            Place::Value(value) => self.sent().as_ref() == Some(value) || self.places.note(value),
            Place::Link(url) | Place::Query(url) => {
                url == page.url || self.places.note(url.as_str())
            }
            Place::Start => true,
        };
        let is_suspect =
            is_repeat && self.paging.clues.is_some() && page::ids(&page.items).is_some();
        let most = if is_suspect {
            MOST_HELD_PAGES
        } else {
            MOST_IDLE_PAGES
        };
        let next = Position {
            place,
            behind: position.after(page),
        };
        match is_old || self.idle > most {
            true if is_old && is_empty && has_more != Some(true) => (Fate::Give, Then::End),
            true if is_repeat => (Fate::Drop, Then::fail(PagingFault::Repeated)),
            true => (Fate::Give, Then::fail(PagingFault::Repeated)),
            false if is_suspect => (Fate::Hold, Then::Fetch(next)),
            false => (Fate::Give, Then::Fetch(next)),
        }
    }

    /// The value of the paging parameter in the last request.
    pub(super) fn sent(&self) -> Option<Value> {
        self.request.get(&self.paging.next.param()?)
    }

    fn told(&self, position: &Position, page: &Page<'_>, has_more: Option<bool>) -> Told {
        let is_first = position.place == Place::Start;
        let at = |pointer| match page.at(Some(pointer)) {
            None if is_first && has_more != Some(false) => {
                self.without_a_sign(position, page).map(|()| None)
            }
            value => Ok(value),
        };
        match self.paging.next {
            Next::Cursor { cursor, .. } => Ok(self.cursor(at(cursor)?, has_more)),
            Next::ItemCursor { cursor, .. } => {
                let Some(last) = page.items.last().filter(|_| has_more != Some(false)) else {
                    return Ok(None);
                };
                let id = last.pointer(cursor).and_then(|id| id.parse());
                let detail = || format!("the last item has no `{cursor}`");
                (self.cursor(id, Some(true)).map(Some))
                    .ok_or_else(|| Then::Fail(PagingFault::Incomplete, detail()))
            }
            Next::Link {
                link,
                keys,
                query_only,
            } => {
                let link = at(link)?.unwrap_or_default();
                let link =
                    links::in_body(&link, keys).map_err(|_| Then::fail(PagingFault::BadLink))?;
                // Where only its name made it a link, a bare word is more likely a cursor.
                if self.paging.clues.is_some()
                    && link.is_some_and(|link| !link.contains(['/', '?']))
                {
                    return Err(Then::fail(PagingFault::BadLink));
                }
                follow(page, link, query_only)
            }
            Next::LinkOrCursor { next, .. } => match at(next)? {
                Some(Value::String(link)) if is_link(&link) => follow(page, Some(&link), false),
                cursor => Ok(self.cursor(cursor, has_more)),
            },
            Next::UndeclaredHeader { size, usual_size } if is_first && !has_links(page) => {
                self.without_a_sign(position, page)?;
                self.check_is_short(page, size, usual_size).map(|()| None)
            }
            _ if is_first && !has_links(page) => self.without_a_sign(position, page).map(|()| None),
            _ => follow(
                page,
                links::in_header(page.headers, &["next"]).as_deref(),
                false,
            ),
        }
    }

    fn cursor(&self, cursor: Option<Value>, has_more: Option<bool>) -> Option<Place> {
        // Servers that number their cursors write these for "none".
        let is_zero = |cursor: &Value| page::whole(cursor) == Some(0) || *cursor == -1;
        let is_none = |cursor: &Value| match cursor {
            Value::Null | Value::Bool(false) => true,
            Value::String(text) if text.is_empty() => true,
            Value::Array(parts) => parts.is_empty(),
            Value::Object(parts) => parts.is_empty(),
            _ => self.paging.clues.is_some() && has_more.is_none() && is_zero(cursor),
        };
        (cursor.filter(|cursor| has_more != Some(false) && !is_none(cursor))).map(Place::Value)
    }

    /// A first page without what the inferred rule looks for is the whole list, or the rule is wrong.
    fn without_a_sign(&self, position: &Position, page: &Page<'_>) -> Result<(), Then> {
        let total = self
            .paging
            .clues
            .and_then(|clues| page.total_or_count(clues));
        match total.filter(|total| position.behind.is_some() && *total > page.len()) {
            Some(total) => Err(incomplete(page.len(), total)),
            None => Ok(()),
        }
    }

    /// A server may cap a size that was asked for, but not below its own default.
    fn check_is_short(
        &self,
        page: &Page<'_>,
        size: Option<Param>,
        usual: Option<u64>,
    ) -> Result<(), Then> {
        let asked = size.and_then(|size| page::whole(&self.request.get(&size)?));
        let full = usual.map(|usual| asked.map_or(usual, |asked| asked.min(usual)));
        let total = self.paging.clues.and_then(|clues| page.total(clues));
        if page.len() < full.unwrap_or(1) || total == Some(page.len()) {
            return Ok(());
        }
        let detail = "the first page may be full, and has no `Link` header".to_owned();
        Err(Then::Fail(PagingFault::Unsettled, detail))
    }
}

pub(super) fn incomplete(read: u64, total: u64) -> Then {
    Then::Fail(PagingFault::Incomplete, format!("{read} of {total} came"))
}

/// Whether the `Link` header is about paging, and not only about style sheets or deprecation.
pub(super) fn has_links(page: &Page<'_>) -> bool {
    links::in_header(
        page.headers,
        &["next", "prev", "previous", "first", "last", "self"],
    )
    .is_some()
}

/// A cursor in base64 may have slashes, but no question mark or colon.
fn is_link(text: &str) -> bool {
    let has_query = text
        .split_once('?')
        .is_some_and(|(_, query)| query.contains('='));
    has_query || text.starts_with("http://") || text.starts_with("https://")
}

pub(super) fn follow(page: &Page<'_>, link: Option<&str>, query_only: bool) -> Told {
    let Some(link) = link.filter(|link| !link.is_empty()) else {
        return Ok(None);
    };
    match page.url.join(link) {
        Ok(url) if matches!(url.scheme(), "http" | "https") => Ok(Some(if query_only {
            Place::Query(url)
        } else {
            Place::Link(url)
        })),
        _ => Err(Then::fail(PagingFault::BadLink)),
    }
}
