//! The styles in which the client counts: offsets and page numbers.
//!
//! A short page never ends a list, since servers cap the size that was asked for.

use super::page::{self, Overlap, Page};
use super::told::{self, incomplete};
use super::walk::{Count, Fate, Place, Position, Then, Walk};
use super::{Clues, Next, links};
use crate::{Error, PagingFault};

/// An inferred count goes on past so many empty pages, if the server says that there are more.
const MOST_EMPTY_PAGES: u32 = 100;

/// What the replies have shown about a rule that was inferred.
#[derive(Default)]
pub(super) struct Tally {
    base: Base,
    /// Whether a total has been more than its page held, and so is not the size of one page.
    total_is_real: bool,
    total: Option<u64>,
    longest: u64,
    /// What the last page said about a further one.
    outlook: Outlook,
}

/// Whether the server counts from 0 or 1.
#[derive(Clone, Copy, Default, PartialEq)]
enum Base {
    #[default]
    Open,
    /// The last request asked for the offset 1, to find out. This is the next offset if it is 0.
    Probed(u64),
    Settled,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Outlook {
    /// Also before the first page, which has to be there.
    #[default]
    More,
    Unknown,
    /// As many items have come as the server counts, but its count may be one page's.
    LikelyNone,
    None,
}

impl Tally {
    /// Some servers refuse a page past the last one.
    pub fn is_past_the_end(&self, error: &Error) -> bool {
        let status = error.status().filter(|_| matches!(error, Error::Api(_)));
        matches!(
            (status.map(|status| status.as_u16()), self.outlook),
            (Some(404 | 416), Outlook::Unknown)
                | (Some(400 | 404 | 416 | 422), Outlook::LikelyNone)
        )
    }
}

fn fetch(number: u64, behind: Option<Count>) -> Then {
    Then::Fetch(Position {
        place: Place::Value(number.into()),
        behind,
    })
}

impl Walk {
    pub(super) fn count(&mut self, position: &Position, page: &Page<'_>) -> (Fate, Then) {
        let sent = self.sent().as_ref().and_then(page::whole);
        let next = match self.paging.next {
            Next::Page { first, .. } => sent.unwrap_or(first).saturating_add(1),
            _ => sent.unwrap_or(0).saturating_add(page.len()),
        };
        if let Some(clues) = self.paging.clues {
            return (self.by_link(position, page, clues))
                .or_else(|| self.settle(position, page, sent))
                .unwrap_or_else(|| self.go_on(position, page, clues, next));
        }
        if self.is_repeat(page) {
            return (Fate::Drop, Then::fail(PagingFault::Repeated));
        }
        let (passed, all) = match self.paging.next {
            Next::Page {
                first, total_pages, ..
            } => (next.saturating_sub(first), total_pages),
            Next::Offset { total, .. } => (next, total),
            _ => (next, None),
        };
        match !page.items.is_empty() && page.number(all).is_none_or(|all| passed < all) {
            true => (Fate::Give, fetch(next, position.after(page))),
            false => (Fate::Give, Then::End),
        }
    }

    /// A `Link` header that the document does not declare knows better than any guess.
    fn by_link(
        &mut self,
        position: &Position,
        page: &Page<'_>,
        clues: &Clues,
    ) -> Option<(Fate, Then)> {
        let was_linked = matches!(position.place, Place::Link(_) | Place::Query(_));
        let link = links::in_header(page.headers, &["next"]);
        let starts =
            link.is_some() && self.previous.is_none() && self.request.operation.method == "GET";
        if !was_linked && !starts {
            return None;
        }
        // Behind a proxy a server may not know its own address, and the query is all that changes.
        let name = self.paging.next.param()?.name;
        let query = link.as_deref().and_then(|link| link.split_once('?'));
        let query_only = query.is_some_and(|(_, query)| links::has_parameter(query, name));
        let told = match told::follow(page, link.as_deref(), query_only) {
            // Some servers link to the next number whatever it holds.
            _ if page.items.is_empty() && query_only && page.has_more(clues) != Some(true) => {
                Ok(None)
            }
            told => told,
        };
        self.tally.outlook = Outlook::More;
        Some(self.go(position, page, told, None))
    }

    /// Compares the second page with the first, which shows how the server counts.
    fn settle(
        &mut self,
        position: &Position,
        page: &Page<'_>,
        sent: Option<u64>,
    ) -> Option<(Fate, Then)> {
        let previous = self.previous.clone()?;
        let base = std::mem::replace(&mut self.tally.base, Base::Settled);
        if base == Base::Settled || page.items.is_empty() && base == Base::Open {
            return None;
        }
        let earlier = page::items(&previous, self.paging.items);
        let overlap = page::overlap(&earlier, &page.items);
        let is_offset = matches!(self.paging.next, Next::Offset { .. });
        let is_second = position.behind.is_some_and(|behind| behind.pages == 1);
        let is_seam = overlap == Overlap::Seam || overlap == Overlap::Inside && page.len() == 1;
        let then = match (base, overlap, sent) {
            (Base::Probed(next), ..) => {
                let common = earlier.len().min(page.items.len());
                let counts_from_one =
                    page::overlap(&earlier[..common], &page.items[..common]) == Overlap::Same;
                fetch(next.saturating_add(counts_from_one.into()), position.behind)
            }
            (_, Overlap::Same, Some(1)) => fetch(2, position.behind),
            (_, _, Some(offset)) if is_offset && is_second && is_seam => {
                self.tally.base = Base::Probed(offset);
                fetch(1, position.behind)
            }
            // Asked for no page, the server gave the whole list.
            (_, Overlap::Inside, _)
                if !is_offset && is_second && self.tally.outlook != Outlook::More =>
            {
                Then::End
            }
            (_, Overlap::Inside, _) if is_second => unsettled(),
            (_, Overlap::Partial | Overlap::Seam, Some(1)) if !is_offset => unsettled(),
            _ => return None,
        };
        Some((Fate::Drop, then))
    }

    fn go_on(
        &mut self,
        position: &Position,
        page: &Page<'_>,
        clues: &Clues,
        next: u64,
    ) -> (Fate, Then) {
        // A server that counts along with its rows has no total on an empty page.
        let total = match page.total_or_count(clues) {
            None | Some(0) if page.items.is_empty() && self.tally.total.is_some() => {
                self.tally.total
            }
            total => total,
        };
        self.tally.total = total;
        let is_page = matches!(self.paging.next, Next::Page { .. });
        if self.is_repeat(page) {
            // Some servers answer every number past the end with the last page.
            let is_all = self.tally.outlook == Outlook::LikelyNone
                && (self.tally.total_is_real || page.total(clues).is_some());
            let was_last = self.tally.outlook != Outlook::More && page.len() < self.tally.longest;
            let then = if is_all || was_last {
                Then::End
            } else {
                Then::fail(PagingFault::Repeated)
            };
            return (Fate::Drop, then);
        }
        self.tally.longest = self.tally.longest.max(page.len());
        self.tally.total_is_real |= total.is_some_and(|total| total > page.len());
        let behind = position.after(page);
        let read = behind.map(|behind| behind.items);
        let missing = read.zip(total).filter(|(read, total)| read < total);
        let said = self.says_more(page, clues, behind);
        self.tally.outlook = match said {
            _ if missing.is_some() => Outlook::More,
            Some(true) => Outlook::More,
            Some(false) => Outlook::None,
            None if total.is_none() || read != total => Outlook::Unknown,
            None if self.tally.total_is_real && page.total(clues).is_some() => Outlook::None,
            None => Outlook::LikelyNone,
        };
        // What the server says of its own numbers saves asking for the first page twice.
        let next = match (page.number(clues.next_page), page.number(clues.page)) {
            (Some(2), _) | (None, Some(1)) if is_page && next == 1 && self.sent().is_none() => 2,
            _ => next,
        };
        let is_empty = page.items.is_empty();
        self.idle = if is_empty { self.idle + 1 } else { 0 };
        let goes_on = is_page && said == Some(true) && self.idle <= MOST_EMPTY_PAGES;
        let then = match (self.tally.outlook, missing) {
            (Outlook::None, _) => Then::End,
            _ if !is_empty || goes_on => fetch(next, behind),
            (_, Some((read, total))) => incomplete(read, total),
            (Outlook::More, _) => Then::fail(PagingFault::Incomplete),
            _ => Then::End,
        };
        (Fate::Give, then)
    }

    /// What a page says outright. If it contradicts itself, there is more.
    fn says_more(&self, page: &Page<'_>, clues: &Clues, behind: Option<Count>) -> Option<bool> {
        let next_page = page
            .at(clues.next_page)
            .map(|next| page::whole(&next).is_some_and(|next| next > 0));
        let pages = (page.number(clues.total_pages))
            // A `page_count` may be the size of this page.
            .filter(|pages| *pages != page.len())
            .or_else(|| page.header_number(&["x-total-pages"]))
            .filter(|_| matches!(self.paging.next, Next::Page { .. }));
        let pages_left =
            (behind.zip(pages)).and_then(|(behind, pages)| pages.checked_sub(behind.pages));
        let is_last_link = links::in_header(page.headers, &["next"]).is_none()
            && links::in_header(page.headers, &["last", "prev", "previous"]).is_some();
        let signs = [
            page.has_more(clues),
            next_page,
            pages_left.map(|left| left > 0),
            is_last_link.then_some(false),
        ];
        signs.into_iter().flatten().max()
    }
}

fn unsettled() -> Then {
    let detail = "the second page has some items of the first".to_owned();
    Then::Fail(PagingFault::Unsettled, detail)
}
