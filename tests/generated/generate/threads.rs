//! Starting threads, and the ways in which they synchronise.

use super::{Style, Writer};
use crate::ast::Instruction::*;
use crate::ast::*;

impl Writer<'_> {
    pub fn run_threads(&mut self, routines: usize) {
        let count = self.random.usize(1..=2).max(routines);
        for thread in 0..count {
            let (function, pointer) = (self.helpers + thread % routines, self.pointer());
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

    pub fn synchronisation(&mut self) {
        let (old, value) = (self.variable(), self.constant());
        match self.random.u8(..9) {
            0 => self.access(|place, _| FetchAdd { old, place, value }),
            1 => {
                let new = self.number(1);
                self.access(|place, _| CompareExchange { old, place, expected: value, new });
            }
            2..4 => {
                self.push(Atomic(true));
                self.exclusive_block();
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
            _ => self.use_mutexes(),
        }
    }

    fn exclusive_block(&mut self) {
        self.is_exclusive = true;
        self.block();
        self.is_exclusive = false;
    }

    pub fn use_mutexes(&mut self) {
        if self.features.mutex_misuse && self.one_in(3) {
            let mutex = self.random.usize(..MUTEXES);
            let misuse = if self.one_in(3) { Unlock(mutex) } else { Destroy(mutex) };
            return self.sometimes(|this| _ = this.push(misuse));
        }
        let mut mutexes: Vec<_> = (0..self.random.usize(1..=MUTEXES)).collect();
        if self.features.careless {
            self.random.shuffle(&mut mutexes);
        }
        mutexes.iter().for_each(|&mutex| _ = self.push(Lock(mutex)));
        self.exclusive_block();
        if self.features.careless && self.one_in(4) {
            mutexes.pop();
        }
        mutexes.iter().for_each(|&mutex| _ = self.push(Unlock(mutex)));
    }
}
