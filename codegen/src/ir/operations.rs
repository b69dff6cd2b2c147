//! Operations, with their parameters, request bodies and responses.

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
    /// Sorted by name.
    pub operations: Vec<Operation>,
}

#[derive(Debug)]
pub(crate) struct ResourceNames {
    /// The client method that returns this resource, as in `client.pets()`.
    pub accessor: Ident,
    pub module: Ident,
    /// The type that the accessor returns.
    pub handle: Ident,
}

#[derive(Debug)]
pub(crate) struct Operation<S: Stage = Named> {
    pub name: S::Derived,
    /// The name of the call's builder type.
    pub call: S::Derived,
    /// The module that it is generated in: its resource's, or for an untagged operation a private
    /// module named after its path.
    pub module: S::Derived,
    /// The builder method that returns the response with its body unread. It is `raw`, unless a
    /// setter has that name.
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
    /// The required parameters in argument order, then the others sorted by name.
    pub params: Vec<Param<S>>,
    /// The main body first. Each of the others gets its own method.
    pub bodies: Vec<Body<S>>,
    pub output: Output<S>,
    /// Other response formats, each with a method such as `.pdf()`, sorted by name.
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

    /// The types in successful responses.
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
    /// Whether the client generates a key when the caller sets none. It can only generate UUIDs.
    pub generated: bool,
}

#[derive(Debug)]
pub(crate) struct Param<S: Stage = Named> {
    pub name: S::Name,
    pub at: Pointer,
    pub docs: Docs,
    pub ty: Type,
    /// Whether it is an argument of the method, as opposed to a setter.
    pub required: bool,
    /// For a parameter that the API requires, the value that is sent unless the caller sets one.
    pub preset: Option<Value>,
    /// Set if it is one of the API's `shared_params`.
    pub sharing: Option<Sharing>,
    pub numbers: Numbers,
    pub slot: Slot,
}

/// Whether a call fails when a shared parameter is set neither on the call nor on the client.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sharing {
    Required,
    Optional,
}

/// A parameter that is set once on the client and sent with every call that has it.
#[derive(Debug)]
pub(crate) struct SharedParam<S: Stage = Named> {
    /// The name of its setter on the client's builder.
    pub name: S::Name,
    pub key: String,
    pub at: Pointer,
    pub docs: Docs,
    pub ty: Type,
}

/// The integer default and minimum of a parameter. Pagination uses them to find the first page's
/// number.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Numbers {
    pub default: Option<u64>,
    pub minimum: Option<u64>,
}

/// Where a value goes in the request and how it is serialized. Mirrors the runtime's `Param`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Slot {
    pub key: String,
    pub place: Place,
    pub style: Style,
    pub explode: bool,
    pub allow_reserved: bool,
    /// Whether slashes in a path value are sent unescaped.
    pub spans_segments: bool,
    /// Whether it is required although an empty value, such as an empty list, would serialize to
    /// nothing.
    pub must_appear: bool,
    /// The content type of a multipart part. It may be a list, and may contain ranges such as
    /// `image/*`.
    pub content_type: Option<String>,
}

impl Slot {
    /// A slot with OpenAPI's default style for `place`.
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
    /// The method that takes the body: a method of the resource if the body is required, and
    /// otherwise a setter of the call.
    pub method: S::Name,
    pub at: Pointer,
    pub docs: Docs,
    pub required: bool,
    pub media_type: String,
    /// Media types that are sent instead when they suit the value better: one that matches a file's
    /// name, or JSON Patch for an array.
    pub other_types: Vec<String>,
    pub ty: Type,
    pub encoding: Encoding,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Encoding {
    Json,
    /// JSON, wrapped in an object under this key.
    Enveloped(String),
    /// JSON:API: JSON under `data`.
    Resource,
    JsonLines,
    /// Lists only the fields that are not serialized the default way.
    Form(Vec<Slot>),
    Multipart(Vec<Slot>),
    /// Text or bytes, as they are.
    Raw,
}

/// What a call returns when it is awaited.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Output<S: Stage = Named> {
    pub reading: Reading<S>,
    pub accept: String,
    /// Whether some successful response has no content, which makes the return type an `Option`.
    pub may_be_empty: bool,
    /// The envelope's payload property, for a call that returns `()` and so has no `Reading::Json` to
    /// carry it. An example is `result`.
    pub void_payload: Option<String>,
    /// Statuses that count as success without a body. The call then returns its type's empty value.
    pub empty_on: Vec<u16>,
    /// Whether the event type is the wrapper `{data: …}`. The server may send only the inner value.
    pub wraps_events: bool,
    /// The parameter, and its value, that selects this format.
    pub select: Option<(Slot, Value)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Reading<S: Stage = Named> {
    Nothing,
    /// The type, and the envelope property that contains it, if any.
    Json(Type, Option<String>),
    /// A JSON:API document's primary data.
    Resources(Type),
    Text,
    /// A string that is plain text or JSON, depending on the response's `Content-Type`.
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

/// An enum for an operation that has several possible success bodies.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Outcome<S: Stage = Named> {
    pub name: S::Derived,
    /// The first case that matches is used.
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
    /// The name of the associated constant on the call's builder type.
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
