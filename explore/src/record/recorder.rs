//! Builds the record while the search runs.
//!
//! Each state carries a [`Trace`], which says where it hangs in the tree. Until the record is full, a node is
//! described at once. After that it is only kept as a hidden state, for as long as some path leads through it,
//! and is described if such a path reaches a new error.

use std::cell::Cell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use symjit_domains::Reasoner;
use symjit_ir::abi::Site;
use symjit_runtime::Question;

use super::{Happening, Record, RecordNode};
use crate::machine::{Machine, Runner, State};

/// How many nodes are recorded, apart from those on the way to an error. More make the page slow to lay out.
const MAX_NODES: usize = 600;
/// How many hidden states one path keeps. Each holds on to its memory.
const MAX_HIDDEN: u32 = 200;
/// How often one loop head is shown.
const MAX_LOOPS: u32 = 16;
/// How many of the innermost calls have their variables shown.
const MAX_CALLS: usize = 4;
/// The limits on comparing two states, to find the one that a state was matched with.
const MAX_TERM_NODES: usize = 1 << 12;
const MATCHING_EFFORT: u64 = 1 << 16;

/// A place where a path goes on in one way or several.
#[derive(Clone)]
pub enum Occasion {
    Start,
    /// Side 0 is the true one.
    Fork(Question),
    Branch(Question, bool),
    /// One side for each thread.
    Schedule(Vec<u32>),
    Loop,
    Merge,
}

/// Where a path hangs in the tree.
pub struct Trace<D: Reasoner> {
    step: Rc<Step<D>>,
    side: usize,
    /// How many occasions it has had since, which are not even hidden.
    skipped: u64,
}

impl<D: Reasoner> Clone for Trace<D> {
    fn clone(&self) -> Self {
        Self { step: self.step.clone(), ..*self }
    }
}

impl<D: Reasoner> Trace<D> {
    /// The trace of one side of the latest occasion.
    pub fn on_side(self, side: usize) -> Self {
        if self.skipped > 0 { self } else { Self { side, ..self } }
    }
}

struct Step<D: Reasoner> {
    node: Cell<Option<usize>>,
    /// What it takes to describe the node later. The state has the trace that leads to it.
    hidden: Option<(Occasion, State<D>)>,
    /// How many hidden steps lead to it, with itself.
    depth: u32,
}

/// An edge out of a node.
struct Exit {
    label: String,
    /// The leaf that it gets in the end, if nothing else has come to hang on it.
    vacancy: Option<Happening>,
}

pub struct Recorder<D: Reasoner> {
    record: Record,
    exits: Vec<Vec<Exit>>,
    loops: FxHashMap<Option<Site>, u32>,
    /// The nodes at which states were stored, by the hash of their concrete part.
    stored: FxHashMap<u128, Vec<Stored<D>>>,
}

struct Stored<D: Reasoner> {
    node: usize,
    values: Option<u128>,
    projection: Option<D::Projection>,
}

impl<D: Reasoner> Recorder<D> {
    /// Starts a record with the machine's state.
    pub fn new(machine: &mut Machine<D>) -> Self {
        let (loops, stored) = Default::default();
        let mut recorder = Self { record: Record::default(), exits: Vec::new(), loops, stored };
        machine.runtime().watch_branches();
        recorder.note(machine, Occasion::Start);
        recorder
    }

    fn is_full(&self) -> bool {
        self.record.nodes.len() >= MAX_NODES
    }

    /// Records the machine's state, and moves its trace on to side 0. It gives the node, if there was room.
    pub fn note(&mut self, machine: &mut Machine<D>, occasion: Occasion) -> Option<usize> {
        if let Occasion::Loop = occasion {
            let count = self.loops.entry(machine.site()).or_default();
            *count = count.saturating_add(1);
            if *count > MAX_LOOPS {
                self.record.has_skipped_repeats = true;
                return None;
            }
        }
        let step = if self.is_full() {
            self.omit(machine);
            let trace = machine.trace.as_mut()?;
            if trace.step.depth == MAX_HIDDEN {
                trace.skipped += 1;
                return None;
            }
            let depth = trace.step.depth + 1;
            Step { node: Cell::new(None), hidden: Some((occasion, machine.save())), depth }
        } else {
            Step {
                node: Cell::new(Some(self.describe(machine, &occasion))),
                hidden: None,
                depth: 0,
            }
        };
        let node = step.node.get();
        machine.trace = Some(Trace { step: Rc::new(step), side: 0, skipped: 0 });
        node
    }

    /// Records the end of the machine's path, if there is room.
    pub fn end(&mut self, machine: &mut Machine<D>, happening: Happening) {
        if self.is_full() { self.omit(machine) } else { self.end_with_history(machine, happening) }
    }

    /// Records it in any case, with the hidden states that lead to it. The machine keeps its state.
    pub fn end_with_history(&mut self, machine: &mut Machine<D>, happening: Happening) {
        let mut hidden = Vec::new();
        let mut trace = machine.trace.clone();
        while let Some(step) = trace.take().map(|it| it.step).filter(|it| it.node.get().is_none()) {
            trace = step.hidden.as_ref().and_then(|(_, state)| state.trace.clone());
            hidden.push(step);
        }
        if !hidden.is_empty() {
            let end = machine.save();
            for step in hidden.into_iter().rev() {
                let Some((occasion, state)) = &step.hidden else { continue };
                machine.load(state.clone());
                let node = self.describe(machine, occasion);
                // What became of the other sides is not known any more.
                self.exits[node]
                    .iter_mut()
                    .for_each(|exit| exit.vacancy = Some(Happening::Omitted));
                self.record.omitted -= 1;
                step.node.set(Some(node));
            }
            machine.load(end);
        }
        self.add(machine, happening);
    }

    fn omit(&mut self, machine: &mut Machine<D>) {
        self.record.omitted += 1;
        machine.runtime().pass_branches();
        if let Some(Trace { step, side, .. }) = &machine.trace
            && let Some(node) = step.node.get()
            && let Some(vacancy) = &mut self.exits[node][*side].vacancy
        {
            *vacancy = Happening::Omitted;
        }
    }

    /// Adds a node for the machine's state, under its trace.
    fn add(&mut self, machine: &mut Machine<D>, happening: Happening) -> usize {
        let (mut parent, mut edge) = (None, String::new());
        if let Some(Trace { step, side, skipped }) = &machine.trace
            && let Some(node) = step.node.get()
        {
            let exit = &mut self.exits[node][*side];
            (parent, edge, exit.vacancy) = (Some(node), exit.label.clone(), None);
            if *skipped > 0 {
                edge += &format!(" … {skipped} more steps");
            }
        }
        let (stack, mut functions) = (machine.stack(), Vec::new());
        for call in stack.iter().filter(|call| machine.module.debug.is_users(call.loc)) {
            if functions.len() < MAX_CALLS && !functions.contains(&call.function) {
                functions.push(call.function);
            }
        }
        let (thread, view) =
            (machine.runtime().current_thread(), machine.runtime().view(&functions));
        self.push(RecordNode { happening, parent, edge, thread, stack, view })
    }

    fn push(&mut self, node: RecordNode) -> usize {
        self.record.nodes.push(node);
        self.exits.push(Vec::new());
        self.exits.len() - 1
    }

    fn describe(&mut self, machine: &mut Machine<D>, occasion: &Occasion) -> usize {
        let index = self.add(machine, Happening::Start);
        let view = &self.record.nodes[index].view;
        let mut phrase = |question, holds| machine.runtime().phrase(question, holds, view);
        let mut impossible = None;
        let (happening, labels) = match *occasion {
            Occasion::Start => (Happening::Start, vec![String::new()]),
            Occasion::Loop => (Happening::Loop, vec![String::new()]),
            Occasion::Merge => (Happening::Merge, vec![String::new()]),
            Occasion::Fork(question) => {
                let labels = vec![phrase(question, true), phrase(question, false)];
                (Happening::Fork(labels[0].clone()), labels)
            }
            Occasion::Branch(question, holds) => {
                impossible = Some(phrase(question, !holds));
                (Happening::Branch(phrase(question, true), holds), vec![phrase(question, holds)])
            }
            Occasion::Schedule(ref threads) => (
                Happening::Schedule(threads.len()),
                threads.iter().map(|thread| format!("thread {thread}")).collect(),
            ),
        };
        self.record.nodes[index].happening = happening;
        let exit = |label| Exit { label, vacancy: Some(Happening::Unexplored) };
        self.exits[index] = labels.into_iter().map(exit).collect();
        impossible.into_iter().for_each(|label| self.add_stub(index, label, Happening::Infeasible));
        index
    }

    /// Adds a leaf that no state stands behind. It has no example, since its parent's may not lead to it.
    fn add_stub(&mut self, parent: usize, edge: String, happening: Happening) {
        let mut node = self.record.nodes[parent].clone();
        node.view.example.clear();
        self.push(RecordNode { happening, parent: Some(parent), edge, ..node });
    }

    /// Notes that the machine's state, which is at a node, has been stored for matching.
    pub fn note_stored(&mut self, machine: &mut Machine<D>, node: usize, runner: Runner) {
        let (shape, values, projection) = outline(machine, runner);
        self.stored.entry(shape).or_default().push(Stored { node, values, projection });
    }

    /// Ends the machine's path at a state that has been seen. The store keeps only hashes, so the node is
    /// looked for anew.
    pub fn end_matched(&mut self, machine: &mut Machine<D>, runner: Runner) {
        if self.is_full() {
            return self.omit(machine);
        }
        let (shape, values, projection) = outline(machine, runner);
        let candidates = self.stored.get(&shape).map_or(&[][..], Vec::as_slice);
        let domain = machine.runtime().domain_mut();
        let mut covers = |old: &Stored<D>| {
            let both = old.projection.as_ref().zip(projection.as_ref());
            both.is_some_and(|(old, new)| domain.subsumes(old, new, MATCHING_EFFORT))
        };
        let equal = candidates.iter().find(|old| old.values.is_some() && old.values == values);
        let node = equal.or_else(|| candidates.iter().find(|old| covers(old))).map(|old| old.node);
        self.add(machine, Happening::Matched(node));
    }

    /// The record, with a leaf on each edge that has nothing on it.
    pub fn finish(mut self, machine: &mut Machine<D>) -> Record {
        machine.runtime().pass_branches();
        for node in 0..self.exits.len() {
            for Exit { label, vacancy } in std::mem::take(&mut self.exits[node]) {
                vacancy.into_iter().for_each(|leaf| self.add_stub(node, label.clone(), leaf));
            }
        }
        self.record.has_skipped_repeats |= machine.runtime().has_skipped_branches();
        self.record
    }
}

/// The hash of a state's concrete part, that of its abstract values, and what it knows of those.
fn outline<D: Reasoner>(
    machine: &mut Machine<D>,
    runner: Runner,
) -> (u128, Option<u128>, Option<D::Projection>) {
    let fingerprint = machine.fingerprint(runner);
    let (values, domain) = (&fingerprint.values, machine.runtime().domain_mut());
    if values.is_empty() {
        return (fingerprint.shape, Some(0), None);
    }
    let hash = domain.fingerprint(values, MAX_TERM_NODES);
    (fingerprint.shape, hash, domain.project(values, MAX_TERM_NODES))
}
