//! What other generators' extensions say. One that does not fit the operation is passed over.

use serde_json::Value;

use super::Page;
use super::guess::{by_link, by_offset, by_page, is_page_number};
use super::members::Input;
use crate::ir::{Clues, Next, Paging};
use crate::pointer::Pointer;

/// AutoRest's way to say that a list always comes whole.
pub(super) fn says_unpaged(operation: &Value) -> bool {
    operation["x-ms-pageable"].get("nextLinkName") == Some(&Value::Null)
}

/// One extension's rule, in terms that all share. Pointers start at the whole body.
#[derive(Default)]
struct Rule {
    items: Option<Pointer>,
    page: Option<String>,
    offset: Option<String>,
    /// The parameter, and the path to its next value.
    cursor: Option<(String, Path)>,
    link: Option<Pointer>,
    has_more: Option<Pointer>,
    total_pages: Option<Pointer>,
}

/// A JSONPath of the simple kinds that these extensions use.
struct Path {
    at: Pointer,
    /// Where it goes on within the last item of the list at `at`.
    in_last_item: Option<Pointer>,
}

fn path(text: &Value) -> Option<Path> {
    let text = text
        .as_str()?
        .replace("[(@.length-1)]", "[-1]")
        .replace("[-1:]", "[-1]");
    let text = ["$response", "$"]
        .iter()
        .find_map(|root| text.strip_prefix(root))
        .unwrap_or(&text);
    let pointer = |text: &str| {
        let mut at = Pointer::default();
        // Every second piece is a quoted key, which may have dots.
        for (index, piece) in text.split(['\'', '"']).enumerate() {
            let keys = piece
                .split(['.', '[', ']'])
                .filter(|key| !matches!(*key, "" | "*"));
            at = match index % 2 {
                0 => keys.fold(at, |at, key| at.join(key)),
                _ => at.join(piece),
            };
        }
        at
    };
    let (list, item) = text
        .split_once("[-1]")
        .map_or((text, None), |(list, item)| (list, Some(item)));
    Some(Path {
        at: pointer(list),
        in_last_item: item.map(pointer),
    })
}

fn pointer(text: &Value) -> Option<Pointer> {
    path(text).map(|path| path.at)
}

fn autorest(extension: &Value) -> Rule {
    let key = |name, usual| Pointer::default().join(extension[name].as_str().unwrap_or(usual));
    Rule {
        items: Some(key("itemName", "value")),
        link: Some(key("nextLinkName", "nextLink")),
        ..Rule::default()
    }
}

fn dropshot(_: &Value) -> Rule {
    Rule {
        items: Some(Pointer::new("/items")),
        cursor: Some("page_token".to_owned()).zip(path(&"next_page".into())),
        ..Rule::default()
    }
}

fn speakeasy(extension: &Value) -> Rule {
    let input = |kind: &str| {
        let mut inputs = extension["inputs"].as_array()?.iter();
        let name = &inputs.find(|input| input["type"] == kind)?["name"];
        name.as_str().map(str::to_owned)
    };
    let outputs = &extension["outputs"];
    Rule {
        items: pointer(&outputs["results"]),
        page: input("page"),
        offset: input("offset"),
        cursor: input("cursor").zip(path(&outputs["nextCursor"])),
        link: pointer(&outputs["nextUrl"]),
        total_pages: pointer(&outputs["numPages"]),
        ..Rule::default()
    }
}

fn fern(extension: &Value) -> Rule {
    let input = |key: &str| {
        Some(
            extension[key]
                .as_str()?
                .strip_prefix("$request.")?
                .to_owned(),
        )
    };
    // Without a step, what Fern calls an offset goes up by one.
    let (offset, page) = match extension.get("step") {
        Some(_) => (input("offset"), None),
        None => (None, input("offset")),
    };
    Rule {
        items: pointer(&extension["results"]),
        page,
        offset,
        cursor: input("cursor").zip(path(&extension["next_cursor"])),
        link: pointer(&extension["next_uri"]).or(pointer(&extension["next_path"])),
        has_more: pointer(&extension["has-next-page"]),
        ..Rule::default()
    }
}

fn generic(extension: &Value) -> Rule {
    let input = |key: &str| {
        Some(
            extension[key]
                .as_str()?
                .trim_start_matches("body.")
                .to_owned(),
        )
    };
    Rule {
        items: pointer(&extension["resultsPath"]),
        page: input("pageParam"),
        offset: input("pageOffsetParam"),
        cursor: input("cursorParam").zip(path(&extension["cursorPath"])),
        ..Rule::default()
    }
}

impl Page<'_> {
    pub(super) fn foreign(&self, operation: &Value) -> Option<Paging> {
        let readers = [
            ("x-ms-pageable", autorest as fn(&Value) -> Rule),
            ("x-dropshot-pagination", dropshot),
            ("x-speakeasy-pagination", speakeasy),
            ("x-fern-pagination", fern),
            ("x-pagination", generic),
        ];
        readers.iter().find_map(|(key, read)| {
            self.following(read(match operation.get(key)? {
                Value::Bool(false) => return None,
                // The rule stands once at the root.
                Value::Bool(true) => &self.document.root[key],
                extension => extension,
            }))
        })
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
        // Documents mix the two up, and the name is the better witness.
        let counted = |input: &Input, is_page: bool| match is_page_number(input) {
            true => by_page(input),
            false if is_page && !["offset", "skip"].contains(&input.name.as_str()) => {
                by_page(input)
            }
            false => by_offset(input),
        };
        // A link is followed with the operation's method, and these are meant for a GET.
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
