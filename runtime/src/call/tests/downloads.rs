//! Downloads that break.

use super::*;
use crate::Download;

const START: Answer = Answer(
    200,
    &[("accept-ranges", "bytes"), ("etag", "\"v1\"")],
    &["abc", BREAK],
);

async fn download(client: &Client) -> Download<()> {
    call(client, &GET, Expect::download("application/pdf"))
        .await
        .unwrap()
}

#[tokio::test(start_paused = true)]
async fn it_resumes_where_it_stopped_and_reports_progress() {
    let (script, client) = Script::of(&[
        START,
        Answer(
            206,
            &[("content-range", "bytes 3-5/6"), ("etag", "\"v1\"")],
            &["d", BREAK],
        ),
        Answer(
            206,
            &[("content-range", "bytes 4-5/6"), ("etag", "\"v1\"")],
            &["ef"],
        ),
    ]);
    let (tell, reports) = std::sync::mpsc::channel();
    let download = download(&client)
        .await
        .on_progress(move |count, _| tell.send(count).unwrap());
    assert_eq!(download.bytes().await.unwrap(), "abcdef");
    assert_eq!(Vec::from_iter(reports), [3, 4, 6]);
    assert_eq!(script.sent("range"), ["", "bytes=3-", "bytes=4-"]);
    assert_eq!(script.sent("if-range")[1], "\"v1\"");
    assert_eq!(script.sent("accept")[0], "application/pdf, */*;q=0.1");
}

#[tokio::test(start_paused = true)]
async fn it_never_joins_what_may_not_belong_together() {
    for rest in [
        Answer(200, &[("etag", "\"v1\"")], &["abcdef"]),
        Answer(
            206,
            &[("content-range", "bytes 3-5/6"), ("etag", "\"v2\"")],
            &["DEF"],
        ),
        Answer(
            206,
            &[("content-range", "bytes 2-5/6"), ("etag", "\"v1\"")],
            &["cdef"],
        ),
        Answer(
            206,
            &[("content-range", "bytes 3-4/6"), ("etag", "\"v1\"")],
            &["de"],
        ),
    ] {
        let (_, client) = Script::of(&[START, rest]);
        assert!(matches!(
            download(&client).await.bytes().await,
            Err(Error::Transport(_))
        ));
    }
    for headers in [
        &[("etag", "\"v1\"")][..],
        &[("accept-ranges", "bytes"), ("etag", "W/\"v1\"")],
    ] {
        let (script, client) = Script::of(&[Answer(200, headers, START.2)]);
        assert!(download(&client).await.bytes().await.is_err());
        assert_eq!(script.sent("range"), [""]);
    }
}
