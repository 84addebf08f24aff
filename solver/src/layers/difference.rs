//! Facts read as bounds on the difference of two terms.
//!
//! The difference is between ranks, as integers. Nothing wraps around there, so a fact has such a
//! reading only as far as the ranges of its terms show where they wrap.

use smallvec::{SmallVec, smallvec};

use crate::fact::Fact;
use crate::path::RECENT_FACTS;
use crate::range::Order;
use crate::semantics::{BinaryOp, Comparison, Op, mask, sign_bit};
use crate::term::{Term, Terms};
use crate::values::ValueSet;
use crate::view::View;

/// Further from zero than any difference.
const UNBOUNDED: i128 = 1 << 80;
/// A fact with more runs of values is not read as a difference, as each run takes a search of its own.
const MAX_RUNS: usize = 4;

/// The statement that `rank(plus) - rank(minus)` is in one of the intervals.
pub(super) struct Difference {
    pub plus: Term,
    /// `None` stands for zero, and makes this a bound on `plus` alone.
    pub minus: Option<Term>,
    pub intervals: SmallVec<[(i128, i128); 2]>,
}

/// The statement `low < high`, or `low <= high`.
pub(crate) struct Inequality {
    pub low: Term,
    pub high: Term,
    pub strict: bool,
    order: Order,
}

impl Inequality {
    pub fn of(terms: &Terms, subject: Term, values: &ValueSet) -> Option<Self> {
        let (order, a, b) = match terms.as_apply(subject)? {
            (Op::Compare(Comparison::Ult), [a, b, _]) => (Order::Unsigned, a, b),
            (Op::Compare(Comparison::Slt), [a, b, _]) => (Order::Signed, a, b),
            _ => return None,
        };
        let strict = values.single()? == 1;
        let (low, high) = if strict { (a, b) } else { (b, a) };
        Some(Self { low, high, strict, order })
    }

    pub fn order(&self) -> Order {
        self.order
    }

    /// What each side's limits imply for the other. This is how `x < y` shows that `x + 1` does
    /// not wrap around.
    pub fn implied_bounds(&self, view: &mut View) -> SmallVec<[Fact; 2]> {
        let (width, gap) = (view.terms.width(self.low), u64::from(self.strict));
        let (low, high) = (view.limits(self.low, self.order), view.limits(self.high, self.order));
        let bound = |subject, first, last| {
            Fact { subject, values: ValueSet::ranked(first, last, self.order, width) }
                .peeled(view.terms)
        };
        let mut facts = SmallVec::new();
        if let Some(last) = high.1.checked_sub(gap).filter(|&last| last < low.1) {
            facts.push(bound(self.low, 0, last));
        }
        if let Some(first) = low.0.checked_add(gap).filter(|&first| first > high.0) {
            facts.push(bound(self.high, first, mask(width)));
        }
        facts
    }

    /// A recent inequality on the path that this one implies, given the ranges of its sides.
    pub fn supersedes(&self, view: &mut View) -> Option<Term> {
        let (terms, path) = (view.terms, view.path);
        let bases =
            |of: &Self| (terms.split_offset(of.low).0, terms.split_offset(of.high).0, of.order);
        path.users(view.anchor(self.low)).take(RECENT_FACTS).find(|&subject| {
            let older = path.values(subject).and_then(|values| Self::of(terms, subject, values));
            older.filter(|older| bases(older) == bases(self)).is_some_and(|older| {
                let gaps = older.least_gap(view, self.order).zip(self.least_gap(view, self.order));
                gaps.is_some_and(|(older, newer)| older <= newer)
            })
        })
    }

    /// The `n` for which this says that the base of `high` ranks at least `n` above that of `low`.
    fn least_gap(&self, view: &mut View, order: Order) -> Option<i128> {
        if order != self.order {
            // The two orders agree on values that are not negative.
            let limit = sign_bit(view.terms.width(self.low));
            if [self.low, self.high].iter().any(|&t| view.limits(t, Order::Unsigned).1 >= limit) {
                return None;
            }
        }
        let (low, high) =
            (rank_offset(view, self.low, order)?, rank_offset(view, self.high, order)?);
        Some(low - high + i128::from(self.strict))
    }
}

/// How far `term`, a base plus a constant, ranks above its base, if that is always the same.
fn rank_offset(view: &mut View, term: Term, order: Order) -> Option<i128> {
    let (base, offset) = view.terms.split_offset(term);
    if offset == 0 {
        return Some(0);
    }
    let (top, (low, high)) = (mask(view.terms.width(term)), view.limits(base, order));
    match (low > top - offset, high > top - offset) {
        (false, false) => Some(offset.into()),
        (true, true) => Some(i128::from(offset) - i128::from(top) - 1),
        _ => None,
    }
}

impl Difference {
    /// Reads a fact that relates two terms.
    pub fn between(
        view: &mut View,
        subject: Term,
        values: &ValueSet,
        order: Order,
    ) -> Option<Self> {
        let terms = view.terms;
        if let Some(inequality) = Inequality::of(terms, subject, values) {
            let [plus, minus] = [inequality.high, inequality.low].map(|t| terms.split_offset(t).0);
            let intervals = smallvec![(inequality.least_gap(view, order)?, UNBOUNDED)];
            return (plus != minus).then_some(Self { plus, minus: Some(minus), intervals });
        }
        let (Op::Binary(BinaryOp::Sub), [plus, minus, _]) = terms.as_apply(subject)? else {
            return None;
        };
        if values.runs().len() > MAX_RUNS || plus == minus {
            return None;
        }
        let (a, b) = (view.limits(plus, order), view.limits(minus, order));
        let (least, most) = (i128::from(a.0) - i128::from(b.1), i128::from(a.1) - i128::from(b.0));
        // A negative difference shows as itself plus one turn of the circle.
        let intervals = [1i128 << values.width(), 0].into_iter().flat_map(|turn| {
            values.runs().iter().map(move |run| {
                (least.max(i128::from(run.0) - turn), most.min(i128::from(run.1) - turn))
            })
        });
        let intervals = intervals.filter(|interval| interval.0 <= interval.1).collect();
        Some(Self { plus, minus: Some(minus), intervals })
    }

    /// Reads any fact as bounds on its subject.
    pub fn from_zero(fact: &Fact, order: Order) -> Option<Self> {
        let ranks = fact.values.minus(order.bias(fact.values.width()));
        let intervals = ranks.runs().iter().map(|run| (run.0.into(), run.1.into())).collect();
        (ranks.runs().len() <= MAX_RUNS).then_some(Self {
            plus: fact.subject,
            minus: None,
            intervals,
        })
    }

    /// The least and the greatest difference allowed.
    pub fn hull(&self) -> Option<(i128, i128)> {
        Some((self.intervals.first()?.0, self.intervals.last()?.1))
    }
}
