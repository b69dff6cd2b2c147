//! Uploads and idempotency keys, from the call to the server.

use std::collections::{BTreeMap, HashSet};
use std::io;
use std::sync::{Arc, Mutex};

use bytes::Bytes;
use futures_util::stream;
use wiremock::ResponseTemplate;

use super::param::Param;
use super::testing::{script, seen};
use crate::call::expect::Expect;
use crate::call::request::Request;
use crate::description::{IdempotencyKey, Operation};
use crate::{Call, CallOptions, Error, Upload};

const POST: Operation = Operation {
    method: "POST",
    path: "/files",
    ..Operation::DEFAULT
};
const PUT: Operation = Operation {
    method: "PUT",
    ..POST
};
const KEY: IdempotencyKey = IdempotencyKey {
    header: "Idempotency-Key",
    generated: true,
};
const KEYED: Operation = Operation {
    idempotency_key: Some(KEY),
    ..POST
};

fn statuses<const N: usize>(statuses: [u16; N]) -> [ResponseTemplate; N] {
    statuses.map(ResponseTemplate::new)
}

async fn send(request: Request) -> Result<(), Error> {
    Call::<(), (), serde_json::Value>::new(request, Expect::nothing()).await
}

/// The upload as a whole body, and as a part of a form.
fn both_ways(client: &crate::Client, upload: impl Fn() -> Upload) -> [Request; 2] {
    let form = BTreeMap::from([("file", upload())]);
    [
        Request::new(client, &PUT).raw("image/png", upload()),
        Request::new(client, &PUT).multipart("multipart/form-data", &form, &[]),
    ]
}

fn chunks(chunks: &'static [&str]) -> Upload {
    Upload::stream(stream::iter(
        chunks.iter().map(|chunk| Ok(Bytes::from(*chunk))),
    ))
}

#[tokio::test]
async fn a_file_is_sent_whole_again_even_after_its_name_is_gone() {
    let (client, server) = script(statuses([503, 204, 503, 204])).await;
    let content = String::from_iter((0..120_000).map(|number| number.to_string()));
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, &content).unwrap();
    let upload = Upload::file(&file).unwrap();
    drop(file);
    for request in both_ways(&client, || upload.clone()) {
        send(request).await.unwrap();
    }
    let bodies = Vec::from_iter(seen(&server).await.into_iter().map(|seen| seen.body));
    assert!(bodies[..2] == [content.as_bytes(); 2] && bodies[2] == bodies[3]);
    assert!(String::from_utf8_lossy(&bodies[3]).contains(&content));
}

#[tokio::test]
async fn a_stream_is_sent_once() {
    let (client, server) = script(statuses([503, 204])).await;
    let request =
        Request::new(&client, &PUT).raw("text/plain", chunks(&["ab", "", "c", ""]).length(3));
    assert!(matches!(send(request.clone()).await, Err(Error::Api(_))));
    assert!(matches!(send(request).await, Err(Error::Request(_))));
    let [only] = &seen(&server).await[..] else {
        panic!()
    };
    assert_eq!(
        (&only.body[..], only.headers["content-length"].as_bytes()),
        (&b"abc"[..], &b"3"[..])
    );
}

#[tokio::test]
async fn an_upload_of_another_length_than_stated_never_arrives_whole() {
    for (stated, how) in [(0, "longer"), (2, "longer"), (3, "longer"), (5, "shorter")] {
        // The mock server would not show a body that broke off.
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        let client = super::testing::client(&url);
        for request in both_ways(&client, || chunks(&["AB", "CD"]).length(stated)) {
            let drain = async {
                let (mut socket, mut all) = (listener.accept().await.unwrap().0, Vec::new());
                drop(tokio::io::AsyncReadExt::read_to_end(&mut socket, &mut all).await);
                String::from_utf8(all).unwrap()
            };
            let (sent, received) = tokio::join!(send(request), drain);
            let error = sent.unwrap_err();
            assert!(
                matches!(error, Error::Io(_)) && error.to_string().contains(how),
                "{error}"
            );
            let body = received.split_once("\r\n\r\n").unwrap_or_default().1;
            assert!(
                !body.ends_with("--\r\n") && !body.ends_with("0\r\n\r\n"),
                "{body}"
            );
            assert!(
                how == "shorter" || stated == 3 || !body.contains("AB"),
                "{body}"
            );
        }
    }
}

#[tokio::test]
async fn a_file_that_has_grown_or_cannot_be_read_is_a_local_fault() {
    let (client, _server) = script(statuses([204])).await;
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("log");
    std::fs::write(&path, "").unwrap();
    let grown = Upload::file(&path).unwrap();
    send(Request::new(&client, &PUT).raw("text/plain", grown.clone()))
        .await
        .unwrap();
    std::fs::write(&path, "more").unwrap();
    let denied = Upload::stream(stream::iter([Err(io::ErrorKind::PermissionDenied.into())]));
    for (upload, kind) in [
        (grown, io::ErrorKind::InvalidData),
        (denied, io::ErrorKind::PermissionDenied),
    ] {
        let sent = send(Request::new(&client, &PUT).raw("text/plain", upload)).await;
        assert!(
            matches!(&sent, Err(Error::Io(error)) if error.kind() == kind),
            "{sent:?}"
        );
    }
}

#[tokio::test]
async fn progress_counts_an_uploads_own_bytes_and_starts_again_with_a_retry() {
    const LENGTH: u64 = 150_000;
    let (client, _server) = script(statuses([503, 204, 503, 204])).await;
    let reports = Arc::new(Mutex::new(Vec::new()));
    let upload = || {
        let reports = reports.clone();
        let report = move |sent, total| reports.lock().unwrap().push((sent, total));
        Upload::bytes(vec![7; LENGTH as usize]).on_progress(report)
    };
    for request in both_ways(&client, upload) {
        send(request).await.unwrap();
    }
    let attempt = [65_536, 131_072, LENGTH].map(|sent| (sent, Some(LENGTH)));
    assert_eq!(*reports.lock().unwrap(), attempt.repeat(4));
}

async fn keys(server: &wiremock::MockServer) -> Vec<String> {
    let key =
        |seen: &wiremock::Request| Some(seen.headers.get(KEY.header)?.to_str().ok()?.to_owned());
    seen(server)
        .await
        .iter()
        .map(|seen| key(seen).unwrap_or_default())
        .collect()
}

#[tokio::test]
async fn each_call_has_one_key_for_all_its_attempts() {
    let (client, server) = script(statuses([500, 502, 204])).await;
    let request = Request::new(&client, &KEYED);
    for _ in 0..3 {
        send(request.clone()).await.unwrap();
    }
    let keys = keys(&server).await;
    assert!(keys[0] == keys[1] && keys[1] == keys[2], "{keys:?}");
    let uuids: HashSet<_> = keys
        .iter()
        .map(|key| key.parse::<uuid::Uuid>().unwrap())
        .collect();
    assert_eq!((keys.len(), uuids.len()), (5, 3));
}

#[tokio::test]
async fn the_callers_key_is_kept() {
    let (client, server) = script(statuses([500, 204, 500, 204])).await;
    let request = Request::new(&client, &KEYED);
    send(request.clone().param(Param::header(KEY.header), &"a"))
        .await
        .unwrap();
    send(request.with(CallOptions::new().header("idempotency-key", "b")))
        .await
        .unwrap();
    assert_eq!(keys(&server).await, ["a", "a", "b", "b"]);
}

#[tokio::test]
async fn only_a_key_that_is_declared_and_sent_makes_a_write_safe_to_repeat() {
    const NOT_MADE: Operation = Operation {
        idempotency_key: Some(IdempotencyKey {
            generated: false,
            ..KEY
        }),
        ..POST
    };
    const UNSAFE: Operation = Operation {
        idempotent: Some(false),
        ..KEYED
    };
    let (client, server) = script(statuses([500])).await;
    let undeclared = Request::new(&client, &POST).with(CallOptions::new().header(KEY.header, "a"));
    for request in [
        undeclared,
        Request::new(&client, &NOT_MADE),
        Request::new(&client, &UNSAFE),
    ] {
        assert!(!send(request).await.unwrap_err().is_retryable());
    }
    assert_eq!(
        Vec::from_iter(keys(&server).await.iter().map(String::len)),
        [1, 0, 36]
    );
    // Calling again would make another key.
    assert!(
        !send(Request::new(&client, &KEYED))
            .await
            .unwrap_err()
            .is_retryable()
    );
}
