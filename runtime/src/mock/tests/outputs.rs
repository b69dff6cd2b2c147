//! Every kind of output that a call can have.

use bytes::Bytes;

use super::*;
use crate::call::received::Received;
use crate::mock::hidden::{Asked, Case, Output, Written};
use crate::model::wire::Wire;
use crate::{Conditional, Download, Event, Header, Items, Mismatch, Timestamp};

/// Gives the body that travelled.
fn round_trip<T>(expect: fn() -> Expect<T>, value: T) -> String
where
    T: Output + Clone + PartialEq + fmt::Debug + Send + 'static,
{
    let mock = Mock::<Client>::new();
    let client = mock
        .builder()
        .reading(crate::Reading::Strict)
        .build()
        .unwrap();
    let call = || TestCall::new(get(&client, 1), expect());
    mock.on(call()).reply(value.clone());
    assert_eq!(now(call()).unwrap(), value);
    now(now(call().raw()).unwrap().text()).unwrap()
}

#[test]
fn every_kind_of_value_comes_back_as_it_was_given() {
    assert_eq!(round_trip(Expect::nothing, ()), "");
    assert_eq!(
        round_trip(|| Expect::text("text/csv"), "a,\"b\"".to_owned()),
        "a,\"b\""
    );
    assert_eq!(round_trip(Expect::json, "a".to_owned()), "\"a\"");
    assert_eq!(round_trip(Expect::json, None::<i64>), "null");
    assert_eq!(
        round_trip(|| Expect::<i64>::json().inside("it").or_empty(), None),
        ""
    );
    assert_eq!(
        round_trip(|| Expect::json().inside("it").or_empty(), Some(1)),
        r#"{"it":1}"#
    );
    let quoted = || "\"é\"".to_owned();
    assert_eq!(
        round_trip(|| Expect::text("text/plain; charset=iso-8859-1"), quoted()),
        quoted()
    );
    round_trip(|| Expect::text_or_json("text/plain"), quoted());
    round_trip(
        || Expect::text_or_json("text/plain, application/json"),
        quoted(),
    );
    round_trip(|| Expect::json().accept("text/plain"), quoted());
    assert_eq!(
        round_trip(|| Expect::nothing().inside("it"), ()),
        r#"{"it":null}"#
    );
    let time = Timestamp::from_second(86_400).unwrap();
    assert_eq!(
        round_trip(
            || Expect::spelled(Wire::Number).or_empty(),
            Some(vec![time])
        ),
        "[86400]"
    );
}

#[test]
fn streams_and_downloads_are_served() {
    let (mock, client) = fresh();
    let events =
        || TestCall::<Items<Event<String>, ()>>::new(get(&client, 1), Expect::text_events());
    mock.on(events())
        .named_events([("note", "two\nlines".to_owned()), ("", "x".to_owned())]);
    let got = now(now(events()).unwrap().all()).unwrap();
    let got: Vec<_> = got
        .iter()
        .map(|event| (event.event.as_deref(), &*event.data))
        .collect();
    assert_eq!(got, [(Some("note"), "two\nlines"), (None, "x")]);

    let lines = || {
        TestCall::<Items<String, ()>>::new(get(&client, 1), Expect::lines("application/x-ndjson"))
    };
    mock.on(lines()).lines(["a\n".to_owned(), "b".to_owned()]);
    assert_eq!(now(now(lines()).unwrap().all()).unwrap(), ["a\n", "b"]);

    let file = || TestCall::<Download<()>>::new(get(&client, 1), Expect::download("image/png"));
    mock.on(file()).bytes(vec![0, 255]);
    assert_eq!(now(now(file()).unwrap().bytes()).unwrap(), [0, 255][..]);
    mock.assert_all_used();
}

#[test]
fn a_stream_that_may_be_absent_is_served_and_an_event_is_never_cut_short() {
    let (mock, client) = fresh();
    let expect = || Expect::<Items<Event<String>, ()>>::text_events().or_empty();
    let call = || TestCall::new(get(&client, 1), expect());
    let data = |text: &str| [text.to_owned()];
    mock.on(call()).events(data("a")).events(data("b\rc"));
    let events = now(now(call()).unwrap().unwrap().all()).unwrap();
    assert_eq!(events[0].data, "a");
    assert!(
        now(call())
            .unwrap_err()
            .to_string()
            .contains("carriage return")
    );
}

#[test]
fn a_conditional_read_is_answered_either_way() {
    let (mock, client) = fresh();
    let expect = || Expect::spelled(Wire::Number).inside("at");
    let call = || TestCall::new(get(&client, 1), expect()).if_none_match("\"v1\"");
    let values = [
        Conditional::NotModified,
        Conditional::Modified(Timestamp::UNIX_EPOCH),
    ];
    mock.on(call())
        .reply(values[0].clone())
        .reply(values[1].clone());
    assert_eq!([now(call()).unwrap(), now(call()).unwrap()], values);
}

#[test]
fn a_reply_of_headers_alone_is_served() {
    const LINK: Operation = Operation {
        name: "pets.link",
        ends_at_redirect: true,
        ..GET
    };
    let (mock, client) = fresh();
    let link = || {
        TestCall::new(
            Request::new(&client, &LINK).path("id", &1),
            Expect::location(),
        )
    };
    mock.on(link()).reply("https://files.invalid/1".to_owned());
    assert_eq!(now(link()).unwrap(), "https://files.invalid/1");

    let call = || TestCall::new(get(&client, 1), Expect::nothing());
    mock.on(call()).reply(()).status(201).header("X-Count", 3);
    let reply = now(call().response()).unwrap();
    assert_eq!(reply.header(Header::new("x-count")).unwrap(), Some(3));
    assert_eq!(reply.status(), 201);
}

/// As the generator writes one.
#[derive(Clone, Debug, PartialEq)]
enum Outcome {
    Text(String),
    Either(String),
    Names(Vec<String>),
    Created(Value),
    Accepted(Timestamp),
    NoContent,
    Partial(Bytes),
    Unrecognized(Secret<Bytes>),
}

impl Outcome {
    fn read(reply: &mut Received) -> Result<Self, Mismatch> {
        match reply.status() {
            200 if reply.is("text/plain") => reply.text().map(Self::Text),
            200 if reply.is("application/json") => reply.text_or_json().map(Self::Either),
            200 => reply.json().map(Self::Names),
            201 => reply.resources().map(Self::Created),
            202 => reply.inside("at").spelled(Wire::Number).map(Self::Accepted),
            204 => Ok(Self::NoContent),
            206 => reply.bytes().map(Self::Partial),
            _ => reply.bytes().map(Secret::new).map(Self::Unrecognized),
        }
    }

    fn expect() -> Expect<Self> {
        Expect::by("application/json, text/plain", Self::read)
    }
}

impl Output for Outcome {
    fn write(self, _: Asked) -> Written {
        match self {
            Self::Text(it) => Case::new(200, "text/plain", it).text(),
            Self::Either(it) => Case::new(200, "application/json", it).text_or_json(),
            Self::Names(it) => Case::new(200, "", it).json(),
            Self::Created(it) => Case::new(201, "", it).resources(),
            Self::Accepted(it) => Case::new(202, "", it).inside("at").spelled(Wire::Number),
            Self::NoContent => Case::new(204, "", ()).nothing(),
            Self::Partial(it) => Case::new(206, "", it).bytes(),
            Self::Unrecognized(_) => Case::unrecognized(),
        }
    }
}

#[test]
fn every_outcome_comes_back_as_the_variant_that_was_given() {
    for (outcome, body) in [
        (Outcome::Text("é".into()), "é"),
        (Outcome::Either("a".into()), r#""a""#),
        (Outcome::Names(vec!["a".into()]), r#"["a"]"#),
        (
            Outcome::Created(json!({"id": "1"})),
            r#"{"data":{"id":"1"}}"#,
        ),
        (Outcome::Accepted(Timestamp::UNIX_EPOCH), r#"{"at":0}"#),
        (Outcome::NoContent, ""),
        (Outcome::Partial("b".into()), "b"),
    ] {
        assert_eq!(round_trip(Outcome::expect, outcome), body);
    }

    let (mock, client) = fresh();
    let call = || TestCall::new(get(&client, 1), Outcome::expect());
    let odd = Outcome::Unrecognized(Secret::new("?".into()));
    mock.on(call()).reply(odd.clone()).bytes("?").status(203);
    assert!(now(call()).unwrap_err().to_string().contains("`bytes("));
    assert_eq!(now(call()).unwrap(), odd);
}
