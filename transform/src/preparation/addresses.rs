//! Gives each `getelementptr` one 64-bit index, and tells the runtime when an address becomes a number.

use symjit_ir::interface::Service;
use symjit_ir::{
    BinaryOp, Body, CastOp, Inst, InstId, IntPredicate, Module, Op, Rewrite, SideTable, TypeId,
    Value, abi, rewrite,
};

use super::rust;

/// An offset: a constant, plus indices that each step over a type.
struct Offset {
    constant: u64,
    scaled: Vec<(Value, TypeId)>,
}

/// An integer constant, sign-extended.
fn signed_constant(module: &Module, value: Value) -> Option<u64> {
    let Value::Const(id) = value else { return None };
    let bits = module.as_bits(value)?;
    let spare = 64 - module.types.scalar_width(module.constants[id].ty)?;
    Some(((bits << spare) as i64 >> spare) as u64)
}

fn offset(module: &Module, source: TypeId, indices: &[Value]) -> Option<Offset> {
    let (types, layout) = (&module.types, &module.layout);
    let mut offset = Offset { constant: 0, scaled: Vec::new() };
    let mut container = None;
    for &index in indices {
        let known = signed_constant(module, index);
        let member = container
            .map_or(Some(source), |container| types.member(container, known.unwrap_or(0)))?;
        let step = match (known, container) {
            (Some(index), Some(container)) => layout.member_offset(types, container, index),
            (Some(index), None) => index.wrapping_mul(layout.size(types, source)),
            (None, _) => {
                offset.scaled.push((index, member));
                0
            }
        };
        offset.constant = offset.constant.wrapping_add(step);
        container = Some(member);
    }
    Some(offset)
}

/// What a `getelementptr` with constant indices adds.
pub fn constant_offset(module: &Module, op: &Op) -> Option<u64> {
    let Op::GetElementPtr { source, indices, .. } = op else { return None };
    offset(module, *source, indices)
        .filter(|offset| offset.scaled.is_empty())
        .map(|offset| offset.constant)
}

/// The pointer that a value is the number of.
fn as_pointer(body: &Body, value: Value) -> Option<Value> {
    let Value::Local(id) = value else { return None };
    match body.insts[id] {
        Inst { op: Op::Cast { op: CastOp::PtrToInt, value }, ty: TypeId::I64, .. } => Some(value),
        _ => None,
    }
}

/// Whether a value is a small number that has been made a pointer.
fn small_pointer(module: &Module, body: &Body, value: Value) -> bool {
    let number = match value {
        Value::Local(id) if let Op::Cast { op: CastOp::IntToPtr, value } = body.insts[id].op => {
            value
        }
        _ => value,
    };
    module.type_of(body, value) == TypeId::PTR
        && module.as_bits(number).is_some_and(|it| it < abi::REACH)
}

/// The two pointers that an instruction orders or subtracts. Within one object, that reveals no address.
fn related(module: &Module, body: &Body, op: &Op) -> Option<[Value; 2]> {
    match *op {
        Op::ICmp { predicate: IntPredicate::Eq | IntPredicate::Ne, .. } => None,
        // Every object lies above such a number.
        Op::ICmp { rhs, .. } if small_pointer(module, body, rhs) => None,
        Op::ICmp { lhs, rhs, .. } if module.type_of(body, lhs) == TypeId::PTR => Some([lhs, rhs]),
        Op::Binary { op: BinaryOp::Sub, lhs, rhs, .. } => {
            Some([as_pointer(body, lhs)?, as_pointer(body, rhs)?])
        }
        _ => None,
    }
}

/// Whether an instruction tests a number's alignment or compares it with small ones, as a computed `goto` does. That
/// comes out the same at every address.
fn ignores_address(module: &Module, op: &Op) -> bool {
    match *op {
        Op::Binary { op: BinaryOp::And, rhs, .. } => {
            module.as_bits(rhs).is_some_and(|mask| mask < abi::GENERATION)
        }
        Op::ICmp { predicate: IntPredicate::Eq | IntPredicate::Ne, rhs, .. } => {
            signed_constant(module, rhs).is_some_and(|it| (it as i64).unsigned_abs() < abi::REACH)
        }
        Op::Switch { ref cases, .. } => cases.iter().all(|&(label, _)| {
            module.constants[label].ty == TypeId::I64
                && module.as_bits(Value::Const(label)).is_some_and(|label| label < abi::REACH)
        }),
        _ => false,
    }
}

pub fn note_exposures(module: &mut Module, body: &mut Body) {
    let mut is_seen = SideTable::<InstId, bool>::default();
    let sees = |op: &Op| related(module, body, op).is_none() && !ignores_address(module, op);
    for (_, inst) in body.placed().filter(|(_, inst)| sees(&inst.op)) {
        inst.op.for_each_operand(|operand| {
            if let Value::Local(id) = operand {
                is_seen[id] = true;
            }
        });
    }
    rewrite(module, body, |b, id| match b.body.insts[id].op {
        ref op if let Some(pointers) = related(b.module, b.body, op) => {
            b.service(Service::Relate, &pointers);
            Rewrite::Keep
        }
        Op::Cast { op: CastOp::PtrToInt, value: pointer @ Value::Local(_) } if is_seen[id] => {
            if !rust::tests_low_bits(&b.module.debug, b.body.insts[id].loc) {
                b.service(Service::Expose, &[pointer]);
            }
            Rewrite::Keep
        }
        _ => Rewrite::Keep,
    });
}

pub fn simplify(module: &mut Module, body: &mut Body) {
    rewrite(module, body, |b, id| match b.body.insts[id].op {
        Op::GetElementPtr { source, mut base, ref indices, inbounds } => {
            let Some(Offset { constant, mut scaled }) = offset(b.module, source, indices) else {
                return Rewrite::Keep;
            };
            if constant != 0 {
                scaled.push((b.word(constant), TypeId::I8));
            }
            let Some((last, last_source)) = scaled.pop() else { return Rewrite::Replace(base) };
            for (index, source) in scaled {
                let indices = vec![b.resize(CastOp::SExt, index, TypeId::I64)];
                base = b.push(Op::GetElementPtr { source, base, indices, inbounds }, TypeId::PTR);
            }
            let indices = vec![b.resize(CastOp::SExt, last, TypeId::I64)];
            b.body.insts[id].op =
                Op::GetElementPtr { source: last_source, base, indices, inbounds };
            Rewrite::Keep
        }
        _ => Rewrite::Keep,
    });
}
