//! Fixpoints, as the search computes them.

use symjit_domains::semantics::BinaryOp::*;
use symjit_domains::semantics::Comparison::*;
use symjit_domains::{Abstraction, Invariant, Value};

use crate::support::{Program, SPECS, abstraction, int};

/// Widens until the invariant holds after `body`. The invariant is kept as a state and captured anew each time.
fn fixpoint(
    run: &mut Abstraction,
    entry: &[Value],
    thresholds: &[u64],
    body: impl Fn(&mut Abstraction, &[Value]) -> Option<Vec<Value>>,
) -> Invariant {
    let mut invariant = run.capture(entry);
    for round in 0..100 {
        let values = run.instantiate(&invariant);
        let old = run.capture(&values);
        assert!(run.includes(&old, &invariant) && run.includes(&invariant, &old));
        let Some(next) = body(run, &values) else { return old };
        let new = run.capture(&next);
        if run.includes(&old, &new) {
            return old;
        }
        invariant =
            if round == 0 { run.join(&old, &new) } else { run.widen(&old, &new, thresholds) };
        assert!(run.includes(&invariant, &old) && run.includes(&invariant, &new));
    }
    panic!("the chain does not end");
}

fn lines(run: &Abstraction, invariant: &Invariant, names: &[&str]) -> Vec<String> {
    let names: Vec<_> =
        names.iter().map(|&name| (!name.is_empty()).then(|| (name.into(), true))).collect();
    run.describe_invariant(invariant, &names)
}

#[test]
fn each_domain_finds_its_invariant_of_a_counter() {
    let expected: [&[&str]; 9] = [
        &["i is even"],
        &[],
        &[],
        &["i ∈ [0, 11]"],
        &["i is 0b0…0????0"],
        &["i ∈ [0, 11]"],
        &["i ∈ [0, 10]", "i is even"],
        &["i is 0b0…0????0", "i is non-negative"],
        &["i is 0b0…0???0", "i ∈ [0, 10]"],
    ];
    for (spec, expected) in SPECS.into_iter().zip(expected) {
        let mut run = abstraction(spec);
        let invariant = fixpoint(&mut run, &[int(0)], &[10, 11], |run, values| {
            run.given(values[0], Slt, int(10)).then(|| vec![run.binary(values[0], Add, int(2))])
        });
        assert_eq!(lines(&run, &invariant, &["i"]), expected, "{spec}");
    }
}

#[test]
fn a_zone_relates_a_counter_to_its_limit() {
    for less in [Slt, Ult] {
        let mut run = abstraction("zone");
        let n = run.input(32);
        assert!(run.given(int(0), less, n));
        let invariant = fixpoint(&mut run, &[int(0), n, int(7)], &[], |run, values| {
            let &[i, n, unnamed] = values else { unreachable!() };
            run.given(i, less, n).then(|| vec![run.binary(i, Add, int(1)), n, unnamed])
        });
        if less == Slt {
            let expected = ["i ∈ [0, 2147483647]", "n ∈ [1, 2147483647]", "i - n ≤ 0"];
            assert_eq!(lines(&run, &invariant, &["i", "n", ""]), expected);
        }
        let &[i, n, constant] = &run.instantiate(&invariant)[..] else { unreachable!() };
        assert!(run.given(i, if less == Slt { Sge } else { Uge }, n) && run.proves(i, Eq, n));
        assert_eq!(constant, int(7));
    }
}

#[test]
fn equal_counters_stay_equal_when_they_wrap_around() {
    let mut run = abstraction("zone");
    let invariant = fixpoint(&mut run, &[int(0), int(0)], &[], |run, values| {
        Some(values.iter().map(|&value| run.binary(value, Add, int(1))).collect())
    });
    assert_eq!(lines(&run, &invariant, &["x", "y"]), ["x = y"]);
}

/// The bound that widening drops follows from the others, so closing the zone would bring it back.
#[test]
fn capturing_again_does_not_undo_a_widening() {
    let mut run = abstraction("zone");
    let [old, new] = [1, 2].map(|max| {
        let (x, y) = (run.ranged(0, max), run.ranged(0, 5));
        assert!(run.given(x, Sle, y));
        run.capture(&[x, y])
    });
    let widened = run.widen(&old, &new, &[]);
    let &[x, y] = &run.instantiate(&widened)[..] else { unreachable!() };
    assert_eq!(run.show(x), "[0, 5]");
    let again = run.capture(&[y, int(3), x]);
    assert_eq!(
        lines(&run, &again, &["y", "", "x"]),
        ["y ∈ [0, 5]", "x ∈ [0, 2147483647]", "x - y ≤ 0"]
    );
}

#[test]
fn a_position_keeps_its_named_domain() {
    let mut run = abstraction("term");
    let entry = [run.in_domain(int(1), "parity"), int(0), run.ranged(0, 3)];
    let invariant = fixpoint(&mut run, &entry, &[], |run, values| {
        Some(vec![run.binary(values[0], Add, int(2)), int(1), values[2]])
    });
    assert_eq!(lines(&run, &invariant, &["a", "b", "c"]), ["a is odd", "b ∈ [0, 1]", "c ∈ [0, 3]"]);
}

#[test]
fn a_position_with_two_domains_goes_to_their_product() {
    let mut run = abstraction("constant");
    let [a, b] = ["parity", "sign+parity"].map(|domain| {
        let odd = run.in_domain(int(1), domain);
        run.capture(&[odd])
    });
    assert_eq!(lines(&run, &run.join(&a, &b), &["x"]), ["x is odd", "x is non-zero"]);
}
