//! A short local search for a model near the path's.
//!
//! Each move takes a broken fact, picks a value for its subject, and works down to one variable
//! that gives it that value. A result counts only once every fact it touches has been evaluated,
//! so the moves are free to be wrong.
//!
//! This follows Niemetz, Preiner and Biere, *Precise and Complete Propagation Based Local Search for Satisfiability
//! Modulo Theories* (2016). Ours is not complete: it starts from a model of all but the goal, and gives up after a
//! few moves.

use std::ops::Range;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::invert::invert;
use crate::fact::Fact;
use crate::path::Changes;
use crate::semantics::{Bits, mask};
use crate::term::{Node, Term};
use crate::values::ValueSet;
use crate::view::View;

/// How often the search starts afresh. More spares the SAT solver some queries, and delays all that have no model.
const ATTEMPTS: u64 = 4;
/// How many of the attempts are greedy. They are cheap, but take the same wrong turns; the rest are random.
const GREEDY_ATTEMPTS: u64 = 2;
/// More moves reach models that are further off, and make a failure dearer.
const MOVES_PER_ATTEMPT: usize = 6;
/// No further move starts after this much effort.
const BUDGET: u64 = 20_000;

/// Looks for changes to the model that satisfy `goal` too, starting from `suggested` term values.
pub(crate) fn greedily(view: &mut View, goal: &Fact, suggested: &[(Term, u64)]) -> Option<Changes> {
    // Without suggestions, the second attempt would repeat the first.
    repair(view, goal, suggested, 0..if suggested.is_empty() { 1 } else { GREEDY_ATTEMPTS })
}

/// Looks for such changes at random, which takes longer and succeeds less often.
pub(crate) fn randomly(view: &mut View, goal: &Fact) -> Option<Changes> {
    repair(view, goal, &[], GREEDY_ATTEMPTS..ATTEMPTS)
}

fn repair(
    view: &mut View,
    goal: &Fact,
    suggested: &[(Term, u64)],
    mut attempts: Range<u64>,
) -> Option<Changes> {
    let limit = view.scratch.effort() + BUDGET;
    attempts.find_map(|attempt| {
        if view.scratch.effort() > limit {
            return None;
        }
        view.scratch.trial.forget_from(0);
        let mut search = Search {
            view,
            goal,
            changes: IndexMap::default(),
            oldest: u32::MAX,
            unchecked: Vec::new(),
            random: fastrand::Rng::with_seed(attempt),
            greedy: attempt < GREEDY_ATTEMPTS,
        };
        for &(term, value) in suggested.iter().filter(|_| attempt == 0) {
            search.steer(term, value);
        }
        search.run(limit)
    })
}

struct Search<'a, 'b> {
    view: &'a mut View<'b>,
    goal: &'a Fact,
    changes: IndexMap<Term, u64, FxBuildHasher>,
    /// The least index of a changed variable.
    oldest: u32,
    /// Subjects whose facts the changes may have broken.
    unchecked: Vec<Term>,
    random: fastrand::Rng,
    /// Whether to change what the fewest facts depend on, or something at random.
    greedy: bool,
}

impl<'a, 'b: 'a> Search<'a, 'b> {
    fn run(mut self, limit: u64) -> Option<Changes> {
        let mut moves = 0;
        while let Some((subject, allowed)) = self.broken_fact() {
            moves += 1;
            if moves > MOVES_PER_ATTEMPT || moves > 1 && self.view.scratch.effort() > limit {
                return None;
            }
            let mut near = self.value(subject).value();
            if moves > 1 && allowed.count() >= mask(allowed.width()) {
                // Among many values that must differ, the next one up is usually taken too.
                let leap = self.random.u64(..1 << (4 * moves));
                near = Bits::new(near.wrapping_add(leap), allowed.width()).value();
            } else if !self.greedy {
                near = self.wander(near, allowed.width());
            }
            self.steer(subject, allowed.nearest(near)?);
        }
        Some(self.changes.into_iter().collect())
    }

    fn allowed(&self, term: Term) -> Option<&'a ValueSet> {
        if term == self.goal.subject {
            Some(&self.goal.values)
        } else {
            self.view.path.values(term)
        }
    }

    fn broken_fact(&mut self) -> Option<(Term, &'a ValueSet)> {
        self.unchecked.push(self.goal.subject);
        while let Some(&subject) = self.unchecked.last() {
            if let Some(allowed) = self.allowed(subject)
                && !allowed.contains(self.value(subject).value())
            {
                return Some((subject, allowed));
            }
            self.unchecked.pop();
        }
        None
    }

    fn value(&mut self, term: Term) -> Bits {
        let changed = |variable| self.changes.get(&variable).copied();
        Bits::new(self.view.trial_value(term, changed, self.oldest), self.view.terms.width(term))
    }

    /// A value near `value`, usually.
    fn wander(&mut self, value: u64, width: u8) -> u64 {
        let step = self.random.i64(..) >> (64 - self.random.u8(1..=width.min(8)));
        Bits::new(value.wrapping_add(step as u64), width).value()
    }

    /// Changes one variable, in the hope that `term` then has the value `wanted`.
    fn steer(&mut self, mut term: Term, mut wanted: u64) {
        let terms = self.view.terms;
        while let Node::Apply(op, operands) = terms.node(term) {
            self.view.scratch.work += 10;
            let values = operands.map(|operand| self.value(operand));
            let result = Bits::new(wanted, terms.width(term));
            let options = operands.iter().enumerate().filter_map(|(position, &operand)| {
                if self.view.range(operand).span() == 0 {
                    return None;
                }
                let exact = invert(op, &values[..operands.len()], position, result);
                let now = values[position];
                let value = exact.unwrap_or_else(|| self.wander(now.value(), now.width()));
                let fits = self.allowed(operand).is_none_or(|allowed| allowed.contains(value));
                let cost = if self.greedy {
                    self.view.entanglement(operand)
                } else {
                    self.random.u32(..) as usize
                };
                let undoes = self.changes.contains_key(&operand);
                // Of a long sum, change the input just added: the rest then keeps its value.
                let age =
                    terms.few_variables(term).is_none().then(|| !terms.newest_variable(operand));
                Some(((exact.is_none() || !fits, undoes, cost, age), operand, value))
            });
            let Some((_, operand, value)) = options.min() else { return };
            (term, wanted) = (operand, value);
        }
        if terms.is_variable(term) {
            self.set(
                term,
                self.allowed(term).and_then(|set| set.nearest(wanted)).unwrap_or(wanted),
            );
        }
    }

    /// Sets `variable` to a value that its own fact allows.
    fn set(&mut self, variable: Term, value: u64) {
        let View { terms, path, scratch } = self.view;
        self.changes.insert(variable, value);
        self.oldest = self.oldest.min(variable.index().get());
        scratch.trial.forget_from(variable.index().get());
        let mut next = self.unchecked.len();
        self.unchecked.extend(path.users(variable));
        // Terms with many variables reach the facts above them through their own users.
        let mut seen = FxHashSet::default();
        while let Some(&user) = self.unchecked.get(next) {
            if terms.few_variables(user).is_none() && seen.insert(user) {
                self.unchecked.extend(path.users(user));
            }
            next += 1;
            scratch.work += 1;
        }
    }
}
