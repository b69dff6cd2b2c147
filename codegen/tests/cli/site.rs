//! A web server on loopback that serves documents.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::sync::{Arc, Mutex};
use std::thread;

#[derive(Default)]
struct State {
    /// The whole reply, by request target.
    replies: HashMap<String, Vec<u8>>,
    /// The head of each request, in lower case.
    requests: Vec<String>,
}

pub struct Site {
    pub origin: String,
    state: Arc<Mutex<State>>,
}

impl Site {
    pub fn new() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let origin = format!("http://{}", listener.local_addr().unwrap());
        let state = Arc::<Mutex<State>>::default();
        let shared = Arc::clone(&state);
        thread::spawn(move || {
            // Connections stay open, so that a reply that is cut short stalls.
            let mut open = Vec::new();
            for mut stream in listener.incoming().flatten() {
                let lines = BufReader::new(&stream).lines().map_while(Result::ok);
                let head: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
                let head = head.join("\n");
                let mut state = shared.lock().unwrap();
                state.requests.push(head.to_lowercase());
                let reply = (state.replies).get(head.split(' ').nth(1).unwrap_or_default());
                let reply = reply
                    .cloned()
                    .unwrap_or_else(|| whole("404 Not Found", "").into());
                let _ = stream.write_all(&reply);
                open.push(stream);
            }
        });
        Self { origin, state }
    }

    /// Gives the URL.
    pub fn serve(&self, target: &str, body: &str) -> String {
        self.raw(target, whole("200 OK", body))
    }

    /// `head` is the status, and may go on with headers.
    pub fn answer(&self, target: &str, head: &str) -> String {
        self.raw(target, whole(head, ""))
    }

    pub fn raw(&self, target: &str, reply: impl Into<Vec<u8>>) -> String {
        let replies = &mut self.state.lock().unwrap().replies;
        replies.insert(target.to_owned(), reply.into());
        format!("{}{target}", self.origin)
    }

    pub fn requests(&self) -> Vec<String> {
        self.state.lock().unwrap().requests.clone()
    }
}

fn whole(head: &str, body: &str) -> String {
    let length = body.len();
    format!("HTTP/1.1 {head}\r\nconnection: close\r\ncontent-length: {length}\r\n\r\n{body}")
}
