//! Guesses at the operand that gives an operation a wanted result.

use smallvec::{SmallVec, smallvec};

use crate::rewrite::inverse;
use crate::semantics::{BinaryOp, Bits, FloatOp, Op, evaluate, mask, shift_mask, sign_bit};

type Guesses = SmallVec<[u64; 12]>;

/// A value for operand `position` that makes `op` give `wanted` while the others stay.
pub(super) fn invert(op: Op, operands: &[Bits], position: usize, wanted: Bits) -> Option<u64> {
    let width = operands[position].width();
    let mut trial = SmallVec::<[Bits; 3]>::from_slice(operands);
    guesses(op, operands, position, wanted).into_iter().map(|guess| guess & mask(width)).find(
        |&guess| {
            trial[position] = Bits::new(guess, width);
            evaluate(op, &trial) == wanted
        },
    )
}

fn guesses(op: Op, operands: &[Bits], position: usize, wanted: Bits) -> Guesses {
    let (own, other) = (operands[position], operands[(position + 1) % operands.len()]);
    let result = wanted.value();
    match op {
        Op::Binary(op) => binary_guesses(op, own.value(), other, position == 0, result),
        Op::Compare(_) => {
            smallvec![other.value(), other.value().wrapping_add(1), other.value().wrapping_sub(1)]
        }
        Op::ZeroExtend(_) | Op::SignExtend(_) => smallvec![result],
        Op::Extract { low, width } => {
            smallvec![own.value() & !(mask(width) << low) | result << low]
        }
        Op::Concat => smallvec![if position == 0 { result >> other.width() } else { result }],
        Op::Select if position == 0 => smallvec![own.value() ^ 1],
        Op::Select => smallvec![result],
        Op::Float(op) => float_guesses(op, own.width(), other, wanted),
    }
}

fn binary_guesses(op: BinaryOp, own: u64, other: Bits, is_left: bool, result: u64) -> Guesses {
    use BinaryOp::*;
    let (width, other) = (other.width(), other.value());
    match (op, is_left) {
        (Add, _) => smallvec![result.wrapping_sub(other)],
        (Sub, true) => smallvec![result.wrapping_add(other)],
        (Sub, false) => smallvec![other.wrapping_sub(result)],
        (Mul, _) => {
            let zeros = other.trailing_zeros() % 64;
            let result = Bits::new(result, width).signed() >> zeros;
            smallvec![(result as u64).wrapping_mul(inverse(other >> zeros))]
        }
        (UDiv | SDiv, true) => smallvec![result.wrapping_mul(other)],
        (UDiv | SDiv, false) => smallvec![other / result.max(1), other.wrapping_add(1), 1],
        (URem | SRem, true) => {
            let multiple = own - own.checked_rem(other).unwrap_or(0);
            smallvec![multiple.wrapping_add(result), result]
        }
        (URem | SRem, false) => smallvec![other.wrapping_sub(result), other.wrapping_add(1), 1],
        (And, _) => smallvec![own & !other | result],
        (Or, _) => smallvec![own & other | result & !other],
        (Xor, _) => smallvec![result ^ other],
        (Shl, true) => smallvec![result >> (other & shift_mask(width))],
        (LShr | AShr, true) => smallvec![result << (other & shift_mask(width))],
        (Shl | LShr | AShr, false) => smallvec![
            result.trailing_zeros().abs_diff(other.trailing_zeros()).into(),
            result.leading_zeros().abs_diff(other.leading_zeros()).into(),
        ],
    }
}

fn float_guesses(op: FloatOp, width: u8, other: Bits, wanted: Bits) -> Guesses {
    let run = |op, operands: &[Bits]| evaluate(Op::Float(op), operands).value();
    match op {
        FloatOp::Add => smallvec![run(FloatOp::Sub, &[wanted, other])],
        FloatOp::Mul => smallvec![run(FloatOp::Div, &[wanted, other])],
        FloatOp::Sub => smallvec![run(FloatOp::Add, &[wanted, other]), run(op, &[other, wanted])],
        FloatOp::Div => smallvec![run(FloatOp::Mul, &[wanted, other]), run(op, &[other, wanted])],
        FloatOp::Sqrt => smallvec![run(FloatOp::Mul, &[wanted, wanted])],
        FloatOp::Convert(_) => smallvec![run(FloatOp::Convert(width), &[wanted])],
        FloatOp::ToSigned(_) => smallvec![run(FloatOp::FromSigned(width), &[wanted])],
        FloatOp::ToUnsigned(_) => smallvec![run(FloatOp::FromUnsigned(width), &[wanted])],
        FloatOp::FromSigned(_) => smallvec![run(FloatOp::ToSigned(width), &[wanted])],
        FloatOp::FromUnsigned(_) => smallvec![run(FloatOp::ToUnsigned(width), &[wanted])],
        FloatOp::Compare { .. } => {
            let one = Bits::new(run(FloatOp::FromUnsigned(width), &[true.into()]), width);
            let (above, below) =
                (run(FloatOp::Add, &[other, one]), run(FloatOp::Sub, &[other, one]));
            let (bits, nan) = (other.value(), sign_bit(width) - 1);
            smallvec![bits, above, below, bits.wrapping_add(1), bits.wrapping_sub(1), 0, nan]
        }
        _ => smallvec![wanted.value()],
    }
}
