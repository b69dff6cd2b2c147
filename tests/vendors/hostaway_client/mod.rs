//! The Hostaway client, and a server that treats tokens as the vendor's does.

mod examples;
mod failures;
mod limits;
mod live;
mod paging;
mod spellings;
mod sync;
mod tokens;
mod webhooks;

use std::collections::HashMap;
use std::time::Duration;

use hostaway::{Client, ClientBuilder};
use serde_json::{Value, json};

use crate::support::{Reply, Request, Server, clock};

const TOKENS: &str = "/v1/accessTokens";
const ACCOUNT: i64 = 61204;
const SECRET: &str = "key-of-the-account";
const TOKEN_LIFE: Duration = Duration::from_secs(180 * 86_400);

fn success(result: Value) -> Reply {
    Reply::json(200, json!({"status": "success", "result": result}))
}

fn failure(status: u16, message: &str) -> Reply {
    Reply::json(status, json!({"status": "fail", "message": message}))
}

fn refused_token() -> Reply {
    failure(
        403,
        "The resource owner or authorization server denied the request.",
    )
}

/// Issues `token-1`, `token-2` and so on, and lets through only those that are ripe and alive.
fn behind_tokens(mut answer: impl FnMut(&Request) -> Reply) -> impl FnMut(&Request) -> Reply {
    let (mut issued, mut count) = (HashMap::new(), 0);
    move |request| match (request.method.as_str(), request.path.as_str()) {
        ("POST", TOKENS) if request.form()["client_secret"] != SECRET => {
            let body = json!({"error": "invalid_client", "error_description": "Unknown key"});
            Reply::json(401, body)
        }
        ("POST", TOKENS) => {
            count += 1;
            let token = format!("token-{count}");
            issued.insert(token.clone(), request.at);
            let life = TOKEN_LIFE.as_secs();
            Reply::json(200, json!({"access_token": token, "expires_in": life}))
        }
        ("DELETE", TOKENS) => {
            issued.remove(&request.query["token"]);
            success(json!([]))
        }
        _ => match issued.get(request.bearer()).map(|at| request.at - *at) {
            Some(age) if (Duration::from_secs(1)..TOKEN_LIFE).contains(&age) => answer(request),
            _ => refused_token(),
        },
    }
}

fn builder(server: &Server) -> ClientBuilder {
    Client::builder()
        .base_url(&server.url)
        .configure_http(|http| http.no_proxy())
        .timeout(clock::NEVER)
        .connect_timeout(clock::NEVER)
}

fn with_credentials(server: &Server) -> ClientBuilder {
    builder(server).client_credentials(ACCOUNT, SECRET)
}

/// A client that waits for no token and no limit.
fn ready(server: &Server) -> Client {
    builder(server)
        .access_token("ready")
        .no_rate_limit()
        .build()
        .unwrap()
}
