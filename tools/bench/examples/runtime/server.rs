//! The data, and a loopback server that does as little as it can.

use std::sync::Arc;

use anyhow::{Context, Result};
use serde_json::{Value, json};
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};

pub const PAGE_SIZE: u64 = 500;
pub const TOKEN: &str = "a-token-for-the-benchmark";

/// Reservations as JSON, with ids from `after + 1`.
pub fn reservations(after: u64, count: u64) -> Result<Vec<Value>> {
    let sample: Value = serde_json::from_str(include_str!("reservation.json"))?;
    let varied = |id: u64| {
        let mut stay = sample.clone();
        stay["id"] = id.into();
        stay["guestName"] = format!("Guest {}", id * 7919).into();
        stay["arrivalDate"] = format!("2026-{:02}-{:02}", id % 12 + 1, id % 21 + 1).into();
        stay["totalPrice"] = ((id * 7919 % 300_000) as f64 / 100.0).into();
        stay["status"] = ["new", "modified", "cancelled"][id as usize % 3].into();
        stay
    };
    Ok((after + 1..=after + count).map(varied).collect())
}

fn enveloped(result: &Value) -> String {
    format!(r#"{{"status":"success","result":{result}}}"#)
}

fn reply(body: &str) -> Vec<u8> {
    let head = "HTTP/1.1 200 OK\r\ncontent-type: application/json\r\ncontent-length";
    format!("{head}: {}\r\n\r\n{body}", body.len()).into_bytes()
}

struct Replies {
    token: Vec<u8>,
    nothing: Vec<u8>,
    one: Vec<u8>,
    first_page: Vec<u8>,
    /// A page without its last reservation, whose id is the cursor.
    filler: String,
    total: u64,
}

impl Replies {
    fn new(total: u64) -> Result<Self> {
        let token = json!({"token_type": "Bearer", "expires_in": 86400, "access_token": TOKEN});
        let mut page = reservations(0, PAGE_SIZE)?;
        Ok(Self {
            token: reply(&token.to_string()),
            nothing: reply(&enveloped(&json!([]))),
            one: reply(&enveloped(&page[0])),
            first_page: reply(&enveloped(&page.clone().into())),
            filler: page.drain(1..).map(|stay| format!("{stay},")).collect(),
            total,
        })
    }

    fn page_after(&self, id: u64) -> Result<Vec<u8>> {
        if id >= self.total {
            return Ok(self.nothing.clone());
        }
        let last = &reservations(id + PAGE_SIZE - 1, 1)?[0];
        Ok(reply(&format!(
            r#"{{"status":"success","result":[{}{last}]}}"#,
            self.filler
        )))
    }
}

/// Serves a list of `total` reservations on the current runtime, and gives its URL.
pub async fn start(total: u64) -> Result<String> {
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let url = format!("http://{}", listener.local_addr()?);
    let replies = Arc::new(Replies::new(total)?);
    tokio::spawn(async move {
        while let Ok((socket, _)) = listener.accept().await {
            tokio::spawn(serve(socket, replies.clone()));
        }
    });
    Ok(url)
}

async fn serve(socket: TcpStream, replies: Arc<Replies>) -> Result<()> {
    socket.set_nodelay(true)?;
    let mut socket = BufReader::new(socket);
    let (mut head, mut body) = (String::new(), Vec::new());
    loop {
        head.clear();
        while !head.ends_with("\r\n\r\n") {
            if socket.read_line(&mut head).await? == 0 {
                return Ok(());
            }
        }
        let length = (head.lines()).find_map(|line| line.strip_prefix("content-length: "));
        body.resize(length.map_or(Ok(0), str::parse)?, 0);
        socket.read_exact(&mut body).await?;

        let target = head.split(' ').nth(1).context("no request line")?;
        let made;
        let reply = if head.starts_with("POST /v1/accessTokens") {
            &replies.token
        } else if head.starts_with("DELETE") {
            &replies.nothing
        } else if target.starts_with("/v1/reservations/") {
            &replies.one
        } else if let Some(id) = (target.split(['?', '&'])).find_map(|p| p.strip_prefix("afterId="))
        {
            made = replies.page_after(id.parse()?)?;
            &made
        } else {
            &replies.first_page
        };
        socket.write_all(reply).await?;
    }
}
