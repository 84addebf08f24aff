//! Interned types. Pointers are opaque: a typed pointer loses its pointee when it is parsed.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::{Arena, Entity, entity};

entity!(
    /// An interned [`Type`]: equal types have equal ids.
    pub TypeId, "type"
);
entity!(
    /// A named struct.
    pub StructId, "%struct"
);

/// A floating-point format.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
#[allow(missing_docs, reason = "named as in LLVM")]
pub enum FloatKind {
    Half,
    BFloat,
    Float,
    Double,
    X86Fp80,
    Fp128,
    PpcFp128,
}

impl FloatKind {
    /// The width of its bit pattern.
    pub fn width(self) -> u32 {
        match self {
            Self::Half | Self::BFloat => 16,
            Self::Float => 32,
            Self::Double => 64,
            Self::X86Fp80 => 80,
            Self::Fp128 | Self::PpcFp128 => 128,
        }
    }
}

/// The fields of a struct.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub struct StructType {
    /// The field types, in order.
    pub fields: Vec<TypeId>,
    /// Whether the fields have no padding between them.
    pub packed: bool,
}

/// A signature.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub struct FunctionType {
    /// The result type, which may be void.
    pub result: TypeId,
    /// The fixed parameters.
    pub params: Vec<TypeId>,
    /// Whether more arguments may follow.
    pub variadic: bool,
}

/// A type.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
#[allow(missing_docs, reason = "named as in LLVM")]
pub enum Type {
    Void,
    Int(u32),
    Float(FloatKind),
    Ptr {
        address_space: u32,
    },
    Array {
        len: u64,
        element: TypeId,
    },
    Vector {
        len: u32,
        element: TypeId,
        scalable: bool,
    },
    Struct(StructType),
    Named(StructId),
    Function(FunctionType),
    /// `α(t)`, the abstract twin of a scalar type, spelled `abstract<t>`.
    Abstract(TypeId),
    /// A type that we only carry, by its spelling: `label`, `token`, `metadata`, `target(...)`.
    Foreign(Box<str>),
}

/// The types of a module.
#[derive(Clone, Debug)]
pub struct Types {
    interned: IndexSet<Type, FxBuildHasher>,
    /// Each named struct's name and fields. An opaque one has no fields.
    pub named: Arena<StructId, (Box<str>, Option<StructType>)>,
}

#[allow(missing_docs, reason = "named as in LLVM")]
impl TypeId {
    pub const VOID: Self = Self(0);
    pub const I1: Self = Self(1);
    pub const I8: Self = Self(2);
    pub const I16: Self = Self(3);
    pub const I32: Self = Self(4);
    pub const I64: Self = Self(5);
    pub const PTR: Self = Self(6);
    pub const FLOAT: Self = Self(7);
    pub const DOUBLE: Self = Self(8);
}

impl Default for Types {
    fn default() -> Self {
        // In the order of the constants on `TypeId`.
        let interned = [Type::Void]
            .into_iter()
            .chain([1, 8, 16, 32, 64].map(Type::Int))
            .chain([Type::Ptr { address_space: 0 }])
            .chain([FloatKind::Float, FloatKind::Double].map(Type::Float))
            .collect();
        Self { interned, named: Arena::default() }
    }
}

impl std::ops::Index<TypeId> for Types {
    type Output = Type;
    fn index(&self, id: TypeId) -> &Type {
        &self.interned[id.index()]
    }
}

impl Types {
    /// The id of `ty`.
    pub fn intern(&mut self, ty: Type) -> TypeId {
        TypeId::new(self.interned.insert_full(ty).0)
    }

    /// Every type so far. The parts of an unnamed type come before it.
    pub fn ids(&self) -> impl Iterator<Item = TypeId> + use<> {
        (0..self.interned.len()).map(TypeId::new)
    }

    /// `i<width>`.
    pub fn int(&mut self, width: u32) -> TypeId {
        self.intern(Type::Int(width))
    }

    /// `[len x element]`.
    pub fn array(&mut self, len: u64, element: TypeId) -> TypeId {
        self.intern(Type::Array { len, element })
    }

    /// An unnamed, unpacked struct.
    pub fn tuple(&mut self, fields: Vec<TypeId>) -> TypeId {
        self.intern(Type::Struct(StructType { fields, packed: false }))
    }

    /// A signature with fixed parameters.
    pub fn function(&mut self, result: TypeId, params: Vec<TypeId>) -> TypeId {
        self.intern(Type::Function(FunctionType { result, params, variadic: false }))
    }

    /// The fields of a named or unnamed struct.
    pub fn as_struct(&self, ty: TypeId) -> Option<&StructType> {
        match &self[ty] {
            Type::Struct(fields) => Some(fields),
            Type::Named(id) => self.named[*id].1.as_ref(),
            _ => None,
        }
    }

    /// The signature that a function or call carries.
    ///
    /// # Panics
    /// If `ty` is not a function type, which the parser rules out.
    pub fn signature(&self, ty: TypeId) -> &FunctionType {
        match &self[ty] {
            Type::Function(signature) => signature,
            other => panic!("{other:?} is not a signature"),
        }
    }

    /// The width of an integer type.
    pub fn int_width(&self, ty: TypeId) -> Option<u32> {
        match self[ty] {
            Type::Int(width) => Some(width),
            _ => None,
        }
    }

    /// The width of an integer, float or 64-bit pointer, or of its abstract twin.
    pub fn scalar_width(&self, ty: TypeId) -> Option<u32> {
        match self[self.concrete(ty)] {
            Type::Int(width) => Some(width),
            Type::Float(kind) => Some(kind.width()),
            Type::Ptr { .. } => Some(64),
            _ => None,
        }
    }

    /// Whether `ty` is a pointer in any address space.
    pub fn is_pointer(&self, ty: TypeId) -> bool {
        matches!(self[ty], Type::Ptr { .. })
    }

    /// Whether `ty` is `α(t)` for some `t`.
    pub fn is_abstract(&self, ty: TypeId) -> bool {
        matches!(self[ty], Type::Abstract(_))
    }

    /// `t` for `α(t)`, and any other type itself.
    pub fn concrete(&self, ty: TypeId) -> TypeId {
        match self[ty] {
            Type::Abstract(inner) => inner,
            _ => ty,
        }
    }

    /// The type of a field of a struct, or of an element of an array or vector.
    pub fn member(&self, ty: TypeId, index: u64) -> Option<TypeId> {
        match self[ty] {
            Type::Array { element, .. } | Type::Vector { element, .. } => Some(element),
            _ => self.as_struct(ty)?.fields.get(usize::try_from(index).ok()?).copied(),
        }
    }

    /// How many members a struct, array or vector has.
    pub fn member_count(&self, ty: TypeId) -> Option<u64> {
        match self[ty] {
            Type::Array { len, .. } => Some(len),
            Type::Vector { len, .. } => Some(len.into()),
            _ => Some(self.as_struct(ty)?.fields.len() as u64),
        }
    }
}
