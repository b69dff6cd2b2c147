//! Reads other generators' extensions for paging.

use serde_json::Value;

use crate::model::paging::{ForeignPaging, Path, Rule};
use crate::pointer::Pointer;

pub(super) fn read(operation: &Value, root: &Value) -> ForeignPaging {
    let readers = [
        ("x-ms-pageable", autorest as fn(&Value) -> Rule),
        ("x-dropshot-pagination", dropshot),
        ("x-speakeasy-pagination", speakeasy),
        ("x-fern-pagination", fern),
        ("x-pagination", generic),
    ];
    let rules = readers.iter().filter_map(|(key, read)| {
        Some(read(match operation.get(key)? {
            Value::Bool(false) => return None,
            // The rule stands once at the root.
            Value::Bool(true) => &root[key],
            extension => extension,
        }))
    });
    ForeignPaging {
        is_unpaged: operation["x-ms-pageable"].get("nextLinkName") == Some(&Value::Null),
        rules: rules.collect(),
    }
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
