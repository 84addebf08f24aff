//! The range of an operation's result, from the ranges of its operands.

use super::{Order, Range, low_bits};
use crate::semantics::{BinaryOp, Bits, Comparison, Op, evaluate};

impl Range {
    pub fn apply(op: Op, operands: &[Range]) -> Range {
        let (a, b) = (operands[0], operands[operands.len() - 1]);
        if operands.iter().all(|range| range.span == 0) {
            let values = [a, operands[operands.len() / 2], b].map(|r| Bits::new(r.start, r.width));
            return Self::exact(evaluate(op, &values[..operands.len()]));
        }
        match op {
            Op::Binary(op) => binary(op, a, b),
            Op::Compare(comparison) => {
                compare(comparison, a, b).map_or(Self::full(1), |holds| Self::exact(holds.into()))
            }
            Op::ZeroExtend(width) => {
                let (low, high) = a.unsigned();
                Self::between(low, high, width).with_bits(a.zeros, a.ones)
            }
            Op::SignExtend(width) => {
                let (low, high) = a.signed();
                Self::between(low, high, width).with_bits(a.zeros, a.ones)
            }
            Op::Extract { low, width } => {
                let span = (u128::from(a.start & low_bits(low)) + u128::from(a.span)) >> low;
                Self::arc(a.start >> low, span, width).with_bits(a.zeros >> low, a.ones >> low)
            }
            Op::Concat => {
                let join = |high: u64, low: u64| high << b.width | low;
                let (high, low) = (a.unsigned(), b.unsigned());
                Self::between(join(high.0, low.0), join(high.1, low.1), a.width + b.width)
                    .with_bits(join(a.zeros, b.zeros), join(a.ones, b.ones))
            }
            Op::Select => match a.single() {
                Some(condition) => operands[2 - condition.value() as usize],
                None => operands[1].join(operands[2]),
            },
            Op::Float(_) => Self::full(op.result_width(|i| operands[i].width)),
        }
    }
}

fn binary(op: BinaryOp, a: Range, b: Range) -> Range {
    let width = a.width;
    let full = Range::full(width);
    let spans = u128::from(a.span) + u128::from(b.span);
    let known = a.known_low_bits().min(b.known_low_bits());
    match op {
        BinaryOp::Add => Range::arc(a.start.wrapping_add(b.start), spans, width)
            .with_low_bits(known, a.ones.wrapping_add(b.ones)),
        BinaryOp::Sub => {
            Range::arc(a.start.wrapping_sub(b.start).wrapping_sub(b.span), spans, width)
                .with_low_bits(known, a.ones.wrapping_sub(b.ones))
        }
        BinaryOp::Mul => product(a, b),
        BinaryOp::UDiv => match (a.unsigned(), b.unsigned()) {
            (a, b) if b.0 > 0 && b.1 > 0 => {
                Range::between(a.0 / b.1, a.1 / b.0, width).with_bits(0, 0)
            }
            _ => full,
        },
        BinaryOp::SDiv => match b.signed() {
            (low, high) if low.signum() * high.signum() > 0 => corners(a, b, |x, y| x / y),
            _ => full,
        },
        BinaryOp::URem => {
            let below_divisor =
                if b.contains(0) { u64::MAX } else { b.unsigned().1.wrapping_sub(1) };
            Range::between(0, a.unsigned().1.min(below_divisor), width).with_bits(0, 0)
        }
        BinaryOp::SRem => {
            let ((low, high), divisor) = (a.signed(), b.signed());
            let largest = divisor.0.unsigned_abs().max(divisor.1.unsigned_abs());
            let reach =
                i128::from(if b.contains(0) { u64::MAX } else { largest.saturating_sub(1) });
            let (low, high) = (i128::from(low).clamp(-reach, 0), i128::from(high).clamp(0, reach));
            Range::between(low, high, width).with_bits(0, 0)
        }
        BinaryOp::And => Range::between(0, a.unsigned().1.min(b.unsigned().1), width)
            .with_bits(a.zeros | b.zeros, a.ones & b.ones),
        BinaryOp::Or => full.with_bits(a.zeros & b.zeros, a.ones | b.ones),
        BinaryOp::Xor => {
            full.with_bits(a.zeros & b.zeros | a.ones & b.ones, a.zeros & b.ones | a.ones & b.zeros)
        }
        BinaryOp::Shl => full.with_low_bits(a.zeros.trailing_ones() as u8, 0),
        BinaryOp::LShr => Range::between(0, a.unsigned().1, width).with_bits(0, 0),
        BinaryOp::AShr => {
            Range::between(a.signed().0.min(0), a.signed().1.max(0), width).with_bits(0, 0)
        }
    }
}

fn product(a: Range, b: Range) -> Range {
    let arc = match b.single().map(Bits::signed) {
        Some(factor) => {
            let first = if factor < 0 { a.start.wrapping_add(a.span) } else { a.start };
            let span = u128::from(a.span) * u128::from(factor.unsigned_abs());
            Range::arc(first.wrapping_mul(factor as u64), span, a.width)
        }
        None => corners(a, b, |x, y| x * y),
    };
    // Trailing zeros of one factor push the unknown bits of the other upwards.
    let known = |x: Range, y: Range| x.known_low_bits() + y.zeros.trailing_ones() as u8;
    arc.with_low_bits(known(a, b).min(known(b, a)), a.ones.wrapping_mul(b.ones))
}

/// The range of a function that has its extremes at the signed limits of its operands.
fn corners(a: Range, b: Range, function: impl Fn(i128, i128) -> i128) -> Range {
    let (x, y) = (a.signed(), b.signed());
    let mut results =
        [(x.0, y.0), (x.0, y.1), (x.1, y.0), (x.1, y.1)].map(|(x, y)| function(x.into(), y.into()));
    results.sort_unstable();
    Range::between(results[0], results[3], a.width).with_bits(0, 0)
}

#[inline]
fn compare(comparison: Comparison, a: Range, b: Range) -> Option<bool> {
    let less = |order, a: Range, b: Range| match (a.limits(order), b.limits(order)) {
        (a, b) if a.1 < b.0 => Some(true),
        (a, b) if a.0 >= b.1 => Some(false),
        _ => None,
    };
    let differ = || {
        a.zeros & b.ones | a.ones & b.zeros != 0
            || !a.arc_contains(b.start) && !b.arc_contains(a.start)
    };
    match comparison {
        Comparison::Eq => differ().then_some(false),
        Comparison::Ne => differ().then_some(true),
        Comparison::Ult => less(Order::Unsigned, a, b),
        Comparison::Ugt => less(Order::Unsigned, b, a),
        Comparison::Ule => less(Order::Unsigned, b, a).map(|greater| !greater),
        Comparison::Uge => less(Order::Unsigned, a, b).map(|less| !less),
        Comparison::Slt => less(Order::Signed, a, b),
        Comparison::Sgt => less(Order::Signed, b, a),
        Comparison::Sle => less(Order::Signed, b, a).map(|greater| !greater),
        Comparison::Sge => less(Order::Signed, a, b).map(|less| !less),
    }
}
