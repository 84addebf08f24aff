//! The running program's world, and snapshots of it.

use rustc_hash::FxHashSet;
use symjit_domains::{Handle, Reasoner, Value};
use symjit_ir::interface::SeedSite;
use symjit_ir::{Module, SourceVariableId, abi};
use symjit_limits::Limits;

use crate::logs::Logs;
use crate::memory::{self, Memory, Stack};
use crate::observation::coverage::Passed;
use crate::observation::goals::Goals;
use crate::observation::variables::Assignments;
use crate::observation::watch::Watch;
use crate::services::decide::{Decisions, Patience};
use crate::services::inputs::{Input, Script};
use crate::services::tables::Constants;
use crate::states::merge::Trail;
use crate::threads::Threads;
use crate::{Journal, List, LoadError, Stop, Streams};

/// What stays the same throughout a run.
#[derive(Clone, Debug)]
pub struct Settings {
    /// Whether ending with unreachable heap objects is a fault.
    pub check_leaks: bool,
    /// Whether a data race is a fault.
    pub check_races: bool,
    /// Whether it is a fault that some threads wait for each other while others run.
    pub check_deadlocks: bool,
    /// Whether more threads may run than the state holds, so that each visible step is a scheduling point.
    pub has_unseen_threads: bool,
    /// Whether each byte has a mask of its uninitialised bits.
    pub has_masks: bool,
    /// Whether a variable that is only declared holds arbitrary bytes, instead of ending the path.
    pub arbitrary_undefined: bool,
    /// The bytes that one operation may need.
    pub max_memory: u64,
    /// When a long operation must stop.
    pub limits: Limits,
}

impl Settings {
    /// The size that no object may reach. Masks take as many offsets again.
    pub(crate) fn max_object_size(&self) -> u64 {
        abi::REACH >> u32::from(self.has_masks)
    }
}

/// Everything that a compiled program computes on. It follows one path at a time.
pub struct Runtime<'m, D: Reasoner> {
    pub(crate) module: &'m Module,
    pub(crate) seeds: &'m [SeedSite],
    pub(crate) settings: Settings,
    pub(crate) memory: Memory,
    pub(crate) constants: Constants<D::Facts>,
    pub(crate) domain: D,
    pub(crate) progress: Progress,
    pub(crate) streams: Streams,
    /// If set, inputs come from here and nothing is abstract.
    pub(crate) script: Option<Script>,
    /// The fuel that the current service has burnt, apart from the domain's work.
    pub(crate) burnt: u64,
    /// The fuel that all services so far have burnt.
    pub(crate) served: u64,
    /// Counts the small steps of long operations, which look at the limits now and then.
    pub(crate) paces: u32,
    /// Whether an allocation has given null on any path, because it was too large.
    pub(crate) has_refused: bool,
    /// Whether any path has been left at its second spurious event.
    pub(crate) has_bounded_spurious: bool,
    pub(crate) stop: Option<Stop>,
    /// The condition of the latest fork.
    pub(crate) forked_on: Option<Value>,
    pub(crate) patience: Patience,
    /// Kept beside a script, if the run makes or replays a test.
    pub(crate) journal: Option<Box<Journal>>,
    /// Whether some test covers each mark.
    pub(crate) tested: Vec<bool>,
    pub(crate) goals: Goals,
    /// Set if the search is recorded.
    pub(crate) watch: Option<Box<Watch>>,
    /// The source variables that have been noted to be floats.
    pub(crate) float_variables: FxHashSet<SourceVariableId>,
    /// The abstract values that some path has stored as pointers.
    pub(crate) frozen_pointers: FxHashSet<Handle>,
}

/// The part of a path's state that is neither memory nor the domain's.
#[derive(Clone, Default)]
pub(crate) struct Progress {
    pub stack: Stack,
    pub inputs: List<Input>,
    pub logs: Logs,
    /// The size of the latest allocation that gave null because it was too large.
    pub refused_size: Option<Value>,
    pub stdin_position: u32,
    pub decisions: Decisions,
    pub threads: Threads,
    pub trail: Option<Trail>,
    pub assignments: Assignments,
    pub passed: Passed,
    /// Under watch, what the path has assumed to be true.
    pub assumed: List<Handle>,
}

/// A path's state, apart from its frames. Copies share almost everything.
pub struct Snapshot<D: Reasoner> {
    pub(crate) memory: memory::Image,
    pub(crate) facts: D::Facts,
    pub(crate) progress: Progress,
}

impl<D: Reasoner> Clone for Snapshot<D> {
    fn clone(&self) -> Self {
        Self {
            memory: self.memory.clone(),
            facts: self.facts.clone(),
            progress: self.progress.clone(),
        }
    }
}

impl<D: Reasoner> Snapshot<D> {
    /// One side of a [`Stop::Fork`].
    pub fn decided(mut self, holds: bool) -> Self {
        self.progress.decisions.push(holds.into());
        self.progress.threads.note_fork();
        self
    }
}

impl<'m, D: Reasoner> Runtime<'m, D> {
    /// Loads the global variables of a realised module, whose `lift(*)`s are `seeds`.
    ///
    /// # Errors
    /// If one is too large, or has an initialiser that we cannot compute.
    pub fn new(
        module: &'m Module,
        seeds: &'m [SeedSite],
        domain: D,
        streams: Streams,
        settings: Settings,
    ) -> Result<Self, LoadError> {
        let memory = memory::load(module, &settings)?;
        let progress = Progress::default();
        Ok(Self {
            module,
            seeds,
            settings,
            memory,
            constants: Constants::new(domain.save()),
            domain,
            progress,
            streams,
            script: None,
            burnt: 0,
            served: 0,
            paces: 0,
            has_refused: false,
            has_bounded_spurious: false,
            stop: None,
            forked_on: None,
            patience: Patience::default(),
            journal: None,
            tested: Vec::new(),
            goals: Goals::default(),
            watch: None,
            float_variables: FxHashSet::default(),
            frozen_pointers: FxHashSet::default(),
        })
    }

    /// Its settings.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The fuel that services have burnt, on all paths.
    pub fn served(&self) -> u64 {
        self.served
    }

    /// The domain.
    pub fn domain(&self) -> &D {
        &self.domain
    }

    /// The domain, to ask it something.
    pub fn domain_mut(&mut self) -> &mut D {
        &mut self.domain
    }

    /// The program's standard streams.
    pub fn streams(&mut self) -> &mut Streams {
        &mut self.streams
    }

    /// Why the runtime stopped the program, if it did.
    pub fn take_stop(&mut self) -> Option<Stop> {
        let mut stop = self.stop.take();
        if let (Some(Stop::Failure(failure)), Some(Value::Concrete(size))) =
            (&mut stop, self.progress.refused_size)
        {
            failure.refused_size = Some(size.value());
        }
        stop
    }

    /// After a [`Stop::Fork`], the side that the domain's examples take.
    pub fn example_side(&mut self) -> bool {
        self.forked_on.is_none_or(|condition| self.example(condition).value() != 0)
    }

    /// Makes the run concrete, with these inputs, or abstract again.
    pub fn follow(&mut self, script: Option<Script>) {
        self.script = script;
    }

    /// The current state. This costs what was written since the last snapshot.
    pub fn snapshot(&mut self) -> Snapshot<D> {
        Snapshot {
            memory: self.memory.snapshot(),
            facts: self.domain.save(),
            progress: self.progress.clone(),
        }
    }

    /// Turns to another state. This costs what differs from the current one.
    pub fn restore(&mut self, snapshot: Snapshot<D>) {
        self.memory.restore(snapshot.memory);
        self.domain.restore(snapshot.facts);
        self.progress = snapshot.progress;
    }

    /// The work of snapshots and restores so far, in units of fuel.
    pub fn copying_effort(&self) -> u64 {
        self.memory.effort()
    }
}
