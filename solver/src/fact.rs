//! The statement "this term has one of these values", which is what a path is made of.

use crate::range::Range;
use crate::semantics::{BinaryOp, Bits, Comparison, Op, mask};
use crate::term::{Term, Terms};
use crate::values::ValueSet;

/// How many operations are undone to reach the subject. More lets more facts share a subject, and costs time at
/// each branch.
const MAX_PEELED: usize = 8;

/// The statement that `subject` has one of `values`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Fact {
    pub subject: Term,
    pub values: ValueSet,
}

impl Fact {
    /// The plain statement that `condition` is `holds`.
    pub fn literal(condition: Term, holds: bool) -> Self {
        Self { subject: condition, values: ValueSet::only(holds.into()) }
    }

    /// The same statement about the innermost term that it can be moved to.
    pub fn peeled(mut self, terms: &Terms) -> Self {
        for _ in 0..MAX_PEELED {
            let Some(inner) = self.peel(terms) else { break };
            self = inner;
        }
        self
    }

    fn peel(&self, terms: &Terms) -> Option<Self> {
        let (op, [first, second, _]) = terms.as_apply(self.subject)?;
        let values = &self.values;
        let (width, inner) = (values.width(), terms.width(first));
        let constant = |term| terms.as_constant(term).map(Bits::value);
        let (subject, values) = match op {
            Op::Binary(BinaryOp::Add) => (first, values.minus(constant(second)?)),
            Op::Binary(BinaryOp::Sub) => (second, values.minus(constant(first)?).negated()),
            Op::Binary(BinaryOp::Xor) if constant(second)? == mask(width) => {
                (first, values.negated().minus(1))
            }
            Op::Binary(BinaryOp::Mul) => {
                return self.divided(first, constant(second)?, terms.range(first));
            }
            Op::ZeroExtend(_) | Op::SignExtend(_) => (first, values.before_extension(op, inner)),
            Op::Concat => {
                let low = terms.width(second);
                (second, values.minus(constant(first)? << low).divided(1, low))
            }
            _ => return None,
        };
        Some(Self { subject, values })
    }

    /// The same statement about `base`, which is in `range`, where the subject is `base · factor`.
    pub fn divided(&self, base: Term, factor: u64, range: Range) -> Option<Self> {
        // Only a product that does not lap the circle keeps runs together.
        let width = range.width();
        range.span().checked_mul(factor).filter(|&span| factor > 0 && span <= mask(width))?;
        let steps = self.values.minus(range.start().wrapping_mul(factor)).divided(factor, width);
        Some(Self { subject: base, values: steps.plus(range.start()) })
    }

    /// Weaker facts that together say the same, each with a condition that states it.
    pub fn clauses(&self, terms: &mut Terms) -> Vec<(Fact, Term)> {
        let (subject, width) = (self.subject, self.values.width());
        if let Some(value) = self.values.single() {
            return vec![(self.clone(), terms.compare_constant(Comparison::Eq, subject, value))];
        }
        let outside = |&(first, last): &(u64, u64)| {
            let condition = if first == last {
                terms.compare_constant(Comparison::Ne, subject, first)
            } else {
                let below = terms.compare_constant(Comparison::Ult, subject, first);
                let above = terms.compare_constant(Comparison::Ugt, subject, last);
                terms.binary(BinaryOp::Or, below, above)
            };
            (Fact { subject, values: ValueSet::run(first, last, width).complement() }, condition)
        };
        self.values.complement().runs().iter().map(outside).collect()
    }
}
