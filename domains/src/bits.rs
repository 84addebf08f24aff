//! Known bits: each bit is 0, 1 or unknown.
//!
//! The rules that work bit by bit are methods of [`KnownBits`], which the solver uses too. The leading bits of a
//! product or quotient, and what an order says, come from the intervals that the bits allow.

use symjit_solver::transfer::{KnownBits, low_bits};

use crate::interval::{IntervalDomain, Ranges};
use crate::semantics::{BinaryOp, Bits, Comparison, mask};
use crate::{Domain, Refined, Summary, operation};

pub(crate) struct BitsDomain;

/// The intervals that some bits allow.
fn ranges(bits: &KnownBits, width: u8) -> Ranges {
    Ranges::full(width).with_bits(*bits, width)
}

/// The leading bits of a result, which follow from the sizes of the operands.
fn by_size(op: BinaryOp, a: &KnownBits, b: &KnownBits, width: u8) -> Ranges {
    operation::binary(&IntervalDomain, op, &ranges(a, width), &ranges(b, width), width)
}

/// A remainder is `a` less a multiple of `b`, so it keeps as many low bits as `b` has trailing zeros.
fn remainder(op: BinaryOp, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
    let low = a.only(low_bits(b.zeros.trailing_ones()));
    by_size(op, a, b, width).with_bits(low, width).known_bits(width).combine(low)
}

/// Refines by the intervals that the bits allow.
fn order(comparison: Comparison, a: &KnownBits, b: &KnownBits, width: u8) -> Refined<KnownBits> {
    let (x, y) = operation::refine(
        &IntervalDomain,
        comparison,
        &ranges(a, width),
        &ranges(b, width),
        width,
    )?;
    let learn = |bits: &KnownBits, ranges: Ranges| {
        Some(ranges.with_bits(*bits, width).non_empty()?.known_bits(width).combine(*bits))
    };
    learn(a, x).zip(learn(b, y))
}

impl Domain for BitsDomain {
    type Element = KnownBits;

    fn name(&self) -> &str {
        "bits"
    }

    fn description(&self) -> &str {
        "known bits: each is 0, 1 or unknown"
    }

    fn top(&self, _: u8) -> KnownBits {
        KnownBits::default()
    }

    fn lift(&self, value: Bits) -> KnownBits {
        KnownBits::of(value.value(), mask(value.width()))
    }

    fn contains(&self, a: &KnownBits, value: Bits) -> bool {
        a.allows(value.value())
    }

    fn join(&self, a: &KnownBits, b: &KnownBits, _: u8) -> KnownBits {
        a.common(*b)
    }

    fn meet(&self, a: &KnownBits, b: &KnownBits, _: u8) -> Option<KnownBits> {
        Some(a.combine(*b)).filter(|both| both.zeros & both.ones == 0)
    }

    /// A long run of one digit at the top is shortened, as in `0b0…0?100`.
    fn describe(&self, a: &KnownBits, _: bool, width: u8) -> String {
        let digit = |bit| match (a.zeros >> bit & 1, a.ones >> bit & 1) {
            (1, _) => '0',
            (_, 1) => '1',
            _ => '?',
        };
        let digits: String = (0..width).rev().map(digit).collect();
        let first = digit(width - 1);
        match digits.trim_start_matches(first) {
            rest if digits.len() - rest.len() > 8 => format!("0b{first}…{first}{rest}"),
            _ => format!("0b{digits}"),
        }
    }

    fn add(&self, a: &KnownBits, b: &KnownBits, _: u8) -> KnownBits {
        a.sum(*b)
    }

    fn sub(&self, a: &KnownBits, b: &KnownBits, _: u8) -> KnownBits {
        a.difference(*b)
    }

    fn mul(&self, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
        by_size(BinaryOp::Mul, a, b, width).known_bits(width).combine(a.product(*b, width))
    }

    fn udiv(&self, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
        match b.single(width).filter(|divisor| divisor.is_power_of_two()) {
            Some(divisor) => {
                self.lshr(a, &self.lift(Bits::new(divisor.ilog2().into(), width)), width)
            }
            None => by_size(BinaryOp::UDiv, a, b, width).known_bits(width),
        }
    }

    fn sdiv(&self, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
        by_size(BinaryOp::SDiv, a, b, width).known_bits(width)
    }

    fn urem(&self, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
        remainder(BinaryOp::URem, a, b, width)
    }

    fn srem(&self, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
        remainder(BinaryOp::SRem, a, b, width)
    }

    fn and(&self, a: &KnownBits, b: &KnownBits, _: u8) -> KnownBits {
        a.and(*b)
    }

    fn or(&self, a: &KnownBits, b: &KnownBits, _: u8) -> KnownBits {
        a.or(*b)
    }

    fn xor(&self, a: &KnownBits, b: &KnownBits, _: u8) -> KnownBits {
        a.xor(*b)
    }

    fn shl(&self, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
        a.shifted(BinaryOp::Shl, *b, width)
    }

    fn lshr(&self, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
        a.shifted(BinaryOp::LShr, *b, width)
    }

    fn ashr(&self, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
        a.shifted(BinaryOp::AShr, *b, width)
    }

    fn zero_extend(&self, a: &KnownBits, from: u8, to: u8) -> KnownBits {
        KnownBits { zeros: a.zeros | mask(to) & !mask(from), ones: a.ones }
    }

    fn sign_extend(&self, a: &KnownBits, from: u8, to: u8) -> KnownBits {
        let extend = |bits| Bits::new(bits, from).signed() as u64 & mask(to);
        KnownBits { zeros: extend(a.zeros), ones: extend(a.ones) }
    }

    fn truncate(&self, a: &KnownBits, _: u8, to: u8) -> KnownBits {
        a.only(mask(to))
    }

    fn refine_ne(&self, a: &KnownBits, b: &KnownBits, width: u8) -> Refined<KnownBits> {
        order(Comparison::Ne, a, b, width)
    }

    fn refine_ult(&self, a: &KnownBits, b: &KnownBits, width: u8) -> Refined<KnownBits> {
        order(Comparison::Ult, a, b, width)
    }

    fn refine_ule(&self, a: &KnownBits, b: &KnownBits, width: u8) -> Refined<KnownBits> {
        order(Comparison::Ule, a, b, width)
    }

    fn refine_slt(&self, a: &KnownBits, b: &KnownBits, width: u8) -> Refined<KnownBits> {
        order(Comparison::Slt, a, b, width)
    }

    fn refine_sle(&self, a: &KnownBits, b: &KnownBits, width: u8) -> Refined<KnownBits> {
        order(Comparison::Sle, a, b, width)
    }

    fn summarise(&self, a: &KnownBits, width: u8) -> Summary {
        Summary::new(Ranges::full(width), *a, width)
    }

    fn approximate(&self, summary: &Summary, _: u8) -> KnownBits {
        summary.bits()
    }
}
