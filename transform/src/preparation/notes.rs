//! Tells the runtime the values of source variables, which promotion would otherwise leave nameless.

use symjit_ir::abi::Shape;
use symjit_ir::interface::{FLOAT_NOTE, Service};
use symjit_ir::{
    Body, Builder, Entity, InstId, Module, Op, Rewrite, SideTable, Signedness, SourceVariable,
    SourceVariableId, SymbolId, TypeId, Value, rewrite,
};

use super::is_core_scalar;

/// Notes each store to a scalar local variable, and each value that an optimiser has said is a variable's.
/// This comes before promotion.
pub fn note_assignments(module: &mut Module, body: &mut Body) {
    for id in body.insts.ids() {
        let inst = &mut body.insts[id];
        if let (Op::Alloca { .. }, None, Some(name)) = (&inst.op, inst.variable, &inst.name) {
            let variable = SourceVariable {
                line: 0,
                node: None,
                name: name.trim_end_matches(".addr").into(),
                signedness: Some(Signedness::Signed),
            };
            inst.variable = Some(module.debug.variables.push(variable));
        }
    }
    // These wait for the first place after their definition at which a call may stand.
    let mut defined: Vec<_> = body.params.clone();
    rewrite(module, body, |b, id| {
        if !matches!(b.body.insts[id].op, Op::Phi(_) | Op::LandingPad { .. }) {
            for value in defined.drain(..) {
                let inst = &b.body.insts[value];
                if let Some(variable) =
                    inst.variable.filter(|_| !matches!(inst.op, Op::Alloca { .. }))
                {
                    note(b, variable, Value::Local(value));
                }
            }
        }
        match b.body.insts[id].op {
            Op::Store { value, pointer, .. } => {
                if let Some(variable) = whole_variable(b, pointer, value)
                    && !b.module.debug.variables[variable].name.starts_with("retval")
                {
                    note(b, variable, value);
                }
            }
            // What an earlier call has left in the variable is gone.
            Op::Alloca { element, .. } if is_core_scalar(b.module, element) => {
                let (variable, unknown) = (b.body.insts[id].variable, b.bits(TypeId::PTR, 0));
                variable.into_iter().for_each(|variable| note(b, variable, unknown));
            }
            _ => {}
        }
        defined.extend((!b.body.insts[id].op.is_terminator()).then_some(id));
        Rewrite::Keep
    });
}

/// The local variable that a store replaces as a whole.
fn whole_variable(b: &Builder, pointer: Value, value: Value) -> Option<SourceVariableId> {
    let Value::Local(home) = pointer else { return None };
    let Op::Alloca { element, count: None, .. } = b.body.insts[home].op else { return None };
    b.body.insts[home].variable.filter(|_| element == b.type_of(value))
}

/// Notes each number that is stored in memory. This comes after promotion, which a note would prevent.
pub fn note_stores(module: &mut Module, body: &mut Body) {
    let mut stored = None;
    rewrite(module, body, |b, id| {
        // A store that faults has changed nothing, so the note comes after it.
        if let Some((value, pointer)) = stored.take() {
            let shape = shape_of(b, value);
            b.service(Service::Stored, &[shape, value, pointer]);
        }
        if let Op::Store { value, pointer, .. } = b.body.insts[id].op
            && b.module.debug.is_users(b.loc)
            && is_core_scalar(b.module, b.type_of(value))
            && b.type_of(value) != TypeId::PTR
        {
            stored = Some((value, pointer));
        }
        Rewrite::Keep
    });
}

/// Tells the runtime where calls start and end whose variables another call may have too: by recursion, or in
/// another thread.
pub fn note_scopes(module: &mut Module, has_threads: bool) {
    let mut callers = SideTable::<SymbolId, Vec<SymbolId>>::default();
    let mut open_calls = SideTable::<SymbolId, usize>::default();
    for (function, body) in module.bodies() {
        for call in body.placed().filter_map(|(_, inst)| inst.op.call()) {
            if let Some(callee) = module.as_symbol(call.callee) {
                callers[callee].push(function);
                open_calls[function] += 1;
            }
        }
    }
    // What is left after peeling the call graph off from its leaves leads to a cycle.
    let mut leaves: Vec<_> = module.symbols.ids().filter(|&id| open_calls[id] == 0).collect();
    while let Some(leaf) = leaves.pop() {
        for caller in std::mem::take(&mut callers[leaf]) {
            open_calls[caller] -= 1;
            leaves.extend((open_calls[caller] == 0).then_some(caller));
        }
    }
    module.edit_bodies(|module, function, body| {
        let is_shared = has_threads || open_calls[function] > 0;
        if !is_shared || !module.debug.is_users(module.symbols[function].loc) {
            return;
        }
        let mut is_first = true;
        rewrite(module, body, |b, id| {
            let is_last = matches!(b.body.insts[id].op, Op::Ret(_));
            for (applies, enter) in [(std::mem::take(&mut is_first), 1), (is_last, 0)] {
                if applies {
                    let enter = b.word(enter);
                    b.service(Service::Scope, &[enter]);
                }
            }
            Rewrite::Keep
        });
    });
}

/// Notes the value of each variable where paths meet, since a merge may have changed it. This comes last.
pub fn note_phis(module: &mut Module, body: &mut Body) {
    let mut phis = Vec::new();
    rewrite(module, body, |b, id| {
        match (&b.body.insts[id].op, b.body.insts[id].variable) {
            (Op::Phi(_), variable) => phis.extend(variable.map(|variable| (variable, id))),
            _ => phis.drain(..).for_each(|(variable, phi)| note(b, variable, Value::Local(phi))),
        }
        Rewrite::Keep
    });
}

fn note(b: &mut Builder, variable: SourceVariableId, value: Value) {
    let ty = b.type_of(value);
    if is_core_scalar(b.module, ty) {
        let (bits, pointer) =
            if ty == TypeId::PTR { (b.word(0), value) } else { (value, b.bits(TypeId::PTR, 0)) };
        let args = [b.word(variable.index() as u64), shape_of(b, value), bits, pointer];
        b.service(Service::Assign, &args);
    }
}

fn shape_of(b: &mut Builder, value: Value) -> Value {
    let ty = b.type_of(value);
    let float = if matches!(ty, TypeId::FLOAT | TypeId::DOUBLE) { FLOAT_NOTE } else { 0 };
    b.word(Shape::of(&b.module.types, ty).code() | float)
}

/// Notes a variable as unknown where nothing else needs its value. Keeping that would tell states apart.
pub fn drop_needless(module: &mut Module, body: &mut Body) {
    let unknown = [(TypeId::I64, Shape::Pointer.code()), (TypeId::I64, 0), (TypeId::PTR, 0)]
        .map(|(ty, bits)| Value::Const(module.bits(ty, bits)));
    let noted = |body: &Body, id: InstId| match module.service_call(&body.insts[id].op)? {
        (Service::Assign, &[_, _, mut bits, pointer]) => {
            while let Value::Local(id) = bits
                && let Op::Cast { value, .. } = body.insts[id].op
            {
                bits = value;
            }
            Some([bits, pointer])
        }
        _ => None,
    };
    let mut without_notes = body.clone();
    without_notes
        .blocks
        .values_mut()
        .for_each(|block| block.insts.retain(|&id| noted(body, id).is_none()));
    without_notes.remove_dead_code();
    let mut needed = without_notes.used_values();
    without_notes
        .placed()
        .map(|(id, _)| id)
        .chain(body.params.iter().copied())
        .for_each(|id| needed[id] = true);
    let is_at_hand = |value| !matches!(value, Value::Local(id) if !needed[id]);
    for id in body.placed().map(|(id, _)| id).collect::<Vec<_>>() {
        if noted(body, id).is_some_and(|values| !values.into_iter().all(is_at_hand))
            && let Op::Call(call) = &mut body.insts[id].op
        {
            call.args[1..].copy_from_slice(&unknown);
        }
    }
    body.remove_dead_code();
}
