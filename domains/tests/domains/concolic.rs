//! Following a seed, and flipping it.

use symjit_domains::semantics::BinaryOp::*;
use symjit_domains::semantics::Comparison::*;
use symjit_domains::{Concolic, Reasoner};

use crate::support::{Program, int, terms};

#[test]
fn the_seed_is_followed_without_a_query() {
    let mut run = Concolic::new(terms(), vec![1009, 2003]);
    let (x, uninitialised, y, beyond) =
        (run.input(32), run.any(32, false), run.input(32), run.input(32));
    let product = run.binary(x, Mul, y);
    assert!(!run.proves(product, Eq, int(1009 * 2003)));
    assert!(run.given(product, Eq, int(1009 * 2003)) && run.given(x, Slt, y));
    assert_eq!([run.sample(x), run.sample(y), run.sample(beyond)], [1009, 2003, 0]);
    assert_eq!(run.example(uninitialised).value(), 0);
    assert_eq!(run.solver().stats().queries, 0);
    assert_eq!(run.describe_path(&|_| None).len(), 2);
}

#[test]
fn a_flip_changes_only_what_it_must() {
    let mut run = Concolic::new(terms(), vec![50, 50, 20, 30, 77]);
    let [a, b, x, y, free] = [(); 5].map(|()| run.input(32));
    assert!(run.given(a, Eq, b) && run.given(x, Slt, y));
    let before = run.save();
    assert!(run.given(x, Eq, int(-4)));
    assert_eq!([a, b, x, y, free].map(|value| run.sample(value)), [50, 50, -4, 30, 77]);

    run.restore(before);
    assert!(!run.given(y, Slt, x));
    assert_eq!([x, y].map(|value| run.sample(value)), [20, 30]);
    assert_eq!(run.constrained().len(), 4);
}

#[test]
fn conditions_that_the_solver_has_not_seen_tell_states_apart() {
    let mut run = Concolic::new(terms(), vec![3]);
    let x = run.input(32);
    let (start, handle) = (run.save(), run.handle(x));
    let states = [5, 9, 5].map(|limit| {
        run.restore(start.clone());
        assert!(run.given(x, Slt, int(limit)));
        (run.fingerprint(&[handle], 100).unwrap(), run.project(&[handle], 100).unwrap())
    });
    assert!(states[0].0 != states[1].0 && states[0].0 == states[2].0);
    assert!(!run.subsumes(&states[0].1, &states[1].1, 1 << 20));
}
