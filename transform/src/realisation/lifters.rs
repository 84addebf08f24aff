//! Synthesises lifters. A lifter runs the native instruction if all its operands are concrete, and otherwise
//! calls the runtime, which lifts the concrete ones and asks the domain.

use symjit_ir::abi::Shape;
use symjit_ir::interface::{Kind, LIFTER_PREFIX, PAIR_PREFIX, Service, pair_contents};
use symjit_ir::{
    BinaryOp, Builder, ConstantKind, IntPredicate, Module, Op, StructType, SymbolId, Type, TypeId,
    Types, Value, WrapFlags,
};

fn spelling(types: &Types, ty: TypeId) -> String {
    match types[contents(types, ty)] {
        Type::Int(width) => format!("i{width}"),
        Type::Float(kind) => format!("f{}", kind.width()),
        _ => "ptr".into(),
    }
}

/// `ρ(α(ty))`: the concrete bits, and a handle.
pub fn pair_type(types: &mut Types, ty: TypeId) -> TypeId {
    let name = format!("{PAIR_PREFIX}{}", spelling(types, ty));
    // Ours are the newest named types, and there are few of them.
    let ours = types.named.iter().rev().take_while(|(_, named)| named.0.starts_with(PAIR_PREFIX));
    let known = ours.filter(|(_, named)| *named.0 == name).map(|(id, _)| id).next();
    let fields = StructType { fields: vec![ty, TypeId::I32], packed: false };
    let id = known.unwrap_or_else(|| types.named.push((name.into(), Some(fields))));
    types.intern(Type::Named(id))
}

/// `t` for `ρ(α(t))`, and any other type itself.
pub fn contents(types: &Types, ty: TypeId) -> TypeId {
    pair_contents(types, ty).unwrap_or(ty)
}

/// `lift`, realised: the value with a zero handle.
pub fn concrete_pair(b: &mut Builder, value: Value) -> Value {
    let ty = b.type_of(value);
    let ty = pair_type(&mut b.module.types, ty);
    match value {
        Value::Const(bits) => {
            let fields = [bits, b.module.bits(TypeId::I32, 0)].into();
            Value::Const(b.module.constants.intern(ty, ConstantKind::Aggregate(fields)))
        }
        Value::Local(_) => b.tuple(ty, &[value]),
    }
}

/// A scalar or pair as another, with the same bits and handle. Services take all values as 64-bit ones.
fn recast(b: &mut Builder, value: Value, to: TypeId) -> Value {
    let (from, types) = (b.type_of(value), &b.module.types);
    match (pair_contents(types, from), pair_contents(types, to)) {
        _ if from == to => value,
        (_, None) => b.reinterpret(value, to),
        (None, Some(inner)) => {
            let bits = b.reinterpret(value, inner);
            concrete_pair(b, bits)
        }
        (Some(_), Some(inner)) => {
            let (bits, handle) = (b.field(value, 0), b.field(value, 1));
            let bits = b.reinterpret(bits, inner);
            b.tuple(to, &[bits, handle])
        }
    }
}

/// Calls a service with `codes` and then `values`, and gives its result as type `result`.
fn serve(
    b: &mut Builder,
    service: Service,
    codes: &[u64],
    values: &[Value],
    result: TypeId,
) -> Value {
    let mut type_of = |kind: Kind| {
        if kind.is_abstract() { pair_type(&mut b.module.types, kind.ty()) } else { kind.ty() }
    };
    let params: Vec<_> = service.params().iter().copied().map(&mut type_of).collect();
    let returned = service.result().map_or(TypeId::VOID, type_of);
    let signature = b.module.types.function(returned, params.clone());
    let function = b.module.declare(service.name(), signature);
    let args: Vec<_> =
        codes.iter().map(|&code| b.word(code)).chain(values.iter().copied()).collect();
    let args = args.into_iter().zip(params).map(|(arg, ty)| recast(b, arg, ty)).collect();
    let value = b.call(function, args);
    recast(b, value, result)
}

fn finish(b: &mut Builder, value: Value) {
    b.effect(Op::Ret((b.type_of(value) != TypeId::VOID).then_some(value)));
}

/// The lifter of that name, which `write` synthesises if it is new.
fn named(
    module: &mut Module,
    name: &str,
    result: TypeId,
    params: &[TypeId],
    write: impl FnOnce(&mut Builder, &[Value]),
) -> SymbolId {
    let name = format!("{LIFTER_PREFIX}{name}");
    module.lookup(&name).unwrap_or_else(|| module.synthesise(&name, result, params, write))
}

/// Returns what `native` builds if all of `tested` are concrete, and goes on with the other case.
fn if_concrete(
    b: &mut Builder,
    tested: &[Value],
    native: impl FnOnce(&mut Builder) -> Option<Value>,
) {
    let handles: Vec<_> = tested.iter().map(|&pair| b.field(pair, 1)).collect();
    let any =
        handles[1..].iter().fold(handles[0], |any, &handle| b.binary(BinaryOp::Or, any, handle));
    let (condition, then, otherwise) = (
        b.compare_with(IntPredicate::Eq, any, 0),
        b.new_block("concrete"),
        b.new_block("abstract"),
    );
    b.effect(Op::CondBr { condition, then, otherwise });
    b.block = then;
    let result = native(b);
    b.effect(Op::Ret(result));
    b.block = otherwise;
}

/// The lifter of `lift(*)`, which takes the seed's number.
pub fn any(module: &mut Module, ty: TypeId) -> SymbolId {
    let (name, result) =
        (format!("any.{}", spelling(&module.types, ty)), pair_type(&mut module.types, ty));
    named(module, &name, result, &[TypeId::I64], |b, params| {
        let value = serve(b, Service::Any, &[], params, result);
        finish(b, value);
    })
}

/// The lifter of an instruction whose operands have the types `params`, if it is abstract.
pub fn of(module: &mut Module, op: &Op, params: &[TypeId], result: TypeId) -> Option<SymbolId> {
    let types = &module.types;
    let is_pair = |ty| pair_contents(types, ty).is_some();
    if !matches!(op, Op::Thaw { .. }) && !is_pair(*params.first()?) {
        return None;
    }
    let width = |ty| u64::from(types.scalar_width(contents(types, ty)).unwrap_or(64));
    let shape = |ty| Shape::in_memory(module, contents(types, ty)).code();
    let (from, to) = (spelling(types, params[0]), spelling(types, result));
    let through = |pointer| if is_pair(pointer) { ".indirect" } else { "" };
    let (name, service, codes) = match *op {
        Op::Binary { op, .. } => {
            let service = if op.is_division() { Service::Divide } else { Service::Arithmetic };
            (format!("{}.{to}", op.keyword()), service, vec![op as u64, width(result)])
        }
        Op::FNeg(_) => {
            (format!("fneg.{to}"), Service::Arithmetic, vec![BinaryOp::Xor as u64, width(result)])
        }
        Op::ICmp { predicate, .. } => (
            format!("icmp.{}.{from}", predicate.keyword()),
            Service::Compare,
            vec![predicate as u64, width(params[0])],
        ),
        Op::FCmp { predicate, .. } => (
            format!("fcmp.{}.{from}", predicate.keyword()),
            Service::FloatCompare,
            vec![predicate as u64, width(params[0])],
        ),
        Op::Cast { op, .. } => (
            format!("{}.{from}.{to}", op.keyword()),
            Service::Cast,
            vec![op as u64, width(params[0]), width(result)],
        ),
        Op::Select { .. } => (format!("select.{to}"), Service::Select, vec![width(result)]),
        Op::GetElementPtr { source, inbounds, .. } => {
            let stride = module.layout.size(types, source);
            (
                format!("getelementptr{}.{stride}", if inbounds { ".inbounds" } else { "" }),
                Service::Displace,
                vec![stride, inbounds.into()],
            )
        }
        Op::Lower(_) => (format!("lower.{to}"), Service::Lower, vec![width(result)]),
        Op::Choose(_) => ("choose".into(), Service::Choose, vec![]),
        Op::Assume { holds, .. } => (format!("assume.{holds}"), Service::Assume, vec![]),
        Op::Thaw { .. } => {
            (format!("thaw.{to}{}", through(params[0])), Service::Thaw, vec![shape(result)])
        }
        Op::Freeze { .. } => (
            format!("freeze.{from}{}", through(params[1])),
            Service::Freeze,
            vec![shape(params[0])],
        ),
        _ => return None,
    };
    Some(named(module, &name, result, params, |b, params| {
        let args = write_concrete_case(b, op, params, result);
        let value = serve(b, service, &codes, &args, result);
        finish(b, value);
    }))
}

/// Writes the part of a lifter that needs no domain, and gives the values to pass to the service otherwise.
fn write_concrete_case(b: &mut Builder, op: &Op, params: &[Value], result: TypeId) -> Vec<Value> {
    match *op {
        // Whether these are concrete depends on the shadow, which compiled code tests as part of the service.
        Op::Thaw { .. } => {}
        Op::Freeze { .. } => return vec![params[1], params[0]],
        Op::Lower(_) | Op::Choose(_) => if_concrete(b, params, |b| Some(b.field(params[0], 0))),
        Op::Assume { holds, .. } => {
            if_concrete(b, params, |_| None);
            return vec![params[0], b.word(holds.into())];
        }
        Op::Select { .. } => if_concrete(b, &params[..1], |b| {
            let condition = b.field(params[0], 0);
            Some(b.select(condition, params[1], params[2]))
        }),
        _ => if_concrete(b, params, |b| {
            let (mut native, mut operands) = (op.clone(), params.iter());
            native.for_each_operand_mut(|operand| {
                *operand = operands.next().map_or(*operand, |&pair| b.field(pair, 0))
            });
            if let Op::Binary { flags, .. } = &mut native {
                *flags = WrapFlags::default();
            }
            let value = b.push(native, contents(&b.module.types, result));
            Some(concrete_pair(b, value))
        }),
    }
    let mut args = params.to_vec();
    if let Op::FNeg(_) = op {
        let width = b.module.types.scalar_width(contents(&b.module.types, result)).unwrap_or(64);
        args.push(b.word(1 << (width - 1)));
    }
    args
}
