//! Float operations in SMT-LIB's floating-point theory.
//!
//! The theory has a single NaN, and so no way from a float to its bits. Each float result gets a
//! fresh bit-vector that is asserted to encode it, and the bits of a NaN are worked out apart.

use easy_smt::SExpr;

use super::Writer;
use crate::range::Order;
use crate::semantics::{Bits, FloatOp, Op, evaluate, fraction_width, mask, sign_bit};
use crate::term::{Node, Term};

impl Writer<'_> {
    /// The definition of `term`, which is `op` on `operands`.
    pub(super) fn float_operation(&mut self, term: Term, op: FloatOp, operands: &[Term]) -> SExpr {
        match op {
            FloatOp::Compare { less, equal, greater, unordered } => {
                let pair = [self.float(operands[0]), self.float(operands[1])];
                let outcomes = [
                    (less, self.call("fp.lt", &pair)),
                    (equal, self.call("fp.eq", &pair)),
                    (greater, self.call("fp.gt", &pair)),
                    (unordered, self.smt.or(self.is_nan(pair[0]), self.is_nan(pair[1]))),
                ];
                let chosen =
                    outcomes.into_iter().filter(|outcome| outcome.0).map(|outcome| outcome.1);
                chosen.reduce(|a, b| self.smt.or(a, b)).unwrap_or(self.smt.false_())
            }
            FloatOp::ToSigned(width) => self.saturate(operands[0], width, Order::Signed),
            FloatOp::ToUnsigned(width) => self.saturate(operands[0], width, Order::Unsigned),
            _ => {
                let (bits, width) = (self.result_bits(term), self.terms.width(term));
                self.declare(bits, term);
                if matches!(op, FloatOp::FromSigned(_) | FloatOp::FromUnsigned(_)) {
                    return bits;
                }
                self.smt.ite(self.is_nan(self.decode(bits, width)), self.nan(operands, width), bits)
            }
        }
    }

    /// If `term` has a float result, the assertion that ties its fresh bits to that result.
    pub(super) fn float_encoding(&self, term: Term, node: Node) -> Option<SExpr> {
        let Node::Apply(Op::Float(op), operands) = node else { return None };
        let width = self.terms.width(term);
        let nearest = self.smt.atom("RNE");
        let rounded = |function, mode| {
            let floats = operands.iter().map(|&operand| self.float(operand));
            self.call(
                function,
                &std::iter::once(self.smt.atom(mode)).chain(floats).collect::<Vec<_>>(),
            )
        };
        let convert =
            |function, from| self.smt.list(vec![self.format(function, width), nearest, from]);
        let result = match op {
            FloatOp::Add => rounded("fp.add", "RNE"),
            FloatOp::Sub => rounded("fp.sub", "RNE"),
            FloatOp::Mul => rounded("fp.mul", "RNE"),
            FloatOp::Div => rounded("fp.div", "RNE"),
            FloatOp::Sqrt => rounded("fp.sqrt", "RNE"),
            FloatOp::Fma => rounded("fp.fma", "RNE"),
            FloatOp::Floor => rounded("fp.roundToIntegral", "RTN"),
            FloatOp::Ceil => rounded("fp.roundToIntegral", "RTP"),
            FloatOp::Trunc => rounded("fp.roundToIntegral", "RTZ"),
            FloatOp::Round => rounded("fp.roundToIntegral", "RNA"),
            FloatOp::RoundEven => rounded("fp.roundToIntegral", "RNE"),
            FloatOp::Rem => self.fmod(self.float(operands[0]), self.float(operands[1])),
            FloatOp::Convert(_) => convert("to_fp", self.float(operands[0])),
            FloatOp::FromSigned(_) => convert("to_fp", self.word(operands[0])),
            FloatOp::FromUnsigned(_) => convert("to_fp_unsigned", self.word(operands[0])),
            FloatOp::Compare { .. } | FloatOp::ToSigned(_) | FloatOp::ToUnsigned(_) => return None,
        };
        Some(self.smt.eq(self.decode(self.result_bits(term), width), result))
    }

    fn result_bits(&self, term: Term) -> SExpr {
        self.smt.atom(format!("{term}.bits"))
    }

    /// The conversion `function` to the float format of `width` bits.
    fn format(&self, function: &str, width: u8) -> SExpr {
        let precision = fraction_width(width) + 1;
        self.indexed(function, &[width - precision, precision])
    }

    fn decode(&self, bits: SExpr, width: u8) -> SExpr {
        self.smt.list(vec![self.format("to_fp", width), bits])
    }

    fn float(&self, term: Term) -> SExpr {
        self.decode(self.word(term), self.terms.width(term))
    }

    fn is_nan(&self, float: SExpr) -> SExpr {
        self.call("fp.isNaN", &[float])
    }

    /// The bits of a NaN result: the first NaN operand made quiet, else the default NaN.
    fn nan(&self, operands: &[Term], width: u8) -> SExpr {
        let fraction = fraction_width(width);
        let default = u64::MAX << (fraction - 1);
        operands.iter().rfold(self.number(default, width), |otherwise, &operand| {
            let (bits, from) = (self.word(operand), self.terms.width(operand));
            let kept = fraction.min(fraction_width(from)) - 1;
            let exponent_and_quiet_bit = self.number(u64::MAX, width - fraction);
            let mut quiet =
                self.smt.concat(self.extract(bits, from - 1, 1), exponent_and_quiet_bit);
            quiet =
                self.smt.concat(quiet, self.extract(bits, fraction_width(from) - 1 - kept, kept));
            if kept < fraction - 1 {
                quiet = self.smt.concat(quiet, self.number(0, fraction - 1 - kept));
            }
            self.smt.ite(self.is_nan(self.float(operand)), quiet, otherwise)
        })
    }

    /// `fp.rem` rounds the quotient to nearest, where C truncates it. The correction is exact.
    fn fmod(&self, dividend: SExpr, divisor: SExpr) -> SExpr {
        let magnitudes = [dividend, divisor].map(|float| self.call("fp.abs", &[float]));
        let nearest = self.call("fp.rem", &magnitudes);
        let corrected = self.call("fp.add", &[self.smt.atom("RNE"), nearest, magnitudes[1]]);
        let magnitude = self.smt.ite(self.call("fp.isNegative", &[nearest]), corrected, nearest);
        let negated = self.call("fp.neg", &[magnitude]);
        self.smt.ite(self.call("fp.isNegative", &[dividend]), negated, magnitude)
    }

    /// A conversion to an integer, with the cases that the theory leaves open filled in.
    fn saturate(&self, operand: Term, width: u8, order: Order) -> SExpr {
        let (float, from) = (self.float(operand), self.terms.width(operand));
        let constant = |value: f64| {
            let bits =
                evaluate(Op::Float(FloatOp::Convert(from)), &[Bits::new(value.to_bits(), 64)]);
            self.decode(self.number(bits.value(), from), from)
        };
        let (function, least, greatest) = match order {
            Order::Signed => ("fp.to_sbv", sign_bit(width), sign_bit(width) - 1),
            Order::Unsigned => ("fp.to_ubv", 0, mask(width)),
        };
        let too_low = self.call("fp.leq", &[float, constant(-(least as f64))]);
        let too_high = self.call("fp.geq", &[float, constant((u128::from(greatest) + 1) as f64)]);
        let exact =
            self.smt.list(vec![self.indexed(function, &[width]), self.smt.atom("RTZ"), float]);
        let cases = [(self.is_nan(float), 0), (too_low, least), (too_high, greatest)];
        cases
            .into_iter()
            .rfold(exact, |rest, (case, value)| self.smt.ite(case, self.number(value, width), rest))
    }
}
