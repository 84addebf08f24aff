//! Intervals, for signed and unsigned use at once.
//!
//! An element has one interval on each side of the sign bit. An operation works on each pair of intervals as on
//! mathematical integers, and then wraps the result around. The rules for one pair are in [`interval`], which the
//! solver uses too.
//!
//! The domain and its widening are from Cousot and Cousot, *Static Determination of Dynamic Properties of Programs*
//! (1976), where integers do not wrap. Thresholds are from Blanchet and others, *A Static Analyzer for Large
//! Safety-Critical Software* (2003).

mod ranges;

pub(crate) use ranges::Ranges;

use symjit_solver::transfer::KnownBits;
use symjit_solver::transfer::interval::{self, corners, quotient, remainder};

use crate::semantics::{Bits, mask, shift_mask};
use crate::view::Span;
use crate::view::View::{self, Signed, Unsigned};
use crate::{Domain, Refined, Summary};

pub(crate) struct IntervalDomain;

/// Applies a rule for two intervals of one sign each to all the pairs.
fn by_cases(
    a: &Ranges,
    b: &Ranges,
    view: View,
    width: u8,
    rule: impl Fn(Span, Span) -> Span,
) -> Ranges {
    let pairs = a.spans(view, width).flat_map(|a| b.spans(view, width).map(move |b| (a, b)));
    pairs.fold(Ranges::EMPTY, |all, (a, b)| all.union(Ranges::wrapping(rule(a, b), width)))
}

/// A quotient or remainder, with the case of a zero divisor that `rule` is spared.
fn divide(
    a: &Ranges,
    b: &Ranges,
    view: View,
    width: u8,
    rule: impl Fn(Span, Span) -> Span,
    by_zero: impl Fn(Span) -> Span,
) -> Ranges {
    let zero = b.intersection(Ranges::unsigned(0, 0, width));
    by_cases(a, &b.without(0), view, width, rule)
        .union(by_cases(a, &zero, view, width, |a, _| by_zero(a)))
}

fn shift(a: &Ranges, b: &Ranges, view: View, width: u8, by: fn(i128, i128) -> i128) -> Ranges {
    let amounts = b.spans(Unsigned, width).map(|b| modulo(b, i128::from(shift_mask(width)) + 1));
    let pairs = amounts.flat_map(|b| a.spans(view, width).map(move |a| corners(a, b, by)));
    pairs.fold(Ranges::EMPTY, |all, span| all.union(Ranges::wrapping(span, width)))
}

fn modulo(a: Span, modulus: i128) -> Span {
    remainder(a, (modulus, modulus))
}

/// A bitwise operation, by the leading bits that each interval fixes and by limits that `rule` knows.
fn bitwise(
    on_bits: fn(KnownBits, KnownBits) -> KnownBits,
    a: &Ranges,
    b: &Ranges,
    width: u8,
    rule: impl Fn(Span, Span) -> Span,
) -> Ranges {
    by_cases(a, b, Unsigned, width, |a, b| {
        let [x, y] = [a, b].map(|(min, max)| KnownBits::between(min as u64, max as u64, width));
        let known = on_bits(x, y);
        let (min, max) = rule(a, b);
        (min.max(known.ones.into()), max.min((!known.zeros & mask(width)).into()))
    })
}

/// What is left of both if `a + gap <= b`.
fn order(a: &Ranges, b: &Ranges, gap: i128, view: View, width: u8) -> Refined<Ranges> {
    let below = Ranges::within((i128::MIN, b.hull(view, width).1 - gap), view, width);
    let above = Ranges::within((a.hull(view, width).0 + gap, i128::MAX), view, width);
    a.intersection(below).non_empty().zip(b.intersection(above).non_empty())
}

fn resize(a: &Ranges, view: View, from: u8, to: u8) -> Ranges {
    a.spans(view, from).fold(Ranges::EMPTY, |all, span| all.union(Ranges::wrapping(span, to)))
}

impl Domain for IntervalDomain {
    type Element = Ranges;

    fn name(&self) -> &str {
        "interval"
    }

    fn description(&self) -> &str {
        "a least and a greatest value, both signed and unsigned"
    }

    fn top(&self, width: u8) -> Ranges {
        Ranges::full(width)
    }

    fn lift(&self, value: Bits) -> Ranges {
        Ranges::unsigned(value.value(), value.value(), value.width())
    }

    fn contains(&self, a: &Ranges, value: Bits) -> bool {
        a.contains(value.value())
    }

    fn join(&self, a: &Ranges, b: &Ranges, _: u8) -> Ranges {
        a.union(*b)
    }

    fn meet(&self, a: &Ranges, b: &Ranges, _: u8) -> Option<Ranges> {
        a.intersection(*b).non_empty()
    }

    /// An end that moves goes on to the next threshold, or else to the end of its half.
    fn widen(&self, old: &Ranges, new: &Ranges, thresholds: &[Bits], width: u8) -> Ranges {
        let joined = old.union(*new);
        let stops = || thresholds.iter().map(|threshold| threshold.value());
        Ranges([0, 1].map(|half| {
            let (first, last) = Ranges::halves(width)[half];
            let (min, max) = joined.0[half]?;
            let (old_min, old_max) = old.0[half].unwrap_or((min, max));
            Some((
                if min < old_min {
                    stops().filter(|&t| t <= min).fold(first, u64::max)
                } else {
                    min
                },
                if max > old_max {
                    stops().filter(|&t| t >= max).fold(last, u64::min)
                } else {
                    max
                },
            ))
        }))
    }

    fn describe(&self, a: &Ranges, signed: bool, width: u8) -> String {
        let mut spans: Vec<_> = a.spans(View::new(signed), width).collect();
        if let [low, high] = spans[..]
            && low.1 + 1 == high.0
        {
            spans = vec![(low.0, high.1)];
        }
        spans.iter().map(|(min, max)| format!("[{min}, {max}]")).collect::<Vec<_>>().join(" ∪ ")
    }

    fn add(&self, a: &Ranges, b: &Ranges, width: u8) -> Ranges {
        by_cases(a, b, Signed, width, interval::sum)
    }

    fn sub(&self, a: &Ranges, b: &Ranges, width: u8) -> Ranges {
        by_cases(a, b, Signed, width, interval::difference)
    }

    fn mul(&self, a: &Ranges, b: &Ranges, width: u8) -> Ranges {
        by_cases(a, b, Signed, width, interval::product)
    }

    fn udiv(&self, a: &Ranges, b: &Ranges, width: u8) -> Ranges {
        divide(a, b, Unsigned, width, quotient, |_| (-1, -1))
    }

    fn sdiv(&self, a: &Ranges, b: &Ranges, width: u8) -> Ranges {
        divide(a, b, Signed, width, quotient, |a| if a.0 < 0 { (1, 1) } else { (-1, -1) })
    }

    fn urem(&self, a: &Ranges, b: &Ranges, width: u8) -> Ranges {
        divide(a, b, Unsigned, width, remainder, |a| a)
    }

    fn srem(&self, a: &Ranges, b: &Ranges, width: u8) -> Ranges {
        divide(a, b, Signed, width, remainder, |a| a)
    }

    fn and(&self, a: &Ranges, b: &Ranges, width: u8) -> Ranges {
        let is_low_mask = |(min, max): Span| min == max && min & (min + 1) == 0;
        bitwise(KnownBits::and, a, b, width, |a, b| match (is_low_mask(a), is_low_mask(b)) {
            (_, true) => modulo(a, b.0 + 1),
            (true, _) => modulo(b, a.0 + 1),
            _ => interval::and(a, b),
        })
    }

    fn or(&self, a: &Ranges, b: &Ranges, width: u8) -> Ranges {
        bitwise(KnownBits::or, a, b, width, interval::or)
    }

    fn xor(&self, a: &Ranges, b: &Ranges, width: u8) -> Ranges {
        bitwise(KnownBits::xor, a, b, width, interval::xor)
    }

    fn shl(&self, a: &Ranges, b: &Ranges, width: u8) -> Ranges {
        shift(a, b, Signed, width, |a, amount| a << amount)
    }

    fn lshr(&self, a: &Ranges, b: &Ranges, width: u8) -> Ranges {
        shift(a, b, Unsigned, width, |a, amount| a >> amount)
    }

    fn ashr(&self, a: &Ranges, b: &Ranges, width: u8) -> Ranges {
        shift(a, b, Signed, width, |a, amount| a >> amount)
    }

    fn zero_extend(&self, a: &Ranges, from: u8, to: u8) -> Ranges {
        resize(a, Unsigned, from, to)
    }

    fn sign_extend(&self, a: &Ranges, from: u8, to: u8) -> Ranges {
        resize(a, Signed, from, to)
    }

    fn truncate(&self, a: &Ranges, from: u8, to: u8) -> Ranges {
        resize(a, Signed, from, to)
    }

    fn refine_ne(&self, a: &Ranges, b: &Ranges, _: u8) -> Refined<Ranges> {
        let apart = |a: &Ranges, b: &Ranges| b.single().map_or(*a, |b| a.without(b)).non_empty();
        apart(a, b).zip(apart(b, a))
    }

    fn refine_ult(&self, a: &Ranges, b: &Ranges, width: u8) -> Refined<Ranges> {
        order(a, b, 1, Unsigned, width)
    }

    fn refine_ule(&self, a: &Ranges, b: &Ranges, width: u8) -> Refined<Ranges> {
        order(a, b, 0, Unsigned, width)
    }

    fn refine_slt(&self, a: &Ranges, b: &Ranges, width: u8) -> Refined<Ranges> {
        order(a, b, 1, Signed, width)
    }

    fn refine_sle(&self, a: &Ranges, b: &Ranges, width: u8) -> Refined<Ranges> {
        order(a, b, 0, Signed, width)
    }

    fn summarise(&self, a: &Ranges, width: u8) -> Summary {
        Summary::new(*a, KnownBits::default(), width)
    }

    fn approximate(&self, summary: &Summary, _: u8) -> Ranges {
        summary.ranges()
    }
}
