//! Makes the lives of stack objects explicit.

use symjit_ir::interface::{Service, Stage, Storage};
use symjit_ir::{
    BinaryOp, Body, CastOp, InstId, IntPredicate, Module, Op, Rewrite, SideTable, TypeId, Value,
    abi, rewrite,
};

use super::{Options, callee_name};

/// The object whose lifetime an instruction starts or ends.
pub fn lifetime_marker(module: &Module, op: &Op) -> Option<Value> {
    let Op::Call(call) = op else { return None };
    call.args
        .last()
        .copied()
        .filter(|_| callee_name(module, op).is_some_and(|name| name.starts_with("llvm.lifetime.")))
}

/// The same, with the stage that the object comes to.
pub fn lifetime_stage(module: &Module, op: &Op) -> Option<(Value, Stage)> {
    let object = lifetime_marker(module, op)?;
    let starts = callee_name(module, op)?.starts_with("llvm.lifetime.start");
    Some((object, if starts { Stage::Started } else { Stage::Ended }))
}

/// Marks the allocas that are out of scope until a marker starts their lifetime.
pub fn scoped_allocas(module: &Module, body: &Body) -> SideTable<InstId, bool> {
    let mut is_scoped = SideTable::default();
    for (_, inst) in body.placed() {
        if let Some((Value::Local(id), Stage::Started)) = lifetime_stage(module, &inst.op) {
            is_scoped[id] = matches!(body.insts[id].op, Op::Alloca { count: None, .. });
        }
    }
    is_scoped
}

/// Frees a function's stack objects when it returns, and passes variable sizes and lifetimes to the runtime.
pub fn manage(module: &mut Module, body: &mut Body, options: &Options) {
    let allocates = body.placed().any(|(_, inst)| matches!(inst.op, Op::Alloca { .. }));
    let (mut height, is_scoped) = (None, scoped_allocas(module, body));
    rewrite(module, body, |b, id| {
        if allocates && height.is_none() {
            height = Some(b.service(Service::StackSave, &[]));
        }
        if is_scoped[id] {
            b.body.blocks[b.block].insts.push(id);
            let args = [Value::Local(id), b.word(Stage::Pending as u64)];
            b.service(Service::Lifetime, &args);
            return Rewrite::Remove;
        }
        if let Some((object, stage)) = lifetime_stage(b.module, &b.body.insts[id].op) {
            if b.type_of(object) == TypeId::PTR {
                let args = [object, b.word(stage as u64)];
                b.service(Service::Lifetime, &args);
            }
            let ty = b.body.insts[id].ty;
            return if ty == TypeId::VOID {
                Rewrite::Remove
            } else {
                Rewrite::Replace(Value::Const(b.module.zero(ty)))
            };
        }
        match (&b.body.insts[id].op, height) {
            (Op::Ret(_), Some(height)) => _ = b.service(Service::StackRestore, &[height]),
            (&Op::Alloca { element, count: Some(count), .. }, _) => {
                // Capping both factors keeps a product that is too large from wrapping to a small one.
                let (count, limit) =
                    (b.resize(CastOp::ZExt, count, TypeId::I64), b.word(abi::REACH));
                let fits = b.compare(IntPredicate::Ult, count, limit);
                let count = b.select(fits, count, limit);
                let size = b.binary_with(
                    BinaryOp::Mul,
                    count,
                    b.module.layout.size(&b.module.types, element).min(abi::REACH),
                );
                let args = [b.word(Storage::Stack as u64), size, b.word(0)];
                let object = b.service(Service::Allocate, &args);
                // In a run, a name would change how tests refer to its uninitialised bytes.
                if let (Value::Local(call), true) = (object, options.is_for_proof) {
                    b.body.insts[call].variable = b.body.insts[id].variable;
                }
                return Rewrite::Replace(object);
            }
            _ => {}
        }
        Rewrite::Keep
    });
}
