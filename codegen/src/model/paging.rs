//! What other generators' extensions say about how an operation pages.

use crate::pointer::Pointer;

#[derive(Debug)]
pub(crate) struct ForeignPaging {
    /// The list always comes whole.
    pub is_unpaged: bool,
    /// The first that fits the operation counts.
    pub rules: Vec<Rule>,
}

/// One extension's rule, in terms that all share. Pointers start at the whole body.
#[derive(Clone, Debug, Default)]
pub(crate) struct Rule {
    pub items: Option<Pointer>,
    pub page: Option<String>,
    pub offset: Option<String>,
    /// The parameter, and the path to its next value.
    pub cursor: Option<(String, Path)>,
    pub link: Option<Pointer>,
    pub has_more: Option<Pointer>,
    pub total_pages: Option<Pointer>,
}

/// A JSONPath of the simple kinds that these extensions use.
#[derive(Clone, Debug)]
pub(crate) struct Path {
    pub at: Pointer,
    /// Where it goes on within the last item of the list at `at`.
    pub in_last_item: Option<Pointer>,
}
