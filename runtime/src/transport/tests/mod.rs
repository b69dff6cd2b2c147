//! The executor against servers on real loopback sockets.

mod compression;
mod credentials;
mod errors;
mod flows;
mod general;
mod hooks;
mod http2;
mod limits;
mod origins;
mod parked;
mod pauses;
mod recording;
#[cfg(feature = "redis")]
mod redis;
mod renewal;
mod retries;
mod server;
mod sessions;
mod settings;
mod soak;
mod stacks;
mod stores;
mod stub;
mod timeouts;
mod tokens;
mod traces;

use std::process::Command;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;

use self::server::{Answer, Seen, Server};
use super::message::{Delivery, Payload, Prepared, Reply, ReplyBody, Target};
use crate::description::{Api, Operation, Revocation, Scheme, SchemeKind, TokenRules};
use crate::transport::{BodyStream, Builder};
use crate::{CallOptions, Client, Error, RetryPolicy};

const fn scheme(name: &'static str, kind: SchemeKind) -> Scheme {
    Scheme {
        name,
        setter: name,
        env_infix: "",
        kind,
    }
}

const RULES: TokenRules = TokenRules {
    url: "https://pets.invalid/token",
    refused: &[(401, ""), (403, "bad token")],
    suspect: Some((403, Duration::from_secs(3600))),
    revoke: Some(Revocation {
        method: "DELETE",
        url: "/revoke",
        query: Some("token"),
    }),
    ..TokenRules::DEFAULT
};

const API: Api = Api {
    user_agent: "pets/1",
    env_prefix: "PETS",
    server: crate::description::Server {
        url: "https://pets.invalid",
        variables: &[],
    },
    schemes: &[
        scheme("oauth", SchemeKind::ClientCredentials(&RULES)),
        scheme("basic", SchemeKind::Basic),
        scheme("header", SchemeKind::HeaderKey("X-Pass")),
        scheme("query", SchemeKind::QueryKey("key")),
        scheme("cookie", SchemeKind::CookieKey("session")),
    ],
    failure: Some(("state", "bad")),
    retry_after_header: Some("X-Wait-Until"),
    ..Api::DEFAULT
};

const GET: Operation = Operation {
    name: "pets.get",
    path: "/pets",
    security: &[
        &[("oauth", &["read"])],
        &[("basic", &[])],
        &[("header", &[]), ("query", &[]), ("cookie", &[])],
    ],
    ..Operation::DEFAULT
};
const POST: Operation = Operation {
    name: "pets.create",
    method: "POST",
    ..GET
};
const PUT: Operation = Operation {
    name: "pets.update",
    method: "PUT",
    ..GET
};

const QUICK: RetryPolicy = RetryPolicy::new().initial_delay(Duration::from_millis(1));

fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

fn builder(server: &Server) -> Builder {
    builder_for(&API, &server.url)
}

fn builder_for(api: &'static Api, url: &str) -> Builder {
    Builder::new(api).base_url(url).retry(QUICK)
}

fn oauth(builder: Builder) -> Builder {
    builder.client_credentials("oauth", "app".into(), "app-secret".into())
}

fn keys(builder: Builder) -> Builder {
    (builder.token("header", "header-key".into()))
        .token("query", "query key".into())
        .token("cookie", "cookie-key".into())
}

fn call(operation: &'static Operation) -> Prepared {
    call_to(operation, operation.path)
}

fn call_to(operation: &'static Operation, target: &str) -> Prepared {
    let (path, query) = target.split_once('?').unwrap_or((target, ""));
    Prepared {
        operation,
        target: Target::Path {
            path: path.to_owned(),
            query: query.to_owned(),
        },
        headers: Default::default(),
        body: match operation.method {
            "GET" => Payload::Empty,
            _ => Payload::Bytes("payload".into()),
        },
        options: CallOptions::new(),
        secrets: Vec::new(),
        delivery: Delivery::Buffered,
        conditional: false,
    }
}

fn with(operation: &'static Operation, options: CallOptions) -> Prepared {
    Prepared {
        options,
        ..call(operation)
    }
}

fn upload(operation: &'static Operation) -> Prepared {
    let body = Payload::Stream {
        open: std::sync::Arc::new(|| Box::pin(futures_util::stream::iter([Ok("stream".into())]))),
        repeatable: false,
        length: Some(6),
    };
    Prepared {
        body,
        ..call(operation)
    }
}

fn text(reply: Reply) -> String {
    match reply.body {
        ReplyBody::Buffered(body) => String::from_utf8(body.into()).unwrap(),
        ReplyBody::Streamed(_) => panic!("the reply was not buffered"),
    }
}

async fn succeed(client: &Client, call: Prepared) -> String {
    text(client.execute(call).await.unwrap())
}

async fn fail(client: &Client, call: Prepared) -> Error {
    client.execute(call).await.map(drop).unwrap_err()
}

/// Makes the calls at once, and returns their bodies in order.
async fn together(
    calls: impl IntoIterator<Item = (Client, Prepared)>,
) -> Vec<Result<String, Error>> {
    let start = |(client, call): (Client, _)| {
        tokio::spawn(async move { client.execute(call).await.map(text) })
    };
    let tasks: Vec<_> = calls.into_iter().map(start).collect();
    let mut outcomes = Vec::new();
    for task in tasks {
        outcomes.push(task.await.unwrap());
    }
    outcomes
}

async fn many(
    client: &Client,
    operation: &'static Operation,
    count: usize,
) -> Vec<Result<String, Error>> {
    together((0..count).map(|_| (client.clone(), call(operation)))).await
}

fn token(value: &str, seconds: f64) -> Answer {
    Answer::ok(format!(
        r#"{{"access_token": "{value}", "expires_in": {seconds}}}"#
    ))
}

/// Issues `token-1`, `token-2` and so on, and leaves other paths to `api`.
async fn issuer(api: impl Fn(&Seen) -> Answer + Send + Sync + 'static) -> Server {
    let issued = AtomicU32::new(0);
    Server::start(move |seen| match seen.path() {
        "/token" => token(
            &format!("token-{}", issued.fetch_add(1, Ordering::SeqCst) + 1),
            3600.0,
        ),
        _ => api(seen),
    })
    .await
}

fn echo_token(seen: &Seen) -> Answer {
    Answer::ok(seen.bearer())
}

const CHILD: &str = "CLIENTSMITH_TEST_CHILD";

/// Runs the current test in a process of its own, in which [`CHILD`] holds `argument`.
fn this_test_again(argument: &str) -> Command {
    let mut command = Command::new(std::env::current_exe().unwrap());
    let thread = std::thread::current();
    command.args([
        "--exact",
        thread.name().unwrap(),
        "--include-ignored",
        "--nocapture",
    ]);
    command.env(CHILD, argument);
    command
}

/// Runs the current test alone in a child process. In that child it returns `false`.
fn passed_in_its_own_process() -> bool {
    if std::env::var_os(CHILD).is_some() {
        return false;
    }
    let output = this_test_again("").output().unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    print!("{report}{}", String::from_utf8_lossy(&output.stderr));
    assert!(output.status.success() && report.contains("1 passed"));
    true
}
