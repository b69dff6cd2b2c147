//! Lists Hostway accounts across pages, and saves each unpaid invoice as a PDF.
//!
//! `cargo run --example hostway_invoices` talks to a small server of its own, and saves into a new
//! temporary folder. With the arguments `BASE_URL FOLDER` it talks to that server, signed in by
//! `HOSTWAY_USERNAME` and `HOSTWAY_PASSWORD`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use hostway::types::InvoiceStatus;
use hostway::{BoxError, Client};

#[tokio::main]
async fn main() -> ExitCode {
    match run(&std::env::args().skip(1).collect::<Vec<_>>()).await {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

async fn run(arguments: &[String]) -> Result<(), BoxError> {
    let (client, folder) = match arguments {
        [] => (demo::client().await?, tempfile::tempdir()?.keep()),
        [url, folder] => (
            Client::builder().env().base_url(url).build()?,
            PathBuf::from(folder),
        ),
        _ => return Err("usage: hostway_invoices [BASE_URL FOLDER]".into()),
    };
    std::fs::create_dir_all(&folder)?;
    save_unpaid(&client, &folder, &mut io::stdout()).await
}

/// Prints each account, and saves its unpaid invoices in `folder`.
pub async fn save_unpaid(
    client: &Client,
    folder: &Path,
    out: &mut impl Write,
) -> Result<(), BoxError> {
    let mut accounts = client.accounts().list().items();
    while let Some(account) = accounts.try_next().await? {
        let account = &account.account_number;
        writeln!(out, "{account}")?;

        let mut unpaid = client
            .invoices()
            .list(account)
            .status(InvoiceStatus::Unpaid)
            .items();
        while let Some(invoice) = unpaid.try_next().await? {
            let number = &invoice.invoice_number;
            // The server chose these names, so they must not lead out of the folder.
            let file =
                folder.join(format!("{account}-{number}.pdf").replace(['/', '\\', ':'], "_"));
            let pdf = client.invoices().get(account, number).pdf().await?;
            pdf.save(&file).await?;

            let due = invoice.amount_due.unwrap_or_default();
            writeln!(out, "  {number}: {due} due, saved as {}", file.display())?;
        }
    }
    Ok(())
}

/// A stand-in for Hostway on a loopback port: three accounts on two pages, and one unpaid invoice.
pub mod demo {
    use std::collections::HashMap;

    use axum::extract::{Path, Query};
    use axum::routing::get;
    use axum::{Json, Router};
    use hostway::{BoxError, Client};
    use serde_json::{Value, json};

    /// One blank page.
    const PDF: &str = "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n\
        2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n\
        3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]>>endobj\n\
        trailer<</Root 1 0 R>>\n%%EOF\n";

    /// Starts the server, and gives a client of it.
    pub async fn client() -> Result<Client, BoxError> {
        let pdf = async || ([("Content-Type", "application/pdf")], PDF);
        let routes = Router::new()
            .route("/accounts", get(accounts))
            .route("/accounts/{account}/invoices", get(invoices))
            .route("/accounts/rowan318/invoices/INV-2207", get(pdf));
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await?;
        let url = format!("http://{}", listener.local_addr()?);
        tokio::spawn(axum::serve(listener, routes).into_future());
        Ok(Client::builder()
            .base_url(url)
            .basic_auth("demo", "demo")
            .build()?)
    }

    async fn accounts(Query(query): Query<HashMap<String, u32>>) -> Json<Value> {
        Json(match query.get("page") {
            Some(2) => json!({"list": [{"accountNumber": "rowan318"}]}),
            _ => json!({
                "list": [{"accountNumber": "alder105"}, {"accountNumber": "birch276"}],
                "links": [{"rel": "next", "href": "/accounts?page=2&pageSize=2"}],
            }),
        })
    }

    async fn invoices(Path(account): Path<String>) -> Json<Value> {
        Json(match account.as_str() {
            "rowan318" => json!({"list": [{"invoiceNumber": "INV-2207", "amountDue": "48.50"}]}),
            _ => json!({"list": []}),
        })
    }
}
