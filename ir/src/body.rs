//! The code of a function.

use crate::{Arena, Entity, Inst, InstId, Op, SideTable, Value, cfg, entity};

entity!(
    /// A basic block.
    pub BlockId, "%b"
);

impl BlockId {
    /// Where a function starts. No edge leads to it.
    pub const ENTRY: Self = Self(0);
}

/// A basic block.
#[derive(Clone, Default, Debug)]
pub struct Block {
    /// Its name in the text, unless that was a number.
    pub name: Option<Box<str>>,
    /// Phis first, a terminator last.
    pub insts: Vec<InstId>,
}

/// The code of a function. An instruction that stands in no block is garbage.
#[derive(Clone, Default, Debug)]
pub struct Body {
    /// The parameters, each an [`Op::Param`].
    pub params: Vec<InstId>,
    /// The parameters and instructions.
    pub insts: Arena<InstId, Inst>,
    /// The blocks, in the order they are printed.
    pub blocks: Arena<BlockId, Block>,
}

impl Body {
    /// Every instruction that stands in a block.
    pub fn placed(&self) -> impl Iterator<Item = (InstId, &Inst)> {
        self.blocks.values().flat_map(|block| &block.insts).map(|&id| (id, &self.insts[id]))
    }

    /// Lets `visit` change every instruction that stands in a block.
    pub fn for_each_placed_mut(&mut self, mut visit: impl FnMut(&mut Inst)) {
        for &id in self.blocks.values().flat_map(|block| &block.insts) {
            visit(&mut self.insts[id]);
        }
    }

    /// The last instruction of a block.
    ///
    /// # Panics
    /// If the block is empty, which the parser rules out.
    pub fn terminator(&self, block: BlockId) -> InstId {
        *self.blocks[block].insts.last().expect("a block ends in a terminator")
    }

    /// The target of each edge out of a block.
    pub fn successors(&self, block: BlockId) -> smallvec::SmallVec<[BlockId; 2]> {
        self.insts[self.terminator(block)].op.successors()
    }

    /// The phis of a block, each with its incoming values.
    pub fn phis(&self, block: BlockId) -> impl Iterator<Item = (InstId, &[(BlockId, Value)])> {
        self.blocks[block].insts.iter().map_while(|&id| match &self.insts[id].op {
            Op::Phi(incoming) => Some((id, incoming.as_slice())),
            _ => None,
        })
    }

    /// Lets `visit` change the incoming values of each phi of a block.
    pub fn for_each_phi_mut(
        &mut self,
        block: BlockId,
        mut visit: impl FnMut(&mut Vec<(BlockId, Value)>),
    ) {
        for &id in &self.blocks[block].insts {
            let Op::Phi(incoming) = &mut self.insts[id].op else { break };
            visit(incoming);
        }
    }

    /// Makes the phis of `block` name `new` as a predecessor instead of `old`.
    pub fn rename_predecessor(&mut self, block: BlockId, old: BlockId, new: BlockId) {
        self.for_each_phi_mut(block, |incoming| {
            incoming.iter_mut().filter(|entry| entry.0 == old).for_each(|entry| entry.0 = new);
        });
    }

    /// Marks the values that some instruction uses.
    pub fn used_values(&self) -> SideTable<InstId, bool> {
        let mut used = SideTable::default();
        for (_, inst) in self.placed() {
            inst.op.for_each_operand(|operand| {
                if let Value::Local(id) = operand {
                    used[id] = true;
                }
            });
        }
        used
    }

    /// Replaces each use of a key by its value, following chains. The chains must have no cycles.
    pub fn substitute(&mut self, replacements: &SideTable<InstId, Option<Value>>) {
        let mut resolved = replacements.clone();
        self.for_each_placed_mut(|inst| {
            inst.op.for_each_operand_mut(|value| *value = resolve(&mut resolved, *value))
        });
    }

    /// Removes the blocks that the entry cannot reach, and the phi entries of edges that are gone.
    /// Blocks are renumbered, so no `blockaddress` may refer to this function.
    pub fn remove_unreachable_blocks(&mut self) {
        let mut reached = cfg::reverse_postorder(self);
        reached.sort_unstable();
        if reached.len() < self.blocks.len() {
            let mut renumbered = SideTable::<BlockId, Option<BlockId>>::default();
            let mut old_blocks = std::mem::take(&mut self.blocks);
            for old in reached {
                renumbered[old] = Some(self.blocks.push(std::mem::take(&mut old_blocks[old])));
            }
            self.for_each_placed_mut(|inst| {
                inst.op.for_each_successor_mut(|target| {
                    *target = renumbered[*target].unwrap_or(*target)
                });
                if let Op::Phi(incoming) = &mut inst.op {
                    incoming
                        .retain_mut(|(from, _)| renumbered[*from].map(|new| *from = new).is_some());
                }
            });
        }
        let predecessors = cfg::predecessors(self);
        for block in self.blocks.ids() {
            let edges = &predecessors[block];
            self.for_each_phi_mut(block, |incoming| {
                incoming.retain(|(from, _)| edges.binary_search(from).is_ok())
            });
        }
    }

    /// Removes the pure instructions whose results nothing needs.
    pub fn remove_dead_code(&mut self) {
        let mut needed = vec![false; self.insts.len()];
        let mut pending: Vec<_> =
            self.placed().filter(|(_, inst)| !inst.op.is_pure()).map(|(id, _)| id).collect();
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut needed[id.index()], true) {
                self.insts[id].op.for_each_operand(|operand| {
                    if let Value::Local(used) = operand {
                        pending.push(used);
                    }
                });
            }
        }
        for block in self.blocks.values_mut() {
            block.insts.retain(|id| needed[id.index()]);
        }
    }
}

/// The end of a chain of replacements, which is shortened for next time.
fn resolve(replacements: &mut SideTable<InstId, Option<Value>>, start: Value) -> Value {
    let mut end = start;
    while let Value::Local(id) = end
        && let Some(next) = replacements[id]
    {
        end = next;
    }
    let mut link = start;
    while let Value::Local(id) = link
        && let Some(next) = replacements[id]
    {
        replacements[id] = Some(end);
        link = next;
    }
    end
}
