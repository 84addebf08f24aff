//! Merged paths, and the counters that merging makes.

use super::generate::{self, Listing};
use super::{cases, embedded};
use crate::semantics::Comparison::*;
use crate::semantics::{BinaryOp, Op};
use crate::{Path, Solver, Term};

#[test]
fn a_merged_path_is_the_union_of_its_sides() {
    let (mut solver, widths) = (embedded(), [3, 3]);
    for (seed, mut rng) in cases(300) {
        let mut listing = Listing::new(&widths);
        let lines: Vec<usize> = (0..6).map(|_| listing.any_condition(&mut rng)).collect();
        let terms = listing.terms(solver.terms_mut(), 0);
        let table: Vec<_> = (0..64).map(|n| listing.run(&generate::inputs(n, &widths))).collect();
        let sides = [0, 1].map(|_| {
            let (row, count) = (&table[rng.usize(..64)], rng.usize(1..=lines.len()));
            let mut side: Vec<_> =
                lines[..count].iter().map(|&l| (l, row[l].value() == 1)).collect();
            side.rotate_left(usize::from(rng.u8(..4) == 0));
            side
        });
        if !sides[0].iter().any(|&(line, holds)| sides[1].contains(&(line, !holds))) {
            continue;
        }
        let added =
            sides.each_ref().map(|s| s.iter().map(|&(l, h)| (terms[l], h)).collect::<Vec<_>>());
        let (path, is_first) = solver.merge(&Path::default(), [&added[0], &added[1]]).unwrap();
        for row in &table {
            let [first, second] =
                sides.each_ref().map(|s| s.iter().all(|&(l, h)| row[l] == h.into()));
            let mut pinned = path.clone();
            let is_allowed = (0..2).all(|i| {
                let equal = solver.terms_mut().compare_constant(Eq, terms[i], row[i].value());
                solver.assume(&mut pinned, equal, true).unwrap()
            });
            assert_eq!(is_allowed, first || second, "seed {seed}");
            assert!(
                !is_allowed || solver.example(&pinned, is_first) == first.into(),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn both_sides_of_a_branch_merge_into_the_ancestor() {
    let mut solver = embedded();
    let (mut path, [x, y]) = (Path::default(), [0, 1].map(|n| solver.input(n)));
    solver.branch(&mut path, x, Ne, y, true);
    let c = solver.terms_mut().compare(Sle, x, y);
    let (not_c, queries) = (solver.terms_mut().not(c), solver.stats().queries);
    for second in [(c, false), (not_c, true)] {
        let (merged, is_first) = solver.merge(&path, [&[(c, true)], &[second]]).unwrap();
        assert_eq!((merged.version(), is_first), (path.version(), c));
    }
    assert_eq!(solver.stats().queries, queries);
}

#[test]
fn merged_products_are_compared_side_by_side() {
    let mut solver = embedded();
    let (c, k) = (solver.terms_mut().variable(0, 1), solver.input(1));
    let (three, nine, square) = (solver.int(3), solver.int(9), solver.op(k, BinaryOp::Mul, k));
    let [a, b] =
        [[c, k, three], [c, square, nine]].map(|arms| solver.terms_mut().apply(Op::Select, &arms));
    assert_eq!(solver.op(a, BinaryOp::Mul, a), b);
}

/// Adds `step` for each of `conditions` that holds, as merging the sides of each branch does.
fn count(solver: &mut Solver, conditions: impl Iterator<Item = Term>, step: i64) -> Term {
    conditions.fold(solver.int(0), |total, condition| {
        let more = solver.plus(total, step);
        solver.apply(&Path::default(), Op::Select, &[condition, more, total])
    })
}

#[test]
fn counts_of_many_conditions_are_easy() {
    let mut solver = embedded();
    let positive = |number| {
        let input = solver.input(number);
        solver.terms_mut().compare_constant(Sgt, input, 0)
    };
    let conditions: Vec<Term> = (0..60).map(positive).collect();
    let negations: Vec<Term> = conditions.iter().map(|&c| solver.terms_mut().not(c)).collect();
    let hits = count(&mut solver, conditions.iter().copied(), 1);
    let backwards = count(&mut solver, conditions.iter().copied().rev(), 1);
    let doubled = count(&mut solver, conditions.iter().copied(), 2);
    let misses = count(&mut solver, negations.into_iter(), 1);
    let (all, twice) =
        (solver.op(hits, BinaryOp::Add, misses), solver.op(hits, BinaryOp::Add, hits));
    let [thirty, sixty] = [30, 60].map(|n| solver.int(n));
    let always = [(hits, Sle, sixty), (hits, Eq, backwards), (hits, Sle, backwards)];
    for (a, comparison, b) in always.into_iter().chain([(all, Eq, sixty), (doubled, Eq, twice)]) {
        assert!(!solver.branch(&mut Path::default(), a, comparison, b, true));
    }
    assert_eq!(solver.stats().backend_answers(), 0);
    for (a, b) in [(hits, sixty), (hits, thirty), (hits, misses)] {
        assert!(solver.branch(&mut Path::default(), a, Eq, b, true));
    }
    assert!(solver.effort() < 100_000_000, "{}", solver.effort());
}
