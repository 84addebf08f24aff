//! One numbering of everything that the whole-program analyses reason about.

use symjit_ir::{Entity, InstId, Module, Op, SideTable, SymbolId, TypeId, Value, entity};

entity!(
    /// A symbol, a local value, or one result of a function.
    pub ValueNode, "node"
);

pub struct ValueNodes {
    /// The first node of each function's values, and that of its results.
    starts: SideTable<SymbolId, (usize, usize)>,
    pub count: usize,
}

impl ValueNodes {
    pub fn new(module: &Module) -> Self {
        let mut nodes = Self { starts: SideTable::default(), count: module.symbols.len() };
        for (function, body) in module.bodies() {
            let results = module
                .signature(function)
                .and_then(|signature| module.types.member_count(signature.result));
            nodes.starts[function] = (nodes.count, nodes.count + body.insts.len());
            nodes.count += body.insts.len() + results.unwrap_or(1) as usize;
        }
        nodes
    }

    pub fn symbol(&self, symbol: SymbolId) -> ValueNode {
        ValueNode::new(symbol.index())
    }

    pub fn local(&self, function: SymbolId, id: InstId) -> ValueNode {
        ValueNode::new(self.starts[function].0 + id.index())
    }

    /// A field of the struct that a function returns, or with index 0 its only result.
    pub fn result(&self, function: SymbolId, index: u32) -> ValueNode {
        ValueNode::new(self.starts[function].1 + index as usize)
    }

    /// An operand in a function, unless it is a constant that is no symbol.
    pub fn operand(&self, module: &Module, function: SymbolId, value: Value) -> Option<ValueNode> {
        match value {
            Value::Local(id) => Some(self.local(function, id)),
            Value::Const(_) => module.as_symbol(value).map(|symbol| self.symbol(symbol)),
        }
    }

    /// Calls `visit` with the type, source and target of each value that an instruction passes between functions.
    pub fn for_each_transfer(
        &self,
        module: &Module,
        function: SymbolId,
        id: InstId,
        mut visit: impl FnMut(TypeId, ValueNode, ValueNode),
    ) {
        let Some(body) = module.body(function) else { return };
        let inst = &body.insts[id];
        let callee = |op: &Op| {
            module
                .as_symbol(op.call()?.callee)
                .and_then(|callee| Some((callee, module.body(callee)?)))
        };
        let is_scalar = |ty| module.types.scalar_width(ty).is_some();
        let mut pass = |value, target| {
            if let Some(source) = self.operand(module, function, value) {
                visit(module.type_of(body, value), source, target);
            }
        };
        match &inst.op {
            Op::Ret(Some(value)) if is_scalar(module.type_of(body, *value)) => {
                pass(*value, self.result(function, 0))
            }
            Op::InsertValue { member, path, .. } => pass(*member, self.result(function, path[0])),
            Op::ExtractValue { aggregate: Value::Local(call), path } => {
                if let Some((callee, _)) = callee(&body.insts[*call].op) {
                    visit(inst.ty, self.result(callee, path[0]), self.local(function, id));
                }
            }
            Op::Call(call) => {
                let Some((callee, code)) = callee(&inst.op) else { return };
                call.args
                    .iter()
                    .zip(&code.params)
                    .for_each(|(&arg, &param)| pass(arg, self.local(callee, param)));
                if is_scalar(inst.ty) {
                    visit(inst.ty, self.result(callee, 0), self.local(function, id));
                }
            }
            _ => {}
        }
    }
}
