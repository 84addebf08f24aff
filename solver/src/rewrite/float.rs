//! Rules for floats. A circuit for a square root or a conversion is large, and often only its NaNs matter.

use crate::semantics::{BinaryOp, FloatOp, Op};
use crate::term::{Term, Terms};

const fn comparison(less: bool, unordered: bool) -> Op {
    Op::Float(FloatOp::Compare { less, equal: false, greater: false, unordered })
}

impl Terms {
    /// Comparing a float with itself, or asking only whether two are ordered, is a test for NaN.
    pub(super) fn rewrite_float(&mut self, op: FloatOp, operands: &[Term]) -> Option<Term> {
        let (FloatOp::Compare { less, equal, greater, unordered }, &[a, b]) = (op, operands) else {
            return None;
        };
        let is_nan = if a == b {
            self.is_nan(a)
        } else if less == equal && equal == greater {
            let [a, b] = [a, b].map(|float| self.apply(comparison(false, true), &[float, float]));
            self.binary(BinaryOp::Or, a, b)
        } else {
            return None;
        };
        let [then, otherwise] = [unordered, equal].map(|holds| self.constant(holds.into()));
        Some(self.apply(Op::Select, &[is_nan, then, otherwise]))
    }

    fn is_nan(&mut self, float: Term) -> Term {
        use FloatOp::*;
        let is_itself = comparison(false, true);
        match self.as_apply(float) {
            Some((Op::Float(FromSigned(_) | FromUnsigned(_)), _)) => self.constant(false.into()),
            Some((
                Op::Float(Floor | Ceil | Trunc | Round | RoundEven | Convert(_)),
                [inner, ..],
            )) => self.apply(is_itself, &[inner, inner]),
            Some((Op::Float(Sqrt), [inner, ..])) => {
                let zero = self.constant_like(inner, 0);
                let is_negative = self.apply(comparison(true, false), &[inner, zero]);
                let is_nan = self.apply(is_itself, &[inner, inner]);
                self.binary(BinaryOp::Or, is_negative, is_nan)
            }
            _ => self.intern(is_itself, &[float, float]),
        }
    }
}
