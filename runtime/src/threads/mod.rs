//! Threads, as far as the runtime knows them: who runs, who waits for what, and where they may switch.
//!
//! Every call of a service here is a *step*, whether or not it switches. A concrete replay counts the same
//! steps as the search did, so a schedule is a list of step numbers.

mod counting;
mod reach;
mod wait_graph;

use std::rc::Rc;

use symjit_domains::semantics::{BinaryOp, Comparison, Op};
use symjit_domains::{Reasoner, Value};
use symjit_ir::SymbolId;
use symjit_ir::abi::{self, Shape, Site};
use symjit_ir::interface::{AccessMode, Fault, Storage};

pub use self::counting::Globals;
pub use self::reach::Reach;
use crate::memory::{Byte, Contents, Object, Stack};
use crate::services::access::Intent;
use crate::stop::Step;
use crate::{List, Runtime, Stop};

/// How many loop iterations a thread may run unseen. Some limit must let the others past an endless loop. A higher one
/// makes fewer schedules, and longer waits behind such a loop.
const MAX_UNSEEN_ITERATIONS: u32 = 256;

/// Which threads get a turn at a scheduling point.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Expansion {
    /// Each that can run, on a path of its own.
    Full,
    /// Only one, whose step is independent of all others.
    Partial,
}

/// What a thread that is not running will do next.
#[derive(Clone, Copy, Debug)]
pub enum Pending {
    /// It will start in this function.
    Start(SymbolId),
    /// It will access memory.
    Access(PendingAccess),
    /// It waits until the `int` at an address is, or is not, a value.
    Await {
        /// The address.
        address: u64,
        /// The value.
        value: u32,
        /// Whether it waits for that value or for any other.
        equal: bool,
        /// What else is known of the wait.
        blockers: Blockers,
    },
    /// It will do something that may matter to any other thread.
    Anything,
}

/// Whom a thread waits for, or what else ends its wait.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Blockers {
    /// The range of `int`s, counted from the awaited one, that name the threads which it waits for.
    Holders(u8, u8),
    /// It also goes on once the `int` at this address is not 0.
    Unless(u64),
}

/// An access that a thread is about to make.
#[derive(Clone, Copy, Debug)]
pub struct PendingAccess {
    /// Where.
    pub pointer: Value,
    /// How many bytes.
    pub size: Value,
    /// How.
    pub mode: AccessMode,
    /// By which instruction.
    pub site: Site,
}

#[derive(Clone)]
pub(crate) struct Thread {
    /// Out of date while it runs.
    pub stack: Stack,
    pub pending: Pending,
    /// Its copies of thread-local variables, sorted by variable.
    pub locals: Rc<Vec<(u64, u64)>>,
}

/// At which step which thread took over.
pub type Switch = (u64, u32);

#[derive(Clone)]
pub(crate) struct Threads {
    /// By number. One that has ended is `None`.
    pub all: Rc<Vec<Option<Thread>>>,
    pub current: u32,
    alive: u32,
    /// How many atomic sections the current thread is in.
    pub atomic_depth: u32,
    /// Whether there has been a spurious event since an address was revealed.
    pub has_had_spurious: bool,
    /// Whether the current thread has been picked to take the step that it stopped before.
    granted: bool,
    steps: u64,
    unseen_iterations: u32,
    pub schedule: List<Switch>,
}

impl Default for Threads {
    fn default() -> Self {
        let main =
            Thread { stack: Stack::default(), pending: Pending::Anything, locals: Rc::default() };
        let all = Rc::new(vec![Some(main)]);
        Self {
            all,
            current: 0,
            alive: 1,
            atomic_depth: 0,
            has_had_spurious: false,
            granted: false,
            steps: 0,
            unseen_iterations: 0,
            schedule: List::default(),
        }
    }
}

impl Threads {
    fn current_mut(&mut self) -> Option<&mut Thread> {
        Rc::make_mut(&mut self.all)[self.current as usize].as_mut()
    }

    /// Makes the next loop head a scheduling point, so that a loop that forks cannot starve the others.
    pub fn note_fork(&mut self) {
        self.unseen_iterations = MAX_UNSEEN_ITERATIONS;
    }
}

impl<D: Reasoner> Runtime<'_, D> {
    /// The number of the thread that runs, or ran last. The first is 0.
    pub fn current_thread(&self) -> u32 {
        self.progress.threads.current
    }

    /// How many numbers threads have had on this path.
    pub fn thread_numbers(&self) -> usize {
        self.progress.threads.all.len()
    }

    /// Whether another thread may take over at the next step.
    pub fn is_preemptible(&self) -> bool {
        (self.progress.threads.alive > 1 || self.settings.has_unseen_threads)
            && self.progress.threads.atomic_depth == 0
    }

    /// After a [`Stop::Yield`], each thread that has not ended, with what it will do next.
    pub fn threads(&self) -> impl Iterator<Item = (u32, Pending)> {
        (0..)
            .zip(self.progress.threads.all.iter())
            .filter_map(|(number, thread)| Some((number, thread.as_ref()?.pending)))
    }

    /// Whether a thread can go on. One that waits at memory that is no longer there can: to its fault.
    pub fn is_enabled(&self, pending: Pending) -> bool {
        let Pending::Await { address, value, equal, blockers } = pending else { return true };
        self.int_at(address).is_none_or(|word| (word == value) == equal)
            || matches!(blockers, Blockers::Unless(flag) if self.int_at(flag).is_some_and(|it| it != 0))
    }

    /// The `int` at an address, if there is a plain one.
    pub(crate) fn int_at(&self, address: u64) -> Option<u32> {
        let object = self.memory.object(address)?;
        (address + 4 <= object.base + u64::from(object.size)).then_some(())?;
        let byte = |offset| match self.memory.byte(address + offset) {
            Byte::Plain(bits) => Some(u32::from(bits) << (8 * offset)),
            _ => None,
        };
        (0..4).map(byte).sum()
    }

    /// After a [`Stop::Yield`], lets a thread take its step.
    pub fn switch_to(&mut self, number: u32, expansion: Expansion) {
        let (threads, stack) = (&mut self.progress.threads, &mut self.progress.stack);
        if let Some(next) = &threads.all[number as usize] {
            *stack = next.stack;
            threads.granted = !matches!(next.pending, Pending::Start(_));
        }
        if std::mem::replace(&mut threads.current, number) != number {
            threads.schedule.push((threads.steps, number));
        }
        if expansion == Expansion::Full {
            threads.unseen_iterations = 0;
        }
    }

    /// After a [`Stop::Yield`] in a replay, the thread that the schedule switches to now.
    pub fn scheduled_thread(&mut self) -> Option<u32> {
        self.script.as_mut()?.take_switch(self.progress.threads.steps)
    }

    /// Whether this call is the repetition of one that yielded.
    fn is_granted(&mut self) -> Step<bool> {
        Ok(self.remember(|this| Ok(std::mem::take(&mut this.progress.threads.granted).into()))?
            != 0)
    }

    /// Counts a step, and yields before it if it is `visible` or cannot be taken.
    fn arrive(&mut self, pending: Pending, visible: bool) -> Step<()> {
        self.progress.threads.steps += 1;
        let enabled = self.is_enabled(pending);
        if !enabled && self.progress.threads.atomic_depth > 0 {
            return Err(Stop::fault(
                Fault::Unsupported,
                Some("waiting for another thread inside an atomic section".into()),
            ));
        }
        let may_switch = match self
            .script
            .as_ref()
            .and_then(|script| script.switches_at(self.progress.threads.steps))
        {
            Some(scheduled) => scheduled,
            None => visible && self.is_preemptible(),
        };
        if enabled && !may_switch {
            return Ok(());
        }
        let stack = self.progress.stack;
        self.progress
            .threads
            .current_mut()
            .into_iter()
            .for_each(|thread| (thread.stack, thread.pending) = (stack, pending));
        Err(Stop::Yield)
    }

    /// A step that may matter to every other thread, if it is `visible`.
    fn step(&mut self, visible: bool) -> Step<()> {
        if self.is_granted()? { Ok(()) } else { self.arrive(Pending::Anything, visible) }
    }

    /// The step before something that may matter to every other thread.
    pub(crate) fn switch(&mut self) -> Step<()> {
        self.step(true)
    }

    /// The step at a loop head.
    pub(crate) fn iterate(&mut self) -> Step<()> {
        let iterations = &mut self.progress.threads.unseen_iterations;
        *iterations = iterations.saturating_add(1);
        self.step(self.progress.threads.unseen_iterations > MAX_UNSEEN_ITERATIONS)
    }

    /// The step before stack objects are freed.
    pub(crate) fn release(&mut self, height: u64) -> Step<()> {
        let visible = self.memory.stack_objects(self.progress.stack, height).any(Object::is_shared);
        self.step(visible)
    }

    /// The step before an access.
    pub(crate) fn before_access(
        &mut self,
        pointer: Value,
        size: Value,
        mut mode: AccessMode,
        site: Site,
    ) -> Step<()> {
        if self.is_granted()? {
            return Ok(());
        }
        // Even an access that faults is visible: what the thread did before must be seen before the path ends.
        let visible = self.is_shared(pointer);
        mode.atomic |= self.progress.threads.atomic_depth > 0;
        let access = PendingAccess { pointer, size, mode, site };
        if visible && self.settings.check_races {
            self.check_race(access)?;
        }
        // The library's synchronisation objects may be shared without our knowledge.
        self.arrive(Pending::Access(access), visible || mode.atomic)
    }

    /// An abstract pointer can only be into an object that has been exposed.
    fn is_shared(&self, pointer: Value) -> bool {
        match pointer {
            Value::Concrete(pointer) => {
                self.memory.object(pointer.value()).is_none_or(Object::is_shared)
            }
            Value::Abstract(_) => true,
        }
    }

    pub(crate) fn publish_stored(&mut self, target: Value, pointer: u64) {
        if self.is_shared(target) {
            self.memory.publish(pointer);
        }
    }

    /// The step before a copy.
    pub(crate) fn before_copy(&mut self, target: Value, source: Value, size: Value) -> Step<()> {
        self.step(self.is_shared(target) || self.is_shared(source))?;
        if let (true, Value::Concrete(source)) = (self.is_shared(target), source) {
            let (_, most) = self.bounds_of(size);
            self.memory.publish_contents(source.value(), most);
        }
        Ok(())
    }

    /// Two accesses race if they conflict and both could be the next to happen.
    fn check_race(&mut self, access: PendingAccess) -> Step<()> {
        let current = self.current_thread();
        for (number, pending) in
            self.threads().filter(|&(number, _)| number != current).collect::<Vec<_>>()
        {
            let Pending::Access(other) = pending else { continue };
            if !(access.mode.write || other.mode.write) || access.mode.atomic && other.mode.atomic {
                continue;
            }
            let [first, second] = [(access, other), (other, access)].map(|(inner, outer)| {
                let distance = self.binary(BinaryOp::Sub, inner.pointer, outer.pointer);
                let starts_inside =
                    self.apply(Op::Compare(Comparison::Ult), &[distance, outer.size]);
                let has_bytes = self.compare_with(Comparison::Ne, inner.size, 0);
                self.binary(BinaryOp::And, starts_inside, has_bytes)
            });
            let overlap = self.binary(BinaryOp::Or, first, second);
            if self.decide(overlap)?
                && let Some(race) = self.race(
                    access.pointer,
                    [(current, access.mode), (number, other.mode)],
                    other.site,
                )
            {
                return Err(race);
            }
        }
        Ok(())
    }

    /// Waits until the `int` at `pointer` is `value`, or if not `equal` until it is not.
    pub(crate) fn wait(
        &mut self,
        pointer: Value,
        value: u32,
        equal: bool,
        blockers: Blockers,
    ) -> Step<()> {
        let granted = self.is_granted()?;
        let object = self.check(pointer, Value::word(4), Intent::Write)?;
        let address = self.lower_within(&object, pointer, 4)?;
        let word = self.read(address, Shape::Bits(32))?;
        // The scheduler must be able to tell by itself who can run.
        if self.remember(|this| {
            Ok((!matches!(this.memory.byte(address), Byte::Plain(_))
                || matches!(word, Value::Abstract(_)))
            .into())
        })? != 0
        {
            let word = Value::word(self.lower(word)?);
            let word = self.resize(word, 32);
            self.write(address, word);
        }
        let pending = Pending::Await { address, value, equal, blockers };
        if granted && self.is_enabled(pending) { Ok(()) } else { self.arrive(pending, true) }
    }

    pub(crate) fn set_atomic(&mut self, enter: bool) {
        let depth = &mut self.progress.threads.atomic_depth;
        *depth = if enter { depth.saturating_add(1) } else { depth.saturating_sub(1) };
    }

    pub(crate) fn spawn(&mut self, number: u32, entry: u64) {
        let threads = &mut self.progress.threads;
        let all = Rc::make_mut(&mut threads.all);
        all.resize(all.len().max(number as usize + 1), None);
        let pending = abi::symbol_at(entry).map_or(Pending::Anything, Pending::Start);
        all[number as usize] =
            Some(Thread { stack: Stack::of_thread(number), pending, locals: Rc::default() });
        threads.alive += 1;
    }

    pub(crate) fn exit_thread(&mut self) -> Step<Stop> {
        if self.progress.threads.alive == 1 {
            return self.exit(Value::word(0));
        }
        self.memory.pop_stack(&mut self.progress.stack, 0);
        self.remove_thread(self.current_thread());
        let threads = &mut self.progress.threads;
        (threads.atomic_depth, threads.steps) = (0, threads.steps + 1);
        Ok(Stop::Yield)
    }

    /// Frees what a thread has apart from its stack.
    fn remove_thread(&mut self, number: u32) {
        let threads = &mut self.progress.threads;
        let ended = Rc::make_mut(&mut threads.all)[number as usize].take();
        ended
            .iter()
            .flat_map(|thread| thread.locals.iter())
            .for_each(|&(_, copy)| self.memory.free(copy));
        threads.alive -= 1;
    }

    /// The current thread's copy of a thread-local variable. The variable itself keeps its initial value.
    pub(crate) fn thread_local(&mut self, variable: u64, site: Site) -> Step<u64> {
        let threads = &self.progress.threads;
        let locals =
            threads.all[threads.current as usize].as_ref().map_or(&[][..], |thread| &thread.locals);
        let position = match locals.binary_search_by_key(&variable, |&(variable, _)| variable) {
            Ok(found) => return Ok(locals[found].1),
            Err(position) => position,
        };
        let size = self.check(Value::word(variable), Value::word(0), Intent::Read)?.size;
        let copy =
            self.allocate(Storage::Global, Value::word(size.into()), Contents::Zeros, site)?;
        self.memory.copy(copy, variable, size as usize);
        if let Some(thread) = self.progress.threads.current_mut() {
            Rc::make_mut(&mut thread.locals).insert(position, (variable, copy));
        }
        Ok(copy)
    }
}
