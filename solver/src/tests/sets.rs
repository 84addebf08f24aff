//! Ranges and value sets.

use fastrand::Rng;

use super::{cases, generate};
use crate::range::{Order, Range};
use crate::semantics::{BinaryOp, Bits, Op, evaluate, mask};
use crate::values::ValueSet;

/// A random range that has `bits`.
fn range_around(rng: &mut Rng, bits: Bits) -> Range {
    let width = bits.width();
    let [below, above] = [0, 1].map(|_| generate::value(rng, width).value() >> rng.u8(..width));
    let arc =
        Range::arc(bits.value().wrapping_sub(below), u128::from(below) + u128::from(above), width);
    let apply = |op, a, b| Range::apply(Op::Binary(op), &[a, Range::exact(Bits::new(b, width))]);
    let known = generate::value(rng, width).value();
    let pattern =
        apply(BinaryOp::Or, apply(BinaryOp::And, Range::full(width), !known), bits.value() & known);
    [arc, pattern, arc.meet(pattern), Range::exact(bits)][rng.usize(..4)]
}

#[test]
fn the_range_of_a_result_has_the_result() {
    for (seed, mut rng) in cases(6400) {
        for (op, widths) in generate::integer_operations(&mut rng, (seed % 64) as u8 + 1) {
            let values: Vec<Bits> = widths.iter().map(|&w| generate::value(&mut rng, w)).collect();
            let ranges: Vec<Range> = values.iter().map(|&v| range_around(&mut rng, v)).collect();
            let (result, range) = (evaluate(op, &values), Range::apply(op, &ranges));
            let within = [Order::Signed, Order::Unsigned].into_iter().all(|order| {
                let (low, high) = range.limits(order);
                (low..=high).contains(&(result.value() ^ order.bias(result.width())))
            });
            assert!(
                range.contains(result.value()) && within,
                "{op:?} {values:?} {ranges:?} {range:?}"
            );
            assert_eq!(range.width(), result.width());
        }
    }
}

#[test]
fn value_sets_are_exact() {
    for (seed, mut rng) in cases(6400) {
        let width = (seed % 64) as u8 + 1;
        let mut number = || generate::value(&mut rng, width).value();
        let mut set = || ValueSet::run(number(), number(), width);
        let (a, b) = (set().intersection(&set()), set().union(&set()).complement());
        let (x, offset) = (number(), number());
        assert_eq!(a.intersection(&b).contains(x), a.contains(x) && b.contains(x));
        assert_eq!(a.union(&b).contains(x), a.contains(x) || b.contains(x));
        assert_eq!(a.complement().contains(x), !a.contains(x));
        assert_eq!(a.minus(offset).contains(x), a.contains(x.wrapping_add(offset) & mask(width)));
        assert_eq!(a.negated().contains(x), a.contains(x.wrapping_neg() & mask(width)));
        assert!(!a.contains(x) || a.hull().contains(x));
        assert!(a.nearest(x).into_iter().chain(a.simplest()).all(|member| a.contains(member)));
    }
}
