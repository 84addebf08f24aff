//! Whole random explorations, against trying every input.

use fastrand::Rng;

use super::generate::{self, Line, Listing};
use super::{cases, embedded};
use crate::semantics::Comparison::{self, *};
use crate::semantics::{Bits, mask};
use crate::transfer::low_bits;
use crate::{Layer, Path, Solver, Term};

/// A path, the term of each line on it, and the rows of the table that take it.
#[derive(Clone, Default)]
struct State {
    path: Path,
    terms: Vec<Term>,
    rows: Vec<usize>,
    taken: Vec<(usize, Bits)>,
}

/// Explores `conditions` in a random order of paths. Each of `inputs` is a witness that its path
/// is feasible, and if they are `exhaustive`, no other path is.
struct Exploration<'a> {
    solver: &'a mut Solver,
    listing: &'a Listing,
    widths: &'a [u8],
    table: Vec<Vec<Bits>>,
    exhaustive: bool,
    seed: u64,
}

impl Exploration<'_> {
    fn run(&mut self, rng: &mut Rng, conditions: &[usize]) {
        let mut pending = vec![State { rows: (0..self.table.len()).collect(), ..State::default() }];
        for _ in 0..40 {
            let Some(newest) = pending.len().checked_sub(1) else { return };
            let mut state =
                pending.remove(if rng.u8(..8) == 0 { rng.usize(..=newest) } else { newest });
            self.check_model(&state);
            let Some(&line) = conditions.get(state.taken.len()) else { continue };
            self.build(&mut state, line);
            let first = rng.bool();
            let possible =
                [first, !first].map(|h| self.solver.possible(&state.path, state.terms[line], h));
            for (holds, possible) in [first, !first].into_iter().zip(possible) {
                let mut next = state.clone();
                next.rows.retain(|&row| self.table[row][line] == holds.into());
                next.taken.push((line, holds.into()));
                assert_eq!(self.solver.assume(&mut next.path, state.terms[line], holds), possible);
                if possible.unwrap() {
                    assert!(!self.exhaustive || !next.rows.is_empty(), "seed {}", self.seed);
                    pending.push(next);
                } else {
                    assert!(next.rows.is_empty(), "seed {}: wrongly infeasible", self.seed);
                }
            }
        }
    }

    /// Makes the terms up to `last`, and checks their bounds.
    fn build(&mut self, state: &mut State, last: usize) {
        for i in state.terms.len()..=last {
            let term = match &self.listing.lines[i] {
                Line::Input(n) => self.solver.terms_mut().variable(*n as u32, self.widths[*n]),
                Line::Constant(bits) => self.solver.terms_mut().constant(*bits),
                Line::Apply(op, operands) => {
                    let operands: Vec<Term> = operands.iter().map(|&i| state.terms[i]).collect();
                    self.solver.apply(&state.path, *op, &operands)
                }
            };
            state.terms.push(term);
            let bounds = self.solver.bounds(&state.path, term);
            for value in state.rows.iter().map(|&row| self.table[row][i].value()) {
                assert!((bounds.min..=bounds.max).contains(&value), "seed {}", self.seed);
                assert_eq!((value ^ bounds.min) & low_bits(bounds.known_low_bits.into()), 0);
            }
        }
    }

    fn check_model(&mut self, state: &State) {
        if state.terms.is_empty() {
            return;
        }
        let found: Vec<Bits> =
            state.terms.iter().map(|&t| self.solver.example(&state.path, t)).collect();
        let expected = self.listing.run(&found);
        assert_eq!(found, expected[..found.len()], "seed {}", self.seed);
        assert!(
            state.taken.iter().all(|&(line, value)| expected[line] == value),
            "seed {}",
            self.seed
        );
        let constrained = self.solver.constrained_variables(&state.path);
        assert!(
            (0..self.widths.len())
                .all(|i| found[i].value() == 0 || constrained.contains(&state.terms[i]))
        );
    }
}

/// What the conditions of an exploration are like.
#[derive(Clone, Copy)]
enum Conditions {
    Any,
    Orderings(&'static [Comparison]),
    /// The first few are orderings, which make the inputs' ranges small.
    Linear,
}

fn explore(solver: &mut Solver, seed: u64, rng: &mut Rng, widths: &[u8], kind: Conditions) {
    let mut listing = Listing::new(widths);
    let condition = |position| match kind {
        Conditions::Linear if position < seed % 5 => {
            listing.ordering_condition(rng, widths.len(), &Comparison::ALL)
        }
        Conditions::Linear => listing.linear_condition(rng, widths.len()),
        Conditions::Orderings(kinds) => listing.ordering_condition(rng, widths.len(), kinds),
        Conditions::Any => listing.any_condition(rng),
    };
    let conditions: Vec<usize> = (0..12).map(condition).collect();
    let total: u32 = widths.iter().map(|&width| u32::from(width)).sum();
    let exhaustive = total <= 12;
    let row = |mut number: u64| {
        let input = |&width: &u8| {
            if !exhaustive {
                return generate::value(rng, width);
            }
            let value = number & mask(width);
            number >>= width;
            Bits::new(value, width)
        };
        listing.run(&widths.iter().map(input).collect::<Vec<_>>())
    };
    let table = (0..1 << total.min(12)).map(row).collect();
    Exploration { solver, listing: &listing, widths, table, exhaustive, seed }
        .run(rng, &conditions);
}

#[test]
fn random_conditions_agree_with_brute_force() {
    // One solver for all cases, so that its caches are tested too.
    let mut solvers = [embedded(), without_diagrams()];
    let shapes: [&[u8]; 6] = [&[4, 4, 4], &[8, 3], &[11], &[2; 6], &[6, 6], &[1, 5, 3]];
    for solver in &mut solvers {
        for (seed, mut rng) in cases(300) {
            explore(solver, seed, &mut rng, shapes[seed as usize % shapes.len()], Conditions::Any);
        }
    }
    for layer in Layer::ALL.into_iter().filter(|&layer| layer != Layer::External) {
        let solver = &solvers[usize::from(layer != Layer::Diagrams)];
        assert!(solver.stats().layer(layer).answers > 0, "{layer:?} was not tested");
    }
}

/// Diagrams would answer almost all that can be checked by brute force.
fn without_diagrams() -> Solver {
    let mut solver = embedded();
    solver.diagrams.is_off = true;
    solver
}

const ORDERINGS: [&[Comparison]; 4] =
    [&[Slt, Sle, Sgt, Sge], &[Ult, Ule, Eq], &[Slt, Sge, Ne], &Comparison::ALL];

#[test]
fn random_orderings_agree_with_brute_force() {
    let mut solver = without_diagrams();
    let shapes: [&[u8]; 3] = [&[3; 4], &[4; 3], &[5; 2]];
    for (seed, mut rng) in cases(480) {
        let case = seed as usize;
        explore(
            &mut solver,
            seed,
            &mut rng,
            shapes[case % 3],
            Conditions::Orderings(ORDERINGS[case % 4]),
        );
    }
    assert!(solver.stats().layer(Layer::Ordering).answers > 100);
}

#[test]
fn random_linear_conditions_agree_with_brute_force() {
    let mut solver = without_diagrams();
    let shapes: [&[u8]; 5] = [&[6; 2], &[4; 3], &[12], &[3; 4], &[10]];
    for (seed, mut rng) in cases(200) {
        explore(&mut solver, seed, &mut rng, shapes[seed as usize % 5], Conditions::Linear);
    }
    for (seed, mut rng) in cases(4) {
        explore(&mut solver, seed, &mut rng, &[32 << (seed % 2); 2], Conditions::Linear);
    }
    assert!(solver.stats().layer(Layer::Arithmetic).answers > 200);
}

#[test]
fn wide_paths_keep_every_sampled_input() {
    let mut solver = embedded();
    for (seed, mut rng) in cases(64) {
        let widths = [[64, 32, 63, 16][seed as usize % 4]; 3];
        explore(
            &mut solver,
            seed,
            &mut rng,
            &widths,
            Conditions::Orderings(ORDERINGS[seed as usize / 4 % 4]),
        );
        explore(&mut solver, seed, &mut rng, &[9, 9, 2, 2, 2, 2], Conditions::Any);
        explore(&mut solver, seed, &mut rng, &[8, 17, 3, 8], Conditions::Any);
        explore(&mut solver, seed, &mut rng, &[5; 8], Conditions::Linear);
    }
}

#[test]
fn runs_are_repeatable() {
    let run = || {
        let mut solver = embedded();
        for (seed, mut rng) in cases(10) {
            explore(&mut solver, seed, &mut rng, &[10, 10, 10], Conditions::Any);
        }
        (solver.effort(), Layer::ALL.map(|layer| solver.stats().layer(layer).answers))
    };
    assert_eq!(run(), run());
}
