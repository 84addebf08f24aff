//! Removing the variables that nothing live can tell apart.
//!
//! An operand is *private* if it is a constant, or a variable with no other use. An operation on
//! private operands is as good as a variable that ranges over its results, and a constraint that a
//! private variable can always meet says nothing. Each rule may make more operands private.
//!
//! SMT solvers know this as the elimination of unconstrained variables. They need only keep satisfiability. We keep
//! the exact set of results, so an operand may be limited to some values.

use smallvec::{SmallVec, smallvec};

use super::graph::{Edge, Graph, Kind};
use super::image;
use crate::range::Order;
use crate::semantics::{BinaryOp, Bits, Comparison, Op, mask};
use crate::values::ValueSet;

/// Passes go up and down in turn, so a chain in either direction takes only one. Stopping early only leaves
/// variables that more passes would remove.
const MAX_PASSES: usize = 12;

impl Graph {
    /// Simplifies the graph, and returns the effort. Afterwards no edge leads to an alias.
    pub fn eliminate(&mut self) -> u64 {
        let count = self.vertices.len();
        let mut effort = 0;
        for pass in 0..=MAX_PASSES {
            let mut changed = false;
            for root in 0..self.roots.len() {
                changed |= self.resolve(self.roots[root]).map(|e| self.roots[root] = e).is_some();
            }
            for step in 0..count {
                let vertex = if pass % 2 == 0 { count - 1 - step } else { step };
                while !matches!(self.vertices[vertex].kind, Kind::Free | Kind::Alias) {
                    effort += 4;
                    changed |= self.resolve_operands(vertex);
                    if pass == MAX_PASSES || self.simplify(vertex).is_none() {
                        break;
                    }
                    changed = true;
                }
            }
            if !changed && (pass == MAX_PASSES || !self.drop_loose_constraints()) {
                break;
            }
        }
        effort
    }

    /// What `edge` should now be, if it leads to an alias or to a vertex with one value.
    #[inline]
    fn resolve(&mut self, mut edge: Edge) -> Option<Edge> {
        let original = edge;
        while let Some(target) = edge.target() {
            let vertex = &self.vertices[target];
            if vertex.kind == Kind::Alias {
                edge = vertex.operands[0].times(edge.factor).plus(edge.offset);
            } else if let Some(value) = vertex.values.single() {
                self.uses[target] -= 1;
                edge = Edge::constant(edge.at(value));
            } else {
                break;
            }
        }
        (edge != original).then_some(edge)
    }

    fn resolve_operands(&mut self, vertex: usize) -> bool {
        let mut changed = false;
        for position in 0..self.vertices[vertex].operands.len() {
            if let Some(edge) = self.resolve(self.vertices[vertex].operands[position]) {
                self.vertices[vertex].operands[position] = edge;
                changed = true;
            }
        }
        changed
    }

    /// Applies one rule to `vertex`, if any fits.
    fn simplify(&mut self, vertex: usize) -> Option<()> {
        if self.combine_summands(vertex) {
            return Some(());
        }
        let this = &self.vertices[vertex];
        if self.uses[vertex] == 0 && this.values.is_full() {
            return self.make_free(vertex, None);
        }
        let sets: Option<SmallVec<[ValueSet; 3]>> =
            this.operands.iter().map(|&edge| self.private(edge)).collect();
        if let Some(results) = sets.and_then(|sets| image::of(&this.kind, &sets, this.width())) {
            return self.make_free(vertex, Some(results));
        }
        let is_invertible = matches!(this.kind, Kind::Sum | Kind::Apply(Op::Binary(BinaryOp::Xor)));
        let is_arbitrary = |&edge: &Edge| self.private(edge).is_some_and(|set| set.is_full());
        if is_invertible && this.operands.iter().any(is_arbitrary) {
            return self.make_free(vertex, None);
        }
        match this.kind {
            Kind::Sum => self.simplify_sum(vertex),
            Kind::Member(ref set) => self.simplify_member(vertex, ValueSet::clone(set)),
            Kind::Apply(Op::Compare(Comparison::Ult)) => {
                self.simplify_less(vertex, Order::Unsigned)
            }
            Kind::Apply(Op::Compare(Comparison::Slt)) => self.simplify_less(vertex, Order::Signed),
            Kind::Apply(Op::Select) => self.simplify_select(vertex),
            Kind::Apply(Op::Binary(op @ (BinaryOp::And | BinaryOp::Or))) => {
                self.simplify_logic(vertex, op)
            }
            Kind::Apply(op @ (Op::ZeroExtend(_) | Op::SignExtend(_))) if !this.values.is_full() => {
                let (operand, width) = (this.operands[0], this.width());
                let narrow = this.values.before_extension(op, operand.width);
                self.constrain(operand, &narrow);
                self.vertices[vertex].values = ValueSet::full(width);
                Some(())
            }
            _ => None,
        }
    }

    /// The values of `edge`, if it is private.
    pub(super) fn private(&self, edge: Edge) -> Option<ValueSet> {
        let Some(target) = edge.target() else { return Some(ValueSet::only(edge.at(0))) };
        let vertex = &self.vertices[target];
        if self.uses[target] != 1 || vertex.kind != Kind::Free {
            return None;
        }
        Some(image::scaled(&vertex.values, edge.factor)?.plus(edge.offset))
    }

    pub(super) fn release(&mut self, edge: Edge) {
        if let Some(target) = edge.target() {
            self.uses[target] -= 1;
        }
    }

    /// Makes `vertex` a variable, which can be any of `results` that its constraint allows.
    pub(super) fn make_free(&mut self, vertex: usize, results: Option<ValueSet>) -> Option<()> {
        let this = &mut self.vertices[vertex];
        this.kind = Kind::Free;
        if let Some(results) = results {
            this.values = this.values.intersection(&results);
        }
        std::mem::take(&mut this.operands).into_iter().for_each(|edge| self.release(edge));
        Some(())
    }

    /// Replaces `vertex` by `edge`, whose factor is 1.
    pub(super) fn make_alias(&mut self, vertex: usize, edge: Edge) -> Option<()> {
        let Some(target) = edge.target() else {
            return self.make_free(vertex, Some(ValueSet::only(edge.at(0))));
        };
        self.constrain(edge, &self.vertices[vertex].values.clone());
        self.make_free(vertex, None);
        self.uses[target] += std::mem::take(&mut self.uses[vertex]);
        let this = &mut self.vertices[vertex];
        (this.kind, this.operands) = (Kind::Alias, smallvec![edge]);
        Some(())
    }

    fn simplify_member(&mut self, vertex: usize, set: ValueSet) -> Option<()> {
        let this = &self.vertices[vertex];
        let operand = this.operands[0];
        if let Some(holds) = this.values.single() {
            self.constrain(operand, &if holds == 1 { set } else { set.complement() });
            return self.make_free(vertex, None);
        }
        let outcomes = image::of(&this.kind, &[self.allowed(operand)], 1)?;
        if outcomes.single().is_some() {
            return self.make_free(vertex, Some(outcomes));
        }
        // On one bit, negating is adding 1.
        let negates = set.contains(0);
        (operand.width == 1).then(|| self.make_alias(vertex, operand.plus(negates.into())))?
    }

    fn simplify_less(&mut self, vertex: usize, order: Order) -> Option<()> {
        let this = &self.vertices[vertex];
        let (width, outcome) = (this.operands[0].width, this.values.single());
        // With the outcome given, a private side may as well be the extreme that favours it.
        let (side, rank) = (0..2).find_map(|side| {
            let (least, greatest) = self.private(this.operands[side])?.limits(order)?;
            let wants_least = least == greatest || (outcome? == 1) == (side == 0);
            Some((side, if wants_least { least } else { greatest }))
        })?;
        let (first, last) = if side == 0 { (0, rank) } else { (rank, mask(width)) };
        let set = ValueSet::ranked(first, last, order, width).complement();
        self.vertices[vertex].kind = Kind::Member(Box::new(set));
        let removed = self.vertices[vertex].operands.remove(side);
        self.release(removed);
        Some(())
    }

    fn simplify_select(&mut self, vertex: usize) -> Option<()> {
        let [condition, then, otherwise] = self.vertices[vertex].operands[..] else { return None };
        match condition.as_constant().map(Bits::value) {
            Some(0) => self.make_alias(vertex, otherwise),
            Some(_) => self.make_alias(vertex, then),
            None if then == otherwise => self.make_alias(vertex, then),
            None => {
                let results = self.private(then)?;
                (results == self.private(otherwise)?)
                    .then(|| self.make_free(vertex, Some(results)))?
            }
        }
    }

    fn simplify_logic(&mut self, vertex: usize, op: BinaryOp) -> Option<()> {
        let this = &self.vertices[vertex];
        let all = mask(this.width());
        let (neutral, absorbing) = if op == BinaryOp::And { (all, 0) } else { (0, all) };
        let outcome = this.values.single();
        let (a, b) = (this.operands[0], this.operands[1]);
        if outcome == Some(neutral) {
            let values = this.values.clone();
            [a, b].into_iter().for_each(|operand| self.constrain(operand, &values));
            return self.make_free(vertex, None);
        }
        for (one, other) in [(a, b), (b, a)] {
            let Some(set) = self.private(one) else { continue };
            if set.single() == Some(neutral) {
                return self.make_alias(vertex, other);
            }
            if set.single() == Some(absorbing)
                || outcome == Some(absorbing) && set.contains(absorbing)
            {
                return self
                    .make_free(vertex, Some(ValueSet::only(Bits::new(absorbing, one.width))));
            }
        }
        None
    }
}
