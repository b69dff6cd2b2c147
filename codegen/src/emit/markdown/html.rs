//! Turns the common formatting tags into Markdown, and escapes the rest.

use std::borrow::Cow;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::words::{encoded, is_web_address};

/// Deeper lists are written at this depth.
const MAX_LIST_DEPTH: usize = 6;

pub(super) fn without_tags(text: &str, options: Options) -> Cow<'_, str> {
    if !text.contains('<') {
        return text.into();
    }
    let mut converter = Converter::default();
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
}

impl Converter {
    fn convert(&mut self, mut html: &str) {
        while let Some((before, after)) = html.split_once('<') {
            self.text(before);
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
            self.out += &text.replace('\n', " ");
        }
    }

    /// `None` for a tag that is shown as text.
    fn markdown(&mut self, tag: &str) -> Option<String> {
        let opens = !tag.starts_with('/');
        let name = tag.trim_matches('/').split(char::is_whitespace).next()?;
        let markdown = match name.to_ascii_lowercase().as_str() {
            "pre" => {
                self.in_pre = opens;
                "\n~~~~\n"
            }
            "code" | "tt" if self.in_pre => "",
            "code" | "tt" => {
                self.in_code = opens;
                "`"
            }
            "a" if opens && !self.in_code && !self.in_pre => {
                self.link = address(tag);
                if self.link.is_some() { "[" } else { "" }
            }
            "a" => {
                return Some((self.link.take()).map_or_else(String::new, |it| format!("]({it})")));
            }
            list @ ("ul" | "ol") => {
                match opens {
                    true => self.lists.push(if list == "ul" { "- " } else { "1. " }),
                    false => drop(self.lists.pop()),
                }
                if self.lists.len() > usize::from(opens) {
                    ""
                } else {
                    "\n\n"
                }
            }
            "li" if opens => {
                let (marker, outer) = self.lists.split_last().unwrap_or((&"- ", &[]));
                let indent = outer.iter().take(MAX_LIST_DEPTH).map(|it| it.len()).sum();
                return Some(format!("\n{}{marker}", " ".repeat(indent)));
            }
            "p" | "div" if !self.lists.is_empty() => " ",
            "p" | "div" | "h1" | "h2" | "h3" | "h4" | "h5" | "h6" => "\n\n",
            "br" => "\n",
            "b" | "i" | "em" | "strong" | "span" | "li" | "u" => "",
            _ => return None,
        };
        Some(markdown.to_owned())
    }
}

fn address(tag: &str) -> Option<String> {
    let value = tag.split_once("href=")?.1.trim_start_matches(['"', '\'']);
    let address = value.split(['"', '\'', ' ']).next()?;
    is_web_address(address).then(|| encoded(address))
}
