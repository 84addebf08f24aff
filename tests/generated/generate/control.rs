//! Branches, loops and assumptions.

use std::ops::Range;

use super::Writer;
use super::expressions::{is_below, successor};
use crate::ast::Instruction::*;
use crate::ast::*;

impl Writer<'_> {
    /// Writes a conditional jump, which is yet to be landed.
    fn test(&mut self) -> Label {
        // Paths that differ only in an input that is forgotten are the ones that meet in one state.
        let jump = if self.one_in(3) { JumpMaybe(0) } else { JumpUnless(self.condition(), 0) };
        self.push(jump)
    }

    /// Writes code that only some executions run.
    pub fn sometimes(&mut self, write: impl FnOnce(&mut Self)) {
        let test = self.test();
        write(self);
        self.land(test);
    }

    /// Writes a branch whose sides leave the same state, or nearly.
    pub fn change_little(&mut self) {
        let test = if self.one_in(5) { self.test() } else { self.push(JumpMaybe(0)) };
        if self.features.heap && !self.one_in(3) {
            self.move_pointers();
        } else if self.one_in(2) {
            self.store();
        } else {
            self.observe();
        }
        self.land(test);
    }

    pub fn contradict(&mut self) {
        let (left, right) = (self.number(1), self.number(0));
        for relation in [Relation::Ult, Relation::Uge] {
            self.push(Assume(Condition::Compare(relation, left.clone(), right.clone())));
        }
    }

    pub fn branch(&mut self) {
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
        let mut jump = self.test();
        self.block();
        if self.one_in(2) {
            let skip = self.push(Jump(0));
            self.land(std::mem::replace(&mut jump, skip));
            self.block();
        }
        self.land(jump);
    }

    pub fn repeat(&mut self, is_counted: bool, statements: Range<usize>) {
        let counter = VARIABLES + self.depth;
        self.may_not_end |= !is_counted;
        self.push(Set(counter, Number::Constant(0)));
        let head = self.code.len();
        let condition = match self.random.u8(..6) {
            _ if is_counted => Some(is_below(counter, self.random.u8(2..=3))),
            0 => None,
            1 => Some(self.condition()),
            _ => {
                self.push(Input(counter));
                Some(is_below(counter, 1))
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
            self.push(Set(counter, successor(counter)));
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
}
