//! The abstract side of each lifter: from the IR's operations to the domain's.

use smallvec::SmallVec;
use symjit_domains::semantics::{self, BinaryOp, Bits, Comparison, FloatOp, Op, mask, sign_bit};
use symjit_domains::{Reasoner, Value};
use symjit_ir::interface::{Fault, FloatFunction};
use symjit_ir::{self as ir, CastOp, FloatPredicate, IntPredicate, abi};

use crate::stop::Step;
use crate::{Runtime, Stop};

/// The domains' operation for one of the IR.
pub fn binary(op: ir::BinaryOp) -> Op {
    use ir::BinaryOp::*;
    match op {
        Add => Op::Binary(BinaryOp::Add),
        Sub => Op::Binary(BinaryOp::Sub),
        Mul => Op::Binary(BinaryOp::Mul),
        UDiv => Op::Binary(BinaryOp::UDiv),
        SDiv => Op::Binary(BinaryOp::SDiv),
        URem => Op::Binary(BinaryOp::URem),
        SRem => Op::Binary(BinaryOp::SRem),
        And => Op::Binary(BinaryOp::And),
        Or => Op::Binary(BinaryOp::Or),
        Xor => Op::Binary(BinaryOp::Xor),
        Shl => Op::Binary(BinaryOp::Shl),
        LShr => Op::Binary(BinaryOp::LShr),
        AShr => Op::Binary(BinaryOp::AShr),
        FAdd => Op::Float(FloatOp::Add),
        FSub => Op::Float(FloatOp::Sub),
        FMul => Op::Float(FloatOp::Mul),
        FDiv => Op::Float(FloatOp::Div),
        FRem => Op::Float(FloatOp::Rem),
    }
}

/// The same for a comparison of integers.
pub fn comparison(predicate: IntPredicate) -> Op {
    Op::Compare(match predicate {
        IntPredicate::Eq => Comparison::Eq,
        IntPredicate::Ne => Comparison::Ne,
        IntPredicate::Ult => Comparison::Ult,
        IntPredicate::Ule => Comparison::Ule,
        IntPredicate::Ugt => Comparison::Ugt,
        IntPredicate::Uge => Comparison::Uge,
        IntPredicate::Slt => Comparison::Slt,
        IntPredicate::Sle => Comparison::Sle,
        IntPredicate::Sgt => Comparison::Sgt,
        IntPredicate::Sge => Comparison::Sge,
    })
}

pub(crate) fn float_comparison(predicate: FloatPredicate) -> Op {
    let accepts = |outcome: u8| predicate as u8 & outcome != 0;
    Op::Float(FloatOp::Compare {
        equal: accepts(1),
        greater: accepts(2),
        less: accepts(4),
        unordered: accepts(8),
    })
}

pub(crate) fn float_function(function: FloatFunction) -> Op {
    Op::Float(match function {
        FloatFunction::Sqrt => FloatOp::Sqrt,
        FloatFunction::Fma => FloatOp::Fma,
        FloatFunction::Floor => FloatOp::Floor,
        FloatFunction::Ceil => FloatOp::Ceil,
        FloatFunction::Trunc => FloatOp::Trunc,
        FloatFunction::Round => FloatOp::Round,
        FloatFunction::RoundEven | FloatFunction::Rint => FloatOp::RoundEven,
    })
}

/// The conversion that a cast makes, if it is from or to the value of a float.
pub(crate) fn float_cast(op: CastOp, to: u8) -> Option<Op> {
    Some(Op::Float(match op {
        CastOp::FpTrunc | CastOp::FpExt => FloatOp::Convert(to),
        CastOp::FpToUi => FloatOp::ToUnsigned(to),
        CastOp::FpToSi => FloatOp::ToSigned(to),
        CastOp::UiToFp => FloatOp::FromUnsigned(to),
        CastOp::SiToFp => FloatOp::FromSigned(to),
        _ => return None,
    }))
}

impl<D: Reasoner> Runtime<'_, D> {
    /// Computes concretely if it can, and otherwise lifts the concrete operands and asks the domain.
    pub(crate) fn apply(&mut self, op: Op, operands: &[Value]) -> Value {
        let concrete = operands.iter().map(|operand| match operand {
            Value::Concrete(bits) => Some(*bits),
            Value::Abstract(_) => None,
        });
        if let Some(bits) = concrete.collect::<Option<SmallVec<[Bits; 3]>>>() {
            return Value::Concrete(semantics::evaluate(op, &bits));
        }
        let lift = |&operand| match operand {
            Value::Abstract(handle) => handle,
            Value::Concrete(bits) => {
                // Inside the domain an address is a number like any other.
                self.memory.expose(bits.value());
                self.domain.lift(bits)
            }
        };
        let handles: SmallVec<[_; 3]> = operands.iter().map(lift).collect();
        self.burnt += 16;
        self.domain.apply(op, &handles)
    }

    pub(crate) fn width(&self, value: Value) -> u8 {
        match value {
            Value::Concrete(bits) => bits.width(),
            Value::Abstract(handle) => self.domain.width(handle),
        }
    }

    pub(crate) fn binary(&mut self, op: BinaryOp, lhs: Value, rhs: Value) -> Value {
        self.apply(Op::Binary(op), &[lhs, rhs])
    }

    pub(crate) fn binary_with(&mut self, op: BinaryOp, lhs: Value, rhs: u64) -> Value {
        self.binary(op, lhs, Value::Concrete(Bits::new(rhs, self.width(lhs))))
    }

    pub(crate) fn compare_with(&mut self, comparison: Comparison, lhs: Value, rhs: u64) -> Value {
        self.apply(
            Op::Compare(comparison),
            &[lhs, Value::Concrete(Bits::new(rhs, self.width(lhs)))],
        )
    }

    pub(crate) fn select(&mut self, condition: Value, then: Value, otherwise: Value) -> Value {
        match condition {
            Value::Concrete(bit) if bit.value() == 0 => otherwise,
            Value::Abstract(_) if then != otherwise => {
                self.apply(Op::Select, &[condition, then, otherwise])
            }
            _ => then,
        }
    }

    /// Cuts or zero-extends a value.
    pub(crate) fn resize(&mut self, value: Value, width: u8) -> Value {
        match self.width(value).cmp(&width) {
            std::cmp::Ordering::Less => self.apply(Op::ZeroExtend(width), &[value]),
            std::cmp::Ordering::Equal => value,
            std::cmp::Ordering::Greater => self.apply(Op::Extract { low: 0, width }, &[value]),
        }
    }

    /// The twin of a cast. Pointers and floats are their bits, so most casts only change the width.
    pub(crate) fn cast(&mut self, op: CastOp, value: Value, to: u8) -> Value {
        match float_cast(op, to) {
            Some(conversion) => self.apply(conversion, &[value]),
            None if op == CastOp::SExt => self.apply(Op::SignExtend(to), &[value]),
            None => self.resize(value, to),
        }
    }

    /// A division or remainder, which faults where the machine's does.
    pub(crate) fn divide(&mut self, op: ir::BinaryOp, lhs: Value, rhs: Value) -> Step<Value> {
        if self.decide_that(rhs, Comparison::Eq, 0)? {
            return Err(Stop::fault(Fault::DivisionByZero, None));
        }
        if matches!(op, ir::BinaryOp::SDiv | ir::BinaryOp::SRem) {
            let width = self.width(lhs);
            let smallest = self.compare_with(Comparison::Eq, lhs, sign_bit(width));
            let minus_one = self.compare_with(Comparison::Eq, rhs, mask(width));
            let overflows = self.binary(BinaryOp::And, smallest, minus_one);
            if self.decide(overflows)? {
                return Err(Stop::fault(Fault::DivisionOverflow, None));
            }
        }
        Ok(self.apply(binary(op), &[lhs, rhs]))
    }

    /// An explicit `lift`, or a conversion between domains.
    pub(crate) fn convert(&mut self, width: u8, word: Value, domain: u64) -> Step<Value> {
        let value = self.resize(word, width);
        let handle = match (self.c_string(domain), value) {
            _ if self.script.is_some() => return Ok(word),
            (None, Value::Concrete(bits)) => self.domain.lift(bits),
            (None, Value::Abstract(handle)) => handle,
            (Some(name), _) => self.domain.convert(value, &name).ok_or_else(|| {
                Stop::fault(
                    Fault::Unsupported,
                    Some(format!("the domain `{name}` (`symjit domains` lists those that exist)")),
                )
            })?,
        };
        Ok(self.resize(Value::Abstract(handle), 64))
    }

    /// The twin of `getelementptr`, and so of [`abi::displace`].
    pub(crate) fn displace(
        &mut self,
        stride: u64,
        inbounds: bool,
        base: Value,
        index: Value,
    ) -> Value {
        let offset = self.binary_with(BinaryOp::Mul, index, stride);
        let moved = self.binary(BinaryOp::Add, base, offset);
        if !inbounds
            || matches!(offset, Value::Concrete(bits) if bits.signed().unsigned_abs() < abi::UNCHECKED_STEP)
        {
            return moved;
        }
        let centred = self.binary_with(BinaryOp::Add, base, abi::REACH);
        let position = self.binary_with(BinaryOp::And, centred, abi::GENERATION - 1);
        let position = self.binary(BinaryOp::Add, position, offset);
        let within = self.compare_with(Comparison::Ult, position, abi::GENERATION);
        let wild = self.binary_with(BinaryOp::Or, base, abi::WILD);
        self.select(within, moved, wild)
    }
}
