//! Simplifies control flow: less to compile, and less for value propagation to follow.

use symjit_ir::interface::Service;
use symjit_ir::{BlockId, Body, Inst, InstId, Module, Op, SideTable, TypeId, Value, cfg};

pub fn tidy(module: &Module, body: &mut Body) {
    for block in body.blocks.ids() {
        end_at_exit(module, body, block);
        fold_branch(module, body, block);
    }
    body.remove_unreachable_blocks();
    remove_trivial_phis(body);
    body.remove_dead_code();
    skip_empty_blocks(body);
    body.remove_unreachable_blocks();
    remove_trivial_phis(body);
    join_straight_lines(body);
}

/// Drops what follows a call that never returns.
fn end_at_exit(module: &Module, body: &mut Body, block: BlockId) {
    let never_returns = |&id: &InstId| {
        let service = module.service_of(&body.insts[id].op);
        matches!(
            service,
            Some(Service::Fail | Service::Exit | Service::BadCall | Service::ThreadExit)
        )
    };
    if let Some(position) = body.blocks[block].insts.iter().position(never_returns) {
        let end = Inst::new(
            Op::Unreachable,
            TypeId::VOID,
            body.insts[body.blocks[block].insts[position]].loc,
        );
        let end = body.insts.push(end);
        body.blocks[block].insts.splice(position + 1.., [end]);
    }
}

fn fold_branch(module: &Module, body: &mut Body, block: BlockId) {
    let terminator = body.terminator(block);
    let op = &mut body.insts[terminator].op;
    if let Op::CondBr { condition, then, otherwise } = *op {
        match module.as_bits(condition) {
            Some(0) => *op = Op::Br(otherwise),
            Some(_) => *op = Op::Br(then),
            None if then == otherwise => *op = Op::Br(then),
            None => {}
        }
    }
}

/// Removes the phis that choose between one value and themselves.
fn remove_trivial_phis(body: &mut Body) {
    let mut replacements = SideTable::<InstId, Option<Value>>::default();
    let mut any = false;
    for block in cfg::reverse_postorder(body) {
        for (phi, incoming) in body.phis(block) {
            let resolved = |&(_, value): &(_, Value)| {
                if let Value::Local(id) = value { replacements[id].unwrap_or(value) } else { value }
            };
            let mut others =
                incoming.iter().map(resolved).filter(|&value| value != Value::Local(phi));
            let only = others.next().filter(|&first| others.all(|value| value == first));
            any |= only.is_some();
            replacements[phi] = only;
        }
        body.blocks[block].insts.retain(|&id| replacements[id].is_none());
    }
    if any {
        body.substitute(&replacements);
    }
}

/// Sends edges past the blocks that only jump to one without phis.
fn skip_empty_blocks(body: &mut Body) {
    let mut targets = SideTable::<BlockId, Option<BlockId>>::default();
    for block in cfg::reverse_postorder(body).into_iter().rev() {
        if let [only] = body.blocks[block].insts[..]
            && let Op::Br(next) = body.insts[only].op
            && body.phis(next).next().is_none()
        {
            targets[block] = Some(targets[next].unwrap_or(next));
        }
    }
    body.for_each_placed_mut(|inst| {
        inst.op.for_each_successor_mut(|target| *target = targets[*target].unwrap_or(*target))
    });
}

/// Appends to each block the one that it alone jumps to.
fn join_straight_lines(body: &mut Body) {
    let predecessors = cfg::predecessors(body);
    let mut hosts = SideTable::<BlockId, Option<BlockId>>::default();
    for block in cfg::reverse_postorder(body) {
        while hosts[block].is_none()
            && let Op::Br(next) = body.insts[body.terminator(block)].op
            && predecessors[next].len() == 1
        {
            let end = body.insts.push(Inst::new(Op::Unreachable, TypeId::VOID, Default::default()));
            let moved = std::mem::replace(&mut body.blocks[next].insts, vec![end]);
            body.blocks[block].insts.pop();
            body.blocks[block].insts.extend(moved);
            hosts[next] = Some(block);
        }
    }
    for block in body.blocks.ids() {
        body.for_each_phi_mut(block, |incoming| {
            incoming.iter_mut().for_each(|(from, _)| *from = hosts[*from].unwrap_or(*from))
        });
    }
    body.remove_unreachable_blocks();
}
