//! What is known of one value: a constant, or an element of some lattice.

use std::hash::{Hash, Hasher};
use std::rc::Rc;

use crate::operation::Cast;
use crate::product::{Product, Tuple};
use crate::semantics::{BinaryOp, Bits, Comparison};
use crate::view::View;
use crate::{Refined, Summary, infix};

pub(super) type Lattice = Rc<Product<'static>>;

/// Constants are kept apart because most lattices would blur them: to parity, the 2 in `x % 2` is just even.
/// A method that gives `None` has found the empty set.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Estimate {
    Constant(Bits),
    Element(Rc<InLattice>),
}

pub(super) struct InLattice {
    pub lattice: Lattice,
    pub tuple: Tuple,
    pub summary: Summary,
}

impl PartialEq for InLattice {
    fn eq(&self, other: &Self) -> bool {
        self.summary == other.summary && self.lattice == other.lattice && self.tuple == other.tuple
    }
}

impl Eq for InLattice {}

impl Hash for InLattice {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (self.summary.width(), &self.tuple).hash(hasher);
    }
}

impl Estimate {
    pub fn new(lattice: &Lattice, tuple: Tuple, width: u8) -> Option<Self> {
        let mut summary = lattice.summarise(&tuple, width);
        // Branches need to know a condition's value, even from a domain that has no summaries.
        if width == 1 {
            let [zero_is_out, one_is_out] =
                [false, true].map(|bit| !lattice.contains(&tuple, bit.into()));
            summary = summary.with_bits(one_is_out.into(), zero_is_out.into());
        }
        Some(match summary.non_empty()?.single() {
            Some(value) => Self::Constant(value),
            None => Self::Element(Rc::new(InLattice { lattice: lattice.clone(), tuple, summary })),
        })
    }

    pub fn top(lattice: &Lattice, width: u8) -> Self {
        let (tuple, summary) = (lattice.top(width), Summary::any(width));
        Self::Element(Rc::new(InLattice { lattice: lattice.clone(), tuple, summary }))
    }

    pub fn from_summary(lattice: &Lattice, summary: Summary) -> Option<Self> {
        match summary.non_empty()?.single() {
            Some(value) => Some(Self::Constant(value)),
            None => Self::new(lattice, lattice.approximate(&summary), summary.width()),
        }
    }

    pub fn width(&self) -> u8 {
        match self {
            Self::Constant(value) => value.width(),
            Self::Element(element) => element.summary.width(),
        }
    }

    pub fn constant(&self) -> Option<Bits> {
        if let Self::Constant(value) = self { Some(*value) } else { None }
    }

    pub fn lattice(&self) -> Option<&Lattice> {
        if let Self::Element(element) = self { Some(&element.lattice) } else { None }
    }

    pub fn summary(&self) -> Summary {
        match self {
            Self::Constant(value) => Summary::exactly(*value),
            Self::Element(element) => element.summary,
        }
    }

    pub fn contains(&self, value: Bits) -> bool {
        match self {
            Self::Constant(constant) => *constant == value,
            Self::Element(element) => element.lattice.contains(&element.tuple, value),
        }
    }

    /// The estimate lifted or converted to a lattice.
    pub fn tuple_in(&self, lattice: &Lattice) -> Tuple {
        match self {
            Self::Constant(value) => lattice.lift(*value),
            Self::Element(element) if element.lattice == *lattice => element.tuple.clone(),
            Self::Element(element) => {
                lattice.convert(&element.lattice, &element.tuple, &element.summary)
            }
        }
    }

    pub fn convert(&self, lattice: &Lattice) -> Option<Self> {
        match self {
            Self::Constant(_) => Some(self.clone()),
            Self::Element(_) => Self::new(lattice, self.tuple_in(lattice), self.width()),
        }
    }

    pub fn includes(&self, small: &Self) -> bool {
        match (self, small) {
            _ if self.width() != small.width() => false,
            (_, Self::Constant(value)) => self.contains(*value),
            (Self::Constant(_), _) => false,
            (Self::Element(big), _) => {
                big.lattice.includes(&big.tuple, &small.tuple_in(&big.lattice), self.width())
            }
        }
    }

    pub fn join(&self, other: &Self, lattice: &Lattice) -> Self {
        self.upper_bound(other, lattice, |a, b| lattice.join(a, b, self.width()))
    }

    pub fn widen(&self, new: &Self, lattice: &Lattice, thresholds: &[Bits]) -> Self {
        self.upper_bound(new, lattice, |old, new| lattice.widen(old, new, thresholds, self.width()))
    }

    fn upper_bound(
        &self,
        other: &Self,
        lattice: &Lattice,
        of: impl Fn(&Tuple, &Tuple) -> Tuple,
    ) -> Self {
        if self == other {
            return self.clone();
        }
        let tuple = of(&self.tuple_in(lattice), &other.tuple_in(lattice));
        Self::new(lattice, tuple, self.width()).unwrap_or_else(|| Self::top(lattice, self.width()))
    }

    pub fn meet(&self, other: &Self) -> Option<Self> {
        match (self, other) {
            (Self::Constant(value), rest) | (rest, Self::Constant(value)) => {
                rest.contains(*value).then_some(Self::Constant(*value))
            }
            (Self::Element(element), _) => {
                let InLattice { lattice, tuple, .. } = &**element;
                Self::new(
                    lattice,
                    lattice.meet(tuple, &other.tuple_in(lattice), self.width())?,
                    self.width(),
                )
            }
        }
    }

    /// Learns as much of a summary as the lattice can express.
    pub fn restrict(&self, summary: Summary) -> Option<Self> {
        let both = self.summary().meet(summary).non_empty()?;
        match self {
            Self::Element(element) if both != element.summary => Self::new(
                &element.lattice,
                element.lattice.restrict(&element.tuple, &both)?,
                self.width(),
            ),
            _ => Some(self.clone()),
        }
    }

    /// Whether this is a constant that the lattice cannot tell from other values.
    fn is_blurred_by(&self, lattice: &Lattice) -> bool {
        self.constant().is_some_and(|value| {
            lattice.summarise(&lattice.lift(value), value.width()).single().is_none()
        })
    }

    pub fn binary(&self, op: BinaryOp, other: &Self, lattice: &Lattice) -> Option<Self> {
        if let (Self::Constant(a), Self::Constant(b)) = (self, other) {
            return Some(Self::Constant(op.evaluate(*a, *b)));
        }
        let tuple =
            lattice.binary(op, &self.tuple_in(lattice), &other.tuple_in(lattice), self.width())?;
        let result = Self::new(lattice, tuple, self.width())?;
        if self.is_blurred_by(lattice) || other.is_blurred_by(lattice) {
            return result
                .meet(&Self::from_summary(lattice, self.summary().binary(op, other.summary()))?);
        }
        Some(result)
    }

    pub fn cast(&self, cast: Cast, to: u8) -> Option<Self> {
        match self {
            _ if to == self.width() => Some(self.clone()),
            Self::Constant(value) => Some(Self::Constant(cast.evaluate(*value, to))),
            Self::Element(element) => Self::new(
                &element.lattice,
                element.lattice.cast(cast, &element.tuple, self.width(), to)?,
                to,
            ),
        }
    }

    pub fn refine(&self, comparison: Comparison, other: &Self, lattice: &Lattice) -> Refined<Self> {
        let width = self.width();
        let (a, b) =
            lattice.refine(comparison, &self.tuple_in(lattice), &other.tuple_in(lattice), width)?;
        let (a, b) = (
            self.meet(&Self::new(lattice, a, width)?)?,
            other.meet(&Self::new(lattice, b, width)?)?,
        );
        if self.constant().or(other.constant()).is_none() {
            return Some((a, b));
        }
        let (x, y) = a.summary().refine(comparison, b.summary())?;
        a.restrict(x).zip(b.restrict(y))
    }

    pub fn describe(&self, signed: bool) -> String {
        match self {
            Self::Constant(value) => infix::number(*value, View::new(signed)),
            Self::Element(element) => {
                element.lattice.describe(&element.tuple, signed, self.width())
            }
        }
    }
}
