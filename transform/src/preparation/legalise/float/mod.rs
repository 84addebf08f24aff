//! Floats of every format. All but `float` and `double` travel as integers.
//!
//! Signs, classes, comparisons and conversions to and from integers are bit operations, which
//! stay symbolic. The rest is an instruction or service that domains know, or else the host's job.

mod conversion;
pub mod library;
pub mod maths;

use symjit_ir::host_float::{HostFunction, Operation};
use symjit_ir::interface::{FloatFunction, Service};
use symjit_ir::{BinaryOp, FloatKind, FloatPredicate, Op, Type, TypeId};

pub use self::conversion::convert;
use super::split::Operand;
use super::{Result, unsupported};
use crate::code::Code;
use crate::code::{Scalar, concatenate, limb_widths};

/// A float and its format.
#[derive(Clone, Copy)]
pub struct Float<'c> {
    pub value: Scalar<'c>,
    kind: FloatKind,
}

/// The number of significant bits, with the leading one.
fn precision(kind: FloatKind) -> u32 {
    match kind {
        FloatKind::BFloat => 8,
        FloatKind::Half => 11,
        FloatKind::Float => 24,
        FloatKind::Double => 53,
        FloatKind::X86Fp80 => 64,
        FloatKind::Fp128 | FloatKind::PpcFp128 => 113,
    }
}

fn exponent_width(kind: FloatKind) -> u32 {
    // x87 stores the leading bit, which the others imply.
    kind.width() - precision(kind) - u32::from(kind == FloatKind::X86Fp80)
}

fn bias(kind: FloatKind) -> u64 {
    (1 << (exponent_width(kind) - 1)) - 1
}

fn is_core(kind: FloatKind) -> bool {
    matches!(kind, FloatKind::Float | FloatKind::Double)
}

/// The type that holds a float of this format.
fn carrier(code: Code, kind: FloatKind) -> TypeId {
    match kind {
        FloatKind::Float => TypeId::FLOAT,
        FloatKind::Double => TypeId::DOUBLE,
        _ => code.int_type(kind.width()),
    }
}

impl<'c> Float<'c> {
    pub fn lane(operand: &Operand<'c>, index: usize) -> Result<Self> {
        match operand.element {
            Type::Float(kind) => Ok(Self { value: operand.lane(index).fixed(), kind }),
            _ => unsupported("a float operation on something else"),
        }
    }

    /// Another float of this format.
    pub fn with(self, value: Scalar<'c>) -> Self {
        Self { value: value.reinterpret(self.value.ty), ..self }
    }

    fn zero(self) -> Self {
        self.with(self.value.like(0))
    }

    pub fn sign(self) -> Scalar<'c> {
        self.value.bits().is_negative()
    }

    /// The exponent field, with its bias.
    fn exponent(self) -> Scalar<'c> {
        let width = exponent_width(self.kind);
        self.value.bits().slice(self.value.width - 1 - width, width)
    }

    /// The exponent that scales the significand: subnormal numbers share that of the least normal.
    fn scale(self) -> Scalar<'c> {
        let exponent = self.exponent();
        exponent.is(0).select(exponent.like(1), exponent)
    }

    fn fraction(self) -> Scalar<'c> {
        self.value.bits().resize(precision(self.kind) - 1)
    }

    fn leading_bit(self) -> Scalar<'c> {
        match self.kind {
            FloatKind::X86Fp80 => self.value.slice(63, 1),
            _ => self.exponent().is_not(0),
        }
    }

    fn significand(self) -> Scalar<'c> {
        concatenate(&[self.fraction(), self.leading_bit()])
    }

    fn is_zero(self) -> Scalar<'c> {
        (self.value.bits() << 1).is(0)
    }

    fn is_finite(self) -> Scalar<'c> {
        let in_range = self.exponent().is_not(u64::MAX);
        match self.kind {
            // x87 takes a number that lacks its leading bit for a NaN.
            FloatKind::X86Fp80 => in_range & (self.leading_bit() | self.exponent().is(0)),
            _ => in_range,
        }
    }

    fn is_infinite(self) -> Scalar<'c> {
        self.exponent().is(u64::MAX) & self.leading_bit() & self.fraction().is(0)
    }

    fn is_nan(self) -> Scalar<'c> {
        !(self.is_finite() | self.is_infinite())
    }

    /// `llvm.is.fpclass`: whether it is in one of the classes that `mask` names.
    pub fn is_in(self, mask: u64) -> Scalar<'c> {
        let (negative, nan, quiet) = (self.sign(), self.is_nan(), self.fraction().is_negative());
        let (infinite, zero, tiny) = (self.is_infinite(), self.is_zero(), self.exponent().is(0));
        let (normal, subnormal) = (self.is_finite() & !tiny, tiny & !zero);
        let mut found = nan.like(0);
        // Each class has two bits in the mask, told apart by one bit of the float.
        for (class, side, if_set, if_clear) in [
            (nan, quiet, 1, 0),
            (infinite, negative, 2, 9),
            (normal, negative, 3, 8),
            (subnormal, negative, 4, 7),
            (zero, negative, 5, 6),
        ] {
            found = match (mask >> if_set & 1, mask >> if_clear & 1) {
                (0, 0) => found,
                (0, _) => found | (class & !side),
                (_, 0) => found | (class & side),
                _ => found | class,
            };
        }
        found
    }

    pub fn negated(self) -> Self {
        if is_core(self.kind) {
            return self.with(self.value.code.push(Op::FNeg(self.value.value), self.value.ty));
        }
        self.with(self.value ^ self.value.signed_min())
    }

    fn abs(self) -> Self {
        let bits = self.value.bits();
        self.with(bits & !bits.signed_min())
    }

    fn with_sign_of(self, other: Self) -> Self {
        let (bits, other) = (self.value.bits(), other.value.bits());
        self.with((bits & !bits.signed_min()) | (other & other.signed_min()))
    }

    /// An integer whose signed order is that of the floats, with -0 below +0.
    fn rank(self) -> Scalar<'c> {
        let magnitude = concatenate(&[self.significand(), self.scale(), self.value.code.int(1, 0)]);
        self.sign().select(!magnitude, magnitude)
    }

    pub fn compare(self, predicate: FloatPredicate, other: Self) -> Scalar<'c> {
        let code = self.value.code;
        if is_core(self.kind) {
            let (lhs, rhs) = (self.value.value, other.value.value);
            return code.push(Op::FCmp { predicate, lhs, rhs }, TypeId::I1);
        }
        let [if_equal, if_greater, if_less, if_unordered] =
            [0, 1, 2, 3].map(|bit| code.int(1, predicate as u64 >> bit));
        let (a, b) = (self.rank(), other.rank());
        let equal = a.equals(b) | (self.is_zero() & other.is_zero());
        let if_ordered = equal.select(if_equal, a.less(true, b).select(if_less, if_greater));
        (self.is_nan() | other.is_nan()).select(if_unordered, if_ordered)
    }

    pub fn binary(self, op: BinaryOp, other: Self) -> Result<Self> {
        let function = match op {
            _ if is_core(self.kind) => return Ok(self.with(self.value.binary(op, other.value))),
            BinaryOp::FAdd => HostFunction::Add,
            BinaryOp::FSub => HostFunction::Sub,
            BinaryOp::FMul => HostFunction::Mul,
            BinaryOp::FDiv => HostFunction::Div,
            _ => HostFunction::Fmod,
        };
        self.apply(function, &[other.value])
    }

    /// A function of this float and `others`, whose result has the same format.
    fn apply(self, function: HostFunction, others: &[Scalar<'c>]) -> Result<Self> {
        let code = self.value.code;
        match FloatFunction::from_keyword(function.keyword()).filter(|_| is_core(self.kind)) {
            Some(symbolic) => {
                let mut args = vec![
                    code.int(64, symbolic as u64),
                    code.int(64, self.value.width.into()),
                    self.value,
                ];
                args.extend(others);
                args.resize(Service::FloatApply.params().len(), code.int(64, 0));
                Ok(self.with(code.service(Service::FloatApply, &args)))
            }
            None => Ok(self.with(self.ask_host(function, others, self.kind, self.value.width)?)),
        }
    }

    /// The low `width` bits of what the host computes from this float and `others`.
    fn ask_host(
        self,
        function: HostFunction,
        others: &[Scalar<'c>],
        to: FloatKind,
        width: u32,
    ) -> Result<Scalar<'c>> {
        if !function.supports(self.kind) {
            return unsupported(format!(
                "{} of a float with {} bits",
                function.keyword(),
                self.value.width
            ));
        }
        let code = self.value.code;
        let mut args = vec![code.int(64, 0); Service::HostFloat.params().len()];
        for (slots, operand) in args[1..].chunks_mut(2).zip([self.value].iter().chain(others)) {
            slots.iter_mut().zip(operand.bits().limbs()).for_each(|(slot, limb)| *slot = limb);
        }
        let limb = |(index, width)| {
            args[0] =
                code.int(64, Operation { function, from: self.kind, to, high: index > 0 }.encode());
            code.service(Service::HostFloat, &args).resize(width)
        };
        Ok(concatenate(&limb_widths(width).enumerate().map(limb).collect::<Vec<_>>()))
    }
}
