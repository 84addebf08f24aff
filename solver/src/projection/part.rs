//! One stored component of a projection, and the quick ways to compare it with a projection.

use smallvec::SmallVec;

use super::canonical::Component;
use super::graph::{Edge, Kind, Vertex};
use crate::semantics::{Bits, evaluate};
use crate::values::ValueSet;

/// A component, with its hash and a model.
#[derive(Debug)]
pub(crate) struct Part {
    pub hash: u128,
    pub component: Component,
    /// The vertices, operands first.
    pub order: Box<[usize]>,
    /// A value for each vertex. Together they meet all constraints.
    pub model: Box<[u64]>,
}

impl Part {
    /// `model` gives the values of the free vertices.
    pub(super) fn new(
        hash: u128,
        component: Component,
        mut model: impl FnMut(usize) -> u64,
    ) -> Self {
        let order = operands_first(&component.vertices);
        let mut values = vec![0; order.len()];
        for &number in &order {
            let vertex = &component.vertices[number];
            let value = vertex.evaluate(|operand| Some(values[operand]));
            values[number] =
                Bits::new(value.unwrap_or_else(|| model(number)), vertex.width()).value();
            debug_assert!(vertex.values.contains(values[number]));
        }
        Self { hash, component, order: order.into(), model: values.into() }
    }

    pub(super) fn bytes(&self) -> usize {
        let Component { slots, vertices } = &self.component;
        size_of::<Self>() + size_of_val(&slots[..]) + vertices.len() * (size_of::<Vertex>() + 16)
    }

    /// The value of `edge` in the model.
    pub fn example(&self, edge: Edge) -> Bits {
        edge.at(edge.target().map_or(0, |target| self.model[target]))
    }

    /// The values that the constraint on its own vertex leaves for `edge`, the value of a slot.
    pub fn allowed(&self, edge: Edge) -> ValueSet {
        match edge.target() {
            Some(target) => self.component.vertices[target].values.plus(edge.offset),
            None => ValueSet::only(edge.at(0)),
        }
    }

    /// Whether there are no operations, only one constant or variable.
    pub fn is_plain(&self) -> bool {
        self.component.vertices.iter().all(|vertex| vertex.kind == Kind::Free)
    }

    /// Whether it shows without any search that the slots cannot have the values of `example`.
    pub fn rejects(&self, example: impl Fn(usize) -> Bits) -> bool {
        let Component { slots, vertices } = &self.component;
        let mut values: SmallVec<[Option<u64>; 16]> = vertices.iter().map(|_| None).collect();
        for &(slot, edge) in slots {
            let wanted = example(slot);
            let value = Bits::new(wanted.value().wrapping_sub(edge.offset), wanted.width()).value();
            if value != edge.target().map_or(0, |target| *values[target].get_or_insert(value)) {
                return true;
            }
        }
        self.order.iter().any(|&number| {
            let vertex = &vertices[number];
            let computed = vertex.evaluate(|operand| values[operand]);
            let Some(value) = values[number].or(computed) else { return false };
            values[number] = Some(value);
            computed.is_some_and(|computed| computed != value) || !vertex.values.contains(value)
        })
    }
}

impl Vertex {
    /// The value of an operation, if those of its operands' vertices are known.
    fn evaluate(&self, known: impl Fn(usize) -> Option<u64>) -> Option<u64> {
        let operand = |edge: &Edge| Some(edge.at(edge.target().map_or(Some(0), &known)?));
        let operands: SmallVec<[Bits; 4]> =
            self.operands.iter().map(operand).collect::<Option<_>>()?;
        match &self.kind {
            Kind::Sum => {
                let total = operands.iter().map(|bits| bits.value()).fold(0, u64::wrapping_add);
                Some(Bits::new(total, self.width()).value())
            }
            Kind::Member(set) => Some(set.contains(operands[0].value()).into()),
            Kind::Apply(op) => Some(evaluate(*op, &operands).value()),
            Kind::Free | Kind::Alias => None,
        }
    }
}

fn operands_first(vertices: &[Vertex]) -> Vec<usize> {
    let mut uses = vec![0u32; vertices.len()];
    vertices.iter().flat_map(Vertex::targets).for_each(|target| uses[target] += 1);
    let mut order = Vec::with_capacity(vertices.len());
    order.extend((0..vertices.len()).filter(|&vertex| uses[vertex] == 0));
    let mut next = 0;
    while let Some(&vertex) = order.get(next) {
        for target in vertices[vertex].targets() {
            uses[target] -= 1;
            order.extend((uses[target] == 0).then_some(target));
        }
        next += 1;
    }
    order.reverse();
    order
}

#[cfg(test)]
impl Part {
    /// The position, value and width of each slot, for all values of the free vertices.
    pub fn tuples(&self) -> std::collections::BTreeSet<Vec<(usize, u64, u8)>> {
        let mut models = vec![vec![0; self.order.len()]];
        for &number in &self.order {
            let vertex = &self.component.vertices[number];
            let extend = |model: Vec<u64>| {
                let values: Vec<u64> = match vertex.evaluate(|operand| Some(model[operand])) {
                    Some(value) => {
                        vertex.values.contains(value).then_some(value).into_iter().collect()
                    }
                    None => vertex.values.runs().iter().flat_map(|run| run.0..=run.1).collect(),
                };
                values
                    .into_iter()
                    .map(move |v| [&model[..number], &[v], &model[number + 1..]].concat())
            };
            models = models.into_iter().flat_map(extend).collect();
        }
        let tuple = |model: &Vec<u64>| {
            let value =
                |edge: Edge| edge.at(edge.target().map_or(0, |target| model[target])).value();
            self.component.slots.iter().map(|&(slot, e)| (slot, value(e), e.width)).collect()
        };
        models.iter().map(tuple).collect()
    }
}
