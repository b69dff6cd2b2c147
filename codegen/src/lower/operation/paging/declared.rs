//! Pagination that is declared with `x-clientsmith-paging`.

use super::Page;
use crate::ir::{Next, Paging};
use crate::model::extensions::{self, BodyPointer, PagingStyle};
use crate::pointer::Pointer;

impl Page<'_> {
    pub(super) fn declared(&self, declared: extensions::Paging) -> Result<Paging, String> {
        let text = |pointer: Option<BodyPointer>| pointer.map(|pointer| pointer.0);
        let param = || {
            self.slot(
                declared
                    .param
                    .as_deref()
                    .ok_or("this style needs `param`")?,
            )
        };
        let has_more = text(declared.has_more);
        let next = match (
            declared.style,
            text(declared.cursor),
            text(declared.item_cursor),
        ) {
            (PagingStyle::Offset, ..) => Next::Offset {
                param: param()?,
                total: text(declared.total),
            },
            (PagingStyle::Page, ..) => Next::Page {
                param: param()?,
                first: declared.first.unwrap_or(1),
                total_pages: text(declared.total_pages),
            },
            (PagingStyle::Cursor, Some(cursor), None) => Next::Cursor {
                param: param()?,
                cursor,
                has_more,
            },
            (PagingStyle::Cursor, None, Some(cursor)) => Next::ItemCursor {
                param: param()?,
                cursor,
                has_more,
            },
            (PagingStyle::Cursor, ..) => {
                return Err("this style needs one of `cursor` and `item-cursor`".to_owned());
            }
            (PagingStyle::NextLink, ..) => Next::Link {
                link: text(declared.next).ok_or("this style needs `next`")?,
                keys: declared
                    .link_keys
                    .unwrap_or_else(|| vec!["href".to_owned()]),
                query_only: declared.query_only,
            },
            (PagingStyle::LinkHeader, ..) => Next::LinkHeader,
        };
        let start = declared
            .start
            .into_iter()
            .map(|(key, value)| Ok((self.slot(&key)?, value)))
            .collect::<Result<_, String>>()?;
        Ok(Paging {
            start,
            together: declared.together,
            ..self.paging(
                &Pointer::new(text(declared.items).unwrap_or_default()),
                next,
            )?
        })
    }
}
