//! Drives a real Alertmanager through a client generated from its own Swagger document.
//! `.ci/independent` generates the client, builds this file and starts the server.

use std::collections::BTreeMap;
use std::time::Duration;

use alertmanager::types::{Matcher, PostableAlert, PostableSilence, SilenceStatusState};
use alertmanager::{Client, Error, ErrorBody, Result, StatusCode, Timestamp};

const HOUR: Duration = Duration::from_secs(3600);

fn client() -> Result<Client> {
    let port = std::env::var("ALERTMANAGER_PORT").expect("ALERTMANAGER_PORT");
    Client::builder()
        .base_url(format!("http://127.0.0.1:{port}/api/v2"))
        .build()
}

fn alert(name: &str, team: &str, room: &str) -> PostableAlert {
    let labels = [("alertname", name), ("team", team), ("room", room)];
    PostableAlert::new(BTreeMap::from(
        labels.map(|(key, value)| (key.into(), value.into())),
    ))
}

#[test]
fn posted_alerts_are_found_by_their_labels() -> Result<()> {
    let alerts = client()?.alert();
    let started = Timestamp::from_second(Timestamp::now().as_second()).unwrap() - HOUR;
    let posted = [
        alert("DiskFull", "storage", "A & B").starts_at(started),
        alert("DiskSlow", "storage", "C"),
        alert("LinkDown", "network", "A & B"),
    ];
    alerts.post_alerts(posted).blocking()?;

    let (team, room) = (r#"team="storage""#.to_owned(), r#"room="A & B""#.to_owned());
    assert_eq!(
        alerts.get_alerts().filter([team.clone()]).blocking()?.len(),
        2
    );
    let found = alerts.get_alerts().filter([team, room]).blocking()?;
    let [only] = &found[..] else {
        panic!("{found:?}")
    };
    assert_eq!(
        (only.labels["alertname"].as_str(), only.starts_at),
        ("DiskFull", started)
    );
    Ok(())
}

#[test]
fn a_silence_is_created_read_and_deleted() -> Result<()> {
    let (alerts, silences) = (client()?.alert(), client()?.silence());
    alerts
        .post_alerts([alert("FanNoise", "facilities", "D")])
        .blocking()?;
    let audible = || {
        alerts
            .get_alerts()
            .filter(["team=facilities".to_owned()])
            .silenced(false)
            .blocking()
    };
    assert_eq!(audible()?.len(), 1);

    let (now, matcher) = (
        Timestamp::now(),
        Matcher::new(false, "team", "facilities").is_equal(true),
    );
    let new = PostableSilence::new("New fans", "on-call", now + HOUR, [matcher.clone()], now);
    let id = silences.post_silences(new).blocking()?.silence_id.unwrap();
    let silence = silences.get_silence(&id).blocking()?;
    assert_eq!(
        (silence.comment.as_str(), silence.matchers),
        ("New fans", vec![matcher])
    );
    assert_eq!(
        (silence.status.state, audible()?.len()),
        (SilenceStatusState::Active, 0)
    );

    silences.delete_silence(&id).blocking()?;
    let state = silences.get_silence(&id).blocking()?.status.state;
    assert_eq!((state, audible()?.len()), (SilenceStatusState::Expired, 1));
    Ok(())
}

#[test]
fn failures_have_their_status_and_typed_body() -> Result<()> {
    let silences = client()?.silence();
    let (now, matcher) = (Timestamp::now(), Matcher::new(false, "team", "none"));
    let backwards = PostableSilence::new(
        "Ends first",
        "on-call",
        now + HOUR,
        [matcher],
        now + 2 * HOUR,
    );
    let refused = silences.post_silences(backwards).blocking();
    let Err(Error::Api(failure)) = refused else {
        panic!("{refused:?}")
    };
    assert_eq!(failure.status(), StatusCode::BAD_REQUEST);
    assert!(
        matches!(failure.body(), Some(ErrorBody::Text(why)) if why.contains("start time")),
        "{failure}"
    );

    let missing = silences
        .get_silence("7d1c0a52-3b7e-4c19-8f60-5a2e9b4d7c31")
        .blocking();
    assert_eq!(missing.unwrap_err().status(), Some(StatusCode::NOT_FOUND));
    Ok(())
}
