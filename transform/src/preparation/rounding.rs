//! Rounding modes. In a program that calls `fesetround`, each operation that rounds looks at the mode first, and for
//! any but the usual one has the host compute on concrete operands.

use symjit_ir::host_float::{HostFunction, Operation};
use symjit_ir::interface::{Fault, FloatFunction, Service};
use symjit_ir::{
    BinaryOp, Body, Builder, CastOp, FloatKind, Inst, InstId, IntPredicate, Module, Op, Rewrite,
    SymbolId, Type, TypeId, Value, rewrite,
};

/// The library's variable for the mode, which is 0 for rounding to nearest.
const MODE: &str = "__symjit_rounding";
/// The library's conversions between floats and text, which always round to nearest.
pub const CONVERSIONS: [&str; 2] = ["__symjit_format_float", "__symjit_round_numeral"];

pub fn mode_variable(module: &Module) -> Option<SymbolId> {
    module.lookup("fesetround").and(module.lookup(MODE))
}

/// The mode, and whether it is another than to nearest.
pub fn mode(b: &mut Builder, variable: SymbolId) -> (Value, Value) {
    let address = Value::Const(b.module.address(variable));
    let mode = b.load(TypeId::I32, address);
    (mode, b.compare_with(IntPredicate::Ne, mode, 0))
}

fn require_nearest(b: &mut Builder, variable: SymbolId, what: &str) {
    let (_, is_directed) = mode(b, variable);
    b.fault_if(
        is_directed,
        Fault::Unsupported,
        &format!("{what} under another rounding mode than to nearest"),
    );
}

/// Guards what legalisation will turn into integer code that rounds to nearest.
pub fn guard(module: &mut Module, function: SymbolId, body: &mut Body, variable: SymbolId) {
    let mut is_conversion = CONVERSIONS.contains(&&*module.symbols[function].name);
    rewrite(module, body, |b, id| {
        let Inst { ref op, ty, .. } = b.body.insts[id];
        let lane = |ty| match b.module.types[ty] {
            Type::Vector { element, .. } => element,
            _ => ty,
        };
        let converted = match op {
            Op::Cast { op: CastOp::SiToFp | CastOp::UiToFp, value } => Some(*value),
            Op::Call(call)
                if super::callee_name(b.module, op).is_some_and(|it| it.contains("itofp")) =>
            {
                call.args.first().copied()
            }
            _ => None,
        };
        let is_wide = |value| b.module.types.int_width(lane(b.type_of(value))) > Some(64);
        let is_small = b.module.types.scalar_width(lane(ty)) < Some(32);
        if converted.is_some_and(|value| is_wide(value) || is_small) {
            require_nearest(b, variable, "this conversion of an integer");
        } else if !matches!(op, Op::Alloca { .. }) && std::mem::take(&mut is_conversion) {
            require_nearest(b, variable, "reading or printing a float");
        }
        Rewrite::Keep
    });
}

fn kind_of(width: Option<u32>) -> FloatKind {
    if width == Some(32) { FloatKind::Float } else { FloatKind::Double }
}

/// An instruction of core IR that rounds, as the host's operation and its operands.
fn as_operation(b: &mut Builder, id: InstId) -> Option<(Operation, Vec<Value>)> {
    let Inst { op, ty, .. } = b.body.insts[id].clone();
    let to = kind_of(b.module.types.scalar_width(ty));
    let (function, from, to, operands) = match op {
        Op::Binary {
            op: op @ (BinaryOp::FAdd | BinaryOp::FSub | BinaryOp::FMul | BinaryOp::FDiv),
            lhs,
            rhs,
            ..
        } => (HostFunction::from_keyword(op.keyword())?, to, to, vec![lhs, rhs]),
        Op::Cast { op: CastOp::FpTrunc, value } => {
            (HostFunction::Convert, FloatKind::Double, to, vec![value])
        }
        Op::Cast { op: CastOp::SiToFp, value } => {
            (HostFunction::FromSigned, to, to, vec![b.resize(CastOp::SExt, value, TypeId::I64)])
        }
        Op::Cast { op: CastOp::UiToFp, value } => (HostFunction::FromUnsigned, to, to, vec![value]),
        ref call => {
            let (Service::FloatApply, [function, width, operands @ ..]) =
                b.module.service_call(call)?
            else {
                return None;
            };
            let function = HostFunction::from_keyword(
                FloatFunction::ALL[b.module.as_bits(*function)? as usize].keyword(),
            )?;
            let kind = kind_of(b.module.as_bits(*width).map(|width| width as u32));
            (Some(function).filter(|it| it.follows_mode())?, kind, kind, operands.into())
        }
    };
    Some((Operation { function, from, to, high: false }, operands))
}

fn with_mode(b: &mut Builder, code: Value, mode: Value) -> Value {
    let mode = b.cast(CastOp::ZExt, mode, TypeId::I64);
    let mode = b.binary_with(BinaryOp::Shl, mode, Operation::MODE_SHIFT.into());
    b.binary(BinaryOp::Or, code, mode)
}

/// What [`Service::HostFloat`] takes for operands of at most 64 bits.
pub fn arguments(
    b: &mut Builder,
    code: u64,
    mode: Option<Value>,
    operands: Vec<Value>,
) -> Vec<Value> {
    let (code, mut args) = (b.word(code), vec![b.word(0); Service::HostFloat.params().len()]);
    args[0] = mode.map_or(code, |mode| with_mode(b, code, mode));
    args[1..].iter_mut().step_by(2).zip(operands).for_each(|(slot, operand)| *slot = operand);
    args
}

/// Needs core IR.
pub fn follow(module: &mut Module, body: &mut Body, variable: SymbolId) {
    rewrite(module, body, |b, id| {
        if let Some((Service::HostFloat, &[code, ..])) = b.module.service_call(&b.body.insts[id].op)
        {
            let function = b.module.as_bits(code).and_then(Operation::decode).map(|it| it.function);
            if function.is_some_and(HostFunction::follows_mode) {
                let (mode, _) = mode(b, variable);
                let code = with_mode(b, code, mode);
                if let Op::Call(call) = &mut b.body.insts[id].op {
                    call.args[0] = code;
                }
            } else if let Some(function) = function.filter(|function| !function.is_exact()) {
                require_nearest(b, variable, &format!("`{}`", function.keyword()));
            }
            return Rewrite::Keep;
        }
        let Some((operation, operands)) = as_operation(b, id) else { return Rewrite::Keep };
        let (original, (mode, is_directed)) = (b.body.insts[id].clone(), mode(b, variable));
        let [directed, nearest, after] = ["", "", ""].map(|name| b.new_block(name));
        b.effect(Op::CondBr { condition: is_directed, then: directed, otherwise: nearest });
        b.block = nearest;
        let usual = b.push(original.op, original.ty);
        b.effect(Op::Br(after));
        b.block = directed;
        let args = arguments(b, operation.encode(), Some(mode), operands);
        let bits = b.service(Service::HostFloat, &args);
        let rounded = b.reinterpret(bits, original.ty);
        b.effect(Op::Br(after));
        b.block = after;
        b.body.insts[id].op =
            Op::Phi([(nearest, usual), (directed, rounded)].into_iter().collect());
        Rewrite::Keep
    });
}
