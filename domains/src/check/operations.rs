//! Each operation and refinement against its concrete meaning.

use super::CheckReport;
use super::universe::{Sample, Universe, number};
use crate::operation::Cast;
use crate::semantics::{BinaryOp, Bits, Comparison};

/// The comparisons that have a method of their own.
const REFINEMENTS: [Comparison; 5] =
    [Comparison::Ne, Comparison::Ult, Comparison::Ule, Comparison::Slt, Comparison::Sle];

fn value_pairs<'a>(a: &'a Sample, b: &'a Sample) -> impl Iterator<Item = (Bits, Bits)> + 'a {
    a.values.iter().flat_map(|&x| b.values.iter().map(move |&y| (x, y)))
}

pub(super) fn check(universe: &Universe, report: &mut CheckReport) {
    let Universe { product, width, .. } = *universe;
    let call = |name: &str, a: &Sample, b: &Sample| {
        format!("{name}({}, {})", universe.show(&a.element), universe.show(&b.element))
    };
    for op in BinaryOp::ALL {
        let name = format!("{op:?}").to_lowercase();
        let row = report.row(&name);
        for (a, b) in universe.pairs() {
            let result = product.binary(op, &a.element, &b.element, width);
            let needed = value_pairs(a, b).map(|(x, y)| (op.evaluate(x, y), (x, y)));
            universe.cover(row, result.as_ref(), needed, |(x, y)| {
                (call(&name, a, b), format!(" = {} {name} {}", number(x), number(y)))
            });
        }
    }
    for comparison in REFINEMENTS {
        let symbol = format!("{comparison:?}").to_lowercase();
        let name = format!("refine_{symbol}");
        let row = report.row(&name);
        for (a, b) in universe.pairs() {
            let refined =
                product.refine(comparison, &a.element, &b.element, width).map(<[_; 2]>::from);
            for (side, which) in ["left", "right"].into_iter().enumerate() {
                let holding = value_pairs(a, b).filter(|&(x, y)| comparison.evaluate(x, y));
                let needed = holding.map(|(x, y)| ([x, y][side], (x, y)));
                universe.cover(row, refined.as_ref().map(|both| &both[side]), needed, |(x, y)| {
                    let reason = format!(", though {} {symbol} {}", number(x), number(y));
                    (format!("on the {which}, {}", call(&name, a, b)), reason)
                });
            }
        }
    }
}

pub(super) fn check_casts(universes: &[Universe], report: &mut CheckReport) {
    let casts = [
        (Cast::ZeroExtend, "zero_extend"),
        (Cast::SignExtend, "sign_extend"),
        (Cast::Truncate, "truncate"),
    ];
    for (cast, name) in casts {
        let pairs = universes.iter().flat_map(|from| universes.iter().map(move |to| (from, to)));
        let is_right_way = |from, to| if cast == Cast::Truncate { from > to } else { from < to };
        for (from, to) in pairs.filter(|(from, to)| is_right_way(from.width, to.width)) {
            for Sample { element, values } in &from.samples {
                let result = from.product.cast(cast, element, from.width, to.width);
                let needed = values.iter().map(|&value| (cast.evaluate(value, to.width), value));
                to.cover(report.row(name), result.as_ref(), needed, |value| {
                    let call = format!("{name}({}) from i{}", from.show(element), from.width);
                    (call, format!(", the result for {}", number(value)))
                });
            }
        }
    }
}
