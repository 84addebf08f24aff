//! Fourier-Motzkin elimination on a few integer unknowns. Any overflow gives `None`.
//!
//! Rows are divided by their common factor and rounded, as in Pugh, *The Omega Test* (1991). There is no dark
//! shadow: where no integer fits between two bounds, the caller gets a [`Solution::Gap`] to split on.

use std::ops::Range;

/// The most unknowns that a system can have. Each row is an array of this length, so more slows every system.
pub(super) const UNKNOWNS: usize = 12;
/// Each elimination can square the number of rows. Past this many, the query is left to the later layers.
const MAX_ROWS: usize = 96;

pub(super) type Point = [i128; UNKNOWNS];
/// The least and the greatest value of each unknown.
pub(super) type Limits = [(i128, i128); UNKNOWNS];

/// A factor for each unknown. None is `i64::MIN`, so a sum can always be negated.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Sum([i64; UNKNOWNS]);

impl Sum {
    pub fn unknown(position: usize) -> Self {
        Self(std::array::from_fn(|i| (i == position).into()))
    }

    /// The unknowns that occur, with their factors.
    #[inline]
    fn factors(&self) -> impl Iterator<Item = (usize, i128)> {
        self.0.iter().enumerate().filter(|entry| *entry.1 != 0).map(|(i, &f)| (i, f.into()))
    }

    /// `self + scale · other`.
    #[inline]
    pub fn plus(mut self, other: &Self, scale: i64) -> Option<Self> {
        for (ours, theirs) in self.0.iter_mut().zip(other.0).filter(|pair| pair.1 != 0) {
            *ours = ours.checked_add(theirs.checked_mul(scale)?).filter(|&f| f != i64::MIN)?;
        }
        Some(self)
    }

    #[inline]
    pub fn at(&self, point: &Point) -> Option<i128> {
        // A factor has 63 bits and an unknown 64, so their product fits.
        self.factors().try_fold(0i128, |sum, (i, factor)| sum.checked_add(factor * point[i]))
    }

    /// The least and the greatest value within `limits`.
    #[inline]
    pub fn extremes(&self, limits: &Limits) -> Option<(i128, i128)> {
        self.factors().try_fold((0i128, 0i128), |(least, most), (i, factor)| {
            let (a, b) = (factor * limits[i].0, factor * limits[i].1);
            Some((least.checked_add(a.min(b))?, most.checked_add(a.max(b))?))
        })
    }
}

/// The statement `sum <= bound`.
#[derive(Clone, Copy)]
pub(super) struct Row {
    pub sum: Sum,
    pub bound: i128,
}

impl Row {
    pub fn at_least(sum: Sum, bound: i128) -> Self {
        Self { sum: Sum(sum.0.map(|factor| -factor)), bound: -bound }
    }

    /// What this and `other` imply without `unknown`, which they bound from opposite sides.
    fn combined(&self, other: &Self, unknown: usize) -> Option<Self> {
        let (ours, theirs) = (other.sum.0[unknown].abs(), self.sum.0[unknown].abs());
        debug_assert!(self.sum.0[unknown].signum() * other.sum.0[unknown].signum() < 0);
        let common = gcd(ours, theirs);
        let (ours, theirs) = (ours / common, theirs / common);
        let sum = Sum::default().plus(&self.sum, ours)?.plus(&other.sum, theirs)?;
        let bounds =
            (self.bound.checked_mul(ours.into())?, other.bound.checked_mul(theirs.into())?);
        Some(Self { sum, bound: bounds.0.checked_add(bounds.1)? })
    }
}

fn gcd(mut a: i64, mut b: i64) -> i64 {
    while a != 0 && a != 1 {
        (a, b) = (b % a, a);
    }
    if a == 1 { 1 } else { b }
}

pub(super) enum Solution {
    /// No integer point satisfies the rows.
    Empty,
    Point(Point),
    /// With this value for an unknown, the solutions for another one lie between two integers.
    Gap {
        unknown: Sum,
        value: i128,
    },
}

#[derive(Default)]
pub(super) struct Eliminator {
    pub effort: u64,
    limits: Limits,
    is_empty: bool,
    /// The rows on the unknowns that are left. Each has two or more.
    open: Vec<Row>,
    /// The unknowns in the order they were eliminated, each with its rows among `closed`.
    eliminated: Vec<(usize, Range<usize>)>,
    closed: Vec<Row>,
}

impl Eliminator {
    /// Looks for a point close to `near` that satisfies `rows` within `limits`.
    pub fn solve(&mut self, rows: &[Row], limits: &Limits, near: &Point) -> Option<Solution> {
        (self.limits, self.is_empty) = (*limits, false);
        self.open.clear();
        self.closed.clear();
        self.eliminated.clear();
        // Later rows tend to be tighter, and the limits that they set simplify the others.
        let is_limit = |row: &&Row| row.sum.factors().count() == 1;
        rows.iter().rev().filter(is_limit).try_for_each(|&row| self.add(row))?;
        rows.iter().rev().filter(|row| !is_limit(row)).try_for_each(|&row| self.add(row))?;
        while !self.is_empty {
            let Some(unknown) = self.easiest() else { return self.substitute(near) };
            self.eliminate(unknown)?;
        }
        Some(Solution::Empty)
    }

    fn add(&mut self, mut row: Row) -> Option<()> {
        self.effort += 5;
        let (least, most) = row.sum.extremes(&self.limits)?;
        self.is_empty |= least > row.bound;
        if self.is_empty || most <= row.bound {
            return Some(());
        }
        let (mut divisor, mut count, mut last) = (0, 0, 0);
        for (i, factor) in row.sum.0.iter_mut().enumerate().filter(|entry| *entry.1 != 0) {
            if self.limits[i].0 == self.limits[i].1 {
                let fixed = i128::from(std::mem::take(factor)) * self.limits[i].0;
                row.bound = row.bound.checked_sub(fixed)?;
            } else {
                (divisor, count, last) = (gcd(divisor, factor.abs()), count + 1, i);
            }
        }
        // Rounding the bound down is what makes this stronger than reasoning about fractions.
        if divisor > 1 {
            row.sum.0.iter_mut().filter(|factor| **factor != 0).for_each(|f| *f /= divisor);
            row.bound = row.bound.div_euclid(divisor.into());
        }
        if count == 1 && row.sum.0[last] > 0 {
            self.limits[last].1 = row.bound;
        } else if count == 1 {
            self.limits[last].0 = -row.bound;
        } else if let Some(same) = self.open.iter_mut().find(|other| other.sum == row.sum) {
            same.bound = same.bound.min(row.bound);
        } else {
            self.open.push(row);
        }
        (self.open.len() <= MAX_ROWS).then_some(())
    }

    /// The unknown to eliminate next. With factors of 1 on one side, that loses no precision.
    fn easiest(&self) -> Option<usize> {
        let mut sides = [[(0, 0); 2]; UNKNOWNS];
        for (i, factor) in self.open.iter().flat_map(|row| row.sum.factors()) {
            let (count, largest) = &mut sides[i][usize::from(factor > 0)];
            (*count, *largest) = (*count + 1, factor.abs().max(*largest));
        }
        let cost = |&i: &usize| {
            let [lower, upper] = sides[i];
            (lower.1.min(upper.1).max(1), lower.0 * upper.0)
        };
        (0..UNKNOWNS).filter(|&i| sides[i][0].0 + sides[i][1].0 > 0).min_by_key(cost)
    }

    fn eliminate(&mut self, unknown: usize) -> Option<()> {
        self.effort += 10 + self.open.len() as u64;
        let start = self.closed.len();
        self.closed.extend(self.open.extract_if(.., |row| row.sum.0[unknown] != 0));
        let (sum, (least, most)) = (Sum::unknown(unknown), self.limits[unknown]);
        let limits = self.closed.len();
        self.closed.extend([Row::at_least(sum, least), Row { sum, bound: most }]);
        let end = self.closed.len();
        self.eliminated.push((unknown, start..end));
        // Each lower bound meets each upper bound. The two limits need not meet each other.
        for first in start..limits {
            for second in first + 1..end {
                let (a, b) = (&self.closed[first], &self.closed[second]);
                if (a.sum.0[unknown] > 0) != (b.sum.0[unknown] > 0) {
                    self.add(a.combined(b, unknown)?)?;
                }
            }
        }
        Some(())
    }

    /// Chooses values, for the unknown that was eliminated last first.
    fn substitute(&mut self, near: &Point) -> Option<Solution> {
        let mut point: Point =
            std::array::from_fn(|i| near[i].clamp(self.limits[i].0, self.limits[i].1));
        self.effort += 3 * self.closed.len() as u64;
        for (unknown, rows) in self.eliminated.iter().rev().cloned() {
            let rows = &self.closed[rows];
            point[unknown] = 0;
            // The rows that set the lowest and the highest value.
            let (mut low, mut high) = ((i128::MIN, &rows[0]), (i128::MAX, &rows[0]));
            for row in rows {
                let factor = i128::from(row.sum.0[unknown]);
                let room = row.bound.checked_sub(row.sum.at(&point)?)?;
                let steps = if factor.abs() == 1 { room } else { room.div_euclid(factor.abs()) };
                if factor > 0 && steps < high.0 {
                    high = (steps, row);
                } else if factor < 0 && steps.checked_neg()? > low.0 {
                    low = (-steps, row);
                }
            }
            if low.0 > high.0 {
                let involved = low.1.sum.factors().chain(high.1.sum.factors()).map(|entry| entry.0);
                let span = |&i: &usize| self.limits[i].1 - self.limits[i].0;
                let other = involved.filter(|&i| i != unknown).min_by_key(span)?;
                return Some(Solution::Gap { unknown: Sum::unknown(other), value: point[other] });
            }
            point[unknown] = near[unknown].clamp(low.0, high.0);
        }
        Some(Solution::Point(point))
    }
}
