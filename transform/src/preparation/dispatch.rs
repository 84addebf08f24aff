//! Replaces each indirect call by a choice among direct ones.
//!
//! The guest then never jumps to an address of its own making, and an abstract function pointer forks like any
//! other abstract condition.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;
use symjit_ir::interface::{Service, THREAD_MAIN};
use symjit_ir::{
    Call, ConstId, ConstantKind, IntPredicate, Module, Op, ParamAttrs, Rewrite, SideTable,
    SymbolId, SymbolKind, TypeId, Value, rewrite,
};

use super::calls;

/// C programs call functions through pointers of a slightly different type. Allowing for that multiplies the
/// candidates, so it is done only while there are at most this many signatures.
const MAX_LOOSELY_MATCHED: usize = 64;

/// What calls must have in common to share a dispatcher.
#[derive(Clone, PartialEq, Eq, Hash)]
struct CallType {
    signature: TypeId,
    args: Vec<TypeId>,
    attrs: Vec<ParamAttrs>,
}

pub fn replace_indirect_calls(module: &mut Module) {
    let candidates = address_taken(module);
    let mut dispatchers = FxHashMap::default();
    module.edit_bodies(|module, _, body| {
        rewrite(module, body, |b, id| {
            let Op::Call(call) = &b.body.insts[id].op else { return Rewrite::Keep };
            let is_direct = b
                .module
                .as_symbol(call.callee)
                .is_some_and(|callee| b.module.function(callee).is_some());
            if is_direct
                || matches!(
                    b.module.constant_kind(call.callee),
                    Some(ConstantKind::InlineAsm { .. })
                )
            {
                return Rewrite::Keep;
            }
            let args: Vec<_> = [call.callee].into_iter().chain(call.args.iter().copied()).collect();
            let attrs = if call.attrs.iter().any(|attrs| attrs.byval.is_some()) {
                call.attrs.clone()
            } else {
                Vec::new()
            };
            let call_type = CallType {
                signature: call.signature,
                args: args.iter().map(|&arg| b.type_of(arg)).collect(),
                attrs,
            };
            let dispatcher = *dispatchers
                .entry(call_type)
                .or_insert_with_key(|call_type| dispatcher(b.module, call_type, &candidates));
            Rewrite::Replace(b.call(dispatcher, args))
        });
    });
}

/// The functions that are used other than by calling them, by signature.
fn address_taken(module: &Module) -> IndexMap<TypeId, Vec<SymbolId>> {
    let mut pending = Vec::new();
    for symbol in module.symbols.values() {
        if let SymbolKind::Variable(variable) = &symbol.kind {
            pending.extend(variable.initialiser);
        }
    }
    for (_, inst) in module.bodies().flat_map(|(_, body)| body.placed()) {
        for operand in inst.op.operands().into_iter().skip(usize::from(inst.op.call().is_some())) {
            if let Value::Const(constant) = operand {
                pending.push(constant);
            }
        }
    }
    let mut seen = SideTable::<ConstId, bool>::default();
    let mut functions = IndexMap::<_, Vec<_>>::new();
    while let Some(id) = pending.pop() {
        if !std::mem::replace(&mut seen[id], true) {
            module.constants[id].for_each_part(|part| pending.push(part));
            if let Some(symbol) = module.as_symbol(Value::Const(id))
                && let Some(function) = module.function(symbol)
                && &*module.symbols[symbol].name != THREAD_MAIN
            {
                functions.entry(function.signature).or_default().push(symbol);
            }
        }
    }
    functions
}

/// A function that takes a function pointer and arguments, and calls the candidate that the pointer is.
fn dispatcher(
    module: &mut Module,
    call_type: &CallType,
    candidates: &IndexMap<TypeId, Vec<SymbolId>>,
) -> SymbolId {
    let result = module.types.signature(call_type.signature).result;
    let fits = |signature: TypeId| {
        let callee = module.types.signature(signature);
        let passes = |(&arg, &param)| calls::can_pass(module, arg, param);
        callee.params.len() < call_type.args.len()
            && call_type.args[1..].iter().zip(&callee.params).all(passes)
            && ([result, callee.result].contains(&TypeId::VOID)
                || calls::can_pass(module, callee.result, result))
    };
    let mut targets = candidates.get(&call_type.signature).cloned().unwrap_or_default();
    if candidates.len() <= MAX_LOOSELY_MATCHED {
        let others = candidates
            .iter()
            .filter(|&(&signature, _)| signature != call_type.signature && fits(signature));
        targets.extend(others.flat_map(|(_, functions)| functions));
    }
    module.synthesise("symjit.dispatch", result, &call_type.args, |b, params| {
        let pointer = b.reinterpret(params[0], TypeId::PTR);
        for target in targets {
            let address = Value::Const(b.module.address(target));
            let address_here = b.reinterpret(address, TypeId::PTR);
            let (condition, then, otherwise) = (
                b.compare(IntPredicate::Eq, pointer, address_here),
                b.new_block(""),
                b.new_block(""),
            );
            b.effect(Op::CondBr { condition, then, otherwise });
            b.block = then;
            let call = Call {
                callee: address,
                signature: call_type.signature,
                args: params[1..].to_vec(),
                attrs: call_type.attrs.clone(),
            };
            let value = b.push(Op::Call(Box::new(call)), result);
            b.effect(Op::Ret((result != TypeId::VOID).then_some(value)));
            b.block = otherwise;
        }
        b.service(Service::BadCall, &[pointer]);
        b.effect(Op::Unreachable);
    })
}
