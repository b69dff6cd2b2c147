//! The vendors' own samples against the generated types. `.ci/samples` runs these where the
//! vendors' documents are present.

mod beyond_docs;
mod hostaway_docs;
mod hostaway_pages;

use std::fmt::Debug;
use std::path::PathBuf;

use serde::de::DeserializeOwned;
use serde_json::{Value, json};

type Verdict = Result<(), String>;
type Reader = fn(&Value) -> Verdict;

fn vendor_folder(name: &str) -> PathBuf {
    let shared = std::env::var_os("CLIENTSMITH_SHARED").expect("CLIENTSMITH_SHARED names a folder");
    PathBuf::from(shared).join("vendor").join(name)
}

/// Whether `sample` reads as a `T` with no unknown key or value at any depth, which `Debug` shows.
fn fits<T: DeserializeOwned + Debug>(sample: &Value) -> Verdict {
    let shown = format!(
        "{:?}",
        T::deserialize(sample).map_err(|error| error.to_string())?
    );
    let after = |marker| shown.split(marker).skip(1);
    let keys = after("extra: {").filter_map(|rest| rest.split('}').next());
    let values = after("Unrecognized(").filter_map(|rest| rest.split(')').next());
    let unknown: Vec<_> = keys.chain(values).filter(|text| !text.is_empty()).collect();
    match unknown[..] {
        [] => Ok(()),
        _ => Err(format!("unknown: {}", unknown.join("; "))),
    }
}

/// The fenced blocks of a Markdown text: line, language and content.
fn code_blocks(text: &str) -> Vec<(usize, &str, String)> {
    let (mut blocks, mut lines) = (Vec::new(), text.lines().zip(1..));
    while let Some((line, number)) = lines.next() {
        if let Some(language) = line.trim().strip_prefix("```") {
            let content = lines.by_ref().map(|(line, _)| line);
            let content: Vec<_> = content
                .take_while(|line| !line.trim().starts_with("```"))
                .collect();
            blocks.push((number, language.trim(), content.join("\n")));
        }
    }
    blocks
}

/// The JSON that a curl command sends.
fn curl_body(command: &str) -> Option<String> {
    let flags = ["-d '", "--data '", "--data-raw '"];
    let (_, rest) = flags.iter().find_map(|flag| command.split_once(flag))?;
    let end = ["}'", "]'"].iter().filter_map(|end| rest.find(end)).min();
    // Some commands spell their line breaks out.
    let body = end.map_or(rest, |end| &rest[..=end]).replace("\\n", " ");
    body.trim_start().starts_with(['{', '[']).then_some(body)
}

#[derive(Default)]
struct Tally {
    read: usize,
    left_out: Vec<String>,
    faults: Vec<String>,
}

impl Tally {
    fn note(&mut self, place: &str, verdict: Verdict) {
        match verdict {
            Ok(()) => self.read += 1,
            Err(fault) => self.faults.push(format!("{place}: {fault}")),
        }
    }

    /// Only a sample that is not JSON is left out.
    fn check(&mut self, place: &str, text: &str, read: impl FnOnce(&Value) -> Verdict) {
        match serde_json::from_str(text) {
            Ok(sample) => self.note(place, read(&sample)),
            Err(error) => self
                .left_out
                .push(format!("{place}: not well-formed JSON: {error}")),
        }
    }

    /// `expected` guards against a change that quietly finds fewer samples.
    fn finish(self, vendor: &str, expected: usize) {
        println!(
            "{vendor}: {} samples read, {} left out",
            self.read,
            self.left_out.len()
        );
        for reason in &self.left_out {
            println!("  left out: {reason}");
        }
        assert!(self.faults.is_empty(), "{}", self.faults.join("\n"));
        assert!(
            self.read >= expected,
            "expected at least {expected} samples"
        );
    }
}

#[test]
fn an_unknown_key_or_value_is_noticed_at_any_depth() {
    let with_fee =
        |fee| fits::<hostaway::types::Reservation>(&json!({"id": 1, "financeField": [fee]}));

    assert_eq!(with_fee(json!({"name": "cleaningFee"})), Ok(()));
    assert!(
        with_fee(json!({"colour": null}))
            .unwrap_err()
            .contains("colour")
    );
    assert!(
        with_fee(json!({"type": "tribute"}))
            .unwrap_err()
            .contains("tribute")
    );
    assert!(with_fee(json!({"name": []})).is_err());
}
