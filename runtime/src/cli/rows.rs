//! Values as a table for people, or as CSV for spreadsheets.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::text::harmless;

/// A table shows no more of a cell.
const WIDEST: usize = 40;

/// Cells by column. A nested object gives columns such as `owner.name`.
type Row = BTreeMap<String, Value>;

pub(super) struct Rows {
    columns: Vec<String>,
    rows: Vec<Row>,
}

/// The one list of objects in a page.
pub(super) fn list_in(page: &Value) -> Option<&Vec<Value>> {
    let lists = || {
        page.as_object()
            .into_iter()
            .flatten()
            .filter_map(|(_, it)| it.as_array())
    };
    let filled: Vec<_> = lists()
        .filter(|list| list.first().is_some_and(Value::is_object))
        .collect();
    match filled[..] {
        [list] => Some(list),
        [] => page
            .as_array()
            .or_else(|| lists().find(|list| list.is_empty())),
        _ => None,
    }
}

impl Rows {
    /// Without `columns`, it has all that any value has, with `id` first.
    pub fn new(values: Vec<Value>, columns: &[String]) -> Self {
        let row = |value| {
            let mut row = Row::new();
            flatten("", value, columns, &mut row);
            row
        };
        let rows: Vec<_> = values.into_iter().map(row).collect();
        let mut columns = columns.to_vec();
        if columns.is_empty() {
            columns.extend(
                BTreeSet::from_iter(rows.iter().flat_map(Row::keys))
                    .into_iter()
                    .cloned(),
            );
            columns.sort_by_key(|column| column != "id");
        }
        Self { columns, rows }
    }

    /// The columns that were asked for and that no row has.
    pub fn absent(&self) -> impl Iterator<Item = &String> {
        let has = |column: &str| {
            self.rows.is_empty() || self.rows.iter().any(|row| row.contains_key(column))
        };
        self.columns.iter().filter(move |column| !has(column))
    }

    fn lines(&self, cell: impl Fn(&Value) -> String) -> Vec<Vec<String>> {
        let head = self
            .columns
            .iter()
            .map(|it| cell(&it.as_str().into()))
            .collect();
        let line = |row: &Row| {
            let cells = self.columns.iter().map(|it| row.get(it).map(&cell));
            cells.map(Option::unwrap_or_default).collect()
        };
        let all = [head].into_iter().chain(self.rows.iter().map(line));
        all.filter(|_| !self.columns.is_empty()).collect()
    }

    pub fn csv(&self) -> String {
        self.lines(csv_cell)
            .iter()
            .map(|cells| cells.join(",") + "\r\n")
            .collect()
    }

    pub fn table(&self) -> String {
        let shortened = |value: &Value| match harmless(&plain(value), &[]) {
            text if value.is_number() || text.chars().count() <= WIDEST => text,
            text => text.chars().take(WIDEST - 1).chain(['…']).collect(),
        };
        let mut lines = self.lines(shortened);
        if let Some(head) = lines.first_mut() {
            *head = self.columns.iter().map(|it| harmless(it, &[])).collect();
        }
        aligned(&lines)
    }

    /// One value, with a line for each column.
    pub fn record(&self) -> String {
        let lines = self.lines(|value| harmless(&plain(value), &[]));
        let pairs =
            (0..self.columns.len()).map(|at| lines.iter().map(|it| it[at].clone()).collect());
        aligned(&Vec::from_iter(pairs))
    }
}

fn flatten(path: &str, value: Value, wanted: &[String], row: &mut Row) {
    match value {
        Value::Object(members) if !wanted.iter().any(|it| it == path) => {
            for (key, value) in members {
                let path = if path.is_empty() {
                    key
                } else {
                    format!("{path}.{key}")
                };
                flatten(&path, value, wanted, row);
            }
        }
        value => drop(row.insert(
            if path.is_empty() { "value" } else { path }.to_owned(),
            value,
        )),
    }
}

fn plain(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    }
}

fn csv_cell(value: &Value) -> String {
    let mut text = plain(value);
    let digits = text.strip_prefix('-').unwrap_or(&text);
    let is_number = value.is_number()
        || !digits.is_empty() && digits.chars().all(|it| it.is_ascii_digit() || it == '.');
    // A spreadsheet runs a cell that starts so, and shows it as text after an apostrophe.
    if !is_number
        && text
            .trim_start()
            .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
    {
        text.insert(0, '\'');
    }
    match harmless(&text, &['\n']) {
        // In some countries a semicolon parts the cells, and a formula could start after it.
        text if text.contains([',', '"', '\n', ';']) => {
            format!("\"{}\"", text.replace('"', "\"\""))
        }
        text => text,
    }
}

fn aligned(lines: &[Vec<String>]) -> String {
    let width = |at: usize| lines.iter().map(|line| line[at].chars().count()).max();
    let widths: Vec<_> = (0..lines.first().map_or(0, Vec::len))
        .filter_map(width)
        .collect();
    let line = |cells: &Vec<String>| {
        let padded = cells.iter().zip(&widths);
        let padded = padded
            .map(|(cell, width)| cell.clone() + &" ".repeat(width + 2 - cell.chars().count()));
        padded.collect::<String>().trim_end().to_owned() + "\n"
    };
    lines.iter().map(line).collect()
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn no_cell_becomes_a_formula_and_numbers_stay_numbers() {
        let row = json!({"=h": " =1+1", "a": "-1+cmd|x", "b": "-5.00", "c": -3, "d": "@x,\"y\"", "e": "\t=1", "f": "a;=1"});
        assert_eq!(
            Rows::new(vec![row], &[]).csv(),
            "'=h,a,b,c,d,e,f\r\n' =1+1,'-1+cmd|x,-5.00,-3,\"'@x,\"\"y\"\"\",'\\u0009=1,\"a;=1\"\r\n"
        );
    }

    #[test]
    fn a_table_has_every_column_of_any_row_unless_some_are_chosen() {
        let values = || {
            vec![
                json!({"id": 1, "by": {"name": "A\u{1b}\n"}}),
                json!({"id": 22, "tags": ["x"]}),
            ]
        };
        assert_eq!(
            Rows::new(values(), &[]).table(),
            "id  by.name    tags\n1   A\\u001b\\n\n22             [\"x\"]\n"
        );
        let chosen = Rows::new(values(), &["tags".to_owned(), "nmae".to_owned()]);
        assert_eq!(chosen.csv(), "tags,nmae\r\n,\r\n\"[\"\"x\"\"]\",\r\n");
        assert_eq!(Vec::from_iter(chosen.absent()), ["nmae"]);
    }
}
