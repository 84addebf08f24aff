//! The steps of one thread by itself: from a state of the global variables and one of its own, to the next.

use std::rc::Rc;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use smallvec::SmallVec;
use symjit_domains::Reasoner;
use symjit_ir::{Entity, entity};
use symjit_runtime::{Expansion, Globals, Pending, Settings, Stdin, Stop, Streams};

use super::Setback;
use crate::budget::Budget;
use crate::machine::{Event, Machine, Runner, State, settings};
use crate::reductions::matching::{MAX_NODES, combine};
use crate::{Check, Findings, Options, Program, only_ends_path};

/// The fuel for a thread's time slice, and for taking a state apart.
const SLICE: i64 = 1 << 16;
const STATE_FUEL: u64 = 3_000;
/// A variable that takes more values than this is taken to have any.
const MAX_VALUES: usize = 24;

entity!(
    /// A state of the global variables.
    pub Global, "g"
);
entity!(
    /// A state of one thread.
    pub Local, "l"
);

/// Where a step leads.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Step {
    pub global: Global,
    /// The thread itself unless it has ended, and any that it has started.
    pub locals: SmallVec<[Local; 2]>,
}

pub struct Steps<'m, D: Reasoner> {
    machine: Machine<'m, D>,
    options: &'m Options,
    budget: Budget,
    effort: u64,
    start: State<D>,
    globals: IndexSet<Globals, FxBuildHasher>,
    /// By their hashes. Each has one thread, and the global variables of the start.
    locals: IndexMap<u128, State<D>, FxBuildHasher>,
    known: FxHashMap<(Global, Local), Rc<[Step]>>,
    /// The hashes of the values that each global variable has had.
    values: FxHashMap<u64, FxHashSet<u64>>,
    forgotten: Vec<u64>,
}

impl<'m, D: Reasoner> Steps<'m, D> {
    pub fn new(program: Program<'m>, domain: D, options: &'m Options) -> Option<Self> {
        let usual = settings(options.checks, &options.limits, options.arbitrary_undefined);
        let streams = Streams::new(Stdin::Arbitrary(options.stdin_bytes), None);
        let mut machine =
            Machine::new(program, domain, streams, Settings { has_unseen_threads: true, ..usual })
                .ok()?;
        let start = machine.save();
        Some(Self {
            machine,
            options,
            budget: Budget::new(options.limits.clone()),
            effort: 0,
            globals: IndexSet::from_iter([Globals::default()]),
            locals: IndexMap::from_iter([(0, start.clone())]),
            start,
            known: FxHashMap::default(),
            values: FxHashMap::default(),
            forgotten: Vec::new(),
        })
    }

    /// The states in which the program starts.
    pub fn start(&self) -> (Global, Local) {
        (Global::new(0), Local::new(0))
    }

    /// Lets a global variable have any value from now on.
    pub fn forget(&mut self, variable: u64) {
        self.forgotten.push(variable);
        self.known.clear();
    }

    pub fn findings(&mut self) -> Findings {
        tracing::info!(globals = self.globals.len(), locals = self.locals.len(), self.effort);
        let mut findings = Findings::default();
        findings.note_environment(self.machine.runtime());
        findings
    }

    pub fn spend(&mut self, fuel: u64) -> Result<(), Setback> {
        self.effort += fuel;
        let is_spent = self.options.max_effort.is_some_and(|most| self.effort > most);
        if is_spent || self.budget.check().is_err() { Err(Setback::Spent) } else { Ok(()) }
    }

    pub fn from(&mut self, global: Global, local: Local) -> Result<Rc<[Step]>, Setback> {
        if let Some(steps) = self.known.get(&(global, local)) {
            return Ok(steps.clone());
        }
        self.machine.load(self.locals[local.index()].clone());
        self.machine
            .runtime()
            .put_globals(&self.globals[global.index()])
            .ok_or(Setback::Unsuited)?;
        let mut steps = Vec::new();
        match self.machine.enabled_threads()[..] {
            _ if local == self.start().1 => self.run(&mut steps)?,
            [(thread, _)] => {
                self.machine.switch_to(thread, Expansion::Full);
                self.run(&mut steps)?;
            }
            // Whether it waits for ever depends on which threads are not there.
            _ if self.options.checks.contains(Check::Deadlock) => return Err(Setback::Unsuited),
            _ => {}
        }
        // Addresses tell threads apart.
        if self.machine.runtime().has_revealed_address() {
            return Err(Setback::Unsuited);
        }
        steps.sort_unstable();
        steps.dedup();
        Ok(self.known.entry((global, local)).or_insert(steps.into()).clone())
    }

    /// Follows each path of the current thread to its next scheduling point, and of a thread that it starts to its first.
    fn run(&mut self, steps: &mut Vec<Step>) -> Result<(), Setback> {
        let mut others = Vec::new();
        loop {
            let mut fuel = SLICE;
            let event = self.machine.advance(&mut fuel);
            self.spend(SLICE.abs_diff(fuel) + STATE_FUEL)?;
            match event {
                Event::OutOfFuel => continue,
                Event::Stopped(Stop::Fork) => {
                    let state = self.machine.save();
                    others.extend([true, false].map(|holds| state.clone().decided(holds)));
                }
                Event::Stopped(Stop::Yield) => {
                    let is_new = |entry: &(u32, Pending)| matches!(entry.1, Pending::Start(_));
                    let new = self.machine.runtime().threads().find(is_new);
                    if let Some((thread, _)) = new {
                        self.machine.switch_to(thread, Expansion::Full);
                        continue;
                    }
                    steps.push(self.take_apart(true)?);
                }
                // The end of the program, or of the only thread. Taking it for the second adds executions at most.
                Event::Stopped(Stop::Exit(_)) => steps.push(self.take_apart(false)?),
                Event::Stopped(Stop::Infeasible) => {}
                Event::Stopped(Stop::Failure(failure)) => match Check::of(failure.fault) {
                    Some(check) if self.options.checks.contains(check) => {
                        return Err(Setback::Alarm);
                    }
                    _ if only_ends_path(failure.fault, self.options.checks) => {}
                    _ => return Err(Setback::Unsuited),
                },
                Event::Stopped(Stop::Cut(_) | Stop::Unpropagated) | Event::Stuck(_) => {
                    return Err(Setback::Unsuited);
                }
            }
            let Some(state) = others.pop() else { return Ok(()) };
            self.machine.load(state);
        }
    }

    fn take_apart(&mut self, has_threads: bool) -> Result<Step, Setback> {
        let runtime = self.machine.runtime();
        let mut globals = runtime.take_globals(&self.start.world).ok_or(Setback::Unsuited)?;
        self.forgotten.iter().for_each(|&variable| runtime.forget(&mut globals, variable));
        for (variable, value) in globals.variables().filter(|it| !self.forgotten.contains(&it.0)) {
            let values = self.values.entry(variable).or_default();
            if values.insert(value) && values.len() > MAX_VALUES {
                return Err(Setback::Unbounded(variable));
            }
        }
        let global = Global::new(self.globals.insert_full(globals).0);
        let threads: Vec<_> =
            runtime.threads().map(|entry| entry.0).filter(|_| has_threads).collect();
        let (whole, mut locals) = (self.machine.save(), SmallVec::new());
        for thread in threads {
            self.machine.load(whole.clone());
            self.machine.isolate(thread);
            let fingerprint = self.machine.fingerprint(Runner::Any);
            let values =
                self.machine.runtime().domain_mut().fingerprint(&fingerprint.values, MAX_NODES);
            let entry =
                self.locals.entry(combine(fingerprint.shape, values.ok_or(Setback::Unsuited)?));
            locals.push(Local::new(entry.index()));
            entry.or_insert_with(|| self.machine.save());
        }
        Ok(Step { global, locals })
    }
}
