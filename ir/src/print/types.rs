//! The spelling of types.

use std::borrow::Cow;
use std::fmt::{self, Display, from_fn};

use super::names::{UniqueNames, identifier};
use super::{list, when};
use crate::{Entity, FloatKind, StructId, StructType, Type, TypeId, Types};

/// The types of a module, with the name that each struct is printed under.
pub(super) struct TypeNames<'a> {
    types: &'a Types,
    /// By struct. Empty if each goes by the name it was given.
    names: Vec<Cow<'a, str>>,
}

impl<'a> TypeNames<'a> {
    /// For messages, where two structs may share a name.
    pub(super) fn as_given(types: &'a Types) -> Self {
        Self { types, names: Vec::new() }
    }

    pub(super) fn unique(types: &'a Types) -> Self {
        let mut unique = UniqueNames::default();
        let wanted =
            types.named.values().map(|(name, _)| if name.is_empty() { "anon" } else { name });
        Self { types, names: wanted.map(|name| unique.claim(name)).collect() }
    }

    fn name(&self, id: StructId) -> &str {
        self.names.get(id.index()).map_or(&self.types.named[id].0, |name| name)
    }

    pub(super) fn spell(&self, ty: TypeId) -> impl Display {
        from_fn(move |f| self.write(f, ty))
    }

    /// One line for each named struct, in alphabetical order.
    pub(super) fn definitions(&self) -> impl Display {
        let mut ids: Vec<_> = self.types.named.ids().collect();
        ids.sort_by_key(|&id| self.name(id));
        from_fn(move |f| {
            for &id in &ids {
                write!(f, "%{} = type ", identifier(self.name(id)))?;
                match &self.types.named[id].1 {
                    Some(definition) => self.write_struct(f, definition)?,
                    None => f.write_str("opaque")?,
                }
                f.write_str("\n")?;
            }
            Ok(())
        })
    }

    fn write(&self, f: &mut fmt::Formatter, ty: TypeId) -> fmt::Result {
        match &self.types[ty] {
            Type::Void => f.write_str("void"),
            Type::Int(width) => write!(f, "i{width}"),
            Type::Float(kind) => f.write_str(match kind {
                FloatKind::Half => "half",
                FloatKind::BFloat => "bfloat",
                FloatKind::Float => "float",
                FloatKind::Double => "double",
                FloatKind::X86Fp80 => "x86_fp80",
                FloatKind::Fp128 => "fp128",
                FloatKind::PpcFp128 => "ppc_fp128",
            }),
            Type::Ptr { address_space: 0 } => f.write_str("ptr"),
            Type::Ptr { address_space } => write!(f, "ptr addrspace({address_space})"),
            Type::Array { len, element } => write!(f, "[{len} x {}]", self.spell(*element)),
            Type::Vector { len, element, scalable } => {
                write!(f, "<{}{len} x {}>", when(*scalable, "vscale x "), self.spell(*element))
            }
            Type::Struct(definition) => self.write_struct(f, definition),
            Type::Named(id) => write!(f, "%{}", identifier(self.name(*id))),
            Type::Function(signature) => {
                let params = list(signature.params.iter().map(|&param| self.spell(param)));
                let more = ellipsis(signature.variadic, signature.params.len());
                write!(f, "{} ({params}{more})", self.spell(signature.result))
            }
            Type::Abstract(inner) => write!(f, "abstract<{}>", self.spell(*inner)),
            Type::Foreign(text) => f.write_str(text),
        }
    }

    fn write_struct(&self, f: &mut fmt::Formatter, definition: &StructType) -> fmt::Result {
        let fields = definition.fields.iter().map(|&field| self.spell(field));
        braces(definition.packed, fields).fmt(f)
    }
}

/// The fields of a struct type or constant.
pub(super) fn braces<T: Display>(
    packed: bool,
    fields: impl ExactSizeIterator<Item = T> + Clone,
) -> impl Display {
    let (open, close, pad) = (when(packed, "<"), when(packed, ">"), when(fields.len() > 0, " "));
    from_fn(move |f| write!(f, "{open}{{{pad}{}{pad}}}{close}", list(fields.clone())))
}

/// What follows the fixed parameters of a signature.
pub(super) fn ellipsis(variadic: bool, fixed: usize) -> &'static str {
    when(variadic, if fixed == 0 { "..." } else { ", ..." })
}
