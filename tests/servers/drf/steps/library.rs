//! The part of the library that its document describes correctly.

use drf::types::{Author, BookGenre, BooksListGenre, GenreEnum, PatchedBook, StarsEnum};
use drf::{Decimal, Result, StatusCode};

use crate::support::{add_book, builder, signed_in};

#[test]
fn a_book_is_created_read_listed_updated_and_deleted() -> Result<()> {
    let client = signed_in().build()?;
    let (books, mut book) = (client.books(), add_book(&client, "Tides")?);
    let (id, other) = (book.id.unwrap(), add_book(&client, "Dunes")?.id.unwrap());
    assert_eq!(
        (book.price.to_string(), book.stars),
        ("9.90".to_owned(), Some(StarsEnum::N2))
    );
    assert_eq!(books.retrieve(id).blocking()?, book);
    assert_eq!(books.list().id_in([id, other]).blocking()?.count, 2);

    book.price = Decimal::new(1205, 2);
    assert_eq!(books.update(id, book.clone()).blocking()?, book);
    let change = PatchedBook::new().genre(drf::types::PatchedBookGenre::from(GenreEnum::Crime));
    let changed = books.partial_update(id).body(change).blocking()?;
    assert_eq!(
        (&changed.genre, changed.price),
        (&BookGenre::from(GenreEnum::Crime).into(), book.price)
    );
    assert_eq!(
        books
            .list()
            .genre(BooksListGenre::Crime)
            .blocking()?
            .results,
        [changed]
    );

    books.destroy(id).blocking()?;
    let gone = books.retrieve(id).blocking().unwrap_err();
    assert_eq!(gone.status(), Some(StatusCode::NOT_FOUND));
    Ok(())
}

#[test]
fn refusals_have_their_status() -> Result<()> {
    let invalid = Author::new("Ann").email("no address");
    let refused = signed_in()
        .build()?
        .authors()
        .create(invalid)
        .blocking()
        .unwrap_err();
    assert_eq!(refused.status(), Some(StatusCode::BAD_REQUEST));

    let stranger = builder().basic_auth("ann", "wrong").build()?;
    let refused = stranger.authors().list().blocking().unwrap_err();
    assert_eq!(refused.status(), Some(StatusCode::UNAUTHORIZED));
    Ok(())
}
