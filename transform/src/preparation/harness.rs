//! The harness functions that are not library code: those that make an input, and those that mark an error.

use symjit_ir::interface::{Fault, Service};
use symjit_ir::{
    Body, Builder, CastOp, InstId, Linkage, Module, Op, Origin, Rewrite, Seed, SideTable,
    Signedness, SymbolId, TypeId, Value, rewrite,
};

use super::undefined::unmangled;
use super::{Options, Purpose, quiet, undefined};

#[derive(Clone, Copy)]
enum Role {
    Error,
    /// A condition of which a report says whether it can hold.
    Goal,
    /// `__VERIFIER_nondet_memory`.
    Memory,
    /// An integer of at most `width` bits, or else any value of the result type.
    Input {
        width: u32,
        signedness: Signedness,
        takes_name: bool,
    },
}

fn role(module: &Module, function: SymbolId) -> Option<Role> {
    use Signedness::*;
    let name = &*module.symbols[function].name;
    if matches!(
        name,
        "__VERIFIER_error" | "reach_error" | "_Z11reach_errorv" | "_Z16__VERIFIER_errorv"
    ) {
        return module.function(function).map(|_| Role::Error);
    }
    module.function(function).filter(|function| function.body.is_none())?;
    if name == "symjit_cover" {
        return Some(Role::Goal);
    }
    let nondet = name.strip_prefix("__VERIFIER_nondet_");
    let cbmc = unmangled(name).strip_prefix("nondet_");
    if nondet == Some("memory") {
        return Some(Role::Memory);
    }
    // One that gives nothing may write anywhere, so it stays undefined.
    if module.signature(function)?.result == TypeId::VOID
        && undefined::struct_result(module, function).is_none()
    {
        return None;
    }
    // For CBMC the name means nothing, and only the declared type counts.
    if let Some(kind) = cbmc {
        let signedness = if kind.starts_with('u') || kind == "size_t" { Unsigned } else { Signed };
        return Some(Role::Input { width: u32::MAX, signedness, takes_name: false });
    }
    let kind = nondet.or(name.strip_prefix("symjit_")).or((name == "klee_int").then_some("int"))?;
    let (width, signedness) = match kind {
        "bool" | "_Bool" => (1, Unsigned),
        "char" | "schar" => (8, Signed),
        "uchar" | "u8" | "unsigned_char" => (8, Unsigned),
        "short" => (16, Signed),
        "ushort" | "u16" => (16, Unsigned),
        "int" => (32, Signed),
        "uint" | "unsigned" | "u32" | "unsigned_int" => (32, Unsigned),
        "long" | "float" | "double" => (u32::MAX, Signed),
        "ulong" => (u32::MAX, Unsigned),
        _ if nondet.is_none() => return None,
        "size_t" | "pthread_t" | "sector_t" | "dev_t" | "gfp_t" | "mode_t" => (u32::MAX, Unsigned),
        _ if kind.trim_start_matches('_').starts_with(['u', 'U']) => (u32::MAX, Unsigned),
        _ => (u32::MAX, Signed),
    };
    Some(Role::Input { width, signedness, takes_name: nondet.is_none() })
}

pub fn replace(module: &mut Module, options: &Options) {
    let mut roles = SideTable::<SymbolId, Option<Role>>::default();
    for symbol in module.symbols.ids() {
        roles[symbol] = role(module, symbol);
    }
    module.edit_bodies(|module, _, body| {
        let destinations = destinations(module, body);
        rewrite(module, body, |b, id| {
            let Some(call) = b.body.insts[id].op.call() else { return Rewrite::Keep };
            let Some((callee, role)) =
                b.module.as_symbol(call.callee).and_then(|f| Some((f, roles[f]?)))
            else {
                return Rewrite::Keep;
            };
            let name = match role {
                Role::Input { takes_name: true, .. } => {
                    match call.args.first().and_then(|&name| quiet::constant_string(b.module, name))
                    {
                        Some(name) => Some(String::from_utf8_lossy(name).into()),
                        None => return Rewrite::Keep,
                    }
                }
                _ => destinations[id].clone(),
            };
            let args = call.args.clone();
            let result = perform(b, callee, role, name, &args, b.body.insts[id].ty, options);
            if let Op::Invoke { normal, .. } = b.body.insts[id].op {
                b.effect(Op::Br(normal));
            }
            result.map_or(Rewrite::Remove, Rewrite::Replace)
        });
        body.remove_unreachable_blocks();
    });

    // These serve calls through a pointer.
    for symbol in module.symbols.ids() {
        let Some(role @ (Role::Error | Role::Memory | Role::Input { takes_name: false, .. })) =
            roles[symbol]
        else {
            continue;
        };
        let Some(signature) = module.signature(symbol).cloned() else { continue };
        let body = module.write_body(&signature.params, |b, args| {
            let result = perform(b, symbol, role, None, args, signature.result, options);
            b.effect(Op::Ret(result));
        });
        module.symbols[symbol].linkage = Linkage::Internal;
        module.symbols[symbol].loc = Default::default();
        if let Some(function) = module.function_mut(symbol) {
            function.body = Some(body);
        }
    }
}

fn perform(
    b: &mut Builder,
    function: SymbolId,
    role: Role,
    name: Option<Box<str>>,
    args: &[Value],
    ty: TypeId,
    options: &Options,
) -> Option<Value> {
    let memory = match (role, args) {
        (Role::Memory, &[target, size]) => Some((target, size)),
        (Role::Memory, _) => {
            b.fault(
                Fault::Unsupported,
                "`__VERIFIER_nondet_memory` with other arguments than a pointer and a size",
            );
            None
        }
        _ => undefined::struct_result(b.module, function)
            .and_then(|(index, size)| Some((*args.get(index)?, b.word(size)))),
    };
    let function = b.module.symbols[function].name.clone();
    if let Some((target, size)) = memory.filter(|_| options.fill_results) {
        let args = [target, size, Value::Const(b.module.string(&function))];
        b.service(Service::MakeSymbolic, &args);
    }
    if let (Role::Goal, &[condition, message]) = (role, args)
        && (b.type_of(condition), b.type_of(message)) == (TypeId::I64, TypeId::PTR)
    {
        b.service(Service::Cover, &[condition, message]);
    }
    if let Role::Error = role {
        let plain = if function.contains("reach") { "reach_error" } else { "__VERIFIER_error" };
        b.fault(Fault::Assertion, &format!("`{plain}` was called"));
    }
    match role {
        _ if ty == TypeId::VOID => None,
        Role::Input { width, signedness, .. } if options.purpose != Purpose::Execute => {
            let seed = Seed {
                origin: Origin::Input,
                name: name.unwrap_or_else(|| (*function).into()),
                signedness,
            };
            let narrower = b.module.types.int_width(ty).is_some_and(|declared| width < declared);
            let own_type = if narrower { b.module.types.int(width) } else { ty };
            let input = b.push(Op::LiftAny(Box::new(seed)), own_type);
            Some(b.cast(
                if signedness == Signedness::Signed { CastOp::SExt } else { CastOp::ZExt },
                input,
                ty,
            ))
        }
        _ => Some(Value::Const(b.module.zero(ty))),
    }
}

/// For each call, the name of the variable that its result goes to.
fn destinations(module: &Module, body: &Body) -> SideTable<InstId, Option<Box<str>>> {
    let own_name = |id: InstId| {
        let inst = &body.insts[id];
        let is_temporary = |name: &&str| {
            ["call", "conv", "frombool", "storedv", "tobool"]
                .iter()
                .any(|temporary| name.starts_with(temporary))
        };
        inst.variable
            .map(|variable| &*module.debug.variables[variable].name)
            .or(inst.name.as_deref().filter(|name| !is_temporary(name)))
    };
    let place_name = |mut pointer: Value| {
        let mut suffix = "";
        while let Value::Local(id) = pointer
            && let Op::GetElementPtr { base, .. } = body.insts[id].op
        {
            (pointer, suffix) = (base, "[]");
        }
        let name = match pointer {
            Value::Local(id) => own_name(id)?,
            Value::Const(_) => &module.symbols[module.as_symbol(pointer)?].name,
        };
        Some(format!("{name}{suffix}").into())
    };
    let source_call = |mut value: Value| loop {
        let Value::Local(id) = value else { return None };
        match body.insts[id].op {
            Op::Cast { value: inner, .. } => value = inner,
            Op::Call(_) | Op::Invoke { .. } => return Some(id),
            _ => return None,
        }
    };
    let mut names = SideTable::<InstId, Option<Box<str>>>::default();
    for (id, inst) in body.placed() {
        let (value, pointer) = match inst.op {
            Op::Store { value, pointer, .. } => (value, Some(pointer)),
            _ => (Value::Local(id), None),
        };
        if let Some(call) = source_call(value).filter(|&call| names[call].is_none()) {
            names[call] = pointer.map_or_else(|| own_name(id).map(Into::into), place_name);
        }
    }
    names
}
