//! The float functions that intrinsics and `math.h` share.

use symjit_ir::host_float::HostFunction;
use symjit_ir::{BinaryOp, FloatPredicate};

use super::Float;
use crate::code::Scalar;
use crate::preparation::legalise::Result;

/// A function whose first operand is a float.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Maths {
    Binary(BinaryOp),
    Apply(HostFunction),
    /// Rounds to a whole number with this function, and converts that to an integer.
    ToInt(HostFunction),
    /// The lesser or greater of two. If one is NaN, that one or the other.
    Extreme {
        greatest: bool,
        nan_wins: bool,
    },
    Abs,
    CopySign,
    Dim,
    MulAdd,
    Canonicalise,
    Ilogb,
    Frexp,
    Modf,
    Remquo,
    SinCos,
}

impl Maths {
    /// The function with this name in `math.h`, or else among LLVM's intrinsics.
    pub fn named(name: &str) -> Option<Self> {
        use HostFunction::*;
        Some(match name {
            "fmod" => Self::Binary(BinaryOp::FRem),
            "rint" | "nearbyint" => Self::Apply(Rint),
            "scalbn" | "scalbln" => Self::Apply(Ldexp),
            "drem" => Self::Apply(Remainder),
            "lround" | "llround" => Self::ToInt(Round),
            "lrint" | "llrint" => Self::ToInt(Rint),
            "fmin" | "fminimum_num" => Self::Extreme { greatest: false, nan_wins: false },
            "fmax" | "fmaximum_num" => Self::Extreme { greatest: true, nan_wins: false },
            "fminimum" => Self::Extreme { greatest: false, nan_wins: true },
            "fmaximum" => Self::Extreme { greatest: true, nan_wins: true },
            "fabs" => Self::Abs,
            "copysign" => Self::CopySign,
            "fdim" => Self::Dim,
            "ilogb" => Self::Ilogb,
            "frexp" => Self::Frexp,
            "modf" => Self::Modf,
            "remquo" => Self::Remquo,
            "sincos" => Self::SinCos,
            _ => match HostFunction::from_keyword(name)? {
                Add | Sub | Mul | Div | Convert | Powi | FrexpFraction | FrexpExponent
                | RemquoQuotient | FromSigned | FromUnsigned => return None,
                function => Self::Apply(function),
            },
        })
    }

    /// Its operands, as a pattern for [`crate::preparation::legalise::operands::matches`].
    pub fn operands(self) -> &'static str {
        use HostFunction::*;
        match self {
            Self::Apply(Fma) | Self::MulAdd => "fff",
            Self::Apply(Ldexp | Powi) => "fn",
            Self::Apply(Remainder | NextAfter | Atan2 | Pow | Hypot) => "ff",
            Self::Binary(_) | Self::Extreme { .. } | Self::CopySign | Self::Dim | Self::Remquo => {
                "ff"
            }
            _ => "f",
        }
    }

    /// Its results for `x` and the `rest` of its operands. An integer result has `int_width` bits.
    pub fn compute<'c>(
        self,
        x: Float<'c>,
        rest: &[Scalar<'c>],
        int_width: u32,
    ) -> Result<Vec<Scalar<'c>>> {
        use HostFunction::*;
        let y = || x.with(rest[0]);
        let integer =
            |function| Ok(x.ask_host(function, rest, x.kind, 64)?.extend(true, int_width));
        let result = match self {
            Self::Binary(op) => x.binary(op, y())?,
            Self::Apply(function @ (Ldexp | Powi)) => {
                x.apply(function, &[rest[0].extend(true, 64)])?
            }
            Self::Apply(function) => x.apply(function, rest)?,
            Self::ToInt(rounding) => {
                return Ok(vec![x.apply(rounding, &[])?.to_int(true, int_width)]);
            }
            Self::Extreme { greatest, nan_wins } => {
                let y = y();
                let (low, high) = if greatest { (y, x) } else { (x, y) };
                let (first, second) = if nan_wins { (x, y) } else { (y, x) };
                let ordered = low.rank().less(true, high.rank()).select(x.value, y.value);
                x.with(x.is_nan().select(first.value, y.is_nan().select(second.value, ordered)))
            }
            Self::Abs => x.abs(),
            Self::CopySign => x.with_sign_of(y()),
            Self::Dim => {
                let difference = x.binary(BinaryOp::FSub, y())?.value;
                x.with(x.compare(FloatPredicate::Ole, y()).select(x.zero().value, difference))
            }
            // Rounded twice, as on x86-64 unless it is told that it has FMA.
            Self::MulAdd => {
                x.binary(BinaryOp::FMul, y())?.binary(BinaryOp::FAdd, x.with(rest[1]))?
            }
            // Adding -0 changes nothing, but makes a NaN quiet.
            Self::Canonicalise => x.binary(BinaryOp::FAdd, x.zero().negated())?,
            Self::Ilogb => return Ok(vec![integer(Ilogb)?]),
            Self::Frexp => {
                return Ok(vec![x.apply(FrexpFraction, &[])?.value, integer(FrexpExponent)?]);
            }
            Self::Remquo => {
                return Ok(vec![x.apply(Remainder, rest)?.value, integer(RemquoQuotient)?]);
            }
            Self::SinCos => return Ok(vec![x.apply(Sin, &[])?.value, x.apply(Cos, &[])?.value]),
            Self::Modf => {
                let whole = x.apply(Trunc, &[])?;
                let fraction =
                    x.is_infinite().select(x.zero().value, x.binary(BinaryOp::FSub, whole)?.value);
                return Ok(vec![x.with(fraction).with_sign_of(x).value, whole.value]);
            }
        };
        Ok(vec![result.value])
    }
}
