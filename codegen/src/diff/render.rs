//! A report as text, Markdown or JSON.

use serde_json::{Value, json};

use super::finding::{Finding, code, plain};
use super::rules::Impact;
use super::{Bump, CrateDiff, Diff};

/// The form of a report.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// For a terminal.
    #[default]
    Text,
    /// For a pull request. What comes from a spec stands in code spans, so it stays text.
    Markdown,
    /// For programs.
    Json,
}

pub(super) fn report(diff: &Diff, format: Format) -> String {
    let each = |part: fn(&CrateDiff) -> Vec<String>| {
        let parts: Vec<_> = diff.crates.iter().map(|it| part(it).join("\n")).collect();
        parts.join("\n\n")
    };
    match format {
        Format::Text => each(text),
        Format::Markdown => each(markdown),
        Format::Json => {
            let crates: Vec<_> = diff.crates.iter().map(crate_json).collect();
            let report = json!({"breaking": diff.is_breaking(), "crates": crates, "format": 1});
            format!("{report:#}")
        }
    }
}

fn text(diff: &CrateDiff) -> Vec<String> {
    let name = diff.name.iter().map(|name| format!("{name}: "));
    let mut lines = vec![name.chain([verdict(diff)]).collect()];
    for group in groups(diff) {
        lines.push(format!("\n{}:", heading(group[0].impact())));
        for finding in group {
            lines.push(format!("  {finding}"));
            lines.push(format!("      at {}", place(finding, plain)));
            lines.extend(finding.help().map(|help| format!("      help: {help}")));
        }
    }
    lines
}

fn markdown(diff: &CrateDiff) -> Vec<String> {
    let name = diff.name.as_ref().map_or_else(|| "Changes".into(), code);
    let verdict = match diff.is_breaking() {
        true => format!("**{}**", verdict(diff)),
        false => verdict(diff),
    };
    let mut lines = vec![format!("## {name}\n\n{verdict}")];
    for group in groups(diff) {
        let title = format!("{} ({})", heading(group[0].impact()), group.len());
        let is_folded = group[0].impact() == Impact::Docs;
        lines.push(match is_folded {
            true => format!("\n<details><summary>{title}</summary>\n"),
            false => format!("\n### {title}\n"),
        });
        for finding in group {
            let (message, id) = (finding.message(), finding.id());
            let place = place(finding, |text| code(text));
            lines.push(format!("- {message} <sub>{id}, {place}</sub>"));
            lines.extend(finding.help().map(|help| format!("  - Help: {help}")));
        }
        lines.extend(is_folded.then(|| "\n</details>".to_owned()));
    }
    lines
}

fn groups(diff: &CrateDiff) -> impl Iterator<Item = &[Finding]> {
    (diff.findings).chunk_by(|one, other| one.impact() == other.impact())
}

fn heading(impact: Impact) -> &'static str {
    match impact {
        Impact::Breaking => "Breaks compilation",
        Impact::Behaviour => "Compiles, but changes what is sent or accepted",
        Impact::Addition => "Additions",
        Impact::Deprecation => "Deprecations",
        Impact::Docs => "Docs only",
    }
}

fn place(finding: &Finding, quote: fn(&str) -> String) -> String {
    let place = quote(&format!("{}:{}", finding.file(), finding.line()));
    match finding.is_in_old_spec() {
        true => place + " (old)",
        false => place,
    }
}

fn verdict(diff: &CrateDiff) -> String {
    let Some(bump) = diff.bump() else {
        return "No change for callers.".to_owned();
    };
    let step = format!("Needs a {} version bump", bump.as_str());
    match (&diff.name, &diff.versions, bump) {
        (_, Some(versions), _) => {
            let (old, new, needed) = (&versions.old, &versions.new, versions.needed(bump));
            let outcome = match versions.allow(bump) {
                true => format!("The version is {new}, which allows for it."),
                false => format!("The version is {new}: raise it in clientsmith.toml."),
            };
            format!("{step}, from {old} to {needed}. {outcome}")
        }
        (None, None, _) => step + ".",
        (Some(_), None, Bump::Major) => "Removed.".to_owned(),
        (Some(_), None, _) => "Added.".to_owned(),
    }
}

// Keys are in the order of the alphabet, so that serde_json's `preserve_order` changes nothing.
fn crate_json(diff: &CrateDiff) -> Value {
    let version = diff.versions.as_ref().map(|versions| {
        json!({
            "needed": diff.needed_version(),
            "new": versions.new.to_string(),
            "old": versions.old.to_string(),
            "suffices": diff.version_suffices(),
        })
    });
    json!({
        "breaking": diff.is_breaking(),
        "bump": diff.bump().map(Bump::as_str),
        "findings": diff.findings.iter().map(finding_json).collect::<Vec<_>>(),
        "name": diff.name,
        "version": version,
    })
}

fn finding_json(finding: &Finding) -> Value {
    json!({
        "help": finding.help(),
        "id": finding.id(),
        "impact": finding.impact().as_str(),
        "message": finding.message(),
        "place": {
            "column": finding.column(),
            "file": finding.file(),
            "line": finding.line(),
            "spec": if finding.is_in_old_spec() { "old" } else { "new" },
        },
        "subject": finding.subject(),
    })
}
