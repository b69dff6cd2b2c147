//! Common names of pagination parameters and properties, normalized by `plain`.

use super::members::{Holds, Input, plain};
use crate::ir::{Place, Slot};

/// Parameters that take a cursor, in addition to those that end in `cursor` or start with `next`.
#[rustfmt::skip]
const CURSORS: [&str; 16] = [
    "bookmark", "continuation", "continuationtoken", "continue", "exclusivestartkey", "marker", "pageinfo",
    "pagekey", "pagetoken", "paginationkey", "paginationtoken", "pagingtoken", "skiptoken",
    "startingtoken", "startkey", "starttoken",
];
/// Parameters that take a cursor or the last item's id.
pub(super) const AFTER: [&str; 5] = [
    "startingafter",
    "afterid",
    "startafter",
    "pageafter",
    "after",
];
/// Properties that hold the cursor of the next page, whatever the parameter is called.
#[rustfmt::skip]
pub(super) const NEXT_CURSORS: [&str; 12] = [
    "nextcursor", "nextpagecursor", "nextpagetoken", "nexttoken", "nextcontinuationtoken", "nextmarker",
    "nextpagekey", "nextkey", "endcursor", "aftercursor", "cursorafter", "lastevaluatedkey",
];
#[rustfmt::skip]
pub(super) const NEXT_LINKS: [&str; 10] = [
    "nextlink", "odatanextlink", "nexturl", "nexturi", "nexthref", "nextpageurl", "nextpageuri",
    "nextpagelink", "nextpagepath", "nextrecordsurl",
];
pub(super) const LINK_KEYS: [&str; 4] = ["href", "url", "uri", "link"];
#[rustfmt::skip]
pub(super) const PAGES: [&str; 8] = [
    "page", "pagenumber", "pagenum", "pageno", "pageindex", "pagenr", "currentpage", "pagepage",
];
#[rustfmt::skip]
pub(super) const OFFSETS: [&str; 9] = [
    "offset", "pageoffset", "skip", "skipcount", "startindex", "startat", "startrow", "startposition",
    "firstresult",
];
/// These count as offsets only if there is also a page size, and nothing suggests a time or a
/// range.
pub(super) const VAGUE_OFFSETS: [&str; 3] = ["start", "from", "first"];
#[rustfmt::skip]
pub(super) const SIZES: [&str; 17] = [
    "limit", "perpage", "pagesize", "pagelimit", "size", "count", "max", "maxresults", "maxitems",
    "maxresultcount", "hitsperpage", "itemsperpage", "pagelen", "rows", "take", "top", "length",
];
pub(super) const READS: [&str; 10] = [
    "browse", "fetch", "filter", "find", "get", "list", "query", "retrieve", "scroll", "search",
];
pub(super) const WRITES: [&str; 6] = ["create", "delete", "purge", "remove", "send", "update"];

pub(super) fn mentions_link_header(text: &str) -> bool {
    let text = plain(text);
    [
        "linkheader",
        "linkresponseheader",
        "linkhttpheader",
        "relnext",
    ]
    .iter()
    .any(|words| text.contains(words))
}

pub(super) fn mentions(input: &Input, words: &[&str]) -> bool {
    let mut all = input.docs.split(|letter: char| !letter.is_alphabetic());
    all.any(|word| words.contains(&word))
}

pub(super) fn takes_cursor(input: &Input) -> bool {
    let name = input.name.as_str();
    let goes_back = ["before", "prev", "end"]
        .iter()
        .any(|word| name.contains(word));
    let is_named = name.ends_with("cursor") && !goes_back
        || name.starts_with("next")
            && mentions(input, &["page", "pagination", "cursor", "token", "next"])
        || ["next", "nextpage", "nexttoken", "nextpagetoken"].contains(&name)
        || CURSORS.contains(&name)
        || AFTER.contains(&name);
    is_named && can_be_cursor(input.holds, &input.slot) && input.holds != Holds::Time
}

/// A list or an object can be a cursor only in a body, because a URL has no standard encoding for
/// it.
pub(super) fn can_be_cursor(holds: Holds, slot: &Slot) -> bool {
    match holds {
        Holds::Flag => false,
        Holds::Object | Holds::List => slot.place == Place::Body,
        _ => true,
    }
}

pub(super) fn is_page_number(input: &Input) -> bool {
    PAGES.contains(&input.name.as_str()) && is_counted(input)
}

/// Whether an input can be a page number or an offset. Some documents declare every parameter as a
/// string.
pub(super) fn is_counted(input: &Input) -> bool {
    match input.holds {
        Holds::Integer | Holds::Float => true,
        Holds::Text | Holds::Unknown => {
            input.slot.place == Place::Query && !mentions(input, &["cursor", "opaque", "token"])
        }
        _ => false,
    }
}

/// The first page number or offset. If the document does not say, it is 0 and the runtime corrects
/// it from the responses.
pub(super) fn first_number(input: &Input) -> u64 {
    let said = input.numbers.minimum.filter(|least| *least == 1);
    u64::from(said.or(input.numbers.default) == Some(1))
}
