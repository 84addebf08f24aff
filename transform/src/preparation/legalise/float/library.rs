//! Calls to the functions of `math.h`, which our C library leaves undefined.

use symjit_ir::host_float::HostFunction;
use symjit_ir::interface::Fault;
use symjit_ir::{BinaryOp, FloatKind, FloatPredicate, SymbolKind, Type, TypeId, Value};

use super::maths::Maths;
use super::{Float, carrier, precision};
use crate::code::Scalar;
use crate::preparation::legalise::Result;
use crate::preparation::legalise::operands::{malformed, matches};
use crate::preparation::legalise::split::{Operand, Site};

/// The C library's `errno`. It is linked only into programs that can read it.
const ERRNO: &str = "__symjit_errno";
const EDOM: u64 = 33;
const ERANGE: u64 = 34;

/// A function of `math.h`, in any format.
#[derive(Clone, Copy)]
pub enum Library {
    Maths(Maths),
    Nan,
    IsNan,
    IsInfinite,
    IsFinite,
    SignBit,
    Classify,
}

impl Library {
    /// The function with this symbol, whatever its suffix for the format.
    pub fn named(symbol: &str) -> Option<Self> {
        let stem = |suffix| match symbol.strip_suffix(suffix)? {
            "nan" => Some(Self::Nan),
            "isnan" | "__isnan" => Some(Self::IsNan),
            "isinf" | "__isinf" => Some(Self::IsInfinite),
            "finite" | "__finite" => Some(Self::IsFinite),
            "__signbit" => Some(Self::SignBit),
            "__fpclassify" => Some(Self::Classify),
            other => Maths::named(other).map(Self::Maths),
        };
        ["", "f", "l", "f16", "f32", "f64", "f128"].into_iter().find_map(stem)
    }

    pub fn expand<'c>(self, site: &Site<'_, 'c>, args: &[Operand<'c>]) -> Result<Vec<Scalar<'c>>> {
        let int = |bits| site.code.int(32, bits);
        let x = || if matches(args, "f") { Float::lane(&args[0], 0) } else { malformed() };
        Ok(vec![match self {
            Self::Maths(maths) => return call(maths, site, args),
            Self::Nan => match *site.element {
                Type::Float(kind) if matches(args, "p") => nan(args[0].parts[0], kind),
                _ => return malformed(),
            },
            Self::IsNan => x()?.is_nan().resize(32),
            Self::IsInfinite => x()?.is_infinite().resize(32).negated_if(x()?.sign()),
            Self::IsFinite => x()?.is_finite().resize(32),
            Self::SignBit => x()?.sign().resize(32),
            // FP_NAN, FP_INFINITE, FP_ZERO, FP_SUBNORMAL and FP_NORMAL, as glibc numbers them.
            Self::Classify => {
                let x = x()?;
                let finite = x.is_zero().select(int(2), x.exponent().is(0).select(int(3), int(4)));
                x.is_finite().select(finite, x.is_infinite().resize(32))
            }
        }])
    }
}

fn nan(payload: Scalar, kind: FloatKind) -> Scalar {
    let code = payload.code;
    code.fault_if(payload.load(TypeId::I8).is_not(0), Fault::Unsupported, "nan with a payload");
    let ones = code.int(kind.width(), 0).all_ones();
    ((ones >> 1) & (ones << u64::from(precision(kind) - 2))).reinterpret(carrier(code, kind))
}

fn call<'c>(maths: Maths, site: &Site<'_, 'c>, args: &[Operand<'c>]) -> Result<Vec<Scalar<'c>>> {
    // C gives further results through pointers.
    let pointers = match maths {
        Maths::SinCos => "pp",
        Maths::Frexp | Maths::Modf | Maths::Remquo => "p",
        _ => "",
    };
    if !matches(args, &[maths.operands(), pointers].concat()) {
        return malformed();
    }
    let (operands, pointers) = args.split_at(maths.operands().len());
    let x = Float::lane(&operands[0], 0)?;
    let rest: Vec<_> = operands[1..].iter().map(|operand| operand.parts[0].fixed()).collect();
    let int_width = if let Type::Int(width) = *site.element { width } else { 32 };
    let mut results = maths.compute(x, &rest, int_width)?;
    set_errno(maths, operands, results[0]);
    let stored = results.split_off(results.len() - pointers.len());
    pointers.iter().zip(stored).for_each(|(pointer, result)| pointer.parts[0].store(result));
    Ok(results)
}

/// A NaN made from numbers is a domain error. An infinity made from finite numbers is a range
/// error, as is a zero that can only be an underflow.
fn set_errno<'c>(maths: Maths, operands: &[Operand<'c>], result: Scalar<'c>) {
    use HostFunction::*;
    let can_underflow = match maths {
        Maths::Apply(Exp | Exp2 | Exp10 | Pow | Ldexp | Erfc | Tgamma | Atan2) => true,
        Maths::Apply(Fma | Logb | Floor | Ceil | Trunc | Round | RoundEven | Rint) => return,
        Maths::Apply(_)
        | Maths::Binary(BinaryOp::FRem)
        | Maths::Dim
        | Maths::SinCos
        | Maths::Ilogb => false,
        _ => return,
    };
    let code = result.code;
    let errno = {
        let module = &mut *code.builder().module;
        let is_variable = |&id: &_| matches!(module.symbols[id].kind, SymbolKind::Variable(_));
        let Some(errno) = module.lookup(ERRNO).filter(is_variable) else { return };
        Value::Const(module.address(errno))
    };
    let floats: Vec<_> = operands.iter().flat_map(|operand| Float::lane(operand, 0)).collect();
    let (x, never) = (floats[0], code.int(1, 0));
    let any =
        |test: fn(Float<'c>) -> Scalar<'c>| floats.iter().fold(never, |any, &x| any | test(x));
    let (domain, range) = if maths == Maths::Ilogb {
        (x.is_zero() | !x.is_finite(), never)
    } else {
        let result = x.with(result);
        let range = if maths == Maths::Apply(NextAfter) {
            // Each step into the subnormal numbers counts, even one towards infinity.
            let moves = x.compare(FloatPredicate::One, floats[1]) & !x.is_zero();
            moves & (result.is_infinite() | result.exponent().is(0))
        } else {
            let underflow = if can_underflow { result.is_zero() & !x.is_zero() } else { never };
            (result.is_infinite() | underflow) & !any(|x| !x.is_finite())
        };
        (result.is_nan() & !any(Float::is_nan), range)
    };
    let errno = code.scalar(errno);
    let old = errno.load(TypeId::I32);
    errno.store(domain.select(old.like(EDOM), range.select(old.like(ERANGE), old)));
}
