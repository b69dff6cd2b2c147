//! Calls.

use serde_json::Value;

use super::{Docs, Ident, Named, Paging, Quota, Server, Stage, Type};
pub(crate) use crate::model::{Requirement, Status};
use crate::pointer::Pointer;

/// The operations of one tag.
#[derive(Debug)]
pub(crate) struct Resource {
    /// `None` for untagged operations, which are methods of the client.
    pub names: Option<ResourceNames>,
    pub docs: Docs,
    /// By name.
    pub operations: Vec<Operation>,
}

#[derive(Debug)]
pub(crate) struct ResourceNames {
    /// The client's method.
    pub accessor: Ident,
    pub module: Ident,
    /// The type that the accessor gives.
    pub handle: Ident,
}

#[derive(Debug)]
pub(crate) struct Operation<S: Stage = Named> {
    pub name: S::Derived,
    /// The builder's type.
    pub call: S::Derived,
    /// Its file: the resource's, or for an untagged one a private file that its path names.
    pub module: S::Derived,
    /// The builder's method that leaves the body unread: `raw`, unless a setter has that name.
    pub raw: S::Derived,
    pub method: String,
    pub path: String,
    /// Its `operationId`.
    pub id: Option<String>,
    pub at: Pointer,
    pub docs: Docs,
    pub server: Option<Server>,
    pub security: Vec<Requirement>,
    pub idempotent: Option<bool>,
    pub idempotency_key: Option<IdempotencyKey>,
    pub rate_limit: Option<Quota>,
    /// The required ones in argument order, then the others by name.
    pub params: Vec<Param<S>>,
    /// The main one first. Each other gets a method of its own.
    pub bodies: Vec<Body<S>>,
    pub output: Output<S>,
    /// Methods such as `.pdf()`, by name.
    pub formats: Vec<(S::Name, Output<S>)>,
    pub conditions: Vec<Condition>,
    pub reply_headers: Vec<ReplyHeader<S>>,
    pub errors: Vec<ErrorReply<S>>,
    pub paging: Option<Paging>,
}

impl<S: Stage> Operation<S> {
    pub fn request_types(&self) -> impl Iterator<Item = &Type> {
        self.params
            .iter()
            .map(|param| &param.ty)
            .chain(self.bodies.iter().map(|body| &body.ty))
    }

    pub fn error_types(&self) -> impl Iterator<Item = &Type> {
        self.errors
            .iter()
            .filter_map(|error| Some(&error.body.as_ref()?.ty))
    }

    /// Of successful replies.
    pub fn reply_types(&self) -> impl Iterator<Item = &Type> {
        let outputs = [&self.output]
            .into_iter()
            .chain(self.formats.iter().map(|(_, output)| output));
        outputs
            .flat_map(|output| output.reading.types())
            .chain(self.reply_headers.iter().map(|header| &header.ty))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct IdempotencyKey {
    pub header: String,
    /// Whether the client makes a key for a call that has none. It can only make a UUID.
    pub generated: bool,
}

#[derive(Debug)]
pub(crate) struct Param<S: Stage = Named> {
    pub name: S::Name,
    pub at: Pointer,
    pub docs: Docs,
    pub ty: Type,
    /// Whether it is an argument.
    pub required: bool,
    /// What is sent unless the caller sets it, where the API requires a value.
    pub preset: Option<Value>,
    /// Set where it is one of the API's `shared_params`.
    pub sharing: Option<Sharing>,
    pub numbers: Numbers,
    pub slot: Slot,
}

/// Whether a call fails if neither it nor its client has a value for a parameter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sharing {
    Required,
    Optional,
}

/// A parameter that is set on the client, for every call that has it.
#[derive(Debug)]
pub(crate) struct SharedParam<S: Stage = Named> {
    /// The method of the client's builder.
    pub name: S::Name,
    pub key: String,
    pub at: Pointer,
    pub docs: Docs,
    pub ty: Type,
}

/// What a parameter's schema says about whole numbers, such as the number of the first page.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Numbers {
    pub default: Option<u64>,
    pub minimum: Option<u64>,
}

/// The runtime's `Param`: where a value goes and how it is written.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Slot {
    pub key: String,
    pub place: Place,
    pub style: Style,
    pub explode: bool,
    pub allow_reserved: bool,
    /// A path value keeps its slashes.
    pub spans_segments: bool,
    /// It is required, and an empty value of its type would leave no trace in the request.
    pub must_appear: bool,
    /// Of a multipart part. It may be a list, and have ranges such as `image/*`.
    pub content_type: Option<String>,
}

impl Slot {
    /// With the defaults of its place.
    pub fn new(key: &str, place: Place) -> Self {
        let (style, explode) = match place {
            Place::Path | Place::Header => (Style::Simple, false),
            _ => (Style::Form, true),
        };
        Self {
            key: key.to_owned(),
            place,
            style,
            explode,
            allow_reserved: false,
            spans_segments: false,
            must_appear: false,
            content_type: None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Place {
    Path,
    Query,
    QueryString,
    Header,
    Cookie,
    Body,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Style {
    Simple,
    Label,
    Matrix,
    Form,
    SpaceDelimited,
    PipeDelimited,
    TabDelimited,
    DeepObject,
    Cookie,
    Indexed,
    Brackets,
    Presence,
    Json,
}

#[derive(Clone, Debug)]
pub(crate) struct Body<S: Stage = Named> {
    /// The method that takes the body: the resource's if the body is required, or else a setter of the
    /// call.
    pub method: S::Name,
    pub at: Pointer,
    pub docs: Docs,
    pub required: bool,
    pub media_type: String,
    /// Sent instead where they fit better: by a file's name, or JSON Patch for an array.
    pub other_types: Vec<String>,
    pub ty: Type,
    pub encoding: Encoding,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Encoding {
    Json,
    /// JSON, as the one property of an object.
    Enveloped(String),
    /// JSON:API: JSON under `data`.
    Resource,
    JsonLines,
    /// With the fields that are not written the default way.
    Form(Vec<Slot>),
    Multipart(Vec<Slot>),
    /// Text or bytes, as they are.
    Raw,
}

/// What awaiting a call gives.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Output<S: Stage = Named> {
    pub reading: Reading<S>,
    pub accept: String,
    /// Whether some success has no content, which makes it an `Option`.
    pub may_be_empty: bool,
    /// The envelope's payload property, for a call that returns `()` and so has no `Reading::Json` to
    /// carry it. An example is `result`.
    pub void_payload: Option<String>,
    /// The statuses that succeed without a body, and give the type's empty value.
    pub empty_on: Vec<u16>,
    /// Whether the type of an event's data is `{data: …}`, of which the server may send only the inside.
    pub wraps_events: bool,
    /// The parameter that asks for this format.
    pub select: Option<(Slot, Value)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Reading<S: Stage = Named> {
    Nothing,
    /// The type, and the envelope's property that holds it.
    Json(Type, Option<String>),
    /// A JSON:API document's primary data.
    Resources(Type),
    Text,
    /// A string, bare or in JSON as the reply's `Content-Type` says.
    TextOrJson,
    /// The `Location` of a redirect, which is not followed.
    Location,
    /// A stream, or bytes inside an [`Outcome`].
    Binary,
    Lines(Type),
    /// The type of each event's JSON data; `None` for text.
    Events(Option<Type>),
    Outcome(Outcome<S>),
}

impl<S: Stage> Reading<S> {
    pub fn types(&self) -> Vec<&Type> {
        match self {
            Self::Json(ty, _) | Self::Resources(ty) | Self::Lines(ty) | Self::Events(Some(ty)) => {
                vec![ty]
            }
            Self::Outcome(outcome) => outcome
                .cases
                .iter()
                .flat_map(|case| case.reading.types())
                .collect(),
            Self::Nothing
            | Self::Text
            | Self::TextOrJson
            | Self::Location
            | Self::Binary
            | Self::Events(None) => Vec::new(),
        }
    }
}

/// An enum of the bodies that the server chooses among.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Outcome<S: Stage = Named> {
    pub name: S::Derived,
    /// The first that matches counts.
    pub cases: Vec<OutcomeCase<S>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct OutcomeCase<S: Stage = Named> {
    pub name: S::Derived,
    pub docs: Docs,
    pub status: Status,
    /// Set where several cases share a status, so that `Content-Type` must choose.
    pub media_type: Option<String>,
    pub reading: Reading<S>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Condition {
    IfModifiedSince,
    IfNoneMatch,
}

#[derive(Debug)]
pub(crate) struct ReplyHeader<S: Stage = Named> {
    /// The constant on the builder's type.
    pub name: S::Name,
    pub key: String,
    pub docs: Docs,
    pub ty: Type,
}

#[derive(Debug)]
pub(crate) struct ErrorReply<S: Stage = Named> {
    pub status: Status,
    pub at: Pointer,
    pub description: String,
    /// One of the API's `error_bodies`.
    pub body: Option<ErrorBody<S>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ErrorBody<S: Stage = Named> {
    pub variant: S::Derived,
    pub ty: Type,
}
