//! The integer points that satisfy some equations and inequalities.
//!
//! Equations are solved at once, and inequalities rounded, as in Pugh, *The Omega Test* (1991). What is left goes to the
//! simplex method, with a little branch and bound.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::simplex::Tableau;
use super::{Formula, Linear, Unknown};
use crate::effort::{Meter, Result, Stop, or_if_too_large};

/// How many times one test for emptiness may branch.
const MAX_BRANCHES: u32 = 24;
/// An unknown with such a factor counts wrap-arounds. Rational values for it say little, so it is split into cases.
const LAP_FACTOR: i128 = 1 << 8;
const MAX_LAPS: i128 = 5;

#[derive(Clone, Default)]
pub struct Polyhedron {
    /// The unknowns from here on are unused.
    end: Unknown,
    /// The solved unknowns, in terms of the others.
    solved: BTreeMap<Unknown, Linear>,
    /// The terms and the constant of each sum that is not negative.
    rows: BTreeMap<Vec<(Unknown, i128)>, i128>,
    /// Each product and its factors. They wait until all else is known.
    pub(super) products: Vec<Rc<[Linear; 3]>>,
    is_contradictory: bool,
    tableau: Option<Rc<Tableau>>,
}

impl Polyhedron {
    /// All values of this many unknowns.
    pub fn new(unknowns: Unknown) -> Self {
        Self { end: unknowns, ..Self::default() }
    }

    /// About the effort of a copy.
    pub(super) fn size(&self) -> usize {
        10 + 5 * (self.rows.len() + self.solved.len())
    }

    /// The same sum in terms of unknowns that no equation ties together.
    pub fn reduce(&self, sum: &Linear) -> Result<Linear> {
        let mut reduced = sum.clone();
        reduced.terms.retain(|term| !self.solved.contains_key(&term.0));
        let mut solved = sum
            .terms
            .iter()
            .filter_map(|&(unknown, factor)| Some((self.solved.get(&unknown)?, factor)));
        solved.try_fold(reduced, |reduced, (value, factor)| reduced.plus(value, factor))
    }

    /// Whether an equation or an inequality has one of the unknowns of a sum.
    pub(super) fn constrains(&self, sum: &Linear) -> bool {
        let solved = self.solved.values().map(|value| &value.terms);
        let mut others =
            self.rows.keys().chain(solved).flatten().map(|term| &term.0).chain(self.solved.keys());
        others.any(|&unknown| sum.factor(unknown) != 0)
    }

    pub(super) fn fresh(&mut self) -> Linear {
        self.end += 1;
        Linear::unknown(self.end - 1)
    }

    pub(super) fn add(&mut self, atom: &Formula, meter: &Meter) -> Result<()> {
        let mut pending = vec![match atom {
            Formula::Multiple(sum, modulus) => Formula::Zero(sum.plus(&self.fresh(), *modulus)?),
            _ => atom.clone(),
        }];
        while let Some(atom) = pending.pop().filter(|_| !self.is_contradictory) {
            meter.spend(20)?;
            match atom {
                Formula::Zero(sum) => self.add_equation(self.reduce(&sum)?, &mut pending, meter)?,
                Formula::Nonnegative(sum) => {
                    self.add_inequality(self.reduce(&sum)?, &mut pending)?
                }
                Formula::Product(product) => self.products.push(product),
                _ => unreachable!("only atoms are added"),
            }
        }
        Ok(())
    }

    fn add_inequality(&mut self, sum: Linear, pending: &mut Vec<Formula>) -> Result<()> {
        let content = sum.content();
        let sum = sum.divided(content);
        if sum.terms.is_empty() {
            self.is_contradictory |= sum.constant < 0;
        } else if self.rows.get(&sum.terms).is_none_or(|&known| sum.constant < known) {
            match self.rows.get(&sum.scaled(-1)?.terms).map(|opposite| opposite + sum.constant) {
                Some(..0) => self.is_contradictory = true,
                Some(0) => pending.push(Formula::Zero(sum)),
                _ => {
                    self.rows.insert(sum.terms, sum.constant);
                    self.tableau = None;
                }
            }
        }
        Ok(())
    }

    fn add_equation(
        &mut self,
        sum: Linear,
        pending: &mut Vec<Formula>,
        meter: &Meter,
    ) -> Result<()> {
        let content = sum.content();
        if content == 0 || sum.constant % content != 0 {
            self.is_contradictory |= sum.constant != 0;
            return Ok(());
        }
        let sum = sum.divided(content);
        let smallest = sum.terms.iter().rev().min_by_key(|term| term.1.abs());
        let &(unknown, factor) = smallest.expect("its content is not 0");
        let mut rest = sum.plus(&Linear::unknown(unknown), -factor)?;
        let value = if factor.abs() == 1 {
            rest.scaled(-factor)?
        } else {
            // A step of Euclid's algorithm: with this change of unknowns, the other factors get smaller than this one.
            rest.terms.iter_mut().for_each(|term| term.1 = term.1.div_euclid(factor));
            rest.terms.retain(|term| term.1 != 0);
            rest.constant = rest.constant.div_euclid(factor);
            pending.push(Formula::Zero(sum));
            self.fresh().plus(&rest, -1)?
        };
        meter.spend(self.size() / 2)?;
        let change = value.plus(&Linear::unknown(unknown), -1)?;
        for known in self.solved.values_mut().filter(|known| known.factor(unknown) != 0) {
            *known = known.plus(&change, known.factor(unknown))?;
        }
        self.solved.insert(unknown, value);
        let stale = self.rows.extract_if(.., |terms, _| terms.iter().any(|term| term.0 == unknown));
        pending.splice(
            ..0,
            stale.map(|(terms, constant)| Formula::Nonnegative(Linear { terms, constant })),
        );
        self.tableau = None;
        Ok(())
    }

    /// `None` if there is not even a rational point.
    fn tableau(&mut self, meter: &Meter) -> Result<Option<&mut Rc<Tableau>>> {
        if self.tableau.is_none() && !self.is_contradictory {
            self.tableau = Tableau::solve(&self.rows, meter)?.map(Rc::new);
            self.is_contradictory = self.tableau.is_none();
        }
        Ok(self.tableau.as_mut().filter(|_| !self.is_contradictory))
    }

    pub(super) fn is_plainly_empty(&mut self, meter: &Meter) -> Result<bool> {
        or_if_too_large(self.tableau(meter).map(|tableau| tableau.is_none()), false)
    }

    /// True only if there is no integer point.
    pub fn is_empty(&mut self, meter: &Meter) -> Result<bool> {
        or_if_too_large(self.branch_and_bound(&mut MAX_BRANCHES.clone(), meter), false)
    }

    fn branch_and_bound(&mut self, branches: &mut u32, meter: &Meter) -> Result<bool> {
        let Some(tableau) = self.tableau(meter)? else { return Ok(true) };
        let Some((unknown, below)) = tableau.fractional().filter(|_| *branches > 0) else {
            return Ok(false);
        };
        *branches -= 1;
        let unknown = Linear::unknown(unknown);
        for side in [Formula::at_most(&unknown, below)?, Formula::at_least(&unknown, below + 1)?] {
            let mut part = self.clone();
            meter.spend(self.size())?;
            part.add(&side, meter)?;
            if !part.branch_and_bound(branches, meter)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// A number that the sum never exceeds, if one is found.
    pub fn maximum(&mut self, sum: &Linear, meter: &Meter) -> Result<Option<i128>> {
        meter.spend(15)?;
        let found = self.reduce(sum).and_then(|sum| {
            let (content, constant) = (sum.content(), sum.constant);
            if content == 0 {
                return Ok(Some(constant));
            }
            let Some(tableau) = self.tableau(meter)? else { return Ok(None) };
            let most = Rc::make_mut(tableau).maximum(&sum.divided(content).terms, meter)?;
            most.map(|most| Ok(super::times(most, content)? + constant)).transpose()
        });
        if found.is_err() {
            // A pivot may have been left half done.
            self.tableau = None;
        }
        or_if_too_large(found, None)
    }

    /// The few values that some count of wrap-arounds can have.
    pub(super) fn choice_of_laps(&mut self, meter: &Meter) -> Result<Option<Formula>> {
        let large = self.rows.keys().flatten().filter(|term| term.1.abs() >= LAP_FACTOR);
        let mut unknowns: Vec<_> = large.map(|term| term.0).collect();
        unknowns.sort_unstable();
        unknowns.dedup();
        for unknown in unknowns.into_iter().map(Linear::unknown) {
            if let (Some(most), Some(below)) =
                (self.maximum(&unknown, meter)?, self.maximum(&unknown.scaled(-1)?, meter)?)
                && most + below < MAX_LAPS
            {
                let cases: std::result::Result<_, Stop> =
                    (-below..=most).map(|value| Formula::equal(&unknown, value)).collect();
                return Ok(Some(Formula::Any(cases?)));
            }
        }
        Ok(None)
    }
}
