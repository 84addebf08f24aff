//! An over-approximation of the values of a term: an arc of numbers, and known bits.
//!
//! Arcs are the wrapped intervals of Navas, Schachte, Søndergaard and Stuckey, *Signedness-Agnostic Program
//! Analysis* (2012). We pair them with known bits, and do not split an arc that crosses a pole: an operation that
//! needs an order takes the limits in that order.

mod apply;

use crate::semantics::{Bits, mask, sign_bit};
use crate::transfer::interval::Span;
use crate::transfer::{KnownBits, low_bits};

/// One of the two orders on bit-vectors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Order {
    Unsigned,
    Signed,
}

impl Order {
    /// A value's *rank*, its position in this order, is the value xor (or plus) the bias.
    #[inline]
    pub fn bias(self, width: u8) -> u64 {
        match self {
            Self::Unsigned => 0,
            Self::Signed => sign_bit(width),
        }
    }
}

/// The values `start, start + 1, ..., start + span` that agree with the known bits.
///
/// The arc may wrap around, so it favours neither order, and adding a constant loses nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Range {
    start: u64,
    span: u64,
    bits: KnownBits,
    width: u8,
}

impl Range {
    #[inline]
    pub fn full(width: u8) -> Self {
        Self { start: 0, span: mask(width), bits: KnownBits::default(), width }
    }

    #[inline]
    pub fn exact(bits: Bits) -> Self {
        let (value, width) = (bits.value(), bits.width());
        Self { start: value, span: 0, bits: KnownBits::of(value, mask(width)), width }
    }

    /// The arc from `start`; all values if `span` goes the whole way round.
    #[inline]
    pub fn arc(start: u64, span: u128, width: u8) -> Self {
        if span >= mask(width).into() {
            return Self::full(width);
        }
        Self { start: start & mask(width), span: span as u64, ..Self::full(width) }
    }

    /// The integers from `low` to `high`, wrapped to `width`.
    #[inline]
    fn wrapping((low, high): Span, width: u8) -> Self {
        Self::arc(low as u64, high.abs_diff(low), width)
    }

    #[inline]
    pub fn width(self) -> u8 {
        self.width
    }

    #[inline]
    pub fn start(self) -> u64 {
        self.start
    }

    #[inline]
    pub fn span(self) -> u64 {
        self.span
    }

    #[inline]
    pub fn single(self) -> Option<Bits> {
        (self.span == 0).then(|| Bits::new(self.start, self.width))
    }

    #[inline]
    pub fn contains(self, value: u64) -> bool {
        self.arc_contains(value) && self.bits.allows(value)
    }

    #[inline]
    fn arc_contains(self, value: u64) -> bool {
        value.wrapping_sub(self.start) & mask(self.width) <= self.span
    }

    /// The bits that may be set.
    pub fn possible_ones(self) -> u64 {
        !self.bits.zeros & mask(self.width)
    }

    /// The bits that are always set.
    pub fn certain_ones(self) -> u64 {
        self.bits.ones
    }

    /// How many of the lowest bits are known.
    #[inline]
    pub fn known_low_bits(self) -> u8 {
        self.bits.known().trailing_ones() as u8
    }

    /// The lowest and highest rank in `order`.
    #[inline]
    pub fn limits(self, order: Order) -> (u64, u64) {
        let (bias, top) = (order.bias(self.width), mask(self.width));
        let start = self.start ^ bias;
        let (low, high) =
            if self.span <= top - start { (start, start + self.span) } else { (0, top) };
        // The bias flips the sign bit, so what is known of that bit flips too.
        let ones = self.bits.ones & !bias | self.bits.zeros & bias;
        let zeros = self.bits.zeros & !bias | self.bits.ones & bias;
        (low.max(ones), high.min(!zeros & top))
    }

    #[inline]
    pub fn unsigned(self) -> (u64, u64) {
        self.limits(Order::Unsigned)
    }

    #[inline]
    pub fn signed(self) -> (i64, i64) {
        let (low, high) = self.limits(Order::Signed);
        let value = |rank: u64| rank.wrapping_sub(sign_bit(self.width)) as i64;
        (value(low), value(high))
    }

    /// A range with all the values that are in both.
    #[inline]
    pub fn meet(self, other: Self) -> Self {
        debug_assert_eq!(self.width, other.width);
        self.meet_arcs(other).with_bits(other.bits)
    }

    #[inline]
    fn meet_arcs(self, other: Self) -> Self {
        let top = mask(self.width);
        // Both ends of the other arc, as distances from our start.
        let first = other.start.wrapping_sub(self.start) & top;
        let last = first.wrapping_add(other.span) & top;
        let (start, span) = match (first <= last, first <= self.span) {
            (true, true) => (other.start, last.min(self.span) - first),
            (false, false) => (self.start, last.min(self.span)),
            // The arcs overlap at both ends, and either one covers the overlap.
            _ if other.span < self.span => (other.start, other.span),
            _ => (self.start, self.span),
        };
        Self { start, span, ..self }
    }

    /// A range with all the values that are in either.
    fn join(self, other: Self) -> Self {
        let hull = |order: Order| {
            let (ours, theirs) = (self.limits(order), other.limits(order));
            let (low, high) = (ours.0.min(theirs.0), ours.1.max(theirs.1));
            Self::arc(low ^ order.bias(self.width), high.abs_diff(low).into(), self.width)
        };
        let arc = hull(Order::Unsigned).meet_arcs(hull(Order::Signed));
        arc.with_bits(self.bits.common(other.bits))
    }

    /// Adds known bits, and lets the arc and the bits tighten each other.
    #[inline]
    fn with_bits(mut self, bits: KnownBits) -> Self {
        let top = mask(self.width);
        self.bits = self.bits.combine(KnownBits { zeros: bits.zeros & top, ones: bits.ones & top });
        if self.bits.known() != 0 {
            let unknown = top & !self.bits.known();
            self = self.meet_arcs(Self { start: self.bits.ones, span: unknown, ..self });
            // Known low bits are a stride: both ends move inwards to the nearest value that has them.
            let low = low_bits(self.bits.known().trailing_ones());
            let skipped = self.bits.ones.wrapping_sub(self.start) & low;
            if skipped <= self.span {
                self.start = self.start.wrapping_add(skipped) & top;
                self.span = (self.span - skipped) & !low;
            }
        }
        if self.span <= top - self.start {
            let leading = KnownBits::between(self.start, self.start + self.span, self.width);
            self.bits = self.bits.combine(leading);
        }
        self
    }
}
