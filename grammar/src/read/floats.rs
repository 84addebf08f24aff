//! Floating-point literals.

use rustc_apfloat::ieee::{BFloat, Double, Half, Quad, Single, X87DoubleExtended};
use rustc_apfloat::{Float, FloatConvert};
use symjit_ir::FloatKind;

/// Reading digits takes quadratic time. The longest exact `double` has fewer than this.
const MAX_DIGITS: usize = 2000;

/// The bit pattern that a literal stands for, if it is a value of this format.
pub(super) fn bits(literal: &str, kind: FloatKind) -> Option<u128> {
    if let Some(hex) = literal.strip_prefix("f0x") {
        return pattern(hex, kind.width());
    }
    if let Some(rest) = literal.strip_prefix("0x")
        && let Some(hex) = rest.strip_prefix(['H', 'R', 'K', 'L', 'M'])
    {
        return match (rest.as_bytes()[0], kind) {
            (b'H', FloatKind::Half) | (b'R', FloatKind::BFloat) => pattern(hex, 16),
            (b'K', FloatKind::X86Fp80) => halves(hex, 4).map(|(high, low)| high << 64 | low),
            (b'L', FloatKind::Fp128) | (b'M', FloatKind::PpcFp128) if hex.len() < 16 => {
                Some(pattern(hex, 64)? << 64)
            }
            (b'L', FloatKind::Fp128) | (b'M', FloatKind::PpcFp128) => {
                halves(hex, 16).map(|(low, high)| high << 64 | low)
            }
            _ => None,
        };
    }
    match kind {
        // The host reads the common cases much faster.
        FloatKind::Float if is_decimal(literal) => {
            Some(literal.parse::<f32>().ok()?.to_bits().into())
        }
        FloatKind::Double if is_decimal(literal) => {
            Some(literal.parse::<f64>().ok()?.to_bits().into())
        }
        FloatKind::Half => value::<Half>(literal),
        FloatKind::BFloat => value::<BFloat>(literal),
        FloatKind::Float => value::<Single>(literal),
        FloatKind::Double => value::<Double>(literal),
        FloatKind::X86Fp80 => value::<X87DoubleExtended>(literal),
        FloatKind::Fp128 => value::<Quad>(literal),
        // A sum of two doubles, of which the second may be zero.
        FloatKind::PpcFp128 => {
            let first = value::<Double>(literal)?;
            let exact: Quad = Double::from_bits(first).convert(&mut false).value;
            (exact.to_bits() == value::<Quad>(literal)?).then_some(first)
        }
    }
}

fn is_decimal(literal: &str) -> bool {
    !literal.contains(['x', 'n'])
}

fn pattern(hex: &str, width: u32) -> Option<u128> {
    u128::from_str_radix(hex, 16).ok().filter(|bits| 128 - bits.leading_zeros() <= width)
}

/// The first `len` digits, and the rest.
fn halves(hex: &str, len: usize) -> Option<(u128, u128)> {
    let (first, second) = hex.split_at(len.min(hex.len()));
    Some((pattern(first, 64)?, if second.is_empty() { 0 } else { pattern(second, 64)? }))
}

fn value<F: Float>(literal: &str) -> Option<u128>
where
    Double: FloatConvert<F>,
{
    let payload = |rest: &str| pattern(rest.strip_suffix(')')?, F::PRECISION as u32 - 2);
    let magnitude = literal.trim_start_matches(['+', '-']);
    let value = match magnitude.split_once("0x") {
        None if magnitude == "inf" => F::INFINITY,
        None if magnitude == "qnan" => F::qnan(None),
        Some(("nan(", rest)) => F::qnan(Some(payload(rest)?)),
        Some(("snan(", rest)) => F::snan(Some(payload(rest).filter(|&bits| bits != 0)?)),
        Some((_, hex)) if !hex.contains(['p', 'P']) => return from_double::<F>(pattern(hex, 64)?),
        _ if literal.len() > MAX_DIGITS => return None,
        _ => magnitude.parse::<F>().ok()?,
    };
    Some(if literal.starts_with('-') { -value } else { value }.to_bits())
}

/// A value that is written as the bits of a `double`.
fn from_double<F: Float>(bits: u128) -> Option<u128>
where
    Double: FloatConvert<F>,
{
    let double = Double::from_bits(bits);
    let mut loses_bits = false;
    let converted = double.convert(&mut loses_bits).value.to_bits();
    // Conversion makes a signalling NaN quiet, but a literal keeps it as it is.
    let quiet_bit = if double.is_signaling() { 1 << (F::PRECISION - 2) } else { 0 };
    (!loses_bits).then_some(converted & !quiet_bit)
}
