//! Turns the traps of clang's `-fsanitize-trap` into the faults of our checks.
//!
//! The compiler knows what plain IR has lost: the types of the source, and the operations that it has folded.

use symjit_ir::interface::{Fault, Service};
use symjit_ir::{BinaryOp, BlockId, Body, Builder, Module, Op, Rewrite, TypeId, Value, rewrite};

use super::Checks;
use crate::preparation::callee_name;

// The operands of `llvm.ubsantrap`, which are the same in clang 14 to 22.
const ADD: u64 = 0;
const DIVISION: u64 = 3;
const FLOAT_CAST: u64 = 5;
const MULTIPLY: u64 = 12;
const NEGATE: u64 = 13;
const INDEX: u64 = 18;
const SHIFT: u64 = 20;
const SUBTRACT: u64 = 21;
const POINTER: u64 = 22;
const ARRAY_SIZE: u64 = 24;

fn trap_kind(module: &Module, op: &Op) -> Option<u64> {
    callee_name(module, op).filter(|&name| name == "llvm.ubsantrap")?;
    module.as_bits(*op.call()?.args.first()?)
}

fn fault_of(kind: u64) -> Option<Fault> {
    Some(match kind {
        ADD | SUBTRACT | MULTIPLY | NEGATE | SHIFT => Fault::Overflow,
        DIVISION => Fault::Division,
        FLOAT_CAST => Fault::Conversion,
        INDEX | ARRAY_SIZE => Fault::Bounds,
        POINTER => Fault::Alignment,
        _ => return None,
    })
}

/// The fault that an instruction stands for, if it is a sanitizer's trap.
pub fn trap_fault(module: &Module, op: &Op) -> Option<Fault> {
    fault_of(trap_kind(module, op)?)
}

/// The kind of a trap that one of the checks reports. Any other stays a trap, as which it aborts.
fn checked_kind(module: &Module, op: &Op, checks: Checks) -> Option<u64> {
    trap_kind(module, op).filter(|&kind| match fault_of(kind) {
        Some(Fault::Overflow) => checks.overflow,
        Some(Fault::Conversion) => checks.conversion,
        Some(Fault::Bounds) => checks.bounds,
        Some(Fault::Alignment) => checks.alignment,
        fault => fault.is_some(),
    })
}

pub fn replace(module: &mut Module, checks: Checks) {
    if module.lookup("llvm.ubsantrap").is_none() {
        return;
    }
    module.edit_bodies(|module, _, body| {
        body.blocks.ids().for_each(|block| replace_branch(module, body, block, checks));
        rewrite(module, body, |b, id| {
            let Some(kind) = checked_kind(b.module, &b.body.insts[id].op, checks) else {
                return Rewrite::Keep;
            };
            fail(b, kind, None, checks);
            Rewrite::Remove
        });
    });
}

/// Gives a branch to a trap a fault of its own. An optimiser lets many share one trap, which then has no place.
fn replace_branch(module: &mut Module, body: &mut Body, block: BlockId, checks: Checks) {
    let terminator = body.terminator(block);
    let Op::CondBr { condition, then, otherwise } = body.insts[terminator].op else { return };
    let first = |block: BlockId| &body.insts[body.blocks[block].insts[0]];
    let is_trap = |(trap, next)| Some((checked_kind(module, &first(trap).op, checks)?, trap, next));
    let Some((kind, trap, next)) =
        [(otherwise, then), (then, otherwise)].into_iter().find_map(is_trap)
    else {
        return;
    };
    if kind == DIVISION && tests_divisor(body, condition, &first(next).op) {
        // The division checks itself, and tells its two faults apart.
        body.insts[terminator].op = Op::Br(next);
        return;
    }
    let width = operand_width(module, body, kind, condition, next);
    let has_place = |loc: &symjit_ir::Location| {
        loc.source.is_some_and(|id| module.debug.locations[id].line > 0)
    };
    let loc = Some(first(trap).loc).filter(has_place).unwrap_or(body.insts[terminator].loc);
    let mut b = Builder { module, body, block, loc };
    let own = b.new_block("trap");
    b.block = own;
    fail(&mut b, kind, width, checks);
    b.effect(Op::Unreachable);
    body.insts[terminator]
        .op
        .for_each_successor_mut(|target| *target = if *target == trap { own } else { *target });
}

fn op_of(body: &Body, value: Value) -> Option<&Op> {
    if let Value::Local(id) = value { Some(&body.insts[id].op) } else { None }
}

/// Whether `guarded` is a division, and a condition starts with a test of its divisor.
fn tests_divisor(body: &Body, mut condition: Value, guarded: &Op) -> bool {
    if let Some(&Op::Binary { op: BinaryOp::And, lhs, .. }) = op_of(body, condition) {
        condition = lhs;
    }
    matches!((op_of(body, condition), guarded),
        (Some(Op::ICmp { lhs, .. }), Op::Binary { op, rhs, .. }) if op.is_division() && lhs == rhs)
}

/// The width of the operation that a branch to a trap guards, if that is evident.
fn operand_width(
    module: &Module,
    body: &Body,
    kind: u64,
    mut condition: Value,
    next: BlockId,
) -> Option<u32> {
    if kind == SHIFT {
        let mut insts = body.blocks[next].insts.iter().map(|&id| &body.insts[id]);
        let shift = insts.find(|inst| matches!(inst.op, Op::Binary { op, .. } if op.is_shift()))?;
        return module.types.int_width(shift.ty);
    }
    if let Some(&Op::Binary { op: BinaryOp::Xor, lhs, .. }) = op_of(body, condition) {
        condition = lhs;
    }
    let &Op::ExtractValue { aggregate, .. } = op_of(body, condition)? else { return None };
    module.types.int_width(module.types.member(module.type_of(body, aggregate), 0)?)
}

fn fail(b: &mut Builder, kind: u64, width: Option<u32>, checks: Checks) {
    let bits = width.map_or(String::new(), |width| format!("{width}-bit "));
    let overflows = |operation| format!("signed {bits}{operation} overflows");
    let message = match kind {
        ADD => overflows("addition"),
        SUBTRACT => overflows("subtraction"),
        MULTIPLY => overflows("multiplication"),
        NEGATE => overflows("negation or absolute value"),
        SHIFT => format!(
            "a {bits}value is shifted by {} or more or by a negative amount, or a signed one is shifted left out of range",
            width.map_or("its width".into(), |width| width.to_string())
        ),
        FLOAT_CAST => "a float does not fit the integer type".into(),
        INDEX => "an index is outside its array".into(),
        ARRAY_SIZE => "the size of a variable-length array is not positive".into(),
        POINTER => "a pointer is not aligned for its type".into(),
        _ => String::new(),
    };
    match fault_of(kind) {
        // Only the sanitizer for overflow tests the quotient too.
        Some(Fault::Division) if !checks.overflow => fail_plainly(b, Fault::DivisionByZero),
        Some(Fault::Division) | None => fail_plainly(b, Fault::Division),
        Some(fault) => b.fault(fault, &message),
    }
}

fn fail_plainly(b: &mut Builder, fault: Fault) {
    let args = [b.word(fault as u64), b.bits(TypeId::PTR, 0)];
    b.service(Service::Fail, &args);
}
