//! The rules of [`eliminate`](super::eliminate) for sums, which include `x == y` and `x != y`.

use smallvec::{SmallVec, smallvec};

use super::graph::{Edge, Graph, Kind, Vertex};
use super::image;
use crate::semantics::mask;

impl Graph {
    pub(super) fn simplify_sum(&mut self, vertex: usize) -> Option<()> {
        let this = &self.vertices[vertex];
        let is_only_constraint = self.uses[vertex] == 0;
        let mut varying = this.operands.iter().filter(|edge| edge.target().is_some());
        if let (Some(&only), None) = (varying.next(), varying.next()) {
            let constants = this.operands.iter().filter_map(|edge| edge.as_constant());
            let only = constants.fold(only, |sum, bits| sum.plus(bits.value()));
            if only.factor == 1 {
                return self.make_alias(vertex, only);
            }
            if only.factor == mask(only.width) && is_only_constraint {
                self.constrain(only.times(u64::MAX), &this.values.negated());
                return self.make_free(vertex, None);
            }
        }
        if !is_only_constraint {
            return None;
        }
        if self.unify(vertex).is_some() {
            return Some(());
        }
        let this = &self.vertices[vertex];
        // Some `p` in `P` puts `rest + p` in `V` exactly when `rest` is in `V - P`.
        let (position, values) = this.operands.iter().enumerate().find_map(|(i, &edge)| {
            Some((i, image::sums(&this.values, &self.private(edge)?.negated())?))
        })?;
        self.vertices[vertex].values = values;
        let removed = self.vertices[vertex].operands.remove(position);
        self.release(removed);
        Some(())
    }

    /// Adds up two summands that have come to lead to the same vertex.
    pub(super) fn combine_summands(&mut self, vertex: usize) -> bool {
        let Vertex { kind: Kind::Sum, operands, .. } = &mut self.vertices[vertex] else {
            return false;
        };
        let earlier = |second: usize| {
            let target = operands[second].target()?;
            Some((
                operands[..second].iter().position(|edge| edge.target() == Some(target))?,
                second,
            ))
        };
        let Some((first, second)) = (1..operands.len()).find_map(earlier) else { return false };
        let removed = operands.remove(second);
        let mut sum = operands[first].plus(removed.offset);
        sum.factor = sum.factor.wrapping_add(removed.factor) & mask(sum.width);
        operands[first] = if sum.factor == 0 { Edge::constant(sum.at(0)) } else { sum };
        if sum.factor == 0 {
            self.release(sum);
        }
        self.release(removed);
        true
    }

    /// Where the constraint on `vertex` says that two variables are a constant apart, keeps one.
    fn unify(&mut self, vertex: usize) -> Option<()> {
        let this = &self.vertices[vertex];
        let ([a, b], total) =
            (<[Edge; 2]>::try_from(&this.operands[..]).ok()?, this.values.single()?);
        let (plus, minus) = if a.factor == 1 { (a, b) } else { (b, a) };
        let (replaced, kept) = (plus.target()?, minus.target()?);
        let are_free = [replaced, kept].iter().all(|&v| self.vertices[v].kind == Kind::Free);
        if !are_free || plus.factor != 1 || minus.factor != mask(minus.width) {
            return None;
        }
        self.make_free(vertex, None);
        let distance = total.wrapping_sub(plus.offset);
        self.make_alias(replaced, minus.times(u64::MAX).plus(distance))
    }

    /// Drops the constraints on a dead variable if together they rule out fewer values than it
    /// has, whatever the other variables are. No edge may lead to an alias.
    pub(super) fn drop_loose_constraints(&mut self) -> bool {
        let is_constraint = |&v: &usize| self.uses[v] == 0 && self.vertices[v].kind == Kind::Sum;
        let sums: SmallVec<[usize; 16]> = (0..self.vertices.len()).filter(is_constraint).collect();
        if sums.is_empty() {
            return false;
        }
        // For each vertex, the uses in which it is invertible, and how many values they rule out.
        let mut tallies: SmallVec<[(u32, u64); 32]> = smallvec![(0, 0); self.vertices.len()];
        for sum in sums.iter().map(|&sum| &self.vertices[sum]) {
            let excluded = sum.values.complement().count();
            for target in
                sum.operands.iter().filter(|e| e.factor % 2 == 1).filter_map(|e| e.target())
            {
                tallies[target] =
                    (tallies[target].0 + 1, tallies[target].1.saturating_add(excluded));
            }
        }
        let is_loose = |target: usize| {
            let (variable, (uses, excluded)) = (&self.vertices[target], tallies[target]);
            variable.kind == Kind::Free
                && uses == self.uses[target]
                && excluded < variable.values.count()
        };
        let loose: SmallVec<[usize; 16]> =
            sums.into_iter().filter(|&sum| self.vertices[sum].targets().any(is_loose)).collect();
        loose.iter().filter_map(|&sum| self.make_free(sum, None)).count() > 0
    }
}
