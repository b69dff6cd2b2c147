//! How a list is walked.

use serde_json::Value;

use super::{Ident, Slot, Type};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Paging {
    pub item: Type,
    /// From the call's output to the list of items.
    pub access: Vec<Step>,
    /// From the whole body to the same list.
    pub items: String,
    pub next: Next,
    pub start: Vec<(Slot, Value)>,
    pub together: bool,
    /// Set where the rule is inferred, and so has to be checked against the replies.
    pub clues: Option<Clues>,
}

/// The runtime's `Clues`: pointers to what a reply says about the list.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Clues {
    pub total: Option<String>,
    /// A number of items that may be the list's or one page's.
    pub count: Option<String>,
    pub total_pages: Option<String>,
    pub has_more: Option<String>,
    pub is_last: Option<String>,
    pub page: Option<String>,
    pub next_page: Option<String>,
    /// Other lists that might have been meant.
    pub rivals: Vec<String>,
    /// One of them that would be chosen now, had a release not chosen otherwise.
    pub likelier: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Step {
    Field(Ident),
    IntoOption,
    IntoNullable,
}

/// The runtime's `Next`. Strings are pointers, and so is the key of a slot that lies within a value.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Next {
    Offset {
        param: Slot,
        total: Option<String>,
    },
    Page {
        param: Slot,
        first: u64,
        total_pages: Option<String>,
    },
    Cursor {
        param: Slot,
        cursor: String,
        has_more: Option<String>,
    },
    ItemCursor {
        param: Slot,
        cursor: String,
        has_more: Option<String>,
    },
    Link {
        link: String,
        keys: Vec<String>,
        query_only: bool,
    },
    /// A link or a cursor. The runtime tells which from the value.
    LinkOrCursor {
        param: Slot,
        next: String,
    },
    LinkHeader,
    /// Nothing says that the server sends one. With the parameter for a page's size, and its default.
    UndeclaredHeader {
        size: Option<(Slot, Option<u64>)>,
    },
}

impl Next {
    /// The rule in a few words, as in "the offset `skip`".
    pub fn describe(&self, code: impl Fn(&str) -> String) -> String {
        match self {
            Self::Offset { param, .. } => format!("the offset {}", code(&param.key)),
            Self::Page { param, .. } => format!("the page number {}", code(&param.key)),
            Self::Cursor { param, .. } | Self::ItemCursor { param, .. } => {
                format!("the cursor {}", code(&param.key))
            }
            Self::Link { .. } => "a link in the body".to_owned(),
            Self::LinkOrCursor { next, .. } => format!("the link or cursor at {}", code(next)),
            Self::LinkHeader | Self::UndeclaredHeader { .. } => "the `Link` header".to_owned(),
        }
    }
}
