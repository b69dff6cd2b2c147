//! Writes the parser's events as lines: paragraphs, lists, quotes, tables and code.

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd, TextMergeWithOffset};

use super::html::without_tags;
use super::words::{Words, first_sentence, wrap};

const OPTIONS: Options = Options::ENABLE_TABLES.union(Options::ENABLE_STRIKETHROUGH);
/// Lists, quotes and indented text that lie deeper are written at this depth.
const MAX_DEPTH: usize = 10;
const MAX_NUMBER: u64 = 99_999;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Layout {
    #[default]
    Blocks,
    /// One line, of what stands before the first blank line.
    Paragraph,
    /// The first sentence of that.
    Sentence,
}

pub(super) fn rewrite(text: &str, layout: Layout) -> Vec<String> {
    let mut writer = Writer {
        layout,
        ..Writer::default()
    };
    writer.document(text.trim(), 0);
    if layout == Layout::Blocks {
        writer.end_line();
        return writer.lines;
    }
    let mut words = writer.words.take();
    if layout == Layout::Sentence {
        words.truncate(first_sentence(&words));
    }
    vec![words.join(" ")]
}

/// A quote or a list's item. It leaves no trace unless a line is written in it.
struct Container {
    /// What its first line begins with.
    marker: String,
    has_lines: bool,
}

impl Container {
    fn prefix(&self) -> String {
        match self.has_lines && !self.marker.starts_with('>') {
            true => " ".repeat(self.marker.len()),
            false => self.marker.clone(),
        }
    }
}

#[derive(Default)]
struct Writer {
    layout: Layout,
    lines: Vec<String>,
    words: Words,
    containers: Vec<Container>,
    /// The next number of each open list, if it has numbers.
    lists: Vec<Option<u64>>,
    /// For each open link or image, whether it is kept.
    links: Vec<bool>,
    /// Whether a blank line is due before the next.
    wants_gap: bool,
    in_heading: bool,
}

impl Writer {
    fn document(&mut self, text: &str, depth: usize) {
        let text = without_tags(text, OPTIONS);
        let start = text.len() - text.trim_start().len();
        let end = match self.layout {
            Layout::Blocks => None,
            _ => text[start..].find("\n\n").map(|length| start + length),
        };
        let events = TextMergeWithOffset::new(Parser::new_ext(&text, OPTIONS).into_offset_iter());
        let events = events.take_while(|(_, range)| end.is_none_or(|end| range.start < end));
        let mut events = events.map(|(event, _)| event);
        while let Some(event) = events.next() {
            match event {
                Event::Start(Tag::CodeBlock(kind)) => {
                    let content = events.by_ref().map_while(|event| match event {
                        Event::Text(text) => Some(text.into_string()),
                        _ => None,
                    });
                    self.code_block(&kind, &content.collect::<String>(), depth);
                }
                Event::Start(tag) => self.start(&tag),
                Event::End(tag) => self.end(tag),
                Event::Code(text) => self.words.code(&text),
                Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                    self.words.text(&text);
                }
                Event::SoftBreak | Event::HardBreak if self.in_heading => self.words.space(),
                Event::SoftBreak | Event::HardBreak => self.end_line(),
                _ => self.end_block(),
            }
        }
    }

    fn start(&mut self, tag: &Tag<'_>) {
        match tag {
            Tag::Emphasis => self.words.mark("*"),
            Tag::Strong => self.words.mark("**"),
            Tag::Strikethrough => self.words.mark("~~"),
            Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. } => {
                self.links.push(self.words.open_link(dest_url));
            }
            Tag::Item if self.layout != Layout::Blocks && !self.words.is_empty() => {
                self.words.space();
                self.words.mark("-");
                self.words.space();
            }
            _ if self.layout != Layout::Blocks => self.words.space(),
            Tag::List(first) => {
                self.end_line();
                // Only a list that starts at 1 may follow a line of text directly.
                self.wants_gap |= self.lists.is_empty() || first.is_some_and(|it| it != 1);
                self.lists.push(first.map(|it| it.min(MAX_NUMBER)));
            }
            Tag::Item => self.open(match self.lists.last() {
                Some(Some(number)) => format!("{number}. "),
                _ => "- ".to_owned(),
            }),
            Tag::BlockQuote(_) => {
                self.end_block();
                self.open("> ".to_owned());
            }
            Tag::Heading { level, .. } => {
                self.end_block();
                self.in_heading = true;
                self.words.mark(&"#".repeat(*level as usize));
                self.words.space();
            }
            Tag::TableHead | Tag::TableRow => {
                self.words.in_table = true;
                self.cell_border();
            }
            Tag::TableCell => {}
            _ => self.end_block(),
        }
    }

    fn end(&mut self, tag: TagEnd) {
        match tag {
            TagEnd::Emphasis => self.words.mark("*"),
            TagEnd::Strong => self.words.mark("**"),
            TagEnd::Strikethrough => self.words.mark("~~"),
            TagEnd::Link | TagEnd::Image => {
                if self.links.pop() == Some(true) {
                    self.words.close_link();
                }
            }
            _ if self.layout != Layout::Blocks => self.words.space(),
            TagEnd::List(_) => {
                self.lists.pop();
                self.wants_gap |= self.lists.is_empty();
            }
            TagEnd::Item => {
                self.end_line();
                let has_lines = self.containers.pop().is_some_and(|it| it.has_lines);
                if let (true, Some(Some(number))) = (has_lines, self.lists.last_mut()) {
                    *number += 1;
                }
            }
            TagEnd::BlockQuote(_) => {
                self.end_block();
                self.containers.pop();
            }
            TagEnd::TableCell => self.cell_border(),
            TagEnd::TableHead | TagEnd::TableRow => {
                let words = self.words.take();
                self.words.in_table = false;
                self.line(&words.join(" "));
                if tag == TagEnd::TableHead {
                    let columns = words.iter().filter(|it| *it == "|").count() - 1;
                    self.line(&format!("|{}", " --- |".repeat(columns)));
                }
            }
            _ => self.end_block(),
        }
    }

    fn code_block(&mut self, kind: &CodeBlockKind<'_>, content: &str, depth: usize) {
        self.end_block();
        if kind.is_indented() && depth < MAX_DEPTH && !is_sample(content) {
            // Indented text in a spec is nearly always prose from an indented docstring.
            self.document(content, depth + 1);
        } else if content.trim().is_empty() {
            return;
        } else if self.layout != Layout::Blocks {
            self.words.code(content);
        } else {
            let longest_run = content.split(|it| it != '`').map(str::len).max();
            let fence = "`".repeat(longest_run.unwrap_or(0).max(2) + 1);
            self.line(&format!("{fence}text"));
            content
                .trim_matches('\n')
                .lines()
                .for_each(|line| self.line(line));
            self.line(&fence);
        }
        self.end_block();
    }

    fn open(&mut self, marker: String) {
        self.containers.push(Container {
            marker,
            has_lines: false,
        });
    }

    fn cell_border(&mut self) {
        self.words.space();
        self.words.mark("|");
        self.words.space();
    }

    fn end_block(&mut self) {
        self.end_line();
        self.wants_gap = true;
    }

    fn end_line(&mut self) {
        if self.layout != Layout::Blocks || self.words.in_link() {
            return self.words.space();
        }
        let words = self.words.take();
        match std::mem::take(&mut self.in_heading) {
            true => self.line(&words.join(" ")),
            false => wrap(words).iter().for_each(|line| self.line(line)),
        }
    }

    fn line(&mut self, text: &str) {
        let shown = self.containers.len().min(MAX_DEPTH);
        let containers = &mut self.containers[..shown];
        if std::mem::take(&mut self.wants_gap) && !self.lines.is_empty() {
            let begun = containers.iter().take_while(|it| it.has_lines);
            let gap: String = begun.map(Container::prefix).collect();
            self.lines.push(gap.trim_end().to_owned());
        }
        let mut line: String = containers.iter().map(Container::prefix).collect();
        line.push_str(text);
        line.truncate(line.trim_end().len());
        self.lines.push(line);
        containers.iter_mut().for_each(|it| it.has_lines = true);
    }
}

/// Whether indented text is evidently JSON or a command line, whose layout matters.
fn is_sample(text: &str) -> bool {
    let text = text.trim();
    let is_json =
        matches!(text.as_bytes(), [b'{', .., b'}'] | [b'[', .., b']']) && text.contains("\":");
    is_json || text.starts_with("curl ") || text.starts_with("$ ")
}
