//! The scopes of local variables, as lifetime markers give them.

use rustc_hash::{FxHashMap, FxHashSet};
use symjit_ir::interface::Stage;
use symjit_ir::{BlockId, Body, CastOp, Inst, InstId, Module, Op, SideTable, TypeId, Value, cfg};

use super::stack;

/// clang's name for the variable that holds the number.
const DESTINATION: &str = "cleanup.dest.slot";

/// The allocas that some path may load or store while they are out of scope. `variable_at` gives the alloca that
/// a pointer is into, if it is of interest.
pub fn accessed_outside(
    module: &Module,
    body: &Body,
    predecessors: &cfg::Predecessors,
    variable_at: impl Fn(Value) -> Option<InstId>,
) -> Vec<InstId> {
    let is_scoped = stack::scoped_allocas(module, body);
    // Whether a variable is in scope at the end of a block that changes that.
    let mut at_end = FxHashMap::<(InstId, BlockId), bool>::default();
    let (mut found, mut needed_at_start) = (Vec::new(), Vec::new());
    let mut ever_ends = is_scoped.clone();
    for (block, contents) in body.blocks.iter() {
        for &id in &contents.insts {
            match body.insts[id].op {
                Op::Alloca { .. } => _ = at_end.insert((id, block), !is_scoped[id]),
                Op::Load { pointer, .. } | Op::Store { pointer, .. } => {
                    let Some(variable) = variable_at(pointer) else { continue };
                    match at_end.get(&(variable, block)) {
                        Some(true) => {}
                        Some(false) => found.push(variable),
                        None => needed_at_start.push((variable, block)),
                    }
                }
                ref op => {
                    if let Some((object, stage)) = stack::lifetime_stage(module, op)
                        && let Some(variable) = variable_at(object)
                    {
                        at_end.insert((variable, block), stage == Stage::Started);
                        ever_ends[variable] = true;
                    }
                }
            }
        }
    }
    // Walking back from an access stays within the variable's scope, unless there is such a path.
    needed_at_start.retain(|&(variable, _)| ever_ends[variable]);
    let mut visited = FxHashSet::default();
    while let Some((variable, block)) = needed_at_start.pop() {
        if !visited.insert((variable, block)) {
            continue;
        }
        for &earlier in &predecessors[block] {
            match at_end.get(&(variable, earlier)) {
                Some(true) => {}
                Some(false) => found.push(variable),
                None => needed_at_start.push((variable, earlier)),
            }
        }
    }
    found
}

/// Straightens the ways out of a scope, which the markers have made meet.
///
/// clang sends every `break`, `continue` and `return` through one block that ends the scope's variables, and then
/// switches on a number that says where each was going. Here each way gets its own copy of the markers, which leaves
/// the control flow of the source. That is what coverage counts, and what merging and loop invariants work best on.
pub fn straighten(module: &Module, body: &mut Body) {
    let slot = body.placed().find(|(_, inst)| inst.name.as_deref() == Some(DESTINATION));
    let Some(slot) = slot
        .filter(|(_, inst)| matches!(inst.op, Op::Alloca { .. }))
        .map(|(id, _)| Value::Local(id))
    else {
        return;
    };
    let (were_reached, is_self_contained) = (cfg::reverse_postorder(body), self_contained(body));
    let exits = Exits { module, slot, is_self_contained };
    for &block in &were_reached {
        let Some((markers, target)) = exits.follow(body, block) else { continue };
        let terminator = body.terminator(block);
        body.insts[terminator].op = Op::Br(target);
        let copies: Vec<_> = markers.into_iter().map(|marker| body.insts.push(marker)).collect();
        let end = body.blocks[block].insts.len() - 1;
        body.blocks[block].insts.splice(end..end, copies);
    }
    // The blocks that are left behind stay in place, as labels may have their addresses taken.
    let mut is_reached = SideTable::<BlockId, bool>::default();
    cfg::reverse_postorder(body).into_iter().for_each(|block| is_reached[block] = true);
    for block in were_reached
        .into_iter()
        .filter(|&block| !is_reached[block] && exits.is_self_contained[block])
    {
        body.blocks[block].insts =
            vec![body.insts.push(Inst::new(Op::Unreachable, TypeId::VOID, Default::default()))];
    }
}

/// The blocks that can be skipped without harm to SSA: no other uses their values, or has a phi that names them.
fn self_contained(body: &Body) -> SideTable<BlockId, bool> {
    let (mut homes, mut is_contained) =
        (SideTable::<InstId, Option<BlockId>>::default(), SideTable::default());
    for (block, contents) in body.blocks.iter() {
        contents.insts.iter().for_each(|&id| homes[id] = Some(block));
        is_contained[block] =
            body.successors(block).into_iter().all(|next| body.phis(next).next().is_none());
    }
    for (block, contents) in body.blocks.iter() {
        for operand in contents.insts.iter().flat_map(|&id| body.insts[id].op.operands()) {
            if let Value::Local(used) = operand
                && let Some(home) = homes[used].filter(|&home| home != block)
            {
                is_contained[home] = false;
            }
        }
    }
    is_contained
}

struct Exits<'m> {
    module: &'m Module,
    slot: Value,
    is_self_contained: SideTable<BlockId, bool>,
}

impl Exits<'_> {
    /// If a block sets the destination and jumps, the markers on the way and where the last switch leads.
    fn follow(&self, body: &Body, from: BlockId) -> Option<(Vec<Inst>, BlockId)> {
        let Op::Br(mut block) = body.insts[body.terminator(from)].op else { return None };
        let destination =
            body.blocks[from].insts.iter().rev().find_map(|&id| match body.insts[id].op {
                Op::Store { value, pointer, .. } if pointer == self.slot => Some(value),
                _ => None,
            })?;
        let (mut markers, mut found, mut visited) = (Vec::new(), None, Vec::new());
        while self.is_self_contained[block]
            && !visited.contains(&block)
            && let Some(own) = self.markers_in(body, block)
        {
            visited.push(block);
            markers.extend(own);
            match body.insts[body.terminator(block)].op {
                Op::Br(next) => block = next,
                Op::Switch { value: Value::Local(load), default, ref cases }
                    if matches!(destination, Value::Const(_))
                        && body.blocks[block].insts.contains(&load) =>
                {
                    let case = cases.iter().find(|case| Value::Const(case.0) == destination);
                    block = case.map_or(default, |case| case.1);
                    found = Some((markers.clone(), block));
                }
                _ => break,
            }
        }
        found
    }

    /// The lifetime markers of a block that does nothing else but read the destination.
    fn markers_in(&self, body: &Body, block: BlockId) -> Option<Vec<Inst>> {
        let (_, insts) = body.blocks[block].insts.split_last()?;
        let mut markers = Vec::new();
        for inst in insts.iter().map(|&id| &body.insts[id]) {
            match inst.op {
                Op::Load { pointer, .. } if pointer == self.slot => {}
                Op::Cast { op: CastOp::Bitcast, .. } if inst.ty == TypeId::PTR => {}
                ref op => {
                    stack::lifetime_marker(self.module, op)?;
                    let mut marker = inst.clone();
                    marker
                        .op
                        .for_each_operand_mut(|operand| *operand = without_casts(body, *operand));
                    markers.push(marker);
                }
            }
        }
        Some(markers)
    }
}

/// With typed pointers, a marker gets its variable through a cast.
fn without_casts(body: &Body, mut value: Value) -> Value {
    while let Value::Local(id) = value
        && let Op::Cast { op: CastOp::Bitcast, value: inner } = body.insts[id].op
        && body.insts[id].ty == TypeId::PTR
    {
        value = inner;
    }
    value
}
