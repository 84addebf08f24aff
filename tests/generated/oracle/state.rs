//! The state of a program.

use super::Halt;
use crate::ast::*;

/// The position of a cell. The global one is first.
pub type Address = Option<usize>;

/// How much of a number is uninitialised. Without the `uninit` check, all are clean.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Shadow {
    #[default]
    Clean,
    /// It is computed from something uninitialised, which may have left no trace.
    Doubtful,
    /// It is a copy of something uninitialised.
    Whole,
}

impl Shadow {
    /// The shadow of a result with these operands.
    pub fn mix(self, other: Self) -> Self {
        if (self, other) == (Self::Clean, Self::Clean) { Self::Clean } else { Self::Doubtful }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Word {
    pub value: u8,
    pub shadow: Shadow,
}

impl Word {
    pub fn clean(value: u8) -> Self {
        Self { value, shadow: Shadow::Clean }
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Cell {
    pub is_live: bool,
    pub is_heap: bool,
    pub link: Address,
    /// `None` is uninitialised and not yet read.
    pub fields: [Option<Word>; FIELDS],
}

impl Cell {
    pub const DEAD: Self =
        Self { is_live: false, is_heap: false, link: None, fields: [None; FIELDS] };
    pub const BLANK: Self = Self { is_live: true, ..Self::DEAD };
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Frame {
    pub function: usize,
    pub next: Label,
    pub numbers: [Word; DEPTH + 1],
    pub pointers: [Address; POINTERS],
    /// One for each pointer variable, and then one for each scope.
    pub stack_cells: [Address; POINTERS + SCOPES],
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Mutex {
    #[default]
    Free,
    HeldBy(usize),
    Destroyed,
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct State {
    /// `main` is first. A thread that has ended has no frames.
    pub threads: Vec<Vec<Frame>>,
    /// The global variables, and then the array.
    pub globals: [Word; GLOBALS + ELEMENTS],
    pub cells: Vec<Cell>,
    pub mutexes: [Mutex; MUTEXES],
    pub in_atomic_section: Option<usize>,
    /// Under the `leak` check, what the threads were started with. A thread library may or may not keep that.
    pub thread_arguments: Vec<Address>,
    /// Under the `leak` check, whether a heap cell has become garbage.
    pub has_leaked: bool,
    /// Whether the way here rests on a guess at the order of two addresses.
    pub is_guess: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Location {
    Global(usize),
    Field(usize, usize),
    Link(usize),
}

impl State {
    /// Keeps the cells that can be reached, in the order in which they are. Says whether it dropped one on the heap.
    pub fn collect_garbage(&mut self) -> bool {
        if self.cells.len() == 1 {
            return false;
        }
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
        self.thread_arguments.iter_mut().for_each(|address| rename(&mut order, address));
        let mut cells = Vec::new();
        while let Some(&old) = order.get(cells.len()) {
            let mut cell = self.cells[old].clone();
            rename(&mut order, &mut cell.link);
            cells.push(cell);
        }
        let on_heap = |cells: &[Cell]| cells.iter().filter(|cell| cell.is_heap).count();
        on_heap(&std::mem::replace(&mut self.cells, cells)) > on_heap(&self.cells)
    }

    /// Ends a thread's innermost call.
    pub fn pop(&mut self, thread: usize) {
        let frame = self.threads[thread].pop().unwrap();
        frame.stack_cells.iter().flatten().for_each(|&cell| self.cells[cell] = Cell::DEAD);
    }

    pub fn allocate(&mut self, cell: Cell) -> Address {
        self.cells.push(cell);
        Some(self.cells.len() - 1)
    }

    pub fn frame(&mut self, thread: usize) -> &mut Frame {
        self.threads[thread].last_mut().unwrap()
    }

    pub fn live(&self, address: Address) -> Result<usize, Halt> {
        address.filter(|&cell| self.cells[cell].is_live).ok_or(Halt::Fault("memory"))
    }

    pub fn read(&self, location: Location) -> Result<Word, Halt> {
        match location {
            Location::Global(index) => Ok(self.globals[index]),
            Location::Field(cell, index) => {
                self.cells[cell].fields[index].ok_or(Halt::Uninitialised(cell, index))
            }
            Location::Link(_) => unreachable!("a link is no number"),
        }
    }

    pub fn write(&mut self, location: Location, value: Word) {
        match location {
            Location::Global(index) => self.globals[index] = value,
            Location::Field(cell, index) => self.cells[cell].fields[index] = Some(value),
            Location::Link(_) => unreachable!("a link is no number"),
        }
    }
}

impl Frame {
    pub fn pointer(&self, pointer: Pointer) -> Address {
        match pointer {
            Pointer::Null => None,
            Pointer::Variable(variable) | Pointer::RoundTrip(variable) => self.pointers[variable],
            Pointer::GlobalCell => Some(0),
        }
    }

    pub fn callee(&self, function: usize, pointer: Pointer) -> Self {
        let mut frame = Self { function, ..Self::default() };
        frame.pointers[0] = self.pointer(pointer);
        frame
    }
}
