//! Runs one path: compiled code, its runtime, and the calls that are suspended.

mod deadlock;
pub mod futures;
pub mod inspect;
pub mod registers;

use std::rc::Rc;

use symjit_domains::Reasoner;
use symjit_ir::Module;
use symjit_ir::abi::Site;
use symjit_ir::interface::{START, Service};
use symjit_jit::{Frame, Jit, RunEnd};
use symjit_runtime::{
    Describer, Expansion, Failure, Fingerprint, List, LoadError, Pending, Reach, Runtime, Settings,
    Snapshot, Stop, Streams,
};

use crate::machine::futures::Futures;
use crate::machine::registers::Layouts;
use crate::record::Trace;
use crate::reductions::sleep_sets::ThreadSet;
use crate::{Bug, Call, Cause, Check, Checks, Limits, Program};

/// The most calls that may be under way at once.
const MAX_DEPTH: usize = 1 << 21;
/// How many calls of a stack are reported.
const MAX_REPORTED_CALLS: usize = 64;
/// The fuel for moving a frame to the heap and back.
const FRAME_FUEL: i64 = 24;

/// The suspended calls of all threads.
#[derive(Clone, Default)]
pub struct Stacks {
    /// Those of the current thread, with the innermost on top.
    pub current: List<Frame>,
    /// Those of the others, by number.
    parked: Rc<Vec<List<Frame>>>,
}

impl Stacks {
    /// Whether the innermost call is one under which `other` is too, with no return in between.
    pub fn has_callers_of(&self, other: &Self) -> bool {
        self.current.rest().is_same(&other.current.rest())
    }
}

/// All there is to a path at one moment.
pub struct State<D: Reasoner> {
    pub world: Snapshot<D>,
    pub stacks: Stacks,
    /// At a scheduling point, the thread that is to go on.
    pub next_thread: Option<u32>,
    pub asleep: ThreadSet,
    /// Where it hangs in the record, if there is one.
    pub trace: Option<Trace<D>>,
}

impl<D: Reasoner> Clone for State<D> {
    fn clone(&self) -> Self {
        Self {
            world: self.world.clone(),
            stacks: self.stacks.clone(),
            next_thread: self.next_thread,
            asleep: self.asleep,
            trace: self.trace.clone(),
        }
    }
}

impl<D: Reasoner> State<D> {
    /// One side of a fork.
    pub fn decided(self, holds: bool) -> Self {
        Self { world: self.world.decided(holds), ..self }.on_side(usize::from(!holds))
    }

    /// The same state, on one side of the latest node of the record.
    pub fn on_side(self, side: usize) -> Self {
        Self { trace: self.trace.map(|trace| trace.on_side(side)), ..self }
    }
}

/// Whether it is settled which thread takes the next step.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Runner {
    /// The one that ran last does.
    Current,
    /// Any may, so states that differ only in which ran last are equal.
    Any,
}

/// Why the machine has stopped.
pub enum Event {
    /// The fuel ran out. The path can go on.
    OutOfFuel,
    /// The runtime stopped it.
    Stopped(Stop),
    /// It cannot go on.
    Stuck(Cause),
}

pub fn settings(checks: Checks, limits: &Limits, arbitrary_undefined: bool) -> Settings {
    Settings {
        check_leaks: checks.contains(Check::Leak),
        check_races: checks.contains(Check::Race),
        check_deadlocks: checks.contains(Check::Deadlock),
        has_unseen_threads: false,
        has_masks: checks.contains(Check::Uninit),
        arbitrary_undefined,
        max_memory: limits.max_memory,
        limits: limits.clone(),
    }
}

pub struct Machine<'m, D: Reasoner> {
    pub module: &'m Module,
    pub jit: Jit<'m, Runtime<'m, D>>,
    pub stacks: Stacks,
    pub layouts: Layouts,
    /// The threads whose next steps are tried elsewhere.
    pub asleep: ThreadSet,
    pub trace: Option<Trace<D>>,
    pub futures: Futures,
    limits: Limits,
}

impl<'m, D: Reasoner> Machine<'m, D> {
    /// A machine at the start of a program.
    pub fn new(
        program: Program<'m>,
        domain: D,
        streams: Streams,
        settings: Settings,
    ) -> Result<Self, LoadError> {
        let Program { module, seeds } = program;
        let start = module
            .lookup(START)
            .ok_or_else(|| LoadError("a program with no start function".into()))?;
        let mut stacks = Stacks::default();
        stacks.current.push(Frame::start(start));
        let limits = settings.limits.clone();
        let runtime = Runtime::new(module, seeds, domain, streams, settings)?;
        let jit = Jit::new(module, runtime).within(limits.clone());
        Ok(Self {
            module,
            jit,
            stacks,
            layouts: Layouts::default(),
            asleep: ThreadSet::default(),
            trace: None,
            futures: Futures::default(),
            limits,
        })
    }

    pub fn runtime(&mut self) -> &mut Runtime<'m, D> {
        self.jit.host_mut()
    }

    pub fn save(&mut self) -> State<D> {
        State {
            world: self.runtime().snapshot(),
            stacks: self.stacks.clone(),
            next_thread: None,
            asleep: self.asleep,
            trace: self.trace.clone(),
        }
    }

    pub fn load(&mut self, state: State<D>) {
        self.runtime().restore(state.world);
        (self.stacks, self.asleep, self.trace) = (state.stacks, state.asleep, state.trace);
        if let Some(thread) = state.next_thread {
            self.switch_to(thread, Expansion::Full);
        }
    }

    /// Runs until something happens.
    pub fn advance(&mut self, fuel: &mut i64) -> Event {
        loop {
            let rest = self.stacks.current.rest();
            let frames = std::mem::replace(&mut self.stacks.current, rest);
            let Some(top) = frames.top() else { return Event::Stopped(Stop::Exit(Some(0))) };
            *fuel -= FRAME_FUEL;
            match self.jit.run(top, fuel) {
                Ok(RunEnd::Returned) => continue,
                Ok(RunEnd::Suspended) => {
                    self.jit.suspended().for_each(|frame| self.stacks.current.push(frame))
                }
                Err(error) => {
                    return Event::Stuck(self.limit_or(Cause::Compiler(error.to_string())));
                }
            }
            match self.runtime().take_stop() {
                Some(Stop::Yield) if self.runtime().settings().has_unseen_threads => {
                    return Event::Stopped(Stop::Yield);
                }
                Some(Stop::Yield) => return Event::Stopped(self.deadlock().unwrap_or(Stop::Yield)),
                Some(stop) => return Event::Stopped(stop),
                None if self.stacks.current.len() > MAX_DEPTH => {
                    return Event::Stuck(Cause::CallDepth(MAX_DEPTH));
                }
                None if *fuel < 0 => return Event::OutOfFuel,
                // It was the native stack that was full.
                None => {}
            }
        }
    }

    /// The limit that is reached, which explains any work that was broken off, or else `cause`.
    pub fn limit_or(&self, cause: Cause) -> Cause {
        self.limits.check().err().map_or(cause, Cause::from)
    }

    /// At a scheduling point, the threads that can go on.
    pub fn enabled_threads(&self) -> Vec<(u32, Pending)> {
        let runtime = self.jit.host();
        runtime.threads().filter(|&(_, pending)| runtime.is_enabled(pending)).collect()
    }

    pub fn frames_of(&self, thread: u32) -> List<Frame> {
        match self.stacks.parked.get(thread as usize) {
            _ if thread == self.jit.host().current_thread() => self.stacks.current.clone(),
            parked => parked.cloned().unwrap_or_default(),
        }
    }

    /// At a scheduling point, lets a thread go on.
    pub fn switch_to(&mut self, thread: u32, expansion: Expansion) {
        let runtime = self.jit.host();
        let current = runtime.current_thread() as usize;
        if thread as usize != current {
            let parked = Rc::make_mut(&mut self.stacks.parked);
            parked.resize(parked.len().max(current.max(thread as usize) + 1), List::default());
            let next = std::mem::take(&mut parked[thread as usize]);
            parked[current] = std::mem::replace(&mut self.stacks.current, next);
            if let Some((_, Pending::Start(function))) =
                runtime.threads().find(|&(number, _)| number == thread)
            {
                self.stacks.current = List::default();
                self.stacks.current.push(Frame::start(function));
            }
        }
        self.runtime().switch_to(thread, expansion);
    }

    /// Describes the current state.
    pub fn fingerprint(&mut self, runner: Runner) -> Fingerprint {
        self.runtime().snapshot();
        let runtime = self.jit.host();
        let stacks: Vec<_> = runtime
            .threads()
            .map(|(thread, pending)| (thread, pending, self.frames_of(thread)))
            .collect();
        runtime.fingerprint(|describer| {
            describer.word(match runner {
                Runner::Any => u64::MAX,
                Runner::Current => runtime.current_thread().into(),
            });
            describer.word(stacks.len() as u64);
            for (thread, pending, frames) in &stacks {
                // A thread that has not started may have the frames of one that had its number before.
                let is_new =
                    *thread != runtime.current_thread() && matches!(pending, Pending::Start(_));
                let depth = if is_new { 0 } else { frames.len() };
                describer.word(depth as u64);
                for frame in frames.iter().take(depth) {
                    self.layouts.describe(
                        self.module,
                        frame,
                        self.jit.live_values(frame),
                        describer,
                    );
                }
            }
        })
    }

    /// The objects that a thread can reach by itself, as of the last snapshot.
    pub fn reach_of(&mut self, thread: u32) -> Reach {
        let frames = self.frames_of(thread);
        self.jit.host().reach_of(thread, |describer| {
            for frame in frames.iter() {
                self.layouts.describe(self.module, frame, self.jit.live_values(frame), describer);
            }
        })
    }

    /// At a scheduling point, leaves only one thread.
    pub fn isolate(&mut self, thread: u32) {
        self.stacks = Stacks { current: self.frames_of(thread), parked: Rc::default() };
        self.runtime().isolate(thread);
    }

    /// Starts to describe a state with one thread, up to the contents of its memory.
    pub fn partial_describer<'s>(&mut self, state: &'s State<D>) -> Describer<'s> {
        let mut describer = self.jit.host().partial_describer(&state.world);
        describer.word(state.stacks.current.len() as u64);
        for frame in state.stacks.current.iter() {
            self.layouts.describe(self.module, frame, self.jit.live_values(frame), &mut describer);
        }
        describer
    }

    /// The instruction that the path is at.
    pub fn site(&self) -> Option<Site> {
        self.jit.site(self.stacks.current.top()?)
    }

    /// Whether the path is at an assumption of the program's own, and not at one that records a branch.
    pub fn is_at_assumption(&self) -> bool {
        let op = self
            .site()
            .and_then(|site| Some(&self.module.body(site.function)?.insts[site.inst].op));
        matches!(op.and_then(|op| self.module.service_call(op)), Some((Service::Assume, _)))
    }

    /// At a scheduling point, whether a thread's next step ends the program.
    pub fn is_about_to_exit(&self, thread: u32) -> bool {
        let site = self.frames_of(thread).top().and_then(|frame| self.jit.site(frame));
        let Some((site, body)) = site.and_then(|it| Some((it, self.module.body(it.function)?)))
        else {
            return false;
        };
        let service = |id| self.module.service_of(&body.insts[id].op);
        service(site.inst) == Some(Service::Switch)
            && body.blocks.values().any(|block| {
                let mut later = block.insts.iter().skip_while(|&&id| id != site.inst).skip(1);
                later.find_map(|&id| service(id)) == Some(Service::Exit)
            })
    }

    fn call_at(&self, site: Site) -> Call {
        Call { function: site.function, loc: self.jit.host().location(site) }
    }

    /// The innermost calls that a thread has under way.
    pub fn stack_of(&self, thread: u32) -> Vec<Call> {
        self.calls(&self.frames_of(thread))
    }

    fn calls(&self, frames: &List<Frame>) -> Vec<Call> {
        frames
            .iter()
            .take(MAX_REPORTED_CALLS)
            .filter_map(|frame| self.jit.site(frame))
            .map(|site| self.call_at(site))
            .collect()
    }

    /// The innermost calls under way.
    pub fn stack(&self) -> Vec<Call> {
        self.calls(&self.stacks.current)
    }

    /// Describes the error that the path has just reached, apart from how it got there.
    pub fn bug(&self, check: Check, failure: Failure) -> Bug {
        Bug {
            check,
            allocated_at: failure.allocated_at.map(|site| self.call_at(site)),
            other_access: failure.other_access.map(|site| self.call_at(site)),
            failure,
            stack: self.stack(),
            depth: self.stacks.current.len(),
            inputs: Vec::new(),
            schedule: Vec::new(),
        }
    }
}
