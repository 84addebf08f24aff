//! Fingerprints and subsumption, against the sets of tuples that brute force finds.

use std::collections::{BTreeSet, HashMap};

use fastrand::Rng;

use super::generate::Listing;
use super::{cases, embedded};
use crate::semantics::BinaryOp::*;
use crate::semantics::Comparison::{self, *};
use crate::semantics::{Bits, Op};
use crate::{Path, Projection, Solver, Term};

const LIMIT: usize = 10_000;
const BUDGET: u64 = 10_000_000;

type Tuples = BTreeSet<Vec<(u64, u8)>>;

/// A random program, the outcomes of its branches, and the lines that are live at its end.
struct Sample {
    listing: Listing,
    widths: Vec<u8>,
    taken: Vec<(usize, bool)>,
    live: Vec<usize>,
}

impl Sample {
    fn new(rng: &mut Rng, widths: &[u8], live_width: u8) -> Self {
        let mut listing = Listing::new(widths);
        let inputs: Vec<Bits> = widths.iter().map(|&width| Bits::new(rng.u64(..), width)).collect();
        let orders_only = rng.bool() && widths.iter().all(|&width| width == widths[0]);
        let mut conditions = Vec::new();
        let kinds = if rng.bool() { &Comparison::ALL[..] } else { &[Eq] };
        for _ in 0..rng.usize(..if kinds.len() == 1 { 8 } else { 5 }) {
            conditions.push(match orders_only {
                true => listing.ordering_condition(rng, widths.len(), kinds),
                false => listing.any_condition(rng),
            });
        }
        for _ in 0..rng.usize(..5) {
            let _ = if rng.u8(..4) == 0 { listing.any_condition(rng) } else { listing.grow(rng) };
        }
        let live = (0..rng.usize(1..=3)).map(|_| listing.operand(rng, live_width)).collect();
        let values = listing.run(&inputs);
        let taken = conditions.into_iter().map(|line| (line, values[line].value() == 1)).collect();
        Self { listing, widths: widths.into(), taken, live }
    }

    fn tuples(&self) -> Tuples {
        let tuple = |number: u64| {
            let values = self.listing.run(&super::generate::inputs(number, &self.widths));
            let is_taken = self.taken.iter().all(|&(line, holds)| values[line] == holds.into());
            let live = self.live.iter().map(|&line| (values[line].value(), values[line].width()));
            is_taken.then(|| live.collect())
        };
        (0..1 << self.widths.iter().sum::<u8>()).filter_map(tuple).collect()
    }

    /// The path and the live terms, with variables numbered from `first`.
    fn state(&self, solver: &mut Solver, first: u32) -> (Path, Vec<Term>) {
        let (mut path, terms) = (Path::default(), self.listing.terms(solver.terms_mut(), first));
        for &(line, holds) in &self.taken {
            assert_eq!(solver.assume(&mut path, terms[line], holds), Ok(true));
        }
        (path, self.live.iter().map(|&line| terms[line]).collect())
    }
}

const SHAPES: [&[u8]; 6] = [&[3; 3], &[2; 4], &[4, 4], &[1, 1, 3, 3], &[9], &[5, 2, 2]];

fn sample(seed: u64, rng: &mut Rng) -> Sample {
    let widths = SHAPES[seed as usize % SHAPES.len()];
    let live_width = if rng.bool() { widths[0] } else { rng.u8(1..=4) };
    Sample::new(rng, widths, live_width)
}

#[test]
fn equal_fingerprints_mean_equal_sets() {
    let mut solver = embedded();
    let (mut seen, mut matches) = (HashMap::new(), 0);
    for (seed, mut rng) in cases(4000) {
        let sample = sample(seed, &mut rng);
        let (path, live) = sample.state(&mut solver, 0);
        let tuples = sample.tuples();
        if let Some(earlier) = seen.insert(solver.fingerprint(&path, &live, LIMIT), tuples.clone())
        {
            assert_eq!(earlier, tuples, "seed {seed}");
            matches += 1;
        }
    }
    assert!(matches > 500, "{matches}");
}

#[test]
fn projections_keep_the_set_of_tuples() {
    let mut solver = embedded();
    for (seed, mut rng) in cases(2000) {
        let sample = sample(seed, &mut rng);
        let (path, live) = sample.state(&mut solver, 0);
        let projection = solver.project(&path, &live, LIMIT).unwrap();
        let mut found = Tuples::from([vec![(0, 0); live.len()]]);
        for part in &projection.parts {
            let mut extended = Tuples::new();
            for (slots, tuple) in
                part.tuples().iter().flat_map(|s| found.iter().map(move |t| (s, t)))
            {
                let mut tuple = tuple.clone();
                slots.iter().for_each(|&(slot, value, width)| tuple[slot] = (value, width));
                extended.insert(tuple);
            }
            found = extended;
        }
        assert_eq!(found, sample.tuples(), "seed {seed}");
    }
}

#[test]
fn subsumption_agrees_with_brute_force() {
    let mut solver = embedded();
    let mut stored: HashMap<_, Vec<(Tuples, Projection)>> = HashMap::new();
    let (mut inclusions, mut proved) = (0, 0);
    for (seed, mut rng) in cases(1500) {
        let mut sample = sample(seed, &mut rng);
        // The second state is the first with one condition less.
        for _ in 0..2 {
            let (path, live) = sample.state(&mut solver, 0);
            let this = (sample.tuples(), solver.project(&path, &live, LIMIT).unwrap());
            let others = stored.entry((live.len(), solver.terms().width(live[0]))).or_default();
            for other in others.iter().rev().take(4) {
                for (old, new) in [(other, &this), (&this, other)] {
                    let claimed = solver.subsumes(&old.1, &new.1, BUDGET);
                    assert!(!claimed || new.0.is_subset(&old.0), "seed {seed}");
                    inclusions += usize::from(new.0.is_subset(&old.0));
                    proved += usize::from(claimed);
                }
            }
            others.push(this);
            sample.taken.pop();
        }
    }
    assert!(proved * 100 >= inclusions * 97, "{proved} of {inclusions}");
}

#[test]
fn renaming_reordering_and_dead_inputs_hardly_matter() {
    let mut solver = embedded();
    let (mut total, mut same) = (0, 0);
    for (seed, mut rng) in cases(1000) {
        let mut sample = sample(seed, &mut rng);
        let (path, live) = sample.state(&mut solver, 0);
        let (mut renamed, other) = sample.state(&mut solver, 10 + 10 * seed as u32);
        let [a, b] = [1, 2].map(|number| solver.input(number));
        solver.branch(&mut renamed, a, Slt, b, true);
        let expected = solver.fingerprint(&path, &live, LIMIT);
        total += 2;
        same += usize::from(solver.fingerprint(&renamed, &other, LIMIT) == expected);
        sample.taken.reverse();
        let (reordered, other) = sample.state(&mut solver, 0);
        same += usize::from(solver.fingerprint(&reordered, &other, LIMIT) == expected);
    }
    assert!(same * 100 >= total * 97, "{same} of {total}");
}

/// Builds a state from a solver, an empty path and four inputs.
type Build = fn(&mut Solver, &mut Path, [Term; 4]) -> Vec<Term>;

fn build(solver: &mut Solver, state: Build) -> (Path, Vec<Term>) {
    let (mut path, inputs) = (Path::default(), [0, 1, 2, 3].map(|n| solver.input(n)));
    let live = state(solver, &mut path, inputs);
    (path, live)
}

#[track_caller]
fn assert_same(a: Build, b: Build) {
    let mut solver = embedded();
    let [a, b] = [a, b].map(|state| {
        let (path, live) = build(&mut solver, state);
        solver.fingerprint(&path, &live, LIMIT).unwrap()
    });
    assert_eq!(a, b);
}

/// Whether the first state subsumes the second, and the second the first.
fn inclusions(a: Build, b: Build) -> [bool; 2] {
    let mut solver = embedded();
    let [a, b] = [a, b].map(|state| {
        let (path, live) = build(&mut solver, state);
        solver.project(&path, &live, LIMIT).unwrap()
    });
    [solver.subsumes(&a, &b, BUDGET), solver.subsumes(&b, &a, BUDGET)]
}

impl Solver {
    fn require(&mut self, path: &mut Path, a: Term, comparison: Comparison, b: i64) {
        let b = self.int(b);
        self.branch(path, a, comparison, b, true);
    }

    fn times(&mut self, a: Term, factor: i64) -> Term {
        self.terms_mut().binary_constant(Mul, a, factor as u64)
    }
}

#[test]
fn offsets_and_dead_variables_do_not_tell_states_apart() {
    assert_same(|_, _, [x, ..]| vec![x], |s, _, [_, y, ..]| vec![s.plus(y, 2)]);
    assert_same(|_, _, [x, y, ..]| vec![x, y], |s, _, [x, y, ..]| vec![s.op(x, Add, y), x]);
    assert_same(
        |s, _, [x, ..]| vec![x, s.plus(x, 3)],
        |s, _, [_, y, ..]| vec![s.plus(y, 4), s.plus(y, 7)],
    );
    assert_same(
        |s, _, [x, ..]| vec![s.times(x, 2)],
        |s, _, [x, ..]| {
            let double = s.times(x, 2);
            vec![s.plus(double, 6)]
        },
    );
    assert_same(
        |s, _, _| vec![s.int(8)],
        |s, p, [x, y, ..]| {
            let product = s.op(x, Mul, y);
            s.require(p, product, Eq, 7);
            vec![s.plus(product, 1)]
        },
    );
    assert_same(
        |s, p, [x, ..]| {
            s.require(p, x, Ugt, 2);
            vec![x]
        },
        |s, p, inputs| {
            inputs.windows(2).for_each(|pair| _ = s.branch(p, pair[0], Ult, pair[1], true));
            vec![inputs[3]]
        },
    );
}

#[test]
fn equal_variables_are_one_and_dead_ones_can_always_differ() {
    assert_same(
        |s, p, [x, y, ..]| {
            s.branch(p, x, Ne, y, true);
            vec![x, x, y]
        },
        |s, p, [x, y, z, dead]| {
            s.branch(p, x, Ne, z, true);
            s.branch(p, y, Ne, z, true);
            s.branch(p, x, Eq, y, true);
            s.branch(p, dead, Ne, x, true);
            s.branch(p, dead, Ne, z, true);
            vec![x, y, z]
        },
    );
}

#[test]
fn order_and_spelling_of_conditions_do_not_tell_states_apart() {
    assert_same(
        |s, p, [x, y, z, _]| {
            s.branch(p, x, Ne, y, true);
            s.branch(p, y, Ne, z, true);
            vec![x, y, z]
        },
        |s, p, [z, y, x, _]| {
            s.branch(p, z, Ne, y, true);
            s.branch(p, y, Eq, x, false);
            vec![x, y, z]
        },
    );
    assert_same(
        |s, _, [x, ..]| vec![x, s.terms_mut().compare_constant(Ult, x, 5)],
        |s, _, [x, ..]| vec![x, s.terms_mut().compare_constant(Ule, x, 4)],
    );
    assert_same(
        |s, _, _| vec![s.terms_mut().variable(9, 1)],
        |s, _, [x, y, ..]| vec![s.terms_mut().compare(Sge, x, y)],
    );
}

#[test]
fn a_later_round_of_a_loop_is_subsumed() {
    fn count_down<const N: usize>(
        s: &mut Solver,
        p: &mut Path,
        [mut x, ..]: [Term; 4],
    ) -> Vec<Term> {
        for _ in 0..N {
            s.require(p, x, Sgt, 0);
            x = s.plus(x, -1);
        }
        vec![x]
    }
    fn count_up<const N: usize>(
        s: &mut Solver,
        p: &mut Path,
        [mut x, n, ..]: [Term; 4],
    ) -> Vec<Term> {
        for _ in 0..N {
            s.branch(p, x, Slt, n, true);
            x = s.plus(x, 1);
        }
        vec![n, x]
    }
    fn transfer<const N: usize>(s: &mut Solver, p: &mut Path, [n, ..]: [Term; 4]) -> Vec<Term> {
        let (mut x, mut y) = (n, s.int(0));
        for _ in 0..N {
            s.require(p, x, Sgt, 0);
            (x, y) = (s.plus(x, -1), s.plus(y, 1));
        }
        vec![n, x, y]
    }
    assert_eq!(inclusions(count_down::<1>, count_down::<2>), [true, false]);
    assert_eq!(inclusions(count_up::<1>, count_up::<2>), [true, false]);
    assert_eq!(inclusions(transfer::<1>, transfer::<2>), [false, false]);
}

#[test]
fn old_variables_are_solved_for() {
    let sum_and_difference: Build = |s, _, [x, y, ..]| vec![x, y, s.op(x, Sub, y)];
    let other_basis: Build = |s, _, [x, y, ..]| vec![s.op(x, Add, y), y, x];
    assert_eq!(inclusions(sum_and_difference, other_basis), [true, true]);
    assert_eq!(
        inclusions(|s, _, [x, ..]| vec![s.times(x, 2)], |s, _, [x, ..]| vec![s.times(x, 12)]),
        [true, false]
    );
    // No equation gives `c`, so it takes a witness for each of its values.
    let one_of_two: Build = |s, _, [x, y, ..]| {
        let c = s.terms_mut().variable(9, 1);
        vec![x, y, s.terms_mut().apply(Op::Select, &[c, x, y])]
    };
    let the_lesser: Build = |s, _, [x, y, ..]| {
        let c = s.terms_mut().compare(Slt, x, y);
        vec![x, y, s.terms_mut().apply(Op::Select, &[c, x, y])]
    };
    assert_eq!(inclusions(one_of_two, the_lesser), [true, false]);
}

#[test]
fn other_lengths_and_widths_are_not_subsumed() {
    let one: Build = |_, _, [x, ..]| vec![x];
    assert_eq!(inclusions(one, |_, _, [x, y, ..]| vec![x, y]), [false; 2]);
    assert_eq!(inclusions(one, |s, _, _| vec![s.terms_mut().variable(9, 8)]), [false; 2]);
    assert_eq!(inclusions(|_, _, _| vec![], |_, _, _| vec![]), [true; 2]);
}

#[test]
fn the_cost_follows_the_live_terms_and_the_limit() {
    let mut solver = embedded();
    let (mut path, mut product) = (Path::default(), solver.input(0));
    for number in 1..5000 {
        let input = solver.input(number);
        solver.require(&mut path, input, Sgt, 0);
        product = solver.op(product, Mul, input);
    }
    let (last, before) = (solver.input(4999), solver.effort());
    assert!(solver.fingerprint(&path, &[last], 2).is_some());
    assert_eq!(solver.fingerprint(&path, &[product], 50), None);
    assert!(solver.effort() - before < 2000);
    assert!(solver.project(&path, &[product], LIMIT).is_some());
}

#[test]
fn a_hard_subsumption_keeps_to_its_budget() {
    let mut solver = embedded();
    let states: [Build; 2] = [
        |s, _, [x, y, ..]| {
            let (quotient, remainder) = (s.op(x, UDiv, y), s.op(x, URem, y));
            let multiple = s.op(quotient, Mul, y);
            vec![x, y, s.op(multiple, Add, remainder)]
        },
        |_, _, [x, y, ..]| vec![x, y, x],
    ];
    let [old, new] = states.map(|state| {
        let (path, live) = build(&mut solver, state);
        solver.project(&path, &live, LIMIT).unwrap()
    });
    for budget in [0, 10_000, 2_000_000] {
        let before = solver.effort();
        assert!(!solver.subsumes(&old, &new, budget));
        assert!(solver.effort() - before < 2 * budget + 600_000);
    }
}

#[test]
fn lone_bytes_are_told_from_those_that_something_relates() {
    type Change = fn(&mut Solver, &mut Path, &mut [Term]);
    fn assume_less(solver: &mut Solver, path: &mut Path, a: Term, b: Term) {
        let condition = solver.apply(path, Op::Compare(Ult), &[a, b]);
        assert_eq!(solver.assume(path, condition, true), Ok(true));
    }
    fn limit(solver: &mut Solver, path: &mut Path, byte: Term, bound: u64) {
        let bound = solver.terms_mut().constant(Bits::new(bound, 8));
        assume_less(solver, path, byte, bound);
    }
    let changes: [Change; 9] = [
        |_, _, _| {},
        |_, _, bytes| bytes[3] = bytes[7],
        |_, _, bytes| bytes[3] = bytes[8],
        |solver, _, bytes| bytes[3] = solver.op(bytes[7], Xor, bytes[8]),
        |solver, _, bytes| bytes[3] = solver.op(bytes[7], Xor, bytes[9]),
        |solver, path, bytes| assume_less(solver, path, bytes[3], bytes[7]),
        |solver, path, bytes| limit(solver, path, bytes[3], 10),
        |solver, path, bytes| limit(solver, path, bytes[3], 11),
        |solver, path, bytes| limit(solver, path, bytes[4], 10),
    ];
    let mut solver = embedded();
    let mut fingerprint = |change: Change, first: u32| {
        let byte = |number| solver.terms_mut().variable(number, 8);
        let (mut path, mut bytes) =
            (Path::default(), Vec::from_iter((first..first + 12).map(byte)));
        change(&mut solver, &mut path, &mut bytes);
        solver.fingerprint(&path, &bytes, LIMIT).unwrap()
    };
    let hashes = changes.map(|change| fingerprint(change, 0));
    assert_eq!(BTreeSet::from(hashes).len(), hashes.len());
    assert_eq!(changes.map(|change| fingerprint(change, 20)), hashes);
}
