//! Runs every schedule.

use std::collections::{BTreeMap, VecDeque};

use indexmap::IndexSet;
use symjit::MemoryModel;

use super::plan::{Node, Plan, Step, VALUES};

/// How many threads stand for any number.
const CROWD: usize = 5;
/// What a crowd can see is never known in full, so it gets only this many states.
const CROWD_STATES: usize = 20_000;
const NULL: u8 = 0;
const ENDED: usize = usize::MAX;

/// A value that a step of a function can load.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Observation {
    pub function: usize,
    pub step: usize,
    pub value: u8,
}

/// The address of a node, and whether it is its link that is meant.
type Cell = (u8, bool);

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Thread {
    function: usize,
    step: usize,
    value: u8,
    pointers: [u8; 2],
    buffer: VecDeque<(Cell, u8)>,
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct State {
    memory: BTreeMap<Cell, u8>,
    threads: Vec<Thread>,
}

/// In the order of how many steps they take.
pub fn observations(plan: &Plan, model: MemoryModel) -> Vec<Observation> {
    let start = State { threads: vec![Thread::default()], ..State::default() };
    let (mut states, mut seen, mut done) = (IndexSet::from([start]), IndexSet::new(), 0);
    let is_crowd = plan.0[0].iter().any(|step| matches!(step, Step::Crowd(_)));
    let is_due = |done| !is_crowd || done < CROWD_STATES;
    while let Some(state) = states.get_index(done).filter(|_| is_due(done)).cloned() {
        done += 1;
        for index in 0..state.threads.len() {
            let mut flushed = state.clone();
            if flushed.flush(index) {
                states.insert(flushed);
            }
            let mut next = state.clone();
            if next.step(plan, index, &mut seen).is_some() {
                if model == MemoryModel::Sequential {
                    next.flush(index);
                }
                next.threads.sort();
                states.insert(next);
            }
        }
    }
    seen.into_iter().collect()
}

impl State {
    fn flush(&mut self, index: usize) -> bool {
        let oldest = self.threads[index].buffer.pop_front();
        self.memory.extend(oldest);
        oldest.is_some()
    }

    /// `None` if the thread cannot take one.
    fn step(&mut self, plan: &Plan, index: usize, seen: &mut IndexSet<Observation>) -> Option<()> {
        let mut thread = self.threads[index].clone();
        let Thread { function, step, pointers, .. } = thread;
        let action = *plan.0[function].get(step)?;
        let node = match action {
            Step::Load(node) | Step::Store(node, _) | Step::Increment(node) => Some(node),
            Step::Follow(node, _) | Step::Link(node, _) => Some(node),
            _ => None,
        };
        let address = node.map(|node| match node {
            Node::Global(global) => 1 + global as u8,
            Node::At(pointer) => pointers[pointer],
        });
        let cell = (address.unwrap_or(NULL), matches!(action, Step::Follow(..) | Step::Link(..)));
        let buffered = thread.buffer.iter().rev().find(|it| it.0 == cell).map(|it| it.1);
        let content = buffered.or(self.memory.get(&cell).copied()).unwrap_or(0);
        let is_fence =
            matches!(action, Step::Increment(_) | Step::Fence | Step::Spawn(_) | Step::Join(_));
        if is_fence && !thread.buffer.is_empty() {
            return None;
        }
        let child =
            |function| Thread { function, pointers: [pointers[0], NULL], ..Thread::default() };
        thread.step += 1;
        match action {
            _ if address == Some(NULL) => thread.step = ENDED,
            Step::Load(_) | Step::Increment(_) => {
                thread.value = content;
                seen.insert(Observation { function, step, value: content });
                if matches!(action, Step::Increment(_)) {
                    self.memory.insert(cell, (content + 1) % VALUES);
                }
            }
            Step::Store(_, value) => {
                thread.buffer.push_back((cell, value.unwrap_or((thread.value + 1) % VALUES)))
            }
            Step::Only(value) if value != thread.value => thread.step = ENDED,
            Step::Only(_) | Step::Fence => {}
            Step::Allocate(pointer) => {
                thread.pointers[pointer] = (32 * (function + 1) + step) as u8
            }
            Step::Follow(_, pointer) => thread.pointers[pointer] = content,
            Step::Link(_, pointer) => thread.buffer.push_back((cell, pointers[pointer])),
            Step::Spawn(function) => self.threads.push(child(function)),
            Step::Join(other) => {
                let other = self.threads.iter().find(|it| it.function == other)?;
                (other.step == ENDED && other.buffer.is_empty()).then_some(())?;
            }
            Step::Crowd(function) => self.threads.extend([function; CROWD].map(child)),
        }
        if thread.step >= plan.0[function].len() {
            thread = Thread { function, step: ENDED, buffer: thread.buffer, ..Thread::default() };
        }
        self.threads[index] = thread;
        Some(())
    }
}
