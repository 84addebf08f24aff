//! Zones: bounds on differences, `x - y ≤ c`, kept as a difference-bound matrix.
//!
//! The differences are between mathematical integers, so nothing here wraps around. There is one matrix for the
//! values read as signed and one for them read as unsigned. Bounds on single values are left to the interval
//! domain, and `abstraction::relations` finds which machine operations respect a difference.
//!
//! See Miné, *A New Numerical Abstract Domain Based on Difference-Bound Matrices* (2001). Unlike there, the matrix
//! has no row for the constant 0, and tracks a bounded number of values.

use std::collections::VecDeque;

use crate::Handle;
use crate::view::View;

/// A constraint costs the square of this. The value that has gone longest without a new one makes room.
const MAX_TRACKED: usize = 32;

/// Stands for no bound. A few of these can be added without overflow.
pub(crate) const UNBOUNDED: i128 = 1 << 100;

/// `left - right ≤ bound`, with both read in `view`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Difference {
    pub left: Handle,
    pub right: Handle,
    pub view: View,
    pub bound: i128,
}

/// Bounds on the differences between a few values. It is closed: each bound is as tight as the others imply.
#[derive(Clone, Default)]
pub(crate) struct Zone {
    tracked: Vec<Handle>,
    /// The places in `tracked`, from the least to the most recently constrained.
    by_age: VecDeque<usize>,
    /// For each view, the bound on `tracked[i] - tracked[j]` is at `i * tracked.len() + j`.
    matrices: [Vec<i128>; 2],
}

impl Zone {
    fn place(&self, value: Handle) -> Option<usize> {
        self.tracked.iter().position(|&tracked| tracked == value)
    }

    fn at(&self, view: View, i: usize, j: usize) -> i128 {
        self.matrices[view as usize][i * self.tracked.len() + j]
    }

    /// The bound on `left - right`.
    pub fn bound(&self, left: Handle, right: Handle, view: View) -> i128 {
        if left == right {
            return 0;
        }
        self.place(left).zip(self.place(right)).map_or(UNBOUNDED, |(i, j)| self.at(view, i, j))
    }

    /// Each other value that `value` is related to, with the bounds on `value - other` and on `other - value`.
    pub fn neighbours(
        &self,
        value: Handle,
        view: View,
    ) -> impl Iterator<Item = (Handle, i128, i128)> {
        self.place(value).into_iter().flat_map(move |i| {
            let others = self.tracked.iter().enumerate().filter(move |&(j, _)| j != i);
            let bounds =
                others.map(move |(j, &other)| (other, self.at(view, i, j), self.at(view, j, i)));
            bounds.filter(|&(_, above, below)| above.min(below) < UNBOUNDED)
        })
    }

    /// The pairs of values that have some bound between them.
    pub fn related(&self) -> impl Iterator<Item = (Handle, Handle)> {
        let each = self.tracked.iter().flat_map(|&value| View::BOTH.map(|view| (value, view)));
        each.flat_map(|(value, view)| {
            self.neighbours(value, view).map(move |(other, ..)| (value, other))
        })
    }

    /// Adds a constraint. `None` if it contradicts the others, which is a cycle of negative length.
    pub fn add(&mut self, Difference { left, right, view, bound }: Difference) -> Option<()> {
        if self.bound(right, left, view) + bound < 0 {
            return None;
        }
        let (x, y, count) = (self.track(left), self.track(right), self.tracked.len());
        // The matrix was closed, so each new shortest path goes i → x → y → j.
        for i in 0..count {
            let to_y = self.at(view, i, x) + bound;
            if self.at(view, i, x) == UNBOUNDED || to_y >= self.at(view, i, y) {
                continue;
            }
            for j in 0..count {
                let onwards = self.at(view, y, j);
                let entry = &mut self.matrices[view as usize][i * count + j];
                if onwards != UNBOUNDED {
                    *entry = (*entry).min(to_y + onwards);
                }
            }
        }
        Some(())
    }

    fn track(&mut self, value: Handle) -> usize {
        let place = self.place(value).unwrap_or_else(|| self.make_room(value));
        self.by_age.retain(|&other| other != place);
        self.by_age.push_back(place);
        place
    }

    /// Forgetting a value keeps what it implied about the others, because the matrix is closed.
    fn make_room(&mut self, value: Handle) -> usize {
        let old_count = self.tracked.len();
        let place = if old_count < MAX_TRACKED { old_count } else { self.by_age[0] };
        let count = old_count.max(place + 1);
        debug_assert!(count <= MAX_TRACKED);
        self.matrices = View::BOTH.map(|view| {
            let entries = (0..count).flat_map(|i| (0..count).map(move |j| (i, j)));
            let bounds = entries.map(|(i, j)| match (i == place, j == place) {
                (true, true) => 0,
                (false, false) => self.at(view, i, j),
                _ => UNBOUNDED,
            });
            bounds.collect()
        });
        self.tracked.resize(count, value);
        self.tracked[place] = value;
        place
    }
}
