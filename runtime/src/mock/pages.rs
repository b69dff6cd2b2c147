//! Plays the server's side of every style of paging.

use reqwest::header::{HeaderMap, HeaderValue, LINK};
use serde_json::{Value, json};

use super::answer::Content;
use super::arguments::value_of;
use super::sent::SentRequest;
use crate::call::paging::{Clues, Next, Paging};
use crate::model::json::scalar_text;
use crate::transport::query;

/// The parameter by which a link names its page.
const LINKED_PAGE: &str = "mock-page";

/// A request for a page.
pub(super) struct Pager<'a> {
    paging: &'static Paging,
    sent: &'a SentRequest,
    /// Its offset, number or cursor.
    pub position: Option<String>,
}

/// Where a page stands in its list.
struct Standing {
    index: usize,
    pages: usize,
    items: usize,
}

impl<'a> Pager<'a> {
    pub fn of(sent: &'a SentRequest) -> Option<Self> {
        let paging = sent.operation.paging?;
        let position = match paging.next.param() {
            Some(param) => value_of(&sent.arguments(), &param),
            None => sent.query(LINKED_PAGE),
        };
        Some(Self {
            paging,
            sent,
            position,
        })
    }

    /// Whether an offset, number or cursor is that of the first page.
    pub fn is_start(&self, position: &str) -> bool {
        match self.paging.next {
            Next::Offset { .. } => position == "0",
            Next::Page { first, .. } => position == first.to_string(),
            // A stream may start with a cursor that stands for the beginning, such as `*`.
            _ => (self.paging.start.iter()).any(|(_, start)| start.trim_matches('"') == position),
        }
    }

    /// The page that is asked for, which leads to the next. A list that `goes_on` claims one more.
    pub fn serve(&self, pages: &[Value], goes_on: bool, headers: &mut HeaderMap) -> Content {
        let Some((index, skipped)) = self.find(pages) else {
            let position = self.position.as_deref().unwrap_or_default();
            return Content::Mistake(format!("none of the rule's pages is at `{position}`"));
        };
        let mut body = pages[index.min(pages.len() - 1)].clone();
        if let Some(Value::Array(items)) = body.pointer_mut(self.paging.items) {
            items.drain(
                ..if index < pages.len() {
                    skipped
                } else {
                    items.len()
                },
            );
        }
        let items: usize = pages.iter().map(|page| self.items(page).len()).sum();
        let standing = Standing {
            index,
            pages: pages.len() + usize::from(goes_on),
            items: items + usize::from(goes_on),
        };
        for (pointer, value) in self.signs(&standing, &body, headers) {
            put(&mut body, pointer, value);
        }
        Content::Value(body)
    }

    /// Marks a body as the end of its list, and gives the position after it.
    pub fn end_with(
        &self,
        body: &mut Value,
        payload: Option<&str>,
        headers: &mut HeaderMap,
    ) -> Option<String> {
        let count = self.items(body).len();
        let (index, items, after) = match self.paging.next {
            Next::Offset { .. } => {
                let end = self.number().unwrap_or(0).saturating_add(count);
                (0, end, Some(end.to_string()))
            }
            Next::Page { first, .. } => {
                let number = self.number().unwrap_or(first as usize);
                let index = number.saturating_sub(first as usize);
                (
                    index,
                    index.saturating_add(1).saturating_mul(count),
                    Some(number.saturating_add(1).to_string()),
                )
            }
            Next::ItemCursor { .. } => (0, count, self.cursor_after(body, 0)),
            _ => (0, count, None),
        };
        let standing = Standing {
            index,
            pages: index.saturating_add(1),
            items,
        };
        // Only an envelope is the mock's to fill; the rest is the value that the call must give back.
        let is_envelope =
            |pointer: &str| payload.is_some_and(|key| pointer.split('/').nth(1) != Some(key));
        let signs = self.signs(&standing, body, headers);
        for (pointer, value) in signs
            .into_iter()
            .filter(|(pointer, _)| is_envelope(pointer))
        {
            put(body, pointer, value);
        }
        after.filter(|_| count > 0)
    }

    pub fn empty(&self, body: &mut Value) {
        put(body, self.paging.items, json!([]));
    }

    fn items<'b>(&self, body: &'b Value) -> &'b [Value] {
        body.pointer(self.paging.items)
            .and_then(Value::as_array)
            .map_or(&[], Vec::as_slice)
    }

    fn number(&self) -> Option<usize> {
        self.position.as_ref()?.parse().ok()
    }

    /// The index of the page that is asked for, and how many of its items lie before the position.
    fn find(&self, pages: &[Value]) -> Option<(usize, usize)> {
        let Some(position) = &self.position else {
            return Some((0, 0));
        };
        let index = match self.paging.next {
            Next::Offset { .. } => {
                let mut offset = self.number()?;
                for (index, page) in pages.iter().enumerate() {
                    match offset.checked_sub(self.items(page).len()) {
                        Some(rest) => offset = rest,
                        None => return Some((index, offset)),
                    }
                }
                pages.len()
            }
            Next::Page { first, .. } => self.number()?.saturating_sub(first as usize),
            Next::Cursor { .. } | Next::ItemCursor { .. } | Next::LinkOrCursor { .. } => {
                let leads_here = |index: &usize| {
                    self.cursor_after(&pages[*index], *index).as_ref() == Some(position)
                };
                (0..pages.len())
                    .find(leads_here)
                    .map(|index| index + 1)
                    .or(self.is_start(position).then_some(0))?
            }
            _ => self.number()?,
        };
        Some((index, 0))
    }

    /// A page's own cursor if it has one, and else the number of the next.
    fn cursor_after(&self, body: &Value, index: usize) -> Option<String> {
        let own = match self.paging.next {
            Next::ItemCursor { cursor, .. } => {
                return Some(scalar_text(self.items(body).last()?.pointer(cursor)?)?.into());
            }
            Next::Cursor { cursor, .. } | Next::LinkOrCursor { next: cursor, .. } => {
                body.pointer(cursor)
            }
            _ => None,
        };
        let own = own
            .and_then(scalar_text)
            .filter(|own| !["", "0"].contains(&&**own));
        Some(own.map_or_else(|| (index + 1).to_string(), Into::into))
    }

    fn link_to(&self, index: usize) -> String {
        let mut url = self.sent.url.clone();
        query::remove(&mut url, |name, _| name == LINKED_PAGE);
        query::append(&mut url, LINKED_PAGE, &index.to_string());
        url.into()
    }

    /// What a page says about its list, by JSON pointer. Links in a header are added to `headers`.
    fn signs(
        &self,
        standing: &Standing,
        body: &Value,
        headers: &mut HeaderMap,
    ) -> Vec<(&'static str, Value)> {
        let next = Some(standing.index.saturating_add(1)).filter(|next| *next < standing.pages);
        let clues = self.paging.clues.unwrap_or(&Clues::DEFAULT);
        let mut signs = vec![
            (clues.total, standing.items.into()),
            (clues.count, standing.items.into()),
            (clues.total_pages, standing.pages.into()),
            (clues.has_more, next.is_some().into()),
            (clues.is_last, next.is_none().into()),
        ];
        let cursor = |pointer| match (next, body.pointer(pointer)) {
            (Some(next), Some(Value::Number(own))) if own.as_u64() == Some(0) => next.into(),
            (Some(_), Some(own @ Value::Number(_))) => own.clone(),
            (Some(_), _) => self.cursor_after(body, standing.index).into(),
            (None, Some(Value::String(_))) => "".into(),
            (None, _) => Value::Null,
        };
        match self.paging.next {
            Next::Offset { total, .. } => signs.push((total, standing.items.into())),
            Next::Page {
                first, total_pages, ..
            } => {
                let number = |index: usize| first.saturating_add(index as u64);
                signs.push((total_pages, standing.pages.into()));
                signs.push((clues.page, number(standing.index).into()));
                signs.push((clues.next_page, next.map(number).into()));
            }
            Next::Cursor {
                cursor: pointer,
                has_more,
                ..
            } => {
                signs.extend([
                    (has_more, next.is_some().into()),
                    (Some(pointer), cursor(pointer)),
                ]);
            }
            Next::ItemCursor { has_more, .. } => signs.push((has_more, next.is_some().into())),
            Next::LinkOrCursor { next: pointer, .. } => {
                signs.push((Some(pointer), cursor(pointer)))
            }
            Next::Link { link, keys, .. } => {
                let key = keys.first().copied().unwrap_or("href");
                let value = match (next.map(|next| self.link_to(next)), body.pointer(link)) {
                    (Some(url), Some(Value::Object(_))) => json!({ key: url }),
                    (url, Some(Value::Array(_))) => {
                        Value::from_iter(url.map(|url| json!({"rel": "next", key: url})))
                    }
                    (None, Some(Value::String(_))) => "".into(),
                    (url, _) => url.into(),
                };
                signs.push((Some(link), value));
            }
            Next::LinkHeader | Next::UndeclaredHeader { .. } => {
                let (index, relation) = next.map_or((0, "first"), |next| (next, "next"));
                let link =
                    HeaderValue::try_from(format!("<{}>; rel=\"{relation}\"", self.link_to(index)));
                headers.extend(
                    link.ok()
                        .filter(|_| !headers.contains_key(LINK))
                        .map(|link| (LINK, link)),
                );
            }
        }
        signs
            .into_iter()
            .filter_map(|(pointer, value)| Some((pointer?, value)))
            .collect()
    }
}

/// Sets the value at a JSON pointer, with the objects on the way. A null is not worth adding.
fn put(body: &mut Value, pointer: &str, value: Value) {
    if let Some(slot) = body.pointer_mut(pointer) {
        *slot = value;
    } else if let Some((parent, key)) = pointer.rsplit_once('/').filter(|_| !value.is_null()) {
        let key = key.replace("~1", "/").replace("~0", "~");
        match body.pointer_mut(parent) {
            Some(Value::Object(fields)) => drop(fields.insert(key, value)),
            Some(Value::Null) | None => put(body, parent, json!({ key: value })),
            Some(_) => {}
        }
    }
}
