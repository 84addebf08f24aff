//! Restating facts with the help of the ranges on a path.
//!
//! `5 * x < 100` is no single run of values of `x`, because the product wraps around. On a path
//! where `x` is small it is, and then a loop that adds `x` in each round keeps just one fact.

use crate::fact::Fact;
use crate::layers::difference::Inequality;
use crate::semantics::{BinaryOp, Bits, Op, mask};
use crate::values::ValueSet;
use crate::view::View;

impl Fact {
    /// A fact about an inner term that says the same on the path, if there is one.
    #[inline]
    pub fn narrowed(&self, view: &mut View) -> Option<Self> {
        let inner = match view.terms.as_apply(self.subject)? {
            (Op::Binary(BinaryOp::Mul), [base, factor, _]) => {
                self.divided(base, view.terms.as_constant(factor)?.value(), view.range(base))?
            }
            (Op::Compare(_), _) if view.terms.few_variables(self.subject)?.len() == 1 => {
                crossing(view, &Inequality::of(view.terms, self.subject, &self.values)?)?
            }
            _ => return None,
        };
        Some(inner.peeled(view.terms))
    }
}

/// Solves an inequality between two straight lines over one term, where neither wraps around.
fn crossing(view: &mut View, inequality: &Inequality) -> Option<Fact> {
    let sides = [inequality.low, inequality.high].map(|side| view.terms.linear(&[(side, 1)]));
    let base = sides[0].summands.first()?.0;
    let (range, width) = (view.range(base), view.terms.width(base));
    let span = i128::from(range.span());
    // A side's rank at the start of the range, and its slope.
    let [low, high] = sides.map(|side| {
        let [(term, factor)] = side.summands[..] else { return None };
        let start =
            Bits::new(range.start().wrapping_mul(factor).wrapping_add(side.constant), width);
        let rank = i128::from(start.value() ^ inequality.order().bias(width));
        let slope = i128::from(Bits::new(factor, width).signed());
        let end = slope.checked_mul(span)?.checked_add(rank)?;
        (term == base && (0..=mask(width).into()).contains(&end)).then_some((rank, slope))
    });
    let (low, high) = (low?, high?);
    // The inequality holds `n` steps into the range if `gap + slope · n >= 0`.
    let (gap, slope) = (high.0 - low.0 - i128::from(inequality.strict), high.1 - low.1);
    let (first, last) = match slope.signum() {
        1 => ((-gap.div_euclid(slope)).max(0), span),
        -1 => (0, gap.div_euclid(-slope).min(span)),
        _ => (0, if gap >= 0 { span } else { -1 }),
    };
    let steps = ValueSet::from_runs((first <= last).then_some((first as u64, last as u64)), width);
    Some(Fact { subject: base, values: steps.plus(range.start()) })
}
