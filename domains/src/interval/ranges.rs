//! The elements of the interval domain, as sets.

use symjit_solver::transfer::KnownBits;

use crate::semantics::{Bits, mask, sign_bit};
use crate::view::{Span, View};

/// One interval of values whose top bit is clear, and one of values whose top bit is set.
///
/// Within either half the signed and the unsigned order agree, so this knows exactly as much as a signed and an
/// unsigned interval together.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) struct Ranges(pub [Option<(u64, u64)>; 2]);

impl Ranges {
    pub const EMPTY: Self = Self([None; 2]);

    /// The ends of the two halves.
    pub fn halves(width: u8) -> [(u64, u64); 2] {
        [(0, sign_bit(width) - 1), (sign_bit(width), mask(width))]
    }

    pub fn full(width: u8) -> Self {
        Self(Self::halves(width).map(Some))
    }

    pub fn unsigned(min: u64, max: u64, width: u8) -> Self {
        Self(Self::halves(width).map(|half| overlap(half, (min, max))))
    }

    /// What the numbers in `span` become when they wrap around.
    pub fn wrapping((min, max): Span, width: u8) -> Self {
        if min > max {
            return Self::EMPTY;
        }
        if max.abs_diff(min) >= mask(width).into() {
            return Self::full(width);
        }
        let (min, max) = (min as u64 & mask(width), max as u64 & mask(width));
        if min <= max {
            Self::unsigned(min, max, width)
        } else {
            Self::unsigned(min, u64::MAX, width).union(Self::unsigned(0, max, width))
        }
    }

    /// The values that are in `span` when read in `view`.
    pub fn within((min, max): Span, view: View, width: u8) -> Self {
        let limits = view.limits(width);
        Self::wrapping((min.max(limits.0), max.min(limits.1)), width)
    }

    pub fn union(self, other: Self) -> Self {
        Self([0, 1].map(|half| match (self.0[half], other.0[half]) {
            (Some(a), Some(b)) => Some((a.0.min(b.0), a.1.max(b.1))),
            (a, b) => a.or(b),
        }))
    }

    pub fn intersection(self, other: Self) -> Self {
        Self([0, 1].map(|half| overlap(self.0[half]?, other.0[half]?)))
    }

    pub fn non_empty(self) -> Option<Self> {
        (self != Self::EMPTY).then_some(self)
    }

    pub fn contains(self, value: u64) -> bool {
        self.0.into_iter().flatten().any(|(min, max)| min <= value && value <= max)
    }

    pub fn single(self) -> Option<u64> {
        match self.0 {
            [Some((min, max)), None] | [None, Some((min, max))] if min == max => Some(min),
            _ => None,
        }
    }

    /// Removes a value if it is an end. A hole in the middle cannot be expressed.
    pub fn without(self, value: u64) -> Self {
        Self(self.0.map(|half| match half? {
            (min, max) if min == value && max == value => None,
            (min, max) => Some((min + u64::from(min == value), max - u64::from(max == value))),
        }))
    }

    /// The intervals as numbers, in ascending order.
    pub fn spans(self, view: View, width: u8) -> impl Iterator<Item = Span> + Clone {
        let [low, high] = self.0;
        let read = move |value| view.read(Bits::new(value, width));
        let ordered = if view == View::Signed { [high, low] } else { [low, high] };
        ordered.into_iter().flatten().map(move |(min, max)| (read(min), read(max)))
    }

    /// The least and the greatest number. They are the wrong way round for the empty set.
    pub fn hull(self, view: View, width: u8) -> Span {
        self.spans(view, width).reduce(|low, high| (low.0, high.1)).unwrap_or((1, 0))
    }

    /// The bits that all the values share.
    pub fn known_bits(self, width: u8) -> KnownBits {
        let halves =
            self.0.into_iter().flatten().map(|(min, max)| KnownBits::between(min, max, width));
        halves.reduce(KnownBits::common).unwrap_or_default()
    }

    /// Moves each end inwards until it has the given bits.
    pub fn with_bits(self, known: KnownBits, width: u8) -> Self {
        Self(self.0.map(|half| {
            let (min, max) = half?;
            let (min, max) = (known.round_up(min, width)?, known.round_down(max, width)?);
            (min <= max).then_some((min, max))
        }))
    }
}

fn overlap(a: (u64, u64), b: (u64, u64)) -> Option<(u64, u64)> {
    let (min, max) = (a.0.max(b.0), a.1.min(b.1));
    (min <= max).then_some((min, max))
}
