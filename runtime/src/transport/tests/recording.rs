use std::path::Path;

use serde_json::{Value, json};

use super::server::Ending;
use super::stub::{next_chunk, open, over, reply, trickle};
use super::*;

const WITH_PINS: Api = Api {
    sensitive: &["pin"],
    ..API
};

fn entries(path: &Path) -> Vec<Value> {
    let har: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    assert_eq!(har["log"]["version"], "1.2");
    har["log"]["entries"].as_array().unwrap().clone()
}

#[tokio::test]
async fn every_request_is_recorded_and_no_secret() {
    let files = Server::script([Answer::ok("file")]).await;
    let signed = format!("{}/file?X-Sig=presigned", files.url);
    let server = issuer(move |seen| match seen.path() {
        "/away" => Answer::redirect(302, &signed),
        "/cut" => Answer::ok("").ending(Ending::CutBeforeHead),
        _ => Answer::ok(json!({"id": 7, "pin": 987654, "echo": seen.bearer(), "sent": seen.body.contains("424242")}).to_string())
            .header("Content-Type", "application/json")
            .header("Set-Cookie", "session=biscuit"),
    })
    .await;
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("traffic.har");
    let builder = || {
        builder_for(&WITH_PINS, &server.url)
            .hook(hooks::Signer)
            .record(&path)
    };
    let (client, keyed) = (
        oauth(builder()).build().unwrap(),
        keys(builder()).build().unwrap(),
    );
    assert!(entries(&path).is_empty());

    let write = Prepared {
        body: Payload::Bytes(r#"{"word": "open sesame", "code": 424242}"#.into()),
        secrets: vec!["open sesame".into(), "424242".into()],
        ..call(&POST)
    };
    assert!(succeed(&client, write).await.contains(r#""sent":true"#));
    succeed(&keyed, call_to(&GET, "/away?plain=1")).await;
    fail(&keyed, call_to(&POST, "/cut")).await;

    let entries = entries(&path);
    let statuses = entries
        .iter()
        .map(|entry| entry["response"]["status"].clone());
    assert_eq!(Value::from_iter(statuses), json!([200, 200, 302, 200, 0]));
    assert_eq!(
        (&entries[0]["_tokenRequest"], &entries[1]["_operation"]),
        (&json!(true), &json!("pets.create"))
    );
    assert_eq!(
        entries[1]["request"]["postData"]["text"],
        r#"{"word": "[redacted]", "code": "[redacted]"}"#
    );
    let body: Value =
        serde_json::from_str(entries[1]["response"]["content"]["text"].as_str().unwrap()).unwrap();
    assert_eq!(
        body,
        json!({"id": 7, "pin": "[redacted]", "echo": "[redacted]", "sent": true})
    );
    assert_eq!(
        entries[2]["request"]["url"],
        format!("{}/away?plain=1&key=[redacted]", server.url)
    );
    let text = std::fs::read_to_string(&path).unwrap();
    for secret in [
        "token-1",
        "app-secret",
        "YXBw",
        "-key",
        "query%20",
        "biscuit",
        "presigned",
        "signed-",
    ] {
        assert!(!text.contains(secret), "{secret} in {text}");
    }
    #[cfg(unix)]
    assert_eq!(
        std::os::unix::fs::MetadataExt::mode(&path.metadata().unwrap()) & 0o777,
        0o600
    );
}

#[tokio::test(start_paused = true)]
async fn bodies_are_recorded_decoded_and_a_stream_as_far_as_it_was_read() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("traffic.har");
    let builder = over(&WITH_PINS, async |request| match request.url.path() {
        "/zipped" => reply(
            200,
            &[("content-encoding", "gzip")],
            compression::gzip("[1]"),
        ),
        "/binary" => reply(200, &[], vec![0, 255]),
        "/latin" => reply(
            200,
            &[("content-type", "application/json; charset=iso-8859-1")],
            &b"{\"pin\":1,\"\xe9\":2}"[..],
        ),
        _ => {
            let events = trickle(std::iter::repeat("\n\ndata: 1".into()), ms(1));
            reply(200, &[("content-type", "text/event-stream")], events)
        }
    });
    let client = builder.record(&path).build().unwrap();
    for path in ["/zipped", "/binary", "/latin"] {
        client.execute(call_to(&GET, path)).await.unwrap();
    }
    let mut events = open(&client, call(&GET)).await.unwrap();
    for _ in 0..2 {
        next_chunk(&mut events).await;
    }
    assert_eq!(entries(&path).len(), 3);
    drop(events);
    let texts = entries(&path)
        .into_iter()
        .map(|entry| entry["response"]["content"]["text"].clone());
    assert_eq!(
        Value::from_iter(texts),
        json!([
            "[1]",
            "AP8=",
            r#"{"pin":"[redacted]","é":2}"#,
            "\n\ndata: 1\n\n"
        ])
    );
}

#[test]
fn another_file_is_never_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let notes = folder.path().join("notes.har");
    std::fs::write(&notes, "mine").unwrap();
    for path in [
        notes.clone(),
        folder.path().join("no/such.har"),
        folder.path().to_owned(),
    ] {
        let error = builder_for(&API, "http://127.0.0.1")
            .record(&path)
            .build()
            .unwrap_err();
        assert!(
            error
                .to_string()
                .starts_with(&format!("cannot record to `{}`: ", path.display()))
        );
    }
    assert_eq!(std::fs::read_to_string(notes).unwrap(), "mine");
}
