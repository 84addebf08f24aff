//! The range of an operation's result, from the ranges of its operands.
//!
//! The rules come from [`transfer`](crate::transfer). This fits them to arcs.

use super::{Order, Range};
use crate::semantics::{BinaryOp, Bits, Comparison, Op, evaluate};
use crate::transfer::interval::{self, Span};
use crate::transfer::{KnownBits, low_bits};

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
            Op::ZeroExtend(width) => Self::wrapping(wide(a.unsigned()), width).with_bits(a.bits),
            Op::SignExtend(width) => Self::wrapping(wide(a.signed()), width).with_bits(a.bits),
            Op::Extract { low, width } => {
                let span = (u128::from(a.start & low_bits(low.into())) + u128::from(a.span)) >> low;
                let bits = KnownBits { zeros: a.bits.zeros >> low, ones: a.bits.ones >> low };
                Self::arc(a.start >> low, span, width).with_bits(bits)
            }
            Op::Concat => {
                let join = |high: u64, low: u64| high << b.width | low;
                let (high, low) = (a.unsigned(), b.unsigned());
                let span = wide((join(high.0, low.0), join(high.1, low.1)));
                let (zeros, ones) =
                    (join(a.bits.zeros, b.bits.zeros), join(a.bits.ones, b.bits.ones));
                Self::wrapping(span, a.width + b.width).with_bits(KnownBits { zeros, ones })
            }
            Op::Select => match a.single() {
                Some(condition) => operands[2 - condition.value() as usize],
                None => operands[1].join(operands[2]),
            },
            Op::Float(_) => Self::full(op.result_width(|i| operands[i].width)),
        }
    }
}

#[inline]
fn wide<T: Into<i128>>((low, high): (T, T)) -> Span {
    (low.into(), high.into())
}

fn binary(op: BinaryOp, a: Range, b: Range) -> Range {
    let width = a.width;
    let full = Range::full(width);
    let within = |span| Range::wrapping(span, width).with_bits(KnownBits::default());
    let spans = u128::from(a.span) + u128::from(b.span);
    // Of a sum's bits only the lowest are kept. They give the arc its stride, and the arc gives the leading ones.
    let stride = |bits: KnownBits| bits.only(low_bits(bits.known().trailing_ones()));
    // A remainder is smaller than the divisor, unless that is 0: then it is the dividend.
    let reach =
        |largest: u64| i128::from(if b.contains(0) { u64::MAX } else { largest.saturating_sub(1) });
    match op {
        BinaryOp::Add => Range::arc(a.start.wrapping_add(b.start), spans, width)
            .with_bits(stride(a.bits.sum(b.bits))),
        BinaryOp::Sub => {
            Range::arc(a.start.wrapping_sub(b.start).wrapping_sub(b.span), spans, width)
                .with_bits(stride(a.bits.difference(b.bits)))
        }
        BinaryOp::Mul => product(a, b).with_bits(a.bits.product(b.bits, width)),
        BinaryOp::UDiv | BinaryOp::SDiv => {
            let read = |range: Range| {
                if op == BinaryOp::UDiv { wide(range.unsigned()) } else { wide(range.signed()) }
            };
            match read(b) {
                b if b.0.signum() * b.1.signum() > 0 => within(interval::quotient(read(a), b)),
                _ => full,
            }
        }
        BinaryOp::URem => {
            within(interval::remainder_within(wide(a.unsigned()), reach(b.unsigned().1)))
        }
        BinaryOp::SRem => {
            let (low, high) = b.signed();
            let largest = low.unsigned_abs().max(high.unsigned_abs());
            within(interval::remainder_within(wide(a.signed()), reach(largest)))
        }
        BinaryOp::And => {
            Range::wrapping(interval::and(wide(a.unsigned()), wide(b.unsigned())), width)
                .with_bits(a.bits.and(b.bits))
        }
        BinaryOp::Or => full.with_bits(a.bits.or(b.bits)),
        BinaryOp::Xor => full.with_bits(a.bits.xor(b.bits)),
        // These hold for any amount, so they cost less than `KnownBits::shifted`, which tries each.
        BinaryOp::Shl => full.with_bits(KnownBits::of(0, low_bits(a.bits.zeros.trailing_ones()))),
        BinaryOp::LShr => within((0, a.unsigned().1.into())),
        BinaryOp::AShr => within(wide((a.signed().0.min(0), a.signed().1.max(0)))),
    }
}

/// A constant factor stretches the arc, even one that wraps around. Others need the signed limits.
fn product(a: Range, b: Range) -> Range {
    match b.single().map(Bits::signed) {
        Some(factor) => {
            let first = if factor < 0 { a.start.wrapping_add(a.span) } else { a.start };
            let span = u128::from(a.span) * u128::from(factor.unsigned_abs());
            Range::arc(first.wrapping_mul(factor as u64), span, a.width)
        }
        None => Range::wrapping(interval::product(wide(a.signed()), wide(b.signed())), a.width)
            .with_bits(KnownBits::default()),
    }
}

#[inline]
fn compare(comparison: Comparison, a: Range, b: Range) -> Option<bool> {
    let less = |order, a: Range, b: Range| match (a.limits(order), b.limits(order)) {
        (a, b) if a.1 < b.0 => Some(true),
        (a, b) if a.0 >= b.1 => Some(false),
        _ => None,
    };
    let differ =
        || a.bits.xor(b.bits).ones != 0 || !a.arc_contains(b.start) && !b.arc_contains(a.start);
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
