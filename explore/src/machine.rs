//! Runs one path: compiled code, its runtime, and the calls that are suspended.

use symjit_domains::Domain;
use symjit_ir::Module;
use symjit_ir::abi::Site;
use symjit_ir::interface::START;
use symjit_jit::{Frame, Jit, Outcome};
use symjit_runtime::{
    Failure, InputValue, List, LoadError, Runtime, Settings, Snapshot, Stop, Streams,
};

use crate::{Bug, Call, Cause, Check, Program};

/// The most calls that may be under way at once.
const MAX_DEPTH: usize = 1 << 21;
/// How many calls of a stack are reported.
const MAX_REPORTED_CALLS: usize = 64;
/// The fuel for moving a frame to the heap and back.
const FRAME_FUEL: i64 = 24;

/// All there is to a path at one moment.
pub struct State<D: Domain> {
    pub world: Snapshot<D>,
    pub frames: List<Frame>,
}

impl<D: Domain> Clone for State<D> {
    fn clone(&self) -> Self {
        Self { world: self.world.clone(), frames: self.frames.clone() }
    }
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

pub struct Machine<'m, D: Domain> {
    pub module: &'m Module,
    pub jit: Jit<'m, Runtime<'m, D>>,
    /// The suspended calls, with the innermost on top.
    pub frames: List<Frame>,
}

impl<'m, D: Domain> Machine<'m, D> {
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
        let mut frames = List::default();
        frames.push(Frame::start(start));
        Ok(Self {
            module,
            jit: Jit::new(module, Runtime::new(module, seeds, domain, streams, settings)?),
            frames,
        })
    }

    pub fn runtime(&mut self) -> &mut Runtime<'m, D> {
        self.jit.host_mut()
    }

    pub fn save(&mut self) -> State<D> {
        State { world: self.runtime().snapshot(), frames: self.frames.clone() }
    }

    pub fn load(&mut self, state: State<D>) {
        self.runtime().restore(state.world);
        self.frames = state.frames;
    }

    /// Runs until something happens.
    pub fn advance(&mut self, fuel: &mut i64) -> Event {
        loop {
            let rest = self.frames.rest();
            let frames = std::mem::replace(&mut self.frames, rest);
            let Some(top) = frames.top() else { return Event::Stopped(Stop::Exit(Some(0))) };
            *fuel -= FRAME_FUEL;
            match self.jit.run(top, fuel) {
                Ok(Outcome::Returned) => continue,
                Ok(Outcome::Suspended) => {
                    self.jit.suspended().for_each(|frame| self.frames.push(frame))
                }
                Err(error) => return Event::Stuck(Cause::Compiler(error.to_string())),
            }
            if let Some(stop) = self.runtime().take_stop() {
                return Event::Stopped(stop);
            }
            if self.frames.len() > MAX_DEPTH {
                return Event::Stuck(Cause::CallDepth(MAX_DEPTH));
            }
            // With fuel left, it was the native stack that was full.
            if *fuel < 0 {
                return Event::OutOfFuel;
            }
        }
    }

    /// The instruction that the path is at.
    pub fn site(&self) -> Option<Site> {
        self.jit.site(self.frames.top()?)
    }

    pub fn call_at(&self, site: Site) -> Call {
        Call { function: site.function, loc: self.jit.host().location(site) }
    }

    /// The innermost calls under way.
    pub fn stack(&self) -> Vec<Call> {
        let sites =
            self.frames.iter().take(MAX_REPORTED_CALLS).filter_map(|frame| self.jit.site(frame));
        sites.map(|site| self.call_at(site)).collect()
    }

    /// Describes the error that the path has just reached.
    pub fn bug(&self, check: Check, failure: Failure, inputs: Vec<InputValue>) -> Bug {
        let allocated_at = failure.allocated_at.map(|site| self.call_at(site));
        Bug { check, failure, stack: self.stack(), depth: self.frames.len(), allocated_at, inputs }
    }
}
