//! From results to operands: `assume` refines a condition, then what it was computed from.
//!
//! Each step gives `None` if it finds the path infeasible.
//!
//! This is the backward pass of HC4-revise (Benhamou, Goualard, Granvilliers and Puget, *Revising Hull and Box
//! Consistency*, 1999), for any domain and with a bound on the number of steps.

use symjit_solver::transfer::low_bits;

use super::Abstraction;
use super::estimate::Estimate;
use super::graph::ValueDef;
use crate::operation::{Cast, with_outcome};
use crate::semantics::{BinaryOp, Bits, Comparison, Op, shift_mask};
use crate::view::View;
use crate::{Handle, Summary};

/// One `assume` refines at most this many values. More carries a condition further back, and slows each branch.
const MAX_STEPS: u32 = 64;
/// A comparison sees through this many extensions, masks and remainders. More refines more operands, and slows each
/// branch.
const MASK_DEPTH: u8 = 3;

impl Abstraction {
    /// Refines the path by the outcome of a condition.
    pub(super) fn suppose(&mut self, condition: Handle, holds: bool) -> Option<()> {
        Backward { run: self, steps: MAX_STEPS }
            .learn(condition, &Estimate::Constant(holds.into()))?;
        self.path.epoch += 1;
        (!self.path.is_contradictory).then_some(())
    }

    /// Asks a question as if the condition had this outcome, and leaves the path as it was.
    pub(super) fn supposing<T>(
        &mut self,
        condition: Handle,
        holds: bool,
        ask: impl FnOnce(&mut Self) -> T,
    ) -> Option<T> {
        let before = self.path.clone();
        let answer = self.suppose(condition, holds).map(|()| ask(self));
        self.path = before;
        answer
    }
}

struct Backward<'a> {
    run: &'a mut Abstraction,
    steps: u32,
}

impl Backward<'_> {
    fn learn(&mut self, value: Handle, estimate: &Estimate) -> Option<()> {
        self.change(value, |old| old.meet(estimate))
    }

    fn learn_summary(&mut self, value: Handle, summary: Summary) -> Option<()> {
        self.change(value, |old| old.restrict(summary))
    }

    fn learn_bits(&mut self, value: Handle, zeros: u64, ones: u64) -> Option<()> {
        self.learn_summary(value, Summary::any(self.run.graph.width(value)).with_bits(zeros, ones))
    }

    fn change(
        &mut self,
        value: Handle,
        refine: impl FnOnce(&Estimate) -> Option<Estimate>,
    ) -> Option<()> {
        let old = self.run.current(value);
        let new = refine(&old)?;
        if new == old || self.steps == 0 {
            return Some(());
        }
        self.steps -= 1;
        self.run.work += 150;
        self.run.store(value, new.clone());
        match self.run.graph.node(value).clone() {
            ValueDef::Convert(operand) if self.run.graph.as_term(operand).is_none() => {
                self.learn(operand, &new)
            }
            ValueDef::Apply(op, operands) => self.operation(op, &operands, value, &new),
            _ => Some(()),
        }
    }

    fn operation(
        &mut self,
        op: Op,
        operands: &[Handle],
        value: Handle,
        result: &Estimate,
    ) -> Option<()> {
        let width = self.run.graph.width(operands[0]);
        match (op, operands) {
            (Op::Compare(comparison), &[a, b]) => match result.constant() {
                Some(holds) => {
                    self.comparison(with_outcome(comparison, holds == true.into()), a, b, value)
                }
                None => Some(()),
            },
            (Op::Binary(op), &[a, b]) => self.binary(op, a, b, value, result),
            (Op::ZeroExtend(to) | Op::SignExtend(to), &[a]) => {
                let cast =
                    if op == Op::ZeroExtend(to) { Cast::ZeroExtend } else { Cast::SignExtend };
                let image =
                    Summary::any(width).cast(cast, to).meet(result.summary()).non_empty()?;
                self.learn_summary(a, image.cast(Cast::Truncate, width))?;
                self.learn(a, &result.cast(Cast::Truncate, width)?)
            }
            (Op::Extract { low, .. }, &[a]) => self.extract(a, low, result),
            (Op::Concat, &[high, low]) => {
                let (summary, split) = (result.summary(), self.run.graph.width(low));
                let amount = Summary::exactly(Bits::new(split.into(), summary.width()));
                self.learn_summary(
                    high,
                    summary.binary(BinaryOp::LShr, amount).cast(Cast::Truncate, width),
                )?;
                self.learn(low, &result.cast(Cast::Truncate, split)?)
            }
            (Op::Select, &[condition, then, otherwise]) => {
                for (holds, arm) in [(true, then), (false, otherwise)] {
                    if self.run.current(arm).meet(result).is_none() {
                        self.learn(condition, &Estimate::Constant((!holds).into()))?;
                    }
                }
                match self.run.current(condition).constant() {
                    Some(holds) => {
                        self.learn(if holds == true.into() { then } else { otherwise }, result)
                    }
                    None => Some(()),
                }
            }
            _ => Some(()),
        }
    }

    fn comparison(
        &mut self,
        comparison: Comparison,
        a: Handle,
        b: Handle,
        condition: Handle,
    ) -> Option<()> {
        let lattice = self.run.lattice_of(condition).clone();
        let (x, y) = self.run.current(a).refine(comparison, &self.run.current(b), &lattice)?;

        // C tests `x & 1`, `x % 2` and widened conditions against 0. What `!= 0` means for them depends on how few
        // values they have, which a lattice like parity has forgotten.
        let graph = &self.run.graph;
        let is_narrowing = |op: Op, operands: &[Handle]| match op {
            Op::Binary(BinaryOp::And | BinaryOp::URem | BinaryOp::SRem) => {
                graph.as_constant(operands[1]).is_some()
            }
            _ => matches!(op, Op::ZeroExtend(_) | Op::SignExtend(_) | Op::Extract { .. }),
        };
        let before = [a, b].map(|value| self.run.outline_to(value, MASK_DEPTH, &is_narrowing));
        let has_constant = x.constant().or(y.constant()).is_some();
        let after =
            if has_constant { before[0].refine(comparison, before[1])?.into() } else { before };
        for (i, (value, refined)) in [(a, x), (b, y)].into_iter().enumerate() {
            let truth = after[i].single().filter(|_| before[i].unsigned().1 <= 1);
            self.learn(
                value,
                &truth.map(Estimate::Constant).or_else(|| refined.restrict(after[i]))?,
            )?;
        }
        if lattice.is_relational { self.run.relate(comparison, a, b) } else { Some(()) }
    }

    fn binary(
        &mut self,
        op: BinaryOp,
        a: Handle,
        b: Handle,
        value: Handle,
        result: &Estimate,
    ) -> Option<()> {
        use BinaryOp::*;
        let lattice = self.run.lattice_of(value).clone();
        let (x, y) = (self.run.current(a), self.run.current(b));
        let (zeros, ones) = (result.summary().zeros(), result.summary().ones());
        let amount = y.constant().map(|amount| amount.value() & shift_mask(amount.width()));
        match op {
            Add | Xor => {
                let inverse = if op == Add { Sub } else { Xor };
                self.learn(a, &result.binary(inverse, &y, &lattice)?)?;
                self.learn(b, &result.binary(inverse, &x, &lattice)?)
            }
            Sub => {
                self.learn(a, &result.binary(Add, &y, &lattice)?)?;
                self.learn(b, &x.binary(Sub, result, &lattice)?)?;
                if lattice.is_relational {
                    self.run.relate_difference(a, b, result.summary())
                } else {
                    Some(())
                }
            }
            And => {
                self.learn_bits(a, zeros & y.summary().ones(), ones)?;
                self.learn_bits(b, zeros & x.summary().ones(), ones)
            }
            Or => {
                self.learn_bits(a, zeros, ones & y.summary().zeros())?;
                self.learn_bits(b, zeros, ones & x.summary().zeros())
            }
            URem | SRem => {
                let kept = low_bits(y.summary().zeros().trailing_ones());
                self.learn_bits(a, zeros & kept, ones & kept)
            }
            LShr | AShr if let Some(amount) = amount => {
                self.learn_bits(a, zeros << amount, ones << amount)
            }
            Shl if let Some(amount) = amount => self.learn_bits(a, zeros >> amount, ones >> amount),
            _ => Some(()),
        }
    }

    fn extract(&mut self, whole: Handle, low: u8, part: &Estimate) -> Option<()> {
        self.learn_bits(whole, part.summary().zeros() << low, part.summary().ones() << low)?;
        // A truncation that loses nothing is undone by an extension.
        for (view, cast) in [(View::Signed, Cast::SignExtend), (View::Unsigned, Cast::ZeroExtend)] {
            let summary = self.run.current(whole).summary();
            if low == 0 && view.fits(summary.hull(view), part.width()) {
                self.learn(whole, &part.cast(cast, summary.width())?)?;
            }
        }
        Some(())
    }
}
