//! Takes a state apart into its global variables and its threads, and puts such parts together again.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use symjit_domains::semantics::{Comparison, mask};
use symjit_domains::{Reasoner, Value};
use symjit_ir::TypeId;
use symjit_ir::abi::{self, Shape};

use crate::memory::Byte;
use crate::{Runtime, Snapshot};

/// How the global variables differ from those at the start. It means the same on every path.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Globals(Vec<(u64, Cell)>);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Cell {
    Plain(u8),
    /// A pointer to a global variable or a function.
    Pointer(u64),
    /// Any number of this width within these limits. How it relates to other values is forgotten.
    Range {
        width: u8,
        min: u64,
        max: u64,
    },
}

impl Globals {
    /// Each variable that is not as at the start, with a hash of its contents.
    pub fn variables(&self) -> impl Iterator<Item = (u64, u64)> {
        let variables =
            self.0.chunk_by(|first, next| abi::base_of(first.0) == abi::base_of(next.0));
        variables.map(|cells| (abi::base_of(cells[0].0), FxBuildHasher.hash_one(cells)))
    }
}

impl<D: Reasoner> Runtime<'_, D> {
    /// At a scheduling point, removes every thread but one.
    pub fn isolate(&mut self, kept: u32) {
        let all = self.progress.threads.all.clone();
        for (number, thread) in
            (0..).zip(all.iter()).filter_map(|(number, it)| Some((number, it.as_ref()?)))
        {
            if number == kept {
                (self.progress.threads.current, self.progress.stack) = (kept, thread.stack);
            } else {
                self.memory.pop_stack(&mut thread.stack.clone(), 0);
                self.remove_thread(number);
            }
        }
    }

    /// Takes the global variables out of the state, which gets those of `start`. `None` if they are not all that
    /// threads have in common.
    pub fn take_globals(&mut self, start: &Snapshot<D>) -> Option<Globals> {
        let progress = &self.progress;
        (!self.memory.has_published() && progress.logs.is_empty() && progress.stdin_position == 0)
            .then_some(())?;
        let (word, now) = (self.memory.word(), self.memory.snapshot());
        let bytes = self.memory.take_globals(&start.memory)?;
        let reset = self.memory.snapshot();
        self.memory.restore(now);
        let (mut cells, mut end) = (Vec::new(), 0);
        for (position, &(address, byte)) in bytes.iter().enumerate() {
            let (address, len, cell) = match byte {
                _ if address < end => continue,
                Byte::Blank => return None,
                Byte::Plain(bits) => (address, 1, Cell::Plain(bits)),
                Byte::Pointer { index, .. } => {
                    let address = address - u64::from(index);
                    (address, word, Cell::Pointer(self.concrete_word(address)?))
                }
                Byte::Frozen { handle, .. } => {
                    let width = self.domain.width(handle);
                    let part = |index| (address + u64::from(index), Byte::Frozen { handle, index });
                    let whole = (0..width / 8).map(part);
                    if bytes[position..].iter().copied().take(whole.len()).eq(whole) {
                        let (min, max) = self.bounds_of(Value::Abstract(handle));
                        (address, u64::from(width / 8), Cell::Range { width, min, max })
                    } else {
                        (address, 1, Cell::Range { width: 8, min: 0, max: 0xff })
                    }
                }
            };
            end = address + len;
            cells.push((address, cell));
        }
        self.memory.restore(reset);
        Some(Globals(cells))
    }

    /// Lets a variable have any value, if it is no larger than a number.
    pub fn forget(&self, globals: &mut Globals, variable: u64) {
        if let Some(size @ 1..=8) = self.memory.object(variable).map(|object| object.size as u8) {
            globals.0.retain(|cell| abi::base_of(cell.0) != variable);
            let any = Cell::Range { width: 8 * size, min: 0, max: mask(8 * size) };
            globals.0.insert(globals.0.partition_point(|cell| cell.0 < variable), (variable, any));
        }
    }

    /// Gives a state whose global variables are those of the start these instead.
    pub fn put_globals(&mut self, globals: &Globals) -> Option<()> {
        for &(address, cell) in &globals.0 {
            match cell {
                Cell::Plain(bits) => self.memory.write(address, 1, |_| Byte::Plain(bits)),
                Cell::Pointer(pointer) => {
                    let shape = Shape::in_memory(self.module, TypeId::PTR);
                    self.freeze(shape, Value::word(address), Value::word(pointer)).ok()?
                }
                Cell::Range { width, min, max } => {
                    let value = Value::Abstract(self.domain.any(width, false));
                    let is_below = self.compare_with(Comparison::Ult, value, min);
                    let is_within = self.compare_with(Comparison::Ule, value, max);
                    self.assume(is_below, false).and(self.assume(is_within, true)).ok()?;
                    self.write(address, value);
                }
            }
        }
        Some(())
    }
}
