//! Analyses of the control-flow graph.

use smallvec::SmallVec;

use crate::{BlockId, Body, Entity, SideTable};

/// Each block's distinct predecessors, in ascending order.
pub type Predecessors = SideTable<BlockId, SmallVec<[BlockId; 4]>>;

/// Finds the predecessors of every block.
pub fn predecessors(body: &Body) -> Predecessors {
    let mut predecessors = Predecessors::default();
    for block in body.blocks.ids() {
        for successor in body.successors(block) {
            if predecessors[successor].last() != Some(&block) {
                predecessors[successor].push(block);
            }
        }
    }
    predecessors
}

/// The reachable blocks, each before its successors except along back edges.
pub fn reverse_postorder(body: &Body) -> Vec<BlockId> {
    let mut seen = vec![false; body.blocks.len()];
    let mut order = Vec::with_capacity(body.blocks.len());
    let mut stack = vec![(BlockId::ENTRY, body.successors(BlockId::ENTRY))];
    seen[0] = true;
    while let Some((block, unvisited)) = stack.last_mut() {
        match unvisited.pop() {
            Some(next) if !std::mem::replace(&mut seen[next.index()], true) => {
                stack.push((next, body.successors(next)))
            }
            Some(_) => {}
            None => {
                order.push(*block);
                stack.pop();
            }
        }
    }
    order.reverse();
    order
}

/// Marks the targets of back edges. Every cycle has one, even in an irreducible graph.
pub fn loop_heads(body: &Body, reverse_postorder: &[BlockId]) -> SideTable<BlockId, bool> {
    let mut seen = SideTable::<BlockId, bool>::default();
    let mut heads = SideTable::default();
    for &block in reverse_postorder {
        seen[block] = true;
        for successor in body.successors(block) {
            heads[successor] |= seen[successor];
        }
    }
    heads
}

/// The dominator tree, by the iterative algorithm of Cooper, Harvey and Kennedy.
pub struct Dominators {
    /// The reachable blocks in reverse postorder.
    pub order: Vec<BlockId>,
    parents: SideTable<BlockId, Option<BlockId>>,
    /// The preorder numbers of each block's subtree. An unreachable block has none.
    subtrees: SideTable<BlockId, std::ops::Range<u32>>,
}

impl Dominators {
    /// Builds the tree.
    pub fn new(body: &Body, predecessors: &Predecessors) -> Self {
        let order = reverse_postorder(body);
        let mut rank = SideTable::<BlockId, usize>::default();
        for (index, &block) in order.iter().enumerate() {
            rank[block] = index;
        }
        let mut parents = SideTable::<BlockId, Option<BlockId>>::default();
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &block in &order[1..] {
                let common_ancestor = |mut a: BlockId, mut b: BlockId| {
                    while a != b {
                        let deeper = if rank[a] > rank[b] { &mut a } else { &mut b };
                        *deeper = parents[*deeper].unwrap_or(BlockId::ENTRY);
                    }
                    a
                };
                // Deepest first, so that a chain of blocks that all lead here is climbed once.
                let mut placed = predecessors[block].clone();
                placed.retain(|from| *from == BlockId::ENTRY || parents[*from].is_some());
                placed.sort_unstable_by_key(|&from| std::cmp::Reverse(rank[from]));
                let parent = placed.into_iter().reduce(common_ancestor);
                changed |= std::mem::replace(&mut parents[block], parent) != parent;
            }
        }

        let mut sizes = SideTable::<BlockId, u32>::default();
        for &block in order.iter().rev() {
            sizes[block] += 1;
            if let Some(parent) = parents[block] {
                sizes[parent] += sizes[block];
            }
        }
        let mut subtrees = SideTable::default();
        let mut next_child = SideTable::<BlockId, u32>::default();
        for &block in &order {
            let start = parents[block].map_or(0, |parent| {
                next_child[parent] += sizes[block];
                next_child[parent] - sizes[block]
            });
            subtrees[block] = start..start + sizes[block];
            next_child[block] = start + 1;
        }
        Self { order, parents, subtrees }
    }

    /// The immediate dominator. The entry and unreachable blocks have none.
    pub fn parent(&self, block: BlockId) -> Option<BlockId> {
        self.parents[block]
    }

    /// Whether the entry reaches `block`.
    pub fn is_reachable(&self, block: BlockId) -> bool {
        !self.subtrees[block].is_empty()
    }

    /// Whether every path from the entry to `block` goes through `ancestor`.
    pub fn dominates(&self, ancestor: BlockId, block: BlockId) -> bool {
        !self.is_reachable(block) || self.subtrees[ancestor].contains(&self.subtrees[block].start)
    }

    /// Each block's dominance frontier: the joins where its dominance ends.
    pub fn frontiers(&self, predecessors: &Predecessors) -> SideTable<BlockId, Vec<BlockId>> {
        let mut frontiers = SideTable::<BlockId, Vec<BlockId>>::default();
        for &join in self.order.iter().filter(|&&block| predecessors[block].len() > 1) {
            for &from in predecessors[join].iter().filter(|&&from| self.is_reachable(from)) {
                let mut runner = Some(from);
                while let Some(block) = runner
                    && runner != self.parents[join]
                    && frontiers[block].last() != Some(&join)
                {
                    frontiers[block].push(join);
                    runner = self.parents[block];
                }
            }
        }
        frontiers
    }
}
