//! Integer operations on zero-extended words.

use symjit_ir::interface::Fault;
use symjit_ir::{BinaryOp, CastOp, IntPredicate};

fn truncated(bits: u64, width: u32) -> u64 {
    bits & u64::MAX >> (64 - width)
}

fn signed(bits: u64, width: u32) -> i64 {
    (bits << (64 - width)) as i64 >> (64 - width)
}

pub fn binary(op: BinaryOp, width: u32, lhs: u64, rhs: u64) -> Result<u64, Fault> {
    use BinaryOp::*;
    let (signed_lhs, signed_rhs) = (signed(lhs, width), signed(rhs, width));
    let amount = rhs % u64::from(width.next_power_of_two());
    let result = match op {
        UDiv | SDiv | URem | SRem if rhs == 0 => return Err(Fault::DivisionByZero),
        SDiv | SRem if signed_rhs == -1 && lhs == 1 << (width - 1) => {
            return Err(Fault::DivisionOverflow);
        }
        Add => lhs.wrapping_add(rhs),
        Sub => lhs.wrapping_sub(rhs),
        Mul => lhs.wrapping_mul(rhs),
        UDiv => lhs / rhs,
        SDiv => (signed_lhs / signed_rhs) as u64,
        URem => lhs % rhs,
        SRem => (signed_lhs % signed_rhs) as u64,
        And => lhs & rhs,
        Or => lhs | rhs,
        Xor => lhs ^ rhs,
        Shl => lhs << amount,
        LShr => lhs >> amount,
        AShr => (signed_lhs >> amount) as u64,
        FAdd | FSub | FMul | FDiv | FRem => unreachable!("code with floats is compiled"),
    };
    Ok(truncated(result, width))
}

pub fn compare(predicate: IntPredicate, width: u32, lhs: u64, rhs: u64) -> bool {
    let order = if predicate.is_signed() {
        signed(lhs, width).cmp(&signed(rhs, width))
    } else {
        lhs.cmp(&rhs)
    };
    predicate.accepts(order)
}

pub fn cast(op: CastOp, from: u32, to: u32, bits: u64) -> u64 {
    truncated(if op == CastOp::SExt { signed(bits, from) as u64 } else { bits }, to)
}
