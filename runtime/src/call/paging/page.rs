//! One reply as paging sees it: raw JSON, so that an item that does not decode still counts.

use std::collections::HashSet;

use reqwest::Url;
use reqwest::header::HeaderMap;
use serde_json::Value;

use super::Clues;
use crate::model::json::scalar_text;
use crate::model::skim::Skimmed;

pub(super) struct Page<'a> {
    pub url: &'a Url,
    pub headers: &'a HeaderMap,
    pub body: Skimmed<'a>,
    pub items: Vec<Skimmed<'a>>,
}

pub(super) fn items<'a>(body: &'a [u8], pointer: &str) -> Vec<Skimmed<'a>> {
    let list = Skimmed::new(body).pointer(pointer);
    list.into_iter().flat_map(Skimmed::elements).collect()
}

/// Also of `"7"` and `7.0`.
pub(super) fn whole(value: &Value) -> Option<u64> {
    let text = scalar_text(value)?;
    text.strip_suffix(".0").unwrap_or(&text).parse().ok()
}

impl Page<'_> {
    pub fn len(&self) -> u64 {
        self.items.len() as u64
    }

    pub fn at(&self, pointer: Option<&str>) -> Option<Value> {
        self.body.pointer(pointer?)?.parse()
    }

    pub fn number(&self, pointer: Option<&str>) -> Option<u64> {
        whole(&self.at(pointer)?)
    }

    /// In any of the ways that servers spell a boolean.
    pub fn flag(&self, pointer: Option<&str>) -> Option<bool> {
        let value = self.at(pointer)?;
        match scalar_text(&value)?.to_ascii_lowercase().as_str() {
            "true" | "yes" => Some(true),
            "false" | "no" => Some(false),
            _ => whole(&value).map(|number| number > 0),
        }
    }

    pub fn has_more(&self, clues: &Clues) -> Option<bool> {
        (self.flag(clues.has_more)).or_else(|| self.flag(clues.is_last).map(|is_last| !is_last))
    }

    pub fn header_number(&self, names: &[&str]) -> Option<u64> {
        let number = |name: &&str| self.headers.get(*name)?.to_str().ok()?.parse().ok();
        names.iter().find_map(number)
    }

    /// What is called a total, which a `count` is not.
    pub fn total(&self, clues: &Clues) -> Option<u64> {
        let headers = [
            "x-total-count",
            "x-total",
            "total-count",
            "x-pagination-total-count",
        ];
        (self.number(clues.total)).or_else(|| self.header_number(&headers))
    }

    pub fn total_or_count(&self, clues: &Clues) -> Option<u64> {
        // A `count` may repeat the size that was asked for.
        let is_echo = |count: &u64| {
            let mut pairs = self.url.query_pairs();
            *count > self.len()
                && pairs.any(|(name, value)| is_size(&name) && value.parse() == Ok(*count))
        };
        (self.total(clues)).or_else(|| self.number(clues.count).filter(|count| !is_echo(count)))
    }
}

fn is_size(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    ["size", "limit", "per", "max"]
        .iter()
        .any(|word| name.contains(word))
}

/// Each item's id, if all have one and no two the same.
pub(super) fn ids(items: &[Skimmed<'_>]) -> Option<Vec<String>> {
    const KEYS: [&str; 8] = ["/id", "/uuid", "/_id", "/Id", "/ID", "/pk", "/guid", "/sid"];
    let first = items.first()?;
    KEYS.iter()
        .filter(|key| first.pointer(key).is_some())
        .find_map(|key| {
            let id =
                |item: &Skimmed<'_>| String::from_utf8(item.pointer(key)?.as_bytes().into()).ok();
            let ids = items.iter().map(id).collect::<Option<Vec<_>>>()?;
            let is_unique = ids.iter().collect::<HashSet<_>>().len() == ids.len();
            (is_unique && !ids.iter().any(|id| id == "null")).then_some(ids)
        })
}

/// Each item in one spelling.
pub(super) fn texts(items: &[Skimmed<'_>]) -> Vec<String> {
    let text = |item: &Skimmed<'_>| match item.parse() {
        Some(mut value) => {
            value.sort_all_objects();
            value.to_string()
        }
        None => String::from_utf8_lossy(item.as_bytes()).into_owned(),
    };
    items.iter().map(text).collect()
}

/// How a page's items stand to those of the page before.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Overlap {
    None,
    Same,
    /// They are a run of the earlier page's.
    Inside,
    /// The first is the earlier page's last, and no other is shared.
    Seam,
    Partial,
}

/// Items are known by their ids where they have some, since other fields change between requests.
pub(super) fn overlap(earlier: &[Skimmed<'_>], later: &[Skimmed<'_>]) -> Overlap {
    let by_id = ids(earlier).zip(ids(later));
    let are_records = later
        .first()
        .is_some_and(|item| item.as_bytes().starts_with(b"{"));
    let (before, after) = by_id.unwrap_or_else(|| (texts(earlier), texts(later)));
    let known: HashSet<_> = before.iter().collect();
    let shared = after.iter().filter(|item| known.contains(item)).count();
    let is_distinct = known.len() == before.len();
    // Equal numbers or words, or records that also come twice in one page, are coincidence.
    let is_telling = are_records && is_distinct;
    match shared {
        0 => Overlap::None,
        _ if before == after => Overlap::Same,
        // The order of a list without one may change from request to request.
        _ if is_distinct && before.len() == after.len() && known == after.iter().collect() => {
            Overlap::Same
        }
        _ if is_telling && before.windows(after.len()).any(|run| run == after) => Overlap::Inside,
        1 if before.last() == after.first() => Overlap::Seam,
        _ if is_telling => Overlap::Partial,
        _ => Overlap::None,
    }
}
