//! Joins the tests in `'0' <= c && c <= '9'` into one condition.
//!
//! Short-circuit evaluation forks once for each test. When all of them are about one value, their combination is
//! no harder to decide than each alone, so this kind of merging always pays.

use symjit_ir::{BinaryOp, BlockId, Body, Builder, InstId, Module, Op, TypeId, Value, cfg};

/// The most instructions in a test, and the deepest that a condition is looked into. A test that is joined is computed
/// even where the source would skip it.
const MAX_SIZE: usize = 8;

pub fn join(module: &mut Module, body: &mut Body) {
    let mut predecessors = cfg::predecessors(body);
    let mut changed = false;
    for block in cfg::reverse_postorder(body).into_iter().rev() {
        while absorb_next_test(module, body, &mut predecessors, block) {
            changed = true;
        }
    }
    if changed {
        body.remove_unreachable_blocks();
    }
}

/// The one value that a condition or a cast depends on.
fn subject(body: &Body, value: Value, depth: usize) -> Option<Value> {
    let Value::Local(id) = value else { return None };
    let op = &body.insts[id].op;
    let is_test = body.insts[id].ty == TypeId::I1
        && matches!(op, Op::ICmp { .. } | Op::Binary { .. } | Op::Select { .. });
    if depth == 0 || !(is_test || matches!(op, Op::Cast { .. })) {
        return Some(value);
    }
    let mut subjects =
        op.operands().into_iter().filter_map(|operand| subject(body, operand, depth - 1));
    subjects.next().filter(|&first| subjects.all(|other| other == first)).or(Some(value))
}

/// If one side of a block's branch is a second test, which leads to where the other side does or else to one
/// more place, moves it into the block.
fn absorb_next_test(
    module: &mut Module,
    body: &mut Body,
    predecessors: &mut cfg::Predecessors,
    block: BlockId,
) -> bool {
    let terminator = body.terminator(block);
    let Op::CondBr { condition, then, otherwise } = body.insts[terminator].op else { return false };
    let tested = subject(body, condition, MAX_SIZE / 2);
    let is_about_it = |value: Value| {
        matches!(value, Value::Const(_)) || subject(body, value, MAX_SIZE / 2) == tested
    };
    let incoming = |entries: &[(BlockId, Value)], from| {
        entries.iter().find(|entry| entry.0 == from).map(|entry| entry.1)
    };
    let fits = |&(second, shared, _): &(BlockId, BlockId, bool)| {
        let Some((&end, insts)) = body.blocks[second].insts.split_last() else { return false };
        let only_computes = insts.iter().all(|&id| {
            body.insts[id].op.is_pure() && !matches!(body.insts[id].op, Op::Phi(_) | Op::LiftAny(_))
        });
        let continues = match body.insts[end].op {
            Op::CondBr { condition, then, otherwise } => {
                (then == shared) != (otherwise == shared) && is_about_it(condition)
            }
            Op::Br(next) => next == shared,
            _ => false,
        };
        let can_merge = |(phi, entries): (InstId, &[_])| {
            let values = [block, second].map(|from| incoming(entries, from));
            values[0] == values[1]
                || body.insts[phi].ty == TypeId::I1 && values.into_iter().flatten().all(is_about_it)
        };
        second != shared
            && second != block
            && predecessors[second].len() == 1
            && insts.len() <= MAX_SIZE
            && only_computes
            && continues
            && body.phis(shared).all(can_merge)
    };
    let Some((second, shared, entered_if)) =
        [(then, otherwise, true), (otherwise, then, false)].into_iter().find(fits)
    else {
        return false;
    };

    let mut moved = std::mem::replace(&mut body.blocks[second].insts, vec![terminator]);
    let end = moved.pop().expect("it was seen to have a terminator");
    body.blocks[block].insts.pop();
    body.blocks[block].insts.extend(moved);
    let phis: Vec<_> = body.phis(shared).map(|(phi, entries)| (phi, entries.to_vec())).collect();
    let mut b = Builder { loc: body.insts[terminator].loc, module, body, block };
    let negate = |b: &mut Builder, condition, keep| {
        if keep { condition } else { b.binary_with(BinaryOp::Xor, condition, 1) }
    };
    let enters = negate(&mut b, condition, entered_if);
    for (phi, mut entries) in phis {
        let [direct, through] =
            [block, second].map(|from| incoming(&entries, from).unwrap_or(condition));
        entries.retain(|entry| entry.0 != block && entry.0 != second);
        entries.push((
            block,
            if direct == through { direct } else { b.select(enters, through, direct) },
        ));
        b.body.insts[phi].op = Op::Phi(entries);
    }
    if let Op::CondBr { condition, then, otherwise } = b.body.insts[end].op {
        let beyond = if then == shared { otherwise } else { then };
        let passes = negate(&mut b, condition, then == beyond);
        let condition = b.binary(BinaryOp::And, enters, passes);
        b.body.insts[end].op = Op::CondBr { condition, then: beyond, otherwise: shared };
        b.body.rename_predecessor(beyond, second, block);
        predecessors[beyond]
            .iter_mut()
            .filter(|from| **from == second)
            .for_each(|from| *from = block);
    }
    body.blocks[block].insts.push(end);
    body.insts[terminator].op = Op::Unreachable;
    predecessors[shared].retain(|from| *from != second);
    true
}
