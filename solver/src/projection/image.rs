//! The exact set of an operation's results, when its operands vary independently.
//!
//! Each function returns `None` where the set is not easy to tell, or would have many runs.

use smallvec::SmallVec;

use super::graph::Kind;
use crate::range::Order;
use crate::semantics::{BinaryOp, Bits, Comparison, Op, evaluate, mask, sign_bit};
use crate::values::ValueSet;

/// How many combinations of values or runs are tried. More eliminates more variables, and slows each projection.
const MAX_COMBINATIONS: u64 = 16;

/// The results, `width` bits wide, of a vertex whose operands range over `sets`.
pub(super) fn of(kind: &Kind, sets: &[ValueSet], width: u8) -> Option<ValueSet> {
    match kind {
        Kind::Sum => {
            sets.iter().try_fold(ValueSet::run(0, 0, width), |total, set| sums(&total, set))
        }
        Kind::Member(set) => {
            let inside = sets[0].intersection(set);
            Some(outcomes(inside != sets[0], !inside.runs().is_empty()))
        }
        Kind::Apply(op) => by_runs(*op, sets, width).or_else(|| by_values(*op, sets, width)),
        Kind::Free | Kind::Alias => None,
    }
}

/// Each member of `set` times `factor`.
pub(super) fn scaled(set: &ValueSet, factor: u64) -> Option<ValueSet> {
    let width = set.width();
    if factor == 1 || factor % 2 == 1 && set.is_full() {
        Some(set.clone())
    } else if factor == mask(width) {
        Some(set.negated())
    } else {
        let sets = [set.clone(), ValueSet::only(Bits::new(factor, width))];
        by_values(Op::Binary(BinaryOp::Mul), &sets, width)
    }
}

/// Each member of `a` plus each of `b`.
pub(super) fn sums(a: &ValueSet, b: &ValueSet) -> Option<ValueSet> {
    if let Some(amount) = a.single() {
        return Some(b.plus(amount));
    }
    let pairs = a.runs().iter().flat_map(|a| b.runs().iter().map(move |b| (a, b)));
    let arcs = pairs.map(|(a, b)| (a.0.wrapping_add(b.0), (a.1 - a.0).saturating_add(b.1 - b.0)));
    ((a.runs().len() * b.runs().len()) as u64 <= MAX_COMBINATIONS).then(|| union(arcs, a.width()))
}

/// The union of arcs, each a start and a span, wrapped to `width`.
fn union(arcs: impl Iterator<Item = (u64, u64)>, width: u8) -> ValueSet {
    let top = mask(width);
    arcs.fold(ValueSet::from_runs([], width), |all, (start, span)| {
        all.union(&ValueSet::run(start & top, start.wrapping_add(span.min(top)) & top, width))
    })
}

fn outcomes(can_fail: bool, can_hold: bool) -> ValueSet {
    ValueSet::run((!can_fail).into(), can_hold.into(), 1)
}

fn by_runs(op: Op, sets: &[ValueSet], width: u8) -> Option<ValueSet> {
    let first = &sets[0];
    let less = |order| {
        let (a, b) = (first.limits(order)?, sets[1].limits(order)?);
        Some(outcomes(a.1 >= b.0, a.0 < b.1))
    };
    let widened = |set: &ValueSet| ValueSet::from_runs(set.runs().iter().copied(), width);
    match op {
        Op::ZeroExtend(_) => Some(widened(first)),
        Op::SignExtend(_) => {
            let bias = sign_bit(first.width());
            Some(widened(&first.plus(bias)).minus(bias))
        }
        Op::Extract { low, .. } => {
            let arcs =
                first.runs().iter().map(|run| (run.0 >> low, (run.1 >> low) - (run.0 >> low)));
            Some(union(arcs, width))
        }
        Op::Concat if sets[1].is_full() => {
            let low = sets[1].width();
            let runs = first.runs().iter().map(|run| (run.0 << low, run.1 << low | mask(low)));
            Some(ValueSet::from_runs(runs, width))
        }
        Op::Select if first.is_full() => Some(sets[1].union(&sets[2])),
        Op::Compare(Comparison::Ult) => less(Order::Unsigned),
        Op::Compare(Comparison::Slt) => less(Order::Signed),
        Op::Binary(BinaryOp::URem) if first.is_full() => {
            Some(ValueSet::run(0, sets[1].single()?.checked_sub(1)?, width))
        }
        Op::Binary(BinaryOp::SRem) if first.is_full() => {
            let largest = sets[1].single().filter(|&n| n < sign_bit(width))?.checked_sub(1)?;
            Some(ValueSet::run(largest.wrapping_neg() & mask(width), largest, width))
        }
        _ => None,
    }
}

fn by_values(op: Op, sets: &[ValueSet], width: u8) -> Option<ValueSet> {
    let count = sets.iter().fold(1, |count: u64, set| count.saturating_mul(set.count()));
    if count > MAX_COMBINATIONS {
        return None;
    }
    let result = |mut combination: u64| {
        let operand = |set: &ValueSet| {
            let position = (combination % set.count()) as usize;
            combination /= set.count();
            let value = set.runs().iter().flat_map(|run| run.0..=run.1).nth(position)?;
            Some(Bits::new(value, set.width()))
        };
        let operands: SmallVec<[Bits; 3]> = sets.iter().map(operand).collect::<Option<_>>()?;
        let value = evaluate(op, &operands).value();
        Some((value, value))
    };
    Some(ValueSet::from_runs((0..count).filter_map(result), width))
}
