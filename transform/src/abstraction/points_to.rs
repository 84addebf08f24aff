//! Which pointers may point to the same memory: Steensgaard's analysis by unification (*Points-to Analysis in
//! Almost Linear Time*, 1996). Unlike his, it unifies even where a value is not yet known to be a pointer.
//!
//! It follows addresses through pointers and 64-bit integers. A program can hide one from it, say by copying it
//! a byte at a time. That is not unsound: a plain load checks the shadow too, and the run is then repeated
//! without this analysis.

use symjit_ir::interface::Service;
use symjit_ir::{
    BinaryOp, ConstId, Entity, InstId, Module, Op, SymbolId, SymbolKind, TypeId, Value,
};

use super::nodes::{ValueNode, ValueNodes};

/// Puts each node in a class, which stands for all the objects that its members may point to.
pub struct PointsTo {
    parents: Vec<ValueNode>,
    /// For the root of a class, the class of the pointers that are stored in its objects.
    contents: Vec<Option<ValueNode>>,
}

fn may_hold_address(ty: TypeId) -> bool {
    matches!(ty, TypeId::PTR | TypeId::I64)
}

impl PointsTo {
    pub fn new(module: &Module, nodes: &ValueNodes) -> Self {
        let mut this = Self {
            parents: (0..nodes.count).map(ValueNode::new).collect(),
            contents: vec![None; nodes.count],
        };
        for (id, symbol) in module.symbols.iter() {
            if let SymbolKind::Variable(variable) = &symbol.kind {
                variable.initialiser.into_iter().for_each(|constant| {
                    this.initialiser(module, nodes, nodes.symbol(id), constant)
                });
            }
        }
        for (function, body) in module.bodies() {
            body.placed().for_each(|(id, _)| this.inst(module, nodes, function, id));
        }
        this
    }

    /// How many nodes and classes there are.
    pub fn len(&self) -> usize {
        self.parents.len()
    }

    /// The class of the objects that a node may point to.
    pub fn class(&mut self, mut node: ValueNode) -> ValueNode {
        while self.parents[node.index()] != node {
            let grandparent = self.parents[self.parents[node.index()].index()];
            self.parents[node.index()] = grandparent;
            node = grandparent;
        }
        node
    }

    fn contents(&mut self, node: ValueNode) -> ValueNode {
        let class = self.class(node).index();
        if let Some(contents) = self.contents[class] {
            return contents;
        }
        let fresh = ValueNode::new(self.parents.len());
        self.parents.push(fresh);
        self.contents.push(None);
        *self.contents[class].insert(fresh)
    }

    fn unify(&mut self, first: ValueNode, second: ValueNode) {
        let mut pending = Some((first, second));
        while let Some((first, second)) = pending.take() {
            let (first, second) = (self.class(first), self.class(second));
            if first != second {
                let (root, child) = (first.min(second), first.max(second));
                self.parents[child.index()] = root;
                pending = self.contents[root.index()].zip(self.contents[child.index()]);
                self.contents[root.index()] =
                    self.contents[root.index()].or(self.contents[child.index()]);
            }
        }
    }

    /// `value` is stored through `pointer`, or loaded through it.
    fn hold(&mut self, pointer: Option<ValueNode>, value: Option<ValueNode>) {
        if let (Some(pointer), Some(value)) = (pointer, value) {
            let contents = self.contents(pointer);
            self.unify(contents, value);
        }
    }

    fn initialiser(
        &mut self,
        module: &Module,
        nodes: &ValueNodes,
        variable: ValueNode,
        constant: ConstId,
    ) {
        self.hold(
            Some(variable),
            module.as_symbol(Value::Const(constant)).map(|symbol| nodes.symbol(symbol)),
        );
        module.constants[constant]
            .for_each_part(|part| self.initialiser(module, nodes, variable, part));
    }

    fn inst(&mut self, module: &Module, nodes: &ValueNodes, function: SymbolId, id: InstId) {
        let Some(body) = module.body(function) else { return };
        let inst = &body.insts[id];
        let node = |value| {
            nodes
                .operand(module, function, value)
                .filter(|_| may_hold_address(module.type_of(body, value)))
        };
        let own = node(Value::Local(id));
        let mut derive_from = |value| {
            own.zip(node(value)).into_iter().for_each(|(own, source)| self.unify(own, source))
        };
        match &inst.op {
            Op::GetElementPtr { base, .. } | Op::Binary { op: BinaryOp::Sub, lhs: base, .. } => {
                derive_from(*base)
            }
            Op::Binary {
                op: BinaryOp::Add | BinaryOp::And | BinaryOp::Or | BinaryOp::Xor, ..
            }
            | Op::Cast { .. }
            | Op::Select { .. }
            | Op::Phi(_) => inst.op.for_each_operand(derive_from),
            Op::Load { pointer, .. } => self.hold(node(*pointer), own),
            Op::Store { value, pointer, .. } => self.hold(node(*pointer), node(*value)),
            Op::Call(call) => match module.service_of(&inst.op) {
                Some(Service::Reallocate | Service::ThreadLocal) => derive_from(call.args[0]),
                Some(Service::Copy) => {
                    let copied = node(call.args[1]).map(|source| self.contents(source));
                    self.hold(node(call.args[0]), copied);
                }
                _ => {}
            },
            _ => {}
        }
        nodes.for_each_transfer(module, function, id, |ty, source, target| {
            if may_hold_address(ty) {
                self.unify(source, target);
            }
        });
    }
}
