//! Arithmetic, comparisons and casts.
//!
//! An operation runs in a 32-bit or 64-bit register, and its result is cut back to its width.

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types::*};
use symjit_ir::interface::{Fault, Service};
use symjit_ir::{BinaryOp, CastOp, FloatPredicate, IntPredicate, TypeId};

use super::{Translator, Word, not_core};
use crate::Error;

fn mask(width: u32) -> u64 {
    u64::MAX >> (64 - width)
}

fn register(width: u32) -> Type {
    if width <= 32 { I32 } else { I64 }
}

impl Translator<'_, '_> {
    fn width(&self, ty: TypeId) -> Result<u32, Error> {
        Ok(self.shape(ty)?.width().into())
    }

    /// The low bits of a word, as a machine integer.
    pub(super) fn narrow(&mut self, word: Word, ty: Type) -> clif::Value {
        match word {
            Word::Known(bits) => self.b.ins().iconst(ty, (bits & mask(ty.bits())) as i64),
            Word::Computed(value) if ty == I64 => value,
            Word::Computed(value) => self.b.ins().ireduce(ty, value),
        }
    }

    /// A machine integer as a word.
    pub(super) fn widen(&mut self, value: clif::Value) -> clif::Value {
        if self.b.func.dfg.value_type(value) == I64 {
            value
        } else {
            self.b.ins().uextend(I64, value)
        }
    }

    /// The low `width` bits of a machine integer, as a word.
    pub(super) fn zero_extend(&mut self, value: clif::Value, width: u32) -> clif::Value {
        let low = match Type::int(width as u16) {
            Some(ty) if ty == self.b.func.dfg.value_type(value) => value,
            Some(ty) => self.b.ins().ireduce(ty, value),
            None => self.b.ins().band_imm_u(value, mask(width) as i64),
        };
        self.widen(low)
    }

    /// A signed value of `width` bits, as a machine integer.
    fn sign_extend(&mut self, word: Word, width: u32, ty: Type) -> clif::Value {
        if let Word::Known(bits) = word {
            return self
                .narrow(Word::Known(((bits << (64 - width)) as i64 >> (64 - width)) as u64), ty);
        }
        match Type::int(width as u16) {
            Some(own) if own == ty => self.narrow(word, ty),
            Some(own) => {
                let low = self.narrow(word, own);
                self.b.ins().sextend(ty, low)
            }
            None => {
                let (value, spare) = (self.narrow(word, ty), i64::from(ty.bits() - width));
                let high = self.b.ins().ishl_imm_u(value, spare);
                self.b.ins().sshr_imm_u(high, spare)
            }
        }
    }

    fn extend(&mut self, word: Word, width: u32, signed: bool) -> clif::Value {
        if signed {
            self.sign_extend(word, width, register(width))
        } else {
            self.narrow(word, register(width))
        }
    }

    pub(super) fn binary(
        &mut self,
        op: BinaryOp,
        ty: TypeId,
        lhs: Word,
        rhs: Word,
    ) -> Result<Word, Error> {
        use BinaryOp::*;
        if op.is_float() {
            return self.float_binary(op, ty, lhs, rhs);
        }
        if let (Or, Word::Known(0), other) | (Or, other, Word::Known(0)) = (op, lhs, rhs) {
            return Ok(other);
        }
        let width = self.width(ty)?;
        if op.is_division() {
            self.check_division(op, width, lhs, rhs);
        }
        let a = self.extend(lhs, width, matches!(op, SDiv | SRem | AShr));
        let mut b = self.extend(rhs, width, matches!(op, SDiv | SRem));
        if op.is_shift() && width.next_power_of_two() < 32 {
            b = self.b.ins().band_imm_u(b, i64::from(width.next_power_of_two() - 1));
        }
        let ins = self.b.ins();
        let result = match op {
            Add => ins.iadd(a, b),
            Sub => ins.isub(a, b),
            Mul => ins.imul(a, b),
            UDiv => ins.udiv(a, b),
            SDiv => ins.sdiv(a, b),
            URem => ins.urem(a, b),
            SRem => ins.srem(a, b),
            And => ins.band(a, b),
            Or => ins.bor(a, b),
            Xor => ins.bxor(a, b),
            Shl => ins.ishl(a, b),
            LShr => ins.ushr(a, b),
            AShr => ins.sshr(a, b),
            FAdd | FSub | FMul | FDiv | FRem => unreachable!("handled above"),
        };
        Ok(Word::Computed(self.zero_extend(result, width)))
    }

    /// Faults where the machine's division would trap.
    fn check_division(&mut self, op: BinaryOp, width: u32, lhs: Word, rhs: Word) {
        let may_be = |bits| !matches!(rhs, Word::Known(known) if known != bits);
        let (dividend, divisor) = (self.value(lhs), self.value(rhs));
        if may_be(0) {
            let zero = self.b.ins().icmp_imm_s(IntCC::Equal, divisor, 0);
            self.trap_if(zero, Fault::DivisionByZero);
        }
        if matches!(op, BinaryOp::SDiv | BinaryOp::SRem) && may_be(mask(width)) {
            let minus_one = self.b.ins().icmp_imm_s(IntCC::Equal, divisor, mask(width) as i64);
            let smallest = self.b.ins().icmp_imm_s(IntCC::Equal, dividend, 1i64 << (width - 1));
            let overflows = self.b.ins().band(minus_one, smallest);
            self.trap_if(overflows, Fault::DivisionOverflow);
        }
    }

    pub(super) fn compare(
        &mut self,
        predicate: IntPredicate,
        ty: TypeId,
        lhs: Word,
        rhs: Word,
    ) -> Result<Word, Error> {
        if let (IntPredicate::Eq, Word::Known(a), Word::Known(b)) = (predicate, lhs, rhs) {
            return Ok(Word::Known((a == b).into()));
        }
        let code = match predicate {
            IntPredicate::Eq => IntCC::Equal,
            IntPredicate::Ne => IntCC::NotEqual,
            IntPredicate::Ult => IntCC::UnsignedLessThan,
            IntPredicate::Ule => IntCC::UnsignedLessThanOrEqual,
            IntPredicate::Ugt => IntCC::UnsignedGreaterThan,
            IntPredicate::Uge => IntCC::UnsignedGreaterThanOrEqual,
            IntPredicate::Slt => IntCC::SignedLessThan,
            IntPredicate::Sle => IntCC::SignedLessThanOrEqual,
            IntPredicate::Sgt => IntCC::SignedGreaterThan,
            IntPredicate::Sge => IntCC::SignedGreaterThanOrEqual,
        };
        let width = self.width(ty)?;
        let [a, b] = [lhs, rhs].map(|word| self.extend(word, width, predicate.is_signed()));
        let holds = self.b.ins().icmp(code, a, b);
        Ok(Word::Computed(self.widen(holds)))
    }

    pub(super) fn select(&mut self, condition: Word, then: Word, otherwise: Word) -> Word {
        if then == otherwise {
            return then;
        }
        let [condition, then, otherwise] =
            [condition, then, otherwise].map(|word| self.value(word));
        Word::Computed(self.b.ins().select(condition, then, otherwise))
    }

    pub(super) fn cast(
        &mut self,
        op: CastOp,
        from: TypeId,
        to: TypeId,
        word: Word,
    ) -> Result<Word, Error> {
        let (from_width, to_width) = (self.width(from)?, self.width(to)?);
        let result = match op {
            CastOp::SExt => self.sign_extend(word, from_width, register(to_width)),
            CastOp::FpExt | CastOp::FpTrunc => {
                let (value, ty) = (self.float(from, word)?, self.float_type(to)?);
                let ins = self.b.ins();
                let result = if op == CastOp::FpExt {
                    ins.fpromote(ty, value)
                } else {
                    ins.fdemote(ty, value)
                };
                return Ok(self.float_bits(result));
            }
            CastOp::UiToFp | CastOp::SiToFp => {
                let (value, ty) =
                    (self.extend(word, from_width, op == CastOp::SiToFp), self.float_type(to)?);
                let ins = self.b.ins();
                let result = if op == CastOp::SiToFp {
                    ins.fcvt_from_sint(ty, value)
                } else {
                    ins.fcvt_from_uint(ty, value)
                };
                return Ok(self.float_bits(result));
            }
            CastOp::FpToUi => {
                let (value, largest) =
                    (self.float(from, word)?, self.value(Word::Known(mask(to_width))));
                let wide = self.b.ins().fcvt_to_uint_sat(I64, value);
                self.b.ins().umin(wide, largest)
            }
            CastOp::FpToSi => {
                let largest = mask(to_width) >> 1;
                let [largest, smallest] =
                    [largest, !largest].map(|bits| self.value(Word::Known(bits)));
                let value = self.float(from, word)?;
                let wide = self.b.ins().fcvt_to_sint_sat(I64, value);
                let capped = self.b.ins().smin(wide, largest);
                self.b.ins().smax(capped, smallest)
            }
            _ => match word {
                Word::Known(bits) => return Ok(Word::Known(bits & mask(to_width))),
                Word::Computed(_) if to_width >= from_width => return Ok(word),
                Word::Computed(value) => value,
            },
        };
        Ok(Word::Computed(self.zero_extend(result, to_width)))
    }

    fn float_type(&self, ty: TypeId) -> Result<Type, Error> {
        match ty {
            TypeId::FLOAT => Ok(F32),
            TypeId::DOUBLE => Ok(F64),
            _ => Err(not_core(&self.job.module.types[ty])),
        }
    }

    fn float(&mut self, ty: TypeId, word: Word) -> Result<clif::Value, Error> {
        let ty = self.float_type(ty)?;
        let bits = self.narrow(word, ty.as_int());
        Ok(self.b.ins().bitcast(ty, MemFlagsData::new(), bits))
    }

    fn float_bits(&mut self, value: clif::Value) -> Word {
        let ty = self.b.func.dfg.value_type(value).as_int();
        let bits = self.b.ins().bitcast(ty, MemFlagsData::new(), value);
        Word::Computed(self.widen(bits))
    }

    pub(super) fn negate_float(&mut self, ty: TypeId, word: Word) -> Result<Word, Error> {
        let (value, sign) = (self.value(word), 1i64 << (self.width(ty)? - 1));
        Ok(Word::Computed(self.b.ins().bxor_imm_s(value, sign)))
    }

    fn float_binary(
        &mut self,
        op: BinaryOp,
        ty: TypeId,
        lhs: Word,
        rhs: Word,
    ) -> Result<Word, Error> {
        let (a, b) = (self.float(ty, lhs)?, self.float(ty, rhs)?);
        let result = match op {
            BinaryOp::FAdd => self.b.ins().fadd(a, b),
            BinaryOp::FSub => self.b.ins().fsub(a, b),
            BinaryOp::FMul => self.b.ins().fmul(a, b),
            BinaryOp::FDiv => self.b.ins().fdiv(a, b),
            _ => {
                let width = Word::Known(self.width(ty)?.into());
                return Ok(self.serve(Service::FloatRemainder, &[width, lhs, rhs], 1)[0]);
            }
        };
        Ok(self.float_bits(result))
    }

    pub(super) fn compare_floats(
        &mut self,
        predicate: FloatPredicate,
        ty: TypeId,
        lhs: Word,
        rhs: Word,
    ) -> Result<Word, Error> {
        use FloatPredicate::*;
        // Not every target has the unordered comparisons, so they are the negations of the ordered ones.
        let (code, negated) = match predicate {
            False | True => return Ok(Word::Known((predicate == True).into())),
            Oeq | Une => (FloatCC::Equal, predicate == Une),
            Ogt | Ule => (FloatCC::GreaterThan, predicate == Ule),
            Oge | Ult => (FloatCC::GreaterThanOrEqual, predicate == Ult),
            Olt | Uge => (FloatCC::LessThan, predicate == Uge),
            Ole | Ugt => (FloatCC::LessThanOrEqual, predicate == Ugt),
            Ord | Uno => (FloatCC::Ordered, predicate == Uno),
            One | Ueq => (FloatCC::LessThan, predicate == Ueq),
        };
        let (a, b) = (self.float(ty, lhs)?, self.float(ty, rhs)?);
        let mut holds = self.b.ins().fcmp(code, a, b);
        if matches!(predicate, One | Ueq) {
            let greater = self.b.ins().fcmp(FloatCC::GreaterThan, a, b);
            holds = self.b.ins().bor(holds, greater);
        }
        if negated {
            holds = self.b.ins().bxor_imm_u(holds, 1);
        }
        Ok(Word::Computed(self.widen(holds)))
    }
}
