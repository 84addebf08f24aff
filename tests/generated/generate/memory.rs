//! Statements about cells, pointers and global variables.

use super::Writer;
use crate::ast::Instruction::*;
use crate::ast::*;

impl Writer<'_> {
    pub fn allocator(&mut self) -> Allocator {
        if self.one_in(2) { Allocator::Malloc } else { Allocator::Calloc }
    }

    /// Writes code that uses a cell, and as a rule skips it if there is none.
    pub fn with_cell(&mut self, write: impl FnOnce(&mut Self, Pointer)) {
        let cell = self.pointer();
        if self.features.careless && self.one_in(6) {
            return write(self, cell);
        }
        let test =
            self.push(JumpUnless(Condition::Differ(Comparison::Pointers, cell, Pointer::Null), 0));
        write(self, cell);
        self.land(test);
    }

    /// Writes an access to a number, and tells `make` whether it is to be atomic.
    pub fn access(&mut self, make: impl FnOnce(Place, bool) -> Instruction) {
        let atomic = self.features.synchronised && !self.is_exclusive || self.one_in(8);
        if self.features.heap && !self.one_in(3) {
            let index = self.index(FIELDS);
            return self
                .with_cell(|this, cell| _ = this.push(make(Place::Field(cell, index), atomic)));
        }
        let place = if self.one_in(4) {
            Place::Element(self.index(ELEMENTS))
        } else {
            Place::Global(self.random.usize(..GLOBALS))
        };
        self.push(make(place, atomic));
    }

    pub fn load(&mut self) {
        let to = self.variable();
        self.access(|from, atomic| Load { to, from, atomic });
    }

    pub fn store(&mut self) {
        let value = if self.one_in(3) { self.constant() } else { self.number(1) };
        self.access(|to, atomic| Store { to, value, atomic });
    }

    pub fn heap_statement(&mut self) {
        let (to, other) = (self.random.usize(..POINTERS), self.pointer());
        let as_integer = self.features.casts && self.one_in(2);
        match self.random.u8(..12) {
            0..3 => {
                let allocator = self.allocator();
                self.push(Allocate(to, allocator));
            }
            3..5 => self.move_pointers(),
            5 => {
                self.push(Free(Pointer::Variable(to)));
                if !self.features.careless {
                    self.push(SetPointer(to, Pointer::Null));
                }
            }
            6 if !self.features.threads => self.with_cell(|this, to| {
                this.with_cell(|this, from| _ = this.push(CopyCell { to, from }))
            }),
            6..9 => self.with_cell(|this, cell| _ = this.push(LoadLink { to, cell, as_integer })),
            _ => self.with_cell(|this, cell| {
                _ = this.push(StoreLink { cell, value: other, as_integer })
            }),
        }
    }

    /// Changes which variables hold which cells, and no cell.
    pub fn move_pointers(&mut self) {
        let (to, other) = (self.random.usize(..POINTERS), self.pointer());
        let instruction = match self.random.u8(..if self.features.address_order { 16 } else { 6 }) {
            0 => SetPointer(to, other),
            1 => SetPointer(to, Pointer::Null),
            2 => SelectPointer(to, self.condition(), [other, self.pointer()]),
            _ => SwapPointers(self.two_pointers()),
        };
        self.push(instruction);
    }

    /// Two different variables, as a rule those that start with a cell of their own.
    fn two_pointers(&mut self) -> [PointerVariable; 2] {
        let first = if !self.one_in(3) { 1 } else { self.random.usize(..POINTERS) };
        let mut variables = [first, (first + 1) % POINTERS];
        self.random.shuffle(&mut variables);
        variables
    }

    pub fn compare_addresses(&mut self) {
        let mut pointers = self.two_pointers().map(Pointer::Variable);
        if self.one_in(5) {
            pointers[0] = self.pointer();
        }
        let (to, comparison) = (self.variable(), self.comparison());
        self.push(IsBelow(to, comparison, pointers));
        let other = if self.one_in(3) { self.number(0) } else { self.constant() };
        self.push(Observe([Number::Variable(to), other]));
    }

    pub fn scope(&mut self) {
        if !self.features.heap || self.one_in(4) {
            let variable = self.variable();
            self.push(Renew(variable));
            if !self.features.uninitialised {
                let value = self.constant();
                self.push(Set(variable, value));
            }
            return;
        }
        let pointer = self.random.usize(..POINTERS);
        self.push(EnterScope(self.depth, pointer));
        self.block();
        self.push(LeaveScope(self.depth));
        if !self.features.careless {
            self.push(SetPointer(pointer, Pointer::Null));
        }
    }
}
