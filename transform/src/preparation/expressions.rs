//! Turns constant expressions into instructions and `indirectbr` into `switch`, and drops casts that do nothing.

use symjit_ir::interface::Fault;
use symjit_ir::{
    BlockId, Body, Builder, CastOp, ConstantKind, Entity, Module, Op, Rewrite, TypeId, Value,
    rewrite,
};

use crate::code::replace_operands;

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
