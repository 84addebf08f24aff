//! The simplex method in exact arithmetic, with Bland's rule against cycles.

use std::collections::BTreeMap;

use super::linear::within_limit;
use super::{Unknown, gcd, times};
use crate::effort::{Meter, Result};

/// `denominator · variable = Σ cells[j] · column j + the last cell`.
#[derive(Clone)]
struct Row {
    variable: usize,
    denominator: i128,
    cells: Vec<i128>,
}

/// The first variables are the unknowns. Each later one is the slack of an inequality, and is not negative.
#[derive(Clone)]
pub struct Tableau {
    unknowns: Vec<Unknown>,
    /// The variables that are 0 at the current point.
    columns: Vec<usize>,
    rows: Vec<Row>,
}

impl Row {
    fn value(&self) -> i128 {
        self.cells[self.cells.len() - 1]
    }

    /// Adds `scale` times the value of another row's variable.
    fn add(&mut self, other: &Self, scale: i128) -> Result<()> {
        for (own, &theirs) in self.cells.iter_mut().zip(&other.cells) {
            *own = within_limit(times(*own, other.denominator)? + times(theirs, scale)?)?;
        }
        self.denominator = times(self.denominator, other.denominator)?;
        if self.denominator > 1 {
            let divisor =
                self.cells.iter().fold(self.denominator, |divisor, &cell| gcd(divisor, cell));
            if divisor > 1 {
                self.cells
                    .iter_mut()
                    .chain([&mut self.denominator])
                    .for_each(|cell| *cell /= divisor);
            }
        }
        Ok(())
    }
}

impl Tableau {
    /// A tableau at a rational point where no sum is negative, if there is one.
    pub fn solve(
        sums: &BTreeMap<Vec<(Unknown, i128)>, i128>,
        meter: &Meter,
    ) -> Result<Option<Self>> {
        let mut unknowns: Vec<_> = sums.keys().flatten().map(|term| term.0).collect();
        unknowns.sort_unstable();
        unknowns.dedup();
        let count = unknowns.len();
        let mut sums: Vec<_> = sums.iter().collect();
        // The first rows become the columns. Bounds on one unknown keep the numbers small.
        sums.sort_by_key(|(terms, constant)| (terms.len(), constant.unsigned_abs()));
        let row = |(variable, (terms, &constant)): (usize, (&Vec<(Unknown, i128)>, _))| {
            let mut cells = vec![0; count + 1];
            terms
                .iter()
                .for_each(|term| cells[unknowns.partition_point(|&it| it < term.0)] = term.1);
            cells[count] = constant;
            Row { variable, denominator: 1, cells }
        };
        let rows: Vec<_> = (count..).zip(sums).map(row).collect();
        meter.spend(8 * rows.len())?;
        let mut tableau = Self { unknowns, columns: (0..count).collect(), rows };
        for column in 0..count {
            let found =
                tableau.slacks().find(|(_, row)| row.cells[column] != 0).map(|entry| entry.0);
            found.into_iter().try_for_each(|row| tableau.pivot(row, column, meter))?;
        }
        while let Some((index, row)) =
            tableau.slacks().filter(|(_, row)| row.value() < 0).min_by_key(|(_, row)| row.variable)
        {
            let Some(column) = tableau.first_raising(row) else { return Ok(None) };
            tableau.pivot(index, column, meter)?;
        }
        Ok(Some(tableau))
    }

    fn slacks(&self) -> impl Iterator<Item = (usize, &Row)> {
        self.rows.iter().enumerate().filter(|(_, row)| row.variable >= self.unknowns.len())
    }

    fn first_raising(&self, row: &Row) -> Option<usize> {
        (0..self.columns.len())
            .filter(|&column| row.cells[column] > 0)
            .min_by_key(|&column| self.columns[column])
    }

    fn pivot(&mut self, index: usize, column: usize, meter: &Meter) -> Result<()> {
        let mut row = self.rows[index].clone();
        let (factor, mut changed) = (row.cells[column], 0);
        row.cells[column] = -row.denominator;
        row.cells.iter_mut().for_each(|cell| *cell *= -factor.signum());
        row.denominator = factor.abs();
        std::mem::swap(&mut row.variable, &mut self.columns[column]);
        for (_, other) in self
            .rows
            .iter_mut()
            .enumerate()
            .filter(|(own, other)| *own != index && other.cells[column] != 0)
        {
            let scale = std::mem::take(&mut other.cells[column]);
            other.add(&row, scale)?;
            changed += if other.denominator > 1 { 3 } else { 1 };
        }
        self.rows[index] = row;
        meter.spend(5 + self.rows.len() / 2 + changed * (self.columns.len() + 2) / 2)
    }

    /// An unknown that is no integer at the current point, and the integer below it.
    pub fn fractional(&self) -> Option<(Unknown, i128)> {
        let found = self
            .rows
            .iter()
            .filter(|row| row.variable < self.unknowns.len() && row.value() % row.denominator != 0);
        let row = found.max_by_key(|row| row.denominator)?;
        Some((self.unknowns[row.variable], row.value().div_euclid(row.denominator)))
    }

    /// The greatest value of a sum, rounded down, unless it has none.
    pub fn maximum(&mut self, terms: &[(Unknown, i128)], meter: &Meter) -> Result<Option<i128>> {
        loop {
            let mut goal = Row {
                variable: usize::MAX,
                denominator: 1,
                cells: vec![0; self.columns.len() + 1],
            };
            for &(unknown, factor) in terms {
                let Ok(variable) = self.unknowns.binary_search(&unknown) else { return Ok(None) };
                let scale = times(factor, goal.denominator)?;
                match self.columns.iter().position(|&it| it == variable) {
                    Some(column) => goal.cells[column] = within_limit(goal.cells[column] + scale)?,
                    None => goal.add(
                        self.rows
                            .iter()
                            .find(|row| row.variable == variable)
                            .expect("it is no column"),
                        scale,
                    )?,
                }
            }
            meter.spend(5 + terms.len() * (self.columns.len() + self.rows.len() / 4) / 2)?;
            // An unknown that is still a column is in no inequality, and can go either way.
            if self
                .columns
                .iter()
                .zip(&goal.cells)
                .any(|(&variable, &cell)| variable < self.unknowns.len() && cell != 0)
            {
                return Ok(None);
            }
            let Some(column) = self.first_raising(&goal) else {
                return Ok(Some(goal.value().div_euclid(goal.denominator)));
            };
            let mut tightest: Option<(usize, &Row)> = None;
            for (index, row) in self.slacks().filter(|(_, row)| row.cells[column] < 0) {
                let is_tighter = |best: &Row| {
                    let (own, theirs) = (
                        times(row.value(), -best.cells[column])?,
                        times(best.value(), -row.cells[column])?,
                    );
                    Ok((own, row.variable) < (theirs, best.variable))
                };
                if tightest.map_or(Ok(true), |(_, best)| is_tighter(best))? {
                    tightest = Some((index, row));
                }
            }
            let Some((index, _)) = tightest else { return Ok(None) };
            self.pivot(index, column, meter)?;
        }
    }
}
