//! Turns constant expressions into instructions and `indirectbr` into `switch`, and drops casts that do nothing.

use symjit_ir::interface::Fault;
use symjit_ir::{
    BlockId, Body, Builder, CastOp, ConstantKind, Entity, Module, Op, Rewrite, SideTable, TypeId,
    Value, rewrite,
};

/// The number that stands for the address of a block.
pub fn block_address(block: BlockId) -> u64 {
    block.index() as u64 + 1
}

pub fn expand(module: &mut Module, body: &mut Body) {
    let is_expression =
        |module: &Module, value| matches!(module.constant_kind(value), Some(ConstantKind::Expr(_)));
    replace_operands(module, body, |module, _, _, value| is_expression(module, value), materialise);
    rewrite(module, body, |b, id| match b.body.insts[id].op {
        Op::Cast { op: CastOp::Bitcast, value }
            if b.type_of(value) == b.body.insts[id].ty && value != Value::Local(id) =>
        {
            Rewrite::Replace(value)
        }
        Op::IndirectBr { address, ref targets } => {
            let cases = targets
                .clone()
                .into_iter()
                .map(|to| (b.module.bits(TypeId::I64, block_address(to)), to));
            let mut cases: Vec<_> = cases.collect();
            cases.sort_unstable();
            cases.dedup();
            let (value, here, default) =
                (b.reinterpret(address, TypeId::I64), b.block, b.new_block(""));
            b.body.insts[id].op = Op::Switch { value, default, cases };
            b.block = default;
            b.fault(Fault::Memory, "a jump to an address that is not one of the listed labels");
            b.effect(Op::Unreachable);
            b.block = here;
            Rewrite::Keep
        }
        _ => Rewrite::Keep,
    });
}

fn materialise(b: &mut Builder, value: Value) -> Value {
    let Some(ConstantKind::Expr(op)) = b.module.constant_kind(value) else { return value };
    let mut op = (**op).clone();
    op.for_each_operand_mut(|operand| *operand = materialise(b, *operand));
    b.push(op, b.type_of(value))
}

/// Replaces each operand that `wanted` accepts by what `make` builds, just before its use. For a phi that is at
/// the end of the predecessor. `wanted` also gets the user, and the operand's position in it.
pub fn replace_operands(
    module: &mut Module,
    body: &mut Body,
    wanted: impl Fn(&Module, &Op, usize, Value) -> bool,
    mut make: impl FnMut(&mut Builder, Value) -> Value,
) {
    let mut for_phis = SideTable::<BlockId, Vec<_>>::default();
    let mut any = false;
    for (id, inst) in body.placed() {
        let mut position = 0;
        inst.op.for_each_operand(|value| {
            if wanted(module, &inst.op, position, value) {
                any = true;
                if let Op::Phi(incoming) = &inst.op {
                    for_phis[incoming[position].0].push((id, position, value));
                }
            }
            position += 1;
        });
    }
    if !any {
        return;
    }
    rewrite(module, body, |b, id| {
        let mut op = b.body.insts[id].op.clone();
        if matches!(op, Op::Phi(_)) {
            return Rewrite::Keep;
        }
        let mut position = 0;
        op.for_each_operand_mut(|value| {
            if wanted(b.module, &b.body.insts[id].op, position, *value) {
                *value = make(b, *value);
            }
            position += 1;
        });
        for &(phi, position, value) in for_phis[b.block].iter().filter(|_| op.is_terminator()) {
            let made = make(b, value);
            if let Op::Phi(incoming) = &mut b.body.insts[phi].op {
                incoming[position].1 = made;
            }
        }
        b.body.insts[id].op = op;
        Rewrite::Keep
    });
}
