//! Comparing states.
//!
//! Equal estimates do not make equal states: a path also knows which values are the same and how they were
//! computed. So states are compared by what all their estimates follow from, which is the graph of the values, the
//! initial estimates of its leaves, and the assumptions that touch it.

use std::hash::{DefaultHasher, Hash, Hasher};

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::Abstraction;
use super::estimate::Estimate;
use super::graph::ValueDef;
use crate::{Handle, Reasoner, TermDomain};

/// Some values and what is known of them, up to the names of the leaves and apart from their terms.
pub(super) struct Skeleton {
    pub hash: u128,
    pub terms: Vec<Handle>,
    /// Whether the values are independent, so that their estimates say it all.
    is_flat: bool,
}

/// Some values of an [`Abstraction`], with all that a path knows about them.
pub struct Projection {
    skeleton: Skeleton,
    terms: symjit_solver::Projection,
    estimates: Vec<Estimate>,
}

impl Projection {
    pub(super) fn subsumes(&self, new: &Self, terms: &mut TermDomain, effort: u64) -> bool {
        if self.skeleton.is_flat {
            return self.estimates.len() == new.estimates.len()
                && self.estimates.iter().zip(&new.estimates).all(|(old, new)| old.includes(new));
        }
        self.skeleton.hash == new.skeleton.hash
            && (self.skeleton.terms.is_empty() || terms.subsumes(&self.terms, &new.terms, effort))
    }
}

/// Two 64-bit hashes of the same data.
struct WideHasher([DefaultHasher; 2]);

impl WideHasher {
    fn new() -> Self {
        let mut second = DefaultHasher::new();
        second.write_u8(1);
        Self([DefaultHasher::new(), second])
    }

    fn add(&mut self, data: impl Hash) {
        self.0.iter_mut().for_each(|hasher| data.hash(hasher));
    }

    fn finish(self) -> u128 {
        u128::from(self.0[0].finish()) << 64 | u128::from(self.0[1].finish())
    }
}

impl Abstraction {
    pub(super) fn projection(&mut self, values: &[Handle], limit: usize) -> Option<Projection> {
        let skeleton = self.skeleton(values, limit)?;
        let terms = self.terms.project(&skeleton.terms, limit)?;
        let estimates = values.iter().map(|&value| self.current(value)).collect();
        Some(Projection { skeleton, terms, estimates })
    }

    pub(super) fn skeleton(&mut self, values: &[Handle], limit: usize) -> Option<Skeleton> {
        let relevant = self.tied_to(values, limit)?;
        self.work += 20 * relevant.len() as u64;
        let assumed: Vec<_> =
            self.path.assumed.iter().filter(|(value, _)| relevant.contains(value)).collect();
        let differences = self.path.origin.iter().flat_map(|origin| &origin.differences);
        let differences: Vec<_> =
            differences.filter(|difference| relevant.contains(&difference.left)).collect();

        // Nodes are numbered in the order that they are met.
        let mut order = IndexSet::<Handle, FxBuildHasher>::default();
        let mut hasher = WideHasher::new();
        hasher.add((self.path.is_approximate, self.path.is_contradictory));
        hasher.add((values.len(), assumed.len(), differences.len()));
        for &value in values {
            hasher.add(order.insert_full(value).0);
        }
        let are_distinct = order.len() == values.len();
        for &&(condition, holds) in &assumed {
            hasher.add((order.insert_full(condition).0, holds));
        }
        for difference in &differences {
            let ends = [difference.left, difference.right].map(|end| order.insert_full(end).0);
            hasher.add((ends, difference.view, difference.bound));
        }
        let (mut terms, mut next, mut are_leaves) = (Vec::new(), 0, true);
        while let Some(&value) = order.get_index(next) {
            next += 1;
            let node = self.graph.node(value);
            hasher.add((
                std::mem::discriminant(node),
                self.graph.width(value),
                self.graph.lattice(value),
            ));
            are_leaves &= matches!(node, ValueDef::Leaf { .. } | ValueDef::Constant(_));
            match node {
                ValueDef::Constant(bits) => hasher.add(bits),
                ValueDef::Term(term) => terms.push(*term),
                ValueDef::Leaf { initial, .. } => hasher.add(initial),
                ValueDef::Convert(_) => {}
                ValueDef::Apply(op, _) => hasher.add(op),
            }
            for &operand in self.graph.operands(value) {
                hasher.add(order.insert_full(operand).0);
            }
        }
        let is_free = assumed.is_empty() && differences.is_empty() && !self.path.is_contradictory;
        let is_flat = are_distinct && are_leaves && is_free;
        Some(Skeleton { hash: hasher.finish(), terms, is_flat })
    }

    /// The nodes that share leaves with the values, even through other assumptions. All terms count as shared.
    fn tied_to(&self, values: &[Handle], limit: usize) -> Option<FxHashSet<Handle>> {
        let differences = self.path.origin.as_ref().map_or(&[][..], |origin| &origin.differences);
        if self.path.assumed.len() > limit {
            return None;
        }
        let mut edges = FxHashMap::<Handle, Vec<Handle>>::default();
        let mut connect = |a, b| {
            edges.entry(a).or_default().push(b);
            edges.entry(b).or_default().push(a);
        };
        differences.iter().for_each(|difference| connect(difference.left, difference.right));
        self.path.zone.related().for_each(|(a, b)| connect(a, b));
        let mut roots = values.to_vec();
        let mut stack: Vec<_> = self
            .path
            .assumed
            .iter()
            .map(|(condition, _)| condition)
            .chain(values)
            .copied()
            .collect();
        let mut seen = FxHashSet::default();
        while let Some(value) = stack.pop() {
            if seen.len() > limit {
                return None;
            }
            if seen.insert(value) {
                roots.extend(self.graph.as_term(value).map(|_| value));
                for &operand in self.graph.operands(value) {
                    if self.graph.as_constant(operand).is_none() {
                        connect(value, operand);
                        stack.push(operand);
                    }
                }
            }
        }
        let mut tied = FxHashSet::default();
        while let Some(value) = roots.pop() {
            if tied.insert(value) {
                roots.extend(edges.get(&value).into_iter().flatten());
            }
        }
        Some(tied)
    }
}
