//! Which of an entry's LLVM parameters stand for which in the source.
//!
//! A calling convention passes a struct by its address, or cuts it into pieces of a register each.

use symjit_ir::{
    Builder, CastOp, Module, Op, SourceKind, SourceTypeId, SourceTypes, SymbolId, Type, TypeId,
    Value,
};

use super::EntryParameters;

/// How to get one argument from the memory that holds each source parameter.
#[derive(Clone, Copy)]
pub enum Passing {
    /// Room for a result of this type.
    Result(TypeId),
    Address(usize),
    /// What lies at an offset in a parameter.
    Piece(usize, u64),
}

pub fn of(
    module: &Module,
    entry: SymbolId,
    parameters: &EntryParameters,
) -> Result<Vec<Passing>, String> {
    let misfit = || {
        "its parameters are not passed as its debug information suggests; compile with `-O0`"
            .to_owned()
    };
    let (function, signature) =
        module.function(entry).zip(module.signature(entry)).ok_or_else(misfit)?;
    let attrs = |position: usize| function.attrs.get(position).copied().unwrap_or_default();
    let (word, mut passing) = (module.layout.size(&module.types, TypeId::PTR), Vec::new());
    let add_result =
        |passing: &mut Vec<_>| passing.extend(attrs(passing.len()).sret.map(Passing::Result));
    for (index, member) in parameters.members.iter().enumerate() {
        add_result(&mut passing);
        let (ty, next) = (&parameters.types[member.ty], signature.params.get(passing.len()));
        let is_address = match &ty.kind {
            SourceKind::Pointer { .. } => false,
            SourceKind::Struct { is_passed_by_address: true, .. } => true,
            SourceKind::Struct { members, .. } if members.is_empty() => continue,
            _ if attrs(passing.len()).byval.is_some() => true,
            _ => {
                next == Some(&TypeId::PTR)
                    && (ty.size > 2 * word || !starts_with_pointer(&parameters.types, member.ty))
            }
        };
        if is_address {
            passing.push(Passing::Address(index));
            continue;
        }
        let mut offset = 0;
        while offset < end_of_data(&parameters.types, member.ty).max(1) {
            let piece = *signature.params.get(passing.len()).ok_or_else(misfit)?;
            offset = offset.next_multiple_of(module.layout.align(&module.types, piece).min(word));
            passing.push(Passing::Piece(index, offset));
            offset += module.layout.size(&module.types, piece).max(1);
            // x86-64 gives each eight bytes a register, however few of them are in use.
            offset = offset.next_multiple_of(if word == 8 { word } else { 1 });
        }
    }
    add_result(&mut passing);
    if passing.len() == signature.params.len() { Ok(passing) } else { Err(misfit()) }
}

fn starts_with_pointer(types: &SourceTypes, ty: SourceTypeId) -> bool {
    match &types[ty].kind {
        SourceKind::Pointer { .. } | SourceKind::Union => true,
        SourceKind::Array { element, .. } => starts_with_pointer(types, *element),
        SourceKind::Struct { members, .. } => {
            members.first().is_some_and(|it| starts_with_pointer(types, it.ty))
        }
        _ => false,
    }
}

/// A type's size, without the padding at its end.
fn end_of_data(types: &SourceTypes, ty: SourceTypeId) -> u64 {
    match &types[ty].kind {
        SourceKind::Struct { members, .. } if let Some(last) = members.last() => match last.bits {
            Some(bits) => (last.offset + u64::from(bits)).div_ceil(8),
            None => last.offset / 8 + end_of_data(types, last.ty),
        },
        _ => types[ty].size,
    }
}

impl Passing {
    pub fn argument(self, b: &mut Builder, homes: &[Value], ty: TypeId) -> Value {
        match self {
            Self::Result(element) => {
                b.push(Op::Alloca { element, count: None, align: None }, TypeId::PTR)
            }
            Self::Address(index) => homes[index],
            Self::Piece(index, offset) => {
                let place = b.offset(homes[index], offset);
                if b.module.types[ty] != Type::Int(1) {
                    return b.load(ty, place);
                }
                let byte = b.load(TypeId::I8, place);
                b.cast(CastOp::Trunc, byte, ty)
            }
        }
    }
}
