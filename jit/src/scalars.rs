//! Values as lists of scalars, each a zero-extended word.

use std::ops::Range;

use smallvec::{SmallVec, smallvec};
use symjit_ir::abi::{self, Shape};
use symjit_ir::{ConstId, ConstantKind, Module, TypeId, Types};

use crate::plan::scalar_count;
use crate::{Error, not_core};

/// The shape of a scalar type.
pub fn shape(module: &Module, ty: TypeId) -> Result<Shape, Error> {
    let types = &module.types;
    match types.scalar_width(ty) {
        Some(1..=64) => Ok(Shape::in_memory(module, ty)),
        _ => Err(not_core(&types[ty])),
    }
}

/// The scalars of a constant.
pub fn constant(module: &Module, id: ConstId) -> Result<SmallVec<[u64; 2]>, Error> {
    Ok(match &module.constants[id].kind {
        ConstantKind::Bits(bits) => smallvec![*bits],
        ConstantKind::Symbol(symbol) => smallvec![abi::address_of(*symbol)],
        ConstantKind::Zero => smallvec![0; scalar_count(&module.types, module.constants[id].ty)],
        ConstantKind::Aggregate(members) => {
            let mut words = SmallVec::new();
            for &member in members {
                words.extend(constant(module, member)?);
            }
            words
        }
        other => return Err(not_core(other)),
    })
}

/// Which of a struct's scalars a member has.
pub fn member(types: &Types, mut ty: TypeId, path: &[u32]) -> Result<Range<usize>, Error> {
    let mut start = 0;
    for &index in path {
        let fields = &types.as_struct(ty).ok_or_else(|| not_core(&types[ty]))?.fields;
        start +=
            fields[..index as usize].iter().map(|&field| scalar_count(types, field)).sum::<usize>();
        ty = fields[index as usize];
    }
    Ok(start..start + scalar_count(types, ty))
}
