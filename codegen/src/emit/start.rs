//! What a new user reads first: the README, and the crate's front page.

use super::docs::Doc;
use super::first_call::example;
use super::{Crate, markdown};
use crate::ir::Operation;

pub(super) fn crate_docs(krate: &Crate<'_>) -> Doc {
    Doc::ours(&headline(krate))
        .then(&example(krate, "no_run"))
        .then_lines(markdown::lines(&krate.api.description))
}

fn headline(krate: &Crate<'_>) -> String {
    match markdown::inline(&krate.api.title) {
        title if title.is_empty() => "A typed API client.".to_owned(),
        title => format!("A typed client for {}.", title.trim_end_matches('.')),
    }
}

pub(super) fn readme(krate: &Crate<'_>) -> String {
    let mut text = format!(
        "# {}\n\n{} clientsmith generates it from an OpenAPI description.\n\n## First call\n\n{}\n\n{USAGE}",
        krate.settings.crate_name,
        headline(krate),
        example(krate, "rust,no_run"),
    );
    if krate.settings.cli {
        text += "| `cli` | A command that makes every call; `cargo install --path . --features cli` installs it |\n";
    }
    if !krate.api.features.names.is_empty() {
        text += "\nEach resource has a feature of its module's name, and `all-types` adds the types that no call uses. All are on by default.\n";
    }
    text += "\n## Calls\n\n| Call | Request | Paging |\n| --- | --- | --- |\n";
    for resource in &krate.api.resources {
        let accessor = resource
            .names
            .as_ref()
            .map(|names| format!("{}().", names.accessor))
            .unwrap_or_default();
        for Operation {
            name,
            method,
            path,
            paging,
            ..
        } in &resource.operations
        {
            text += &format!(
                "| `{accessor}{name}` | {} | {} |\n",
                markdown::code(&format!("{method} {path}")).replace('|', "\\|"),
                (paging.as_ref().map(super::description::paging::summary)).unwrap_or_default(),
            );
        }
    }
    text
}

const USAGE: &str = "\
Calls run on tokio. Required parameters are arguments, and optional ones are methods of the call.
`.await` gives the value, `.response()` adds the status and headers, and `.items()` walks a paged list.

| Feature | Gives |
| --- | --- |
| `rustls` (default), `rustls-ring`, `rustls-no-provider`, `native-tls` | HTTPS; turn off the default features to use one of the others |
| `blocking` | `.blocking()` in place of `.await` |
| `mock` | A client for tests, whose calls are answered by rules |
| `redis` | One rate limit and one token for many processes |
";
