//! Casts and comparisons of pointers on a 32-bit target.
//!
//! A pointer in a register has 64 bits on every target, so its 32-bit address is something to ask the runtime for.

use symjit_ir::interface::Service;
use symjit_ir::{
    BinaryOp, Body, Builder, CastOp, InstId, IntPredicate, Module, Op, Rewrite, SideTable, TypeId,
    Value, abi, rewrite,
};

/// The pointer that a value is the address of.
fn as_pointer(module: &Module, body: &Body, value: Value) -> Option<Value> {
    let Value::Local(id) = value else { return None };
    match body.insts[id].op {
        Op::Cast { op: CastOp::PtrToInt, value: pointer }
            if module.types.int_width(body.insts[id].ty) >= Some(32) =>
        {
            Some(pointer)
        }
        _ => None,
    }
}

fn subtracted(module: &Module, body: &Body, op: &Op) -> Option<[Value; 2]> {
    let Op::Binary { op: BinaryOp::Sub, lhs, rhs, .. } = *op else { return None };
    Some([as_pointer(module, body, lhs)?, as_pointer(module, body, rhs)?])
}

/// Whether an instruction keeps only those bits of an address that are the offset's too.
fn tests_alignment(module: &Module, op: &Op) -> bool {
    matches!(*op, Op::Binary { op: BinaryOp::And, rhs, .. }
        if module.as_bits(rhs).is_some_and(|mask| mask < abi::NARROW_ALIGNMENT))
}

pub fn convert_addresses(module: &mut Module, body: &mut Body) {
    let (mut is_seen, mut differences) =
        (SideTable::<InstId, bool>::default(), SideTable::<InstId, _>::default());
    for (id, inst) in body.placed() {
        differences[id] = subtracted(module, body, &inst.op);
        if differences[id].is_none() && !tests_alignment(module, &inst.op) {
            inst.op.for_each_operand(|operand| {
                if let Value::Local(id) = operand {
                    is_seen[id] = true;
                }
            });
        }
    }
    rewrite(module, body, |b, id| {
        let ty = b.body.insts[id].ty;
        let value = match b.body.insts[id].op {
            _ if let Some(pointers) = differences[id] => {
                let difference = difference(b, pointers, true);
                b.resize(CastOp::SExt, difference, ty)
            }
            Op::Cast { op: CastOp::PtrToInt, value } if is_seen[id] => address_of(b, value, ty),
            Op::Cast { op: CastOp::IntToPtr, value } => {
                let address = b.resize(CastOp::ZExt, value, TypeId::I32);
                b.service(Service::PointerAt, &[address])
            }
            Op::ICmp { predicate, lhs, rhs } if b.type_of(lhs) == TypeId::PTR => {
                compare(b, predicate, [lhs, rhs])
            }
            Op::Alloca { align: Some(align), .. } if align > abi::NARROW_ALIGNMENT => {
                b.body.blocks[b.block].insts.push(id);
                let args = [Value::Local(id), b.word(align)];
                b.service(Service::Align, &args);
                return Rewrite::Remove;
            }
            _ => return Rewrite::Keep,
        };
        Rewrite::Replace(value)
    });
}

fn address_of(b: &mut Builder, pointer: Value, ty: TypeId) -> Value {
    let address = b.service(Service::AddressOf, &[pointer]);
    b.resize(CastOp::ZExt, address, ty)
}

fn difference(b: &mut Builder, [lhs, rhs]: [Value; 2], is_exact: bool) -> Value {
    let args = [lhs, rhs, b.word(is_exact.into())];
    b.service(Service::Difference, &args)
}

fn compare(b: &mut Builder, predicate: IntPredicate, pointers: [Value; 2]) -> Value {
    use IntPredicate::*;
    let has_null = pointers.iter().any(|&pointer| b.module.as_bits(pointer) == Some(0));
    let on_difference = match predicate {
        Eq | Ne if has_null => return b.compare(predicate, pointers[0], pointers[1]),
        Eq | Ne => predicate,
        Ult => Slt,
        Ule => Sle,
        Ugt => Sgt,
        Uge => Sge,
        Slt | Sle | Sgt | Sge => {
            let [lhs, rhs] = pointers.map(|pointer| address_of(b, pointer, TypeId::I32));
            return b.compare(predicate, lhs, rhs);
        }
    };
    let difference = difference(b, pointers, on_difference != predicate);
    b.compare_with(on_difference, difference, 0)
}
