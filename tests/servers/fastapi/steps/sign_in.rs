//! The shop's document declares the password flow, with a relative token URL.

use fastapi::{AuthFault, CallOptions, Error, Result, serde_json::json};

use crate::support::builder;

#[tokio::test]
async fn a_password_signs_in() -> Result<()> {
    let client = builder().password("ann", "secret").build()?;
    assert_eq!(client.auth().read_me().await?, json!({"name": "ann"}));

    let as_another = CallOptions::new().bearer_token("tok-bob");
    let refusal = client.auth().read_me().with(as_another).await.unwrap_err();
    assert_eq!(refusal.status().unwrap(), 401);
    Ok(())
}

#[tokio::test]
async fn a_wrong_password_is_denied_in_the_shops_own_words() -> Result<()> {
    let client = builder().password("ann", "guess").build()?;
    let error = client.auth().read_me().await.unwrap_err();
    assert!(
        error
            .to_string()
            .ends_with("Incorrect username or password"),
        "{error}"
    );
    assert!(matches!(error, Error::Auth(error) if error.kind() == AuthFault::TokenDenied));
    Ok(())
}
