//! Calls, and the ways out of a function.

use super::expressions::{is_below, successor};
use super::{Features, Role, Writer};
use crate::ast::Instruction::*;
use crate::ast::*;

impl Writer<'_> {
    /// The functions that return and may be called from here.
    fn callees(&self) -> std::ops::Range<usize> {
        let may_go_back = self.features.recursion || self.role == Role::NoReturn;
        let end = if may_go_back { self.helpers } else { self.helpers.min(self.functions.len()) };
        usize::from(self.features.no_return)..end
    }

    pub fn may_call_helper(&self) -> bool {
        !self.is_exclusive && !self.is_handler && !self.callees().is_empty()
    }

    pub fn call_helper(&mut self) {
        let function = self.random.usize(self.callees());
        if function < self.functions.len() {
            return self.call(function, Number::Variable(DEPTH));
        }
        let limit = if self.one_in(4) { 2 } else { 1 };
        let guard = self.push(JumpUnless(is_below(DEPTH, limit), 0));
        self.call(function, successor(DEPTH));
        self.land(guard);
    }

    pub fn call_no_return(&mut self) {
        self.call(0, Number::Variable(DEPTH));
        self.push(Unreachable);
    }

    fn call(&mut self, function: usize, depth: Number) {
        let number = if self.one_in(3) { self.constant() } else { self.number(1) };
        let (result, pointer) = (self.variable(), self.pointer());
        self.push(Call { result, function, number, pointer, depth });
    }

    pub fn set_jump(&mut self) {
        let has_jumped = VARIABLES + self.depth;
        self.push(SetJump(has_jumped));
        let condition =
            Condition::Compare(Relation::Ne, Number::Variable(has_jumped), Number::Constant(0));
        let test = self.push(JumpUnless(condition, 0));
        self.is_handler = true;
        self.block();
        self.is_handler = false;
        self.observe();
        self.end_function();
        self.land(test);
    }

    pub fn leave_early(&mut self) {
        if self.one_in(2) { self.exit() } else { self.end_function() }
    }

    fn exit(&mut self) {
        let status = if self.one_in(4) { self.number(0) } else { self.constant() };
        self.push(Exit(status));
    }

    pub fn end_function(&mut self) {
        let Features { threads, long_jumps, broken_promise, .. } = self.features;
        let role = self.role;
        match role {
            Role::NoReturn if long_jumps && self.one_in(2) => _ = self.push(LongJump),
            Role::NoReturn if !broken_promise => self.exit(),
            // Unlike a return, this leaves the stack to the threads that are still running.
            Role::Main if threads || !self.one_in(3) => self.exit(),
            _ => {
                let result = self.number(1);
                self.push(Return(result));
            }
        }
    }
}
