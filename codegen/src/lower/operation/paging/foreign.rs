//! Pagination declared by other generators' extensions. One that does not fit the operation is
//! ignored.

use super::Page;
use super::guess::{by_link, by_offset, by_page};
use super::members::Input;
use super::names::is_page_number;
use crate::ir::{Clues, Next, Paging};
use crate::model::paging::{Path, Rule};
use crate::pointer::Pointer;

impl Page<'_> {
    pub(super) fn foreign(&self, rules: &[Rule]) -> Option<Paging> {
        rules.iter().find_map(|rule| self.following(rule.clone()))
    }

    fn following(&self, rule: Rule) -> Option<Paging> {
        let inputs = self.inputs();
        let input = |name: &String| {
            let nested = format!("/{}", name.replace('.', "/"));
            (inputs.iter()).find(|input| input.slot.key == *name || input.slot.key == nested)
        };
        let by_cursor = |(name, path): (String, Path)| {
            let (param, has_more) = (input(&name)?.slot.clone(), None);
            Some(match path.in_last_item {
                Some(cursor) => Next::ItemCursor {
                    param,
                    cursor: cursor.to_string(),
                    has_more,
                },
                None => Next::Cursor {
                    param,
                    cursor: path.at.to_string(),
                    has_more,
                },
            })
        };
        // Documents confuse page numbers with offsets, and the parameter's name is more reliable.
        let counted = |input: &Input, is_page: bool| match is_page_number(input) {
            true => by_page(input),
            false if is_page && !["offset", "skip"].contains(&input.name.as_str()) => {
                by_page(input)
            }
            false => by_offset(input),
        };
        // The runtime follows a link with the operation's own method, but these links expect a GET.
        let link = rule.link.filter(|_| self.operation.method == "GET");
        let next = (rule.cursor.and_then(by_cursor))
            .or(link.map(|link| by_link(link.to_string())))
            .or_else(|| Some(counted(input(rule.page.as_ref()?)?, true)))
            .or_else(|| Some(counted(input(rule.offset.as_ref()?)?, false)))?;
        let items = match rule.items {
            Some(items) => Pointer::new(items.as_str().strip_prefix(self.at.as_str())?),
            None => self.list()?.at,
        };
        self.counting_from_first(Paging {
            clues: Some(Clues {
                has_more: rule.has_more.map(|at| at.to_string()),
                total_pages: rule.total_pages.map(|at| at.to_string()),
                ..Clues::default()
            }),
            ..self.paging(&items, next).ok()?
        })
    }
}
