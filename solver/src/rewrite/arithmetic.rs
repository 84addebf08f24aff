//! Rules for the binary operations.

use crate::semantics::BinaryOp::{self, *};
use crate::semantics::{Bits, Op, mask, shift_mask};
use crate::term::{Term, Terms};

impl Terms {
    pub(super) fn rewrite_binary(&mut self, op: BinaryOp, a: Term, b: Term) -> Option<Term> {
        let rank = |term| (self.as_constant(term).is_some(), term);
        if matches!(op, Add | Mul | And | Or | Xor) && rank(a) > rank(b) {
            return Some(self.binary(op, b, a));
        }
        let constant = self.as_constant(b).map(Bits::value);
        match (op, constant) {
            (Add | Sub, _) if self.width(a) == 1 => Some(self.binary(Xor, a, b)),
            (Mul, _) if self.width(a) == 1 => Some(self.binary(And, a, b)),
            (Add, Some(amount)) => Some(self.offset(a, amount)),
            (Sub, Some(amount)) => Some(self.offset(a, amount.wrapping_neg())),
            (Add, None) => Some(self.build(&self.linear(&[(a, 1), (b, 1)]))),
            (Sub, None) => Some(self.build(&self.linear(&[(a, 1), (b, u64::MAX)]))),
            (Mul, Some(factor)) => Some(self.build(&self.linear(&[(a, factor)]))),
            (UDiv, Some(divisor)) if divisor.is_power_of_two() => {
                Some(self.binary_constant(LShr, a, divisor.ilog2().into()))
            }
            (URem, Some(divisor)) if divisor.is_power_of_two() => {
                Some(self.binary_constant(And, a, divisor - 1))
            }
            (URem, _) if self.range(a).unsigned().1 < self.range(b).unsigned().0 => Some(a),
            (SDiv | SRem, _) => self.rewrite_signed_division(op, a, b),
            (Shl | LShr | AShr, Some(amount)) => Some(self.shift_by_constant(op, a, amount)),
            (And | Or | Xor, Some(bits)) => self.rewrite_masking(op, a, bits),
            (And | Or | Xor, None) => self.rewrite_logic(op, a, b),
            _ => None,
        }
    }

    /// Dividers are the largest circuits, and C makes them wider than their operands need.
    fn rewrite_signed_division(&mut self, op: BinaryOp, a: Term, b: Term) -> Option<Term> {
        let (dividend, divisor) = (self.range(a).signed(), self.range(b).signed());
        if divisor == (1, 1) {
            return Some(if op == SDiv { a } else { self.constant_like(a, 0) });
        }
        if dividend.0 >= 0 && divisor.0 >= 0 {
            return Some(self.binary(if op == SDiv { UDiv } else { URem }, a, b));
        }
        let magnitudes =
            !dividend.0.min(-1) | dividend.1.max(0) | !divisor.0.min(-1) | divisor.1.max(0);
        // One bit for the sign, and one so that the least value divided by -1 fits.
        let needed = 64 - magnitudes.leading_zeros() as u8 + 2;
        let width = self.width(a);
        if needed >= width {
            return None;
        }
        let operands = [a, b].map(|operand| self.extract(operand, 0, needed));
        let narrow = self.intern(Op::Binary(op), &operands);
        Some(self.apply(Op::SignExtend(width), &[narrow]))
    }

    fn shift_by_constant(&mut self, op: BinaryOp, term: Term, amount: u64) -> Term {
        let width = self.width(term);
        let amount = (amount & shift_mask(width)) as u8;
        match op {
            AShr => {
                let amount = amount.min(width - 1);
                let kept = self.extract(term, amount, width - amount);
                self.apply(Op::SignExtend(width), &[kept])
            }
            _ if amount >= width => self.constant_like(term, 0),
            Shl => self.binary_constant(Mul, term, 1 << amount),
            _ => {
                let kept = self.extract(term, amount, width - amount);
                self.apply(Op::ZeroExtend(width), &[kept])
            }
        }
    }

    fn rewrite_masking(&mut self, op: BinaryOp, term: Term, bits: u64) -> Option<Term> {
        let (range, width) = (self.range(term), self.width(term));
        let changed = match op {
            And => range.possible_ones() & !bits,
            Or => bits & !range.certain_ones(),
            _ => bits,
        };
        if changed == 0 {
            return Some(term);
        }
        if let Some((inner, earlier)) = self.with_constant(term, op) {
            let both = op.evaluate(Bits::new(earlier, width), Bits::new(bits, width));
            return Some(self.binary_constant(op, inner, both.value()));
        }
        let narrow = match self.as_apply(term) {
            _ if op == And && bits != 0 && bits & bits.wrapping_add(1) == 0 => {
                self.extract(term, 0, bits.count_ones() as u8)
            }
            Some((Op::ZeroExtend(_), [inner, ..]))
                if op == And || bits <= mask(self.width(inner)) =>
            {
                self.binary_constant(op, inner, bits)
            }
            _ => return None,
        };
        Some(self.apply(Op::ZeroExtend(width), &[narrow]))
    }

    fn rewrite_logic(&mut self, op: BinaryOp, a: Term, b: Term) -> Option<Term> {
        let width = self.width(a);
        if a == b {
            return Some(if op == Xor { self.constant_like(a, 0) } else { a });
        }
        if self.with_constant(b, Xor) == Some((a, mask(width))) {
            return Some(self.constant_like(a, if op == And { 0 } else { u64::MAX }));
        }
        match (self.as_apply(a), self.as_apply(b)) {
            (_, Some((Op::Binary(inner), [x, y, _]))) if inner == op && (x == a || y == a) => {
                let other = if x == a { y } else { x };
                Some(if op == Xor { other } else { b })
            }
            (Some((Op::ZeroExtend(_), [x, ..])), Some((Op::ZeroExtend(_), [y, ..])))
                if self.width(x) == self.width(y) =>
            {
                let narrow = self.binary(op, x, y);
                Some(self.apply(Op::ZeroExtend(width), &[narrow]))
            }
            _ if op == Or => self.as_concat(a, b).or_else(|| self.as_concat(b, a)),
            _ => None,
        }
    }

    /// `high << n | low` is a concatenation when `low` has only `n` bits.
    fn as_concat(&mut self, shifted: Term, low: Term) -> Option<Term> {
        let (high, factor) = self.with_constant(shifted, Mul)?;
        if !factor.is_power_of_two() || factor == 1 || self.range(low).possible_ones() >= factor {
            return None;
        }
        let split = factor.ilog2() as u8;
        let parts = [self.extract(high, 0, self.width(low) - split), self.extract(low, 0, split)];
        Some(self.apply(Op::Concat, &parts))
    }
}
