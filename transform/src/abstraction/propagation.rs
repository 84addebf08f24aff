//! Value propagation: which values may be abstract.
//!
//! It is reachability in one graph, from the seeds. The graph has a vertex for each value and for each class of
//! memory, and an edge wherever data flows.

use symjit_ir::interface::Service;
use symjit_ir::{CastOp, Entity, InstId, Module, Op, SymbolId, SymbolKind, TypeId, Value};

use super::nodes::{ValueNode, ValueNodes};
use super::points_to::PointsTo;

/// Which memory holds abstract values from the start. Each `lift(*)` is always a seed.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Seeds {
    /// None: uninitialised memory and standard input are concrete.
    Inputs,
    /// Whatever is not initialised, and standard input.
    Uninitialised,
    /// All of it, so that nothing rests on the points-to analysis.
    AllMemory,
}

/// The values that may be abstract.
pub struct Propagation {
    nodes: ValueNodes,
    edges: Vec<(Vertex, Vertex)>,
    /// For each node, the memory that it may point to.
    memories: Vec<Vertex>,
    reached: Vec<bool>,
}

/// The values and memory from which data flows to some values.
pub struct Influence<'p> {
    propagation: &'p Propagation,
    reached: Vec<bool>,
}

impl Influence<'_> {
    pub fn of_value(&self, function: SymbolId, id: InstId) -> bool {
        self.reached[self.propagation.nodes.local(function, id).index()]
    }

    pub fn of_store(&self, module: &Module, function: SymbolId, store: InstId) -> bool {
        let target = store_target(module, &self.propagation.nodes, function, store);
        target.is_some_and(|pointer| self.reached[self.propagation.memories[pointer.index()]])
    }
}

/// The pointer that an instruction stores through.
fn store_target(
    module: &Module,
    nodes: &ValueNodes,
    function: SymbolId,
    id: InstId,
) -> Option<ValueNode> {
    let Op::Store { pointer, .. } = module.body(function)?.insts[id].op else { return None };
    nodes.operand(module, function, pointer)
}

/// Marks the vertices that `pending` lead to. The edges are sorted.
fn search(edges: &[(Vertex, Vertex)], mut pending: Vec<Vertex>, vertices: usize) -> Vec<bool> {
    let mut reached = vec![false; vertices];
    while let Some(vertex) = pending.pop() {
        if !std::mem::replace(&mut reached[vertex], true) {
            let outgoing = edges[edges.partition_point(|edge| edge.0 < vertex)..].iter();
            pending.extend(outgoing.take_while(|edge| edge.0 == vertex).map(|edge| edge.1));
        }
    }
    reached
}

impl Propagation {
    /// `merged` has the phis and stores whose outcome a merge of paths can make abstract.
    pub fn new(module: &Module, seeds: Seeds, merged: &[(SymbolId, InstId)]) -> Self {
        let nodes = ValueNodes::new(module);
        let mut graph = Graph {
            points_to: PointsTo::new(module, &nodes),
            nodes: &nodes,
            seeds,
            edges: Vec::new(),
            pending: Vec::new(),
        };
        for (id, symbol) in module.symbols.iter() {
            if matches!(symbol.kind, SymbolKind::Variable(_)) && symbol.is_declaration() {
                let memory = graph.memory(nodes.symbol(id));
                graph.seed_unless_concrete(memory);
            }
        }
        for (function, body) in module.bodies() {
            body.placed().for_each(|(id, _)| graph.inst(module, function, id));
        }
        let memories: Vec<_> =
            (0..nodes.count).map(|node| graph.memory(ValueNode::new(node))).collect();
        for &(function, id) in merged {
            let is_value =
                module.body(function).is_some_and(|body| body.insts[id].ty != TypeId::VOID);
            graph.pending.extend(is_value.then(|| nodes.local(function, id).index()));
            graph.pending.extend(
                store_target(module, &nodes, function, id).map(|pointer| memories[pointer.index()]),
            );
        }
        let Graph { points_to, mut edges, pending, .. } = graph;
        edges.sort_unstable();
        Self {
            reached: search(&edges, pending, nodes.count + 2 * points_to.len()),
            nodes,
            edges,
            memories,
        }
    }

    /// Finds all that flows into some values.
    pub fn influence_on(&self, values: Vec<(SymbolId, InstId)>) -> Influence<'_> {
        let mut reversed: Vec<_> =
            self.edges.iter().map(|&(source, target)| (target, source)).collect();
        reversed.sort_unstable();
        let targets = values
            .into_iter()
            .map(|(function, id)| self.nodes.local(function, id).index())
            .collect();
        Influence { propagation: self, reached: search(&reversed, targets, self.reached.len()) }
    }

    /// Whether a value that the function had when this was computed may be abstract.
    pub fn value(&self, function: SymbolId, id: InstId) -> bool {
        self.reached[self.nodes.local(function, id).index()]
    }

    /// Whether a result of a function may be abstract.
    pub fn result(&self, function: SymbolId, index: u32) -> bool {
        self.reached[self.nodes.result(function, index).index()]
    }
}

/// A node or, past all of those, the contents of a class of memory or the sizes of its objects.
type Vertex = usize;

struct Graph<'a> {
    nodes: &'a ValueNodes,
    points_to: PointsTo,
    seeds: Seeds,
    edges: Vec<(Vertex, Vertex)>,
    pending: Vec<Vertex>,
}

impl Graph<'_> {
    fn memory(&mut self, pointer: ValueNode) -> Vertex {
        self.nodes.count + 2 * self.points_to.class(pointer).index()
    }

    fn sizes(memory: Vertex) -> Vertex {
        memory + 1
    }

    fn seed_unless_concrete(&mut self, vertex: Vertex) {
        if self.seeds != Seeds::Inputs {
            self.pending.push(vertex);
        }
    }

    fn flow(&mut self, source: Option<Vertex>, target: Option<Vertex>) {
        self.edges.extend(source.zip(target));
    }

    fn inst(&mut self, module: &Module, function: SymbolId, id: InstId) {
        let Some(body) = module.body(function) else { return };
        let (nodes, op) = (self.nodes, &body.insts[id].op);
        let own = nodes.local(function, id);
        let value = |operand| {
            if let Value::Local(id) = operand {
                Some(nodes.local(function, id).index())
            } else {
                None
            }
        };
        let memory = |this: &mut Self, pointer| {
            nodes.operand(module, function, pointer).map(|node| this.memory(node))
        };
        let from_operands = |this: &mut Self| {
            op.for_each_operand(|operand| this.flow(value(operand), Some(own.index())))
        };
        // Through an abstract pointer, even a concrete value is stored as a choice between it and the old one.
        let into_memory = |this: &mut Self, pointer| {
            let target = memory(this, pointer);
            op.for_each_operand(|operand| this.flow(value(operand), target));
            target
        };
        let own_memory = self.memory(own);
        nodes.for_each_transfer(module, function, id, |_, source, target| {
            self.edges.push((source.index(), target.index()))
        });
        if let Some((Service::Allocate | Service::Reallocate, args)) = module.service_call(op) {
            self.flow(value(args[1]), Some(Self::sizes(own_memory)));
        }
        match op {
            Op::LiftAny(_) => self.pending.push(own.index()),
            Op::Alloca { .. } => self.seed_unless_concrete(own_memory),
            Op::Load { .. } | Op::Store { .. } if self.seeds == Seeds::AllMemory => {
                self.pending.push(own.index())
            }
            Op::Load { pointer, .. } => {
                let source = memory(self, *pointer);
                self.flow(source, Some(own.index()));
                self.flow(source.map(Self::sizes), Some(own.index()));
                from_operands(self);
            }
            Op::Store { pointer, .. } => {
                // The store itself counts as abstract if its bounds check may be.
                let target = into_memory(self, *pointer);
                self.flow(target.map(Self::sizes), Some(own.index()));
            }
            Op::Cast { op: CastOp::IntToPtr, .. } => {
                self.seed_unless_concrete(own_memory);
                from_operands(self);
            }
            Op::Call(call) => {
                match module.service_of(op) {
                    Some(Service::Allocate)
                        if module.as_bits(call.args[2]).is_some_and(|zeroed| zeroed != 0) => {}
                    Some(Service::Allocate | Service::Reallocate) => {
                        self.seed_unless_concrete(own_memory)
                    }
                    Some(Service::ReadByte | Service::Convert | Service::Inspect) => {
                        self.seed_unless_concrete(own.index())
                    }
                    Some(Service::MakeSymbolic) => {
                        let target = memory(self, call.args[0]);
                        self.pending.extend(target);
                    }
                    Some(Service::Fill) => _ = into_memory(self, call.args[0]),
                    Some(Service::Copy) => {
                        let (source, target) =
                            (memory(self, call.args[1]), into_memory(self, call.args[0]));
                        self.flow(source, target);
                    }
                    Some(
                        Service::FloatApply
                        | Service::Distance
                        | Service::AddressOf
                        | Service::Difference,
                    ) => from_operands(self),
                    Some(Service::PointerAt) => {
                        self.seed_unless_concrete(own_memory);
                        from_operands(self);
                    }
                    // A mask is abstract only if some value that goes to the same memory is.
                    Some(service @ (Service::LoadMask | Service::UniteMasks)) => {
                        let source =
                            memory(self, call.args[usize::from(service == Service::LoadMask)]);
                        self.flow(source, Some(own.index()));
                        from_operands(self);
                    }
                    Some(Service::StoreMask) => _ = into_memory(self, call.args[1]),
                    Some(Service::FillMasks) => _ = into_memory(self, call.args[0]),
                    _ => {}
                }
            }
            Op::InsertValue { .. } | Op::ExtractValue { .. } => {}
            _ if op.is_terminator() => {}
            _ => from_operands(self),
        }
    }
}
