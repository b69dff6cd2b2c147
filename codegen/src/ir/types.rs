//! Models.

use serde_json::Value;

use super::{Docs, Ident, Named, Stage};
use crate::own::RustType;
use crate::pointer::Pointer;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct TypeId(pub usize);

/// A type where it is used. It never names an alias.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Type {
    /// `serde_json::Value`.
    Any,
    /// An object of any keys and values.
    AnyObject,
    /// The [`Wire`] says how the value is written in JSON, and is `None` where serde's default is
    /// right.
    Scalar(Scalar, Option<Wire>),
    Upload,
    Foreign(Box<Foreign>),
    Named(TypeId),
    List(Box<Type>),
    Map(Box<Type>),
    /// Only for items, values and replies; a field has a [`Presence`].
    Option(Box<Type>),
    Secret(Box<Type>),
    ToOne(Box<Type>),
    ToMany(Box<Type>),
}

/// A user's own type, in the place of a generated one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Foreign {
    pub rust: RustType,
    /// The type that the place would otherwise have.
    pub replaces: Type,
    /// Whether it stands in the runtime's `Foreign`, for a place that cannot hold it bare.
    pub is_wrapped: bool,
}

impl Type {
    pub const STRING: Self = Self::Scalar(Scalar::String, None);

    pub fn inner(&self) -> Option<&Self> {
        match self {
            Self::List(inner)
            | Self::Map(inner)
            | Self::Option(inner)
            | Self::Secret(inner)
            | Self::ToOne(inner)
            | Self::ToMany(inner) => Some(inner),
            _ => None,
        }
    }

    /// What is inside all the containers.
    pub fn leaf(&self) -> &Self {
        self.inner().map_or(self, Self::leaf)
    }

    pub fn leaf_mut(&mut self) -> &mut Self {
        match self {
            Self::List(inner)
            | Self::Map(inner)
            | Self::Option(inner)
            | Self::Secret(inner)
            | Self::ToOne(inner)
            | Self::ToMany(inner) => inner.leaf_mut(),
            leaf => leaf,
        }
    }

    /// The type without the wrappers that change nothing about its JSON type.
    pub fn bare(&self) -> &Self {
        match self {
            Self::Option(inner) | Self::Secret(inner) => inner.bare(),
            bare => bare,
        }
    }

    pub fn id(&self) -> Option<TypeId> {
        match self {
            Self::Named(id) => Some(*id),
            _ => None,
        }
    }

    pub fn wire(&self) -> Option<&Wire> {
        match self.leaf() {
            Self::Scalar(_, wire) => wire.as_ref(),
            _ => None,
        }
    }

    pub fn holds_floats(&self) -> bool {
        matches!(self.leaf(), Self::Scalar(Scalar::F64, _))
    }

    /// The type without its [`Wire`], for asking whether two are the same Rust type.
    pub fn unspelled(&self) -> Self {
        let mut plain = self.clone();
        if let Self::Scalar(_, wire) = plain.leaf_mut() {
            *wire = None;
        }
        plain
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Scalar {
    Bool,
    I32,
    I64,
    I128,
    U32,
    U64,
    F64,
    Decimal,
    String,
    Bytes,
    Uuid,
    Timestamp,
    ZonedDateTime,
    DateTime,
    Date,
    Time,
}

/// The runtime's `Wire`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Wire {
    Number,
    Text,
    Digits,
    Base64Url,
    Layout(String),
}

#[derive(Debug)]
pub(crate) struct TypeDef {
    pub name: Ident,
    /// The file in `types/` that holds it.
    pub module: Ident,
    pub at: Pointer,
    pub docs: Docs,
    pub kind: Kind,
    pub usage: Usage,
    /// Whether it has its name from a key under `components/schemas`.
    pub is_component: bool,
    /// An identical type, of which the crate makes this one an alias.
    pub same_as: Option<TypeId>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Usage {
    pub in_request: bool,
    /// In a reply, an error or a webhook.
    pub in_reply: bool,
    /// Whether the crate has the type. It is false if no selected operation uses it.
    pub emitted: bool,
}

#[derive(Debug)]
pub(crate) enum Kind<S: Stage = Named> {
    Struct(Struct<S>),
    Enum(Enum<S>),
    Union(Union<S>),
    /// A component that is a scalar, a container or another name for a type.
    Alias(Type),
    /// A list or map that contains itself, which Rust does not allow in an alias.
    Newtype(Type),
}

impl<S: Stage> Kind<S> {
    pub fn children(&self) -> Vec<&Type> {
        match self {
            Self::Struct(object) => object
                .fields
                .iter()
                .map(|field| &field.ty)
                .chain([&object.extra])
                .collect(),
            Self::Union(union) => union.branches.iter().map(|branch| &branch.ty).collect(),
            Self::Alias(ty) | Self::Newtype(ty) => vec![ty],
            Self::Enum(_) => Vec::new(),
        }
    }

    pub fn children_mut(&mut self) -> Vec<&mut Type> {
        match self {
            Self::Struct(object) => object
                .fields
                .iter_mut()
                .map(|field| &mut field.ty)
                .chain([&mut object.extra])
                .collect(),
            Self::Union(union) => union
                .branches
                .iter_mut()
                .map(|branch| &mut branch.ty)
                .collect(),
            Self::Alias(ty) | Self::Newtype(ty) => vec![ty],
            Self::Enum(_) => Vec::new(),
        }
    }

    pub fn fields(&self) -> &[Field<S>] {
        match self {
            Self::Struct(object) => &object.fields,
            _ => &[],
        }
    }
}

#[derive(Debug)]
pub(crate) struct Struct<S: Stage = Named> {
    /// By key, or by position.
    pub fields: Vec<Field<S>>,
    /// The type of the values that have no field.
    pub extra: Type,
    pub layout: Layout,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Layout {
    Object,
    /// An array; the keys are positions.
    Positional,
    /// A JSON:API resource of this type.
    Resource(String),
}

#[derive(Debug)]
pub(crate) struct Field<S: Stage = Named> {
    pub name: S::Name,
    /// The setter's name. It is `name`, unless every struct already has such a method, as with `new`.
    pub setter: S::Derived,
    pub key: String,
    pub at: Pointer,
    pub docs: Docs,
    pub ty: Type,
    /// Whether the spec requires it. `presence` says how the Rust field is declared.
    pub required: bool,
    pub presence: Presence,
    pub access: Access,
    pub boxed: bool,
    /// The one value that a required field can have, which `new` fills in.
    pub constant: Option<Constant<S>>,
    pub leeway: Option<Leeway>,
    /// If it holds the links that give its struct's address, the keys that a link's target may have.
    pub self_link: Option<Vec<String>>,
    pub former: Option<Box<Former<S>>>,
}

/// The runtime's `Leeway`: what a tolerant reading may do for a property.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Leeway {
    /// It is required, and this value stands in where it is absent.
    Default(Value),
    /// It is required, and its value may stand under this other key.
    Alias(String),
    /// It is required, and no schema declares it.
    Undeclared,
    /// Its lists of bytes may come as base64 text.
    Octets,
}

/// A second, deprecated field for a property, with the type that it had before a correction.
#[derive(Debug)]
pub(crate) struct Former<S: Stage = Named> {
    pub name: S::Name,
    pub setter: S::Derived,
    pub ty: Type,
}

impl<S: Stage> Field<S> {
    /// Whether `new` takes it.
    pub fn is_argument(&self) -> bool {
        self.required && self.access != Access::ReadOnly && self.constant.is_none()
    }

    pub fn has_setter(&self) -> bool {
        !self.required && self.access != Access::ReadOnly
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Presence {
    /// `T`
    Required,
    /// `Option<T>`, always written.
    RequiredNullable,
    /// `Option<T>`
    Optional,
    /// `Nullable<T>`
    OptionalNullable,
}

impl Presence {
    pub fn new(required: bool, nullable: bool) -> Self {
        match (required, nullable) {
            (true, false) => Self::Required,
            (true, true) => Self::RequiredNullable,
            (false, false) => Self::Optional,
            (false, true) => Self::OptionalNullable,
        }
    }

    pub fn is_nullable(self) -> bool {
        matches!(self, Self::RequiredNullable | Self::OptionalNullable)
    }

    pub fn is_optional(self) -> bool {
        matches!(self, Self::Optional | Self::OptionalNullable)
    }

    pub fn relaxed(self) -> Self {
        Self::new(false, self.is_nullable())
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Access {
    Both,
    ReadOnly,
    WriteOnly,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Constant<S: Stage = Named> {
    Bool(bool),
    /// Of the field's enum.
    Variant(S::Derived),
}

#[derive(Debug)]
pub(crate) struct Enum<S: Stage = Named> {
    pub values: EnumValues,
    /// In the spec's order.
    pub variants: Vec<Variant<S>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum EnumValues {
    Strings,
    Integers,
    Mixed,
}

#[derive(Debug)]
pub(crate) struct Variant<S: Stage = Named> {
    pub name: S::Name,
    pub value: Value,
    pub docs: Docs,
}

#[derive(Debug)]
pub(crate) struct Union<S: Stage = Named> {
    /// The pointer, within a value, to what names its branch.
    pub tag: Option<String>,
    /// In the order in which equals are tried.
    pub branches: Vec<Branch<S>>,
}

#[derive(Debug)]
pub(crate) struct Branch<S: Stage = Named> {
    pub name: S::Name,
    pub at: Pointer,
    pub docs: Docs,
    pub ty: Type,
    pub boxed: bool,
    /// The values of the union's tag that mean this branch.
    pub tags: Vec<String>,
    /// The names of the server-sent events whose data is this branch.
    pub events: Vec<String>,
    /// The properties that tell it from the others. They are written first, and with these values if unset.
    pub marks: Vec<(String, Value)>,
    pub shape: Shape,
    /// Whether the union has a `From` impl for this branch's type.
    pub converts: bool,
}

impl<S: Stage> Branch<S> {
    /// Leaves `shape` and `converts` for the passes that see all branches.
    pub fn new(name: S::Name, at: &Pointer, ty: Type) -> Self {
        Self {
            name,
            at: at.clone(),
            docs: Docs::default(),
            ty,
            boxed: false,
            tags: Vec::new(),
            events: Vec::new(),
            marks: Vec::new(),
            shape: Shape::default(),
            converts: false,
        }
    }
}

/// The runtime's `Shape`: what tells a branch from the others.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Shape {
    pub kind: JsonKind,
    pub constants: Vec<(String, Vec<String>)>,
    pub requires: Vec<String>,
    pub knows: Vec<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum JsonKind {
    #[default]
    Any,
    Boolean,
    Integer,
    Number,
    String,
    Scalar,
    Array,
    Object,
    /// Whatever this other union takes.
    Union(TypeId),
}

impl Scalar {
    pub fn rust_name(self) -> &'static str {
        match self {
            Self::Bool => "bool",
            Self::I32 => "i32",
            Self::I64 => "i64",
            Self::I128 => "i128",
            Self::U32 => "u32",
            Self::U64 => "u64",
            Self::F64 => "f64",
            Self::Decimal => "Decimal",
            Self::String => "String",
            Self::Bytes => "Bytes",
            Self::Uuid => "Uuid",
            Self::Timestamp => "Timestamp",
            Self::ZonedDateTime => "ZonedDateTime",
            Self::DateTime => "DateTime",
            Self::Date => "Date",
            Self::Time => "Time",
        }
    }
}
