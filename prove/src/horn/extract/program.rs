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
    /// Whether it calls itself, but only as its last act, and is taken as a loop.
    pub is_loop: bool,
    /// The phis of its loop heads, in the order of those.
    pub counters: Vec<InstId>,
    pub is_loop_head: SideTable<BlockId, bool>,
    live_out: SideTable<BlockId, Vec<InstId>>,
}

impl<'a> Program<'a> {
    pub fn new(module: &'a Module, has_tail_loops: bool) -> Self {
        let mut tails = SideTable::<SymbolId, Vec<InstId>>::default();
        for (id, body) in module.bodies().filter(|_| has_tail_loops) {
            tails[id] = body
                .blocks
                .ids()
                .filter_map(|block| own_tail_call(module, id, body, block))
                .collect();
        }
        let recursive =
            cfg::recursive_through(module, |caller, call| !tails[caller].contains(&call));
        let analyse = |(id, body): (SymbolId, &'a Body)| {
            let order = cfg::reverse_postorder(body);
            let is_loop_head = cfg::loop_heads(body, &order);
            let heads = order.iter().filter(|&&block| is_loop_head[block]);
            let function = Function {
                body,
                is_recursive: recursive[id],
                is_loop: !recursive[id] && !tails[id].is_empty(),
                counters: heads.flat_map(|&head| body.phis(head).map(|phi| phi.0)).collect(),
                is_loop_head,
                live_out: liveness::live_out(body),
            };
            (id, function)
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

/// The call by which a block ends, if it is of its own function, which then only returns that call's result.
fn own_tail_call(
    module: &Module,
    function: SymbolId,
    body: &Body,
    mut block: BlockId,
) -> Option<InstId> {
    let &[.., call, _] = &body.blocks[block].insts[..] else { return None };
    (module.as_symbol(body.insts[call].op.call()?.callee)? == function).then_some(())?;
    let mut result = Some(Value::Local(call));
    for _ in body.blocks.ids() {
        match body.insts[body.terminator(block)].op {
            Op::Ret(value) => return (value.is_none() || value == result).then_some(call),
            Op::Br(next) if body.phis(next).count() + 1 == body.blocks[next].insts.len() => {
                let passes = |phi: &(InstId, &[(BlockId, Value)])| {
                    result.is_some_and(|it| phi.1.contains(&(block, it)))
                };
                // A phi that the result does not go through must not be taken for it.
                let is_kept = |it: &Value| body.phis(next).all(|phi| Value::Local(phi.0) != *it);
                result = body
                    .phis(next)
                    .find(passes)
                    .map(|phi| Value::Local(phi.0))
                    .or(result.filter(is_kept));
                block = next;
            }
            _ => return None,
        }
    }
    None
}
