//! Tells the runtime the values of source variables, which promotion would otherwise leave nameless.

use symjit_ir::abi::Shape;
use symjit_ir::interface::Service;
use symjit_ir::{
    Body, Builder, Entity, InstId, Module, Op, Rewrite, Signedness, SourceVariable,
    SourceVariableId, TypeId, Value, rewrite,
};

use super::is_core_scalar;

/// Notes each store to a scalar local variable, and each value that an optimiser has said is a variable's.
/// This comes before promotion.
pub fn note_assignments(module: &mut Module, body: &mut Body) {
    for id in body.insts.ids() {
        let inst = &mut body.insts[id];
        if let (Op::Alloca { .. }, None, Some(name)) = (&inst.op, inst.variable, &inst.name) {
            let variable = SourceVariable {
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
        if let Op::Store { value, pointer: Value::Local(home), .. } = b.body.insts[id].op
            && let Op::Alloca { element, count: None, .. } = b.body.insts[home].op
            && let Some(variable) =
                b.body.insts[home].variable.filter(|_| element == b.type_of(value))
            && !b.module.debug.variables[variable].name.starts_with("retval")
        {
            note(b, variable, value);
        }
        defined.extend((!b.body.insts[id].op.is_terminator()).then_some(id));
        Rewrite::Keep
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
        let args = [
            b.word(variable.index() as u64),
            b.word(Shape::of(&b.module.types, ty).code()),
            bits,
            pointer,
        ];
        b.service(Service::Assign, &args);
    }
}

/// Drops the notes of values that nothing else needs. Keeping such a value would tell states apart.
pub fn drop_needless(module: &Module, body: &mut Body) {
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
    for block in body.blocks.ids() {
        let mut insts = std::mem::take(&mut body.blocks[block].insts);
        insts.retain(|&id| noted(body, id).is_none_or(|values| values.into_iter().all(is_at_hand)));
        body.blocks[block].insts = insts;
    }
    body.remove_dead_code();
}
