//! Which values may still be used. These are what a suspended function saves.

use crate::{BlockId, Body, InstId, Op, SideTable, Value, cfg};

/// The values that are live at the end of each block, in ascending order.
///
/// A phi uses its incoming value at the end of the predecessor.
pub fn live_out(body: &Body) -> SideTable<BlockId, Vec<InstId>> {
    let mut home = SideTable::<InstId, Option<BlockId>>::default();
    // Each use is a value, a block, and whether the use is at the block's end.
    let mut uses = Vec::new();
    for (block, contents) in body.blocks.iter() {
        for &id in &contents.insts {
            home[id] = Some(block);
            let mut record = |value, block, at_end| {
                if let Value::Local(used) = value {
                    uses.push((used, block, at_end));
                }
            };
            match &body.insts[id].op {
                Op::Phi(incoming) => {
                    incoming.iter().for_each(|&(from, value)| record(value, from, true))
                }
                op => op.for_each_operand(|value| record(value, block, false)),
            }
        }
    }
    uses.sort_unstable();

    let predecessors = cfg::predecessors(body);
    let mut live_out = SideTable::<BlockId, Vec<InstId>>::default();
    let mut last_live_in = SideTable::<BlockId, Option<InstId>>::default();
    let mut pending = Vec::new();
    for (value, block, at_end) in uses {
        let home = home[value].unwrap_or(BlockId::ENTRY);
        pending.push((block, at_end));
        while let Some((block, at_end)) = pending.pop() {
            if at_end && live_out[block].last() != Some(&value) {
                live_out[block].push(value);
            }
            if block != home && last_live_in[block].replace(value) != Some(value) {
                pending.extend(predecessors[block].iter().map(|&from| (from, true)));
            }
        }
    }
    live_out
}
