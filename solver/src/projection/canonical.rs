//! Splitting a graph into independent components, and naming their vertices by their roles.
//!
//! A vertex is numbered when it is first met, going from the live terms to the other constraints.
//! A variable or sum is also *shifted* by the offset that it is first met with, so `(x + 1, x + 2)`
//! reads `(v, v + 1)`. Any order and any shifts describe the same tuples: a poor choice can only
//! make equal states look different.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::graph::{Edge, Graph, Kind, Vertex};
use crate::rewrite::quotient;
use crate::semantics::{BinaryOp, Bits, Op, sign_bit};

/// How deep two vertices are compared to put them in order. Deeper gives more equal states one name, and slows
/// sorting.
const SHAPE_DEPTH: u8 = 3;

/// A graph whose vertices are all connected, and the live terms that lead into it.
#[derive(Clone, Debug, Default, Hash)]
pub(crate) struct Component {
    /// Each live term's position among all of them, and its value.
    pub slots: Vec<(usize, Edge)>,
    pub vertices: Vec<Vertex>,
}

/// For each vertex of a component, the graph's vertex and what was added to its value.
type Sources = [(usize, u64)];

#[derive(Default)]
pub(super) struct Namer {
    /// A union-find forest of the graph's vertices.
    parents: Vec<usize>,
    /// For the root of each tree, the first slot that leads into it.
    leaders: Vec<Option<usize>>,
    /// The slots, and the vertices that only constrain, each after its leader.
    slots: Vec<(usize, usize)>,
    constraints: Vec<(usize, usize)>,
    names: Names,
}

#[derive(Default)]
struct Names {
    numbers: Vec<Option<usize>>,
    sources: Vec<(usize, u64)>,
    component: Component,
}

impl Namer {
    /// Visits each component with a live term, in the order of their first slots. The others are
    /// satisfiable whatever the live terms are.
    pub fn components(&mut self, graph: &Graph, mut visit: impl FnMut(&Component, &Sources)) {
        self.group(graph);
        let names = &mut self.names;
        names.numbers.clear();
        names.numbers.resize(graph.vertices.len(), None);
        let mut constraints = &mut self.constraints[..];
        for slots in self.slots.chunk_by(|a, b| a.0 == b.0) {
            names.sources.clear();
            names.component.slots.clear();
            names.component.vertices.clear();
            for &(_, slot) in slots {
                let edge = names.edge(graph, graph.roots[slot]);
                names.component.slots.push((slot, edge));
            }
            names.define_pending(graph);
            let count = constraints.partition_point(|constraint| constraint.0 == slots[0].0);
            let own = constraints.split_off_mut(..count).unwrap_or_default();
            own.sort_by_cached_key(|&(_, vertex)| names.shape(graph, vertex, SHAPE_DEPTH));
            let mut previous = None;
            for &mut (_, vertex) in own {
                let (number, _) = names.number(graph, vertex, 0);
                names.define_pending(graph);
                // Once variables are unified, constraints may repeat.
                let vertices = &mut names.component.vertices;
                if previous.is_some_and(|previous: usize| vertices[previous] == vertices[number]) {
                    debug_assert_eq!(vertices.len(), number + 1);
                    vertices.truncate(number);
                    names.sources.truncate(number);
                } else {
                    previous = Some(number);
                }
            }
            visit(&names.component, &names.sources);
        }
    }

    fn group(&mut self, graph: &Graph) {
        let count = graph.vertices.len();
        self.parents.clear();
        self.parents.extend(0..count);
        let operations = (0..count)
            .filter(|&vertex| !matches!(graph.vertices[vertex].kind, Kind::Free | Kind::Alias));
        for vertex in operations.clone() {
            for target in graph.vertices[vertex].targets() {
                let (a, b) = (self.find(vertex), self.find(target));
                self.parents[a.max(b)] = a.min(b);
            }
        }
        self.leaders.clear();
        self.leaders.resize(count, None);
        self.slots.clear();
        for (slot, root) in graph.roots.iter().enumerate() {
            let tree = root.target().map(|target| self.find(target));
            let leader = tree.map_or(slot, |tree| *self.leaders[tree].get_or_insert(slot));
            self.slots.push((leader, slot));
        }
        self.slots.sort_unstable();
        self.constraints.clear();
        for vertex in operations.filter(|&vertex| graph.uses[vertex] == 0) {
            let tree = self.find(vertex);
            self.constraints.extend(self.leaders[tree].map(|leader| (leader, vertex)));
        }
        self.constraints.sort_unstable();
    }

    fn find(&mut self, mut vertex: usize) -> usize {
        while self.parents[vertex] != vertex {
            self.parents[vertex] = self.parents[self.parents[vertex]];
            vertex = self.parents[vertex];
        }
        vertex
    }
}

impl Names {
    /// The number and shift of `vertex`. A new one takes the `offered` shift if it can.
    fn number(&mut self, graph: &Graph, vertex: usize, offered: u64) -> (usize, u64) {
        let number = *self.numbers[vertex].get_or_insert_with(|| {
            let shifts = matches!(graph.vertices[vertex].kind, Kind::Free | Kind::Sum);
            self.sources.push((vertex, if shifts { offered } else { 0 }));
            self.sources.len() - 1
        });
        (number, self.sources[number].1)
    }

    /// `edge` in the new names.
    fn edge(&mut self, graph: &Graph, edge: Edge) -> Edge {
        let Some(target) = edge.target() else { return edge };
        let (number, shift) = self.number(graph, target, quotient(edge.offset, edge.factor));
        Edge::to(number, edge.width).plus(shift.wrapping_neg()).times(edge.factor).plus(edge.offset)
    }

    /// Defines the vertices that have a number, and those that they lead to.
    fn define_pending(&mut self, graph: &Graph) {
        while let Some(&(vertex, shift)) = self.sources.get(self.component.vertices.len()) {
            let defined = self.define(graph, vertex, shift);
            self.component.vertices.push(defined);
        }
    }

    fn define(&mut self, graph: &Graph, vertex: usize, shift: u64) -> Vertex {
        use BinaryOp::{And, Mul, Or, Xor};
        let old = &graph.vertices[vertex];
        let mut new = Vertex::free(old.values.plus(shift));
        if old.kind == Kind::Free {
            return new;
        }
        (new.kind, new.operands) = (old.kind.clone(), SmallVec::from_slice(&old.operands));
        if matches!(old.kind, Kind::Sum | Kind::Apply(Op::Binary(Mul | And | Or | Xor))) {
            new.operands.sort_by_key(|&edge| self.rank(graph, edge, SHAPE_DEPTH - 1));
        }
        if old.kind == Kind::Sum {
            self.name_summands(graph, &mut new, shift, graph.uses[vertex] == 0);
            return new;
        }
        new.operands.iter_mut().for_each(|edge| *edge = self.edge(graph, *edge));
        if let Kind::Member(set) = &mut new.kind {
            let offset = std::mem::take(&mut new.operands[0].offset);
            **set = set.intersection(&graph.allowed(old.operands[0])).minus(offset);
        }
        new
    }

    /// Gathers the offsets of a sum in one place: a new summand's shift if there is one, else the
    /// constraint if that is all there is to the sum, else the first summand.
    fn name_summands(&mut self, graph: &Graph, sum: &mut Vertex, shift: u64, is_unused: bool) {
        let width = sum.width();
        if is_unused && sum.operands.first().is_some_and(|edge| edge.factor > sign_bit(width)) {
            sum.operands.iter_mut().for_each(|edge| *edge = edge.times(u64::MAX));
            sum.values = sum.values.negated();
        }
        let offsets = sum.operands.iter_mut().map(|edge| std::mem::take(&mut edge.offset));
        let mut constant = offsets.fold(shift, u64::wrapping_add);
        sum.operands.retain(|edge| edge.target().is_some());
        for edge in &mut sum.operands {
            *edge = self.edge(graph, edge.plus(constant));
            constant = std::mem::take(&mut edge.offset);
        }
        match sum.operands.first_mut() {
            _ if is_unused => sum.values = sum.values.minus(constant),
            Some(first) => first.offset = constant,
            None => sum.operands.push(Edge::constant(Bits::new(constant, width))),
        }
    }

    /// Puts edges to numbered vertices first, then the others by their shapes, then constants.
    fn rank(&self, graph: &Graph, edge: Edge, depth: u8) -> (u8, u64) {
        let Some(target) = edge.target() else { return (2, edge.offset) };
        match self.numbers[target] {
            Some(number) => (0, number as u64),
            None => {
                let size = Bits::new(edge.factor, edge.width).signed().unsigned_abs();
                (1, self.shape(graph, target, depth).wrapping_add(size))
            }
        }
    }

    /// A hash of what renaming, shifting and negating leave of `vertex`.
    fn shape(&self, graph: &Graph, vertex: usize, depth: u8) -> u64 {
        let this = &graph.vertices[vertex];
        let op = if let Kind::Apply(op) = this.kind { Some(op) } else { None };
        let is_ordered = matches!(op, Some(Op::Compare(_) | Op::Select | Op::Concat));
        let outcome = op.and(this.values.single());
        let own = FxBuildHasher.hash_one((op, this.width(), this.values.count(), outcome));
        let operands = if depth == 0 { &[][..] } else { &this.operands };
        operands.iter().enumerate().fold(own, |hash, (position, &edge)| {
            let shift = edge.target().and_then(|t| self.numbers[t]).map(|n| self.sources[n].1);
            let offset = op.and(shift).map(|shift| edge.plus(shift.wrapping_neg()).offset);
            let role = (is_ordered.then_some(position), self.rank(graph, edge, depth - 1), offset);
            hash.wrapping_add(xxhash_rust::xxh3::xxh3_64(
                &FxBuildHasher.hash_one(role).to_le_bytes(),
            ))
        })
    }
}
