//! No rule answers a request that differs from its own call.

use futures_util::stream;

use super::*;
use crate::Upload;
use crate::call::unlisted::Unlisted;

#[tokio::test]
async fn uploads_are_compared_by_their_bytes_whatever_their_source() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("photo");
    let file = |text: &'static str| {
        std::fs::write(&path, text).unwrap();
        Upload::file(&path).unwrap()
    };
    let chunks = |text: &'static str| Upload::stream(stream::iter([Ok(text.into())]));
    let bytes = |text: &'static str| Upload::bytes(text);
    let sources: [&dyn Fn(&'static str) -> Upload; 3] = [&file, &chunks, &bytes];
    type Put = fn(Request, Upload) -> Request;
    let bodies: [Put; 2] = [
        |request, upload| request.raw("text/plain", upload),
        |request, upload| {
            let form = std::collections::BTreeMap::from([("file", upload.file_name("photo"))]);
            request.multipart("multipart/form-data", &form, &[])
        },
    ];
    for (put, ours) in bodies
        .into_iter()
        .flat_map(|put| sources.map(|ours| (put, ours)))
    {
        let (mock, client) = fresh();
        let call = |upload| for_json(put(Request::new(&client, &POST), upload));
        let texts = ["one", "two", ""];
        for text in texts {
            mock.on(call(ours(text))).reply(json!(text));
        }
        for theirs in sources {
            for text in texts {
                assert_eq!(call(theirs(text)).await.unwrap(), text);
            }
            let error = call(theirs("six")).await.unwrap_err().to_string();
            assert!(error.ends_with("the body differs"), "{error}");
        }
    }
}

#[test]
fn an_uploads_type_and_an_idempotency_key_of_the_callers_are_compared() {
    let (mock, client) = fresh();
    let call = |media_type, key: &str| {
        let upload = Upload::stream(stream::iter([Ok("a".into())])).content_type(media_type);
        let key_header = crate::encode::param::Param::header("Idempotency-Key");
        for_json(
            Request::new(&client, &POST)
                .raw("image/*", upload)
                .param(key_header, &key),
        )
    };
    mock.on(call("image/png", "k1")).reply(json!(1));
    assert_eq!(now(call("image/png", "k1")).unwrap(), 1);
    assert_eq!(mock.requests()[0].body(), b"a");
    let error = |call| now::<TestCall<Value>>(call).unwrap_err().to_string();
    assert!(error(call("image/gif", "k1")).ends_with("its body is image/png"));
    assert!(error(call("image/png", "k2")).ends_with("`idempotency-key` differs"));
}

#[test]
fn a_rule_whose_upload_cannot_be_read_says_so() {
    let (mock, client) = fresh();
    let broken = Upload::stream(stream::iter([Err(std::io::Error::other("no disk"))]));
    let call = |upload: Upload| for_json(Request::new(&client, &POST).raw("text/plain", upload));
    mock.on(call(broken)).reply(json!(1));
    assert!(
        now(call("a".into()))
            .unwrap_err()
            .to_string()
            .ends_with("no disk")
    );
    assert!(mock.desk.complaints()[0].ends_with("no disk"));
}

#[test]
fn a_path_must_be_the_whole_of_what_follows_the_base_url() {
    static ANY: Unlisted = Unlisted::new("raw", &[]);
    let mock = Mock::<Client>::new();
    for base in ["http://127.0.0.1", "http://127.0.0.1/v1/"] {
        let client = mock.builder().base_url(base).build().unwrap();
        let get = |path| ANY.request::<()>(&client, &reqwest::Method::GET, path);
        for path in ["/", "/b"] {
            mock.on(get(path)).reply(json!(1));
            assert!(now(get(path)).is_ok(), "{base} {path}");
        }
        assert!(now(get("/a/b")).is_err(), "{base}");
    }
}

#[test]
fn a_condition_narrows_a_rule_and_may_use_the_mock() {
    let (mock, client) = fresh();
    let call = |age: u8| {
        for_json(Request::new(&client, &POST).json("application/json", &json!({"age": age})))
    };
    let same = mock.clone();
    mock.on_any(call(0))
        .matching(move |sent| sent.json()["age"] == 9 && same.requests().len() < 9)
        .reply(json!("old"));
    let error = now(call(1)).unwrap_err().to_string();
    assert!(error.ends_with("its condition is not met"), "{error}");
    mock.on_any(call(0)).reply(json!("young"));
    assert_eq!(
        [now(call(9)).unwrap(), now(call(1)).unwrap()],
        ["old", "young"]
    );
}
