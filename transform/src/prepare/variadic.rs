//! Variable arguments. The caller packs them as x86-64 would on its stack, and `va_start` says that the
//! registers are used up, so the code that compilers emit for `va_arg` finds them all there.

use symjit_ir::interface::Service;
use symjit_ir::{BinaryOp, BlockId, Builder, Inst, InstId, Op, ParamAttrs, Rewrite, TypeId, Value};

use super::{callee_name, calls};

const VA_LIST_SIZE: u64 = 24;
/// Where a `va_list` has the pointer to the next argument on the stack.
const NEXT_ARGUMENT: u64 = 8;
/// The offsets into the register save area at which no general and no vector register is left.
const REGISTERS_USED_UP: [u64; 2] = [48, 176];

/// Puts arguments in a stack object, and gives its address.
pub fn pack(b: &mut Builder, args: &[Value], attrs: &[ParamAttrs]) -> Value {
    // One object for each call site, made at the entry, so that a call in a loop does not grow the stack.
    let area = b.body.insts.push(Inst {
        name: Some("variable arguments".into()),
        ..Inst::new(Op::Unreachable, TypeId::PTR, b.loc)
    });
    b.body.blocks[BlockId::ENTRY].insts.insert(0, area);
    let mut end = 0u64;
    for (index, &arg) in args.iter().enumerate() {
        let attrs = attrs.get(index).copied().unwrap_or_default();
        let ty = attrs.byval.unwrap_or(b.type_of(arg));
        let (size, align) =
            (b.module.layout.size(&b.module.types, ty), b.module.layout.align(&b.module.types, ty));
        let is_wide = b.module.types.int_width(ty) == Some(128);
        let start = end.next_multiple_of(if is_wide {
            16
        } else {
            attrs.align.filter(|_| attrs.byval.is_some()).unwrap_or(align).max(8)
        });
        let place = b.offset(Value::Local(area), start);
        if attrs.byval.is_some() {
            let args = [place, arg, b.word(size), b.word(0)];
            b.service(Service::Copy, &args);
        } else {
            b.store(arg, place);
        }
        end = start + size.min(1 << 32).next_multiple_of(8);
    }
    let element = b.module.types.array(end, TypeId::I8);
    b.body.insts[area].op = Op::Alloca { element, count: None, align: Some(16) };
    Value::Local(area)
}

/// Rewrites `va_start`, `va_copy`, `va_end` and `va_arg`. `area` has the function's own variable arguments.
pub fn lower_access(b: &mut Builder, id: InstId, area: Option<Value>) -> Option<Rewrite> {
    let (op, ty) = (&b.body.insts[id].op, b.body.insts[id].ty);
    let (action, args) = match op {
        Op::VaArg(list) => ("arg", vec![*list]),
        _ => (
            callee_name(b.module, op)?.strip_prefix("llvm.va_")?.split('.').next()?,
            op.call()?.args.clone(),
        ),
    };
    let action = action.to_owned();
    let triple = b.module.triple.clone().unwrap_or_else(|| "x86_64".into());
    let is_system_v = triple.starts_with("x86_64")
        && !["windows", "mingw", "cygwin", "uefi"].iter().any(|os| triple.contains(os));
    if !is_system_v && b.module.debug.is_users(b.loc) {
        return Some(calls::unsupported(
            b,
            ty,
            &format!("the `va_list` of {triple} (compile for x86_64-linux-gnu)"),
        ));
    }
    let well_typed = args.iter().all(|&arg| b.type_of(arg) == TypeId::PTR)
        && (ty == TypeId::VOID || action == "arg");
    match (&*action, &args[..], area) {
        ("start", &[list], Some(area)) if well_typed => {
            let [general, vector] = REGISTERS_USED_UP.map(|offset| b.bits(TypeId::I32, offset));
            for (offset, value) in
                [(0, general), (4, vector), (NEXT_ARGUMENT, area), (16, b.bits(TypeId::PTR, 0))]
            {
                let field = b.offset(list, offset);
                b.store(value, field);
            }
        }
        ("copy", &[target, source], _) if well_typed => {
            let args = [target, source, b.word(VA_LIST_SIZE), b.word(1)];
            b.service(Service::Copy, &args);
        }
        ("end", ..) if well_typed => {}
        ("arg", &[list], _) if well_typed => {
            let field = b.offset(list, NEXT_ARGUMENT);
            let mut next = b.load(TypeId::PTR, field);
            let align = b.module.layout.align(&b.module.types, ty);
            if align > 8 || b.module.types.int_width(ty) == Some(128) {
                let address = b.reinterpret(next, TypeId::I64);
                let padding = b.binary_with(BinaryOp::And, address, 8);
                next = b.push(
                    Op::GetElementPtr {
                        source: TypeId::I8,
                        base: next,
                        indices: vec![padding],
                        inbounds: true,
                    },
                    TypeId::PTR,
                );
            }
            let after = b.offset(
                next,
                b.module.layout.size(&b.module.types, ty).min(1 << 32).next_multiple_of(8),
            );
            b.store(after, field);
            return Some(Rewrite::Replace(b.load(ty, next)));
        }
        _ => return Some(calls::unsupported(b, ty, &format!("this use of `va_{action}`"))),
    }
    Some(Rewrite::Remove)
}
