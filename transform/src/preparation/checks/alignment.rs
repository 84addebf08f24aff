//! The `alignment` check: each access must be as aligned as its instruction says.
//!
//! Every object starts at a multiple of 2^32, so this tests the offset into the object.

use symjit_ir::interface::Fault;
use symjit_ir::{
    BinaryOp, Body, InstId, IntPredicate, Module, Op, Rewrite, SymbolKind, Type, TypeId, Value,
    rewrite,
};

use crate::preparation::{callee_name, constant_offset};

pub fn insert(module: &mut Module, body: &mut Body, checks: super::Checks) {
    rewrite(module, body, |b, id| {
        for (pointer, align) in demands(b.module, b.body, id, checks) {
            // A test would keep a variable in memory, so there is none where the answer is evident.
            if align > 1
                && evident_offset(b.module, b.body, pointer)
                    .is_none_or(|offset| offset % align != 0)
            {
                let address = b.reinterpret(pointer, TypeId::I64);
                let excess = b.binary_with(BinaryOp::And, address, align - 1);
                let is_misaligned = b.compare_with(IntPredicate::Ne, excess, 0);
                b.fault_if(
                    is_misaligned,
                    Fault::Alignment,
                    &format!("the address is not a multiple of {align}"),
                );
            }
        }
        Rewrite::Keep
    });
}

/// The pointers that an instruction accesses memory through, each with the alignment that it needs.
fn demands(module: &Module, body: &Body, id: InstId, checks: super::Checks) -> Vec<(Value, u64)> {
    let (pointer, access, ty) = match body.insts[id].op {
        Op::Load { pointer, access } => (pointer, access, body.insts[id].ty),
        Op::Store { pointer, access, value }
        | Op::AtomicRmw { pointer, access, value, .. }
        | Op::CmpXchg { pointer, access, new: value, .. } => {
            (pointer, access, module.type_of(body, value))
        }
        // A struct is assigned with `llvm.memcpy`.
        ref op @ Op::Call(ref call)
            if callee_name(module, op).is_some_and(|name| name.starts_with("llvm.mem")) =>
        {
            let pointers = call
                .args
                .iter()
                .zip(&call.attrs)
                .filter(|&(&arg, _)| module.type_of(body, arg) == TypeId::PTR);
            return pointers
                .filter_map(|(&pointer, attrs)| Some((pointer, attrs.align?)))
                .collect();
        }
        _ => return Vec::new(),
    };
    if checks.casts_are_evident && is_cast_array(module, body, pointer, ty) {
        return vec![(pointer, module.layout.align(&module.types, ty))];
    }
    access.align.map(|align| (pointer, align)).into_iter().collect()
}

/// Whether a scalar is accessed in an array of smaller ones, as in `*(int *)(bytes + 1)`. clang gives that access
/// the alignment that it knows the address to have, and not the one that the type needs.
fn is_cast_array(module: &Module, body: &Body, mut pointer: Value, accessed: TypeId) -> bool {
    let width = |ty| module.types.scalar_width(ty);
    let is_smaller = |mut ty| {
        while let Type::Array { element, .. } = module.types[ty] {
            ty = element;
        }
        width(ty)
            .zip(width(accessed))
            .is_some_and(|(element, access)| element < access && access.is_power_of_two())
    };
    let is_array = |ty| matches!(module.types[ty], Type::Array { .. });
    while let Value::Local(id) = pointer {
        match body.insts[id].op {
            Op::GetElementPtr { source, .. } if is_array(source) => return is_smaller(source),
            Op::GetElementPtr { source, base, .. } if width(source).is_some() => pointer = base,
            _ => return false,
        }
    }
    let symbol = module.as_symbol(pointer).map(|symbol| &module.symbols[symbol].kind);
    matches!(symbol, Some(SymbolKind::Variable(variable)) if is_array(variable.ty) && is_smaller(variable.ty))
}

/// The offset of a pointer that is a constant distance into a local or global variable.
fn evident_offset(module: &Module, body: &Body, mut pointer: Value) -> Option<u64> {
    let mut offset = 0u64;
    while let Value::Local(id) = pointer {
        match body.insts[id].op {
            Op::Alloca { .. } => return Some(offset),
            ref op @ Op::GetElementPtr { base, .. } => {
                (pointer, offset) = (base, offset.wrapping_add(constant_offset(module, op)?));
            }
            _ => return None,
        }
    }
    module.as_symbol(pointer).map(|_| offset)
}
