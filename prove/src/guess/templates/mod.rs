//! Guesses invariants by abstract interpretation, from the cheapest kind to the most precise.

mod fixpoint;

use std::collections::VecDeque;
use std::rc::Rc;

use indexmap::IndexSet;

use self::fixpoint::Fixpoint;
use super::hints::{self, Hints};
use super::{Prover, Step, Task};
use crate::Proof;
use crate::certificate::Split;
use crate::effort::{Meter, Result, Stop};
use crate::horn::{Problem, Variant};

/// What a strategy may spend at its second try: about 2 s.
const LAST_BUDGET: u64 = 1 << 27;

/// What keeps states apart, of the way that they have come.
#[derive(Clone, Copy, Debug)]
enum History {
    None,
    /// Whether it comes from before a loop, from another in the same nest, or round this one.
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
    /// As many on that index, on the elements there, and of the program's first.
    Elements(usize, usize, usize),
    /// Each value of a parameter that has few.
    Values,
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
    /// About 0.1 s, and more if it is bound to have many cases.
    fn first_budget(&self) -> u64 {
        match self.conditions {
            Conditions::Values | Conditions::Elements(..) => 1 << 26,
            Conditions::Segments(..=8) | Conditions::First(8) => 1 << 25,
            _ => 1 << 23,
        }
    }

    fn splits(&self, hints: &Hints) -> Vec<Split> {
        let tests = hints.tests.iter().cloned();
        match self.conditions {
            Conditions::First(count) => tests.take(count).collect(),
            Conditions::Remainders => {
                tests.filter(|test| matches!(test, Split::Residue(..))).take(3).collect()
            }
            Conditions::Segments(count) => hints.segments.iter().take(count).cloned().collect(),
            Conditions::Elements(segments, elements, others) => {
                let on_arrays = hints
                    .segments
                    .iter()
                    .take(segments)
                    .chain(hints.elements.iter().take(elements));
                let flags = tests.filter(|test| {
                    test.as_sign()
                        .is_some_and(|sum| sum.terms.len() == 1 && sum.constant.abs() <= 1)
                });
                IndexSet::<_>::from_iter(on_arrays.cloned().chain(flags.take(others)))
                    .into_iter()
                    .collect()
            }
            Conditions::Values => hints.values(),
            Conditions::Pair(start) => tests.skip(start).take(2).collect(),
        }
    }
}

/// In the order in which they are tried.
fn strategies(variant: Variant, hints: &[Hints]) -> Vec<Strategy> {
    use {Conditions::*, History::*, Variant::*};
    let any = |has: fn(&Hints) -> bool| hints.iter().any(has);
    let (is_plain, is_scalar) = (variant == Plain, variant != Counters);
    let has_segments = any(|hints| !hints.segments.is_empty());
    let has_elements = any(|hints| !hints.elements.is_empty());
    let has_remainders =
        any(|hints| hints.tests.iter().any(|test| matches!(test, Split::Residue(..))));
    let has_values = any(|hints| !hints.values().is_empty());
    let tests = hints.iter().map(|hints| hints.tests.len()).max().unwrap_or(0);
    let first = [
        (is_scalar, (None, First(0), 1, 1)),
        (has_segments && is_scalar, (None, Segments(4), 1, 1)),
        (has_elements && is_scalar, (None, Elements(4, 2, 0), 1, 1)),
        (has_segments && variant != Products, (Entry, Segments(8), 2, 1)),
        (is_scalar, (Entry, First(0), 2, 2)),
        (is_scalar, (Path, First(0), 1, 1)),
        (has_remainders && is_scalar, (Entry, Remainders, 2, 2)),
        (is_scalar, (None, First(4), 1, 1)),
        (has_values && is_plain && !has_segments, (None, Values, 1, 1)),
        (has_elements && is_plain, (None, Elements(8, 2, 2), 1, 1)),
        (has_segments && is_plain, (None, Segments(16), 2, 1)),
        (is_scalar && variant != Products, (Path, First(0), 2, 2)),
        (is_scalar && variant != Products, (Entry, First(0), 3, 2)),
        (is_scalar, (Entry, First(8), 2, 2)),
    ];
    let pairs = (0..tests.min(12)).step_by(2).map(|start| (Entry, Pair(start), 2, 2));
    let last = [
        (None, First(16), 1, 4),
        (Path, First(6), 2, 2),
        (None, First(0), 3, 24),
        (Path, First(2), 3, 6),
    ];
    let all = first.into_iter().chain(pairs.chain(last).map(|it| (is_plain, it))).filter(|it| it.0);
    all.map(|(_, (history, conditions, terms, delay))| Strategy {
        history,
        conditions,
        terms,
        delay,
    })
    .collect()
}

pub struct Templates<'a> {
    task: &'a Task<'a>,
    variant: Variant,
    /// From the first step on.
    problem: Option<(Rc<Problem>, Vec<Hints>)>,
    /// Each with its budget.
    remaining: VecDeque<(Strategy, u64)>,
}

impl<'a> Templates<'a> {
    pub fn new(task: &'a Task<'a>, variant: Variant) -> Self {
        Self { task, variant, problem: None, remaining: VecDeque::new() }
    }
}

impl Prover for Templates<'_> {
    fn step(&mut self, meter: &Meter) -> Result<Step> {
        let Some((problem, hints)) = &mut self.problem else {
            let problem = self.task.problem(self.variant, meter)?;
            if self.variant != Variant::Plain && !problem.system.is_varied {
                return Ok(Step::GivesUp);
            }
            let hints = hints::gather(&problem.system, &problem.rules);
            self.remaining.extend(
                strategies(self.variant, &hints).into_iter().map(|it| (it, it.first_budget())),
            );
            self.problem = Some((problem, hints));
            return Ok(Step::GoesOn);
        };
        let Some((strategy, budget)) = self.remaining.pop_front() else { return Ok(Step::GivesUp) };
        let _span = tracing::debug_span!("guess", ?self.variant, ?strategy).entered();
        let guess = meter.attempt(budget, || {
            Fixpoint::new(&problem.system, &problem.rules, strategy, hints, meter)?.solve()
        });
        let proof = guess.and_then(|guess| {
            tracing::trace!(guess = ?Vec::from_iter(crate::describe::invariants(&problem.system, &guess).into_iter().map(|it| it.facts)));
            meter.attempt(4 * budget, || Proof::confirm(problem, guess, meter))
        });
        tracing::debug!(outcome = ?proof.as_ref().map(Option::is_some), spent = meter.spent());
        match proof {
            Ok(Some(proof)) => return Ok(Step::Proves(proof)),
            Err(Stop::Cancelled) => return Err(Stop::Cancelled),
            Err(Stop::OverBudget) if budget < LAST_BUDGET => {
                self.remaining.push_back((strategy, LAST_BUDGET))
            }
            _ => {}
        }
        Ok(Step::GoesOn)
    }

    fn likely_effort(&self) -> u64 {
        self.remaining.front().map_or(0, |next| next.1 / 32)
    }
}
