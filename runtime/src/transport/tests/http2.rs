//! What only HTTP/2 can do to a request.

use std::sync::Arc;

use bytes::Bytes;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

use super::stub::open;
use super::*;

const HEADERS: u8 = 1;
const RST_STREAM: u8 = 3;
const SETTINGS: u8 = 4;
const GOAWAY: u8 = 7;

async fn listen<R: Future<Output: Send> + Send + 'static>(
    serve: impl Fn(TcpStream) -> R + Send + 'static,
) -> Client {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    tokio::spawn(async move {
        while let Ok((socket, _)) = listener.accept().await {
            tokio::spawn(serve(socket));
        }
    });
    let builder = builder_for(&API, &url).configure_http(|http| http.http2_prior_knowledge());
    builder.build().unwrap()
}

fn frame(kind: u8, flags: u8, stream: u8, payload: &[u8]) -> Vec<u8> {
    [
        &[0, 0, payload.len() as u8, kind, flags, 0, 0, 0, stream],
        payload,
    ]
    .concat()
}

/// Answers the very first request with `refusal`, and all others with 200.
async fn serve(
    mut socket: TcpStream,
    refusal: Vec<u8>,
    requests: Arc<AtomicU32>,
) -> std::io::Result<()> {
    socket.read_exact(&mut [0; 24]).await?;
    socket.write_all(&frame(SETTINGS, 0, 0, &[])).await?;
    loop {
        let mut head = [0; 9];
        socket.read_exact(&mut head).await?;
        let length = u16::from_be_bytes([head[1], head[2]]);
        socket.read_exact(&mut vec![0; length.into()]).await?;
        if head[3] != HEADERS {
            continue;
        }
        if requests.fetch_add(1, Ordering::SeqCst) > 0 {
            socket
                .write_all(&frame(HEADERS, 5, head[8], &[0x88]))
                .await?;
            continue;
        }
        socket.write_all(&refusal).await?;
        if refusal[3] == GOAWAY {
            socket.shutdown().await?;
        }
    }
}

#[tokio::test]
async fn a_write_is_repeated_only_if_the_server_says_that_it_was_not_processed() {
    let go_away = |last, reason| frame(GOAWAY, 0, 0, &[0, 0, 0, last, 0, 0, 0, reason]);
    let reset = |reason| frame(RST_STREAM, 0, 1, &[0, 0, 0, reason]);
    let (no_error, internal_error, refused_stream, enhance_your_calm) = (0, 2, 7, 11);
    for (refusal, is_repeated) in [
        (go_away(0, no_error), true),
        (go_away(0, enhance_your_calm), true),
        (reset(refused_stream), true),
        (go_away(1, no_error), false),
        (go_away(1, internal_error), false),
        (reset(internal_error), false),
    ] {
        let requests = Arc::new(AtomicU32::new(0));
        let (count, bytes) = (requests.clone(), refusal.clone());
        let client = listen(move |socket| serve(socket, bytes.clone(), count.clone())).await;
        match client.execute(call(&POST)).await {
            Ok(_) => assert!(is_repeated, "{refusal:?}"),
            Err(error) => assert!(
                !is_repeated && error.may_have_arrived(),
                "{refusal:?}: {error}"
            ),
        }
        assert_eq!(requests.load(Ordering::SeqCst), 1 + u32::from(is_repeated));
    }
}

#[tokio::test]
async fn replies_that_nobody_reads_do_not_stop_the_connection() {
    let client = listen(async |socket| {
        let mut connection = h2::server::handshake(socket).await.unwrap();
        while let Some(Ok((_, mut respond))) = connection.accept().await {
            let mut body = respond
                .send_response(http::Response::new(()), false)
                .unwrap();
            body.send_data(Bytes::from(vec![b'x'; 3 << 20]), true)
                .unwrap();
        }
    });
    let client = client.await;
    let mut unread = Vec::new();
    for _ in 0..4 {
        unread.push(open(&client, call(&GET)).await.unwrap());
    }
    let once = CallOptions::new()
        .timeout(Duration::from_secs(20))
        .retry(RetryPolicy::none());
    assert_eq!(succeed(&client, with(&GET, once)).await.len(), 3 << 20);
}
