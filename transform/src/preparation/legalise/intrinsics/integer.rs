//! Intrinsics on integers of any width.

use symjit_ir::BinaryOp;

use crate::code::Scalar;
use crate::preparation::legalise::Result;
use crate::preparation::legalise::bits;
use crate::preparation::legalise::operands::malformed;

/// A function of one lane.
#[derive(Clone, Copy)]
pub enum Integer {
    Binary(BinaryOp),
    WithOverflow { op: BinaryOp, signed: bool },
    Saturating { op: BinaryOp, signed: bool },
    Extreme { greatest: bool, signed: bool },
    Compare { signed: bool },
    FunnelShift { left: bool },
    Abs,
    CountOnes,
    LeadingZeros,
    TrailingZeros,
    SwapBytes,
    ReverseBits,
}

impl Integer {
    pub fn named(name: &str) -> Option<Self> {
        use BinaryOp::{Add, Mul, Shl, Sub};
        let signed = name.starts_with('s');
        Some(match name {
            "sadd.with.overflow" | "uadd.with.overflow" => Self::WithOverflow { op: Add, signed },
            "ssub.with.overflow" | "usub.with.overflow" => Self::WithOverflow { op: Sub, signed },
            "smul.with.overflow" | "umul.with.overflow" => Self::WithOverflow { op: Mul, signed },
            "sadd.sat" | "uadd.sat" => Self::Saturating { op: Add, signed },
            "ssub.sat" | "usub.sat" => Self::Saturating { op: Sub, signed },
            "sshl.sat" | "ushl.sat" => Self::Saturating { op: Shl, signed },
            "smin" | "umin" => Self::Extreme { greatest: false, signed },
            "smax" | "umax" => Self::Extreme { greatest: true, signed },
            "scmp" | "ucmp" => Self::Compare { signed },
            "fshl" => Self::FunnelShift { left: true },
            "fshr" => Self::FunnelShift { left: false },
            "abs" => Self::Abs,
            "ctpop" => Self::CountOnes,
            "ctlz" => Self::LeadingZeros,
            "cttz" => Self::TrailingZeros,
            "bswap" => Self::SwapBytes,
            "bitreverse" => Self::ReverseBits,
            _ => return None,
        })
    }

    /// Its operands, as a pattern for [`super::matches`].
    pub fn operands(self) -> &'static str {
        match self {
            Self::FunnelShift { .. } => "iii",
            // The flag allows poison for one operand, and we give the natural result instead.
            Self::Abs | Self::LeadingZeros | Self::TrailingZeros => "ib",
            Self::CountOnes | Self::SwapBytes | Self::ReverseBits => "i",
            _ => "ii",
        }
    }

    /// Its results. `result_width` matters only to a comparison.
    pub fn compute<'c>(self, args: &[Scalar<'c>], result_width: u32) -> Result<Vec<Scalar<'c>>> {
        let a = args[0];
        Ok(vec![match self {
            Self::Binary(op) => a.binary(op, args[1]),
            Self::WithOverflow { op, signed } => {
                let result = a.binary(op, args[1]);
                return Ok(vec![result, overflows(op, signed, a, args[1], result)]);
            }
            Self::Saturating { op, signed } => {
                let result = a.binary(op, args[1]);
                let bound = match op {
                    _ if signed => a.is_negative().select(a.signed_min(), !a.signed_min()),
                    BinaryOp::Sub => a.like(0),
                    _ => a.all_ones(),
                };
                overflows(op, signed, a, args[1], result).select(bound, result)
            }
            Self::Extreme { greatest: true, signed } => a.less(signed, args[1]).select(args[1], a),
            Self::Extreme { greatest: false, signed } => a.less(signed, args[1]).select(a, args[1]),
            Self::Compare { signed } => {
                args[1].less(signed, a).resize(result_width)
                    - a.less(signed, args[1]).resize(result_width)
            }
            Self::FunnelShift { left } => bits::funnel_shift(left, a, args[1], args[2]),
            Self::Abs => a.negated_if(a.is_negative()),
            Self::CountOnes => bits::count_ones(a),
            Self::LeadingZeros => {
                a.is(0).select(a.like(a.width.into()), bits::normalise(a).1.resize(a.width))
            }
            Self::TrailingZeros => bits::count_ones(!a & (a - 1)),
            Self::SwapBytes if a.width.is_multiple_of(8) => bits::swap_bytes(a),
            Self::SwapBytes => return malformed(),
            Self::ReverseBits => bits::reverse(a),
        }])
    }
}

/// Whether `result`, which is `a op b` wrapped, differs from the true sum, difference, product or
/// left shift.
pub fn overflows<'c>(
    op: BinaryOp,
    signed: bool,
    a: Scalar<'c>,
    b: Scalar<'c>,
    result: Scalar<'c>,
) -> Scalar<'c> {
    match (op, signed) {
        (BinaryOp::Add, false) => result.below(a),
        (BinaryOp::Sub, false) => a.below(b),
        (BinaryOp::Add, true) => result.less(true, a) ^ b.is_negative(),
        (BinaryOp::Sub, true) => a.less(true, result) ^ b.is_negative(),
        (BinaryOp::Shl, false) => (result >> b).differs(a),
        (BinaryOp::Shl, true) => result.binary(BinaryOp::AShr, b).differs(a),
        _ => {
            let exact = a.extend(signed, 2 * a.width) * b.extend(signed, 2 * a.width);
            let high = exact.slice(a.width, a.width);
            if signed {
                high.differs(result.is_negative().extend(true, a.width))
            } else {
                high.is_not(0)
            }
        }
    }
}
