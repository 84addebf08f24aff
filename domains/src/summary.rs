//! The language in which domains tell each other about a value.

use symjit_solver::transfer::KnownBits;

use crate::bits::BitsDomain;
use crate::interval::{IntervalDomain, Ranges};
use crate::operation::{self, Cast};
use crate::semantics::{BinaryOp, Bits, Comparison, mask};
use crate::view::{Span, View};
use crate::{Domain, Refined};

/// Signed bounds, unsigned bounds and known bits of a value. Each is tightened by the others.
///
/// ```
/// use symjit_domains::api::Summary;
///
/// let even = Summary::any(8).with_unsigned(1, 7).with_bits(1, 0);
/// assert_eq!(even.unsigned(), (2, 6));
/// assert_eq!(even.zeros(), 0b1111_1001);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Summary {
    ranges: Ranges,
    bits: KnownBits,
    width: u8,
}

impl Summary {
    /// Allows every value of a width from 1 to 64.
    pub fn any(width: u8) -> Self {
        Self { ranges: Ranges::full(width), bits: KnownBits::default(), width }
    }

    /// Allows one value.
    pub fn exactly(value: Bits) -> Self {
        Self {
            ranges: IntervalDomain.lift(value),
            bits: BitsDomain.lift(value),
            width: value.width(),
        }
    }

    /// Keeps the values from `min` to `max`, read as unsigned.
    #[must_use]
    pub fn with_unsigned(self, min: u64, max: u64) -> Self {
        self.within((min.into(), max.into()), View::Unsigned)
    }

    /// Keeps the values from `min` to `max`, read as signed.
    #[must_use]
    pub fn with_signed(self, min: i64, max: i64) -> Self {
        self.within((min.into(), max.into()), View::Signed)
    }

    /// Keeps the values with a 0 at each bit of `zeros` and a 1 at each bit of `ones`, as far as the width goes.
    #[must_use]
    pub fn with_bits(self, zeros: u64, ones: u64) -> Self {
        let added = KnownBits { zeros: zeros & mask(self.width), ones: ones & mask(self.width) };
        Self::new(self.ranges, self.bits.combine(added), self.width)
    }

    /// The least and the greatest value, read as unsigned.
    pub fn unsigned(&self) -> (u64, u64) {
        let (min, max) = self.hull(View::Unsigned);
        (min as u64, max as u64)
    }

    /// The least and the greatest value, read as signed.
    pub fn signed(&self) -> (i64, i64) {
        let (min, max) = self.hull(View::Signed);
        (min as i64, max as i64)
    }

    /// The bits that are 0 in every value.
    pub fn zeros(&self) -> u64 {
        self.bits.zeros
    }

    /// The bits that are 1 in every value.
    pub fn ones(&self) -> u64 {
        self.bits.ones
    }

    /// The only value, if there is just one.
    pub fn single(&self) -> Option<Bits> {
        self.ranges.single().map(|value| Bits::new(value, self.width))
    }

    /// Whether the summary allows `value`.
    pub fn contains(&self, value: Bits) -> bool {
        self.ranges.contains(value.value()) && self.bits.allows(value.value())
    }

    pub(crate) fn new(ranges: Ranges, bits: KnownBits, width: u8) -> Self {
        let is_consistent = bits.zeros & bits.ones == 0;
        let ranges = if is_consistent { ranges.with_bits(bits, width) } else { Ranges::EMPTY };
        Self { ranges, bits: bits.combine(ranges.known_bits(width)), width }
    }

    pub(crate) fn width(&self) -> u8 {
        self.width
    }

    pub(crate) fn ranges(&self) -> Ranges {
        self.ranges
    }

    pub(crate) fn bits(&self) -> KnownBits {
        self.bits
    }

    pub(crate) fn hull(&self, view: View) -> Span {
        self.ranges.hull(view, self.width)
    }

    pub(crate) fn within(self, span: Span, view: View) -> Self {
        Self::new(
            self.ranges.intersection(Ranges::within(span, view, self.width)),
            self.bits,
            self.width,
        )
    }

    pub(crate) fn non_empty(self) -> Option<Self> {
        self.ranges.non_empty().map(|_| self)
    }

    pub(crate) fn meet(self, other: Self) -> Self {
        Self::new(self.ranges.intersection(other.ranges), self.bits.combine(other.bits), self.width)
    }

    pub(crate) fn join(self, other: Self) -> Self {
        Self::new(self.ranges.union(other.ranges), self.bits.common(other.bits), self.width)
    }

    pub(crate) fn binary(self, op: BinaryOp, other: Self) -> Self {
        Self::new(
            operation::binary(&IntervalDomain, op, &self.ranges, &other.ranges, self.width),
            operation::binary(&BitsDomain, op, &self.bits, &other.bits, self.width),
            self.width,
        )
    }

    pub(crate) fn cast(self, cast: Cast, to: u8) -> Self {
        if to == self.width {
            return self;
        }
        Self::new(
            operation::cast(&IntervalDomain, cast, &self.ranges, self.width, to),
            operation::cast(&BitsDomain, cast, &self.bits, self.width, to),
            to,
        )
    }

    pub(crate) fn refine(self, comparison: Comparison, other: Self) -> Refined<Self> {
        if comparison == Comparison::Eq {
            return self.meet(other).non_empty().map(|both| (both, both));
        }
        let (a, b) = operation::refine(
            &IntervalDomain,
            comparison,
            &self.ranges,
            &other.ranges,
            self.width,
        )?;
        Self::new(a, self.bits, self.width)
            .non_empty()
            .zip(Self::new(b, other.bits, self.width).non_empty())
    }
}
