use std::io::Write as _;

use bytes::Bytes;
use flate2::write::GzEncoder;

use super::stub::{drain, next_chunk, open, over, reply, trickle};
use super::*;

pub fn gzip(text: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(text.as_ref()).unwrap();
    encoder.finish().unwrap()
}

fn serving(status: u16, body: &[u8], chunk: usize) -> Builder {
    let chunks: Vec<_> = body.chunks(chunk).map(Bytes::copy_from_slice).collect();
    over(&API, move |_| {
        let headers = [
            ("content-encoding", "GZIP"),
            ("content-type", "application/json"),
        ];
        std::future::ready(reply(status, &headers, trickle(chunks.clone(), ms(1))))
    })
}

#[tokio::test]
async fn gzip_is_offered_unless_the_call_is_about_bytes_or_says_otherwise() {
    const HEAD: Operation = Operation {
        method: "HEAD",
        ..GET
    };
    let client = over(&API, async |request| {
        reply(
            200,
            &[],
            request.headers["accept-encoding"].as_bytes().to_vec(),
        )
    });
    let client = client.build().unwrap();
    let header = |name, value| with(&GET, CallOptions::new().header(name, value));
    assert_eq!(succeed(&client, call(&GET)).await, "gzip");
    assert_eq!(succeed(&client, call(&HEAD)).await, "identity");
    assert_eq!(
        succeed(&client, header("Range", "bytes=1-")).await,
        "identity"
    );
    assert_eq!(
        succeed(&client, header("Accept-Encoding", "br")).await,
        "br"
    );
}

#[tokio::test(start_paused = true)]
async fn a_reply_is_decoded_however_it_is_cut() {
    let long: String = (0..40_000).map(|number| format!("{number},")).collect();
    for (body, expected) in [
        (gzip(&long), long.as_str()),
        (
            [gzip("two "), gzip(""), gzip("members")].concat(),
            "two members",
        ),
        (Vec::new(), ""),
        (b"decoded by a proxy".to_vec(), "decoded by a proxy"),
    ] {
        for chunk in [1 + body.len() / 500, 1 << 20] {
            let client = serving(200, &body, chunk).build().unwrap();
            let reply = client.execute(call(&GET)).await.unwrap();
            assert!(!reply.headers.contains_key("content-encoding"));
            assert!(text(reply) == expected);
            let stream = open(&client, call(&GET)).await.unwrap();
            assert!(drain(stream).await.unwrap() == expected.as_bytes());
        }
    }
}

#[tokio::test(start_paused = true)]
async fn a_failure_is_read_through_gzip() {
    for status in [200, 400] {
        let body = gzip(r#"{"state": "bad", "message": "no such pet"}"#);
        let client = serving(status, &body, 7).build().unwrap();
        let streamed = open(&client, call(&GET)).await.map(drop).unwrap_err();
        for error in [fail(&client, call(&GET)).await, streamed] {
            assert!(error.to_string().ends_with("no such pet"), "{error}");
        }
    }
}

#[tokio::test(start_paused = true)]
async fn a_cut_or_damaged_reply_is_never_a_success() {
    let whole = gzip("[1, 2, 3]");
    let cut = (1..whole.len()).map(|end| whole[..end].to_vec());
    let mut damaged = whole.clone();
    damaged[whole.len() - 5] ^= 1;
    for body in cut.chain([damaged]) {
        let client = serving(200, &body, 4).build().unwrap();
        assert!(matches!(
            fail(&client, call(&GET)).await,
            Error::Transport(_)
        ));
        let download = async { drain(open(&client, call(&GET)).await?).await };
        assert!(matches!(download.await, Err(Error::Transport(_))));
    }
}

#[tokio::test(start_paused = true)]
async fn the_size_limit_counts_decoded_bytes_and_a_stream_swells_a_step_at_a_time() {
    let bomb = gzip(vec![b'0'; 1 << 20]).repeat(8);
    let client = |status| {
        serving(status, &bomb, 1 << 20)
            .max_reply_size(1 << 20)
            .build()
            .unwrap()
    };
    assert!(matches!(
        fail(&client(200), call(&GET)).await,
        Error::TooLarge(_)
    ));
    assert_eq!(fail(&client(400), call(&GET)).await.status().unwrap(), 400);
    let mut stream = open(&client(200), call(&GET)).await.unwrap();
    assert_eq!((stream.content_length(), stream.is_decoded()), (None, true));
    let mut length = 0;
    while let Some(chunk) = next_chunk(&mut stream).await {
        let size = chunk.unwrap().len();
        assert!(size <= 128 << 10, "{size}");
        length += size;
    }
    assert_eq!(length, 8 << 20);
}

#[tokio::test(start_paused = true)]
async fn an_event_that_the_server_has_flushed_is_not_held_back() {
    let event = format!("data: {}\n\n", "x".repeat(100_000));
    let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(event.as_bytes()).unwrap();
    encoder.flush().unwrap();
    let client = serving(200, encoder.get_ref(), 1 << 20).build().unwrap();
    let mut stream = open(&client, call(&GET)).await.unwrap();
    let mut length = 0;
    while let Some(Ok(chunk)) = next_chunk(&mut stream).await {
        length += chunk.len();
    }
    assert_eq!(length, event.len());
}
