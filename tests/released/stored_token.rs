//! Makes one call with a token file. `.ci/released` runs it with the release, then with this tree.

use auth_kinds::{Client, Error, FileTokenStore};

fn main() -> Result<(), Error> {
    let [_, url, file] = &std::env::args().collect::<Vec<_>>()[..] else {
        panic!("usage: stored_token BASE_URL TOKEN_FILE");
    };
    let client = Client::builder()
        .base_url(url)
        .client_credentials("id", "secret")
        .token_store(FileTokenStore::new(file))
        .build()?;
    client.machine().blocking()
}
