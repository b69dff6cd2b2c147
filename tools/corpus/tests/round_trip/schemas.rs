//! Random schemas, and random values of them.

use fastrand::Rng;
use serde_json::{Map, Value, json};

/// Few, so that branches and members overlap, and awkward.
const KEYS: [&str; 12] = [
    "id", "Id", "type", "self", "extra", "new", "a b", "a/b", "a_b", "größe", "1st", "",
];

pub enum Schema {
    /// A schema without parts, and values that fit it.
    Leaf(Value, Vec<Value>),
    Ref(usize),
    Nullable(Box<Schema>),
    List(Box<Schema>),
    Map(Box<Schema>),
    Tuple(Vec<Schema>),
    Object(Vec<Property>, Option<Box<Schema>>),
    All(Vec<Schema>),
    /// With its keyword.
    Choice(&'static str, Vec<Schema>),
    /// Objects with a constant `kind`, which may be declared as the discriminator.
    Tagged(Vec<Schema>, bool),
}

pub struct Property {
    key: &'static str,
    schema: Schema,
    required: bool,
}

pub fn name(index: usize) -> String {
    format!("Model{index}")
}

fn pick<'a, T>(rng: &mut Rng, items: &'a [T]) -> &'a T {
    &items[rng.usize(..items.len())]
}

fn leaf(rng: &mut Rng) -> Schema {
    let listed = |values: Value| json!([{"enum": values}, values]);
    let leaves = [
        json!([{"type": "boolean"}, [true, false]]),
        json!([{"type": "integer"}, [0, -7, i64::MAX, i64::MIN]]),
        json!([{"type": "integer", "format": "int32"}, [1, i32::MIN]]),
        json!([{"type": "integer", "minimum": 0, "maximum": u64::MAX}, [3, u64::MAX]]),
        json!([{"type": "number"}, [2, -0.25, 1e300]]),
        json!([{"type": "number", "format": "decimal"}, [19.99, 4, 0.125]]),
        json!([{"type": "string"}, ["", "on", "12", "2030-01-31", "line\n\"ü\""]]),
        json!([{"type": "string", "format": "password"}, ["hidden"]]),
        json!([{"type": "string", "format": "date"}, ["2024-02-29"]]),
        json!([{"type": "string", "format": "date-time"}, ["2030-01-31T12:00:00.5+02:00"]]),
        json!([{"type": "string", "format": "byte"}, ["", "/+8=", "YWJj"]]),
        json!([{"type": ["string", "integer", "null"]}, ["5", 5, null]]),
        json!([{"type": "object"}, [{}, {"id": [null]}]]),
        json!([{}, [null, 1.5, "x", [], {"type": 1}]]),
        listed(json!(["on", "ON", "", "self", "<"])),
        listed(json!([-1, 0, 12])),
        listed(json!([1, "1", 2.5, true, null])),
        listed(json!([true])),
        listed(json!(["only"])),
    ];
    let chosen = pick(rng, &leaves);
    Schema::Leaf(chosen[0].clone(), chosen[1].as_array().unwrap().clone())
}

impl Schema {
    /// It may refer to the `earlier` components, and within a list or map to itself.
    pub fn random(rng: &mut Rng, earlier: &[Self], depth: usize) -> Self {
        let inner = |rng: &mut Rng| Self::random(rng, earlier, depth + 1);
        let several = |rng: &mut Rng| (0..rng.usize(2..4)).map(|_| inner(rng)).collect();
        let contained = |rng: &mut Rng| match rng.usize(..5) {
            0 => Box::new(Self::Ref(earlier.len())),
            _ => Box::new(inner(rng)),
        };
        match rng.usize(..10 + depth * depth * 8) {
            _ if depth > 2 => leaf(rng),
            0 => Self::Nullable(Box::new(inner(rng))),
            1 => Self::List(contained(rng)),
            2 => Self::Map(contained(rng)),
            3 => Self::Tuple(several(rng)),
            4 | 5 => {
                let others = (rng.usize(..4) == 0).then(|| contained(rng));
                Self::Object(properties(rng, &KEYS, earlier, depth), others)
            }
            6 => {
                let member = |keys| Self::Object(properties(rng, keys, earlier, depth), None);
                Self::All(KEYS.chunks(4).map(member).collect())
            }
            7 => Self::Choice(if rng.bool() { "oneOf" } else { "anyOf" }, several(rng)),
            8 => {
                let branch =
                    |_| Self::Object(properties(rng, &KEYS[..3], earlier, depth + 1), None);
                Self::Choice("anyOf", (0..3).map(branch).collect())
            }
            9 => {
                let branch = |tag| {
                    let mut own = properties(rng, &KEYS, earlier, depth + 1);
                    own.push(Property {
                        key: "kind",
                        schema: Self::Leaf(json!({"const": tag}), vec![json!(tag)]),
                        required: true,
                    });
                    Self::Object(own, None)
                };
                Self::Tagged(["round", "square"].map(branch).into(), rng.bool())
            }
            10..13 if !earlier.is_empty() => Self::Ref(rng.usize(..earlier.len())),
            _ => leaf(rng),
        }
    }

    pub fn written(&self) -> Value {
        let each = |schemas: &[Self]| schemas.iter().map(Self::written).collect::<Value>();
        match self {
            Self::Leaf(schema, _) => schema.clone(),
            Self::Ref(index) => json!({"$ref": format!("#/components/schemas/{}", name(*index))}),
            Self::Nullable(inner) => json!({"anyOf": [inner.written(), {"type": "null"}]}),
            Self::List(item) => json!({"type": "array", "items": item.written()}),
            Self::Map(value) => json!({"type": "object", "additionalProperties": value.written()}),
            Self::Tuple(items) => {
                json!({"type": "array", "prefixItems": each(items), "minItems": 1})
            }
            Self::Object(properties, others) => {
                let mut schema = json!({"type": "object"});
                for property in properties {
                    schema["properties"][property.key] = property.schema.written();
                }
                let required = properties.iter().filter(|it| it.required);
                schema["required"] = required.map(|it| it.key).collect();
                if let Some(others) = others {
                    schema["additionalProperties"] = others.written();
                }
                schema
            }
            Self::All(members) => json!({"allOf": each(members)}),
            Self::Choice(keyword, branches) => json!({*keyword: each(branches)}),
            Self::Tagged(branches, false) => json!({"oneOf": each(branches)}),
            Self::Tagged(branches, true) => {
                json!({"oneOf": each(branches), "discriminator": {"propertyName": "kind"}})
            }
        }
    }

    pub fn value(&self, rng: &mut Rng, all: &[Self], depth: usize) -> Value {
        let of = |schema: &Self, rng: &mut Rng| schema.value(rng, all, depth + 1);
        let count = if depth > 5 { 0 } else { rng.usize(..3) };
        let entries = |schema: &Self, rng: &mut Rng| -> Map<_, _> {
            (0..count)
                .map(|index| (format!("other {index}"), of(schema, rng)))
                .collect()
        };
        match self {
            Self::Leaf(_, values) => pick(rng, values).clone(),
            Self::Ref(index) => of(&all[*index], rng),
            Self::Nullable(_) if count == 0 => Value::Null,
            Self::Nullable(inner) => of(inner, rng),
            Self::List(item) => (0..count).map(|_| of(item, rng)).collect(),
            Self::Map(value) => entries(value, rng).into(),
            Self::Tuple(items) => items.iter().take(count + 1).map(|it| of(it, rng)).collect(),
            Self::Object(properties, others) => {
                let unlisted = leaf(rng);
                let mut object = entries(others.as_deref().unwrap_or(&unlisted), rng);
                for property in properties {
                    if property.required || rng.bool() {
                        object.insert(property.key.to_owned(), of(&property.schema, rng));
                    }
                }
                object.into()
            }
            Self::All(members) => {
                let member = |member| of(member, rng).as_object().unwrap().clone();
                members
                    .iter()
                    .flat_map(member)
                    .collect::<Map<_, _>>()
                    .into()
            }
            Self::Choice(_, branches) | Self::Tagged(branches, _) => of(pick(rng, branches), rng),
        }
    }
}

fn properties(
    rng: &mut Rng,
    keys: &[&'static str],
    earlier: &[Schema],
    depth: usize,
) -> Vec<Property> {
    let mut keys = keys.to_vec();
    rng.shuffle(&mut keys);
    keys.truncate(rng.usize(1..4));
    let property = |key| Property {
        key,
        schema: Schema::random(rng, earlier, depth + 1),
        required: rng.bool(),
    };
    keys.into_iter().map(property).collect()
}
