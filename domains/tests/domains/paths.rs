//! What `Abstraction` learns along one path.

use symjit_domains::semantics::BinaryOp::*;
use symjit_domains::semantics::Comparison::*;
use symjit_domains::semantics::{Bits, FloatOp, Op};
use symjit_domains::{Bounds, Reasoner, Value};

use crate::support::{Program, SPECS, abstraction, int, terms};

#[test]
fn assume_refines_earlier_and_later_results() {
    let mut run = abstraction("interval");
    let x = run.input(32);
    let doubled = run.binary(x, Mul, int(2));
    let moved = run.binary(x, Sub, int(5));
    let wide = run.op(Op::ZeroExtend(64), &[moved]);
    assert!(run.is_exact());
    assert!(run.given(wide, Ult, Value::word(10)));
    assert_eq!([run.show(x), run.show(doubled)], ["[5, 14]", "[10, 28]"]);
    assert!(!run.is_exact());
}

#[test]
fn a_value_survives_being_cut_into_bytes() {
    let mut run = abstraction("interval");
    let x = run.input(32);
    let bytes = [0, 8, 16, 24].map(|low| run.op(Op::Extract { low, width: 8 }, &[x]));
    assert_eq!(bytes.into_iter().reduce(|low, high| run.op(Op::Concat, &[high, low])), Some(x));
}

#[test]
fn conditions_are_seen_through_in_every_domain() {
    for spec in SPECS {
        let mut run = abstraction(spec);
        let (x, y) = (run.input(32), run.input(32));
        let (first, second) = (run.compare(x, Slt, y), run.compare(y, Ne, int(4)));
        let negated = run.binary(second, Xor, Value::truth(true));
        let both = run.binary(first, And, negated);
        let widened = run.op(Op::ZeroExtend(32), &[both]);
        assert!(run.given(widened, Ne, int(0)));
        assert!(run.proves(x, Slt, y) && !run.given(y, Ne, int(4)), "{spec}");
    }
}

#[test]
fn parity_understands_the_usual_tests() {
    for (op, operand) in [(And, 1), (URem, 2), (SRem, 2)] {
        let mut run = abstraction("parity");
        let x = run.input(32);
        let low = run.binary(x, op, int(operand));
        assert!(run.given(low, Ne, int(0)));
        assert_eq!(run.show(x), "odd");
        let next = run.binary(x, Add, int(1));
        assert_eq!(run.binary(next, op, int(operand)), int(0));
    }
}

#[test]
fn wrap_around_is_not_forgotten() {
    for spec in SPECS {
        let mut run = abstraction(spec);
        let x = run.input(32);
        assert!(run.given(x, Sgt, int(0)));
        let next = run.binary(x, Add, int(1));
        assert!(!run.proves(next, Sgt, x) && !run.proves(next, Sgt, int(0)), "{spec}");
    }
}

#[test]
fn an_array_offset_has_tight_bounds() {
    let mut run = abstraction("interval");
    let i = run.ranged(2, 9);
    let wide = run.op(Op::SignExtend(64), &[i]);
    let scaled = run.binary(wide, Mul, Value::word(4));
    let pointer = run.binary(Value::word(7 << 32), Add, scaled);
    let offset = run.binary(pointer, Sub, Value::word(7 << 32));
    let offset = run.handle(offset);
    assert_eq!(run.bounds(offset), Bounds { min: 8, max: 36, known_low_bits: 2 });
}

#[test]
fn a_selection_knows_its_condition() {
    let mut run = abstraction("zone");
    let (x, y) = (run.ranged(-5, 3), run.input(32));
    let (is_negative, negated) = (run.compare(x, Slt, int(0)), run.binary(int(0), Sub, x));
    let magnitude = run.op(Op::Select, &[is_negative, negated, x]);
    assert_eq!(run.show(magnitude), "[0, 5]");
    let is_less = run.compare(x, Slt, y);
    let least = run.op(Op::Select, &[is_less, x, y]);
    assert!(run.proves(least, Sle, x) && run.proves(least, Sle, y));
}

#[test]
fn a_product_knows_more_than_its_factors() {
    let mut run = abstraction("interval+parity");
    let x = run.ranged(0, 5);
    let doubled = run.binary(x, Mul, int(2));
    assert!(run.given(doubled, Slt, int(8)));
    assert_eq!(run.show(doubled), "[0, 6] and even");
}

#[test]
fn zones_chain_comparisons_and_intervals_do_not() {
    for (spec, is_relational) in [("zone", true), ("interval", false)] {
        for (less, at_most) in [(Slt, Sle), (Ult, Ule)] {
            let mut run = abstraction(spec);
            let [x, y, z] = [(); 3].map(|()| run.input(32));
            assert!(run.given(x, less, y) && run.given(y, less, z));
            let next = run.binary(x, Add, int(2));
            assert_eq!(run.proves(next, at_most, z), is_relational);
            assert!(run.given(z, at_most, int(10)));
            assert_eq!(run.proves(x, at_most, int(8)), is_relational);
        }
    }
}

#[test]
fn a_long_chain_keeps_its_newest_relations() {
    let mut run = abstraction("zone");
    let values: Vec<_> = (0..500).map(|_| run.input(32)).collect();
    assert!(values.windows(2).all(|pair| run.given(pair[0], Slt, pair[1])));
    assert!(run.proves(values[480], Slt, values[499]));
    assert!(!run.proves(values[499], Slt, values[0]));
}

#[test]
fn deep_values_need_no_deep_stack() {
    let mut run = abstraction("zone");
    let first = run.input(32);
    let sum = (0..100_000).fold(first, |x, _| run.binary(x, Add, first));
    assert!(run.given(sum, Eq, int(0)));
    assert_eq!(run.constrained().len(), 1);
    let root = run.handle(sum);
    assert_eq!(run.fingerprint(&[root], 1000), None);
}

#[test]
fn floats_are_top() {
    let mut run = abstraction("interval");
    let x = run.ranged(0, 1);
    let sum = run.op(Op::Float(FloatOp::Add), &[x, x]);
    assert_eq!(run.show(sum), "any");
}

#[test]
fn domains_meet_in_their_product() {
    let mut run = abstraction("term");
    let even = run.in_domain(int(4), "parity");
    assert_eq!(run.show(even), "even");
    let term = run.ranged(-3, 9);
    let ranged = run.in_domain(term, "interval");
    assert_eq!(run.show(ranged), "[-3, 9]");
    assert!(run.is_exact());

    let product = run.binary(ranged, Mul, even);
    assert!(run.given(product, Ult, int(6)));
    assert_eq!(run.show(product), "[0, 4] and even");
    let back = run.in_domain(product, "term");
    assert!(
        run.proves(back, Ule, int(4))
            && run.proves(back, Ne, int(3))
            && !run.proves(back, Ne, int(2))
    );
}

#[test]
fn paths_read_as_infix() {
    fn check(mut run: impl Reasoner) -> Vec<String> {
        let (x, y) = (run.input(32), run.input(32));
        let (sum, before) = (run.binary(x, Add, y), run.binary(y, Sub, int(1)));
        let product = run.binary(sum, Mul, before);
        let is_less = run.compare(product, Slt, x);
        let is_less = run.handle(is_less);
        assert!(run.assume(is_less, false).unwrap());
        run.describe_path(&|handle| {
            Some(if Value::Abstract(handle) == x { "x" } else { "y" }.into())
        })
    }
    assert_eq!(check(abstraction("sign")), ["(x + y) * (y - 1) >= x"]);
    assert_eq!(check(abstraction("term")), check(terms()));
    assert_eq!(check(terms()), ["(x + y) * (y - 1) >= x"]);
}

#[test]
fn a_huge_term_is_cut_short() {
    let mut run = terms();
    let x = run.input(64);
    let huge = (0..1000).fold(x, |x, n| {
        let shifted = run.binary(x, LShr, Value::Concrete(Bits::new(n % 60 + 1, 64)));
        run.binary(x, Xor, shifted)
    });
    let text = run.show(huge);
    assert!(text.contains('…') && text.len() < 400, "{text}");
}
