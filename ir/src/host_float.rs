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
        NextAfter = "nextafter",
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
    /// One byte for each field.
    pub fn encode(self) -> u64 {
        let fields = [self.function as u8, self.from as u8, self.to as u8, self.high.into()];
        u32::from_le_bytes(fields).into()
    }

    /// The operation with this code, if it can be computed.
    pub fn decode(code: u64) -> Option<Self> {
        let [function, from, to, high] = u32::try_from(code).ok()?.to_le_bytes();
        let format = |code| FORMATS.into_iter().find(|&format| format as u8 == code);
        let (function, from) = (HostFunction::from_code(function.into())?, format(from)?);
        function.supports(from).then_some(Self { function, from, to: format(to)?, high: high != 0 })
    }
}
