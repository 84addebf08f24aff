//! The corners of the concrete semantics, with values worked out from their definitions.

use crate::semantics::BinaryOp::*;
use crate::semantics::{Bits, FloatOp, Op, evaluate};

#[test]
fn division_is_total_and_shift_amounts_are_masked() {
    for (op, width, a, b, expected) in [
        (UDiv, 8, 7, 0, -1),
        (SDiv, 8, 7, 0, -1),
        (SDiv, 8, -7, 0, 1),
        (SRem, 8, -7, 0, -7),
        (SRem, 8, -7, 2, -1),
        (SDiv, 64, i64::MIN, -1, i64::MIN),
        (Shl, 32, 1, 33, 2),
        (Shl, 1, -1, -1, -1),
        (LShr, 24, -1, 25, 0),
        (AShr, 24, -9, 25, -1),
    ] {
        let operands = [a, b].map(|n| Bits::new(n as u64, width));
        assert_eq!(evaluate(Op::Binary(op), &operands).signed(), expected, "{op:?} {operands:?}");
    }
}

#[test]
fn floats_saturate_and_pass_nans_on() {
    let bits = |number: f32| u64::from(number.to_bits());
    for (op, operands, expected) in [
        (FloatOp::Add, vec![0x7f80_0001, 0x7fc0_0002], 0x7fc0_0001),
        (FloatOp::Div, vec![0, 0], 0xffc0_0000),
        (FloatOp::Convert(64), vec![0xff80_0001], 0xfff8_0000_2000_0000),
        (FloatOp::Rem, vec![bits(-5.5), bits(2.0)], bits(-1.5)),
        (FloatOp::Round, vec![bits(2.5)], bits(3.0)),
        (FloatOp::RoundEven, vec![bits(2.5)], bits(2.0)),
        (FloatOp::ToSigned(8), vec![bits(-300.0)], 0x80),
        (FloatOp::ToUnsigned(8), vec![bits(300.0)], 0xff),
        (FloatOp::ToSigned(32), vec![0x7fc0_0000], 0),
    ] {
        let operands: Vec<Bits> = operands.into_iter().map(|n| Bits::new(n, 32)).collect();
        assert_eq!(evaluate(Op::Float(op), &operands).value(), expected, "{op:?}");
    }
}
