//! The reduced product: several domains describe one value, and tighten each other through its [`Summary`].
//!
//! See Cousot and Cousot, *Systematic Design of Program Analysis Frameworks* (1979). We reduce once and only
//! through the summary, which is weaker than their reduction but lets any two domains be combined.

use std::sync::Arc;

use smallvec::SmallVec;

use crate::factor::{Element, Factor};
use crate::operation::Cast;
use crate::semantics::{BinaryOp, Bits, Comparison};
use crate::{Refined, Summary};

/// One element for each factor. It stands for the values that all of them contain.
pub(crate) type Tuple = SmallVec<[Element; 2]>;

/// One or more domains. A single domain is a product of one.
#[derive(Clone)]
pub(crate) struct Product<'a> {
    /// In the order of their names, each once.
    factors: Vec<Arc<dyn Factor + 'a>>,
    /// Whether `zone` is among the domains. Its bounds are the factor `interval`.
    pub is_relational: bool,
}

impl PartialEq for Product<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
            || self.is_relational == other.is_relational && self.names().eq(other.names())
    }
}

impl<'a> Product<'a> {
    pub fn new(mut factors: Vec<Arc<dyn Factor + 'a>>) -> Self {
        factors.sort_by(|a, b| a.name().cmp(b.name()));
        factors.dedup_by(|a, b| a.name() == b.name());
        Self { factors, is_relational: false }
    }

    /// The product of the factors of both.
    pub fn times(&self, other: &Self) -> Self {
        let is_relational = self.is_relational || other.is_relational;
        Self { is_relational, ..Self::new([&self.factors[..], &other.factors].concat()) }
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        self.factors.iter().map(|factor| factor.name())
    }

    fn parts<'t>(
        &'t self,
        a: &'t Tuple,
    ) -> impl Iterator<Item = (&'t (dyn Factor + 'a), &'t Element)> {
        self.factors.iter().map(|factor| &**factor).zip(a)
    }

    pub fn top(&self, width: u8) -> Tuple {
        self.factors.iter().map(|factor| factor.top(width)).collect()
    }

    pub fn lift(&self, value: Bits) -> Tuple {
        self.factors.iter().map(|factor| factor.lift(value)).collect()
    }

    pub fn contains(&self, a: &Tuple, value: Bits) -> bool {
        self.parts(a).all(|(factor, a)| factor.contains(a, value))
    }

    pub fn includes(&self, big: &Tuple, small: &Tuple, width: u8) -> bool {
        self.parts(big).zip(small).all(|((factor, big), small)| factor.includes(big, small, width))
    }

    pub fn join(&self, a: &Tuple, b: &Tuple, width: u8) -> Tuple {
        self.parts(a).zip(b).map(|((factor, a), b)| factor.join(a, b, width)).collect()
    }

    /// The result is not reduced: that could undo the widening, and the chain would never end.
    pub fn widen(&self, old: &Tuple, new: &Tuple, thresholds: &[Bits], width: u8) -> Tuple {
        self.parts(old)
            .zip(new)
            .map(|((factor, old), new)| factor.widen(old, new, thresholds, width))
            .collect()
    }

    pub fn meet(&self, a: &Tuple, b: &Tuple, width: u8) -> Option<Tuple> {
        let both = self.parts(a).zip(b).map(|((factor, a), b)| factor.meet(a, b, width));
        self.reduce(both.collect::<Option<_>>()?, width)
    }

    pub fn binary(&self, op: BinaryOp, a: &Tuple, b: &Tuple, width: u8) -> Option<Tuple> {
        self.reduce(
            self.parts(a).zip(b).map(|((factor, a), b)| factor.binary(op, a, b, width)).collect(),
            width,
        )
    }

    pub fn cast(&self, cast: Cast, a: &Tuple, from: u8, to: u8) -> Option<Tuple> {
        self.reduce(self.parts(a).map(|(factor, a)| factor.cast(cast, a, from, to)).collect(), to)
    }

    pub fn refine(
        &self,
        comparison: Comparison,
        a: &Tuple,
        b: &Tuple,
        width: u8,
    ) -> Refined<Tuple> {
        let pairs =
            self.parts(a).zip(b).map(|((factor, a), b)| factor.refine(comparison, a, b, width));
        let (a, b) = pairs.collect::<Option<(Tuple, Tuple)>>()?;
        self.reduce(a, width).zip(self.reduce(b, width))
    }

    pub fn summarise(&self, a: &Tuple, width: u8) -> Summary {
        let summaries = self.parts(a).map(|(factor, a)| factor.summarise(a, width));
        summaries.reduce(Summary::meet).unwrap_or_else(|| Summary::any(width))
    }

    pub fn approximate(&self, summary: &Summary) -> Tuple {
        self.factors.iter().map(|factor| factor.approximate(summary)).collect()
    }

    /// Tells each factor what a summary says.
    pub fn restrict(&self, a: &Tuple, summary: &Summary) -> Option<Tuple> {
        let summary = summary.non_empty()?;
        self.parts(a)
            .map(|(factor, a)| factor.meet(a, &factor.approximate(&summary), summary.width()))
            .collect()
    }

    /// Tells each factor what the others know. `None` if they contradict each other.
    fn reduce(&self, a: Tuple, width: u8) -> Option<Tuple> {
        if self.factors.len() == 1 {
            Some(a)
        } else {
            self.restrict(&a, &self.summarise(&a, width))
        }
    }

    /// An element of another product. The factors that both have keep their parts, and the rest get the summary.
    pub fn convert(&self, source: &Self, a: &Tuple, summary: &Summary) -> Tuple {
        let parts = self.factors.iter().map(|factor| {
            let shared = source.parts(a).find(|(other, _)| other.name() == factor.name());
            shared.map_or_else(|| factor.approximate(summary), |(_, part)| part.clone())
        });
        parts.collect()
    }

    /// What each factor that knows something says.
    pub fn facts(&self, a: &Tuple, signed: bool, width: u8) -> Vec<String> {
        let known =
            self.parts(a).filter(|(factor, a)| !factor.includes(a, &factor.top(width), width));
        known.map(|(factor, a)| factor.describe(a, signed, width)).collect()
    }

    pub fn describe(&self, a: &Tuple, signed: bool, width: u8) -> String {
        let facts = self.facts(a, signed, width);
        if facts.is_empty() { "any".into() } else { facts.join(" and ") }
    }
}
