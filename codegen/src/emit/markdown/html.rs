//! Turns the common formatting tags into Markdown, and escapes the rest.

use std::borrow::Cow;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::words::{encoded, is_web_address};

/// Deeper lists are written at this depth.
const MAX_LIST_DEPTH: usize = 6;
/// Tags that count only in a text that closes them, since prose has placeholders such as `<table>`.
const WORD_LIKE: &str = "blockquote caption center details dl font kbd small summary table";

pub(super) fn without_tags(text: &str, options: Options) -> Cow<'_, str> {
    if !text.contains('<') {
        return text.into();
    }
    let lower_case = text.to_ascii_lowercase();
    let is_closed = |name: &&str| lower_case.contains(&format!("</{name}>"));
    let mut converter = Converter {
        closed: WORD_LIKE.split(' ').filter(is_closed).collect(),
        ..Converter::default()
    };
    let mut done = 0;
    for (event, range) in Parser::new_ext(text, options).into_offset_iter() {
        match event {
            Event::Start(Tag::Table(_)) => converter.in_table = true,
            Event::End(TagEnd::Table) => converter.in_table = false,
            Event::Start(Tag::HtmlBlock) | Event::InlineHtml(_) if range.start >= done => {
                converter.out.push_str(&text[done..range.start]);
                done = range.end;
                converter.convert(&text[range]);
            }
            _ => {}
        }
    }
    (converter.out + &text[done..]).into()
}

#[derive(Default)]
struct Converter {
    out: String,
    in_table: bool,
    in_code: bool,
    in_pre: bool,
    /// The marker of each open list.
    lists: Vec<&'static str>,
    link: Option<String>,
    /// Those of `WORD_LIKE` that count.
    closed: Vec<&'static str>,
    row_has_cell: bool,
}

impl Converter {
    fn convert(&mut self, mut html: &str) {
        let mut may_have_comment = true;
        while let Some((before, after)) = html.split_once('<') {
            self.text(before);
            if may_have_comment && !self.in_code && !self.in_pre && after.starts_with("!--") {
                if let Some((_, rest)) = after.split_once("-->") {
                    html = rest;
                    continue;
                }
                may_have_comment = false;
            }
            // The search ends at the next `<`, so that no text takes quadratic time.
            let end = after
                .find(['<', '>'])
                .filter(|end| after[*end..].starts_with('>'));
            html = match end.and_then(|end| Some((self.markdown(&after[..end])?, end))) {
                Some((markdown, end)) if self.in_table => {
                    self.out += &markdown.replace('\n', " ");
                    &after[end + 1..]
                }
                Some((markdown, end)) => {
                    self.out += &markdown;
                    &after[end + 1..]
                }
                None => {
                    self.out += if self.in_code || self.in_pre {
                        "<"
                    } else {
                        "\\<"
                    };
                    after
                }
            };
        }
        self.text(html);
    }

    fn text(&mut self, text: &str) {
        if self.in_code || self.in_pre {
            // Markdown leaves entities in code as they are.
            let entities = [
                ("&lt;", "<"),
                ("&gt;", ">"),
                ("&quot;", "\""),
                ("&amp;", "&"),
            ];
            self.out +=
                &(entities.iter()).fold(text.to_owned(), |text, it| text.replace(it.0, it.1));
        } else if self.lists.is_empty() {
            self.out += text;
        } else {
            // Four spaces after an item's marker would begin a code block.
            let text = if self.out.ends_with(' ') {
                text.trim_start()
            } else {
                text
            };
            self.out += &text.replace('\n', " ");
        }
    }

    /// `None` for a tag that is shown as text.
    fn markdown(&mut self, tag: &str) -> Option<String> {
        let opens = !tag.starts_with('/');
        let name = tag.trim_matches('/').split(char::is_whitespace).next()?;
        let name = name.to_ascii_lowercase();
        let has = |name: &str| self.closed.contains(&name);
        let markdown = match name.as_str() {
            word if WORD_LIKE.split(' ').any(|it| it == word) && !has(word) => return None,
            "thead" | "tbody" | "tfoot" | "tr" | "th" | "td" if !has("table") => return None,
            "dt" | "dd" if !has("dl") => return None,
            "pre" => {
                self.in_pre = opens;
                "\n~~~~\n"
            }
            "code" | "tt" | "kbd" if self.in_pre => "",
            "code" | "tt" | "kbd" => {
                self.in_code = opens;
                "`"
            }
            "a" if opens && !self.in_code && !self.in_pre => {
                self.link = address(tag, "href");
                if self.link.is_some() { "[" } else { "" }
            }
            "a" => {
                return Some((self.link.take()).map_or_else(String::new, |it| format!("]({it})")));
            }
            "img" if tag.contains('=') && !self.in_code && !self.in_pre => {
                let label = attribute(tag, "alt").unwrap_or_default();
                return Some(match address(tag, "src").filter(|_| self.link.is_none()) {
                    Some(address) => format!("[{label}]({address})"),
                    None => label.to_owned(),
                });
            }
            // A table becomes a list of its rows, which loses no cell however they span.
            list @ ("ul" | "ol" | "table" | "dl") => {
                match opens {
                    true => self.lists.push(if list == "ol" { "1. " } else { "- " }),
                    false => drop(self.lists.pop()),
                }
                if self.lists.len() > usize::from(opens) {
                    ""
                } else {
                    "\n\n"
                }
            }
            "th" | "td" if opens && std::mem::replace(&mut self.row_has_cell, true) => " \\| ",
            "dd" if opens => ": ",
            "li" | "tr" | "dt" if opens => {
                self.row_has_cell &= name != "tr";
                let (marker, outer) = self.lists.split_last().unwrap_or((&"- ", &[]));
                let indent = outer.iter().take(MAX_LIST_DEPTH).map(|it| it.len()).sum();
                return Some(format!("\n{}{marker}", " ".repeat(indent)));
            }
            "p" | "div" if !self.lists.is_empty() => " ",
            "p" | "div" | "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "hr" => "\n\n",
            "blockquote" | "center" | "details" | "summary" => "\n\n",
            "caption" | "thead" | "tbody" | "tfoot" | "tr" | "th" | "td" | "dt" | "dd" => "",
            "font" | "small" => "",
            "br" => "\n",
            "b" | "i" | "em" | "strong" | "span" | "li" | "u" => "",
            _ => return None,
        };
        Some(markdown.to_owned())
    }
}

fn address(tag: &str, key: &str) -> Option<String> {
    let address = attribute(tag, key)?.trim();
    is_web_address(address).then(|| encoded(address))
}

fn attribute<'t>(tag: &'t str, key: &str) -> Option<&'t str> {
    let lower_case = tag.to_ascii_lowercase();
    let value = lower_case.match_indices(key).find_map(|(at, _)| {
        let is_whole = tag[..at].ends_with(char::is_whitespace);
        tag[at + key.len()..]
            .trim_start()
            .strip_prefix('=')
            .filter(|_| is_whole)
    })?;
    let value = value.trim_start();
    match value.chars().next()? {
        quote @ ('"' | '\'') => value[1..].split(quote).next(),
        _ => value.split_whitespace().next(),
    }
}
