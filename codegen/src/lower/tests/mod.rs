//! Lowers small documents held in memory, and reads the IR.

mod editions;
mod envelopes;
mod limits;
mod mutations;
mod paging;
mod passes;
mod schemas;

use std::io;
use std::path::Path;

use crate::config::Client;
use crate::error::Error;
use crate::ir::{Field, Kind, Presence, Type, TypeDef, Union};
use crate::load::Files;
use crate::pipeline::{self, Analysis};
use crate::settings::Edition;

struct Text<'a>(&'a str);

impl Files for Text<'_> {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        match path.ends_with("api.yaml") {
            true => Ok(self.0.into()),
            false => Err(io::ErrorKind::NotFound.into()),
        }
    }
}

fn analyse(text: &str) -> Result<Analysis, Error> {
    analyse_under(Edition::V1, text)
}

fn analyse_under(edition: Edition, text: &str) -> Result<Analysis, Error> {
    let client = Client::new("api.yaml", "api").edition(edition);
    pipeline::on_deep_stack(|| pipeline::analyse(&client, &Text(text)))
}

/// `paths` and `schemas` are the entries of YAML flow maps, in which `@Pet` refers to a component.
fn document(paths: &str, schemas: &str) -> String {
    let text = format!(
        "{{openapi: 3.1.0, info: {{title: T, version: '1'}}, paths: {{{paths}}}, components: {{schemas: {{{schemas}}}}}}}"
    );
    let reference = regex::Regex::new(r"@(\w+)").unwrap();
    reference
        .replace_all(&text, "{$$ref: '#/components/schemas/$1'}")
        .into_owned()
}

fn try_lower(paths: &str, schemas: &str) -> Result<Analysis, Error> {
    analyse(&document(paths, schemas))
}

fn lower(paths: &str, schemas: &str) -> Analysis {
    try_lower(paths, schemas).unwrap()
}

impl Analysis {
    fn def(&self, name: &str) -> &TypeDef {
        let found = self
            .api
            .types
            .emitted()
            .find(|def| def.name.as_str() == name);
        found.unwrap_or_else(|| panic!("there is no type {name}"))
    }

    fn union(&self, name: &str) -> &Union {
        match &self.def(name).kind {
            Kind::Union(union) => union,
            other => panic!("{name} is {other:?}"),
        }
    }

    fn codes(&self) -> Vec<&str> {
        self.diagnostics.iter().map(|it| it.code()).collect()
    }

    /// A type's fields, variants or target on one line.
    fn show(&self, name: &str) -> String {
        let parts: Vec<_> = match &self.def(name).kind {
            Kind::Struct(object) => object.fields.iter().map(|it| self.field(it)).collect(),
            Kind::Enum(listed) => listed
                .variants
                .iter()
                .map(|it| it.name.to_string())
                .collect(),
            Kind::Union(union) => union
                .branches
                .iter()
                .map(|it| format!("{}({})", it.name, self.ty(&it.ty, it.boxed)))
                .collect(),
            Kind::Alias(ty) => vec![format!("= {}", self.ty(ty, false))],
            Kind::Newtype(ty) => vec![format!("({})", self.ty(ty, false))],
        };
        parts.join(", ")
    }

    fn field(&self, field: &Field) -> String {
        let (name, ty) = (&field.name, self.ty(&field.ty, field.boxed));
        match field.presence {
            Presence::Required => format!("{name}: {ty}"),
            Presence::RequiredNullable => format!("{name}: {ty} or null"),
            Presence::Optional => format!("{name}?: {ty}"),
            Presence::OptionalNullable => format!("{name}?: {ty} or null"),
        }
    }

    fn ty(&self, ty: &Type, boxed: bool) -> String {
        match ty {
            _ if boxed => format!("Box<{}>", self.ty(ty, false)),
            Type::Scalar(scalar, _) => scalar.rust_name().to_owned(),
            Type::Named(id) => self.api.types[*id].name.to_string(),
            Type::List(item) => format!("[{}]", self.ty(item, false)),
            Type::Map(value) => format!("{{{}}}", self.ty(value, false)),
            other => format!("{other:?}"),
        }
    }
}
