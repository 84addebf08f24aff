//! Makes each call match its callee exactly, and spells out `byval` and inline assembly.

use symjit_ir::interface::{Fault, Service};
use symjit_ir::{
    Architecture, Body, Builder, Call, ConstantKind, FunctionType, Inst, Module, Op, ParamAttrs,
    Rewrite, SideTable, SymbolId, Type, TypeId, Value, rewrite,
};

use super::variadic;

pub fn simplify(module: &mut Module) {
    // The signatures as the program wrote them. A variadic function gets one more parameter below.
    let mut declared = SideTable::<SymbolId, Option<FunctionType>>::default();
    // The library is compiled for x86, which returns structs in memory that other processors return in registers.
    let mut needs_result_pointer = SideTable::<SymbolId, bool>::default();
    let is_x86_64 = module.target().architecture == Architecture::X86_64;
    for symbol in module.symbols.ids() {
        needs_result_pointer[symbol] = !is_x86_64
            && !module.debug.is_users(module.symbols[symbol].loc)
            && module.function(symbol).is_some_and(|function| has_result_pointer(&function.attrs));
        declared[symbol] = module.signature(symbol).cloned();
        let Some(signature) = declared[symbol].as_ref().filter(|signature| signature.variadic)
        else {
            continue;
        };
        let fixed = module.types.function(
            signature.result,
            signature.params.iter().copied().chain([TypeId::PTR]).collect(),
        );
        if let Some(function) = module.function_mut(symbol)
            && let Some(body) = &mut function.body
        {
            function.signature = fixed;
            body.params.push(body.insts.push(Inst::new(
                Op::Param,
                TypeId::PTR,
                Default::default(),
            )));
        }
    }
    module.edit_bodies(|module, function, body| {
        let attrs = module
            .function_mut(function)
            .map(|function| std::mem::take(&mut function.attrs))
            .unwrap_or_default();
        copy_byval_params(module, body, &attrs);
        let is_variadic = declared[function].as_ref().is_some_and(|signature| signature.variadic);
        let extra_args = body.params.last().copied().filter(|_| is_variadic).map(Value::Local);
        rewrite(module, body, |b, id| {
            if let Some(rewritten) = variadic::lower_access(b, id, extra_args) {
                return rewritten;
            }
            let Inst { op: Op::Call(call), ty, .. } = &mut b.body.insts[id] else {
                return Rewrite::Keep;
            };
            let (attrs, ty) = (std::mem::take(&mut call.attrs), *ty);
            let Some((callee, signature)) =
                b.module.as_symbol(call.callee).and_then(|f| Some((f, declared[f].as_ref()?)))
            else {
                let call = (**call).clone();
                return inline_assembly(b, &call, ty);
            };
            let is_defined = b.module.body(callee).is_some();
            if b.module.types.signature(call.signature) == signature
                && !(signature.variadic && is_defined)
            {
                return Rewrite::Keep;
            }
            let args = call.args.clone();
            let can_fit = !needs_result_pointer[callee] || has_result_pointer(&attrs);
            let adapted = can_fit.then(|| adapt(b, callee, signature, &args, &attrs, ty));
            adapted.flatten().unwrap_or_else(|| {
                let name = b.module.symbols[callee].name.clone();
                unsupported(
                    b,
                    ty,
                    &format!("a call of `{name}` with types that do not fit its definition"),
                )
            })
        });
    });
}

fn has_result_pointer(attrs: &[ParamAttrs]) -> bool {
    attrs.first().is_some_and(|attrs| attrs.sret.is_some())
}

/// Whether a value of one type arrives as the other: both travel in the same kind of register.
pub fn can_pass(module: &Module, from: TypeId, to: TypeId) -> bool {
    // With 32-bit registers, a wider integer would shift the arguments after it.
    let in_general_register = |ty| match module.types[lone_element(module, ty).unwrap_or(ty)] {
        Type::Int(width) => width <= module.layout.pointer_width,
        ref other => matches!(other, Type::Ptr { .. }),
    };
    from == to
        || in_general_register(from)
            && in_general_register(to)
            && lone_element(module, to).is_none()
}

/// The element of an array of one, as which ARM passes a small struct such as a `va_list`.
fn lone_element(module: &Module, ty: TypeId) -> Option<TypeId> {
    if let Type::Array { len: 1, element } = module.types[ty] { Some(element) } else { None }
}

fn pass(b: &mut Builder, value: Value, to: TypeId) -> Value {
    let from = b.type_of(value);
    let is_wrapped = from != to && lone_element(b.module, from).is_some();
    let value = if is_wrapped { b.field(value, 0) } else { value };
    b.reinterpret(value, to)
}

/// Calls `callee` with its own signature. What the caller does not provide is undefined.
fn adapt(
    b: &mut Builder,
    callee: SymbolId,
    signature: &FunctionType,
    args: &[Value],
    attrs: &[ParamAttrs],
    ty: TypeId,
) -> Option<Rewrite> {
    let convert = |b: &mut Builder, value: Option<Value>, to| match value {
        Some(value) => can_pass(b.module, b.type_of(value), to).then(|| pass(b, value, to)),
        None => Some(Value::Const(b.module.constants.intern(to, ConstantKind::Undef))),
    };
    let fixed = signature
        .params
        .iter()
        .enumerate()
        .map(|(index, &param)| convert(b, args.get(index).copied(), param));
    let mut passed = fixed.collect::<Option<Vec<_>>>()?;
    if signature.variadic {
        let (extra, attrs) = (
            args.get(passed.len()..).unwrap_or_default(),
            attrs.get(passed.len()..).unwrap_or_default(),
        );
        match b.module.body(callee) {
            Some(_) => passed.push(variadic::pack(b, extra, attrs)),
            None => passed.extend(extra),
        }
    }
    let result = b.call(callee, passed);
    if ty == TypeId::VOID {
        return Some(Rewrite::Remove);
    }
    convert(b, (signature.result != TypeId::VOID).then_some(result), ty).map(Rewrite::Replace)
}

/// Ends the path at an instruction whose result has type `ty`.
pub fn unsupported(b: &mut Builder, ty: TypeId, what: &str) -> Rewrite {
    b.fault(Fault::Unsupported, what);
    if ty == TypeId::VOID {
        Rewrite::Remove
    } else {
        Rewrite::Replace(Value::Const(b.module.zero(ty)))
    }
}

/// Assembly that does nothing is an optimisation barrier, which may hand its one input back.
fn inline_assembly(b: &mut Builder, call: &Call, ty: TypeId) -> Rewrite {
    let Some(ConstantKind::InlineAsm { template, constraints }) =
        b.module.constant_kind(call.callee)
    else {
        return Rewrite::Keep;
    };
    let template = String::from_utf8_lossy(template).into_owned();
    let is_idle = |line: &str| {
        matches!(
            line,
            "" | "nop" | "pause" | "rep" | "rep nop" | "mfence" | "lfence" | "sfence" | "yield"
        )
    };
    if template.split([';', '\n']).map(str::trim).all(|line| {
        is_idle(line) || line.starts_with('#') || line.starts_with("/*") && line.ends_with("*/")
    }) {
        let mut inputs = constraints.split(|&byte| byte == b',').filter(|part| {
            !part.starts_with(b"~") && (!part.starts_with(b"=") || part.contains(&b'*'))
        });
        let tied =
            inputs.position(|part| part == b"0").and_then(|position| call.args.get(position));
        match tied {
            _ if ty == TypeId::VOID => return Rewrite::Remove,
            Some(&input) if b.type_of(input) == ty => return Rewrite::Replace(input),
            _ => {}
        }
    }
    unsupported(b, ty, &format!("the inline assembly `{}`", template.escape_default()))
}

/// Makes the callee copy each `byval` argument to its own stack.
fn copy_byval_params(module: &mut Module, body: &mut Body, attrs: &[ParamAttrs]) {
    let by_value =
        body.params.iter().zip(attrs).filter_map(|(&param, attrs)| Some((param, attrs.byval?)));
    let by_value: Vec<_> = by_value.collect();
    if by_value.is_empty() {
        return;
    }
    let mut pending = Some(by_value);
    rewrite(module, body, |b, _| {
        for (old, element) in pending.take().into_iter().flatten() {
            // The old parameter becomes the copy, so that its uses need no change.
            let param = b.body.insts.push(Inst::new(Op::Param, b.body.insts[old].ty, b.loc));
            b.body.params.iter_mut().filter(|slot| **slot == old).for_each(|slot| *slot = param);
            b.body.insts[old].op = Op::Alloca { element, count: None, align: None };
            b.body.blocks[b.block].insts.push(old);
            let size = b.module.layout.size(&b.module.types, element);
            let args = [Value::Local(old), Value::Local(param), b.word(size), b.word(0)];
            b.service(Service::Copy, &args);
        }
        Rewrite::Keep
    });
}
