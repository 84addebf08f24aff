//! One case of an invariant: a grid, and an upper bound for each of some sums.
//!
//! The bounds are the template domain of Sankaranarayanan, Sipma and Manna (2005), which has intervals and octagons as
//! its simplest instances.

use indexmap::IndexMap;

use super::grid::Grid;
use super::hints::{Hints, direction};
use crate::certificate::{Fact, Split};
use crate::effort::{Meter, Result};
use crate::horn::{Predicate, range_of};
use crate::integers::{Linear, Polyhedron};

const MAX_STEADY: usize = 40;

/// The sums that a predicate's cells bound. Parameter `i` and its negation are at `2i` and `2i + 1`.
pub struct Templates {
    /// Each with the bounds that widening tries, in order.
    sums: IndexMap<Linear, Vec<i128>>,
    ranges: Vec<(i128, i128)>,
}

impl Templates {
    /// `terms` is how many parameters are summed in every way, if there are few.
    pub fn new(predicate: &Predicate, hints: &Hints, terms: usize) -> Result<Self> {
        let (parameters, count) = (&predicate.parameters, hints.parameters);
        let mut all: Vec<_> = (0..count).map(Linear::unknown).collect();
        let segments = || hints.segments.iter().filter_map(Split::as_sign);
        let tests = || hints.signs().chain(segments());
        all.extend(
            tests().filter_map(direction).chain(hints.steady.iter().take(MAX_STEADY).cloned()),
        );
        let mut latest = all[..count as usize].to_vec();
        for _ in (2..=terms).take_while(|&terms| count <= [12, 6][terms - 2]) {
            let longer = |sum: Linear| {
                let later = sum.terms[sum.terms.len() - 1].0 + 1..count;
                later.flat_map(move |unknown| {
                    [-1, 1].map(|sign| sum.plus(&Linear::unknown(unknown), sign))
                })
            };
            latest = latest.into_iter().flat_map(longer).collect::<Result<_>>()?;
            all.extend(latest.iter().cloned());
        }
        let mut sums = IndexMap::new();
        for sum in all {
            let opposite = sum.scaled(-1)?;
            sums.extend([sum, opposite].map(|sum| (sum, vec![-1, 0, 1])));
        }
        for (test, own) in tests().filter_map(|test| Some((test, direction(test)?))) {
            let (edge, opposite) = (-test.constant, own.scaled(-1)?);
            sums[&own].extend([edge - 1, edge]);
            sums[&opposite].extend([1 - edge, -edge]);
        }
        sums.values_mut().for_each(|thresholds| thresholds.sort_unstable());
        Ok(Self {
            sums,
            ranges: parameters.iter().map(|it| range_of(it.width, it.is_signed)).collect(),
        })
    }
}

#[derive(Clone)]
pub struct Cell {
    grid: Grid,
    /// The bound of each sum, and how often it has been raised.
    bounds: Vec<(Option<i128>, u32)>,
}

impl Cell {
    pub fn empty(image: &[Linear], templates: &Templates) -> Self {
        Self {
            grid: Grid::point(image.iter().map(|sum| sum.constant)),
            bounds: vec![(Some(i128::MIN), 0); templates.sums.len()],
        }
    }

    /// Grows to hold the values that `image` has in `states`, and tells whether it had to. A bound that has been raised
    /// `delay` times is widened.
    pub fn include(
        &mut self,
        states: &mut Polyhedron,
        image: &[Linear],
        templates: &Templates,
        delay: u32,
        meter: &Meter,
    ) -> Result<bool> {
        let before = self.grid.clone();
        meter.spend(10 * image.len() * image.len())?;
        self.grid.include(image)?;
        let mut has_grown = self.grid != before;
        for ((sum, thresholds), (bound, raises)) in templates.sums.iter().zip(&mut self.bounds) {
            let Some(old) = *bound else { continue };
            meter.spend(10)?;
            let most = states.maximum(&sum.of(image)?, meter)?;
            if most.is_none_or(|most| most > old) {
                let widened = |most| {
                    if *raises > delay {
                        thresholds.iter().copied().find(|&it| it >= most)
                    } else {
                        Some(most)
                    }
                };
                let limit = sum.range(|unknown| templates.ranges[unknown as usize])?.1;
                (*bound, has_grown) = (most.and_then(widened).filter(|&most| most < limit), true);
                *raises = raises.saturating_add(1);
            }
        }
        Ok(has_grown)
    }

    pub fn equations(&self) -> impl Iterator<Item = Linear> {
        self.grid
            .facts()
            .filter_map(|fact| if let Fact::Zero(sum) = fact { Some(sum) } else { None })
    }

    /// Without the bounds that those of single parameters imply.
    pub fn facts(&self, templates: &Templates) -> Result<Vec<Fact>> {
        let range = |unknown: u32| {
            let (index, (least, most)) = (2 * unknown as usize, templates.ranges[unknown as usize]);
            (
                self.bounds[index + 1].0.map_or(least, |bound| -bound),
                self.bounds[index].0.unwrap_or(most),
            )
        };
        let mut facts: Vec<_> = self.grid.facts().collect();
        for (sum, &(bound, _)) in templates.sums.keys().zip(&self.bounds) {
            if let Some(bound) = bound
                && (sum.terms.len() == 1 || bound < sum.range(range)?.1)
            {
                facts.push(Fact::Nonnegative(sum.scaled(-1)?.offset(bound)?));
            }
        }
        Ok(facts)
    }
}
