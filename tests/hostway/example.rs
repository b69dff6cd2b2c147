//! Runs `examples/hostway_invoices.rs`.

#[allow(dead_code, reason = "its `main` reads the command line")]
#[path = "../../examples/hostway_invoices.rs"]
mod hostway_invoices;

#[tokio::test]
async fn the_example_lists_accounts_across_pages_and_saves_their_invoices() {
    let folder = tempfile::tempdir().unwrap();
    let client = hostway_invoices::demo::client().await.unwrap();
    let mut printed = Vec::new();
    hostway_invoices::save_unpaid(&client, folder.path(), &mut printed)
        .await
        .unwrap();

    let file = folder.path().join("rowan318-INV-2207.pdf");
    let expected = format!(
        "alder105\nbirch276\nrowan318\n  INV-2207: 48.50 due, saved as {}\n",
        file.display()
    );
    assert_eq!(String::from_utf8(printed).unwrap(), expected);
    assert!(std::fs::read(file).unwrap().starts_with(b"%PDF-"));
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
}
