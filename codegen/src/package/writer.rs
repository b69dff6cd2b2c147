//! Writes a manifest in a fixed order and spelling. Every key and value is escaped here, so no
//! text can become a setting.

use toml::Value;

use crate::mark::header;

pub(super) struct Writer(String);

impl Writer {
    /// Begins a manifest, and leaves its `[package]` table open.
    pub fn package(name: &str, version: &str) -> Self {
        let mut out = Self(header("Cargo.toml"));
        out.table(&["package"]);
        out.set("name", name);
        out.set("version", version);
        out.set("edition", "2024");
        out.set("rust-version", env!("CARGO_PKG_RUST_VERSION"));
        out
    }

    pub fn table(&mut self, path: &[&str]) {
        let keys: Vec<String> = path.iter().map(|part| key(part)).collect();
        self.0.push_str(&format!("\n[{}]\n", keys.join(".")));
    }

    pub fn array_table(&mut self, name: &str) {
        self.0 += &format!("\n[[{name}]]\n");
    }

    pub fn set(&mut self, name: &str, value: impl Into<Value>) {
        const WIDTH: usize = 100;
        let value = value.into();
        let mut line = format!("{} = {}\n", key(name), inline(&value));
        if let Value::Array(items) = &value
            && line.len() > WIDTH
        {
            let lines: String = items
                .iter()
                .map(|it| format!("    {},\n", inline(it)))
                .collect();
            line = format!("{} = [\n{lines}]\n", key(name));
        }
        self.0.push_str(&line);
    }

    pub fn set_some(&mut self, name: &str, value: Option<impl Into<Value>>) {
        if let Some(value) = value {
            self.set(name, value);
        }
    }

    pub fn finish(self) -> String {
        self.0
    }
}

/// By key, also where another crate turns on toml's `preserve_order`.
pub(super) fn sorted(table: &toml::Table) -> Vec<(&String, &Value)> {
    let mut entries: Vec<_> = table.iter().collect();
    entries.sort_by_key(|(key, _)| *key);
    entries
}

fn inline(value: &Value) -> String {
    match value {
        Value::String(text) => quoted(text),
        Value::Array(items) => format!(
            "[{}]",
            items.iter().map(inline).collect::<Vec<_>>().join(", ")
        ),
        Value::Table(table) => {
            let mut entries = sorted(table);
            entries.sort_by_key(|(name, _)| name.ends_with("features"));
            let pairs: Vec<String> = entries
                .into_iter()
                .map(|(name, value)| format!("{} = {}", key(name), inline(value)))
                .collect();
            format!("{{ {} }}", pairs.join(", "))
        }
        other => other.to_string(),
    }
}

fn key(name: &str) -> String {
    let bare = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
    match !name.is_empty() && name.chars().all(bare) {
        true => name.to_owned(),
        false => quoted(name),
    }
}

fn quoted(text: &str) -> String {
    let mut out = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => out.extend(['\\', c]),
            _ if c.is_control() => out.push_str(&format!("\\u{:04X}", u32::from(c))),
            _ => out.push(c),
        }
    }
    out + "\""
}
