//! The `overflow` and `conversion` checks: signed overflow (`nsw` and `abs`), shifts by the width or more, and
//! floats that do not fit an integer.
//!
//! In LLVM these give poison, which is harmless until it is used. An optimiser relies on that when
//! it moves an operation out from under its guard. So there are two rules:
//!
//! - A function that keeps a plain variable on the stack has not been optimised. There, each
//!   operation is checked where it stands.
//! - Elsewhere poison is followed at run time, through arithmetic, `select` and phis. The operation
//!   is reported only if its poison reaches a branch, a memory access, a divisor, a call or a
//!   return. `freeze` stops it.
//!
//! `--assume no-overflow` leaves out just the executions that the check would report for `nsw`.

use rustc_hash::{FxHashMap, FxHashSet};
use symjit_ir::interface::{Fault, Service};
use symjit_ir::{
    BinaryOp, BlockId, Body, Builder, CastOp, Entity, FloatPredicate, Inst, InstId, IntPredicate,
    Location, Module, Op, Rewrite, SideTable, Type, TypeId, Value, WrapFlags, rewrite,
};

use super::Options;
use super::intrinsics::integer::overflows;
use crate::code::Scalar;
use crate::code::{Code, tainted, with_code};
use crate::preparation::{callee_name, lifetime_marker};

/// What must be known about a function before it is changed.
pub struct Checks {
    is_unoptimised: bool,
    /// Instructions from here on are ours.
    original_count: usize,
    options: Options,
}

impl Checks {
    /// `None` if neither check is on.
    pub fn plan(module: &mut Module, body: &mut Body, options: Options) -> Option<Self> {
        if options.check_overflow {
            spell_out_abs(module, body);
        }
        (options.check_overflow || options.check_conversions || options.assume_no_overflow).then(
            || Self {
                is_unoptimised: has_plain_variable(module, body),
                original_count: body.insts.len(),
                options,
            },
        )
    }

    /// Checks the function's own instructions, and the `lanes` that some of them have become.
    pub fn insert(self, module: &mut Module, body: &mut Body, lanes: &FxHashSet<InstId>) {
        let is_checked = |&(id, inst): &(InstId, &Inst)| {
            (id.index() < self.original_count || lanes.contains(&id))
                && (self.options.check_overflow && can_overflow(module, inst)
                    || self.options.assume_no_overflow
                        && matches!(inst.op, Op::Binary { flags, .. } if flags.nsw)
                    || self.options.check_conversions && truncates_float(&inst.op))
                && module.debug.is_users(inst.loc)
        };
        let sources: FxHashSet<_> = body.placed().filter(is_checked).map(|(id, _)| id).collect();
        if self.is_unoptimised {
            check_in_place(module, body, &sources, self.options);
        } else if !sources.is_empty() {
            follow_poison(module, body, &sources, self.options);
        }
    }
}

/// Writes an `llvm.abs` that makes poison of the smallest integer as a negation that overflows.
fn spell_out_abs(module: &mut Module, body: &mut Body) {
    rewrite(module, body, |b, id| {
        let Inst { ref op, ty, .. } = b.body.insts[id];
        let is_abs = callee_name(b.module, op).is_some_and(|name| name.starts_with("llvm.abs."));
        let Some(&[value, is_poison]) = op.call().filter(|_| is_abs).map(|call| &call.args[..])
        else {
            return Rewrite::Keep;
        };
        let truths = match b.module.types[ty] {
            _ if b.module.as_bits(is_poison) != Some(1) || b.type_of(value) != ty => {
                return Rewrite::Keep;
            }
            Type::Int(_) => TypeId::I1,
            Type::Vector { len, element, scalable }
                if b.module.types.int_width(element).is_some() =>
            {
                b.module.types.intern(Type::Vector { len, element: TypeId::I1, scalable })
            }
            _ => return Rewrite::Keep,
        };
        let (zero, flags) = (Value::Const(b.module.zero(ty)), WrapFlags { nsw: true, nuw: false });
        let negated = b.push(Op::Binary { op: BinaryOp::Sub, flags, lhs: zero, rhs: value }, ty);
        let is_negative =
            b.push(Op::ICmp { predicate: IntPredicate::Slt, lhs: value, rhs: zero }, truths);
        Rewrite::Replace(b.select(is_negative, negated, value))
    });
}

/// Whether some scalar `alloca` of the compiler's is only loaded and stored, which any optimiser would have removed.
pub fn has_plain_variable(module: &Module, body: &Body) -> bool {
    let is_scalar = |inst: &Inst| matches!(inst.op, Op::Alloca { element, count: None, .. } if module.types.scalar_width(element).is_some());
    let mut plain: FxHashSet<_> = body
        .placed()
        .filter(|(_, inst)| is_scalar(inst) && inst.loc.line != 0)
        .map(|(id, _)| Value::Local(id))
        .collect();
    for (_, inst) in body.placed() {
        match &inst.op {
            Op::Load { access, .. } if !access.volatile => {}
            Op::Store { value, access, .. } if !access.volatile => _ = plain.remove(value),
            other if lifetime_marker(module, other).is_some() => {}
            other => other.for_each_operand(|operand| _ = plain.remove(&operand)),
        }
    }
    !plain.is_empty()
}

fn can_overflow(module: &Module, inst: &Inst) -> bool {
    let Op::Binary { op, flags, rhs, .. } = inst.op else { return false };
    let width = module.types.int_width(inst.ty).unwrap_or(0);
    flags.nsw || (op.is_shift() && module.as_bits(rhs).is_none_or(|amount| amount >= width.into()))
}

fn truncates_float(op: &Op) -> bool {
    matches!(op, Op::Cast { op: CastOp::FpToSi | CastOp::FpToUi, .. })
}

/// A way in which an instruction makes poison.
struct Hazard<'c> {
    condition: Scalar<'c>,
    /// `None` if it is assumed not to happen.
    fault: Option<Fault>,
    message: String,
}

fn end_path(builder: &mut Builder, fault: Option<Fault>, message: &str) {
    match fault {
        Some(fault) => builder.fault(fault, message),
        None => {
            let args = [builder.word(0), builder.word(1)];
            builder.service(Service::Assume, &args);
        }
    }
    builder.effect(Op::Unreachable);
}

/// That a `float` or `double`, rounded towards zero, is outside an integer type. A NaN is outside every one.
fn outside_type(value: Scalar, is_signed: bool, width: u32) -> Hazard {
    let code = value.code;
    let bits = |bound: f64| {
        if value.ty == TypeId::FLOAT { (bound as f32).to_bits().into() } else { bound.to_bits() }
    };
    let compare = |predicate, bound| {
        code.push(
            Op::FCmp { predicate, lhs: value.value, rhs: value.like(bits(bound)).value },
            TypeId::I1,
        )
    };
    let end = 2f64.powi(width as i32 - i32::from(is_signed));
    let least = if is_signed { -end } else { 0.0 };
    // Where floats lie further apart than 1, there is none between the least integer and the one before it.
    let is_coarse = bits(least - 1.0) == bits(least);
    let too_small =
        compare(if is_coarse { FloatPredicate::Ult } else { FloatPredicate::Ule }, least - 1.0);
    let message = format!(
        "a float does not fit {} {width}-bit integer",
        if is_signed { "a signed" } else { "an unsigned" }
    );
    Hazard {
        condition: too_small | compare(FloatPredicate::Uge, end),
        fault: Some(Fault::Conversion),
        message,
    }
}

fn hazards<'c>(code: Code<'c>, inst: &Inst, options: Options) -> Vec<Hazard<'c>> {
    if let Op::Cast { op, value } = inst.op {
        return vec![outside_type(
            code.scalar(value),
            op == CastOp::FpToSi,
            code.width_of(inst.ty),
        )];
    }
    let Op::Binary { op, flags, lhs, rhs } = inst.op else { return Vec::new() };
    let (a, b) = (code.scalar(lhs), code.scalar(rhs));
    let mut hazards = Vec::new();
    if op.is_shift() && options.check_overflow {
        let message =
            format!("a {0}-bit value is shifted by {0} or more, or by a negative amount", a.width);
        hazards.push(Hazard {
            condition: b.compare(IntPredicate::Uge, b.like(a.width.into())),
            fault: Some(Fault::Overflow),
            message,
        });
    }
    if flags.nsw {
        let operation = match op {
            BinaryOp::Add => "addition",
            BinaryOp::Sub => "subtraction",
            BinaryOp::Mul => "multiplication",
            _ => "left shift",
        };
        let message = format!("signed {}-bit {operation} overflows", a.width);
        let condition = if options.test_widely && a.width <= 32 && !op.is_shift() {
            let wide = |narrow: Scalar<'c>| narrow.extend(true, 64);
            wide(a).binary(op, wide(b)).compare(IntPredicate::Ne, wide(a.binary(op, b)))
        } else {
            overflows(op, true, a, b, a.binary(op, b))
        };
        hazards.push(Hazard {
            condition,
            fault: (!options.assume_no_overflow).then_some(Fault::Overflow),
            message,
        });
    }
    hazards
}

fn check_in_place(
    module: &mut Module,
    body: &mut Body,
    sources: &FxHashSet<InstId>,
    options: Options,
) {
    rewrite(module, body, |builder, id| {
        if sources.contains(&id) {
            let inst = builder.body.insts[id].clone();
            with_code(builder, |code| {
                for Hazard { condition, fault, message } in hazards(code, &inst, options) {
                    if condition.known() != Some(0) {
                        let mut builder = code.builder();
                        let (then, otherwise) = (builder.new_block(""), builder.new_block(""));
                        builder.effect(Op::CondBr { condition: condition.value, then, otherwise });
                        builder.block = then;
                        end_path(&mut builder, fault, &message);
                        builder.block = otherwise;
                    }
                }
            });
        }
        Rewrite::Keep
    });
}

/// Whether poison in an operand can make the result poison.
fn passes_poison(op: &Op) -> bool {
    matches!(op, Op::Binary { .. }) || (op.is_pure() && !matches!(op, Op::FixUndef(_)))
}

/// The operands that must not be poison.
fn demanded(module: &Module, op: &Op) -> Vec<Value> {
    match op {
        Op::Binary { op, rhs, .. } if op.is_division() => vec![*rhs],
        Op::Call(call) => {
            match module.service_of(op) {
                // These stand for instructions that may be speculated.
                Some(Service::FloatApply | Service::HostFloat) => Vec::new(),
                _ => call.args.clone(),
            }
        }
        _ if op.is_pure() => Vec::new(),
        _ => op.operands().to_vec(),
    }
}

/// Gives each value that may be poison a *blame*: 0, or the number of the hazard that made it so.
fn follow_poison(
    module: &mut Module,
    body: &mut Body,
    sources: &FxHashSet<InstId>,
    options: Options,
) {
    // In unreachable code, a value may be defined by itself.
    body.remove_unreachable_blocks();
    // A blame can be needed before it is written, so each starts as a stand-in.
    let stand_ins: FxHashMap<_, _> = (tainted(body, sources, passes_poison).into_iter())
        .map(|id| (id, body.insts.push(Inst::new(Op::Param, TypeId::I32, Location::default()))))
        .collect();
    let stand_in = |value: Value| match value {
        Value::Local(id) => stand_ins.get(&id).copied().map(Value::Local),
        Value::Const(_) => None,
    };
    let innocent = Value::Const(module.zero(TypeId::I32));
    let mut blames = SideTable::<InstId, Option<Value>>::default();
    let mut report = Report::default();
    rewrite(module, body, |builder, id| {
        let inst = builder.body.insts[id].clone();
        let demanded = demanded(builder.module, &inst.op);
        with_code(builder, |code| {
            let blame_of = |value| code.scalar(stand_in(value).unwrap_or(innocent));
            let demanded = demanded.iter().map(|&value| blame_of(value));
            report.unless_innocent(demanded.fold(code.scalar(innocent), either));
            let Some(&own) = stand_ins.get(&id) else { return };
            let blame = match inst.op {
                Op::Phi(ref incoming) => {
                    let incoming =
                        incoming.iter().map(|&(from, value)| (from, blame_of(value).value));
                    code.push(Op::Phi(incoming.collect()), TypeId::I32)
                }
                Op::Select { condition, then, otherwise } => {
                    let chosen = code.scalar(condition).select(blame_of(then), blame_of(otherwise));
                    either(blame_of(condition), chosen)
                }
                ref op => {
                    op.operands().into_iter().map(blame_of).fold(code.scalar(innocent), either)
                }
            };
            let hazards =
                if sources.contains(&id) { hazards(code, &inst, options) } else { Vec::new() };
            let blame =
                hazards.into_iter().fold(blame, |earlier, Hazard { condition, fault, message }| {
                    report.hazards.push((inst.loc, fault, message));
                    either(
                        earlier,
                        condition.select(blame.like(report.hazards.len() as u64), blame.like(0)),
                    )
                });
            blames[own] = Some(blame.value);
        });
        Rewrite::Keep
    });
    report.finish(module, body);
    body.substitute(&blames);
}

/// The first of two blames that is not 0.
fn either<'c>(first: Scalar<'c>, second: Scalar<'c>) -> Scalar<'c> {
    if second.known() == Some(0) { first } else { first.is(0).select(second, first) }
}

/// The one block of a function that turns a blame into a fault at the place of its hazard.
#[derive(Default)]
struct Report {
    block: Option<BlockId>,
    incoming: Vec<(BlockId, Value)>,
    /// Hazard number 1 comes first.
    hazards: Vec<(Location, Option<Fault>, String)>,
}

impl Report {
    fn unless_innocent(&mut self, blame: Scalar) {
        if blame.known() == Some(0) {
            return;
        }
        let condition = blame.is(0).value;
        let mut builder = blame.code.builder();
        let otherwise = *self.block.get_or_insert_with(|| builder.new_block("overflow"));
        let then = builder.new_block("");
        builder.effect(Op::CondBr { condition, then, otherwise });
        self.incoming.push((std::mem::replace(&mut builder.block, then), blame.value));
    }

    fn finish(self, module: &mut Module, body: &mut Body) {
        let Some(block) = self.block else { return };
        let mut builder = Builder { module, body, block, loc: Location::default() };
        let value = builder.push(Op::Phi(self.incoming), TypeId::I32);
        let mut cases = Vec::new();
        for (number, (loc, fault, message)) in (1..).zip(self.hazards) {
            (builder.block, builder.loc) = (builder.new_block(""), loc);
            end_path(&mut builder, fault, &message);
            cases.push((builder.module.bits(TypeId::I32, number), builder.block));
        }
        builder.block = block;
        builder.effect(match cases.pop() {
            Some((_, default)) => Op::Switch { value, default, cases },
            None => Op::Unreachable,
        });
    }
}
