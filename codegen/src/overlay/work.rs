//! A limit on the work of JSONPath queries.
//!
//! A short query such as `$..*..*..*` can take hours and all memory, and the evaluator cannot be
//! interrupted. So each query is first walked here, with a counter and without collecting anything.
//! The count is an upper bound, as every filter is taken to match.

use serde_json::Value;

const MAX_STEPS_PER_QUERY: u64 = 50_000_000;
const MAX_STEPS_PER_OVERLAY: u64 = 2_000_000_000;

#[derive(Debug, PartialEq, thiserror::Error)]
pub(super) enum TooMuchWork {
    #[error("the query takes more than the limit of {} million steps on this document", MAX_STEPS_PER_QUERY / 1_000_000)]
    Query,
    #[error("the overlay's queries together take more than the limit of {} million steps", MAX_STEPS_PER_OVERLAY / 1_000_000)]
    Overlay,
}

impl TooMuchWork {
    pub const HELP: &str =
        "name the path to the target, with fewer `..` and no search from `$` inside a filter";
}

/// The steps that one overlay may still take.
pub(super) struct Allowance(u64);

impl Allowance {
    pub fn new() -> Self {
        Self(MAX_STEPS_PER_OVERLAY)
    }

    /// `query` is valid JSONPath.
    pub fn spend(&mut self, query: &str, root: &Value) -> Result<(), TooMuchWork> {
        let (granted, refusal) = match self.0 < MAX_STEPS_PER_QUERY {
            true => (self.0, TooMuchWork::Overlay),
            false => (MAX_STEPS_PER_QUERY, TooMuchWork::Query),
        };
        let mut walk = Walk {
            root,
            steps_left: granted,
        };
        let query = Reader(query).query();
        walk.follow(&query.segments, root, 0).ok_or(refusal)?;
        self.0 -= granted - walk.steps_left;
        Ok(())
    }
}

struct Query {
    /// `$` and not `@`.
    from_root: bool,
    segments: Vec<Segment>,
}

struct Segment {
    /// `..`
    descends: bool,
    selectors: Vec<Selector>,
}

enum Selector {
    Name(String),
    Index(i64),
    /// A wildcard, a slice, or a filter with the queries in it.
    Each(Vec<Query>),
}

struct Reader<'a>(&'a str);

impl<'a> Reader<'a> {
    fn eat(&mut self, start: &str) -> bool {
        let rest = self.0.trim_start().strip_prefix(start);
        self.0 = rest.unwrap_or(self.0);
        rest.is_some()
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let end = self.0.find(|it| !belongs(it)).unwrap_or(self.0.len());
        let (taken, rest) = self.0.split_at(end);
        self.0 = rest;
        taken
    }

    fn query(&mut self) -> Query {
        let from_root = self.eat("$") || !self.eat("@");
        let segments = std::iter::from_fn(|| self.segment()).collect();
        Query {
            from_root,
            segments,
        }
    }

    fn segment(&mut self) -> Option<Segment> {
        let descends = self.eat("..");
        let mut selectors = Vec::new();
        if self.eat("[") {
            selectors.push(self.selector());
            while self.eat(",") {
                selectors.push(self.selector());
            }
            self.eat("]");
        } else if !descends && !self.eat(".") {
            return None;
        } else if self.eat("*") {
            selectors.push(Selector::Each(Vec::new()));
        } else {
            let name = self.take_while(|it| it.is_alphanumeric() || it == '_' || !it.is_ascii());
            selectors.push(Selector::Name(name.to_owned()));
        }
        Some(Segment {
            descends,
            selectors,
        })
    }

    /// Reads up to the `,` or `]` that ends it.
    fn selector(&mut self) -> Selector {
        let start = self.0;
        let (mut queries, mut depth) = (Vec::new(), 0_usize);
        while let Some(next) = self.0.chars().next() {
            match next {
                ',' | ']' if depth == 0 => break,
                '$' | '@' => queries.push(self.query()),
                '\'' | '"' => self.skip_string(next),
                _ => {
                    depth =
                        (depth + usize::from(next == '(')).saturating_sub(usize::from(next == ')'));
                    self.0 = &self.0[next.len_utf8()..];
                }
            }
        }
        let text = start[..start.len() - self.0.len()].trim();
        let quoted = (text.strip_prefix(['\'', '"'])).and_then(|it| it.strip_suffix(['\'', '"']));
        match (quoted, text.parse()) {
            (Some(name), _) if !name.contains('\\') => Selector::Name(name.to_owned()),
            (_, Ok(index)) => Selector::Index(index),
            _ => Selector::Each(queries),
        }
    }

    fn skip_string(&mut self, quote: char) {
        let mut chars = self.0[1..].chars();
        while let Some(next) = chars.next().filter(|it| *it != quote) {
            if next == '\\' {
                chars.next();
            }
        }
        self.0 = chars.as_str();
    }
}

struct Walk<'a> {
    root: &'a Value,
    steps_left: u64,
}

impl Walk<'_> {
    fn spend(&mut self, steps: u64) -> Option<()> {
        self.steps_left = self.steps_left.checked_sub(steps)?;
        Some(())
    }

    /// `None` once the steps are used up. `depth` is that of `node`.
    fn follow(&mut self, segments: &[Segment], node: &Value, depth: u64) -> Option<()> {
        // The evaluator keeps the path of each node that it selects.
        self.spend(depth + 1)?;
        match segments.split_first() {
            Some((segment, rest)) => self.apply(segment, rest, node, depth),
            None => Some(()),
        }
    }

    fn apply(
        &mut self,
        segment: &Segment,
        rest: &[Segment],
        node: &Value,
        depth: u64,
    ) -> Option<()> {
        for selector in &segment.selectors {
            self.spend(1)?;
            let child = match selector {
                Selector::Name(name) => node.get(name),
                Selector::Index(index) => node.as_array().and_then(|items| {
                    let distance = usize::try_from(index.unsigned_abs()).ok()?;
                    match index.is_negative() {
                        true => items.get(items.len().checked_sub(distance)?),
                        false => items.get(distance),
                    }
                }),
                Selector::Each(tests) => {
                    for child in children(node) {
                        for test in tests {
                            let start = if test.from_root { self.root } else { child };
                            self.follow(&test.segments, start, 0)?;
                        }
                        self.follow(rest, child, depth + 1)?;
                    }
                    None
                }
            };
            child.map_or(Some(()), |child| self.follow(rest, child, depth + 1))?;
        }
        if segment.descends {
            children(node).try_for_each(|child| self.apply(segment, rest, child, depth + 1))?;
        }
        Some(())
    }
}

fn children(node: &Value) -> impl Iterator<Item = &Value> {
    let entries = node.as_object().into_iter().flat_map(|map| map.values());
    entries.chain(node.as_array().into_iter().flatten())
}

#[cfg(test)]
mod tests {
    use serde_json::json;
    use serde_json_path::JsonPath;

    use super::*;

    fn steps(query: &str, root: &Value) -> u64 {
        let mut allowance = Allowance::new();
        allowance.spend(query, root).unwrap();
        MAX_STEPS_PER_OVERLAY - allowance.0
    }

    #[test]
    fn the_whole_query_is_read_and_no_selected_node_goes_uncounted() {
        let list: Vec<Value> = (0..200).map(|n| json!({"a],'": n, "é": [n]})).collect();
        let root = json!({"x": list});
        for query in [
            "$.x[*].é[0]",
            "$ ['x'] [ -1 , 0 , 2:9 ]..*",
            r"$..['a],\'']",
            r#"$.x[?match(@["a],'"], '[$@,]') || count(@.*) > 1.5 && $.x[0]].é"#,
            "$..[?@..[?@ == 1]]..*",
        ] {
            let selected = JsonPath::parse(query).unwrap().query(&root).len();
            let mut reader = Reader(query);
            reader.query();
            assert_eq!(reader.0, "", "{query}");
            assert!(steps(query, &root) > selected as u64, "{query}");
        }
        assert!(steps("$.x[7]['é']", &root) < 20);
        assert!(steps("$.x[?$..é]", &root) > 200 * 800);
    }

    #[test]
    fn an_overlay_cannot_spread_its_work_over_many_queries() {
        let refusal = Allowance(3).spend("$..*", &json!([[1], [2]]));
        assert_eq!(refusal, Err(TooMuchWork::Overlay));
    }
}
