//! The three styles of paging, inferred from the document. A page holds two items.

use drf::types::{AuthToken, Review};
use drf::{Client, Items, PagingBookmark, Result};

use crate::support::{add_book, builder};

fn ids<T: Send + 'static>(items: Items<T>, id: fn(T) -> Option<i64>) -> Result<Vec<i64>> {
    Ok(items.all().blocking()?.into_iter().filter_map(id).collect())
}

/// Adds five books, each with an author and a review, and gives the ids of all three.
fn stock(client: &Client, shelf: &str) -> Result<[Vec<i64>; 3]> {
    let [mut books, mut authors, mut reviews] = [vec![], vec![], vec![]];
    for number in 0..5 {
        let book = add_book(client, &format!("{shelf} {number}"))?;
        let review = Review::new(book.id.unwrap(), "Fine");
        reviews.extend(client.reviews().create(review).blocking()?.id);
        books.extend(book.id);
        authors.push(book.author);
    }
    Ok([books, authors, reviews])
}

#[test]
fn page_numbers_offsets_and_cursors_give_each_item_once() -> Result<()> {
    let login = AuthToken::new("secret", "ann");
    let issued = builder().build()?.token().create(login).blocking()?;
    let client = builder().api_key(issued.token.unwrap()).build()?;
    let [books, authors, mut reviews] = stock(&client, "Tides")?;
    reviews.reverse();
    assert_eq!(ids(client.books().list().items(), |book| book.id)?, books);
    assert_eq!(
        ids(client.authors().list().items(), |author| author.id)?,
        authors
    );
    assert_eq!(
        ids(client.reviews().list().items(), |review| review.id)?,
        reviews
    );

    let some = client.books().list().id_in(&books[1..4]).items();
    assert_eq!(ids(some, |book| book.id)?, books[1..4]);
    let later = client.authors().list().offset(1).limit(3).items();
    assert_eq!(ids(later, |author| author.id)?, authors[1..]);

    let mut first_run = client.books().list().items();
    let runtime = tokio::runtime::Runtime::new().unwrap();
    while runtime.block_on(first_run.try_next())?.is_some() {}
    let stored = first_run.bookmark().unwrap().to_string();
    let [added, ..] = stock(&client, "Dunes")?;
    let bookmark: PagingBookmark = stored.parse().unwrap();
    let second_run = client.books().list().items().resume(&bookmark);
    assert_eq!(ids(second_run, |book| book.id)?, added);
    Ok(())
}
