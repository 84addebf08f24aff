//! Facts read as constraints on integers.
//!
//! A term is congruent to a sum of multiples of unknowns. Its value is that sum less some number
//! of *laps* of 2ⁿ, and where the ranges leave that number open, it is one more unknown.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::elimination::{Limits, Point, Sum, UNKNOWNS};
use crate::fact::Fact;
use crate::layers::difference::Inequality;
use crate::path::Changes;
use crate::range::Order;
use crate::semantics::{BinaryOp, Bits, Op};
use crate::term::{Term, Terms};
use crate::view::View;

/// Below this many operations, a term is an unknown whatever it is. Deeper finds more relations, and takes longer
/// to read.
const MAX_DEPTH: u8 = 16;
/// Further from zero than any value, or difference of two.
const UNBOUNDED: i128 = 1 << 80;

type Intervals = SmallVec<[(i128, i128); 2]>;

/// The statement that `sum` is in one of the sorted `intervals`.
pub(super) struct Constraint {
    pub sum: Sum,
    pub intervals: Intervals,
}

/// Constraints that the facts imply.
#[derive(Default)]
pub(super) struct System {
    pub constraints: Vec<Constraint>,
    pub limits: Limits,
    /// The unknowns' values in the path's model.
    pub model: Point,
    /// The term that each unknown stands for. Quotients and laps have none.
    unknowns: SmallVec<[Option<Term>; UNKNOWNS]>,
}

impl System {
    /// Leaves out the facts that need too many unknowns, or too large numbers.
    pub fn of(view: &mut View, facts: &[Fact]) -> Self {
        let inequalities =
            facts.iter().filter_map(|f| Inequality::of(view.terms, f.subject, &f.values));
        let order = inequalities.map(|found| found.order()).next().unwrap_or(Order::Signed);
        let mut reader = Reader {
            view,
            system: Self::default(),
            congruent: FxHashMap::default(),
            values: FxHashMap::default(),
            quotients: FxHashMap::default(),
        };
        for fact in facts {
            reader.fact(fact, order);
        }
        reader.system
    }

    /// The values that `point` gives to variables.
    pub fn variables(&self, terms: &Terms, point: &Point) -> Changes {
        let value = |(&term, &value): (&Option<Term>, &i128)| {
            let variable = term.filter(|&term| terms.is_variable(term))?;
            Some((variable, Bits::new(value as u64, terms.width(variable)).value()))
        };
        self.unknowns.iter().zip(point).filter_map(value).collect()
    }
}

/// `sum + constant`.
#[derive(Clone, Copy, Default)]
struct Affine {
    sum: Sum,
    constant: i128,
}

impl Affine {
    fn plus(self, other: Self, scale: i64) -> Option<Self> {
        let constant = self.constant.checked_add(other.constant.checked_mul(scale.into())?)?;
        let sum = self.sum.plus(&other.sum, scale)?;
        (constant.unsigned_abs() < 1 << 100).then_some(Self { sum, constant })
    }
}

struct Reader<'a, 'b> {
    view: &'a mut View<'b>,
    system: System,
    congruent: FxHashMap<Term, Affine>,
    values: FxHashMap<(Term, Order), Affine>,
    quotients: FxHashMap<(Term, i64), Affine>,
}

impl Reader<'_, '_> {
    fn fact(&mut self, fact: &Fact, usual: Order) -> Option<()> {
        self.view.scratch.work += 10;
        if let Some(inequality) = Inequality::of(self.view.terms, fact.subject, &fact.values) {
            let order = inequality.order();
            let low = self.value(inequality.low, order, MAX_DEPTH)?;
            let gap = self.value(inequality.high, order, MAX_DEPTH)?.plus(low, -1)?;
            self.require(gap, smallvec![(inequality.strict.into(), UNBOUNDED)]);
            return Some(());
        }
        let order = self.tighter_order(fact.subject, usual);
        let bias = order.bias(fact.values.width());
        let integer = |rank: u64| i128::from(rank) - i128::from(bias);
        let ranks = fact.values.plus(bias);
        let value = self.value(fact.subject, order, MAX_DEPTH)?;
        self.require(value, ranks.runs().iter().map(|r| (integer(r.0), integer(r.1))).collect());
        Some(())
    }

    fn require(&mut self, value: Affine, mut intervals: Intervals) {
        intervals.iter_mut().for_each(|i| *i = (i.0 - value.constant, i.1 - value.constant));
        self.system.constraints.push(Constraint { sum: value.sum, intervals });
    }

    /// The order in which the values of `term` are closer together, or else `usual`.
    fn tighter_order(&mut self, term: Term, usual: Order) -> Order {
        let other = if usual == Order::Signed { Order::Unsigned } else { Order::Signed };
        let [ours, theirs] = [usual, other].map(|order| self.view.limits(term, order));
        if theirs.1 - theirs.0 < (ours.1 - ours.0) / 2 { other } else { usual }
    }

    fn unknown(&mut self, term: Option<Term>, limits: (i128, i128), now: i128) -> Option<Affine> {
        let position = self.system.unknowns.len();
        if position == UNKNOWNS || limits.0.unsigned_abs().max(limits.1.unsigned_abs()) >> 64 > 0 {
            return None;
        }
        self.system.unknowns.push(term);
        (self.system.limits[position], self.system.model[position]) = (limits, now);
        Some(Affine { sum: Sum::unknown(position), constant: 0 })
    }

    /// `value / divisor`, rounded down.
    fn divided(&mut self, value: Affine, divisor: i128) -> Option<Affine> {
        let (least, most) = value.sum.extremes(&self.system.limits)?;
        let quotient = |sum: i128| Some(sum.checked_add(value.constant)?.div_euclid(divisor));
        let limits = (quotient(least)?, quotient(most)?);
        if limits.0 == limits.1 {
            return Some(Affine { constant: limits.0, ..Affine::default() });
        }
        let scale = i64::try_from(divisor).ok()?;
        let result = self.unknown(None, limits, quotient(value.sum.at(&self.system.model)?)?)?;
        self.require(value.plus(result, -scale)?, smallvec![(0, divisor - 1)]);
        Some(result)
    }

    /// The value of `term` as a signed or unsigned number.
    fn value(&mut self, term: Term, order: Order, depth: u8) -> Option<Affine> {
        if let Some(&known) = self.values.get(&(term, order)) {
            return Some(known);
        }
        let (sum, width) = (self.congruent(term, order, depth)?, self.view.terms.width(term));
        let rank = Affine { constant: sum.constant + i128::from(order.bias(width)), ..sum };
        let laps = self.divided(rank, 1 << width)?;
        let half = Affine::default().plus(laps, -1 << (width - 1))?;
        let value = sum.plus(half, 2)?;
        self.values.insert((term, order), value);
        Some(value)
    }

    /// A sum that equals `term` but for whole laps.
    fn congruent(&mut self, term: Term, order: Order, depth: u8) -> Option<Affine> {
        if let Some(bits) = self.view.terms.as_constant(term) {
            return Some(Affine { constant: bits.signed().into(), ..Affine::default() });
        }
        if let Some(&known) = self.congruent.get(&term) {
            return Some(known);
        }
        self.view.scratch.work += 10;
        let linear = depth.checked_sub(1).and_then(|depth| self.operation(term, order, depth));
        let sum = match linear {
            Some(sum) => sum?,
            None => self.opaque(term, order)?,
        };
        self.congruent.insert(term, sum);
        Some(sum)
    }

    fn opaque(&mut self, term: Term, usual: Order) -> Option<Affine> {
        let order = self.tighter_order(term, usual);
        let bias = order.bias(self.view.terms.width(term));
        let (low, high) = self.view.limits(term, order);
        let [low, high, now] = [low, high, self.view.value(term) ^ bias]
            .map(|rank| i128::from(rank) - i128::from(bias));
        if low == high {
            return Some(Affine { constant: low, ..Affine::default() });
        }
        self.unknown(Some(term), (low, high), now)
    }

    /// The outer `None` is for an operation that is not linear, the inner for one that does not fit.
    fn operation(&mut self, term: Term, order: Order, depth: u8) -> Option<Option<Affine>> {
        use BinaryOp::*;
        let terms = self.view.terms;
        let (op, [a, b, _]) = terms.as_apply(term)?;
        Some(match op {
            Op::Binary(op @ (Add | Sub)) => {
                let first = self.congruent(a, order, depth);
                let sign = if op == Add { 1 } else { -1 };
                first.and_then(|first| first.plus(self.congruent(b, order, depth)?, sign))
            }
            Op::Binary(Mul) => {
                let factor = terms.as_constant(b)?.signed();
                self.congruent(a, order, depth).and_then(|a| Affine::default().plus(a, factor))
            }
            Op::Binary(op @ (UDiv | URem | SDiv | SRem)) => {
                let divisor = Some(terms.as_constant(b)?.signed()).filter(|&d| d > 0)?;
                if matches!(op, SDiv | SRem) && self.view.range(a).signed().0 < 0 {
                    return None;
                }
                let quotient = self.quotient(a, divisor, depth);
                match op {
                    UDiv | SDiv => quotient,
                    _ => quotient
                        .and_then(|q| self.value(a, Order::Unsigned, depth)?.plus(q, -divisor)),
                }
            }
            Op::ZeroExtend(_) => self.value(a, Order::Unsigned, depth),
            Op::SignExtend(_) => self.value(a, Order::Signed, depth),
            Op::Extract { low: 0, .. } => self.congruent(a, order, depth),
            Op::Extract { low: low @ ..63, .. } => self.quotient(a, 1 << low, depth),
            _ => return None,
        })
    }

    /// The unsigned value of `term`, divided by `divisor`.
    fn quotient(&mut self, term: Term, divisor: i64, depth: u8) -> Option<Affine> {
        if let Some(&known) = self.quotients.get(&(term, divisor)) {
            return Some(known);
        }
        let value = self.value(term, Order::Unsigned, depth)?;
        let quotient = self.divided(value, divisor.into())?;
        self.quotients.insert((term, divisor), quotient);
        Some(quotient)
    }
}
