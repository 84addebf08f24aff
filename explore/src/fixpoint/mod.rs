//! Abstract interpretation: finds a state for each loop head that covers every execution.
//!
//! A *node* is a loop head under one call stack. Running its state to the next loop heads gives what flows into
//! those. A node's state is the join of its inflows, widened if it keeps growing and narrowed once it has
//! stopped. Older nodes are settled first, so a loop is narrowed before the code after it sees its result.
//! When nothing changes any more, each state covers its inflows, and the errors that are left are the alarms.
//!
//! This is chaotic iteration with widening and narrowing (Cousot and Cousot, 1977). Unlike in the textbook, states are
//! joined only at loop heads, and the paths in between are run one by one as compiled code.

mod invariants;
mod tuples;

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;
use symjit_domains::{Abstraction, Undecided};
use symjit_ir::Module;
use symjit_jit::Pause;
use symjit_runtime::{Cut, JoinPolicy, LoadError, Stdin, Stop, Streams};

pub use invariants::{Change, LoopInvariant};

use crate::budget::Budget;
use crate::machine::{Event, Machine, State, settings};
use crate::{Cause, Check, Findings, Options, Program, Reason};

/// The most nodes. Only a loop on concrete values, or one that allocates, makes this many.
const MAX_NODES: usize = 1 << 11;
/// The most calls that may be under way on a path that has forked. Recursion is unrolled, so more only delays giving up.
const MAX_DEPTH: usize = 256;
/// The most forks on the way from one node to the next ones. Paths double with each branch, so more gains little.
const MAX_FORKS: u64 = 1 << 17;
/// How often a loop may forget its own inflow, because less now comes in from outside. Each time gains precision,
/// and costs the loop's whole iteration.
const MAX_RESTARTS: u32 = 4;
/// How much dearer an operation is in a lattice than its fuel says.
const ABSTRACTION_COST: u64 = 4;
/// The fuel for a stop at a loop head, apart from its values.
const STOP_FUEL: u64 = 200;

/// How fixpoints are found.
#[derive(Clone, Debug)]
pub struct Strategy {
    /// Whether concrete values that differ at a loop head are joined, and not kept apart.
    pub joins_concrete_values: bool,
    /// How many times a state may grow by a join before it is widened.
    pub delay: u32,
    /// The values at which widening stops first.
    pub thresholds: Vec<u64>,
    /// How many times a state may shrink again.
    pub narrowings: u32,
    /// Whether to describe the invariants, and how each came about.
    pub describe: bool,
}

/// The number of a node. The start of the program is 0.
type HeadId = usize;

#[derive(Default)]
struct LoopHead {
    /// What is known there, unless nothing flows in.
    state: Option<State<Abstraction>>,
    /// One of its states, to tell whether another fits here.
    sample: Option<State<Abstraction>>,
    inflows: BTreeMap<HeadId, State<Abstraction>>,
    targets: Vec<HeadId>,
    /// What ended paths when its state was last run.
    reasons: Vec<Reason>,
    growths: u32,
    narrowings: u32,
    restarts: u32,
    history: Vec<(Change, Vec<String>)>,
}

struct Analysis<'m, 'o> {
    machine: Machine<'m, Abstraction>,
    options: &'o Options,
    strategy: &'o Strategy,
    budget: Budget,
    nodes: Vec<LoopHead>,
    by_skeleton: FxHashMap<Vec<u64>, Vec<HeadId>>,
    /// The nodes whose inflows have changed.
    unsettled: BTreeSet<HeadId>,
    effort: u64,
    findings: Findings,
}

/// Analyses a program without threads. It is safe if the findings have no reason; they never have a bug.
///
/// # Errors
/// If the program's global variables cannot be set up.
pub fn analyse(
    program: Program,
    domain: Abstraction,
    options: &Options,
    strategy: &Strategy,
) -> Result<Findings, LoadError> {
    let _span = tracing::info_span!("fixpoint").entered();
    let streams = Streams::new(Stdin::Arbitrary(options.stdin_bytes), None);
    let mut settings = settings(options.checks, &options.limits, options.arbitrary_undefined);
    // One operation must not take much more than the whole analysis may.
    settings.max_memory = settings.max_memory.min(options.max_effort.unwrap_or(u64::MAX));
    let mut machine = Machine::new(program, domain, streams, settings)?;
    let start = LoopHead { state: Some(machine.save()), ..LoopHead::default() };
    let mut analysis = Analysis {
        machine,
        options,
        strategy,
        budget: Budget::new(options.limits.clone()),
        nodes: vec![start],
        by_skeleton: FxHashMap::default(),
        unsettled: BTreeSet::new(),
        effort: 0,
        findings: Findings::default(),
    };
    match analysis.solve() {
        Ok(()) if strategy.describe => analysis.findings.invariants = analysis.invariants(),
        Ok(()) => {}
        // States that are not settled prove nothing, and their alarms may be ones that narrowing would remove.
        Err(cause) => {
            analysis.nodes = vec![LoopHead {
                reasons: vec![Reason::new(cause, analysis.machine.stack())],
                ..LoopHead::default()
            }]
        }
    }
    let Analysis { mut machine, nodes, mut findings, .. } = analysis;
    nodes
        .into_iter()
        .flat_map(|node| node.reasons)
        .for_each(|reason| findings.add_reason(reason, &program.module.debug));
    findings.note_environment(machine.runtime());
    findings.statistics.compilation = machine.jit.statistics();
    Ok(findings)
}

/// The constants that a program compares with, and their neighbours: where its loops are likely to stop.
pub fn comparison_constants(module: &Module) -> Vec<u64> {
    let mut constants = BTreeSet::new();
    for (_, body) in
        module.bodies().filter(|&(function, _)| module.debug.is_users(module.symbols[function].loc))
    {
        for (_, inst) in
            body.placed().filter(|(_, inst)| matches!(inst.op, symjit_ir::Op::ICmp { .. }))
        {
            for operand in inst.op.operands() {
                let width = module
                    .types
                    .int_width(module.type_of(body, operand))
                    .filter(|&width| width <= 64);
                if let Some((bits, width)) = module.as_bits(operand).zip(width) {
                    let value = symjit_domains::semantics::Bits::new(bits, width as u8).signed();
                    constants.extend([-1, 0, 1].map(|step| value.wrapping_add(step) as u64));
                }
            }
        }
    }
    constants.into_iter().collect()
}

impl Analysis<'_, '_> {
    fn solve(&mut self) -> Result<(), Cause> {
        self.run(0)?;
        while let Some(node) = self.unsettled.pop_first() {
            if self.settle(node)? {
                self.run(node)?;
            }
        }
        Ok(())
    }

    fn policy(&self) -> JoinPolicy {
        if self.strategy.joins_concrete_values {
            JoinPolicy::Everything
        } else {
            JoinPolicy::Abstract
        }
    }

    fn spend(&mut self, fuel: u64) -> Result<(), Cause> {
        self.effort += fuel;
        self.budget.check()?;
        if self.options.max_effort.is_some_and(|limit| self.effort > limit) {
            Err(Cause::Timeout)
        } else {
            Ok(())
        }
    }

    /// Brings a node's state in line with its inflows, and says whether it changed.
    fn settle(&mut self, id: HeadId) -> Result<bool, Cause> {
        let node = &self.nodes[id];
        if node.inflows.keys().all(|&source| source == id) {
            self.nodes[id].inflows.clear();
            return Ok(self.nodes[id].state.take().is_some());
        }
        let states: Vec<_> = node.inflows.values().chain(&node.state).cloned().collect();
        let (layout, mut tuples) = self.capture(&states)?;
        let (node, domain) = (&mut self.nodes[id], self.machine.jit.host().domain());
        let old = node.state.as_ref().and_then(|_| tuples.pop());
        let inflow =
            tuples[1..].iter().fold(tuples[0].clone(), |all, tuple| domain.join(&all, tuple));
        // Every cycle has an edge from a node that is no older than its target, so widening there is enough.
        let grows_by_itself = |old| {
            node.inflows
                .keys()
                .zip(&tuples)
                .any(|(&source, tuple)| source >= id && !domain.includes(old, tuple))
        };
        let (change, new) = match &old {
            None => (Change::Start, inflow),
            Some(old) if domain.includes(old, &inflow) => {
                if node.narrowings >= self.strategy.narrowings || domain.includes(&inflow, old) {
                    return Ok(false);
                }
                node.narrowings += 1;
                (Change::Narrow, inflow)
            }
            Some(old) if grows_by_itself(old) && node.growths >= self.strategy.delay => (
                Change::Widen,
                domain.widen(old, &domain.join(old, &inflow), &self.strategy.thresholds),
            ),
            Some(old) => {
                node.growths += u32::from(grows_by_itself(old));
                (Change::Join, domain.join(old, &inflow))
            }
        };
        self.nodes[id].state = Some(self.instantiate(&states[0], &layout, &new));
        if self.strategy.describe {
            let facts = self.describe(&layout, &new);
            self.nodes[id].history.push((change, facts));
        }
        Ok(true)
    }

    /// Follows every path from a node's state to the next loop heads, and replaces what it had sent there.
    fn run(&mut self, source: HeadId) -> Result<(), Cause> {
        let mut outflows = BTreeMap::new();
        let mut reasons = Vec::new();
        let mut pending: Vec<_> = self.nodes[source].state.iter().cloned().collect();
        let mut forks = 0;
        while let Some(state) = pending.pop() {
            self.machine.load(state);
            match self.advance(forks > 0 || source > 0)? {
                Event::OutOfFuel => self.arrive(&mut outflows)?,
                Event::Stopped(Stop::Fork) if forks == MAX_FORKS => {
                    return Err(Cause::NoFixpoint(
                        "there are too many paths between two loop heads",
                    ));
                }
                Event::Stopped(Stop::Fork) => {
                    forks += 1;
                    let state = self.machine.save();
                    pending.extend([state.clone().decided(false), state.decided(true)]);
                }
                ending => reasons.extend(self.end(ending)?),
            }
        }
        self.findings.statistics.forks += forks;
        self.nodes[source].reasons = reasons;
        for target in
            std::mem::replace(&mut self.nodes[source].targets, outflows.keys().copied().collect())
        {
            let old = self.nodes[target].inflows.remove(&source);
            self.unsettled.insert(target);
            if let Some((old, new)) = old.zip(outflows.get(&target)).filter(|_| source < target) {
                self.restart_if_narrower(target, old, new.clone())?;
            }
        }
        for (target, state) in outflows {
            self.nodes[target].inflows.insert(source, state);
            self.unsettled.insert(target);
        }
        Ok(())
    }

    /// A loop feeds itself what it once got, so it must start again to gain from an outer loop's narrowing.
    fn restart_if_narrower(
        &mut self,
        id: HeadId,
        old: State<Abstraction>,
        new: State<Abstraction>,
    ) -> Result<(), Cause> {
        let (_, tuples) = self.capture(&[old, new])?;
        let node = &mut self.nodes[id];
        if node.restarts < MAX_RESTARTS
            && !self.machine.jit.host().domain().includes(&tuples[1], &tuples[0])
        {
            node.inflows.remove(&id);
            (node.state, node.growths, node.narrowings, node.restarts) =
                (None, 0, 0, node.restarts + 1);
            // What it sent must be replaced even if nothing flows in any more.
            self.run(id)?;
        }
        Ok(())
    }

    /// Runs the current path to the next loop head in the user's code, or to whatever happens first.
    fn advance(&mut self, is_abstract: bool) -> Result<Event, Cause> {
        loop {
            // With no fuel, the program stops at each loop head and each call that may recurse.
            let mut fuel = -1;
            let event = self.machine.advance(&mut fuel);
            self.spend(ABSTRACTION_COST * fuel.unsigned_abs() + STOP_FUEL)?;
            if is_abstract && self.machine.stacks.current.len() > MAX_DEPTH {
                return Err(Cause::NoFixpoint("a recursion does not end on abstract values"));
            }
            let Some(top) =
                self.machine.stacks.current.top().filter(|_| matches!(event, Event::OutOfFuel))
            else {
                return Ok(event);
            };
            let module = self.machine.module;
            if self.machine.jit.pause(top) == Pause::LoopHead
                && module.debug.is_users(module.symbols[top.function()].loc)
            {
                return Ok(event);
            }
        }
    }

    /// Adds the current state to what flows to its node.
    fn arrive(&mut self, outflows: &mut BTreeMap<HeadId, State<Abstraction>>) -> Result<(), Cause> {
        let mut state = self.machine.save();
        let (skeleton, policy) = (self.skeleton(), self.policy());
        let candidates = self.by_skeleton.entry(skeleton).or_default();
        let fits = |&&id: &&HeadId| {
            self.nodes[id]
                .sample
                .as_ref()
                .is_some_and(|sample| sample.world.can_join(&state.world, policy))
        };
        self.effort += STOP_FUEL * candidates.len() as u64;
        let target = match candidates.iter().rev().find(fits) {
            Some(&target) => target,
            None if self.nodes.len() == MAX_NODES => {
                return Err(Cause::NoFixpoint(
                    "a loop keeps coming to new concrete values or new objects",
                ));
            }
            None => {
                candidates.push(self.nodes.len());
                self.nodes.push(LoopHead { sample: Some(state.clone()), ..LoopHead::default() });
                self.findings.statistics.store.stored += 1;
                self.nodes.len() - 1
            }
        };
        if let Some(earlier) = outflows.remove(&target) {
            let (layout, tuples) = self.capture(&[state.clone(), earlier])?;
            let joined = self.machine.jit.host().domain().join(&tuples[0], &tuples[1]);
            state = self.instantiate(&state, &layout, &joined);
        }
        outflows.insert(target, state);
        Ok(())
    }

    /// What keeps a path that ends in this way from being safe, if anything does.
    fn end(&mut self, event: Event) -> Result<Option<Reason>, Cause> {
        match event {
            Event::Stopped(Stop::Infeasible) => {
                self.findings.statistics.ruled_out += u64::from(self.machine.is_at_assumption());
            }
            _ => self.findings.statistics.paths += 1,
        }
        let cause = match event {
            Event::Stopped(Stop::Infeasible | Stop::Exit(_)) => return Ok(None),
            Event::Stopped(Stop::Failure(failure)) => match Check::of(failure.fault) {
                Some(check) if self.options.checks.contains(check) => {
                    Cause::Alarm(check, *failure, self.machine.variables())
                }
                Some(check) if !check.is_undefined_behaviour() => return Ok(None),
                check => Cause::Failure(check, *failure),
            },
            Event::Stopped(Stop::Cut(Cut::Undecided(Undecided::Stopped))) => {
                return Err(self.budget.check().err().unwrap_or(Cause::Timeout));
            }
            Event::Stopped(Stop::Cut(Cut::Memory)) if self.options.max_effort.is_some() => {
                return Err(Cause::Timeout);
            }
            Event::Stopped(Stop::Cut(cut)) => Cause::Cut(cut),
            Event::Stopped(Stop::Unpropagated) => return Err(Cause::Unpropagated),
            Event::Stuck(cause) if cause.is_limit() => return Err(cause),
            Event::Stuck(cause) => cause,
            Event::OutOfFuel | Event::Stopped(Stop::Fork | Stop::Yield) => {
                return Err(Cause::NoFixpoint("the program has threads"));
            }
        };
        Ok(Some(Reason::new(cause, self.machine.stack())))
    }
}
