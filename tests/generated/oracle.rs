//! Visits every state of a program, for all inputs, uninitialised values and schedules. It shares no code with
//! symjit.

use std::collections::{BTreeSet, VecDeque};

use rustc_hash::FxHashSet;

use crate::ast::Instruction::*;
use crate::ast::*;

/// A program with more states or cells is given up.
const MAX_STATES: usize = 10_000;
const MAX_CELLS: usize = 10;

/// All that a program can do.
#[derive(Default)]
pub struct Behaviour {
    pub pairs: Pairs,
    /// Each site and pair, with those that take the most steps to reach last.
    pub discoveries: Vec<(Site, u32)>,
    /// The checks that it violates, `assert` aside.
    pub faults: BTreeSet<&'static str>,
}

/// The position of a cell. The global one is first.
type Address = Option<usize>;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Cell {
    is_live: bool,
    may_be_freed: bool,
    link: Address,
    /// `None` is uninitialised and not yet read.
    fields: [Option<u8>; FIELDS],
}

const DEAD: Cell = Cell { is_live: false, may_be_freed: false, link: None, fields: [None; FIELDS] };

#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Frame {
    function: usize,
    next: Label,
    numbers: [u8; VARIABLES + COUNTERS],
    pointers: [Address; POINTERS],
    stack_cells: [Address; POINTERS],
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct State {
    /// `main` is first. A thread that has ended has no frames.
    threads: Vec<Vec<Frame>>,
    /// The global variables, and then the array.
    globals: [u8; GLOBALS + ELEMENTS],
    cells: Vec<Cell>,
    locked: [bool; MUTEXES],
    in_atomic_section: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
enum Location {
    Global(usize),
    Field(usize, usize),
    Link(usize),
}

/// Why a step has not just one outcome.
enum Halt {
    MemoryFault,
    /// The path ends without an error.
    End,
    /// It must be tried again with each value in this field.
    Uninitialised(usize, usize),
    /// It has been taken, and leaves any value in this variable.
    Arbitrary(Variable),
}

/// `None` if the program is too large.
pub fn explore(program: &Program) -> Option<Behaviour> {
    let main = Frame { function: program.functions.len() - 1, ..Frame::default() };
    let global_cell = Cell { is_live: true, fields: [Some(0); FIELDS], ..DEAD };
    let start = State { threads: vec![vec![main]], cells: vec![global_cell], ..State::default() };
    let mut oracle = Oracle { program, behaviour: Behaviour::default() };
    let (mut seen, mut queue) = (FxHashSet::default(), VecDeque::from([start]));
    while let Some(state) = queue.pop_front() {
        for next in oracle.successors(&state).into_iter().map(State::without_garbage) {
            if seen.len() > MAX_STATES || next.cells.len() > MAX_CELLS {
                return None;
            }
            if !seen.contains(&next) {
                seen.insert(next.clone());
                queue.push_back(next);
            }
        }
    }
    Some(oracle.behaviour)
}

impl State {
    /// Keeps the cells that can be reached, in the order in which they are.
    fn without_garbage(mut self) -> Self {
        let mut order = vec![0];
        let rename = |order: &mut Vec<usize>, address: &mut Address| {
            if let Some(cell) = address {
                if !order.contains(cell) {
                    order.push(*cell);
                }
                *cell = order.iter().position(|known| known == cell).unwrap();
            }
        };
        for frame in self.threads.iter_mut().flatten() {
            for address in frame.pointers.iter_mut().chain(&mut frame.stack_cells) {
                rename(&mut order, address);
            }
        }
        let mut cells = Vec::new();
        while let Some(&old) = order.get(cells.len()) {
            let mut cell = self.cells[old].clone();
            rename(&mut order, &mut cell.link);
            cells.push(cell);
        }
        Self { cells, ..self }
    }

    fn frame(&mut self, thread: usize) -> &mut Frame {
        self.threads[thread].last_mut().unwrap()
    }

    fn live(&self, address: Address) -> Result<usize, Halt> {
        address.filter(|&cell| self.cells[cell].is_live).ok_or(Halt::MemoryFault)
    }

    fn read(&self, location: Location) -> Result<u8, Halt> {
        match location {
            Location::Global(index) => Ok(self.globals[index]),
            Location::Field(cell, index) => {
                self.cells[cell].fields[index].ok_or(Halt::Uninitialised(cell, index))
            }
            Location::Link(_) => unreachable!("a link is no number"),
        }
    }

    fn write(&mut self, location: Location, value: u8) {
        match location {
            Location::Global(index) => self.globals[index] = value,
            Location::Field(cell, index) => self.cells[cell].fields[index] = Some(value),
            Location::Link(_) => unreachable!("a link is no number"),
        }
    }
}

impl Frame {
    fn pointer(&self, pointer: Pointer) -> Address {
        match pointer {
            Pointer::Null => None,
            Pointer::Variable(variable) => self.pointers[variable],
            Pointer::GlobalCell => Some(0),
        }
    }

    fn callee(&self, function: usize, number: u8, pointer: Pointer) -> Self {
        let mut frame = Self { function, ..Self::default() };
        (frame.numbers[0], frame.pointers[0]) = (number, self.pointer(pointer));
        frame
    }
}

struct Oracle<'p> {
    program: &'p Program,
    behaviour: Behaviour,
}

impl<'p> Oracle<'p> {
    fn instruction(&self, frame: &Frame) -> &'p Instruction {
        &self.program.functions[frame.function][frame.next]
    }

    fn wrap(&self, value: u8) -> u8 {
        value % (1 << self.program.bits)
    }

    fn number(&self, frame: &Frame, number: &Number) -> u8 {
        match number {
            Number::Constant(value) => *value,
            Number::Variable(variable) => frame.numbers[*variable],
            Number::Select(condition, sides) => {
                self.number(frame, &sides[usize::from(!self.holds(frame, condition))])
            }
            Number::Binary(operator, operands) => {
                let [left, right] = operands.each_ref().map(|operand| self.number(frame, operand));
                self.wrap(match operator {
                    Operator::Add => left + right,
                    Operator::Sub => left.wrapping_sub(right),
                    Operator::Mul => left * right,
                    Operator::And => left & right,
                    Operator::Or => left | right,
                    Operator::Xor => left ^ right,
                })
            }
        }
    }

    fn holds(&self, frame: &Frame, condition: &Condition) -> bool {
        let (relation, left, right) = match condition {
            Condition::Differ(left, right) => return frame.pointer(*left) != frame.pointer(*right),
            Condition::Compare(relation, left, right) => {
                (relation, self.number(frame, left), self.number(frame, right))
            }
        };
        let sign = 1u64 << (self.program.width - 1);
        match relation {
            Relation::Eq => left == right,
            Relation::Ne => left != right,
            Relation::Ult => left < right,
            Relation::Uge => left >= right,
            Relation::Slt => u64::from(left) ^ sign < u64::from(right) ^ sign,
        }
    }

    fn locate(&self, state: &State, frame: &Frame, place: &Place) -> Result<Location, Halt> {
        let within = |index, len| {
            Some(usize::from(self.number(frame, index)))
                .filter(|&index| index < len)
                .ok_or(Halt::MemoryFault)
        };
        Ok(match place {
            Place::Global(index) => Location::Global(*index),
            Place::Element(index) => Location::Global(GLOBALS + within(index, ELEMENTS)?),
            Place::Field(cell, index) => {
                Location::Field(state.live(frame.pointer(*cell))?, within(index, FIELDS)?)
            }
        })
    }

    /// What a thread accesses next, whether it writes, and whether it is atomic.
    fn next_access(&self, state: &State, thread: usize) -> Option<(Location, bool, bool)> {
        let frame = state.threads[thread].last()?;
        let link = |cell: &Pointer| state.live(frame.pointer(*cell)).map(Location::Link);
        let (location, writes, atomic) = match self.instruction(frame) {
            Load { from, atomic, .. } => (self.locate(state, frame, from), false, *atomic),
            Store { to, atomic, .. } => (self.locate(state, frame, to), true, *atomic),
            FetchAdd { place, .. } | CompareExchange { place, .. } => {
                (self.locate(state, frame, place), true, true)
            }
            LoadLink { cell, .. } => (link(cell), false, false),
            StoreLink { cell, .. } => (link(cell), true, false),
            _ => return None,
        };
        Some((location.ok()?, writes, atomic || state.in_atomic_section == Some(thread)))
    }

    fn has_race(&self, state: &State) -> bool {
        let accesses: Vec<_> =
            (0..state.threads.len()).filter_map(|thread| self.next_access(state, thread)).collect();
        accesses.iter().enumerate().any(|(position, first)| {
            accesses[..position].iter().any(|second| {
                first.0 == second.0 && (first.1 || second.1) && !(first.2 && second.2)
            })
        })
    }

    fn can_run(&self, state: &State, thread: usize) -> bool {
        state.in_atomic_section.is_none_or(|owner| owner == thread)
            && state.threads[thread].last().is_some_and(|frame| match *self.instruction(frame) {
                Lock(mutex) => !state.locked[mutex],
                Join(other) => state.threads[other + 1].is_empty(),
                _ => true,
            })
    }

    fn successors(&mut self, state: &State) -> Vec<State> {
        let mut pending: Vec<_> = (0..state.threads.len())
            .filter(|&thread| self.can_run(state, thread))
            .map(|thread| (thread, state.clone()))
            .collect();
        self.behaviour.faults.extend(pending.is_empty().then_some("deadlock"));
        self.behaviour.faults.extend(self.has_race(state).then_some("race"));
        let (values, mut successors) = (0..1 << self.program.bits, Vec::new());
        while let Some((thread, before)) = pending.pop() {
            let mut after = before.clone();
            match self.step(&mut after, thread) {
                Ok(()) => successors.push(after),
                Err(Halt::End) => {}
                Err(Halt::MemoryFault) => _ = self.behaviour.faults.insert("memory"),
                Err(Halt::Arbitrary(variable)) => successors.extend(values.clone().map(|value| {
                    after.frame(thread).numbers[variable] = value;
                    after.clone()
                })),
                Err(Halt::Uninitialised(cell, index)) => {
                    pending.extend(values.clone().map(|value| {
                        let mut retry = before.clone();
                        retry.cells[cell].fields[index] = Some(value);
                        (thread, retry)
                    }))
                }
            }
        }
        successors
    }

    fn step(&mut self, state: &mut State, thread: usize) -> Result<(), Halt> {
        let frame = &state.frame(thread).clone();
        state.frame(thread).next += 1;
        let number = |number| self.number(frame, number);
        match self.instruction(frame) {
            Set(variable, value) => state.frame(thread).numbers[*variable] = number(value),
            Input(variable) | LeaveUninitialised(variable) => {
                return Err(Halt::Arbitrary(*variable));
            }
            Load { to, from, .. } => {
                state.frame(thread).numbers[*to] = state.read(self.locate(state, frame, from)?)?
            }
            Store { to, value, .. } => state.write(self.locate(state, frame, to)?, number(value)),
            FetchAdd { old, place, value } => {
                let location = self.locate(state, frame, place)?;
                let found = state.read(location)?;
                state.write(location, self.wrap(found + number(value)));
                state.frame(thread).numbers[*old] = found;
            }
            CompareExchange { old, place, expected, new } => {
                let location = self.locate(state, frame, place)?;
                let found = state.read(location)?;
                state.write(location, if found == number(expected) { number(new) } else { found });
                state.frame(thread).numbers[*old] = found;
            }
            &Allocate(to, allocator) => {
                let address = Some(state.cells.len());
                state.cells.push(Cell {
                    is_live: true,
                    may_be_freed: allocator != Allocator::Stack,
                    link: None,
                    fields: [(allocator == Allocator::Calloc).then_some(0); FIELDS],
                });
                state.frame(thread).pointers[to] = address;
                if allocator == Allocator::Stack {
                    state.frame(thread).stack_cells[to] = address;
                }
            }
            Free(pointer) => match frame.pointer(*pointer) {
                None => {}
                Some(cell) if state.cells[cell].may_be_freed => state.cells[cell] = DEAD,
                Some(_) => return Err(Halt::MemoryFault),
            },
            SetPointer(to, value) => state.frame(thread).pointers[*to] = frame.pointer(*value),
            SelectPointer(to, condition, sides) => {
                let side = sides[usize::from(!self.holds(frame, condition))];
                state.frame(thread).pointers[*to] = frame.pointer(side);
            }
            LoadLink { to, cell } => {
                state.frame(thread).pointers[*to] =
                    state.cells[state.live(frame.pointer(*cell))?].link
            }
            StoreLink { cell, value } => {
                let cell = state.live(frame.pointer(*cell))?;
                state.cells[cell].link = frame.pointer(*value);
            }
            CopyCell { to, from } => {
                let (to, from) =
                    (state.live(frame.pointer(*to))?, state.live(frame.pointer(*from))?);
                for index in 0..FIELDS {
                    state.write(
                        Location::Field(to, index),
                        state.read(Location::Field(from, index))?,
                    );
                }
                state.cells[to].link = state.cells[from].link;
            }
            JumpUnless(condition, _) | Assume(condition) if self.holds(frame, condition) => {}
            Jump(target) | JumpUnless(_, target) => state.frame(thread).next = *target,
            Assume(_) => return Err(Halt::End),
            Switch(subject, targets) => {
                if let Some(&target) = targets.get(usize::from(number(subject))) {
                    state.frame(thread).next = target;
                }
            }
            Observe([first, second]) => {
                let pair = u32::from(number(first) << self.program.bits | number(second));
                let site = (frame.function, frame.next);
                let pairs = self.behaviour.pairs.entry(site).or_default();
                if *pairs >> pair & 1 == 0 {
                    *pairs |= 1 << pair;
                    self.behaviour.discoveries.push((site, pair));
                }
            }
            Call { function, number: argument, pointer, .. } => {
                state.frame(thread).next = frame.next;
                state.threads[thread].push(frame.callee(*function, number(argument), *pointer));
            }
            Return(_) if thread == 0 && state.threads[0].len() == 1 => return Err(Halt::End),
            Return(value) => {
                frame.stack_cells.iter().flatten().for_each(|&cell| state.cells[cell] = DEAD);
                state.threads[thread].pop();
                if let Some(caller) = state.threads[thread].last_mut()
                    && let Call { result, .. } = *self.instruction(caller)
                {
                    caller.numbers[result] = number(value);
                    caller.next += 1;
                }
            }
            Spawn { function, pointer, .. } => {
                state.threads.push(vec![frame.callee(*function, 0, *pointer)])
            }
            Join(_) => {}
            Lock(mutex) => state.locked[*mutex] = true,
            Unlock(mutex) => state.locked[*mutex] = false,
            Atomic(enter) => state.in_atomic_section = enter.then_some(thread),
        }
        Ok(())
    }
}
