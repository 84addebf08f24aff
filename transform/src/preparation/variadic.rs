//! Variable arguments. The caller packs them as x86-64 would on its stack, and `va_start` says that the
//! registers are used up, so the code that compilers emit for `va_arg` finds them all there.

use symjit_ir::interface::{ArgumentType, Service, VARIABLE_ARGUMENTS};
use symjit_ir::{
    BinaryOp, BlockId, Body, Builder, Inst, InstId, IntPredicate, Module, Op, ParamAttrs, Rewrite,
    SideTable, StructType, Type, TypeId, Value, rewrite,
};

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
        name: Some(VARIABLE_ARGUMENTS.into()),
        ..Inst::new(Op::Unreachable, TypeId::PTR, b.loc)
    });
    b.body.blocks[BlockId::ENTRY].insts.insert(0, area);
    let (mut end, mut fields) = (0u64, Vec::new());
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
        // The object's type tells the runtime what was passed. A struct is just bytes to it.
        let size = size.min(1 << 32);
        let [before, bytes, after] = [start - end, size, size.next_multiple_of(8) - size]
            .map(|len| b.module.types.array(len, TypeId::I8));
        fields.extend([before, if attrs.byval.is_some() { bytes } else { ty }, after]);
        end = start + size.next_multiple_of(8);
    }
    let element = b.module.types.intern(Type::Struct(StructType { fields, packed: true }));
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
            if b.module.types.scalar_width(ty).is_some() {
                check_read(b, next, ty, matches!(b.module.types[ty], Type::Float(_)), Reads::Whole);
            }
            return Some(Rewrite::Replace(b.load(ty, next)));
        }
        _ => return Some(calls::unsupported(b, ty, &format!("this use of `va_{action}`"))),
    }
    Some(Rewrite::Remove)
}

/// What a function's loads of variable arguments are of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reads {
    /// Whole arguments.
    Whole,
    /// Maybe single members of a small struct, which has been passed as one number.
    Parts,
}

/// Has the runtime check each `va_arg` of a scalar that clang has expanded: a test whether one more register of its
/// kind is left, and a load from either that register's place or the stack.
pub fn check_reads(
    module: &mut Module,
    body: &mut Body,
    reads: impl FnOnce(&Module, &Body) -> Reads,
) {
    let mut is_float = SideTable::<BlockId, Option<bool>>::default();
    let mut any = false;
    for block in body.blocks.ids() {
        if let Op::CondBr { condition: Value::Local(test), then, otherwise } =
            body.insts[body.terminator(block)].op
            && let Op::ICmp { predicate, rhs, .. } = body.insts[test].op
            && let Some(last @ (40 | 160)) = module
                .as_bits(rhs)
                .map(|limit| limit.wrapping_sub((predicate == IntPredicate::Ult).into()))
            && matches!(predicate, IntPredicate::Ule | IntPredicate::Ult | IntPredicate::Ugt)
        {
            is_float[if predicate == IntPredicate::Ugt { then } else { otherwise }] =
                Some(last == 160);
            any = true;
        }
    }
    if !any {
        return;
    }
    let reads = reads(module, body);
    // The runtime ignores a pointer to anything else, so code that only looks alike comes to no harm.
    rewrite(module, body, |b, id| {
        if let Op::Load { pointer: pointer @ Value::Local(place), .. } = b.body.insts[id].op
            && let Op::Phi(incoming) = &b.body.insts[place].op
            && let [(first, _), (second, _)] = incoming[..]
            && let Some(is_float) = is_float[first].or(is_float[second])
        {
            check_read(b, pointer, b.body.insts[id].ty, is_float, reads);
        }
        Rewrite::Keep
    });
}

fn check_read(b: &mut Builder, pointer: Value, ty: TypeId, is_float: bool, reads: Reads) {
    if let Ok(size) = b.module.layout.store_size(&b.module.types, ty).try_into() {
        let ty = b.word(ArgumentType { is_float, size, may_be_part: reads == Reads::Parts }.code());
        b.service(Service::Argument, &[pointer, ty]);
    }
}
