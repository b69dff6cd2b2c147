//! An HTTP server that plays a script, and can misbehave as no HTTP library would.

use std::collections::HashMap;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Duration;

use hostway::{Client, ClientBuilder, RetryPolicy};
use serde_json::{Value, json};

pub const PASSWORD: &str = "open sesame";
/// `agent:open sesame` in Base64.
pub const CREDENTIALS: &str = "YWdlbnQ6b3BlbiBzZXNhbWU=";

#[derive(Clone, Debug)]
pub struct Seen {
    /// The method and the target, as in `GET /accounts?page=1`.
    pub line: String,
    /// By their names in lower case.
    pub headers: HashMap<String, String>,
    pub body: String,
}

#[derive(Clone)]
pub enum Reply {
    /// Writes these bytes and closes the connection.
    Raw(Vec<u8>),
    /// Says nothing until the client gives up.
    Silence,
}

impl Reply {
    /// Closes the connection once the request has been read.
    pub const LOST: Self = Self::Raw(Vec::new());

    pub fn new(status: u16, headers: &[(&str, &str)], body: impl AsRef<[u8]>) -> Self {
        let body = body.as_ref();
        let mut head = format!(
            "HTTP/1.1 {status} -\r\nConnection: close\r\nContent-Length: {}\r\n",
            body.len()
        );
        head.extend(
            headers
                .iter()
                .map(|(name, value)| format!("{name}: {value}\r\n")),
        );
        Self::Raw([head.as_bytes(), b"\r\n", body].concat())
    }

    pub fn json(status: u16, body: Value) -> Self {
        Self::new(
            status,
            &[("Content-Type", "application/json")],
            body.to_string(),
        )
    }

    pub fn account(number: &str) -> Self {
        Self::json(200, json!({"accountNumber": number}))
    }

    /// A page of these accounts.
    pub fn page(numbers: &[&str], next: Option<&str>) -> Self {
        let list: Vec<_> = numbers
            .iter()
            .map(|number| json!({"accountNumber": number}))
            .collect();
        let links: Vec<_> = next
            .iter()
            .map(|next| json!({"rel": "next", "href": next}))
            .collect();
        Self::json(200, json!({"list": list, "links": links}))
    }

    /// Breaks off within the body.
    pub fn cut(mut self) -> Self {
        if let Self::Raw(bytes) = &mut self {
            bytes.truncate(bytes.len() - 5);
        }
        self
    }
}

pub struct Server {
    pub url: String,
    seen: Arc<Mutex<Vec<Seen>>>,
}

impl Server {
    /// Gives the replies in order, and the last one from then on.
    pub fn start(script: impl Into<Vec<Reply>>) -> Self {
        let script = script.into();
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        let seen = Arc::new(Mutex::new(Vec::new()));
        let log = Arc::clone(&seen);
        thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                // A client that hangs up early is no fault of the server.
                let _ = serve(stream, &script, &log);
            }
        });
        Self { url, seen }
    }

    /// The default retry policy, but for its delays.
    pub fn builder(&self) -> ClientBuilder {
        let retry = RetryPolicy::new().initial_delay(Duration::from_millis(1));
        Client::builder()
            .base_url(&self.url)
            .basic_auth("agent", PASSWORD)
            .retry(retry)
    }

    pub fn client(&self) -> Client {
        self.builder().build().unwrap()
    }

    pub fn seen(&self) -> Vec<Seen> {
        self.seen.lock().unwrap().clone()
    }

    pub fn lines(&self) -> Vec<String> {
        self.seen().into_iter().map(|seen| seen.line).collect()
    }
}

fn serve(mut stream: TcpStream, script: &[Reply], log: &Mutex<Vec<Seen>>) -> io::Result<()> {
    let request = read(&stream)?;
    let mut log = log.lock().unwrap();
    let reply = &script[log.len().min(script.len() - 1)];
    log.push(request);
    drop(log);
    match reply {
        Reply::Raw(bytes) => stream.write_all(bytes),
        Reply::Silence => io::copy(&mut stream, &mut io::sink()).map(drop),
    }
}

fn read(stream: &TcpStream) -> io::Result<Seen> {
    let mut reader = BufReader::new(stream);
    let mut lines = reader.by_ref().lines();
    let line = lines
        .next()
        .ok_or(io::ErrorKind::UnexpectedEof)??
        .replace(" HTTP/1.1", "");
    let mut headers = HashMap::new();
    for header in lines {
        match header?.split_once(": ") {
            Some((name, value)) => headers.insert(name.to_lowercase(), value.to_owned()),
            None => break,
        };
    }
    let length = headers
        .get("content-length")
        .map_or(0, |length| length.parse().unwrap());
    let body = io::read_to_string(reader.take(length))?;
    Ok(Seen {
        line,
        headers,
        body,
    })
}
