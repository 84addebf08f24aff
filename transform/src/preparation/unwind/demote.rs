//! Repairs SSA after new edges were added, by passing values through stack variables.

use symjit_ir::{BlockId, Body, Builder, InstId, Location, Module, Op, SideTable, TypeId, Value};

use super::{at_entry, place, zeroed_slot};

/// Afterwards a value is used only in its own block, unless the entry block defines it.
/// A phi uses a value at the end of the predecessor.
pub fn values_that_cross_blocks(module: &mut Module, body: &mut Body) {
    let mut home = SideTable::<InstId, Option<BlockId>>::default();
    for (block, contents) in body.blocks.iter().skip(1) {
        contents.insts.iter().for_each(|&id| home[id] = Some(block));
    }
    let foreign = |value: Value, block: BlockId| match value {
        Value::Local(id) if home[id].is_some_and(|home| home != block) => Some(id),
        _ => None,
    };

    let mut crossing = Vec::new();
    for (block, contents) in body.blocks.iter() {
        for &id in &contents.insts {
            match &body.insts[id].op {
                Op::Phi(incoming) => crossing
                    .extend(incoming.iter().filter_map(|&(from, value)| foreign(value, from))),
                op => op.for_each_operand(|value| crossing.extend(foreign(value, block))),
            }
        }
    }
    let mut slots = SideTable::<InstId, Option<(Value, TypeId)>>::default();
    at_entry(module, body, |builder| {
        for id in crossing {
            let ty = builder.body.insts[id].ty;
            slots[id].get_or_insert_with(|| (zeroed_slot(builder, ty), ty));
        }
    });
    let reload = |builder: &mut Builder, value: &mut Value| {
        if let Some((slot, ty)) = foreign(*value, builder.block).and_then(|id| slots[id]) {
            *value = builder.load(ty, slot);
        }
    };

    let mut phi_uses = SideTable::<BlockId, Vec<(InstId, usize)>>::default();
    for (phi, incoming) in body.blocks.ids().flat_map(|block| body.phis(block)) {
        incoming
            .iter()
            .enumerate()
            .for_each(|(index, &(from, _))| phi_uses[from].push((phi, index)));
    }
    for block in body.blocks.ids() {
        let builder = &mut Builder { module, body, block, loc: Location::default() };
        let mut unsaved = Vec::new();
        for id in std::mem::take(&mut builder.body.blocks[block].insts) {
            let mut op = builder.body.insts[id].op.clone();
            if !matches!(op, Op::Phi(_)) {
                builder.loc = builder.body.insts[id].loc;
                unsaved.drain(..).for_each(|(value, slot)| builder.store(value, slot));
                op.for_each_operand_mut(|value| reload(builder, value));
                for &(phi, index) in phi_uses[block].iter().filter(|_| op.is_terminator()) {
                    if let Op::Phi(mut incoming) =
                        std::mem::replace(&mut builder.body.insts[phi].op, Op::Param)
                    {
                        reload(builder, &mut incoming[index].1);
                        builder.body.insts[phi].op = Op::Phi(incoming);
                    }
                }
                builder.body.insts[id].op = op;
            }
            place(builder, id);
            unsaved.extend(slots[id].map(|(slot, _)| (Value::Local(id), slot)));
        }
    }
}
