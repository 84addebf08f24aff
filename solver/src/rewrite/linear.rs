//! Sums of multiples, in one canonical shape.

use smallvec::{SmallVec, smallvec};

use crate::semantics::{BinaryOp, Bits, Op, mask, sign_bit};
use crate::term::{Node, Term, Terms};

/// Longer sums are not taken apart, which keeps the cost of an addition constant.
const MAX_SUMMANDS: usize = 8;

/// `constant + Σ factor · term`, wrapping around.
pub(crate) struct Linear {
    /// Sorted by term. No factor is zero.
    pub summands: SmallVec<[(Term, u64); MAX_SUMMANDS]>,
    pub constant: u64,
    pub width: u8,
}

impl Linear {
    pub fn zero(width: u8) -> Self {
        Self { summands: SmallVec::new(), constant: 0, width }
    }

    pub fn is_negative(&self, factor: u64) -> bool {
        factor > sign_bit(self.width)
    }

    pub fn add_constant(&mut self, value: u64) {
        self.constant = self.constant.wrapping_add(value) & mask(self.width);
    }

    pub fn add_summand(&mut self, term: Term, factor: u64) {
        let position = self.summands.partition_point(|summand| summand.0 < term);
        let earlier = match self.summands.get(position) {
            Some(summand) if summand.0 == term => self.summands.remove(position).1,
            _ => 0,
        };
        let factor = factor.wrapping_add(earlier) & mask(self.width);
        if factor != 0 {
            self.summands.insert(position, (term, factor));
        }
    }
}

impl Terms {
    /// The sum of the `parts`, each a term and its factor.
    pub(crate) fn linear(&self, parts: &[(Term, u64)]) -> Linear {
        self.expand(parts).unwrap_or_else(|| {
            let mut sum = Linear::zero(self.width(parts[0].0));
            for &(term, factor) in parts {
                let (base, offset) = self.split_offset(term);
                sum.add_constant(offset.wrapping_mul(factor));
                match self.as_constant(base) {
                    Some(bits) => sum.add_constant(bits.value().wrapping_mul(factor)),
                    None => sum.add_summand(base, factor),
                }
            }
            sum
        })
    }

    /// Takes the `parts` apart down to terms that are not sums, unless there are too many.
    fn expand(&self, parts: &[(Term, u64)]) -> Option<Linear> {
        let mut sum = Linear::zero(self.width(parts[0].0));
        let mut pending: SmallVec<[(Term, u64); 16]> = smallvec![];
        pending.extend_from_slice(parts);
        for _ in 0..6 * MAX_SUMMANDS {
            let Some((term, factor)) = pending.pop() else {
                return (sum.summands.len() <= MAX_SUMMANDS).then_some(sum);
            };
            match self.node(term) {
                Node::Constant(bits) => sum.add_constant(bits.value().wrapping_mul(factor)),
                Node::Apply(Op::Binary(BinaryOp::Add), operands) => {
                    pending.extend([(operands[0], factor), (operands[1], factor)]);
                }
                Node::Apply(Op::Binary(BinaryOp::Sub), operands) => {
                    pending.extend([(operands[0], factor), (operands[1], factor.wrapping_neg())]);
                }
                _ => match self.with_constant(term, BinaryOp::Mul) {
                    Some((inner, scale)) => pending.push((inner, factor.wrapping_mul(scale))),
                    None => sum.add_summand(term, factor),
                },
            }
        }
        None
    }

    /// The term for `sum`: what is added, then what is subtracted, then the constant.
    pub(super) fn build(&mut self, sum: &Linear) -> Term {
        let mut total = None;
        for &(term, factor) in sum.summands.iter().filter(|s| !sum.is_negative(s.1)) {
            let multiple = self.multiple(term, factor);
            total = Some(match total {
                Some(total) => self.intern(Op::Binary(BinaryOp::Add), &[total, multiple]),
                None => multiple,
            });
        }
        for &(term, factor) in sum.summands.iter().filter(|s| sum.is_negative(s.1)) {
            let multiple = self.multiple(term, factor.wrapping_neg() & mask(sum.width));
            let minuend = total.unwrap_or_else(|| self.constant_like(term, 0));
            total = Some(self.intern(Op::Binary(BinaryOp::Sub), &[minuend, multiple]));
        }
        match total {
            Some(total) => self.offset(total, sum.constant),
            None => self.constant(Bits::new(sum.constant, sum.width)),
        }
    }

    /// `term + amount`.
    pub(super) fn offset(&mut self, term: Term, amount: u64) -> Term {
        let (base, earlier) = self.split_offset(term);
        let amount = Bits::new(earlier.wrapping_add(amount), self.width(term));
        if amount.value() == 0 {
            return base;
        }
        let amount = self.constant(amount);
        self.intern(Op::Binary(BinaryOp::Add), &[base, amount])
    }

    fn multiple(&mut self, term: Term, factor: u64) -> Term {
        if factor == 1 {
            return term;
        }
        let factor = self.constant_like(term, factor);
        self.intern(Op::Binary(BinaryOp::Mul), &[term, factor])
    }
}

/// A number whose product with `factor` is `value`, but for the low bits that no product has.
#[inline]
pub(crate) fn quotient(value: u64, factor: u64) -> u64 {
    if factor == 1 {
        return value;
    }
    let zeros = factor.trailing_zeros() % 64;
    (value >> zeros).wrapping_mul(inverse(factor >> zeros))
}

/// The number that gives 1 when multiplied by `odd`, at every width.
pub(crate) fn inverse(odd: u64) -> u64 {
    // An odd number is its own inverse in three bits, and each step of Newton's method doubles that.
    (0..5).fold(odd, |x, _| x.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(x))))
}
