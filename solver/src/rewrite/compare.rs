//! Rules for comparisons.

use super::linear::{Linear, inverse};
use crate::range::Order;
use crate::semantics::{BinaryOp, Bits, Comparison, Op, mask};
use crate::term::{Term, Terms};

impl Terms {
    pub(crate) fn compare(&mut self, comparison: Comparison, left: Term, right: Term) -> Term {
        self.apply(Op::Compare(comparison), &[left, right])
    }

    pub(crate) fn compare_constant(
        &mut self,
        comparison: Comparison,
        left: Term,
        right: u64,
    ) -> Term {
        let right = self.constant_like(left, right);
        self.compare(comparison, left, right)
    }

    pub(super) fn rewrite_compare(&mut self, comparison: Comparison, a: Term, b: Term) -> Term {
        use Comparison::*;
        let positive = match comparison {
            Eq | Ne => self.equal(a, b),
            Ult | Uge => self.less(Order::Unsigned, a, b),
            Ugt | Ule => self.less(Order::Unsigned, b, a),
            Slt | Sge => self.less(Order::Signed, a, b),
            Sgt | Sle => self.less(Order::Signed, b, a),
        };
        if matches!(comparison, Ne | Uge | Ule | Sge | Sle) { self.not(positive) } else { positive }
    }

    fn less(&mut self, order: Order, a: Term, b: Term) -> Term {
        let width = self.width(a);
        let ((base, left), (other_base, right)) = (self.split_offset(a), self.split_offset(b));
        if base == other_base {
            // `b + step < b` exactly when the step wraps around.
            let rank = self.binary_constant(BinaryOp::Add, b, order.bias(width));
            return self.compare_constant(Comparison::Ugt, rank, !left.wrapping_sub(right));
        }
        let comparison = if order == Order::Signed { Comparison::Slt } else { Comparison::Ult };
        match self.unextend(a, b) {
            Some((Op::ZeroExtend(_), a, b)) => self.compare(Comparison::Ult, a, b),
            Some((_, a, b)) => self.compare(comparison, a, b),
            None if width == 1 => {
                let (zero, one) = if order == Order::Signed { (b, a) } else { (a, b) };
                let is_zero = self.not(zero);
                self.binary(BinaryOp::And, is_zero, one)
            }
            None => self.intern(Op::Compare(comparison), &[a, b]),
        }
    }

    /// If `a` and `b` are the same extension of narrower values, that extension and those values.
    fn unextend(&mut self, a: Term, b: Term) -> Option<(Op, Term, Term)> {
        let (op, [inner, ..]) = self.as_apply(a).or(self.as_apply(b))?;
        if !matches!(op, Op::ZeroExtend(_) | Op::SignExtend(_)) {
            return None;
        }
        let width = self.width(inner);
        let mut narrow = |term| match self.as_apply(term) {
            Some((found, [inner, ..])) => {
                (found == op && self.width(inner) == width).then_some(inner)
            }
            None => {
                let wide = self.as_constant(term)?;
                let bits = Bits::new(wide.value(), width);
                (crate::semantics::evaluate(op, &[bits]) == wide).then(|| self.constant(bits))
            }
        };
        Some((op, narrow(a)?, narrow(b)?))
    }

    /// Brings `a == b` to the form `added == subtracted + constant`.
    fn equal(&mut self, a: Term, b: Term) -> Term {
        let width = self.width(a);
        if width == 1 {
            let differ = self.binary(BinaryOp::Xor, a, b);
            return self.not(differ);
        }
        let difference = self.linear(&[(a, 1), (b, u64::MAX)]);
        let (left, right) = match difference.summands[..] {
            [] => return self.constant((difference.constant == 0).into()),
            [(term, factor)] if factor % 2 == 1 => {
                let value = difference.constant.wrapping_neg().wrapping_mul(inverse(factor));
                (term, self.constant_like(term, value))
            }
            _ => self.sides(&difference),
        };
        if let Some((_, left, right)) = self.unextend(left, right) {
            return self.compare(Comparison::Eq, left, right);
        }
        match (self.as_apply(left), self.as_constant(right)) {
            (Some((Op::Binary(BinaryOp::Xor), [x, y, _])), Some(bits)) if bits.value() == 0 => {
                self.compare(Comparison::Eq, x, y)
            }
            _ => self.intern(Op::Compare(Comparison::Eq), &[left, right]),
        }
    }

    /// The two sides of `difference == 0`, with the oldest summand on the left.
    fn sides(&mut self, difference: &Linear) -> (Term, Term) {
        let flip = difference.is_negative(difference.summands[0].1);
        let oriented = |n: u64| (if flip { n.wrapping_neg() } else { n }) & mask(difference.width);
        let (mut left, mut right) =
            (Linear::zero(difference.width), Linear::zero(difference.width));
        for &(term, factor) in &difference.summands {
            match oriented(factor) {
                factor if left.is_negative(factor) => {
                    right.add_summand(term, factor.wrapping_neg())
                }
                factor => left.add_summand(term, factor),
            }
        }
        right.add_constant(oriented(difference.constant).wrapping_neg());
        (self.build(&left), self.build(&right))
    }
}
