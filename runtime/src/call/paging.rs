//! Walks a list page by page.

use std::collections::VecDeque;
use std::hash::{BuildHasher, Hash};

use futures_util::stream;
use reqwest::Url;
use reqwest::header::{HeaderMap, LINK};
use serde_json::Value;

use super::expect::Wish;
use super::items::Items;
use super::request::Request;
use super::response::{Head, Response};
use super::{Call, receive};
use crate::description::ErrorBody;
use crate::encode::param::Param;
use crate::model::json;
use crate::model::skim::Skimmed;
use crate::transport::message::{Prepared, Target};
use crate::{Error, PagingFault};

/// How an operation pages. Pointers start at the whole body.
#[derive(Debug)]
pub struct Paging {
    pub items: &'static str,
    pub next: Next,
    /// Values, as JSON, that a stream sends unless the caller set them.
    pub start: &'static [(Param, &'static str)],
    /// Whether a plain call that sets one of `start` must send them all.
    pub together: bool,
}

impl Paging {
    pub const DEFAULT: Self = Self {
        items: "",
        next: Next::LinkHeader,
        start: &[],
        together: false,
    };
}

/// Where the next page comes from.
#[derive(Debug)]
pub enum Next {
    Offset {
        param: Param,
        total: Option<&'static str>,
    },
    Page {
        param: Param,
        first: u64,
        total_pages: Option<&'static str>,
    },
    Cursor {
        param: Param,
        cursor: &'static str,
        has_more: Option<&'static str>,
    },
    /// `cursor` points into the last item.
    ItemCursor {
        param: Param,
        cursor: &'static str,
        has_more: Option<&'static str>,
    },
    Link {
        link: &'static str,
        keys: &'static [&'static str],
        query_only: bool,
    },
    LinkHeader,
}

impl<T: Send + 'static, B: ErrorBody, E: 'static> Call<T, B, E> {
    #[doc(hidden)]
    pub fn pages(self) -> Items<Response<T, B, E>, B> {
        let walk = Walk {
            request: self.request.starting(),
            step: Step::Params,
            seen: Repeats::default(),
            pages: SeenPages::default(),
        };
        Items::new(stream::try_unfold(
            (walk, self.expect),
            |(mut walk, expect)| async move {
                let Some(prepared) = walk.prepare(&expect.wish) else {
                    return Ok(None);
                };
                let page = Response::read(
                    receive(&walk.request, prepared)
                        .await
                        .map_err(Error::typed)?,
                    &expect,
                )?;
                let keep = walk
                    .advance(&page.head)
                    .map_err(|fault| Error::paging(walk.request.operation, fault))?;
                Ok(keep.then_some((page, (walk, expect))))
            },
        ))
    }
}

struct Walk {
    request: Request,
    step: Step,
    /// Cursors and links.
    seen: Repeats,
    pages: SeenPages,
}

/// How to ask for the next page.
enum Step {
    Params,
    Link(Url),
    Query(String),
    /// Reported after the page that showed it has been handed over.
    Fault(PagingFault),
    End,
}

impl Walk {
    fn prepare(&mut self, wish: &Wish) -> Option<Result<Prepared, Error>> {
        let step = match std::mem::replace(&mut self.step, Step::End) {
            Step::End => return None,
            Step::Fault(fault) => return Some(Err(Error::paging(self.request.operation, fault))),
            step => step,
        };
        Some(self.request.prepare(wish).map(|mut prepared| {
            match (step, &mut prepared.target) {
                (Step::Link(url), target) => *target = Target::Link(url),
                (Step::Query(next), Target::Path { query, .. }) => {
                    *query = keeping_filters(next, query)
                }
                _ => {}
            }
            prepared
        }))
    }

    /// Finds the next step, and says whether this page is one to hand over.
    fn advance(&mut self, page: &Head) -> Result<bool, PagingFault> {
        let Some(paging) = self.request.operation.paging else {
            return Ok(true);
        };
        let body = Skimmed::new(&page.raw_body);
        let list = body.pointer(paging.items);
        let items: Vec<_> = list.into_iter().flat_map(Skimmed::elements).collect();
        let is_first = self.seen.count == 0;
        if self.pages.note(&items) {
            return Err(PagingFault::Repeated);
        }
        self.step = self.next(&paging.next, page, body, &items);
        // The empty page that only marks the end is none of the caller's business.
        Ok(is_first || !items.is_empty() || !matches!(self.step, Step::End))
    }

    fn next(&mut self, next: &Next, page: &Head, body: Skimmed<'_>, items: &[Skimmed<'_>]) -> Step {
        let at = |pointer: Option<&str>| body.pointer(pointer?)?.parse();
        let number = |value: Option<Value>| json::scalar_text(&value?)?.parse::<u64>().ok();
        let has_more = |pointer| at(pointer) != Some(Value::Bool(false));
        let (param, value) = match next {
            Next::Offset { param, total } => {
                let offset = number(self.request.get(param))
                    .unwrap_or(0)
                    .saturating_add(items.len() as u64);
                let more =
                    !items.is_empty() && number(at(*total)).is_none_or(|total| offset < total);
                (param, more.then(|| offset.into()))
            }
            Next::Page {
                param,
                first,
                total_pages,
            } => {
                let page = number(self.request.get(param))
                    .unwrap_or(*first)
                    .saturating_add(1);
                let more = !items.is_empty()
                    && number(at(*total_pages))
                        .is_none_or(|pages| page.saturating_sub(*first) < pages);
                (param, more.then(|| page.into()))
            }
            Next::Cursor {
                param,
                cursor,
                has_more: more,
            } => (param, at(Some(cursor)).filter(|_| has_more(*more))),
            Next::ItemCursor {
                param,
                cursor,
                has_more: more,
            } => (
                param,
                items
                    .last()
                    .and_then(|item| item.pointer(cursor)?.parse())
                    .filter(|_| has_more(*more)),
            ),
            Next::Link {
                link,
                keys,
                query_only,
            } => {
                return self.follow(
                    page,
                    at(Some(link))
                        .as_ref()
                        .and_then(|link| body_link(link, keys)),
                    *query_only,
                );
            }
            Next::LinkHeader => return self.follow(page, header_link(&page.headers), false),
        };
        match value.filter(|value| !value.is_null() && value != "") {
            None => Step::End,
            Some(value) if self.seen.note(&value) => Step::Fault(PagingFault::Repeated),
            Some(value) => {
                self.request.set(*param, value);
                Step::Params
            }
        }
    }

    fn follow(&mut self, page: &Head, link: Option<&str>, query_only: bool) -> Step {
        let Some(link) = link.filter(|link| !link.is_empty()) else {
            return Step::End;
        };
        match page
            .url
            .join(link)
            .ok()
            .filter(|url| matches!(url.scheme(), "http" | "https"))
        {
            None => Step::Fault(PagingFault::BadLink),
            Some(url) if url == page.url || self.seen.note(url.as_str()) => {
                Step::Fault(PagingFault::Repeated)
            }
            Some(url) if query_only => Step::Query(url.query().unwrap_or_default().to_owned()),
            Some(url) => Step::Link(url),
        }
    }
}

/// A link's query, with those of the caller's parameters that the server left out of it.
fn keeping_filters(mut next: String, first: &str) -> String {
    fn name(pair: &str) -> std::borrow::Cow<'_, str> {
        percent_encoding::percent_decode_str(pair.split('=').next().unwrap_or_default())
            .decode_utf8_lossy()
    }
    let dropped: Vec<_> = first
        .split('&')
        .filter(|pair| !pair.is_empty() && next.split('&').all(|kept| name(kept) != name(pair)))
        .collect();
    for pair in dropped {
        next.extend([if next.is_empty() { "" } else { "&" }, pair]);
    }
    next
}

fn body_link<'a>(link: &'a Value, keys: &[&str]) -> Option<&'a str> {
    match link {
        Value::Array(links) => body_link(links.iter().find(|link| link["rel"] == "next")?, keys),
        Value::Object(link) => keys.iter().find_map(|key| link.get(*key)?.as_str()),
        url => url.as_str(),
    }
}

/// The target of `rel="next"` (RFC 8288). A target may hold commas, so the split is at `<`.
fn header_link(headers: &HeaderMap) -> Option<&str> {
    let links = headers
        .get_all(LINK)
        .iter()
        .filter_map(|value| value.to_str().ok())
        .flat_map(|value| value.split('<'));
    let is_next = |parameter: &str| {
        parameter.split_once('=').is_some_and(|(name, relations)| {
            name.trim().eq_ignore_ascii_case("rel")
                && relations
                    .split(['"', ' ', ','])
                    .any(|relation| relation.eq_ignore_ascii_case("next"))
        })
    };
    links
        .filter_map(|link| link.split_once('>'))
        .find(|(_, parameters)| parameters.split(';').any(is_next))
        .map(|(target, _)| target)
}

/// Notices a page that comes again. Pages are compared as text, which needs no parsing. If a server
/// spells the same items in another way, the first and last give it away, and then values are compared.
#[derive(Default)]
struct SeenPages {
    whole: Repeats,
    ends: Repeats,
}

impl SeenPages {
    fn note(&mut self, items: &[Skimmed<'_>]) -> bool {
        let Some((first, last)) = items.first().zip(items.last()) else {
            return false;
        };
        let values = || items.iter().map(|item| item.parse()).collect::<Vec<_>>();
        let is_suspect = self.ends.note(&[first.parse(), last.parse()]);
        self.whole.note(items) || (is_suspect && self.whole.note(&values()))
    }
}

/// Notices a page or cursor that comes again, in constant memory: at once if it was recent, and
/// otherwise when the loop passes a checkpoint that moves ever more rarely (Brent's method).
#[derive(Default)]
struct Repeats {
    recent: VecDeque<u64>,
    checkpoint: Option<u64>,
    count: u64,
}

impl Repeats {
    const RECENT: usize = 2048;

    fn note(&mut self, value: &(impl Hash + ?Sized)) -> bool {
        let print = foldhash::quality::FixedState::default().hash_one(value);
        if self.checkpoint == Some(print) || self.recent.contains(&print) {
            return true;
        }
        if self.recent.len() == Self::RECENT {
            self.recent.pop_front();
        }
        self.recent.push_back(print);
        self.count += 1;
        if self.count.is_power_of_two() {
            self.checkpoint = Some(print);
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_loop_longer_than_the_window_is_still_noticed() {
        let (mut repeats, length) = (Repeats::default(), Repeats::RECENT + 100);
        let noticed = (0..4 * length).find(|step| repeats.note(&(step % length)));
        assert!(noticed.is_some_and(|step| step >= length));
    }

    #[test]
    fn a_page_is_a_repeat_only_if_all_its_items_are() {
        let repeats = |pages: &[&str]| {
            let mut seen = SeenPages::default();
            pages.iter().position(|page| {
                seen.note(&Skimmed::new(page.as_bytes()).elements().collect::<Vec<_>>())
            })
        };
        assert_eq!(repeats(&["[1, 2]", "[3]", "[1,2]"]), Some(2));
        assert_eq!(repeats(&["[0, 1, 0]", "[0, 2, 0]", "[0, 3, 0]"]), None);
        let shuffled = [
            r#"[{"a": 1, "b": 2, "c": 3}]"#,
            r#"[{"b": 2, "a": 1, "c": 3}]"#,
            r#"[{"c": 3, "b": 2, "a": 1}]"#,
        ];
        assert_eq!(repeats(&shuffled), Some(2));
    }

    #[test]
    fn the_link_header_may_hold_commas_and_several_relations() {
        let text =
            r#"<https://a.test/?ids=1,2>; rel="prev", </p?ids=3,4>; title="x"; REL="last next""#;
        assert_eq!(
            header_link(&HeaderMap::from_iter([(LINK, text.parse().unwrap())])),
            Some("/p?ids=3,4")
        );
    }

    #[test]
    fn a_bare_link_keeps_the_callers_filters() {
        assert_eq!(
            keeping_filters("page=2&size=5".to_owned(), "page=1&size=5&state=open"),
            "page=2&size=5&state=open"
        );
    }
}
