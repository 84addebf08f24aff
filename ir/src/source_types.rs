//! The types of the source program. They are read from its debug information only when they are needed.

use crate::{Arena, Signedness, entity};

entity!(
    /// A [`SourceType`].
    pub SourceTypeId, "type"
);

/// Some types, which refer to each other. Only a pointer leads back to a type that holds it.
pub type SourceTypes = Arena<SourceTypeId, SourceType>;

/// A node of a unit's metadata.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct MetadataRef {
    /// Which of [`crate::DebugInfo::units`] has it.
    pub unit: u32,
    /// Its number there.
    pub number: u32,
}

/// A type, under its typedefs and qualifiers.
#[derive(Clone, Debug)]
pub struct SourceType {
    /// How the source spells it.
    pub name: String,
    /// In bytes.
    pub size: u64,
    /// What it is.
    pub kind: SourceKind,
    /// Where it is described.
    pub node: MetadataRef,
}

/// What a [`SourceType`] is.
#[derive(Clone, Debug)]
#[allow(missing_docs, reason = "these are the source language's words")]
pub enum SourceKind {
    Integer(Signedness),
    Character(Signedness),
    Boolean,
    Float,
    Enum(Signedness, Vec<(String, i128)>),
    /// To `void`, if it has no target.
    Pointer {
        target: Option<SourceTypeId>,
        is_reference: bool,
    },
    /// A flexible array has no elements.
    Array {
        element: SourceTypeId,
        len: u64,
    },
    Struct {
        members: Vec<SourceMember>,
        is_passed_by_address: bool,
    },
    Union,
    Function,
    /// An incomplete type, a class with virtual functions, or another whose values cannot be made up.
    Opaque,
}

/// A field, a base class or a parameter.
#[derive(Clone, Debug)]
pub struct SourceMember {
    /// It is empty for a base class and for an anonymous member.
    pub name: String,
    /// Its type.
    pub ty: SourceTypeId,
    /// Where it starts, in bits.
    pub offset: u64,
    /// Its width, if it is a bit-field.
    pub bits: Option<u32>,
}

impl SourceKind {
    /// How its values are read, if they are integers.
    pub fn signedness(&self) -> Option<Signedness> {
        match *self {
            Self::Integer(it) | Self::Character(it) | Self::Enum(it, _) => Some(it),
            Self::Boolean => Some(Signedness::Unsigned),
            _ => None,
        }
    }
}
