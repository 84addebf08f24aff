//! The concrete meaning of each operation. Every other layer is tested against [`evaluate`].

mod float;

use std::fmt;

pub use float::FloatOp;
pub(crate) use float::fraction_width;

/// A bit-vector of 1 to 64 bits. Conditions have width 1, and floats are their bit patterns.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Bits {
    value: u64,
    width: u8,
}

impl Bits {
    /// The low `width` bits of `value`.
    #[inline]
    pub const fn new(value: u64, width: u8) -> Self {
        Self { value: value & mask(width), width }
    }

    /// The bits as an unsigned number.
    #[inline]
    pub const fn value(self) -> u64 {
        self.value
    }

    /// The bits as a number in two's complement.
    #[inline]
    pub const fn signed(self) -> i64 {
        let unused = 64 - self.width;
        (self.value << unused) as i64 >> unused
    }

    /// The number of bits.
    #[inline]
    pub const fn width(self) -> u8 {
        self.width
    }
}

impl From<bool> for Bits {
    #[inline]
    fn from(condition: bool) -> Self {
        Self { value: condition.into(), width: 1 }
    }
}

impl fmt::Debug for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:#x}:i{}", self.value, self.width)
    }
}

/// The largest unsigned value of a width.
#[inline]
pub const fn mask(width: u8) -> u64 {
    debug_assert!(width >= 1 && width <= 64);
    u64::MAX >> (64 - width)
}

/// The value of a width with only its top bit set.
#[inline]
pub const fn sign_bit(width: u8) -> u64 {
    1 << (width - 1)
}

/// The bits of a shift amount that count, as in hardware.
#[inline]
pub const fn shift_mask(width: u8) -> u64 {
    (width as u64).next_power_of_two() - 1
}

/// An integer operation whose operands and result have one width. Results wrap around.
///
/// Division is total, as in SMT-LIB. A shift amount is masked with [`shift_mask`]; if it is still
/// the width or more, all bits shift out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BinaryOp {
    /// Sum.
    Add,
    /// Difference.
    Sub,
    /// Product.
    Mul,
    /// Unsigned quotient; all ones for a divisor of 0.
    UDiv,
    /// Signed quotient, rounded to zero; for a divisor of 0, 1 if the dividend is negative, else -1.
    SDiv,
    /// Unsigned remainder; the dividend for a divisor of 0.
    URem,
    /// Remainder with the sign of the dividend; the dividend for a divisor of 0.
    SRem,
    /// Bitwise and.
    And,
    /// Bitwise or.
    Or,
    /// Bitwise exclusive or.
    Xor,
    /// Shift left.
    Shl,
    /// Shift right, filling with zeros.
    LShr,
    /// Shift right, filling with the sign.
    AShr,
}

impl BinaryOp {
    /// Every binary operation.
    pub const ALL: [Self; 13] = {
        use BinaryOp::*;
        [Add, Sub, Mul, UDiv, SDiv, URem, SRem, And, Or, Xor, Shl, LShr, AShr]
    };

    /// The result for two values of one width.
    #[inline]
    pub fn evaluate(self, left: Bits, right: Bits) -> Bits {
        let (a, b, width) = (left.value, right.value, left.width);
        let value = match self {
            Self::Add => a.wrapping_add(b),
            Self::Sub => a.wrapping_sub(b),
            Self::Mul => a.wrapping_mul(b),
            Self::UDiv => a.checked_div(b).unwrap_or(u64::MAX),
            Self::SDiv if b == 0 && left.signed() < 0 => 1,
            Self::SDiv if b == 0 => u64::MAX,
            Self::SDiv => left.signed().wrapping_div(right.signed()) as u64,
            Self::URem => a.checked_rem(b).unwrap_or(a),
            Self::SRem if b == 0 => a,
            Self::SRem => left.signed().wrapping_rem(right.signed()) as u64,
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
            Self::Shl => a << (b & shift_mask(width)),
            Self::LShr => a >> (b & shift_mask(width)),
            Self::AShr => (left.signed() >> (b & shift_mask(width))) as u64,
        };
        Bits::new(value, width)
    }
}

/// A comparison of two integers of one width.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    /// `==`
    Eq,
    /// `!=`
    Ne,
    /// Unsigned `<`
    Ult,
    /// Unsigned `<=`
    Ule,
    /// Unsigned `>`
    Ugt,
    /// Unsigned `>=`
    Uge,
    /// Signed `<`
    Slt,
    /// Signed `<=`
    Sle,
    /// Signed `>`
    Sgt,
    /// Signed `>=`
    Sge,
}

impl Comparison {
    /// Every comparison.
    pub const ALL: [Self; 10] = {
        use Comparison::*;
        [Eq, Ne, Ult, Ule, Ugt, Uge, Slt, Sle, Sgt, Sge]
    };

    /// Whether the comparison holds.
    #[inline]
    pub fn evaluate(self, left: Bits, right: Bits) -> bool {
        match self {
            Self::Eq => left.value == right.value,
            Self::Ne => left.value != right.value,
            Self::Ult => left.value < right.value,
            Self::Ule => left.value <= right.value,
            Self::Ugt => left.value > right.value,
            Self::Uge => left.value >= right.value,
            Self::Slt => left.signed() < right.signed(),
            Self::Sle => left.signed() <= right.signed(),
            Self::Sgt => left.signed() > right.signed(),
            Self::Sge => left.signed() >= right.signed(),
        }
    }
}

/// An operation on bit-vectors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// Integer arithmetic or logic on `[left, right]`.
    Binary(BinaryOp),
    /// A condition on `[left, right]`.
    Compare(Comparison),
    /// Widens to this width with zeros.
    ZeroExtend(u8),
    /// Widens to this width with copies of the sign.
    SignExtend(u8),
    /// A run of the operand's bits.
    Extract {
        /// The position of the lowest bit taken.
        low: u8,
        /// The number of bits taken.
        width: u8,
    },
    /// Joins `[high, low]`.
    Concat,
    /// Chooses by `[condition, then, else]`.
    Select,
    /// IEEE 754 arithmetic.
    Float(FloatOp),
}

impl Op {
    /// The number of operands.
    #[inline]
    pub fn arity(self) -> usize {
        match self {
            Self::ZeroExtend(_) | Self::SignExtend(_) | Self::Extract { .. } => 1,
            Self::Binary(_) | Self::Compare(_) | Self::Concat => 2,
            Self::Select => 3,
            Self::Float(op) => op.arity(),
        }
    }

    /// The width of the result, given the width of the operand at each position.
    #[inline]
    pub fn result_width(self, operand_width: impl Fn(usize) -> u8) -> u8 {
        match self {
            Self::Binary(_) => operand_width(0),
            Self::Compare(_) => 1,
            Self::ZeroExtend(width) | Self::SignExtend(width) | Self::Extract { width, .. } => {
                width
            }
            Self::Concat => operand_width(0) + operand_width(1),
            Self::Select => operand_width(1),
            Self::Float(op) => op.result_width(operand_width(0)),
        }
    }
}

/// The result of `op` on concrete operands, whose number and widths must fit it.
#[inline]
pub fn evaluate(op: Op, operands: &[Bits]) -> Bits {
    let first = operands[0];
    match op {
        Op::Binary(op) => op.evaluate(first, operands[1]),
        Op::Compare(comparison) => comparison.evaluate(first, operands[1]).into(),
        Op::ZeroExtend(width) => Bits::new(first.value, width),
        Op::SignExtend(width) => Bits::new(first.signed() as u64, width),
        Op::Extract { low, width } => Bits::new(first.value >> low, width),
        Op::Concat => {
            let low = operands[1];
            Bits::new(first.value << low.width | low.value, first.width + low.width)
        }
        Op::Select => operands[if first.value != 0 { 1 } else { 2 }],
        Op::Float(op) => op.evaluate(operands),
    }
}
