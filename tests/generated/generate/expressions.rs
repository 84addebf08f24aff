//! Numbers, conditions and pointers.

use super::{Style, Writer};
use crate::ast::Instruction::*;
use crate::ast::*;

impl Writer<'_> {
    pub fn variable(&mut self) -> Variable {
        self.random.usize(..VARIABLES)
    }

    pub fn constant(&mut self) -> Number {
        Number::Constant(self.random.u8(..1 << self.bits))
    }

    pub fn number(&mut self, depth: u32) -> Number {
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

    pub fn condition(&mut self) -> Condition {
        use Relation::*;
        if self.features.heap && self.one_in(5) {
            return Condition::Differ(self.comparison(), self.pointer(), self.pointer());
        }
        let right = if self.one_in(3) { self.number(0) } else { self.constant() };
        let left = if self.one_in(4) { self.number(1) } else { Number::Variable(self.variable()) };
        Condition::Compare([Eq, Ne, Ult, Uge, Slt][self.random.usize(..5)], left, right)
    }

    pub fn pointer(&mut self) -> Pointer {
        match self.random.u8(..10) {
            0 => Pointer::Null,
            1..3 => Pointer::GlobalCell,
            3..5 if self.features.casts => Pointer::RoundTrip(self.random.usize(..POINTERS)),
            _ => Pointer::Variable(self.random.usize(..POINTERS)),
        }
    }

    pub fn index(&mut self, len: usize) -> Number {
        if self.one_in(2) || self.features.style == Style::Branching && !self.one_in(4) {
            return Number::Constant(self.random.u8(..len as u8));
        }
        let index = self.number(0);
        if self.features.careless && self.one_in(3) {
            return index;
        }
        Number::Binary(Operator::And, [index, Number::Constant(len as u8 - 1)].into())
    }

    pub fn comparison(&mut self) -> Comparison {
        use Comparison::*;
        let has_integers = self.features.casts || self.features.address_order;
        [Pointers, Integers, Difference][self.random.usize(..if has_integers { 3 } else { 1 })]
    }

    pub fn compute(&mut self) {
        use PartialOperator::*;
        let operator = [SignedAdd, SignedSub, SignedMul, SignedDiv, UnsignedDiv, UnsignedRem]
            [self.random.usize(..6)];
        let (to, left, right) = (self.variable(), self.number(0), self.number(1));
        let divides = matches!(operator, SignedDiv | UnsignedDiv | UnsignedRem);
        let is_guarded = divides && !(self.features.careless && self.one_in(2));
        let is_nonzero = Condition::Compare(Relation::Ne, right.clone(), Number::Constant(0));
        let guard = is_guarded.then(|| self.push(JumpUnless(is_nonzero, 0)));
        self.push(Compute(to, operator, [left, right]));
        guard.into_iter().for_each(|guard| self.land(guard));
    }
}

pub fn is_below(variable: Variable, bound: u8) -> Condition {
    Condition::Compare(Relation::Ult, Number::Variable(variable), Number::Constant(bound))
}

pub fn successor(variable: Variable) -> Number {
    Number::Binary(Operator::Add, [Number::Variable(variable), Number::Constant(1)].into())
}
