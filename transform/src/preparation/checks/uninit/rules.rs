//! Which bits of a result are uninitialised, given its operands and their masks.

use symjit_ir::{BinaryOp, CastOp, IntPredicate, Op};

use crate::code::Scalar;

/// A value and its mask.
type Masked<'c> = (Scalar<'c>, Scalar<'c>);

/// The mask of `result`, which an instruction that only computes makes of `operands`.
pub fn mask<'c>(op: &Op, operands: &[Masked<'c>], result: Scalar<'c>) -> Scalar<'c> {
    let code = result.code;
    let is_int = |value: Scalar| code.builder().module.types.int_width(value.ty).is_some();
    let all_if_any = |operands: &[Masked<'c>]| {
        let any = operands.iter().fold(code.int(1, 0), |any, (_, mask)| any | mask.is_not(0));
        any.extend(true, result.width.max(1))
    };
    match (op, operands) {
        (&Op::Binary { op, .. }, &[a, b]) if op.is_shift() => {
            a.1.binary(op, b.0) | all_if_any(&[b])
        }
        (&Op::Binary { op, .. }, &[a, b]) if !op.is_float() && !op.is_division() => {
            arithmetic(op, a, b)
        }
        // A pointer must not become a number here, which would count as reading its address.
        (&Op::ICmp { predicate, .. }, &[a, b]) if is_int(a.0) => comparison(predicate, a, b),
        (Op::Cast { op: CastOp::SExt, .. }, &[(_, mask)]) => mask.extend(true, result.width),
        (
            Op::Cast {
                op:
                    CastOp::Trunc | CastOp::ZExt | CastOp::Bitcast | CastOp::PtrToInt | CastOp::IntToPtr,
                ..
            }
            | Op::FNeg(_),
            &[(_, mask)],
        ) => mask.resize(result.width),
        (Op::Select { .. }, &[condition, a, b]) => {
            let chosen = condition.0.select(a.1, b.1);
            let differing = if is_int(a.0) { a.0 ^ b.0 } else { chosen.all_ones() };
            condition.1.select(differing | a.1 | b.1, chosen)
        }
        _ => all_if_any(operands),
    }
}

/// The least and the greatest unsigned number that the initialised bits allow.
fn range(value: Masked) -> (Scalar, Scalar) {
    (value.0 & !value.1, value.0 | value.1)
}

/// `mask`, but plainly zero if `any` is. Not every domain sees that by itself.
fn unless_clean<'c>(any: Scalar<'c>, mask: Scalar<'c>) -> Scalar<'c> {
    any.is(0).select(mask.like(0), mask)
}

fn arithmetic<'c>(op: BinaryOp, a: Masked<'c>, b: Masked<'c>) -> Scalar<'c> {
    let (any, (a_min, a_max), (b_min, b_max)) = (a.1 | b.1, range(a), range(b));
    match op {
        // An initialised 0 decides a bit of `and`, and an initialised 1 a bit of `or`.
        BinaryOp::And => unless_clean(any, (a.1 & b_max) | (b.1 & a_max)),
        BinaryOp::Or => unless_clean(any, (a.1 & !b_min) | (b.1 & !a_min)),
        BinaryOp::Add => unless_clean(any, any | ((a_min + b_min) ^ (a_max + b_max))),
        BinaryOp::Sub => unless_clean(any, any | ((a_min - b_max) ^ (a_max - b_min))),
        BinaryOp::Mul => {
            // A factor's low zeros shift the other, and a bit reaches all that are above it.
            let lowest = b.0.known().map_or(any, |factor| a.1 * (factor & factor.wrapping_neg()));
            lowest | (lowest.like(0) - lowest)
        }
        _ => any,
    }
}

fn comparison<'c>(predicate: IntPredicate, a: Masked<'c>, b: Masked<'c>) -> Scalar<'c> {
    let any = a.1 | b.1;
    if matches!(predicate, IntPredicate::Eq | IntPredicate::Ne) {
        return unless_clean(any, ((a.0 ^ b.0) & !any).is(0));
    }
    // Flipping the sign bit makes the signed order the unsigned one, and flipping it back undoes that.
    let flip =
        |value: Scalar<'c>| if predicate.is_signed() { value ^ value.signed_min() } else { value };
    let [(a_min, a_max), (b_min, b_max)] = [a, b].map(|(value, mask)| range((flip(value), mask)));
    let compare = |a, b| flip(a).compare(predicate, flip(b));
    unless_clean(any, compare(a_min, b_max) ^ compare(a_max, b_min))
}
