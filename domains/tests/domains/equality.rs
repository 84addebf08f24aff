//! States match only if they allow the same tuples, relations included.

use symjit_domains::semantics::BinaryOp::*;
use symjit_domains::semantics::Comparison::*;
use symjit_domains::{Abstraction, Reasoner, Value};

use crate::support::{Program, abstraction, int};

type State = fn(&mut Abstraction) -> [Value; 2];

/// Whether the fingerprints are equal, and whether the first state subsumes the second.
fn compare(spec: &str, states: [State; 2]) -> (bool, bool) {
    let mut run = abstraction(spec);
    let start = run.save();
    let [old, new] = states.map(|state| {
        run.restore(start.clone());
        let handles = state(&mut run).map(|value| run.handle(value));
        (run.fingerprint(&handles, 100).unwrap(), run.project(&handles, 100).unwrap())
    });
    (old.0 == new.0, run.subsumes(&old.1, &new.1, 1 << 20))
}

const FREE: State = |run| [run.input(32), run.input(32)];

const RELATED: [State; 5] = [
    |run| [run.input(32); 2],
    |run| {
        let x = run.input(32);
        [x, run.binary(x, Xor, int(1))]
    },
    |run| {
        let [x, y] = FREE(run);
        let product = run.binary(x, Mul, y);
        assert!(run.given(product, Eq, int(6)));
        [x, y]
    },
    |run| {
        let ([x, y], between) = (FREE(run), run.input(32));
        assert!(run.given(x, Sle, between) && run.given(between, Sle, y));
        [x, y]
    },
    |run| {
        let term = run.input(32);
        let term = run.in_domain(term, "term");
        [run.in_domain(term, "sign"), term]
    },
];

#[test]
fn a_relation_makes_a_state_smaller() {
    for spec in ["interval", "zone", "parity"] {
        for (i, related) in RELATED.into_iter().enumerate() {
            assert_eq!(compare(spec, [related, related]), (true, true), "{spec} {i}");
            assert_eq!(compare(spec, [related, FREE]), (false, false), "{spec} {i}");
            assert_eq!(compare(spec, [FREE, related]), (false, true), "{spec} {i}");
        }
    }
}

#[test]
fn the_relations_of_an_invariant_count() {
    fn restarted(run: &mut Abstraction, state: State) -> [Value; 2] {
        let values = state(run);
        let invariant = run.capture(&values);
        run.instantiate(&invariant).try_into().unwrap()
    }
    let states: [State; 2] = [|run| restarted(run, RELATED[3]), |run| restarted(run, FREE)];
    assert_eq!(compare("zone", states), (false, false));
    assert_eq!(compare("interval", states), (true, true));
}

#[test]
fn assumptions_about_dead_values_do_not_count() {
    let states: [State; 2] = [
        |run| [run.ranged(0, 9), int(1)],
        |run| {
            run.ranged(3, 4);
            [run.ranged(0, 9), int(1)]
        },
    ];
    assert_eq!(compare("interval", states), (true, true));
    assert_eq!(compare("term", states), (true, true));
}
