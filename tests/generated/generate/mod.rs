//! Makes a random program.

mod calls;
mod control;
mod expressions;
mod features;
mod memory;
mod threads;

use std::ops::Range;

use fastrand::Rng;
pub use features::{Features, Style};

use crate::ast::Instruction::*;
use crate::ast::*;

pub fn program(random: &mut Rng, features: Features) -> Program {
    let Features { threads, style, no_return, recursion, .. } = features;
    let bits = if threads || random.u8(..4) != 0 { 2 } else { 3 };
    let width = [bits, 8, 32, 64][random.usize(..4)];
    let returning = random.usize(usize::from(no_return || recursion)..=if threads { 1 } else { 2 });
    let helpers = usize::from(no_return) + returning;
    let mut writer = Writer {
        random,
        features,
        bits,
        functions: Vec::new(),
        code: Vec::new(),
        helpers,
        role: Role::Helper,
        depth: 0,
        is_exclusive: false,
        is_handler: false,
        may_not_end: false,
    };
    if no_return {
        writer.function(Role::NoReturn, 0..2, Writer::call_helper);
    }
    for _ in 0..returning {
        if no_return && !threads {
            writer.function(Role::Helper, 0..2, Writer::branch);
        } else {
            writer.function(Role::Helper, 1..3, |_| {});
        }
    }
    if threads {
        let routines = writer.random.usize(1..=2);
        (0..routines).for_each(|_| writer.function(Role::Routine, 1..4, |_| {}));
        writer.function(Role::Main, 0..2, |writer| writer.run_threads(routines));
    } else if style == Style::Reactive {
        writer.function(Role::Main, 0..3, |writer| writer.repeat(false, 2..6));
    } else if no_return || recursion {
        writer.function(Role::Main, 0..4, Writer::call_helper);
    } else {
        writer.function(Role::Main, 2..7, |_| {});
    }
    let Writer { functions, may_not_end, .. } = writer;
    Program { bits, width, functions, has_threads: threads, may_not_end }
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    NoReturn,
    Helper,
    /// The first function of a thread.
    Routine,
    Main,
}

struct Writer<'r> {
    random: &'r mut Rng,
    features: Features,
    bits: u32,
    /// Those that are finished.
    functions: Vec<Vec<Instruction>>,
    code: Vec<Instruction>,
    /// How many functions may be called. They come first.
    helpers: usize,
    role: Role,
    depth: usize,
    /// Whether this is in an atomic section or under a lock.
    is_exclusive: bool,
    /// Whether this is where a `longjmp` leads. Another from here might go round for ever.
    is_handler: bool,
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
            Jump(target) | JumpMaybe(target) | JumpUnless(_, target) => *target = here,
            Switch(_, targets) => targets.push(here),
            _ => unreachable!("it is no jump"),
        }
    }

    fn function(&mut self, role: Role, statements: Range<usize>, finish: impl FnOnce(&mut Self)) {
        self.role = role;
        self.declare_variables();
        if self.features.long_jumps && matches!(role, Role::Routine | Role::Main) {
            self.set_jump();
        }
        (0..self.random.usize(statements)).for_each(|_| self.statement());
        finish(self);
        if self.features.near_misses && (role == Role::Main || self.one_in(4)) {
            (0..self.random.usize(2..4)).for_each(|_| self.change_little());
        }
        if self.features.address_order && (role == Role::Main || self.one_in(4)) {
            self.compare_addresses();
        } else if !self.one_in(if self.features.near_misses { 2 } else { 4 }) {
            self.load();
        }
        self.observe();
        if self.features.contradiction && role == Role::Main {
            self.contradict();
        }
        self.end_function();
        self.functions.push(std::mem::take(&mut self.code));
    }

    fn declare_variables(&mut self) {
        let rarity = if self.features.threads || self.role != Role::Main && self.features.no_return
        {
            4
        } else {
            1
        };
        for variable in 1..VARIABLES {
            match self.random.u32(..6 * rarity) {
                0 if self.features.uninitialised => _ = self.push(LeaveUninitialised(variable)),
                1..5 => _ = self.push(Input(variable)),
                _ => {}
            }
        }
        // Cells that look alike are the ones that matching can take for each other.
        let usual = self.allocator();
        for pointer in 1..POINTERS {
            if self.features.heap && !self.one_in(if self.role == Role::Main { 12 } else { 2 }) {
                let allocator = if self.one_in(8) { Allocator::Stack } else { usual };
                self.push(Allocate(pointer, allocator));
            }
        }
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

    fn may_nest(&self) -> bool {
        self.depth < COUNTERS - usize::from(self.features.threads)
    }

    /// Writes a statement of one of the rarer features, if the program has the one that is drawn.
    fn rare_statement(&mut self) -> bool {
        let features = self.features;
        let may_call = !self.is_exclusive && !self.is_handler;
        let may_leave = may_call && self.depth > 0;
        let may_die = features.no_return && may_leave && self.role != Role::NoReturn;
        match self.random.u8(..40) {
            // Only a helper can be entered again by the function that does not return.
            _ if may_die && self.role == Role::Helper && self.one_in(3) => {
                self.sometimes(Self::call_no_return)
            }
            _ if features.many_locks && may_call && self.may_nest() && self.one_in(2) => {
                self.use_mutexes()
            }
            0..2 if features.address_order => self.compare_addresses(),
            9..12 if features.heap => self.sometimes(Self::move_pointers),
            12..16 if features.scopes && self.may_nest() => self.scope(),
            16..22 if features.partial_operators => self.compute(),
            22..26 if features.recursion && self.may_call_helper() => self.call_helper(),
            26..30 if may_die => self.sometimes(Self::call_no_return),
            34..36 if features.early_exits && may_call => self.sometimes(Self::leave_early),
            36 if features.aborts && may_leave => self.sometimes(|this| _ = this.push(Abort)),
            37..40 if features.long_jumps && may_call => {
                self.sometimes(|this| _ = this.push(LongJump))
            }
            _ => return false,
        }
        true
    }

    fn statement(&mut self) {
        let Features { heap, threads, style, .. } = self.features;
        if style == Style::Branching && self.depth == 0 && self.one_in(2) {
            return self.branch();
        }
        if self.rare_statement() {
            return;
        }
        let may_nest = self.may_nest();
        match self.random.u8(..24) {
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
            14 if self.may_call_helper() => self.call_helper(),
            2..4 | 15..17 if may_nest && (!threads || self.one_in(2)) => self.branch(),
            17..20 if may_nest && !self.is_exclusive && (!threads || self.one_in(2)) => {
                let is_counted = style != Style::Reactive || self.one_in(3);
                self.repeat(is_counted, 1..4);
            }
            _ if self.one_in(2) => self.load(),
            _ => self.store(),
        }
    }
}
