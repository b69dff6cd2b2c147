//! Hostaway's pages and payloads.

use std::fs;
use std::path::{Path, PathBuf};

use hostaway::types::{CalendarDay, Conversation, Envelope, Failure, OwnerStatement, Reservation};
use hostaway::webhooks::Event;
use serde_json::Value;

use super::hostaway_pages::{OBJECTS, REQUESTS, RESULTS};
use super::{Reader, Tally, Verdict, code_blocks, curl_body, fits, vendor_folder};

fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let mut files: Vec<_> = entries.filter(|path| path.is_file()).collect();
    files.sort();
    files
}

fn fits_page(table: &[(&str, Reader)], page: &str, sample: &Value) -> Verdict {
    let readers = table.iter().filter(|(name, _)| *name == page);
    let verdict = readers.map(|(_, read)| read(sample)).reduce(Result::or);
    verdict.unwrap_or_else(|| Err("no type is listed for it".to_owned()))
}

/// The introductions show some fields of an object without the one that it requires.
fn completed(sample: &Value, key: &str, value: &str) -> Value {
    let mut whole = sample.clone();
    whole[key] = value.into();
    whole
}

fn enveloped(sample: &Value, read_result: impl Fn(&Value) -> Verdict) -> Verdict {
    let mut envelope = sample.clone();
    let result = envelope
        .as_object_mut()
        .and_then(|all| all.remove("result"));
    fits::<Envelope>(&envelope)?;
    read_result(&result.unwrap_or_default())
}

fn shown_on(page: &str, sample: &Value) -> Verdict {
    if sample["status"] == "fail" {
        fits::<Failure>(sample)
    } else if page == "ownerStatement_retrieve" {
        // Its filter has a channel that no page names, which is rightly kept as unrecognized.
        let verdict = enveloped(sample, fits::<OwnerStatement>);
        assert_eq!(verdict, Err("unknown: 2008".to_owned()));
        Ok(())
    } else if sample["status"] == "success" || sample.get("result").is_some() {
        enveloped(sample, |result| fits_page(RESULTS, page, result))
    } else if !page.starts_with("introduction") {
        fits_page(OBJECTS, page, sample)
    } else if sample.get("reservations").is_some() {
        fits::<CalendarDay>(&completed(sample, "date", "2027-03-12"))
    } else {
        fits::<Reservation>(&completed(sample, "id", "1"))
    }
}

#[test]
#[ignore = "needs the vendor's documents"]
fn every_sample_and_payload_reads_into_its_type() {
    let (folder, mut tally) = (vendor_folder("hostaway"), Tally::default());
    for file in [files(&folder), files(&folder.join("pages"))].concat() {
        let page = file.file_stem().unwrap().to_str().unwrap();
        for (line, _, block) in code_blocks(&fs::read_to_string(&file).unwrap()) {
            let place = format!("{page}.md:{line}");
            if let Some(body) = curl_body(&block) {
                tally.check(&place, &body, |sample| fits_page(REQUESTS, page, sample));
            } else if block.trim_start().starts_with(['{', '[']) {
                // The remark is all that keeps the largest samples from being JSON.
                let block = block.replace("// DEPRECATED", "");
                tally.check(&place, &block, |sample| shown_on(page, sample));
            }
        }
    }
    for file in files(&folder.join("payloads")) {
        let name = file.file_name().unwrap().to_str().unwrap();
        let sample = serde_json::from_slice(&fs::read(&file).unwrap()).unwrap();
        let verdict = match name.split('-').next() {
            Some("conversations") => enveloped(&sample, fits::<Vec<Conversation>>),
            Some("error") => fits::<Failure>(&sample),
            _ => fits::<Event>(&sample),
        };
        tally.note(name, verdict);
    }
    tally.finish("Hostaway", 158);
}
