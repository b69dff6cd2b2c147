//! The manual's snippets for signing in, which no shipped client could compile.

use oauth as my_api;

use crate::common::url;
use crate::support::{builder, consent, enter_code};

async fn desktop(client_id: &str, token_file: &str) -> my_api::Result<my_api::Client> {
    let app = builder()
        .client_id(client_id)
        .scopes(["read"])
        .token_store(my_api::FileTokenStore::new(token_file))
        .build()?;
    let session = app.oauth_session("default");
    if !session.is_signed_in().await? {
        let request = session.authorize("http://127.0.0.1/callback").await?;
        let callback = open_browser_and_wait(request.url()).await;
        session.finish(&request, &callback).await?;
    }
    Ok(session.client())
}

async fn on_a_device(app: &my_api::Client) -> my_api::Result<my_api::Client> {
    let session = app.oauth_session("default");
    let request = session.authorize_device().await?;
    show_to_the_user(request.url(), request.user_code()).await;
    request.wait().await?;
    Ok(session.client())
}

async fn open_browser_and_wait(page: &str) -> String {
    consent(page, true).await
}

async fn show_to_the_user(page: &str, code: &str) {
    assert!(page.starts_with(&url()));
    enter_code(page, code, "accept").await;
}

#[tokio::test]
async fn they_sign_in() -> my_api::Result<()> {
    let file = format!("{}/tokens.json", std::env::var("SCRATCH").unwrap());
    let first = desktop("desktop", &file).await?.me().await?;
    assert_eq!(
        desktop("desktop", &file).await?.me().await?.serial,
        first.serial
    );
    let television = builder().client_id("television").build()?;
    assert_eq!(on_a_device(&television).await?.me().await?.user, "ann");
    Ok(())
}

#[test]
fn they_are_those_of_the_manual() {
    let bare = |text: &str| text.split_whitespace().collect::<String>();
    let here = bare(include_str!("manual.rs"));
    let snippets = include_str!("../../../../docs/oauth.md").split("```rust,ignore");
    let snippets: Vec<_> = snippets
        .skip(1)
        .filter_map(|it| it.split("```").next())
        .collect();
    assert_eq!(snippets.len(), 2);
    for snippet in snippets {
        let with_base_url = snippet.replace("my_api::Client::builder()", "builder()");
        assert!(here.contains(&bare(&with_base_url)), "{snippet}");
    }
}
