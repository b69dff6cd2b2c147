//! Finds the document behind a page of Swagger UI, Redoc or the like.

use regex::Regex;
use url::Url;

use super::http::{Reply, Session};
use crate::diagnostic::Diagnostic;
use crate::problem::Severity;

/// How the viewers are told their document: as an option, an attribute or an argument.
const DOCUMENT: &str = r#"(?i)(?:\b(?:url|spec-?url|apiDescriptionUrl)["']?\s*[:=]|Redoc\.init\()\s*["'`]([^"'`\s]+)["'`]"#;
/// Swagger UI may keep its options in another file. Where both are given, this one counts.
const OPTIONS: [&str; 2] = [
    r#"(?i)src\s*=\s*["']([^"']*(?:initializer|swagger-ui-init|\bindex)\.js)["']"#,
    r#"\bconfigUrl["']?\s*:\s*["']([^"']+)["']"#,
];
/// The mark of a page that has the document in it, with URLs that lead elsewhere.
const EMBEDDED: [&str; 2] = ["\"swaggerDoc\"", "__redoc_state"];
/// Where frameworks serve the document, from the page.
const USUAL: [&str; 6] = [
    "?format=openapi",
    "openapi.json",
    "/openapi.json",
    "/swagger.json",
    "/v3/api-docs",
    "/v2/api-docs",
];
const MOST_SHOWN: usize = 5;
const TESTED: &str = "the patterns are constants, and tested";

pub(super) fn is_page(bytes: &[u8]) -> bool {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    matches!(bytes.trim_ascii_start(), [b'<', next, ..] if *next != b'<')
}

/// The error for a URL that gave a page.
pub(super) fn refusal(page: &Reply, session: &mut Session) -> Diagnostic {
    let commands: Vec<String> = (documents(page, session).iter().take(MOST_SHOWN))
        .map(|url| format!("`{url}`"))
        .collect();
    let help = match commands.is_empty() {
        true => "use the URL of the JSON or YAML document itself; if this is a login page, \
                 see `--header-from-env`"
            .to_owned(),
        false => format!("use the document that it shows: {}", commands.join(" or ")),
    };
    let message = format!("{} is a web page, not an OpenAPI document", page.url);
    Diagnostic::unspanned(Severity::Error, "html-page", message, help, "")
}

fn documents(page: &Reply, session: &mut Session) -> Vec<Url> {
    if page.url.host_str() == Some("github.com") && page.url.path().contains("/blob/") {
        let raw = page.url.path().replacen("/blob/", "/raw/", 1);
        return page.url.join(&raw).into_iter().collect();
    }
    let mut text = String::from_utf8_lossy(&page.bytes).into_owned();
    for pattern in OPTIONS {
        let url = find(pattern, &text, &page.url).into_iter().next();
        let reply = (url.filter(|url| session.may_get(url))).and_then(|url| session.get(url).ok());
        let options = reply.map(|reply| String::from_utf8_lossy(&reply.bytes).into_owned());
        let is_telling = |options: &String| {
            options.contains("configUrl")
                || is_embedding(options)
                || !find(DOCUMENT, options, &page.url).is_empty()
        };
        text = options.filter(is_telling).unwrap_or(text);
    }
    let named = find(DOCUMENT, &text, &page.url);
    if !named.is_empty() && !is_embedding(&text) {
        return named;
    }
    let text = text.to_ascii_lowercase();
    let is_viewer = ["swagger", "redoc"].iter().any(|it| text.contains(it));
    Vec::from_iter(
        is_viewer
            .then(|| at_usual_place(&page.url, session))
            .flatten(),
    )
}

fn is_embedding(text: &str) -> bool {
    EMBEDDED.iter().any(|it| text.contains(it))
}

/// For a viewer that does not name its document.
fn at_usual_place(page: &Url, session: &mut Session) -> Option<Url> {
    let version = Regex::new(r#"\b(?:openapi|swagger)["']?\s*:\s*["']?[23]\."#).expect(TESTED);
    let beside = format!("{}-json", page.path().trim_end_matches('/'));
    let places = [beside.as_str()].into_iter().chain(USUAL);
    places.filter_map(|it| page.join(it).ok()).find(|url| {
        let reply = session
            .may_get(url)
            .then(|| session.get(url.clone()).ok())
            .flatten();
        reply.is_some_and(|it| {
            !is_page(&it.bytes) && version.is_match(&String::from_utf8_lossy(&it.bytes))
        })
    })
}

fn find(pattern: &str, text: &str, base: &Url) -> Vec<Url> {
    let pattern = Regex::new(pattern).expect(TESTED);
    let mut urls = Vec::new();
    for found in pattern.captures_iter(text).take(100) {
        // Templates escape for JavaScript, as in `\u002D` and `\/`, or for HTML.
        let quoted = format!("\"{}\"", &found[1]);
        let address: String = serde_json::from_str(&quoted).unwrap_or_else(|_| found[1].into());
        let url = base.join(&address.replace("&amp;", "&")).ok();
        urls.extend(url.filter(|url| !urls.contains(url)));
    }
    urls
}
