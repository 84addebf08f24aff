//! The guest has one memory, so every function and variable moves to address space 0.

use symjit_ir::{
    CastOp, ConstId, ConstantKind, Module, Op, SideTable, SymbolKind, TypeId, Value, Variable,
};

/// Moves the symbols. Initialisers keep their types, and so get an `addrspacecast` around each.
pub fn merge(module: &mut Module) {
    let mut moved = false;
    for symbol in module.symbols.values_mut() {
        moved |= std::mem::take(&mut symbol.address_space) != 0;
    }
    if !moved {
        return;
    }
    let mut updated = SideTable::<ConstId, Option<ConstId>>::default();
    for id in module.constants.ids() {
        let mut constant = module.constants[id].clone();
        let update = |part: &mut ConstId| *part = updated[*part].unwrap_or(*part);
        match &mut constant.kind {
            ConstantKind::Symbol(symbol) if constant.ty != TypeId::PTR => {
                let value = Value::Const(module.address(*symbol));
                constant.kind =
                    ConstantKind::Expr(Box::new(Op::Cast { op: CastOp::AddrSpaceCast, value }));
            }
            ConstantKind::Aggregate(members) => members.iter_mut().for_each(update),
            ConstantKind::Expr(op) => op.for_each_operand_mut(|operand| {
                if let Value::Const(part) = operand {
                    update(part);
                }
            }),
            _ => continue,
        }
        updated[id] = Some(module.constants.intern(constant.ty, constant.kind));
    }
    for symbol in module.symbols.values_mut() {
        if let SymbolKind::Variable(Variable { initialiser: Some(value), .. }) = &mut symbol.kind {
            *value = updated[*value].unwrap_or(*value);
        }
    }
}
