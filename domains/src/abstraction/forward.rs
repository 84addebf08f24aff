//! From operands to results.

use smallvec::SmallVec;

use super::Abstraction;
use super::estimate::{Estimate, Lattice};
use super::graph::{LatticeId, ValueDef};
use crate::operation::{Cast, opposite};
use crate::semantics::{self, BinaryOp, Bits, Op};
use crate::{Handle, Summary, Value};

/// A refinement reaches results that were computed before it through this many operations. More is more precise,
/// and slows each use of a value.
const REFRESH_DEPTH: u8 = 6;
/// Bounds and examples look through this many operations. More gives tighter bounds, and takes longer.
const OUTLINE_DEPTH: u8 = 5;
/// An example is sought among this many values at each end of an estimate. More finds one in sparser sets, and
/// takes longer to fail.
const EXAMPLE_TRIES: usize = 64;

impl Abstraction {
    /// An operation whose operands are all constants or in `lattice`.
    pub(super) fn apply_in(&mut self, id: LatticeId, op: Op, operands: &[Handle]) -> Value {
        let lattice = self.lattice(id).clone();
        for &operand in operands {
            self.current(operand);
        }
        let computed = match (op, operands) {
            (Op::Select, &[condition, then, otherwise]) => {
                if let Some(holds) = self.stored(condition).constant() {
                    return self.value(if holds == true.into() { then } else { otherwise });
                }
                self.select(condition, [then, otherwise], &lattice)
            }
            _ => self.transfer(op, operands, &lattice),
        };
        if let Some(Estimate::Constant(bits)) = computed {
            return Value::Concrete(bits);
        }
        let result = self.graph.apply(op, operands, id);
        let is_new =
            self.graph.operands(result) == operands && !self.path.known.contains_key(&result);
        match computed.and_then(|computed| {
            if is_new { Some(computed) } else { self.current(result).meet(&computed) }
        }) {
            Some(estimate) => self.store(result, estimate),
            None => self.path.is_contradictory = true,
        }
        if is_new && op == Op::Select && lattice.is_relational {
            self.relate_selection(result);
        }
        self.value(result)
    }

    fn value(&self, handle: Handle) -> Value {
        self.stored(handle).constant().map_or(Value::Abstract(handle), Value::Concrete)
    }

    /// Each arm counts only as far as its condition allows, which is what makes `min`, `max` and `abs` precise.
    fn select(
        &mut self,
        condition: Handle,
        arms: [Handle; 2],
        lattice: &Lattice,
    ) -> Option<Estimate> {
        let cases = [(true, arms[0]), (false, arms[1])];
        let possible =
            cases.map(|(holds, arm)| self.supposing(condition, holds, |this| this.current(arm)));
        possible.into_iter().flatten().reduce(|a, b| a.join(&b, lattice))
    }

    /// The estimate of a value, with what the path has since learnt about its operands.
    pub(super) fn current(&mut self, value: Handle) -> Estimate {
        self.refresh(value, REFRESH_DEPTH);
        self.stored(value)
    }

    fn refresh(&mut self, value: Handle, depth: u8) {
        let is_fresh = self.path.known.get(&value).is_some_and(|known| {
            known.epoch == self.path.epoch || known.estimate.constant().is_some()
        });
        if depth == 0 || is_fresh || self.graph.as_constant(value).is_some() {
            return;
        }
        let (node, lattice) = (self.graph.node(value).clone(), self.lattice_of(value).clone());
        let computed = match node {
            ValueDef::Constant(_) | ValueDef::Leaf { .. } => Some(self.stored(value)),
            ValueDef::Term(term) => Estimate::from_summary(&lattice, self.summarise_term(term)),
            ValueDef::Convert(operand) => match self.graph.as_term(operand) {
                Some(term) => Estimate::from_summary(&lattice, self.summarise_term(term)),
                None => {
                    self.refresh(operand, depth - 1);
                    self.stored(operand).convert(&lattice)
                }
            },
            ValueDef::Apply(op, operands) => {
                operands.iter().for_each(|&operand| self.refresh(operand, depth - 1));
                self.transfer(op, &operands, &lattice)
            }
        };
        let met = computed.and_then(|computed| self.stored(value).meet(&computed));
        match met.and_then(|met| self.bound_by_neighbours(value, met)) {
            Some(estimate) => self.store(value, estimate),
            None => self.path.is_contradictory = true,
        }
    }

    /// The abstract twin of an operation, on the stored estimates of its operands.
    fn transfer(&mut self, op: Op, operands: &[Handle], lattice: &Lattice) -> Option<Estimate> {
        self.work += 60;
        let estimates: SmallVec<[_; 3]> =
            operands.iter().map(|&operand| self.stored(operand)).collect();
        if let Some(bits) =
            estimates.iter().map(Estimate::constant).collect::<Option<SmallVec<[_; 3]>>>()
        {
            return Some(Estimate::Constant(semantics::evaluate(op, &bits)));
        }
        let (a, b) = (&estimates[0], &estimates[1.min(operands.len() - 1)]);
        let width = op.result_width(|position| estimates[position].width());
        let shift = |value: &Estimate, op, amount: u8| match amount {
            0 => Some(value.clone()),
            _ => value.binary(
                op,
                &Estimate::Constant(Bits::new(amount.into(), value.width())),
                lattice,
            ),
        };
        match op {
            Op::Binary(BinaryOp::Sub) if lattice.is_relational => a
                .binary(BinaryOp::Sub, b, lattice)?
                .restrict(self.wrapped_difference(operands[0], operands[1])),
            Op::Binary(op) => a.binary(op, b, lattice),
            Op::Compare(comparison) => {
                let [can_hold, can_fail] = [comparison, opposite(comparison)].map(|comparison| {
                    a.refine(comparison, b, lattice).is_some()
                        && !(lattice.is_relational
                            && self.rules_out(comparison, operands[0], operands[1]))
                });
                match (can_hold, can_fail) {
                    (true, true) => Some(Estimate::top(lattice, 1)),
                    (false, false) => None,
                    _ => Some(Estimate::Constant(can_hold.into())),
                }
            }
            Op::ZeroExtend(_) => a.cast(Cast::ZeroExtend, width),
            Op::SignExtend(_) => a.cast(Cast::SignExtend, width),
            Op::Extract { low, .. } => shift(a, BinaryOp::LShr, low)?.cast(Cast::Truncate, width),
            Op::Concat => {
                let high = shift(&a.cast(Cast::ZeroExtend, width)?, BinaryOp::Shl, b.width())?;
                high.binary(BinaryOp::Or, &b.cast(Cast::ZeroExtend, width)?, lattice)
            }
            Op::Select => Some(match a.constant() {
                Some(holds) => estimates[if holds == true.into() { 1 } else { 2 }].clone(),
                None => b.join(&estimates[2], lattice),
            }),
            Op::Float(_) => Some(Estimate::top(lattice, width)),
        }
    }

    /// The summary of a value, with what the operations that made it imply. An interval does not know that `4 * i`
    /// is aligned, but an array access must.
    pub(super) fn outline(&mut self, value: Handle) -> Summary {
        let estimate = self.current(value);
        self.outline_to(value, OUTLINE_DEPTH, &|_, _| true)
            .non_empty()
            .unwrap_or_else(|| estimate.summary())
    }

    /// Like [`Self::outline`], through only the operations that `follows` accepts.
    pub(super) fn outline_to(
        &self,
        value: Handle,
        depth: u8,
        follows: &dyn Fn(Op, &[Handle]) -> bool,
    ) -> Summary {
        let own = self.stored(value).summary();
        let Some((op, operands)) = self.graph.operation(value) else { return own };
        if depth == 0 || own.single().is_some() || !follows(op, operands) {
            return own;
        }
        let of = |position: usize| self.outline_to(operands[position], depth - 1, follows);
        own.meet(match op {
            Op::Binary(op) => of(0).binary(op, of(1)),
            Op::ZeroExtend(to) => of(0).cast(Cast::ZeroExtend, to),
            Op::SignExtend(to) => of(0).cast(Cast::SignExtend, to),
            Op::Extract { low: 0, width } => of(0).cast(Cast::Truncate, width),
            Op::Select => of(1).join(of(2)),
            _ => own,
        })
    }

    /// A value in the outline: the one that the examples of the operands give, or else one near 0.
    pub(super) fn sample(&mut self, value: Handle) -> Bits {
        let outline = self.outline(value);
        self.sample_within(value, outline, OUTLINE_DEPTH)
    }

    fn sample_within(&mut self, value: Handle, summary: Summary, depth: u8) -> Bits {
        use crate::Reasoner;
        if let Some(term) = self.graph.as_term(value) {
            return self.terms.example(term);
        }
        let estimate = self.stored(value);
        let is_allowed = |bits: &Bits| summary.contains(*bits) && estimate.contains(*bits);
        let node = self.graph.node(value).clone();
        let mut of = |&operand| {
            let summary = self.current(operand).summary();
            self.sample_within(operand, summary, depth - 1)
        };
        let computed = match node {
            _ if depth == 0 || summary.single().is_some() => None,
            ValueDef::Convert(operand) => Some(of(&operand)),
            ValueDef::Apply(op, operands) => {
                Some(semantics::evaluate(op, &operands.iter().map(of).collect::<Vec<_>>()))
            }
            _ => None,
        };
        let halves = summary.ranges().0;
        let upwards = halves[0].into_iter().flat_map(|(min, max)| (min..=max).take(EXAMPLE_TRIES));
        let downwards =
            halves[1].into_iter().flat_map(|(min, max)| (min..=max).rev().take(EXAMPLE_TRIES));
        let bits = |value| Bits::new(value, summary.width());
        let mut candidates = computed.into_iter().chain(upwards.chain(downwards).map(bits));
        candidates.find(is_allowed).unwrap_or_else(|| bits(summary.unsigned().0))
    }
}
