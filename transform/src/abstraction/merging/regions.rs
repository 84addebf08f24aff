//! Finds the small regions without loops in which the two sides of a branch meet again.

use symjit_ir::interface::Service;
use symjit_ir::{BlockId, Body, InstId, Module, Op, SideTable, SymbolId, cfg};

/// The most instructions in a region, with those of the functions that it calls. A larger region saves more paths,
/// and leaves larger terms to the solver.
const MAX_SIZE: usize = 120;
/// The most ways through a region. The search follows each before it merges them.
const MAX_PATHS: usize = 16;

/// The blocks between a branch and the place where all its paths meet, apart from those that fail.
pub struct Region {
    pub branch: BlockId,
    pub join: BlockId,
    /// The stores that it may execute, with their functions.
    pub stores: Vec<(SymbolId, InstId)>,
}

/// What a piece of code amounts to, if it may be part of a region.
#[derive(Clone, Default)]
struct Footprint {
    size: usize,
    paths: usize,
    stores: Vec<(SymbolId, InstId)>,
}

/// The facts about a function's control flow that regions and their worth depend on.
pub struct ControlFlow {
    pub order: Vec<BlockId>,
    rank: SideTable<BlockId, usize>,
    /// Whether every path from a block ends the program.
    pub fails: SideTable<BlockId, bool>,
    heads: SideTable<BlockId, bool>,
}

impl ControlFlow {
    pub fn new(body: &Body) -> Self {
        let order = cfg::reverse_postorder(body);
        let mut flow = Self {
            heads: cfg::loop_heads(body, &order),
            rank: SideTable::default(),
            fails: SideTable::default(),
            order,
        };
        for (rank, &block) in flow.order.iter().enumerate().rev() {
            flow.rank[block] = rank;
            let returns = matches!(body.insts[body.terminator(block)].op, Op::Ret(_));
            flow.fails[block] =
                !returns && body.successors(block).iter().all(|&next| flow.fails[next]);
        }
        flow
    }

    /// The distinct successors from which the program can go on.
    pub fn live_successors(&self, body: &Body, block: BlockId) -> Vec<BlockId> {
        let mut successors: Vec<_> =
            body.successors(block).into_iter().filter(|&next| !self.fails[next]).collect();
        successors.sort_unstable();
        successors.dedup();
        successors
    }
}

pub struct Finder<'m> {
    module: &'m Module,
    /// `Some(None)` for a function that no region may call.
    callees: SideTable<SymbolId, Option<Option<Footprint>>>,
}

impl<'m> Finder<'m> {
    pub fn new(module: &'m Module) -> Self {
        Self { module, callees: SideTable::default() }
    }

    /// The region that starts with the branch at the end of a block, if it is small and simple enough.
    pub fn region(
        &mut self,
        function: SymbolId,
        flow: &ControlFlow,
        branch: BlockId,
    ) -> Option<Region> {
        let body = self.module.body(function)?;
        let mut open: Vec<_> =
            flow.live_successors(body, branch).into_iter().map(|next| (next, 1)).collect();
        if open.len() < 2 || open.iter().any(|&(next, _)| flow.rank[next] <= flow.rank[branch]) {
            return None;
        }
        let mut inside = Footprint::default();
        self.advance(function, flow, &mut open, &mut inside, 0, |open| open.len() == 1)?;
        let &[(join, _)] = &open[..] else { return None };
        Some(Region { branch, join, stores: inside.stores })
    }

    /// Takes in the earliest of the `open` blocks, each of which has its number of paths, until `is_done`.
    fn advance(
        &mut self,
        function: SymbolId,
        flow: &ControlFlow,
        open: &mut Vec<(BlockId, usize)>,
        inside: &mut Footprint,
        depth: usize,
        is_done: impl Fn(&[(BlockId, usize)]) -> bool,
    ) -> Option<()> {
        let body = self.module.body(function)?;
        while !is_done(open) {
            let earliest = (0..open.len()).min_by_key(|&index| flow.rank[open[index].0])?;
            let (block, mut paths) = open.swap_remove(earliest);
            if flow.heads[block] {
                return None;
            }
            for &id in &body.blocks[block].insts {
                paths *= self.take_in(function, id, inside, depth)?;
                if paths > MAX_PATHS || inside.size > MAX_SIZE {
                    return None;
                }
            }
            let successors = flow.live_successors(body, block);
            if successors.is_empty() {
                // Only a whole callee may have a `ret`.
                inside.paths += (depth > 0).then_some(paths)?;
            }
            for next in successors {
                match open.iter_mut().find(|entry| entry.0 == next) {
                    Some(entry) => entry.1 += paths,
                    None if flow.rank[next] > flow.rank[block] => open.push((next, paths)),
                    None => return None,
                }
            }
        }
        (inside.paths + open.iter().map(|entry| entry.1).sum::<usize>() <= MAX_PATHS).then_some(())
    }

    /// Adds an instruction to a footprint, and gives the number of ways through it.
    fn take_in(
        &mut self,
        function: SymbolId,
        id: InstId,
        inside: &mut Footprint,
        depth: usize,
    ) -> Option<usize> {
        let op = &self.module.body(function)?.insts[id].op;
        let service = self.module.service_of(op);
        // What only records must not change which paths are merged.
        if matches!(service, Some(Service::Assign | Service::Mark)) {
            return Some(1);
        }
        inside.size += 1;
        match (op, service) {
            (
                _,
                Some(
                    Service::Assume
                    | Service::Expose
                    | Service::Relate
                    | Service::Difference
                    | Service::FloatApply
                    | Service::LoadMask,
                ),
            ) => {}
            (Op::Alloca { .. }, _) | (_, Some(_)) => return None,
            (Op::Store { .. }, _) => inside.stores.push((function, id)),
            (Op::Call(call), _) => {
                let callee = self.callee(self.module.as_symbol(call.callee)?, depth + 1)?;
                inside.size += callee.size;
                inside.stores.extend(callee.stores);
                return Some(callee.paths.max(1));
            }
            _ => {}
        }
        Some(1)
    }

    fn callee(&mut self, function: SymbolId, depth: usize) -> Option<Footprint> {
        if self.callees[function].is_none() && depth < 8 {
            // This stands while the function is looked at, which rules out recursion.
            self.callees[function] = Some(None);
            let (flow, mut inside) =
                (ControlFlow::new(self.module.body(function)?), Footprint::default());
            let mut open =
                if flow.fails[BlockId::ENTRY] { Vec::new() } else { vec![(BlockId::ENTRY, 1)] };
            self.advance(function, &flow, &mut open, &mut inside, depth, <[_]>::is_empty)?;
            self.callees[function] = Some(Some(inside));
        }
        self.callees[function].clone()?
    }
}
