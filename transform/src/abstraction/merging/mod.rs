//! Decides where paths are merged.
//!
//! Merging saves paths, but makes abstract whatever the two sides leave different. That does not pay if such a
//! value goes on to pick an address, or to steer a loop: what was free then needs the solver. Nor does it pay
//! in a loop that may not end, where the search relies on meeting the same states again.
//!
//! A branch that only computes becomes `select`s here. Any other gets a `split` and a `join` mark, between
//! which the search runs all its paths and merges them.
//!
//! The question is that of query count estimation (Kuznetsov, Kinder, Bucur and Candea, 2012). They estimate how many
//! queries a value will be part of; we only ask whether it flows into an address or a loop's condition at all.

mod regions;
pub mod short_circuits;

use symjit_ir::interface::Service;
use symjit_ir::{
    BlockId, Body, Builder, InstId, Module, Op, SideTable, SymbolId, TypeId, Value, cfg,
};

use crate::abstraction::propagation::{Propagation, Seeds};
use regions::{ControlFlow, Finder, Region};

/// The most instructions that are computed on a side that is not taken. More save forks, and make larger terms.
const MAX_SPECULATED: usize = 6;

/// Marks the regions that are worth merging. It gives the phis and stores that a merge makes abstract, or `None`
/// if it changed nothing.
pub fn mark(
    module: &mut Module,
    propagation: &Propagation,
    seeds: Seeds,
) -> Option<Vec<(SymbolId, InstId)>> {
    if seeds == Seeds::Inputs || module.starts_threads() {
        return None;
    }
    let mut chosen = choose(module, propagation);
    let mut merged = None::<Vec<_>>;
    let mut number = 0;
    module.edit_bodies(|module, function, body| {
        if chosen[function].is_empty() {
            return;
        }
        let merged = merged.get_or_insert_default();
        let mut predecessors = cfg::predecessors(body);
        let mut joins = SideTable::<BlockId, Option<u64>>::default();
        // Inner regions come first, so that an outer one finds them flattened.
        for region in std::mem::take(&mut chosen[function]) {
            if !flatten(module, body, &mut predecessors, &region) {
                let join = *joins[region.join].get_or_insert_with(|| {
                    number += 1;
                    insert_mark(
                        module,
                        body,
                        region.join,
                        body.phis(region.join).count(),
                        Service::Join,
                        number,
                    );
                    number
                });
                insert_mark(
                    module,
                    body,
                    region.branch,
                    body.blocks[region.branch].insts.len() - 1,
                    Service::Split,
                    join,
                );
                merged.extend(
                    body.phis(region.join).map(|(phi, _)| (function, phi)).chain(region.stores),
                );
            }
        }
        body.remove_unreachable_blocks();
    });
    merged
}

fn condition(body: &Body, block: BlockId) -> Option<InstId> {
    match body.insts[body.terminator(block)].op {
        Op::CondBr { condition: Value::Local(id), .. }
        | Op::Switch { value: Value::Local(id), .. } => Some(id),
        _ => None,
    }
}

/// How often code may run.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Repetition {
    #[default]
    Once,
    /// In a loop with a concrete way out, or in recursion.
    Counted,
    /// In a loop with no concrete way out.
    Endless,
}

/// The regions of each function that are worth merging, last first.
fn choose(module: &Module, propagation: &Propagation) -> SideTable<SymbolId, Vec<Region>> {
    let flows: Vec<_> =
        module.bodies().map(|(function, body)| (function, body, ControlFlow::new(body))).collect();
    let mut repetitions = SideTable::<SymbolId, SideTable<BlockId, Repetition>>::default();
    let mut costly = Vec::new();
    for (function, body, flow) in &flows {
        let mut last_loop = SideTable::<BlockId, Option<usize>>::default();
        for (number, (_, members)) in cfg::loops(body, &flow.order).into_iter().enumerate() {
            members.iter().for_each(|&block| last_loop[block] = Some(number));
            let leaves = |&&block: &&BlockId| {
                flow.live_successors(body, block)
                    .iter()
                    .any(|&next| last_loop[next] != Some(number))
            };
            let exits: Vec<_> =
                members.iter().filter(leaves).filter_map(|&block| condition(body, block)).collect();
            let is_counted = exits.iter().any(|&exit| !propagation.value(*function, exit));
            costly.extend(exits.into_iter().map(|exit| (*function, exit)));
            for block in members {
                let repetition = &mut repetitions[*function][block];
                *repetition = (*repetition).max(if is_counted {
                    Repetition::Counted
                } else {
                    Repetition::Endless
                });
            }
        }
    }
    let inherited = inherited_repetitions(module, &repetitions);
    let repetition = |function, block| repetitions[function][block].max(inherited[function]);

    for (function, body, flow) in &flows {
        for &block in &flow.order {
            let steers = repetition(*function, block) > Repetition::Once
                && flow.live_successors(body, block).len() > 1;
            let concrete =
                condition(body, block).filter(|&id| steers && !propagation.value(*function, id));
            let addresses = body.blocks[block]
                .insts
                .iter()
                .flat_map(|&id| address_operands(module, &body.insts[id].op));
            costly.extend(addresses.chain(concrete).map(|id| (*function, id)));
        }
    }
    let influence = propagation.influence_on(costly);

    let (mut finder, mut chosen) =
        (Finder::new(module), SideTable::<SymbolId, Vec<Region>>::default());
    for (function, body, flow) in &flows {
        let is_candidate = |&&block: &&BlockId| {
            repetition(*function, block) < Repetition::Endless
                && condition(body, block).is_some_and(|id| propagation.value(*function, id))
        };
        let is_harmless = |region: &Region| {
            body.phis(region.join).all(|(phi, _)| !influence.of_value(*function, phi))
                && region
                    .stores
                    .iter()
                    .all(|&(function, store)| !influence.of_store(module, function, store))
        };
        let regions = flow
            .order
            .iter()
            .rev()
            .filter(is_candidate)
            .filter_map(|&block| finder.region(*function, flow, block));
        chosen[*function] = regions.filter(is_harmless).collect();
    }
    chosen
}

/// How often each function may be called, judging by its callers.
fn inherited_repetitions(
    module: &Module,
    repetitions: &SideTable<SymbolId, SideTable<BlockId, Repetition>>,
) -> SideTable<SymbolId, Repetition> {
    let mut inherited = SideTable::<SymbolId, Repetition>::default();
    let mut pending: Vec<_> = module.bodies().collect();
    while let Some((function, body)) = pending.pop() {
        for (block, contents) in body.blocks.iter() {
            for callee in contents
                .insts
                .iter()
                .filter_map(|&id| module.as_symbol(body.insts[id].op.call()?.callee))
            {
                let recursion =
                    if callee == function { Repetition::Counted } else { Repetition::Once };
                let here = repetitions[function][block].max(inherited[function]).max(recursion);
                if here > inherited[callee] {
                    inherited[callee] = here;
                    pending.extend(module.body(callee).map(|body| (callee, body)));
                }
            }
        }
    }
    inherited
}

/// The operands that say where memory is accessed, or how much of it.
fn address_operands(module: &Module, op: &Op) -> Vec<InstId> {
    let operands = match (op, module.service_call(op)) {
        (Op::Load { pointer, .. } | Op::Store { pointer, .. }, _) => std::slice::from_ref(pointer),
        (
            _,
            Some((Service::Assume | Service::Assign | Service::Exit | Service::FloatApply, _))
            | None,
        ) => &[],
        (_, Some((_, args))) => args,
    };
    operands
        .iter()
        .filter_map(|&operand| if let Value::Local(id) = operand { Some(id) } else { None })
        .collect()
}

fn insert_mark(
    module: &mut Module,
    body: &mut Body,
    block: BlockId,
    position: usize,
    mark: Service,
    region: u64,
) {
    let rest = body.blocks[block].insts.split_off(position);
    let mut b = Builder { loc: body.insts[rest[0]].loc, module, body, block };
    let region = b.word(region);
    b.service(mark, &[region]);
    body.blocks[block].insts.extend(rest);
}

/// Turns a branch whose sides only compute a little into `select`s, if it is one.
fn flatten(
    module: &mut Module,
    body: &mut Body,
    predecessors: &mut cfg::Predecessors,
    region: &Region,
) -> bool {
    let &Region { branch, join, .. } = region;
    let terminator = body.terminator(branch);
    let Op::CondBr { condition, then, otherwise } = body.insts[terminator].op else { return false };
    // The blocks of one side, which follow each other and have no other way in.
    let side = |mut block: BlockId| {
        let (mut blocks, mut size) = (Vec::new(), 0);
        while block != join {
            let (&end, insts) = body.blocks[block].insts.split_last()?;
            let is_speculable = |&id: &InstId| {
                body.insts[id].op.is_pure() && !matches!(body.insts[id].op, Op::LiftAny(_))
            };
            size += insts.len();
            let Op::Br(next) = body.insts[end].op else { return None };
            (predecessors[block].len() == 1
                && size <= MAX_SPECULATED
                && insts.iter().all(is_speculable))
            .then_some(())?;
            blocks.push(std::mem::replace(&mut block, next));
        }
        Some(blocks)
    };
    let (Some(first), Some(second)) = (side(then), side(otherwise)) else { return false };
    let ends = [&first, &second].map(|blocks| blocks.last().copied().unwrap_or(branch));

    body.blocks[branch].insts.pop();
    for &block in first.iter().chain(&second) {
        let mut insts = body.blocks[block].insts.clone();
        body.blocks[block].insts = insts.split_off(insts.len() - 1);
        for &id in &insts {
            // With one predecessor a phi is a copy, and a `select` can stand anywhere.
            if let Op::Phi(incoming) = &body.insts[id].op {
                let value = incoming[0].1;
                body.insts[id].op = Op::Select {
                    condition: Value::Const(module.bits(TypeId::I1, 1)),
                    then: value,
                    otherwise: value,
                };
            }
        }
        body.blocks[branch].insts.extend(insts);
    }
    let phis: Vec<_> = body.phis(join).map(|(phi, incoming)| (phi, incoming.to_vec())).collect();
    let mut b = Builder { loc: body.insts[terminator].loc, module, body, block: branch };
    for (phi, mut incoming) in phis {
        let [then, otherwise] = ends.map(|end| {
            incoming.iter().find(|entry| entry.0 == end).map_or(condition, |entry| entry.1)
        });
        incoming.retain(|entry| !ends.contains(&entry.0));
        incoming.push((
            branch,
            if then == otherwise { then } else { b.select(condition, then, otherwise) },
        ));
        b.body.insts[phi].op = Op::Phi(incoming);
    }
    b.effect(Op::Br(join));
    predecessors[join].retain(|from| !ends.contains(from));
    predecessors[join].push(branch);
    true
}
