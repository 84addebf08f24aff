//! Machine arithmetic in terms of the [`Zone`](crate::zone::Zone).
//!
//! `y = x + 1` says that `y - x = 1` only if the sum does not wrap around. So a result is not put into the zone
//! when it is computed. Each question follows it back to its *anchors*, through the operations that the intervals
//! show not to wrap. Only comparisons change the zone, and straight-line code costs it nothing.

use std::rc::Rc;

use smallvec::{SmallVec, smallvec};
use symjit_solver::transfer::KnownBits;

use super::Abstraction;
use super::estimate::Estimate;
use super::graph::ValueDef;
use crate::interval::Ranges;
use crate::semantics::{BinaryOp, Bits, Comparison, Op};
use crate::view::{Span, View};
use crate::zone::{Difference, UNBOUNDED};
use crate::{Handle, Summary};

/// Anchors are sought through this many operations. More finds more relations, and slows each comparison.
const ANCHOR_DEPTH: u8 = 3;

/// Values, each with limits on how much greater than it some other value is.
type Anchors = SmallVec<[(Handle, Span); 4]>;

/// An order comparison of `a` and `b` as `left - right ≤ bound`.
fn as_difference(comparison: Comparison, a: Handle, b: Handle) -> Option<Difference> {
    use Comparison::*;
    let (left, right) = match comparison {
        Eq | Ne => return None,
        Ult | Ule | Slt | Sle => (a, b),
        Ugt | Uge | Sgt | Sge => (b, a),
    };
    let view = View::new(matches!(comparison, Slt | Sle | Sgt | Sge));
    Some(Difference {
        left,
        right,
        view,
        bound: -i128::from(matches!(comparison, Ult | Ugt | Slt | Sgt)),
    })
}

impl Abstraction {
    fn hull(&self, value: Handle, view: View) -> Span {
        self.stored(value).summary().hull(view)
    }

    fn anchors(&self, value: Handle, view: View, depth: u8) -> Anchors {
        let mut anchors: Anchors = smallvec![(value, (0, 0))];
        if depth == 0 {
            return anchors;
        }
        let width = self.graph.width(value);
        let mut follow = |operand: Handle, (least, most): Span| {
            if self.graph.as_constant(operand).is_none() {
                let further = self.anchors(operand, view, depth - 1).into_iter();
                anchors.extend(
                    further.map(|(anchor, span)| (anchor, (span.0 + least, span.1 + most))),
                );
            }
        };
        // An addend may be read in either view: the sum is the same modulo the width.
        let step = |base: Handle, addend: Handle, sign: i128| {
            let (min, max) = self.hull(base, view);
            let steps = View::BOTH.map(|reading| self.hull(addend, reading));
            let steps = steps.map(|(a, b)| if sign < 0 { (-b, -a) } else { (a, b) });
            steps.into_iter().find(|step| view.fits((min + step.0, max + step.1), width))
        };
        let is_natural = |operand| self.hull(operand, View::Signed).0 >= 0;
        match (self.graph.node(value), self.graph.operands(value)) {
            (ValueDef::Convert(_), &[a])
                if self.graph.lattice(a).is_some() && self.lattice_of(a).is_relational =>
            {
                follow(a, (0, 0));
            }
            (ValueDef::Apply(op, _), operands) => match (*op, operands) {
                (Op::Binary(BinaryOp::Add), &[a, b]) => {
                    for (base, addend) in [(a, b), (b, a)] {
                        step(base, addend, 1).into_iter().for_each(|step| follow(base, step));
                    }
                }
                (Op::Binary(BinaryOp::Sub), &[a, b]) if let Some(step) = step(a, b, -1) => {
                    follow(a, step)
                }
                (Op::SignExtend(_), &[a]) if view == View::Signed || is_natural(a) => {
                    follow(a, (0, 0))
                }
                (Op::ZeroExtend(_), &[a]) if view == View::Unsigned || is_natural(a) => {
                    follow(a, (0, 0))
                }
                (Op::Extract { low: 0, .. }, &[a]) if view.fits(self.hull(a, view), width) => {
                    follow(a, (0, 0))
                }
                (Op::Select, &[_, a, b]) => {
                    let others = self.anchors(b, view, depth - 1);
                    for (anchor, x) in self.anchors(a, view, depth - 1) {
                        let shared = others.iter().find(|other| other.0 == anchor);
                        anchors.extend(shared.map(|(_, y)| (anchor, (x.0.min(y.0), x.1.max(y.1)))));
                    }
                }
                _ => {}
            },
            _ => {}
        }
        anchors
    }

    /// Whether `a - b` is the same in both views.
    fn views_agree(&self, a: Handle, b: Handle) -> bool {
        let (x, y) = (self.hull(a, View::Signed), self.hull(b, View::Signed));
        x.0.min(y.0) >= 0 || x.1.max(y.1) < 0 && self.graph.width(a) == self.graph.width(b)
    }

    fn bound_in(&self, a: Handle, b: Handle, view: View) -> i128 {
        let (left, right) =
            (self.anchors(a, view, ANCHOR_DEPTH), self.anchors(b, view, ANCHOR_DEPTH));
        let pairs = left.iter().flat_map(|x| right.iter().map(move |y| (x, y)));
        let bounds = pairs
            .map(|(&(x, above), &(y, below))| self.path.zone.bound(x, y, view) + above.1 - below.0);
        bounds.fold(self.hull(a, view).1 - self.hull(b, view).0, i128::min)
    }

    /// `a - b` modulo the width, if it is known. It survives wrap-around, where bounds do not.
    fn exact_difference(&self, a: Handle, b: Handle) -> Option<Bits> {
        let width = Some(self.graph.width(a)).filter(|&width| width == self.graph.width(b))?;
        let ((x, plus), (y, minus)) = (self.graph.split_offset(a), self.graph.split_offset(b));
        let bounds = View::BOTH
            .map(|view| (self.path.zone.bound(x, y, view), self.path.zone.bound(y, x, view)));
        let (gap, _) = bounds.into_iter().find(|(above, below)| above + below == 0)?;
        Some(Bits::new((gap as u64).wrapping_add(plus).wrapping_sub(minus), width))
    }

    /// The least known `c` with `a - b ≤ c`.
    pub(super) fn difference_bound(&self, a: Handle, b: Handle, view: View) -> i128 {
        if self.exact_difference(a, b).is_some_and(|gap| gap.value() == 0) {
            return 0;
        }
        let other =
            if self.views_agree(a, b) { self.bound_in(a, b, view.other()) } else { UNBOUNDED };
        self.bound_in(a, b, view).min(other)
    }

    fn difference_span(&self, a: Handle, b: Handle, view: View) -> Span {
        (-self.difference_bound(b, a, view), self.difference_bound(a, b, view))
    }

    /// What the machine's `a - b` can be.
    pub(super) fn wrapped_difference(&self, a: Handle, b: Handle) -> Summary {
        let width = self.graph.width(a);
        let [signed, unsigned] =
            View::BOTH.map(|view| Ranges::wrapping(self.difference_span(a, b, view), width));
        let bounded = Summary::new(signed.intersection(unsigned), KnownBits::default(), width);
        self.exact_difference(a, b).map_or(bounded, Summary::exactly)
    }

    pub(super) fn rules_out(&self, comparison: Comparison, a: Handle, b: Handle) -> bool {
        if let Some(Difference { left, right, view, bound }) = as_difference(comparison, a, b) {
            return self.difference_bound(right, left, view) + bound < 0;
        }
        let zero = Summary::exactly(Bits::new(0, self.graph.width(a)));
        self.wrapped_difference(a, b).refine(comparison, zero).is_none()
    }

    /// Records that a comparison holds.
    pub(super) fn relate(&mut self, comparison: Comparison, a: Handle, b: Handle) -> Option<()> {
        if let Some(difference) = as_difference(comparison, a, b) {
            return self.constrain(difference);
        }
        for view in View::BOTH {
            for (left, right) in [(a, b), (b, a)] {
                if comparison == Comparison::Eq {
                    self.constrain(Difference { left, right, view, bound: 0 })?;
                } else if self.difference_bound(left, right, view) == 0 {
                    self.constrain(Difference { left, right, view, bound: -1 })?;
                }
            }
        }
        Some(())
    }

    /// Records that the machine's `a - b` is in `result`.
    pub(super) fn relate_difference(
        &mut self,
        a: Handle,
        b: Handle,
        result: Summary,
    ) -> Option<()> {
        if result.unsigned().1 == 0 {
            return self.relate(Comparison::Eq, a, b);
        }
        for view in View::BOTH {
            let span = self.difference_span(a, b, view);
            for reading in
                View::BOTH.into_iter().filter(|reading| reading.fits(span, result.width()))
            {
                let (min, max) = result.hull(reading);
                self.constrain(Difference { left: a, right: b, view, bound: max })?;
                self.constrain(Difference { left: b, right: a, view, bound: -min })?;
            }
        }
        Some(())
    }

    /// Relates a minimum or a maximum to the two values that it chose between.
    pub(super) fn relate_selection(&mut self, result: Handle) {
        let &[condition, then, otherwise] = self.graph.operands(result) else { return };
        let Some((Op::Compare(comparison), &[a, b])) = self.graph.operation(condition) else {
            return;
        };
        let Some(Difference { left: less, right: greater, view, .. }) =
            as_difference(comparison, a, b)
        else {
            return;
        };
        for arm in [then, otherwise] {
            let (left, right) = match (then, otherwise) {
                arms if arms == (less, greater) => (result, arm),
                arms if arms == (greater, less) => (arm, result),
                _ => return,
            };
            self.path.is_contradictory |=
                self.constrain(Difference { left, right, view, bound: 0 }).is_none();
        }
    }

    fn constrain(&mut self, difference: Difference) -> Option<()> {
        let Difference { left, right, view, bound } = difference;
        let (least, most) = self.difference_span(left, right, view);
        if bound < least {
            return None;
        }
        if bound >= most
            || [left, right].iter().any(|&value| self.stored(value).constant().is_some())
        {
            return Some(());
        }
        for view in [view].into_iter().chain(self.views_agree(left, right).then(|| view.other())) {
            let [(left, plus), (right, minus)] = [left, right].map(|value| {
                let anchors = self.anchors(value, view, ANCHOR_DEPTH).into_iter();
                let exact = anchors.filter(|(_, span)| span.0 == span.1);
                exact.fold((value, 0), |_, (anchor, span)| (anchor, span.0))
            });
            self.work += 300;
            Rc::make_mut(&mut self.path.zone).add(Difference {
                left,
                right,
                view,
                bound: bound - plus + minus,
            })?;
        }
        Some(())
    }

    /// Tightens the bounds of a value by those of the values that it is related to.
    pub(super) fn bound_by_neighbours(
        &self,
        value: Handle,
        estimate: Estimate,
    ) -> Option<Estimate> {
        View::BOTH.into_iter().try_fold(estimate, |estimate, view| {
            let limits = self.path.zone.neighbours(value, view).map(|(other, above, below)| {
                let (min, max) = self.hull(other, view);
                (min - below, max + above)
            });
            match limits.reduce(|a, b| (a.0.max(b.0), a.1.min(b.1))) {
                Some(span) => estimate.restrict(estimate.summary().within(span, view)),
                None => Some(estimate),
            }
        })
    }
}
