//! The elements of one width that the checker tries.

use std::cell::RefCell;

use fastrand::Rng;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::report::Row;
use crate::product::{Product, Tuple};
use crate::semantics::{BinaryOp, Bits, Comparison, mask, sign_bit};
use crate::view::View;

/// Up to this width a set of values fits in the bits of a word.
const MAX_EXHAUSTIVE_WIDTH: u8 = 6;
/// How many elements of a wide type are tried. More finds rarer faults, in quadratic time.
const SAMPLED_ELEMENTS: usize = 36;
/// How many values of each are tried, at the same price.
const SAMPLED_VALUES: usize = 6;

/// An element with its values: all of them at a small width, and a few at a large one.
pub(super) struct Sample {
    pub element: Tuple,
    pub values: Vec<Bits>,
}

pub(super) struct Universe<'a> {
    pub product: &'a Product<'a>,
    pub width: u8,
    pub samples: Vec<Sample>,
    pub is_complete: bool,
    /// For a set of needed values and a set that was given for it, whether no element lies between them.
    verdicts: RefCell<FxHashMap<(u64, u64), bool>>,
}

pub(super) fn number(value: Bits) -> String {
    crate::infix::number(value, View::Signed)
}

fn all_values(width: u8) -> impl Iterator<Item = Bits> {
    (0..=mask(width)).map(move |value| Bits::new(value, width))
}

fn set_of(values: impl Iterator<Item = Bits>) -> u64 {
    values.fold(0, |set, value| set | 1 << value.value())
}

/// Mostly values near the places where arithmetic wraps around.
fn awkward_value(width: u8, random: &mut Rng) -> Bits {
    let centre = match random.u8(..6) {
        0..3 => 0,
        3 => sign_bit(width),
        4 => 1 << random.u8(..width),
        _ => random.u64(..),
    };
    Bits::new(centre.wrapping_add_signed(random.i64(-4..=4)), width)
}

impl<'a> Universe<'a> {
    /// The elements that can be reached from top and the lifted values, up to `limit` of them.
    pub fn closure(product: &'a Product<'a>, width: u8, limit: usize) -> Self {
        let mut found = IndexSet::<Tuple, FxBuildHasher>::default();
        found
            .extend(all_values(width).map(|value| product.lift(value)).chain([product.top(width)]));
        let mut next = 0;
        while next < found.len() && found.len() <= limit {
            for earlier in 0..=next {
                let (a, b) = (found[next].clone(), found[earlier].clone());
                found.insert(product.join(&a, &b, width));
                found.extend(product.meet(&a, &b, width));
                for (a, b) in [(&a, &b), (&b, &a)] {
                    found.extend(
                        BinaryOp::ALL.iter().filter_map(|&op| product.binary(op, a, b, width)),
                    );
                    let refined = Comparison::ALL
                        .iter()
                        .filter_map(|&test| product.refine(test, a, b, width));
                    found.extend(refined.map(|(a, _)| a));
                }
            }
            next += 1;
        }
        let is_complete = found.len() <= limit;
        let samples = found.into_iter().take(limit).map(|element| {
            let values =
                all_values(width).filter(|&value| product.contains(&element, value)).collect();
            Sample { element, values }
        });
        Self {
            product,
            width,
            samples: samples.collect(),
            is_complete,
            verdicts: RefCell::default(),
        }
    }

    /// Joins of a few values, and results of operations on those.
    pub fn sampled(product: &'a Product<'a>, width: u8, random: &mut Rng) -> Self {
        let mut samples = Vec::<Sample>::new();
        while samples.len() < SAMPLED_ELEMENTS {
            let mut values: Vec<_> =
                (0..random.usize(1..=3)).map(|_| awkward_value(width, random)).collect();
            let lifted = values.iter().map(|&value| product.lift(value));
            let mut element =
                lifted.reduce(|a, b| product.join(&a, &b, width)).filter(|_| !samples.is_empty());
            if samples.len() > SAMPLED_ELEMENTS * 2 / 3 {
                let (op, other) = (
                    BinaryOp::ALL[random.usize(..BinaryOp::ALL.len())],
                    &samples[random.usize(..samples.len())],
                );
                element =
                    element.and_then(|element| product.binary(op, &element, &other.element, width));
                values =
                    values.iter().zip(&other.values).map(|(&a, &b)| op.evaluate(a, b)).collect();
            }
            let element = element.unwrap_or_else(|| product.top(width));
            values.extend((0..32).map(|_| awkward_value(width, random)));
            values.retain(|&value| product.contains(&element, value));
            values.truncate(SAMPLED_VALUES);
            samples.push(Sample { element, values });
        }
        Self { product, width, samples, is_complete: false, verdicts: RefCell::default() }
    }

    pub fn pairs(&self) -> impl Iterator<Item = (&Sample, &Sample)> {
        self.samples.iter().flat_map(|a| self.samples.iter().map(move |b| (a, b)))
    }

    pub fn show(&self, element: &Tuple) -> String {
        self.product.describe(element, self.width > 1, self.width)
    }

    /// Requires `result` to contain each needed value, and judges whether a smaller element would have. With each
    /// value comes its cause, and `explain` words the call and that cause.
    pub fn cover<C: Copy>(
        &self,
        row: &mut Row,
        result: Option<&Tuple>,
        needed: impl Iterator<Item = (Bits, C)>,
        explain: impl FnOnce(C) -> (String, String),
    ) {
        let contains = |value| result.is_some_and(|result| self.product.contains(result, value));
        let given = (self.width <= MAX_EXHAUSTIVE_WIDTH)
            .then(|| set_of(all_values(self.width).filter(|&v| contains(v))));
        let (mut exact, mut missing) = (0, None);
        for (value, cause) in needed {
            let bit = 1 << (value.value() % 64);
            exact |= bit;
            if !given.map_or_else(|| contains(value), |given| given & bit != 0) {
                missing.get_or_insert((value, cause));
            }
        }
        row.require(missing.is_none(), || {
            let (value, cause) = missing.expect("only a failure is explained");
            let (call, reason) = explain(cause);
            let result = result.map_or("nothing".into(), |result| self.show(result));
            format!("i{}: {call} gives {result}, which lacks {}{reason}", self.width, number(value))
        });
        // A better element could be among those that were not found.
        if let Some(given) = given.filter(|_| self.is_complete) {
            row.judge(self.is_least(exact, given));
        }
    }

    fn is_least(&self, needed: u64, given: u64) -> bool {
        *self.verdicts.borrow_mut().entry((needed, given)).or_insert_with(|| {
            let mut sets =
                self.samples.iter().map(|sample| set_of(sample.values.iter().copied())).chain([0]);
            !sets.any(|set| set != given && set & !given == 0 && needed & !set == 0)
        })
    }
}
