//! The laws of the lattice itself.

use super::CheckReport;
use super::universe::{Sample, Universe, number};
use crate::semantics::Bits;

/// A chain of widenings that changes more often than this counts as endless. Fewer would reject slow but sound
/// widenings.
const MAX_CHAIN: usize = 300;

pub(super) fn check(universe: &Universe, report: &mut CheckReport) {
    top_and_lift(universe, report);
    order(universe, report);
    bounds(universe, report);
    chains(universe, report);
    summaries(universe, report);
}

fn causeless<'a>(values: impl IntoIterator<Item = &'a Bits>) -> impl Iterator<Item = (Bits, ())> {
    values.into_iter().map(|&value| (value, ()))
}

fn top_and_lift(universe: &Universe, report: &mut CheckReport) {
    let Universe { product, width, .. } = *universe;
    let top = product.top(width);
    let mut values: Vec<_> =
        universe.samples.iter().flat_map(|sample| sample.values.clone()).collect();
    values.extend((0..64).map(|value| Bits::new(value, width)));
    values.sort_by_key(|value| value.value());
    values.dedup();
    for value in values {
        report.row("top").require(product.contains(&top, value), || {
            format!("i{width}: top lacks {}", number(value))
        });
        let explain = |()| (format!("lift({})", number(value)), String::new());
        universe.cover(
            report.row("lift"),
            Some(&product.lift(value)),
            causeless([&value]),
            explain,
        );
    }
    for Sample { element, .. } in &universe.samples {
        let explain = || format!("i{width}: top does not include {}", universe.show(element));
        report.row("top").require(product.includes(&top, element, width), explain);
    }
}

fn order(universe: &Universe, report: &mut CheckReport) {
    let Universe { product, width, ref samples, .. } = *universe;
    let row = report.row("includes");
    let show = |i: usize| universe.show(&samples[i].element);
    let includes: Vec<Vec<_>> = samples
        .iter()
        .map(|big| {
            samples
                .iter()
                .map(|small| product.includes(&big.element, &small.element, width))
                .collect()
        })
        .collect();
    for (i, big) in samples.iter().enumerate() {
        row.require(includes[i][i], || format!("i{width}: {} does not include itself", show(i)));
        for j in (0..samples.len()).filter(|&j| includes[i][j]) {
            let covers =
                samples[j].values.iter().all(|&value| product.contains(&big.element, value));
            row.require(covers, || {
                format!("i{width}: {} includes {}, but lacks some of its values", show(i), show(j))
            });
            let skipped = (0..samples.len()).find(|&k| includes[j][k] && !includes[i][k]);
            row.require(skipped.is_none(), || {
                let last = skipped.map(show).unwrap_or_default();
                format!(
                    "i{width}: {} includes {}, but not {last}, which that includes",
                    show(i),
                    show(j)
                )
            });
        }
    }
}

fn bounds(universe: &Universe, report: &mut CheckReport) {
    let Universe { product, width, .. } = *universe;
    let thresholds = [2, 100, u64::MAX - 1].map(|threshold| Bits::new(threshold, width));
    for (a, b) in universe.pairs() {
        let (x, y) = (&a.element, &b.element);
        let call = |name| format!("{name}({}, {})", universe.show(x), universe.show(y));
        let joined = product.join(x, y, width);
        let either = causeless(a.values.iter().chain(&b.values));
        universe
            .cover(report.row("join"), Some(&joined), either, |()| (call("join"), String::new()));
        let met = product.meet(x, y, width);
        let shared = causeless(a.values.iter().filter(|&&value| product.contains(y, value)));
        universe
            .cover(report.row("meet"), met.as_ref(), shared, |()| (call("meet"), String::new()));

        for (_, small) in
            [(x, y), (y, x)].into_iter().filter(|(big, small)| product.includes(big, small, width))
        {
            let is_below = met.as_ref().is_none_or(|met| product.includes(small, met, width));
            report.row("meet").require(is_below, || {
                format!("i{width}: {} is not included in {}", call("meet"), universe.show(small))
            });
        }
        let widened = [&thresholds[..], &[]]
            .map(|thresholds| ("widen", product.widen(x, y, thresholds, width)));
        for (name, upper) in widened.into_iter().chain([("join", joined)]) {
            report.row(name).require(
                product.includes(&upper, x, width) && product.includes(&upper, y, width),
                || {
                    format!(
                        "i{width}: {} gives {}, which does not include both",
                        call(name),
                        universe.show(&upper)
                    )
                },
            );
        }
    }
}

/// Widens by what counting loops would bring, upwards and downwards.
fn chains(universe: &Universe, report: &mut CheckReport) {
    let Universe { product, width, .. } = *universe;
    for step in [1, 3, -1, -4] {
        let mut widened = product.lift(Bits::new(0, width));
        let mut changes = 0;
        for count in 1..=2 * MAX_CHAIN as i64 {
            let new = product.join(
                &widened,
                &product.lift(Bits::new((count * step) as u64, width)),
                width,
            );
            if !product.includes(&widened, &new, width) {
                widened = product.widen(&widened, &new, &[Bits::new(10, width)], width);
                changes += 1;
            }
        }
        report.row("widen").require(changes <= MAX_CHAIN, || {
            format!("i{width}: widening a counter with step {step} has not stopped after {MAX_CHAIN} changes")
        });
    }
}

fn summaries(universe: &Universe, report: &mut CheckReport) {
    let Universe { product, width, .. } = *universe;
    for Sample { element, values } in &universe.samples {
        let summary = product.summarise(element, width);
        for &value in values {
            report.row("summarise").require(summary.contains(value), || {
                format!(
                    "i{width}: the summary of {} lacks {}",
                    universe.show(element),
                    number(value)
                )
            });
        }
    }
    // Other domains send summaries that this one never makes.
    let values = universe.samples.iter().flat_map(|sample| sample.values.first()).take(32);
    for (&a, &b) in values.clone().flat_map(|a| values.clone().map(move |b| (a, b))) {
        let any = crate::Summary::any(width);
        let alike = !(a.value() ^ b.value());
        let summaries = [
            any.with_unsigned(a.value(), b.value()),
            any.with_signed(a.signed(), b.signed()),
            any.with_bits(alike & !a.value(), alike & a.value()),
        ];
        for summary in summaries.into_iter().filter_map(crate::Summary::non_empty) {
            let others = (0..64).map(|value| Bits::new(value, width));
            let needed = others
                .chain([a, b])
                .filter(|&value| summary.contains(value))
                .map(|value| (value, ()));
            universe.cover(report.row("approximate"), Some(&product.approximate(&summary)), needed, |()| {
                let (signed, unsigned, zeros, ones) = (summary.signed(), summary.unsigned(), summary.zeros(), summary.ones());
                let call = format!("approximate(signed {signed:?}, unsigned {unsigned:?}, zeros {zeros:#b}, ones {ones:#b})");
                (call, String::new())
            });
        }
    }
}
