//! CBMC's `__CPROVER_uninterpreted_*`: functions whose result is arbitrary, but the same for the same arguments.

use symjit_ir::{Module, Op, Rewrite, TypeId, Value, rewrite};

use super::start::call_library;
use super::{callee_name, is_core_scalar};

const PREFIX: &str = "__CPROVER_uninterpreted_";
/// As many as the library's `__symjit_uninterpreted` takes. A call with more stays undefined.
const MAX_ARGUMENTS: usize = 4;

pub fn replace(module: &mut Module) {
    if !module.symbols.values().any(|symbol| symbol.name.starts_with(PREFIX)) {
        return;
    }
    module.edit_bodies(|module, _, body| {
        rewrite(module, body, |b, id| {
            let (op, ty) = (b.body.insts[id].op.clone(), b.body.insts[id].ty);
            let (Op::Call(call), Some(name)) = (&op, callee_name(b.module, &op)) else {
                return Rewrite::Keep;
            };
            let mut types = call.args.iter().map(|&arg| b.type_of(arg)).chain([ty]);
            let is_undefined =
                b.module.as_symbol(call.callee).is_some_and(|it| b.module.body(it).is_none());
            if !name.starts_with(PREFIX)
                || !is_undefined
                || call.args.len() > MAX_ARGUMENTS
                || !types.all(|ty| is_core_scalar(b.module, ty))
            {
                return Rewrite::Keep;
            }
            let name = name.to_owned();
            let width = b.module.types.scalar_width(ty).unwrap_or(64);
            let mut args = vec![Value::Const(b.module.string(&name)), b.word(width.into())];
            args.extend(call.args.iter().map(|&arg| b.reinterpret(arg, TypeId::I64)));
            args.resize(2 + MAX_ARGUMENTS, b.word(0));
            let result = call_library(b, "__symjit_uninterpreted", TypeId::I64, args);
            Rewrite::Replace(b.reinterpret(result, ty))
        });
    });
}
