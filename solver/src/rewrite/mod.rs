//! Simplification of terms as they are made.
//!
//! A rule returns `None` when it does not apply. The other layers rely on the normal forms only
//! for speed: a constant operand is on the right, a sum has its constant outermost, comparisons
//! are `Eq`, `Ult` or `Slt`, and negation is xor with 1.

mod arithmetic;
mod compare;
mod float;
mod linear;
mod slices;

pub(crate) use linear::{inverse, quotient};

use crate::semantics::{BinaryOp, Bits, Op, evaluate};
use crate::term::{Operands, Term, Terms};

/// Rules make terms, which runs more rules. Past this depth, terms are made as they stand. That gives up some
/// simplification to bound the stack.
const MAX_REWRITE_DEPTH: u8 = 24;

impl Terms {
    /// A simplified term for `op` on `operands`, whose number and widths must fit it.
    pub fn apply(&mut self, op: Op, operands: &[Term]) -> Term {
        debug_assert!(self.fits(op, operands), "{op:?} does not fit its operands");
        if let [Some(a), Some(b), Some(c)] = Operands::new(operands).map(|t| self.as_constant(t)) {
            return self.constant(evaluate(op, &[a, b, c][..operands.len()]));
        }
        if self.rewrite_depth == MAX_REWRITE_DEPTH {
            return self.intern(op, operands);
        }
        self.rewrite_depth += 1;
        let rewritten = self
            .fold_into_select(op, operands)
            .or_else(|| self.pair_arms(op, operands))
            .or_else(|| self.rewrite(op, operands));
        self.rewrite_depth -= 1;
        rewritten.unwrap_or_else(|| self.intern(op, operands))
    }

    /// The bitwise complement; for a condition, its negation.
    pub fn not(&mut self, term: Term) -> Term {
        self.binary_constant(BinaryOp::Xor, term, u64::MAX)
    }

    pub(crate) fn binary(&mut self, op: BinaryOp, left: Term, right: Term) -> Term {
        self.apply(Op::Binary(op), &[left, right])
    }

    pub(crate) fn binary_constant(&mut self, op: BinaryOp, left: Term, right: u64) -> Term {
        let right = self.constant_like(left, right);
        self.binary(op, left, right)
    }

    fn fits(&self, op: Op, operands: &[Term]) -> bool {
        let width = |i: usize| self.width(operands[i]);
        operands.len() == op.arity()
            && match op {
                Op::Binary(_) | Op::Compare(_) => width(0) == width(1),
                Op::ZeroExtend(to) | Op::SignExtend(to) => (width(0)..=64).contains(&to),
                Op::Extract { low, width: taken } => taken > 0 && low + taken <= width(0),
                Op::Concat => width(0) + width(1) <= 64,
                Op::Select => width(0) == 1 && width(1) == width(2),
                Op::Float(_) => (1..operands.len()).all(|i| width(i) == width(0)),
            }
    }

    fn rewrite(&mut self, op: Op, operands: &[Term]) -> Option<Term> {
        let first = operands[0];
        match op {
            Op::Binary(op) => self.rewrite_binary(op, first, operands[1]),
            Op::Compare(comparison) => Some(self.rewrite_compare(comparison, first, operands[1])),
            Op::ZeroExtend(width) => {
                self.rewrite_zero_extend(first, width).or_else(|| self.cast_arms(op, first))
            }
            Op::SignExtend(width) => {
                self.rewrite_sign_extend(first, width).or_else(|| self.cast_arms(op, first))
            }
            Op::Extract { low, width } => {
                self.rewrite_extract(first, low, width).or_else(|| self.cast_arms(op, first))
            }
            Op::Concat => self.rewrite_concat(first, operands[1]),
            Op::Select => self.rewrite_select(first, operands[1], operands[2]),
            Op::Float(op) => self.rewrite_float(op, operands),
        }
    }

    /// `f(c ? 1 : 2, 3)` is `c ? f(1, 3) : f(2, 3)`, and both arms are constants.
    fn fold_into_select(&mut self, op: Op, operands: &[Term]) -> Option<Term> {
        if op == Op::Select {
            return None;
        }
        let mut condition = None;
        let mut arms = [[Bits::from(false); 3]; 2];
        for (i, &operand) in operands.iter().enumerate() {
            let (then, otherwise) = match self.as_apply(operand) {
                Some((Op::Select, [c, a, b])) if *condition.get_or_insert(c) == c => (a, b),
                Some(_) => return None,
                None => (operand, operand),
            };
            (arms[0][i], arms[1][i]) = (self.as_constant(then)?, self.as_constant(otherwise)?);
        }
        let [then, otherwise] = arms.map(|arm| self.constant(evaluate(op, &arm[..operands.len()])));
        Some(self.apply(Op::Select, &[condition?, then, otherwise]))
    }

    /// `f(c ? a : b, c ? x : y)` is `c ? f(a, x) : f(b, y)`. After paths merge, this finds the
    /// products and comparisons that each had by itself.
    fn pair_arms(&mut self, op: Op, operands: &[Term]) -> Option<Term> {
        use BinaryOp::{Mul, SDiv, SRem, UDiv, URem};
        if !matches!(op, Op::Compare(_) | Op::Concat | Op::Binary(Mul | UDiv | SDiv | URem | SRem))
        {
            return None;
        }
        let (Op::Select, left) = self.as_apply(operands[0])? else { return None };
        let (Op::Select, right) = self.as_apply(operands[1])? else { return None };
        // One side must fold away, or nested choices would multiply.
        let folds = |i: usize| {
            let is_constant = |term| self.as_constant(term).is_some();
            is_constant(left[i]) && is_constant(right[i])
                || left[i] == right[i] && matches!(op, Op::Compare(_))
        };
        if left[0] != right[0] || !folds(1) && !folds(2) {
            return None;
        }
        let [then, otherwise] = [1, 2].map(|i| self.apply(op, &[left[i], right[i]]));
        Some(self.apply(Op::Select, &[left[0], then, otherwise]))
    }

    /// A cast of `c ? 1 : x` is `c ? cast(1) : cast(x)`. Bits are taken that way only from an `x`
    /// that was joined from pieces, because any other value must split into bytes and join again.
    fn cast_arms(&mut self, op: Op, operand: Term) -> Option<Term> {
        let (Op::Select, [condition, then, otherwise]) = self.as_apply(operand)? else {
            return None;
        };
        // Going down a chain of choices would copy all of it.
        let is_leaf = |term| match self.as_apply(term) {
            Some((Op::Select, _)) => false,
            Some((Op::Concat, _)) => true,
            _ => self.as_constant(term).is_some() || !matches!(op, Op::Extract { .. }),
        };
        let has_constant = self.as_constant(then).or(self.as_constant(otherwise)).is_some();
        if !has_constant || !is_leaf(then) || !is_leaf(otherwise) {
            return None;
        }
        let [then, otherwise] = [then, otherwise].map(|arm| self.apply(op, &[arm]));
        Some(self.apply(Op::Select, &[condition, then, otherwise]))
    }

    fn rewrite_select(&mut self, condition: Term, then: Term, otherwise: Term) -> Option<Term> {
        if let Some(known) = self.as_constant(condition) {
            return Some(if known.value() == 1 { then } else { otherwise });
        }
        if then == otherwise {
            return Some(then);
        }
        if let Some((positive, _)) = self.with_constant(condition, BinaryOp::Xor) {
            return Some(self.apply(Op::Select, &[positive, otherwise, then]));
        }
        let arm = |term, taken: usize| match self.as_apply(term) {
            Some((Op::Select, inner)) if inner[0] == condition => inner[taken],
            _ => term,
        };
        let arms = (arm(then, 1), arm(otherwise, 2));
        if arms != (then, otherwise) {
            return Some(self.apply(Op::Select, &[condition, arms.0, arms.1]));
        }
        if self.width(then) > 1 {
            return self.select_step(condition, then, otherwise);
        }
        let (chosen, known, other) = match (self.as_constant(then), self.as_constant(otherwise)) {
            (Some(known), _) => (condition, known, otherwise),
            (_, Some(known)) => (self.not(condition), known, then),
            _ => return None,
        };
        if known.value() == 1 {
            return Some(self.binary(BinaryOp::Or, chosen, other));
        }
        let not_chosen = self.not(chosen);
        Some(self.binary(BinaryOp::And, not_chosen, other))
    }

    /// `c ? n + 1 : n` is `n + (c ? 1 : 0)`, so a counter on merged paths is a sum.
    fn select_step(&mut self, condition: Term, then: Term, otherwise: Term) -> Option<Term> {
        let step = self.constant_gap(then, otherwise)?;
        let [step, zero] = [step, 0].map(|value| self.constant_like(then, value));
        let amount = self.apply(Op::Select, &[condition, step, zero]);
        Some(self.binary(BinaryOp::Add, otherwise, amount))
    }

    /// `a - b`, if that is plainly a constant though they are not.
    fn constant_gap(&self, a: Term, b: Term) -> Option<u64> {
        let ((a, ours), (b, theirs)) = (self.split_offset(a), self.split_offset(b));
        let gap = ours.wrapping_sub(theirs);
        if a == b {
            return Some(gap);
        }
        // An offset folds into a choice of constants.
        let ((Op::Select, a), (Op::Select, b)) = (self.as_apply(a)?, self.as_apply(b)?) else {
            return None;
        };
        let arms = |i: usize| {
            Some(BinaryOp::Sub.evaluate(self.as_constant(a[i])?, self.as_constant(b[i])?))
        };
        let folded = arms(1)?;
        (a[0] == b[0] && folded == arms(2)?).then(|| gap.wrapping_add(folded.value()))
    }
}
