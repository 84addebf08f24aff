//! Exception flags. In a program that tests them, the host works out those of each basic operation on `float` and
//! `double`, from concrete operands. Whatever else may raise a flag makes it doubtful, and to test it is unsupported.

use symjit_ir::host_float::flags::{ALL, INEXACT, INVALID, doubtful};
use symjit_ir::host_float::{HostFunction, Operation};
use symjit_ir::interface::Service;
use symjit_ir::{
    BinaryOp, Builder, CastOp, FloatKind, FloatPredicate, InstId, Module, Op, Rewrite, Type,
    TypeId, Value, rewrite,
};

use super::{callee_name, rounding};

const FLAGS: &str = "__symjit_float_flags";

pub fn track(module: &mut Module) {
    let Some((variable, mode)) = module
        .lookup("fetestexcept")
        .and(module.lookup(FLAGS))
        .map(|id| (id, rounding::mode_variable(module)))
    else {
        return;
    };
    module.edit_bodies(|module, function, body| {
        let symbol = &module.symbols[function];
        let is_users = module.debug.is_users(symbol.loc);
        let mut is_conversion = rounding::CONVERSIONS.contains(&&*symbol.name);
        rewrite(module, body, |b, id| {
            let raised = match effect(b, id) {
                Effect::None
                    if !matches!(b.body.insts[id].op, Op::Alloca { .. })
                        && std::mem::take(&mut is_conversion) =>
                {
                    b.word(doubtful(ALL))
                }
                Effect::None => return Rewrite::Keep,
                Effect::Known(operation, operands) if is_users => {
                    let mode = mode.map(|variable| rounding::mode(b, variable).0);
                    let args = rounding::arguments(
                        b,
                        operation.encode() | Operation::FOR_FLAGS,
                        mode,
                        operands,
                    );
                    b.service(Service::HostFloat, &args)
                }
                Effect::Known(..) => b.word(doubtful(ALL)),
                Effect::Compares(lhs, rhs) => {
                    let is_unordered =
                        b.push(Op::FCmp { predicate: FloatPredicate::Uno, lhs, rhs }, TypeId::I1);
                    let (then, otherwise) = (b.word(doubtful(INVALID)), b.word(0));
                    b.push(Op::Select { condition: is_unordered, then, otherwise }, TypeId::I64)
                }
                Effect::May(flags) => b.word(doubtful(flags)),
            };
            let (address, raised) = (
                Value::Const(b.module.address(variable)),
                b.resize(CastOp::ZExt, raised, TypeId::I32),
            );
            let earlier = b.load(TypeId::I32, address);
            let all = b.binary(BinaryOp::Or, earlier, raised);
            b.store(all, address);
            Rewrite::Keep
        });
    });
}

enum Effect {
    None,
    Known(Operation, Vec<Value>),
    /// Compilers differ on whether a comparison with a NaN raises a flag.
    Compares(Value, Value),
    May(u64),
}

fn effect(b: &mut Builder, id: InstId) -> Effect {
    let (op, ty) = (b.body.insts[id].op.clone(), b.body.insts[id].ty);
    let has_floats = |ty| match b.module.types[ty] {
        Type::Vector { element, .. } => matches!(b.module.types[element], Type::Float(_)),
        ref scalar => matches!(scalar, Type::Float(_)),
    };
    let (name, operands) = match &op {
        Op::Binary { op, lhs, rhs, .. } if has_floats(ty) => (op.keyword(), vec![*lhs, *rhs]),
        Op::Cast { op: CastOp::Bitcast, .. } => return Effect::None,
        Op::Cast { op, value } if has_floats(ty) || has_floats(b.type_of(*value)) => {
            (op.keyword(), vec![*value])
        }
        Op::FCmp { lhs, rhs, .. } => ("fcmp", vec![*lhs, *rhs]),
        _ => {
            let is_undefined =
                |callee| b.module.as_symbol(callee).is_some_and(|it| b.module.body(it).is_none());
            let Some((call, name)) =
                op.call().filter(|call| is_undefined(call.callee)).zip(callee_name(b.module, &op))
            else {
                return Effect::None;
            };
            let is_maths =
                call.args.iter().any(|&arg| has_floats(b.type_of(arg))) || name.contains("itofp");
            if !is_maths || b.module.service_of(&op).is_some() {
                return Effect::None;
            }
            let name =
                name.trim_start_matches("llvm.").trim_start_matches("experimental.constrained.");
            let name = name.split('.').next().unwrap_or(name);
            let count = if matches!(name, "fadd" | "fsub" | "fmul" | "fdiv" | "fcmp" | "fcmps") {
                2
            } else {
                1
            };
            (name, call.args.iter().copied().take(count).collect())
        }
    };
    let kind = |ty| match b.module.types[ty] {
        Type::Float(kind @ (FloatKind::Float | FloatKind::Double)) => Some(kind),
        _ => None,
    };
    let source = b.type_of(operands[0]);
    let (from, to, is_word) =
        (kind(source), kind(ty), b.module.types.int_width(source).is_some_and(|width| width <= 64));
    let (function, from, to) = match (name, from, to) {
        ("fabs" | "copysign" | "is" | "dbg", ..) => return Effect::None,
        ("fcmp" | "fcmps", Some(_), _) => return Effect::Compares(operands[0], operands[1]),
        ("fptosi" | "fptoui", ..) => return Effect::May(INVALID | INEXACT),
        ("fadd" | "fsub" | "fmul" | "fdiv", Some(from), _) => {
            (HostFunction::from_keyword(name), from, from)
        }
        ("sqrt" | "sqrtf", Some(from), _) => (Some(HostFunction::Sqrt), from, from),
        ("fptrunc" | "fpext", Some(from), Some(to)) => (Some(HostFunction::Convert), from, to),
        ("sitofp" | "uitofp", _, Some(to)) if is_word => (HostFunction::from_keyword(name), to, to),
        _ => return Effect::May(ALL),
    };
    let operands = match function {
        Some(HostFunction::FromSigned) => vec![b.resize(CastOp::SExt, operands[0], TypeId::I64)],
        _ => operands,
    };
    function.map_or(Effect::May(ALL), |function| {
        Effect::Known(Operation { function, from, to, high: false }, operands)
    })
}
