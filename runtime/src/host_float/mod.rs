//! Float operations on concrete values, bit for bit as native x86-64 code computes them.

mod exact;
mod flags;
mod library;
#[cfg(test)]
mod tests;

use rustc_apfloat::Round;
use rustc_apfloat::ieee::{BFloat, Double, Half, Quad, Single, X87DoubleExtended};
use symjit_ir::FloatKind;
use symjit_ir::host_float::{HostFunction, Operation};

/// Evaluates `$body` with `$format` as the soft float type of a [`FloatKind`].
macro_rules! with_format {
    ($kind:expr, $format:ident => $body:expr) => {
        with_format!($kind, $format, $body, Half: Half, BFloat: BFloat, Float: Single, Double: Double, X86Fp80: X87DoubleExtended)
    };
    ($kind:expr, $format:ident, $body:expr, $($variant:ident: $ty:ty),*) => {
        match $kind {
            $(FloatKind::$variant => {
                type $format = $ty;
                $body
            })*
            FloatKind::Fp128 | FloatKind::PpcFp128 => {
                type $format = Quad;
                $body
            }
        }
    };
}

/// The [`symjit_ir::interface::Service::HostFloat`] service. A code that is no [`Operation`] gives 0.
pub fn evaluate(operation: u64, operands: [u128; 3]) -> u64 {
    let Some(Operation { function, from, to, high }) = Operation::decode(operation) else {
        return 0;
    };
    let modes =
        [Round::NearestTiesToEven, Round::TowardNegative, Round::TowardPositive, Round::TowardZero];
    let ([a, b, _], mode) = (operands, modes[(operation >> Operation::MODE_SHIFT) as usize % 4]);
    if operation & Operation::FOR_FLAGS != 0 {
        return with_format!(from, From => with_format!(to, To => flags::of::<From, To>(function, operands, mode)));
    }
    let result = match from {
        _ if function == HostFunction::Convert => convert(from, to, a, mode),
        _ if !function.needs_library() => {
            with_format!(from, F => exact::compute::<F>(function, operands, mode))
        }
        FloatKind::Double => library::double(function, a as u64, b as u64).into(),
        FloatKind::Float => library::single(function, a as u32, b as u32).into(),
        // No library has the 16-bit formats, so compilers go by way of `float`.
        _ => {
            let [a, b] = [a, b].map(|bits| convert(from, FloatKind::Float, bits, mode) as u32);
            let result = library::single(function, a, b).into();
            if function == HostFunction::RemquoQuotient {
                result
            } else {
                convert(FloatKind::Float, from, result, mode)
            }
        }
    };
    (if high { result >> 64 } else { result }) as u64
}

fn convert(from: FloatKind, to: FloatKind, bits: u128, mode: Round) -> u128 {
    with_format!(from, From => with_format!(to, To => exact::convert::<From, To>(bits, mode)))
}
