//! IEEE 754 operations on the bit patterns of `float` and `double`.

use super::{Bits, mask};

/// A floating-point operation. Floats have width 32 or 64, and round to nearest, ties to even.
///
/// A NaN result is the one x86 SSE gives: the first NaN operand made quiet, else the negative
/// default NaN.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FloatOp {
    /// Sum.
    Add,
    /// Difference.
    Sub,
    /// Product.
    Mul,
    /// Quotient.
    Div,
    /// C's `fmod`.
    Rem,
    /// Square root.
    Sqrt,
    /// `a * b + c`, rounded once.
    Fma,
    /// Rounds down to a whole number.
    Floor,
    /// Rounds up to a whole number.
    Ceil,
    /// Rounds towards zero to a whole number.
    Trunc,
    /// Rounds to the nearest whole number, ties away from zero.
    Round,
    /// Rounds to the nearest whole number, ties to even.
    RoundEven,
    /// A condition that holds for the chosen outcomes of comparing two floats.
    Compare {
        /// Holds if the first is less.
        less: bool,
        /// Holds if they are equal.
        equal: bool,
        /// Holds if the first is greater.
        greater: bool,
        /// Holds if either is NaN.
        unordered: bool,
    },
    /// To a float of this width.
    Convert(u8),
    /// To a signed integer of this width, towards zero. Saturates, and NaN gives 0.
    ToSigned(u8),
    /// To an unsigned integer of this width, towards zero. Saturates, and NaN gives 0.
    ToUnsigned(u8),
    /// From a signed integer to a float of this width.
    FromSigned(u8),
    /// From an unsigned integer to a float of this width.
    FromUnsigned(u8),
}

/// Computes `$body` with the operands as the host's floats of their width.
macro_rules! on_host {
    ($operands:expr, |$($name:ident),+| $body:expr) => {{
        let mut patterns = $operands.iter().map(|bits| bits.value());
        if $operands[0].width() == 32 {
            $(let $name = f32::from_bits(patterns.next().unwrap_or(0) as u32);)+
            single($body)
        } else {
            $(let $name = f64::from_bits(patterns.next().unwrap_or(0));)+
            double($body)
        }
    }};
}

impl FloatOp {
    pub(super) fn arity(self) -> usize {
        match self {
            Self::Add | Self::Sub | Self::Mul | Self::Div | Self::Rem | Self::Compare { .. } => 2,
            Self::Fma => 3,
            _ => 1,
        }
    }

    pub(super) fn result_width(self, operand_width: u8) -> u8 {
        match self {
            Self::Compare { .. } => 1,
            Self::Convert(width)
            | Self::ToSigned(width)
            | Self::ToUnsigned(width)
            | Self::FromSigned(width)
            | Self::FromUnsigned(width) => width,
            _ => operand_width,
        }
    }

    pub(super) fn evaluate(self, operands: &[Bits]) -> Bits {
        let first = operands[0];
        let result = match self {
            Self::Add => on_host!(operands, |a, b| a + b),
            Self::Sub => on_host!(operands, |a, b| a - b),
            Self::Mul => on_host!(operands, |a, b| a * b),
            Self::Div => on_host!(operands, |a, b| a / b),
            Self::Rem => on_host!(operands, |a, b| a % b),
            Self::Sqrt => on_host!(operands, |a| a.sqrt()),
            Self::Fma => on_host!(operands, |a, b, c| a.mul_add(b, c)),
            Self::Floor => on_host!(operands, |a| a.floor()),
            Self::Ceil => on_host!(operands, |a| a.ceil()),
            Self::Trunc => on_host!(operands, |a| a.trunc()),
            Self::Round => on_host!(operands, |a| a.round()),
            Self::RoundEven => on_host!(operands, |a| a.round_ties_even()),
            Self::Convert(32) => single(number(first) as f32),
            Self::Convert(_) => double(number(first)),
            Self::Compare { less, equal, greater, unordered } => {
                let order = number(first).partial_cmp(&number(operands[1]));
                let chosen = |order| [less, equal, greater][(order as i8 + 1) as usize];
                return order.map_or(unordered, chosen).into();
            }
            Self::ToSigned(width) => {
                let largest = (mask(width) >> 1) as i64;
                return Bits::new((number(first) as i64).clamp(!largest, largest) as u64, width);
            }
            Self::ToUnsigned(width) => {
                return Bits::new((number(first) as u64).min(mask(width)), width);
            }
            Self::FromSigned(32) => return single(first.signed() as f32),
            Self::FromSigned(_) => return double(first.signed() as f64),
            Self::FromUnsigned(32) => return single(first.value() as f32),
            Self::FromUnsigned(_) => return double(first.value() as f64),
        };
        // Rust leaves the bits of a NaN result open, so they are chosen here.
        if number(result).is_nan() { nan_result(operands, result.width()) } else { result }
    }
}

fn single(value: f32) -> Bits {
    Bits::new(value.to_bits().into(), 32)
}

fn double(value: f64) -> Bits {
    Bits::new(value.to_bits(), 64)
}

/// The float that `bits` stand for. Widening is exact.
fn number(bits: Bits) -> f64 {
    match bits.width() {
        32 => f32::from_bits(bits.value() as u32).into(),
        _ => f64::from_bits(bits.value()),
    }
}

fn nan_result(operands: &[Bits], width: u8) -> Bits {
    let Some(nan) = operands.iter().find(|&&operand| number(operand).is_nan()) else {
        return Bits::new(u64::MAX << (fraction_width(width) - 1), width);
    };
    // The sign and the top of the payload survive a change of width.
    let sign = nan.value() >> (nan.width() - 1);
    let payload = nan.value() << (64 - fraction_width(nan.width())) >> (64 - fraction_width(width));
    let quiet = (mask(width) >> 1) & u64::MAX << (fraction_width(width) - 1);
    Bits::new(sign << (width - 1) | quiet | payload, width)
}

/// The number of stored significand bits in a float of this width.
pub(crate) fn fraction_width(width: u8) -> u8 {
    if width == 32 { 23 } else { 52 }
}
