//! A value made from a random schema survives the round trip. All schemas share one crate.

mod schemas;

use std::fs;
use std::path::Path;

use corpus::{Options, Outcome, Stage};
use serde_json::{Map, json};

use self::schemas::Schema;

const SCHEMAS: usize = 120;
const VALUES: usize = 12;

#[test]
fn values_of_random_schemas_are_read_and_written_back() {
    let seed = std::env::var("ROUND_TRIP_SEED").map_or(1, |seed| seed.parse().unwrap());
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut all = Vec::new();
    for _ in 0..SCHEMAS {
        let schema = Schema::random(&mut rng, &all, 0);
        all.push(schema);
    }
    let mut components = Map::new();
    for (index, schema) in all.iter().enumerate() {
        let mut written = schema.written();
        written["examples"] = (0..VALUES)
            .map(|_| schema.value(&mut rng, &all, 0))
            .collect();
        components.insert(schemas::name(index), written);
    }
    // A type that is sent has constructors, which must compile too.
    let sent: Map<_, _> = (0..SCHEMAS)
        .map(|it| (schemas::name(it), Schema::Ref(it).written()))
        .collect();
    let content = json!({"application/json": {"schema": {"type": "object", "properties": sent}}});
    let document = json!({
        "openapi": "3.1.0",
        "info": {"title": "Random", "version": "1"},
        "paths": {"/all": {"put": {"operationId": "put", "requestBody": {"content": content}}}},
        "components": {"schemas": components},
    });

    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("round-trip");
    let file = scratch.join("random.json");
    fs::create_dir_all(&scratch).unwrap();
    fs::write(&file, format!("{document:#}")).unwrap();
    let options = Options {
        edition: clientsmith::Edition::V1,
        scratch,
        runtime: concat!(env!("CARGO_MANIFEST_DIR"), "/../../runtime").into(),
        until: Stage::Build,
        offline: true,
    };
    let report = corpus::run(&corpus::find(&[file]).unwrap(), &options).unwrap();
    let shown = report.render(true);
    let Outcome::Generated(figures) = &report.rows[0].outcome else {
        panic!("{shown}");
    };
    assert!(
        report.passes() && figures.lost_examples.is_empty(),
        "{shown}"
    );
    // The others fit two branches of a `oneOf`, or two members that contradict each other.
    assert!(figures.examples > SCHEMAS * VALUES * 3 / 4, "{shown}");
}
