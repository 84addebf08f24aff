//! Terms and facts as one small graph that can be changed in place.

use smallvec::SmallVec;

use crate::semantics::{Bits, Op, mask};
use crate::term::Term;
use crate::values::ValueSet;

const NO_VERTEX: u32 = u32::MAX;

/// The value `factor · vertex + offset`, or a constant. Only a sum's operands have factors other
/// than 1. With offsets on the edges, `x + 1` and `x + 2` are plainly the same vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Edge {
    vertex: u32,
    pub width: u8,
    pub factor: u64,
    pub offset: u64,
}

impl Edge {
    #[inline]
    pub fn to(vertex: usize, width: u8) -> Self {
        Self { vertex: vertex as u32, width, factor: 1, offset: 0 }
    }

    #[inline]
    pub fn constant(bits: Bits) -> Self {
        Self { vertex: NO_VERTEX, width: bits.width(), factor: 1, offset: bits.value() }
    }

    #[inline]
    pub fn target(self) -> Option<usize> {
        (self.vertex != NO_VERTEX).then_some(self.vertex as usize)
    }

    #[inline]
    pub fn as_constant(self) -> Option<Bits> {
        self.target().is_none().then(|| Bits::new(self.offset, self.width))
    }

    #[inline]
    pub fn plus(self, amount: u64) -> Self {
        Self { offset: self.offset.wrapping_add(amount) & mask(self.width), ..self }
    }

    #[inline]
    pub fn times(self, scale: u64) -> Self {
        let scaled = |value: u64| value.wrapping_mul(scale) & mask(self.width);
        let factor = if self.target().is_some() { scaled(self.factor) } else { 1 };
        Self { factor, offset: scaled(self.offset), ..self }
    }

    /// The edge's value when its vertex has `value`.
    #[inline]
    pub fn at(self, value: u64) -> Bits {
        Bits::new(value.wrapping_mul(self.factor).wrapping_add(self.offset), self.width)
    }
}

/// How a vertex gets its value.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    /// It is a variable.
    Free,
    /// It adds up its operands.
    Sum,
    /// It says whether its operand is in the set.
    Member(Box<ValueSet>),
    Apply(Op),
    /// It was replaced by its operand, which took over its uses.
    Alias,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Vertex {
    pub kind: Kind,
    pub operands: SmallVec<[Edge; 2]>,
    /// The constraint on the vertex: it must have one of these.
    pub values: ValueSet,
}

impl Vertex {
    #[inline]
    pub fn free(values: ValueSet) -> Self {
        Self { kind: Kind::Free, operands: SmallVec::new(), values }
    }

    #[inline]
    pub fn width(&self) -> u8 {
        self.values.width()
    }

    /// The vertices among the operands.
    #[inline]
    pub fn targets(&self) -> impl Iterator<Item = usize> {
        self.operands.iter().filter_map(|edge| edge.target())
    }
}

/// Stands for the tuples that `roots` have, over all values of the free vertices that meet every
/// vertex's constraint. There is at least one. The graph has no cycles.
#[derive(Default)]
pub(crate) struct Graph {
    pub vertices: Vec<Vertex>,
    pub roots: Vec<Edge>,
    /// For each vertex, the number of operands and roots that lead to it.
    pub uses: Vec<u32>,
    /// For each vertex, the term that it has the value of, for as long as it has uses.
    pub origins: Vec<Term>,
}

impl Graph {
    pub fn clear(&mut self) {
        self.vertices.clear();
        self.roots.clear();
        self.uses.clear();
        self.origins.clear();
    }

    /// Adds that `edge`, whose factor is 1, has one of `values`.
    pub fn constrain(&mut self, edge: Edge, values: &ValueSet) {
        if let Some(target) = edge.target() {
            let known = &mut self.vertices[target].values;
            *known = known.intersection(&values.minus(edge.offset));
        }
    }

    /// The values that the constraint on its vertex leaves for `edge`, whose factor is 1.
    pub fn allowed(&self, edge: Edge) -> ValueSet {
        match edge.target() {
            Some(target) => self.vertices[target].values.plus(edge.offset),
            None => ValueSet::only(edge.at(0)),
        }
    }
}
