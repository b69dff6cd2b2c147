//! A loopback server that gives set replies in order, and keeps requests as they were on the wire.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream};
use std::sync::mpsc::{self, Receiver};
use std::thread;

use crate::expect::{Part, Reply};

#[derive(Debug)]
pub struct Received {
    pub method: String,
    pub target: String,
    headers: Vec<(String, String)>,
    pub body: String,
}

pub struct Server {
    pub address: SocketAddr,
    requests: Receiver<Received>,
}

impl Server {
    pub fn start(replies: Vec<Reply>) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = listener.local_addr().unwrap();
        let (keep, requests) = mpsc::channel();
        thread::spawn(move || {
            let mut replies = replies.into_iter();
            for socket in listener.incoming() {
                let mut socket = socket.unwrap();
                let Some(request) = receive(&socket) else {
                    return;
                };
                keep.send(request).unwrap();
                // A client may hang up on a reply that it has no use for.
                let _ = match replies.next() {
                    Some(reply) => send(&mut socket, &reply, address),
                    None => socket.write_all(b"HTTP/1.1 418 Unexpected request\r\n\r\n"),
                };
            }
        });
        Self { address, requests }
    }

    pub fn finish(self) -> Vec<Received> {
        // A connection without a request stops the thread.
        drop(TcpStream::connect(self.address));
        self.requests.iter().collect()
    }
}

fn receive(socket: &TcpStream) -> Option<Received> {
    let mut from = BufReader::new(socket);
    let start = line(&mut from);
    let (method, target) = start.strip_suffix(" HTTP/1.1")?.split_once(' ')?;
    let mut request = Received {
        method: method.to_owned(),
        target: target.to_owned(),
        headers: headers(&mut from),
        body: String::new(),
    };
    let mut body = Vec::new();
    if let Some(length) = request.header("content-length") {
        let mut from = from.take(length.parse().unwrap());
        from.read_to_end(&mut body).unwrap();
    } else if request.header("transfer-encoding").is_some() {
        let mut length = 1;
        while length > 0 {
            length = u64::from_str_radix(&line(&mut from), 16).unwrap();
            from.by_ref().take(length).read_to_end(&mut body).unwrap();
            line(&mut from);
        }
    }
    request.body = String::from_utf8(body).unwrap();
    Some(request)
}

fn line(from: &mut impl BufRead) -> String {
    from.lines().next().and_then(Result::ok).unwrap_or_default()
}

fn headers(from: &mut impl BufRead) -> Vec<(String, String)> {
    let header = || {
        let line = line(from);
        let (name, value) = line.split_once(':')?;
        Some((name.to_ascii_lowercase(), value.trim().to_owned()))
    };
    std::iter::from_fn(header).collect()
}

fn send(socket: &mut TcpStream, reply: &Reply, address: SocketAddr) -> io::Result<()> {
    let fill = |text: &str| text.replace("$ORIGIN", &format!("http://{address}"));
    let mut message = format!("HTTP/1.1 {} Reply\r\nconnection: close\r\n", reply.status);
    for (name, value) in &reply.headers {
        message += &format!("{name}: {}\r\n", fill(value));
    }
    let body = (reply.body_base64.clone()).unwrap_or_else(|| fill(&reply.body).into_bytes());
    let Some(size) = reply.chunk else {
        message += &format!("content-length: {}\r\n\r\n", body.len());
        return socket.write_all(&[message.as_bytes(), &body].concat());
    };
    // The client's HTTP library never joins chunks, however the bytes arrive.
    let mut message = (message + "transfer-encoding: chunked\r\n\r\n").into_bytes();
    for chunk in body.chunks(size).chain([&[][..]]) {
        write!(message, "{:x}\r\n", chunk.len())?;
        message.extend(chunk.iter().chain(b"\r\n"));
    }
    socket.write_all(&message)
}

impl Received {
    pub fn header(&self, name: &str) -> Option<&str> {
        let mut values = self.headers.iter().filter(|it| it.0 == name);
        let value = values.next()?;
        assert_eq!(values.next(), None, "a header was sent twice");
        Some(&value.1)
    }

    pub fn parts(&self) -> Vec<Part> {
        let media_type = self.header("content-type").unwrap();
        let boundary = media_type.strip_prefix("multipart/form-data; boundary=");
        let delimiter = format!("\r\n--{}", boundary.unwrap());
        let body = format!("\r\n{}", self.body);
        let body = body.trim_end().strip_suffix(&format!("{delimiter}--"));
        let part = |text: &str| {
            let mut rest = text.strip_prefix("\r\n").unwrap().as_bytes();
            let headers = headers(&mut rest);
            let header = |name| headers.iter().find(|it| it.0 == name).map(|it| &it.1);
            let quoted = |key| {
                let (_, after) = header("content-disposition")?.split_once(key)?;
                Some(after.split_once('"')?.0.to_owned())
            };
            Part {
                name: quoted("form-data; name=\"").unwrap(),
                filename: quoted("; filename=\""),
                content_type: header("content-type").cloned(),
                body: String::from_utf8(rest.to_vec()).unwrap(),
            }
        };
        body.unwrap().split(&delimiter).skip(1).map(part).collect()
    }
}
