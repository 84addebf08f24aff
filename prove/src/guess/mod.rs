//! Guesses invariants, from the cheapest kind to the most precise. Nothing here is trusted.

mod cell;
mod fixpoint;
mod grid;
mod hints;

use self::fixpoint::Fixpoint;
use self::hints::Hints;
use crate::certificate::{Certificate, Split};
use crate::effort::{Meter, Result, Stop};
use crate::horn::{Rule, System};

/// What a strategy may spend in each round: about 0.1 s, and then about 2 s.
const BUDGETS: [u64; 2] = [1 << 23, 1 << 27];

/// What keeps states apart, of the way that they have come.
#[derive(Clone, Copy, Debug)]
enum History {
    None,
    /// Whether it is the first round of a loop.
    Entry,
    /// The last path.
    Path,
}

/// Which of the program's conditions keep states apart.
#[derive(Clone, Copy, Debug)]
enum Conditions {
    First(usize),
    Remainders,
    /// The first of those on the index that stands for all.
    Segments(usize),
    /// Two from this position on, as an equation makes two.
    Pair(usize),
}

#[derive(Clone, Copy, Debug)]
struct Strategy {
    history: History,
    conditions: Conditions,
    /// How many variables a bound may relate, beside those that the program relates.
    terms: usize,
    /// How often a bound is raised before it is widened.
    delay: u32,
}

impl Strategy {
    fn splits(&self, hints: &Hints) -> Vec<Split> {
        let tests = hints.tests.iter().cloned();
        match self.conditions {
            Conditions::First(count) => tests.take(count).collect(),
            Conditions::Remainders => {
                tests.filter(|test| matches!(test, Split::Residue(..))).take(3).collect()
            }
            Conditions::Segments(count) => hints.segments.iter().take(count).cloned().collect(),
            Conditions::Pair(start) => tests.skip(start).take(2).collect(),
        }
    }
}

fn strategies(hints: &[Hints]) -> Vec<Strategy> {
    use {Conditions::*, History::*};
    let most = hints.iter().map(|hints| hints.tests.len()).max().unwrap_or(0);
    let has_remainders =
        hints.iter().flat_map(|hints| &hints.tests).any(|test| matches!(test, Split::Residue(..)));
    let mut all = vec![(None, First(0), 1, 1), (Entry, First(0), 2, 2), (Path, First(0), 1, 1)];
    if hints.iter().any(|hints| !hints.segments.is_empty()) {
        all.splice(
            1..1,
            [(None, Segments(4), 1, 1), (Entry, Segments(8), 2, 1), (None, Segments(16), 2, 1)],
        );
    }
    all.extend(has_remainders.then_some((Entry, Remainders, 2, 2)));
    all.extend([
        (None, First(4), 1, 1),
        (Path, First(0), 2, 2),
        (Entry, First(0), 3, 2),
        (Entry, First(8), 2, 2),
    ]);
    all.extend((0..most.min(12)).step_by(2).map(|start| (Entry, Pair(start), 2, 2)));
    all.extend([
        (None, First(16), 1, 4),
        (Path, First(6), 2, 2),
        (None, First(0), 3, 24),
        (Path, First(2), 3, 6),
    ]);
    all.into_iter()
        .map(|(history, conditions, terms, delay)| Strategy { history, conditions, terms, delay })
        .collect()
}

/// The first guess that `is_proof` accepts.
pub fn search(
    system: &System,
    rules: &[Rule],
    meter: &Meter,
    is_proof: impl Fn(&Certificate) -> Result<bool>,
) -> Result<Option<Certificate>> {
    let mut hints = hints::gather(system, rules);
    let mut remaining = strategies(&hints);
    for budget in BUDGETS {
        for strategy in std::mem::take(&mut remaining) {
            let _span = tracing::debug_span!("guess", ?strategy).entered();
            let guess = meter.attempt(budget, || {
                Fixpoint::new(system, rules, strategy, &mut hints, meter)?.solve()
            });
            let checked = guess.and_then(|guess| {
                Ok(meter.attempt(4 * budget, || is_proof(&guess))?.then_some(guess))
            });
            tracing::debug!(outcome = ?checked.as_ref().map(Option::is_some));
            match checked {
                Ok(None) | Err(Stop::TooLarge) => {}
                Err(Stop::OverBudget) => remaining.push(strategy),
                done => return done,
            }
        }
    }
    Ok(None)
}
