//! The tape against serde_json.

use fastrand::Rng;
use serde_json::Value;

use super::tape::Tape;
use super::transcript::Transcript;

const SAMPLE: &str = r#" {"a": [1, -2.5e-3, 0, true, false, null, [], {}], "b\u00e9\n": "x\"\\\/\ud83d\ude00é", "a": {"c": 1E2}} "#;

#[test]
fn it_accepts_and_refuses_what_serde_json_does() {
    let letters: Vec<_> = "\"\\[]{},:-+.eE01u tn".chars().collect();
    let mut rng = Rng::with_seed(7);
    let mut accepted = 0;
    for _ in 0..5000 {
        let mut text: Vec<_> = SAMPLE.chars().collect();
        for _ in 0..rng.usize(..3) {
            let at = rng.usize(..text.len());
            let inserted = rng.bool().then(|| letters[rng.usize(..letters.len())]);
            text.splice(at..at + rng.usize(..2), inserted);
        }
        let text = String::from_iter(text);
        let ours = Tape::parse(&text).map(|tape| tape.root().to_value());
        match (serde_json::from_str::<Value>(&text), ours) {
            (Ok(theirs), ours) => {
                accepted += 1;
                assert_eq!(ours.unwrap(), theirs, "{text}");
            }
            (Err(_), Ok(ours)) => assert!(ours.to_string().contains('\u{fffd}'), "{text}"),
            (Err(_), Err(_)) => {}
        }
    }
    assert!((1000..4000).contains(&accepted), "{accepted}");
}

#[test]
fn it_nests_as_deep_as_serde_json() {
    for depth in [127, 128, 100_000] {
        let text = "[".repeat(depth) + &"]".repeat(depth);
        let theirs = serde_json::from_str::<Value>(&text);
        assert_eq!(Tape::parse(&text).is_ok(), theirs.is_ok(), "{depth}");
    }
}

#[test]
fn a_transcript_is_the_same_value() {
    let Transcript(text) = serde_json::from_str(SAMPLE).unwrap();
    let written = serde_json::to_string(&Tape::parse(&text).unwrap().root()).unwrap();
    let value = |text| serde_json::from_str::<Value>(text).unwrap();
    assert_eq!(value(&text), value(SAMPLE));
    assert_eq!(value(&written), value(SAMPLE));
}
