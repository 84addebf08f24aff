//! Known bits: each bit is 0, 1 or unknown.

use crate::interval::{IntervalDomain, Ranges};
use crate::semantics::{BinaryOp, Bits, Comparison, mask, shift_mask};
use crate::{Domain, Refined, Summary, operation};

pub(crate) struct BitsDomain;

/// The bits known to be 0 and those known to be 1. The default knows none.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug, Default)]
pub(crate) struct KnownBits {
    pub zeros: u64,
    pub ones: u64,
}

/// The lowest `count` bits.
pub(crate) fn low_bits(count: u32) -> u64 {
    u64::MAX.checked_shl(count).map_or(u64::MAX, |high| !high)
}

impl KnownBits {
    /// The bits of `value` at the positions in `known`.
    fn of(value: u64, known: u64) -> Self {
        Self { zeros: !value & known, ones: value & known }
    }

    /// The leading bits that all the values from `min` to `max` share.
    pub fn between(min: u64, max: u64, width: u8) -> Self {
        Self::of(min, mask(width) & !low_bits(64 - (min ^ max).leading_zeros()))
    }

    pub fn common(self, other: Self) -> Self {
        Self { zeros: self.zeros & other.zeros, ones: self.ones & other.ones }
    }

    /// What both know. It may know a bit to be both 0 and 1.
    pub fn combine(self, other: Self) -> Self {
        Self { zeros: self.zeros | other.zeros, ones: self.ones | other.ones }
    }

    pub fn known(self) -> u64 {
        self.zeros | self.ones
    }

    pub fn allows(self, value: u64) -> bool {
        value & self.zeros == 0 && !value & self.ones == 0
    }

    fn not(self) -> Self {
        Self { zeros: self.ones, ones: self.zeros }
    }

    fn single(self, width: u8) -> Option<u64> {
        (self.known() == mask(width)).then_some(self.ones)
    }

    fn only(self, positions: u64) -> Self {
        Self::of(self.ones, self.known() & positions)
    }

    /// The least value from `start` on that has these bits.
    pub fn round_up(self, start: u64, width: u8) -> Option<u64> {
        let wrong = start & self.zeros | !start & self.ones;
        let Some(highest_wrong) = wrong.checked_ilog2() else { return Some(start) };
        // Setting a bit that high puts right all those below it, which are then free to be least.
        let settable = !start & !self.zeros & mask(width) & !low_bits(highest_wrong);
        let below = low_bits(settable.trailing_zeros());
        (settable != 0).then(|| start & !below | (below + 1) | self.ones & below)
    }

    /// The greatest value up to `start` that has these bits.
    pub fn round_down(self, start: u64, width: u8) -> Option<u64> {
        self.not().round_up(!start & mask(width), width).map(|value| !value & mask(width))
    }

    fn ranges(self, width: u8) -> Ranges {
        Ranges::full(width).with_bits(self, width)
    }
}

/// `a + b + carry`. A bit is known if both operands' bits are, and the least and greatest sums carry alike into it.
fn sum(a: KnownBits, b: KnownBits, carry: u64, width: u8) -> KnownBits {
    let least = a.ones.wrapping_add(b.ones).wrapping_add(carry);
    let greatest = (!a.zeros).wrapping_add(!b.zeros).wrapping_add(carry);
    KnownBits::of(least, a.known() & b.known() & !(least ^ greatest) & mask(width))
}

/// The leading bits of a result, which follow from the sizes of the operands.
fn by_size(op: BinaryOp, a: &KnownBits, b: &KnownBits, width: u8) -> Ranges {
    operation::binary(&IntervalDomain, op, &a.ranges(width), &b.ranges(width), width)
}

/// A remainder is `a` less a multiple of `b`, so it keeps as many low bits as `b` has trailing zeros.
fn remainder(op: BinaryOp, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
    let low = a.only(low_bits(b.zeros.trailing_ones()));
    by_size(op, a, b, width).with_bits(low, width).known_bits(width).combine(low)
}

/// What the shifts by all the possible amounts have in common.
fn shift(op: BinaryOp, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
    let b = b.only(shift_mask(width));
    let amounts = (b.ones..=!b.zeros & shift_mask(width)).filter(|&amount| b.allows(amount));
    let by = |amount| {
        let shifted = |bits| op.evaluate(Bits::new(bits, width), Bits::new(amount, width)).value();
        KnownBits { zeros: !shifted(!a.zeros) & mask(width), ones: shifted(a.ones) }
    };
    amounts.map(by).reduce(KnownBits::common).unwrap_or_default()
}

/// Refines by the intervals that the bits allow.
fn order(comparison: Comparison, a: &KnownBits, b: &KnownBits, width: u8) -> Refined<KnownBits> {
    let (x, y) =
        operation::refine(&IntervalDomain, comparison, &a.ranges(width), &b.ranges(width), width)?;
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

    fn add(&self, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
        sum(*a, *b, 0, width)
    }

    fn sub(&self, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
        sum(*a, b.not(), 1, width)
    }

    /// The unknown part of each factor is a multiple of a power of two, and so is its share of the product.
    fn mul(&self, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
        let reach =
            |a: &KnownBits, b: &KnownBits| a.known().trailing_ones() + b.zeros.trailing_ones();
        let known = low_bits(reach(a, b).min(reach(b, a))) & mask(width);
        let low = KnownBits::of(a.ones.wrapping_mul(b.ones), known);
        by_size(BinaryOp::Mul, a, b, width).known_bits(width).combine(low)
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
        KnownBits { zeros: a.zeros | b.zeros, ones: a.ones & b.ones }
    }

    fn or(&self, a: &KnownBits, b: &KnownBits, _: u8) -> KnownBits {
        KnownBits { zeros: a.zeros & b.zeros, ones: a.ones | b.ones }
    }

    fn xor(&self, a: &KnownBits, b: &KnownBits, _: u8) -> KnownBits {
        KnownBits::of(a.ones ^ b.ones, a.known() & b.known())
    }

    fn shl(&self, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
        shift(BinaryOp::Shl, a, b, width)
    }

    fn lshr(&self, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
        shift(BinaryOp::LShr, a, b, width)
    }

    fn ashr(&self, a: &KnownBits, b: &KnownBits, width: u8) -> KnownBits {
        shift(BinaryOp::AShr, a, b, width)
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
