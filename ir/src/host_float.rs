//! The operations of [`crate::interface::Service::HostFloat`]: float maths that no domain computes.
//!
//! A float operand is its bit pattern, zero-extended. An integer operand or result is an `i64`.

use crate::FloatKind;
use crate::inst::keywords;

keywords!(
    /// What to compute. Each is spelled as in `math.h`, if it is there.
    HostFunction {
        Add = "fadd", Sub = "fsub", Mul = "fmul", Div = "fdiv", Fmod = "fmod", Convert = "convert",
        Sqrt = "sqrt", Fma = "fma", Floor = "floor", Ceil = "ceil", Trunc = "trunc", Round = "round",
        RoundEven = "roundeven", Remainder = "remainder", Ldexp = "ldexp", Powi = "powi",
        FrexpFraction = "frexp.fraction", FrexpExponent = "frexp.exponent", Ilogb = "ilogb", Logb = "logb",
        NextAfter = "nextafter", FromSigned = "sitofp", FromUnsigned = "uitofp", Rint = "rint",
        // From here on, the host's maths library defines the result.
        RemquoQuotient = "remquo.quotient", Sin = "sin", Cos = "cos", Tan = "tan", Asin = "asin", Acos = "acos",
        Atan = "atan", Atan2 = "atan2", Sinh = "sinh", Cosh = "cosh", Tanh = "tanh", Asinh = "asinh",
        Acosh = "acosh", Atanh = "atanh", Exp = "exp", Exp2 = "exp2", Exp10 = "exp10", Expm1 = "expm1",
        Log = "log", Log2 = "log2", Log10 = "log10", Log1p = "log1p", Pow = "pow", Cbrt = "cbrt",
        Hypot = "hypot", Erf = "erf", Erfc = "erfc", Tgamma = "tgamma", Lgamma = "lgamma",
    }
);

impl HostFunction {
    /// Whether the host's maths library computes it. The others have one right answer.
    pub fn needs_library(self) -> bool {
        self as u8 >= Self::RemquoQuotient as u8
    }

    /// Whether its result is rounded as [`Operation::MODE_SHIFT`] says.
    pub fn follows_mode(self) -> bool {
        use HostFunction::*;
        matches!(
            self,
            Add | Sub | Mul | Div | Convert | Sqrt | Fma | Rint | FromSigned | FromUnsigned
        )
    }

    /// Whether its result is the same under each rounding mode.
    pub fn is_exact(self) -> bool {
        !self.follows_mode() && !self.needs_library() && !matches!(self, Self::Ldexp | Self::Powi)
    }

    /// Whether it can be computed in this format, exactly as native code would.
    pub fn supports(self, format: FloatKind) -> bool {
        FORMATS.contains(&format) && (format.width() <= 64 || !self.needs_library())
    }
}

const FORMATS: [FloatKind; 6] = {
    use FloatKind::*;
    [Half, BFloat, Float, Double, X86Fp80, Fp128]
};

/// The first argument of the service.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Operation {
    /// What to compute.
    pub function: HostFunction,
    /// The format of its float operands.
    pub from: FloatKind,
    /// The format of its result, which differs only for [`HostFunction::Convert`].
    pub to: FloatKind,
    /// Whether to give bits 64 to 127 of the result, and not bits 0 to 63.
    pub high: bool,
}

impl Operation {
    /// Where a code has its rounding mode: to nearest, downwards, upwards or towards zero, from 0.
    pub const MODE_SHIFT: u32 = 32;
    /// Set in a code that asks for the operation's [`flags`] instead of its result.
    pub const FOR_FLAGS: u64 = 1 << 40;

    /// One byte for each field.
    pub fn encode(self) -> u64 {
        let fields = [self.function as u8, self.from as u8, self.to as u8, self.high.into()];
        u32::from_le_bytes(fields).into()
    }

    /// The operation with this code, if it can be computed.
    pub fn decode(code: u64) -> Option<Self> {
        let [function, from, to, high] = (code as u32).to_le_bytes();
        let format = |code| FORMATS.into_iter().find(|&format| format as u8 == code);
        let (function, from) = (HostFunction::from_code(function.into())?, format(from)?);
        function.supports(from).then_some(Self { function, from, to: format(to)?, high: high != 0 })
    }
}

/// The exception flags of IEEE 754, as the C library's `__symjit_float_flags` has them.
#[allow(missing_docs, reason = "the standard's names")]
pub mod flags {
    pub const INVALID: u64 = 1;
    pub const DIVISION_BY_ZERO: u64 = 2;
    pub const OVERFLOW: u64 = 4;
    pub const UNDERFLOW: u64 = 8;
    pub const INEXACT: u64 = 16;
    pub const ALL: u64 = 31;

    /// Flags that may or may not be raised.
    pub const fn doubtful(flags: u64) -> u64 {
        flags << 8
    }
}
