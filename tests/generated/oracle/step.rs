//! What one instruction does.

use super::state::{Cell, Frame, Location, Shadow, State, Word};
use super::{Halt, Oracle};
use crate::ast::Instruction::*;
use crate::ast::*;

impl Oracle<'_> {
    pub fn step(&mut self, state: &mut State, thread: usize) -> Result<(), Halt> {
        let frame = &state.frame(thread).clone();
        state.frame(thread).next += 1;
        let instruction = self.instruction(frame);
        match instruction {
            Set(to, value) => state.frame(thread).numbers[*to] = self.number(frame, value),
            Input(to) => return Err(Halt::Arbitrary(*to, Shadow::Clean)),
            LeaveUninitialised(to) | Renew(to) => return Err(Halt::Arbitrary(*to, self.blank())),
            Compute(to, operator, operands) => {
                let operands = operands.each_ref().map(|operand| self.number(frame, operand));
                state.frame(thread).numbers[*to] = self.compute(*operator, operands)?;
            }
            IsBelow(to, _, pointers) => {
                let [left, right] = pointers.map(|pointer| frame.pointer(pointer));
                state.frame(thread).numbers[*to] = Word::clean((left < right).into());
                if left.is_some() && right.is_some() && left != right {
                    state.is_guess = true;
                    let mut other = state.clone();
                    other.frame(thread).numbers[*to].value ^= 1;
                    return Err(Halt::Or(other.into()));
                }
            }
            Observe(numbers) => self.observe(frame, numbers)?,
            Load { .. } | Store { .. } | FetchAdd { .. } | CompareExchange { .. } => {
                self.access(state, thread, frame)?
            }
            Allocate(..)
            | EnterScope(..)
            | LeaveScope(_)
            | Free(_)
            | SwapPointers(_)
            | SetPointer(..)
            | SelectPointer(..)
            | LoadLink { .. }
            | StoreLink { .. }
            | CopyCell { .. } => self.cells(state, thread, frame)?,
            Jump(_)
            | JumpMaybe(_)
            | JumpUnless(..)
            | Switch(..)
            | Assume(_)
            | Call { .. }
            | Return(_)
            | Exit(_)
            | Abort
            | Unreachable
            | SetJump(_)
            | LongJump => self.control(state, thread, frame)?,
            Spawn { function, pointer, .. } => {
                state.threads.push(vec![frame.callee(*function, *pointer)]);
                state
                    .thread_arguments
                    .extend(self.checks.contains("leak").then(|| frame.pointer(*pointer)));
            }
            Join(_) => {}
            Lock(mutex) | Unlock(mutex) | Destroy(mutex) => {
                self.use_mutex(instruction, &mut state.mutexes[*mutex], thread)?
            }
            Atomic(enter) => state.in_atomic_section = enter.then_some(thread),
        }
        Ok(())
    }

    fn observe(&mut self, frame: &Frame, [first, second]: &[Number; 2]) -> Result<(), Halt> {
        let first = self.require(self.number(frame, first))?;
        let second = self.require(self.number(frame, second))?;
        let (site, pair) =
            ((frame.function, frame.next), u32::from(first << self.program.bits | second));
        if self.behaviour.possible.pairs.get(&site).is_none_or(|pairs| pairs >> pair & 1 == 0) {
            self.behaviour.discoveries.push((site, pair));
        }
        self.note(|facts| *facts.pairs.entry(site).or_default() |= 1 << pair);
        Ok(())
    }

    fn access(&mut self, state: &mut State, thread: usize, frame: &Frame) -> Result<(), Halt> {
        match self.instruction(frame) {
            Load { to, from, .. } => {
                state.frame(thread).numbers[*to] = state.read(self.locate(state, frame, from)?)?
            }
            Store { to, value, .. } => {
                state.write(self.locate(state, frame, to)?, self.number(frame, value))
            }
            FetchAdd { old, place, value } => {
                let location = self.locate(state, frame, place)?;
                let (found, added) = (state.read(location)?, self.number(frame, value));
                let value = self.wrap(found.value + added.value);
                state.write(location, Word { value, shadow: found.shadow.mix(added.shadow) });
                state.frame(thread).numbers[*old] = found;
            }
            CompareExchange { old, place, expected, new } => {
                let location = self.locate(state, frame, place)?;
                let found = state.read(location)?;
                if self.doubt(found) == self.doubt(self.number(frame, expected)) {
                    state.write(location, self.number(frame, new));
                }
                state.frame(thread).numbers[*old] = found;
            }
            _ => unreachable!("it accesses no number"),
        }
        Ok(())
    }

    fn cells(&mut self, state: &mut State, thread: usize, frame: &Frame) -> Result<(), Halt> {
        match self.instruction(frame) {
            &Allocate(to, allocator) => {
                let address = state.allocate(Cell {
                    is_heap: allocator != Allocator::Stack,
                    fields: [(allocator == Allocator::Calloc).then(|| Word::clean(0)); FIELDS],
                    ..Cell::BLANK
                });
                state.frame(thread).pointers[to] = address;
                if allocator == Allocator::Stack {
                    state.frame(thread).stack_cells[to] = address;
                }
            }
            &EnterScope(scope, to) => {
                let address =
                    frame.stack_cells[POINTERS + scope].or_else(|| state.allocate(Cell::DEAD));
                state.cells[address.unwrap()] = Cell::BLANK;
                state.frame(thread).stack_cells[POINTERS + scope] = address;
                state.frame(thread).pointers[to] = address;
            }
            LeaveScope(scope) => {
                state.cells[frame.stack_cells[POINTERS + scope].unwrap()] = Cell::DEAD
            }
            Free(pointer) => match frame.pointer(*pointer) {
                None => {}
                Some(cell) if state.cells[cell].is_heap => state.cells[cell] = Cell::DEAD,
                Some(_) => return Err(Halt::Fault("memory")),
            },
            &SwapPointers([first, second]) => state.frame(thread).pointers.swap(first, second),
            SetPointer(to, value) => state.frame(thread).pointers[*to] = frame.pointer(*value),
            SelectPointer(to, condition, sides) => {
                let side = sides[usize::from(self.doubt(self.condition(frame, condition)) == 0)];
                state.frame(thread).pointers[*to] = frame.pointer(side);
            }
            LoadLink { to, cell, .. } => {
                state.frame(thread).pointers[*to] =
                    state.cells[state.live(frame.pointer(*cell))?].link
            }
            StoreLink { cell, value, .. } => {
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
            _ => unreachable!("it is not about cells"),
        }
        Ok(())
    }

    fn control(&mut self, state: &mut State, thread: usize, frame: &Frame) -> Result<(), Halt> {
        match self.instruction(frame) {
            JumpUnless(condition, _) | Assume(condition)
                if self.require(self.condition(frame, condition))? != 0 => {}
            Jump(target) | JumpUnless(_, target) => state.frame(thread).next = *target,
            Assume(_) => return Err(Halt::FailedAssumption),
            JumpMaybe(target) => {
                let stayed = state.clone();
                state.frame(thread).next = *target;
                return Err(Halt::Or(stayed.into()));
            }
            Switch(subject, targets) => {
                let subject = self.require(self.number(frame, subject))?;
                if let Some(&target) = targets.get(usize::from(subject)) {
                    state.frame(thread).next = target;
                }
            }
            Call { function, number, pointer, depth, .. } => {
                let mut callee = frame.callee(*function, *pointer);
                callee.numbers[0] = self.number(frame, number);
                callee.numbers[DEPTH] = self.number(frame, depth);
                state.frame(thread).next = frame.next;
                state.threads[thread].push(callee);
            }
            Return(value) => {
                state.pop(thread);
                if let Some(caller) = state.threads[thread].last_mut()
                    && let Call { result, .. } = *self.instruction(caller)
                {
                    caller.numbers[result] = self.number(frame, value);
                    caller.next += 1;
                } else if thread == 0 {
                    return Err(Halt::Exit);
                }
            }
            Exit(status) => {
                self.require(self.number(frame, status))?;
                return Err(Halt::Exit);
            }
            Abort => return Err(Halt::Fault("abort")),
            Unreachable => return Err(Halt::Fault("unreachable")),
            SetJump(to) => state.frame(thread).numbers[*to] = Word::clean(0),
            LongJump => {
                (1..state.threads[thread].len()).for_each(|_| state.pop(thread));
                let first = state.frame(thread);
                for (position, instruction) in
                    self.program.functions[first.function].iter().enumerate()
                {
                    if let SetJump(to) = *instruction {
                        (first.next, first.numbers[to]) = (position + 1, Word::clean(1));
                    }
                }
            }
            _ => unreachable!("it does not transfer control"),
        }
        Ok(())
    }
}
