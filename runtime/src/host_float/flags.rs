//! The exception flags that an operation raises.

use rustc_apfloat::{Float, FloatConvert, Round, Status, StatusAnd};
use symjit_ir::host_float::HostFunction::{self, *};
use symjit_ir::host_float::flags::*;

use super::exact;

pub fn of<From: FloatConvert<To>, To: Float>(
    function: HostFunction,
    operands: [u128; 3],
    mode: Round,
) -> u64 {
    let [a, b, _] = operands.map(From::from_bits);
    let integer = operands[0] as u64;
    match function {
        FromSigned => raised(From::from_i128_r((integer as i64).into(), mode)),
        FromUnsigned => raised(From::from_u128_r(integer.into(), mode)),
        _ if a.is_signaling() || b.is_signaling() => INVALID,
        _ if a.is_nan() || b.is_nan() => 0,
        Add => raised(a.add_r(b, mode)),
        Sub => raised(a.sub_r(b, mode)),
        Mul => raised(a.mul_r(b, mode)),
        Div => raised(a.div_r(b, mode)),
        Convert => raised(a.convert_r(mode, &mut false)),
        Sqrt if a.is_negative() && !a.is_zero() => INVALID,
        Sqrt => {
            let [low, high] = [Round::TowardZero, Round::TowardPositive]
                .map(|mode| exact::compute::<From>(Sqrt, operands, mode));
            if low == high { 0 } else { INEXACT }
        }
        _ => doubtful(ALL),
    }
}

fn raised<F: Float>(StatusAnd { status, value }: StatusAnd<F>) -> u64 {
    let is_rounded_to = |limit: F| status.contains(Status::INEXACT) && value.abs() == limit;
    let causes = [
        (status.contains(Status::INVALID_OP), INVALID),
        (status.contains(Status::DIV_BY_ZERO), DIVISION_BY_ZERO),
        (status.contains(Status::OVERFLOW), OVERFLOW),
        (status.contains(Status::UNDERFLOW), UNDERFLOW),
        (status.contains(Status::INEXACT), INEXACT),
        // The status does not tell an overflow that is rounded back from a result that is just this large.
        (is_rounded_to(F::largest()), doubtful(OVERFLOW)),
        // Processors differ on whether a result is tiny before or after it is rounded.
        (is_rounded_to(F::smallest_normalized()), doubtful(UNDERFLOW)),
    ];
    causes.into_iter().filter(|cause| cause.0).map(|cause| cause.1).sum()
}
