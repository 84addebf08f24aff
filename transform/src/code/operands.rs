//! Follows and replaces operands.

use rustc_hash::FxHashSet;
use symjit_ir::{BlockId, Body, Builder, InstId, Module, Op, Rewrite, SideTable, Value, rewrite};

/// The instructions among `sources`, and those that these reach through any that `passes` accepts, in order.
pub fn tainted(
    body: &Body,
    sources: &FxHashSet<InstId>,
    passes: impl Fn(&Op) -> bool,
) -> Vec<InstId> {
    let mut users = SideTable::<InstId, Vec<InstId>>::default();
    for (id, inst) in body.placed().filter(|(_, inst)| passes(&inst.op)) {
        inst.op.for_each_operand(|operand| {
            if let Value::Local(used) = operand {
                users[used].push(id);
            }
        });
    }
    let mut found = sources.clone();
    let mut pending: Vec<_> = sources.iter().copied().collect();
    while let Some(id) = pending.pop() {
        pending.extend(users[id].iter().filter(|&&user| found.insert(user)));
    }
    body.placed().map(|(id, _)| id).filter(|id| found.contains(id)).collect()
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
