//! Visits every state of a program, for all inputs, uninitialised values and schedules. It shares no code with
//! symjit.
//!
//! It does not know the order of two cells' addresses, which bits of a computed number are uninitialised, or
//! whether the thread library keeps a thread's argument. What depends on those is possible, but not certain.

mod evaluate;
mod state;
mod step;
mod threads;

use std::collections::{BTreeSet, VecDeque};

use rustc_hash::FxHashSet;
use state::{Cell, Frame, Shadow, State, Word};

use crate::ast::*;

/// A program with more states or cells is given up.
const MAX_STATES: usize = 3_000;
const MAX_CELLS: usize = 10;

/// Names of checks.
pub type Names = BTreeSet<&'static str>;

/// What a program can do.
#[derive(Default)]
pub struct Facts {
    pub pairs: Pairs,
    /// The checks that it violates, `assert` aside. A check that is off is here only if its fault rules out `safe`.
    pub faults: Names,
    /// Whether an execution ends without a fault.
    pub exits: bool,
    /// Whether one ends in `abort` or a deadlock, and that check is off.
    pub stops_quietly: bool,
    pub fails_assumption: bool,
}

#[derive(Default)]
pub struct Behaviour {
    pub certain: Facts,
    /// This includes what is certain.
    pub possible: Facts,
    /// Each possible site and pair, with those that take the most steps to reach last.
    pub discoveries: Vec<(Site, u32)>,
}

/// Why a step has not just one outcome.
enum Halt {
    /// The path ends with a violation of this check.
    Fault(&'static str),
    Exit,
    FailedAssumption,
    /// It must be tried again with each value in this field.
    Uninitialised(usize, usize),
    /// It has been taken, and leaves any value in this variable.
    Arbitrary(Variable, Shadow),
    /// It has been taken, and could as well have led to this state.
    Or(Box<State>),
}

/// `None` if the program is too large, or is certain to have a fault other than `tolerated`.
pub fn explore(program: &Program, checks: &Names, tolerated: Option<&str>) -> Option<Behaviour> {
    let main = Frame { function: program.functions.len() - 1, ..Frame::default() };
    let global_cell = Cell { fields: [Some(Word::clean(0)); FIELDS], ..Cell::BLANK };
    let start = State { threads: vec![vec![main]], cells: vec![global_cell], ..State::default() };
    let mut oracle =
        Oracle { program, checks, is_guessing: false, behaviour: Behaviour::default() };
    let (mut seen, mut queue) = (FxHashSet::default(), VecDeque::from([start]));
    while let Some(state) = queue.pop_front() {
        for mut next in oracle.successors(&state) {
            next.has_leaked |= next.collect_garbage() && checks.contains("leak");
            if seen.len() > MAX_STATES || next.cells.len() > MAX_CELLS {
                return None;
            }
            if seen.insert(next.clone()) {
                queue.push_back(next);
            }
        }
        if oracle.behaviour.certain.faults.iter().any(|&fault| Some(fault) != tolerated) {
            return None;
        }
    }
    Some(oracle.behaviour)
}

struct Oracle<'p> {
    program: &'p Program,
    checks: &'p Names,
    /// Whether the state at hand rests on a guess.
    is_guessing: bool,
    behaviour: Behaviour,
}

impl<'p> Oracle<'p> {
    fn instruction(&self, frame: &Frame) -> &'p Instruction {
        &self.program.functions[frame.function][frame.next]
    }

    /// Records something that the state at hand does.
    fn note(&mut self, record: impl Fn(&mut Facts)) {
        record(&mut self.behaviour.possible);
        if !self.is_guessing {
            record(&mut self.behaviour.certain);
        }
    }

    fn fault(&mut self, check: &'static str) {
        if matches!(check, "abort" | "deadlock") && !self.checks.contains(check) {
            self.note(|facts| facts.stops_quietly = true);
        } else {
            self.note(|facts| _ = facts.faults.insert(check));
        }
    }

    fn suspect(&mut self, check: &'static str) {
        self.behaviour.possible.faults.insert(check);
    }

    /// The shadow of what has never been written.
    fn blank(&self) -> Shadow {
        if self.checks.contains("uninit") { Shadow::Whole } else { Shadow::Clean }
    }

    fn exit(&mut self, mut state: State) {
        if self.checks.contains("leak") {
            if state.collect_garbage() || state.has_leaked {
                return self.fault("leak");
            }
            state.thread_arguments.clear();
            if state.collect_garbage() {
                self.suspect("leak");
            }
        }
        self.note(|facts| facts.exits = true);
    }

    fn successors(&mut self, state: &State) -> Vec<State> {
        self.is_guessing = state.is_guess;
        let mut pending: Vec<_> = (0..state.threads.len())
            .filter(|&thread| self.can_run(state, thread))
            .map(|thread| (thread, state.clone()))
            .collect();
        if pending.is_empty() {
            self.fault("deadlock");
        }
        self.check_threads(state);
        let (values, mut successors) = (0..1 << self.program.bits, Vec::new());
        while let Some((thread, before)) = pending.pop() {
            let mut after = before.clone();
            match self.step(&mut after, thread) {
                Ok(()) => successors.push(after),
                Err(Halt::Or(other)) => successors.extend([after, *other]),
                Err(Halt::Exit) => self.exit(after),
                Err(Halt::FailedAssumption) => self.note(|facts| facts.fails_assumption = true),
                Err(Halt::Fault(check)) => self.fault(check),
                Err(Halt::Arbitrary(variable, shadow)) => {
                    successors.extend(values.clone().map(|value| {
                        after.frame(thread).numbers[variable] = Word { value, shadow };
                        after.clone()
                    }))
                }
                Err(Halt::Uninitialised(cell, index)) => {
                    pending.extend(values.clone().map(|value| {
                        let mut retry = before.clone();
                        retry.cells[cell].fields[index] =
                            Some(Word { value, shadow: self.blank() });
                        (thread, retry)
                    }))
                }
            }
        }
        successors
    }
}
