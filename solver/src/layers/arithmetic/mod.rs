//! Linear arithmetic over the integers, for facts like `x + 2 * y < z` and `(x + 1) % 3 == 0`.
//!
//! The search starts from the path's model and takes on a constraint only once the current point
//! breaks it, which keeps the systems that it solves very small. What is not linear is left out or
//! treated as an unknown, so a refutation is valid, but a solution still has to be checked.

mod elimination;
mod system;

use self::elimination::{Eliminator, Point, Row, Solution};
use self::system::System;
use crate::fact::Fact;
use crate::path::Changes;
use crate::view::View;

/// About half the effort of an easy call of the SAT solver.
const BUDGET: u64 = 25_000;

pub(crate) enum LinearAnswer {
    Refuted,
    /// Values for variables that may satisfy the facts.
    Suggested(Changes),
    Unknown,
}

/// Looks at `facts`, of which the first is the goal.
pub(crate) fn decide(view: &mut View, facts: &[Fact]) -> LinearAnswer {
    let system = System::of(view, facts);
    let mut search =
        Search { system: &system, rows: Vec::new(), eliminator: Eliminator::default() };
    let found = search.run(&system.model);
    view.scratch.work += search.eliminator.effort;
    match found {
        Some(None) => LinearAnswer::Refuted,
        Some(Some(point)) => LinearAnswer::Suggested(system.variables(view.terms, &point)),
        None => LinearAnswer::Unknown,
    }
}

struct Search<'a> {
    system: &'a System,
    /// The inequalities taken on so far.
    rows: Vec<Row>,
    eliminator: Eliminator,
}

impl Search<'_> {
    /// A point close to `near` that satisfies the rows and the system, if there is one.
    /// The outer `None` is for giving up.
    fn run(&mut self, near: &Point) -> Option<Option<Point>> {
        self.eliminator.effort += 40;
        if self.eliminator.effort > BUDGET {
            return None;
        }
        match self.eliminator.solve(&self.rows, &self.system.limits, near)? {
            Solution::Empty => Some(None),
            Solution::Point(point) => {
                for constraint in &self.system.constraints {
                    self.eliminator.effort += 1;
                    let value = constraint.sum.at(&point)?;
                    let after = constraint.intervals.partition_point(|interval| interval.1 < value);
                    let above = constraint.intervals.get(after).map(|interval| interval.0);
                    if above.is_none_or(|above| above > value) {
                        let below = after.checked_sub(1).map(|i| constraint.intervals[i].1);
                        let below = below.map(|bound| [Row { sum: constraint.sum, bound }]);
                        let above = above.map(|bound| [Row::at_least(constraint.sum, bound)]);
                        return self
                            .first_of(below.iter().chain(&above).map(|row| &row[..]), &point);
                    }
                }
                Some(Some(point))
            }
            Solution::Gap { unknown, value } => {
                let at_most = |bound| Row { sum: unknown, bound };
                let at_least = |bound| Row::at_least(unknown, bound);
                let exactly = [at_most(value), at_least(value)];
                self.first_of([&exactly[..], &[at_least(value + 1)], &[at_most(value - 1)]], near)
            }
        }
    }

    /// Tries each of `cases`, which together must cover all solutions.
    fn first_of<'r>(
        &mut self,
        cases: impl IntoIterator<Item = &'r [Row]>,
        near: &Point,
    ) -> Option<Option<Point>> {
        let height = self.rows.len();
        for case in cases {
            self.rows.extend_from_slice(case);
            if let Some(point) = self.run(near)? {
                return Some(Some(point));
            }
            self.rows.truncate(height);
        }
        Some(None)
    }
}
