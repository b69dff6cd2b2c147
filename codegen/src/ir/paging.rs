//! How an operation is paginated.

use serde_json::Value;

use super::{Ident, Slot, Type};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Paging {
    pub item: Type,
    /// The Rust expression steps from the call's output to the list of items.
    pub access: Vec<Step>,
    /// The JSON pointer from the whole response body to the same list.
    pub items: String,
    pub next: Next,
    pub start: Vec<(Slot, Value)>,
    pub together: bool,
    /// Set if the rule was inferred, in which case the runtime checks it against the responses.
    pub clues: Option<Clues>,
}

/// Mirrors the runtime's `Clues`: JSON pointers to the pagination metadata in a response.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Clues {
    pub total: Option<String>,
    /// A number of items that may be the total or the size of one page.
    pub count: Option<String>,
    pub total_pages: Option<String>,
    pub has_more: Option<String>,
    pub is_last: Option<String>,
    pub page: Option<String>,
    pub next_page: Option<String>,
    /// Other lists in the response that might be the items.
    pub rivals: Vec<String>,
    /// The rival that inference would choose today, if an earlier release chose a different list.
    pub likelier: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Step {
    Field(Ident),
    IntoOption,
    IntoNullable,
}

/// How to request the next page. Mirrors the runtime's `Next`. Strings are JSON pointers, and so is
/// the key of a slot that is nested in a parameter or body.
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
    /// A link or a cursor. The runtime decides which from the value.
    LinkOrCursor {
        param: Slot,
        next: String,
    },
    LinkHeader,
    /// The server may send a `Link` header, but the spec does not say so. `size` is the page-size
    /// parameter and its default.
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
