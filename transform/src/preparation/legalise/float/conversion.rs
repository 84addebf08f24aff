//! Conversions between floats of any format and integers of any width.

use symjit_ir::host_float::HostFunction;
use symjit_ir::{CastOp, FloatKind, Type};

use super::{Float, bias, carrier, exponent_width, is_core, precision};
use crate::code::{Scalar, concatenate};
use crate::preparation::legalise::bits::normalise;
use crate::preparation::legalise::split::Operand;
use crate::preparation::legalise::{Result, unsupported};

/// Converts one lane to the scalar type `to`.
pub fn convert<'c>(op: CastOp, source: &Operand<'c>, lane: usize, to: &Type) -> Result<Scalar<'c>> {
    use CastOp::*;
    match (op, &source.element, to) {
        (FpToSi | FpToUi, _, &Type::Int(width)) => {
            Ok(Float::lane(source, lane)?.to_int(op == FpToSi, width))
        }
        (SiToFp | UiToFp, Type::Int(_), &Type::Float(kind)) => {
            Ok(from_int(source.lane(lane).fixed(), op == SiToFp, kind))
        }
        (FpTrunc | FpExt, _, &Type::Float(kind)) => Float::lane(source, lane)?.to_format(kind),
        _ => unsupported(format!("{} between these types", op.keyword())),
    }
}

impl<'c> Float<'c> {
    fn to_format(self, kind: FloatKind) -> Result<Scalar<'c>> {
        let ty = carrier(self.value.code, kind);
        if is_core(self.kind) && is_core(kind) {
            let op = if kind == FloatKind::Float { CastOp::FpTrunc } else { CastOp::FpExt };
            return Ok(self.value.cast(op, ty));
        }
        Ok(self.ask_host(HostFunction::Convert, &[], kind, kind.width())?.reinterpret(ty))
    }

    /// Rounds towards zero and saturates. NaN gives 0.
    pub(super) fn to_int(self, signed: bool, width: u32) -> Scalar<'c> {
        let code = self.value.code;
        if is_core(self.kind) && width <= 64 {
            return self
                .value
                .cast(if signed { CastOp::FpToSi } else { CastOp::FpToUi }, code.int_type(width));
        }
        let exponent = self.scale().resize(32) - bias(self.kind);
        let point = exponent.like(u64::from(precision(self.kind) - 1));
        let room = width.max(precision(self.kind));
        let significand = self.significand().resize(room);
        let magnitude = exponent.less(true, point).select(
            significand >> (point - exponent).resize(room),
            significand << (exponent - point).resize(room),
        );
        let magnitude = magnitude.resize(width);
        let (zero, negative) = (magnitude.like(0), self.sign());
        let limit = exponent.like(u64::from(width) - u64::from(signed));
        let fits = exponent.less(true, limit) & self.is_finite();
        let result = if signed {
            let bound = negative.select(zero.signed_min(), !zero.signed_min());
            fits.select(magnitude.negated_if(negative), bound)
        } else {
            negative.select(zero, fits.select(magnitude, zero.all_ones()))
        };
        (exponent.is_negative() | self.is_nan()).select(zero, result)
    }
}

/// Rounds to nearest, ties to even.
fn from_int(value: Scalar, signed: bool, kind: FloatKind) -> Scalar {
    let code = value.code;
    if is_core(kind) && value.width <= 64 {
        return value
            .cast(if signed { CastOp::SiToFp } else { CastOp::UiToFp }, carrier(code, kind));
    }
    let negative = if signed { value.is_negative() } else { code.int(1, 0) };
    let (precision, exponent_width) = (precision(kind), exponent_width(kind));
    let room = value.width.max(precision + 1);
    let (aligned, zeros) = normalise(value.negated_if(negative).resize(room));
    let exponent = zeros.like(u64::from(room - 1)) - zeros;
    let (kept, lost) =
        (aligned.slice(room - precision, precision), aligned << u64::from(precision));
    let rounds_up = lost.signed_min().below(lost | kept.resize(1).resize(room));

    // The leading bit adds 1 to the exponent field, as does a carry out of the fraction.
    let (width, point) = (exponent_width + precision - 1, u64::from(precision - 1));
    let scaled = (exponent + (bias(kind) - 1)).resize(width) << point;
    let finite = scaled + kept.resize(width) + rounds_up.resize(width);
    let infinity = finite.like(2 * bias(kind) + 1) << point;
    let magnitude = exponent.like(bias(kind)).below(exponent).select(infinity, finite);
    let magnitude = value.is(0).select(magnitude.like(0), magnitude);
    let bits = if kind == FloatKind::X86Fp80 {
        concatenate(&[magnitude.resize(63), value.is_not(0), magnitude.slice(63, 15), negative])
    } else {
        concatenate(&[magnitude, negative])
    };
    bits.reinterpret(carrier(code, kind))
}
