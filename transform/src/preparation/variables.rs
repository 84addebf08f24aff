//! Global variables that are only ever accessed by name, and the removal of those that nothing depends on.

use symjit_ir::interface::Service;
use symjit_ir::{Body, ConstId, InstId, Module, Op, SideTable, SymbolId, SymbolKind, Value};

/// The variable that a pointer is into, if it is computed from its name by steps that stay in bounds.
pub fn evident_variable(module: &Module, body: &Body, mut pointer: Value) -> Option<SymbolId> {
    while let Value::Local(id) = pointer
        && let Op::GetElementPtr { base, inbounds: true, .. } = body.insts[id].op
    {
        pointer = base;
    }
    module.as_symbol(pointer)
}

/// Marks the symbols whose address is used for anything but evident loads and stores.
pub fn address_taken(module: &Module) -> SideTable<SymbolId, bool> {
    let mut taken = SideTable::default();
    let mut constants: Vec<ConstId> = Vec::new();
    for symbol in module.symbols.values() {
        if let SymbolKind::Variable(variable) = &symbol.kind {
            constants.extend(variable.initialiser);
        }
    }
    while let Some(id) = constants.pop() {
        module.as_symbol(Value::Const(id)).into_iter().for_each(|symbol| taken[symbol] = true);
        module.constants[id].for_each_part(|part| constants.push(part));
    }
    for (_, body) in module.bodies() {
        let mut take = |value| {
            evident_variable(module, body, value)
                .into_iter()
                .for_each(|symbol| taken[symbol] = true)
        };
        for (_, inst) in body.placed() {
            match inst.op {
                Op::Load { .. } | Op::GetElementPtr { inbounds: true, .. } => {}
                Op::Store { value, .. } => take(value),
                // These go with an evident load or store.
                ref op
                    if matches!(
                        module.service_call(op),
                        Some((Service::LoadMask | Service::StoreMask, _))
                    ) => {}
                ref op => op.for_each_operand(&mut take),
            }
        }
    }
    taken
}

/// Removes the loads and stores of variables that can affect nothing else, such as a counter that is only
/// incremented. They would tell states apart that behave alike.
pub fn remove_unobserved(module: &mut Module) {
    let taken = address_taken(module);
    // An access to a whole variable by its name cannot fault, so only its effect on the value matters.
    let plain_access = |module: &Module, body: &Body, id: InstId| {
        let (pointer, ty, access) = match body.insts[id].op {
            Op::Load { pointer, access } => (pointer, body.insts[id].ty, access),
            Op::Store { value, pointer, access } => (pointer, module.type_of(body, value), access),
            _ => return None,
        };
        let symbol =
            module.as_symbol(pointer).filter(|&symbol| !taken[symbol] && !access.volatile)?;
        let SymbolKind::Variable(variable) = &module.symbols[symbol].kind else { return None };
        let fits = module.layout.store_size(&module.types, ty)
            <= module.layout.size(&module.types, variable.ty);
        (fits && !variable.constant && variable.initialiser.is_some()).then_some(symbol)
    };

    let mut stores = SideTable::<SymbolId, Vec<(SymbolId, InstId)>>::default();
    let mut pending = Vec::new();
    for (function, body) in module.bodies() {
        for (id, inst) in body.placed().filter(|(_, inst)| !inst.op.is_pure()) {
            match (plain_access(module, body, id), &inst.op) {
                (Some(variable), Op::Store { .. }) => stores[variable].push((function, id)),
                (Some(_), _) => {}
                (None, _) => pending.push((function, id)),
            }
        }
    }
    let mut needed = SideTable::<SymbolId, SideTable<InstId, bool>>::default();
    while let Some((function, id)) = pending.pop() {
        let Some(body) =
            module.body(function).filter(|_| !std::mem::replace(&mut needed[function][id], true))
        else {
            continue;
        };
        if let Op::Load { pointer, .. } = body.insts[id].op
            && let Some(variable) = evident_variable(module, body, pointer)
        {
            pending.append(&mut stores[variable]);
        }
        body.insts[id].op.for_each_operand(|operand| {
            if let Value::Local(used) = operand {
                pending.push((function, used));
            }
        });
    }
    module.edit_bodies(|_, function, body| {
        body.blocks.values_mut().for_each(|block| block.insts.retain(|&id| needed[function][id]))
    });
}
