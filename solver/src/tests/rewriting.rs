//! The rewriter, and the restating of conditions as facts.

use super::generate::{self, Line, Listing};
use super::{cases, embedded};
use crate::evaluator::Evaluator;
use crate::restate::Facts;
use crate::semantics::BinaryOp::*;
use crate::semantics::{Bits, Comparison, FloatOp, Op, evaluate};
use crate::{Term, Terms};

#[test]
fn rewritten_terms_and_their_facts_keep_their_meaning() {
    for (seed, mut rng) in cases(6400) {
        let width = (seed % 64) as u8 + 1;
        let widths = [width, width, [1, 4, 8, 32][rng.usize(..4)]];
        let mut listing = Listing::new(&widths);
        for _ in 0..12 {
            listing.grow(&mut rng);
            listing.any_condition(&mut rng);
        }
        listing.ordering_condition(&mut rng, 2, &Comparison::ALL);
        let (mut terms, mut built) = (Terms::default(), Vec::<Term>::new());
        for line in &listing.lines {
            built.push(match line {
                Line::Input(i) => terms.variable(*i as u32, widths[*i]),
                Line::Constant(bits) => terms.constant(*bits),
                Line::Apply(op, operands) => {
                    terms.apply(*op, &operands.iter().map(|&i| built[i]).collect::<Vec<_>>())
                }
            });
        }
        let (mut evaluator, mut facts) = (Evaluator::default(), Facts::default());
        for _ in 0..8 {
            evaluator.forget_from(0);
            let inputs = widths.map(|width| generate::value(&mut rng, width));
            let mut value = |terms: &Terms, term| {
                evaluator.value(terms, term, |t| {
                    terms.is_variable(t).then(|| inputs[t.position()].value())
                })
            };
            for (i, expected) in listing.run(&inputs).into_iter().enumerate() {
                let found = Bits::new(value(&terms, built[i]), terms.width(built[i]));
                assert_eq!(found, expected, "seed {seed}, line {i}: {:?}", listing.lines[i]);
                assert!(terms.range(built[i]).contains(found.value()), "seed {seed}, line {i}");
                if expected.width() == 1 {
                    let (holds, fact) =
                        (expected.value() == 1, facts.of(&mut terms, built[i], true));
                    assert_eq!(
                        fact.values.contains(value(&terms, fact.subject)),
                        holds,
                        "seed {seed}"
                    );
                    let clauses = fact.clauses(&mut terms);
                    assert_eq!(
                        clauses.iter().all(|c| value(&terms, c.1) == 1),
                        holds,
                        "seed {seed}"
                    );
                }
            }
        }
    }
}

#[test]
fn sums_collapse() {
    let mut s = embedded();
    let (x, y) = (s.input(0), s.input(1));
    assert_eq!((0..1000).fold(x, |sum, _| s.plus(sum, 1)), s.plus(x, 1000));
    let sum = s.op(x, Add, y);
    assert_eq!((s.op(sum, Sub, y), s.op(y, Add, x)), (x, sum));
    let one = s.int(1);
    assert_eq!(s.op(x, Add, x), s.op(x, Shl, one));
    let (a, b) = (s.plus(sum, 1), s.plus(sum, 2));
    let terms = s.terms_mut();
    assert_eq!(terms.compare(Comparison::Eq, a, b), terms.constant(false.into()));
}

#[test]
fn a_value_split_into_bytes_and_joined_is_itself() {
    let mut terms = Terms::default();
    let (x, y, short) = (terms.variable(0, 64), terms.variable(1, 64), terms.variable(2, 16));
    let [signed, unsigned] =
        [Op::SignExtend(64), Op::ZeroExtend(64)].map(|op| terms.apply(op, &[short]));
    let (sum, square) = (terms.binary(Add, x, y), terms.binary(Mul, x, x));
    for whole in [x, sum, square, signed, unsigned] {
        let bytes = [0, 8, 16, 24, 32, 40, 48, 56]
            .map(|low| terms.apply(Op::Extract { low, width: 8 }, &[whole]));
        let upwards = bytes.into_iter().reduce(|low, high| terms.apply(Op::Concat, &[high, low]));
        let downwards =
            bytes.into_iter().rev().reduce(|high, low| terms.apply(Op::Concat, &[high, low]));
        assert_eq!((upwards, downwards), (Some(whole), Some(whole)), "{:?}", terms.node(whole));
    }
}

#[test]
fn a_condition_that_passes_through_an_integer_is_itself() {
    let mut s = embedded();
    let (x, y, zero, five) = (s.input(0), s.input(1), s.int(0), s.int(5));
    let terms = s.terms_mut();
    let condition = terms.compare(Comparison::Sle, x, y);
    let widened = terms.apply(Op::ZeroExtend(32), &[condition]);
    let selected = terms.apply(Op::Select, &[condition, five, zero]);
    for integer in [widened, selected] {
        assert_eq!(terms.compare(Comparison::Ne, integer, zero), condition);
        assert_eq!(terms.compare(Comparison::Eq, integer, zero), terms.not(condition));
    }
}

#[test]
fn tests_for_nan_keep_their_meaning() {
    use FloatOp::*;
    for (seed, mut rng) in cases(2000) {
        let (mut terms, width) = (Terms::default(), [32, 64][rng.usize(..2)]);
        let input = generate::float(&mut rng, width);
        let (mut term, mut expected) = (terms.variable(0, width), input);
        for _ in 0..rng.u8(..4) {
            let other = 96 - expected.width();
            let unary =
                [Sqrt, Floor, Ceil, Trunc, Round, RoundEven, Convert(other), FromSigned(other)];
            let op = Op::Float(rng.choice(unary).unwrap());
            (term, expected) = (terms.apply(op, &[term]), evaluate(op, &[expected]));
        }
        let [less, equal, greater, unordered] = [(); 4].map(|()| rng.bool());
        let op = Op::Float(Compare { less, equal, greater, unordered });
        let constant = generate::float(&mut rng, expected.width());
        let other =
            if rng.bool() { (term, expected) } else { (terms.constant(constant), constant) };
        let condition = terms.apply(op, &[term, other.0]);
        let given = |term| terms.is_variable(term).then_some(input.value());
        let found = Evaluator::default().value(&terms, condition, given);
        assert_eq!(found, evaluate(op, &[expected, other.1]).value(), "seed {seed}");
    }
}
