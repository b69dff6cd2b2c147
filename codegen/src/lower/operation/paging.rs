//! How an operation pages: as its extension says, or as its names make evident.

use crate::ir::{
    Encoding, Field, Next, Operation, Paging, Place, Presence, Reading, Scalar, Slot, Step, Type,
    Types,
};
use crate::lower::extensions::{self, BodyPointer, PagingStyle, Switch};
use crate::lower::node::Node;
use crate::pointer::Pointer;
use crate::problem::Problems;

const KEY: &str = "x-clientsmith-paging";

pub(in crate::lower) fn lower(
    operation: &Operation,
    node: &Node<'_>,
    types: &Types,
    problems: &mut Problems,
) -> Option<Paging> {
    match extensions::read(node, KEY, problems) {
        Some(Switch::On(declared)) => {
            let report = |fault: &String| {
                problems.error(
                    &node.at.join(KEY),
                    "bad-extension",
                    format!("`{KEY}`: {fault}"),
                    extensions::SEE_DOCS,
                )
            };
            Page::of(operation, types)
                .ok_or_else(|| "this operation does not return one kind of JSON".to_owned())
                .and_then(|page| page.declared(declared))
                .inspect_err(report)
                .ok()
        }
        None if !node.has(KEY) && operation.method == "GET" => {
            Page::of(operation, types)?.inferred()
        }
        _ => None,
    }
}

/// What a call returns.
struct Page<'a> {
    operation: &'a Operation,
    types: &'a Types,
    ty: &'a Type,
    /// Where that stands in the body.
    at: Pointer,
}

impl<'a> Page<'a> {
    fn of(operation: &'a Operation, types: &'a Types) -> Option<Self> {
        let (ty, payload) = match &operation.output.reading {
            Reading::Json(ty, payload) => (ty, payload.as_deref()),
            Reading::Resources(ty) => (ty, Some("data")),
            _ => return None,
        };
        Some(Self {
            operation,
            types,
            ty,
            at: payload
                .map(|payload| Pointer::default().join(payload))
                .unwrap_or_default(),
        })
    }

    fn fields(&self, ty: &Type) -> &'a [Field] {
        ty.bare()
            .id()
            .map_or(&[], |id| self.types[id].kind.fields())
    }

    fn paging(&self, items: &Pointer, next: Next) -> Result<Paging, String> {
        let mut access = Vec::from_iter(
            self.operation
                .output
                .may_be_empty
                .then_some(Step::IntoOption),
        );
        let mut ty = self.ty;
        if let Type::Option(inner) = ty {
            access.push(Step::IntoOption);
            ty = inner;
        }
        for key in items.segments() {
            let field = self
                .fields(ty)
                .iter()
                .find(|field| field.key == key)
                .filter(|_| ty.id().is_some());
            let field = field.ok_or_else(|| {
                format!("`items` leads to `{key}`, which the reply does not have")
            })?;
            access.push(Step::Field(field.name.clone()));
            access.extend(match field.presence {
                Presence::Required => None,
                Presence::OptionalNullable => Some(Step::IntoNullable),
                Presence::Optional | Presence::RequiredNullable => Some(Step::IntoOption),
            });
            ty = &field.ty;
        }
        let Type::List(item) = ty else {
            return Err("`items` must point at an array within what the call returns".to_owned());
        };
        Ok(Paging {
            item: (**item).clone(),
            access,
            items: format!("{}{items}", self.at),
            next,
            start: Vec::new(),
            together: false,
        })
    }

    /// A parameter of the operation, or else a field of its body.
    fn slot(&self, key: &str) -> Result<Slot, String> {
        let param = self
            .operation
            .params
            .iter()
            .find(|param| param.slot.key == key && param.slot.place != Place::Path);
        let body =
            self.operation.bodies.first().filter(|body| {
                !matches!(body.encoding, Encoding::Resource | Encoding::Enveloped(_))
            });
        let in_body =
            body.is_some_and(|body| self.fields(&body.ty).iter().any(|field| field.key == key));
        let slot = param
            .map(|param| param.slot.clone())
            .or_else(|| in_body.then(|| Slot::new(key, Place::Body)));
        slot.ok_or_else(|| format!("the operation has no parameter `{key}`"))
    }

    fn declared(&self, declared: extensions::Paging) -> Result<Paging, String> {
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

    fn inferred(&self) -> Option<Paging> {
        let items = self.evident_items()?;
        let has_link = self
            .operation
            .reply_headers
            .iter()
            .any(|header| header.key.eq_ignore_ascii_case("link"));
        let next = if has_link {
            Next::LinkHeader
        } else {
            self.evident_cursor(&items)?
        };
        self.paging(&items, next).ok()
    }

    /// The reply itself, its one list, or the list with a customary name.
    fn evident_items(&self) -> Option<Pointer> {
        if matches!(self.ty.bare(), Type::List(_)) {
            return Some(Pointer::default());
        }
        let lists: Vec<_> = self
            .fields(self.ty)
            .iter()
            .filter(|field| matches!(field.ty, Type::List(_)))
            .collect();
        let customary = || {
            lists
                .iter()
                .find(|field| matches!(field.key.as_str(), "data" | "items" | "results" | "value"))
        };
        let list = if lists.len() == 1 {
            lists.first()
        } else {
            customary()
        }?;
        Some(Pointer::default().join(&list.key))
    }

    fn evident_cursor(&self, items: &Pointer) -> Option<Next> {
        /// A parameter, and the reply's properties that can be meant for it.
        const PARTNERS: [(&str, &[&str]); 11] = [
            ("cursor", &["nextcursor"]),
            ("startcursor", &["nextcursor"]),
            ("nextcursor", &["nextcursor"]),
            ("pagecursor", &["nextcursor", "nextpagecursor"]),
            ("pagetoken", &["nextpagetoken", "nexttoken"]),
            ("nextpagetoken", &["nextpagetoken"]),
            ("nexttoken", &["nexttoken"]),
            ("paginationtoken", &["nexttoken"]),
            (
                "continuationtoken",
                &["nextcontinuationtoken", "continuationtoken"],
            ),
            ("marker", &["nextmarker"]),
            ("after", &["nextcursor", "endcursor", "lastid"]),
        ];
        let param = |wanted: &str| {
            let is_wanted = |slot: &&Slot| slot.place == Place::Query && plain(&slot.key) == wanted;
            self.operation
                .params
                .iter()
                .map(|param| &param.slot)
                .find(is_wanted)
                .cloned()
        };
        let has_more = self.find(&["hasmore", "hasnextpage"], |ty| {
            matches!(ty, Type::Scalar(Scalar::Bool, None))
        });
        let is_cursor = |ty: &Type| {
            matches!(
                ty,
                Type::Scalar(Scalar::String | Scalar::I32 | Scalar::I64, _)
            )
        };
        if let Some((param, cursor)) = PARTNERS
            .iter()
            .find_map(|(name, partners)| Some((param(name)?, self.find(partners, is_cursor)?)))
        {
            return Some(Next::Cursor {
                param,
                cursor,
                has_more,
            });
        }
        let item = self.paging(items, Next::LinkHeader).ok()?.item;
        let has_id = self.fields(&item).iter().any(|field| field.key == "id");
        let param = param("startingafter").filter(|_| has_id && has_more.is_some())?;
        Some(Next::ItemCursor {
            param,
            cursor: "/id".to_owned(),
            has_more,
        })
    }

    /// The pointer to a property of the reply, or of an object in it, that has one of these names.
    fn find(&self, names: &[&str], fits: impl Fn(&Type) -> bool) -> Option<String> {
        let top = self.fields(self.ty);
        let nested = top.iter().flat_map(|outer| {
            self.fields(&outer.ty)
                .iter()
                .map(|field| (self.at.join(&outer.key), field))
        });
        let mut all = top
            .iter()
            .map(|field| (self.at.clone(), field))
            .chain(nested);
        all.find(|(_, field)| names.contains(&plain(&field.key).as_str()) && fits(field.ty.bare()))
            .map(|(at, field)| at.join(&field.key).to_string())
    }
}

fn plain(key: &str) -> String {
    key.chars()
        .filter(char::is_ascii_alphanumeric)
        .collect::<String>()
        .to_ascii_lowercase()
}
