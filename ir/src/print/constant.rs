//! The spelling of constants.

use std::fmt::{self, Display, from_fn};

use num_bigint::{BigInt, BigUint};

use super::names::{LocalNames, identifier, quoted};
use super::types::braces;
use super::{Printer, list, when};
use crate::{ConstId, ConstantKind, FloatKind, Op, Type, TypeId, Value};

/// Conversion to decimal takes quadratic time, so numbers with more bits than this stay in hexadecimal.
const MAX_DECIMAL_BITS: u64 = 4096;

impl Printer<'_> {
    pub(super) fn constant(&self, id: ConstId) -> impl Display {
        from_fn(move |f| self.write_constant(f, id))
    }

    /// A constant after its type.
    pub(super) fn typed(&self, id: ConstId) -> impl Display {
        let ty = self.module.constants[id].ty;
        from_fn(move |f| write!(f, "{} {}", self.ty(ty), self.constant(id)))
    }

    fn write_constant(&self, f: &mut fmt::Formatter, id: ConstId) -> fmt::Result {
        let module = self.module;
        let ty = module.constants[id].ty;
        match &module.constants[id].kind {
            ConstantKind::Bits(bits) => self.write_scalar(f, ty, &[*bits]),
            ConstantKind::Wide(limbs) => self.write_scalar(f, ty, limbs),
            ConstantKind::Zero => f.write_str("zeroinitializer"),
            ConstantKind::Undef => f.write_str("undef"),
            ConstantKind::Poison => f.write_str("poison"),
            ConstantKind::Bytes(bytes) => write!(f, "c{}", quoted(bytes)),
            ConstantKind::Aggregate(members) => {
                let members = members.iter().map(|&member| self.typed(member));
                match (module.types.as_struct(ty), &module.types[ty]) {
                    (Some(definition), _) => braces(definition.packed, members).fmt(f),
                    (_, Type::Vector { .. }) => write!(f, "<{}>", list(members)),
                    _ => write!(f, "[{}]", list(members)),
                }
            }
            ConstantKind::Symbol(symbol) => {
                write!(f, "@{}", identifier(&module.symbols[*symbol].name))
            }
            ConstantKind::BlockAddress(function, block) => {
                let name = identifier(&module.symbols[*function].name);
                let mut owners = self.label_owners.borrow_mut();
                let names = owners.entry(*function).or_insert_with(|| {
                    module.body(*function).map(LocalNames::new).unwrap_or_default()
                });
                write!(f, "blockaddress(@{name}, %{})", names.blocks[*block])
            }
            ConstantKind::Expr(op) => self.write_expression(f, op, ty),
            // We do not keep the flag, and with it LLVM assumes the least.
            ConstantKind::InlineAsm { template, constraints } => {
                write!(f, "asm sideeffect {}, {}", quoted(template), quoted(constraints))
            }
            ConstantKind::Foreign(text) => f.write_str(text),
        }
    }

    fn write_scalar(&self, f: &mut fmt::Formatter, ty: TypeId, limbs: &[u64]) -> fmt::Result {
        let types = &self.module.types;
        let limb = |index: usize| limbs.get(index).copied().unwrap_or(0);
        let (low, high) = (limb(0), limb(1));
        match types[types.concrete(ty)] {
            Type::Int(1) => (low != 0).fmt(f),
            Type::Int(width @ 2..=64) => ((low << (64 - width)) as i64 >> (64 - width)).fmt(f),
            Type::Int(width) => write_wide_integer(f, width, limbs),
            Type::Float(FloatKind::Half) => write!(f, "0xH{low:04X}"),
            Type::Float(FloatKind::BFloat) => write!(f, "0xR{low:04X}"),
            Type::Float(FloatKind::Float) => write_double(f, widen(low as u32)),
            Type::Float(FloatKind::Double) => write_double(f, low),
            Type::Float(FloatKind::X86Fp80) => write!(f, "0xK{high:04X}{low:016X}"),
            Type::Float(FloatKind::Fp128) => write!(f, "0xL{low:016X}{high:016X}"),
            Type::Float(FloatKind::PpcFp128) => write!(f, "0xM{low:016X}{high:016X}"),
            _ if low == 0 => f.write_str("null"),
            _ => write!(f, "inttoptr (i64 {} to {})", low as i64, self.ty(ty)),
        }
    }

    fn write_expression(&self, f: &mut fmt::Formatter, op: &Op, ty: TypeId) -> fmt::Result {
        let typed = |operand: &Value| {
            let operand = *operand;
            from_fn(move |f| match operand {
                Value::Const(id) => self.typed(id).fmt(f),
                Value::Local(_) => f.write_str("<missing>"),
            })
        };
        let operands = op.operands();
        let operands = list(operands.iter().map(typed));
        let opcode = super::instruction::opcode(op);
        match op {
            Op::Cast { .. } => write!(f, "{opcode} ({operands} to {})", self.ty(ty)),
            Op::GetElementPtr { source, inbounds, .. } => {
                let flag = when(*inbounds, " inbounds");
                write!(f, "{opcode}{flag} ({}, {operands})", self.ty(*source))
            }
            Op::ExtractValue { path, .. } | Op::InsertValue { path, .. } => {
                write!(f, "{opcode} ({operands}, {})", list(path.iter()))
            }
            _ => write!(f, "{opcode} ({operands})"),
        }
    }
}

fn write_wide_integer(f: &mut fmt::Formatter, width: u32, limbs: &[u64]) -> fmt::Result {
    let halves = limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]);
    let natural = BigUint::new(halves.collect());
    let mut signed = BigInt::from(natural.clone());
    if natural.bits() == u64::from(width) {
        signed -= BigInt::from(1) << width;
    }
    if signed.bits() <= MAX_DECIMAL_BITS { signed.fmt(f) } else { write!(f, "u0x{natural:X}") }
}

/// LLVM spells a `float` as the `double` of the same value. The host's conversion would change a NaN.
fn widen(bits: u32) -> u64 {
    let value = f32::from_bits(bits);
    if value.is_nan() {
        u64::from(bits >> 31) << 63 | 0x7ff << 52 | u64::from(bits & 0x7f_ffff) << 29
    } else {
        f64::from(value).to_bits()
    }
}

fn write_double(f: &mut fmt::Formatter, bits: u64) -> fmt::Result {
    let value = f64::from_bits(bits);
    // The shortest digits that read back as this value. LLVM insists on a point.
    let decimal = format!("{value:?}");
    if decimal.contains('.') { f.write_str(&decimal) } else { write!(f, "0x{bits:016X}") }
}
