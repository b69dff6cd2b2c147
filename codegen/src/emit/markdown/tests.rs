use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag};

use super::{inline, lines, summary};

fn safe(text: &str) -> String {
    lines(text).join("\n")
}

#[test]
fn markdown_that_is_safe_stays_as_it_is() {
    for text in [
        "- a\n  - b\n    1. c\n    2. d\n- e",
        "3. a\n\n   ```text\n     b\n   ```\n\n4. c",
        "# A\n\n> b\n>\n> - *c* **d** ~~e~~ `f<g>`",
        "| a | `b` |\n| --- | --- |\n| c \\| d | [e](https://e.test) |",
        "snake_case, 1.5 & 2 > 1\n\\- not a list\n1\\. nor this",
    ] {
        assert_eq!(safe(text), text);
    }
}

#[test]
fn no_code_block_is_rust() {
    assert_eq!(
        safe("a\n\n    indented()\n    - b\n~~~rust\nfn x() {}\n~~~"),
        "a\n\nindented()\n\n- b\n\n```text\nfn x() {}\n```"
    );
    assert_eq!(safe("- ```\n>     deep\n-     deep"), "> deep\n\n- deep");
    assert_eq!(safe("~~~\n```\nunclosed"), "````text\n```\nunclosed\n````");
}

#[test]
fn links_lead_only_to_the_web() {
    assert_eq!(
        safe("[a](https://a.test/x) [b](#b) [c] https://d.test/a_b_."),
        "[a](https://a.test/x) b \\[c\\] <https://d.test/a_b_>."
    );
    assert_eq!(
        safe("![x](https://a.test/i.png) [y](javascript:z)"),
        "[x](https://a.test/i.png) y"
    );
    let references = "See [the guide][1], [Vec].\n\n[1]: https://a.test/(g) 'G'\n[Vec]: std::vec";
    let resolved = "See [the guide](https://a.test/%28g%29), Vec.";
    assert_eq!([safe(references), inline(references)], [resolved; 2]);
}

#[test]
fn html_is_text_or_markdown() {
    assert_eq!(
        safe("<p>Use <code>Vec<u8></code></p><script>x</script>"),
        "Use `Vec<u8>`\n\n\\<script>x\\</script>"
    );
    assert_eq!(
        safe("See: <ul><li>a<ol><li><a href='https://b.test'>b</a></li></ol></li><li>c</li></ul>"),
        "See:\n\n- a\n  1. [b](https://b.test)\n- c"
    );
    assert_eq!(
        safe("a | b\n-|-\nc<br>d | e"),
        "| a | b |\n| --- | --- |\n| c d | e |"
    );
}

#[test]
fn common_html_keeps_its_content_and_a_placeholder_stays() {
    for (html, expected) in [
        (
            "<table>\n  <tr>\n    <th>A</th><th>B</th></tr><tr><td>1<td><code>2</code></table>",
            "- A | B\n- 1 | `2`",
        ),
        ("<dl><dt>a</dt><dd>b</dd></dl>", "- a: b"),
        (
            "<details><summary>More</summary>\n\nText\n\n</details>",
            "More\n\nText",
        ),
        ("a <!-- <b> c --> d <!-- e", "a d \\<!-- e"),
        (
            "a <img alt='A map' SRC = \"https://a.test/m\">",
            "a [A map](https://a.test/m)",
        ),
        (
            "<a data-href=x HREF=https://a.test>b</a>",
            "[b](https://a.test)",
        ),
        (
            "From <table> as <summary>, <dd>",
            "From \\<table> as \\<summary>, \\<dd>",
        ),
    ] {
        assert_eq!(safe(html), expected);
    }
}

#[test]
fn an_indented_sample_keeps_its_layout() {
    assert_eq!(
        safe("As in:\n\n    {\n      \"a_\": [1]\n    }"),
        "As in:\n\n```text\n{\n  \"a_\": [1]\n}\n```"
    );
}

#[test]
fn one_line_has_the_first_paragraph_or_sentence() {
    let text = "A state, e.g. `A. B`. One of:\n* new\n* old\n\nMore.";
    assert_eq!(inline(text), "A state, e.g. `A. B`. One of: - new - old");
    assert_eq!(summary(text), "A state, e.g. `A. B`.");
}

#[test]
fn marks_without_end_give_a_result_of_like_size() {
    for mark in [
        "<", "[a](", "` ``", "> ", "- ", "*a ", "    ", "<ul><li>", "<!--",
    ] {
        let text = format!("a\n\n{}b", mark.repeat(20_000));
        assert!(safe(&text).len() < text.len() * 4, "{mark}");
    }
}

/// Reads the result as rustdoc does.
fn unsafe_part(markdown: &str) -> Option<String> {
    let options = Options::ENABLE_TABLES
        | Options::ENABLE_FOOTNOTES
        | Options::ENABLE_STRIKETHROUGH
        | Options::ENABLE_TASKLISTS
        | Options::ENABLE_SMART_PUNCTUATION;
    let to_item = |_| Some(("item".into(), "".into()));
    let mut events = Parser::new_with_broken_link_callback(markdown, options, Some(to_item));
    let found = events.find(|event| match event {
        Event::Start(Tag::CodeBlock(kind)) => *kind != CodeBlockKind::Fenced("text".into()),
        Event::Start(Tag::Link { dest_url, .. }) => !dest_url.starts_with("http"),
        Event::Start(Tag::Image { .. } | Tag::FootnoteDefinition(_)) => true,
        Event::Html(_) | Event::InlineHtml(_) => true,
        _ => false,
    });
    let is_hidden = |it: char| it == '\u{202e}' || it.is_control() && it != '\n';
    (found.map(|it| format!("{it:?}"))).or(markdown.find(is_hidden).map(|at| format!("byte {at}")))
}

const PIECES: &str = "a¦b c¦ ¦  ¦    ¦\n¦\n¦\n¦\n\n¦\t¦- ¦* ¦1. ¦10) ¦> ¦# ¦```¦~~~¦`¦*¦**¦_¦~~¦[¦]¦(¦)¦!¦\\¦|¦\
    \n-|-\n¦---¦=¦:¦<¦>¦<b>¦<p>¦<x>¦<br>¦<ul>¦<li>¦</ul>¦<pre>¦<code>¦</code>¦<!--¦<a href='http://a.b'>¦</a>¦\
    <table>¦</table>¦<tr>¦<td>¦-->¦<img src=http://a.b alt='¦'>¦$ ¦\
    http://a.b¦](http://a.b)¦](x)¦[a]: b¦[^a]¦&#31;¦&#10;¦&#32;¦&#x202e;¦&lt;¦&¦\u{a0}";

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_text_becomes_a_doctest_html_or_a_link_to_an_item(
        pieces in prop::collection::vec(prop::sample::select(Vec::from_iter(PIECES.split('¦'))), 0..40)
    ) {
        let text = pieces.concat();
        for written in [safe(&text), format!("- a: {}", inline(&text)), summary(&text)] {
            // Our own words may follow.
            let written = written + "\n\n```text\n<ours>\n```";
            prop_assert_eq!(unsafe_part(&written), None, "{:?} gave {:?}", text, written);
        }
    }
}
