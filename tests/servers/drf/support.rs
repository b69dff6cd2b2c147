use drf::types::{Author, Book};
use drf::{Client, ClientBuilder, Decimal, Result};

/// Without credentials.
pub fn builder() -> ClientBuilder {
    Client::builder().base_url(crate::common::url())
}

pub fn signed_in() -> ClientBuilder {
    builder().basic_auth("ann", "secret")
}

/// Adds a book at 9.90 by a new author.
pub fn add_book(client: &Client, title: &str) -> Result<Book> {
    let author = client
        .authors()
        .create(Author::new(format!("Author of {title}")))
        .blocking()?;
    let book = Book::new(author.id.unwrap(), Decimal::new(990, 2), title);
    client.books().create(book).blocking()
}
