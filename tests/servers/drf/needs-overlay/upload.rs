//! The document has one schema for both directions, in which a file is the URL that a reply gives.

use drf::types::NewAttachment;
use drf::{Result, Upload};

use crate::common::AWKWARD_BYTES;
use crate::support::signed_in;

#[test]
fn a_file_is_uploaded_and_downloaded() -> Result<()> {
    let attachments = signed_in().build()?.attachments();
    let file = Upload::bytes(AWKWARD_BYTES).file_name("scan.pdf");
    let stored = attachments
        .create(NewAttachment::new(file, "Scan"))
        .blocking()?;
    assert!(stored.file.ends_with("/media/scan.pdf"), "{stored:?}");
    let download = attachments
        .download_retrieve(stored.id.unwrap())
        .blocking()?;
    assert_eq!(download.bytes().blocking()?, AWKWARD_BYTES);
    Ok(())
}
