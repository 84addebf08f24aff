//! Reasoning about chains of inequalities.
//!
//! The model already satisfies the path's differences. To satisfy one more, push one of its terms
//! away, and let it push those it must stay clear of. If the push comes back to the other term, or
//! both ends run into their limits, no model exists. Other facts are ignored here: that keeps a
//! refutation valid, but makes the new positions only a suggestion.
//!
//! This is the incremental check of Cotton and Maler, *Fast and Flexible Difference Constraint Propagation for
//! DPLL(T)* (2006): Dijkstra's algorithm on slacks, with the model as the potential function. Here terms also have
//! limits, so a push that one end cannot take in full goes to the other.

use std::collections::BinaryHeap;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::difference::{Difference, Inequality};
use crate::fact::Fact;
use crate::path::Changes;
use crate::range::Order;
use crate::term::Term;
use crate::view::View;

type Distances = IndexMap<Term, i128, FxBuildHasher>;

pub(crate) enum OrderingAnswer {
    Refuted,
    /// Values for terms that would satisfy the goal and all differences. Empty if none are known.
    Suggested(Changes),
}

/// Looks at `goal`, which the model does not satisfy.
pub(crate) fn decide(view: &mut View, goal: &Fact) -> OrderingAnswer {
    let own = Inequality::of(view.terms, goal.subject, &goal.values).map(|goal| goal.order());
    let mut suggestion = Changes::new();
    for order in [Order::Signed, Order::Unsigned] {
        if own.is_some_and(|own| own != order) {
            continue;
        }
        let difference = Difference::between(view, goal.subject, &goal.values, order)
            .or_else(|| Difference::from_zero(goal, order).filter(|_| own.is_none()));
        let Some(difference) = difference else { continue };
        let mut solutions = difference.intervals.iter().filter_map(|&interval| {
            Positions { view, order, moved: Distances::default() }.satisfy(&difference, interval)
        });
        match solutions.next() {
            None => return OrderingAnswer::Refuted,
            // The order in which more terms had to move is the one that the facts are in.
            Some(changes) if changes.len() > suggestion.len() => suggestion = changes,
            Some(_) => {}
        }
    }
    OrderingAnswer::Suggested(suggestion)
}

/// The ranks of terms: those in the model, plus how far they have been moved.
struct Positions<'a, 'b> {
    view: &'a mut View<'b>,
    order: Order,
    moved: Distances,
}

impl Positions<'_, '_> {
    /// Brings `difference` into `interval`, or returns `None` if that is impossible.
    fn satisfy(mut self, difference: &Difference, interval: (i128, i128)) -> Option<Changes> {
        let now = self.rank(difference.plus) - difference.minus.map_or(0, |minus| self.rank(minus));
        let needed = now.clamp(interval.0, interval.1) - now;
        let (mut first, mut second, mut direction) =
            (difference.plus, difference.minus, needed.signum());
        // Either end may move. The one with fewer facts on it goes first, as it drags less along.
        if let Some(minus) = second
            && self.view.entanglement(minus) < self.view.entanglement(first)
        {
            (first, second, direction) = (minus, Some(first), -direction);
        }
        let shortfall = self.push(first, direction, needed.abs(), second)?;
        if shortfall > 0 && self.push(second?, -direction, shortfall, Some(first))? > 0 {
            return None;
        }
        let moved: Vec<Term> = self.moved.keys().copied().collect();
        let value =
            |term| (term, self.rank(term) as u64 ^ self.order.bias(self.view.terms.width(term)));
        Some(moved.into_iter().map(value).collect())
    }

    fn rank(&mut self, term: Term) -> i128 {
        let in_model = self.view.value(term) ^ self.order.bias(self.view.terms.width(term));
        i128::from(in_model) + self.moved.get(&term).unwrap_or(&0)
    }

    /// Moves `start` by as much of `distance` as limits allow, and returns the rest. Returns
    /// `None` if `fixed` would be dragged along, so that no distance is ever enough.
    fn push(
        &mut self,
        start: Term,
        direction: i128,
        distance: i128,
        fixed: Option<Term>,
    ) -> Option<i128> {
        let path = self.view.path;
        let mut pushed = Distances::default();
        // Slack only shortens a push, so taking the longest first visits each term once.
        let mut queue = BinaryHeap::from([(distance, start)]);
        let mut shortfall = 0;
        while let Some((distance, term)) = queue.pop() {
            if pushed.contains_key(&term) {
                continue;
            }
            pushed.insert(term, distance);
            let (rank, (low, high)) = (self.rank(term), self.view.limits(term, self.order));
            let room = if direction > 0 { i128::from(high) - rank } else { rank - i128::from(low) };
            shortfall = shortfall.max(distance - room);
            for user in path.users(self.view.anchor(term)) {
                self.view.scratch.work += 6;
                match self.slack(term, direction, user) {
                    Some((other, slack)) if slack < distance && Some(other) == fixed => {
                        return None;
                    }
                    Some((other, slack)) if slack < distance => {
                        queue.push((distance - slack, other))
                    }
                    _ => {}
                }
            }
        }
        // Taking the shortfall off every push keeps each term within its limits, and each difference satisfied.
        for (term, distance) in pushed.into_iter().filter(|pushed| pushed.1 > shortfall) {
            *self.moved.entry(term).or_default() += direction * (distance - shortfall);
        }
        Some(shortfall)
    }

    /// The term that the fact about `subject` ties `term` to, and how far `term` can move alone.
    fn slack(&mut self, term: Term, direction: i128, subject: Term) -> Option<(Term, i128)> {
        let values = self.view.path.values(subject)?;
        let difference = Difference::between(self.view, subject, values, self.order)?;
        let (plus, minus, (least, most)) = (difference.plus, difference.minus?, difference.hull()?);
        let (other, grows) = match term {
            _ if term == plus => (minus, direction > 0),
            _ if term == minus => (plus, direction < 0),
            _ => return None,
        };
        let now = self.rank(plus) - self.rank(minus);
        Some((other, if grows { most - now } else { now - least }))
    }
}
