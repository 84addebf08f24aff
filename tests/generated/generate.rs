//! Makes a random program.

use std::ops::Range;

use fastrand::Rng;

use crate::ast::Instruction::*;
use crate::ast::*;

/// What a program may contain. Leaving most things out of each program makes the rest meet more often.
#[derive(Clone, Copy)]
struct Features {
    heap: bool,
    threads: bool,
    style: Style,
    /// Indices out of bounds, pointers that are not tested, and locks in any order.
    careless: bool,
    /// Every access to a number is atomic or under a lock.
    synchronised: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// Every loop is counted.
    Finite,
    /// So, and there are many branches and few computed addresses, which is where paths are merged.
    Branching,
    /// `main` has a loop that is not counted, and others may have too.
    Reactive,
}

pub fn program(random: &mut Rng, threads: bool, style: Style, careless: bool) -> Program {
    let features = Features {
        heap: random.bool(),
        threads,
        style,
        careless,
        synchronised: threads && random.u8(..3) == 0,
    };
    let bits = if threads { 2 } else { random.u32(2..=3) };
    let width = [bits, 8, 32, 64][random.usize(..4)];
    let mut writer = Writer {
        random,
        features,
        bits,
        code: Vec::new(),
        callable: 0,
        depth: 0,
        is_exclusive: false,
        may_not_end: false,
    };
    let mut functions = Vec::new();
    for _ in 0..writer.random.usize(..=if threads { 1 } else { 2 }) {
        functions.push(writer.function(1..3, |_| {}));
        writer.callable += 1;
    }
    if threads {
        let routines = writer.random.usize(1..=2);
        (0..routines).for_each(|_| functions.push(writer.function(1..4, |_| {})));
        functions.push(writer.function(0..2, |writer| writer.run_threads(routines)));
    } else if style == Style::Reactive {
        functions.push(writer.function(0..3, |writer| writer.repeat(false, 3..8)));
    } else {
        functions.push(writer.function(3..8, |_| {}));
    }
    Program { bits, width, functions, has_threads: threads, may_not_end: writer.may_not_end }
}

struct Writer<'r> {
    random: &'r mut Rng,
    features: Features,
    bits: u32,
    code: Vec<Instruction>,
    /// How many functions may be called.
    callable: usize,
    depth: usize,
    /// Whether this is in an atomic section or under a lock.
    is_exclusive: bool,
    may_not_end: bool,
}

impl Writer<'_> {
    fn one_in(&mut self, count: u32) -> bool {
        self.random.u32(..count) == 0
    }

    fn push(&mut self, instruction: Instruction) -> Label {
        self.code.push(instruction);
        self.code.len() - 1
    }

    /// Makes an earlier jump lead here.
    fn land(&mut self, jump: Label) {
        let here = self.code.len();
        match &mut self.code[jump] {
            Jump(target) | JumpUnless(_, target) => *target = here,
            Switch(_, targets) => targets.push(here),
            _ => unreachable!("it is no jump"),
        }
    }

    fn function(
        &mut self,
        statements: Range<usize>,
        finish: impl FnOnce(&mut Self),
    ) -> Vec<Instruction> {
        let rarity = if self.features.threads { 4 } else { 1 };
        for variable in 1..VARIABLES {
            match self.random.u32(..6 * rarity) {
                0 => _ = self.push(LeaveUninitialised(variable)),
                1..5 => _ = self.push(Input(variable)),
                _ => {}
            }
        }
        for pointer in 1..POINTERS {
            if self.features.heap && !self.one_in(3) {
                let allocator = if self.one_in(4) { Allocator::Stack } else { self.allocator() };
                self.push(Allocate(pointer, allocator));
            }
        }
        (0..self.random.usize(statements)).for_each(|_| self.statement());
        finish(self);
        if !self.one_in(4) {
            self.load();
        }
        self.observe();
        let result = self.number(1);
        self.push(Return(result));
        std::mem::take(&mut self.code)
    }

    fn run_threads(&mut self, routines: usize) {
        let count = self.random.usize(1..=2).max(routines);
        for thread in 0..count {
            let (function, pointer) = (self.callable + thread % routines, self.pointer());
            self.push(Spawn { thread, function, pointer });
        }
        (0..self.random.usize(..4 - count)).for_each(|_| self.statement());
        for thread in 0..count {
            if !self.one_in(5) {
                self.push(Join(thread));
            }
        }
        self.load();
    }

    fn variable(&mut self) -> Variable {
        self.random.usize(..VARIABLES)
    }

    fn constant(&mut self) -> Number {
        Number::Constant(self.random.u8(..1 << self.bits))
    }

    fn number(&mut self, depth: u32) -> Number {
        use Operator::*;
        match self.random.u8(..if depth == 0 { 4 } else { 10 }) {
            0 => self.constant(),
            1..4 => Number::Variable(self.variable()),
            4 => {
                let sides = [self.number(depth - 1), self.number(depth - 1)];
                Number::Select(self.condition().into(), sides.into())
            }
            _ => {
                let operator = [Add, Add, Add, Sub, Mul, And, Or, Xor][self.random.usize(..8)];
                let right = if self.one_in(2) { self.constant() } else { self.number(depth - 1) };
                Number::Binary(operator, [self.number(depth - 1), right].into())
            }
        }
    }

    fn condition(&mut self) -> Condition {
        use Relation::*;
        if self.features.heap && self.one_in(5) {
            return Condition::Differ(self.pointer(), self.pointer());
        }
        let right = if self.one_in(3) { self.number(0) } else { self.constant() };
        let left = if self.one_in(4) { self.number(1) } else { Number::Variable(self.variable()) };
        Condition::Compare([Eq, Ne, Ult, Uge, Slt][self.random.usize(..5)], left, right)
    }

    fn pointer(&mut self) -> Pointer {
        match self.random.u8(..10) {
            0 => Pointer::Null,
            1..3 => Pointer::GlobalCell,
            _ => Pointer::Variable(self.random.usize(..POINTERS)),
        }
    }

    fn allocator(&mut self) -> Allocator {
        if self.one_in(2) { Allocator::Malloc } else { Allocator::Calloc }
    }

    fn index(&mut self, len: usize) -> Number {
        if self.one_in(2) || self.features.style == Style::Branching && !self.one_in(4) {
            return Number::Constant(self.random.u8(..len as u8));
        }
        let index = self.number(0);
        if self.features.careless && self.one_in(3) {
            return index;
        }
        Number::Binary(Operator::And, [index, Number::Constant(len as u8 - 1)].into())
    }

    /// Writes code that uses a cell, and as a rule skips it if there is none.
    fn with_cell(&mut self, write: impl FnOnce(&mut Self, Pointer)) {
        let cell = self.pointer();
        if self.features.careless && self.one_in(6) {
            return write(self, cell);
        }
        let test = self.push(JumpUnless(Condition::Differ(cell, Pointer::Null), 0));
        write(self, cell);
        self.land(test);
    }

    /// Writes an access to a number, and tells `make` whether it is to be atomic.
    fn access(&mut self, make: impl FnOnce(Place, bool) -> Instruction) {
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

    fn load(&mut self) {
        let to = self.variable();
        self.access(|from, atomic| Load { to, from, atomic });
    }

    fn store(&mut self) {
        let value = if self.one_in(3) { self.constant() } else { self.number(1) };
        self.access(|to, atomic| Store { to, value, atomic });
    }

    fn observe(&mut self) {
        let first = self.variable();
        let second =
            if self.one_in(3) { self.number(1) } else { Number::Variable((first + 1) % VARIABLES) };
        self.push(Observe([Number::Variable(first), second]));
    }

    fn block(&mut self) {
        self.nested(1..4 - self.depth.min(1));
    }

    fn nested(&mut self, statements: Range<usize>) {
        self.depth += 1;
        (0..self.random.usize(statements)).for_each(|_| self.statement());
        self.depth -= 1;
    }

    fn statement(&mut self) {
        let Features { heap, threads, style, .. } = self.features;
        let may_nest = self.depth < COUNTERS - usize::from(threads);
        match self.random.u8(..24) {
            _ if style == Style::Branching && self.depth == 0 && self.one_in(2) => self.branch(),
            0..5 if heap => self.heap_statement(),
            5..10 if threads && may_nest && !self.is_exclusive => self.synchronisation(),
            0..2 | 5..7 | 10 => {
                let (variable, value) = (self.variable(), self.number(2));
                self.push(Set(variable, value));
            }
            7 | 11 if !threads || self.one_in(3) => {
                let variable = self.variable();
                self.push(Input(variable));
            }
            12 if self.one_in(2) => {
                let condition = self.condition();
                self.push(Assume(condition));
            }
            13 => self.observe(),
            14 if self.callable > 0 && !self.is_exclusive => {
                let (result, function) = (self.variable(), self.random.usize(..self.callable));
                let (number, pointer) = (self.number(1), self.pointer());
                self.push(Call { result, function, number, pointer });
            }
            2..4 | 15..17 if may_nest && (!threads || self.one_in(2)) => self.branch(),
            17..20 if may_nest && !self.is_exclusive && (!threads || self.one_in(2)) => {
                let is_counted = style != Style::Reactive || self.one_in(3);
                self.repeat(is_counted, 1..4);
            }
            _ if self.one_in(2) => self.load(),
            _ => self.store(),
        }
    }

    fn heap_statement(&mut self) {
        let (to, other) = (self.random.usize(..POINTERS), self.pointer());
        match self.random.u8(..12) {
            0..3 => {
                let allocator = self.allocator();
                self.push(Allocate(to, allocator));
            }
            3 => _ = self.push(SetPointer(to, other)),
            4 => {
                let (condition, sides) = (self.condition(), [other, self.pointer()]);
                self.push(SelectPointer(to, condition, sides));
            }
            5 => {
                self.push(Free(Pointer::Variable(to)));
                if !self.features.careless {
                    self.push(SetPointer(to, Pointer::Null));
                }
            }
            6 if !self.features.threads => self.with_cell(|this, to| {
                this.with_cell(|this, from| _ = this.push(CopyCell { to, from }))
            }),
            6..9 => self.with_cell(|this, cell| _ = this.push(LoadLink { to, cell })),
            _ => self.with_cell(|this, cell| _ = this.push(StoreLink { cell, value: other })),
        }
    }

    fn branch(&mut self) {
        if self.one_in(8) {
            let subject = self.number(0);
            let switch = self.push(Switch(subject, Vec::new()));
            // Each case falls through to the next.
            for _ in 0..2 {
                self.block();
                self.land(switch);
            }
            return;
        }
        let condition = self.condition();
        let mut jump = self.push(JumpUnless(condition, 0));
        self.block();
        if self.one_in(2) {
            let skip = self.push(Jump(0));
            self.land(std::mem::replace(&mut jump, skip));
            self.block();
        }
        self.land(jump);
    }

    fn repeat(&mut self, is_counted: bool, statements: Range<usize>) {
        let counter = VARIABLES + self.depth;
        let below = |bound| {
            Condition::Compare(Relation::Ult, Number::Variable(counter), Number::Constant(bound))
        };
        self.may_not_end |= !is_counted;
        self.push(Set(counter, Number::Constant(0)));
        let head = self.code.len();
        let condition = match self.random.u8(..6) {
            _ if is_counted => Some(below(self.random.u8(2..=3))),
            0 => None,
            1 => Some(self.condition()),
            _ => {
                self.push(Input(counter));
                Some(below(1))
            }
        };
        let exit = condition.map(|condition| self.push(JumpUnless(condition, 0)));
        if !is_counted && !self.features.threads && self.one_in(2) {
            self.narrow();
        }
        self.nested(statements);
        if exit.is_none() {
            self.observe();
        }
        if is_counted {
            let operands = [Number::Variable(counter), Number::Constant(1)];
            self.push(Set(counter, Number::Binary(Operator::Add, operands.into())));
        }
        self.push(Jump(head));
        exit.into_iter().for_each(|exit| self.land(exit));
    }

    /// Leaves a variable fewer values on each turn of a loop, so that earlier states subsume later ones.
    fn narrow(&mut self) {
        let (variable, bound) = (self.random.usize(1..VARIABLES), VARIABLES + self.depth);
        let is_less =
            Condition::Compare(Relation::Ult, Number::Variable(bound), Number::Variable(variable));
        self.code.extend([Input(bound), Assume(is_less), Set(variable, Number::Variable(bound))]);
    }

    fn synchronisation(&mut self) {
        let (old, value) = (self.variable(), self.constant());
        let exclusive_block = |this: &mut Self| {
            this.is_exclusive = true;
            this.block();
            this.is_exclusive = false;
        };
        match self.random.u8(..9) {
            0 => self.access(|place, _| FetchAdd { old, place, value }),
            1 => {
                let new = self.number(1);
                self.access(|place, _| CompareExchange { old, place, expected: value, new });
            }
            2..4 => {
                self.push(Atomic(true));
                exclusive_block(self);
                self.push(Atomic(false));
            }
            4..6 if self.features.style == Style::Reactive => {
                self.may_not_end = true;
                let from = Place::Global(self.random.usize(..GLOBALS));
                let head = self.push(Load { to: old, from, atomic: true });
                let is_set =
                    Condition::Compare(Relation::Ne, Number::Variable(old), Number::Constant(0));
                self.push(JumpUnless(is_set, head));
            }
            _ => {
                let mut mutexes: Vec<_> = (0..self.random.usize(1..=MUTEXES)).collect();
                if self.features.careless {
                    self.random.shuffle(&mut mutexes);
                }
                mutexes.iter().for_each(|&mutex| _ = self.push(Lock(mutex)));
                exclusive_block(self);
                if self.features.careless && self.one_in(4) {
                    mutexes.pop();
                }
                mutexes.iter().for_each(|&mutex| _ = self.push(Unlock(mutex)));
            }
        }
    }
}
