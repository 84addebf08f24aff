//! Known bits, as in LLVM's `KnownBits`. No bit above a value's width is known.

use crate::semantics::{BinaryOp, Bits, mask, shift_mask};

/// The bits known to be 0 and those known to be 1. The default knows none.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug, Default)]
pub struct KnownBits {
    /// A mask of the bits that are 0 in every value.
    pub zeros: u64,
    /// A mask of the bits that are 1 in every value.
    pub ones: u64,
}

/// A mask of the lowest `count` bits, which may be none or more than there are.
#[inline]
pub fn low_bits(count: u32) -> u64 {
    1u64.checked_shl(count).unwrap_or(0).wrapping_sub(1)
}

impl KnownBits {
    /// The bits of `value` at the positions in `known`.
    #[inline]
    pub fn of(value: u64, known: u64) -> Self {
        Self { zeros: !value & known, ones: value & known }
    }

    /// The leading bits that all the values from `min` to `max` share.
    #[inline]
    pub fn between(min: u64, max: u64, width: u8) -> Self {
        Self::of(min, mask(width) & !low_bits(64 - (min ^ max).leading_zeros()))
    }

    /// What holds for the values of either.
    #[inline]
    pub fn common(self, other: Self) -> Self {
        Self { zeros: self.zeros & other.zeros, ones: self.ones & other.ones }
    }

    /// What both know. It may know a bit to be both 0 and 1.
    #[inline]
    pub fn combine(self, other: Self) -> Self {
        Self { zeros: self.zeros | other.zeros, ones: self.ones | other.ones }
    }

    /// A mask of the bits that are known.
    #[inline]
    pub fn known(self) -> u64 {
        self.zeros | self.ones
    }

    /// Whether `value` has these bits.
    #[inline]
    pub fn allows(self, value: u64) -> bool {
        value & self.zeros == 0 && !value & self.ones == 0
    }

    /// The bits of `!self`.
    #[inline]
    pub fn inverted(self) -> Self {
        Self { zeros: self.ones, ones: self.zeros }
    }

    /// The value, if every bit is known.
    #[inline]
    pub fn single(self, width: u8) -> Option<u64> {
        (self.known() == mask(width)).then_some(self.ones)
    }

    /// Forgets the bits outside `positions`.
    #[inline]
    pub fn only(self, positions: u64) -> Self {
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
        self.inverted().round_up(!start & mask(width), width).map(|value| !value & mask(width))
    }

    /// The bits of `self & other`.
    #[inline]
    pub fn and(self, other: Self) -> Self {
        Self { zeros: self.zeros | other.zeros, ones: self.ones & other.ones }
    }

    /// The bits of `self | other`.
    #[inline]
    pub fn or(self, other: Self) -> Self {
        Self { zeros: self.zeros & other.zeros, ones: self.ones | other.ones }
    }

    /// The bits of `self ^ other`.
    #[inline]
    pub fn xor(self, other: Self) -> Self {
        Self::of(self.ones ^ other.ones, self.known() & other.known())
    }

    /// The bits of `self + other`.
    #[inline]
    pub fn sum(self, other: Self) -> Self {
        self.sum_with_carry(other, 0)
    }

    /// The bits of `self - other`, which is `self + !other + 1`.
    #[inline]
    pub fn difference(self, other: Self) -> Self {
        self.sum_with_carry(other.inverted(), 1)
    }

    /// A bit is known if both operands' bits are, and the least and greatest sums carry alike into it.
    #[inline]
    fn sum_with_carry(self, other: Self, carry: u64) -> Self {
        let least = self.ones.wrapping_add(other.ones).wrapping_add(carry);
        let greatest = (!self.zeros).wrapping_add(!other.zeros).wrapping_add(carry);
        Self::of(least, self.known() & other.known() & !(least ^ greatest))
    }

    /// The low bits of `self * other`. The unknown part of each factor is a multiple of a power of two, and so is
    /// its share of the product.
    #[inline]
    pub fn product(self, other: Self, width: u8) -> Self {
        let reach = |a: Self, b: Self| a.known().trailing_ones() + b.zeros.trailing_ones();
        let known = low_bits(reach(self, other).min(reach(other, self))) & mask(width);
        Self::of(self.ones.wrapping_mul(other.ones), known)
    }

    /// What the shifts `op` by all the possible amounts have in common.
    pub fn shifted(self, op: BinaryOp, amount: Self, width: u8) -> Self {
        debug_assert!(matches!(op, BinaryOp::Shl | BinaryOp::LShr | BinaryOp::AShr));
        let known = amount.only(shift_mask(width));
        let amounts =
            (known.ones..=!known.zeros & shift_mask(width)).filter(|&amount| known.allows(amount));
        let by = |amount| {
            let shifted =
                |bits| op.evaluate(Bits::new(bits, width), Bits::new(amount, width)).value();
            Self { zeros: !shifted(!self.zeros) & mask(width), ones: shifted(self.ones) }
        };
        amounts.map(by).reduce(Self::common).unwrap_or_default()
    }
}
