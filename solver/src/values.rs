//! Exact sets of values.

use smallvec::{SmallVec, smallvec};

use crate::range::{Order, Range};
use crate::semantics::{Bits, Op, mask, sign_bit};

/// A set of bit-vectors of one width, as sorted runs `(first, last)` with gaps between them.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct ValueSet {
    runs: SmallVec<[(u64, u64); 2]>,
    width: u8,
}

impl Clone for ValueSet {
    // Copies the runs in one go, where the derived version would take them one by one.
    #[inline]
    fn clone(&self) -> Self {
        Self { runs: SmallVec::from_slice(&self.runs), width: self.width }
    }
}

impl ValueSet {
    #[inline]
    pub fn full(width: u8) -> Self {
        Self::run(0, mask(width), width)
    }

    #[inline]
    pub fn only(bits: Bits) -> Self {
        Self::run(bits.value(), bits.value(), bits.width())
    }

    /// The values from `first` up to `last`, wrapping around if `last` is the smaller.
    #[inline]
    pub fn run(first: u64, last: u64, width: u8) -> Self {
        let runs = if first <= last {
            smallvec![(first, last)]
        } else if first == last + 1 {
            smallvec![(0, mask(width))]
        } else {
            smallvec![(0, last), (first, mask(width))]
        };
        Self { runs, width }
    }

    /// The values whose rank in `order` is from `low` to `high`.
    #[inline]
    pub fn ranked(low: u64, high: u64, order: Order, width: u8) -> Self {
        Self::run(low ^ order.bias(width), high ^ order.bias(width), width)
    }

    /// The values on the arc of `range`.
    #[inline]
    pub fn on_arc(range: Range) -> Self {
        let last = range.start().wrapping_add(range.span()) & mask(range.width());
        Self::run(range.start(), last, range.width())
    }

    /// The union of runs that may touch and come in any order.
    pub fn from_runs(runs: impl IntoIterator<Item = (u64, u64)>, width: u8) -> Self {
        let mut sorted: SmallVec<[(u64, u64); 4]> = runs.into_iter().collect();
        sorted.sort_unstable();
        let mut runs = SmallVec::<[(u64, u64); 2]>::new();
        for (first, last) in sorted {
            match runs.last_mut() {
                Some(previous) if first <= previous.1.saturating_add(1) => {
                    previous.1 = previous.1.max(last);
                }
                _ => runs.push((first, last)),
            }
        }
        Self { runs, width }
    }

    #[inline]
    pub fn width(&self) -> u8 {
        self.width
    }

    #[inline]
    pub fn runs(&self) -> &[(u64, u64)] {
        &self.runs
    }

    #[inline]
    pub fn is_full(&self) -> bool {
        self.runs[..] == [(0, mask(self.width))]
    }

    #[inline]
    pub fn single(&self) -> Option<u64> {
        match self.runs[..] {
            [(first, last)] if first == last => Some(first),
            _ => None,
        }
    }

    /// The number of values, or `u64::MAX` if there are more.
    pub fn count(&self) -> u64 {
        self.runs
            .iter()
            .fold(0, |sum: u64, run| sum.saturating_add(run.1 - run.0).saturating_add(1))
    }

    #[inline]
    pub fn contains(&self, value: u64) -> bool {
        self.first_from(value) == Some(value)
    }

    /// The least member that is at least `value`.
    #[inline]
    pub fn first_from(&self, value: u64) -> Option<u64> {
        self.runs.iter().find(|run| run.1 >= value).map(|run| run.0.max(value))
    }

    /// The greatest member that is at most `value`.
    #[inline]
    fn last_until(&self, value: u64) -> Option<u64> {
        self.runs.iter().rfind(|run| run.0 <= value).map(|run| run.1.min(value))
    }

    /// The first members met going up and going down from `value`, around the circle.
    #[inline]
    fn neighbours(&self, up_from: u64, down_from: u64) -> Option<(u64, u64)> {
        let (least, greatest) = (self.runs.first()?.0, self.runs.last()?.1);
        Some((
            self.first_from(up_from).unwrap_or(least),
            self.last_until(down_from).unwrap_or(greatest),
        ))
    }

    /// The member closest to `value`.
    pub fn nearest(&self, value: u64) -> Option<u64> {
        let (above, below) = self.neighbours(value, value)?;
        let distance = |from: u64, to: u64| to.wrapping_sub(from) & mask(self.width);
        Some(if distance(value, above) <= distance(below, value) { above } else { below })
    }

    /// The member that reads best in a counterexample: the least that is not negative, else the
    /// negative one closest to zero.
    #[inline]
    pub fn simplest(&self) -> Option<u64> {
        let (least, greatest) = (self.runs.first()?.0, self.runs.last()?.1);
        Some(if least < sign_bit(self.width) { least } else { greatest })
    }

    /// The lowest and highest rank in `order`.
    #[inline]
    pub fn limits(&self, order: Order) -> Option<(u64, u64)> {
        let bias = order.bias(self.width);
        let (low, high) = self.neighbours(bias, mask(self.width) ^ bias)?;
        Some((low ^ bias, high ^ bias))
    }

    /// The shortest arc with all members: everything but the widest gap.
    #[inline]
    pub fn hull(&self) -> Range {
        let Some(&(_, mut previous)) = self.runs.last() else { return Range::full(self.width) };
        let mut best = (0, u64::MAX);
        for &(first, last) in &self.runs {
            let span = previous.wrapping_sub(first) & mask(self.width);
            if span < best.1 {
                best = (first, span);
            }
            previous = last;
        }
        Range::arc(best.0, best.1.into(), self.width)
    }

    #[inline]
    pub fn complement(&self) -> Self {
        let mut runs = SmallVec::new();
        let mut next = Some(0);
        for &(first, last) in &self.runs {
            runs.extend(next.filter(|&next| next < first).map(|next| (next, first - 1)));
            next = (last < mask(self.width)).then(|| last + 1);
        }
        runs.extend(next.map(|next| (next, mask(self.width))));
        Self { runs, width: self.width }
    }

    #[inline]
    pub fn intersection(&self, other: &Self) -> Self {
        let mut runs = SmallVec::new();
        let (mut ours, mut theirs) = (self.runs(), other.runs());
        while let ([a, our_rest @ ..], [b, their_rest @ ..]) = (ours, theirs) {
            let (first, last) = (a.0.max(b.0), a.1.min(b.1));
            if first <= last {
                runs.push((first, last));
            }
            if a.1 < b.1 { ours = our_rest } else { theirs = their_rest }
        }
        Self { runs, width: self.width }
    }

    pub fn union(&self, other: &Self) -> Self {
        Self::from_runs(self.runs.iter().chain(&other.runs).copied(), self.width)
    }

    /// Whether `range` may have a member.
    pub fn meets(&self, range: Range) -> bool {
        let on_arc = self.intersection(&Self::on_arc(range));
        on_arc.runs().iter().any(|&(first, last)| first != last || range.contains(first))
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.intersection(other) == *self
    }

    /// Each member minus `offset`.
    pub fn minus(&self, offset: u64) -> Self {
        if offset == 0 {
            return self.clone();
        }
        let shift = |value: u64| value.wrapping_sub(offset) & mask(self.width);
        self.map_runs(|first, last| (shift(first), shift(last)))
    }

    /// Each member plus `offset`.
    #[inline]
    pub fn plus(&self, offset: u64) -> Self {
        self.minus(offset.wrapping_neg())
    }

    /// The values of `width` bits that the extension `op` turns into members.
    pub fn before_extension(&self, op: Op, width: u8) -> Self {
        let bias = if matches!(op, Op::SignExtend(_)) { sign_bit(width) } else { 0 };
        self.plus(bias).divided(1, width).minus(bias)
    }

    /// Each member negated.
    pub fn negated(&self) -> Self {
        let negate = |value: u64| value.wrapping_neg() & mask(self.width);
        self.map_runs(|first, last| (negate(last), negate(first)))
    }

    fn map_runs(&self, map: impl Fn(u64, u64) -> (u64, u64)) -> Self {
        let image = |&(first, last): &(u64, u64)| {
            let (first, last) = map(first, last);
            Self::run(first, last, self.width)
        };
        match self.runs() {
            [only] => image(only),
            runs => Self::from_runs(runs.iter().flat_map(|run| image(run).runs), self.width),
        }
    }

    /// The numbers of `width` bits that give a member when multiplied by `factor`, without
    /// wrapping around.
    pub fn divided(&self, factor: u64, width: u8) -> Self {
        let runs =
            self.runs.iter().map(|run| (run.0.div_ceil(factor), mask(width).min(run.1 / factor)));
        Self::from_runs(runs.filter(|run| run.0 <= run.1), width)
    }
}
