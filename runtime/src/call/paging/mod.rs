//! Walks a list page by page.

#[cfg(not(without = "paging"))]
pub(crate) mod bookmark;
#[cfg(not(without = "paging"))]
mod counted;
#[cfg(not(without = "paging"))]
mod links;
#[cfg(not(without = "paging"))]
mod page;
#[cfg(not(without = "paging"))]
mod repeats;
#[cfg(not(without = "paging"))]
mod stream;
#[cfg(test)]
mod tests;
#[cfg(not(without = "paging"))]
mod told;
#[cfg(not(without = "paging"))]
pub(super) mod trail;
#[cfg(not(without = "paging"))]
mod walk;

use crate::encode::param::Param;

/// How an operation pages. Pointers start at the whole body.
#[derive(Debug)]
pub struct Paging {
    pub items: &'static str,
    pub next: Next,
    /// Values, as JSON, that a stream sends unless the caller set them.
    pub start: &'static [(Param, &'static str)],
    /// Whether a plain call that sets one of `start` must send them all.
    pub together: bool,
    /// Set where the rule is inferred, and so has to be checked against the replies.
    pub clues: Option<&'static Clues>,
}

impl Paging {
    pub const DEFAULT: Self = Self {
        items: "",
        next: Next::LinkHeader,
        start: &[],
        together: false,
        clues: None,
    };
}

/// Pointers to what a reply seems to say about the list. Only their names vouch for them.
#[derive(Debug)]
pub struct Clues {
    pub total: Option<&'static str>,
    /// A number of items that may be the list's or one page's.
    pub count: Option<&'static str>,
    pub total_pages: Option<&'static str>,
    pub has_more: Option<&'static str>,
    pub is_last: Option<&'static str>,
    pub page: Option<&'static str>,
    pub next_page: Option<&'static str>,
    /// Other lists that might have been meant.
    pub rivals: &'static [&'static str],
    /// One of them that is suspected even where the chosen list is there, but empty.
    pub likelier: Option<&'static str>,
}

impl Clues {
    pub const DEFAULT: Self = Self {
        total: None,
        count: None,
        total_pages: None,
        has_more: None,
        is_last: None,
        page: None,
        next_page: None,
        rivals: &[],
        likelier: None,
    };
}

/// Where the next page comes from. A parameter whose name is a pointer lies within another value.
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
    /// The value tells which of the two it is.
    LinkOrCursor {
        param: Param,
        next: &'static str,
    },
    LinkHeader,
    /// Nothing says that the server sends one, so its absence proves no end.
    UndeclaredHeader {
        size: Option<Param>,
        usual_size: Option<u64>,
    },
}

impl Next {
    /// The parameter that says where a page starts.
    pub(crate) fn param(&self) -> Option<Param> {
        match self {
            Self::Offset { param, .. }
            | Self::Page { param, .. }
            | Self::Cursor { param, .. }
            | Self::ItemCursor { param, .. }
            | Self::LinkOrCursor { param, .. } => Some(*param),
            Self::Link { .. } | Self::LinkHeader | Self::UndeclaredHeader { .. } => None,
        }
    }
}
