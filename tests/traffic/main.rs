//! `verify` and `mend` on seeded random changes to the examples of our own specs.
//!
//! Each case leaves its files in `target/tmp/traffic`. `.ci/traffic` builds clients from those, and has
//! them read every changed reply under `Reading::Strict`.

mod changes;
#[allow(dead_code, reason = "only the replies matter here")]
#[path = "../operations/spec.rs"]
mod spec;

use std::fs;
use std::path::{Path, PathBuf};

use clientsmith::{Edition, Format, Traffic};
use serde_json::{Map, Value, json};

use crate::spec::{Exchange, Spec, example, text};

#[test]
fn hostaway() {
    check("hostaway");
}

#[test]
fn beyond_pricing() {
    check("beyond-pricing");
}

#[test]
fn hostway() {
    check("hostway");
}

fn check(api: &str) {
    let spec_file = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("specs/{api}/openapi.yaml"));
    let spec = Spec::read(api);
    let mut exchanges = spec.exchanges();
    exchanges.retain(|it| it.content.is_some() && it.format() == "json");
    // Requests for a token are never judged.
    exchanges.retain(|it| it.path != "/o/token/");
    let examples = || {
        exchanges
            .iter()
            .map(|it| (it, example(it.content.unwrap().1).clone()))
    };
    let seeds = std::env::var("CLIENTSMITH_SEEDS").map_or(2, |it| it.parse().unwrap());

    for seed in 0..seeds {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("traffic/{api}/{seed}"));
        let _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(&folder).unwrap();
        let mut random = fastrand::Rng::with_seed(seed);
        let changed =
            examples().map(|(exchange, body)| (exchange, changes::change(body, &mut random)));
        let usual = write_har(folder.join("usual.har"), examples());
        let traffic = write_har(folder.join("changed.har"), changed);
        let fixes = folder.join("fixes.yaml");
        let mended = clientsmith::Spec::new(&spec_file).overlay(&fixes);
        let assert_fits = |spec: clientsmith::Spec, traffic: &Traffic| {
            let found = clientsmith::verify(spec, traffic).unwrap();
            assert!(
                found.disagreements().is_empty(),
                "{api}, seed {seed}:\n{}",
                found.render(Format::Text)
            );
        };

        assert_fits((&spec_file).into(), &usual);
        let found = clientsmith::verify(&spec_file, &traffic).unwrap();
        assert!(
            found.misfits() * 3 > found.replies(),
            "{}",
            found.render(Format::Text)
        );
        clientsmith::mend(&spec_file, &traffic, Edition::V1, &fixes).unwrap();
        assert_fits(mended.clone(), &traffic);
        assert_fits(mended.clone(), &usual);
        let again = clientsmith::mend(mended, &traffic, Edition::V1, folder.join("more.yaml"));
        assert_eq!(again.unwrap().actions(), 0);

        let said = fs::read_to_string(&fixes).unwrap() + &found.render(Format::Json);
        assert!(
            !said.contains(changes::PRIVATE),
            "{api}, seed {seed}: a value was repeated"
        );
        fs::write(
            folder.join("replay.json"),
            replay_overlay(&exchanges).to_string(),
        )
        .unwrap();
    }
}

fn write_har<'a>(
    file: PathBuf,
    replies: impl Iterator<Item = (&'a Exchange<'a>, Value)>,
) -> Traffic {
    let entry = |(exchange, body): (&Exchange<'_>, Value)| {
        let variables = exchange.parameters.iter().filter(|it| it["in"] == "path");
        let fill = |path: String, it: &&Value| {
            path.replace(&format!("{{{}}}", text(&it["name"])), &text(example(it)))
        };
        let url = format!(
            "http://127.0.0.1{}",
            variables.fold(exchange.path.to_owned(), fill)
        );
        let content = json!({"mimeType": exchange.content.unwrap().0, "text": body.to_string()});
        json!({"request": {"method": exchange.method, "url": url}, "response": {"status": exchange.status, "content": content}})
    };
    fs::write(
        &file,
        json!({"log": {"entries": Vec::from_iter(replies.map(entry))}}).to_string(),
    )
    .unwrap();
    Traffic::new([file])
}

/// For each exchange, an operation that takes no argument and has the same reply: `replay().r0()` and so on.
fn replay_overlay(exchanges: &[Exchange<'_>]) -> Value {
    let path = |(index, exchange): (usize, &Exchange<'_>)| {
        let (path, method) = (
            exchange.path.replace('/', "~1"),
            exchange.method.to_lowercase(),
        );
        let reply =
            json!({"$ref": format!("#/paths/{path}/{method}/responses/{}", exchange.status)});
        let mut operation = json!({
            "operationId": format!("r{index}"), "tags": ["replay"], "security": [],
            "responses": {exchange.status.to_string(): reply},
        });
        if let Some(mut envelope) = exchange.operation.get("x-clientsmith-envelope").cloned() {
            envelope.as_object_mut().map(|it| it.remove("request"));
            operation["x-clientsmith-envelope"] = envelope;
        }
        (format!("/replay/{index}"), json!({"get": operation}))
    };
    let paths: Map<_, _> = exchanges.iter().enumerate().map(path).collect();
    json!({"overlay": "1.0.0", "actions": [{"target": "$.paths", "update": paths}]})
}
