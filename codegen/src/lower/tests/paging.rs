//! Tests which pagination rule is inferred from which names.

use super::lower;
use crate::ir::Paging;

const SCHEMAS: &str =
    "Pet: {properties: {id: {type: integer}}}, Tag: {properties: {name: {type: string}}}";

/// Expands `a b:int c:{d e:bool}` to YAML properties. A bare name is a string, and `pets` is a list
/// of pets.
fn properties(short: &str) -> String {
    let text = short.replace('{', " { ").replace('}', " } ");
    let each = text.split_whitespace().map(|word| {
        let (name, ty) = word.split_once(':').unwrap_or((word, "string"));
        match word {
            "{" => "{type: object, properties: {".to_owned(),
            "}" => "}},".to_owned(),
            _ if ty.is_empty() => format!("'{name}': "),
            _ => format!("'{name}': {},", schema(ty)),
        }
    });
    format!(
        "{{type: object, properties: {{{}}}}}",
        String::from_iter(each)
    )
}

fn schema(ty: &str) -> &str {
    match ty {
        "int" => "{type: integer}",
        "from1" => "{type: integer, minimum: 1}",
        "bool" => "{type: boolean}",
        "time" => "{type: string, format: date-time}",
        "pets" => "{type: array, items: @Pet}",
        "tags" => "{type: array, items: @Tag}",
        _ => "{type: string}",
    }
}

/// `call` is the method, the path's last word, and the query parameters or a POST's body.
fn paging(call: &str, reply: &str, more: &str) -> Option<Paging> {
    let mut words = call.split(' ');
    let (method, path) = (words.next()?, words.next()?);
    let input = match method {
        "get" => {
            let each = words.map(|word| {
                let (name, ty) = word.split_once(':').unwrap_or((word, ""));
                format!("{{name: '{name}', in: query, schema: {}}},", schema(ty))
            });
            format!("parameters: [{}]", String::from_iter(each))
        }
        _ => {
            let body = properties(&Vec::from_iter(words).join(" "));
            format!("requestBody: {{content: {{application/json: {{schema: {body}}}}}}}")
        }
    };
    let reply = if reply == "pets" {
        schema(reply).to_owned()
    } else {
        properties(reply)
    };
    let responses = format!(
        "{{'200': {{description: A, content: {{application/json: {{schema: {reply}}}}}}}}}"
    );
    let operation = format!("operationId: {path}, {input}, responses: {responses}, {more}");
    let analysis = lower(&format!("/{path}: {{{method}: {{{operation}}}}}"), SCHEMAS);
    analysis.api.operations().next()?.paging.clone()
}

fn rule(call: &str, reply: &str, more: &str) -> String {
    use crate::ir::Next::*;
    let Some(Paging {
        items, next, start, ..
    }) = paging(call, reply, more)
    else {
        return "none".to_owned();
    };
    let how = match next {
        Offset { param, .. } => format!("offset {} from {}", param.key, start.len()),
        Page { param, first, .. } => format!("page {} from {first}", param.key),
        Cursor { param, cursor, .. } => format!("{}={cursor}", param.key),
        ItemCursor { param, cursor, .. } => format!("{}=item{cursor}", param.key),
        Link { link, .. } => format!("link {link}"),
        LinkOrCursor { param, next } => format!("link or {}={next}", param.key),
        LinkHeader => "header".to_owned(),
        UndeclaredHeader { .. } => "header?".to_owned(),
    };
    format!("{items} {how}").trim().to_owned()
}

#[test]
fn names_suggest_the_rule() {
    #[rustfmt::skip]
    let rows = [
        ("get pets page:int per_page:int", "pets", "page page from 0"),
        ("get pets page[number]:from1", "data:pets errors:tags", "/data page page[number] from 1"),
        ("get pets skip:int limit:int", "pets:pets tags:tags", "/pets offset skip from 0"),
        ("get pets startIndex:from1 count:int", "Resources:pets", "/Resources offset startIndex from 1"),
        ("get pets first:int max:int", "pets", "offset first from 0"),
        ("get pets page:int", "count:int next previous results:pets", "/results link or page=/next"),
        ("get pets page[cursor]", "data:pets included:tags links:{next}", "/data link /links/next"),
        ("get pets", "value:pets odata.nextLink", "/value link /odata.nextLink"),
        ("get pets page:int", "_embedded:{pets:pets} _links:{next:{href}}", "/_embedded/pets link /_links/next"),
        ("get pets cursor", "cursor pets:pets errors:tags", "/pets cursor=/cursor"),
        ("get pets after", "results:pets paging:{next:{after link}}", "/results after=/paging/next/after"),
        ("get pets marker", "payload:{pets:pets meta:{nextToken}}", "/payload/pets marker=/payload/meta/nextToken"),
        ("get pets page", "data:pets next_page", "/data link or page=/next_page"),
        ("get pets after_id before_id", "data:pets has_more:bool", "/data after_id=item/id"),
        ("get pets page_info limit:int", "pets", "header?"),
        ("get find bookmark", "bookmark hits:{hits:pets} tags:tags", "/hits/hits bookmark=/bookmark"),
        ("post changes cursor", "entries:pets cursor has_more:bool", "/entries cursor=/cursor"),
        ("post search paging:{cursor}", "hits:pets next_cursor", "/hits /paging/cursor=/next_cursor"),
        ("post search page:int", "hits:pets nbPages:int", "/hits page page from 0"),
    ];
    for (call, reply, expected) in rows {
        assert_eq!(rule(call, reply, ""), expected, "{call} giving {reply}");
    }
}

#[test]
fn what_only_looks_paged_is_left_alone() {
    let rows = [
        ("get pets limit:int", "pets"),
        ("get pets from:int to:int limit:int", "pets"),
        ("get pets after:time limit:int", "data:pets has_more:bool"),
        ("get pets before_cursor", "pets:pets prev_cursor"),
        ("get owner page:int", "id name pets:pets"),
        ("get things page:int", "pets:pets tags:tags"),
        ("get pets", "pets:pets owner:{next_url}"),
        ("get things page:int", "hits:{score:int} tags:tags"),
        ("post print page:int", "pets"),
        ("post deleteByQuery offset:int cursor", "items:pets cursor"),
    ];
    for (call, reply) in rows {
        assert_eq!(rule(call, reply, ""), "none", "{call} giving {reply}");
    }
    assert_eq!(
        rule("get pets page:int", "pets", "x-clientsmith-paging: false"),
        "none"
    );
}

#[test]
fn other_tools_extensions_are_read() {
    let speakeasy = |input: &str, outputs: &str| {
        format!(
            "x-speakeasy-pagination: {{inputs: [{{name: p, type: {input}}}], outputs: {{results: $.b, {outputs}}}}}"
        )
    };
    let fern = |keys: &str| format!("x-fern-pagination: {{results: $response.b, {keys}}}");
    #[rustfmt::skip]
    let rows = [
        ("x-ms-pageable: {nextLinkName: n, itemName: b}".to_owned(), "/b link /n"),
        ("x-ms-pageable: {nextLinkName: n, itemName: absent}".to_owned(), "none"),
        ("x-dropshot-pagination: true".to_owned(), "none"),
        (speakeasy("page", "numPages: $.n"), "/b page p from 0"),
        (speakeasy("offset", ""), "/b offset p from 0"),
        (speakeasy("cursor", "nextCursor: '$.b[(@.length-1)].id'"), "/b p=item/id"),
        (speakeasy("limit", r#"nextUrl: '$["n.x"]'"#), "/b link /n.x"),
        (fern("cursor: $request.p, next_cursor: $response.n"), "/b p=/n"),
        (fern("offset: $request.p"), "/b page p from 0"),
        (fern("offset: $request.p, step: $request.size"), "/b offset p from 0"),
    ];
    for (extension, expected) in rows {
        assert_eq!(
            rule("get things p:int", "a:tags b:pets n", &extension),
            expected,
            "{extension}"
        );
    }
    let dropshot = rule(
        "get things page_token",
        "items:pets next_page",
        "x-dropshot-pagination: true",
    );
    assert_eq!(dropshot, "/items page_token=/next_page");
    let whole = rule(
        "get pets",
        "value:pets nextLink",
        "x-ms-pageable: {nextLinkName: null}",
    );
    assert_eq!(whole, "none");
}

#[test]
fn an_echo_or_another_objects_number_is_no_total() {
    let clues = |call, reply| paging(call, reply, "").unwrap().clues.unwrap();
    let found = clues(
        "get pets offset:int",
        "pets:pets count:int owner:{total:int}",
    );
    assert_eq!(
        (found.total, found.count.as_deref()),
        (None, Some("/count"))
    );
    assert_eq!(
        clues("get pets offset:int count:int", "pets:pets count:int").count,
        None
    );
}

#[test]
fn a_list_that_the_release_chose_stays_and_the_likelier_one_is_noted() {
    let paging = paging(
        "get pets NextToken",
        "errors:tags payload:{pets:pets NextToken}",
        "",
    )
    .unwrap();
    let likelier = paging.clues.unwrap().likelier;
    assert_eq!(
        (&*paging.items, likelier.as_deref()),
        ("/errors", Some("/payload/pets"))
    );
}
