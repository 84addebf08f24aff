//! Sums that cancel out, however long they are.
//!
//! The rewriter takes apart only short sums. Two counts of the same conditions, in different
//! orders, stay different terms, and a SAT solver is very slow to see that they are equal.

use std::collections::BTreeMap;

use crate::fact::Fact;
use crate::range::Order;
use crate::semantics::{BinaryOp, Bits, Comparison, Op, mask};
use crate::term::{Node, Term};
use crate::view::View;

/// Whether `goal` is impossible because its subject, or the gap between its sides, is a constant.
pub(crate) fn refutes(view: &mut View, goal: &Fact) -> bool {
    let excludes = |value| !goal.values.contains(value);
    match view.terms.as_apply(goal.subject) {
        Some((Op::Compare(comparison @ (Comparison::Ult | Comparison::Slt)), [a, b, _])) => {
            let Some(gap) = constant_sum(view, &[(b, 1), (a, u64::MAX)]) else { return false };
            // `a < a + gap` unless the step wraps around, or there is none.
            let order = if comparison == Comparison::Slt { Order::Signed } else { Order::Unsigned };
            let ((low, high), top) = (view.limits(a, order), mask(view.terms.width(a)));
            let (can_hold, can_fail) = (gap > 0 && low <= top - gap, gap == 0 || high > top - gap);
            (!can_hold || excludes(1)) && (!can_fail || excludes(0))
        }
        _ => constant_sum(view, &[(goal.subject, 1)]).is_some_and(excludes),
    }
}

/// The sum of `parts`, each a term and its factor, if it is the same whatever the variables are.
fn constant_sum(view: &mut View, parts: &[(Term, u64)]) -> Option<u64> {
    let terms = view.terms;
    let top = mask(terms.width(parts[0].0));
    // A narrower term here is a condition, and counts as 0 or 1.
    let mut factors = BTreeMap::<Term, u64>::new();
    let mut constant = 0u64;
    let mut add =
        |factors: &mut BTreeMap<Term, u64>, term, factor: u64| match terms.as_constant(term) {
            Some(bits) => constant = constant.wrapping_add(bits.value().wrapping_mul(factor)),
            None => {
                let total = factors.entry(term).or_default();
                *total = total.wrapping_add(factor);
            }
        };
    parts.iter().for_each(|&(term, factor)| add(&mut factors, term, factor));
    // Operands are older than their users, so the newest term's factor is final.
    while let Some((term, factor)) = factors.pop_last() {
        view.scratch.work += 5;
        if factor & top == 0 {
            continue;
        }
        let Node::Apply(op, operands) = terms.node(term) else { return None };
        let value = |position: usize| terms.as_constant(operands[position]).map(Bits::value);
        let (first, last) = (operands[0], operands[operands.len() - 1]);
        let expansion = match (op, terms.width(term)) {
            (Op::Binary(BinaryOp::Xor), 1) if value(1) == Some(1) => [(last, 1), (first, u64::MAX)],
            (_, 1) => return None,
            (Op::Binary(BinaryOp::Add), _) => [(first, 1), (last, 1)],
            (Op::Binary(BinaryOp::Sub), _) => [(first, 1), (last, u64::MAX)],
            (Op::Binary(BinaryOp::Mul), _) => [(first, value(1)?), (last, 0)],
            (Op::ZeroExtend(_), _) if terms.width(first) == 1 => [(first, 1), (first, 0)],
            (Op::Select, _) => [(first, value(1)?.wrapping_sub(value(2)?)), (last, 1)],
            _ => return None,
        };
        for (operand, scale) in expansion {
            add(&mut factors, operand, factor.wrapping_mul(scale));
        }
    }
    Some(constant & top)
}
