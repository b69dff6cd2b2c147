//! The choice of a branch.

use std::cell::Cell;

use super::*;

#[test]
fn a_union_takes_the_branch_that_loses_nothing() {
    let read = |value| serde_json::from_value::<Holder>(value).unwrap();
    assert!(matches!(read(json!("2030-01-31")), Holder::Day(_)));
    assert!(matches!(
        read(json!("2030-01-31T12:00:00+02:00")),
        Holder::Instant(_)
    ));
    assert!(matches!(read(json!("20300131")), Holder::Text(_)));
    assert!(matches!(
        read(json!({"kind": "card", "number": 4})),
        Holder::Card(_)
    ));
    assert!(matches!(
        read(json!({"kind": "cash", "number": 4})),
        Holder::Unrecognized(_)
    ));
}

#[test]
fn what_the_spec_does_not_know_is_kept_and_not_shown() {
    let given = json!({"number": 4, "note": "hidden", "holders": [{"kind": "hidden"}, 7]});
    let card: Card = serde_json::from_value(given.clone()).unwrap();
    assert_eq!(serde_json::to_value(&card).unwrap(), given);
    assert!(!format!("{card:?}").contains("hidden"));
}

#[test]
fn a_branch_gets_the_tag_that_it_lacks() {
    let holder = Holder::Card(rt::blank());
    assert_eq!(
        serde_json::to_value(holder).unwrap(),
        json!({"kind": "card", "number": 0})
    );
}

#[test]
fn only_a_branch_that_the_value_names_is_read_tolerantly() {
    let named = r#"{"kind":"card","number":"4"}"#;
    let (holder, misfits) = read::<Holder>(named, Tolerant).unwrap();
    assert!(matches!(holder, Holder::Card(Card { number: 4, .. })));
    assert_eq!(misfits, ["$.number Respelled"]);
    assert!(read::<Holder>(named, Strict).is_err());
    // A string would take it, by a guess.
    assert!(matches!(read("7", Lax).unwrap().0, Holder::Unrecognized(_)));
}

#[test]
fn a_whole_float_is_an_integer_within_a_union() {
    let holder = serde_json::from_str(r#"{"kind":"card","number":5.0}"#).unwrap();
    assert!(matches!(holder, Holder::Card(Card { number: 5, .. })));
}

#[test]
fn the_tag_is_the_first_key() {
    let text = r#"{"holders":[],"kind":"card","number":5}"#;
    let holder: Holder = serde_json::from_str(text).unwrap();
    assert_eq!(sent(&holder), r#"{"kind":"card","number":5,"holders":[]}"#);
}

thread_local! {
    static READS: Cell<u32> = const { Cell::new(0) };
}

/// Each branch reads all that lies below before it meets the key that decides.
#[derive(Debug)]
enum Tree {
    Counted(Box<Twig<i64>>),
    Named(Box<Twig<String>>),
    Unrecognized(Unknown),
}

#[derive(Debug, Default)]
struct Twig<T> {
    below: Option<Tree>,
    value: T,
    extra: Extra,
}

macro_rules! twig {
    ($name:ident, $value:ty) => {
        type $name = Twig<$value>;

        impl rt::Model for $name {
            fn blank() -> Self {
                READS.set(READS.get() + 1);
                Self::default()
            }

            fn read<R: rt::Reader>(&mut self, key: &str, from: R) -> R::Done {
                match key {
                    "below" => from.field(&mut self.below),
                    "value" => from.field(&mut self.value),
                    _ => from.extra(key, &mut self.extra),
                }
            }

            fn write<W: rt::Writer>(&self, to: &mut W) {
                to.optional("below", &self.below);
                to.field("value", &self.value);
                to.extra(&self.extra);
            }
        }

        rt::object!($name);
    };
}

twig!(CountedTwig, i64);
twig!(NamedTwig, String);

impl rt::Union for Tree {
    const SHAPES: &[rt::Shape] = &[
        rt::Shape::of(rt::Kind::Object),
        rt::Shape::of(rt::Kind::Object),
    ];

    fn read(branch: usize, from: rt::Json<'_>) -> rt::Read<Self> {
        match branch {
            0 => from.branch().map(Self::Counted),
            1 => from.branch().map(Self::Named),
            _ => from.unknown().map(Self::Unrecognized),
        }
    }

    fn write<S: rt::Serializer>(&self, to: S) -> rt::Written<S> {
        match self {
            Self::Counted(value) => rt::write(value, to),
            Self::Named(value) => rt::write(value, to),
            Self::Unrecognized(value) => rt::write(value, to),
        }
    }
}

rt::union!(Tree);

#[test]
fn a_recursive_union_takes_quadratic_work_at_the_nesting_limit() {
    const DEPTH: u32 = 127;
    for value in [r#""a""#, "true"] {
        let wrap = |inner, _| format!(r#"{{"below":{inner},"value":{value}}}"#);
        let text = (1..DEPTH).fold(format!(r#"{{"value":{value}}}"#), wrap);
        for reading in [Strict, Lax] {
            READS.set(0);
            let (tree, _) = read::<Tree>(&text, reading).unwrap();
            assert!(READS.get() <= 2 * DEPTH * DEPTH, "{} reads", READS.get());
            assert_eq!(sent(&tree), text);
        }
    }
}
