//! Variable arguments. The caller packs them as the target would on its stack, and `va_start` says that the
//! registers are used up, so the code that compilers emit for `va_arg` finds them all there.

use symjit_ir::interface::{ArgumentType, Service, VARIABLE_ARGUMENTS};
use symjit_ir::{
    BinaryOp, BlockId, Body, Builder, Inst, InstId, IntPredicate, Module, Op, ParamAttrs, Rewrite,
    SideTable, StructType, Type, TypeId, Value, rewrite,
};

use super::conventions::{Convention, List};
use super::{callee_name, calls};

/// The start of what the guest's library calls for `va_arg`.
const LIBRARY_VA_ARG: &str = "__symjit_va_arg_";

/// A stack object for one call site. It is made at the entry, so that a call in a loop does not grow the stack.
fn at_entry(b: &mut Builder, element: TypeId, align: u64) -> InstId {
    let op = Op::Alloca { element, count: None, align: Some(align) };
    let object = b.body.insts.push(Inst::new(op, TypeId::PTR, b.loc));
    b.body.blocks[BlockId::ENTRY].insts.insert(0, object);
    object
}

fn copy(b: &mut Builder, target: Value, source: Value, size: u64) {
    let args = [target, source, b.word(size), b.word(1)];
    b.service(Service::Copy, &args);
}

/// Puts arguments in a stack object, and gives its address.
pub fn pack(b: &mut Builder, args: &[Value], attrs: &[ParamAttrs]) -> Value {
    let convention = Convention::of(b.module);
    let area = at_entry(b, TypeId::I8, 16);
    let (mut end, mut fields) = (0u64, Vec::new());
    for (index, &(mut arg)) in args.iter().enumerate() {
        let mut attrs = attrs.get(index).copied().unwrap_or_default();
        if let Some(ty) = attrs.byval.take_if(|_| convention.points_to_structs) {
            let own = Value::Local(at_entry(b, ty, 16));
            copy(b, own, arg, b.module.layout.size(&b.module.types, ty));
            arg = own;
        } else if attrs.byval.is_none() && convention.points_to(b.module, b.type_of(arg)) {
            let own = Value::Local(at_entry(b, b.type_of(arg), 16));
            b.store(arg, own);
            arg = own;
        }
        let ty = attrs.byval.unwrap_or(b.type_of(arg));
        let size = b.module.layout.size(&b.module.types, ty);
        let stated = attrs.align.filter(|_| attrs.byval.is_some());
        let start = end.next_multiple_of(convention.alignment(b.module, ty, stated));
        let place = b.offset(Value::Local(area), start);
        if attrs.byval.is_some() {
            copy(b, place, arg, size);
        } else {
            b.store(arg, place);
        }
        // The object's type tells the runtime what was passed. A struct is just bytes to it.
        let size = size.min(1 << 32);
        let padded = size.next_multiple_of(convention.slot);
        let [before, bytes, after] =
            [start - end, size, padded - size].map(|len| b.module.types.array(len, TypeId::I8));
        fields.extend([before, if attrs.byval.is_some() { bytes } else { ty }, after]);
        end = start + padded;
    }
    let element = b.module.types.intern(Type::Struct(StructType { fields, packed: true }));
    b.body.insts[area].op = Op::Alloca { element, count: None, align: Some(16) };
    b.body.insts[area].name = Some(VARIABLE_ARGUMENTS.into());
    Value::Local(area)
}

/// Rewrites `va_start`, `va_copy`, `va_end` and `va_arg`. `area` has the function's own variable arguments.
pub fn lower_access(b: &mut Builder, id: InstId, area: Option<Value>) -> Option<Rewrite> {
    let (op, ty) = (&b.body.insts[id].op, b.body.insts[id].ty);
    let (action, args) = match op {
        Op::VaArg(list) => ("arg", vec![*list]),
        _ => match callee_name(b.module, op)? {
            name if name.starts_with(LIBRARY_VA_ARG) => ("arg", op.call()?.args.clone()),
            name => (name.strip_prefix("llvm.va_")?.split('.').next()?, op.call()?.args.clone()),
        },
    };
    let (action, convention) = (action.to_owned(), Convention::of(b.module));
    if convention.list == List::Unknown && b.module.debug.is_users(b.loc) {
        let what =
            format!("the `va_list` of {}", b.module.triple.as_deref().unwrap_or("this target"));
        return Some(calls::unsupported(b, ty, &what));
    }
    let well_typed = args.iter().all(|&arg| b.type_of(arg) == TypeId::PTR)
        && (ty == TypeId::VOID || action == "arg");
    match (&*action, &args[..], area) {
        ("start", &[list], Some(area)) if well_typed => {
            let cursor = b.offset(list, convention.cursor_offset());
            b.store(area, cursor);
            for &(offset, ty, bits) in convention.used_up_registers() {
                let (value, field) = (b.bits(ty, bits), b.offset(list, offset));
                b.store(value, field);
            }
        }
        ("copy", &[target, source], _) if well_typed => {
            copy(b, target, source, convention.list_size(b.module))
        }
        ("end", ..) if well_typed => {}
        ("arg", &[list], _) if well_typed => {
            return Some(Rewrite::Replace(next_argument(b, convention, list, ty)));
        }
        _ => return Some(calls::unsupported(b, ty, &format!("this use of `va_{action}`"))),
    }
    Some(Rewrite::Remove)
}

fn next_argument(b: &mut Builder, convention: Convention, list: Value, ty: TypeId) -> Value {
    if convention.points_to(b.module, ty) {
        let place = next_argument(b, convention, list, TypeId::PTR);
        return b.load(ty, place);
    }
    let cursor = b.offset(list, convention.cursor_offset());
    let mut next = b.load(TypeId::PTR, cursor);
    let align = convention.alignment(b.module, ty, None).min(16);
    if align > convention.slot {
        // In this form, no more of the address is looked at than its alignment.
        let address = b.reinterpret(next, TypeId::I64);
        let excess = b.binary_with(BinaryOp::And, address, align - 1);
        let align_word = b.word(align);
        let padding = b.binary(BinaryOp::Sub, align_word, excess);
        let indices = vec![b.binary_with(BinaryOp::And, padding, align - 1)];
        let op = Op::GetElementPtr { source: TypeId::I8, base: next, indices, inbounds: true };
        next = b.push(op, TypeId::PTR);
    }
    let size = b.module.layout.size(&b.module.types, ty).min(1 << 32);
    let after = b.offset(next, size.next_multiple_of(convention.slot));
    b.store(after, cursor);
    if b.module.types.scalar_width(ty).is_some() {
        check_read(b, next, ty, matches!(b.module.types[ty], Type::Float(_)), Reads::Whole);
    }
    b.load(ty, next)
}

/// What a function's loads of variable arguments are of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reads {
    /// Whole arguments.
    Whole,
    /// Maybe single members of a small struct, which has been passed as one number.
    Parts,
}

/// Has the runtime check each `va_arg` of a scalar that clang has expanded for x86-64: a test whether one more register of its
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
