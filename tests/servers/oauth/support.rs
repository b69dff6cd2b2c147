use oauth::reqwest::header::{CONTENT_TYPE, LOCATION};
use oauth::reqwest::{self, Url, redirect};
use oauth::{AuthFault, Client, ClientBuilder, Error};

use crate::common::url;

pub const SECRET: &str = "s+e:c r%t";
/// Nothing is sent there: the steps read the redirect themselves.
pub const CALLBACK: &str = "http://127.0.0.1/callback";

/// Without credentials.
pub fn builder() -> ClientBuilder {
    Client::builder().base_url(format!("{}/api", url()))
}

/// Submits a form as a browser would, and gives the place that it is sent to next.
async fn submit(page: &str, form: String) -> String {
    let browser = reqwest::Client::builder()
        .no_proxy()
        .redirect(redirect::Policy::none());
    let request = browser.build().unwrap().post(page).body(form);
    let request = request.header(CONTENT_TYPE, "application/x-www-form-urlencoded");
    let reply = request.send().await.unwrap().error_for_status().unwrap();
    let location = reply.headers().get(LOCATION);
    location.map_or("", |it| it.to_str().unwrap()).to_owned()
}

/// Answers the consent page, and gives the URL that the browser comes back to.
pub async fn consent(page: &str, allow: bool) -> String {
    let fields = Url::parse(page).unwrap().query().unwrap().to_owned();
    submit(page, format!("{fields}&allow={allow}")).await
}

/// Enters a device's code, and then answers with `accept` or `deny`.
pub async fn enter_code(page: &str, code: &str, action: &str) {
    let confirmation = submit(page, format!("user_code={code}")).await;
    submit(&(url() + &confirmation), format!("action={action}")).await;
}

/// Ends every access token, without the clients' knowledge.
pub async fn expire_tokens() {
    submit(&format!("{}/expire", url()), String::new()).await;
}

/// The kind of an auth error, and its OAuth2 code.
pub fn fault<T: std::fmt::Debug>(outcome: Result<T, Error>) -> (AuthFault, String) {
    match outcome {
        Err(Error::Auth(error)) => (error.kind(), error.error().unwrap_or_default().to_owned()),
        other => panic!("expected an auth error, got {other:?}"),
    }
}
