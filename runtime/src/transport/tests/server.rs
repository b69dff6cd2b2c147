//! An HTTP/1.1 server that can misbehave in ways that a well-made one cannot.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};

#[derive(Clone, Debug)]
pub struct Seen {
    pub method: String,
    pub target: String,
    pub headers: Vec<(String, String)>,
    pub body: String,
    pub at: Instant,
}

impl Seen {
    pub fn path(&self) -> &str {
        self.target.split('?').next().unwrap()
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers
            .iter()
            .find(|(key, _)| key == name)
            .map(|(_, value)| value.as_str())
    }

    pub fn bearer(&self) -> &str {
        self.header("authorization")
            .unwrap_or_default()
            .trim_start_matches("Bearer ")
    }
}

#[derive(Clone)]
pub struct Answer {
    status: u16,
    headers: String,
    body: String,
    delay: Duration,
    ending: Ending,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    Whole,
    /// No `Content-Length`: the body ends with the connection.
    Unannounced,
    CutBeforeHead,
    CutInBody,
    StallBeforeHead,
    StallInBody,
}

impl Answer {
    pub fn new(status: u16, body: impl Into<String>) -> Self {
        Self {
            status,
            headers: String::new(),
            body: body.into(),
            delay: Duration::ZERO,
            ending: Ending::Whole,
        }
    }

    pub fn ok(body: impl Into<String>) -> Self {
        Self::new(200, body)
    }

    pub fn redirect(status: u16, location: impl std::fmt::Display) -> Self {
        Self::new(status, "").header("Location", location)
    }

    pub fn header(mut self, name: &str, value: impl std::fmt::Display) -> Self {
        self.headers += &format!("{name}: {value}\r\n");
        self
    }

    pub fn after(self, delay: Duration) -> Self {
        Self { delay, ..self }
    }

    pub fn ending(self, ending: Ending) -> Self {
        Self { ending, ..self }
    }
}

type Handler = dyn Fn(&Seen) -> Answer + Send + Sync;

/// It runs until the test's runtime ends.
pub struct Server {
    pub url: String,
    log: Arc<Mutex<Vec<Seen>>>,
}

impl Server {
    pub async fn start(handler: impl Fn(&Seen) -> Answer + Send + Sync + 'static) -> Self {
        let log = Arc::<Mutex<Vec<Seen>>>::default();
        let writer = log.clone();
        let url = listen(move |seen| {
            writer.lock().unwrap().push(seen.clone());
            handler(seen)
        });
        Self {
            url: url.await,
            log,
        }
    }

    /// Gives the answers in order, and the last one for ever.
    pub async fn script(answers: impl IntoIterator<Item = Answer>) -> Self {
        let answers = Mutex::new(VecDeque::from_iter(answers));
        Self::start(move |_| {
            let mut answers = answers.lock().unwrap();
            if answers.len() > 1 {
                answers.pop_front().unwrap()
            } else {
                answers[0].clone()
            }
        })
        .await
    }

    pub fn seen(&self) -> Vec<Seen> {
        self.log.lock().unwrap().clone()
    }

    pub fn at(&self, path: &str) -> Vec<Seen> {
        self.seen()
            .into_iter()
            .filter(|seen| seen.path() == path)
            .collect()
    }

    pub async fn until_it_has_seen(&self, count: usize) {
        while self.seen().len() < count {
            tokio::time::sleep(Duration::from_millis(2)).await;
        }
    }
}

/// Starts a server that keeps no log, and returns its URL.
pub async fn listen(handler: impl Fn(&Seen) -> Answer + Send + Sync + 'static) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    let handler: Arc<Handler> = Arc::new(handler);
    tokio::spawn(async move {
        while let Ok((socket, _)) = listener.accept().await {
            tokio::spawn(serve(BufReader::new(socket), handler.clone()));
        }
    });
    url
}

async fn serve(mut socket: BufReader<TcpStream>, handler: Arc<Handler>) -> Option<()> {
    loop {
        let Answer {
            status,
            mut headers,
            body,
            delay,
            ending,
        } = handler(&read(&mut socket).await?);
        if !delay.is_zero() {
            tokio::time::sleep(delay).await;
        }
        if ending != Ending::Unannounced {
            headers += &format!("Content-Length: {}\r\n", body.len());
        }
        let reply = format!("HTTP/1.1 {status} X\r\n{headers}\r\n{body}");
        let length = match ending {
            Ending::Whole | Ending::Unannounced => reply.len(),
            Ending::CutBeforeHead | Ending::StallBeforeHead => 0,
            Ending::CutInBody | Ending::StallInBody => reply.len() - 1,
        };
        socket.write_all(&reply.as_bytes()[..length]).await.ok()?;
        match ending {
            Ending::Whole => {}
            Ending::StallBeforeHead | Ending::StallInBody => {
                return socket.read_u8().await.map(drop).ok();
            }
            _ => return None,
        }
    }
}

async fn read(socket: &mut BufReader<TcpStream>) -> Option<Seen> {
    let mut head = String::new();
    while !head.ends_with("\r\n\r\n") {
        socket
            .read_line(&mut head)
            .await
            .ok()
            .filter(|read| *read > 0)?;
    }
    let mut lines = head.lines();
    let mut request_line = lines.next()?.split(' ');
    let headers = lines.filter_map(|line| line.split_once(": "));
    let mut seen = Seen {
        method: request_line.next()?.to_owned(),
        target: request_line.next()?.to_owned(),
        headers: headers
            .map(|(name, value)| (name.to_lowercase(), value.to_owned()))
            .collect(),
        body: String::new(),
        at: Instant::now(),
    };
    let length = seen
        .header("content-length")
        .map_or(0, |length| length.parse().unwrap());
    socket
        .take(length)
        .read_to_string(&mut seen.body)
        .await
        .ok()?;
    Some(seen)
}
