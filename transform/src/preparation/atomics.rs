//! Expands `cmpxchg` and `atomicrmw` to a load and a store, and drops fences. Under the default model they do
//! nothing, and for any other they have been replaced.

use symjit_ir::interface::Service;
use symjit_ir::{
    Access, AtomicOrdering, BinaryOp, Body, Builder, IntPredicate, Module, Op, Origin, Rewrite,
    RmwOp, Seed, Signedness, TypeId, Value, rewrite,
};

use super::is_core_scalar;
use crate::Checks;

/// The ordering of the two halves of a read-modify-write. No load or store of a valid program has it.
pub const READ_MODIFY_WRITE: Option<AtomicOrdering> = Some(AtomicOrdering::AcqRel);

pub fn has_weak_swap(module: &Module) -> bool {
    let mut insts = module.bodies().flat_map(|(_, body)| body.placed());
    insts.any(|(_, inst)| matches!(inst.op, Op::CmpXchg { weak: true, .. }))
}

/// If `is_spurious`, whether a weak compare-and-swap fails for no reason is an input.
pub fn expand(module: &mut Module, body: &mut Body, checks: Checks, is_spurious: bool) {
    rewrite(module, body, |b, id| {
        let ty = b.body.insts[id].ty;
        match b.body.insts[id].op {
            Op::Fence(_) => Rewrite::Remove,
            Op::AtomicRmw { op, pointer, value, access } => {
                Rewrite::Replace(update(b, pointer, ty, access, |b, old| {
                    combine(b, op, old, value)
                }))
            }
            Op::CmpXchg { pointer, expected, new, access, weak, .. } => {
                let mut swapped = expected;
                let works = (is_spurious && weak).then(|| works_this_time(b));
                let old = update(b, pointer, b.type_of(new), access, |b, old| {
                    swapped = b.compare(IntPredicate::Eq, old, expected);
                    if let Some(works) = works {
                        swapped = b.binary(BinaryOp::And, swapped, works);
                    }
                    // The instruction branches on the comparison, which the `uninit` check must see.
                    if checks.uninit {
                        let default = b.new_block("");
                        b.effect(Op::Switch { value: swapped, default, cases: Vec::new() });
                        b.block = default;
                    }
                    b.select(swapped, new, old)
                });
                Rewrite::Replace(b.tuple(ty, &[old, swapped]))
            }
            _ => Rewrite::Keep,
        }
    });
    if module.starts_threads() {
        protect_wide(module, body);
    }
}

/// It branches on the input, so that what is stored stays concrete.
fn works_this_time(b: &mut Builder) -> Value {
    let name = "spurious failure of a weak compare-and-swap".into();
    let seed = Seed { origin: Origin::Input, name, signedness: Signedness::Unsigned };
    let condition = b.push(Op::LiftAny(Box::new(seed)), TypeId::I1);
    let [then, otherwise, after] = [(); 3].map(|()| b.new_block(""));
    b.effect(Op::CondBr { condition, then, otherwise });
    let incoming = [(then, 0), (otherwise, 1)].map(|(block, works)| {
        b.block = block;
        if works == 0 {
            b.service(Service::Spurious, &[]);
        }
        b.effect(Op::Br(after));
        (block, b.bits(TypeId::I1, works))
    });
    b.block = after;
    b.push(Op::Phi(incoming.into()), TypeId::I1)
}

/// Makes each atomic access that legalisation will split into several an atomic section.
fn protect_wide(module: &mut Module, body: &mut Body) {
    let mut is_open = false;
    rewrite(module, body, |b, id| {
        let (access, ty, is_store) = match b.body.insts[id].op {
            Op::Load { access, .. } => (access, b.body.insts[id].ty, false),
            Op::Store { value, access, .. } => (access, b.type_of(value), true),
            _ => return Rewrite::Keep,
        };
        if access.ordering.is_none() || is_core_scalar(b.module, ty) {
            return Rewrite::Keep;
        }
        let [leave, enter] = [0, 1].map(|flag| b.word(flag));
        if !std::mem::replace(&mut is_open, true) {
            b.service(Service::Switch, &[]);
            b.service(Service::Atomic, &[enter]);
        }
        b.body.blocks[b.block].insts.push(id);
        if is_store || access.ordering != READ_MODIFY_WRITE {
            b.service(Service::Atomic, &[leave]);
            is_open = false;
        }
        // It has been put back above.
        Rewrite::Remove
    });
}

/// Replaces the value at `pointer` by what `modify` makes of it, and gives the old one.
fn update(
    b: &mut Builder,
    pointer: Value,
    ty: TypeId,
    access: Access,
    modify: impl FnOnce(&mut Builder, Value) -> Value,
) -> Value {
    let access = Access { ordering: READ_MODIFY_WRITE, ..access };
    let old = b.push(Op::Load { pointer, access }, ty);
    let value = modify(b, old);
    b.effect(Op::Store { value, pointer, access });
    old
}

fn combine(b: &mut Builder, op: RmwOp, old: Value, operand: Value) -> Value {
    let pick = |b: &mut Builder, predicate| {
        let keep = b.compare(predicate, old, operand);
        b.select(keep, old, operand)
    };
    let intrinsic = |b: &mut Builder, name: &str| {
        let ty = b.type_of(old);
        let signature = b.module.types.function(ty, vec![ty, ty]);
        let function = b.module.declare(&format!("llvm.{name}.{ty}"), signature);
        b.call(function, vec![old, operand])
    };
    match op {
        RmwOp::Xchg => operand,
        RmwOp::Add => b.binary(BinaryOp::Add, old, operand),
        RmwOp::Sub => b.binary(BinaryOp::Sub, old, operand),
        RmwOp::And => b.binary(BinaryOp::And, old, operand),
        RmwOp::Or => b.binary(BinaryOp::Or, old, operand),
        RmwOp::Xor => b.binary(BinaryOp::Xor, old, operand),
        RmwOp::FAdd => b.binary(BinaryOp::FAdd, old, operand),
        RmwOp::FSub => b.binary(BinaryOp::FSub, old, operand),
        RmwOp::Max => pick(b, IntPredicate::Sgt),
        RmwOp::Min => pick(b, IntPredicate::Slt),
        RmwOp::UMax => pick(b, IntPredicate::Ugt),
        RmwOp::UMin => pick(b, IntPredicate::Ult),
        RmwOp::FMax => intrinsic(b, "maxnum"),
        RmwOp::FMin => intrinsic(b, "minnum"),
        RmwOp::FMaximum => intrinsic(b, "maximum"),
        RmwOp::FMinimum => intrinsic(b, "minimum"),
        RmwOp::USubSat => intrinsic(b, "usub.sat"),
        RmwOp::Nand => {
            let (both, zero) = (b.binary(BinaryOp::And, old, operand), b.bits(b.type_of(old), 0));
            let negated = b.binary(BinaryOp::Sub, zero, both);
            b.binary_with(BinaryOp::Sub, negated, 1)
        }
        RmwOp::USubCond => {
            let (enough, less) =
                (b.compare(IntPredicate::Uge, old, operand), b.binary(BinaryOp::Sub, old, operand));
            b.select(enough, less, old)
        }
        RmwOp::UIncWrap => {
            let (wraps, next) =
                (b.compare(IntPredicate::Uge, old, operand), b.binary_with(BinaryOp::Add, old, 1));
            let zero = b.bits(b.type_of(old), 0);
            b.select(wraps, zero, next)
        }
        RmwOp::UDecWrap => {
            let previous = b.binary_with(BinaryOp::Sub, old, 1);
            let wraps = b.compare(IntPredicate::Uge, previous, operand);
            b.select(wraps, operand, previous)
        }
    }
}
