//! The Beyond Pricing client, and a server that treats tokens as the vendor's does.

mod auth;
mod errors;
mod examples;
mod json_api;
mod platform;
mod throttling;
mod webhooks;

use std::collections::HashMap;
use std::time::Duration;

use beyond_pricing::{Client, ClientBuilder};
use serde_json::{Value, json};

use crate::support::{Reply, Request, Server, clock};

const JSON_API: &str = "application/vnd.api+json";
const TOKENS: &str = "/o/token/";
const SECRET: &str = "key-of-the-application";
const PERSONAL_TOKEN: &str = "bpat_of-one-host";
const TOKEN_LIFE: Duration = Duration::from_secs(3600);

/// What a token reaches. A personal token has no user and every scope.
#[derive(Clone, Debug, Default)]
struct Grant {
    user: Option<String>,
    credential: Option<String>,
    scope: Option<String>,
}

fn document(status: u16, body: Value) -> Reply {
    Reply::text(status, JSON_API, body.to_string())
}

fn resource(kind: &str, id: &str, attributes: Value) -> Value {
    json!({"type": kind, "id": id, "attributes": attributes})
}

fn found(kind: &str, id: &str, attributes: Value) -> Reply {
    document(200, json!({"data": resource(kind, id, attributes)}))
}

fn problem(status: u16, detail: &str) -> Reply {
    document(
        status,
        json!({"errors": [{"status": status.to_string(), "detail": detail}]}),
    )
}

/// Issues `token-1`, `token-2` and so on, and tells `answer` what the token of a request reaches.
fn behind_tokens(
    mut answer: impl FnMut(&Request, &Grant) -> Reply,
) -> impl FnMut(&Request) -> Reply {
    let mut issued = HashMap::new();
    move |request| {
        if request.path != TOKENS {
            return match issued.get(request.bearer()) {
                Some((grant, at)) if request.at - *at < TOKEN_LIFE => answer(request, grant),
                None if request.bearer() == PERSONAL_TOKEN => answer(request, &Grant::default()),
                _ => problem(401, "Unknown or expired token"),
            };
        }
        let mut form = request.form();
        if form["client_secret"] != SECRET {
            return Reply::json(401, json!({"error": "invalid_client"}));
        }
        if form.contains_key("user_id") && form["scope"].contains("user:write") {
            return Reply::json(400, json!({"error": "invalid_scope"}));
        }
        let grant = Grant {
            user: form.remove("user_id"),
            credential: form.remove("credential_id"),
            scope: form.remove("scope"),
        };
        let token = format!("token-{}", issued.len() + 1);
        issued.insert(token.clone(), (grant, request.at));
        Reply::json(
            200,
            json!({"access_token": token, "expires_in": TOKEN_LIFE.as_secs()}),
        )
    }
}

fn builder(server: &Server) -> ClientBuilder {
    Client::builder()
        .base_url(&server.url)
        .configure_http(|http| http.no_proxy())
        .timeout(clock::NEVER)
        .connect_timeout(clock::NEVER)
}

fn partner(server: &Server) -> Client {
    builder(server)
        .client_credentials("app", SECRET)
        .build()
        .unwrap()
}

fn personal(server: &Server) -> Client {
    builder(server)
        .personal_access_token(PERSONAL_TOKEN)
        .build()
        .unwrap()
}
