//! Gives a literal its meaning, now that its type is known.

use num_bigint::{BigInt, Sign};
use symjit_ir::print::print_constant;
use symjit_ir::{CastOp, ConstId, ConstantKind, Op, Type, TypeId, Value};

use super::{Reader, Typed, floats};
use crate::error::{Offset, Problem, Result, excerpt, fail};
use crate::scan::unescape;

/// Reading a decimal number takes quadratic time.
const MAX_DIGITS: usize = 20_000;
/// How many bytes the wide integers and splats of a file may grow into.
const MAX_EXPANSION: u64 = 1 << 28;

/// A value as it is written.
pub(crate) enum Literal<'a> {
    Local(&'a str),
    Global(&'a str),
    Integer(&'a str),
    Real(&'a str),
    Boolean(bool),
    Bytes(&'a str),
    Null,
    None,
    Undef,
    Poison,
    Zero,
    Members(Brackets, Vec<ConstId>),
    Splat(ConstId),
    BlockAddress(&'a str, &'a str),
    Asm(&'a str, &'a str),
    Expression(ConstId),
}

/// What a list of members is written between.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Brackets {
    Array,
    Vector,
    Struct,
    Packed,
}

impl Literal<'_> {
    fn describe(&self) -> String {
        match self {
            Self::Local(name) => return format!("the local value %{}", excerpt(name)),
            Self::Global(name) => return format!("the pointer @{}", excerpt(name)),
            Self::Integer(digits) => return format!("the integer {}", excerpt(digits)),
            Self::Real(digits) => return format!("the floating-point number {}", excerpt(digits)),
            Self::Boolean(holds) => return format!("`{holds}`"),
            Self::Bytes(_) => "a string",
            Self::Null => "`null`",
            Self::None => "`none`",
            Self::Undef => "`undef`",
            Self::Poison => "`poison`",
            Self::Zero => "`zeroinitializer`",
            Self::Members(Brackets::Array, _) => "an array",
            Self::Members(Brackets::Vector, _) | Self::Splat(_) => "a vector",
            Self::Members(Brackets::Struct, _) => "a struct that is not packed",
            Self::Members(Brackets::Packed, _) => "a packed struct",
            Self::BlockAddress(..) => "a block address",
            Self::Asm(..) => "inline assembly",
            Self::Expression(_) => "a constant expression",
        }
        .into()
    }
}

impl<'a> Reader<'a> {
    pub(crate) fn value(&mut self, ty: TypeId, literal: (Offset, Literal<'a>)) -> Result<Value> {
        match literal {
            (at, Literal::Local(name)) if self.function.is_open() => self.local(at, name, ty),
            _ => self.constant(ty, literal).map(Value::Const),
        }
    }

    pub(crate) fn constant(
        &mut self,
        ty: TypeId,
        (at, literal): (Offset, Literal<'a>),
    ) -> Result<ConstId> {
        let types = &self.module.types;
        let kind = match (literal, &types[types.concrete(ty)]) {
            (Literal::Integer(digits), &Type::Int(width)) => self.integer(at, digits, width)?,
            (Literal::Zero, &Type::Int(width)) => self.integer(at, "0", width)?,
            (Literal::Boolean(holds), Type::Int(1)) => ConstantKind::Bits(holds.into()),
            (Literal::Real(digits), &Type::Float(kind)) => match floats::bits(digits, kind) {
                Some(bits) if kind.width() <= 64 => ConstantKind::Bits(bits as u64),
                Some(bits) => ConstantKind::Wide([bits as u64, (bits >> 64) as u64].into()),
                None => fail!(at, "{} is not a value of type {}", excerpt(digits), self.show(ty)),
            },
            (Literal::Null, Type::Ptr { .. }) => ConstantKind::Bits(0),
            (Literal::Global(name), Type::Ptr { .. }) => {
                ConstantKind::Symbol(self.symbols.mention(at, name))
            }
            (Literal::BlockAddress(function, block), Type::Ptr { .. }) => {
                self.symbols.block_address(at, function, block)
            }
            (Literal::Asm(template, constraints), Type::Ptr { .. }) => ConstantKind::InlineAsm {
                template: unescape(template).into(),
                constraints: unescape(constraints).into(),
            },
            (Literal::None, Type::Foreign(_)) => ConstantKind::Foreign("none".into()),
            (Literal::Undef, _) => ConstantKind::Undef,
            (Literal::Poison, _) => ConstantKind::Poison,
            (Literal::Zero, _) => return Ok(self.module.zero(ty)),
            (Literal::Bytes(quoted), Type::Array { .. }) => {
                ConstantKind::Bytes(unescape(quoted).into())
            }
            (Literal::Members(brackets, members), _) if self.is_written_with(ty, brackets) => {
                ConstantKind::Aggregate(members.into())
            }
            (Literal::Splat(lane), &Type::Vector { len, element, scalable }) => {
                self.check_type(at, lane, element)?;
                self.splat(at, lane, len, scalable)?
            }
            (Literal::Expression(id), _) => return self.check_type(at, id, ty).map(|()| id),
            (other, _) => fail!(
                at,
                "expected a constant of type {}, found {}",
                self.show(ty),
                other.describe()
            ),
        };
        Ok(self.module.constants.intern(ty, kind))
    }

    pub(crate) fn expression(&mut self, at: Offset, (op, ty): Typed) -> Result<ConstId> {
        if op.operands().iter().any(|operand| matches!(operand, Value::Local(_))) {
            fail!(at, "a constant expression cannot use a local value");
        }
        Ok(match op {
            // What is left of a cast between typed pointers.
            Op::Cast { op: CastOp::Bitcast, value: Value::Const(id) }
                if self.module.constants[id].ty == ty =>
            {
                id
            }
            _ => self.module.constants.intern(ty, ConstantKind::Expr(Box::new(op))),
        })
    }

    fn check_type(&self, at: Offset, id: ConstId, expected: TypeId) -> Result {
        let found = self.module.constants[id].ty;
        if found != expected {
            fail!(
                at,
                "expected a constant of type {}, found one of type {}",
                self.show(expected),
                self.show(found)
            );
        }
        Ok(())
    }

    fn is_written_with(&self, ty: TypeId, brackets: Brackets) -> bool {
        let types = &self.module.types;
        match (&types[ty], types.as_struct(ty)) {
            (Type::Array { .. }, _) => brackets == Brackets::Array,
            (Type::Vector { .. }, _) => brackets == Brackets::Vector,
            (_, Some(fields)) => {
                brackets == if fields.packed { Brackets::Packed } else { Brackets::Struct }
            }
            // Its definition is yet to come.
            (Type::Named(_), None) => matches!(brackets, Brackets::Struct | Brackets::Packed),
            _ => false,
        }
    }

    fn splat(
        &mut self,
        at: Offset,
        lane: ConstId,
        len: u32,
        scalable: bool,
    ) -> Result<ConstantKind> {
        if !scalable {
            self.expand(at, u64::from(len) * size_of::<ConstId>() as u64)?;
            return Ok(ConstantKind::Aggregate(vec![lane; len as usize].into()));
        }
        let constant = &self.module.constants[lane];
        if !matches!(
            constant.kind,
            ConstantKind::Bits(_) | ConstantKind::Undef | ConstantKind::Poison
        ) {
            fail!(at, "a scalable vector can only repeat a number of up to 64 bits");
        }
        let ty = symjit_ir::print::print_type(&self.module.types, constant.ty);
        Ok(ConstantKind::Foreign(
            format!("splat ({ty} {})", print_constant(&self.module, lane)).into(),
        ))
    }

    /// As in LLVM, a number that is too large for its type wraps.
    fn integer(&mut self, at: Offset, digits: &str, width: u32) -> Result<ConstantKind> {
        let top_mask = u64::MAX >> (width.wrapping_neg() % 64);
        if width <= 64
            && let Ok(small) = digits.parse::<i64>()
        {
            return Ok(ConstantKind::Bits(small as u64 & top_mask));
        }
        let value = big_integer(at, digits)?;
        let count = width.div_ceil(64) as usize;
        self.expand(at, 8 * count as u64)?;
        let mut bytes = value.to_signed_bytes_le();
        bytes.resize(8 * count, if value.sign() == Sign::Minus { 0xff } else { 0 });
        let mut limbs: Box<[u64]> =
            bytes.as_chunks().0.iter().map(|&limb| u64::from_le_bytes(limb)).collect();
        limbs[count - 1] &= top_mask;
        Ok(if count == 1 { ConstantKind::Bits(limbs[0]) } else { ConstantKind::Wide(limbs) })
    }

    fn expand(&mut self, at: Offset, bytes: u64) -> Result {
        // What takes no more room than a few times its text is covered by the limit on file size.
        self.expanded += bytes.saturating_sub(256);
        if self.expanded > MAX_EXPANSION {
            fail!(
                at,
                "wide integers and splats take more than the limit of {} MiB",
                MAX_EXPANSION >> 20
            );
        }
        Ok(())
    }
}

fn big_integer(at: Offset, digits: &str) -> Result<BigInt> {
    let value = match digits.split_once("0x") {
        // The highest bit that is set is the sign.
        Some(("s", hex)) => {
            BigInt::parse_bytes(hex.as_bytes(), 16).map(|value| match value.bits() {
                0 => value,
                bits => value - (BigInt::from(1) << bits),
            })
        }
        Some((_, hex)) => BigInt::parse_bytes(hex.as_bytes(), 16),
        None if digits.len() > MAX_DIGITS => {
            fail!(
                at,
                "this number has more than the limit of {MAX_DIGITS} digits; write it as `u0x...`"
            )
        }
        None => digits.parse().ok(),
    };
    value.ok_or_else(|| Problem::new(at, format!("`{}` is not a number", excerpt(digits))))
}
