//! Analyses of the control-flow graph.

use smallvec::SmallVec;

use crate::{BlockId, Body, Entity, InstId, Module, SideTable, SymbolId};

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

/// The head and the blocks of each loop, outer ones first. A loop that is not natural gets some blocks from before it too.
pub fn loops(body: &Body, reverse_postorder: &[BlockId]) -> Vec<(BlockId, Vec<BlockId>)> {
    let (predecessors, heads) = (predecessors(body), loop_heads(body, reverse_postorder));
    let mut rank = SideTable::<BlockId, usize>::default();
    (0..).zip(reverse_postorder).for_each(|(position, &block)| rank[block] = position);
    let mut last_loop = SideTable::<BlockId, Option<BlockId>>::default();
    let members = |&head: &BlockId| {
        let is_inside = |block: &BlockId| rank[*block] >= rank[head];
        let mut pending: Vec<_> = predecessors[head].iter().copied().filter(is_inside).collect();
        let mut members = Vec::new();
        while let Some(block) = pending.pop() {
            if last_loop[block].replace(head) != Some(head) {
                members.push(block);
                pending.extend(predecessors[block].iter().copied().filter(is_inside));
            }
        }
        (head, members)
    };
    reverse_postorder.iter().filter(|&&block| heads[block]).map(members).collect()
}

/// Marks the functions that can call themselves, through any chain of direct calls.
pub fn recursive_functions(module: &Module) -> SideTable<SymbolId, bool> {
    recursive_through(module, |_, _| true)
}

/// The same, through only the calls that count.
pub fn recursive_through(
    module: &Module,
    counts: impl Fn(SymbolId, InstId) -> bool,
) -> SideTable<SymbolId, bool> {
    let (mut callees, mut recursive) = (SideTable::<_, Vec<_>>::default(), SideTable::default());
    for (id, body) in module.bodies() {
        callees[id] = body
            .placed()
            .filter_map(|(call, inst)| {
                module.as_symbol(inst.op.call()?.callee).filter(|_| counts(id, call))
            })
            .collect();
    }
    // For each function, the last one from which it was reached.
    let mut reached_from = SideTable::default();
    for (function, _) in module.bodies() {
        let mut pending = vec![function];
        while let Some(caller) = pending.pop() {
            let is_new = |&&callee: &&_| {
                Option::replace(&mut reached_from[callee], function) != Some(function)
            };
            pending.extend(callees[caller].iter().filter(is_new));
        }
        recursive[function] = reached_from[function] == Some(function);
    }
    recursive
}

/// Each reachable block's immediate dominator, by the algorithm of Lengauer and Tarjan. Inside, a block is its
/// number in a depth-first preorder.
fn immediate_dominators(
    body: &Body,
    predecessors: &Predecessors,
) -> SideTable<BlockId, Option<BlockId>> {
    let mut numbers = SideTable::<BlockId, Option<usize>>::default();
    let (mut blocks, mut tree_parents) = (Vec::new(), Vec::new());
    let mut pending = vec![(BlockId::ENTRY, 0)];
    while let Some((block, parent)) = pending.pop() {
        if numbers[block].is_none() {
            numbers[block] = Some(blocks.len());
            pending.extend(body.successors(block).into_iter().map(|next| (next, blocks.len())));
            blocks.push(block);
            tree_parents.push(parent);
        }
    }

    let identity: Vec<_> = (0..blocks.len()).collect();
    let mut forest = Forest {
        ancestors: tree_parents.clone(),
        best: identity.clone(),
        semi: identity,
        first_linked: blocks.len(),
    };
    let mut dominators = vec![0; blocks.len()];
    let mut waiting = vec![SmallVec::<[usize; 2]>::new(); blocks.len()];
    for node in (1..blocks.len()).rev() {
        for from in predecessors[blocks[node]].iter().filter_map(|&from| numbers[from]) {
            let best = forest.best_on_path(from);
            forest.semi[node] = forest.semi[node].min(forest.semi[best]);
        }
        waiting[forest.semi[node]].push(node);
        forest.first_linked = node;
        for dominated in std::mem::take(&mut waiting[tree_parents[node]]) {
            let best = forest.best_on_path(dominated);
            dominators[dominated] =
                if forest.semi[best] < forest.semi[dominated] { best } else { tree_parents[node] };
        }
    }
    let mut parents = SideTable::default();
    for node in 1..blocks.len() {
        if dominators[node] != forest.semi[node] {
            dominators[node] = dominators[dominators[node]];
        }
        parents[blocks[node]] = Some(blocks[dominators[node]]);
    }
    parents
}

/// The part of the depth-first tree that has been processed, with its paths compressed.
struct Forest {
    ancestors: Vec<usize>,
    /// The node with the least semidominator on the way from each to its entry in `ancestors`.
    best: Vec<usize>,
    semi: Vec<usize>,
    first_linked: usize,
}

impl Forest {
    /// The node with the least semidominator on the way up from `start`.
    fn best_on_path(&mut self, start: usize) -> usize {
        let linked = |node: &usize| *node >= self.first_linked;
        let path: SmallVec<[_; 8]> =
            std::iter::successors(Some(start), |&node| Some(self.ancestors[node]))
                .take_while(linked)
                .collect();
        for pair in path.windows(2).rev() {
            let (node, above) = (pair[0], pair[1]);
            if self.semi[self.best[above]] < self.semi[self.best[node]] {
                self.best[node] = self.best[above];
            }
            self.ancestors[node] = self.ancestors[above];
        }
        self.best[start]
    }
}

/// The dominator tree.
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
        let parents = immediate_dominators(body, predecessors);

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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Module, Op, TypeId};

    /// The blocks that the entry reaches without going through `removed`.
    fn reachable_without(body: &Body, removed: BlockId) -> Vec<BlockId> {
        let (mut seen, mut pending) = (Vec::new(), vec![BlockId::ENTRY]);
        while let Some(block) = pending.pop() {
            if block != removed && !seen.contains(&block) {
                seen.push(block);
                pending.extend(body.successors(block));
            }
        }
        seen
    }

    #[test]
    fn a_block_dominates_what_cannot_be_reached_without_it() {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..500 {
            let body = Module::default().write_body(&[TypeId::I1], |b, params| {
                let others: Vec<_> = (0..random.usize(1..14)).map(|_| b.new_block("")).collect();
                for block in b.body.blocks.ids() {
                    let [then, otherwise] = [(); 2].map(|()| others[random.usize(..others.len())]);
                    b.block = block;
                    b.effect(if random.bool() {
                        Op::Br(then)
                    } else {
                        Op::CondBr { condition: params[0], then, otherwise }
                    });
                }
            });
            let dominators = Dominators::new(&body, &predecessors(&body));
            for ancestor in body.blocks.ids() {
                let reachable = reachable_without(&body, ancestor);
                assert!(body.blocks.ids().all(
                    |block| dominators.dominates(ancestor, block) != reachable.contains(&block)
                ));
            }
        }
    }
}
