//! The second level: an integer of over 64 bits becomes limbs, least significant first.
//!
//! The last limb has just the bits that are left, so `i80` is an `i64` and an `i16`.

mod arithmetic;

use rustc_hash::FxHashMap;
use symjit_ir::interface::Fault;
use symjit_ir::{
    BinaryOp, BlockId, Body, CastOp, ConstId, ConstantKind, Inst, IntPredicate, Module, Op,
    SymbolId, TypeId,
};

use super::shape::result_type;
use super::split::{Expander, Site, give_results, take_results};
use super::{Result, unsupported};
use crate::code::Scalar;
use crate::code::{values, with_code};

type Number<'c> = Vec<Scalar<'c>>;

/// Expands wide instructions. Long expansions go into functions that the whole module shares.
#[derive(Default)]
pub struct Limbs {
    /// By operation and number of limbs.
    helpers: FxHashMap<(BinaryOp, usize), SymbolId>,
}

impl Expander for Limbs {
    fn claims(&self, _: &Module, _: &Body, _: &Inst) -> bool {
        false
    }

    fn expand<'c>(&mut self, site: &Site<'_, 'c>) -> Result<Number<'c>> {
        let operand = |index: usize| -> Number {
            site.operands[index].parts.iter().map(|limb| limb.fixed()).collect()
        };
        let limbs = match *site.op {
            Op::Binary { op, .. } => self.binary(op, &operand(0), &operand(1)),
            Op::ICmp { predicate, .. } => vec![compare(predicate, &operand(0), &operand(1))],
            Op::Cast { op, .. } => {
                let mut limbs = operand(0);
                limbs[0] = limbs[0].bits();
                let mut limbs = full(&limbs, op == CastOp::SExt);
                let fill = arithmetic::fill(&limbs, op == CastOp::SExt);
                limbs.resize(site.results.len(), fill);
                limbs
            }
            // An index or a count is cut to the width of a pointer.
            Op::GetElementPtr { .. } | Op::Alloca { .. } => {
                vec![site.copy(site.results[0], |operand| operand.parts[0])]
            }
            Op::Switch { default, ref cases, .. } => {
                switch(&operand(0), default, cases);
                Vec::new()
            }
            _ => return unsupported("an instruction on an integer of over 64 bits"),
        };
        Ok(limbs.iter().zip(site.results).map(|(limb, &ty)| limb.reinterpret(ty)).collect())
    }
}

impl Limbs {
    fn binary<'c>(&mut self, op: BinaryOp, a: &[Scalar<'c>], b: &[Scalar<'c>]) -> Number<'c> {
        use BinaryOp::*;
        match op {
            Add => arithmetic::add(&full(a, false), &full(b, false)),
            Sub => arithmetic::subtract(&full(a, false), &full(b, false)).0,
            Mul => self.long(op, &full(a, false), &full(b, false)),
            Shl | LShr | AShr => self.long(op, &full(a, op == AShr), &b[..1]),
            UDiv | URem | SDiv | SRem => self.divide(op, a, b),
            _ => a.iter().zip(b).map(|(a, &b)| a.binary(op, b)).collect(),
        }
    }

    fn divide<'c>(&mut self, op: BinaryOp, a: &[Scalar<'c>], b: &[Scalar<'c>]) -> Number<'c> {
        let (code, top) = (a[0].code, a.len() - 1);
        let signed = matches!(op, BinaryOp::SDiv | BinaryOp::SRem);
        let mut zero: Number = a.iter().map(|limb| limb.like(0)).collect();
        code.fault_if(equal(b, &zero), Fault::DivisionByZero, "the divisor is 0");
        if signed {
            let minus_one: Number = b.iter().map(|limb| limb.all_ones()).collect();
            zero[top] = a[top].signed_min();
            code.fault_if(
                equal(a, &zero) & equal(b, &minus_one),
                Fault::DivisionOverflow,
                "the least value is divided by -1",
            );
        }
        let [a_negative, b_negative] =
            [a, b].map(|number| if signed { number[top].is_negative() } else { code.int(1, 0) });
        let a = arithmetic::negated_if(a_negative, &full(a, signed));
        let b = arithmetic::negated_if(b_negative, &full(b, signed));
        let both = self.long(BinaryOp::UDiv, &a, &b);
        match op {
            BinaryOp::UDiv | BinaryOp::SDiv => {
                arithmetic::negated_if(a_negative ^ b_negative, &both[..=top])
            }
            _ => arithmetic::negated_if(a_negative, &both[top + 1..]),
        }
    }

    /// Does what [`arithmetic::long`] does, in place if that is short, and otherwise by a call.
    fn long<'c>(&mut self, op: BinaryOp, a: &[Scalar<'c>], b: &[Scalar<'c>]) -> Number<'c> {
        if (a.len() <= 2 && op != BinaryOp::UDiv) || (op.is_shift() && b[0].known().is_some()) {
            return arithmetic::long(op, a, b);
        }
        let (code, count) = (a[0].code, a.len());
        let results = if op == BinaryOp::UDiv { 2 * count } else { count };
        let helper = *self.helpers.entry((op, count)).or_insert_with(|| {
            let module = &mut *code.builder().module;
            let name = format!("symjit.wide.{}.i{}", op.keyword(), 64 * count);
            let result = result_type(&mut module.types, &vec![TypeId::I64; results]);
            module.synthesise(
                &name,
                result,
                &vec![TypeId::I64; count + b.len()],
                |builder, params| {
                    with_code(builder, |code| {
                        let params = code.scalars(params);
                        give_results(
                            code,
                            &arithmetic::long(op, &params[..count], &params[count..]),
                        );
                    });
                    builder.body.remove_dead_code();
                },
            )
        });
        let call = code.builder().call(helper, values(&[a, b].concat()));
        take_results(code.scalar(call), results)
    }
}

/// Extends the last limb to 64 bits.
fn full<'c>(limbs: &[Scalar<'c>], signed: bool) -> Number<'c> {
    limbs.iter().map(|limb| limb.extend(signed, 64)).collect()
}

fn equal<'c>(a: &[Scalar<'c>], b: &[Scalar<'c>]) -> Scalar<'c> {
    (1..a.len()).fold(a[0].equals(b[0]), |lower, i| lower & a[i].equals(b[i]))
}

fn compare<'c>(predicate: IntPredicate, a: &[Scalar<'c>], b: &[Scalar<'c>]) -> Scalar<'c> {
    use IntPredicate::*;
    // The highest limb that differs decides, and only the last has a sign.
    let less = |a: &[Scalar<'c>], b: &[Scalar<'c>]| {
        (1..a.len()).fold(a[0].below(b[0]), |lower, i| {
            a[i].equals(b[i])
                .select(lower, a[i].less(predicate.is_signed() && i + 1 == a.len(), b[i]))
        })
    };
    match predicate {
        Eq => equal(a, b),
        Ne => !equal(a, b),
        Ult | Slt => less(a, b),
        Ugt | Sgt => less(b, a),
        Uge | Sge => !less(a, b),
        Ule | Sle => !less(b, a),
    }
}

/// Switches on the number of the case that matches, which keeps every edge as it was.
fn switch(value: &[Scalar], default: BlockId, old_cases: &[(ConstId, BlockId)]) {
    let code = value[0].code;
    let (mut matching, mut cases) = (code.int(32, 0), Vec::new());
    for (number, &(label, target)) in (1..).zip(old_cases) {
        let ConstantKind::Wide(bits) = code.builder().module.constants[label].kind.clone() else {
            continue;
        };
        let label: Number = value.iter().zip(bits).map(|(limb, bits)| limb.like(bits)).collect();
        matching = equal(value, &label).select(matching.like(number), matching);
        cases.push((code.builder().module.bits(TypeId::I32, number), target));
    }
    code.builder().effect(Op::Switch { value: matching.value, default, cases });
}
