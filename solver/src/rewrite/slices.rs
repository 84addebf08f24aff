//! Rules for extracting, joining and extending, which undo the splitting of values into bytes.

use crate::semantics::{BinaryOp, Bits, Op, mask};
use crate::term::{Term, Terms};

impl Terms {
    pub(crate) fn extract(&mut self, term: Term, low: u8, width: u8) -> Term {
        self.apply(Op::Extract { low, width }, &[term])
    }

    pub(super) fn rewrite_zero_extend(&mut self, term: Term, width: u8) -> Option<Term> {
        if self.width(term) == width {
            return Some(term);
        }
        match self.as_apply(term)? {
            (Op::ZeroExtend(_), [inner, ..]) => Some(self.apply(Op::ZeroExtend(width), &[inner])),
            (Op::Extract { low: 0, width: kept }, [whole, ..]) => {
                let lossless = self.range(whole).unsigned().1 <= mask(kept);
                (lossless && self.width(whole) == width).then_some(whole)
            }
            _ => None,
        }
    }

    pub(super) fn rewrite_sign_extend(&mut self, term: Term, width: u8) -> Option<Term> {
        if self.width(term) == width || self.range(term).signed().0 >= 0 {
            return Some(self.apply(Op::ZeroExtend(width), &[term]));
        }
        match self.as_apply(term)? {
            (Op::SignExtend(_), [inner, ..]) => Some(self.apply(Op::SignExtend(width), &[inner])),
            _ => None,
        }
    }

    pub(super) fn rewrite_extract(&mut self, term: Term, low: u8, width: u8) -> Option<Term> {
        if width == self.width(term) {
            return Some(term);
        }
        let (op, [first, second, _]) = self.as_apply(term)?;
        let inner = self.width(first);
        Some(match op {
            Op::Extract { low: earlier, .. } => self.extract(first, earlier + low, width),
            Op::ZeroExtend(_) if low >= inner => self.constant(Bits::new(0, width)),
            Op::ZeroExtend(_) => {
                let kept = self.extract(first, low, width.min(inner - low));
                self.apply(Op::ZeroExtend(width), &[kept])
            }
            Op::SignExtend(_) => {
                let low = low.min(inner - 1);
                let kept = self.extract(first, low, width.min(inner - low));
                self.apply(Op::SignExtend(width), &[kept])
            }
            Op::Concat => match self.width(second) {
                split if low >= split => self.extract(first, low - split, width),
                split if low + width <= split => self.extract(second, low, width),
                split => {
                    let high = self.extract(first, 0, low + width - split);
                    let low = self.extract(second, low, split - low);
                    self.apply(Op::Concat, &[high, low])
                }
            },
            Op::Binary(BinaryOp::Add | BinaryOp::Sub | BinaryOp::Mul) if low == 0 => {
                return self.truncate_sum(term, width);
            }
            _ => return None,
        })
    }

    /// Computes a sum of widened values at the narrow width, if only that much of it is used.
    fn truncate_sum(&mut self, term: Term, width: u8) -> Option<Term> {
        let sum = self.linear(&[(term, 1)]);
        let is_widened = |&(summand, _): &(Term, u64)| {
            matches!(self.as_apply(summand),
                Some((Op::ZeroExtend(_) | Op::SignExtend(_), [inner, ..])) if self.width(inner) <= width)
        };
        if width == 1 || !sum.summands.iter().all(is_widened) {
            return None;
        }
        let mut parts = vec![(self.constant(Bits::new(sum.constant, width)), 1)];
        parts.extend(
            sum.summands.iter().map(|&(term, factor)| (self.extract(term, 0, width), factor)),
        );
        Some(self.build(&self.linear(&parts)))
    }

    pub(super) fn rewrite_concat(&mut self, high: Term, low: Term) -> Option<Term> {
        if let Some(fused) = self.fuse(high, low) {
            return Some(fused);
        }
        if let Some((Op::ZeroExtend(_), [inner, ..])) = self.as_apply(high) {
            let narrow = self.apply(Op::Concat, &[inner, low]);
            return Some(self.apply(Op::ZeroExtend(self.width(high) + self.width(low)), &[narrow]));
        }
        if let Some((Op::Concat, [top, middle, _])) = self.as_apply(high)
            && let Some(fused) = self.fuse(middle, low)
        {
            return Some(self.apply(Op::Concat, &[top, fused]));
        }
        let (Op::Concat, [middle, bottom, _]) = self.as_apply(low)? else { return None };
        let fused = self.fuse(high, middle)?;
        Some(self.apply(Op::Concat, &[fused, bottom]))
    }

    /// The concatenation of `high` and `low`, if it is one piece of something.
    fn fuse(&mut self, high: Term, low: Term) -> Option<Term> {
        let low_width = self.width(low);
        let width = self.width(high) + low_width;
        if let Some(bits) = self.as_constant(high) {
            return match self.as_constant(low) {
                Some(_) => Some(self.apply(Op::Concat, &[high, low])),
                None => (bits.value() == 0).then(|| self.apply(Op::ZeroExtend(width), &[low])),
            };
        }
        match self.as_apply(high)? {
            // The low piece may have been rewritten, so compare it with what extracting gives.
            (Op::Extract { low: start, .. }, [whole, ..]) if start >= low_width => {
                let adjacent = self.extract(whole, start - low_width, low_width) == low;
                adjacent.then(|| self.extract(whole, start - low_width, width))
            }
            (Op::SignExtend(_), [inner, ..]) => {
                let is_sign =
                    self.width(inner) == 1 && inner == self.extract(low, low_width - 1, 1);
                let narrow = if is_sign { low } else { self.fuse(inner, low)? };
                Some(self.apply(Op::SignExtend(width), &[narrow]))
            }
            _ => None,
        }
    }
}
