//! From an operation as data to the method of [`Domain`] that stands for it.

use crate::semantics::{BinaryOp, Bits, Comparison};
use crate::{Domain, Refined};

/// A change of width.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Cast {
    ZeroExtend,
    SignExtend,
    Truncate,
}

impl Cast {
    pub fn evaluate(self, value: Bits, to: u8) -> Bits {
        Bits::new(if self == Self::SignExtend { value.signed() as u64 } else { value.value() }, to)
    }
}

/// The comparison that holds exactly when this one does not.
pub(crate) fn opposite(comparison: Comparison) -> Comparison {
    use Comparison::*;
    match comparison {
        Eq => Ne,
        Ne => Eq,
        Ult => Uge,
        Ule => Ugt,
        Ugt => Ule,
        Uge => Ult,
        Slt => Sge,
        Sle => Sgt,
        Sgt => Sle,
        Sge => Slt,
    }
}

/// The comparison that holds when this one has the given outcome.
pub(crate) fn with_outcome(comparison: Comparison, holds: bool) -> Comparison {
    if holds { comparison } else { opposite(comparison) }
}

pub(crate) fn binary<D: Domain>(
    domain: &D,
    op: BinaryOp,
    a: &D::Element,
    b: &D::Element,
    width: u8,
) -> D::Element {
    let method = match op {
        BinaryOp::Add => D::add,
        BinaryOp::Sub => D::sub,
        BinaryOp::Mul => D::mul,
        BinaryOp::UDiv => D::udiv,
        BinaryOp::SDiv => D::sdiv,
        BinaryOp::URem => D::urem,
        BinaryOp::SRem => D::srem,
        BinaryOp::And => D::and,
        BinaryOp::Or => D::or,
        BinaryOp::Xor => D::xor,
        BinaryOp::Shl => D::shl,
        BinaryOp::LShr => D::lshr,
        BinaryOp::AShr => D::ashr,
    };
    method(domain, a, b, width)
}

pub(crate) fn cast<D: Domain>(
    domain: &D,
    cast: Cast,
    a: &D::Element,
    from: u8,
    to: u8,
) -> D::Element {
    match cast {
        Cast::ZeroExtend => domain.zero_extend(a, from, to),
        Cast::SignExtend => domain.sign_extend(a, from, to),
        Cast::Truncate => domain.truncate(a, from, to),
    }
}

pub(crate) fn refine<D: Domain>(
    domain: &D,
    comparison: Comparison,
    a: &D::Element,
    b: &D::Element,
    width: u8,
) -> Refined<D::Element> {
    let swap = |(b, a)| (a, b);
    match comparison {
        Comparison::Eq => domain.meet(a, b, width).map(|both| (both.clone(), both)),
        Comparison::Ne => domain.refine_ne(a, b, width),
        Comparison::Ult => domain.refine_ult(a, b, width),
        Comparison::Ule => domain.refine_ule(a, b, width),
        Comparison::Slt => domain.refine_slt(a, b, width),
        Comparison::Sle => domain.refine_sle(a, b, width),
        Comparison::Ugt => domain.refine_ult(b, a, width).map(swap),
        Comparison::Uge => domain.refine_ule(b, a, width).map(swap),
        Comparison::Sgt => domain.refine_slt(b, a, width).map(swap),
        Comparison::Sge => domain.refine_sle(b, a, width).map(swap),
    }
}
