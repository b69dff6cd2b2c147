//! Each style against the standard's own examples.

use serde_json::json;

use super::*;

/// The table "Style Examples" of OpenAPI 3.1.2, with the object's keys in sorted order.
#[test]
fn styles_follow_the_standard() {
    let values = [
        json!("blue"),
        json!(["blue", "black"]),
        json!({"B": 150, "G": 200}),
    ];
    let rows = [
        (
            Style::Matrix,
            false,
            [";color=blue", ";color=blue,black", ";color=B,150,G,200"],
        ),
        (
            Style::Matrix,
            true,
            [";color=blue", ";color=blue;color=black", ";B=150;G=200"],
        ),
        (
            Style::Label,
            false,
            [".blue", ".blue,black", ".B,150,G,200"],
        ),
        (Style::Label, true, [".blue", ".blue.black", ".B=150.G=200"]),
        (Style::Simple, false, ["blue", "blue,black", "B,150,G,200"]),
        (Style::Simple, true, ["blue", "blue,black", "B=150,G=200"]),
        (
            Style::Form,
            false,
            ["color=blue", "color=blue,black", "color=B,150,G,200"],
        ),
        (
            Style::Form,
            true,
            ["color=blue", "color=blue&color=black", "B=150&G=200"],
        ),
        (
            Style::SpaceDelimited,
            false,
            [
                "color=blue",
                "color=blue%20black",
                "color=B%20150%20G%20200",
            ],
        ),
        (
            Style::PipeDelimited,
            false,
            [
                "color=blue",
                "color=blue%7Cblack",
                "color=B%7C150%7CG%7C200",
            ],
        ),
        (
            Style::DeepObject,
            true,
            [
                "color=blue",
                "color%5B0%5D=blue&color%5B1%5D=black",
                "color%5BB%5D=150&color%5BG%5D=200",
            ],
        ),
    ];
    for (style, explode, expected) in rows {
        let written = values.each_ref().map(|value| match style {
            Style::Matrix | Style::Label | Style::Simple => Param::path("color")
                .style(style)
                .explode(explode)
                .text(value),
            _ => join_pairs(
                &Param::query("color")
                    .style(style)
                    .explode(explode)
                    .pairs("color", value),
                "&",
            ),
        });
        assert_eq!(written, expected, "{style:?}, explode {explode}");
    }
}

#[test]
fn reserved_expansion_cannot_add_a_parameter() {
    let pairs = Param::query("q")
        .allow_reserved()
        .pairs("q", &json!("a/b?c%20d&e#f 5%+"));
    assert_eq!(join_pairs(&pairs, "&"), "q=a/b?c%20d%26e%23f%205%25%2B");
}

#[test]
fn an_empty_list_is_left_out_of_a_query() {
    assert_eq!(Param::query("q").explode(false).pairs("q", &json!([])), []);
}

#[test]
fn a_cookie_escapes_only_what_it_cannot_hold() {
    let pairs = Param::cookie("").pairs("$a=b", &json!("a+/=:@{}|%\",; \\é"));
    assert_eq!(
        join_pairs(&pairs, "; "),
        "$a%3Db=a+/=:@{}|%25%22%2C%3B%20%5C%C3%A9"
    );
}
