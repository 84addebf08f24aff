//! What the extraction must know of a program beforehand.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use symjit_ir::{
    BlockId, Body, ConstantKind, InstId, Module, Op, SideTable, SymbolId, SymbolKind, TypeId,
    Value, abi, cfg, liveness,
};

pub struct Program<'a> {
    pub module: &'a Module,
    pub functions: FxHashMap<SymbolId, Function<'a>>,
    /// The scalar variables that are not only loaded. They are part of each state.
    pub globals: Vec<Global>,
}

pub struct Global {
    pub symbol: SymbolId,
    pub width: u8,
    pub first: u64,
}

pub struct Function<'a> {
    pub body: &'a Body,
    pub is_recursive: bool,
    pub is_loop_head: SideTable<BlockId, bool>,
    live_out: SideTable<BlockId, Vec<InstId>>,
}

impl<'a> Program<'a> {
    pub fn new(module: &'a Module) -> Self {
        let recursive = cfg::recursive_functions(module);
        let analyse = |(id, body)| {
            let is_loop_head = cfg::loop_heads(body, &cfg::reverse_postorder(body));
            (
                id,
                Function {
                    body,
                    is_recursive: recursive[id],
                    is_loop_head,
                    live_out: liveness::live_out(body),
                },
            )
        };
        let mut program =
            Self { module, functions: module.bodies().map(analyse).collect(), globals: Vec::new() };
        let mut written = BTreeSet::new();
        for (_, inst) in module.bodies().flat_map(|(_, body)| body.placed()) {
            if !matches!(inst.op, Op::Load { .. }) {
                inst.op.for_each_operand(|operand| written.extend(module.as_symbol(operand)));
            }
        }
        let global = |symbol| {
            let is_constant =
                matches!(&module.symbols[symbol].kind, SymbolKind::Variable(it) if it.constant);
            program.first_value(symbol).filter(|_| !is_constant).map(|(width, first)| Global {
                symbol,
                width,
                first,
            })
        };
        program.globals = written.into_iter().filter_map(global).collect();
        program
    }

    pub fn width(&self, ty: TypeId) -> Option<u8> {
        let width = if self.module.types.is_pointer(ty) {
            64
        } else {
            self.module.types.scalar_width(ty)?
        };
        (1..=64).contains(&width).then_some(width as u8)
    }

    pub fn constant(&self, value: Value) -> Option<u64> {
        let Value::Const(id) = value else { return None };
        match self.module.constants[id].kind {
            ConstantKind::Bits(bits) => Some(bits),
            ConstantKind::Zero => Some(0),
            ConstantKind::Symbol(symbol) => Some(abi::address_of(symbol)),
            _ => None,
        }
    }

    /// The width and the first value of a scalar variable.
    pub fn first_value(&self, global: SymbolId) -> Option<(u8, u64)> {
        let SymbolKind::Variable(variable) = &self.module.symbols[global].kind else { return None };
        Some((self.width(variable.ty)?, self.constant(Value::Const(variable.initialiser?))?))
    }
}

impl Function<'_> {
    /// The values that may be used from a position in a block on, and have been defined before it.
    pub fn live_at(&self, block: BlockId, position: usize) -> BTreeSet<InstId> {
        let mut live: BTreeSet<_> = self.live_out[block].iter().copied().collect();
        for &id in self.body.blocks[block].insts[position..].iter().rev() {
            live.remove(&id);
            self.body.insts[id].op.for_each_operand(|operand| {
                if let Value::Local(used) = operand {
                    live.insert(used);
                }
            });
        }
        live
    }
}
