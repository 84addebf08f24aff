//! A circuit for each integer operation. A word is its bits, lowest first.
//!
//! This is bit-blasting, as in Kroening and Strichman, *Decision Procedures* (2008): ripple-carry adders,
//! shift-and-add multipliers and barrel shifters. A quotient is computed by long division, not constrained by a
//! product.

use super::gates::{Circuit, FALSE, Literal, TRUE};
use crate::range::Order;
use crate::semantics::{BinaryOp, Bits, Comparison, Op, shift_mask};

pub(crate) type Word = Vec<Literal>;

pub(crate) fn constant(bits: Bits) -> Word {
    (0..bits.width()).map(|i| if bits.value() >> i & 1 == 1 { TRUE } else { FALSE }).collect()
}

fn not(word: &[Literal]) -> Word {
    word.iter().map(|bit| -bit).collect()
}

fn sign(word: &[Literal]) -> Literal {
    word[word.len() - 1]
}

fn extend(word: &[Literal], width: usize, fill: Literal) -> Word {
    word.iter().copied().chain(std::iter::repeat(fill)).take(width).collect()
}

impl Circuit {
    /// The result of `op`, or `None` for a float operation.
    pub fn apply(&mut self, op: Op, operands: &[&[Literal]]) -> Option<Word> {
        let a = operands[0];
        Some(match op {
            Op::Binary(op) => self.binary(op, a, operands[1]),
            Op::Compare(comparison) => vec![self.compare(comparison, a, operands[1])],
            Op::ZeroExtend(width) => extend(a, width.into(), FALSE),
            Op::SignExtend(width) => extend(a, width.into(), sign(a)),
            Op::Extract { low, width } => a[low.into()..][..width.into()].to_vec(),
            Op::Concat => [operands[1], a].concat(),
            Op::Select => self.select(a[0], operands[1], operands[2]),
            Op::Float(_) => return None,
        })
    }

    fn binary(&mut self, op: BinaryOp, a: &[Literal], b: &[Literal]) -> Word {
        match op {
            BinaryOp::Add => self.add(a, b, FALSE),
            BinaryOp::Sub => self.add(a, &not(b), TRUE),
            BinaryOp::Mul => self.multiply(a, b),
            BinaryOp::UDiv => self.divide(a, b).0,
            BinaryOp::URem => self.divide(a, b).1,
            BinaryOp::SDiv | BinaryOp::SRem => {
                let magnitudes = [a, b].map(|word| self.negate_if(sign(word), word));
                let (quotient, remainder) = self.divide(&magnitudes[0], &magnitudes[1]);
                if op == BinaryOp::SRem {
                    return self.negate_if(sign(a), &remainder);
                }
                let signs_differ = self.xor(sign(a), sign(b));
                self.negate_if(signs_differ, &quotient)
            }
            BinaryOp::And => self.bitwise(a, b, Self::and),
            BinaryOp::Or => self.bitwise(a, b, Self::or),
            BinaryOp::Xor => self.bitwise(a, b, Self::xor),
            BinaryOp::LShr => self.shift_right(a.to_vec(), b, FALSE),
            BinaryOp::AShr => self.shift_right(a.to_vec(), b, sign(a)),
            BinaryOp::Shl => {
                let mirrored = self.shift_right(a.iter().rev().copied().collect(), b, FALSE);
                mirrored.into_iter().rev().collect()
            }
        }
    }

    fn compare(&mut self, comparison: Comparison, a: &[Literal], b: &[Literal]) -> Literal {
        use Comparison::*;
        let order = if matches!(comparison, Slt | Sle | Sgt | Sge) {
            Order::Signed
        } else {
            Order::Unsigned
        };
        match comparison {
            Eq => self.equal(a, b),
            Ne => -self.equal(a, b),
            Ult | Slt => self.less(a, b, order),
            Ugt | Sgt => self.less(b, a, order),
            Ule | Sle => -self.less(b, a, order),
            Uge | Sge => -self.less(a, b, order),
        }
    }

    fn bitwise(
        &mut self,
        a: &[Literal],
        b: &[Literal],
        gate: impl Fn(&mut Self, Literal, Literal) -> Literal,
    ) -> Word {
        a.iter().zip(b).map(|(&a, &b)| gate(self, a, b)).collect()
    }

    fn select(&mut self, condition: Literal, then: &[Literal], otherwise: &[Literal]) -> Word {
        self.bitwise(then, otherwise, |circuit, a, b| circuit.choice(condition, a, b))
    }

    fn equal(&mut self, a: &[Literal], b: &[Literal]) -> Literal {
        let differences = self.bitwise(a, b, Self::xor);
        differences.into_iter().rfold(TRUE, |all, differs| self.and(all, -differs))
    }

    fn less(&mut self, a: &[Literal], b: &[Literal], order: Order) -> Literal {
        (0..a.len()).fold(FALSE, |less_so_far, i| {
            // The sign bit has a negative weight, so it compares the other way round.
            let weight = if order == Order::Signed && i == a.len() - 1 { -1 } else { 1 };
            self.majority([-a[i] * weight, b[i] * weight, less_so_far])
        })
    }

    fn add(&mut self, a: &[Literal], b: &[Literal], mut carry: Literal) -> Word {
        let sum_bit = |i: usize| {
            if i > 0 {
                carry = self.majority([a[i - 1], b[i - 1], carry]);
            }
            let half = self.xor(a[i], b[i]);
            self.xor(half, carry)
        };
        (0..a.len()).map(sum_bit).collect()
    }

    fn negate_if(&mut self, condition: Literal, word: &[Literal]) -> Word {
        // Negating flips every bit above the lowest one that is set.
        let mut any_below = FALSE;
        let negate_bit = |&bit: &Literal| {
            let flips = self.and(condition, any_below);
            any_below = self.or(any_below, bit);
            self.xor(bit, flips)
        };
        word.iter().map(negate_bit).collect()
    }

    fn multiply(&mut self, a: &[Literal], b: &[Literal]) -> Word {
        let width = a.len();
        let mut product = vec![FALSE; width];
        let mut shift = 0;
        while shift < width {
            // A run of ones in a constant factor is one subtraction and one addition.
            let run = b[shift..].iter().take_while(|&&bit| bit == TRUE).count();
            if run > 2 {
                self.accumulate(&mut product[shift..], &not(a), TRUE);
                shift += run;
                self.accumulate(&mut product[shift..], a, FALSE);
            } else {
                let row: Word =
                    a[..width - shift].iter().map(|&bit| self.and(bit, b[shift])).collect();
                self.accumulate(&mut product[shift..], &row, FALSE);
                shift += 1;
            }
        }
        product
    }

    fn accumulate(&mut self, total: &mut [Literal], addend: &[Literal], carry: Literal) {
        let sum = self.add(total, addend, carry);
        total.copy_from_slice(&sum);
    }

    /// Long division. A divisor of 0 always fits, which gives the results that SMT-LIB asks for.
    fn divide(&mut self, dividend: &[Literal], divisor: &[Literal]) -> (Word, Word) {
        let width = dividend.len();
        let significant = divisor.iter().rposition(|&bit| bit != FALSE).map_or(0, |top| top + 1);
        let (mut quotient, mut remainder) = (vec![FALSE; width], Word::new());
        for i in (0..width).rev() {
            remainder.insert(0, dividend[i]);
            let (low, high) = divisor.split_at(remainder.len());
            let too_small = self.less(&remainder, low, Order::Unsigned);
            quotient[i] = high.iter().rfold(TRUE, |all, &bit| self.and(all, -bit));
            quotient[i] = self.and(quotient[i], -too_small);
            let reduced = self.add(&remainder, &not(low), TRUE);
            remainder = self.select(quotient[i], &reduced, &remainder);
            // The remainder is below a divisor that cannot be 0, so it needs no more bits.
            if divisor.contains(&TRUE) {
                remainder.iter_mut().skip(significant).for_each(|bit| *bit = FALSE);
            }
        }
        (quotient, remainder)
    }

    fn shift_right(&mut self, mut word: Word, amount: &[Literal], fill: Literal) -> Word {
        let width = word.len();
        let stages = shift_mask(width as u8).count_ones() as usize;
        for (stage, &bit) in amount[..stages].iter().enumerate() {
            let shifted = extend(&word[1 << stage..], width, fill);
            word = self.select(bit, &shifted, &word);
        }
        word
    }
}
